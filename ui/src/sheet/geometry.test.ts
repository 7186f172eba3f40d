import { expect, test } from "vitest";
import type { SheetRow } from "../lib/api";
import { rowsBetween, scrollToShow, shifted } from "./geometry";

const BLANK = {
  number: "",
  formula: [],
  reason: "",
  spoken: "",
  spelt: "",
  scope: "",
  usable: false,
  open: false,
  faded: false,
  new: false,
  flaw: null,
  derived: false,
};
const ROWS: SheetRow[] = Array.from({ length: 100 }, (_, id) => ({ ...BLANK, id, y: 2 * id, height: 2 }));

test("room under a row moves what starts or ends at its bottom, and nothing above", () => {
  const openings = [{ at: 4, height: 3 }];
  expect([2, 3, 3.99999, 4, 10].map((y) => Math.round(shifted(y, openings)))).toEqual([2, 3, 7, 7, 13]);
});

test("the rows in a frame are found with the room opened above them", () => {
  expect(rowsBetween(ROWS, [], 21, 29)).toEqual([10, 15]);
  expect(rowsBetween(ROWS, [{ at: 4, height: 10 }], 21, 29)).toEqual([5, 10]);
  expect(rowsBetween(ROWS, [], -50, 500)).toEqual([0, 100]);
});

test("scrolling goes no further than it must, and shows the top of what is too tall", () => {
  expect(scrollToShow(150, 200, 100, 300)).toBe(100);
  expect(scrollToShow(50, 100, 100, 300)).toBe(50);
  expect(scrollToShow(450, 500, 100, 300)).toBe(200);
  expect(scrollToShow(450, 900, 100, 300)).toBe(450);
});
