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
let scope = "";

/** From now on nothing is shared with those who use this device under another name. */
export function keepApart(name: string): void {
  scope = `${name} `;
}

const storage = (where: Where) => (isInPackage ? IN_MEMORY : window[where]);

/** Undefined if there is nothing, or nothing that can be read. */
export function recall(key: string, where: Where = "localStorage"): unknown {
  try {
    return JSON.parse(storage(where).getItem(scope + key) ?? "");
  } catch {
    return undefined;
  }
}

export function keysFrom(prefix: string): string[] {
  try {
    const keys = isInPackage ? [...memory.keys()] : Object.keys(localStorage);
    return keys.filter((key) => key.startsWith(scope + prefix)).map((key) => key.slice(scope.length));
  } catch {
    return [];
  }
}

/** Says whether the device has taken it. Undefined removes it. */
export function remember(key: string, value: unknown, where: Where = "localStorage"): boolean {
  try {
    if (value === undefined) storage(where).removeItem(scope + key);
    else storage(where).setItem(scope + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
