<!-- @component A row. Its columns come from the sheet as CSS variables, so a row that stays the same costs nothing. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import type { Attachment } from "svelte/attachments";
  import type { SheetRow } from "../lib/api";
  import Icon from "../parts/Icon.svelte";

  interface Props {
    row: SheetRow;
    /** The place on the page, in px. */
    top: number;
    part: "goal" | "resource" | null;
    ontap: ((row: SheetRow) => void) | undefined;
    isCursor: boolean;
    /** Whether its annex stands in for it. */
    isCovered: boolean;
    /** It can place itself in the row by --row-height, --size, --formula-left and --reason-left. */
    annex: Snippet<[SheetRow]> | undefined;
    /** Hears the height in px of the row with its annex. */
    onmeasure: (row: SheetRow, height: number) => void;
  }
  const { row, top, part, ontap, isCursor, isCovered, annex, onmeasure }: Props = $props();

  const spoken = $derived(
    [row.spoken, part && `current ${part}`, row.faded && "out of scope", row.flaw && "flawed"]
      .filter(Boolean)
      .join(", "),
  );

  const measure: Attachment<HTMLElement> = ({ parentElement: line }) => {
    if (!line) return;
    const observer = new ResizeObserver(() => onmeasure(row, line.offsetHeight));
    observer.observe(line);
    return () => observer.disconnect();
  };
</script>

{#snippet cells()}
  <span class="cells math" aria-hidden="true">
    <span class="number">{row.number}</span>
    <span class="formula">{row.formula.join("\n")}</span>
    <span class="reason">{row.reason}</span>
    {#if part}
      <span class="tag"><Icon name={part} /><span>{part === "goal" ? "Goal" : "Resource"}</span></span>
    {:else if row.flaw}
      <span class="tag"><Icon name="warning" /><span>Flaw</span></span>
    {:else if row.new && !ontap}
      <span class="tag"><Icon name="plus" /><span>New</span></span>
    {/if}
  </span>
{/snippet}

<li
  class={[part, { faded: row.faded && !part, new: row.new, flawed: row.flaw, shown: !ontap, raised: annex }]}
  style:translate="0 {top}px"
>
  {#if ontap}
    <button
      class="row"
      data-row={row.id}
      style:height="{row.height}em"
      style:visibility={isCovered ? "hidden" : null}
      tabindex={isCursor ? 0 : -1}
      onclick={() => ontap(row)}
    >
      <!-- This names the button, with no text for the browser to set. -->
      {@render cells()}<span role="img" aria-label={spoken}></span>
    </button>
  {:else}
    <div class="row" data-row={row.id} style:height="{row.height}em">
      {@render cells()}<span class="unseen">{spoken}</span>
    </div>
  {/if}
  {#if annex}
    <div class="annex" style:--row-height="calc({row.height} * var(--size))" {@attach measure}>
      {@render annex(row)}
    </div>
  {/if}
</li>

<style>
  li {
    position: absolute;
    top: 0;
    right: 0;
    left: var(--row-left);
    border-radius: var(--radius);
    transition: var(--slide) ease-out;
    transition-property: translate, left;
  }

  /* Later rows slide out from under its annex. */
  .raised {
    z-index: 1;
  }

  .row {
    position: relative;
    display: block;
    contain: size layout style;
    width: 100%;
    min-height: 0;
    outline-offset: -2px !important;
    text-align: left;
  }

  .cells {
    display: flex;
    align-items: center;
    height: 100%;
    line-height: var(--line-height);
    white-space: pre;
  }

  .cells > span {
    flex: none;
  }

  .unseen {
    top: 0;
  }

  .number {
    width: var(--number-right);
    text-align: right;
  }

  .formula {
    margin-left: calc(var(--formula-left) - var(--number-right));
  }

  .number,
  .reason {
    color: var(--muted);
  }

  .reason {
    position: absolute;
    left: var(--reason-left);
    font-size: var(--reason-size);
    transition: left var(--slide) ease-out;
  }

  .tag {
    position: absolute;
    right: 12px;
    display: flex;
    gap: 3px;
    align-items: center;
    color: var(--tint, var(--accent));
    font: 600 clamp(14px, 0.5em, 17px) var(--words);
  }

  @container (width < 576px) {
    .tag span {
      display: none;
    }
  }

  .annex {
    position: relative;
    display: flow-root;
    font-size: 0.9375rem;
  }

  .flawed {
    --tint: var(--warning);
  }

  .flawed .formula {
    text-decoration-line: underline;
    text-decoration-style: wavy;
    text-decoration-color: var(--warning);
    text-underline-offset: 0.3em;
  }

  .goal {
    --tint: var(--goal);
    background: var(--goal-wash);
  }

  /* In the editor it reaches up into the gap, to leave room round the moves without shifting its formula. */
  .goal::before {
    content: "";
    position: absolute;
    inset: 0;
    border: 2px solid var(--goal);
    border-radius: inherit;
    background: inherit;
  }

  .goal:not(.shown)::before {
    top: -5px;
  }

  .resource {
    --tint: var(--resource);
    background: var(--resource-wash);
  }

  .faded :is(.number, .formula, .reason) {
    color: var(--faded);
  }

  .new .cells {
    animation: slide-in var(--enter) ease-out;
  }

  .shown.new :is(.number, .formula) {
    color: var(--accent);
  }

  @media (hover: hover) {
    li:not(.goal, .resource, .faded) > button:hover {
      background: var(--panel);
    }
  }

  @media (forced-colors: active) {
    .goal,
    .resource {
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
