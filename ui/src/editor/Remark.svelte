<!-- @component What the last tap did, under the proof. The live region has said it already. -->
<script lang="ts">
  import type { Text } from "../lib/api";
  import Spans from "../parts/Spans.svelte";

  const { said, caption }: { said: Text; caption: Text } = $props();
</script>

<!-- What the step's own caption does not say is news, and stays in view however long the proof is. -->
<p class={["news", { pinned: said.spoken !== caption.spoken }]} aria-hidden="true" data-covers>
  <Spans spans={said.spans} />
</p>

<style>
  p {
    margin-top: 8px;
    padding: 6px 10px;
    color: var(--muted);
    font-size: 0.875rem;
    white-space: pre-line;
    pointer-events: none;
  }

  .pinned {
    position: sticky;
    z-index: 2;
    bottom: -8px;
    width: fit-content;
    border-radius: var(--radius);
    background: var(--panel);
  }
</style>
