<!-- @component An exercise as a sheet prints it: its name, its sequent, and what it allows. -->
<script lang="ts">
  import type { ExerciseEntry } from "../lib/api";
  import { counted } from "../lib/text";
  import Words from "../parts/Words.svelte";

  interface Props {
    exercise: ExerciseEntry;
    /** These are false where the list has said it once for all, or there is nothing to say. */
    saysTerms?: boolean;
    saysDue?: boolean;
    saysPoints?: boolean;
  }
  const { exercise, saysTerms = true, saysDue = false, saysPoints = false }: Props = $props();
  const terms = $derived(
    [
      saysPoints && counted(exercise.points, "point"),
      saysDue && exercise.due && `due ${exercise.due[1]}`,
      saysTerms && exercise.terms,
    ].filter(Boolean),
  );
  const isNumber = $derived(/^\d[\d.]{0,4}[a-z]?$/.test(exercise.name));
  const number = $derived(isNumber ? exercise.name + (exercise.name.includes(".") ? "" : ".") : "");
</script>

<span class="statement">
  <span class="number math">{number}</span>
  <span class="what">
    {#if !isNumber}<span class="label">{exercise.name}</span>{/if}
    {#if exercise.kind !== "prove"}<span class="aside">{exercise.task}</span>{/if}
    <span class={["sequent", { math: exercise.kind === "symbolise" }]}><Words text={exercise.sequent} /></span>
    {#if terms.length > 0}<span class="aside">
        {terms.join(" · ")}
        {#each exercise.axioms as axiom (axiom.name)}<span>· {axiom.name}: <Words text={axiom.formula} /> </span>{/each}
      </span>{/if}
    {#if exercise.note}<span class="aside">{exercise.note}</span>{/if}
  </span>
</span>

<style>
  .statement {
    display: flex;
    flex: 1 1 12rem;
    gap: 12px;
    align-items: baseline;
    min-width: 0;
    text-align: left;
  }

  .number {
    flex: none;
    min-width: 2rem;
    color: var(--muted);
    font-size: 1.125rem;
    text-align: right;
  }

  .what {
    display: grid;
    gap: 2px;
    min-width: 0;
    overflow-wrap: anywhere;
  }

  .sequent {
    --math-size: clamp(1.25rem, 3vw, 1.5rem);
    line-height: 1.9rem;
  }

  .sequent.math {
    font-size: var(--math-size);
  }
</style>
