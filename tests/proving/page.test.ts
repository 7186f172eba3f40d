import { writeFile } from "node:fs/promises";
import { expect } from "vitest";
import { test, type App } from "../support";
import { longProof } from "../support/limits";
import { DE_MORGAN, User } from "./user";

/** Controls that are under 44 px or stick out of the window, and moves or messages that lie over a line's text. */
function layoutFaults(): string[] {
  const all = (selector: string) => [...document.querySelectorAll(selector)].filter((each) => each.checkVisibility());
  const faults: string[] = [];
  for (const control of all("button, input, textarea")) {
    const { width, height, left, right } = control.getBoundingClientRect();
    if (Math.min(width, height) < 43.9) faults.push(`${width}×${height}: ${control.outerHTML}`);
    const scrollsSideways = control.closest("[aria-label=Timeline]");
    if (!scrollsSideways && (left < 0 || right > innerWidth)) faults.push(`cut off: ${control.outerHTML}`);
  }
  for (const cover of all(".annex :is(button, .question, .note, .prompt)")) {
    const one = cover.getBoundingClientRect();
    for (const cell of all(".formula, .reason, .tag")) {
      const other = cell.getBoundingClientRect();
      const across = Math.min(one.right, other.right) - Math.max(one.left, other.left);
      const down = Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top);
      if (across > 1 && down > 1) faults.push(`${cover.textContent} covers ${cell.textContent}`);
    }
  }
  return faults;
}

async function expectSound(app: App, screen: string): Promise<void> {
  // Lines take a moment to make room.
  await expect.poll(() => app.run(layoutFaults), { message: screen }).toEqual([]);
  expect.soft(await app.accessibilityFaults(), screen).toEqual([]);
}

test.for([
  { name: "light landscape", dark: false, width: 1180, height: 820 },
  { name: "dark portrait", dark: true, width: 820, height: 1180 },
])("every screen is accessible and fits a finger: $name", async ({ dark, width, height }, { computer }) => {
  const user = await User.at(computer, { dark });
  const { app } = user;
  await app.resize(width, height);
  expect(await app.run(() => matchMedia("(prefers-color-scheme: dark)").matches)).toBe(dark);
  await app.type("Sequent", "p & q \\/ r");
  await user.tap("ABC");
  await expectSound(app, "start");
  await user.tap("Help");
  await expectSound(app, "help");
  await user.press("Escape");
  await app.click("Sequent");
  await app.press("Ctrl+a", "Backspace");

  await user.start(`a = b, R(a, a), ${DE_MORGAN}`, "NJ");
  await user.move("¬I");
  await user.use(3, "∨E");
  await user.line(10);
  await user.line(7);
  await user.tap("All systems");
  await user.tap(/^Modal/);
  await user.tap(/^Your systems/);
  await expectSound(app, "a refusal, and the palette");

  await user.line(1);
  await user.tap("More…");
  await user.tap(/^Your axioms/);
  await user.tap("Add an axiom");
  await expectSound(app, "more moves, and a new axiom");
  await user.tap("Settings");
  await user.tap(/^=E/, ".further .offer");
  await user.line(2);
  await user.tap(/^Occurrence 1 /);
  await expectSound(app, "occurrences, and the settings");
  await user.tap("Rewrite");

  await user.tap("Undo");
  await user.use(9, "¬E");
  await user.tap("1 abandoned");
  await user.tap("Caption");
  await user.press("Ctrl+k");
  await expectSound(app, "a typed answer, a branch and the captions");
  await user.tap("File");
  await expectSound(app, "the File menu");
  await user.press("Escape");

  await user.tap("Play");
  await user.press("End");
  await expectSound(app, "the player");
  await user.press("Ctrl+n");
  await user.tap(/^Forget /);
  await expectSound(app, "recent work");
  await user.start("p |- p");
  await user.use(1, "Same");
  await expectSound(app, "a finished proof");
});

test("a flawed line is marked and explained", async ({ computer }) => {
  await writeFile(computer.path("wrong.txt"), "1. p ∨ q   Prem\n2. p   1, ∧E\n");
  const { app } = await User.at(computer, { args: ["wrong.txt"] });
  await app.find(/^line 2,.*flawed/);
  await app.waitForText("∧E", ".flawed .note");
  await app.waitForText("1 flaw", ".status");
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
