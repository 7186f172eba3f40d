// Today's window and web app list and open all that the release stored. README.md says what that is.
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { BrowserContextOptions } from "playwright-core";
import { expect } from "vitest";
import { User } from "../proving/user";
import { type Name, test as inWindow } from "../support";
import { test as inBrowser } from "../web";

/** What the checks need of either app. */
interface Visit {
  start(sequent: string, system: string): Promise<void>;
  tap(name: Name, selector?: string): Promise<void>;
  press(key: string): Promise<void>;
  /** The text or the value of each element that the selector picks, with no spaces. */
  read(selector: string): Promise<string[]>;
}

/** Runs in the page. */
function read(selector: string): string[] {
  const elements = [...document.querySelectorAll<HTMLElement>(selector)];
  const texts = elements.map((each) => (each instanceof HTMLInputElement ? each.value : each.innerText));
  return texts.map((text) => text.normalize("NFKC").replace(/\s/g, ""));
}

async function findsEverything(app: Visit): Promise<void> {
  const shows = (selector: string) => expect.poll(async () => (await app.read(selector)).join(" "));
  const rows = () => shows(".row :is(.number, .formula)");
  const resume = async (name: RegExp) => {
    await app.tap("Recent work");
    await app.tap(name, ".work");
  };

  await shows("main").toContain("Theappclosedwhileyouwereworking");
  const listed = [
    /^¬p∨¬q⊢¬\(p∧q\)Unfinished.*draft/,
    /^Week31of3proved.*week\.ndx/,
    /^p∧q⊢q∧pUnfinished.*changed\.ndp.*unsavedchanges/,
    /^IdentityDemonstration.*shown\.ndu/,
    /^IdentityProved.*draft/,
    /^s⊢s∨tProved.*saved\.ndp/,
    /^⊢rUnfinished.*draft/,
  ];
  await app.tap("Recent work");
  expect(await app.read(".work")).toEqual(listed.map((entry): unknown => expect.stringMatching(entry)));
  await app.tap("Close");

  await app.tap("Continue");
  await rows().toBe("1. ¬p∨¬q 3. p∧q 5. ¬p 6. ⊥ 7. ¬q 8. ⊥ 4. ⊥ 2. ¬(p∧q)");
  await app.tap("Redo");
  await rows().toContain("5. ¬p 9. p 6. ⊥");
  await app.tap("Home");

  await resume(/^Week 3/);
  await app.tap(/^1\./);
  await rows().toBe("2. p 1. p→p");
  await app.tap(/^Next:/);
  await rows().toBe("1. p 3. ¬p 4. ⊥ 2. ¬¬p");
  await app.tap("Exercises");
  await app.tap("Home");

  await resume(/changed\.ndp/);
  await rows().toBe("1. p∧q 3. q 4. p 2. q∧p");
  await shows(".status").toMatch(/changed\.ndp.*1goal/);
  await app.tap("Home");

  await resume(/saved\.ndp/);
  await shows(".status").toMatch(/saved\.ndp.*Proofcomplete/);
  await app.tap("Home");

  await resume(/^Identity Proved/);
  await rows().toBe("2. q 1. q→q");
  await app.tap("Home");

  await resume(/shown\.ndu/);
  await shows("button").toContain("Takeover");
  await app.press("End");
  await shows("body").toContain("Assumeit.");
  await app.tap("Home");

  await resume(/^⊢.*Unfinished/);
  await app.tap("Show 1 unused axiom");
  await rows().toBe("A1 r∧s 1. r");
  await app.tap("Home");

  await app.tap("Continue from paper");
  await shows("dialog input").toContain("1 p Ass 2 p→p 1-1,→I");
  await app.tap("Back");

  await app.start("|- s", "Tutor’s rules");
  await shows("body").toContain("1unusedaxiom");
}

inWindow("the window opens the release's data folder", async ({ computer }) => {
  cpSync(join(import.meta.dirname, "window/home"), computer.home, { recursive: true });
  cpSync(join(import.meta.dirname, "window/data"), computer.data(), { recursive: true });
  for (const name of readdirSync(computer.data("work")).filter((each) => each.endsWith(".json"))) {
    const path = computer.data("work", name);
    writeFileSync(path, readFileSync(path, "utf8").replace("/home/student", computer.home));
  }
  const user = await User.at(computer);
  await findsEverything({
    start: (sequent, system) => user.start(sequent, system),
    tap: (name, selector) => user.tap(name, selector),
    press: (key) => user.press(key),
    read: (selector) => user.app.run(read, selector),
  });
});

inBrowser("the web app opens the release's IndexedDB and localStorage", async ({ newTablet, site }) => {
  const recorded = readFileSync(join(import.meta.dirname, "web.json"), "utf8");
  const here = recorded.replace(/http:\/\/localhost:\d+/, new URL(site.address).origin);
  const tablet = await newTablet({ storageState: JSON.parse(here) as BrowserContextOptions["storageState"] });
  await findsEverything({
    start: (sequent, system) => tablet.start(sequent, system),
    tap: (name) => tablet.tap(name),
    press: (key) => tablet.page.keyboard.press(key),
    read: (selector) => tablet.page.evaluate(read, selector),
  });
});
