//! Why a text cannot be read as a proof.

use std::ops::Range;

use ndp_kernel::Phrase;

#[derive(Clone, Debug)]
pub struct Unreadable {
    pub message: Phrase,
    /// In characters of the text. It is empty if the message concerns the whole.
    pub span: Range<usize>,
    /// What is wrong with each line, by its number, as far as that can be told.
    pub lines: Vec<(u32, Phrase)>,
}

impl Unreadable {
    pub(crate) fn at(span: Range<usize>, message: Phrase) -> Box<Self> {
        Box::new(Self { message, span, lines: Vec::new() })
    }

    pub(crate) fn whole(message: Phrase) -> Box<Self> {
        Self::at(0..0, message)
    }
}
