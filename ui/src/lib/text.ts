import type { Editor, SaveStatus, SheetRow, SystemEntry, Tally, Text } from "./api";
import type { Delivery } from "./platform";

export function plain(words: string): Text {
  return { spans: [{ text: words, math: false }], spoken: words };
}

export function messageOf(error: unknown): Text {
  return plain(error instanceof Error ? error.message : String(error));
}

/** "1 goal", "2 goals". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** "3 of 8 proved". */
export function progressOf({ proved, total, mixed }: Tally): string {
  return `${proved} of ${total} ${mixed ? "done" : "proved"}`;
}

/** A line's number as it is cited: without a full stop, or the numbers of the lines that it depends on. */
export function ownNumber(cell: string): string {
  return /\((\d+)\)\s*$/.exec(cell)?.[1] ?? cell.replace(/\.$/, "");
}

/** On one line, and without a textbook's indentation. */
export function formulaOf(row: SheetRow): string {
  return row.formula.map((line) => line.trim()).join(" ");
}

/** A textbook goes by its title, and not by its id. */
export function titleOf({ name, description, textbook }: SystemEntry): string {
  return textbook ? description : name;
}

/** Empty for work that has no need to be kept. */
export function whereKept(status: SaveStatus | null): string {
  if (!status) return "";
  const { state, fileName, problem } = status;
  if (state === "failed") return `Not saved: ${problem ?? "the draft could not be written"}`;
  if (state === "downloaded") return `Downloaded as ${fileName ?? ""}`;
  if (state === "saved") return fileName ? `Saved in ${fileName}` : "";
  return fileName ? `Changes to ${fileName} kept as a draft` : "Kept as a draft";
}

/** What to say of a file that has left the app. `saved` is said only if it is known to be on the device. */
export function delivered(delivery: Delivery, saved = "Saved."): string {
  return { saved, downloaded: "Sent to your downloads.", shared: "Shared." }[delivery];
}

const UNITS = [
  ["year", 365 * 86_400_000],
  ["month", 30 * 86_400_000],
  ["day", 86_400_000],
  ["hour", 3_600_000],
  ["minute", 60_000],
] as const;

/** "5 minutes ago", "yesterday". */
export function ago(milliseconds: number): string {
  const unit = UNITS.find(([, length]) => milliseconds >= length);
  if (!unit) return "just now";
  return new Intl.RelativeTimeFormat("en", { numeric: "auto" }).format(-Math.floor(milliseconds / unit[1]), unit[0]);
}

/** Why a proof does not count as proved, though every line follows. */
export function objectionTo({ exercise, objection }: Editor): Text | null {
  return exercise?.objection ? plain(exercise.objection) : objection;
}
