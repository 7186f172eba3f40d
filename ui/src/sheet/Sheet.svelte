<!-- @component A proof, drawn from the backend's layout in a scrolling frame. -->
<script lang="ts">
  import { tick, untrack, type Snippet } from "svelte";
  import { SvelteMap } from "svelte/reactivity";
  import type { Sheet, SheetRow } from "../lib/api";
  import { afterPaint } from "../lib/frames";
  import { quickTaps } from "../lib/gestures";
  import { clamp } from "../lib/numbers";
  import { watch } from "../lib/watch.svelte";
  import Brackets from "./Brackets.svelte";
  import { columnStyle, MARGIN, PADDING, rowsBetween, scrollToShow, shifted, tagRoom, type Opening } from "./geometry";
  import Line from "./Line.svelte";

  interface Props {
    sheet: Sheet;
    /** The size of type, in px. */
    size: number;
    /** The page is at least this large, in em, so that the proof stays put as it grows. */
    least: { width: number; height: number };
    goal: number | null;
    resource: number | null;
    /** Without it, rows are only to be read. */
    ontap?: (row: SheetRow) => void;
    /** The row that Tab stops at. */
    cursor?: number;
    /** What goes with a row. It pushes the later rows down, so it hides none. */
    annex?: Snippet<[SheetRow]>;
    hasAnnex?: (row: SheetRow) => boolean;
    /** The row whose annex stands in for it. */
    covered?: number;
    /** These rows are scrolled into view whenever this is set anew, the last one first if not all fit. */
    reveal: { rows: number[] };
    goalIsInView?: boolean;
  }
  let { goalIsInView = $bindable(true), ...props }: Props = $props();
  const { sheet, size, least, goal, resource, ontap, cursor, annex, hasAnnex, covered, reveal } = $derived(props);

  /** Up to this many rows are all drawn. */
  const SHORT = 40;
  /** In a longer proof, rows are drawn this many px beyond the frame, and afresh after half as many are scrolled. */
  const BEYOND = 320;

  let frame: HTMLElement | null;
  let width = $state(0);
  let height = $state(0);
  let scrolled = $state(0);
  /** How many px each annex adds to its row. */
  const extras = new SvelteMap<number, number>();

  /** A new goal's moves most likely take the same room as the last one's, so the rows need be placed only once. */
  let goalsExtra = 0;

  const byId = $derived(new Map(sheet.rows.map((row) => [row.id, row])));
  const extraOf = (id: number) => extras.get(id) ?? (id === goal ? goalsExtra : 0);
  const openings: Opening[] = $derived(
    [...new Set([...extras.keys(), goal ?? -1])].flatMap((id) => {
      const row = byId.get(id);
      return row && hasAnnex?.(row) ? [{ at: row.y + row.height, height: extraOf(id) / size }] : [];
    }),
  );

  function onmeasure(row: SheetRow, whole: number) {
    const extra = Math.max(0, Math.round(whole - row.height * size));
    extras.set(row.id, extra);
    if (row.id === goal) goalsExtra = extra;
  }

  const place = $derived((y: number) => shifted(y, openings) * size);

  const columns = $derived(columnStyle(sheet, size));
  const tag = $derived(tagRoom(width));
  const pageWidth = $derived(Math.max(sheet.width * size + tag, Math.min(least.width * size, width - 2 * MARGIN)));
  const pageHeight = $derived(Math.max(place(sheet.height), least.height * size));
  const scrollLimit = $derived(Math.max(0, pageHeight + 2 * PADDING - height));

  /** The rows round the frame follow it a paint later, so that a jump waits only for those that show. */
  let surrounded = $state(0);
  const near = $derived(Math.round(scrolled / (BEYOND / 2)) * (BEYOND / 2));
  watch(
    () => near,
    () => {
      const reached = near;
      afterPaint(() => (surrounded = reached));
    },
  );

  const between = (top: number, bottom: number) =>
    sheet.rows.length <= SHORT ? [0, sheet.rows.length] : rowsBetween(sheet.rows, openings, top / size, bottom / size);
  const [first, end] = $derived(between(scrolled - PADDING - size, scrolled + height + size));
  const [firstAround, endAround] = $derived(between(surrounded - BEYOND, surrounded + height + BEYOND));
  const inFrame = $derived(sheet.rows.slice(first, end));
  /** The goal and the cursor are drawn wherever they are, since they hold the focus and what is being typed. */
  const drawn = $derived(
    [
      ...new Set([
        ...inFrame,
        ...sheet.rows.slice(firstAround, endAround),
        byId.get(goal ?? -1),
        byId.get(cursor ?? -1),
      ]),
    ]
      .filter((row) => row !== undefined)
      .sort((one, other) => one.y - other.y),
  );

  /** When a whole proof comes at once, as from a written file, its rows are not to slide in again at every scroll. */
  const isAllNew = $derived(sheet.rows.filter((row) => row.new).length > SHORT / 2);

  function extentOf(id: number | null): [number, number] | undefined {
    const row = byId.get(id ?? -1);
    return row && [PADDING + place(row.y), PADDING + place(row.y + row.height)];
  }

  /** Where the frame was last scrolled to from here, and not by the user. */
  let leftAt = 0;

  const annexHeights = $derived(reveal.rows.map(extraOf).join());
  watch(() => [reveal, annexHeights], scrollToRevealed);

  // A new frame or new line breaks must not lose the goal, nor pull back a user who has scrolled away from it.
  const sheetHeight = $derived(sheet.height);
  watch(
    () => [height, sheetHeight],
    () => {
      if (Math.abs(scrolled - Math.min(leftAt, scrollLimit)) < 2) scrollToRevealed();
    },
  );

  $effect(() => {
    const extent = extentOf(goal);
    goalIsInView = !extent || (extent[1] > scrolled + size && extent[0] < scrolled + height - size);
  });

  function revealing(from: number): number {
    let top = from;
    for (const id of reveal.rows) {
      const extent = extentOf(id);
      if (!extent) continue;
      const context = Math.max(0, Math.min(2 * size, (height - extent[1] + extent[0]) / 2));
      top = scrollToShow(extent[0] - context, extent[1] + context, top, height);
    }
    return clamp(top, 0, scrollLimit);
  }

  /** Scrolling has the page laid out, so it waits until the rows at the new place are there. */
  function scrollToRevealed() {
    leftAt = scrolled = revealing(scrolled);
    void tick().then(() => {
      if (!frame) return;
      frame.scrollTop = revealing(frame.scrollTop);
      leftAt = scrolled = frame.scrollTop;
    });
  }

  // While zooming, rows go straight to their places and the middle of the frame stays on the same line.
  let zooming = $state(false);
  let lastSize = untrack(() => size);
  $effect(() => {
    const factor = size / lastSize;
    lastSize = size;
    untrack(() => {
      zooming = true;
      const wasUnmoved = scrolled === leftAt;
      if (frame && scrolled > 0) frame.scrollTop = (scrolled + height / 2) * factor - height / 2;
      if (wasUnmoved) scrollToRevealed();
    });
    const timer = setTimeout(() => (zooming = false), 250);
    return () => clearTimeout(timer);
  });
</script>

<!-- Where rows are not buttons, the frame itself must take the focus for keys to scroll it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<section
  bind:this={frame}
  bind:clientWidth={width}
  bind:clientHeight={height}
  onscroll={({ currentTarget }) => (scrolled = currentTarget.scrollTop)}
  {@attach ontap && quickTaps(".row, .offer")}
  aria-label="Proof"
  tabindex={ontap ? undefined : 0}
  style:--slide={zooming ? "0s" : "var(--brief)"}
  style:--enter={isAllNew ? "0s" : "350ms"}
  style:--tag="{tag}px"
  style:padding="{PADDING}px {MARGIN}px"
>
  {#if width > 0}
    <div class="page" style:width="{pageWidth}px" style:height="{pageHeight}px" style:font-size="{size}px">
      <ol style={columns}>
        {#each drawn as row (row.id)}
          <Line
            {row}
            top={Math.round(place(row.y))}
            part={row.id === goal ? "goal" : row.id === resource ? "resource" : null}
            {ontap}
            isCursor={row.id === cursor}
            isCovered={row.id === covered}
            annex={hasAnnex?.(row) ? annex : undefined}
            {onmeasure}
          />
        {/each}
      </ol>
      <Brackets
        {sheet}
        {place}
        isNew={(id: number) => byId.get(id)?.new ?? false}
        from={(inFrame.at(0)?.y ?? 0) - BEYOND / size}
        to={(inFrame.at(-1)?.y ?? 0) + BEYOND / size}
      />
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
    container-type: inline-size;
    contain: strict;
  }

  .page {
    position: relative;
    margin: 0 auto;
  }
</style>
