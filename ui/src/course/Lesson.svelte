<!-- @component A lesson on one screen: a rule's schema beside an everyday argument, and one question. -->
<script lang="ts">
  import { onMount } from "svelte";
  import type { LessonAnswer, RuleLesson } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { comeIntoView } from "../lib/focus";
  import { modal } from "../lib/modal";
  import Icon from "../parts/Icon.svelte";
  import Words from "../parts/Words.svelte";
  import Argument from "./Argument.svelte";

  interface Props {
    id: string;
    /** The name of the button that closes it. */
    leave: string;
    /** Another lesson comes between this one and the exercise. */
    hasNext?: boolean;
    ondone: () => void;
    onclose: () => void;
  }
  const { id, leave, hasNext = false, ondone, onclose }: Props = $props();
  const app = useApp();
  const own = $props.id();

  let lesson = $state.raw<RuleLesson>();
  let chosen = $state.raw<LessonAnswer>();

  onMount(async () => {
    const reply = await app.ask({ type: "ruleLesson", id });
    if (reply.type === "ruleLesson") lesson = reply.lesson;
    else onclose();
  });
</script>

{#if lesson}
  <dialog class="framed" aria-labelledby="{own}-title" {onclose} {@attach modal}>
    <div class="top">
      <p class="label"><Icon name="book" />A one-minute lesson</p>
      <button class="button" onclick={onclose}>{leave}</button>
    </div>
    <div class="content">
      <div class="stack">
        <!-- svelte-ignore a11y_autofocus (a screen reader starts here, and not at Skip) -->
        <h2 id="{own}-title" class="math" tabindex="-1" autofocus><Words text={lesson.title} /></h2>
        <p><Words text={lesson.idea} /></p>
        <Argument rows={lesson.schema} />
      </div>
      <div class="stack">
        <p><Words text={lesson.advice} /></p>
        <div class="turn">
          <h3 class="label">Your turn</h3>
          <p id="{own}-question"><Words text={lesson.question} /></p>
        </div>
        <div class="answers" role="group" aria-labelledby="{own}-question">
          {#each lesson.answers as answer, index (index)}
            {const isChosen = $derived(answer === chosen)}
            <button
              class={["outlined", isChosen && (answer.right ? "right" : "wrong")]}
              aria-pressed={isChosen}
              onclick={() => (chosen = answer)}
            >
              <Words text={answer.answer} />
            </button>
          {/each}
        </div>
        <div class="reply" role="status">
          {#key chosen}
            {#if chosen}
              <p class={chosen.right ? "right" : "wrong"} {@attach comeIntoView}>
                <strong>{chosen.right ? "Yes." : "Not quite."}</strong>
                <Words text={chosen.reply} />
              </p>
            {/if}
          {/key}
        </div>
      </div>
    </div>
    <button class="button primary" onclick={ondone}>
      {hasNext ? "Next lesson" : `Try it in exercise ${lesson.exercise}`}
    </button>
  </dialog>
{/if}

<style>
  dialog {
    --side: 28px;
    width: 34rem;
    max-width: calc(100% - 32px);
    max-height: calc(100% - 24px);
  }

  dialog::backdrop {
    background: color-mix(in srgb, var(--panel) 92%, transparent);
  }

  .top,
  .top p {
    display: flex;
    gap: 8px;
    align-items: center;
    justify-content: space-between;
  }

  .top {
    padding: 2px 6px 2px var(--side);
    border-bottom: 1px solid var(--hairline);
  }

  .content {
    position: relative;
    display: grid;
    flex: 1 1 auto;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px 32px;
    align-content: start;
    padding: 14px var(--side) 4px;
    overflow-y: auto;
    overscroll-behavior: contain;
  }

  h2 {
    --math-size: 1em;
    font-size: 1.75rem;
    line-height: 1.15;
  }

  .answers {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }

  .answers button {
    flex: 1 1 0;
    min-width: fit-content;
    padding: 0 10px;
    white-space: nowrap;
  }

  .right {
    --tone: var(--goal);
    --wash: var(--goal-wash);
  }

  .wrong {
    --tone: var(--wrong);
    --wash: var(--wrong-wash);
  }

  .answers [aria-pressed="true"] {
    border-color: var(--tone);
    background: var(--wash);
    box-shadow: inset 0 0 0 1px var(--tone);
  }

  /* Room for a reply, so that nothing moves under the finger. */
  .reply {
    min-height: 2.8em;
  }

  strong {
    color: var(--tone);
  }

  .primary {
    height: 50px;
    margin: 6px var(--side) 22px;
  }

  @media (width < 700px) or (height < 500px) {
    dialog {
      --side: 14px;
      width: 100%;
      max-width: none;
      height: 100%;
      max-height: none;
      padding: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom) env(safe-area-inset-left);
      border: 0;
      border-radius: 0;
    }

    .content {
      padding-top: 10px;
    }

    .stack {
      gap: 8px;
    }

    h2 {
      font-size: 1.5rem;
    }

    .primary {
      height: var(--target);
      margin-block: 4px 10px;
    }
  }

  @media (width >= 700px) and (height < 500px) {
    .content {
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
  }
</style>
