<!-- @component Offers fresh exercises on a unit, says why they are on those rules, and has the coach make them. -->
<script lang="ts">
  import { Errand } from "../class/errand.svelte";
  import Running from "../class/Running.svelte";
  import type { PathUnit } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import Dialog from "../parts/Dialog.svelte";
  import Words from "../parts/Words.svelte";

  const { unit, index, onclose }: { unit: PathUnit; index: number; onclose: () => void } = $props();
  const errand = new Errand(useApp());

  function make() {
    const [seed = 0] = crypto.getRandomValues(new Uint32Array(1));
    if (!errand.isRunning) void errand.takeIn({ type: "practise", unit: index, seed }, null);
  }
</script>

<Dialog title="More practice: {unit.title}" {onclose}>
  <div class="stack">
    <p>The coach will make up new exercises for you, and check that each can be proved in a few lines.</p>
    <h3 class="label">Why these?</h3>
    <ul>
      {#each unit.practice as reason, at (at)}<li><Words text={reason} /></li>{/each}
    </ul>
    <button class="button primary" aria-disabled={errand.isRunning} onclick={make}>Make my exercises</button>
    <Running {errand} label="Making the exercises" />
  </div>
</Dialog>

<style>
  ul {
    display: grid;
    gap: 4px;
    margin: -4px 0 6px;
  }
</style>
