<!-- @component Words with logic in them, for the eye alone. -->
<script lang="ts">
  import type { Span } from "../lib/api";

  const { spans }: { spans: Span[] } = $props();

  /** In UTF-16 units: what fits the narrowest panel, and what is too long to be worth the care. */
  const [SHORT, VAST] = [24, 600];

  /** A short formula stays on one line. A longer one breaks at its ordinary spaces, not at the thin ones inside a term. */
  function pieces(span: Span): Span[] {
    if (!span.math || span.text.length <= SHORT || span.text.length > VAST) return [span];
    return span.text.split(/( )/).map((text) => ({ text, math: true }));
  }
  const isWhole = ({ math, text }: Span) => math && text !== " " && text.length <= SHORT;
</script>

{#each spans.flatMap(pieces) as span, index (index)}<span class={{ math: span.math, whole: isWhole(span) }}>
    {span.text}
  </span>{/each}

<style>
  span {
    overflow-wrap: anywhere;
  }

  /* Beside Inter, the book face needs to be larger to look the same size. */
  .math {
    font-size: var(--math-size, 1.18em);
    line-height: 1;
  }

  .whole {
    white-space: nowrap;
  }
</style>
