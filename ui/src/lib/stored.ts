// Small things that the page keeps on the device by itself: what is half typed, and how the window is arranged.
import { isInPackage } from "./package";

/** A stored object, of which nothing is known yet. */
export type Fields = Partial<Record<string, unknown>>;

/** The tab's own storage outlasts a reload, and no other tab sees it. */
type Where = "localStorage" | "sessionStorage";

/** Stands in for both in a package. */
const memory = new Map<string, string>();
const IN_MEMORY: Pick<Storage, "getItem" | "setItem" | "removeItem"> = {
  getItem: (key) => memory.get(key) ?? null,
  setItem: (key, value) => memory.set(key, value),
  removeItem: (key) => memory.delete(key),
};
const storage = (where: Where) => (isInPackage ? IN_MEMORY : window[where]);

/** Undefined if there is nothing, or nothing that can be read. */
export function recall(key: string, where: Where = "localStorage"): unknown {
  try {
    return JSON.parse(storage(where).getItem(key) ?? "");
  } catch {
    return undefined;
  }
}

export function keysFrom(prefix: string): string[] {
  try {
    return (isInPackage ? [...memory.keys()] : Object.keys(localStorage)).filter((key) => key.startsWith(prefix));
  } catch {
    return [];
  }
}

/** Says whether the device has taken it. Undefined removes it. */
export function remember(key: string, value: unknown, where: Where = "localStorage"): boolean {
  try {
    if (value === undefined) storage(where).removeItem(key);
    else storage(where).setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
