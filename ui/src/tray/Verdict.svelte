<!-- @component No goal is left: whether the proof stands, and where to go next. -->
<script lang="ts">
  import { exerciseTitle, leadsHome, leaveEditor } from "../editor/exercise";
  import type { Editor, Level } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { objectionTo } from "../lib/text";
  import CommandButton from "../parts/CommandButton.svelte";
  import Icon from "../parts/Icon.svelte";
  import Words from "../parts/Words.svelte";

  const { editor }: { editor: Editor } = $props();
  const app = useApp();

  const INVITATIONS: Partial<Record<Level, { question: string; action: string }>> = {
    blanks: { question: "Ready to write some of the next proof yourself?", action: "Try Blanks" },
    all: { question: "Ready to write every line of the next proof?", action: "Try “I write”" },
  };

  const { exercise, guide, progress } = $derived(editor);
  const objection = $derived(objectionTo(editor));
  const isProved = $derived(progress.status === "complete" && !objection);
  const next = $derived(exercise?.next ?? null);
  const level = $derived(next === null ? null : exercise?.suggestedLevel);
  const invitation = $derived(level && INVITATIONS[level]);
  // A beginner has not been taught the names of systems.
  const systems = $derived(exercise?.inCourse || guide ? "" : progress.weakest.join(" and in "));

  async function goOn(exercise: number, level?: Level | null) {
    if (level) await app.send({ type: "setLevel", level });
    await app.inSet({ type: "open", exercise });
  }
</script>

<div class={["verdict", isProved ? "finished" : "wrong"]}>
  <div class="words">
    <span class="seal"><Icon name={isProved ? "check" : "warning"} /></span>
    <div>
      <h2 class="math">{isProved ? "Proved" : "Not proved"}</h2>
      <p class="aside">
        {#if objection}<Words text={objection} />
        {:else if !isProved}No goal is left, but a line is wrong. The note under it says why.
        {:else if invitation}{invitation.question}
        {:else if systems}Every line has been checked. It holds in {systems}.
        {:else}Every line has been checked.{/if}
      </p>
    </div>
  </div>
  <div class="ways">
    {#if !isProved}
      {#if editor.canUndo}<CommandButton command="undo" class="outlined">Undo the last step</CommandButton>{/if}
    {:else}
      {#if invitation && next !== null}
        <button class="button outlined" onclick={() => goOn(next, level)}>{invitation.action}</button>
      {:else}
        <CommandButton command="play" class="outlined">Play it back</CommandButton>
      {/if}
      {#if next !== null}
        <button class="button primary" onclick={() => goOn(next)}>
          <span class="one-line">Next: {exerciseTitle(exercise?.nextName ?? "")}</span>
        </button>
      {:else}
        <button class="button primary" onclick={() => leaveEditor(app, exercise)}>
          {!leadsHome(app, exercise) ? "Back to the list" : guide || exercise ? "On to the course" : "Done"}
        </button>
      {/if}
    {/if}
  </div>
</div>

<style>
  .verdict {
    --tone: var(--goal);
    display: grid;
    grid-template: 1fr auto / minmax(0, 1fr);
    gap: 6px;
    max-width: 36rem;
    min-height: 100%;
    margin: 0 auto;
  }

  .wrong {
    --tone: var(--wrong);
  }

  .words {
    display: flex;
    gap: 12px;
    align-items: center;
  }

  h2 {
    color: var(--tone);
    font-size: 1.625rem;
    line-height: 1.1;
  }

  p {
    line-height: 1.25;
    overflow-wrap: anywhere;
  }

  .ways {
    display: flex;
    gap: 8px;
  }

  .primary {
    flex: 1;
    min-width: 0;
  }

  .seal {
    padding: 10px;
    border-radius: 50%;
    background: var(--tone);
    color: var(--paper);
    font-size: 1.25rem;
  }

  .finished .seal {
    animation: stamp 500ms ease-out;
  }

  .seal :global(path) {
    stroke-width: 2.4;
  }

  @keyframes stamp {
    0% {
      transform: scale(0.3);
    }
    60% {
      transform: scale(1.15);
    }
  }
</style>
