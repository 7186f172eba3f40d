import { readFile } from "node:fs/promises";
import type Axe from "axe-core";
import axe from "axe-core";
import type { Locator, Page } from "playwright-core";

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
    return this.page
      .getByRole("button", { name, exact: true })
      .or(this.page.getByRole("menuitem", { name, exact: true }));
  }

  async tap(target: string | RegExp | Locator): Promise<void> {
    await (typeof target === "string" || target instanceof RegExp ? this.button(target).first() : target).tap();
    await this.answered();
  }

  async answered(): Promise<void> {
    await this.page.locator("[data-pending='0']").waitFor({ state: "attached" });
  }

  /** Taps the keypad's keys, by their faces. */
  async key(faces: string): Promise<void> {
    const keys = this.page.getByLabel("Keypad").getByRole("button");
    for (const face of faces) await keys.getByText(/[a-z]/.test(face) ? italic(face) : face, { exact: true }).tap();
  }

  async start(sequent: string, system = "NK"): Promise<void> {
    await this.tap(system);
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

  async fromFileMenu(item: string): Promise<void> {
    await this.tap("File");
    await this.tap(item);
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

  /** A string is a file's path. */
  async open(file: string | { name: string; buffer: Buffer }, button = "Open…"): Promise<void> {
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
    await this.page.reload();
  }

  async installed(): Promise<void> {
    await this.page.evaluate(async () => {
      const workers = navigator.serviceWorker;
      if (!workers.controller) await new Promise((resolve) => workers.addEventListener("controllerchange", resolve));
    });
  }

  /** What axe-core finds, every target under 44 px, and anything that makes the page wider than the screen. */
  async faults(): Promise<string[]> {
    await this.page.evaluate(axe.source);
    return this.page.evaluate(async () => {
      await document.fonts.ready;
      const { violations } = await (window as unknown as { axe: typeof Axe }).axe.run({ preload: false });
      const controls = [...document.querySelectorAll("button, a[href], input, textarea, select, summary")];
      const small = controls.filter((control) => {
        const { width, height } = (control.closest("label") ?? control).getBoundingClientRect();
        return control.checkVisibility() && Math.min(width, height) < 43.99;
      });
      return [
        ...violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)),
        ...small.map((control) => `too small: ${control.outerHTML.slice(0, 200)}`),
        ...(document.body.scrollWidth > innerWidth ? ["wider than the screen"] : []),
      ];
    });
  }
}

export const DE_MORGAN = "¬p∨¬q⊢¬(p∧q)";
/** The paper's proof of it. */
export const PAPERS_MOVES = ["¬I", "1 ∨E", "5 ¬E", "3 ∧E", "7 ¬E", "3 ∧E"];
export const PAPERS_NUMBERS = "1 3 5 9 6 7 10 8 4 2";
