<script lang="ts">
  import type { Text } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import Note from "./Note.svelte";

  const { message }: { message: Text } = $props();
  const app = useApp();

  function onkeydowncapture(event: KeyboardEvent) {
    if (event.key !== "Escape") return;
    event.preventDefault();
    app.failure = null;
  }
</script>

<svelte:window {onkeydowncapture} />

<section class="failure" aria-label="Problem">
  <Note {message} ondismiss={() => (app.failure = null)} />
</section>

<style>
  .failure {
    position: fixed;
    z-index: 5;
    inset: auto 16px calc(20px + env(safe-area-inset-bottom));
    width: fit-content;
    max-width: min(44rem, 100% - 32px);
    margin: auto;
    border-radius: var(--radius);
    box-shadow: var(--shadow);
  }
</style>
