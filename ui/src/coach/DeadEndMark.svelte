<!-- @component Stands under a goal that can no longer be proved. -->
<script lang="ts">
  import { useView } from "../lib/view.svelte";
  import Icon from "../parts/Icon.svelte";

  const view = useView();
</script>

<div class="dead-end">
  <Icon name="warning" />
  <p><strong>Dead end.</strong> This goal cannot be proved.</p>
  {#if view.panel !== "coach"}<button class="button" onclick={() => view.togglePanel("coach")}>See why</button>{/if}
</div>

<style>
  .dead-end {
    display: flex;
    gap: 10px;
    align-items: center;
    min-height: var(--target);
    padding-left: 12px;
    border: 1px solid var(--warning);
    border-radius: var(--radius);
    background: var(--warning-wash);
    color: var(--warning);
  }

  p {
    flex: 1;
  }
</style>
