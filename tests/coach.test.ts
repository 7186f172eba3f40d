import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { DE_MORGAN, User } from "./proving/user";
import { test } from "./support";
import { saveAs } from "./support/files";

test("∨I taken too early is a dead end, with a countermodel and a way back", async ({ computer }) => {
  const user = await User.proving(computer, "p \\/ q |- q \\/ p");
  const { app } = user;
  await user.move("∨I");
  await user.answer("q");
  await app.click("Hint");
  await app.waitForText("Dead end", ".tray");
  await user.tap("Why?");
  await app.waitForText("the trouble began with", "dialog");
  expect(await app.waitForText("True", "figure")).toMatch(/True p.*False q/);
  expect(await app.accessibilityFaults()).toEqual([]);
  await user.tap("Close");
  await user.tap(/^Go back/);
  expect([await user.numbers(), await app.texts("figure, .dead-end")]).toEqual(["1 2", []]);
});

test("dead ends are pointed out unasked, with the rule that is missing and a Kripke model", async ({ computer }) => {
  const user = await User.proving(computer, "|- p \\/ ~p", "NJ");
  const { app } = user;
  await user.fromMenu("Point out dead ends");
  await app.click("Why?");
  await app.find(/^2 worlds\. World 0 comes before world 1/, "svg");
  await user.tap("Close");
  await user.tap(/^Switch ¬¬E on/);
  await user.fromMenu("Finish it for me");
  await app.waitForText(/^Proved .*It holds in NK/, ".verdict");
});

test("a hint comes in three steps, and the file records the help", async ({ computer }) => {
  const user = await User.proving(computer, DE_MORGAN);
  const { app } = user;
  await app.click("Hint");
  expect(await app.waitForText("Hint 1 of 3", "[aria-label=Coach]")).not.toMatch(/line \d/);
  await user.tap("Tell me more");
  await user.tap("Tell me more");
  await app.click("Make this move");
  await expect.poll(() => user.numbers()).not.toBe("1 2");
  await saveAs(computer, app, "editable", "helped");
  await app.waitForText("Saved in helped.ndp");
  expect(readFileSync(computer.path("helped.ndp"), "utf8")).toMatch(/"coach(ed)?": true/);
});

test("the start screen says whether a sequent is valid", async ({ computer }) => {
  const { app } = await User.at(computer);
  await app.click("Prove your own");
  await app.type("Sequent", "forall x exists y Rxy |- exists y forall x Rxy");
  await app.click("Is it valid?");
  await app.find("2 objects", "svg");
  expect(await app.accessibilityFaults()).toEqual([]);
  await app.type("Sequent", " -> Rab \\/ ~Rab");
  await app.click("Is it valid?");
  await app.click("Play the coach’s proof");
  await app.find("Take over");
});
