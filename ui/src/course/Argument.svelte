<!-- @component A rule's schema, with a sentence of an everyday argument beside each line. -->
<script lang="ts">
  import type { SchemaRow } from "../lib/api";
  import Words from "../parts/Words.svelte";

  const { rows }: { rows: SchemaRow[] } = $props();
</script>

<ol>
  {#each rows as { scope, formula, everyday }, index (index)}
    {const closes = $derived(scope !== "outside" && rows[index + 1]?.scope !== "inside")}
    <li>
      <span class={["formula", scope, { closes }]}>
        {#if scope === "opens"}<span class="unseen">A subproof opens.</span>{/if}
        {#if formula}<Words text={formula} />{:else}<span class="math" aria-hidden="true">⋮</span>{/if}
      </span>
      <span class="everyday"><Words text={everyday} /></span>
      {#if closes}<span class="unseen">The subproof closes.</span>{/if}
    </li>
  {/each}
</ol>

<style>
  ol {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    column-gap: 14px;
    padding: 8px 12px;
    border: 1px solid var(--hairline);
    border-radius: 12px;
    background: var(--card);
  }

  li {
    position: relative;
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    min-height: 1.75rem;
  }

  .formula {
    --math-size: 1em;
    position: relative;
    display: flex;
    align-items: center;
    padding-left: 12px;
    font-size: 1.25rem;
    white-space: nowrap;
  }

  .formula:not(.outside)::before,
  .opens::after {
    position: absolute;
    inset: 0;
    border: 0 solid var(--ink);
    content: "";
  }

  .formula:not(.outside)::before {
    border-left-width: 1px;
  }

  .formula.opens::before {
    top: 5px;
  }

  .formula.opens::after {
    top: 5px;
    width: 7px;
    border-top-width: 1px;
  }

  .formula.closes::before {
    border-bottom-width: 1px;
  }

  .everyday {
    align-self: center;
    padding: 3px 0;
    font-size: 0.875rem;
    line-height: 1.3;
  }

  li:last-child .everyday {
    font-weight: 600;
  }
</style>
