//! The ways to spell a rule's name.

use super::notation::Notation;

const HALVES: [(&str, char); 6] =
    [("introduction", 'i'), ("intro", 'i'), ("i", 'i'), ("elimination", 'e'), ("elim", 'e'), ("e", 'e')];

/// Each sign, with the words for it. A and E are left to each book, since `EI` has two meanings.
const WORDS: [(&str, &[&str]); 11] = [
    ("∧", &["and", "conjunction"]),
    ("∨", &["v", "or", "disjunction"]),
    ("→", &["implies", "conditional", "if"]),
    ("↔", &["iff", "biconditional"]),
    ("¬", &["not", "negation"]),
    ("⊥", &["bottom", "falsum", "contradiction"]),
    ("∀", &["all", "forall", "universal"]),
    ("∃", &["some", "exists", "existential"]),
    ("=", &["identity"]),
    ("□", &["box"]),
    ("¬¬", &["notnot"]),
];

/// The same for all spellings of one name: `∧ Intro`, `&I`, `/\i` and `And-intro`.
pub(super) fn key(notation: &Notation, name: &str) -> String {
    let plain = notation.plain(&name.replace('.', "")).to_lowercase();
    let word = plain.trim_end().trim_end_matches(|it: char| it.is_ascii_digit() || it == '}');
    // `R4` is a rule, and `R 4` a rule with its citation.
    let gap = if word.ends_with(' ') { " " } else { "" };
    let number = plain[word.len()..].replace(['}', ' '], "");
    let word = word.replace([' ', '_', '{', '}'], "");
    let Some((sign, half)) = HALVES.iter().find_map(|(spelt, half)| Some((word.strip_suffix(spelt)?, half))) else {
        return format!("{word}{gap}{number}");
    };
    let sign = match sign.chars().next() {
        // The variable of `∀x e`, or of `Ax e`, adds nothing.
        Some(first @ ('∀' | '∃')) if sign.chars().filter(|it| it.is_alphabetic()).count() < 2 => {
            &sign[..first.len_utf8()]
        }
        Some('a' | 'e') if sign.len() == 2 && sign.ends_with(['u', 'v', 'w', 'x', 'y', 'z']) => &sign[..1],
        // A hyphen has been read as ¬.
        Some(first) if first != '¬' => sign.trim_end_matches('¬'),
        _ => sign,
    };
    let sign = WORDS.iter().find(|(_, words)| words.contains(&sign)).map_or(sign, |(sign, _)| sign);
    format!("{sign}{half}{gap}{number}")
}
