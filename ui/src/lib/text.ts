import type { SaveStatus, Text } from "./api";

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

/** Empty for work that has no need to be kept. */
export function whereKept(status: SaveStatus | null): string {
  if (!status) return "";
  const { state, fileName, problem } = status;
  if (state === "failed") return `not saved: ${problem ?? "the draft could not be written"}`;
  if (state === "downloaded") return `downloaded as ${fileName ?? ""}`;
  if (state === "saved") return fileName ? `saved in ${fileName}` : "";
  return fileName ? `changes to ${fileName} kept as a draft` : "kept as a draft";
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
