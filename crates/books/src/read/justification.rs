//! What stands after a formula: a keyword, or a rule with its citations before or after it.

use ndp_systems::book::Book;

use crate::page::{Citation, Justification};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Label {
    Is(Justification),
    /// A premise outside every subproof, and otherwise an assumption.
    Given,
}

const PREMISES: [&str; 8] = ["pr", "prem", "premise", "premises", "premiss", "given", "prm", "pre"];
const ASSUMPTIONS: [&str; 9] = ["as", "ass", "asm", "assm", "assume", "assumption", "sup", "suppose", "supposition"];
/// Magnus's notes start with the last two.
const EITHER: [&str; 4] = ["hyp", "hypothesis", "want", "for"];

pub fn read(text: &str, book: &Book) -> Option<Label> {
    let text = text.trim().trim_start_matches(':').trim_start();
    let text = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).unwrap_or(text);
    rule(text, book)
        .map(|(name, citations)| Label::Is(Justification::Rule(name, citations)))
        .or_else(|| keyword(text, book))
}

fn keyword(text: &str, book: &Book) -> Option<Label> {
    let (word, note) = text.split_at(text.find(|it: char| !it.is_alphabetic() && it != '?').unwrap_or(text.len()));
    let (word, note) = (word.to_lowercase(), note.trim_start_matches(['.', ' ']));
    let is = |label: &str| !label.is_empty() && label.eq_ignore_ascii_case(&word);
    let has_purpose = note.starts_with(['/', '(']) && !note.starts_with("/\\") || note.starts_with("for ");
    let is_plain = note.is_empty() || has_purpose;
    let opened = book.rules.iter().find(|rule| rule.opened_by.as_deref().is_some_and(is));
    let justification = match word.as_str() {
        _ if opened.is_some() && is_plain => Justification::Assumption(opened.map(|rule| rule.name.clone())),
        "?" | "??" | "???" | "goal" if note.is_empty() => Justification::Goal,
        "a" if note.starts_with('/') && has_purpose => Justification::Assumption(None),
        word if PREMISES.contains(&word) && note.chars().all(|it| it.is_ascii_digit()) => Justification::Premise,
        // The Logic Book calls its premises assumptions.
        _ if is(&book.layout.premise) && is_plain => return Some(Label::Given),
        word if (ASSUMPTIONS.contains(&word) || is(&book.layout.assumption)) && is_plain => {
            Justification::Assumption(None)
        }
        word if EITHER.contains(&word) => return Some(Label::Given),
        _ => return None,
    };
    Some(Label::Is(justification))
}

/// The printed name of a rule, and its citations.
pub fn rule(text: &str, book: &Book) -> Option<(String, Vec<Citation>)> {
    const MOST_NUMBERS_IN_A_NAME: usize = 3;
    let named = |name: &str| {
        let name = name.trim_matches([' ', ',', ':', ';']);
        book.rule_named(name).or_else(|| book.rule_named(name.strip_suffix('(')?)).map(str::to_owned)
    };
    let (before, name) = citations(text);
    if let Some(name) = (!before.is_empty()).then(|| named(name)).flatten() {
        return Some((name, before));
    }
    // A name may have digits too, as R4 and ∧e1 have, so the longest is tried first.
    let is_digit = |it: char| it.is_ascii_digit();
    let numbers = text.match_indices(is_digit).map(|(at, _)| at).filter(|&at| !text[..at].ends_with(is_digit));
    let ends: Vec<usize> = numbers.take(MOST_NUMBERS_IN_A_NAME).chain([text.len()]).collect();
    ends.into_iter().rev().find_map(|end| {
        let (name, (cited, rest)) = (&text[..end], citations(&text[end..]));
        // In `R4 1` the 4 is no citation, even where there is no such rule.
        let is_cut_short = name.ends_with(char::is_alphabetic)
            && text[end..].trim_start_matches(is_digit).strip_prefix(' ').is_some_and(|it| it.starts_with(is_digit));
        (rest.trim_matches(['.', ' ']).is_empty() && !is_cut_short)
            .then(|| named(name))
            .flatten()
            .map(|name| (name, cited))
    })
}

/// The numbers and ranges with which a text starts, and what follows them.
fn citations(mut text: &str) -> (Vec<Citation>, &str) {
    fn number(text: &str) -> Option<(u32, &str)> {
        let rest = text.trim_start_matches(|it: char| it.is_ascii_digit());
        Some((text[..text.len() - rest.len()].parse().ok()?, rest))
    }
    let mut all = Vec::new();
    loop {
        text = text.trim_start_matches([' ', ',', ';', '(', ')']);
        let Some((first, rest)) = number(text) else { return (all, text) };
        let after_dash = ["--", "-", "—", ".."].iter().find_map(|dash| rest.trim_start().strip_prefix(dash));
        let last = after_dash.and_then(|after| number(after.trim_start()));
        all.push(last.map_or(Citation::Line(first), |(last, _)| Citation::Range(first, last)));
        text = last.map_or(rest, |(_, rest)| rest);
    }
}
