// Theories, calculations, English and trees, by touch.
import { expect } from "vitest";
import { type Tablet, test } from ".";
import { atEverySize } from "./layout";

const PHONE = { width: 390, height: 844 };

const plain = (text: string) => text.normalize("NFKC").replace(/\s/g, "").replaceAll("⋅", "·");
const english = (tablet: Tablet) => tablet.page.getByRole("region", { name: "The proof in English" });
const shown = async (tablet: Tablet, selector: string) =>
  plain((await english(tablet).locator(`${selector} [aria-hidden]`).allTextContents()).join(""));

async function type(tablet: Tablet, theory: string, sequent: string): Promise<void> {
  await tablet.tap("Prove your own");
  await tablet.tap(/^Logic /);
  await tablet.tap(theory);
  await tablet.page.getByRole("textbox", { name: "Sequent" }).fill(sequent);
}

async function start(tablet: Tablet, theory: string, sequent: string): Promise<void> {
  await type(tablet, theory, sequent);
  await tablet.tap("Start");
  await tablet.page.getByRole("region", { name: "Moves" }).waitFor();
}

const say = (tablet: Tablet, sentence: RegExp) =>
  tablet.tap(tablet.page.getByRole("region", { name: "Moves" }).getByRole("button", { name: sentence }).first());

test("the English and the tree follow each move, and a sentence and its lines show each other", async ({
  newTablet,
}) => {
  const tablet = await newTablet();
  await start(tablet, "Sets", "A subset B, B subset C |- A subset C");
  await atEverySize(tablet, "theory-goal");
  await tablet.fromMenu("English and tree");
  await expect.poll(() => shown(tablet, ".gap")).toBe(plain("[Still to show: A ⊆ C.]"));
  await tablet.moves("Unfold", "∀I", "→I", "1 Unfold");
  await tablet.move("→E");
  await expect.poll(() => shown(tablet, "p")).toContain(plain("Let x ∈ A. Since A ⊆ B, we have x ∈ B. [Still"));

  await tablet.tap(english(tablet).getByRole("button", { name: /^Let x/ }));
  expect((await tablet.page.locator("li.tied .formula").allTextContents()).map(plain)).toContain("x∈A");
  await atEverySize(tablet, "english-panel");
  await tablet.line(2);
  await expect.poll(() => shown(tablet, ".tied")).toContain(plain("If A ⊆ B and B ⊆ C"));

  await tablet.tap("Tree");
  const tree = tablet.page.getByRole("region", { name: "The proof as a tree" });
  await expect.poll(async () => (await tree.locator("text.goal").allTextContents()).map(plain)).toEqual(["x∈C"]);
  await tablet.moves("Unfold", "→E");
  await tablet.page.getByRole("heading", { name: "Proved" }).waitFor();
  await expect.poll(() => tree.locator("text.goal").count()).toBe(0);
  await atEverySize(tablet, "tree-panel");
  await tablet.reload();
  await tree.locator("text").first().waitFor();
});

test("a proof is made on a phone by choosing its sentences, and exported in words", async ({ newTablet }) => {
  const tablet = await newTablet({ viewport: PHONE });
  await start(tablet, "Sets", "F subset G |- Union(F) subset Union(G)");
  await tablet.writeAt("In words");
  await say(tablet, /^Let x/);
  await say(tablet, /^By the definition/);
  await atEverySize(tablet, "in-words");
  await tablet.tap("Undo");
  await expect.poll(() => shown(tablet, "p")).not.toContain("choose");
  await say(tablet, /^By the definition/);
  await tablet.reload();
  await say(tablet, /^Since F/);
  await tablet.tap("Lines");
  await tablet.button(/current goal/).waitFor();
  await say(tablet, /^Since x/);
  await tablet.page.getByRole("heading", { name: "Proved" }).waitFor();

  await tablet.fromMenu("Export…");
  await tablet.tap("Markdown");
  await expect
    .poll(() => tablet.page.getByRole("region", { name: "Preview" }).innerText())
    .toContain("Hence ⋃F ⊆ ⋃G. ∎");
  await atEverySize(tablet, "export-words");
  await tablet.tap("Lean 4");
  await expect.poll(() => tablet.page.getByRole("region", { name: "Preview" }).innerText()).toContain("theorem main");
});

test("a chain of equalities is made by tapping a part and a law", async ({ newTablet }) => {
  const tablet = await newTablet({ viewport: PHONE });
  const part = (end: string, name: string) =>
    tablet.tap(tablet.page.getByRole("group", { name: `The ${end} end` }).getByRole("button", { name, exact: true }));
  await start(tablet, "Groups", "|- a^-1 * (a * b) = b");
  await tablet.move("=I");
  await atEverySize(tablet, "calculation");
  await tablet.tap(tablet.page.getByRole("group", { name: "The upper end" }).getByRole("button").nth(2));
  await atEverySize(tablet, "calculation-laws");
  await say(tablet, /by Assoc/);
  await part("upper", "a inverse times a");
  await say(tablet, /by InvLeft/);
  await part("upper", "e times b");
  await say(tablet, /the ends meet/);
  await tablet.page.getByRole("heading", { name: "Proved" }).waitFor();
  await tablet.fromMenu("English and tree");
  await expect.poll(() => shown(tablet, ".chain")).toContain(plain("= e · b (inverse)"));
  await atEverySize(tablet, "english-chain");
});

test("a lecturer declares a word and its definition, and is told when it is none", async ({ newTablet }) => {
  const tablet = await newTablet({ viewport: PHONE });
  const { page } = tablet;
  await tablet.tap("Prove your own");
  await tablet.tap(/^Logic /);
  await tablet.tap(/^Make a theory/);
  await page.getByLabel("Name", { exact: true }).fill("Evens");
  await page.getByLabel("Start from").selectOption("PA");
  await page.getByLabel("Sign or word").fill("Even");
  await page.getByLabel("Name of definition 1").fill("Even");
  await page.getByLabel("Formula of definition 1").fill("Even(n) <-> n = k + k");
  await tablet.tap("Keep and use it");
  await page
    .getByText(/Even is not a definition/)
    .first()
    .waitFor();
  await atEverySize(tablet, "theory-form");
  await tablet.reload();
  await page.getByLabel("Formula of definition 1").fill("Even(n) <-> exists k n = k + k");
  await tablet.tap("Keep and use it");
  await tablet.button("Logic Evens").waitFor();
  await tablet.reload();
  await page.getByRole("textbox", { name: "Sequent" }).fill("|- Even(a + a)");
  await atEverySize(tablet, "theory-keypad");
  await tablet.tap("Start");
  await tablet.moves("Unfold", "∃I");
  await tablet.tap(page.getByRole("region", { name: "Moves" }).getByRole("button", { name: "a", exact: true }));
  await tablet.move("=I");
  await page.getByRole("heading", { name: "Proved" }).waitFor();
});

test("a unit on mathematics starts with its lesson", async ({ newTablet }) => {
  const tablet = await newTablet({ viewport: PHONE });
  await tablet.tap(/^Going further/);
  await tablet.tap(/^11 Sets/);
  await atEverySize(tablet, "unit-sets");
  await tablet.tap(/11\.1/);
  await tablet.page.getByText("Every violinist is a musician.").first().waitFor();
  await atEverySize(tablet, "lesson-unfolding");
});

test.for([
  { theory: "Sets", sequent: "Union(F) subset Union(G) |- F subset G", drawing: "sets" },
  { theory: "Partial orders", sequent: "a <= c, b <= c |- a <= b v b <= a", drawing: "order" },
  { theory: "Groups", sequent: "|- a * b = b * a", drawing: "table" },
])("the coach draws a counterexample in $theory", async ({ theory, sequent, drawing }, { newTablet }) => {
  const tablet = await newTablet({ viewport: PHONE });
  await type(tablet, theory, sequent);
  await tablet.tap("Is it valid?");
  await tablet.page
    .locator(".validity")
    .locator(drawing === "table" ? "table" : "svg, .set")
    .first()
    .waitFor();
  await atEverySize(tablet, `counterexample-${drawing}`);
});
