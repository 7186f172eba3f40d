import type { Sheet, SheetRow } from "../lib/api";

/** Room that has been opened under a row, for its moves or a message. Lengths are in em. */
export interface Opening {
  /** The bottom of the row, in the layout. */
  at: number;
  height: number;
}

/** The layout's lengths are rounded, so what starts at a row's bottom may seem to start just above it. */
const ROUNDING = 0.1;

/** Where a place in the layout ends up, once the room above it has been opened. */
export function shifted(y: number, openings: Opening[]): number {
  return openings.reduce((sum, { at, height }) => (y > at - ROUNDING ? sum + height : sum), y);
}

/** The positions from the first row that reaches below `top` up to the first that starts below `bottom`. */
export function rowsBetween(rows: SheetRow[], openings: Opening[], top: number, bottom: number): [number, number] {
  return [
    firstWhere(rows, (row) => shifted(row.y + row.height, openings) > top),
    firstWhere(rows, (row) => shifted(row.y, openings) > bottom),
  ];
}

function firstWhere(rows: SheetRow[], holds: (row: SheetRow) => boolean): number {
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const row = rows[middle];
    if (row && holds(row)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The least scrolling that shows `top` to `bottom`, or the top of it if it is too tall. */
export function scrollToShow(top: number, bottom: number, scrolled: number, viewport: number): number {
  return Math.min(top, Math.max(scrolled, bottom - viewport));
}

/** The sheet's columns as CSS variables. All but the first are measured from a row's left edge. */
export function columnStyle(sheet: Sheet, size: number): string {
  const lengths = {
    "row-left": sheet.rowLeft,
    "number-right": sheet.numberRight - sheet.rowLeft,
    "formula-left": sheet.formulaLeft - sheet.rowLeft,
    "reason-left": sheet.reasonLeft - sheet.rowLeft,
    "reason-size": sheet.reasonScale,
    "line-height": sheet.lineHeight,
    size: 1,
  };
  return Object.entries(lengths)
    .map(([name, length]) => `--${name}: ${(length * size).toFixed(2)}px;`)
    .join("");
}

/** Beside the sheet on each side, in px. */
export const MARGIN = 12;
/** Above and below it, in px. */
export const PADDING = 16;

/** In px. A frame under this width is narrow. */
export const NARROW = 600;

/** Right of the justifications, in px, for the word Goal or Resource. A narrow window gets only the sign. */
export function tagRoom(viewportWidth: number): number {
  return viewportWidth < NARROW ? 36 : 120;
}

/** How wide the layout may be, in whole em. */
export function roomInEm(viewportWidth: number, size: number): number {
  return Math.floor((viewportWidth - 2 * MARGIN - tagRoom(viewportWidth)) / size);
}
