import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { expect } from "vitest";
import { DE_MORGAN, proveDeMorgan, User } from "./proving/user";
import { test, type Computer } from "./support";
import { DIALOGS, drafts, openFile, REPLACING, saveAs, stepsIn } from "./support/files";

const PROVED = "1 3 5 9 6 7 10 8 4 2";

/** ⊢ p → p, not yet begun, in the original planner's format. */
const ORIGINAL = [
  "%%Settings",
  "␟false␟a0,␟␟(p→p)␟",
  "%%Current",
  "1␟-1␟1␞",
  "%Ruleset",
  "␟impIntro␟impElim␟sameLine␟autoParameters",
  "%ProofArray",
  "0␟␟5␟␟␟(s)␟",
  "1␟\\imp{p}{p}␟0␟␟␟(s)␟",
  "%%End",
]
  .join("\n")
  .replaceAll("␟", "\x1f")
  .replaceAll("␞", "\x1e");

/** A proof of one move, saved as `mine.ndp` and still open. */
async function savedWork(computer: Computer): Promise<User> {
  const user = await User.proving(computer, DE_MORGAN);
  await user.move("¬I");
  await user.app.press("Ctrl+s");
  await computer.desktop.chooseFile(DIALOGS.editable, computer.path("mine"));
  await user.app.waitForText("Saved in mine.ndp");
  return user;
}

test("a proof is saved, saved again in place, and reopened with its history", async ({ computer }) => {
  const user = await savedWork(computer);
  await user.use(1, "∨E");
  await computer.desktop.window("mine.ndp (edited)");
  await user.app.press("Ctrl+s");
  await user.app.waitForText("Saved in mine.ndp");
  expect([stepsIn(computer.path("mine.ndp")), drafts(computer)]).toEqual([3, []]);
  const lines = await user.lines();

  await user.press("Ctrl+w");
  await openFile(computer, user.app, "mine.ndp");
  await expect.poll(() => user.lines()).toEqual(lines);
  await user.tap("Undo");
  expect(await user.numbers()).toBe("1 3 4 2");
});

test("a demonstration is a copy, opens at its first step by every way, and can be made editable", async ({
  computer,
}) => {
  const user = await User.proving(computer, DE_MORGAN);
  await proveDeMorgan(user);
  await saveAs(computer, user.app, "demonstration", "lesson");
  await expect.poll(() => stepsIn(computer.path("lesson.ndu"))).toBe(7);
  await user.tap("Undo");

  const playsFromTheStart = async (viewer: User) => {
    await viewer.app.find("Next step");
    await expect.poll(() => viewer.numbers()).toBe("1 2");
    expect(await viewer.app.query("Undo")).toBeNull();
    await viewer.app.press("End");
    await expect.poll(() => viewer.numbers()).toBe(PROVED);
  };
  await openFile(computer, user.app, "lesson.ndu");
  await playsFromTheStart(user);
  await user.tap("Home");
  await user.tap("Recent work");
  await user.tap(/lesson\.ndu/, ".work");
  await playsFromTheStart(user);
  await user.app.kill();
  const later = await User.at(computer, { args: ["lesson.ndu"] });
  await playsFromTheStart(later);

  await saveAs(computer, later.app, "editable", "own");
  await later.tap("Take over");
  await later.app.waitForText("own.ndp", ".status");
  expect(await later.numbers()).toBe(PROVED);
});

test("a name that the app gives its extension does not replace a file unasked", async ({ computer }) => {
  const user = await savedWork(computer);
  await user.press("Ctrl+w");
  await user.start("p |- p & p");
  // Not a bare "mine": GTK may complete that, and then ask the question itself.
  await saveAs(computer, user.app, "editable", "mine.ndu");
  await computer.desktop.answer(DIALOGS.replace, REPLACING.anotherName);
  await computer.desktop.chooseFile(DIALOGS.editable, computer.path("other"));
  await user.app.waitForText("Saved in other.ndp");
  expect(["mine.ndp", "other.ndp"].map((name) => stepsIn(computer.path(name)))).toEqual([2, 1]);
});

test("a file of the original planner's opens from the command line, and is replaced only on request", async ({
  computer,
}) => {
  const path = computer.path("old één.ndp");
  writeFileSync(path, ORIGINAL);
  const user = await User.at(computer, { args: [path] });
  await user.move("→I");
  await user.app.waitForText("Proof complete");
  await user.app.press("Ctrl+s");
  await computer.desktop.cancel(DIALOGS.replace);
  expect(readFileSync(path, "utf8")).toBe(ORIGINAL);

  await user.app.press("Ctrl+s");
  await computer.desktop.answer(DIALOGS.replace, REPLACING.replace);
  await user.app.waitForText("Saved in old één.ndp");
  expect(stepsIn(path)).toBe(2);
});

test("damaged, foreign and later files each get a clear message, and the open work stays", async ({ computer }) => {
  const user = await savedWork(computer);
  await user.use(1, "∨E");
  const lines = await user.lines();
  const good = readFileSync(computer.path("mine.ndp"), "utf8");
  const cases: [string, string | Buffer, RegExp][] = [
    ["half.ndp", good.slice(0, good.length / 2), /damaged|cut short/],
    ["empty.ndp", "", /is empty/],
    ["picture.ndp", Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"), /a PNG picture/],
    ["settings.ndp", '{ "theme": "dark" }', /does not hold a proof/],
    ["later.ndp", good.replace(/"version": \d+/, '"version": 99'), /later version/],
  ];
  for (const [name, content, cause] of cases) {
    writeFileSync(computer.path(name), content);
    await openFile(computer, user.app, name);
    expect(await user.app.waitForText(`“${name}” could not be opened`, "[role=alert]")).toMatch(cause);
    expect(await user.lines()).toEqual(lines);
    expect(readFileSync(computer.path(name))).toEqual(Buffer.from(content));
  }
  await user.app.press("Ctrl+s");
  await expect.poll(() => stepsIn(computer.path("mine.ndp"))).toBe(3);
});

test("a missing file on the command line gets its message over the start screen", async ({ computer }) => {
  const user = await User.at(computer, { args: ["gone.ndp"] });
  await user.app.waitForText("gone.ndp could not be read: there is no such file", "[role=alert]");
  await user.app.find("Prove your own");
});

test("a save that fails says why, and the work can be saved elsewhere", async ({ computer }) => {
  mkdirSync(computer.path("stick"));
  const user = await User.proving(computer, DE_MORGAN);
  await saveAs(computer, user.app, "editable", "stick/mine.ndp");
  await user.app.waitForText("Saved in mine.ndp");
  await user.move("¬I");
  rmSync(computer.path("stick"), { recursive: true });
  await user.app.press("Ctrl+s");
  await user.app.waitForText("could not be saved: its folder does not exist", "[role=alert]");
  await expect.poll(() => drafts(computer).map(stepsIn)).toEqual([2]);

  await saveAs(computer, user.app, "editable", "safe.ndp");
  await user.app.waitForText("Saved in safe.ndp");
  expect(stepsIn(computer.path("safe.ndp"))).toBe(2);
});

test("a user's system is kept, shared as a file, and added again", async ({ computer }) => {
  const tutor = await User.proving(computer, "|- r");
  await tutor.inRules(/^Your axioms/);
  await tutor.tap("Add an axiom");
  await tutor.app.type("Axiom", "r & s");
  await tutor.tap("Add");
  await tutor.tap(/^Your systems/);
  await tutor.app.type(/under a name/, "Week 3");
  await tutor.tap("Keep");
  await tutor.app.click("Share Week 3");
  await computer.desktop.chooseFile(DIALOGS.shareSystem, computer.path("week"));
  await expect.poll(() => readFileSync(computer.path("week.nds"), "utf8")).toContain("Week 3");
  await tutor.app.kill();
  rmSync(computer.data(), { recursive: true });

  const student = await User.at(computer);
  await student.ownProof();
  await student.tap(/^Logic /);
  expect(await student.app.query(/^Week 3/)).toBeNull();
  await student.app.click("Add a system from a file");
  await computer.desktop.chooseFile(DIALOGS.addSystem, computer.path("week.nds"));
  await student.app.find("Logic Week 3");
  await student.app.kill();

  const later = await User.proving(computer, "|- s", "Week 3");
  await later.inRules(/^Your axioms/);
  await later.app.waitForText(/r ?∧ ?s/, ".axiom");
});
