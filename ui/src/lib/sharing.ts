/**
 * `next`, with each part that equals the same part of `last` replaced by that. Svelte then passes over whatever shows
 * such a part, so a tap redraws only what it changed. Both are JSON, and `next` is changed in place.
 */
export function sharing<T>(last: unknown, next: T): T {
  if (last === next || !isCompound(last) || !isCompound(next) || Array.isArray(last) !== Array.isArray(next))
    return next;
  const keys = Object.keys(next);
  let isSame = keys.length === Object.keys(last).length;
  for (const key of keys) {
    const part = sharing(last[key], next[key]);
    (next as Compound)[key] = part;
    isSame &&= part === last[key];
  }
  return isSame ? (last as T) : next;
}

type Compound = Record<string, unknown>;

function isCompound(value: unknown): value is Compound {
  return typeof value === "object" && value !== null;
}
