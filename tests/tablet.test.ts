// A tablet's ways, in the desktop's window: with NDP_AS_IPAD a file is a URL, read and written by Tauri's plugin.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { expect } from "vitest";
import { DE_MORGAN, User } from "./proving/user";
import { test, waitFor, type Computer } from "./support";
import { DIALOGS, drafts, openFile, saveAs, stepsIn, WINDOW } from "./support/files";

const IPAD = { env: { NDP_AS_IPAD: "1" } };
const NAME = "week 1 #2.ndp";

async function afterOneMove(computer: Computer): Promise<User> {
  const user = await User.at(computer, IPAD);
  await user.start(DE_MORGAN);
  await user.move("¬I");
  return user;
}

test("a file is saved and opened by its URL, and nothing is left of a longer one", async ({ computer }) => {
  const user = await afterOneMove(computer);
  await saveAs(computer, user.app, "editable", NAME);
  await user.app.waitForText(`Saved in ${NAME}`);
  await user.press("Ctrl+w");
  writeFileSync(computer.path(NAME), readFileSync(computer.path(NAME), "utf8") + " ".repeat(100_000));

  await openFile(computer, user.app, NAME);
  await expect.poll(() => user.numbers()).toBe("1 3 4 2");
  await user.use(1, "∨E");
  await user.app.press("Ctrl+s");
  await user.app.waitForText(`Saved in ${NAME}`);
  expect(stepsIn(computer.path(NAME))).toBe(3);
  expect(readFileSync(computer.path(NAME)).length).toBeLessThan(100_000);
});

test("work comes back after the system ends the app, even if its file is out of reach", async ({ computer }) => {
  const first = await afterOneMove(computer);
  await waitFor("the draft", () => drafts(computer).map(stepsIn).includes(2));
  await first.app.kill();

  const second = await User.at(computer, IPAD);
  await expect.poll(() => second.numbers()).toBe("1 3 4 2");
  mkdirSync(computer.path("lent"));
  await saveAs(computer, second.app, "editable", "lent/a.ndp");
  await second.app.waitForText("Saved in a.ndp");
  await second.app.kill();
  rmSync(computer.path("lent"), { recursive: true });

  const third = await User.at(computer, IPAD);
  await expect.poll(() => third.numbers()).toBe("1 3 4 2");
  await third.app.press("Ctrl+s");
  await computer.desktop.chooseFile(DIALOGS.editable, computer.path("b.ndp"));
  await third.app.waitForText("Saved in b.ndp");
  expect(stepsIn(computer.path("b.ndp"))).toBe(2);
});

test("a set that the system hands over again opens as her work on it", async ({ computer }) => {
  writeFileSync(computer.path("week.ndx"), "# Week 1\n⊢ p → p\n⊢ q → q\n");
  const launch = { ...IPAD, args: ["week.ndx"] };
  const first = await User.at(computer, launch);
  await first.tap(/^1\./, "li button");
  await first.move("→I");
  await waitFor("the draft", () => drafts(computer)[0]);
  await first.app.kill();
  await (await User.at(computer, launch)).app.waitForText("1 of 2 proved", "h2");
});

test("Back leaves one thing at a time, and undoes no move", async ({ computer }) => {
  const user = await afterOneMove(computer);
  const count = async (selector: string) => (await user.app.texts(selector)).length;
  const backOutOf = async (selector: string) => {
    await expect.poll(() => count(selector)).toBeGreaterThan(0);
    await computer.desktop.keys(WINDOW, "alt+Left");
    await expect.poll(() => count(selector)).toBe(0);
  };
  await user.press("Ctrl+k", "F1");
  await backOutOf("dialog");
  await user.tap("Menu");
  await backOutOf("[role=menu]");
  await backOutOf(".question");
  await computer.desktop.keys(WINDOW, "ctrl+p");
  await backOutOf(".scrubber");
  await backOutOf(".row");
  await user.tap("Continue");
  expect(await user.numbers()).toBe("1 3 4 2");
});
