<!-- @component Typing in a whole proof, with each line checked as it is written. -->
<script lang="ts">
  import { onMount, tick } from "svelte";
  import { useApp } from "../lib/app.svelte";
  import { modal } from "../lib/modal";
  import { titleOf } from "../lib/text";
  import { useView } from "../lib/view.svelte";
  import { watch } from "../lib/watch.svelte";
  import Icon, { type IconName } from "../parts/Icon.svelte";
  import Note from "../parts/Note.svelte";
  import Words from "../parts/Words.svelte";
  import { isEmpty, paperDrafts } from "./paper-drafts.svelte";
  import { Paper } from "./paper.svelte";
  import Hand from "../room/Hand.svelte";
  import PaperRow from "./PaperRow.svelte";
  import { enter, Pen } from "./pen.svelte";
  import PenDock from "./PenDock.svelte";

  const app = useApp();
  const view = useView();
  const id = $props.id();

  const editor = app.screen?.type === "editor" ? app.screen : undefined;
  /** The sequent of the exercise that the proof is to answer, if any. */
  const exercise = editor?.exercise ? editor.heading.sequent : undefined;
  const key = paperDrafts.keyOf(editor?.exercise?.key);
  const title = exercise?.spans.map(({ text }) => text).join("") ?? "";
  const paper = new Paper(app, key, title, editor?.palette.system ?? app.systemOr(view.system)?.name ?? "");
  const pen = new Pen(() => void then(() => paper.addLine()));

  const isInBook = $derived(exercise ? Boolean(editor?.textbook) : app.systemOr(paper.system)?.textbook);

  let dialog: HTMLDialogElement;
  const deepest = $derived(paper.lines.reduce((most, { depth }) => Math.max(most, depth), 0));

  onMount(() => void goToLine());

  watch(
    () => paper.content(),
    () => void paper.changed(),
  );

  // The keypad comes with the first verdict, and each message takes room from the lines.
  const keepCellInView = () => pen.cell?.scrollIntoView({ block: "nearest" });
  watch(() => paper.check, keepCellInView);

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

  async function open() {
    await paper.open();
    if (paper.failure) return;
    if (exercise) {
      // The exercise keeps the lines, so the page is left blank for the next.
      paper.remove(0, paper.lines.length);
      await paper.changed();
    } else if (editor) app.opened += 1;
    onclose();
  }

  const onclose = () => (view.dialog = null);
  const removeLine = () => void then(() => paper.remove(paper.at, 1));
  const keepCaret = (event: MouseEvent) => event.preventDefault();
</script>

<svelte:window onresize={keepCellInView} onstorage={(event: StorageEvent) => event.key === key && paper.load()} />

{#snippet tool(icon: IconName, face: string, label: string, onclick: () => void)}
  <button class="button outlined tool" aria-label={label} onmousedown={keepCaret} {onclick}>
    <Icon name={icon} />{face}
  </button>
{/snippet}

<dialog class="screen-wide" bind:this={dialog} aria-labelledby={id} {onclose} {onpaste} {onkeydown} {@attach modal}>
  <div class="top">
    <button class="button icon" aria-label="Back" onclick={() => dialog.close()}><Icon name="back" /></button>
    <h2 {id} class="one-line">From paper</h2>
    <Hand />
    <button class="button primary" onclick={open}>{exercise ? "Use as my answer" : "Open as a proof"}</button>
  </div>
  <div class="body">
    <div class="sheet">
      <section class="page" aria-label="Proof">
        <div class="terms">
          {#if exercise}
            <p><Words text={exercise} /></p>
          {:else}
            <label>
              <span class="label">Logic</span>
              <select class="entry" bind:value={paper.system}>
                {#each app.systems as system (system.name)}<option value={system.name}>{titleOf(system)}</option>{/each}
              </select>
            </label>
          {/if}
          <button class="button" onclick={() => then(() => paper.remove(0, paper.lines.length))}>Clear</button>
        </div>
        <ol data-cells style:--deepest={Math.min(deepest, 12)}>
          {#each paper.lines as line, at (line)}<PaperRow {paper} {line} {at} {pen} />{/each}
        </ol>
        {#if paper.lines.length < 3 && isInBook}
          <p class="help">
            Copy your proof a line at a time, or paste it whole. Write each reason as your textbook does.
          </p>
        {:else if paper.lines.length < 3}
          <p class="help">
            Copy your proof a line at a time, or paste it whole. The reason for a line is <b>Prem</b>, <b>Ass</b>, or
            the lines used and the rule, as in <b>1, 2, →E</b> or <b>3–5, →I</b>.
          </p>
        {/if}
      </section>
      <div class="foot">
        {#if paper.failure}<Note message={paper.failure} ondismiss={() => (paper.failure = null)} />{/if}
        <p class="summary {paper.check?.status}" role="status">
          {#if paper.check}<Words text={paper.check.summary} />{/if}
        </p>
        {#if paper.removals.length > 0}
          <button class="button" onclick={() => then(() => paper.putBack())}><Icon name="undo" />Put back</button>
        {/if}
      </div>
    </div>
    <PenDock {pen} formulas={paper.check?.formulaKeypad} reasons={paper.check?.reasonKeypad}>
      {@render tool("plus", "Line", "Add a Line", () => void then(() => paper.addLine()))}
      {@render tool("next", "Into", "Into a subproof", () => paper.indent(1))}
      {@render tool("back", "Out", "Out of a subproof", () => paper.indent(-1))}
      {@render tool("close", "Remove", "Remove line", removeLine)}
    </PenDock>
  </div>
</dialog>

<style>
  .body,
  .sheet {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }

  .top,
  .terms,
  label {
    display: flex;
    gap: 8px;
    align-items: center;
  }

  .top {
    gap: 4px;
    padding: 4px 8px 4px 4px;
    border-bottom: 1px solid var(--hairline);
  }

  h2 {
    flex: 1;
    font-size: 1rem;
    font-weight: 650;
  }

  .page {
    position: relative;
    flex: 1;
    padding: 6px max(4px, 50% - 36rem);
    overflow-y: auto;
  }

  .terms {
    justify-content: space-between;
    padding: 0 0 6px 10px;
  }

  .terms p {
    --math-size: 1.375rem;
    min-width: 0;
    line-height: 1.8;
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

  ol {
    container-type: inline-size;
  }

  .help {
    padding: 12px 10px;
    color: var(--muted);
  }

  b {
    white-space: nowrap;
  }

  .foot {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    padding: 0 max(12px, 50% - 36rem);
    border-top: 1px solid var(--hairline);
  }

  .summary {
    display: -webkit-box;
    flex: 1 1 10rem;
    margin: 6px 0;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
  }

  .complete {
    color: var(--goal);
    font-weight: 600;
  }

  .tool {
    flex: 1 1 auto;
    gap: 2px;
    max-width: 9rem;
    padding: 0 8px 0 4px;
  }

  @media (height < 500px) and (width >= 600px) {
    /* The keypad is a column, seven keys across. */
    .body {
      display: grid;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr) 348px;
    }
  }
</style>
