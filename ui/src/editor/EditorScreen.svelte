<script lang="ts">
  import { onDestroy } from "svelte";
  import ExerciseBar from "../class/ExerciseBar.svelte";
  import Guide from "../class/Guide.svelte";
  import type { Editor } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { useView } from "../lib/view.svelte";
  import { watch } from "../lib/watch.svelte";
  import SidePanel from "../panels/SidePanel.svelte";
  import CommandButton from "../parts/CommandButton.svelte";
  import Icon from "../parts/Icon.svelte";
  import ReadingWarnings from "../parts/ReadingWarnings.svelte";
  import TopBar from "../parts/TopBar.svelte";
  import LevelSwitch from "../writing/LevelSwitch.svelte";
  import FileMenu from "./FileMenu.svelte";
  import StatusLine from "./StatusLine.svelte";
  import Timeline from "./Timeline.svelte";
  import Workspace from "./Workspace.svelte";

  const { editor }: { editor: Editor } = $props();
  const app = useApp();
  const view = useView();

  // Each part is drawn again only if it has changed.
  const { heading, warnings, exercise, guide, writing, timeline, step, level, canUndo, canRedo } = $derived(editor);

  const hasCoach = $derived(exercise?.coach ?? true);
  const panel = $derived(view.panel === "coach" && !hasCoach ? null : view.panel);

  // What the coach said was about the proof as it stood.
  watch(
    () => [step, app.coach.watches],
    () => {
      app.coach.forget();
      if (hasCoach && app.coach.watches && editor.progress.status === "open")
        void app.coach.ask({ type: "deadEnds" }, true);
    },
  );
  onDestroy(() => app.coach.forget());
</script>

<TopBar
  {heading}
  back={exercise ? "Exercises" : "Proofs"}
  onback={() => (exercise ? app.inSet({ type: "overview" }) : app.send({ type: "close" }))}
>
  <CommandButton command="undo" aria-disabled={!canUndo}>Undo</CommandButton>
  <CommandButton command="redo" aria-disabled={!canRedo}>Redo</CommandButton>
  {#if hasCoach}<CommandButton command="hint" aria-expanded={view.panel === "coach"}>Hint</CommandButton>{/if}
  <CommandButton command="play">Play</CommandButton>
  <CommandButton command="export">Export</CommandButton>
  <FileMenu />
  <CommandButton command="rules" aria-expanded={view.panel === "rules"}>Rules</CommandButton>
  <CommandButton command="settings" class="icon" aria-label="Settings" aria-expanded={view.panel === "settings"}>
    <Icon name="settings" />
  </CommandButton>
  <CommandButton command="help" class="icon" aria-label="Help"><Icon name="help" /></CommandButton>
</TopBar>
<div class="body">
  <main>
    {#if exercise}<ExerciseBar {exercise} sequent={heading.sequent} />{/if}
    <ReadingWarnings {warnings} />
    {#if guide && !writing}<Guide {guide} />{/if}
    <Workspace {editor} />
    <!-- The keys for writing a step need its room. -->
    <div class="foot" hidden={Boolean(writing?.form)}>
      <StatusLine {editor} />
      <div class="history">
        <Timeline {timeline} current={step} />
        <LevelSwitch {level} />
        <button class="button" aria-expanded={view.panel === "captions"} onclick={() => view.togglePanel("captions")}>
          Caption
        </button>
      </div>
    </div>
  </main>
  {#if panel}<SidePanel {panel} {editor} />{/if}
</div>

<style>
  .body,
  main {
    display: flex;
    flex: 1;
    min-width: 0;
    min-height: 0;
  }

  main {
    flex-direction: column;
  }

  .foot {
    contain: content;
    padding: 10px 10px 6px 20px;
    border-top: 1px solid var(--hairline);
  }

  .history {
    display: flex;
    gap: 16px;
    align-items: center;
  }

  @media (orientation: portrait) {
    .body {
      flex-direction: column;
    }
  }
</style>
