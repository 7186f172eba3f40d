<!-- @component A row for each operator, with introductions on the left and eliminations on the right. -->
<script lang="ts">
  import type { PaletteGroup, Switch } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { roving } from "../lib/focus";
  import Icon from "../parts/Icon.svelte";

  const { group, isFixed }: { group: PaletteGroup; isFixed: boolean } = $props();
  const app = useApp();
</script>

{#snippet rule(each: Switch | null, wide = false)}
  {#if each}
    <button
      role="switch"
      aria-checked={each.on}
      aria-readonly={isFixed}
      class={{ wide }}
      onclick={() => app.send({ type: "setRules", rules: [each.rule], on: !each.on })}
    >
      <span class="math" aria-hidden="true">{each.name}</span>
      <span role="img" aria-label={each.spoken}></span>
      <span class="state" aria-hidden="true">
        {#if each.on}<Icon name="check" />{:else}off{/if}
      </span>
    </button>
  {:else}
    <span></span>
  {/if}
{/snippet}

<div class="rules" role="toolbar" aria-label={group.title} {@attach roving}>
  {#if group.rows.length > 0}
    <span class="aside">Introduction</span><span class="aside">Elimination</span>
  {/if}
  {#each group.rows as row, index (index)}
    {@render rule(row.introduction)}{@render rule(row.elimination)}
  {/each}
  {#each group.others as other (other.rule)}{@render rule(other, true)}{/each}
</div>

<style>
  .rules {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 6px 8px;
    text-align: center;
  }

  button {
    display: flex;
    gap: 5px;
    align-items: center;
    justify-content: center;
    border: 1px dashed var(--faded);
    color: var(--muted);
  }

  .wide {
    grid-column: 1 / -1;
  }

  .math {
    font-size: 1.25rem;
    line-height: 1.1;
  }

  .state {
    font-size: 0.75rem;
  }

  [aria-checked="true"] {
    border: 1px solid var(--edge);
    background: var(--card);
    color: var(--ink);
  }

  [aria-checked="true"] .state {
    color: var(--goal);
  }
</style>
