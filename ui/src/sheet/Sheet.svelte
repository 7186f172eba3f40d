<!-- @component A proof, drawn from the backend's layout in a scrolling frame. -->
<script lang="ts">
  import { untrack, type Snippet } from "svelte";
  import { SvelteMap } from "svelte/reactivity";
  import type { Sheet, SheetRow } from "../lib/api";
  import { clamp } from "../lib/numbers";
  import { watch } from "../lib/watch.svelte";
  import Brackets from "./Brackets.svelte";
  import { columnsOf, MARGIN, PADDING } from "./geometry";
  import Line from "./Line.svelte";
  import { Page, SHORT } from "./page";
  import type { Standing } from "./standing";

  interface Props {
    sheet: Sheet;
    /** The size of type, in px. */
    size: number;
    /** The page is at least this wide, in em, so that the proof stays put as it grows. */
    least: number;
    goal: number | null;
    resource: number | null;
    /** Without it, rows are only to be read. */
    ontap?: (row: SheetRow) => void;
    /** The row that Tab stops at. */
    cursor?: number;
    /** The rows that the guide, a hint and a dead end point to. */
    guided?: number | null;
    hinted?: number | null;
    deadEnd?: number | null;
    /** The rows of a sentence that was tapped. */
    tied?: number[];
    /** What goes with a row. It pushes the later rows down, so it hides none. */
    annex?: Snippet<[SheetRow]>;
    hasAnnex?: (row: SheetRow) => boolean;
    /** The row whose annex stands in for it. */
    covered?: number;
    /** What scrolls with the proof, above it and below it. */
    above?: Snippet;
    below?: Snippet;
    /** These rows are scrolled into view whenever this is set anew, the last one first if not all fit. */
    reveal: { rows: number[] };
    goalIsInView?: boolean;
  }
  let { goalIsInView = $bindable(true), ...props }: Props = $props();
  const { sheet, size, least, goal, resource, cursor, hasAnnex, covered, reveal } = $derived(props);
  const { ontap, annex, guided, hinted, deadEnd, tied, above, below } = $derived(props);

  /** In a longer proof, rows are drawn this many px beyond the frame once the user scrolls. */
  const BEYOND = 160;

  let frame: HTMLElement | null;
  let width = $state(0);
  let height = $state(0);
  let aboveHeight = $state(0);
  let scrolled = $state(0);
  /** Where the frame was last scrolled to from here, and not by the user. */
  let leftAt = $state(0);
  const beyond = $derived(Math.abs(scrolled - leftAt) < 2 ? 0 : BEYOND);
  /** How many px each annex adds to its row. */
  const extras = new SvelteMap<number, number>();

  const page = $derived(
    new Page(
      sheet,
      size,
      PADDING + aboveHeight,
      (row) => (hasAnnex?.(row) ? (extras.get(row.id) ?? 0) : 0),
      extras.keys(),
    ),
  );
  const onmeasure = (row: SheetRow, whole: number) =>
    extras.set(row.id, Math.max(0, Math.round(whole - row.height * size)));

  const columns = $derived(columnsOf(sheet, size, width, least));
  const scrollLimit = $derived(Math.max(0, page.top + page.place(sheet.height) + PADDING - height));

  /** The goal and the cursor are drawn wherever they are, since they hold the focus and what is being typed. */
  const drawn = $derived.by(() => {
    const rows = [...page.rowsBetween(scrolled - beyond, scrolled + height + beyond), page.row(goal), page.row(cursor)];
    return [...new Set(rows)].filter((row) => row !== undefined).sort((one, other) => one.y - other.y);
  });

  function standingOf(row: SheetRow): Standing | null {
    if (row.id === deadEnd) return "dead-end";
    if (row.id === goal) return "goal";
    if (row.id === resource) return "resource";
    if (row.id === hinted) return "hinted";
    if (row.flaw) return "flawed";
    if (!ontap) return row.new ? "added" : null;
    return row.usable ? "usable" : row.open ? "open" : null;
  }

  /** When a whole proof comes at once, as from a written file, its rows are not to slide in again at every scroll. */
  const isAllNew = $derived(sheet.rows.filter((row) => row.new).length > SHORT / 2);

  const annexHeights = $derived(reveal.rows.map((id) => extras.get(id)).join());
  watch(() => [reveal, annexHeights], scrollToRevealed);

  // A new frame or new line breaks must not lose the goal, nor pull back a user who has scrolled away from it.
  const sheetHeight = $derived(sheet.height);
  watch(
    () => [height, sheetHeight, aboveHeight],
    () => {
      if (Math.abs(scrolled - Math.min(leftAt, scrollLimit)) < 2) scrollToRevealed();
    },
  );

  $effect(() => {
    const extent = page.extentOf(goal);
    goalIsInView = !extent || (extent[1] > scrolled + size && extent[0] < scrolled + height - size);
  });

  function scrollToRevealed() {
    if (height > 0) scrollTo(page.revealing(reveal.rows, scrolled, height));
  }

  function scrollTo(top: number) {
    leftAt = Math.round(clamp(top, 0, Math.max(scrolled, scrollLimit)));
    // Less than this is only rounding.
    if (Math.abs(leftAt - scrolled) < 2) return;
    scrolled = leftAt;
    // Scrolling has the page laid out, so it waits for the frame's own layout, when the new rows are there.
    requestAnimationFrame(() => frame?.scrollTo({ top: leftAt }));
  }

  // While zooming, the middle of the frame stays on the same line.
  let lastSize = untrack(() => size);
  watch(
    () => size,
    () => {
      const [wasUnmoved, factor] = [scrolled === leftAt, size / lastSize];
      lastSize = size;
      if (scrolled > 0) scrollTo((scrolled + height / 2) * factor - height / 2);
      if (wasUnmoved) scrollToRevealed();
    },
  );
</script>

<!-- Where rows are not buttons, the frame itself must take the focus for keys to scroll it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<section
  bind:this={frame}
  bind:clientWidth={width}
  bind:clientHeight={height}
  onscroll={({ currentTarget }) => (scrolled = currentTarget.scrollTop)}
  aria-label="Proof"
  tabindex={ontap ? undefined : 0}
  style:--enter={isAllNew ? "0s" : "250ms"}
  style:--frame-width="{width - 2 * MARGIN}px"
  style:padding="{PADDING}px {MARGIN}px"
>
  {#if width > 0}
    <div class={["page", { compact: columns.isCompact, "in-book": sheet.inBook }]} style:width="{columns.width}px">
      {#if above}<div class="above" bind:offsetHeight={aboveHeight}>{@render above()}</div>{/if}
      <div class="rows" style:height="{page.place(sheet.height)}px" style:font-size="{size}px">
        <ol style={columns.style}>
          {#each drawn as row (row.id)}
            <Line
              {row}
              top={Math.round(page.place(row.y))}
              standing={standingOf(row)}
              isGoal={row.id === goal}
              isCursor={row.id === cursor}
              isGuided={row.id === guided}
              isTied={tied?.includes(row.id) ?? false}
              isCovered={row.id === covered}
              annex={hasAnnex?.(row) ? annex : undefined}
              {ontap}
              {onmeasure}
            />
          {/each}
        </ol>
        <Brackets
          {page}
          {columns}
          from={scrolled - page.top - beyond}
          to={scrolled + height + beyond}
          current={ontap && goal}
        />
      </div>
      {@render below?.()}
    </div>
  {/if}
</section>

<style>
  section {
    position: absolute;
    inset: 0;
    overflow: auto;
    outline-offset: -3px !important;
    overflow-anchor: none;
    overscroll-behavior: contain;
    touch-action: var(--panning, pan-x pan-y);
    contain: strict;
  }

  .page {
    margin: 0 auto;
  }

  .above {
    display: flow-root;
  }

  .rows {
    position: relative;
  }
</style>
