<script lang="ts">
  import { onMount, untrack } from "svelte";
  import Library from "./class/Library.svelte";
  import SetScreen from "./class/SetScreen.svelte";
  import EditorScreen from "./editor/EditorScreen.svelte";
  import ExportDialog from "./export/ExportDialog.svelte";
  import { App, provideApp } from "./lib/app.svelte";
  import { goBack } from "./lib/back";
  import { run } from "./lib/commands";
  import { setKeysInUse } from "./lib/focus";
  import { commandFor } from "./lib/keys";
  import type { Platform } from "./lib/platform";
  import { provideView, View } from "./lib/view.svelte";
  import Failure from "./parts/Failure.svelte";
  import Help from "./parts/Help.svelte";
  import LinkDialog from "./parts/LinkDialog.svelte";
  import PlayerScreen from "./player/PlayerScreen.svelte";
  import StartScreen from "./start/StartScreen.svelte";

  const { platform }: { platform: Platform } = $props();
  const app = provideApp(new App(untrack(() => platform)));
  const view = provideView(new View());
  $effect(() => view.keepZoom());

  onMount(() => {
    const stop = platform.listen((event) => {
      if (event.type === "keeping") app.saveStatus = event.keeping;
      else if (event.type === "changed") void app.refresh(event.message);
      else if (event.type === "arrived") void arrive();
      else if (event.type === "back") goBack(app, view, event.leave);
      else run(event.command, app, view);
    });
    void app.launch();
    return stop;
  });

  function arrive() {
    // A dialog would be about the work that is being left, and would hide a failure.
    for (const dialog of document.querySelectorAll("dialog")) dialog.close();
    return app.enter(platform.launch());
  }

  function onkeydown(event: KeyboardEvent) {
    const command = commandFor(event);
    if (!command) return;
    event.preventDefault();
    run(command, app, view);
  }
</script>

<svelte:window
  {onkeydown}
  onkeydowncapture={() => setKeysInUse(true)}
  onpointerdowncapture={() => setKeysInUse(false)}
/>

<div class="app" data-pending={app.pending}>
  {#key app.opened}
    {#if app.screen?.type === "start"}
      {#if view.library}<Library part={view.library} />{:else}<StartScreen />{/if}
    {:else if app.screen?.type === "set"}
      <SetScreen set={app.screen} />
    {:else if app.screen?.type === "editor"}
      {#key app.screen.exercise?.index}<EditorScreen editor={app.screen} />{/key}
    {:else if app.screen?.type === "player"}
      <PlayerScreen player={app.screen} />
    {/if}
  {/key}
</div>
{#if view.showsExport && (app.screen?.type === "editor" || app.screen?.type === "player")}
  <ExportDialog screen={app.screen} />
{/if}
{#if view.showsLink}<LinkDialog isPlaying={app.screen?.type === "player"} />{/if}
{#if view.showsHelp}<Help />{/if}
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
