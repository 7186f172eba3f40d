import type { SheetRow } from "../lib/api";
import { sharing } from "../lib/sharing";
import type { Page } from "./page";

/** The rows of a page that are to be drawn. */
export interface Drawn {
  page: Page;
  rows: SheetRow[];
  goal: number | null;
  resource: number | null;
  hasAnnex: ((row: SheetRow) => boolean) | undefined;
}

interface Looks {
  cursor: number | undefined;
  covered: number | undefined;
  guided: number | null | undefined;
  /** The top and bottom of what shows, in px. */
  frame: [number, number];
}

/** All that a row is drawn from. */
export interface Placed {
  row: SheetRow;
  /** The place on the page, in px. */
  top: number;
  /** Out of the frame it jumps to its place, which costs less than sliding. One that is still to come waits unseen. */
  motion: "slides" | "jumps" | "waits";
  part: "goal" | "resource" | null;
  hasAnnex: boolean;
  isCursor: boolean;
  isGuided: boolean;
  /** Whether its annex stands in for it. */
  isCovered: boolean;
}

export interface Turning {
  now: Placed;
  /** Null unless the tap that is foreseen changes it. */
  next: Placed | null;
}

/** In px. Above the page, a row gives the frame no more to scroll. */
const OUT_OF_SIGHT = -100_000;
/** In px. A row that starts this far above the frame may still reach into it. */
const REACH = 150;

/** Gives the same objects for a row until something about it changes, so that only such rows are drawn again. */
export class Placer {
  #last = new Map<number, Turning>();

  place(present: Drawn, coming: Drawn | null, looks: Looks): Turning[] {
    const lines = new Map<number, Turning>();
    const isDrawn = new Set(present.rows.map(({ id }) => id));
    for (const row of [...present.rows, ...(coming?.rows ?? [])]) {
      if (lines.has(row.id)) continue;
      const [last, later] = [this.#last.get(row.id), coming?.page.row(row.id)];
      const now: Placed =
        coming && !isDrawn.has(row.id)
          ? { ...placed(row, coming, looks), top: OUT_OF_SIGHT, motion: "waits", hasAnnex: false }
          : placed(row, present, looks, last?.next?.row === row ? last.next : last?.now);
      const turned = coming && later ? placed(later, coming, looks, now) : now;
      const next = turned === now ? null : turned;
      lines.set(row.id, last?.now === now && last.next === next ? last : { now, next });
    }
    this.#last = lines;
    // In the order that they will have, so that none need be moved.
    const yOf = ({ now, next }: Turning) => (next ?? now).row.y;
    return [...lines.values()].sort((one, other) => yOf(one) - yOf(other));
  }
}

/** Gives `before` itself if nothing differs from it. */
function placed(row: SheetRow, drawn: Drawn, { cursor, covered, guided, frame }: Looks, before?: Placed): Placed {
  const top = Math.round(drawn.page.place(row.y));
  return sharing<Placed>(before, {
    row,
    top,
    motion: motionOf(before, top, frame),
    part: row.id === drawn.goal ? "goal" : row.id === drawn.resource ? "resource" : null,
    hasAnnex: drawn.hasAnnex?.(row) ?? false,
    isCursor: row.id === cursor,
    isGuided: row.id === guided,
    isCovered: row.id === covered,
  });
}

function motionOf(before: Placed | undefined, top: number, [from, to]: Looks["frame"]): Placed["motion"] {
  if (!before || before.motion === "waits") return "jumps";
  if (before.top === top) return before.motion;
  return Math.max(before.top, top) > from - REACH && Math.min(before.top, top) < to ? "slides" : "jumps";
}
