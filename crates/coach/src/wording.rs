//! What the coach's sentences have in common.

use ndp_kernel::{Phrase, phrase};
pub(crate) use ndp_planner::list;

/// Formulas longer than this are referred to, not quoted.
pub(crate) const LONGEST_QUOTE: usize = 40;

/// Whole sentences, one after another.
pub(crate) fn paragraph(sentences: impl IntoIterator<Item = Phrase>) -> Phrase {
    sentences.into_iter().reduce(|before, next| phrase!("{before} {next}", before, next)).unwrap_or_default()
}
