<!-- @component The exercises and lessons of one unit, stage by stage, and the fresh exercises after them. -->
<script lang="ts">
  import { onMount, tick, untrack } from "svelte";
  import { MediaQuery } from "svelte/reactivity";
  import type { PathUnit, Standing } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { returnTo } from "../lib/focus";
  import { useView } from "../lib/view.svelte";
  import Icon from "../parts/Icon.svelte";
  import Words from "../parts/Words.svelte";
  import Lesson from "./Lesson.svelte";
  import { LEVELS } from "./levels";
  import { goTo, openFirstProof } from "./opening";
  import { seenLessons } from "./seen.svelte";

  interface Props {
    unit: PathUnit;
    index: number;
    /** The exercise that Continue opens. */
    next: number | null;
    /** The guided first proof is in the planner's own rules, so a textbook's course has none. */
    hasFirstProof: boolean;
  }
  const { unit, index, next, hasFirstProof }: Props = $props();
  const app = useApp();
  const view = useView();

  const STANDINGS: Record<Standing, string> = {
    untried: "",
    begun: ", begun",
    proved: ", proved",
    flawed: ", has a flaw",
    answered: ", answered",
  };
  const cameFrom = untrack(() => view.exercise);
  onMount(() => (view.exercise = null));

  // Until she asks for all of it, a phone shows only the stage that she is at, so that the next units are in sight.
  const isPhone = new MediaQuery("width < 700px");
  const isBrief = $derived(isPhone.current && view.unit === null);
  const stageNow = $derived(unit.stages.find(({ exercises }) => exercises.some((each) => each.index === (next ?? 0))));
  let card: HTMLElement;

  async function showAll() {
    view.unit = index;
    await tick();
    card.querySelector("button")?.focus();
  }

  function open(exercise: number | null) {
    [view.unit, view.exercise] = [index, exercise];
    return goTo(app, { work: unit.work, unit: index, exercise });
  }

  function closeLesson(id: string) {
    seenLessons.add(id);
    view.ruleLesson = null;
  }
</script>

<div class="card" bind:this={card}>
  {#each isBrief && stageNow ? [stageNow] : unit.stages as { title, level, exercises } (title)}
    <div class="stage">
      <h3>
        <span class="label">{title}</span>
        {#if level !== "app"}<span class="aside"><Icon name="pen" />Try {LEVELS[level].name}</span>{/if}
      </h3>
      <div class="steps">
        {#if hasFirstProof && exercises[0]?.index === 0}
          <button class="lesson" onclick={() => openFirstProof(app)}><Icon name="book" />First proof</button>
        {/if}
        {#each exercises as exercise (exercise.index)}
          {#each exercise.lessons as { id, label } (id)}
            <button class="lesson" onclick={() => (view.ruleLesson = id)}>
              <Icon name="book" /><span class="unseen">Lesson:</span><Words text={label} />
            </button>
            {#if view.ruleLesson === id}
              <Lesson
                {id}
                leave="Close"
                onclose={() => closeLesson(id)}
                ondone={() => {
                  closeLesson(id);
                  void open(exercise.index);
                }}
              />
            {/if}
          {/each}
          <button
            class={["exercise", exercise.standing]}
            aria-label="Exercise {exercise.name}{STANDINGS[exercise.standing]}"
            aria-current={exercise.index === next ? "step" : undefined}
            onclick={() => open(exercise.index)}
            {@attach exercise.index === cameFrom && returnTo}
          >
            {exercise.name}
            {#if exercise.standing === "proved"}
              <Icon name="check" />
            {:else if exercise.standing === "flawed"}
              <Icon name="warning" />
            {:else if exercise.index === next}
              <Icon name="play" />
            {:else if exercise.standing === "begun"}
              <Icon name="more" />
            {/if}
          </button>
        {/each}
      </div>
    </div>
  {/each}
  <div class="after">
    {#if isBrief}<button class="button" onclick={showAll}>Show all of this unit<Icon name="down" /></button>{:else}
      {#if unit.practice.length > 0}
        <button class="button" onclick={() => (view.practice = index)}><Icon name="plus" />More practice</button>
      {/if}
      <button class="button" onclick={() => open(null)}>List and hand in</button>
    {/if}
  </div>
</div>

<style>
  .card {
    display: grid;
    gap: 10px;
    padding: 14px 16px 2px;
    border: 1px solid var(--hairline);
    border-radius: 12px;
    background: var(--card);
  }

  .stage {
    display: grid;
    grid-template-columns: 6rem minmax(0, 1fr);
    gap: 6px;
  }

  h3 {
    display: flex;
    flex-direction: column;
    justify-content: center;
    height: var(--target);
  }

  h3 .label {
    color: var(--ink);
  }

  h3 .aside {
    display: flex;
    gap: 3px;
    align-items: center;
  }

  .steps {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }

  .steps > button {
    display: flex;
    align-items: center;
    justify-content: center;
    border: 1px solid var(--edge);
    font-size: 0.8125rem;
    font-weight: 500;
  }

  .lesson {
    position: relative;
    --math-size: 1.125rem;
    gap: 4px;
    padding: 0 8px;
    color: var(--accent);
  }

  .exercise {
    flex-direction: column;
    border-radius: 22px;
    line-height: 1.1;
  }

  .steps > .proved {
    border-color: transparent;
    background: var(--goal-wash);
    color: var(--goal);
    font-weight: 600;
  }

  .steps > .begun {
    border-color: var(--accent);
    color: var(--accent);
  }

  .steps > .flawed {
    border-color: var(--wrong);
    color: var(--wrong);
  }

  .steps > [aria-current] {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 600;
  }

  .after {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    border-top: 1px solid var(--hairline);
    color: var(--accent);
  }

  .after .button {
    padding: 0 4px;
    font-size: 0.875rem;
  }

  @media (width < 700px) {
    .card {
      padding: 10px 12px 0;
    }

    .stage {
      grid-template-columns: minmax(0, 1fr);
    }

    h3 {
      flex-direction: row;
      justify-content: space-between;
      height: auto;
    }
  }
</style>
