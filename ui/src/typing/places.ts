import type { Mark } from "../lib/api";

// The backend counts code points; a text field counts UTF-16 units, of which 𝑝 has two.

export function toPoints(text: string, units: number): number {
  return Array.from(text.slice(0, units)).length;
}

export function toUnits(text: string, points: number): number {
  return Array.from(text).slice(0, Math.max(points, 0)).join("").length;
}

/** The place one character before or after this one, in UTF-16 units. */
export function beside(text: string, units: number, direction: 1 | -1): number {
  return toUnits(text, toPoints(text, units) + direction);
}

export interface Stretch {
  text: string;
  mark: "mistake" | "warning" | null;
}

/** The text cut up for underlining. A mark with no length takes the next character, or a space after the last. */
export function stretches(text: string, mistake: Mark | null, warnings: Mark[]): Stretch[] {
  const result: Stretch[] = [];
  for (const [at, character] of [...Array.from(text), "\u00a0"].entries()) {
    const covers = ({ from, to }: Mark) => from <= at && at < Math.max(to, from + 1);
    const mark = mistake && covers(mistake) ? "mistake" : warnings.some(covers) ? "warning" : null;
    const last = result.at(-1);
    if (last?.mark === mark) last.text += character;
    else result.push({ text: character, mark });
  }
  return result;
}
