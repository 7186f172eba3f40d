<!-- @component Says that the learning platform is not keeping all of her work, and offers it as a file. -->
<script lang="ts">
  import type { Platform } from "../../lib/platform";
  import type { Attempt } from "./attempt.svelte";

  const { attempt, platform }: { attempt: Attempt; platform: Platform } = $props();
  let dismissed = $state<string | null>(null);
</script>

{#if attempt.problem && attempt.problem !== dismissed}
  <section aria-label="Keeping your work" data-covers>
    <p role="alert">{attempt.problem} Save a file before you leave. You can go on from it next time.</p>
    <div class="buttons">
      <button class="button primary" onclick={() => platform.saveAs("editable")}>Save a file…</button>
      <button class="button" onclick={() => (dismissed = attempt.problem)}>Later</button>
    </div>
  </section>
{/if}

<style>
  section {
    position: fixed;
    z-index: 4;
    top: calc(var(--header) + 8px);
    right: 16px;
    display: grid;
    gap: 8px;
    max-width: min(28rem, 100% - 32px);
    padding: 12px 14px;
    border: 1px solid var(--warning);
    border-radius: 14px;
    background: var(--warning-wash);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
  }
</style>
