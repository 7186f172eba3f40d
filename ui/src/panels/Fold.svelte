<script lang="ts">
  import type { Snippet } from "svelte";
  import { comeIntoView } from "../lib/focus";
  import Icon from "../parts/Icon.svelte";

  const { title, summary, children }: { title: string; summary: string; children: Snippet } = $props();
  let isOpen = $state(false);
</script>

<div class="fold">
  <h2>
    <button aria-expanded={isOpen} onclick={() => (isOpen = !isOpen)}>
      <span class="title">{title}</span><span class="aside">{summary}</span><Icon name={isOpen ? "up" : "down"} />
    </button>
  </h2>
  {#if isOpen}
    <div class="stack inside" {@attach comeIntoView}>
      {@render children()}
    </div>
  {/if}
</div>

<style>
  .fold {
    border-top: 1px solid var(--hairline);
  }

  button {
    display: flex;
    gap: 8px;
    align-items: center;
    width: 100%;
    font-weight: 500;
    text-align: left;
  }

  .title {
    flex: 1;
  }

  .inside {
    padding-bottom: 14px;
  }
</style>
