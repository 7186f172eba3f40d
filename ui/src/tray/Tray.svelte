<!-- @component What can be done next. It never moves: a question or the verdict takes the moves' place. -->
<script lang="ts">
  import type { Editor } from "../lib/api";
  import Calculation from "../mathematics/Calculation.svelte";
  import Sentences from "../mathematics/Sentences.svelte";
  import Moves from "./Moves.svelte";
  import Question from "./Question.svelte";
  import Verdict from "./Verdict.svelte";

  let { editor, isTyping = $bindable() }: { editor: Editor; isTyping: boolean } = $props();
  const { question, goal, keypad, calculation, level } = $derived(editor);
  /** The link of a chain for which she has asked for the usual moves. */
  let left = $state.raw<Editor["calculation"]>(null);
  const isCalculating = $derived(calculation !== null && calculation !== left && editor.resource === null);
  const grows = $derived(!question && (isCalculating || (goal !== null && level === "words")));
  const task = $derived(question ? JSON.stringify([editor.heading.sequent.spoken, goal, question.prompt.spoken]) : "");
</script>

<section class={["tray", { keypad: question && isTyping, grows }]} aria-label="Moves">
  {#if question}
    {#key task}<Question {question} {keypad} {task} bind:isTyping />{/key}
  {:else if calculation && isCalculating}
    {#key calculation}<Calculation {calculation} onleave={() => (left = calculation)} />{/key}
  {:else if goal !== null && level === "words"}
    {#key editor.offers}<Sentences {editor} />{/key}
  {:else if goal !== null}
    <Moves {editor} />
  {:else}
    <Verdict {editor} />
  {/if}
</section>

<style>
  .keypad {
    flex: 0 1 auto;
    height: auto;
    contain: content;
  }

  .grows {
    display: flex;
    flex: 0 1 auto;
    height: auto;
    min-height: var(--tray);
    max-height: 42dvh;
    contain: content;
  }

  :global(.sideways) .grows {
    max-height: none;
  }
</style>
