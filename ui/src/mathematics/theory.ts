// A lecturer's theory, as its form holds it.

import type { DeclaredLaw, DeclaredSign, SignForm, SignKind, TheoryDraft } from "../lib/api";

/** The ways in which a sign can stand, each with an example. */
export const SHAPES: { kind: SignKind; form: SignForm; places?: number; name: string }[] = [
  { kind: "relation", form: "call", name: "Property: Even(n)" },
  { kind: "relation", form: "call", places: 2, name: "Relation of two: Coprime(m,n)" },
  { kind: "relation", form: "call", places: 3, name: "Relation of three: Between(a,b,c)" },
  { kind: "relation", form: "infix", name: "Relation between: m ∣ n" },
  { kind: "function", form: "call", name: "Function: Double(n)" },
  { kind: "function", form: "call", places: 2, name: "Function of two: Max(m,n)" },
  { kind: "function", form: "infix", name: "Operation between: A △ B" },
  { kind: "function", form: "prefix", name: "Operation before: ⋂F" },
  { kind: "function", form: "postfix", name: "Operation after: n!" },
  { kind: "constant", form: "call", name: "Constant: ω" },
];

/** The place of its shape, or -1 if its file has given it another. */
export const shapeOf = ({ kind, form, places }: DeclaredSign): number =>
  SHAPES.findIndex((it) => it.kind === kind && it.form === form && (it.places ?? 1) === (places ?? 1));

export const blankLaw = (): DeclaredLaw => ({ name: "", formula: "" });

export function blankSign(): DeclaredSign {
  return {
    sign: "",
    kind: "relation",
    form: "call",
    runs: false,
    bounds: false,
    keys: [],
    converse: [],
    latex: "",
    speech: "",
  };
}

export function blankTheory(): TheoryDraft {
  return { name: "", extends: "NK+", signs: [blankSign()], definitions: [blankLaw()], axioms: [] };
}

/** The backend leaves out of a sign whatever is as usual. */
export const filledIn = (draft: TheoryDraft): TheoryDraft => ({
  ...draft,
  signs: draft.signs.map((sign) => ({ ...blankSign(), ...sign })),
});

/** Without the rows that were left blank. */
export function tidied(draft: TheoryDraft): TheoryDraft {
  const laws = (all: DeclaredLaw[]) => all.filter(({ name, formula }) => name.trim() || formula.trim());
  const signs = draft.signs.filter(({ sign }) => sign.trim());
  return { ...draft, name: draft.name.trim(), signs, definitions: laws(draft.definitions), axioms: laws(draft.axioms) };
}
