import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { expect } from "vitest";
import { DE_MORGAN, User } from "./proving/user";
import { test, waitFor } from "./support";
import { DIALOGS, drafts, saveAs, stepsIn, WINDOW } from "./support/files";

const RECENT = ".work";

test("work is found again after the app is killed mid-proof", async ({ computer }) => {
  const before = await User.proving(computer, DE_MORGAN);
  await before.move("¬I");
  await before.use(1, "∨E");
  const lines = await before.lines();
  await expect.poll(() => drafts(computer).map(stepsIn)).toEqual([3]);
  await before.app.kill();

  const after = await User.at(computer);
  await after.app.waitForText("The app closed while you were working");
  await after.tap("Continue");
  await expect.poll(() => after.lines()).toEqual(lines);
  await after.tap("Undo");
  expect(await after.numbers()).toBe("1 3 4 2");
});

test("closing a proof, starting another and quitting ask nothing and lose nothing", async ({ computer }) => {
  const before = await User.proving(computer, DE_MORGAN);
  await before.move("¬I");
  await before.press("Ctrl+n");
  await before.start("|- r -> r");
  await before.move("→I");
  await before.app.storageWritten();
  await computer.desktop.keys(WINDOW, "ctrl+q");
  await expect.poll(() => before.app.isRunning()).toBe(false);

  const after = await User.at(computer);
  await expect.poll(() => after.numbers()).toBe("2 1");
  await after.press("Ctrl+w");
  await after.tap("Recent work");
  expect(await after.app.texts(RECENT)).toEqual([
    expect.stringMatching(/r ?→ ?r Proved .*draft/),
    expect.stringMatching(/q\) Unfinished .*draft/),
  ]);
  await after.tap("Close");
  await after.app.waitForText("Where you left off");
  await after.tap("Continue");
  await expect.poll(() => after.numbers()).toBe("1 3 4 2");
});

test("the recent list has files and their newer drafts, and forgets when told", async ({ computer }) => {
  const user = await User.proving(computer, DE_MORGAN);
  await saveAs(computer, user.app, "editable", "mine.ndp");
  await user.app.waitForText("Saved in mine.ndp");
  await user.move("¬I");
  const draft = await waitFor("the draft", () => drafts(computer)[0]);
  await user.app.kill();

  const later = await User.at(computer, { args: ["mine.ndp"] });
  expect(await later.numbers()).toBe("1 2");
  await later.press("Ctrl+w");
  await later.tap("Recent work");
  await expect
    .poll(() => later.app.texts(RECENT))
    .toEqual([expect.not.stringContaining("unsaved"), expect.stringMatching(/mine\.ndp .*unsaved changes/)]);
  await later.tap(/^Forget/);
  await expect.poll(() => later.app.texts(RECENT)).toEqual([expect.stringContaining("unsaved changes")]);
  expect([stepsIn(computer.path("mine.ndp")), drafts(computer)]).toEqual([1, [draft]]);
  await later.tap(/^Forget/);
  await later.tap("Forget it");
  await expect.poll(() => drafts(computer)).toEqual([]);
});

test("a second copy of the app shares the first one's draft", async ({ computer }) => {
  const first = await User.proving(computer, DE_MORGAN);
  await expect.poll(() => drafts(computer)).toHaveLength(1);
  const second = await User.at(computer);
  await second.app.waitForText("Where you left off");
  await second.tap("Continue");
  await second.move("¬I");
  await expect.poll(() => first.numbers()).toBe("1 3 4 2");
  await first.use(1, "∨E");
  await expect.poll(() => drafts(computer).map(stepsIn)).toEqual([3]);
});

test("when no draft can be kept the user is told, and is asked before quitting", async ({ computer }) => {
  mkdirSync(computer.data(), { recursive: true });
  writeFileSync(computer.data("work"), "in the way");
  const user = await User.proving(computer, DE_MORGAN);
  await user.app.waitForText("could not keep a draft", ".unsaved");
  await computer.desktop.keys(WINDOW, "ctrl+q");
  await computer.desktop.cancel(DIALOGS.quit);
  await computer.desktop.keys(WINDOW, "ctrl+q");
  await computer.desktop.keys(DIALOGS.quit, "Return");
  await computer.desktop.cancel(DIALOGS.editable);

  rmSync(computer.data("work"));
  await user.move("¬I");
  await user.app.waitForText("Kept as a draft");
  await waitFor("the draft", () => drafts(computer).map(stepsIn).includes(2));
});

test("clearing for the next student removes her drafts, and keeps the tutor's set", async ({ computer }) => {
  writeFileSync(computer.path("week.ndx"), "# Week 1\n⊢ p → p\n");
  const user = await User.at(computer, { args: ["week.ndx"] });
  await user.tap(/^1\./, "li button");
  await user.move("→I");
  await user.press("Ctrl+w");
  await user.start("q |- q");
  await user.press("Ctrl+w");
  await user.forTeachers("Next student…");
  await user.tap("Clear");
  await expect.poll(() => user.app.query("Clear")).toBeNull();
  await user.tap("Recent work");
  await expect.poll(() => user.app.texts(".work .aside")).toEqual([expect.stringMatching(/^0 of 1 proved/)]);
  expect(drafts(computer)).toHaveLength(1);
});
