// The exported web page, made by the real `ndp` and played in Chromium with no network.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type Axe from "axe-core";
import { source as axeSource } from "axe-core";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { TARGET } from "./support";
import { launchChromium } from "./support/chromium";

const CAPTION = `</script><img src=x> & "so" on`;
const MOVES = ["2 ¬I", `caption ${CAPTION}`, "4 ∨E 1", "6 ¬E 5", "9 ∧E 3", "8 ¬E 7", "10 ∧E 3"];

const folder = mkdtempSync(join(tmpdir(), "ndp-"));
let browser: Browser;

beforeAll(async () => {
  const ndp = (...args: string[]) => execFileSync(join(TARGET, "debug", "ndp"), args, { cwd: folder });
  ndp("new", "¬p∨¬q ⊢ ¬(p∧q)", "-o", "a.ndp");
  ndp("apply", "a.ndp", ...MOVES);
  ndp("export", "a.ndp", "-o", "a.html");
  browser = await launchChromium();
});

afterAll(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

/** The test fails if the page reports an error, or asks for anything but itself. */
async function open(options: BrowserContextOptions = {}): Promise<Page> {
  const page = await browser.newPage({ offline: true, viewport: { width: 1180, height: 820 }, ...options });
  const address = pathToFileURL(join(folder, "a.html")).href;
  const complaints: string[] = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => complaints.push(message.text()));
  page.on("request", (request) => request.url() === address || complaints.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(complaints).toEqual([]);
  });
  await page.goto(address);
  return page;
}

const spokenRows = (page: Page) =>
  page.getByRole("listitem").evaluateAll((rows) => rows.map((row) => row.getAttribute("aria-label") ?? ""));
const numbers = async (page: Page) => (await spokenRows(page)).map((row) => /line (\d+)/.exec(row)?.[1]).join(" ");
const count = (page: Page) => page.locator("#count").textContent();

test("keys step through it, and a caption stays text", async () => {
  const page = await open();
  expect([await count(page), await numbers(page)]).toEqual(["Step 0 of 6", "1 2"]);
  await page.keyboard.press("ArrowRight");
  await expect.poll(() => page.locator("#caption").textContent()).toBe(CAPTION);
  expect([await numbers(page), await page.locator("img").count()]).toEqual(["1 3 4 2", 0]);
  await page.keyboard.press("End");
  expect(await numbers(page)).toBe("1 3 5 9 6 7 10 8 4 2");
  await page.keyboard.press("PageDown");
  await page.keyboard.press("PageUp");
  expect(await count(page)).toBe("Step 5 of 6");
  await page.keyboard.press("Home");
  expect(await numbers(page)).toBe("1 2");
});

test("it plays each step's aim, then its result, and can be paused", async () => {
  const page = await open();
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  await page.getByRole("slider").fill("1");
  await page.getByRole("button", { name: "Play" }).click();
  expect(await numbers(page)).toBe("1 3 4 2");
  const marked = (await spokenRows(page)).flatMap((row) => /^\w+: line \d+/.exec(row) ?? []);
  expect(marked).toEqual(["Resource: line 1", "Goal: line 4"]);
  await page.clock.runFor(1100);
  expect(await numbers(page)).toBe("1 3 5 6 7 8 4 2");
  await page.getByRole("button", { name: "Pause" }).click();
  await page.clock.runFor(60_000);
  expect(await count(page)).toBe("Step 2 of 6");
  await page.keyboard.press("Space");
  await page.clock.runFor(60_000);
  expect([await count(page), await page.getByRole("button", { name: "Play" }).count()]).toEqual(["Step 6 of 6", 1]);
});

test("on a phone it answers to swipes and taps, and everything fits", async () => {
  const page = await open({ hasTouch: true, isMobile: true, viewport: { width: 360, height: 640 } });
  const input = await page.context().newCDPSession(page);
  const swipe = async (from: number, to: number) => {
    await input.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x: from, y: 300 }] });
    await input.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x: to, y: 305 }] });
    await input.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  };
  await page.getByRole("button", { name: "Next step" }).tap();
  await expect.poll(() => count(page)).toBe("Step 1 of 6");
  await swipe(280, 80);
  await expect.poll(() => count(page)).toBe("Step 2 of 6");
  await swipe(80, 280);
  await expect.poll(() => count(page)).toBe("Step 1 of 6");
  for (const control of await page.locator("button:visible, input").all()) {
    const { x = NaN, width = NaN, height = NaN } = (await control.boundingBox()) ?? {};
    expect(Math.min(width, height)).toBeGreaterThanOrEqual(44);
    expect(x + width).toBeLessThanOrEqual(360);
  }
});

test.for(["light", "dark"] as const)("it has no fault of accessibility when %s", async (colorScheme) => {
  const page = await open({ colorScheme, reducedMotion: "reduce" });
  await page.keyboard.press("End");
  await page.evaluate(axeSource);
  const { violations } = await page.evaluate(() =>
    (window as unknown as { axe: typeof Axe }).axe.run({ preload: false }),
  );
  expect(violations.map(({ id, nodes }) => [id, nodes[0]?.html])).toEqual([]);
});
