<script lang="ts">
  import type { Snippet } from "svelte";

  interface Props {
    label: string | Snippet;
    /** An example of what it does, in the book face. */
    sample?: string;
    on: boolean;
    /** It only shows how things stand. */
    isFixed?: boolean;
    onchange: (on: boolean) => void;
  }
  const { label, sample, on, isFixed = false, onchange }: Props = $props();
</script>

<button role="switch" aria-checked={on} aria-readonly={isFixed} onclick={() => isFixed || onchange(!on)}>
  <span class="text">
    {#if typeof label === "string"}{label}{:else}{@render label()}{/if}
    {#if sample}<span class="math" aria-hidden="true">{sample}</span>{/if}
  </span>
  <span class="track"></span>
</button>

<style>
  button {
    display: flex;
    gap: 12px;
    align-items: center;
    width: 100%;
    text-align: left;
  }

  .text {
    display: grid;
    flex: 1;
  }

  .math {
    color: var(--muted);
    font-size: 1rem;
  }

  .track {
    flex: none;
    width: 42px;
    padding: 3px;
    border: 1px solid var(--faded);
    border-radius: 13px;
  }

  .track::after {
    content: "";
    display: block;
    width: 18px;
    height: 18px;
    border-radius: 50%;
    background: var(--faded);
    transition: margin 120ms;
  }

  [aria-readonly="true"] .track {
    opacity: 0.6;
  }

  [aria-checked="true"] .track {
    border-color: var(--accent);
    background: var(--accent);
  }

  [aria-checked="true"] .track::after {
    margin-left: 16px;
    background: var(--on-accent);
  }
</style>
