<!-- @component Above the proof of an exercise: which it is, what it allows, and the way to its neighbours. -->
<script lang="ts">
  import type { OpenExercise, Text } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { plain } from "../lib/text";
  import Icon from "../parts/Icon.svelte";
  import Note from "../parts/Note.svelte";
  import PaperEntry from "../writing/PaperEntry.svelte";

  const { exercise, sequent }: { exercise: OpenExercise; sequent: Text } = $props();
  const app = useApp();
  const { index, total, terms, note, objection } = $derived(exercise);

  const open = (other: number) => app.inSet({ type: "open", exercise: other });
</script>

<nav aria-label="Exercises">
  <p>
    <strong>In {terms}</strong>{note && ` · ${note}`}
  </p>
  <PaperEntry exercise={sequent} exerciseKey={exercise.key} />
  <button class="button icon" aria-label="Previous exercise" disabled={index === 0} onclick={() => open(index - 1)}>
    <Icon name="back" />
  </button>
  <span>{index + 1} of {total}</span>
  <button
    class="button icon"
    aria-label="Following exercise"
    disabled={index + 1 === total}
    onclick={() => open(index + 1)}
  >
    <Icon name="next" />
  </button>
</nav>
{#if objection}<div><Note message={plain(objection)} urgent={false} /></div>{/if}

<style>
  nav {
    display: flex;
    align-items: center;
    padding: 0 10px 0 22px;
    border-bottom: 1px solid var(--hairline);
  }

  p {
    flex: 1;
    color: var(--muted);
    padding: 6px 0;
    overflow-wrap: anywhere;
  }

  div {
    padding: 8px 20px 0;
  }

  strong {
    color: var(--ink);
    font-weight: 650;
  }
</style>
