import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

/** Files just past each limit, and what their refusals must say. */
export interface Oversized {
  name: string;
  content: () => string;
  refusal: RegExp;
}

const lines = (count: number, line: (number: number) => string) =>
  Array.from({ length: count }, (_, at) => `${line(at + 1)}\n`).join("");

/** A written proof of this many lines, whose last is its goal. */
export const longProof = (count: number) =>
  `1. p ∧ q   Prem\n${lines(count - 2, (at) => `${at + 1}. p   1, ∧E`)}${count}. q\n`;

const doubled = (times: number): string => (times === 0 ? "p" : `(${doubled(times - 1)} ∧ ${doubled(times - 1)})`);

export const OVERSIZED: Oversized[] = [
  { name: "symbols.txt", content: () => `1. ${doubled(14)}   Prem\n2. p\n`, refusal: /20,000/ },
  { name: "nesting.txt", content: () => `1. ${"¬".repeat(5000)}p   Prem\n2. p\n`, refusal: /256/ },
  { name: "numeral.txt", content: () => "1. 99999999999 = 0   Prem\n2. p\n", refusal: /256/ },
  { name: "lines.txt", content: () => longProof(20_001), refusal: /20,000/ },
  {
    name: "subproofs.txt",
    content: () => `${lines(257, (at) => `${"| ".repeat(at)}${at}. p   Ass`)}258. p\n`,
    refusal: /256/,
  },
  { name: "brackets.ndp", content: () => `{"format": ${"[".repeat(1e6)}`, refusal: /million JSON values/ },
  { name: "bytes.ndp", content: () => " ".repeat((64 << 20) + 1), refusal: /64 MiB/ },
];

/** Writes the file where it lasts until the test ends, and gives its path. */
export async function onDisk({ name, content }: Oversized): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), "ndp-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  await writeFile(join(folder, name), content());
  return join(folder, name);
}
