//! What stands round a sequent on a sheet and is no part of it: “Prove”, a number or a bullet, a question mark.

use super::lex::{Gap, Token};
use super::spellings::Kind;
use crate::Language;

/// The letters that number the items of a list. Later ones are more often variables and sentences.
const ITEM_LETTERS: std::ops::RangeInclusive<&str> = "a"..="l";

/// The tokens end with `End`, and their brackets are not yet paired.
pub(super) fn remove(tokens: &mut Vec<Token>, language: Language) {
    // Several question marks are symbols that were lost.
    if let [.., _, mark, _] = &tokens[..]
        && mark.kind == Kind::Question
        && mark.gap == Gap::None
    {
        tokens.remove(tokens.len() - 2);
    }
    let lead_in = lead_in(tokens);
    tokens.drain(..lead_in);
    remove_numbers(tokens, Rivals { numeral: language.arithmetic, world: language.modal && lead_in == 0 });
    remove_outer_brackets(tokens);
}

/// What else a number may be meant as.
#[derive(Clone, Copy)]
struct Rivals {
    /// The start of a term, unless it has a stop.
    numeral: bool,
    /// A world or a relation, in `1: p` and `[1] p`.
    world: bool,
}

/// How many tokens a bullet, `Prove:` or `\item[(a)]` takes.
fn lead_in(tokens: &[Token]) -> usize {
    let length = match tokens {
        [first, next, ..] if first.kind == Kind::Times && next.gap == Gap::Space => 1,
        [first, next, ..] if first.kind == Kind::LeadIn => match next.kind {
            Kind::Open('[') if next.gap == Gap::None => {
                tokens.iter().position(|token| token.kind == Kind::Close('[')).map_or(1, |close| close + 1)
            }
            Kind::Colon => 2,
            _ => 1,
        },
        _ => 0,
    };
    // “Exercise A” is a heading.
    let is_sign = |token: &Token| !matches!(token.kind, Kind::Letter(_) | Kind::Numeral(_) | Kind::Colon | Kind::End);
    if length > 0 && tokens[length..].iter().any(is_sign) { length } else { 0 }
}

/// If the first formula has a number, then so may each line, and each premise of a list that has lost its line breaks.
fn remove_numbers(tokens: &mut Vec<Token>, rivals: Rivals) {
    if number_length(tokens, rivals).is_none() {
        return;
    }
    let mut is_kept = vec![true; tokens.len()];
    let mut at = 0;
    while at < tokens.len() {
        let starts_line = at == 0 || tokens[at].gap == Gap::Line || tokens[at - 1].kind == Kind::Turnstile;
        let is_run_in = !rivals.numeral && matches!(tokens[at].kind, Kind::Numeral(_)) && tokens[at].gap == Gap::Space;
        let rivals = Rivals { numeral: rivals.numeral || !starts_line, ..rivals };
        match (starts_line || is_run_in).then(|| number_length(&tokens[at..], rivals)).flatten() {
            Some(length) => {
                is_kept[at..at + length].fill(false);
                at += length;
                tokens[at].gap = Gap::Line;
            }
            None => at += 1,
        }
    }
    let mut is_kept = is_kept.into_iter();
    tokens.retain(|_| is_kept.next().unwrap_or(true));
}

pub(super) fn is_item_letter(kind: &Kind) -> bool {
    matches!(kind, Kind::Letter(name) if name.as_str().len() == 1 && ITEM_LETTERS.contains(&name.as_str()))
}

/// How many tokens `3.`, `2.3`, `3b)`, `[1]`, `(a)` or `iv.` takes, if a formula or a ⊢ comes after it.
fn number_length(tokens: &[Token], rivals: Rivals) -> Option<usize> {
    const LONGEST: usize = 7;
    let kind = |at: usize| tokens.get(at).map_or(&Kind::End, |token| &token.kind);
    let touches = |at: usize| tokens.get(at).is_some_and(|token| token.gap == Gap::None);
    let is_numeral = |at| matches!(kind(at), Kind::Numeral(_));
    let is_spelt = |at, letters: &[&str]| matches!(kind(at), Kind::Letter(name) if letters.contains(&name.as_str()));
    let bracket = if let Kind::Open(shape @ ('(' | '[')) = kind(0) { Some(*shape) } else { None };
    let first = usize::from(bracket.is_some());
    let mut end = first + 1;
    let is_number = is_numeral(first) && *kind(first) != Kind::Numeral(0);
    if is_number {
        while end < LONGEST && *kind(end) == Kind::Dot && is_numeral(end + 1) && touches(end) && touches(end + 1) {
            end += 2;
        }
        end += usize::from(is_item_letter(kind(end)) && touches(end));
    } else if is_spelt(first, &["i", "v", "x"]) {
        end += (end..LONGEST).take_while(|&at| is_spelt(at, &["i", "v", "x"]) && touches(at)).count();
    }
    let is_letter = !is_number && end == first + 1;
    let has_stop = match (bracket, kind(end)) {
        (None, Kind::Close('(')) => !is_letter || matches!(kind(first), Kind::Letter(_)),
        (Some('('), Kind::Close('(')) => !is_letter || is_item_letter(kind(first)) && *kind(end + 1) != Kind::Turnstile,
        (Some('['), Kind::Close('[')) => is_number && !rivals.world,
        (None, Kind::Dot) => !is_letter && touches(end),
        (None, Kind::Colon) => is_number && !rivals.world,
        _ => false,
    };
    let is_bare = !rivals.numeral && bracket.is_none() && is_number && is_numeral(end - 1);
    end += usize::from(has_stop);
    let is_set_off =
        tokens.get(end)?.gap == Gap::Space || has_stop && is_number && bracket != Some('[') && !rivals.numeral;
    let is_or = is_spelt(end, &["v", "V"]) && !touches(end + 1) && kind(end + 1).starts_formula();
    // The dash of `1 – p` and `1.- p` is no negation.
    let is_dash = *kind(end) == Kind::Not && !touches(end + 1) && (!has_stop || touches(end));
    let goes_on =
        kind(end).starts_formula() && !is_or && !is_dash || matches!(kind(end), Kind::Turnstile | Kind::PrefixSequent);
    ((has_stop || is_bare) && is_set_off && goes_on).then_some(end)
}

/// `(p ⊢ p)`, and the `{\displaystyle …}` in which Wikipedia's formulas are copied.
fn remove_outer_brackets(tokens: &mut Vec<Token>) {
    let [first, inside @ .., last, _] = &tokens[..] else { return };
    let mut depth = 0;
    let stays_inside = inside.iter().all(|token| {
        depth += i32::from(matches!(token.kind, Kind::Open(_))) - i32::from(matches!(token.kind, Kind::Close(_)));
        depth >= 0
    });
    let is_pair = matches!((&first.kind, &last.kind), (Kind::Open(open), Kind::Close(close)) if open == close);
    let stop = inside.last().is_some_and(|token| token.kind == Kind::Dot);
    if is_pair && stays_inside && (stop || inside.iter().any(|token| token.kind == Kind::Turnstile)) {
        let end = tokens.len() - 1;
        tokens.drain(end - 1 - usize::from(stop)..end);
        tokens.remove(0);
    }
}

/// If the text has ⊣⊢: the same text with ⊢ in its place, and every other character where it was.
pub fn one_way(text: &str) -> Option<String> {
    const BOTH_WAYS: &[&str] = &[
        "⊣⊢",
        "⊣ ⊢",
        "⟛",
        "⫤⊨",
        "⟚",
        ":-||-:",
        "-||-",
        "-| |-",
        "=||=",
        "\\dashv\\vdash",
        "\\dashv \\vdash",
        "\\dashv\\!\\vdash",
        "\\dashv\\,\\vdash",
    ];
    let sign = BOTH_WAYS.iter().find(|sign| text.contains(**sign))?;
    Some(text.replacen(sign, &format!("{:1$}", "⊢", sign.chars().count()), 1))
}
