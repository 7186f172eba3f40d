<!-- @component The way in to typing a proof that was done on paper. -->
<script lang="ts">
  import { keptPaper } from "./paper.svelte";
  import PaperScreen from "./PaperScreen.svelte";

  let isOpen = $state(false);
  let isBegun = $state(keptPaper() !== undefined);

  function onclose() {
    isOpen = false;
    isBegun = keptPaper() !== undefined;
  }
</script>

<button class="button outlined" onclick={() => (isOpen = true)}>
  {isBegun ? "Continue from paper" : "Check from paper"}
</button>
{#if isOpen}<PaperScreen {onclose} />{/if}
