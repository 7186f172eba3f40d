<!-- @component What can be done next. It never moves: a question or the verdict takes the moves' place. -->
<script lang="ts">
  import type { Editor } from "../lib/api";
  import Moves from "./Moves.svelte";
  import Question from "./Question.svelte";
  import Verdict from "./Verdict.svelte";

  let { editor, isTyping = $bindable() }: { editor: Editor; isTyping: boolean } = $props();
  const { question, goal, keypad } = $derived(editor);
  const task = $derived(question ? JSON.stringify([editor.heading.sequent.spoken, goal, question.prompt.spoken]) : "");
</script>

<section class={["tray", { keypad: question && isTyping }]} aria-label="Moves">
  {#if question}
    {#key task}<Question {question} {keypad} {task} bind:isTyping />{/key}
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
</style>
