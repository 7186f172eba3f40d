//! The keys for naming a rule and for writing a justification.

use ndp_kernel::{BoxKind, Reason, Rule, RuleSet};
use ndp_logic::Symbols;
use ndp_render::{spoken_rule, typeset_rule};
use ndp_systems::{Kind, table};

use super::model::assumption_word;
use crate::keypad::{Key, Keypad};

fn key(face: &str, insert: &str, spoken: &str) -> Key {
    Key { face: face.to_owned(), insert: insert.to_owned(), spoken: spoken.to_owned() }
}

/// The palette's rules of inference, without its switches.
fn inferences(palette: RuleSet, symbols: Symbols) -> impl Iterator<Item = Key> {
    let rules = palette.iter().filter(|&rule| table().entry(rule).kind != Kind::Switch);
    rules.map(move |rule| key(typeset_rule(rule, symbols), rule.name_in(symbols), spoken_rule(rule)))
}

pub fn rule_keys(palette: RuleSet, symbols: Symbols) -> Vec<Key> {
    inferences(palette, symbols).chain([key("Cut", "cut", "cut")]).collect()
}

/// `symbols` are for citations, and `letters` are the words and the rules.
pub(super) fn for_reasons<'a>(
    palette: RuleSet,
    axioms: impl Iterator<Item = &'a str>,
    symbols: Symbols,
    has_premises: bool,
) -> Keypad {
    let digits = "1234567890".chars().map(String::from).map(|digit| key(&digit, &digit, &digit));
    let signs = [key(",", ", ", "comma"), key("–", "–", "dash")];
    let axioms = axioms.map(|name| key(name, name, &format!("axiom {name}")));
    let words = [
        (has_premises, "Prem", "premise"),
        (true, "Ass", "assumption"),
        (palette.contains(Rule::IdentityBoxes), "Ass (=)", "top of an identity box"),
        (
            palette.contains(Rule::IffBoxes),
            assumption_word(&Reason::BoxTop(BoxKind::Iff), symbols),
            "top of a biconditional box",
        ),
    ];
    let words = words.into_iter().filter(|(is_wanted, ..)| *is_wanted).map(|(_, word, spoken)| key(word, word, spoken));
    Keypad {
        symbols: digits.chain(signs).chain(axioms).collect(),
        letters: words.chain(inferences(palette.without(Rule::Same), symbols)).collect(),
    }
}
