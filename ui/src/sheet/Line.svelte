<!-- @component A row. Its columns come from the sheet as CSS variables, so a row that stays the same costs nothing. -->
<script lang="ts" module>
  const TAGS = {
    Goal: { icon: "goal", tone: "var(--goal)" },
    Resource: { icon: "resource", tone: "var(--resource)" },
    Flaw: { icon: "warning", tone: "var(--warning)" },
    New: { icon: "plus", tone: "var(--accent)" },
  } as const;

  const tagOf = (part: Placed["part"]) => part && (part === "goal" ? "Goal" : "Resource");
</script>

<script lang="ts">
  import type { Snippet } from "svelte";
  import type { Attachment } from "svelte/attachments";
  import type { SheetRow } from "../lib/api";
  import Icon from "../parts/Icon.svelte";
  import type { Placed, Turning } from "./placing";

  interface Props {
    line: Turning;
    isTurned: boolean;
    onpress: ((row: SheetRow) => void) | undefined;
    ontap: ((row: SheetRow) => void) | undefined;
    /** It can place itself in the row by --row-height, --size, --formula-left and --reason-left. */
    annex: Snippet<[SheetRow]> | undefined;
    /** Hears the height in px of the row with its annex. */
    onmeasure: (row: SheetRow, height: number, isGoal: boolean) => void;
  }
  const { line, isTurned, onpress, ontap, annex, onmeasure }: Props = $props();
  const placed = $derived(line.next && isTurned ? line.next : line.now);
  const { row, part } = $derived(placed);

  // What it has on either side of the turn is there on both, so that the turn makes and removes nothing.
  const hasAnnex = $derived(line.now.hasAnnex || line.next?.hasAnnex);
  const standing = $derived(tagOf(part) ?? (row.flaw ? "Flaw" : row.new && !ontap ? "New" : null));
  const tag = $derived(standing ?? tagOf(line.now.part ?? line.next?.part ?? null));

  const spoken = $derived(
    [row.spoken, part && `current ${part}`, row.faded && "out of scope", row.flaw && "flawed"]
      .filter(Boolean)
      .join(", "),
  );

  const isMeasured = $derived(line.now.hasAnnex);
  const isGoal = $derived(line.now.part === "goal");
  const measure: Attachment<HTMLElement> = ({ parentElement: item }) => {
    if (!item || !isMeasured) return;
    // Read here, so that a row is measured afresh when it becomes the goal or stops being it.
    const asGoal = isGoal;
    const observer = new ResizeObserver(() => placed.hasAnnex && onmeasure(row, item.offsetHeight, asGoal));
    observer.observe(item);
    return () => observer.disconnect();
  };
</script>

{#snippet cells()}
  <span class="cells math" aria-hidden="true">
    <span class="number">{row.number}</span>
    <span class="formula">{row.formula.join("\n")}</span>
    <span class="reason">{row.reason}</span>
    {#if tag}
      <span class="tag" style:color={TAGS[tag].tone} style:opacity={tag === standing ? null : 0}>
        <Icon name={TAGS[tag].icon} /><span>{tag}</span>
      </span>
    {/if}
  </span>
{/snippet}

<li
  class={[
    part,
    placed.motion,
    { faded: row.faded && !part, new: row.new, flawed: row.flaw, shown: !ontap, raised: hasAnnex },
  ]}
  style:translate="0 {placed.top}px"
  aria-hidden={placed.motion === "waits" || undefined}
>
  {#if ontap}
    <button
      class="row"
      data-row={row.id}
      data-guided={placed.isGuided || undefined}
      style:height="{row.height}em"
      style:visibility={placed.isCovered ? "hidden" : null}
      tabindex={placed.isCursor ? 0 : -1}
      onpointerdown={() => onpress?.(row)}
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
  {#if annex && hasAnnex}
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

  .jumps,
  .waits {
    transition-property: left;
  }

  /* Later rows slide out from under its annex. */
  .raised {
    z-index: 1;
  }

  .row {
    display: block;
    width: 100%;
    min-height: 0;
    outline-offset: -2px !important;
    text-align: left;
  }

  .cells {
    display: grid;
    grid-template: 100% / var(--formula-left) calc(var(--reason-left) - var(--formula-left)) 0;
    place-items: center start;
    height: 100%;
    transition: grid-template-columns var(--slide) ease-out;
    line-height: var(--line-height);
    white-space: pre;
  }

  .unseen {
    top: 0;
  }

  .number {
    width: var(--number-right);
    text-align: right;
  }

  .number,
  .reason {
    color: var(--muted);
  }

  .reason {
    font-size: var(--reason-size);
  }

  .tag {
    position: absolute;
    right: 12px;
    align-self: center;
    display: flex;
    gap: 3px;
    align-items: center;
    font: 600 clamp(14px, 0.5em, 17px) var(--words);
  }

  .tag span {
    display: var(--tag-word);
  }

  .annex {
    position: relative;
    display: flow-root;
    font-size: 0.9375rem;
  }

  .flawed .formula {
    text-decoration-line: underline;
    text-decoration-style: wavy;
    text-decoration-color: var(--warning);
    text-underline-offset: 0.3em;
  }

  .goal {
    background: var(--goal-wash);
  }

  :is(.goal, .raised)::before {
    content: "";
    position: absolute;
    z-index: -1;
    inset: 0;
    pointer-events: none;
  }

  .goal::before {
    border: 2px solid var(--goal);
    border-radius: inherit;
    background: inherit;
  }

  /* In the editor it reaches up into the gap, to leave room round the moves without shifting its formula. */
  li:not(.shown)::before {
    top: -5px;
  }

  .resource {
    background: var(--resource-wash);
  }

  .faded :is(.number, .formula, .reason) {
    color: var(--faded);
  }

  .new:not(.waits) .cells {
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
