<script lang="ts">
  import type { Offer } from "../lib/api";
  import Words from "../parts/Words.svelte";

  interface Props {
    offer: Offer;
    digit: number;
    /** The rules are an exercise's, and cannot be switched on. */
    isFixed: boolean;
    onclick: () => void;
  }
  const { offer, digit, isFixed, onclick }: Props = $props();

  const isOff = $derived(offer.off.length > 0);
  const kind = $derived(
    !isOff ? offer.kind : isFixed ? "not allowed in this exercise" : "switched off · tap to switch on",
  );
</script>

<button
  class={["offer", isOff ? "off" : offer.kind]}
  data-offer={offer.key}
  aria-keyshortcuts={digit < 10 ? String(digit) : undefined}
  {onclick}
>
  <span class="name math"><Words text={offer.name} /></span>
  <span class="what">
    <span class="phrase"><Words text={offer.phrase} /></span>
    <span class="kind">{kind}</span>
  </span>
  {#if digit < 10}<kbd aria-hidden="true">{digit}</kbd>{/if}
</button>

<style>
  button {
    position: relative;
    display: flex;
    gap: 10px;
    align-items: center;
    max-width: 100%;
    padding: 2px 12px;
    border: 2px solid var(--goal);
    background: var(--card);
    box-shadow: 0 1px 3px rgb(0 0 0 / 14%);
    text-align: left;
  }

  .choice {
    border: 2px dashed var(--muted);
  }

  .off {
    border: 2px dotted var(--faded);
    background: none;
    color: var(--muted);
    box-shadow: none;
  }

  .name {
    --math-size: 1em;
    flex: none;
    font-size: 1.375rem;
    line-height: 1;
  }

  .what {
    display: grid;
    line-height: 1.25;
  }

  .phrase {
    font-size: 0.875rem;
  }

  .kind {
    color: var(--muted);
    font-size: 0.75rem;
  }

  .automatic .kind {
    color: var(--goal);
    font-weight: 600;
  }

  /* Shown only to someone who is using the keyboard. */
  kbd {
    position: absolute;
    top: -6px;
    left: -6px;
    display: none;
    width: 17px;
    border-radius: 5px;
    background: var(--ink);
    color: var(--paper);
    font: 600 0.6875rem / 17px var(--words);
    text-align: center;
  }

  :global(.keys-in-use) kbd {
    display: block;
  }
</style>
