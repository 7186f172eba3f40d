<!-- @component A model that is built by tapping, with the value that each formula has in it. -->
<script lang="ts">
  import Picture from "../coach/Picture.svelte";
  import type { ModelEdit, ModelView } from "../lib/api";
  import Icon from "../parts/Icon.svelte";
  import Stepper from "../parts/Stepper.svelte";
  import Words from "../parts/Words.svelte";

  const { model, onedit }: { model: ModelView; onedit: (edit: ModelEdit) => unknown } = $props();
  const { worlds, objects, mostWorlds, mostObjects, rows, lines, drawing } = $derived(model);
</script>

<div class="builder">
  <ul aria-label="What each formula is in your model">
    {#each lines as { formula, wanted, value }, at (at)}
      <li class={{ met: value === wanted, unmet: value === !wanted }}>
        <Icon name={value === null ? "more" : value === wanted ? "check" : "close"} />
        <span class="formula"><Words text={formula} /></span>
        <span class="value">{value === wanted ? `is ${wanted}` : `must be ${wanted}`}</span>
      </li>
    {/each}
  </ul>
  <div class="stack controls">
    {#if mostWorlds > 1}
      <Stepper
        label="Worlds"
        value={worlds}
        least={1}
        most={mostWorlds}
        onchange={(worlds: number) => onedit({ type: "resize", worlds, objects })}
      />
    {/if}
    {#if mostObjects > 1}
      <Stepper
        label="Objects"
        value={objects}
        least={1}
        most={mostObjects}
        onchange={(objects: number) => onedit({ type: "resize", worlds, objects })}
      />
    {/if}
    {#if mostObjects > 1 || worlds > 1}
      <p class="aside">
        {mostObjects > 1 ? "The objects are called 0, 1, 2 and so on." : ""}
        {worlds > 1 ? "The formulas are judged at world 0." : ""}
      </p>
    {/if}
    {#each rows as { heading, cells } (heading.spoken)}
      <div class="meaning" role="group" aria-label={heading.spoken}>
        <span class="heading" aria-hidden="true"><Words text={heading} /></span>
        <div class="buttons">
          {#each cells as { face, on, edit } (face)}
            <button class="button outlined" aria-pressed={on} onclick={() => onedit(edit)}>{face}</button>
          {/each}
        </div>
      </div>
    {/each}
  </div>
  {#if drawing}<div class="picture"><Picture model={drawing} /></div>{/if}
</div>

<style>
  .builder {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 16px 32px;
  }

  @media (width >= 700px) {
    .builder {
      grid-template: auto 1fr / repeat(2, minmax(0, 1fr));
    }

    .controls {
      grid-area: 1 / 1 / 3;
    }
  }

  ul {
    display: grid;
    gap: 4px;
  }

  li {
    display: flex;
    gap: 8px;
    align-items: center;
    padding: 6px 10px;
    border-radius: var(--radius);
    background: var(--panel);
    color: var(--muted);
  }

  .met {
    background: var(--goal-wash);
    color: var(--goal);
  }

  .unmet {
    background: var(--wrong-wash);
    color: var(--wrong);
  }

  .formula {
    --math-size: 1.25rem;
    flex: 1;
    min-width: 0;
    color: var(--ink);
    overflow-wrap: anywhere;
  }

  .value {
    font-size: 0.8125rem;
    font-weight: 600;
    white-space: nowrap;
  }

  .meaning {
    display: flex;
    flex-wrap: wrap;
    gap: 2px 12px;
    align-items: center;
    justify-content: end;
  }

  .heading {
    --math-size: 1.25rem;
    flex: 1 1 auto;
  }

  .picture {
    display: grid;
    place-items: start center;
  }
</style>
