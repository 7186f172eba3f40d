import { waitFor } from "../support";
import type { User } from "./user";

export type Level = "App writes" | "Blanks" | "I write";

/** The same user, writing the steps herself. Typed text may use `->`, `&` and the like. */
export class Writer {
  constructor(readonly user: User) {}

  static async at(user: User, level: Level): Promise<Writer> {
    await user.fromMenu("Who writes the lines");
    await user.tap(level);
    return new Writer(user);
  }

  /** Taps a rule's key, by its face. */
  name(rule: string): Promise<void> {
    return this.user.tap(rule, "[aria-label='Name the rule'] button");
  }

  /** Types over the cells of the open form, from left to right and top to bottom. */
  async fill(...cells: string[]): Promise<void> {
    const { app } = this.user;
    await app.find(/./, ".step input");
    for (const [at, text] of cells.entries()) {
      await app.run((index: number) => {
        const cell = document.querySelectorAll<HTMLInputElement>(".step input")[index];
        cell?.focus();
        cell?.select();
      }, at);
      await app.press("Backspace", ...Array.from(text));
    }
  }

  cells(): Promise<string[]> {
    return this.user.app.run(() =>
      [...document.querySelectorAll<HTMLInputElement>(".step input")].map((it) => it.value),
    );
  }

  /** Gives the correction, or nothing if the step is made. */
  async check(): Promise<string | undefined> {
    const { app } = this.user;
    await app.click("Check");
    await waitFor("the answer", () => app.run(() => document.querySelector("[data-pending='0']") !== null));
    return (await app.texts(".step .note [aria-hidden=true]:not(svg)"))[0];
  }

  /** A whole step with blanks: `blanks("→I", "p", "q", "2-3")`. It must be right. */
  async blanks(rule: string, ...cells: string[]): Promise<void> {
    await this.name(rule);
    await this.#finish(cells);
  }

  /**
   * A whole step written out: `write("→I", ["Subproof"], "p", "Ass", "q", "", "2-3, ->I")`. Each new line has a formula
   * and a justification, and the goal's justification comes last. It must be right.
   */
  async write(rule: string, added: ("Line" | "Subproof")[], ...cells: string[]): Promise<void> {
    await this.name(rule);
    for (const each of added) await this.user.tap(`Add a ${each}`);
    await this.#finish(cells);
  }

  async #finish(cells: string[]): Promise<void> {
    await this.fill(...cells);
    const correction = await this.check();
    if (correction) throw new Error(`The step was corrected: ${correction}`);
  }
}

/** From the start screen or an exercise, types lines such as "| p & q; Ass". They are numbered from 1. */
export async function typeFromPaper(user: User, ...lines: string[]): Promise<void> {
  const { app } = user;
  await app.find(/from paper$|^Undo$/);
  await ((await app.query("Undo")) ? user.fromMenu(/from paper$/) : app.click(/from paper$/));
  await app.find("Formula in row 1");
  let depth = 0;
  for (const [at, line] of lines.entries()) {
    const [, bars = "", formula = "", reason = ""] = /^([| ]*)(.*?)(?:; (.*))?$/.exec(line) ?? [];
    const deeper = bars.replaceAll(" ", "").length - depth;
    depth += deeper;
    if (at > 0) await app.press("Enter");
    await app.find(`Formula in row ${at + 1}`);
    const scope = Array<string>(Math.abs(deeper)).fill(deeper > 0 ? "|" : "Backspace");
    await app.press(...scope, ...Array.from(formula), "Enter", ...Array.from(reason));
  }
}
