<!-- @component A column of text under the top bar, which scrolls. -->
<script lang="ts">
  import type { Snippet } from "svelte";

  const { wide = false, children }: { wide?: boolean; children: Snippet } = $props();
</script>

<main>
  <div class={["stack", { wide }]}>{@render children()}</div>
</main>

<style>
  main {
    position: relative;
    flex: 1;
    overflow-y: auto;
  }

  div {
    gap: 18px;
    max-width: 54rem;
    margin: 0 auto;
    padding: 24px clamp(14px, 3vw, 40px) 40px;
  }

  .wide {
    max-width: 80rem;
  }
</style>
