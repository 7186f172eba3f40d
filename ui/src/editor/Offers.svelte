<!-- @component The moves for the goal: in its row where they fit, and under it where they do not. -->
<script lang="ts">
  import type { Offer, Text } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { isFree } from "../lib/keys";
  import Words from "../parts/Words.svelte";
  import OfferButton from "./OfferButton.svelte";

  interface Props {
    offers: Offer[];
    prompt: Text | null;
    isFixed: boolean;
    /** The lines of the goal's formula. */
    formula: string[];
  }
  const { offers, prompt, isFixed, formula }: Props = $props();
  const app = useApp();

  let showsMore = $state(false);
  const main = $derived(offers.filter((offer) => !offer.secondary));
  const more = $derived(offers.filter((offer) => offer.secondary));

  function take(offer: Offer) {
    if (offer.off.length > 0) void app.send({ type: "setRules", rules: offer.off, on: true });
    else {
      showsMore = false;
      void app.send({ type: "choose", offer: offer.key });
    }
  }

  function onkeydown(event: KeyboardEvent) {
    if (!isFree(event) || event.repeat) return;
    const offer = (showsMore ? [...main, ...more] : main)[Number(event.key) - 1];
    if (offer) take(offer);
    else if (event.key.toLowerCase() === "m") showsMore = !showsMore;
    else return;
    event.preventDefault();
  }
</script>

<svelte:window {onkeydown} />

<div class="moves" role="group" aria-label="Moves">
  <div class="spacer math" data-formula={formula.join("\n")}></div>
  <div class="offers">
    {#if prompt}<p class="prompt"><Words text={prompt} /></p>{/if}
    {#each main as offer, index (offer.key)}
      <OfferButton {offer} {isFixed} digit={index + 1} onclick={() => take(offer)} />
    {/each}
    {#if more.length > 0}
      <button class="button more" aria-expanded={showsMore} onclick={() => (showsMore = !showsMore)}>More…</button>
    {/if}
  </div>
  {#if showsMore}
    <div class="offers further">
      {#each more as offer, index (offer.key)}
        <OfferButton {offer} {isFixed} digit={main.length + index + 1} onclick={() => take(offer)} />
      {/each}
    </div>
  {/if}
</div>

<style>
  /* It lies over the goal's row. The offers wrap to the next line unless they fit between the formula and the tag. */
  .moves {
    --reserved: calc(var(--tag) * 0.7);
    display: flex;
    flex-wrap: wrap;
    max-width: 100cqw;
    margin-top: calc(-1 * var(--row-height));
    padding-right: var(--reserved);
    pointer-events: none;
  }

  /* It pushes them out to the column of justifications, as far as there is room, and at least past the formula. */
  .spacer {
    flex: 1 0 auto;
    max-width: calc(var(--reason-left) - 8px);
    height: var(--row-height);
    padding: 0 20px 0 var(--formula-left);
    font-size: var(--size);
    line-height: 0;
    white-space: pre;
    visibility: hidden;
  }

  .spacer::before {
    content: attr(data-formula);
  }

  .offers {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 6px;
    align-items: center;
    max-width: calc(100% + var(--reserved));
    padding: 3px 8px 8px;
  }

  .further {
    min-width: 100%;
    padding-top: 0;
  }

  .offers > :global(button) {
    pointer-events: auto;
  }

  .prompt {
    padding-right: 8px;
    color: var(--muted);
    font-size: 0.875rem;
    line-height: 1.25;
  }

  .more {
    padding: 0 10px;
    color: var(--muted);
  }
</style>
