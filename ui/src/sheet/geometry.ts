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

/** Beside the sheet on each side, in px. */
export const MARGIN = 8;
/** Above and below it, in px. */
export const PADDING = 12;

/** In px. A frame under this width is narrow. */
const NARROW = 600;

/** Right of the justifications, in px, for a word such as Goal. */
export function tagRoom(frameWidth: number): number {
  return frameWidth < NARROW ? 64 : 112;
}

/** In em: what a compact sheet saves in its gaps, and the most that it counts of the justifications' column. */
const [GAPS, REASONS] = [2, 3.5];

/** How wide the layout may be, in whole em. On a narrow screen a justification can go under its formula. */
export function roomInEm(frameWidth: number, size: number, sheet?: Sheet): number {
  const saved = GAPS + Math.min(REASONS, sheet ? sheet.width - sheet.reasonLeft : 0);
  return Math.floor((frameWidth - 2 * MARGIN - tagRoom(frameWidth)) / size + (frameWidth < NARROW ? saved : 0));
}

/** Where things stand across the page, in px. */
export interface Columns {
  /** The brackets are closer, the numbers and justifications smaller, and a row may take two lines. */
  isCompact: boolean;
  width: number;
  /** From a place across the layout to one on the page. */
  across: (x: number) => number;
  /** The same as CSS variables. All but the first are measured from a row's left edge. */
  style: string;
}

/** `least` is the width in em that the page has even if the sheet needs less, so that it stays put as it grows. */
export function columnsOf(sheet: Sheet, size: number, frameWidth: number, least: number): Columns {
  const [room, tag] = [frameWidth - 2 * MARGIN, tagRoom(frameWidth)];
  const natural = (sheet.reasonLeft + reasonWidth(sheet)) * size + tag;
  const isCompact = frameWidth < NARROW || natural > room;
  const width = isCompact ? room : Math.max(natural, Math.min(least * size, room));
  const numberSize = Math.max(14, 0.7 * size);
  const rowLeft = sheet.rowLeft * size * (isCompact ? 0.5 : 1);
  const numberRight = (sheet.numberRight - sheet.rowLeft) * (isCompact ? numberSize : size);
  // A textbook's first bar stands between the numbers and the formulas.
  const squeeze = isCompact && !sheet.inBook ? 0.5 : 1;
  const formulaLeft = numberRight + (sheet.formulaLeft - sheet.numberRight) * size * squeeze;
  const formulaWidth = (sheet.reasonLeft - sheet.formulaLeft) * size;
  const text = width - rowLeft - formulaLeft - tag;
  const lengths = {
    "row-left": rowLeft,
    "number-right": numberRight,
    "formula-left": formulaLeft,
    "formula-width": isCompact
      ? Math.min(formulaWidth, 0.5 * text)
      : Math.max(formulaWidth, Math.min(0.5 * text, text - reasonWidth(sheet) * size)),
    "number-size": numberSize,
    "reason-size": Math.max(14, (isCompact ? 0.64 : 0.75) * size),
    "line-height": (isCompact ? 1.1 : sheet.lineHeight) * size,
    tag,
    size,
  };
  const across = (x: number) => {
    if (x <= sheet.rowLeft) return (x * rowLeft) / (sheet.rowLeft || 1);
    // The right side of a box stands beyond the justifications.
    if (sheet.inBook && x > sheet.reasonLeft) return width - 1 - (sheet.width - x) * size * 0.5;
    const fromFormula = (x - sheet.formulaLeft) * size;
    return Math.min(width, rowLeft + formulaLeft + fromFormula * (fromFormula < 0 ? squeeze : 1));
  };
  const style = Object.entries(lengths).map(([name, length]) => `--${name}: ${Math.round(length)}px;`);
  return { isCompact, width: Math.round(width), across, style: style.join("") };
}

/** In em: room for “Assumption”, which the layout measures as “Ass”. */
const SPELT = 4;

const reasonWidth = (sheet: Sheet) => Math.max(SPELT, sheet.width - sheet.reasonLeft);
