// Lines that are typed in from paper are not lost.
import { expect } from "vitest";
import { type Tablet, test } from ".";

const SET = { name: "week.ndx", buffer: Buffer.from("# Week 1\n⊢ p → p\n⊢ q → q\n") };

const cells = (tablet: Tablet) => tablet.page.locator("dialog input.formula");
const formulas = async (tablet: Tablet) => Promise.all((await cells(tablet).all()).map((cell) => cell.inputValue()));

async function type(tablet: Tablet, ...lines: string[]): Promise<void> {
  for (const line of lines) {
    if (await cells(tablet).last().inputValue()) {
      await cells(tablet).last().focus();
      await tablet.tap("Add a Line");
    }
    await cells(tablet).last().fill(line);
  }
}

test("Put back keeps what has been typed since", async ({ newTablet }) => {
  const tablet = await newTablet();
  await tablet.tap("Check from paper");
  await type(tablet, "p", "q", "r");
  await cells(tablet).nth(1).focus();
  await tablet.tap(/^Remove/);
  await cells(tablet).first().fill("t");
  await type(tablet, "s");
  await tablet.tap("Clear");
  await type(tablet, "u");
  await tablet.tap("Put back");
  await tablet.tap("Put back");
  expect(await formulas(tablet)).toEqual(["t", "q", "r", "s", "u"]);
});

test("each exercise has a draft of its own, and the one of version 0.1 stays", async ({ newTablet }) => {
  const tablet = await newTablet();
  await tablet.page.evaluate(() => {
    const lines = [{ depth: 0, number: "1", formula: "s", reason: "" }];
    localStorage.setItem("proof-from-paper", JSON.stringify({ system: "NK", lines }));
  });
  await tablet.page.reload();
  await tablet.open(SET);
  await tablet.tap(/^1\./);
  await tablet.fromMenu("Continue from paper");
  await type(tablet, "p");
  await tablet.tap("Back");
  await tablet.fromMenu("Next exercise");
  await tablet.fromMenu("Check from paper");
  await type(tablet, "q");
  await tablet.reload();
  await expect.poll(() => formulas(tablet)).toContain("q");
  await tablet.tap("Back");
  await tablet.tap("Exercises");
  await tablet.tap(/^1\./);
  await tablet.fromMenu("Continue from paper");
  expect(await formulas(tablet)).toEqual(["s", "p"]);
  await tablet.tap("Back");
  await tablet.tap("Exercises");
  await tablet.tap("Home");
  await tablet.tap("Continue from paper");
  expect(await formulas(tablet)).toEqual(["s"]);
});

test("Next student is there for work from paper alone, and says that it will go", async ({ newTablet }) => {
  const tablet = await newTablet();
  await tablet.tap("Check from paper");
  await type(tablet, "p");
  await tablet.tap("Back");
  await tablet.fromHome("Next student…");
  await tablet.page.getByText("Being typed in from paper").waitFor();
  expect(await tablet.faults()).toEqual([]);
  await tablet.tap("Clear");
  await tablet.button("Check from paper").waitFor();
  expect(await tablet.page.evaluate(() => JSON.stringify(localStorage))).not.toContain("paper");
});
