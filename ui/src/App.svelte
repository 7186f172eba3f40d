<script lang="ts">
  import { onMount, untrack } from "svelte";
  import AnswerScreen from "./answers/AnswerScreen.svelte";
  import SetScreen from "./class/SetScreen.svelte";
  import Demonstrations from "./course/Demonstrations.svelte";
  import Lessons from "./course/Lessons.svelte";
  import EditorScreen from "./editor/EditorScreen.svelte";
  import ExportDialog from "./export/ExportDialog.svelte";
  import type { Place } from "./lib/api";
  import { App, provideApp } from "./lib/app.svelte";
  import { goBack, levelCount } from "./lib/back.svelte";
  import { run } from "./lib/commands";
  import { closeDialogs, isDialogOpen } from "./lib/dialogs.svelte";
  import { setKeysInUse } from "./lib/focus";
  import { ignoreDoubleTaps } from "./lib/gestures";
  import { commandFor } from "./lib/keys";
  import { keepPlace, lastPlace } from "./lib/place";
  import type { Command, Platform } from "./lib/platform";
  import { provideView, View } from "./lib/view.svelte";
  import Failure from "./parts/Failure.svelte";
  import Help from "./parts/Help.svelte";
  import LinkDialog from "./parts/LinkDialog.svelte";
  import PlayerScreen from "./player/PlayerScreen.svelte";
  import Board from "./room/Board.svelte";
  import SeatBar from "./room/SeatBar.svelte";
  import { provideTutor, Tutor } from "./room/tutor.svelte";
  import TutorBar from "./room/TutorBar.svelte";
  import Home from "./start/Home.svelte";
  import PaperScreen from "./writing/PaperScreen.svelte";

  const { platform }: { platform: Platform } = $props();
  const app = provideApp(new App(untrack(() => platform)));
  const view = provideView(new View(lastPlace("page", app.platform)));
  $effect(() => view.keep());
  const tutor = provideTutor(app.platform.room ? new Tutor(app.platform.room, app, view) : null);
  const hasScreen = $derived(app.screen !== null);
  $effect(() => {
    if (hasScreen) platform.setLevels?.(levelCount());
  });

  onMount(() => {
    const stop = platform.listen((event) => {
      if (event.type === "keeping") app.saveStatus = event.keeping;
      else if (event.type === "place") moved(event.place);
      else if (event.type === "changed") void app.refresh(event.message);
      else if (event.type === "arrived") void arrive();
      else if (event.type === "back") goBack(event.leave);
      else if (event.command === "fullScreen" || !isDialogOpen()) obey(event.command);
    });
    void app.launch();
    void tutor?.find();
    return stop;
  });

  /** The board hides her work, which a shortcut must not change unseen. */
  function obey(command: Command) {
    if (!tutor?.isAtBoard || command === "fullScreen" || command === "help") run(command, app, view);
  }

  function moved(place: Place) {
    keepPlace("backend", place);
    app.level = place.level;
  }

  function arrive() {
    // A dialog would be about the work that is being left, and would hide a failure.
    closeDialogs();
    if (tutor) tutor.isAtBoard = false;
    return app.enter(platform.launch());
  }

  function onkeydown(event: KeyboardEvent) {
    const command = commandFor(event);
    if (!command) return;
    event.preventDefault();
    obey(command);
  }

  /** The marks show pasting into an answer. A caption or a title is no part of that. */
  function notePaste() {
    const isAnswering = app.screen?.type === "answer" || (app.screen?.type === "editor" && app.screen.exercise);
    if (isAnswering && [null, "paper"].includes(view.dialog)) void app.guard(platform.request({ type: "notePaste" }));
  }

  /** Screens hear keys on the window, so those pressed in a dialog end here, wherever the focus is. */
  function keepKeysInDialog(event: KeyboardEvent) {
    if (!isDialogOpen()) return;
    event.stopPropagation();
    // The browser has meanings of its own for the app's shortcuts, such as printing the page.
    if (commandFor(event)) event.preventDefault();
  }
</script>

<svelte:document onkeydown={keepKeysInDialog} onkeyup={keepKeysInDialog} />
<svelte:window
  {onkeydown}
  onkeydowncapture={() => setKeysInUse(true)}
  onpastecapture={notePaste}
  onpointerdowncapture={() => setKeysInUse(false)}
/>

<svelte:body {@attach ignoreDoubleTaps} />

<div class="app" data-pending={app.pending}>
  {#if platform.seat && hasScreen}<SeatBar seat={platform.seat} />{/if}
  {#if tutor && !tutor.isAtBoard && (tutor.isOpen || tutor.unclosed !== null)}<TutorBar {tutor} />{/if}
  {#key app.opened}
    {#if tutor?.isAtBoard}
      <Board {tutor} />
    {:else if app.screen?.type === "start"}
      {#if view.library}<Demonstrations />{:else}<Home />{/if}
    {:else if app.screen?.type === "set"}
      <SetScreen set={app.screen} />
    {:else if app.screen?.type === "editor"}
      {#key app.screen.exercise?.index}<EditorScreen editor={app.screen} />{/key}
    {:else if app.screen?.type === "answer"}
      {#key app.screen.exercise.index}<AnswerScreen screen={app.screen} />{/key}
    {:else if app.screen?.type === "player"}
      <PlayerScreen player={app.screen} />
    {/if}
  {/key}
</div>
{#if view.dialog === "export" && (app.screen?.type === "editor" || app.screen?.type === "player")}
  <ExportDialog screen={app.screen} />
{/if}
{#if app.screen?.type === "editor" && app.screen.exercise}<Lessons exercise={app.screen.exercise} />{/if}
{#if view.dialog === "link" && app.screen}<LinkDialog screen={app.screen.type} />{/if}
{#if view.dialog === "paper" && hasScreen}<PaperScreen />{/if}
{#if view.dialog === "help"}<Help />{/if}
<div class="unseen" role="status">
  {#key app.announcement}<p>{app.announcement.words}</p>{/key}
</div>
{#if app.failure}<Failure message={app.failure} />{/if}

<style>
  .app {
    display: flex;
    flex-direction: column;
    height: 100%;
    padding: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom) env(safe-area-inset-left);
  }
</style>
