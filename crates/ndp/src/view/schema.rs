//! A rule's schema, as its card draws it and as it is spoken.

use ndp_document::words::Words;
use ndp_kernel::{Phrase, phrase};

use crate::api::{Schema, SchemaPremise};

/// A subproof that ends with `line`, or with no assumptions just that line.
pub(super) struct Drawn {
    pub assumptions: Vec<Phrase>,
    pub line: Phrase,
}

/// The commas keep an “and” between two items apart from one in a formula.
pub(super) fn listed(mut items: Vec<Phrase>) -> Option<Phrase> {
    let last = items.pop()?;
    Some(match items.into_iter().reduce(|earlier, next| phrase!("{earlier}, {next}", earlier, next)) {
        Some(earlier) => phrase!("{earlier}, and {last}", earlier, last),
        None => last,
    })
}

pub(super) fn sentence(premises: &[Drawn], conclusion: Phrase) -> Phrase {
    let told = |Drawn { assumptions, line }: &Drawn| match (listed(assumptions.clone()), line.clone()) {
        (Some(assumptions), line) => {
            phrase!("a subproof that assumes {assumptions} and ends with {line}", assumptions, line)
        }
        (None, line) => line,
    };
    match listed(premises.iter().map(told).collect()) {
        Some(premises) => phrase!("From {premises}, you get {conclusion}.", premises, conclusion),
        None => phrase!("With no other line, you get {conclusion}.", conclusion),
    }
}

pub(super) fn schema(premises: &[Drawn], conclusion: Phrase, words: &Words) -> Schema {
    let drawn = |Drawn { assumptions, line }: &Drawn| SchemaPremise {
        assumptions: assumptions.iter().map(|each| words.text(each)).collect(),
        line: words.text(line),
    };
    Schema {
        premises: premises.iter().map(drawn).collect(),
        conclusion: words.text(&conclusion),
        spoken: words.text(&sentence(premises, conclusion)).spoken,
    }
}
