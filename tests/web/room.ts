/** A tutorial room that `ndp room` hosts on loopback, and tablets that reach it under a made-up name. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Browser, BrowserContextOptions } from "playwright-core";
import { test as base, expect } from "vitest";
import { TARGET, waitFor } from "../support";
import { launchChromium } from "../support/chromium";
import { Background } from "../support/process";
import { PATIENCE } from "../support/wait";
import { LANDSCAPE, Tablet } from "./tablet";

/** A page from here is not a secure context, as one from localhost would be. */
const NAME = "tutorial.test";

export const NDP = join(TARGET, "debug", "ndp");

export const SET = `# Tutorial 2: Or
p ∧ q ⊢ q
p ⊢ q ∨ p
p ∨ q ⊢ q ∨ p
key: D(x): x is a dog; B(x): x barks
symbolise: Only dogs bark.
answer: ∀x(B(x) → D(x))
`;

export class Host {
  readonly folder = mkdtempSync(join(tmpdir(), "ndp-room-"));
  set = SET;
  join = "";
  board = "";
  process?: Background;

  async start(...options: string[]): Promise<void> {
    writeFileSync(join(this.folder, "set.ndx"), this.set);
    const call = ["room", "set.ndx", "--listen", "127.0.0.1:0", "--keep", "kept", "--json", ...options];
    const started = (this.process = new Background([NDP, ...call], process.env, this.folder));
    const first = await waitFor("the room's addresses", () => /.*\n/.exec(started.stdout)?.[0]);
    Object.assign(this, JSON.parse(first.replaceAll("127.0.0.1", NAME)));
  }

  async remove(): Promise<void> {
    await this.process?.stop("SIGKILL");
    rmSync(this.folder, { recursive: true });
  }
}

/** Opens an address of a room on a tablet that has never seen it. */
type Visit = (address: string, options?: BrowserContextOptions) => Promise<Tablet>;

/** Keeps what its pages throw, and what they ask of any other host. */
export async function visitors(complaints: string[]): Promise<[Visit, Browser]> {
  const browser = await launchChromium([`--host-resolver-rules=MAP ${NAME} 127.0.0.1`, "--no-proxy-server"]);
  const visit: Visit = async (address, options) => {
    const touch = { hasTouch: true, isMobile: true, viewport: LANDSCAPE, reducedMotion: "reduce" } as const;
    const context = await browser.newContext({ ...touch, ...options });
    context.setDefaultTimeout(PATIENCE);
    context.on("weberror", (error) => complaints.push(error.error().message));
    context.on("request", (request) => request.url().includes(NAME) || complaints.push(request.url()));
    const page = await context.newPage();
    await page.goto(address.replace(/(?<=\/\/)[^:/]+/, NAME));
    return new Tablet(page);
  };
  return [visit, browser];
}

export async function joinAs(student: Tablet, name: string): Promise<Tablet> {
  await student.page.getByLabel("Your name, if you like").fill(name);
  await student.button("Join").tap();
  await student.page.getByText("Your tutor sees this work").waitFor();
  return student;
}

/** Takes ∨I too early in the open exercise. */
export async function takeTheTrap(student: Tablet): Promise<void> {
  await student.move("∨I");
  await student.tap(student.page.locator(".question .choice").first());
}

export const test = base.extend<{ host: Host; visit: Visit }>({
  // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern
  host: async ({}, use) => {
    const host = new Host();
    await use(host);
    await host.remove();
  },
  visit: async ({ task }, use) => {
    const complaints: string[] = [];
    const [visit, browser] = await visitors(complaints);
    await use(visit);
    const pages = task.result?.state === "fail" ? browser.contexts().flatMap((context) => context.pages()) : [];
    for (const [at, page] of pages.entries())
      await page.screenshot({ path: join(TARGET, "failed-tests", `room-${at}.png`) });
    await browser.close();
    expect(complaints).toEqual([]);
  },
});
