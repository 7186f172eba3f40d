<!-- @component The way in to typing a proof that was done on paper. -->
<script lang="ts">
  import type { Text } from "../lib/api";
  import { keptPaper } from "./paper.svelte";
  import PaperScreen from "./PaperScreen.svelte";

  /** The sequent of the exercise that the proof is to answer, if any. */
  const { exercise }: { exercise?: Text } = $props();

  let isOpen = $state(false);
  let isBegun = $state(keptPaper() !== undefined);

  function onclose() {
    isOpen = false;
    isBegun = keptPaper() !== undefined;
  }
</script>

<button class={["button", { outlined: !exercise }]} onclick={() => (isOpen = true)}>
  {isBegun ? "Continue from paper" : "Check from paper"}
</button>
{#if isOpen}<PaperScreen {exercise} {onclose} />{/if}
