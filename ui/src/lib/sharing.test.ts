import { expect, test } from "vitest";
import { sharing } from "./sharing";

test("equal parts are the old objects, and the whole still says what is new", () => {
  const last = { palette: { on: ["∧I"] }, rows: [{ id: 1 }, { id: 2 }], said: null, gaps: [] };
  const next = { palette: { on: ["∧I"] }, rows: [{ id: 1 }, { id: 3 }, { id: 2 }], said: { words: "" }, gaps: {} };
  const shared = sharing(last, structuredClone(next));
  expect(shared).toStrictEqual(next);
  expect(shared.palette).toBe(last.palette);
  expect(shared.rows[0]).toBe(last.rows[0]);
  expect(sharing(last, structuredClone(last))).toBe(last);
  expect(sharing({ a: 1, b: 2 }, { a: 1 })).toStrictEqual({ a: 1 });
});
