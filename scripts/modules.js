// Finds modules of a crate that depend on each other in a circle.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./run.js";

/**
 * A circle among the crate's top-level modules, such as `["set", "marking", "set"]`, or null if there is none.
 * @param {string} crate Its folder in `crates`.
 */
export function circleIn(crate) {
  const uses = dependencies(join(ROOT, "crates", crate, "src"));
  /** @type {(path: string[], module: string) => string[] | null} */
  const search = (path, module) => {
    if (path.includes(module)) return [...path.slice(path.indexOf(module)), module];
    for (const next of uses.get(module) ?? []) {
      const circle = search([...path, module], next);
      if (circle) return circle;
    }
    uses.delete(module);
    return null;
  };
  return [...uses.keys()].map((module) => search([], module)).find(Boolean) ?? null;
}

/**
 * The other top-level modules that each one names in a `crate::` path, its tests apart.
 * @param {string} source
 */
function dependencies(source) {
  /** @param {string} path What follows `::`: a name, or a list of paths in braces. */
  const names = (path) => path.replace(/::(\w+|\{[^}]*\})/g, "").match(/\w+/g) ?? [];
  const exported = readFileSync(join(source, "lib.rs"), "utf8").matchAll(/^pub\S* use (\w+)::([^;]+);/gm);
  const homes = new Map([...exported].flatMap(([, module, path = ""]) => names(path).map((name) => [name, module])));
  /** @type {Map<string, Set<string>>} */
  const uses = new Map();
  for (const file of readdirSync(source, { recursive: true, encoding: "utf8" })) {
    if (!file.endsWith(".rs") || /^lib\.rs$|\btests\b/.test(file)) continue;
    const module = file.replace(/[./\\].*/, "");
    const code = readFileSync(join(source, file), "utf8").replace(/\/\/.*|#\[cfg\(test\)\]\nmod \w+ \{[^]*/g, "");
    const used = [...code.matchAll(/\bcrate::(\w+|\{[^;]*)/g)].flatMap(([, path = ""]) => names(path));
    const others = used.map((name) => homes.get(name) ?? name).filter((other) => other !== module);
    uses.set(module, new Set([...(uses.get(module) ?? []), ...others]));
  }
  return uses;
}
