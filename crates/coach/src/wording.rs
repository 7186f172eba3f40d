//! What the coach's sentences have in common.

use ndp_kernel::{Phrase, phrase};

/// Formulas longer than this are referred to, not quoted.
pub(crate) const LONGEST_QUOTE: usize = 40;

/// "a", "a and b", "a, b and c".
pub(crate) fn list(items: Vec<Phrase>) -> Phrase {
    let count = items.len();
    items.into_iter().enumerate().fold(Phrase::default(), |list, (at, item)| match at {
        0 => item,
        _ if at + 1 == count => phrase!("{list} and {item}", list, item),
        _ => phrase!("{list}, {item}", list, item),
    })
}

/// Whole sentences, one after another.
pub(crate) fn paragraph(sentences: impl IntoIterator<Item = Phrase>) -> Phrase {
    sentences.into_iter().reduce(|before, next| phrase!("{before} {next}", before, next)).unwrap_or_default()
}
