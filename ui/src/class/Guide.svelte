<!-- @component The guided first proof's advice. What is to be tapped has `data-guided`, and is ringed. -->
<script lang="ts">
  import type { Guide } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import Words from "../parts/Words.svelte";

  const { guide }: { guide: Guide } = $props();
  const app = useApp();
</script>

<section aria-label="Guide">
  <div aria-live="polite">
    <p><Words text={guide.lesson} /></p>
    <p class="action"><Words text={guide.action} /></p>
  </div>
  {#if guide.isLost}<button class="button primary" onclick={() => app.send({ type: "undo" })}>Take it back</button>{/if}
</section>

<style>
  /* Tall enough for any advice, so that the proof stays where it is. */
  section {
    display: flex;
    gap: 16px;
    align-items: center;
    min-height: 7rem;
    padding: 10px max(22px, 50% - 24rem);
    background: var(--accent-wash);
    font-size: 1.0625rem;
  }

  div {
    flex: 1;
  }

  .action {
    margin-top: 4px;
    color: var(--accent);
    font-weight: 650;
  }

  :global([data-guided]) {
    border-radius: var(--radius);
    outline: 3px solid var(--accent);
    outline-offset: 2px;
    animation: beckon 600ms ease-out;
  }

  @keyframes beckon {
    from {
      outline-color: transparent;
      outline-offset: 14px;
    }
  }
</style>
