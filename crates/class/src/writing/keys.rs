//! The keys for naming a rule and for writing a justification.

use ndp_kernel::{BoxKind, Reason, Rule, RuleSet};
use ndp_logic::Symbols;
use ndp_render::styled::{spoken_name, typeset_name};
use ndp_render::{spoken_rule, typeset_rule};
use ndp_systems::book::{Book, Structure};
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

/// The rules that have been taught come first, since a phone shows only some.
pub fn rule_keys(palette: RuleSet, taught: RuleSet, symbols: Symbols) -> Vec<Key> {
    let later = palette.without(taught);
    let first = inferences(palette.without(later), symbols).chain([key("Cut", "cut", "cut")]);
    first.chain(inferences(later, symbols)).collect()
}

fn declared(book: &Book) -> impl Iterator<Item = Key> {
    let mut names: Vec<&str> = Vec::new();
    book.rules_on().for_each(|rule| names.extend((!names.contains(&&*rule.name)).then_some(&*rule.name)));
    // The keys stand in pairs, each introduction with its elimination, and repetition has no partner.
    names.sort_by_key(|name| book.repetition().is_some_and(|rule| rule.name == *name));
    names.into_iter().map(|name| key(&typeset_name(name), name, &spoken_name(name)))
}

/// As [`rule_keys`], for a textbook's rules or for lemmas.
pub fn book_keys(book: &Book) -> Vec<Key> {
    let same = book.repetition().is_none().then(|| key("Same", "same", "same"));
    declared(book).chain([key("Cut", "cut", "cut")].into_iter().chain(same).filter(|_| book.is_textbook())).collect()
}

/// As [`for_reasons`], in a textbook.
pub(super) fn for_book_reasons(book: &Book, has_premises: bool) -> Keypad {
    let opening = book.rules_on().filter_map(|rule| rule.opened_by.as_ref());
    let mut words: Vec<&String> = [&book.layout.premise]
        .into_iter()
        .filter(|_| has_premises)
        .chain([&book.layout.assumption])
        .chain(opening)
        .collect();
    words.dedup();
    let words = words.into_iter().filter(|word| !word.is_empty()).map(|word| key(word, word, word));
    let mut symbols = for_reasons(RuleSet::NONE, [].into_iter(), Symbols::Arrows, false).symbols;
    if has_premises && book.layout.structure == Structure::Dependencies {
        symbols.extend([key("(", " (", "open bracket"), key(")", ")", "close bracket")]);
    }
    Keypad { symbols, letters: words.chain(declared(book)).collect() }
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
