<!-- @component The moves for the goal: in its row where they fit, and under it where they do not. -->
<script lang="ts">
  import type { Editor, Offer } from "../lib/api";
  import Words from "../parts/Words.svelte";
  import { grouped } from "./grouping";
  import OfferButton from "./OfferButton.svelte";

  interface Props {
    editor: Editor;
    /** The lines of the goal's formula. */
    formula: string[];
    showsMore: boolean;
    onpress: (offer: Offer) => void;
    ontake: (offer: Offer) => void;
  }
  let { editor, formula, showsMore = $bindable(), onpress, ontake }: Props = $props();

  const { offers, prompt } = $derived(editor);
  const isFixed = $derived(editor.exercise !== null);
  const guided = $derived(editor.guide?.offer);
  const [main, more] = $derived(grouped(offers));
</script>

<div class="moves" role="group" aria-label="Moves">
  <div class="spacer math" data-formula={formula.join("\n")}></div>
  <div class="offers">
    {#if prompt}<p class="prompt"><Words text={prompt} /></p>{/if}
    {#each main as offer, index (offer.key)}
      <OfferButton {offer} {isFixed} {guided} digit={index + 1} {onpress} {ontake} />
    {/each}
    {#if more.length > 0}
      <button class="button more" aria-expanded={showsMore} onclick={() => (showsMore = !showsMore)}>More…</button>
    {/if}
  </div>
  {#if showsMore}
    <div class="offers further">
      {#each more as offer, index (offer.key)}
        <OfferButton {offer} {isFixed} {guided} digit={main.length + index + 1} {onpress} {ontake} />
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
    max-width: var(--frame-width);
    padding-right: var(--reserved);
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
