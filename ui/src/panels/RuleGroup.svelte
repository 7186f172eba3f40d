<!-- @component A row for each operator, with introductions on the left and eliminations on the right. -->
<script lang="ts">
  import type { PaletteGroup, Switch } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { roving } from "../lib/focus";
  import Toggle from "../parts/Toggle.svelte";

  const { group, isFixed }: { group: PaletteGroup; isFixed: boolean } = $props();
  const app = useApp();
</script>

{#snippet rule(each: Switch | null, wide = false)}
  <div class={{ wide, ruled: each }}>
    {#if each}
      <Toggle on={each.on} {isFixed} onchange={(on: boolean) => app.send({ type: "setRules", rules: [each.rule], on })}>
        {#snippet label()}
          <span class="math" aria-hidden="true">{each.name}</span><span class="unseen">{each.spoken}</span>
        {/snippet}
      </Toggle>
    {/if}
  </div>
{/snippet}

<div class="rules" role="toolbar" aria-label={group.title} {@attach roving}>
  {#if group.rows.length > 0}
    <span class="label">Introduction</span><span class="label">Elimination</span>
  {/if}
  {#each group.rows as row, index (index)}
    {@render rule(row.introduction)}{@render rule(row.elimination)}
  {/each}
  {#each group.others as other (other.rule)}{@render rule(other, true)}{/each}
</div>

<style>
  .rules {
    position: relative;
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    column-gap: 12%;
  }

  .label {
    padding-bottom: 4px;
  }

  .ruled {
    border-top: 1px solid var(--hairline);
  }

  .wide {
    grid-column: 1 / -1;
  }

  .math {
    font-size: 1.25rem;
    line-height: 1.1;
  }
</style>
