<!-- @component Tells a student that her tutor sees her work, or why that is not so. It also obeys the tutor's directions. -->
<script lang="ts">
  import { useApp } from "../lib/app.svelte";
  import { closeDialogs } from "../lib/dialogs.svelte";
  import { modal } from "../lib/modal";
  import { watch } from "../lib/watch.svelte";
  import type { Seat } from "./seat.svelte";
  import Shown from "./Shown.svelte";

  const { seat }: { seat: Seat } = $props();
  const app = useApp();

  const words = $derived.by(() => {
    const { contact, hasUnsent, problem } = seat;
    if (contact === "lost") return "No connection. Your work is kept here, and is sent if the room comes back.";
    if (contact === "replaced") return "Another room is open at this address. Your work is kept here.";
    if (contact === "removed") return "This tablet is no longer in the room.";
    if (contact === "closed")
      return hasUnsent
        ? "The room has closed, and your tutor lacks your last changes."
        : "The room has closed, and your tutor has your work.";
    if (problem) return `Your tutor lacks some of your work. ${problem.message}`;
    return seat.asksForHelp ? "You have asked for help. Tap the hand to cancel." : null;
  });

  const warns = $derived(seat.contact !== "good" || seat.problem !== null);

  watch(
    () => seat.destination,
    () => {
      const exercise = seat.destination;
      if (exercise === null) return;
      seat.arrive();
      const open = app.screen?.type === "editor" || app.screen?.type === "answer" ? app.screen.exercise : null;
      if (open?.index === exercise) return;
      // A dialog would be about the exercise that she is leaving.
      closeDialogs();
      void app.inSet({ type: "open", exercise });
    },
  );

  /** If she puts the demonstration away, it comes back with the tutor's next step. */
  let putAway = $state<string | null>(null);
  const step = $derived(seat.shown && JSON.stringify([seat.shown.heading, seat.shown.frame, seat.shown.caption]));
  watch(
    () => step,
    () => (putAway = null),
  );
</script>

<aside aria-label="Room" class={{ warns, asks: seat.asksForHelp }}>
  <p role="status" class={{ "one-line": !words }}>
    {#if words}{words}{:else}Your tutor sees this work · <bdi>{seat.name}</bdi>{/if}
  </p>
  {#if warns}<button class="button outlined" onclick={() => app.save("editable")}>Save a file…</button>{/if}
</aside>

{#if seat.shown && step !== putAway}
  <dialog class="screen-wide" aria-label="Your tutor’s screen" onclose={() => (putAway = step)} {@attach modal}>
    <Shown player={seat.shown} onresize={(width: number) => seat.listener.resize(width)}>
      <button class="button outlined" onclick={() => (putAway = step)}>My work</button>
    </Shown>
    <p class="following">You are following your tutor. Your own work is kept.</p>
  </dialog>
{/if}

<style>
  aside,
  .following {
    display: flex;
    flex: none;
    gap: 10px;
    align-items: center;
    justify-content: center;
    padding: 2px 10px;
    background: var(--accent-wash);
    color: var(--accent);
    font-size: 0.8125rem;
    font-weight: 500;
  }
  .asks {
    background: var(--accent);
    color: var(--on-accent);
  }
  .warns {
    background: var(--warning-wash);
    color: var(--warning);
  }
</style>
