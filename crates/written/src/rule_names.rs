//! The ways to spell a rule.

use ndp_kernel::Rule::{self, *};

/// An operator's spellings, with its introduction and its elimination.
const OPERATORS: &[(&[&str], Option<Rule>, Rule)] = &[
    (&["∧", "&", "&&", "/\\", "^", "·", "and", "conj", "\\land", "\\wedge"], Some(AndIntro), AndElim),
    (&["∨", "v", "\\/", "|", "||", "or", "disj", "\\lor", "\\vee"], Some(OrIntro), OrElim),
    (&["→", "->", "-->", "—>", "=>", ">", "imp", "implies", "\\to", "\\rightarrow"], Some(ImpliesIntro), ImpliesElim),
    (&["↔", "<->", "<-->", "<—>", "<=>", "iff", "\\leftrightarrow"], Some(IffIntro), IffElim),
    (&["¬", "~", "-", "!", "not", "neg", "\\neg", "\\lnot"], Some(NotIntro), NotElim),
    (&["¬¬", "~~", "--", "!!", "notnot", "dn"], None, DoubleNotElim),
    (&["⊥", "_|_", "#", "falsum", "false", "bot", "\\bot"], None, FalsumElim),
    (&["∀", "a", "all", "forall", "\\forall"], Some(AllIntro), AllElim),
    (&["∃", "e", "some", "exists", "\\exists"], Some(SomeIntro), SomeElim),
    (&["="], Some(EqualIntro), EqualElim),
    (&["□", "[]", "box"], Some(NecessaryIntro), NecessaryElim),
    (&["◇", "<>", "dia", "diamond"], Some(PossibleIntro), PossibleElim),
    (&["@"], Some(AtIntro), AtElim),
    (&[":"], Some(NominalIntro), NominalElim),
    (&["↓", "down"], Some(DownIntro), DownElim),
];

const INTRODUCTIONS: &[&str] = &["i", "in", "int", "intro", "introduction"];
const ELIMINATIONS: &[&str] = &["e", "out", "elim", "elimination"];

const WHOLE: &[(&[&str], Rule)] = &[
    (&["same", "==", "r", "reit", "reiteration", "rep", "repetition"], Same),
    (&["efq", "x", "explosion"], FalsumElim),
    (&["ind", "induction"], Induction),
    (&["refl"], Reflexive),
    (&["symm"], Symmetric),
    (&["trans"], Transitive),
];

/// The rule that a word in small letters names: `∧i`, `&-elim`, `e→`.
pub fn rule(word: &str) -> Option<Rule> {
    // The original planner marks a parameter that it doubts with `!`. The kernel judges that afresh.
    let word = word.trim_end_matches(['!', '.']);
    if let Some((_, rule)) = WHOLE.iter().find(|(spellings, _)| spellings.contains(&word)) {
        return Some(*rule);
    }
    let halves = INTRODUCTIONS.iter().map(|half| (half, true)).chain(ELIMINATIONS.iter().map(|half| (half, false)));
    halves.into_iter().find_map(|(half, introduces)| {
        let after = word.strip_prefix(half).filter(|sign| half.len() == 1 && !sign.contains(char::is_alphabetic));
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
        _ => sign,
    };
    OPERATORS.iter().find(|(spellings, ..)| spellings.contains(&sign)).map(|(_, intro, elim)| (*intro, *elim))
}
