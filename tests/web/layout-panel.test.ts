// The panel, the editor's dialogs, the writing levels and the paper screen, at every size.
import { expect } from "vitest";
import { type Tablet, test } from ".";
import { atEverySize, PHONE } from "./layout";

const plain = (text: string) => text.normalize("NFKC").replace(/\s+/g, " ").trim();
const titles = async (tablet: Tablet) =>
  (await tablet.page.locator("aside h3").allTextContents()).map((title) => /\S+ an? “.*”/.exec(title)?.[0] ?? title);
const cells = (tablet: Tablet) => tablet.page.locator(".step input");

async function fill(tablet: Tablet, ...texts: string[]): Promise<void> {
  for (const [at, text] of texts.entries()) await cells(tablet).nth(at).fill(text);
}

test("the cards follow the selection, and tell nothing while she writes", async ({ newTablet }) => {
  const tablet = await newTablet();
  const panel = tablet.page.getByRole("complementary", { name: "Rules" });
  await tablet.start("p ∨ q, q → s ⊢ r ∨ s", "NJ");
  expect(await panel.count()).toBe(0);
  await tablet.tap("Rule cards");
  await tablet.line(2);
  await expect.poll(() => titles(tablet)).toEqual(["Using an “if”", "Proving an “or”"]);
  expect(plain(await panel.getByRole("listitem").first().ariaSnapshot())).toMatch(
    /conditional elimination Using an “if”.*From A implies B, and A, you get B.*Here A is q, and B is s.*A choice/,
  );
  await tablet.line(1);
  await tablet.tap("All the rules you may use");
  await expect.poll(() => titles(tablet)).toHaveLength(18);
  await atEverySize(tablet, "cards");

  await tablet.reload();
  await panel.waitFor();
  await tablet.writeAt("Blanks");
  await expect.poll(async () => (await titles(tablet))[0]).toBe("Proving an “and”");
  expect(await panel.innerText()).not.toContain("Here");

  // On a phone the sheet makes way for the form.
  await tablet.page.setViewportSize(PHONE);
  await tablet.tap(/^∨I,/);
  await panel.waitFor({ state: "detached" });
});

test("the editor's dialogs, and the palette pinned beside the proof", async ({ newTablet }) => {
  const tablet = await newTablet();
  await tablet.start("¬¬p ⊢ p");
  for (const dialog of ["Who writes the lines", "Settings", "Title and caption"]) {
    await tablet.fromMenu(dialog);
    await atEverySize(tablet, dialog);
    await tablet.tap("Close");
  }
  await tablet.fromMenu("Logic and allowed rules");
  await atEverySize(tablet, "palette");
  for (const fold of [/^Modal/, /^Your systems/, /^Your axioms/, "Add an axiom"]) await tablet.tap(fold);
  await atEverySize(tablet, "axiom");
  await tablet.tap(tablet.page.getByRole("switch", { name: /^Pin/ }));
  await tablet.tap("Close");

  const classical = tablet.page.getByRole("switch", { name: "double negation elimination" });
  await tablet.tap(classical);
  await atEverySize(tablet, "pinned");
  await tablet.reload();
  expect(await classical.getAttribute("aria-checked")).toBe("false");
});

test("a step is written at each level", async ({ newTablet }) => {
  const tablet = await newTablet({ viewport: PHONE });
  await tablet.start("p ∨ q ⊢ r → (q ∨ p)");
  await tablet.writeAt("Blanks");
  await tablet.tap("Show which fit");
  await atEverySize(tablet, "naming", { proof: 0.55 });
  await tablet.tap("Hint");
  await atEverySize(tablet, "naming with a hint", { proof: 0.55 });

  await tablet.tap(/^→I,/);
  await tablet.key("r");
  await tablet.tap("Next");
  await tablet.key("q∨p");
  await cells(tablet).last().fill("3-4, ->I");
  await atEverySize(tablet, "blanks", { proof: 0.35 });
  await tablet.tap("Hint");
  await tablet.button("Tell me more").waitFor();
  await atEverySize(tablet, "blanks with a hint", { proof: 0.35 });
  await tablet.tap("Check");
  expect(await tablet.numbers()).toBe("1 3 4 2");

  await tablet.writeAt("I write");
  await tablet.line(1);
  await tablet.tap(/^∨E,/);
  await tablet.tap("Add a Subproof");
  await tablet.tap("Add a Line");
  await tablet.tap("Add a Line");
  await fill(tablet, "p", "Ass", "q ∨ p", "", "q", "Ass", "q ∨ p", "", "1, 5-6, 7-8, ∨E");
  await tablet.tap("Check");
  await tablet.page.getByText("Tap the line’s number").waitFor();
  await atEverySize(tablet, "writing", { proof: 0.35 });
});

test("the first blanks of the course fit, with the taught rules first", async ({ newTablet }) => {
  const tablet = await newTablet({ viewport: PHONE });
  await tablet.tap("Show all of this unit");
  await tablet.tap("Exercise 1.14");
  await tablet.move("→I");
  await tablet.writeAt("Blanks");
  const keys = await tablet.page.getByLabel("Name the rule").getByRole("button").allInnerTexts();
  expect(keys.slice(0, 6)).toEqual(["∧I", "∧E", "→I", "→E", "same", "Cut"]);
  await tablet.tap(/^→I,/);
  await cells(tablet).last().fill("4-5");
  await atEverySize(tablet, "long blanks", { proof: 0.35 });
});

test("a proof from paper, and every key on a phone", async ({ newTablet }) => {
  const tablet = await newTablet({ viewport: PHONE });
  await tablet.start("p ⊢ p", "H");
  await tablet.fromMenu("Check from paper");
  const formula = tablet.page.getByLabel("Formula in row 1");
  for (const key of [/^more/, /^abc/, /^ABC/, "capital H", "open bracket"]) await tablet.tap(key);
  expect(await formula.inputValue()).toBe("H(");

  await tablet.tap("Clear");
  await tablet.page.getByLabel("Logic").selectOption("NK");
  await formula.evaluate((cell) => {
    const clipboardData = new DataTransfer();
    const lines = ["1. p & q  Prem", "| 2. r  Ass", "| | 3. s  Ass", "| | 4. r  1, &E", "| 5. s -> r  3-4, ->I"];
    clipboardData.setData("text/plain", [...lines, "6. r -> (s -> r)  2-5, ->I"].join("\n"));
    cell.dispatchEvent(new ClipboardEvent("paste", { bubbles: true, clipboardData }));
  });
  await tablet.page.locator("dialog li.wrong").first().waitFor();
  await atEverySize(tablet, "paper");
  await tablet.tap("Open as a proof");
  await expect.poll(() => tablet.numbers()).toBe("1 2 3 4 5 6");
});
