<script lang="ts">
  import { tick } from "svelte";
  import Model from "../coach/Model.svelte";
  import type { ExerciseEntry } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { returnTo } from "../lib/focus";
  import { plain } from "../lib/text";
  import { watch } from "../lib/watch.svelte";
  import Confirm from "../parts/Confirm.svelte";
  import Icon from "../parts/Icon.svelte";
  import Note from "../parts/Note.svelte";
  import Badge from "./Badge.svelte";
  import Statement from "./Statement.svelte";
  import type { Tone } from "./tone";

  interface Props {
    exercise: ExerciseEntry;
    index: number;
    total: number;
    isLatest: boolean;
  }
  const { exercise, index, total, isLatest }: Props = $props();
  const app = useApp();
  let item: HTMLElement;
  let asking = $state(false);
  const identity = $derived(JSON.stringify([exercise.name, exercise.sequent.spoken, exercise.terms]));
  // Another exercise may be moved into this row, and the question was not about that one.
  watch(
    () => identity,
    () => (asking = false),
  );

  const VERDICTS: Record<string, [Tone, string]> = {
    valid: ["good", "Valid"],
    invalid: ["bad", "Not valid"],
    unknown: ["partial", "No proof found"],
  };
  const OTHER_VERDICTS: Record<string, [Tone, string]> = {
    valid: ["good", "Can be done"],
    invalid: ["bad", "Cannot be done"],
    unknown: ["partial", "No answer found"],
  };
  const [tone, words] = $derived(
    (exercise.kind === "prove" ? VERDICTS : OTHER_VERDICTS)[exercise.validity?.type ?? ""] ?? [
      "none" as const,
      "Checking…",
    ],
  );
  const SOLVE = {
    untried: "Solve it",
    begun: "Finish solution",
    flawed: "Mend solution",
    proved: "Your solution",
    answered: "Your solution",
  };

  /** The focus goes with the exercise, so that pressing again moves it further. */
  async function move(by: 1 | -1) {
    const neighbour = by > 0 ? item.nextElementSibling : item.previousElementSibling;
    if (!neighbour) return;
    await app.inSet({ type: "move", exercise: index, to: index + by });
    await tick();
    neighbour.querySelector<HTMLElement>(`[data-by="${by}"]`)?.focus();
  }

  function remove() {
    asking = false;
    void app.inSet({ type: "remove", exercise: index });
  }
</script>

<li class="stack" bind:this={item}>
  {#if exercise.heading}<h2 class="label">{exercise.heading}</h2>{/if}
  <div class="line">
    <button class="edit" onclick={() => app.inSet({ type: "compose", exercise: index })} {@attach isLatest && returnTo}>
      <span class="unseen">Edit</span><Statement {exercise} saysPoints /><Badge {tone} {words} />
    </button>
    <div class="tools">
      <button class="button outlined solve" onclick={() => app.inSet({ type: "open", exercise: index })}>
        {#if exercise.standing === "proved"}<Icon name="check" />{/if}{SOLVE[exercise.standing]}
        <span class="unseen">({exercise.name})</span>
      </button>
      {#each [-1, 1] as const as by (by)}
        <button
          class="button icon"
          data-by={by}
          aria-label="Move {exercise.name} {by < 0 ? 'up' : 'down'}"
          aria-disabled={index + by < 0 || index + by >= total}
          onclick={() => move(by)}
        >
          <Icon name={by < 0 ? "up" : "down"} />
        </button>
      {/each}
      <button class="button icon" aria-label="Remove {exercise.name}" onclick={() => (asking = true)}>
        <Icon name="close" />
      </button>
    </div>
  </div>
  {#if exercise.validity && exercise.validity.type !== "valid"}<Note
      message={plain(exercise.validity.why)}
      urgent={false}
    />{/if}
  {#if exercise.validity?.type === "invalid" && exercise.validity.model}
    <div class="model"><Model model={exercise.validity.model} /></div>
  {/if}
  {#if exercise.variants > 1}<p class="aside">This is the first of its {exercise.variants} variants.</p>{/if}
  {#each exercise.warnings as warning, index (index)}<p class="aside">{warning}</p>{/each}
  {#if exercise.solution}
    <p class="aside">The set names {exercise.solution} as its solution. Add that file below.</p>
  {/if}
  {#if asking}
    <Confirm
      question="Forget this exercise{exercise.standing === 'untried' ? '' : ', and your solution'}?"
      onforget={remove}
      onkeep={() => (asking = false)}
    />
  {/if}
</li>

<style>
  li {
    gap: 6px;
    padding: 8px 0;
    border-top: 1px solid var(--hairline);
  }

  .line,
  .edit,
  .tools {
    position: relative;
    display: flex;
    align-items: center;
  }

  .line {
    flex-wrap: wrap;
    gap: 4px 12px;
    justify-content: end;
  }

  .edit {
    flex: 1 1 20rem;
    flex-wrap: wrap;
    gap: 0 12px;
    justify-content: end;
    min-width: 0;
    padding: 2px 6px 2px 0;
  }

  .solve {
    position: relative;
    min-width: 9rem;
    margin-right: 6px;
  }

  .model {
    max-width: 28rem;
  }

  @media (width >= 700px) {
    .model,
    p {
      padding-left: 2.75rem;
    }
  }
</style>
