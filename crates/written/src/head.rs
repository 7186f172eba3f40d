//! Lines with no number outside a box: axioms, and above the proof, its title.

use ndp_logic::{Language, Reader, plain_text};

use crate::lines::Piece;
use crate::split::ends_with_justification;

const MOST_WORDS_IN_A_NAME: usize = 8;
/// No name or line of a title is longer, unless it is the sequent.
const MOST_BYTES: usize = 2000;

/// The words that announce what is to be proved.
pub const GOAL_WORDS: &[&str] = &[
    "prove",
    "show",
    "goal",
    "conclusion",
    "derive",
    "deduce",
    "target",
    "aim",
    "wts",
    "rtp",
    "want",
    "task",
    "required",
    "therefore",
];

const TITLE_WORDS: &[&str] = &[
    "proof", "exercise", "ex", "problem", "question", "theorem", "claim", "title", "name", "sequent", "system",
    "solution", "answer", "example",
];

/// The ways to take a line for an axiom's name and its formula, the likeliest first.
pub fn axiom_splits(piece: Piece<'_>) -> Vec<(&str, Piece<'_>)> {
    let text = piece.text;
    let is_tag = |word: &str| word.eq_ignore_ascii_case("axiom") || word.eq_ignore_ascii_case("ax");
    let piece = match text.rsplit_once(char::is_whitespace) {
        Some((before, last)) if is_tag(last) && last != "Ax" => piece.until(before.len()),
        _ => piece,
    };
    let piece = match piece.text.split_once(' ') {
        Some((first, rest)) if first.eq_ignore_ascii_case("axiom") && rest.contains(':') => piece.from(first.len()),
        _ => piece,
    };
    let text = piece.text;
    let ends = [text.find(':'), text.find('\t'), text.find("  ")].into_iter().flatten();
    let spaces = text.match_indices(char::is_whitespace).map(|(at, _)| at).take(MOST_WORDS_IN_A_NAME);
    let split = |end: usize| {
        let name = text[..end].trim_end().trim_end_matches(['.', ':', ',']);
        let is_name = name.len() <= MOST_BYTES && name.starts_with(char::is_alphabetic) && !name.contains(is_logical);
        is_name.then(|| (name, piece.from(end + usize::from(text[end..].starts_with(':')))))
    };
    ends.chain(spaces).filter_map(split).collect()
}

pub fn is_logical(character: char) -> bool {
    "¬∧∨→↔∀∃⊥□◇=≠~&>\\@↓∈∉⊆≤".contains(character)
}

/// Whether a line above the proof, whose first word no line cites, cannot be part of it.
pub fn is_title(piece: Piece<'_>) -> bool {
    if piece.text.len() > MOST_BYTES {
        return piece.text.contains('⊢');
    }
    let plain = plain_text(piece.text).to_lowercase();
    let is_prose = plain.split(' ').filter(|word| word.len() > 1 && word.chars().all(char::is_alphabetic)).count() > 2;
    let is_words = is_announced(&plain) || is_prose || !has_sign(&plain);
    has_turnstile(&plain) || !ends_with_justification(piece) && is_words
}

/// Whether a text has a sign of logic, or a letter with a bracket straight after it.
pub fn has_sign(plain: &str) -> bool {
    plain.contains(is_logical) || plain.as_bytes().windows(2).any(|it| it[0].is_ascii_alphabetic() && it[1] == b'(')
}

pub fn has_turnstile(plain: &str) -> bool {
    ["⊢", "|-", "|=", "\\vdash"].iter().any(|turnstile| plain.contains(turnstile))
}

/// Whether a text in plain, small letters starts as a title does.
pub fn is_announced(plain: &str) -> bool {
    let first = plain
        .trim_start_matches('*')
        .trim_start_matches("to ")
        .split(|each: char| !each.is_alphabetic())
        .next()
        .unwrap_or_default();
    GOAL_WORDS.contains(&first) || TITLE_WORDS.contains(&first)
}

/// Whether a line that seems to have a number, such as `2024 exam` or `1. Conjunction`, is only a heading.
pub fn is_heading(piece: Piece<'_>) -> bool {
    let is_formula = || Reader::new(Language::EVERYTHING).statement(piece.text).is_ok_and(|it| it.warnings.is_empty());
    piece.text.split(|each: char| !each.is_alphabetic()).any(|word| word.len() > 3) && is_title(piece) && !is_formula()
}
