//! The ways to spell a rule.

use ndp_kernel::Rule::{self, *};

/// An operator's spellings, with its introduction and its elimination. What some books call ⊥I is ¬E here.
const OPERATORS: &[(&[&str], Option<Rule>, Rule)] = &[
    (&["∧", "&", "&&", "/\\", "^", "·", "and", "conj", "conjunction", "\\land", "\\wedge"], Some(AndIntro), AndElim),
    (&["∨", "v", "\\/", "|", "||", "or", "disj", "disjunction", "\\lor", "\\vee"], Some(OrIntro), OrElim),
    (&["→", "->", "-->", "—>", "=>", ">", "\\to", "\\rightarrow", "\\supset"], Some(ImpliesIntro), ImpliesElim),
    (&["imp", "implies", "implication", "cond", "conditional"], Some(ImpliesIntro), ImpliesElim),
    (&["↔", "<->", "<-->", "<—>", "<=>", "iff", "biconditional", "\\leftrightarrow"], Some(IffIntro), IffElim),
    (&["¬", "~", "-", "!", "not", "neg", "negation", "\\neg", "\\lnot"], Some(NotIntro), NotElim),
    (&["¬¬", "~~", "--", "!!", "notnot", "dn"], None, DoubleNotElim),
    (&["⊥", "_|_", "#", "falsum", "false", "bot", "\\bot"], Some(NotElim), FalsumElim),
    (&["∀", "a", "all", "forall", "universal", "\\forall"], Some(AllIntro), AllElim),
    (&["∃", "e", "some", "exists", "existential", "\\exists"], Some(SomeIntro), SomeElim),
    (&["=", "identity"], Some(EqualIntro), EqualElim),
    (&["□", "[]", "box"], Some(NecessaryIntro), NecessaryElim),
    (&["◇", "<>", "dia", "diamond"], Some(PossibleIntro), PossibleElim),
    (&["@"], Some(AtIntro), AtElim),
    (&[":"], Some(NominalIntro), NominalElim),
    (&["↓", "down"], Some(DownIntro), DownElim),
];

const INTRODUCTIONS: &[&str] = &["i", "in", "int", "intro", "introduction"];
const ELIMINATIONS: &[&str] = &["e", "o", "out", "elim", "elimination"];

/// A name that means different rules in different books, such as UI or RAA, is left out.
const WHOLE: &[(&[&str], Rule)] = &[
    (&["same", "==", "r", "reit", "reiteration", "rep", "repetition", "copy"], Same),
    (&["mp", "mpp", "modusponens"], ImpliesElim),
    (&["cp", "conditionalproof"], ImpliesIntro),
    (&["conj", "adj"], AndIntro),
    (&["simp", "simplification"], AndElim),
    (&["add", "addition"], OrIntro),
    (&["dn"], DoubleNotElim),
    (&["ue"], AllElim),
    (&["ug"], AllIntro),
    (&["eg"], SomeIntro),
    (&["efq", "efsq", "exfalso", "x", "explosion"], FalsumElim),
    (&["ind", "induction"], Induction),
    (&["refl"], Reflexive),
    (&["symm"], Symmetric),
    (&["trans"], Transitive),
];

/// How a book may say which part ∧E takes or ∨I is given. The formulas show that anyway.
const SIDES: &[&str] = &["l", "r", "left", "right", "_1", "_2"];

pub fn has_sides(rule: Rule) -> bool {
    matches!(rule, AndElim | OrIntro)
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
    if let Some((_, rule)) = WHOLE.iter().find(|(spellings, _)| spellings.contains(&word)) {
        return Some(*rule);
    }
    let halves = INTRODUCTIONS.iter().map(|half| (half, true)).chain(ELIMINATIONS.iter().map(|half| (half, false)));
    halves.into_iter().find_map(|(half, introduces)| {
        let after = word.strip_prefix(half).filter(|sign| !sign.contains(char::is_alphabetic));
        let sign = word.strip_suffix(half).or(after)?;
        let (intro, elim) = operator(sign).or_else(|| operator(sign.strip_suffix(['-', '_'])?))?;
        if introduces { intro } else { Some(elim) }
    })
}

fn operator(sign: &str) -> Option<(Option<Rule>, Rule)> {
    let names_relation = |open, close| {
        let relation = sign.strip_prefix(open).and_then(|rest| rest.strip_suffix(close));
        relation.is_some_and(|name: &str| name.starts_with(char::is_alphabetic))
    };
    let sign = match sign {
        _ if names_relation('[', ']') => "□",
        _ if names_relation('<', '>') => "◇",
        "∀x" | "∀y" | "∀z" => "∀",
        "∃x" | "∃y" | "∃z" => "∃",
        _ => sign,
    };
    OPERATORS.iter().find(|(spellings, ..)| spellings.contains(&sign)).map(|(_, intro, elim)| (*intro, *elim))
}
