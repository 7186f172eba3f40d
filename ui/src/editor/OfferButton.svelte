<script lang="ts">
  import type { Offer } from "../lib/api";
  import Spans from "../parts/Spans.svelte";

  interface Props {
    offer: Offer;
    digit: number;
    /** The rules are an exercise's, and cannot be switched on. */
    isFixed: boolean;
    /** The key of the offer that the guide points to. */
    guided: string | null | undefined;
    onpress: (offer: Offer) => void;
    ontake: (offer: Offer) => void;
  }
  const { offer, digit, isFixed, guided, onpress, ontake }: Props = $props();

  const isOff = $derived(offer.off.length > 0);
  const kind = $derived(
    !isOff ? offer.kind : isFixed ? "not allowed in this exercise" : "switched off · tap to switch on",
  );
</script>

<button
  class={["offer", isOff ? "off" : offer.kind]}
  data-guided={offer.key === guided || undefined}
  aria-keyshortcuts={digit < 10 ? String(digit) : undefined}
  onpointerdown={() => onpress(offer)}
  onclick={() => ontake(offer)}
>
  <span class="name math" aria-hidden="true" data-digit={digit < 10 ? digit : undefined}>
    {offer.name.spans.map((span) => span.text).join("")}
  </span>
  <span class="phrase" aria-hidden="true"><Spans spans={offer.phrase.spans} /><span class="kind">{kind}</span></span>
  <span role="img" aria-label="{offer.name.spoken} {offer.phrase.spoken} {kind}"></span>
</button>

<style>
  button {
    position: relative;
    display: flex;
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
    flex: none;
    margin-right: 10px;
    font-size: 1.375rem;
    line-height: 1;
  }

  .phrase {
    font-size: 0.875rem;
    line-height: 1.25;
  }

  .kind {
    display: block;
    color: var(--muted);
    font-size: 0.75rem;
  }

  .automatic .kind {
    color: var(--goal);
    font-weight: 600;
  }

  /* Shown only to someone who is using the keyboard. */
  :global(.keys-in-use) [data-digit]::before {
    content: attr(data-digit);
    position: absolute;
    top: -6px;
    left: -6px;
    width: 17px;
    border-radius: 5px;
    background: var(--ink);
    color: var(--paper);
    font: 600 0.6875rem / 17px var(--words);
    text-align: center;
  }
</style>
