import type { Locator } from "playwright-core";
import { expect } from "vitest";
import { type Tablet, test } from "..";
import { ms, percentile, slow, SLOWED } from "./probe";
import { CATEGORIES, workOfTaps } from "./trace";

/** The goal has this many parts, of about ten lines each. The first are proved untimed, to pass 100 lines. */
const [PARTS, UNTIMED] = [11, 7];

const each = Array.from({ length: PARTS }, (_, at) => at + 1);
const SEQUENT = `${each.map((n) => `q${n} ∨ r${n}, q${n} → s${n}, r${n} → s${n}`).join(", ")} ⊢ t → (u → ${each
  .map((n) => `(v → (s${n} ∨ w))`)
  .reduceRight((rest, part) => `(${part} ∧ ${rest})`)})`;

type Tap = (kind: string, target: Locator) => Promise<void>;

/** Proves one part of the goal: by the shortest way, or with every kind of tap on the way. */
async function provePart(tablet: Tablet, part: number, tap: Tap, wanders: boolean) {
  const { page } = tablet;
  const move = (name: string) => page.locator(".offer", { hasText: name }).first();
  const press = (name: string) => tap(name, tablet.button(name).first());
  const line = async (kind: string, number: number) => {
    const row = page.locator(`.row[data-row="${number}"]`);
    // Only the rows near the frame are drawn.
    while ((await row.count()) === 0) {
      await page.locator("[aria-label=Proof]").evaluate((frame) => frame.scrollBy(0, -400));
      await tablet.settled();
    }
    await tap(kind, row);
  };
  const proveCase = async (conditional: number) => {
    await line("a resource", conditional);
    await tap("a move", move("→E"));
    await tap("a move", move("∨I"));
  };

  await tap("a move", move("∧I"));
  if (wanders) {
    await tap("another goal", page.locator("li.open .row").first());
    await tap("another goal", page.locator("li.open .row").first());
  }
  await tap("a move", move("→I"));
  if (wanders) {
    await tap("a move that asks", move("∨I"));
    await tap("an answer", page.locator(".question .choice").last());
    for (const name of ["Undo", "Redo"]) await press(name);
    await tap("the timeline", page.locator(".step").nth(-2));
    await tap("a resource in the tray", page.locator(".tray button.line").last());
    for (const name of ["Clear", "More", "Less"]) await press(name);
  }
  await line("a resource", 3 * part - 2);
  await tap("a move", move("∨E"));
  await proveCase(3 * part - 1);
  if (wanders) {
    await tap("a line out of scope", page.locator("li.faded .row").last());
    for (const name of ["Dismiss", "Hint", "Tell me more", "Close the hint"]) await press(name);
  }
  await proveCase(3 * part);
}

test.for([1, SLOWED])("the work of a tap, slowed %i times", async (rate, { browser, newTablet }) => {
  const tablet = await newTablet({ reducedMotion: "no-preference" });
  const { page } = tablet;
  await tablet.start(SEQUENT, "NJ");
  await tablet.moves("→I", "→I");
  for (const part of each.slice(0, UNTIMED)) await provePart(tablet, part, (_, target) => tablet.tap(target), false);
  expect(Math.max(...(await tablet.numbers()).split(" ").map(Number))).toBeGreaterThanOrEqual(100);

  await page.evaluate(() => addEventListener("pointerup", () => performance.mark("lifted"), true));
  await slow(page, rate);
  const input = await page.context().newCDPSession(page);
  const kinds: string[] = [];
  const tap: Tap = async (kind, target) => {
    await target.scrollIntoViewIfNeeded();
    const { x = NaN, y = NaN, width = NaN, height = NaN } = (await target.boundingBox()) ?? {};
    await page.waitForTimeout(200);
    const touchPoints = [{ x: x + width / 2, y: y + height / 2 }];
    await input.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints });
    await new Promise((resolve) => setTimeout(resolve, 60));
    await input.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    // Long enough for every animation, and the benchmark gives the page nothing to do meanwhile.
    await new Promise((resolve) => setTimeout(resolve, kind === "Hint" ? 2000 : 600));
    await page.evaluate(() => performance.mark("still"));
    kinds.push(kind);
  };
  await browser.startTracing(undefined, { categories: CATEGORIES });
  for (const part of each.slice(UNTIMED, -1)) await provePart(tablet, part, tap, true);
  // Chromium slows only the page's thread.
  const work = workOfTaps(await browser.stopTracing()).map(({ page, workers }) => page + rate * workers);
  expect(work).toHaveLength(kinds.length);

  const ofKind = (kind: string) => `  ${kind}: ${ms(Math.max(...work.filter((_, at) => kinds[at] === kind)))}`;
  console.log(`Slowed ${rate} times: ${ms(percentile(0.95, work))} at the 95th percentile of ${work.length} taps, median ${ms(percentile(0.5, work))}.
The slowest of each kind:
${[...new Set(kinds)].map(ofKind).join("\n")}`);
});
