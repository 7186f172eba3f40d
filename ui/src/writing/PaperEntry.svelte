<!-- @component The way in to typing a proof that was done on paper. -->
<script lang="ts">
  import type { Text } from "../lib/api";
  import { paperDrafts } from "./paper-drafts.svelte";
  import PaperScreen from "./PaperScreen.svelte";

  /** The sequent and the key of the exercise that the proof is to answer, if any. */
  const { exercise, exerciseKey }: { exercise?: Text; exerciseKey?: string } = $props();
  const key = $derived(paperDrafts.keyOf(exerciseKey));

  let isOpen = $state(false);
</script>

<button class={["button", { outlined: !exercise }]} onclick={() => (isOpen = true)}>
  {paperDrafts.get(key) ? "Continue from paper" : "Check from paper"}
</button>
{#if isOpen}<PaperScreen {exercise} {key} onclose={() => (isOpen = false)} />{/if}
