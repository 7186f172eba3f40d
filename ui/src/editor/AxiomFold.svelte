<script lang="ts">
  import { useApp } from "../lib/app.svelte";
  import { counted } from "../lib/text";
  import Icon from "../parts/Icon.svelte";

  const { count, unfolded }: { count: number; unfolded: boolean } = $props();
  const app = useApp();
</script>

<button class="button" onclick={() => app.send({ type: "showAxioms", all: !unfolded })}>
  <Icon name={unfolded ? "up" : "down"} />
  {unfolded ? "Fold away" : "Show"}
  {counted(count, "unused axiom")}
</button>

<style>
  button {
    border-bottom: 1px dashed var(--edge);
    border-radius: 0;
    outline-offset: -3px !important;
    color: var(--muted);
  }
</style>
