import type { PaperCheck, PaperLine, Text } from "../lib/api";
import type { App } from "../lib/app.svelte";
import { ownNumber, plain } from "../lib/text";
import { isEmpty, type PaperDraft, paperDrafts } from "./paper-drafts.svelte";

/** The backend reads no deeper. */
const DEEPEST = 256;

/** Lines that were removed together, with where they were and the line that they came after. */
interface Removal {
  lines: PaperLine[];
  from: number;
  after: PaperLine | undefined;
}

/** A proof from paper as it is typed in. Every change is kept on the device, and checked. */
export class Paper {
  system = $state("");
  lines = $state<PaperLine[]>([]);
  /** The line that is being written. */
  at = $state(0);
  check = $state.raw<PaperCheck | null>(null);
  failure = $state.raw<Text | null>(null);
  removals = $state.raw<Removal[]>([]);

  #checked = $state.raw<PaperLine[]>([]);
  #isAsking = false;
  #isStale = false;

  constructor(
    readonly app: App,
    readonly key: string,
    private readonly title: string,
    system: string,
  ) {
    this.system = system;
    this.load();
  }

  /** Shows the draft that the device has, which another tab may have written. */
  load(): void {
    const draft = paperDrafts.get(this.key);
    if (draft && this.app.systems.some(({ name }) => name === draft.system)) this.system = draft.system;
    this.lines = structuredClone(draft?.lines ?? []);
    this.at = Math.max(this.lines.length - 1, 0);
    if (!draft) this.addLine();
  }

  /** It stays with its line while others are added or removed. */
  verdictOn(line: PaperLine): PaperCheck["lines"][number] | undefined {
    return this.check?.lines[this.#checked.indexOf(line)];
  }

  /** Under the present line, in the same subproof, with the next unused number. */
  addLine(): void {
    const last = this.lines.reduce((most, { number }) => Math.max(most, parseInt(ownNumber(number)) || 0), 0);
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
    const removal = { from, after: this.lines[from - 1], lines: this.lines.splice(from, count) };
    if (!removal.lines.every(isEmpty)) this.removals = [...this.removals, removal];
    this.at = Math.max(from - 1, 0);
    if (this.lines.length === 0) this.addLine();
  }

  /** Whatever has been typed since stays. */
  putBack(): void {
    const removal = this.removals.at(-1);
    if (!removal) return;
    const others = this.lines.every(isEmpty) ? [] : this.lines;
    const from = (removal.after && others.indexOf(removal.after) + 1) || Math.min(removal.from, others.length);
    this.lines = [...others.slice(0, from), ...removal.lines, ...others.slice(from)];
    this.removals = this.removals.slice(0, -1);
    this.at = from + removal.lines.length - 1;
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

  content(): PaperDraft {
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
    this.failure = paperDrafts.set(this.key, { ...this.content(), title: this.title })
      ? null
      : plain("This device has no room to keep these lines. Open them as a proof, and save that.");
  }
}
