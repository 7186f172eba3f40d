import type { PaperCheck, PaperLine, Text } from "../lib/api";
import type { App } from "../lib/app.svelte";
import { recall, remember } from "../lib/stored";
import { plain } from "../lib/text";

const KEY = "proof-from-paper";
/** The backend reads no deeper. */
const DEEPEST = 256;

interface Kept {
  system: string;
  lines: PaperLine[];
}

function isLine(line: Partial<Record<keyof PaperLine, unknown>> | null): boolean {
  return (
    Number.isInteger(line?.depth) && [line?.number, line?.formula, line?.reason].every((it) => typeof it === "string")
  );
}

export const isEmpty = ({ formula, reason }: PaperLine) => !formula.trim() && !reason.trim();

/** What was typed before, if anything. */
export function keptPaper(): Kept | undefined {
  const { system, lines } = (recall(KEY) ?? {}) as Partial<Kept>;
  const isWhole = typeof system === "string" && Array.isArray(lines) && lines.every(isLine);
  return isWhole && !lines.every(isEmpty) ? { system, lines } : undefined;
}

export function forgetPaper(): void {
  remember(KEY, undefined);
}

/** A proof from paper as it is typed in. Every change is kept on the device, and checked. */
export class Paper {
  system = $state("");
  lines = $state<PaperLine[]>([]);
  /** The line that is being written. */
  at = $state(0);
  check = $state.raw<PaperCheck | null>(null);
  failure = $state.raw<Text | null>(null);
  /** The lines as they were before each removal. */
  earlier = $state.raw<PaperLine[][]>([]);

  #checked = $state.raw<PaperLine[]>([]);
  #isAsking = false;
  #isStale = false;

  constructor(
    readonly app: App,
    system: string,
  ) {
    const kept = keptPaper();
    this.system = kept && app.systems.some(({ name }) => name === kept.system) ? kept.system : system;
    this.lines = kept?.lines ?? [];
    if (kept) this.at = kept.lines.length - 1;
    else this.addLine();
  }

  /** It stays with its line while others are added or removed. */
  verdictOn(line: PaperLine): PaperCheck["lines"][number] | undefined {
    return this.check?.lines[this.#checked.indexOf(line)];
  }

  /** Under the present line, in the same subproof, with the next unused number. */
  addLine(): void {
    const last = this.lines.reduce((most, { number }) => Math.max(most, parseInt(number) || 0), 0);
    const line = { depth: this.lines[this.at]?.depth ?? 0, number: String(last + 1), formula: "", reason: "" };
    this.at = Math.min(this.at + 1, this.lines.length);
    this.lines.splice(this.at, 0, line);
  }

  indent(by: 1 | -1): void {
    const line = this.lines[this.at];
    if (line) line.depth = Math.min(Math.max(line.depth + by, 0), DEEPEST);
  }

  /** Removes lines, so that `putBack` can bring them back. */
  remove(from: number, count: number): void {
    const before = $state.snapshot(this.lines);
    if (!this.lines.splice(from, count).every(isEmpty)) this.earlier = [...this.earlier, before];
    this.at = Math.max(from - 1, 0);
    if (this.lines.length === 0) this.addLine();
  }

  putBack(): void {
    this.lines = this.earlier.at(-1) ?? this.lines;
    this.earlier = this.earlier.slice(0, -1);
    this.at = Math.min(this.at, this.lines.length - 1);
  }

  /** Puts the lines of a text under the present line, or in its place if it is empty. */
  async paste(text: string): Promise<void> {
    const reply = await this.app.ask({ type: "cutPaper", text });
    if (reply.type === "refused") this.failure = reply.message;
    if (reply.type !== "lines") return;
    const before = this.lines.slice(0, this.at + 1).filter((line, at) => at < this.at || !isEmpty(line));
    this.lines = [...before, ...reply.lines, ...this.lines.slice(this.at + 1)];
    this.at = before.length + reply.lines.length - 1;
  }

  async open(): Promise<void> {
    const refusal = await this.app.attempt({ type: "openPaper", ...this.content() });
    this.failure = refusal?.message ?? null;
  }

  content(): Kept {
    return { system: this.system, lines: $state.snapshot(this.lines) };
  }

  /** Keeps one check on its way at a time, so that fast typing builds up no queue. */
  async changed(): Promise<void> {
    this.#keep();
    this.#isStale = true;
    if (this.#isAsking) return;
    this.#isAsking = true;
    while (this.#takeStale()) {
      const asked = [...this.lines];
      const reply = await this.app.ask({ type: "checkPaper", ...this.content() });
      if (reply.type === "refused") this.failure = reply.message;
      if (reply.type === "paper") [this.check, this.#checked] = [reply.paper, asked];
    }
    this.#isAsking = false;
  }

  #takeStale(): boolean {
    const wasStale = this.#isStale;
    this.#isStale = false;
    return wasStale;
  }

  #keep(): void {
    this.failure = remember(KEY, this.content())
      ? null
      : plain("This device has no room to keep these lines. Open them as a proof, and save that.");
  }
}
