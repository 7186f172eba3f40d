import { expect, test } from "vitest";
import { pagesOf, shapeFor } from "./pages";

const keys = (count: number, name: string) =>
  Array.from({ length: count }, (_, at) => ({ face: `${name}${at}`, insert: "", spoken: "" }));

test("at any width, every key is on a page, and no page is too wide or too high", () => {
  for (let width = 200; width < 1400; width += 7) {
    for (const count of [13, 14, 24, 40]) {
      const keypad = { symbols: keys(count, "sign"), letters: keys(count - 1, "letter") };
      const shape = shapeFor(width, 3, [keypad]);
      const pages = pagesOf(keypad, shape);
      const rows = pages.flatMap((page) => page.rows);
      expect(rows.flat().slice(0, 2 * count - 1)).toEqual([...keypad.symbols, ...keypad.letters]);
      expect(rows.flat()).toHaveLength(2 * count - 1 + 26 + 26 + 11);
      const widest = Math.max(...rows.map((row) => row.length)) + (shape.isWide ? 3 : 0);
      expect(48 * widest - 4).toBeLessThanOrEqual(width);
      expect(Math.max(...pages.map((page) => page.rows.length))).toBeLessThanOrEqual(shape.down);
    }
  }
});

test("a tablet has the signs in one row and the letters in another, and a phone has both at once too", () => {
  const keypad = { symbols: keys(14, "sign"), letters: keys(13, "letter") };
  const lengths = (width: number) => pagesOf(keypad, shapeFor(width, 2, [keypad]))[0]?.rows.map((row) => row.length);
  expect(lengths(780)).toEqual([14, 13]);
  expect(lengths(332)).toEqual([7, 7, 7, 6]);
});
