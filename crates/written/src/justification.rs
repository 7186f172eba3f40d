//! What stands after a formula: a keyword, or a rule with its citations in any order.

use ndp_kernel::{BoxKind, Rule};
use ndp_logic::plain_text;
use rustc_hash::FxHashSet;

use crate::rule_names::{has_sides, rule};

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

fn is_axiom(name: &str, axioms: &Names) -> bool {
    !axioms.is_empty() && axioms.contains(&key(name))
}

const PREMISES: &[&str] = &["prem", "pr", "premise", "premises", "premiss", "given"];
const ASSUMPTIONS: &[&str] = &[
    "ass",
    "as",
    "asm",
    "assm",
    "assump",
    "assume",
    "assumed",
    "assumption",
    "acp",
    "sup",
    "supp",
    "suppose",
    "supposition",
];
/// What follows one of these is a remark, or the conclusion that Copi sets beside the last premise.
const REMARKS: &[&str] = &["  # ", " // ", " % ", "/ ⊢", "/⊢", "✓", "✔"];

/// Reads a justification. A `loose` reading also takes what could be the end of a formula: a rule with a space in it,
/// a keyword of one letter, and an axiom that is not listed.
pub fn read(typed: &str, axioms: &Names, loose: bool) -> Option<Justification> {
    let plain = plain_text(typed).replace('$', "");
    let end = REMARKS.iter().filter_map(|mark| plain.find(mark)).min().unwrap_or(plain.len());
    let mut text = plain[..end].trim().trim_end_matches('.');
    if let Some(inside) = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
        text = inside;
    }
    // Carnap starts each justification with a colon.
    let after_colon = || text.strip_prefix(':').and_then(|rest| without_markup(rest, axioms, loose));
    without_markup(text, axioms, loose).or_else(after_colon)
}

fn without_markup(text: &str, axioms: &Names, loose: bool) -> Option<Justification> {
    if is_axiom(text, axioms) {
        return Some(Justification::Inference(Rule::Same, vec![Citation::Axiom(text.to_owned())]));
    }
    // In `Hyp, ∀E` the first word may be an axiom's name.
    let starts_with_axiom = text.split([' ', ',']).next().is_some_and(|first| is_axiom(first, axioms));
    keyword(&text.to_lowercase(), loose).filter(|_| !starts_with_axiom).or_else(|| inference(text, axioms, loose))
}

fn keyword(text: &str, loose: bool) -> Option<Justification> {
    // Bergmann's `A / ⊃I` says what an assumption is for.
    if let Some(purpose) = text.strip_prefix('a').and_then(|rest| rest.trim_start().strip_prefix('/')) {
        return rule(purpose.trim_start()).map(|_| Justification::Assumption);
    }
    let words: Vec<&str> = text.split([' ', '(', ')', '.', ',']).filter(|word| !word.is_empty()).collect();
    Some(match words[..] {
        [word] if PREMISES.contains(&word) => Justification::Premise,
        [word, count] if PREMISES.contains(&word) && count.parse::<u32>().is_ok() => Justification::Premise,
        ["p"] if loose => Justification::Premise,
        ["a" | "h"] if loose => Justification::Hypothesis,
        ["a", "for", purpose] => rule(purpose).map(|_| Justification::Assumption)?,
        ["hyp" | "hypothesis"] => Justification::Hypothesis,
        ["goal" | "?" | "??" | "???"] => Justification::Goal,
        [first, ref rest @ ..] if ASSUMPTIONS.contains(&first) || first == "hyp" => match rest {
            ["="] => Justification::BoxTop(BoxKind::Identity),
            [":"] => Justification::BoxTop(BoxKind::Nominal),
            ["↔" | "<->" | "<=>"] => Justification::BoxTop(BoxKind::Iff),
            [] => Justification::Assumption,
            ["for", purpose @ ..] | purpose => rule(&purpose.concat()).map(|_| Justification::Assumption)?,
        },
        _ => return None,
    })
}

fn inference(text: &str, axioms: &Names, loose: bool) -> Option<Justification> {
    let mut items: Vec<Item<'_>> = Vec::new();
    for part in text.split([',', ';']).map(str::trim) {
        if is_axiom(part, axioms) {
            items.push(Item::Word(part));
        } else {
            cut(part, axioms, &mut items)?;
        }
    }
    let rule_of = |item: &Item<'_>| if let Item::Word(word) = item { rule(&word.to_lowercase()) } else { None };
    let is_listed = |item: &Item<'_>| matches!(item, Item::Word(word) if is_axiom(word, axioms));
    let spaced = |at: usize| match items.get(at..at + 2)? {
        pair if pair.iter().any(is_listed) => None,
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
    let named = (0..items.len()).find_map(spaced).or_else(|| single(false)).or_else(|| single(true));
    let has_rule = named.is_some();
    let (place, rule) = named.unwrap_or((0..0, Rule::Same));
    items.drain(place);
    // The 2 of `∧E2 1` is a side, and that of `∧E2` a line.
    if items.len() > 1 {
        items.retain(|item| !matches!(item, Item::Side(_)));
    }
    let citation = |item: Item<'_>| match item {
        Item::Citation(citation) => Some(Some(citation)),
        Item::Side(number) => Some(Some(Citation::Line(number))),
        Item::Word(word) if is_filler(word) && !is_axiom(word, axioms) => (loose && has_rule).then_some(None),
        Item::Word(word) => {
            let may_be_name = loose && has_rule && word.starts_with(char::is_alphabetic);
            (may_be_name || ndp_kernel::q_axiom(word).is_some() || is_axiom(word, axioms))
                .then(|| Some(Citation::Axiom(word.to_owned())))
        }
    };
    let citations: Vec<Citation> =
        items.into_iter().map(citation).collect::<Option<Vec<_>>>()?.into_iter().flatten().collect();
    (has_rule || citations.len() == 1).then_some(Justification::Inference(rule, citations))
}

/// The 1 or 2 with which a justification says which part ∧E takes, or ∨I is given.
pub fn side(typed: &str) -> Option<u32> {
    let (plain, mut items) = (plain_text(typed), Vec::new());
    plain.split([',', ';']).try_for_each(|part| cut(part, &Names::default(), &mut items))?;
    let cites_a_line = items.iter().any(|item| matches!(item, Item::Citation(_)));
    items.iter().find_map(|item| if let Item::Side(side) = item { cites_a_line.then_some(*side) } else { None })
}

/// Whether a word adds nothing to a rule and its citations. The term of `[a/x]` is inferred.
fn is_filler(word: &str) -> bool {
    let is_instance = word.split_once('/').is_some_and(|(_, below)| below.starts_with(char::is_alphabetic));
    is_instance || ["from", "line", "lines", "by", "on", "and", "&", "+"].contains(&&*word.to_lowercase())
}

enum Item<'a> {
    Citation(Citation),
    /// A 1 or 2 that touches ∧E or ∨I.
    Side(u32),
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
        if let Some((first, rest)) = number(text) {
            let dash = ["--", "-", "—", "...", "..", "to"].iter().find_map(|dash| rest.trim_start().strip_prefix(dash));
            let last = dash.and_then(|after| number(after.trim_start()));
            items.push(Item::Citation(last.map_or(Citation::Line(first), |(last, _)| Citation::Range(first, last))));
            text = last.map_or(rest, |(_, rest)| rest).trim_start_matches(['.', '+']);
            // A colon may end the citations, but also starts the rules :I and :E.
            let next = text.trim_start();
            let starts_rule = || next.split(BETWEEN).next().is_some_and(|word| rule(&word.to_lowercase()).is_some());
            text = next.strip_prefix(':').filter(|_| !starts_rule()).unwrap_or(text);
            continue;
        }
        let mut word = text.split(BETWEEN).next()?;
        // In `&E1` the rule runs into its first citation.
        let letters = word.split(|each: char| each.is_ascii_digit()).next()?;
        let named = rule(&letters.trim_end_matches('_').to_lowercase()).filter(|_| !is_axiom(word, axioms));
        let side =
            word[letters.len()..].parse().ok().filter(|side| named.is_some_and(has_sides) && matches!(side, 1 | 2));
        if named.is_some() && side.is_none() {
            word = letters;
        }
        items.push(Item::Word(if side.is_some() { letters.trim_end_matches('_') } else { word }));
        items.extend(side.map(Item::Side));
        text = &text[word.len()..];
    }
}

/// The line's number that starts the text, perhaps in brackets or after a #, and what follows it.
fn number(text: &str) -> Option<(u32, &str)> {
    let text = text.strip_prefix(['(', '[', '#']).unwrap_or(text);
    let (digits, rest) = text.split_at(text.find(|each: char| !each.is_ascii_digit()).unwrap_or(text.len()));
    Some((digits.parse().ok()?, rest.strip_prefix([')', ']']).unwrap_or(rest)))
}
