import { expect } from "vitest";
import { test } from ".";
import { atEverySize } from "./layout";

test("Home, a lesson and Home's dialogs fit every size", async ({ newTablet }) => {
  const tablet = await newTablet();
  const visit = async (opener: string, screen: string) => {
    await tablet.fromHome(opener);
    await tablet.page.getByRole("dialog").waitFor();
    await atEverySize(tablet, screen);
    await tablet.tap("Close");
  };
  await tablet.button("Begin").waitFor();
  await atEverySize(tablet, "first-visit");
  await tablet.tap(/Or, if and only if/);
  await tablet.tap("Exercise 2.2");
  await tablet.tap(tablet.page.getByRole("dialog").getByRole("button", { name: "q", exact: true }));
  await atEverySize(tablet, "lesson");
  await tablet.tap("Try it in exercise 2.2");
  await tablet.moves("1 ∨E");
  await tablet.page.keyboard.press("Control+n");
  await tablet.ownProof();
  await atEverySize(tablet, "own-proof");
  await tablet.tap(/^Logic /);
  await atEverySize(tablet, "logics");
  await tablet.tap(/^NJ /);
  await tablet.tap("Close");
  await atEverySize(tablet, "home");
  await visit("More practice", "practice");
  await visit("Recent work", "recent");
  await visit("Scan a code", "scan");
  await visit("Mark work", "mark-work");
  await visit("Next student…", "next-student");
  await tablet.tap("For teachers");
  expect(await tablet.faults()).toEqual([]);
  await tablet.page.keyboard.press("Escape");
  await tablet.tap("Demonstrations");
  await atEverySize(tablet, "demonstrations");
});

test("a set's screens fit every size", async ({ newTablet }) => {
  const tablet = await newTablet();
  const long = "∀x∀y∀z((R(x,y) ∧ R(y,z)) → R(x,z)), ∀x¬R(x,x) ⊢ ∀x∀y(R(x,y) → ¬R(y,x))";
  const text = `# Week 3: a title that is too long for a phone\n## To begin\n⊢ p → p\nnote: Look at the goal.\np ⊢ q\n${long}\n`;
  await tablet.open({ name: "week.ndx", buffer: Buffer.from(text) });
  await tablet.tap(/^1\./);
  await tablet.move("→I");
  await tablet.page.goBack();
  await tablet.handIn();
  await atEverySize(tablet, "set");

  await tablet.tap("Lecturer’s view");
  await tablet.page.getByText("Not valid").waitFor();
  await atEverySize(tablet, "builder");
  await tablet.tap(/^Edit 3\./);
  await atEverySize(tablet, "form");
  await tablet.page.goBack();
  await tablet.tap("Hand out");
  await atEverySize(tablet, "hand-out");
});
