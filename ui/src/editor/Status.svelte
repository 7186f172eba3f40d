<!-- @component How far the proof has come, and where it is kept. -->
<script lang="ts">
  import type { Editor } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { objectionTo, whereKept } from "../lib/text";

  const { editor }: { editor: Editor } = $props();
  const app = useApp();

  const { status, goals, flaws, weakest } = $derived(editor.progress);
  const isObjectedTo = $derived(objectionTo(editor) !== null);
  const standing = $derived.by(() => {
    if (status === "complete") return isObjectedTo ? "Does not count" : "Proof complete";
    if (status === "flawed") return flaws === 1 ? "1 wrong line" : `${flaws} wrong lines`;
    return goals === 1 ? "1 goal left" : `${goals} goals left`;
  });
  // A beginner has not been taught the names of systems.
  const systems = $derived(editor.exercise?.inCourse || editor.guide ? "" : weakest.join(", "));
  const kept = $derived(app.saveStatus?.state === "failed" ? "" : whereKept(app.saveStatus));
</script>

<p class="status aside">
  {#if kept}<span class="one-line">{kept}</span>{/if}
  {#if systems}<span class="one-line">Uses {systems}</span>{/if}
  <strong class={isObjectedTo ? "flawed" : status}>{standing}</strong>
</p>

<style>
  .status {
    display: flex;
    flex: none;
    gap: 14px;
    justify-content: flex-end;
    width: 45%;
    max-width: 28rem;
  }

  strong {
    flex: none;
    color: var(--ink);
    font-weight: 650;
  }

  .complete {
    color: var(--goal);
  }

  .flawed {
    color: var(--wrong);
  }

  @media (width < 700px) or (height < 500px) {
    .status {
      width: 6.25rem;
    }

    span {
      display: none;
    }
  }
</style>
