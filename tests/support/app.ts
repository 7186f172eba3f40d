import { execFileSync } from "node:child_process";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import type { AxeResults } from "axe-core";
import { aimAt, wentAstray } from "./aim";
import { outlastDoubleTap } from "./double-tap";
import { locate, type Query } from "./locate";
import { waitFor } from "./wait";
import { pathOf, type Driver, type Handle } from "./webdriver";

/** A string is a whole accessible name or text. */
export type Name = string | RegExp;

const CONTROLS = "button, a[href], input, textarea, select, summary, [tabindex], [role]";

/** WebDriver's codes for keys that type nothing. */
const KEYS: Record<string, string> = {
  Backspace: "\uE003",
  Tab: "\uE004",
  Enter: "\uE007",
  Shift: "\uE008",
  Ctrl: "\uE009",
  Alt: "\uE00A",
  Escape: "\uE00C",
  Space: "\uE00D",
  PageUp: "\uE00E",
  PageDown: "\uE00F",
  End: "\uE010",
  Home: "\uE011",
  ArrowLeft: "\uE012",
  ArrowUp: "\uE013",
  ArrowRight: "\uE014",
  ArrowDown: "\uE015",
  Delete: "\uE017",
  F1: "\uE031",
  F11: "\uE03B",
};

/** The page in a running window. Whatever looks for something waits until it is there. */
export class App {
  constructor(readonly driver: Driver) {}

  /** Runs a function in the page, and awaits it there. It sees its arguments, and nothing else of the test. */
  run<T, A extends unknown[]>(
    script: (...args: A) => T,
    ...args: { [K in keyof A]: A[K] | Handle }
  ): Promise<Awaited<T>> {
    return this.driver.post("/execute/sync", { script: `return (${script.toString()})(...arguments)`, args });
  }

  /** The control with this name, or null: this does not wait. */
  async query(name: Name, selector = CONTROLS): Promise<Handle | null> {
    const query: Query = { selector, name: typeof name === "string" ? name : [name.source, name.flags] };
    return (await this.run(locate, query)) as Handle | null;
  }

  find(name: Name, selector = CONTROLS): Promise<Handle> {
    return waitFor(`“${String(name)}”`, () => this.query(name, selector));
  }

  /** A real click, once the control is enabled and nothing is moving. */
  async click(name: Name, selector = CONTROLS): Promise<void> {
    await waitFor(`“${String(name)}” to take a click`, async () => {
      await this.settle();
      const element = await this.query(name, selector);
      if (!element || !(await this.driver.get<boolean>(`${pathOf(element)}/enabled`))) return false;
      await this.run(outlastDoubleTap, element);
      await this.run(aimAt, element);
      await this.driver.post(`${pathOf(element)}/click`);
      return !(await this.run(wentAstray));
    });
  }

  /** Types at the end of a field. */
  async type(name: Name, text: string): Promise<void> {
    await this.driver.post(`${pathOf(await this.find(name, "input, textarea"))}/value`, { text });
  }

  /** Presses keys, one chord after another: `press("Ctrl+Shift+s", "Enter")`. They reach the page alone. */
  async press(...chords: string[]): Promise<void> {
    const actions = chords.flatMap((chord) => {
      const keys = chord.split(/\+(?=.)/).map((key) => KEYS[key] ?? key);
      const down = keys.map((value) => ({ type: "keyDown", value }));
      return [...down, ...keys.reverse().map((value) => ({ type: "keyUp", value }))];
    });
    await this.driver.post("/actions", { actions: [{ type: "key", id: "keyboard", actions }] });
  }

  /** The text of each element that the selector picks, with italics as plain letters. This does not wait. */
  texts(selector: string): Promise<string[]> {
    return this.run((all: string) => {
      const elements = [...document.querySelectorAll<HTMLElement>(all)];
      return elements.map((element) => element.innerText.normalize("NFKC").replace(/\s+/g, " ").trim());
    }, selector);
  }

  /** Waits until such an element has this in its text, and gives all its text. */
  async waitForText(text: Name, selector = "body"): Promise<string> {
    const has = (all: string) => (typeof text === "string" ? all.includes(text.normalize("NFKC")) : text.test(all));
    return waitFor(`the text “${String(text)}”`, async () => {
      const texts = await this.texts(selector);
      const found = texts.find(has);
      if (found === undefined) throw new Error(`${selector} has ${JSON.stringify(texts)}`);
      return found;
    });
  }

  /** Waits until what has changed is painted, and the page has done what it leaves until then. */
  async painted(): Promise<void> {
    await this.run(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
  }

  /** Waits for fonts to load, and for every animation that has an end. */
  async settle(): Promise<void> {
    await this.run(async () => {
      await document.fonts.ready;
      const ending = document.getAnimations().filter((each) => each.effect?.getComputedTiming().endTime !== Infinity);
      await Promise.allSettled(ending.filter((each) => each.playState === "running").map((each) => each.finished));
    });
  }

  /** Gives the page itself this size, whatever the menu bar takes. */
  async resize(width: number, height: number): Promise<void> {
    await waitFor(`a page of ${width}×${height}`, async () => {
      const page = await this.run(() => ({ width: innerWidth, height: innerHeight }));
      if (page.width === width && page.height === height) return true;
      const frame = await this.driver.get<typeof page>("/window/rect");
      await this.driver.post("/window/rect", { width, height: height + frame.height - page.height });
      return false;
    });
  }

  /** The page, as a PNG file. */
  async screenshot(path: string): Promise<void> {
    await this.settle();
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, await this.driver.get<string>("/screenshot"), "base64");
  }

  /** What axe-core finds wrong with the page as it is, one line for each element. */
  async accessibilityFaults(): Promise<string[]> {
    await this.settle();
    const source = await readFile(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");
    const script = `if (!window.axe) { ${source}\n } return window.axe.run().then((found) => found.violations)`;
    const violations = await this.driver.post<AxeResults["violations"]>("/execute/sync", { script, args: [] });
    return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
  }

  /** The app's own process, while it is there. */
  async #pid(): Promise<string> {
    const { pid, hasEnded } = this.driver.process;
    return hasEnded ? "" : (await readFile(`/proc/${pid}/task/${pid}/children`, "utf8")).trim();
  }

  async isRunning(): Promise<boolean> {
    return (await this.#pid()) !== "";
  }

  /** Limits the app's own process, where the backend runs. The names are those of `prlimit`. */
  async limit(limits: Record<string, number>): Promise<void> {
    const options = Object.entries(limits).map(([name, most]) => `--${name}=${most}`);
    execFileSync("prlimit", ["--pid", await this.#pid(), ...options]);
  }

  /** Lets the backend's process grow to this many bytes. WebKit has reserved far more than that, and leaves it unused. */
  async capMemory(bytes: number): Promise<void> {
    const status = await readFile(`/proc/${await this.#pid()}/status`, "utf8");
    const size = (name: string) => 1024 * Number(new RegExp(`^${name}:\\s*(\\d+)`, "m").exec(status)?.[1]);
    await this.limit({ data: size("VmData") - size("VmRSS") + bytes });
  }

  /** The webview writes the page's storage out within a second. */
  storageWritten(): Promise<void> {
    return new Promise((resolve) => setTimeout(resolve, 1500));
  }

  /** Ends the app as `kill -9` does. */
  kill(): Promise<void> {
    return this.driver.process.stop("SIGKILL");
  }
}
