// Sharing a keypad's keys out into pages and rows, for the width that it has.
import type { Key, Keypad } from "../lib/api";
import { clamp } from "../lib/numbers";

/** In px: the least width of a key, and the gap after it. */
const [KEY, GAP] = [44, 4];

export interface Page {
  /** What is on the key that turns to it. */
  face: string;
  spoken: string;
  rows: Key[][];
  /** Whether it stays after one of its keys is pressed. A letter is usually wanted once. */
  stays: boolean;
}

export interface Shape {
  across: number;
  down: number;
  /** Whether the keys that edit stand beside the others, and not in a row under them. */
  isWide: boolean;
}

const keysOf = (characters: string): Key[] =>
  Array.from(characters, (face) => ({ face, insert: face, spoken: /[A-Z]/.test(face) ? `capital ${face}` : face }));

const ALPHABET = "abcdefghijklmnopqrstuvwxyz";
const SMALL = keysOf(ALPHABET);
const CAPITALS = keysOf(ALPHABET.toUpperCase());
const DIGITS = [...keysOf("1234567890"), { face: "Space", insert: " ", spoken: "Space" }];

/** How many keys fit in a length. */
export const keysIn = (pixels: number): number => Math.max(Math.floor((pixels + GAP) / (KEY + GAP)), 1);

export function inRunsOf<T>(length: number, items: T[]): T[][] {
  return Array.from({ length: Math.ceil(items.length / length) }, (_, at) =>
    items.slice(at * length, (at + 1) * length),
  );
}

/** One shape for all these keypads, so that nothing moves under a finger when one gives way to another. */
export function shapeFor(width: number, controlColumns: number, keypads: Keypad[], mostRows = 4): Shape {
  const isWide = keysIn(width) >= 11;
  const across = keysIn(width) - (isWide ? controlColumns : 0);
  const most = Math.max(ALPHABET.length, ...keypads.map(({ symbols, letters }) => symbols.length + letters.length));
  return { across, down: clamp(Math.ceil(most / across), 2, isWide ? 3 : mostRows), isWide };
}

/** The keypad's own keys first, then every letter and digit. */
export function pagesOf({ symbols, letters }: Keypad, { across, down }: Shape): Page[] {
  const rowsFor = (keys: Key[]) => Math.ceil(keys.length / across);
  const evenly = (keys: Key[], rows = rowsFor(keys)) => inRunsOf(Math.ceil(keys.length / rows), keys);

  function pages(face: string, spoken: string, stays: boolean, ...groups: Key[][]): Page[] {
    // Each group starts a row of its own, if there is room for that.
    if (groups.reduce((rows, keys) => rows + rowsFor(keys), 0) <= down)
      return [{ face, spoken, stays, rows: groups.flatMap((keys) => evenly(keys)) }];
    return inRunsOf(across * down, groups.flat()).map((keys, at) =>
      at === 0
        ? { face, spoken, stays, rows: evenly(keys) }
        : { face: "more", spoken: "more keys", stays: false, rows: evenly(keys) },
    );
  }

  const first = symbols.slice(0, 2).map(({ face }) => face);
  return [
    ...pages(first.join(""), "the usual keys", true, symbols, letters),
    ...pages("abc", "all small letters", false, SMALL),
    ...pages("ABC", "all capital letters", false, CAPITALS),
    ...pages("123", "digits", true, DIGITS),
  ];
}
