<script lang="ts">
  import type { Editor } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { counted, whereKept } from "../lib/text";
  import Words from "../parts/Words.svelte";

  const { editor }: { editor: Editor } = $props();
  const app = useApp();

  const { status, goals, flaws, weakest } = $derived(editor.progress);
  const standing = $derived(
    status === "complete"
      ? "Proof complete"
      : [status === "flawed" && counted(flaws, "flaw"), goals > 0 && `${counted(goals, "goal")} left`]
          .filter(Boolean)
          .join(", "),
  );

  const kept = $derived(whereKept(app.saveStatus));
  // With a goal, the prompt stands beside it.
  const news = $derived(app.said ?? (editor.goal === null && status !== "complete" ? editor.prompt : null));
</script>

<div class="line">
  <p class="status">
    <strong class={status}>{standing}</strong>
    {#if weakest.length > 0}<span>uses {weakest.join(", ")}</span>{/if}
    {#if kept}<span class={app.saveStatus?.state}>{kept}</span>{/if}
  </p>
  {#if news}<p class="news"><Words text={news} /></p>{/if}
</div>

<style>
  .line {
    display: flex;
    flex-wrap: wrap;
    gap: 2px 28px;
    justify-content: space-between;
    min-height: 22px;
    padding: 0 10px 2px 2px;
    color: var(--muted);
    overflow-wrap: anywhere;
  }

  strong {
    color: var(--ink);
    font-weight: 650;
  }

  .status span::before {
    content: "·";
    margin: 0 8px 0 4px;
  }

  .complete {
    color: var(--goal);
  }

  .flawed,
  .failed {
    color: var(--warning);
    font-weight: 650;
  }

  .news {
    color: var(--ink);
  }
</style>
