// A lecturer's system, as it differs from the book that it starts from.
import type { BookRuleEntry, SystemDraft, TextbookEntry } from "../lib/api";

export function draftFrom(book: TextbookEntry): SystemDraft {
  return { name: "", extends: book.name, notation: null, layout: null, allow: [], forbid: [], names: {}, derived: [] };
}

export function isOn(draft: SystemDraft, rule: BookRuleEntry): boolean {
  return rule.on ? !draft.forbid.includes(rule.name) : draft.allow.includes(rule.name);
}

export function switchRule(draft: SystemDraft, rule: BookRuleEntry, on: boolean): void {
  const list = rule.on ? "forbid" : "allow";
  draft[list] = [...draft[list].filter((name) => name !== rule.name), ...(on === rule.on ? [] : [rule.name])];
}

/** Without the fields that were left blank. */
export function tidied(draft: SystemDraft): SystemDraft {
  const names = Object.entries(draft.names).map(([old, name]) => [old, name.trim()] as const);
  return {
    ...draft,
    name: draft.name.trim(),
    names: Object.fromEntries(names.filter(([old, name]) => name && name !== old)),
    derived: draft.derived
      .map(({ name, sequent }) => ({ name: name.trim(), sequent: sequent.trim() }))
      .filter(({ name, sequent }) => name || sequent),
  };
}
