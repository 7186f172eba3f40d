//! The ways to spell a rule.

use ndp_kernel::Rule;
use ndp_systems::{Kind, Property, table};

/// Each operator as the names of rules have it, then its other spellings.
const OPERATORS: &[&[&str]] = &[
    &["∧", "&", "&&", "/\\", "^", "·", "and", "conj", "conjunction", "\\land", "\\wedge"],
    &["∨", "v", "\\/", "|", "||", "or", "disj", "disjunction", "\\lor", "\\vee"],
    &["→", "->", "-->", "—>", "=>", ">", "\\to", "\\rightarrow", "\\supset"],
    &["→", "imp", "implies", "implication", "cond", "conditional"],
    &["↔", "<->", "<-->", "<—>", "<=>", "iff", "biconditional", "\\leftrightarrow"],
    &["¬", "~", "-", "!", "not", "neg", "negation", "\\neg", "\\lnot"],
    &["¬¬", "~~", "--", "!!", "notnot", "dn"],
    &["⊥", "_|_", "#", "falsum", "false", "bot", "\\bot"],
    &["∀", "a", "all", "forall", "universal", "\\forall", "∀x", "∀y", "∀z"],
    &["∃", "e", "some", "exists", "existential", "\\exists", "∃x", "∃y", "∃z"],
    &["=", "identity"],
    &["□", "[]", "box"],
    &["◇", "<>", "dia", "diamond"],
    &["@"],
    &[":"],
    &["↓", "down"],
];

const INTRODUCTIONS: &[&str] = &["i", "in", "int", "intro", "introduction"];
const ELIMINATIONS: &[&str] = &["e", "o", "out", "elim", "elimination"];

/// How a book may say which part ∧E takes or ∨I is given. The formulas show that anyway.
const SIDES: &[&str] = &["l", "r", "left", "right", "_1", "_2"];

pub fn has_sides(rule: Rule) -> bool {
    table().has(rule, Property::Sides)
}

/// The rule that a word in small letters names: `∧i`, `&-elim:`, `e→`, `∨il`, `m.p.`.
pub fn rule(word: &str) -> Option<Rule> {
    // The original planner marks a parameter that it doubts with `!`. The kernel judges that afresh.
    let word = word.trim_end_matches('!').replace('.', "");
    let with_side =
        |side: &&str| bare_rule(word.strip_suffix(side)?.trim_end_matches(['_', '-'])).filter(|it| has_sides(*it));
    bare_rule(&word).or_else(|| bare_rule(word.strip_suffix(':')?)).or_else(|| SIDES.iter().find_map(with_side))
}

fn bare_rule(word: &str) -> Option<Rule> {
    let named = |name: &str| table().named(name).filter(|entry| entry.kind != Kind::Switch).map(|entry| entry.rule);
    let mut halves = INTRODUCTIONS.iter().map(|half| (half, "I")).chain(ELIMINATIONS.iter().map(|half| (half, "E")));
    let respelt = |(half, letter): (&&str, &str)| {
        let after = word.strip_prefix(half).filter(|sign| !sign.contains(char::is_alphabetic));
        let sign = word.strip_suffix(half).or(after)?;
        named(&[operator(sign).or_else(|| operator(sign.strip_suffix(['-', '_'])?))?, letter].concat())
    };
    named(word).or_else(|| halves.find_map(respelt))
}

fn operator(sign: &str) -> Option<&'static str> {
    let names_relation = |open, close| {
        let relation = sign.strip_prefix(open).and_then(|rest| rest.strip_suffix(close));
        relation.is_some_and(|name: &str| name.starts_with(char::is_alphabetic))
    };
    match sign {
        _ if names_relation('[', ']') => Some("□"),
        _ if names_relation('<', '>') => Some("◇"),
        _ => OPERATORS.iter().find(|spellings| spellings.contains(&sign)).map(|spellings| spellings[0]),
    }
}
