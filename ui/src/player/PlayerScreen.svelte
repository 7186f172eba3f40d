<script lang="ts">
  import type { Player, Request } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { run } from "../lib/commands";
  import { takeFocus } from "../lib/focus";
  import { isFree } from "../lib/keys";
  import { useView } from "../lib/view.svelte";
  import CommandButton from "../parts/CommandButton.svelte";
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
        : ["Close", { type: "close" }],
  );

  function leave(request: Request) {
    playback.isPlaying = false;
    // Only the player has a button to leave full screen, and a finger has no other way.
    if (view.fullScreen) run("fullScreen", app, view);
    void app.send(request);
  }

  const KEYS: Partial<Record<string, () => void>> = {
    ArrowRight: () => playback.step(1),
    PageDown: () => playback.step(1),
    ArrowLeft: () => playback.step(-1),
    PageUp: () => playback.step(-1),
    Home: () => playback.show(0),
    End: () => playback.show(player.lastFrame),
    " ": () => playback.toggle(),
    Escape: () => {
      if (view.fullScreen) run("fullScreen", app, view);
      else if (player.editable || player.marked) leave(wayBack);
    },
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
  <CommandButton command="export">Export</CommandButton>
  <CommandButton command="link">QR code</CommandButton>
  <CommandButton command="fullScreen">{view.fullScreen ? "Leave full screen" : "Full screen"}</CommandButton>
  {#if player.editable}
    <button class="button outlined" onclick={() => leave({ type: "takeOver" })}>Take over</button>
  {:else if !player.marked}
    <CommandButton command="saveAsEditable" class="outlined">Save as editable…</CommandButton>
  {/if}
</TopBar>
<main tabindex="-1" {@attach takeFocus}>
  <ReadingWarnings warnings={player.warnings} />
  <Stage {player} isLeadingIn={playback.isLeadingIn} onswipe={(direction: 1 | -1) => playback.step(direction)} />
  <Caption {player} isLeadingIn={playback.isLeadingIn} />
  <Controls {player} {playback} />
</main>

<style>
  main {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
</style>
