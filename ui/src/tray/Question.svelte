<!-- @component What a move needs to know, with the likely answers as buttons. -->
<script lang="ts">
  import { untrack } from "svelte";
  import type { Field, Keypad, Question } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { focusFirst } from "../lib/focus";
  import { isFree } from "../lib/keys";
  import { useView } from "../lib/view.svelte";
  import Words from "../parts/Words.svelte";
  import FormulaField from "../typing/FormulaField.svelte";
  import Parts from "./Parts.svelte";

  interface Props {
    question: Question;
    keypad: Keypad;
    /** The same whenever this question is asked of this goal, so that what was typed for it comes back. */
    task: string;
    isTyping: boolean;
  }
  let { question, keypad, task, isTyping = $bindable() }: Props = $props();
  const view = useView();
  const app = useApp();
  const id = $props.id();
  const FIELD: Field = { type: "answer" };

  const { prompt, typed, rewritings, parts } = $derived(question);
  /** The places of the choices for the part that was tapped, if it can be changed in several ways. */
  let narrowed = $state.raw<number[] | null>(null);
  const choices = $derived(question.choices.filter((_, at) => narrowed?.includes(at) ?? true));
  $effect.pre(() => {
    isTyping = untrack(() => typed !== null && choices.length === 0 && rewritings.length === 0);
    return () => (isTyping = false);
  });

  const answer = (text: string) => app.send({ type: "answer", text });

  function choosePart(places: number[]) {
    const [only, another] = question.choices.filter((_, at) => places.includes(at));
    if (only && !another) void answer(only.answer);
    else narrowed = places;
  }

  function onkeydown(event: KeyboardEvent) {
    const choice = choices[Number(event.key) - 1];
    if (!choice || isTyping || !isFree(event) || event.repeat) return;
    event.preventDefault();
    void answer(choice.answer);
  }
</script>

<svelte:window {onkeydown} />

<div class="question" role="group" aria-labelledby={id}>
  <div class="top">
    <p {id}><Words text={prompt} /></p>
    <button class="button" onclick={() => app.send({ type: "cancel" })}>Cancel</button>
  </div>
  {#if isTyping}
    <FormulaField
      field={FIELD}
      label="Type {typed}"
      placeholder={typed ?? ""}
      {keypad}
      action="Use it"
      onsubmit={async (text: string) => (await app.attempt({ type: "answer", text }))?.message}
      initial={view.answer.task === task ? view.answer.text : ""}
      onchange={(text: string) => (view.answer = { task, text })}
      focused
    />
  {:else if parts.length > 0 && !narrowed}
    <Parts {parts} onchoose={choosePart} />
  {:else}
    <div class="answers" {@attach rewritings.length === 0 && focusFirst}>
      {#each choices as choice, index (index)}
        <button class="choice" data-once onclick={() => answer(choice.answer)}><Words text={choice.label} /></button>
      {/each}
      {#if typed}<button class="button outlined type" onclick={() => (isTyping = true)}>Type {typed}…</button>{/if}
    </div>
  {/if}
</div>

<style>
  .question {
    display: grid;
    grid-template: auto 1fr / minmax(0, 1fr);
    gap: 4px;
    max-width: 56rem;
    min-height: 100%;
    margin: 0 auto;
  }

  .top {
    display: flex;
    gap: 8px;
    align-items: center;
  }

  p {
    flex: 1;
    min-width: 0;
    padding-left: 4px;
    font-weight: 600;
    line-height: 1.25;
  }

  .top button {
    padding: 0 8px;
    color: var(--accent);
    font-weight: 600;
  }

  .answers {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }

  .type:only-child {
    align-self: start;
  }

  .choice {
    --math-size: 1.375rem;
    flex: 1 1 auto;
    max-width: 100%;
    padding: 4px 14px;
    border: 1.5px dashed var(--faded);
    background: var(--card);
    line-height: 1.7;
  }
</style>
