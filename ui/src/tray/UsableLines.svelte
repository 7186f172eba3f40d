<!-- @component The lines that the goal may use. If not all fit, those nearest the goal, and a button for the rest. -->
<script lang="ts">
  import type { SheetRow } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { formulaOf, ownNumber } from "../lib/text";
  import Dialog from "../parts/Dialog.svelte";

  interface Props {
    rows: SheetRow[];
    /** Only their numbers show. */
    isBrief: boolean;
    /** There are axioms that are not among the rows. */
    hasFolded: boolean;
  }
  const { rows, isBrief, hasFolded }: Props = $props();
  const app = useApp();

  /** In px: a button with its gap, and the words before the buttons. */
  const [BRIEF, FULL, WORDS] = [48, 112, 104];

  let width = $state(0);
  let showsAll = $state(false);

  const usable = $derived(rows.filter((row) => row.usable));
  const room = $derived(Math.max(2, Math.floor(isBrief ? (width - WORDS) / BRIEF : width / FULL)));
  const shown = $derived(usable.length > room ? usable.slice(1 - room) : usable);
  const { answer, level } = $derived(app.coach);
  const hinted = $derived(answer?.type === "hint" && level > 1 ? answer.resource : null);

  function use(row: SheetRow) {
    showsAll = false;
    void app.send({ type: "tap", row: row.id });
  }
</script>

{#snippet line(row: SheetRow, isWhole: boolean)}
  <button class={["line math", { hinted: row.id === hinted }]} data-once onclick={() => use(row)}>
    <span class="number one-line" aria-hidden="true">{ownNumber(row.number)}</span>
    {#if isWhole}<span class="formula one-line" aria-hidden="true">{formulaOf(row)}</span>{/if}
    <span class="unseen" role="img" aria-label="Use {row.spoken}"></span>
  </button>
{/snippet}

<div class={["lines", { brief: isBrief, empty: usable.length === 0 && !hasFolded }]} bind:clientWidth={width}>
  {#if usable.length === 0 && hasFolded}
    <button class="button" data-once onclick={() => app.send({ type: "showAxioms", all: true })}>Use an axiom</button>
  {:else if usable.length === 0}
    <p>No line above can be used yet.</p>
  {:else if isBrief}
    <p><strong>Use a line</strong><br />Tap its number</p>
  {/if}
  {#if shown.length < usable.length}
    <button class="line rest" onclick={() => (showsAll = true)}>
      +{usable.length - shown.length}<span class="unseen"> more lines that you can use</span>
    </button>
  {/if}
  {#each shown as row, index (index)}{@render line(row, !isBrief)}{/each}
</div>
{#if showsAll}
  <Dialog title="Lines that you can use" onclose={() => (showsAll = false)}>
    <div class="stack all">
      {#each usable as row (row.id)}{@render line(row, true)}{/each}
    </div>
  </Dialog>
{/if}

<style>
  .lines {
    display: flex;
    flex: 1;
    gap: 4px;
    min-width: 0;
    padding: 6px;
    border-radius: var(--radius);
    background: var(--resource-wash);
    color: var(--resource);
  }

  .empty {
    background: none;
    color: var(--muted);
    box-shadow: inset 0 0 0 1px var(--hairline);
  }

  p {
    flex: 1;
    align-self: center;
    padding-left: 4px;
    font-size: 0.8125rem;
    line-height: 1.3;
    white-space: nowrap;
  }

  .empty p {
    padding-left: 7px;
  }

  strong,
  .empty p {
    font-size: 0.875rem;
  }

  .line {
    position: relative;
    display: flex;
    flex: 1 1 auto;
    gap: 10px;
    align-items: center;
    justify-content: center;
    padding: 0 8px;
    border: 1px solid var(--resource-edge);
    border-radius: 8px;
    background: var(--card);
    font-size: 1.25rem;
  }

  .button {
    flex: 1;
    color: var(--resource);
    font-weight: 600;
  }

  .brief .line,
  .rest {
    flex: none;
    width: var(--target);
    padding: 0;
  }

  .lines .rest {
    width: auto;
    padding: 0 4px;
    font-size: 0.8125rem;
    font-weight: 600;
  }

  .number {
    flex: none;
    max-width: min(100%, 5em);
    color: var(--resource);
  }

  .formula {
    color: var(--ink);
  }

  .all .line {
    justify-content: start;
  }

  .hinted {
    border: 2px solid var(--hint);
    background: var(--hint-wash);
  }
</style>
