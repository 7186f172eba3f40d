import { writeFile } from "node:fs/promises";
import { expect } from "vitest";
import { test, type App } from "../support";
import { longProof } from "../support/limits";
import { layoutFaults } from "../web/layout";
import { DE_MORGAN, User } from "./user";
import { typeFromPaper, Writer } from "./writer";

async function expectSound(app: App, screen: string): Promise<void> {
  // Lines take a moment to make room.
  await expect.poll(() => app.run(layoutFaults), { message: screen }).toEqual([]);
  expect.soft(await app.accessibilityFaults(), screen).toEqual([]);
}

// tests/web walks every screen at every size in Chromium. This sees the main ones in the window's own engine.
test.for([
  { name: "light landscape", dark: false, width: 1180, height: 820 },
  { name: "dark portrait", dark: true, width: 820, height: 1180 },
])("the main screens are accessible and fit a finger: $name", async ({ dark, width, height }, { computer }) => {
  const user = await User.at(computer, { dark });
  const { app } = user;
  await app.resize(width, height);
  expect(await app.run(() => matchMedia("(prefers-color-scheme: dark)").matches)).toBe(dark);
  await app.find("Begin");
  await expectSound(app, "home");
  await typeFromPaper(user, "p & q; Prem", "| r; Ass", "| | s; Ass", "| | r; 1, &E", "| s -> (r; 3-4, ->I", "r -> q");
  await app.waitForText(/./, "dialog li.wrong");
  await expectSound(app, "paper");
  await user.tap("Back");

  await user.start(`a = b, R(a, a), ${DE_MORGAN}`, "NJ");
  await user.move("¬I");
  await user.use(3, "∨E");
  await user.line(10);
  await user.line(7);
  await expectSound(app, "a refusal");
  await user.line(1);
  await user.tap("More");
  await user.tap(/^=E/, ".further .offer");
  await user.line(2);
  await user.tap(/^Occurrence 1 /);
  await expectSound(app, "occurrences");
  await user.tap("Rewrite");
  await user.press("Ctrl+k");
  await expectSound(app, "a typed answer");
  await user.tap("Cancel");
  await user.tap("Rule cards");
  await expectSound(app, "the cards");
  await user.tap("Close the rules");
  await user.inRules(/^Modal/);
  await expectSound(app, "the palette");
  await user.tap("Close");

  const writer = await Writer.at(user, "I write");
  await user.line(9);
  await writer.name("¬E");
  await user.tap("Add a Line");
  await writer.fill("p", "", "9, ~E");
  await writer.check();
  await expectSound(app, "writing");
  await user.tap("Cancel");

  await user.fromMenu("Play it back");
  await user.press("End");
  await expectSound(app, "the player");
});

test("a flawed line is marked and explained", async ({ computer }) => {
  await writeFile(computer.path("wrong.txt"), "1. p ∨ q   Prem\n2. p   1, ∧E\n");
  const { app } = await User.at(computer, { args: ["wrong.txt"] });
  await app.find(/^line 2,.*flawed/);
  await app.waitForText("∧E", ".flawed .note");
  await app.waitForText("1 wrong line", ".status");
  await expectSound(app, "a flaw");
});

test("a very long formula is broken to fit, with its moves in reach", async ({ computer }) => {
  const long = Array.from({ length: 12 }, (_, at) => `(F(a) -> R(b, c${at}))`).join(" & ");
  await writeFile(computer.path("long.txt"), `1. ${long}   Prem\n2. (${long}) ∨ q\n`);
  const user = await User.at(computer, { args: ["long.txt"] });
  for (const [width, height] of [
    [1180, 820],
    [820, 1180],
    [600, 700],
  ] as const) {
    await user.app.resize(width, height);
    const overhang = () =>
      [...document.querySelectorAll("[aria-label=Proof]")].map((frame) => frame.scrollWidth - frame.clientWidth);
    await expect.poll(() => user.app.run(overhang)).toEqual([0]);
    await expect.poll(() => user.app.run(layoutFaults)).toEqual([]);
  }
  await user.move("∨I");
  expect(await user.status()).toContain("Proof complete");
});

test("5,000 lines are drawn only near the view, and the goal is kept in it", async ({ computer }) => {
  await writeFile(computer.path("long.txt"), longProof(5000));
  const user = await User.at(computer, { args: ["long.txt"] });
  const { app } = user;
  const isInView = async (line: RegExp) =>
    app.run(
      (row: Element) => {
        const { left, top, height } = row.getBoundingClientRect();
        return row.contains(document.elementFromPoint(left + 30, top + height / 2));
      },
      await app.find(line),
    );
  await expect.poll(() => isInView(/^line 5000,.*current goal/)).toBe(true);

  await app.run(() => document.querySelector("[aria-label=Proof]")?.scrollTo(0, 2500 * 52));
  await expect.poll(() => isInView(/^line 2503,/)).toBe(true);
  expect((await user.lines()).length).toBeLessThan(100);
  await app.click("To the goal");
  await expect.poll(() => isInView(/^line 5000,/)).toBe(true);

  await user.press("Home");
  await expect.poll(() => isInView(/^line 1,/)).toBe(true);
  await user.press("Enter");
  await expect.poll(() => isInView(/^line 5000,/)).toBe(true);
  await user.move("∧E");
  expect(await user.status()).toContain("Proof complete");
});
