// Work in a textbook's system, by touch.
import { expect } from "vitest";
import { Tablet, test } from ".";

const PHONE = { width: 390, height: 844 };

async function choose(tablet: Tablet, title: string): Promise<void> {
  await tablet.tap(/^(Choose your textbook|Textbook:)/);
  await tablet.tap(
    tablet.button(/./).filter({ has: tablet.page.getByRole("strong").getByText(title, { exact: true }) }),
  );
  await tablet.button(`Textbook: ${title}`).waitFor();
}

async function start(tablet: Tablet, sequent: string): Promise<void> {
  await tablet.ownProof();
  await tablet.page.getByRole("textbox", { name: "Sequent" }).fill(sequent);
  await tablet.tap("Start");
  await tablet.button(/current goal/).waitFor();
}

/** Each is a line to tap, or the name of a move. */
async function play(tablet: Tablet, ...taps: (number | string)[]): Promise<void> {
  for (const each of taps) await (typeof each === "number" ? tablet.line(each) : tablet.move(each));
}

async function picture(tablet: Tablet, name: string): Promise<void> {
  expect(await tablet.faults()).toEqual([]);
  if (process.env.NDP_PICTURES) await tablet.page.screenshot({ path: `${process.env.NDP_PICTURES}/${name}.png` });
}

const reasons = async (tablet: Tablet) =>
  (await tablet.page.locator(".row .reason").allTextContents()).map((it) => it.normalize("NFKC").replace(/\s/g, ""));

test.for([
  { title: "forall x: Calgary", assume: "→I", detach: "→E", last: "→I3–5" },
  { title: "forall x: Cambridge", assume: "→I", detach: "→E", last: "→I3–5" },
  { title: "forall x (Magnus)", assume: "→I", detach: "→E", last: "→I3–5" },
  { title: "Language, Proof and Logic", assume: "Intro", detach: "Elim", last: "→Intro:3–5" },
  { title: "Huth and Ryan", assume: "→i", detach: "→e", last: "→i3–5" },
  { title: "The Logic Book", assume: "⊃I", detach: "⊃E", last: "3–5⊃I" },
  { title: "Lemmon’s Beginning Logic", assume: "CP", detach: "MPP", last: "3,5CP" },
  { title: "Hurley’s Concise Introduction to Logic", assume: "CP", detach: "MP", last: "3–5,CP" },
])("an exercise is proved by touch in $title", async ({ title, assume, detach, last }, { newTablet }) => {
  const tablet = await newTablet({ viewport: PHONE });
  await choose(tablet, title);
  const set = `system: ${await chosenId(tablet)}\nA → B, B → C ⊢ A → C\n`;
  await tablet.open({ name: "week.ndx", buffer: Buffer.from(set) });
  await tablet.page.getByText("0 of 1 proved").waitFor();
  await tablet.tap(tablet.page.getByRole("listitem").getByRole("button"));
  await play(tablet, assume, 1);
  await picture(tablet, `book-${title.replace(/\W+/g, "-")}`);
  await play(tablet, detach, 2, detach);
  await tablet.page.getByRole("heading", { name: "Proved" }).waitFor();
  expect((await reasons(tablet)).at(-1)).toBe(last);
});

function chosenId(tablet: Tablet): Promise<string> {
  return tablet.page.evaluate(() => (JSON.parse(localStorage.getItem("place") ?? "") as { textbook: string }).textbook);
}

test("the textbook is chosen once, and the course, a new tab and the next student follow it", async ({
  newTablet,
  site,
}) => {
  const tablet = await newTablet({ viewport: PHONE });
  await tablet.tap("Choose your textbook");
  await picture(tablet, "textbooks");
  await tablet.tap("Close");
  await choose(tablet, "The Logic Book");
  await picture(tablet, "home-in-book");
  await tablet.tap(/^Lesson:/);
  await picture(tablet, "lesson-in-book");
  await tablet.tap("Close");
  await tablet.tap(/^Exercise 1\.1/);
  await tablet.page.locator(".in-book").waitFor({ state: "attached" });
  await tablet.page.goto("about:blank");
  const other = await tablet.page.context().newPage();
  await other.goto(site.address);
  const next = new Tablet(other);
  await next.fromHome("Next student…");
  await next.tap(/^Clear/);
  await other.getByText("Cleared, and ready").waitFor({ state: "attached" });
  await expect.poll(() => other.evaluate(() => document.querySelector("dialog[open]"))).toBeNull();
  await next.settled();
  await next.reload();
  await next.button("Textbook: The Logic Book").waitFor();
});

test("a lecturer adds a rule, which is proved for her, used, and unfolded", async ({ newTablet }) => {
  const tablet = await newTablet();
  const field = (name: string) => tablet.page.getByRole("textbox", { name, exact: true });
  await tablet.tap("Choose your textbook");
  await tablet.tap("Make my own system");
  await field("Name").fill("Logic 101");
  await tablet.tap("Add a rule");
  await field("Name of new rule 1").fill("CD");
  await field("Sequent of new rule 1").fill("A v B, A -> C |- C");
  await field("Name for →E").fill("MP");
  await tablet.tap("Keep and use it");
  await expect.poll(() => tablet.page.getByRole("alert").innerText()).toMatch(/CD.*false/s);
  await picture(tablet, "own-system");
  await field("Sequent of new rule 1").fill("A v B, A -> C, B -> D |- C v D");
  await tablet.reload();
  await tablet.tap("Keep and use it");
  await tablet.button("Textbook: Logic 101").waitFor();
  await tablet.reload();

  await start(tablet, "P v Q, P -> R, Q -> S, (R v S) -> T |- T");
  await play(tablet, 4, "MP", 1, "CD");
  await tablet.page.getByRole("heading", { name: "Proved" }).waitFor();
  await tablet.fromMenu("Unfold a derived step");
  await expect.poll(() => tablet.page.getByRole("dialog").locator(".row").count()).toBeGreaterThan(8);
  await picture(tablet, "unfolded");

  await tablet.tap("Close");
  await tablet.tap("Done");
  await tablet.tap("Textbook: Logic 101");
  await tablet.tap("Edit Logic 101");
  await field("Name").fill("Logic 102");
  await tablet.tap("Keep and use it");
  await tablet.tap("Textbook: Logic 102");
  await tablet.button("Edit Logic 102").waitFor();
  expect(await tablet.button(/^Edit /).count()).toBe(1);
});

test("a finished proof is kept as a lemma, and is a move after a reload", async ({ newTablet }) => {
  const tablet = await newTablet({ viewport: PHONE });
  await tablet.start("p ∧ q ⊢ q ∧ p");
  await tablet.moves("∧I", "1 ∧E", "∧E");
  await tablet.fromMenu("Keep as a lemma");
  await tablet.page.getByRole("textbox", { name: "Keep this proof under a name" }).fill("Swap");
  await tablet.tap("Keep");
  await tablet.button("Forget Swap").waitFor();
  await picture(tablet, "lemmas");
  await tablet.tap("Close");
  await tablet.tap("Done");
  await tablet.reload();
  await tablet.start("¬r ∧ s ⊢ s ∧ ¬r");
  await tablet.moves("1 Swap");
  await tablet.page.getByRole("heading", { name: "Proved" }).waitFor();
});

test("a replacement is made in the part that is tapped", async ({ newTablet }) => {
  const tablet = await newTablet({ viewport: PHONE });
  await choose(tablet, "Hurley’s Concise Introduction to Logic");
  await start(tablet, "(A • B) v (C • D) / E");
  await play(tablet, 1);
  await tablet.tap("More");
  await picture(tablet, "more-in-book");
  const last = await tablet.page.locator(".offer").last().boundingBox();
  expect(last && last.y + last.height).toBeLessThan(PHONE.height);
  await tablet.tap("Less");
  await play(tablet, "Com");
  await picture(tablet, "parts");
  await tablet.tap("C and D");
  await tablet.button(/^line 2, .*D and C/).waitFor();
});

test("a step is written by hand in a book's own words", async ({ newTablet }) => {
  const tablet = await newTablet({ viewport: PHONE });
  await choose(tablet, "forall x: Calgary");
  await start(tablet, "A -> B, ~B |- ~A");
  await tablet.writeAt("Blanks");
  await tablet.line(1);
  await picture(tablet, "naming-in-book");
  await tablet.tap("More rules");
  await tablet.tap(/^MT,/);
  await tablet.line(1);
  await tablet.line(2);
  await picture(tablet, "writing-in-book");
  await tablet.tap("Check");
  await tablet.page.getByRole("heading", { name: "Proved" }).waitFor();
});
