<script lang="ts">
  import type { Offer } from "../lib/api";
  import { isShort } from "../lib/sizes";
  import Icon from "../parts/Icon.svelte";
  import Spans from "../parts/Spans.svelte";

  interface Props {
    offer: Offer;
    digit: number;
    /** The rules are an exercise's, and cannot be switched on. */
    isFixed: boolean;
    /** It shares its slot. */
    isTight: boolean;
    /** The key of the offer that the guide points to. */
    guided: string | null | undefined;
    ontake: (offer: Offer) => void;
  }
  const { offer, digit, isFixed, isTight, guided, ontake }: Props = $props();

  /** In brief, and in full. */
  const KINDS = {
    automatic: ["Automatic", "Automatic: cannot go wrong"],
    choice: ["A choice", "A choice: may be a dead end"],
    off: ["Off", "Switched off: tap to switch on"],
    forbidden: ["Not allowed", "Not allowed in this exercise"],
  } as const;

  const { name, phrase } = $derived(offer);
  const kind = $derived(offer.off.length === 0 ? offer.kind : isFixed ? "forbidden" : "off");
</script>

<button
  class={["offer", kind, { tight: isTight }]}
  data-once
  data-guided={offer.key === guided || undefined}
  aria-keyshortcuts={digit < 10 ? String(digit) : undefined}
  onclick={() => ontake(offer)}
>
  <span class="name math" aria-hidden="true" data-digit={digit < 10 ? digit : undefined}>
    {name.spans.map((span) => span.text).join("")}
  </span>
  <span class="phrase" aria-hidden="true"><Spans spans={phrase.spans} /></span>
  <span class="kind" aria-hidden="true">
    {#if kind === "automatic" || kind === "choice"}<Icon name={kind === "choice" ? "choice" : "check"} />{/if}
    <span class="one-line">{KINDS[kind][isTight || isShort.current ? 0 : 1]}</span>
  </span>
  <span class="unseen" role="img" aria-label="{name.spoken} {phrase.spoken}. {KINDS[kind][1]}"></span>
</button>

<style>
  button {
    position: relative;
    display: grid;
    flex: 1 1 0;
    grid-template: "name phrase" auto "name kind" auto / auto minmax(0, 1fr);
    gap: 1px 12px;
    place-content: center stretch;
    align-items: center;
    padding: 0 8px 0 12px;
    border: 1.5px dashed var(--faded);
    background: var(--card);
    outline-offset: -4px !important;
    text-align: left;
  }

  .automatic {
    border: 1.5px solid var(--tone);
    background: var(--tone);
    color: var(--paper);
    outline-color: var(--paper) !important;
  }

  button.automatic:enabled:active {
    background: color-mix(in srgb, var(--tone) 80%, var(--ink));
  }

  .off,
  .forbidden {
    border-style: dotted;
    background: none;
    color: var(--muted);
  }

  .name {
    grid-area: name;
    font-size: 1.375rem;
    line-height: 1;
  }

  .phrase {
    --math-size: 1.15em;
    display: -webkit-box;
    grid-area: phrase;
    overflow: hidden;
    font-weight: 600;
    line-height: 1.2;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }

  .kind {
    display: flex;
    grid-area: kind;
    gap: 3px;
    align-items: center;
    font-size: 0.8125rem;
    line-height: 1.2;
  }

  .kind :global(svg) {
    width: 1em;
    height: 1em;
  }

  .choice .kind {
    color: var(--muted);
  }

  @media (width < 1000px) {
    .phrase {
      font-size: 0.875rem;
    }

    .tight {
      grid-template: "name kind" auto "phrase phrase" auto / auto minmax(0, 1fr);
      gap: 0 6px;
      padding: 0 4px 0 8px;
    }

    .tight .name {
      font-size: 1.125rem;
    }

    .tight .phrase {
      font-size: 0.8125rem;
      font-weight: 500;
    }

    .tight .kind :global(svg) {
      display: none;
    }
  }

  /* Shown only to someone who is using the keyboard. */
  :global(.keys-in-use) [data-digit]::before {
    content: attr(data-digit);
    position: absolute;
    top: -1px;
    right: -1px;
    width: 17px;
    border-radius: 0 var(--radius) 0 5px;
    background: var(--ink);
    color: var(--paper);
    font: 600 0.8125rem / 17px var(--words);
    text-align: center;
  }
</style>
