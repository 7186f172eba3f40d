<!-- @component A rule's schema: its lines and subproofs over a bar, and what they give under it. -->
<script lang="ts">
  import type { Schema } from "../lib/api";
  import Spans from "../parts/Spans.svelte";

  const { schema }: { schema: Schema } = $props();
</script>

<div class="schema" role="img" aria-label={schema.spoken}>
  <div class="premises">
    {#each schema.premises as { assumptions, line }, index (index)}
      <div class={{ subproof: assumptions.length > 0 }}>
        {#each assumptions as { spans }, at (at)}<p><Spans {spans} /></p>{/each}
        {#if assumptions.length > 0}<p class="math dots">⋮</p>{/if}
        <p><Spans spans={line.spans} /></p>
      </div>
    {/each}
  </div>
  <p class="conclusion"><Spans spans={schema.conclusion.spans} /></p>
</div>

<style>
  .schema {
    --math-size: 1em;
    display: inline-grid;
    font-size: 1.1875rem;
    line-height: 1.25;
    text-align: center;
    white-space: nowrap;
  }

  .premises {
    display: flex;
    gap: 1.1em;
    align-items: flex-end;
    justify-content: center;
    padding: 0 0.25em 0.2em;
  }

  .subproof {
    position: relative;
    padding: 0 0.4em 0.1em 0.65em;
    text-align: left;
  }

  /* The same bracket as in a proof: a short arm at the assumption, and a long one under the last line. */
  .subproof::before {
    content: "";
    position: absolute;
    inset: 0.6em 0 0;
    border: solid currentColor;
    border-width: 0 0 1px 1px;
  }

  .subproof::after {
    content: "";
    position: absolute;
    inset: 0.6em auto auto 0;
    width: 0.4em;
    border-top: 1px solid currentColor;
  }

  .dots {
    padding-left: 0.2em;
    font-size: 0.8em;
    line-height: 1;
  }

  .conclusion {
    padding: 0.1em 0.25em 0;
    border-top: 1px solid currentColor;
  }
</style>
