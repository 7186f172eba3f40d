<!-- @component The guided first proof's advice. What is to be tapped has `data-guided`, and is ringed. -->
<script lang="ts">
  import type { Guide } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import Words from "../parts/Words.svelte";
  import Notice from "./Notice.svelte";

  const { guide }: { guide: Guide } = $props();
  const app = useApp();
</script>

<Notice label="Guide" tone="accent">
  <p aria-live="polite"><Words text={guide.lesson} /> <strong><Words text={guide.action} /></strong></p>
  {#snippet actions()}
    {#if guide.isLost}
      <button class="button primary" onclick={() => app.send({ type: "undo" })}>Take it back</button>
    {/if}
  {/snippet}
</Notice>

<style>
  strong {
    display: block;
    margin-top: 2px;
    color: var(--accent);
    font-weight: 650;
  }

  :global([data-guided]) {
    outline: 3px solid var(--accent) !important;
    animation: beckon 600ms ease-out;
  }

  :global(.offer[data-guided]) {
    outline-offset: 2px;
  }

  @keyframes beckon {
    from {
      outline-color: transparent;
      outline-offset: 14px;
    }
  }
</style>
