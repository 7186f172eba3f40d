// Whatever goes wrong during a save, the last good file survives and the user is told.
import { chmodSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, onTestFinished } from "vitest";
import { DE_MORGAN, User } from "./proving/user";
import { test, type Computer, type Launch } from "./support";
import { DIALOGS, drafts, ndp, REPLACING, stepsIn } from "./support/files";
import { Stick } from "./support/stick";

/** Opens a new file of the paper's sequent, and makes a move that it lacks. Gives the file's content. */
async function movedOn(computer: Computer, path: string, launch?: Launch): Promise<[User, string]> {
  ndp(computer, "new", DE_MORGAN, "-o", path);
  const user = await User.at(computer, { args: [path], ...launch });
  await user.move("¬I");
  await expect.poll(() => drafts(computer).map(stepsIn)).toEqual([2]);
  return [user, readFileSync(path, "utf8")];
}

test.skipIf(!Stick.isPossible)(
  "on a full disk the file stays, and is saved once there is room",
  async ({ computer }) => {
    const stick = await Stick.at(computer.path("stick"));
    onTestFinished(() => stick.remove());
    const path = stick.path("mine.ndp");
    const [user, good] = await movedOn(computer, path);
    stick.fill();
    await user.app.press("Ctrl+s");
    await user.app.waitForText("could not be saved: the disk is full", "[role=alert]");
    expect([readFileSync(path, "utf8"), readdirSync(stick.path()).sort()]).toEqual([good, ["filler", "mine.ndp"]]);

    stick.makeRoom();
    await user.app.press("Ctrl+s");
    await user.app.waitForText("Saved in mine.ndp");
    expect(stepsIn(path)).toBe(2);
  },
);

test("in a read-only folder the file stays, and the work is kept as a draft", async ({ computer }) => {
  mkdirSync(computer.path("course"));
  const path = computer.path("course/mine.ndp");
  const [user, good] = await movedOn(computer, path, { obeysPermissions: true });
  chmodSync(computer.path("course"), 0o555);
  try {
    await user.app.press("Ctrl+s");
    await user.app.waitForText("could not be saved: you do not have permission", "[role=alert]");
  } finally {
    chmodSync(computer.path("course"), 0o755);
  }
  expect([readFileSync(path, "utf8"), drafts(computer).map(stepsIn)]).toEqual([good, [2]]);
});

test("after a kill in the middle of a save, the file is whole and the work is offered again", async ({ computer }) => {
  const path = computer.path("mine.ndp");
  const [before, good] = await movedOn(computer, path);
  // The system ends a program at the byte that takes a file past this size. The draft's own record is far smaller.
  await before.app.limit({ fsize: Buffer.byteLength(good), core: 0 });
  await computer.desktop.keys("mine.ndp", "ctrl+s");
  await expect.poll(() => before.app.isRunning()).toBe(false);
  expect(readFileSync(path, "utf8")).toBe(good);
  expect(readdirSync(computer.home).filter((name) => name.includes("ndp"))).toEqual(["mine.ndp"]);

  const after = await User.at(computer);
  await after.app.waitForText("The app closed while you were working");
  await after.tap("Continue");
  await expect.poll(() => after.numbers()).toBe("1 3 4 2");
  await after.app.press("Ctrl+s");
  await expect.poll(() => stepsIn(path)).toBe(2);
});

test("a file that another program has changed is not replaced unasked", async ({ computer }) => {
  const path = computer.path("mine.ndp");
  const [user] = await movedOn(computer, path);
  writeFileSync(path, "Someone's notes");
  await user.app.press("Ctrl+s");
  await computer.desktop.answer(DIALOGS.replace, REPLACING.anotherName);
  await computer.desktop.chooseFile(DIALOGS.editable, computer.path("other.ndp"));
  await user.app.waitForText("Saved in other.ndp");
  expect([readFileSync(path, "utf8"), stepsIn(computer.path("other.ndp"))]).toEqual(["Someone's notes", 2]);
});

test("of two windows on one file, the second to save is asked, and neither's work is lost", async ({ computer }) => {
  const path = computer.path("mine.ndp");
  const [first] = await movedOn(computer, path);
  const second = await User.at(computer, { args: [path] });
  await second.use(1, "∨E");
  await second.move("¬I");
  await second.app.press("Ctrl+s");
  await second.app.waitForText("Saved in mine.ndp");

  await first.app.press("Ctrl+s");
  await computer.desktop.cancel(DIALOGS.replace);
  expect([stepsIn(path), drafts(computer).map(stepsIn)]).toEqual([3, [2]]);
  expect(await first.numbers()).toBe("1 3 4 2");
});
