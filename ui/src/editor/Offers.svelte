<!-- @component The moves for the goal: in its row where they fit, and under it where they do not. -->
<script lang="ts">
  import type { Offer, Text } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { isFree } from "../lib/keys";
  import Words from "../parts/Words.svelte";
  import type { Room } from "../sheet/geometry";
  import OfferButton from "./OfferButton.svelte";

  interface Props {
    offers: Offer[];
    prompt: Text | null;
    beside: Room;
  }
  const { offers, prompt, beside }: Props = $props();
  const app = useApp();

  const LEAST_WIDTH = 340;

  let showsMore = $state(false);
  const main = $derived(offers.filter((offer) => !offer.secondary));
  const more = $derived(offers.filter((offer) => offer.secondary));
  const isBeside = $derived(beside.width >= LEAST_WIDTH);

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

<div role="group" aria-label="Moves">
  <div
    class={["offers", { beside: isBeside }]}
    style:margin={isBeside ? `${-beside.height}px 0 0 ${beside.left}px` : null}
    style:width={isBeside ? `${beside.width + 24}px` : null}
    style:min-height={isBeside ? `${beside.height}px` : null}
  >
    {#each main as offer, index (offer.key)}
      <OfferButton {offer} digit={index + 1} onclick={() => take(offer)} />
    {/each}
    {#if prompt}<p class="prompt"><Words text={prompt} /></p>{/if}
    {#if more.length > 0}
      <button class="button more" aria-expanded={showsMore} onclick={() => (showsMore = !showsMore)}>More…</button>
    {/if}
  </div>
  {#if showsMore}
    <div class="offers">
      {#each more as offer, index (offer.key)}
        <OfferButton {offer} digit={main.length + index + 1} onclick={() => take(offer)} />
      {/each}
    </div>
  {/if}
</div>

<style>
  [role="group"] {
    display: flow-root;
  }

  .offers {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
    align-items: center;
    max-width: 100cqw;
    padding: 2px 8px 8px;
    /* Its empty part belongs to the row. */
    pointer-events: none;
  }

  .offers > :global(button) {
    pointer-events: auto;
  }

  .beside {
    padding: 6px 0;
  }

  .prompt {
    flex: 1 1 12rem;
    max-width: max-content;
    color: var(--muted);
    font-size: 0.875rem;
    line-height: 1.25;
  }

  .more {
    padding: 0 10px;
    color: var(--muted);
  }
</style>
