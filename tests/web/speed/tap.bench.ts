import type { Locator } from "playwright-core";
import { expect } from "vitest";
import { type Tablet, test } from "..";
import { installProbe, ms, percentile, type Probe, slow, SLOWED } from "./probe";

declare const probe: Probe;

const [PREMISES, MOVES] = [90, 20];
/** In ms, as in a brisk tap. */
const FINGER_DOWN = 60;

/** Taps a resource and then its move, again and again, in a proof of about 100 lines. */
async function timeTaps(tablet: Tablet, rate: number) {
  const { page } = tablet;
  const chain = Array.from({ length: PREMISES - 1 }, (_, at) => `p${at + 1} → p${at + 2}`);
  await tablet.start(`p1, ${chain.join(", ")} ⊢ p${PREMISES}`);
  const busyTime = await slow(page, rate);
  const input = await page.context().newCDPSession(page);
  const taps: { toPaint: number; onPage: number; inWorker: number }[] = [];
  const tap = async (target: Locator) => {
    await target.scrollIntoViewIfNeeded();
    // Lets the last step's animation end.
    await page.waitForTimeout(370);
    const { x = NaN, y = NaN, height = NaN } = (await target.boundingBox()) ?? {};
    const worker = await page.evaluate(() => probe.inWorker);
    // Asked for beforehand, so that the benchmark gives the page nothing to do during the tap.
    const painted = page.evaluate(async () => [await probe.nextTap(), probe.inWorker]);
    await page.waitForTimeout(50);
    const busy = await busyTime();
    await input.send("Input.dispatchTouchEvent", {
      type: "touchStart",
      touchPoints: [{ x: x + 30, y: y + height / 2 }],
    });
    await page.waitForTimeout(FINGER_DOWN);
    await input.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    const [toPaint = NaN, after = NaN] = await painted;
    taps.push({ toPaint, onPage: (await busyTime()) - busy, inWorker: after - worker });
  };
  for (let line = PREMISES; line > PREMISES - MOVES; line -= 1) {
    const resource = page.locator(`.row[data-row="${line}"]`);
    // Only the rows near the frame are drawn.
    while ((await resource.count()) === 0) {
      await page.locator("[aria-label=Proof]").evaluate((frame) => frame.scrollBy(0, -200));
      await page.waitForTimeout(50);
    }
    await tap(resource);
    await tap(page.locator(".offer").first());
  }
  expect(await tablet.numbers()).toContain(` ${PREMISES + 1 + MOVES} `);
  return taps;
}

test("tap to paint", async ({ newTablet }) => {
  const run = async (rate: number) =>
    timeTaps(await newTablet({ before: installProbe, reducedMotion: "no-preference" }), rate);
  const [plain, slowed] = [await run(1), await run(SLOWED)];
  const p95 = (taps: typeof plain, figure: (tap: (typeof plain)[0]) => number) => percentile(0.95, taps.map(figure));
  const inWorker = p95(plain, (tap) => tap.inWorker);
  const toPaint = p95(slowed, (tap) => tap.toPaint);
  console.log(`At the 95th percentile of ${plain.length} taps:
  unslowed: ${ms(p95(plain, (tap) => tap.onPage + tap.inWorker))} of work, of which ${ms(inWorker)} waiting for the backend
  slowed ${SLOWED} times: ${ms(toPaint)} to paint; ${ms(toPaint + (SLOWED - 1) * inWorker)} were the backend's worker slowed too
  the median, slowed: ${ms(
    percentile(
      0.5,
      slowed.map((tap) => tap.toPaint),
    ),
  )}`);
});
