<!-- @component A line whose parts can be changed. A part is chosen by a tap on its main sign. -->
<script lang="ts">
  import type { PartPiece } from "../lib/api";
  import { focusFirst } from "../lib/focus";

  interface Props {
    parts: PartPiece[];
    onchoose: (choices: number[]) => void;
    takesFocus?: boolean;
  }
  const { parts, onchoose, takesFocus = true }: Props = $props();
</script>

<div class="parts math" {@attach takesFocus && focusFirst}>
  {#each parts as { text, choices, spoken }, index (index)}
    {#if choices.length === 0}
      <span aria-hidden="true">{text}</span>
    {:else}
      <button data-once onclick={() => onchoose(choices)}>
        <span aria-hidden="true">{text.trim()}</span><span class="unseen">{spoken}</span>
      </button>
    {/if}
  {/each}
</div>

<style>
  .parts {
    display: flex;
    flex-wrap: wrap;
    align-content: start;
    align-items: center;
    font-size: 1.375rem;
    white-space: pre;
  }

  button {
    position: relative;
    min-width: var(--target);
    margin: 2px;
    border: 2px dashed var(--accent);
    background: var(--card);
  }
</style>
