<script lang="ts">
  import type { Editor } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import Toggle from "../parts/Toggle.svelte";
  import Words from "../parts/Words.svelte";
  import Model from "./Model.svelte";
  import Thinking from "./Thinking.svelte";

  const { editor }: { editor: Editor } = $props();
  const app = useApp();
  const { coach } = app;

  const STEPS = ["The strategy", "Goal and resource", "The move"];
  const answer = $derived(coach.answer);
  const isOpen = $derived(editor.progress.status !== "complete");
</script>

<div class="coach">
  <div class="stack">
    <Thinking />
    {#if answer?.type === "hint"}
      {#each answer.steps.slice(0, coach.level) as step, index (index)}
        <p><span class="label">{STEPS[index]}</span><br /><Words text={step} /></p>
      {/each}
      {#if coach.level < answer.steps.length}
        <button class="button primary" onclick={() => coach.hint(editor.goal)}>Tell me more</button>
      {:else}
        <button class="button primary" onclick={() => coach.follow()}>Make this move</button>
      {/if}
    {:else if answer}
      <p><Words text={answer.text} /></p>
      {#if answer.type === "deadEnd" && answer.undoTo !== null}
        {const step = $derived(answer.undoTo)}
        <button class="button primary" onclick={() => app.send({ type: "jump", step })}>Go back</button>
      {/if}
      {#if "needs" in answer && answer.needs && !editor.exercise}
        {const rule = $derived(answer.needs)}
        <button class="button outlined" onclick={() => app.send({ type: "setRules", rules: [rule], on: true })}>
          Switch <span class="math">{rule}</span> on
        </button>
      {/if}
    {:else if !isOpen}
      <p>The proof is complete.</p>
    {:else if !coach.isThinking}
      <button class="button primary" onclick={() => coach.hint(editor.goal)}>Give me a hint</button>
    {/if}
  </div>
  {#if answer?.type === "deadEnd"}<Model model={answer.model} />{/if}
  <div class="stack">
    <button class="button outlined" disabled={!isOpen} onclick={() => coach.ask({ type: "deadEnds" })}>
      Am I in a dead end?
    </button>
    <button class="button outlined" disabled={!isOpen} onclick={() => coach.finish()}>Finish it for me</button>
    <Toggle label="Point out dead ends as I go" on={coach.watches} onchange={(on: boolean) => (coach.watches = on)} />
    <p class="aside">The file records the steps that the coach helps with.</p>
  </div>
</div>

<style>
  .coach {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(240px, 1fr));
    gap: 20px 36px;
    align-items: start;
  }
</style>
