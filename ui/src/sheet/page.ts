import type { Sheet, SheetRow } from "../lib/api";
import { type Opening, rowsBetween, scrollToShow, shifted } from "./geometry";

/** Up to this many rows are all drawn. */
export const SHORT = 40;

/** A sheet at a size of type, with room opened under some rows. Lengths are in px. */
export class Page {
  readonly #rows: Map<number, SheetRow>;
  readonly #openings: Opening[];

  /** `top` is the room above the first row, and `extraUnder` gives the room that a row's annex takes. */
  constructor(
    readonly sheet: Sheet,
    private readonly size: number,
    readonly top: number,
    extraUnder: (row: SheetRow) => number,
    annexed: Iterable<number>,
  ) {
    this.#rows = rowsById(sheet);
    this.#openings = [...annexed].flatMap((id) => {
      const row = this.row(id);
      return row ? [{ at: row.y + row.height, height: extraUnder(row) / size }] : [];
    });
  }

  row(id: number | null | undefined): SheetRow | undefined {
    return this.#rows.get(id ?? -1);
  }

  /** From a place in the layout to one down the page. */
  place(y: number): number {
    return shifted(y, this.#openings) * this.size;
  }

  /** A row's top and bottom in the frame's scrolling room. */
  extentOf(id: number | null): [number, number] | undefined {
    const row = this.row(id);
    return row && [this.top + this.place(row.y), this.top + this.place(row.y + row.height)];
  }

  /** Those between two places in the frame's scrolling room. */
  rowsBetween(top: number, bottom: number): SheetRow[] {
    const { rows } = this.sheet;
    if (rows.length <= SHORT) return rows;
    return rows.slice(
      ...rowsBetween(rows, this.#openings, (top - this.top) / this.size, (bottom - this.top) / this.size),
    );
  }

  /** Where to scroll a frame to, so that it shows these rows, or the last of them if not all fit. */
  revealing(ids: (number | null)[], scrolled: number, height: number): number {
    return ids.reduce<number>((top, id) => {
      const extent = this.extentOf(id);
      if (!extent) return top;
      const context = Math.max(0, Math.min(2 * this.size, (height - extent[1] + extent[0]) / 2));
      return scrollToShow(extent[0] - context, extent[1] + context, top, height);
    }, scrolled);
  }
}

const indexes = new WeakMap<Sheet, Map<number, SheetRow>>();

function rowsById(sheet: Sheet): Map<number, SheetRow> {
  const index = indexes.get(sheet) ?? new Map(sheet.rows.map((row) => [row.id, row]));
  indexes.set(sheet, index);
  return index;
}
