<!-- @component The brackets round subproofs and boxes, and the dots above open lines. -->
<script lang="ts">
  import type { Columns } from "./geometry";
  import type { Page } from "./page";

  interface Props {
    page: Page;
    columns: Columns;
    /** The part of the page that is near the frame, in px. */
    from: number;
    to: number;
    /** The goal whose gap says what it is for. */
    current: number | null | undefined;
  }
  const { page, columns, from, to, current }: Props = $props();

  const { sheet } = $derived(page);
  const place = (y: number) => Math.round(page.place(y));
  const across = (x: number) => Math.round(columns.across(x));

  const indentOf = (row: number) => /^\s*/.exec(page.row(row)?.formula[0] ?? "")?.[0];

  const brackets = $derived(sheet.brackets.filter(({ top, bottom }) => place(bottom) >= from && place(top) <= to));
  const gaps = $derived(sheet.gaps.filter(({ y }) => place(y) >= from && place(y) <= to));
</script>

<div class="marks" aria-hidden="true">
  {#each brackets as { row, x, top, bottom, topRight, bottomRight }, index (sheet.inBook ? index : row)}
    <div
      class={["bracket", { faded: page.row(row)?.faded }]}
      style:left="{across(x)}px"
      style:top="{place(top)}px"
      style:height="{place(bottom) - place(top) + 1}px"
      style:width="{across(bottomRight) - across(x)}px"
      style:--arm="{across(topRight) - across(x)}px"
    ></div>
  {/each}
  {#each gaps as { row, y, height } (row)}
    <div class="gap math" style:left="{across(sheet.formulaLeft)}px" style:top="{place(y)}px" style:height="{height}em">
      {#if sheet.inBook}<span class="indent">{indentOf(row)}</span>{/if}
      {#if row === current}<span class="aside">New lines go here</span>{/if}
    </div>
  {/each}
</div>

<style>
  .marks {
    pointer-events: none;
  }

  .bracket,
  .gap {
    position: absolute;
    z-index: 1;
  }

  .bracket {
    border: solid;
    border-width: 0 0 max(1px, 0.04em) max(1px, 0.04em);
  }

  .faded {
    color: var(--faded);
  }

  .bracket::before {
    content: "";
    display: block;
    width: var(--arm);
    border-top: max(1px, 0.04em) solid;
  }

  .gap {
    display: flex;
    gap: 8px;
    align-items: center;
    color: var(--muted);
    white-space: nowrap;
  }

  .gap::before {
    content: "⋮";
    font-size: 0.75em;
    line-height: 1;
  }

  .indent {
    order: -1;
    white-space: pre;
  }

  .aside {
    font-family: var(--words);
  }
</style>
