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
  await app.waitForText("Dead end.", ".annex");
  await app.waitForText("the trouble began with", "aside");
  expect(await app.waitForText("True", "figure")).toMatch(/True p.*False q/);
  expect(await app.accessibilityFaults()).toEqual([]);
  await user.tap("Go back");
  expect([await user.numbers(), await app.texts("figure, .dead-end")]).toEqual(["1 2", []]);
});

test("dead ends are pointed out unasked, with the rule that is missing and a Kripke model", async ({ computer }) => {
  const { app } = await User.proving(computer, "|- p \\/ ~p", "NJ");
  await app.click("Hint");
  await app.click("Point out dead ends as I go");
  await app.find(/^2 worlds\. World 0 comes before world 1/, "svg");
  await app.click(/^Switch ¬¬E on/);
  await app.click("Finish it for me");
  await app.waitForText("Proved in NK.");
});

test("a hint comes in three steps, and the file records the help", async ({ computer }) => {
  const user = await User.proving(computer, DE_MORGAN);
  const { app } = user;
  await app.click("Hint");
  expect(await app.waitForText("The strategy", "aside")).not.toContain("Goal and resource");
  await user.tap("Tell me more");
  await user.tap("Tell me more");
  await app.click("Make this move");
  await expect.poll(() => user.numbers()).not.toBe("1 2");
  await saveAs(computer, app, "editable", "helped");
  await app.waitForText("saved in helped.ndp");
  expect(readFileSync(computer.path("helped.ndp"), "utf8")).toMatch(/"coach(ed)?": true/);
});

test("the start screen says whether a sequent is valid", async ({ computer }) => {
  const { app } = await User.at(computer);
  await app.type("Sequent", "forall x exists y Rxy |- exists y forall x Rxy");
  await app.click("Is this sequent valid?");
  await app.find("2 objects", "svg");
  expect(await app.accessibilityFaults()).toEqual([]);
  await app.type("Sequent", " -> Rab \\/ ~Rab");
  await app.click("Is this sequent valid?");
  await app.click("Play the coach’s proof");
  await app.find("Take over");
});
