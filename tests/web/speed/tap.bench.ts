// npm run bench:web. It prints its figures, which docs/performance.md explains.
import type { Locator, Page } from "playwright-core";
import { expect } from "vitest";
import { type Tablet, test } from ".";
import { gzippedSize } from "./site";

const SLOWED = 4;
const [PREMISES, MOVES, LAUNCHES] = [90, 20, 7];

interface Probe {
  /** Milliseconds for which some call to the backend's worker has been waiting for its answer. */
  inWorker: number;
  /** When the frame that shows the answer to the latest tap was drawn, from the finger's lifting. */
  tap?: Promise<number>;
  /** When the first screen was drawn, from the start of navigation. */
  ready: Promise<number>;
}
declare const probe: Probe;

/** Runs in the page, before the app. */
function installProbe(): void {
  const drawnOnce = (holds: () => unknown) =>
    new Promise<number>((resolve) => {
      const observer = new MutationObserver(() => {
        if (!holds()) return;
        observer.disconnect();
        // A task that is posted from an animation frame runs after that frame's style, layout and paint.
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now());
        requestAnimationFrame(() => port2.postMessage(null));
      });
      observer.observe(document, { subtree: true, childList: true, attributes: true });
    });
  const probe: Probe = { inWorker: 0, ready: drawnOnce(() => document.querySelector("[aria-label=Keypad], .row")) };
  addEventListener("pointerup", ({ timeStamp }) => {
    const isAnswered = () => probe.inWorker > before && document.querySelector("[data-pending='0']");
    const before = probe.inWorker;
    probe.tap = drawnOnce(isAnswered).then((time) => time - timeStamp);
  });
  // The session's worker is called through a port, one call at a time.
  const { prototype } = MessagePort;
  const [post, listen] = ["postMessage", "addEventListener"].map((name) => Reflect.get(prototype, name) as () => void);
  const sent = new WeakMap<MessagePort, number>();
  prototype.postMessage = function (this: MessagePort, ...args: [{ path?: unknown } | null]) {
    if (args[0]?.path) sent.set(this, performance.now());
    if (post) Reflect.apply(post, this, args);
  };
  function noteAnswer(this: MessagePort) {
    probe.inWorker += performance.now() - (sent.get(this) ?? performance.now());
    sent.delete(this);
  }
  // Ahead of the app's own listener, which draws the answer.
  prototype.addEventListener = function (this: MessagePort, ...args: unknown[]) {
    for (const each of [["message", noteAnswer], args]) if (listen) Reflect.apply(listen, this, each);
  };
  Object.assign(window, { probe });
}

function percentile(share: number, values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1] ?? NaN;
}

const ms = (value: number) => `${value.toFixed(1)} ms`;

async function slow(page: Page, rate: number) {
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate });
  await session.send("Performance.enable");
  return async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    return 1000 * (metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN);
  };
}

/** Taps a resource and then its move, again and again, in a proof of about 100 lines. */
async function timeTaps(tablet: Tablet, rate: number) {
  const { page } = tablet;
  const chain = Array.from({ length: PREMISES - 1 }, (_, at) => `p${at + 1} → p${at + 2}`);
  await tablet.start(`p1, ${chain.join(", ")} ⊢ p${PREMISES}`);
  const busyTime = await slow(page, rate);
  const taps: { toPaint: number; onPage: number; inWorker: number }[] = [];
  const tap = async (target: Locator) => {
    await target.scrollIntoViewIfNeeded();
    // Lets the last step's animation end.
    await page.waitForTimeout(370);
    const { x = NaN, y = NaN, height = NaN } = (await target.boundingBox()) ?? {};
    const [worker, busy] = [await page.evaluate(() => probe.inWorker), await busyTime()];
    await page.touchscreen.tap(x + 30, y + height / 2);
    const [toPaint = NaN, after] = await page.evaluate(async () => [await probe.tap, probe.inWorker]);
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
  slowed ${SLOWED} times: ${ms(toPaint)} to paint; ${ms(toPaint + (SLOWED - 1) * inWorker)} were the backend's worker slowed too`);
});

test("ready from the cache", async ({ newTablet, site }) => {
  const tablet = await newTablet({ before: installProbe });
  await tablet.installed();
  site.stop();
  const launch = async (rate: number) => {
    const page = await tablet.page.context().newPage();
    await slow(page, rate);
    await page.goto(site.address);
    const times = await page.evaluate(async () => ({ ready: await probe.ready, inWorker: probe.inWorker }));
    await page.close();
    return times;
  };
  const medians = async (rate: number) => {
    const launches = [];
    while (launches.length < LAUNCHES) launches.push(await launch(rate));
    return {
      ready: percentile(
        0.5,
        launches.map(({ ready }) => ready),
      ),
      inWorker: percentile(
        0.5,
        launches.map(({ inWorker }) => inWorker),
      ),
    };
  };
  const [plain, slowed] = [await medians(1), await medians(SLOWED)];
  console.log(`Ready, as the median of ${LAUNCHES} launches with no network:
  unslowed: ${ms(plain.ready)}
  slowed ${SLOWED} times: ${ms(slowed.ready)}; ${ms(slowed.ready + (SLOWED - 1) * plain.inWorker)} were the backend's worker slowed too
dist/web, gzipped: ${gzippedSize()} bytes`);
});
