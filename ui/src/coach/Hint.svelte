<!-- @component What the coach says when it is asked, one step at a time. -->
<script lang="ts">
  import { mayHaveMovesMade } from "../editor/exercise";
  import Notice from "../editor/Notice.svelte";
  import type { Editor } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { onBack } from "../lib/back.svelte";
  import { borrowFocus } from "../lib/focus";
  import Icon from "../parts/Icon.svelte";
  import Words from "../parts/Words.svelte";
  import WayOut from "./WayOut.svelte";

  const { editor }: { editor: Editor } = $props();
  const { coach } = useApp();

  const { answer, level, failure } = $derived(coach);
  const text = $derived(answer?.type === "hint" ? answer.steps[level - 1] : (answer?.text ?? failure));

  onBack(() => coach.forget());
</script>

<Notice label="Coach" tone="hint">
  <p>
    {#if text}<Words {text} />{:else}The coach is thinking…{/if}
  </p>
  {#snippet actions()}
    <div class="under">
      {#if answer?.type === "hint"}
        {const isLast = $derived(level === answer.steps.length)}
        <span class="count">Hint {level} of {answer.steps.length}</span>
        <button
          class="button more"
          disabled={isLast && !mayHaveMovesMade(editor.exercise)}
          data-once
          onclick={() => (isLast ? coach.follow() : coach.hint(editor.goal))}
          {@attach borrowFocus}
        >
          {isLast ? "Make this move" : "Tell me more"}<Icon name="next" />
        </button>
      {:else if answer?.type === "unknown" || answer?.type === "goBack"}
        <WayOut {answer} isFixed={editor.exercise !== null} />
      {:else if coach.isThinking}
        <progress aria-label="The coach is thinking"></progress>
      {/if}
      <button
        class="button icon"
        aria-label={coach.isThinking ? "Cancel" : "Close the hint"}
        onclick={() => coach.forget()}
      >
        <Icon name="close" />
      </button>
    </div>
  {/snippet}
</Notice>

<style>
  .under {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: flex-end;
    color: var(--hint);
  }

  .count,
  progress {
    margin-right: auto;
    font-size: 0.875rem;
    accent-color: var(--hint);
  }

  .more {
    gap: 0;
    padding-right: 4px;
    font-weight: 650;
  }
</style>
