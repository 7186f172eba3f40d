<script lang="ts">
  import { useApp } from "../lib/app.svelte";
  import Icon from "../parts/Icon.svelte";

  const { count, unfolded }: { count: number; unfolded: boolean } = $props();
  const app = useApp();
</script>

<button class="button" onclick={() => app.send({ type: "showAxioms", all: !unfolded })}>
  <Icon name={unfolded ? "up" : "down"} />
  {#if unfolded}{count === 1 ? "Fold away 1 unused axiom" : `Fold away ${count} unused axioms`}
  {:else}{count === 1 ? "Show 1 unused axiom" : `Show ${count} unused axioms`}{/if}
</button>

<style>
  button {
    width: 100%;
    margin-bottom: 6px;
    border-bottom: 1px dashed var(--edge);
    border-radius: 0;
    outline-offset: -3px !important;
    color: var(--muted);
  }
</style>
