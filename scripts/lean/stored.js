// Reads formulas in the grammar of saved files, which crates/logic/src/stored.rs gives, and says them in Lean.

/**
 * What has been met in the formulas so far. A name's key is its role, its number of places and its spelling.
 * @typedef {{ names: Map<string, Free>, objects: boolean, numbers: boolean, modal: boolean }} Met
 * @typedef {{ role: string, places: number, spelling: string, identifier: string }} Free
 * @typedef {{ domain: string, worlds: boolean }} Types
 */

/** @returns {Met} */
export const nothingMet = () => ({ names: new Map(), objects: false, numbers: false, modal: false });

/**
 * The identifier of a name that nothing binds.
 * @param {Met} met
 * @param {string} role
 * @param {number} places
 * @param {string} spelling
 */
export function free(met, role, places, spelling) {
  const key = `${role} ${places} ${spelling}`;
  const name = met.names.get(key) ?? { role, places, spelling, identifier: `n${met.names.size}` };
  met.names.set(key, name);
  met.objects ||= role === "object";
  return name.identifier;
}

/**
 * @param {Types} types
 * @param {string} role
 * @param {number} places
 */
export function typeOf({ domain, worlds }, role, places) {
  if (role === "relation") return "World → World → Prop";
  if (role === "world") return "World";
  return `${domain} → `.repeat(places) + (role !== "predicate" ? domain : worlds ? "World → Prop" : "Prop");
}

export class Reader {
  /**
   * @param {string} text
   * @param {Types} types
   * @param {Met} met
   */
  constructor(text, types, met) {
    this.rest = text;
    this.types = types;
    this.met = met;
    /** @type {[string, string][]} */
    this.bound = [];
    this.variables = 0;
  }

  /** @param {RegExp | string} wanted */
  take(wanted) {
    const found = typeof wanted === "string" ? this.rest.startsWith(wanted) && wanted : wanted.exec(this.rest)?.[0];
    if (found) this.rest = this.rest.slice(found.length);
    return found || "";
  }

  /** @param {RegExp | string} wanted */
  need(wanted) {
    const found = this.take(wanted);
    if (!found) throw new Error(`${wanted} was expected at “${this.rest}”.`);
    return found;
  }

  spelling() {
    return this.need(/^("[^"]+"|\p{L}\d*'*)/u).replaceAll('"', "");
  }

  /**
   * @param {string} spelling
   * @param {string} role
   */
  name(spelling, role, places = 0) {
    return this.bound.findLast(([own]) => own === spelling)?.[1] ?? free(this.met, role, places, spelling);
  }

  /** @returns {string[]} */
  terms() {
    const terms = [];
    if (!this.take("(")) return [];
    do terms.push(this.term());
    while (this.take(","));
    this.need(")");
    return terms;
  }

  /** @returns {string} */
  term() {
    const digits = this.take(/^\d+/);
    const opening = digits ? "" : this.take(/^(succ)?\(/);
    this.met.numbers ||= Boolean(digits || opening);
    if (digits) return `(${digits} : Nat)`;
    if (opening) {
      const left = this.term();
      const sign = opening === "(" ? this.need(/^[+·]/) : "";
      const text = sign ? `(${sign === "+" ? "Nat.add" : "Nat.mul"} ${left} ${this.term()})` : `(Nat.succ ${left})`;
      this.need(")");
      return text;
    }
    const [spelling, terms] = [this.spelling(), this.terms()];
    return `(${[this.name(spelling, terms.length > 0 ? "function" : "object", terms.length), ...terms].join(" ")})`;
  }

  /** Whether the bracket that has just been taken is that of an identity. */
  isIdentity() {
    let depth = 0;
    for (const [token] of this.rest.matchAll(/"[^"]+"|[()=∧∨→↔]/g)) {
      if (token === "(") depth++;
      else if (token === ")") depth--;
      else if (depth === 0 && token[0] !== '"') return token === "=";
    }
    return false;
  }

  /**
   * @param {string} spelling
   * @param {string} identifier
   * @param {string} world
   */
  body(spelling, identifier, world) {
    this.take(" ");
    this.bound.push([spelling, identifier]);
    const text = this.formula(world);
    this.bound.pop();
    return text;
  }

  /**
   * That the formula is true at a world.
   * @param {string} world
   * @returns {string}
   */
  formula(world) {
    if (this.take("⊥")) return "False";
    if (this.take("¬")) return `(Not ${this.formula(world)})`;
    if (this.take("(")) {
      const [left, sign, right] = this.isIdentity()
        ? [this.term(), this.need("="), this.term()]
        : [this.formula(world), this.need(/^[∧∨→↔]/), this.formula(world)];
      this.need(")");
      return `(${left} ${sign} ${right})`;
    }
    const quantifier = this.take(/^[∀∃]/);
    if (quantifier) {
      const [spelling, places, variable] = [this.spelling(), this.take(/^\/\d+/).slice(1), `v${this.variables++}`];
      this.met.objects ||= places !== "0";
      const type = typeOf(this.types, places ? "predicate" : "object", Number(places));
      return `(${quantifier} ${variable} : ${type}, ${this.body(spelling, variable, world)})`;
    }
    const sign = this.take(/^([□◇[<#@↓]|sees\()/);
    this.met.modal ||= sign !== "";
    if (sign) return this.modal(sign, world);
    const [spelling, terms] = [this.spelling(), this.terms()];
    return `(${[this.name(spelling, "predicate", terms.length), ...terms, world].join(" ")})`;
  }

  /**
   * @param {string} sign
   * @param {string} world
   */
  modal(sign, world) {
    if (sign === "#") return `(${world} = ${this.name(this.spelling(), "world")})`;
    if (sign === "@") return this.body("", "", this.name(this.spelling(), "world"));
    if (sign === "↓") return this.body(this.spelling(), world, world);
    if (sign === "sees(") {
      const first = this.spelling();
      const [relation, seen] = this.take(",") ? [first, this.spelling()] : ["", first];
      this.need(")");
      return `(${free(this.met, "relation", 0, relation)} ${world} ${this.name(seen, "world")})`;
    }
    const relation = free(this.met, "relation", 0, "[<".includes(sign) ? this.spelling() : "");
    if ("[<".includes(sign)) this.need(/^[\]>]/);
    const [there, [quantifier, link]] = [`v${this.variables++}`, "□[".includes(sign) ? "∀→" : "∃∧"];
    return `(${quantifier} ${there} : World, ${relation} ${world} ${there} ${link} ${this.formula(there)})`;
  }

  /** Only notes what an instance has in it. */
  instance() {
    if (this.rest.startsWith("#")) return;
    if (this.take(/^λ[^.]*\./)) this.formula("");
    else this.term();
  }
}
