<!-- @component An exercise as a sheet prints it: its name, its sequent, and what it allows. -->
<script lang="ts">
  import type { ExerciseEntry } from "../lib/api";
  import Words from "../parts/Words.svelte";

  const { exercise }: { exercise: ExerciseEntry } = $props();
  const isNumber = $derived(/^\d[\d.]{0,4}[a-z]?$/.test(exercise.name));
  const number = $derived(isNumber ? exercise.name + (exercise.name.includes(".") ? "" : ".") : "");
</script>

<span class="statement">
  <span class="number math">{number}</span>
  <span class="what">
    {#if !isNumber}<span class="label">{exercise.name}</span>{/if}
    <span class="sequent"><Words text={exercise.sequent} /></span>
    <span class="aside">
      {exercise.terms}
      {#each exercise.axioms as axiom (axiom.name)}<span>· {axiom.name}: <Words text={axiom.formula} /> </span>{/each}
      {#if exercise.note}· {exercise.note}{/if}
    </span>
  </span>
</span>

<style>
  .statement {
    display: flex;
    flex: 1 1 18rem;
    gap: 12px;
    align-items: baseline;
    min-width: 0;
    text-align: left;
  }

  .number {
    flex: none;
    min-width: 2.25rem;
    font-size: 1.25rem;
    text-align: right;
  }

  .what {
    display: grid;
    gap: 2px;
    min-width: 0;
    overflow-wrap: anywhere;
  }

  .sequent {
    --math-size: 1.5rem;
    line-height: 1.9rem;
  }
</style>
