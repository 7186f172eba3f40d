// Proofs that are being typed in from paper: one for each exercise, and one for the start screen.
import type { PaperLine } from "../lib/api";
import { keysFrom, recall, remember } from "../lib/stored";

/** The start screen's. An exercise's has more after it. */
const KEY = "proof-from-paper";

export interface PaperDraft {
  system: string;
  lines: PaperLine[];
  /** The exercise's sequent, or empty. Version 0.1 had one draft for everything, which lacks this. */
  title?: string;
}

export const isEmpty = ({ formula, reason }: PaperLine) => !formula.trim() && !reason.trim();

function isLine(line: Partial<Record<keyof PaperLine, unknown>> | null): boolean {
  return (
    Number.isInteger(line?.depth) && [line?.number, line?.formula, line?.reason].every((it) => typeof it === "string")
  );
}

/** Those that have something in them, by key. */
function readAll(): ReadonlyMap<string, PaperDraft> {
  const read = (key: string): [string, PaperDraft][] => {
    const { system, lines, title } = (recall(key) ?? {}) as Partial<PaperDraft>;
    const isWhole = typeof system === "string" && Array.isArray(lines) && lines.every(isLine);
    return isWhole && !lines.every(isEmpty) ? [[key, { system, lines, title }]] : [];
  };
  return new Map(keysFrom(KEY).flatMap(read));
}

class PaperDrafts {
  all = $state.raw(readAll());

  constructor() {
    addEventListener("storage", () => (this.all = readAll()));
  }

  keyOf(exercise: string | undefined): string {
    return exercise ? `${KEY} ${exercise}` : KEY;
  }

  /** The draft of version 0.1 may be for any exercise, so it is offered in each until it has been opened somewhere. */
  get(key: string): PaperDraft | undefined {
    return this.all.get(key) ?? this.#older();
  }

  /** Says whether the device has taken it. */
  set(key: string, draft: Required<PaperDraft>): boolean {
    const older = this.#older();
    if (older) remember(KEY, { ...older, title: "" });
    const isTaken = remember(key, draft.lines.every(isEmpty) ? undefined : draft);
    this.all = readAll();
    return isTaken;
  }

  /** Any that has been changed since, in another tab, stays. */
  forget(shown: ReadonlyMap<string, PaperDraft>): void {
    for (const [key, draft] of readAll()) {
      if (JSON.stringify(draft) === JSON.stringify(shown.get(key))) remember(key, undefined);
    }
    this.all = readAll();
  }

  #older(): PaperDraft | undefined {
    const draft = this.all.get(KEY);
    return draft?.title === undefined ? draft : undefined;
  }
}

export const paperDrafts = new PaperDrafts();

/** What the way in is called, for the exercise with this key, or for a proof of one's own. */
export function paperLabel(exercise?: string): string {
  return paperDrafts.get(paperDrafts.keyOf(exercise)) ? "Continue from paper" : "Check from paper";
}
