<script lang="ts">
  import type { Player, Request } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { goBack, onBack } from "../lib/back.svelte";
  import { run } from "../lib/commands";
  import { takeFocus } from "../lib/focus";
  import { isFree } from "../lib/keys";
  import type { Command } from "../lib/platform";
  import { useView } from "../lib/view.svelte";
  import Icon from "../parts/Icon.svelte";
  import Menu from "../parts/Menu.svelte";
  import type { MenuItem } from "../parts/menu-item";
  import ReadingWarnings from "../parts/ReadingWarnings.svelte";
  import TopBar from "../parts/TopBar.svelte";
  import Caption from "./Caption.svelte";
  import Controls from "./Controls.svelte";
  import { Playback } from "./playback.svelte";
  import Stage from "./Stage.svelte";

  const { player }: { player: Player } = $props();
  const app = useApp();
  const view = useView();
  const playback = new Playback(
    () => player,
    (frame) => void app.send({ type: "seek", frame }),
  );

  const [back, wayBack] = $derived<[string, Request]>(
    player.editable
      ? ["Editor", { type: "stopPlaying" }]
      : player.marked
        ? ["Marks", { type: "inSet", request: { type: "overview" } }]
        : [view.library ? "Demonstrations" : app.home, { type: "close" }],
  );

  const command = (name: Command) => () => run(name, app, view);
  const toggleFullScreen = command("fullScreen");
  const fullScreen = $derived(view.fullScreen ? "Leave full screen" : "Full screen");
  onBack(toggleFullScreen, () => view.fullScreen);

  function leave(request: Request) {
    playback.isPlaying = false;
    // Only the player has a button to leave full screen, and a finger has no other way.
    if (view.fullScreen) toggleFullScreen();
    return app.send(request);
  }

  const menu = (): (MenuItem | false)[][] => [
    [
      { label: fullScreen, icon: "fullScreen", run: toggleFullScreen },
      { label: "Link and QR code…", icon: "link", run: command("link") },
      { label: "Export…", icon: "export", run: command("export") },
      !player.editable &&
        !player.marked && { label: "Save as editable…", icon: "folder", run: command("saveAsEditable") },
    ],
    [{ label: "Help", icon: "help", run: command("help") }],
  ];

  const KEYS: Partial<Record<string, () => unknown>> = {
    ArrowRight: () => playback.step(1),
    PageDown: () => playback.step(1),
    ArrowLeft: () => playback.step(-1),
    PageUp: () => playback.step(-1),
    Home: () => playback.show(0),
    End: () => playback.show(player.lastFrame),
    " ": () => playback.toggle(),
    // Escape closes no work, and so no demonstration.
    Escape: () => (view.fullScreen || player.editable || player.marked) && goBack(),
  };

  function onkeydown(event: KeyboardEvent) {
    const action = KEYS[event.key];
    if (!action || !isFree(event)) return;
    event.preventDefault();
    action();
  }

  // Space plays and pauses whichever button was last tapped. Enter presses that button.
  function onkeyup(event: KeyboardEvent) {
    if (event.key === " " && isFree(event)) event.preventDefault();
  }
</script>

<svelte:window {onkeydown} {onkeyup} />

<TopBar heading={player.heading} {back} onback={() => leave(wayBack)}>
  {#if !player.marked}
    <button class="button outlined" onclick={() => leave({ type: player.editable ? "takeOver" : "takeOverCopy" })}>
      Take over
    </button>
  {/if}
  <button class="button icon roomy" aria-label={fullScreen} onclick={toggleFullScreen}>
    <Icon name="fullScreen" />
  </button>
  <Menu label="Menu" groups={menu} />
</TopBar>
<ReadingWarnings warnings={player.warnings} />
<main tabindex="-1" {@attach takeFocus}>
  <Stage
    {player}
    isLeadingIn={playback.isLeadingIn}
    onresize={(width: number) => app.redraw({ type: "resize", width })}
    onswipe={(direction: 1 | -1) => playback.step(direction)}
  />
  <div class="foot">
    <Caption {player} isLeadingIn={playback.isLeadingIn} />
    <Controls {player} {playback} />
  </div>
</main>

<style>
  main,
  .foot {
    display: flex;
    flex-direction: column;
  }

  main {
    flex: 1;
    min-height: 0;
  }

  .foot {
    container-type: inline-size;
    border-top: 1px solid var(--hairline);
    background: var(--panel);
  }

  @media (width < 700px) {
    .roomy {
      display: none;
    }
  }

  @media (height < 500px) {
    main {
      flex-direction: row;
    }

    .foot {
      width: min(320px, 45%);
      border-top: 0;
      border-left: 1px solid var(--hairline);
    }
  }
</style>
