<!-- @component A row. Its columns come from the sheet as CSS variables, so a row that stays the same costs nothing. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import type { Attachment } from "svelte/attachments";
  import type { SheetRow } from "../lib/api";
  import Icon from "../parts/Icon.svelte";
  import { type Standing, TAGS } from "./standing";

  interface Props {
    row: SheetRow;
    /** Its place on the page, in px. */
    top: number;
    standing: Standing | null;
    isGoal: boolean;
    isCursor: boolean;
    isGuided: boolean;
    isTied: boolean;
    /** Whether its annex stands in for it. */
    isCovered: boolean;
    ontap: ((row: SheetRow) => void) | undefined;
    /** It can place itself in the row by --row-height, --size and --formula-left. */
    annex: Snippet<[SheetRow]> | undefined;
    /** Hears the height in px of the row with its annex. */
    onmeasure: (row: SheetRow, height: number) => void;
  }
  const props: Props = $props();
  // Each is derived apart, so that only what has changed is drawn again.
  const { row, top, standing, isGoal, isCursor, isGuided, isTied, isCovered, ontap, annex, onmeasure } =
    $derived(props);
  const { id, number, reason, spelt, height, faded, flaw } = $derived(row);

  const tag = $derived(standing && TAGS[standing]);
  const spoken = $derived(
    [
      row.spoken,
      row.scope,
      isGoal && standing !== "goal" && TAGS.goal.spoken,
      tag?.spoken,
      faded && "out of scope",
      flaw && standing !== "flawed" && TAGS.flawed.spoken,
    ]
      .filter(Boolean)
      .join(", "),
  );

  const measure: Attachment<HTMLElement> = ({ parentElement: item }) => {
    if (!item) return;
    const observer = new ResizeObserver(() => onmeasure(row, item.offsetHeight));
    observer.observe(item);
    return () => observer.disconnect();
  };
</script>

{#snippet cells()}
  <span class="cells math" aria-hidden="true">
    <span class="number">{number}</span>
    <span class="text">
      <span class="formula">{row.formula.join("\n")}</span><span class="reason">{spelt || reason}</span>
    </span>
    <!-- Most rows have this tag, and a letter takes less time to lay out and paint than a drawing. -->
    {#if standing === "usable"}<span class="tag"><span class="math">◇</span>{tag?.word}</span>
    {:else if tag}<span class="tag"><Icon name={tag.icon} />{tag.word}</span>{/if}
  </span>
{/snippet}

<li class={[standing, { faded, tied: isTied, new: row.new && !ontap, wavy: flaw, raised: annex }]} style:top="{top}px">
  {#if ontap}
    <button
      class="row"
      data-row={id}
      data-once
      data-guided={isGuided || undefined}
      style:height="{height}em"
      style:visibility={isCovered ? "hidden" : null}
      tabindex={isCursor ? 0 : -1}
      onclick={() => ontap(row)}
    >
      <!-- This names the button, with no text for the browser to set. -->
      {@render cells()}<span role="img" aria-label={spoken}></span>
    </button>
  {:else}
    <div class="row" data-row={id} style:height="{height}em">
      {@render cells()}<span class="unseen">{spoken}</span>
    </div>
  {/if}
  {#if annex}
    <div class="annex" style:--row-height="calc({height} * var(--size))" {@attach measure}>{@render annex(row)}</div>
  {/if}
</li>

<style>
  li {
    position: absolute;
    right: 0;
    left: var(--row-left);
  }

  .raised {
    z-index: 1;
  }

  /* A form or a note hides a textbook's bars, which would run through it. */
  :global(.in-book) .raised .annex {
    z-index: 2;
  }

  :global(.in-book) .raised {
    z-index: auto;
  }

  .row {
    display: block;
    width: 100%;
    min-height: 0;
    padding: 1px 0;
    outline-offset: -2px !important;
    text-align: left;
    contain: strict;
  }

  /* The card. Its edge is a shadow, so that selecting it moves nothing. */
  .cells {
    display: flex;
    align-items: center;
    height: 100%;
    padding-right: var(--tag);
    border-radius: var(--radius);
    background: var(--fill, none);
    white-space: pre;
  }

  .unseen {
    top: 0;
  }

  .number {
    flex: none;
    width: var(--formula-left);
    padding-right: calc(var(--formula-left) - var(--number-right));
    color: var(--muted);
    font-size: var(--number-size);
    text-align: right;
  }

  /* A justification that has no room beside its formula goes under it. */
  .text {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: center;
    min-width: 0;
  }

  .formula {
    min-width: var(--formula-width);
    padding-right: 8px;
    line-height: var(--line-height);
  }

  .reason {
    overflow: clip visible;
    min-width: 0;
    color: var(--muted);
    font-size: var(--reason-size);
    line-height: 1;
    text-overflow: ellipsis;
  }

  /* Under its formula it would lie across a textbook's bars. */
  :global(.compact.in-book) .reason {
    margin-left: auto;
    padding-right: 4px;
  }

  .tag {
    position: absolute;
    right: 6px;
    display: flex;
    gap: 3px;
    align-items: center;
    padding: 4px 8px 4px 6px;
    border-radius: 14px;
    color: var(--tone);
    font: 600 clamp(13px, 0.5em, 17px) / 1.3 var(--words);
  }

  /* On a phone a long word would lie over the formula. */
  :global(.compact) .tag {
    right: 3px;
    gap: 1px;
    padding: 4px 7px 4px 4px;
  }

  :global(.compact) :is(.resource, .dead-end, .hinted) .tag {
    flex-direction: column;
    gap: 0;
    padding: 0 4px;
    line-height: 1;
    letter-spacing: -0.03em;
  }

  .annex {
    position: relative;
    display: flow-root;
    font-size: 0.9375rem;
  }

  .usable {
    --tone: var(--resource);
  }

  .usable .cells {
    background: var(--card);
    box-shadow: inset 0 0 0 1px var(--hairline);
  }

  .usable .tag .math {
    margin: 0 2px;
  }

  .usable .tag {
    background: var(--resource-wash);
  }

  .open {
    --tone: var(--goal);
  }

  .open .cells {
    outline: 1px dashed var(--goal);
    outline-offset: -1px;
  }

  .goal {
    --tone: var(--goal);
    --fill: var(--goal-wash);
  }

  .resource {
    --tone: var(--resource);
    --fill: var(--resource-wash);
  }

  .hinted {
    --tone: var(--hint);
    --fill: var(--hint-wash);
  }

  .dead-end {
    --tone: var(--wrong);
    --fill: var(--wrong-wash);
  }

  .flawed {
    --tone: var(--wrong);
  }

  .added {
    --tone: var(--accent);
  }

  :is(.goal, .resource, .hinted, .dead-end) .cells {
    box-shadow: inset 0 0 0 2px var(--tone);
  }

  :is(.goal, .resource, .hinted, .usable, .added) .number,
  .added .formula {
    color: var(--tone);
  }

  .tied .cells {
    background: var(--accent-wash);
    box-shadow: inset 4px 0 var(--accent);
  }

  .wavy .formula {
    text-decoration: underline wavy var(--wrong);
    text-underline-offset: 0.2em;
  }

  .faded:not(.goal, .resource) :is(.number, .formula, .reason) {
    color: var(--faded);
  }

  /* Only in the player. In the editor its frames would add a third to the work of a move. */
  .new .row {
    animation: slide-in var(--enter) ease-out;
  }

  @media (hover: hover) {
    :is(.usable, .open) > button:hover .cells {
      box-shadow: inset 0 0 0 1px var(--tone);
    }
  }

  @media (forced-colors: active) {
    :is(.goal, .resource) .cells {
      outline: 2px solid;
    }
  }

  @keyframes slide-in {
    from {
      opacity: 0;
      transform: translateX(-0.6em);
    }
  }
</style>
