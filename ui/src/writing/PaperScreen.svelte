<!-- @component Typing in a whole proof, with each line checked as it is written. -->
<script lang="ts">
  import { onMount, tick, untrack } from "svelte";
  import type { Text } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { useView } from "../lib/view.svelte";
  import { watch } from "../lib/watch.svelte";
  import Icon from "../parts/Icon.svelte";
  import Note from "../parts/Note.svelte";
  import Words from "../parts/Words.svelte";
  import { isEmpty } from "./paper-drafts.svelte";
  import { Paper } from "./paper.svelte";
  import PaperRow from "./PaperRow.svelte";
  import { enter, Pen } from "./pen.svelte";
  import PenKeypad from "./PenKeypad.svelte";

  const { exercise, key, onclose }: { exercise: Text | undefined; key: string; onclose: () => void } = $props();
  const app = useApp();
  const id = $props.id();
  const paper = untrack(
    () => new Paper(app, key, exercise?.spans.map(({ text }) => text).join("") ?? "", useView().system),
  );
  const pen = new Pen(() => void then(() => paper.addLine()));

  let dialog: HTMLDialogElement;
  const deepest = $derived(paper.lines.reduce((most, { depth }) => Math.max(most, depth), 0));

  onMount(() => {
    dialog.showModal();
    void goToLine();
  });

  watch(
    () => paper.content(),
    () => void paper.changed(),
  );

  // The keypad comes with the first verdict, and takes room from the lines.
  const hasKeypad = $derived(paper.check !== null);
  watch(
    () => hasKeypad,
    () => pen.cell?.scrollIntoView({ block: "nearest" }),
  );

  async function goToLine() {
    const { at } = paper;
    await tick();
    enter(dialog.querySelector<HTMLElement>(`[data-line="${at}"] .formula`));
  }

  /** Changes the lines, and goes to the one that is then being written. */
  async function then(change: () => unknown) {
    await change();
    await goToLine();
  }

  function onpaste(event: ClipboardEvent) {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!/[\n\r]/.test(text.trim())) return;
    event.preventDefault();
    void then(() => paper.paste(text));
  }

  /** At the start of a formula, | goes into a subproof and Backspace comes out, as if the bars were typed. */
  function onkeydown(event: KeyboardEvent) {
    const { cell, kind } = pen;
    const line = paper.lines[paper.at];
    if (event.target !== cell || !cell || !line || event.isComposing) return;
    const isAtStart = kind === "formula" && cell.selectionEnd === 0;
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (step) enter(dialog.querySelector<HTMLElement>(`[data-line="${paper.at + step}"] input.${kind}`));
    else if (isAtStart && event.key === "|") paper.indent(1);
    else if (isAtStart && event.key === "Backspace" && line.depth > 0) paper.indent(-1);
    else if (isAtStart && event.key === "Backspace" && isEmpty(line) && !event.repeat) removeLine();
    else return;
    event.preventDefault();
  }

  /** An exercise keeps the lines, so the page is left blank for the next. */
  async function open() {
    await paper.open();
    if (!exercise || paper.failure) return;
    paper.remove(0, paper.lines.length);
    await paper.changed();
    dialog.close();
  }

  const removeLine = () => void then(() => paper.remove(paper.at, 1));
  const keepCaret = (event: MouseEvent) => event.preventDefault();
</script>

<svelte:window onstorage={(event: StorageEvent) => event.key === key && paper.load()} />

<dialog bind:this={dialog} aria-labelledby={id} {onclose} {onpaste} {onkeydown}>
  <div class="top">
    <button class="button back" onclick={() => dialog.close()}><Icon name="back" />Back</button>
    {#if exercise}
      <h2 {id} class="one-line"><Words text={exercise} /></h2>
    {:else}
      <h2 {id} class="math one-line">A proof from paper</h2>
      <select class="entry" aria-label="System" bind:value={paper.system}>
        {#each app.systems as { name } (name)}<option>{name}</option>{/each}
      </select>
    {/if}
    <button class="button" onclick={() => then(() => paper.remove(0, paper.lines.length))}>Clear</button>
    <button class="button primary" onclick={open}>{exercise ? "Use as my answer" : "Open as a proof"}</button>
  </div>
  <div class="page">
    <ol data-cells style:--bars="{Math.min(deepest, 12) * 14 + 6}px">
      {#each paper.lines as line, at (line)}<PaperRow {paper} {line} {at} {pen} />{/each}
    </ol>
    {#if paper.lines.length < 3}
      <p class="aside help">
        Copy your proof a line at a time, or paste it whole. A justification is <b>Prem</b>, <b>Ass</b>, or the lines
        used and the rule, as in <b>1, 2, →E</b> or <b>3–5, →I</b>.
      </p>
    {/if}
  </div>
  <div class="dock">
    {#if paper.failure}<Note message={paper.failure} ondismiss={() => (paper.failure = null)} />{/if}
    <div class="tools">
      <button class="button outlined" onmousedown={keepCaret} onclick={() => then(() => paper.addLine())}>
        <Icon name="plus" /><span class="unseen">Add a </span>Line
      </button>
      <button
        class="button outlined"
        aria-label="Into a subproof"
        onmousedown={keepCaret}
        onclick={() => paper.indent(1)}
      >
        Into<Icon name="next" />
      </button>
      <button
        class="button outlined"
        aria-label="Out of a subproof"
        onmousedown={keepCaret}
        onclick={() => paper.indent(-1)}
      >
        <Icon name="back" />Out
      </button>
      <button class="button" onmousedown={keepCaret} onclick={removeLine}>Remove line</button>
      {#if paper.removals.length > 0}
        <button class="button" onclick={() => then(() => paper.putBack())}>Put back</button>
      {/if}
      <p class="summary {paper.check?.status}" role="status">
        {#if paper.check}<Words text={paper.check.summary} />{/if}
      </p>
    </div>
    {#if paper.check}<PenKeypad {pen} formulas={paper.check.formulaKeypad} reasons={paper.check.reasonKeypad} />{/if}
  </div>
</dialog>

<style>
  dialog {
    width: 100%;
    max-width: none;
    height: 100%;
    max-height: none;
    padding: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom) env(safe-area-inset-left);
    border: 0;
    background: var(--paper);
    color: inherit;
  }

  dialog[open] {
    display: flex;
    flex-direction: column;
  }

  .top {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 8px;
    align-items: center;
    padding: 7px 10px;
    border-bottom: 1px solid var(--hairline);
  }

  .back {
    gap: 0;
    padding-left: 6px;
  }

  h2 {
    flex: 1 1 6rem;
    font-size: 1.375rem;
  }

  select {
    width: auto;
    max-width: 10rem;
    padding-right: 30px;
    appearance: none;
    background:
      linear-gradient(45deg, transparent 50%, currentColor 50%) right 17px center / 5px 5px no-repeat,
      linear-gradient(-45deg, transparent 50%, currentColor 50%) right 12px center / 5px 5px no-repeat,
      var(--card);
    color: inherit;
    font: inherit;
  }

  .page,
  .dock {
    padding-inline: max(12px, 50% - 36rem);
    overflow-y: auto;
  }

  .page {
    flex: 1;
    padding-block: 14px;
  }

  .help {
    padding: 14px 28px;
    font-size: 0.9375rem;
  }

  .tools {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    align-items: center;
  }

  .summary {
    flex: 1 1 16rem;
    max-height: 4.2em;
    padding-left: 12px;
    overflow: hidden;
    text-align: right;
  }

  .complete {
    color: var(--goal);
    font-weight: 600;
  }
</style>
