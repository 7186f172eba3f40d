/** Tests of the web app, in Chromium with touch, on the real backend. `npm run build:web` builds what they run on. */
import { join } from "node:path";
import type { Browser, BrowserContext, BrowserContextOptions } from "playwright-core";
import { test as base, expect } from "vitest";
import { TARGET } from "../support";
import { launchChromium } from "../support/chromium";
import { PATIENCE } from "../support/wait";
import { Site } from "./site";
import { LANDSCAPE, Tablet } from "./tablet";

export * from "./tablet";

interface Options extends BrowserContextOptions {
  link?: string;
  /** Runs in each page before the app does. */
  before?: () => void;
  /** For a Chromium of the tablet's own. */
  flags?: string[];
}

/** Opens the app on a tablet that has never seen it. */
type NewTablet = (options?: Options) => Promise<Tablet>;

/** A test fails if a page reports an error, or asks for anything from elsewhere. */
export const test = base.extend<{ browser: Browser; site: Site; newTablet: NewTablet }>({
  browser: [
    // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern
    async ({}, use) => {
      const browser = await launchChromium();
      await use(browser);
      await browser.close();
    },
    { scope: "file" },
  ],
  // eslint-disable-next-line no-empty-pattern -- as above
  site: async ({}, use) => {
    const site = await Site.start();
    await use(site);
    site.stop();
  },
  newTablet: async ({ browser, site, task }, use) => {
    const contexts: BrowserContext[] = [];
    const ownBrowsers: Browser[] = [];
    const complaints: string[] = [];
    await use(async ({ link = site.address, before, flags, ...options } = {}) => {
      const touch = { hasTouch: true, isMobile: true, viewport: LANDSCAPE, reducedMotion: "reduce" } as const;
      const own = flags && (await launchChromium(flags));
      if (own) ownBrowsers.push(own);
      const context = await (own ?? browser).newContext({ ...touch, ...options });
      contexts.push(context);
      context.setDefaultTimeout(PATIENCE);
      context.on("weberror", (error) => complaints.push(error.error().message));
      context.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
      context.on(
        "request",
        (request) => request.url().includes(new URL(site.address).origin) || complaints.push(request.url()),
      );
      if (before) await context.addInitScript(before);
      const page = await context.newPage();
      await page.goto(link);
      return new Tablet(page);
    });
    if (task.result?.state === "fail") {
      const path = join(TARGET, "failed-tests", `${task.name.replace(/\W+/g, "-").slice(0, 100)}.png`);
      await contexts.at(-1)?.pages().at(-1)?.screenshot({ path });
    }
    await Promise.all(contexts.map((context) => context.close()));
    await Promise.all(ownBrowsers.map((own) => own.close()));
    expect(complaints).toEqual([]);
  },
});
