<!-- @component The proof as it is worked on: choosing lines by finger or key, zooming, and keeping the goal in view. -->
<script lang="ts">
  import { tick, untrack } from "svelte";
  import type { Editor, SheetRow } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { areKeysInUse, isFocusLost } from "../lib/focus";
  import { pinch } from "../lib/gestures";
  import { isFree } from "../lib/keys";
  import { clamp } from "../lib/numbers";
  import { isNarrow, isShort, isVast } from "../lib/sizes";
  import { plain } from "../lib/text";
  import { useView } from "../lib/view.svelte";
  import { watch } from "../lib/watch.svelte";
  import Icon from "../parts/Icon.svelte";
  import Note from "../parts/Note.svelte";
  import { roomInEm } from "../sheet/geometry";
  import Sheet from "../sheet/Sheet.svelte";
  import type { StepDraft } from "../writing/step.svelte";
  import StepForm from "../writing/StepForm.svelte";
  import Preamble from "./Preamble.svelte";
  import Remark from "./Remark.svelte";
  import Rewritings from "./Rewritings.svelte";

  interface Props {
    editor: Editor;
    /** The step that is being written. */
    draft: StepDraft | undefined;
    /** Whether an answer is being typed. */
    isTyping: boolean;
  }
  const { editor, draft, isTyping }: Props = $props();
  const app = useApp();
  const view = useView();

  /** In em. */
  const PAGE_WIDTH = 23;
  const STILL_TYPING = "You are typing an answer. Finish it, or tap Cancel, before you choose another line.";

  let stage: HTMLElement | null;
  let width = $state(0);
  let goalIsInView = $state(true);

  // A row is 2 em high, so even the smallest of these makes a target of 44 px.
  const size = $derived(Math.round(view.zoom * (isNarrow.current || isShort.current ? 22 : isVast.current ? 30 : 26)));
  const room = $derived(width > 0 ? roomInEm(width, size, editor.sheet) : null);
  $effect(() => {
    if (room !== null) void app.redraw({ type: "resize", width: room });
  });

  // Each part is drawn again only if it has changed.
  const { sheet, goal, resource, question, writing, showsAllAxioms } = $derived(editor);
  const form = $derived(writing?.form);

  const rows = $derived(sheet.rows);
  const has = (id: number | null | undefined) => rows.some((row) => row.id === id);
  /** Where things happen: at the goal, or else at the conclusion. */
  const centre = $derived(form?.row ?? goal ?? rows.at(-1)?.id ?? 0);
  const { answer, level } = $derived(app.coach);
  const deadEnd = $derived(answer?.type === "deadEnd" ? answer.goal : null);
  const hinted = $derived(answer?.type === "hint" && level > 1 ? answer.resource : null);
  const rewritings = $derived(question?.rewritings.length && !isTyping ? question.rewritings : null);
  const annexed = $derived(form?.row ?? (rewritings && goal));
  const hasAnnex = (row: SheetRow) => row.id === annexed || row.flaw !== null;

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
    // Moving the focus has the page laid out, so it waits for the frame's own layout unless keys may follow at once.
    if (areKeysInUse()) followWithFocus();
    else requestAnimationFrame(followWithFocus);
  }

  function followWithFocus() {
    if (isFocusLost() || !has(cursor) || rowInFocus() !== undefined) void focusRow(centre);
  }

  // The axioms have just been unfolded to be used, so they matter more than the goal.
  $effect(() => {
    if (showsAllAxioms) untrack(() => (reveal = { rows: [centre, rows[0]?.id ?? centre] }));
  });

  $effect(() => {
    const row = app.refusal?.row ?? hinted ?? deadEnd;
    if (row !== null) untrack(() => (reveal = { rows: [centre, row] }));
  });

  const tied = $derived(view.tied?.by === "sentence" ? view.tied.rows : []);
  watch(
    () => tied,
    () => tied.some(has) && (reveal = { rows: tied.filter(has).toReversed() }),
  );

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

  function tap(row: SheetRow) {
    if (draft) return draft.cite(row.number);
    if (isTyping) return void (app.refusal = { message: plain(STILL_TYPING), row: null });
    if (rowInFocus() === row.id) cursor = row.id;
    view.tied = { rows: [row.id], by: "line" };
    void app.send(row.id === resource && !question ? { type: "cancel" } : { type: "tap", row: row.id });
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

<svelte:window {onkeydown} />

<div class="stage" bind:this={stage} bind:clientWidth={width} {@attach pinch((factor) => view.zoomBy(factor))}>
  <Sheet
    {sheet}
    {size}
    least={PAGE_WIDTH}
    goal={form?.row ?? goal}
    {resource}
    cursor={has(cursor) ? cursor : centre}
    guided={writing ? null : editor.guide?.row}
    {hinted}
    {tied}
    {deadEnd}
    ontap={tap}
    {hasAnnex}
    covered={form?.row}
    {reveal}
    bind:goalIsInView
  >
    {#snippet above()}<Preamble {editor} />{/snippet}
    {#snippet annex(row: SheetRow)}
      {#if row.id === annexed}
        {#if form && draft}
          {#key draft}<StepForm {form} {draft} />{/key}
        {:else if rewritings}
          {#key rewritings}<div class="below"><Rewritings {rewritings} /></div>{/key}
        {/if}
      {/if}
      {#if row.flaw}<div class="below"><Note message={row.flaw} urgent={false} /></div>{/if}
    {/snippet}
    {#snippet below()}
      {#if app.said && !editor.guide && !form && deadEnd === null && !isShort.current}<Remark
          said={app.said}
          caption={editor.caption.text}
        />{/if}
    {/snippet}
  </Sheet>
  {#if !goalIsInView}
    <button class="button to-goal" data-covers onclick={() => goTo(centre)}><Icon name="goal" />To the goal</button>
  {/if}
</div>

<style>
  .stage {
    position: relative;
    flex: 1;
  }

  .below {
    max-width: var(--frame-width);
    padding: 2px 0 8px;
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
