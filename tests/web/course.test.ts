// Home, the course's path, its lessons and its fresh exercises.
import { expect } from "vitest";
import { type Tablet, test } from ".";
import { PHONE } from "./layout";

const onward = (tablet: Tablet) => tablet.page.locator("[aria-labelledby=onward]").innerText();
const lesson = (tablet: Tablet) => tablet.page.getByRole("dialog").filter({ hasText: "A one-minute lesson" });

async function goHome(tablet: Tablet) {
  await tablet.page.goBack();
  await tablet.button("Recent work").waitFor();
}

test("Continue leads on, and a lesson comes once however its exercise is reached", async ({ newTablet }) => {
  const tablet = await newTablet({ viewport: PHONE });
  await tablet.tap("Exercise 1.1");
  await tablet.tap("Either one");
  await lesson(tablet).getByText("Not quite.").waitFor();
  await tablet.tap("Both");
  await lesson(tablet).getByText("Yes.").waitFor();
  await tablet.tap("Try it in exercise 1.1");
  await tablet.move("∧I");
  await tablet.tap(/^Next/);
  await tablet.reload();
  await tablet.button("Try it in exercise 1.2").waitFor();
  await tablet.tap("Skip");
  await goHome(tablet);
  expect(await onward(tablet)).toMatch(/^Next[^]*Exercise 1\.2/);

  await tablet.reload();
  await tablet.tap("Continue");
  await tablet.move("∧I");
  await goHome(tablet);
  expect(await onward(tablet)).toMatch(/^Where you left off[^]*Exercise 1\.2\s+2 goals left/);
  await tablet.button("Exercise 1.1, proved").waitFor();

  await tablet.tap(/^Lesson: ?and elimination/);
  await tablet.tap("Try it in exercise 1.2");
  await expect.poll(() => tablet.numbers()).toBe("1 3 4 2");
});

test("two lessons before one exercise come in turn, and again for the next student", async ({ newTablet }) => {
  const tablet = await newTablet();
  for (let student = 0; student < 2; student++) {
    await tablet.tap(/Negation/);
    await tablet.tap("Exercise 3.1");
    await tablet.tap("Next lesson");
    await tablet.tap("Try it in exercise 3.1");
    await goHome(tablet);
    await tablet.fromHome("Next student…");
    await tablet.tap("Clear");
    await tablet.button("Exercise 1.1").waitFor();
  }
});

test("after a warm-up she is invited to Blanks, and may decline", async ({ newTablet }) => {
  const tablet = await newTablet();
  await tablet.tap(/Or, if and only if/);
  await tablet.tap("Exercise 2.5");
  await tablet.tap("Skip");
  await tablet.moves("↔I", "1 →E", "2 →E");
  await goHome(tablet);
  await tablet.tap("Continue");
  await tablet.page.locator(".offer").first().waitFor();
  await goHome(tablet);
  await tablet.tap("Try it in Blanks");
  await tablet.page.getByLabel("Name the rule").waitFor();
});

test("fresh exercises are on what she took back, say so, and are kept as a set", async ({ newTablet }) => {
  const tablet = await newTablet();
  await tablet.tap(/Or, if and only if/);
  await tablet.tap("Exercise 2.3");
  await tablet.move("∨I");
  await tablet.tap(tablet.page.locator(".question .choice").first());
  await tablet.tap(/^Go back/);
  await tablet.moves("1 ∨E");
  await goHome(tablet);
  await tablet.tap("More practice");
  await tablet.page.getByText("You took back or introduction in 2.3.").waitFor({ state: "attached" });
  await tablet.tap("Make my exercises");
  await tablet.page.getByText("0 of 6 proved").waitFor();
  for (const reason of ["You took back ∨I in 2.3.", "You had help with ∨E in 2.3."]) {
    expect(await tablet.page.getByText(reason).count()).toBe(3);
  }
  await tablet.tap(/^1\./);
  expect(await tablet.chosen("Point out dead ends")).toBe("On");
  expect(await tablet.page.locator("body").innerText()).not.toContain("NJ");
  await goHome(tablet);
  await tablet.reload();
  expect(await tablet.recent()).toEqual([expect.stringMatching(/^0 of 6/), expect.stringMatching(/^0 of 16/)]);
});

test("a half-typed sequent outlasts a reload with its logic, in Prove your own and in a set's form", async ({
  newTablet,
}) => {
  const tablet = await newTablet();
  const field = tablet.page.getByRole("textbox", { name: "Sequent" });
  await tablet.button("Begin").waitFor();
  expect(await tablet.page.getByLabel("Keypad").count()).toBe(0);
  await tablet.ownProof("S4");
  await tablet.key("¬p⊢");
  await tablet.reload();
  await tablet.button("Logic S4").waitFor();
  expect(await field.inputValue()).toBe("¬p⊢");

  await tablet.tap("Close");
  await tablet.fromHome("Write an exercise set");
  await tablet.tap("Add an exercise");
  await tablet.key("q⊢");
  await tablet.reload();
  await expect.poll(() => field.inputValue()).toBe("q⊢");
});

test("a double tap on Forget it forgets one proof, and opens no other", async ({ newTablet }) => {
  const tablet = await newTablet({ viewport: PHONE });
  for (const sequent of ["⊢ p", "⊢ q", "⊢ r", "⊢ s"]) {
    await tablet.start(sequent);
    await goHome(tablet);
  }
  await tablet.tap("Recent work");
  await tablet.tap(/^Forget /);
  const { x, y } = (await tablet.button("Forget it").boundingBox()) ?? { x: NaN, y: NaN };
  const tap = () => tablet.page.touchscreen.tap(x + 20, y + 20);
  await tap();
  await tablet.page.waitForFunction(() => document.querySelectorAll(".work").length === 3);
  await tap();
  await tablet.settled();
  expect(await tablet.page.locator(".work").count()).toBe(3);
});

test("Mark work opens the set that was handed out at its marks", async ({ newTablet }) => {
  const tablet = await newTablet();
  await tablet.fromHome("Mark work");
  await tablet.open({ name: "week.ndx", buffer: Buffer.from("# Week 1\n⊢ p → p\n") }, "Open the set’s file…");
  await tablet.button("Mark a folder…").waitFor();
});
