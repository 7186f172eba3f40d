<!-- @component Words with logic in them, read aloud with the symbols as words. -->
<script lang="ts">
  import type { Text } from "../lib/api";

  const { text }: { text: Text } = $props();
</script>

<span class="words">
  <span aria-hidden="true">
    {#each text.spans as span, index (index)}<span class={{ math: span.math }}>{span.text}</span>{/each}
  </span><span class="unseen">{text.spoken}</span>
</span>

<style>
  .words {
    position: relative;
    overflow-wrap: anywhere;
  }

  /* Beside Inter, the book face needs to be larger to look the same size. */
  .math {
    font-size: var(--math-size, 1.18em);
    line-height: 1;
  }

  .unseen {
    left: 0;
  }
</style>
