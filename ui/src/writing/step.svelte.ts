import type { Correction, Outline, Scope, StepForm, Text, WrittenLine, WrittenStep } from "../lib/api";
import type { App } from "../lib/app.svelte";
import { remember } from "../lib/stored";
import { ownNumber, plain } from "../lib/text";
import { Pen } from "./pen.svelte";

/** The backend refuses more. */
export const MOST_LINES = 8;

/** Where the step that is being written is kept on the device. */
export const HALF_WRITTEN = "half-written-step";

const blank = (scope: Scope): WrittenLine => ({ scope, formula: "", reason: "" });

/** What the student has written for one step so far. */
export class StepDraft {
  lines = $state<WrittenLine[]>([]);
  /** The goal's justification. */
  reason = $state("");
  /** With blanks to fill, what is given. */
  outline = $state.raw<Outline | undefined>();
  correction = $state.raw<Correction | null>(null);
  /** A message that concerns no one line. */
  remark = $state.raw<Text | null>(null);

  isMade = false;

  readonly outlines: Outline[];
  readonly namesRuleFirst: boolean;

  readonly pen = new Pen(() => void this.check());

  constructor(
    readonly app: App,
    { outlines, namesRuleFirst }: StepForm,
    begun?: WrittenStep & { outline: Outline | undefined },
  ) {
    [this.outlines, this.namesRuleFirst] = [outlines, namesRuleFirst];
    if (begun) ({ lines: this.lines, reason: this.reason, outline: this.outline } = begun);
    else if (outlines[0]) this.#take(outlines[0]);
  }

  /** Takes the next shape that the step can have, keeping the formulas. */
  reshape(): void {
    const at = this.outlines.findIndex((each) => JSON.stringify(each) === JSON.stringify(this.outline));
    const next = this.outlines[(at + 1) % this.outlines.length];
    if (next) this.#take(next);
  }

  /** Adds lines where one is missing, or else last. Gives the place of the first. */
  add(...scopes: Scope[]): number {
    const at = this.correction?.part === "above" ? this.correction.line : this.lines.length;
    this.lines.splice(at, 0, ...scopes.map(blank));
    this.correction = null;
    return at;
  }

  remove(at: number): void {
    this.lines.splice(at, 1);
    this.correction = null;
  }

  /** Each new line's number, then the goal's. Below its top, a box has none. */
  numbers({ firstNumber, goalNumber, renumbers }: StepForm): (number | null)[] {
    const top = this.#written().lines.findIndex(({ reason }) => /\(\s*\W+\s*\)\s*$/.test(reason));
    const count = firstNumber === null ? 0 : top < 0 ? this.lines.length : top + 1;
    const numbers = this.lines.map((_, at) => (at < count ? (firstNumber ?? 0) + at : null));
    return [...numbers, goalNumber !== null && renumbers ? goalNumber + count : goalNumber];
  }

  /** A tap on a line of the proof cites it. */
  cite(name: string): void {
    if (this.pen.cell && this.pen.kind === "reason" && name) this.pen.cite(ownNumber(name));
    else
      this.remark = plain(
        "To put a line’s number in a reason, tap that box first. To work on another line, tap Cancel.",
      );
    this.pen.focus();
  }

  check(): Promise<void> {
    return this.#ask("writeStep");
  }

  showAnswer(): Promise<void> {
    return this.#ask("showAnswer");
  }

  #isAsking = false;

  async #ask(type: "writeStep" | "showAnswer"): Promise<void> {
    // A second tap would come after the step is made.
    if (this.#isAsking) return;
    this.#isAsking = true;
    const reply = await this.app.ask({ type, step: this.#written() });
    this.#isAsking = false;
    this.isMade = reply.type === "screen";
    if (this.isMade) remember(HALF_WRITTEN, undefined);
    this.correction = reply.type === "correction" ? reply.correction : null;
    this.remark = reply.type === "refused" ? reply.message : null;
    if (reply.type !== "answer") return;
    ({ lines: this.lines, reason: this.reason } = reply.step);
    this.outline &&= reply.outline;
    this.app.announce("The answer is filled in. Read it, and press Check.");
  }

  #written(): WrittenStep {
    const whole = (typed: string, at: number) => {
      const parts = [typed.trim(), this.outline?.reasons[at]?.text].filter(Boolean);
      return (this.namesRuleFirst ? parts.reverse() : parts).join(" ");
    };
    return {
      lines: this.lines.map(({ scope, formula, reason }, at) => ({ scope, formula, reason: whole(reason, at) })),
      reason: whole(this.reason, this.lines.length),
    };
  }

  #take(outline: Outline): void {
    this.lines = outline.scopes.map((scope, at) => ({ ...blank(scope), formula: this.lines[at]?.formula ?? "" }));
    this.outline = outline;
    this.reason = "";
    this.correction = null;
  }
}
