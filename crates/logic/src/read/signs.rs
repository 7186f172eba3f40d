//! The spellings of signs, lent to readers that have a grammar of their own.

use super::spellings::{COMMANDS, Kind, SIGNS, SPACING, WORDS};
use crate::{Connective, Modality, Quantifier};

/// The sign with which a plain text starts, as one character, and how many bytes spell it. LaTeX's spacing is a space.
pub fn leading_sign(text: &str) -> Option<(char, usize)> {
    if let Some(rest) = text.strip_prefix('\\') {
        let command = rest.split(|it: char| !it.is_ascii_alphabetic()).next().unwrap_or_default();
        if SPACING.contains(&command) || rest.starts_with([',', ';', ':', '!', ' ', '\\', '(', ')']) {
            return Some((' ', 1 + command.len().max(1)));
        } else if let Some((kind, _)) = COMMANDS.iter().find(|(_, names)| names.contains(&command)) {
            return Some((symbol(kind)?, 1 + command.len()));
        }
    }
    let spellings = SIGNS.iter().flat_map(|(kind, spellings)| spellings.iter().map(move |spelling| (kind, spelling)));
    let (kind, spelling) = spellings.filter(|(_, it)| text.starts_with(**it)).max_by_key(|(_, it)| it.len())?;
    Some((symbol(kind)?, spelling.len()))
}

fn symbol(kind: &Kind) -> Option<char> {
    Some(match kind {
        Kind::Falsum => '⊥',
        Kind::Not => '¬',
        Kind::Connective(Connective::And) | Kind::Times => '∧',
        Kind::Connective(Connective::Or) => '∨',
        Kind::Connective(Connective::Implies) | Kind::Greater => '→',
        Kind::Connective(Connective::Iff) => '↔',
        Kind::Quantifier(Quantifier::All) | Kind::At => '∀',
        Kind::Quantifier(Quantifier::Some) => '∃',
        Kind::Modality(Modality::Necessary) => '□',
        Kind::Modality(Modality::Possible) => '◇',
        Kind::Equal => '=',
        Kind::NotEqual => '≠',
        Kind::Turnstile => '⊢',
        Kind::Comma => ',',
        Kind::Open(bracket) => *bracket,
        Kind::Close('(') => ')',
        Kind::Close('[') => ']',
        Kind::Close(_) => '}',
        Kind::LeadIn | Kind::Empty => ' ',
        _ => return None,
    })
}

/// Whether a theory may not take this spelling for a sign of its own, since formulas would then be misread.
pub fn is_reserved(spelling: &str) -> bool {
    let plain = crate::plain_text(spelling);
    let is_word =
        |(kind, words): &(Kind, &[&str])| super::mathematics::uses(kind) && words.contains(&&*plain.to_lowercase());
    let is_command = |(kind, names): &(Kind, &[&str])| {
        super::mathematics::uses(kind) && plain.strip_prefix('\\').is_some_and(|name| names.contains(&name))
    };
    plain.contains(|it| "¬∧∨→↔∀∃⊥⊢≠(),;:'\"".contains(it))
        || ["=", "~", "&", "->", "<->", "=>", "<=>", "|-", "!=", "/\\", "\\/", "[", "]", "{", "}", "."]
            .contains(&&*plain)
        || WORDS.iter().any(is_word)
        || COMMANDS.iter().any(is_command)
}
