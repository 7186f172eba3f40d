//! What a reader answers.

use std::fmt;
use std::ops::Range;

use crate::limits::{FORMULA_DEPTH, FORMULA_SYMBOLS};

/// What was read, with anything about it that may surprise whoever typed it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reading<T> {
    pub value: T,
    pub warnings: Vec<Warning>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Warning {
    pub message: String,
    /// In characters of the text as typed.
    pub span: Range<usize>,
}

/// Why a text cannot be read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ReadError {
    pub message: String,
    /// In characters of the text as typed.
    pub span: Range<usize>,
    pub hints: Vec<String>,
    /// If the text is ambiguous: a whole text to put in its place, for each way to read it.
    pub readings: Vec<String>,
    is_past_limit: bool,
}

/// Errors are boxed on the way up, which keeps the frames of a deep descent small.
pub(crate) type Parsed<T> = Result<T, Box<ReadError>>;

impl ReadError {
    /// Whether the text is refused for its size or depth, so that no other way of reading it can help.
    pub fn is_past_limit(&self) -> bool {
        self.is_past_limit
    }

    pub(crate) fn at(span: Range<usize>, message: impl Into<String>) -> Box<Self> {
        Box::new(Self { message: message.into(), span, hints: Vec::new(), readings: Vec::new(), is_past_limit: false })
    }

    pub(crate) fn hint(mut self: Box<Self>, hint: impl Into<String>) -> Box<Self> {
        self.hints.push(hint.into());
        self
    }

    pub(crate) fn offering(mut self: Box<Self>, readings: [String; 2]) -> Box<Self> {
        self.readings = readings.into();
        self
    }

    pub(crate) fn too_deep(span: Range<usize>) -> Box<Self> {
        let message = format!("This is nested too deeply: the limit is {FORMULA_DEPTH} levels.");
        Box::new(Self { is_past_limit: true, ..*Self::at(span, message) })
    }

    pub(crate) fn too_long(span: Range<usize>) -> Box<Self> {
        let (thousands, units) = (FORMULA_SYMBOLS / 1000, FORMULA_SYMBOLS % 1000);
        let message = format!("This is too long: the limit for a formula is {thousands},{units:03} symbols.");
        Box::new(Self { is_past_limit: true, ..*Self::at(span, message) })
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for ReadError {}

/// The text with each span of characters replaced. The spans do not overlap.
pub(super) fn edited(text: &str, mut edits: Vec<(Range<usize>, &str)>) -> String {
    edits.sort_by_key(|(span, _)| span.start);
    let mut characters = text.chars();
    let (mut result, mut at) = (String::new(), 0);
    for (span, replacement) in edits {
        result.extend(characters.by_ref().take(span.start.saturating_sub(at)));
        characters.by_ref().take(span.len()).for_each(drop);
        result.push_str(replacement);
        at = at.max(span.end);
    }
    result.extend(characters);
    result
}

/// The text with brackets round each span.
pub(super) fn bracketed(text: &str, spans: impl IntoIterator<Item = Range<usize>>) -> String {
    edited(
        text,
        spans.into_iter().flat_map(|span| [(span.start..span.start, "("), (span.end..span.end, ")")]).collect(),
    )
}
