<!-- @component What the web app shows of its own, over whichever screen is open. -->
<script lang="ts">
  import { offered } from "./files.svelte";
  import SaveSheet from "./SaveSheet.svelte";
  import type { Updates } from "./updates.svelte";

  const { updates }: { updates: Updates } = $props();
</script>

{#if offered.file}<SaveSheet offer={offered.file} />{/if}
{#if updates.waiting}
  <section aria-label="Update" data-covers>
    <p role="status">A new version is ready. Your work is kept.</p>
    <button class="button" onclick={() => (updates.waiting = null)}>Later</button>
    <button class="button primary" onclick={() => updates.take()}>Update</button>
  </section>
{/if}

<style>
  section {
    position: fixed;
    z-index: 4;
    right: 16px;
    bottom: calc(16px + env(safe-area-inset-bottom));
    display: flex;
    gap: 8px;
    align-items: center;
    max-width: calc(100% - 32px);
    padding: 8px 8px 8px 18px;
    border: 1px solid var(--hairline);
    border-radius: 14px;
    background: var(--card);
    box-shadow: var(--shadow);
  }
</style>
