import { expect, test } from "vitest";
import { beside, stretches, toPoints, toUnits } from "./places";

const mark = (from: number, to: number) => ({ from, to, message: "" });

test("an italic letter is one place for the backend and two for the field", () => {
  expect(toPoints("𝑝∧𝑞", 3)).toBe(2);
  expect(toUnits("𝑝∧𝑞", 2)).toBe(3);
});

test("the caret steps over whole characters, and stops at the ends", () => {
  expect([beside("𝑝∧𝑞", 0, 1), beside("𝑝∧𝑞", 5, -1)]).toEqual([2, 3]);
  expect([beside("𝑝∧𝑞", 0, -1), beside("𝑝∧𝑞", 5, 1)]).toEqual([0, 5]);
});

test("marks fall on code points, and a mistake goes over a warning", () => {
  expect(stretches("𝑝∧∧𝑞", mark(2, 3), [mark(2, 4)])).toEqual([
    { text: "𝑝∧", mark: null },
    { text: "∧", mark: "mistake" },
    { text: "𝑞", mark: "warning" },
    { text: "\u00a0", mark: null },
  ]);
});

test("something missing at the end is marked after the last character", () => {
  expect(stretches("p∧", mark(2, 2), []).at(-1)).toEqual({ text: "\u00a0", mark: "mistake" });
});
