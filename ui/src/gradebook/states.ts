import type { CellState, GridCell, GridRow } from "../lib/api";
import type { IconName } from "../parts/Icon.svelte";

/** Each state has a shape of its own, so that none is told by its colour alone. */
export const STATES: Record<CellState, { name: string; icon: IconName }> = {
  right: { name: "Right", icon: "check" },
  unfinished: { name: "Unfinished", icon: "half" },
  deadEnd: { name: "Dead end", icon: "deadEnd" },
  wrong: { name: "Wrong", icon: "close" },
  undecided: { name: "For you to decide", icon: "help" },
  missing: { name: "Not handed in", icon: "minus" },
};

export interface Filter {
  name: string;
  icon: IconName;
  /** Which cells it is about, or else which rows. */
  cell?: (cell: GridCell) => boolean;
  row?: (row: GridRow) => boolean;
}

const having = (state: CellState): Filter => ({ ...STATES[state], cell: (cell) => cell.state === state });

export const FILTERS: Filter[] = [
  having("undecided"),
  { name: "Flagged", icon: "flag", cell: (cell) => cell.isFlagged },
  having("deadEnd"),
  having("wrong"),
  having("unfinished"),
  { name: "Late", icon: "clock", row: (row) => row.isLate },
  { name: "File problems", icon: "warning", row: (row) => row.notes.length > 0 },
];

/** How many cells of a row, or else whether the row itself, a filter is about. */
export const matches = ({ cell, row: isAbout }: Filter, row: GridRow): number =>
  cell ? row.cells.filter(cell).length : Number(isAbout?.(row));

/** A student, by her key, and the place of an exercise. */
export interface CellPlace {
  student: string;
  exercise: number;
}
