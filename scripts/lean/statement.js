// What `main` has to state, as docs/lean.md lays it down. It is built from a proof's stored rows, never from its export.
import { free, nothingMet, Reader, typeOf } from "./stored.js";

/**
 * @typedef {{ label: string | null, formula: string }} Line
 * @typedef {object} Row
 * @property {string | null} label
 * @property {string | null} formula
 * @property {string | null} term
 * @property {string[]} instances
 * @property {string | null} rule
 * @property {boolean} isAxiom
 * @property {boolean} isOfQ
 * @property {boolean} isCited
 * @typedef {{ premises: Line[], conclusion: Line, rows: Row[], isComplete: boolean }} Proof
 */

const ROLES = ["relation", "predicate", "function", "object", "world"];

/** @type {Record<string, (sees: string) => string>} */
const FRAMES = {
  Refl: (sees) => `∀ a, ${sees} a a`,
  Symm: (sees) => `∀ a b, ${sees} a b → ${sees} b a`,
  Trans: (sees) => `∀ a b c, ${sees} a b → ${sees} b c → ${sees} a c`,
};

/**
 * @param {string} left
 * @param {string} right
 */
const compare = (left, right) => Buffer.compare(Buffer.from(left), Buffer.from(right));

/** @param {Proof} proof */
export function statementOf({ premises, conclusion, rows: all, isComplete }) {
  const rows = all.filter((row) => !row.isAxiom || row.isCited || row.isOfQ || !isComplete);
  const { domain, worlds, hasDomain } = typesOf(rows);
  const [types, met] = [{ domain, worlds }, nothingMet()];
  /** @param {Line} line */
  const says = ({ label, formula }) =>
    new Reader(formula, types, met).formula(worlds ? free(met, "world", 0, label ?? "") : "");

  const hypotheses = Object.entries(FRAMES).flatMap(([rule, condition]) => {
    const lines = rows.filter((row) => row.rule === rule).map((row) => /^sees\((?:(.+),)?/.exec(row.formula ?? ""));
    const relations = new Set(lines.flatMap((found) => (found ? [found[1] ?? ""] : [])));
    return [...relations].sort(compare).map((relation) => condition(free(met, "relation", 0, relation)));
  });
  for (const { formula, isAxiom, isOfQ } of rows) {
    if (!isAxiom || isOfQ || formula === null) continue;
    hypotheses.push((worlds ? "∀ w : World, " : "") + new Reader(formula, types, met).formula(worlds ? "w" : ""));
  }
  const claim = [...hypotheses, ...premises.map(says), says(conclusion)].map((each) => `(${each})`).join(" → ");

  const names = [...met.names.values()].sort(
    (a, b) => ROLES.indexOf(a.role) - ROLES.indexOf(b.role) || a.places - b.places || compare(a.spelling, b.spelling),
  );
  const binders = [
    ...(hasDomain ? ["(Domain : Type) (_ : Nonempty Domain)"] : []),
    ...(worlds ? ["(World : Type)"] : []),
    ...names.map(({ identifier, role, places }) => `(${identifier} : ${typeOf(types, role, places)})`),
  ];
  return binders.map((binder) => `∀ ${binder}, `).join("") + claim;
}

/** @param {Row[]} rows */
function typesOf(rows) {
  const met = nothingMet();
  /** @param {string} text */
  const reader = (text) => new Reader(text, { domain: "", worlds: false }, met);
  for (const { formula, term, instances } of rows) {
    if (formula !== null) reader(formula).formula("");
    if (term !== null) reader(term).term();
    for (const instance of instances) reader(instance).instance();
  }
  const labels = new Set(rows.filter((row) => !row.isAxiom && row.formula !== null).map((row) => row.label));
  const numbers = met.numbers || rows.some((row) => row.rule === "IND");
  return {
    domain: numbers ? "Nat" : "Domain",
    hasDomain: met.objects && !numbers,
    worlds: met.modal || labels.size > 1,
  };
}
