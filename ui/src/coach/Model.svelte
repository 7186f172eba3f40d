<!-- @component A countermodel: its worlds and arrows, its objects and relations, and all that is true in it. -->
<script lang="ts">
  import type { Drawing, DrawnFact, DrawnWorld } from "../lib/api";
  import Words from "../parts/Words.svelte";
  import Graph from "./Graph.svelte";
  import { inRing, inRows } from "./graph";

  const { model }: { model: Drawing } = $props();

  /** Beyond this, a picture of the objects is a tangle, and the list says it better. */
  const MOST_OBJECTS = 6;

  const hasWorlds = $derived(model.kind !== "classical");
  const withPlaces = (world: DrawnWorld | undefined, places: number) =>
    world?.facts.filter((fact) => fact.holds && fact.objects.length === places) ?? [];
  const predicates = (facts: DrawnFact[]) => facts.map((fact) => fact.predicate).join(", ");

  const worlds = $derived(
    inRows(model.worlds.map((world) => world.level)).map((point, at) => ({
      ...point,
      names: model.worlds[at]?.names.join(", ") ?? "",
      facts: predicates(withPlaces(model.worlds[at], 0)),
    })),
  );
  const access = $derived(model.arrows.map(({ from, to, relation }) => ({ from, to, label: relation ?? "" })));
  const arrow = ({ from, to }: { from: number; to: number }) =>
    model.kind === "modal" ? `World ${from} sees world ${to}.` : `World ${from} comes before world ${to}.`;

  const objects = $derived(
    inRing(model.objects.length).map((point, at) => ({
      ...point,
      names: model.objects[at]?.join(", ") ?? "",
      facts: predicates(withPlaces(model.worlds[0], 1).filter((fact) => fact.objects[0] === at)),
    })),
  );
  const relations = $derived(
    withPlaces(model.worlds[0], 2).map(({ objects: [from = 0, to = 0], predicate }) => ({
      from,
      to,
      label: predicate,
    })),
  );
  const denotations = $derived([
    ...model.objects.flatMap((names, object) => names.map((name) => `${name} = ${object}`)),
    ...model.functions.map(({ term, value }) => `${term} = ${value}`),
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
  {#if hasWorlds}
    {const count = $derived(worlds.length === 1 ? "1 world." : `${worlds.length} worlds.`)}
    <Graph nodes={worlds} edges={access} description={[count, ...access.map(arrow)].join(" ")} />
  {:else if objects.length > 0 && objects.length <= MOST_OBJECTS}
    {const description = $derived(objects.length === 1 ? "1 object" : `${objects.length} objects`)}
    <Graph isRing nodes={objects} edges={relations} {description} />
  {/if}
  <dl class="stack">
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
        {#if world.facts.length === 0}<dd class="aside">No sentence letter or predicate holds.</dd>{/if}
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
  </dl>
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
