import { SvelteSet } from "svelte/reactivity";
import { recall, remember } from "../lib/stored";

const KEY = "lessons-seen";
const stored = recall(KEY);
const ids = new SvelteSet(Array.isArray(stored) ? stored.map(String) : []);

/** The lessons that have been shown on this device, and that no longer come unasked. */
export const seenLessons = {
  has: (id: string): boolean => ids.has(id),

  add(...seen: string[]): void {
    for (const id of seen) ids.add(id);
    remember(KEY, [...ids]);
  },

  clear(): void {
    ids.clear();
    remember(KEY, undefined);
  },
};
