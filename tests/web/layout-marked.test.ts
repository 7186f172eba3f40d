import { expect } from "vitest";
import { Tablet, test } from ".";
import { atEverySize, PHONE } from "./layout";
import { zipped } from "./office";

const SET = {
  name: "week.ndx",
  buffer: Buffer.from(`# Problem set 4
due: 2027-03-19 17:00
text: Answer every question.
points: 3
[1] p ∨ q ⊢ q ∨ p
or: p ∨ r ⊢ r ∨ p
points: 2
[2] decide: A → B, ¬A ⊢ ¬B
[3] refute: ∀y∃x R(x,y), F(a) ⊢ ∃x∀y R(x,y)
[4] table: (A → B) ∨ ¬B
key: domain: animals; D(x): x is a dog; B(x): x barks
[5] symbolise: Only dogs bark.
answer: ∀x(B(x) → D(x))
system: S4
[6] satisfy: ◇p, ◇¬p
system: NK
[7] table: (A ∧ B → C ∨ D) ↔ (¬(A ∧ E) ∨ (C → ¬D))
`),
};

test("each kind of answer fits every size", async ({ newTablet }) => {
  const tablet = await newTablet();
  await tablet.open(SET);
  await tablet.button(/^2\./).waitFor();
  await atEverySize(tablet, "mixed-set");
  await tablet.tap(/^2\./);
  await atEverySize(tablet, "decide");
  await tablet.fromMenu("Next exercise");
  await tablet.tap("More objects");
  await tablet.tap(tablet.page.getByRole("group", { name: "from 0 to" }).getByRole("button", { name: "1" }));
  await atEverySize(tablet, "model");
  await tablet.fromMenu("Next exercise");
  for (const row of [1, 2, 2, 3, 4]) await tablet.tap(tablet.button(new RegExp(`^Row ${row},`)).last());
  await tablet.tap("Show me where");
  await atEverySize(tablet, "table");
  await tablet.fromMenu("Next exercise");
  await tablet.page.getByRole("textbox", { name: "Your formula" }).fill("Ax(Dx -> Bx)");
  await tablet.tap("Check");
  await atEverySize(tablet, "symbolise");
  await tablet.fromMenu("Next exercise");
  await tablet.tap("More worlds");
  await atEverySize(tablet, "worlds");

  await tablet.fromMenu("Next exercise");
  await tablet.page.setViewportSize(PHONE);
  await tablet.tap(tablet.button(/^Row 20,/).last());
  await tablet.settled();
  const corner = await tablet.page.getByRole("columnheader").first().boundingBox();
  expect(Math.min(corner?.x ?? -1, corner?.y ?? -1)).toBeGreaterThanOrEqual(0);
});

test("the gradebook and the form for English fit every size, and the sheet is an accessible page", async ({
  newTablet,
}) => {
  const tablet = await newTablet();
  await tablet.open(SET);
  await tablet.tap("Lecturer’s view");
  await tablet.tap(/^Edit 5\./);
  await tablet.tap("Add a variant");
  await atEverySize(tablet, "english-form");
  await tablet.tap("Cancel");
  await tablet.tap("Hand out");
  await tablet.tap("Solutions as Web page…");
  const sheet = new Tablet(await tablet.page.context().newPage());
  await sheet.page.setViewportSize(PHONE);
  await sheet.page.setContent(String((await tablet.download()).buffer));
  expect([await sheet.violations(), await sheet.page.evaluate(() => document.body.scrollWidth <= innerWidth)]).toEqual([
    [],
    true,
  ]);
  expect(await sheet.page.locator("main").ariaSnapshot()).toContain("for all x");
  await sheet.page.close();

  await tablet.tap("Mark");
  const answers = [
    "[1]\n1. p ∨ q Prem\n3. q\n2. q ∨ p 3, ∨I\n[2]\nA: false\nB: true\n[5]\nAx(Dx -> Bx)",
    "[1]\n1. p ∨ q Prem\n3. q\n2. q ∨ p 3, ∨I\n[4]\nT T T\n[5]\n~Ex(Bx & ~Dx)",
    "I had no time.",
  ];
  const files = answers.map((text, at): [string, string] => [
    `${at + 1}-9 - Student ${at + 1} - Mar 19, 2027 ${at + 4}05 PM/a.txt`,
    text,
  ]);
  await tablet.open({ name: "all.zip", buffer: zipped(Object.fromEntries(files)) }, "Mark files or a zip…");
  await tablet.button("Export marks").waitFor();
  await atEverySize(tablet, "gradebook");
  await tablet.tap(/^Student 1, 1: dead end/);
  await tablet.page.getByLabel("Comment").waitFor();
  await atEverySize(tablet, "cell");
  await tablet.tap(/^Student 2, 4: unfinished/);
  await tablet.page.getByRole("group", { name: "Truth table" }).waitFor();
  await atEverySize(tablet, "table-cell");
  await tablet.tap("Export marks");
  await atEverySize(tablet, "export-marks");
});
