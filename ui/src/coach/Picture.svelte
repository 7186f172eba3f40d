<!-- @component A model's worlds, or else its objects, with the arrows between them. -->
<script lang="ts">
  import type { Drawing, DrawnFact, DrawnWorld } from "../lib/api";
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
</script>

{#if hasWorlds}
  {const count = $derived(worlds.length === 1 ? "1 world." : `${worlds.length} worlds.`)}
  <Graph nodes={worlds} edges={access} description={[count, ...access.map(arrow)].join(" ")} />
{:else if objects.length > 0 && objects.length <= MOST_OBJECTS}
  {const description = $derived(objects.length === 1 ? "1 object" : `${objects.length} objects`)}
  <Graph isRing nodes={objects} edges={relations} {description} />
{/if}
