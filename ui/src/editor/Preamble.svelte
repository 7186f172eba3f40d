<!-- @component What stands above the proof, and scrolls away with it. -->
<script lang="ts">
  import type { Editor } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import ReadingWarnings from "../parts/ReadingWarnings.svelte";
  import AxiomFold from "./AxiomFold.svelte";

  const { editor }: { editor: Editor } = $props();
  const app = useApp();
  const { exercise, warnings, unusedAxioms, showsAllAxioms } = $derived(editor);
  const terms = $derived(exercise && !exercise.inCourse ? exercise.terms : "");
</script>

<ReadingWarnings {warnings} />
{#if terms || exercise?.note || exercise?.kind === "decide"}
  <div class="exercise">
    {#if terms}<p><strong>In {terms}</strong></p>{/if}
    {#if exercise?.note}<p>{exercise.note}</p>{/if}
    {#if exercise?.kind === "decide"}
      {const { index } = $derived(exercise)}
      <button class="button outlined" onclick={() => app.inSet({ type: "decide", exercise: index, valid: false })}>
        Give a countermodel instead
      </button>
    {/if}
  </div>
{/if}
{#if unusedAxioms > 0}<AxiomFold count={unusedAxioms} unfolded={showsAllAxioms} />{/if}

<style>
  .exercise {
    padding: 0 8px 10px;
    color: var(--muted);
    overflow-wrap: anywhere;
  }

  button {
    margin-top: 4px;
    color: var(--ink);
  }

  strong {
    color: var(--ink);
    font-weight: 650;
  }
</style>
