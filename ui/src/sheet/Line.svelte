<script lang="ts">
  import type { Snippet } from "svelte";
  import type { Attachment } from "svelte/attachments";
  import type { Sheet, SheetRow } from "../lib/api";
  import Icon from "../parts/Icon.svelte";

  interface Props {
    row: SheetRow;
    sheet: Sheet;
    /** The size of type and the place on the page, in px. */
    size: number;
    top: number;
    part: "goal" | "resource" | null;
    ontap: (() => void) | undefined;
    isCursor: boolean;
    /** It can place itself in the row by --row-height, --formula-right and --reason-left. */
    annex: Snippet<[SheetRow]> | undefined;
    /** Hears the height in px of the row with its annex. */
    onmeasure: (height: number) => void;
  }
  const { row, sheet, size, top, part, ontap, isCursor, annex, onmeasure }: Props = $props();

  const spoken = $derived(
    [row.spoken, part && `current ${part}`, row.faded && "out of scope", row.flaw && "flawed"]
      .filter(Boolean)
      .join(", "),
  );

  let formulaWidth = $state(0);
  const hasAnnex = $derived(annex !== undefined);
  const measure: Attachment<HTMLElement> = (line) => {
    if (!hasAnnex) return;
    const formula = line.querySelector(".formula") ?? line;
    formulaWidth = formula.clientWidth;
    const observer = new ResizeObserver(() => {
      formulaWidth = formula.clientWidth;
      onmeasure(line.offsetHeight);
    });
    observer.observe(line);
    observer.observe(formula);
    return () => observer.disconnect();
  };
</script>

{#snippet cells()}
  <span class="cells" aria-hidden="true" style:line-height={sheet.lineHeight}>
    <span class="number math" style:width="{sheet.numberRight - sheet.rowLeft}em">{row.number}</span>
    <span class="formula math" style:left="{sheet.formulaLeft - sheet.rowLeft}em">{row.formula.join("\n")}</span>
    <span class="reason math" style:left="{sheet.reasonLeft - sheet.rowLeft}em">
      <span style:font-size="{sheet.reasonScale}em">{row.reason}</span>
    </span>
    {#if part}
      <span class="tag"><Icon name={part} /><span>{part === "goal" ? "Goal" : "Resource"}</span></span>
    {:else if row.flaw}
      <span class="tag"><Icon name="warning" /><span>Flaw</span></span>
    {:else if row.new && !ontap}
      <span class="tag"><Icon name="plus" /><span>New</span></span>
    {/if}
  </span>
  <span class="unseen">{spoken}</span>
{/snippet}

<li
  class={[part, { faded: row.faded && !part, new: row.new, flawed: row.flaw, shown: !ontap, raised: hasAnnex }]}
  style:top="{top}px"
  style:left="{sheet.rowLeft}em"
  {@attach measure}
>
  {#if ontap}
    <button class="row" data-row={row.id} style:height="{row.height}em" tabindex={isCursor ? 0 : -1} onclick={ontap}>
      {@render cells()}
    </button>
  {:else}
    <div class="row" data-row={row.id} style:height="{row.height}em">
      {@render cells()}
    </div>
  {/if}
  {#if annex}<div
      class="annex"
      style:--row-height="{row.height * size}px"
      style:--formula-right="{(sheet.formulaLeft - sheet.rowLeft) * size + formulaWidth}px"
      style:--reason-left="{(sheet.reasonLeft - sheet.rowLeft) * size}px"
    >
      {@render annex(row)}
    </div>{/if}
</li>

<style>
  li {
    position: absolute;
    right: 0;
    display: flow-root;
    border-radius: var(--radius);
    transition: var(--slide) ease-out;
    transition-property: top, left;
  }

  /* Later rows slide out from under its annex. */
  .raised {
    z-index: 1;
  }

  .row {
    position: relative;
    display: block;
    width: 100%;
    min-height: 0;
    outline-offset: -2px !important;
    text-align: left;
  }

  .cells > span {
    position: absolute;
    top: 0;
    bottom: 0;
    display: flex;
    align-items: center;
    white-space: pre;
  }

  .unseen {
    top: 0;
  }

  .number {
    left: 0;
    justify-content: flex-end;
  }

  .number,
  .reason {
    color: var(--muted);
  }

  .reason {
    transition: left var(--slide) ease-out;
  }

  .cells > .tag {
    right: 12px;
    gap: 3px;
    color: var(--tint, var(--accent));
    font-size: clamp(14px, 0.5em, 17px);
    font-weight: 600;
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

  .faded .math {
    color: var(--faded);
  }

  .new .cells {
    position: absolute;
    inset: 0;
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
