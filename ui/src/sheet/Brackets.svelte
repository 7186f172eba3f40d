<!-- @component The brackets round subproofs and boxes, and the dots above open lines. -->
<script lang="ts">
  import type { Sheet } from "../lib/api";
  import type { Page } from "./page";

  interface Props {
    page: Page;
    /** The sheet whose columns the rows stand in. At a turn, it is behind the page. */
    columns: Sheet;
    /** The part of the layout that is near the frame. */
    from: number;
    to: number;
  }
  const { page, columns, from, to }: Props = $props();

  const { sheet } = $derived(page);
  const place = (y: number) => Math.round(page.place(y));

  /** A new bracket waits until the rows have made room for it. */
  const hasRoom = (row: number) =>
    sheet.rowLeft === columns.rowLeft || columns.brackets.some((each) => each.row === row);
  const brackets = $derived(
    sheet.brackets.filter(({ row, top, bottom }) => bottom >= from && top <= to + 2 && hasRoom(row)),
  );
  const gaps = $derived(sheet.gaps.filter(({ y }) => y >= from - 2 && y <= to));
</script>

<div class="marks" aria-hidden="true">
  {#each brackets as { row, x, top, bottom, topRight, bottomRight } (row)}
    <div
      class={["bracket", { new: page.row(row)?.new }]}
      style:left="{x}em"
      style:translate="0 {place(top)}px"
      style:height="{place(bottom) - place(top)}px"
      style:width="{bottomRight - x}em"
      style:--arm="{topRight - x}em"
    ></div>
  {/each}
  <!-- A gap is known by the row above it, so that it stays when a new goal takes the old one's place. -->
  {#each gaps as { row, y, height } (page.rowAbove(y)?.id ?? -1)}
    <div
      class={["gap math", { new: page.row(row)?.new }]}
      style:left="{columns.formulaLeft}em"
      style:translate="0 {place(y)}px"
      style:height="{height}em"
    ></div>
  {/each}
</div>

<style>
  .marks {
    pointer-events: none;
  }

  .bracket,
  .gap {
    position: absolute;
    top: 0;
    z-index: 1;
    transition: var(--slide) ease-out;
    transition-property: translate, left, height;
  }

  .new {
    animation: appear var(--enter) ease-out;
  }

  .bracket {
    border: solid var(--ink);
    border-width: 0 0 max(1px, 0.04em) max(1px, 0.04em);
  }

  .bracket::before {
    content: "";
    display: block;
    width: var(--arm);
    border-top: max(1px, 0.04em) solid var(--ink);
  }

  .gap {
    display: flex;
    align-items: center;
    color: var(--muted);
  }

  .gap::before {
    content: "⋮";
    margin-top: -4px;
    font-size: 0.75em;
    line-height: 1;
  }

  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
