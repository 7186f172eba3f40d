import { readFile } from "node:fs/promises";
import type Axe from "axe-core";
import axe from "axe-core";
import type { Locator, Page } from "playwright-core";
import { outlastDoubleTap } from "../support/double-tap";
import { layoutFaults } from "./layout";

export const LANDSCAPE = { width: 1180, height: 820 };
export const PORTRAIT = { width: 820, height: 1180 };

/** The mathematical italic of a small letter. */
export function italic(letter: string): string {
  return letter === "h" ? "ℎ" : String.fromCodePoint(0x1d44e + letter.charCodeAt(0) - "a".charCodeAt(0));
}

/** Runs in the page. Waits until the drafts of the work so far are stored, as they are within a moment of each move. */
export async function draftsStored(): Promise<void> {
  const done = <T>(request: IDBRequest<T>) =>
    new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)));
  const database = await done(indexedDB.open("natural-deduction-planner"));
  // A reading waits for any writing that has begun, and each writing begins when the last has ended.
  for (let [last, same] = ["", 0]; same < 3; await new Promise((resolve) => setTimeout(resolve, 50))) {
    const notes = JSON.stringify(await done(database.transaction("notes").objectStore("notes").getAll()));
    [last, same] = [notes, notes === last ? same + 1 : 0];
  }
  database.close();
}

/** Someone at a tablet, who waits to see what each tap does. */
export class Tablet {
  constructor(readonly page: Page) {}

  button(name: string | RegExp): Locator {
    // An item's name also has its details.
    const item = this.page.getByRole("menuitem").filter({ has: this.page.getByText(name, { exact: true }) });
    return this.page.getByRole("button", { name, exact: true }).or(item);
  }

  async tap(target: string | RegExp | Locator): Promise<void> {
    const control = typeof target === "string" || target instanceof RegExp ? this.button(target).first() : target;
    await control.evaluate(outlastDoubleTap);
    await control.tap();
    await this.answered();
  }

  /** A room's door and its projector have no backend to wait for. */
  async answered(): Promise<void> {
    await this.page.locator("[data-pending='0'], body > main").waitFor({ state: "attached" });
  }

  /** Taps the keypad's keys, by their faces. */
  async key(faces: string): Promise<void> {
    const keys = this.page.getByLabel("Keypad").getByRole("button");
    await this.page.getByLabel("Keypad").evaluate(outlastDoubleTap);
    for (const face of faces) await keys.getByText(/[a-z]/.test(face) ? italic(face) : face, { exact: true }).tap();
  }

  /** Taps one of Home's controls, which may be in its menu. */
  async fromHome(item: string): Promise<void> {
    await this.button("Recent work").waitFor();
    if ((await this.button(item).count()) === 0) await this.tap(/^(Menu|For teachers)$/);
    await this.tap(item);
  }

  /** Opens Prove your own, unless it is open, and chooses the logic. */
  async ownProof(system?: string): Promise<void> {
    await this.button("Prove your own").waitFor();
    if ((await this.button(/^Logic /).count()) === 0) await this.tap("Prove your own");
    if (!system || (await this.button(`Logic ${system}`).count()) > 0) return;
    await this.tap(/^Logic /);
    await this.tap(
      this.button(/./)
        .filter({ has: this.page.getByText(system, { exact: true }) })
        .last(),
    );
  }

  /** The details under each piece of recent work. */
  async recent(): Promise<string[]> {
    await this.tap("Recent work");
    const rows = await this.page.locator(".work .aside").allInnerTexts();
    await this.tap("Close");
    return rows;
  }

  async start(sequent: string, system = "NK"): Promise<void> {
    await this.ownProof(system);
    await this.page.getByRole("textbox", { name: "Sequent" }).fill(sequent);
    await this.tap("Start");
    await this.button(/current goal/).waitFor();
  }

  line(number: number): Promise<void> {
    return this.tap(new RegExp(`^line ${number},`));
  }

  move(name: string): Promise<void> {
    return this.tap(this.page.locator(".offer", { hasText: name }).first());
  }

  /** Moves such as "¬I" and "1 ∨E", each on the goal that is selected. */
  async moves(...moves: string[]): Promise<void> {
    for (const [first = "", second] of moves.map((move) => move.split(" "))) {
      if (second) await this.line(Number(first));
      await this.move(second ?? first);
    }
  }

  async fromMenu(item: string): Promise<void> {
    await this.tap("Menu");
    await this.tap(item);
  }

  async fromFileMenu(item: string): Promise<void> {
    await this.fromMenu("Open or save…");
    await this.tap(this.page.getByRole("dialog").getByText(item, { exact: true }));
  }

  async writeAt(level: string): Promise<void> {
    await this.fromMenu("Who writes the lines");
    await this.tap(level);
  }

  /** What an item of the editor's menu says is chosen. */
  async chosen(item: string): Promise<string> {
    await this.tap("Menu");
    const choice = await this.button(item).locator(".aside").innerText();
    await this.page.keyboard.press("Escape");
    return choice;
  }

  /** The line numbers down the page. */
  async numbers(): Promise<string> {
    return (await this.page.locator(".row .number").allTextContents()).join(" ").replaceAll(".", "");
  }

  status(): Promise<string> {
    return this.page.locator(".status").innerText();
  }

  /** Takes the file that is being offered. */
  async download(): Promise<{ name: string; buffer: Buffer }> {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.tap("Download")]);
    return { name: download.suggestedFilename(), buffer: await readFile(await download.path()) };
  }

  /** Gives the name if she is asked for it. */
  async handIn(name: string | null = "Ada"): Promise<{ name: string; buffer: Buffer }> {
    await this.tap("Hand in…");
    if (name !== null) {
      await this.page.getByLabel("Your full name").fill(name);
      await this.tap("Put my name on it");
    }
    return this.download();
  }

  /** A string is a file's path. */
  async open(file: string | { name: string; buffer: Buffer }, button = "Open a file"): Promise<void> {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.tap(button)]);
    await chooser.setFiles(typeof file === "string" ? file : { ...file, mimeType: "application/octet-stream" });
  }

  /** Each finger goes from its first x to its second. */
  async drag(y: number, ...fingers: [from: number, to: number][]): Promise<void> {
    const input = await this.page.context().newCDPSession(this.page);
    const at = (share: number) => fingers.map(([from, to], id) => ({ id, x: from + share * (to - from), y }));
    await input.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
    for (const share of [0.25, 0.5, 0.75, 1]) {
      await input.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(share) });
    }
    await input.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await input.detach();
  }

  stored(): Promise<void> {
    return this.page.evaluate(draftsStored);
  }

  async reload(): Promise<void> {
    await this.stored();
    // Home gives up the app's entries in the history after a moment, and a reload just then would be cancelled.
    await this.page.waitForFunction(
      () => !history.state || !document.querySelector(".logo") || document.querySelector("dialog[open]"),
    );
    await this.page.reload();
  }

  async installed(): Promise<void> {
    await this.page.evaluate(async () => {
      const workers = navigator.serviceWorker;
      if (!workers.controller) await new Promise((resolve) => workers.addEventListener("controllerchange", resolve));
    });
  }

  /** Waits until the page has been laid out for its size, which may take it a request to the backend. */
  async settled(): Promise<void> {
    for (let round = 0; round < 2; round++) {
      await this.page.evaluate(async () => {
        await document.fonts.ready;
        await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      });
      await this.answered();
    }
  }

  /** What axe-core finds. */
  async violations(): Promise<string[]> {
    if (!(await this.page.evaluate(() => "axe" in window))) await this.page.evaluate(axe.source);
    return this.page.evaluate(async () => {
      const { violations } = await (window as unknown as { axe: typeof Axe }).axe.run({ preload: false });
      return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
    });
  }

  /** Those of layout and those that axe-core finds, at the present size. */
  async faults(): Promise<string[]> {
    await this.settled();
    return [...(await this.violations()), ...(await this.page.evaluate(layoutFaults))];
  }
}

export const DE_MORGAN = "¬p∨¬q⊢¬(p∧q)";
/** The paper's proof of it. */
export const PAPERS_MOVES = ["¬I", "1 ∨E", "5 ¬E", "3 ∧E", "7 ¬E", "3 ∧E"];
export const PAPERS_NUMBERS = "1 3 5 9 6 7 10 8 4 2";
