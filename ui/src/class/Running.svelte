<!-- @component How far a task has come, or what it did. Leaving the page cancels it. -->
<script lang="ts">
  import { onDestroy } from "svelte";
  import Icon from "../parts/Icon.svelte";
  import type { Errand } from "./errand.svelte";

  const { errand, label }: { errand: Errand; label: string } = $props();
  onDestroy(() => errand.cancel());
</script>

<div class={{ showing: errand.done || (errand.isRunning && errand.share !== null) }} role="status">
  {#if errand.isRunning && errand.share !== null}
    <progress aria-label={label} max="100" value={errand.share}></progress>
    <button class="button outlined" onclick={() => errand.cancel()}>Cancel</button>
  {:else if errand.done}
    <Icon name="check" />{errand.done}
  {/if}
</div>

<style>
  div {
    position: absolute;
  }

  .showing {
    position: static;
    display: flex;
    gap: 10px;
    align-items: center;
    color: var(--goal);
    font-weight: 600;
  }

  progress {
    flex: 1;
    accent-color: var(--accent);
  }

  .button {
    color: var(--ink);
  }
</style>
