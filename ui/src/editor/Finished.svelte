<script lang="ts">
  import type { Editor } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { useView } from "../lib/view.svelte";
  import CommandButton from "../parts/CommandButton.svelte";
  import Icon from "../parts/Icon.svelte";

  const { editor }: { editor: Editor } = $props();
  const systems = $derived(editor.progress.weakest.join(" and in "));
  const app = useApp();
  const view = useView();
  const { exercise } = $derived(editor);

  function toExercises() {
    view.library = "exercises";
    void app.send({ type: "close" });
  }
</script>

<div class="finished">
  <div class="verdict">
    <span class="seal"><Icon name="check" /></span>
    <div>
      <h2 class="math">Proved{systems && ` in ${systems}`}.</h2>
      <p class="aside">Every line has been checked.</p>
    </div>
  </div>
  <div class="buttons">
    <CommandButton command="play" class="outlined">Play it back</CommandButton>
    {#if exercise?.next != null}
      {const next = $derived(exercise.next)}
      <button class="button primary" onclick={() => app.inSet({ type: "open", exercise: next })}>Next exercise</button>
    {:else if exercise}
      <button class="button primary" onclick={() => app.inSet({ type: "overview" })}>Back to the list</button>
    {:else if editor.guide}
      <button class="button primary" onclick={toExercises}>On to the exercises</button>
    {:else}
      <CommandButton command="new" class="outlined">New proof</CommandButton>
    {/if}
  </div>
</div>

<style>
  .finished {
    display: flex;
    flex-wrap: wrap;
    gap: 12px 24px;
    align-items: center;
    justify-content: space-between;
    max-width: var(--frame-width);
    margin-top: 14px;
    padding: 16px 8px 4px;
    border-top: 3px double var(--goal);
    animation: rule-off 600ms ease-out;
  }

  .verdict {
    display: flex;
    gap: 14px;
    align-items: center;
  }

  h2 {
    color: var(--goal);
    font-size: 1.75rem;
    line-height: 1.1;
  }

  .seal {
    padding: 10px;
    border-radius: 50%;
    background: var(--goal);
    color: var(--paper);
    font-size: 1.375rem;
    animation: stamp 900ms ease-out;
  }

  .seal :global(path) {
    stroke-width: 2.6;
    stroke-dasharray: 22;
    animation: draw 400ms 300ms ease-out backwards;
  }

  @keyframes rule-off {
    from {
      clip-path: inset(-20px 100% -20px -20px);
    }
    to {
      clip-path: inset(-20px);
    }
  }

  @keyframes stamp {
    0% {
      transform: scale(0.3);
    }
    35% {
      transform: scale(1.15);
      box-shadow: 0 0 0 0 var(--goal);
    }
    100% {
      box-shadow: 0 0 0 18px transparent;
    }
  }

  @keyframes draw {
    from {
      stroke-dashoffset: 22;
    }
  }
</style>
