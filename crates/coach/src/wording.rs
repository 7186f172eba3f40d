//! What the coach's sentences have in common.

use ndp_kernel::{Phrase, say};

/// Formulas longer than this are referred to, not quoted.
pub(crate) const LONGEST_QUOTE: usize = 40;

/// "a", "a and b", "a, b and c".
pub(crate) fn list(items: Vec<Phrase>) -> Phrase {
    let count = items.len();
    items.into_iter().enumerate().fold(Phrase::default(), |list, (at, item)| match at {
        0 => item,
        _ => list.then(say![if at + 1 == count { " and " } else { ", " }]).then(item),
    })
}
