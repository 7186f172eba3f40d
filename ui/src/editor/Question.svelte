<!-- @component What a move needs to know, with the likely answers as buttons. -->
<script lang="ts">
  import type { Field, Keypad, Question } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { isFree } from "../lib/keys";
  import Words from "../parts/Words.svelte";
  import FormulaField from "../typing/FormulaField.svelte";
  import Rewritings from "./Rewritings.svelte";

  const { question, keypad }: { question: Question; keypad: Keypad } = $props();
  const app = useApp();
  const id = $props.id();
  const FIELD: Field = { type: "answer" };

  let card: HTMLElement;
  let wantsToType = $state(false);
  const hasButtons = $derived(question.choices.length > 0 || question.rewritings.length > 0);
  const isTyping = $derived(question.typed !== null && (wantsToType || !hasButtons));

  $effect(() => {
    if (hasButtons) card.querySelector<HTMLElement>(".answers button")?.focus({ preventScroll: true });
  });

  const answer = (text: string) => app.send({ type: "answer", text });

  function onkeydown(event: KeyboardEvent) {
    const choice = question.choices[Number(event.key) - 1];
    if (!choice || !isFree(event) || event.repeat) return;
    event.preventDefault();
    void answer(choice.answer);
  }
</script>

<svelte:window {onkeydown} />

{#snippet others()}
  {#each question.choices as choice, index (index)}
    <button class="choice outlined" onclick={() => answer(choice.answer)}><Words text={choice.label} /></button>
  {/each}
  {#if question.typed && !isTyping}
    <button class="button" onclick={() => (wantsToType = true)}>Type {question.typed}…</button>
  {/if}
{/snippet}

<div class="question" role="group" aria-labelledby={id} bind:this={card}>
  <div class="top">
    <p {id}><Words text={question.prompt} /></p>
    <button class="button" onclick={() => app.send({ type: "cancel" })}>Cancel</button>
  </div>
  <div class="answers stack">
    {#if question.rewritings.length > 0}
      <Rewritings rewritings={question.rewritings}>{@render others()}</Rewritings>
    {:else if question.choices.length > 0}
      <div class="buttons">{@render others()}</div>
    {/if}
    {#if isTyping}
      <FormulaField
        field={FIELD}
        label="Type {question.typed}"
        placeholder={question.typed ?? ""}
        {keypad}
        action="Use it"
        onsubmit={async (text: string) => (await app.attempt({ type: "answer", text }))?.message}
        focused
      />
    {/if}
  </div>
</div>

<style>
  .question {
    padding: 2px 12px;
    border-radius: var(--radius);
    background: var(--card);
    box-shadow: 0 1px 3px rgb(0 0 0 / 14%);
  }

  .top {
    display: flex;
    gap: 8px;
    align-items: center;
  }

  p {
    flex: 1;
    min-width: 0;
    padding: 8px 0;
    font-weight: 500;
  }

  .top button {
    margin-right: -10px;
    color: var(--muted);
  }

  .answers:has(:global(button)) {
    padding-bottom: 10px;
  }

  .choice {
    --math-size: 1.35em;
    min-width: 60px;
    padding: 6px 16px;
    border-color: var(--accent);
    font-size: 1rem;
    line-height: 1.7;
  }
</style>
