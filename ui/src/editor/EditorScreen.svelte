<script lang="ts">
  import { onDestroy } from "svelte";
  import DeadEnd from "../coach/DeadEnd.svelte";
  import Hint from "../coach/Hint.svelte";
  import type { Editor } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { onBack } from "../lib/back.svelte";
  import { quickTaps } from "../lib/gestures";
  import { isShort } from "../lib/sizes";
  import { whereKept } from "../lib/text";
  import { useView } from "../lib/view.svelte";
  import { watch } from "../lib/watch.svelte";
  import English from "../mathematics/English.svelte";
  import EditorDialogs from "../panels/EditorDialogs.svelte";
  import SidePanel from "../panels/SidePanel.svelte";
  import Timeline from "../timeline/Timeline.svelte";
  import Tray from "../tray/Tray.svelte";
  import Dock from "../writing/Dock.svelte";
  import { Drafts } from "../writing/drafts";
  import Guide from "./Guide.svelte";
  import Header from "./Header.svelte";
  import { returnMidway } from "./midway.svelte";
  import Proof from "./Proof.svelte";
  import Refusal from "./Refusal.svelte";
  import Remark from "./Remark.svelte";
  import Status from "./Status.svelte";

  const { editor }: { editor: Editor } = $props();
  const app = useApp();
  const view = useView();
  const { coach } = app;

  // Each part is drawn again only if it has changed.
  const { exercise, guide, writing, question, timeline, step, goal } = $derived(editor);
  const { settings, heading, caption, playsAbandoned } = $derived(editor);

  const drafts = new Drafts(app);
  const form = $derived(writing?.form);
  const draft = $derived(drafts.of(editor));
  $effect(() => draft && drafts.keep(editor, draft));
  returnMidway(() => editor);

  onBack(
    () => app.send({ type: "cancel" }),
    () => Boolean(question ?? form),
  );

  // What the coach said was about the proof as it stood.
  const looksForDeadEnds = $derived(coach.pointsOutDeadEndsIn(editor));
  watch(
    () => [step, looksForDeadEnds],
    () => {
      coach.forget();
      if (looksForDeadEnds && editor.progress.status === "open") void coach.ask({ type: "deadEnds" }, true);
    },
  );
  watch(
    () => goal,
    () => coach.isHinting && coach.forget(),
  );
  watch(
    () => [settings, heading, caption, playsAbandoned],
    () => void coach.askAgain(),
  );
  onDestroy(() => coach.forget());

  // Some questions are answered on the lines, and a hint points to them.
  const needsLines = $derived(
    coach.isHinting || (question !== null && (question.wantsLine || question.rewritings.length > 0)),
  );
  const isInWords = $derived(editor.level === "words" && !view.showsLines && !needsLines);
  watch(
    () => step,
    () => (view.tied = null),
  );

  const deadEnd = $derived(coach.answer?.type === "deadEnd" ? coach.answer : null);
  /** A keypad needs the room of all that stands between it and the proof. */
  let isTyping = $state(false);
  const hasKeypad = $derived(Boolean(form) || (isTyping && question !== null));
  const notice = $derived(app.refusal ? "refusal" : coach.isSpeaking ? "hint" : guide && !writing ? "guide" : null);
  const isNoticeAside = $derived(isShort.current && !hasKeypad);
  // A hint makes way for a keypad, and she may ask for it again.
  watch(
    () => hasKeypad,
    () => hasKeypad && coach.isSpeaking && coach.forget(),
  );
</script>

{#snippet notices()}
  {#if app.refusal}
    <Refusal message={app.refusal.message} />
  {:else if notice === "hint"}
    <Hint {editor} />
  {:else if notice === "guide" && guide}
    <Guide {guide} />
  {/if}
{/snippet}

<svelte:body {@attach quickTaps("[data-once], .app :is(.icon, .hint)")} />

<Header {editor} />
<main class={{ sideways: isShort.current }}>
  <div class="body">
    <div class="column">
      {#if app.saveStatus?.state === "failed"}<p class="unsaved" role="alert">{whereKept(app.saveStatus)}</p>{/if}
      {#if editor.level === "words"}
        <div class="buttons telling" role="group" aria-label="How the proof is shown">
          <button class="button outlined" aria-pressed={isInWords} onclick={() => (view.showsLines = false)}>
            English
          </button>
          <button class="button outlined" aria-pressed={!isInWords} onclick={() => (view.showsLines = true)}>
            Lines
          </button>
        </div>{/if}
      {#if isInWords}<English {editor} isMain />{:else}<Proof
          {editor}
          {draft}
          isTyping={isTyping && question !== null}
        />{/if}
      {#if !isNoticeAside}{@render notices()}{/if}
      <div class="strip" hidden={!isNoticeAside && (hasKeypad || notice !== null)}>
        <Timeline {timeline} current={step} />
        <Status {editor} />
      </div>
    </div>
    {#if view.panel}<SidePanel {editor} />{/if}
  </div>
  <div class="foot">
    {#if isNoticeAside}
      {#if app.said && !notice && !writing}<Remark said={app.said} caption={caption.text} />{/if}
      {@render notices()}
    {/if}
    {#if deadEnd && !form && !question}
      <DeadEnd {deadEnd} isFixed={exercise !== null} />
    {:else if writing}
      <Dock {editor} {writing} {draft} />
    {:else}
      <Tray {editor} bind:isTyping />
    {/if}
  </div>
</main>
<EditorDialogs {editor} />

<style>
  main,
  .body,
  .column {
    display: flex;
    flex: 1;
    min-width: 0;
    min-height: 0;
  }

  main,
  .column,
  .foot {
    flex-direction: column;
  }

  .body {
    position: relative;
  }

  .telling {
    align-self: center;
    margin-top: 4px;
  }

  .unsaved {
    padding: 4px 14px;
    background: var(--wrong-wash);
    color: var(--wrong);
    font-size: 0.8125rem;
    font-weight: 600;
    overflow-wrap: anywhere;
  }

  .strip:not([hidden]) {
    display: flex;
    flex: none;
    gap: 8px;
    align-items: center;
    height: var(--target);
    padding: 0 12px 0 4px;
    contain: strict;
  }

  .foot {
    display: flex;
    flex: none;
    max-height: calc(65dvh - var(--header));
  }

  .sideways {
    flex-direction: row;
  }

  .sideways .foot {
    justify-content: flex-end;
    width: 320px;
    max-height: none;
    border-left: 1px solid var(--hairline);
    background: var(--panel);
  }
</style>
