<!-- @component A countermodel: its worlds and arrows, its objects and relations, and all that is true in it. -->
<script lang="ts">
  import type { Drawing, DrawnFact } from "../lib/api";
  import Words from "../parts/Words.svelte";
  import Picture from "./Picture.svelte";
  import Structure from "./Structure.svelte";

  const { model }: { model: Drawing } = $props();

  const hasWorlds = $derived(model.kind !== "classical");
  const isSets = $derived(model.structure?.type === "sets");
  /** A table says it already. */
  const isTabled = (term: string) => model.structure?.type === "table" && term.includes(model.structure.sign);
  const denotations = $derived([
    ...model.objects.flatMap((names, object) => names.map((name) => `${name} = ${object}`)),
    ...model.functions.filter(({ term }) => !isTabled(term)).map(({ term, value }) => `${term} = ${value}`),
  ]);
</script>

{#snippet facts(heading: string, those: DrawnFact[])}
  {#if those.length > 0}
    <dd>
      <span class="aside">{heading}</span>
      {#each those as fact, index (index)}<span class="fact"><Words text={fact.text} /></span>{/each}
    </dd>
  {/if}
{/snippet}

<figure class="stack" aria-label="Countermodel">
  {#if model.structure}
    <Structure {model} structure={model.structure} />
  {:else}
    <Picture {model} />
  {/if}
  {#if !isSets}<dl class="stack">
      {#each model.worlds as world, at (at)}
        <div>
          <dt class="label">
            {hasWorlds ? `World ${at}` : "In this model"}{world.names.length > 0 ? ` (${world.names.join(", ")})` : ""}
          </dt>
          {#if world.domain.length > 0}<dd><span class="aside">Objects</span> {world.domain.join(", ")}</dd>{/if}
          {@render facts(
            model.kind === "intuitionistic" ? "Holds" : "True",
            world.facts.filter((fact) => fact.holds),
          )}
          {@render facts(
            model.kind === "intuitionistic" ? "Not yet" : "False",
            world.facts.filter((fact) => !fact.holds),
          )}
          {#if world.facts.length === 0 && !model.structure}<dd class="aside">
              No sentence letter or predicate holds.
            </dd>{/if}
        </div>
      {/each}
      {#if denotations.length > 0}
        <div>
          <dt class="label">Terms</dt>
          <dd>
            {#each denotations as each (each)}<span class="fact math">{each}</span>{/each}
          </dd>
        </div>
      {/if}
    </dl>{/if}
</figure>

<style>
  figure {
    margin: 0;
    padding: 10px 12px;
    border: 1px solid var(--hairline);
    border-radius: var(--radius);
    background: var(--card);
  }

  dd {
    display: flex;
    flex-wrap: wrap;
    gap: 0 12px;
    align-items: baseline;
  }

  dd > .aside {
    min-width: 3.4em;
  }

  .fact {
    --math-size: 1em;
    font-size: 1.25rem;
  }
</style>
