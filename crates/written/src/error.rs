use std::fmt;
use std::ops::Range;

/// Why a text cannot be read as a proof.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WrittenError {
    pub message: String,
    /// The line of the text, counted from 1. It is not the number that the proof gives that line.
    pub line: usize,
    /// In characters of the whole text.
    pub span: Range<usize>,
    pub hints: Vec<String>,
    /// Whether a long text is past a limit, so that trying it in other ways would only be slow.
    pub(crate) is_final: bool,
    pub(crate) is_past_limit: bool,
}

impl WrittenError {
    pub(crate) fn hint(mut self, hint: &str) -> Self {
        self.hints.push(hint.to_owned());
        self
    }
}

impl fmt::Display for WrittenError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Line {} of the text: {}", self.line, self.message)
    }
}

impl std::error::Error for WrittenError {}
