//! What stands after a formula: a keyword, or a rule with its citations in any order.

use ndp_kernel::{BoxKind, Rule};
use ndp_logic::plain_text;
use rustc_hash::FxHashSet;

use crate::rule_names::rule;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Justification {
    Axiom(String),
    Premise,
    Assumption,
    /// A premise outside every subproof, and otherwise an assumption.
    Hypothesis,
    BoxTop(BoxKind),
    Goal,
    Inference(Rule, Vec<Citation>),
    Unknown(String),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Citation {
    Line(u32),
    Range(u32, u32),
    Axiom(String),
}

/// The names that axioms may have, as `key` gives them.
pub type Names = FxHashSet<String>;

/// An axiom's name without its letter case and spacing.
pub fn key(name: &str) -> String {
    plain_text(name).to_lowercase().split_whitespace().collect::<Vec<_>>().join(" ")
}

fn is_of_q(name: &str) -> bool {
    ndp_kernel::q_axioms().iter().any(|(known, _)| known.eq_ignore_ascii_case(name))
}

const ASSUMPTIONS: &[&str] = &["ass", "as", "asm", "assm", "assume", "assumption", "supp", "suppose", "supposition"];

/// Reads a justification. A `loose` reading also takes what could be the end of a formula: a rule with a space in it,
/// and an axiom that is not listed.
pub fn read(typed: &str, axioms: &Names, loose: bool) -> Option<Justification> {
    let plain = plain_text(typed);
    let mut text = plain.trim().trim_end_matches('.');
    if let Some(inside) = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
        text = inside;
    }
    // Carnap starts each justification with a colon.
    let after_colon = || text.strip_prefix(':').and_then(|rest| without_markup(rest, axioms, loose));
    without_markup(text, axioms, loose).or_else(after_colon)
}

fn without_markup(text: &str, axioms: &Names, loose: bool) -> Option<Justification> {
    if axioms.contains(&key(text)) {
        return Some(Justification::Inference(Rule::Same, vec![Citation::Axiom(text.to_owned())]));
    }
    keyword(&text.to_lowercase()).or_else(|| inference(text, axioms, loose))
}

fn keyword(text: &str) -> Option<Justification> {
    let words: Vec<&str> = text.split([' ', '(', ')', '.', ',']).filter(|word| !word.is_empty()).collect();
    Some(match words[..] {
        ["prem" | "pr" | "premise" | "premiss" | "given"] => Justification::Premise,
        ["hyp" | "hypothesis"] => Justification::Hypothesis,
        ["goal" | "?" | "??" | "???"] => Justification::Goal,
        [first, ref rest @ ..] if ASSUMPTIONS.contains(&first) || first == "hyp" => match rest {
            ["="] => Justification::BoxTop(BoxKind::Identity),
            [":"] => Justification::BoxTop(BoxKind::Nominal),
            ["↔" | "<->" | "<=>"] => Justification::BoxTop(BoxKind::Iff),
            [] => Justification::Assumption,
            [purpose] | ["for", purpose] => rule(purpose).map(|_| Justification::Assumption)?,
            _ => return None,
        },
        _ => return None,
    })
}

fn inference(text: &str, axioms: &Names, loose: bool) -> Option<Justification> {
    let mut items: Vec<Item<'_>> = Vec::new();
    for part in text.split([',', ';']).map(str::trim) {
        if axioms.contains(&key(part)) {
            items.push(Item::Word(part));
        } else {
            cut(part, axioms, &mut items)?;
        }
    }
    let rule_of = |item: &Item<'_>| if let Item::Word(word) = item { rule(&word.to_lowercase()) } else { None };
    let is_listed = |item: &Item<'_>| matches!(item, Item::Word(word) if axioms.contains(&key(word)));
    let spaced = |at: usize| match items.get(at..at + 2)? {
        [Item::Word(sign), Item::Word(half)] if loose || half.len() > 3 => {
            Some((at..at + 2, rule(&format!("{sign}{half}").to_lowercase())?))
        }
        _ => None,
    };
    // An axiom may be called Trans, so a listed name is the rule only if nothing else is.
    let single = |listed| {
        let fitting = (0..items.len()).rev().filter(|&at| is_listed(&items[at]) == listed);
        fitting.into_iter().find_map(|at| Some((at..at + 1, rule_of(&items[at])?)))
    };
    let named = single(false).or_else(|| (0..items.len()).find_map(spaced)).or_else(|| single(true));
    let has_rule = named.is_some();
    let (place, rule) = named.unwrap_or((0..0, Rule::Same));
    items.drain(place);
    let citation = |item: Item<'_>| match item {
        Item::Citation(citation) => Some(Some(citation)),
        Item::Word(word) if ["from", "line", "lines", "by", "and"].contains(&&*word.to_lowercase()) => {
            (loose && has_rule).then_some(None)
        }
        Item::Word(word) => {
            let may_be_name = loose && has_rule && word.starts_with(char::is_alphabetic);
            (may_be_name || is_of_q(word) || axioms.contains(&key(word)))
                .then(|| Some(Citation::Axiom(word.to_owned())))
        }
    };
    let citations: Vec<Citation> =
        items.into_iter().map(citation).collect::<Option<Vec<_>>>()?.into_iter().flatten().collect();
    (has_rule || citations.len() == 1).then_some(Justification::Inference(rule, citations))
}

enum Item<'a> {
    Citation(Citation),
    Word(&'a str),
}

/// Cuts a text with no commas into numbers, ranges and words.
fn cut<'a>(mut text: &'a str, axioms: &Names, items: &mut Vec<Item<'a>>) -> Option<()> {
    const BETWEEN: [char; 3] = [' ', '(', ')'];
    loop {
        text = text.trim_start_matches(BETWEEN);
        if text.is_empty() {
            return Some(());
        }
        if text.starts_with(|first: char| first.is_ascii_digit()) {
            let (first, rest) = number(text)?;
            let dash = ["--", "-", "—", "...", "..", "to"].iter().find_map(|dash| rest.trim_start().strip_prefix(dash));
            let last = dash.and_then(|after| number(after.trim_start()));
            items.push(Item::Citation(last.map_or(Citation::Line(first), |(last, _)| Citation::Range(first, last))));
            text = last.map_or(rest, |(_, rest)| rest);
            continue;
        }
        let mut word = text.split(BETWEEN).next()?;
        // In `&E1` the rule runs into its first citation.
        let letters = word.split(|each: char| each.is_ascii_digit()).next()?;
        if !axioms.contains(&key(word)) && rule(&letters.to_lowercase()).is_some() {
            word = letters;
        }
        items.push(Item::Word(word));
        text = &text[word.len()..];
    }
}

fn number(text: &str) -> Option<(u32, &str)> {
    let (digits, rest) = text.split_at(text.find(|each: char| !each.is_ascii_digit()).unwrap_or(text.len()));
    Some((digits.parse().ok()?, rest))
}
