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
  import { columnStyle, MARGIN, NARROW, PADDING, tagRoom } from "./geometry";
  import Line from "./Line.svelte";
  import { Page, SHORT } from "./page";
  import { type Drawn, Placer, type Turning } from "./placing";

  interface Props {
    sheet: Sheet;
    /** The size of type, in px. */
    size: number;
    /** The page is at least this large, in em, so that the proof stays put as it grows. */
    least: { width: number; height: number };
    goal: number | null;
    resource: number | null;
    /** What a foreseen tap will make of the proof. The rows that it brings into the frame wait unseen. */
    coming?: { sheet: Sheet; goal: number | null; resource: number | null } | null;
    /** Whether `coming` shows in the proof's place. */
    isTurned?: boolean;
    onpress?: (row: SheetRow) => void;
    /** Without it, rows are only to be read. */
    ontap?: (row: SheetRow) => void;
    /** The row that Tab stops at. */
    cursor?: number;
    /** The row that the guide points to. */
    guided?: number | null;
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
  const { sheet, size, least, goal, resource, coming, cursor, hasAnnex, covered, reveal } = $derived(props);
  const { onpress, ontap, annex, guided, isTurned = false } = $derived(props);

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

  const extraOf = (id: number, goal: number | null) => extras.get(id) ?? (id === goal ? goalsExtra : 0);
  const page = $derived(
    new Page(sheet, size, (row) => (hasAnnex?.(row) ? extraOf(row.id, goal) : 0), [...extras.keys(), goal]),
  );

  function onmeasure(row: SheetRow, whole: number, isGoal: boolean) {
    const extra = Math.max(0, Math.round(whole - row.height * size));
    if (extra !== extraOf(row.id, goal)) extras.set(row.id, extra);
    if (isGoal) goalsExtra = extra;
  }

  const columns = $derived(columnStyle(sheet, size));
  const tag = $derived(tagRoom(width));
  const pageWidth = $derived(Math.max(sheet.width * size + tag, Math.min(least.width * size, width - 2 * MARGIN)));
  const heightOf = (page: Page) => Math.max(page.place(page.sheet.height), least.height * size);
  const scrollLimit = (page: Page) => Math.max(0, heightOf(page) + 2 * PADDING - height);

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

  const inFrame = $derived(page.rowsInFrame(scrolled, height));
  /** The goal and the cursor are drawn wherever they are, since they hold the focus and what is being typed. */
  const drawn = $derived(
    [
      ...inFrame,
      ...page.rowsBetween(surrounded - BEYOND, surrounded + height + BEYOND),
      page.row(goal),
      page.row(cursor),
    ].filter((row) => row !== undefined),
  );

  const nextPage = $derived(coming && new Page(coming.sheet, size, (row) => extraOf(row.id, row.id), [coming.goal]));
  const shownPage = $derived(isTurned && nextPage ? nextPage : page);

  function next(): Drawn | null {
    if (!coming || !nextPage) return null;
    const { goal, resource } = coming;
    nextScroll = revealing(scrolled, nextPage, [resource, goal]);
    const rows = nextPage.rowsInFrame(nextScroll, height);
    return { page: nextPage, rows, goal, resource, hasAnnex: (row) => row.id === goal };
  }

  const placer = new Placer();
  let nextScroll = 0;
  let lastLines: Turning[] = [];
  /** From the turn until the real answer, the rows stay as they were made ready. */
  const lines = $derived.by(() => {
    if (isTurned) return lastLines;
    const present = { page, rows: drawn, goal, resource, hasAnnex };
    return (lastLines = placer.place(present, next(), {
      cursor,
      covered,
      guided,
      frame: [scrolled, scrolled + height],
    }));
  });

  watch(
    () => isTurned,
    () => {
      // Asking has the page laid out at once, in time that would be spent waiting for the next frame.
      if (frame && isTurned && frame.scrollTop !== nextScroll) [frame.scrollTop, leftAt] = [nextScroll, nextScroll];
    },
  );

  /** When a whole proof comes at once, as from a written file, its rows are not to slide in again at every scroll. */
  const isAllNew = $derived(shownPage.sheet.rows.filter((row) => row.new).length > SHORT / 2);

  /** Where the frame was last scrolled to from here, and not by the user. */
  let leftAt = 0;

  const annexHeights = $derived(reveal.rows.map((id) => extraOf(id, goal)).join());
  watch(() => [reveal, annexHeights], scrollToRevealed);

  // A new frame or new line breaks must not lose the goal, nor pull back a user who has scrolled away from it.
  const sheetHeight = $derived(sheet.height);
  watch(
    () => [height, sheetHeight],
    () => {
      if (Math.abs(scrolled - Math.min(leftAt, scrollLimit(page))) < 2) scrollToRevealed();
    },
  );

  $effect(() => {
    const extent = page.extentOf(goal);
    goalIsInView = isTurned || !extent || (extent[1] > scrolled + size && extent[0] < scrolled + height - size);
  });

  function revealing(from: number, on = page, rows: (number | null)[] = reveal.rows): number {
    const top = Math.round(clamp(on.revealing(rows, from, height), 0, scrollLimit(on)));
    // Less than this is only rounding.
    return Math.abs(top - from) < 2 ? from : top;
  }

  /** Scrolling has the page laid out, so it waits until the rows at the new place are there. */
  function scrollToRevealed() {
    leftAt = revealing(scrolled);
    if (leftAt === scrolled) return;
    scrolled = leftAt;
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
      if (frame && scrolled > 0) {
        frame.scrollTop = (scrolled + height / 2) * factor - height / 2;
        scrolled = frame.scrollTop;
      }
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
  style:--frame-width="{width - 2 * MARGIN}px"
  style:--tag-word={width < NARROW ? "none" : "inline"}
  style:--tag="{tag}px"
  style:padding="{PADDING}px {MARGIN}px"
>
  {#if width > 0}
    <div class="page" style:width="{pageWidth}px" style:height="{heightOf(shownPage)}px" style:font-size="{size}px">
      <ol style={columns}>
        {#each lines as line (line.now.row.id)}
          <Line {line} {isTurned} {onpress} {ontap} {annex} {onmeasure} />
        {/each}
      </ol>
      <Brackets
        page={shownPage}
        columns={sheet}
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
    contain: strict;
  }

  .page {
    position: relative;
    margin: 0 auto;
  }
</style>
