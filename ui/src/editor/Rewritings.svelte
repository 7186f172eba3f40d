<!-- @component A line whose occurrences are tapped to have them replaced. Each shows at once what it would become. -->
<script lang="ts">
  import type { Rewriting } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { focusFirst } from "../lib/focus";
  import Words from "../parts/Words.svelte";

  const { rewritings }: { rewritings: Rewriting[] } = $props();
  const app = useApp();

  /** One move rewrites in one direction, so tapping in another starts afresh. */
  let chosen = $state.raw({ rewriting: 0, occurrences: [] as number[] });
  const chosenIn = (rewriting: number) => (chosen.rewriting === rewriting ? chosen.occurrences : []);

  function toggle(rewriting: number, occurrence: number) {
    const before = chosenIn(rewriting);
    const after = before.includes(occurrence) ? before.filter((each) => each !== occurrence) : [...before, occurrence];
    chosen = { rewriting, occurrences: after.sort((one, other) => one - other) };
  }
</script>

<div class="question stack" {@attach focusFirst}>
  {#each rewritings as { label, replacement, pieces }, rewriting (rewriting)}
    <div role="group" aria-label={label.spoken}>
      <p class="aside"><Words text={label} /></p>
      <div class="pieces math">
        {#each pieces as { text, occurrence }, index (index)}
          {#if occurrence === null}
            <span>{text}</span>
          {:else}
            {const isChosen = $derived(chosenIn(rewriting).includes(occurrence))}
            <button class="occurrence" aria-pressed={isChosen} onclick={() => toggle(rewriting, occurrence)}>
              <span aria-hidden="true">
                {#if isChosen}<s>{text}</s>{replacement}{:else}{text}{/if}
              </span><span class="unseen">Occurrence {occurrence + 1} of {text.normalize("NFKC")}</span>
            </button>
          {/if}
        {/each}
      </div>
    </div>
  {/each}
  <div class="buttons">
    <button
      class="button primary"
      disabled={chosen.occurrences.length === 0}
      onclick={() => app.send({ type: "rewrite", ...chosen })}
    >
      Rewrite
    </button>
  </div>
</div>

<style>
  .question {
    padding: 10px 12px;
    border: 1px solid var(--edge);
    border-radius: var(--radius);
    background: var(--card);
  }

  .pieces {
    font-size: 1.5rem;
    line-height: 50px;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  .occurrence {
    position: relative;
    margin: 0 2px;
    padding: 0 8px;
    border: 2px dashed var(--accent);
    line-height: 1.3;
    white-space: pre-wrap;
  }

  [aria-pressed="true"] {
    border-style: solid;
    background: var(--accent-wash);
    color: var(--accent);
  }

  s {
    margin-right: 0.4em;
    color: var(--muted);
    font-size: 0.7em;
  }
</style>
