// Back goes up one level, and a reload returns to the same place.
import { expect } from "vitest";
import { DE_MORGAN, PORTRAIT, Tablet, test } from ".";

const SET = { name: "week.ndx", buffer: Buffer.from("# Week 1\n⊢ p → p\np ∧ q ⊢ (r → p) ∨ s\n") };
const HOME = "Natural Deduction Planner";

/** Runs in the page. Names the level that is on top. */
function topLevel(): string | undefined {
  const dialog = [...document.querySelectorAll("dialog:modal")].at(-1);
  if (dialog) return dialog.ariaLabel ?? dialog.querySelector("h2")?.textContent;
  const marks = {
    panel: "aside[data-covers]",
    question: ".question",
    player: ".scrubber",
    editor: "[aria-label=Undo]",
  };
  const level = Object.entries(marks).find(([, selector]) => document.querySelector(selector));
  return level?.[0] ?? document.querySelector("h1")?.textContent.trim();
}

const isAt = ({ page }: Tablet, level: string) =>
  expect.poll(() => page.evaluate(topLevel).catch(() => "loading")).toBe(level);

async function backThrough(tablet: Tablet, ...levels: string[]): Promise<void> {
  for (const level of levels) {
    await tablet.page.goBack();
    await isAt(tablet, level);
  }
}

async function inExercise(tablet: Tablet): Promise<Tablet> {
  await tablet.open(SET);
  await tablet.tap(/^2\./);
  await isAt(tablet, "editor");
  return tablet;
}

async function inDemonstration(tablet: Tablet): Promise<void> {
  await tablet.tap(/^Demonstrations/);
  await tablet.tap(/^Using “or”/);
}

test("Back leaves one level at a time, and the site only from Home", async ({ newTablet }) => {
  const tablet = await inExercise(await newTablet({ viewport: PORTRAIT }));
  await tablet.fromMenu("Play it back");
  await tablet.fromMenu("Export…");
  await tablet.tap("Save…");
  await isAt(tablet, "Save a file");
  // Chromium's own Back button skips a page that adds to the history between one Back and the next tap.
  await tablet.page.evaluate(() => (history.pushState = () => console.error("An entry was added.")));
  await backThrough(tablet, "Export", "player", "editor", "Week 1", HOME);
  await tablet.page.evaluate(() => history.back());
  await tablet.page.waitForURL("about:blank");
});

test("Back closes a menu, the panel and a question, and the header's arrow goes where it says", async ({
  newTablet,
}) => {
  const tablet = await inExercise(await newTablet({ viewport: PORTRAIT }));
  await tablet.page.keyboard.press("Control+k");
  await tablet.tap("Rule cards");
  await tablet.tap("Menu");
  await backThrough(tablet, "panel", "question", "editor");
  await tablet.page.keyboard.press("Control+k");
  await isAt(tablet, "question");
  for (const level of ["Week 1", HOME]) {
    await tablet.tap(tablet.page.locator("header .back"));
    await isAt(tablet, level);
  }
  await expect.poll(() => tablet.page.evaluate(() => history.state as unknown)).toBeNull();
  await tablet.page.goBack();
  expect(tablet.page.url()).toBe("about:blank");
});

test("Back works twice in a row, after a reload, and after Forward", async ({ newTablet }) => {
  const tablet = await inExercise(await newTablet());
  const { page } = tablet;
  await tablet.fromMenu("Play it back");
  await page.evaluate(() => {
    addEventListener("popstate", () => history.back(), { once: true });
    history.back();
  });
  await isAt(tablet, "Week 1");

  await tablet.tap(/^2\./);
  await tablet.fromMenu("Check from paper");
  await tablet.reload();
  await expect.poll(() => page.locator("dialog:modal").count()).toBe(1);
  await backThrough(tablet, "editor");
  await page.goForward();
  await tablet.settled();
  await isAt(tablet, "editor");
  await backThrough(tablet, "Week 1", HOME);
  await page.goForward();
  await expect.poll(() => page.evaluate(() => history.state as unknown)).toBeNull();
  await isAt(tablet, HOME);
});

test("a link that is followed is one level below Home", async ({ newTablet, site }) => {
  const link = (sequent: string) => `${site.address}#sequent=${encodeURIComponent(sequent)}`;
  const tablet = await newTablet({ link: link(DE_MORGAN) });
  await tablet.move("¬I");
  await tablet.page.goto(link("⊢ p → p"));
  await expect.poll(() => tablet.numbers()).toBe("1");
  await backThrough(tablet, HOME);
  await tablet.page.evaluate(() => history.back());
  await tablet.page.waitForURL("about:blank");
});

test("a reload and Back find their way among the lecturer's pages", async ({ newTablet }) => {
  const tablet = await newTablet();
  await tablet.open(SET);
  await tablet.tap(/^1\./);
  await tablet.move("→I");
  await backThrough(tablet, "Week 1");
  const handIn = await tablet.handIn();
  await tablet.tap("Lecturer’s view");
  await tablet.tap(/^Add an exercise/);
  await tablet.reload();
  await isAt(tablet, "New exercise");
  await backThrough(tablet, "Week 1");
  await tablet.tap("Mark");
  await tablet.reload();
  await tablet.open(handIn, "Mark files or a zip…");
  await tablet.tap(/^Ada, 1: right/);
  await tablet.reload();
  await tablet.tap("Play 1 step");
  await backThrough(tablet, "Week 1");
  await tablet.button("Play 1 step").waitFor();
  await backThrough(tablet, "Week 1");
  await tablet.button("Play 1 step").waitFor({ state: "detached" });
  await tablet.button(/^Ada, 1: right/).waitFor();
});

test("a reload returns to the step of a demonstration, and to the list above it", async ({ newTablet }) => {
  const tablet = await newTablet();
  await inDemonstration(tablet);
  for (let step = 0; step < 2; step++) await tablet.tap("Next step");
  await tablet.reload();
  await tablet.page
    .getByText(/^Step 2 of/)
    .first()
    .waitFor();
  await backThrough(tablet, "Demonstrations");
  await tablet.reload();
  await isAt(tablet, "Demonstrations");
  await backThrough(tablet, HOME);
});

test("each tab keeps its exercise, level and panel, until the next student", async ({ newTablet }) => {
  const first = await inExercise(await newTablet());
  const seen = async (tablet: Tablet) => {
    const level = await tablet.chosen("Who writes the lines");
    return [await tablet.numbers(), level, await tablet.button("Rule cards").getAttribute("aria-expanded")];
  };
  await first.writeAt("Blanks");
  await first.tap("Rule cards");

  const second = new Tablet(await first.page.context().newPage());
  await second.page.goto(first.page.url());
  await second.start("⊢ q → q");
  expect(await seen(second)).toEqual(["1", "Blanks", "true"]);
  await second.writeAt("I write");
  await second.tap("Rule cards");
  for (const tablet of [first, second]) await tablet.reload();
  expect([await seen(first), await seen(second)]).toEqual([
    ["1 2", "Blanks", "true"],
    ["1", "I write", "false"],
  ]);

  await second.page.close();
  await backThrough(first, "Week 1", HOME);
  await first.fromHome("Next student…");
  await first.tap("Clear");
  await isAt(first, HOME);
  await first.reload();
  await first.start("⊢ q → q");
  expect(await seen(first)).toEqual(["1", "App writes", "false"]);
});

test("Back is not spent on a menu that has closed, even before the page has heard of that", async ({ newTablet }) => {
  const tablet = await inExercise(await newTablet());
  await tablet.tap("Menu");
  await tablet.page.evaluate(() => {
    addEventListener("close", (event) => event.stopPropagation(), { capture: true, once: true });
    document.querySelector("dialog")?.close();
  });
  await backThrough(tablet, "Week 1", HOME);
});

test("the work of a tab that the released version had open is found after the update", async ({ newTablet }) => {
  const tablet = await inExercise(await newTablet());
  await tablet.page.evaluate(() => {
    const { work } = JSON.parse(sessionStorage.getItem("place") ?? "") as { work: string };
    sessionStorage.clear();
    sessionStorage.setItem("open work", work);
  });
  await tablet.reload();
  await isAt(tablet, "Week 1");
});
