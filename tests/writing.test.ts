import { expect } from "vitest";
import { DE_MORGAN, User } from "./proving/user";
import { typeFromPaper, Writer } from "./proving/writer";
import { test, type App } from "./support";

const verdicts = (app: App) =>
  app.run(() => [...document.querySelectorAll("dialog li")].map((row) => row.className.split(" ")[0]).join(" "));
const paperCells = (app: App) =>
  app.run(() => [...document.querySelectorAll<HTMLInputElement>("dialog input")].map((cell) => cell.value).join("|"));

test("blanks are filled by finger alone", async ({ computer }) => {
  const user = await User.proving(computer, "p & q |- r -> q");
  const writer = await Writer.at(user, "Blanks");
  expect(await user.app.texts(".offer")).toEqual([]);
  await writer.name("∧I");
  await user.app.waitForText("proves a conjunction, and line 2 is not one", ".note");

  await writer.name("→I");
  await user.key("q", "Next", "q", "Next", "3", "–", "4");
  expect((await writer.check())?.replaceAll(" ", "")).toBe("→I assumes the left side, r, not q.".replaceAll(" ", ""));
  await user.focusIsOn("Formula of new line 3");
  await user.key("Delete", "r");
  expect(await writer.check()).toBeUndefined();

  await user.line(1);
  await writer.name("∧E");
  await user.app.click(/^line 1,/, ".row");
  expect(await writer.cells()).toEqual(["1"]);
  await user.key("Next");
  await user.app.waitForText("Proof complete", ".status");
  expect(await user.lines()).toEqual(["1. p∧q | Premise", "3. r | Assumption", "4. q | 1, ∧E", "2. r→q | 3–4, →I"]);
});

test("the paper's proof is written out, with a wrong scope and citation on the way", async ({ computer }) => {
  const user = await User.proving(computer, DE_MORGAN);
  const writer = await Writer.at(user, "I write");
  await writer.name("¬I");
  await user.tap("Add a Line");
  await user.tap("Add a Line");
  await writer.fill("p & q", "Ass", "_|_", "", "3, 4, ~I");
  await expect.poll(() => writer.cells()).toEqual(["p ∧ q", "Ass", "⊥", "", "3, 4, ¬I"]);
  expect(await writer.check()).toContain("opens a subproof of its own");
  await user.tap(/^Scope of new line 3/);
  await user.tap(/^Scope of new line 4/);
  await user.tap(/^Scope of new line 4/);
  expect(await writer.check()).toContain("cites the whole subproof");

  // What is written outlasts Cancel.
  await user.tap("Cancel");
  await writer.name("¬I");
  expect(await writer.cells()).toEqual(["p ∧ q", "Ass", "⊥", "", "3, 4, ¬I"]);
  await writer.fill("p & q", "Ass", "_|_", "", "3-4, ~I");
  expect(await writer.check()).toBeUndefined();

  await user.line(1);
  await writer.write("∨E", ["Subproof", "Subproof"], "~p", "Ass", "⊥", "", "~q", "Ass", "⊥", "", "vE 1, 5-6, 7-8");
  await user.line(5);
  await writer.write("¬E", ["Line"], "p", "", "5, 9, ~E");
  await user.line(3);
  await writer.write("∧E", [], "3, &E");

  await user.line(7);
  await user.tap("Show which fit");
  await user.app.waitForText("You can use", ".dock");
  await writer.name("¬E");
  expect(await writer.cells()).toEqual([""]);
  await user.tap("Show the answer");
  expect(await writer.cells()).toEqual(["q", "", "7, 10, ¬E"]);
  await writer.check();
  await Writer.at(user, "App writes");
  await user.use(3, "∧E");
  expect(await user.status()).toContain("Proof complete");
  expect(await user.numbers()).toBe("1 3 5 9 6 7 10 8 4 2");
});

test("a step with a name of her own is written by keyboard alone", async ({ computer }) => {
  const user = await User.proving(computer, "G(a) |- Ax F(x)");
  const writer = await Writer.at(user, "I write");
  await user.app.press("A", "I", "Enter");
  await user.focusIsOn("Add a Line");
  await user.press("Enter");
  await user.app.press("F", "a", "Enter", "Enter", "3", " ", "A", "I", "Enter");
  await user.app.waitForText("already occurs in line 1, so it is not arbitrary", ".note");
  await user.app.press("Backspace", "e", "Ctrl+Enter");
  await expect.poll(() => user.lines()).toEqual(["1. G(a) | Premise", "3. F(e) |", "2. ∀xF(x) | 3, ∀I"]);
  await user.focusIsOn(/current goal/);
  expect(await writer.cells()).toEqual([]);
});

test("the blanks take another shape, and follow a box", async ({ computer }) => {
  const user = await User.proving(computer, "a = b & b = c |- f(a) = f(c)", "NK+");
  const writer = await Writer.at(user, "Blanks");
  await user.line(1);
  await writer.name("∧E");
  expect(await writer.cells()).toHaveLength(2);
  await user.tap("Other blanks");
  await writer.fill("b = c", "1", "a = b", "1");
  expect(await writer.check()).toBeUndefined();
  await writer.blanks("=I", "f(a)", "f(c)", "5");
  await user.line(3);
  await writer.blanks("=E", "f(b)", "3");
  await user.line(4);
  await writer.blanks("=E", "4");
  await user.app.waitForText("Proof complete", ".status");
});

test("a proof from paper is checked line by line, outlasts a crash, and opens", async ({ computer }) => {
  let user = await User.at(computer);
  await typeFromPaper(user, "p & q; Prem", "| r; Ass", "| r; 1, &E", "r -> q; 2-3, ->I");
  await expect.poll(() => verdicts(user.app)).toBe("right right wrong wrong");
  await user.app.waitForText(/gives p or q here, not r/, "dialog li:nth-child(3)");
  const typed = "1|p ∧ q|Prem|2|r|Ass|3|r|1, ∧E|4|r → q|2-3, →I";
  await expect.poll(() => paperCells(user.app)).toBe(typed);

  await user.tap("Clear");
  await user.tap("Put back");
  await user.tap("Back");
  await user.tap("Continue from paper");
  expect(await paperCells(user.app)).toBe(typed);
  await user.app.storageWritten();
  await user.app.kill();

  user = await User.at(computer);
  await expect.poll(() => paperCells(user.app)).toBe(typed);
  await user.app.click("Formula in row 3");
  await user.key("Delete", "q");
  await user.app.waitForText("Every line is right", ".summary");
  await user.tap("Open as a proof");
  expect(await user.status()).toContain("Proof complete");
  await user.app.waitForText("Kept as a draft", ".status");
  expect(await user.lines()).toEqual(["1. p∧q | Premise", "2. r | Assumption", "3. q | 1, ∧E", "4. r→q | 2–3, →I"]);
});

test("a proof from paper is tapped in, or pasted", async ({ computer }) => {
  const user = await User.at(computer);
  await user.tap("Check from paper");
  await user.tap("Into a subproof");
  await user.key("p", "Next", "Ass", "Next");
  await user.tap("Out of a subproof");
  await user.key("p", "→", "p", "Next", "1", "–", "1", "→I");
  await user.app.waitForText("Every line is right", ".summary");
  expect(await paperCells(user.app)).toBe("1|p|Ass|2|p→p|1–1, →I");

  await user.tap("Clear");
  await user.app.run((text: string) => {
    const paste = new Event("paste", { bubbles: true, cancelable: true });
    document.activeElement?.dispatchEvent(Object.assign(paste, { clipboardData: { getData: () => text } }));
  }, "1) ~~p Pr\r\n\r\n2) p ~~E 1\r\n");
  await expect.poll(() => verdicts(user.app)).toBe("right right");
  expect(await paperCells(user.app)).toBe("1|¬¬p|Pr|2|p|¬¬E 1");
  await user.app.run(() => document.querySelector("select")?.focus());
  await user.app.press("ArrowUp");
  await expect.poll(() => verdicts(user.app)).toBe("right wrong");
});
