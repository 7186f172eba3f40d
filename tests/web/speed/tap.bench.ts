import type { Locator } from "playwright-core";
import { expect } from "vitest";
import { type Tablet, test } from "..";
import { ms, percentile, slow, SLOWED } from "./probe";
import { CATEGORIES, workBetween } from "./trace";

const [PREMISES, MOVES] = [90, 20];
/** Each on a tablet that has never run the app, so the first, slowest taps count as often as any. */
const ROUNDS = 3;
/**
 * How long the finger stays down, in ms. Chromium sends the lifting on a tick of 60 Hz but dates it as planned, so each
 * is just short of a tick.
 */
const [BRISK, FLICK] = [66, 16];

/** In ms from the finger's lifting, to the end of the frame that shows the new lines and moves, and then all else. */
interface Timing {
  shown: number;
  settled: number;
}

/** Runs in the page, and times the next tap. It also leaves marks in any trace. */
function timeNextTap(): Promise<Timing> {
  const app = document.querySelector<HTMLElement>("[data-pending]");
  const offers = () => document.querySelector(".annex > [aria-hidden=false]")?.textContent;
  const before = offers();
  let lifted = NaN;
  const once = { once: true, capture: true };
  addEventListener("pointerdown", () => performance.mark("pressed"), once);
  addEventListener("pointerup", ({ timeStamp }) => (performance.mark("lifted"), (lifted = timeStamp)), once);

  // A task that is posted from an animation frame runs after that frame's style, layout and paint.
  const painted = (mark: string) =>
    new Promise<number>((resolve) => {
      const note = () => resolve(performance.mark(mark).startTime - lifted);
      requestAnimationFrame(() => void scheduler.postTask(note, { priority: "user-blocking" }));
    });
  return new Promise((resolve) => {
    let shown: Promise<number> | undefined;
    const observer = new MutationObserver(() => {
      if (!shown && offers() !== before) shown = painted("shown");
      if (!shown || app?.dataset.pending !== "0") return;
      observer.disconnect();
      void Promise.all([shown, painted("settled")]).then(([shown, settled]) => resolve({ shown, settled }));
    });
    if (app) observer.observe(app, { attributeFilter: ["data-pending"] });
  });
}

/** Runs in the worker, which Chromium does not slow: it holds each answer back for as long as slowing would. */
function slowWorker(rate: number): void {
  const { prototype } = MessagePort;
  const [post, listen] = ["postMessage", "addEventListener"].map((name) => Reflect.get(prototype, name) as () => void);
  let asked = 0;
  const noteCall = () => (asked = performance.now());
  prototype.addEventListener = function (this: MessagePort, ...args: unknown[]) {
    for (const each of [["message", noteCall], args]) if (listen) Reflect.apply(listen, this, each);
  };
  prototype.postMessage = function (this: MessagePort, ...args: [{ path?: unknown }]) {
    const send = () => {
      if (post) Reflect.apply(post, this, args);
    };
    // A message with a path is the worker's own call.
    if (args[0].path) send();
    else setTimeout(send, (rate - 1) * (performance.now() - asked));
  };
}

/** Taps a resource and then its move, again and again, in a proof of about 100 lines. */
async function timeTaps(tablet: Tablet, rate: number, duration: number): Promise<Timing[]> {
  const { page } = tablet;
  const chain = Array.from({ length: PREMISES - 1 }, (_, at) => `p${at + 1} → p${at + 2}`);
  await tablet.start(`p1, ${chain.join(", ")} ⊢ p${PREMISES}`);
  await slow(page, rate);
  const input = await page.context().newCDPSession(page);
  const taps: Timing[] = [];
  const tap = async (target: Locator) => {
    await target.scrollIntoViewIfNeeded();
    const { x = NaN, y = NaN, height = NaN } = (await target.boundingBox()) ?? {};
    // Asked for beforehand, so that the benchmark gives the page nothing to do during the tap.
    const timing = page.evaluate(timeNextTap);
    // Lets the last step's animation end.
    await page.waitForTimeout(400);
    // Unlike a dispatched touch, a gesture is not held back while Chromium draws an extra frame.
    await input.send("Input.synthesizeTapGesture", {
      x: x + 30,
      y: y + height / 2,
      duration,
      gestureSourceType: "touch",
    });
    taps.push(await timing);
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

const spread = (values: number[]) =>
  `${ms(percentile(0.95, values))} at the 95th percentile of ${values.length}, median ${ms(percentile(0.5, values))}`;

const ANIMATED = { reducedMotion: "no-preference" } as const;

test.for([BRISK, FLICK])("tap to paint, with the finger down for %i ms", async (duration, { newTablet, site }) => {
  site.beforeWorker(slowWorker, SLOWED);
  const taps: Timing[] = [];
  for (let round = 0; round < ROUNDS; round += 1) {
    const tablet = await newTablet(ANIMATED);
    taps.push(...(await timeTaps(tablet, SLOWED, duration)));
    await tablet.page.close();
  }
  console.log(`Slowed ${SLOWED} times, after ${duration} ms with the finger down:
  the proof and its moves: ${spread(taps.map(({ shown }) => shown))}
  all else: ${spread(taps.map(({ settled }) => settled))}`);
});

test("the work for a tap", async ({ browser, newTablet }) => {
  const traces: Buffer[] = [];
  for (let round = 0; round < ROUNDS; round += 1) {
    const tablet = await newTablet(ANIMATED);
    await browser.startTracing(undefined, { categories: CATEGORIES });
    await timeTaps(tablet, 1, BRISK);
    traces.push(await browser.stopTracing());
    await tablet.page.close();
  }
  const work = (from: string, to: string) => spread(traces.flatMap((trace) => workBetween(trace, from, to)));
  console.log(`Unslowed work, of the page and the backend's worker:
  from the lifting to the paint: ${work("lifted", "shown")}
  from the touch until all is drawn: ${work("pressed", "settled")}`);
});
