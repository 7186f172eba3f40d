<!-- @component The proof as it is worked on: choosing lines by finger or key, zooming, and keeping the goal in view. -->
<script lang="ts">
  import { tick, untrack } from "svelte";
  import DeadEndMark from "../coach/DeadEndMark.svelte";
  import type { Editor, SheetRow } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { areKeysInUse, isFocusLost } from "../lib/focus";
  import { afterPaint } from "../lib/frames";
  import { pinch } from "../lib/gestures";
  import { isFree } from "../lib/keys";
  import { clamp } from "../lib/numbers";
  import { useView } from "../lib/view.svelte";
  import { watch } from "../lib/watch.svelte";
  import Icon from "../parts/Icon.svelte";
  import Note from "../parts/Note.svelte";
  import { roomInEm } from "../sheet/geometry";
  import Sheet from "../sheet/Sheet.svelte";
  import Dock from "../writing/Dock.svelte";
  import { Drafts } from "../writing/drafts";
  import StepForm from "../writing/StepForm.svelte";
  import AxiomFold from "./AxiomFold.svelte";
  import Finished from "./Finished.svelte";
  import Moves from "./Moves.svelte";
  import Question from "./Question.svelte";

  const { editor }: { editor: Editor } = $props();
  const app = useApp();
  const view = useView();

  /** In em: room for a short formula and its moves beside it. */
  const PAGE = { width: 31, height: 0 };

  let stage: HTMLElement | null;
  let width = $state(0);
  let windowWidth = $state(innerWidth);
  let goalIsInView = $state(true);

  // A row is 2 em high, so even the smallest of these makes a target of 44 px.
  const size = $derived(Math.round(view.zoom * (windowWidth < 700 ? 22 : windowWidth < 1600 ? 26 : 30)));
  const room = $derived(width > 0 ? roomInEm(width, size) : null);
  $effect(() => {
    if (room !== null) void app.redraw({ type: "resize", width: room });
  });

  // Each part is drawn again only if it has changed.
  const { sheet, goal, resource, question, writing, unusedAxioms, showsAllAxioms } = $derived(editor);
  const { coming, isTurned } = $derived(app.foresight);

  const drafts = new Drafts(app);
  const form = $derived(writing?.form);
  const draft = $derived(drafts.of(editor));
  $effect(() => draft && drafts.keep(editor, draft));

  const rows = $derived(sheet.rows);
  const has = (id: number | null | undefined) => rows.some((row) => row.id === id);
  /** Where things happen: at the goal, or else at the conclusion. */
  const centre = $derived(form?.row ?? goal ?? rows.at(-1)?.id ?? 0);
  const refusedAt = $derived(app.refusal ? (has(app.refusal.row) ? app.refusal.row : centre) : null);
  const isComplete = $derived(editor.progress.status === "complete");
  const deadEnd = $derived(app.coach.answer?.type === "deadEnd" ? app.coach.answer.goal : null);
  const annexed = $derived(new Set([goal, form?.row, refusedAt, deadEnd, isComplete ? centre : null]));
  const hasAnnex = (row: SheetRow) => annexed.has(row.id) || row.flaw !== null;

  /** Changes with all that the user does to the proof, but not when the same proof is laid out again. */
  const moment = $derived(
    [
      editor.step,
      editor.goal,
      editor.resource,
      editor.question?.prompt.spoken,
      editor.showsAllAxioms,
      form?.row,
    ].join(),
  );
  let cursor = $state<number>();
  let reveal = $state.raw({ rows: [] as number[] });

  watch(() => moment, followGoal);

  function followGoal() {
    const firstFlaw = editor.goal === null ? rows.find((row) => row.flaw)?.id : undefined;
    reveal = { rows: [editor.resource ?? centre, firstFlaw ?? centre] };
    // Moving the focus is slow, and only someone at the keys needs it before the move shows.
    if (areKeysInUse()) followWithFocus();
    else afterPaint(followWithFocus);
  }

  function followWithFocus() {
    if (isFocusLost() || !has(cursor) || rowInFocus() !== undefined) void focusRow(centre);
  }

  // The axioms have just been unfolded to be used, so they matter more than the goal.
  $effect(() => {
    if (showsAllAxioms) untrack(() => (reveal = { rows: [centre, rows[0]?.id ?? centre] }));
  });

  $effect(() => {
    if (app.refusal && refusedAt !== null) reveal = { rows: [refusedAt] };
  });

  $effect(() => {
    if (deadEnd !== null) reveal = { rows: [deadEnd] };
  });

  function rowInFocus(): number | undefined {
    const id = document.activeElement?.getAttribute("data-row");
    return id ? Number(id) : undefined;
  }

  async function focusRow(id: number, force = false) {
    cursor = id;
    await tick();
    if (!force && !isFocusLost() && rowInFocus() === undefined) return;
    // A text field that has gone leaves its caret, and Chromium would search the page for a place for it at every frame.
    getSelection()?.removeAllRanges();
    stage?.querySelector<HTMLElement>(`[data-row="${id}"]`)?.focus({ preventScroll: true });
  }

  function goTo(id: number) {
    reveal = { rows: [id] };
    void focusRow(id, true);
  }

  function press(row: SheetRow) {
    void app.foresight.look({ type: "tap", row: row.id });
  }

  function tap(row: SheetRow) {
    if (draft) return draft.cite(row.number);
    if (rowInFocus() === row.id) cursor = row.id;
    void app.send({ type: "tap", row: row.id });
  }

  // A mouse that has left what it pressed makes no click, and is not cancelled as a finger is.
  function onpointerup({ pointerType }: PointerEvent) {
    if (pointerType === "mouse") setTimeout(() => app.foresight.drop());
  }

  const STEPS: Partial<Record<string, number>> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -10,
    PageDown: 10,
    Home: -Infinity,
    End: Infinity,
  };

  function onkeydown(event: KeyboardEvent) {
    const isElsewhere = event.target instanceof Element && event.target.closest("aside, dialog");
    if (event.key === "Escape" && !event.defaultPrevented && !event.isComposing && !isElsewhere) {
      if (app.refusal && !editor.question) app.refusal = null;
      else void app.send({ type: "cancel" });
    }
    const step = STEPS[event.key];
    if (step === undefined || !isFree(event) || isElsewhere) return;
    event.preventDefault();
    const at = rows.findIndex((row) => row.id === (cursor ?? centre));
    goTo(rows[clamp(at + step, 0, rows.length - 1)]?.id ?? centre);
  }
</script>

<svelte:window
  bind:innerWidth={windowWidth}
  {onkeydown}
  {onpointerup}
  onpointercancel={() => app.foresight.drop()}
  onkeydowncapture={() => app.foresight.drop()}
/>

{#if unusedAxioms > 0}<AxiomFold count={unusedAxioms} unfolded={showsAllAxioms} />{/if}
<div class="stage" bind:this={stage} bind:clientWidth={width} {@attach pinch((factor) => view.zoomBy(factor))}>
  <Sheet
    {sheet}
    {size}
    least={PAGE}
    goal={form?.row ?? goal}
    {resource}
    cursor={has(cursor) ? cursor : centre}
    guided={writing ? null : editor.guide?.row}
    {coming}
    {isTurned}
    onpress={press}
    ontap={tap}
    {hasAnnex}
    covered={form?.row}
    {reveal}
    bind:goalIsInView
  >
    {#snippet annex(row: SheetRow)}
      {#if form && draft}
        {#if row.id === form.row}{#key draft}<StepForm {form} {draft} />{/key}{/if}
      {:else if (row.id === goal && !question) || row.id === coming?.goal}
        <Moves {row} editor={row.id === goal ? editor : null} coming={row.id === coming?.goal ? coming : null} />
      {/if}
      {#if row.id === deadEnd}<div class="below"><DeadEndMark /></div>{/if}
      {#if row.flaw}<div class="below"><Note message={row.flaw} urgent={false} /></div>{/if}
      {#if row.id === goal && question}
        {#key question.prompt.spoken}
          <div class="below"><Question {question} keypad={editor.keypad} /></div>
        {/key}
      {/if}
      {#if row.id === refusedAt && app.refusal}
        <div class="below"><Note message={app.refusal.message} ondismiss={() => (app.refusal = null)} /></div>
      {/if}
      {#if isComplete && row.id === centre}<Finished {editor} />{/if}
    {/snippet}
  </Sheet>
  {#if !goalIsInView}
    <button class="button to-goal" onclick={() => goTo(centre)}><Icon name="goal" />To the goal</button>
  {/if}
</div>
{#if writing}<Dock {editor} {writing} {draft} />{/if}

<style>
  .stage {
    position: relative;
    flex: 1;
  }

  .below {
    max-width: var(--frame-width);
    padding: 2px 8px 8px;
  }

  .to-goal {
    position: absolute;
    z-index: 2;
    right: 20px;
    bottom: 12px;
    border: 2px solid var(--goal);
    border-radius: 22px;
    background: var(--goal-wash);
    color: var(--goal);
    box-shadow: var(--shadow);
  }
</style>
