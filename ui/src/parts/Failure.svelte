<!-- @component A failure that concerns no line. It lies over the screen, or over the dialog that is open. -->
<script lang="ts">
  import type { Text } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { enterLevel } from "../lib/back.svelte";
  import { topDialog } from "../lib/dialogs.svelte";
  import Note from "./Note.svelte";

  const { message }: { message: Text } = $props();
  const app = useApp();

  const dismiss = () => (app.failure = null);
  $effect(() => enterLevel(dismiss, { covers: true }));

  function onkeydowncapture(event: KeyboardEvent) {
    if (event.key !== "Escape") return;
    event.preventDefault();
    dismiss();
  }

  /** Nothing outside a modal dialog can be tapped, or heard. */
  function stayOnTop(section: HTMLElement) {
    (topDialog() ?? document.body).append(section);
    return () => section.remove();
  }
</script>

<svelte:window {onkeydowncapture} />

<div>
  <section class="failure" aria-label="Problem" data-covers {@attach stayOnTop}>
    <Note {message} ondismiss={dismiss} />
  </section>
</div>

<style>
  .failure {
    position: fixed;
    z-index: 20;
    inset: auto 12px calc(16px + env(safe-area-inset-bottom));
    width: fit-content;
    max-width: min(44rem, 100% - 24px);
    max-height: 60%;
    margin: auto;
    overflow-y: auto;
    border-radius: var(--radius);
    box-shadow: var(--shadow);
  }

  /* Clear of the moves, and of the player's controls. */
  @media (height >= 500px) {
    .failure {
      margin-bottom: var(--tray);
    }
  }
</style>
