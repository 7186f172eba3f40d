use std::fmt;
use std::ops::Range;

use ndp_kernel::{Phrase, Proof};
use ndp_logic::{ReadError, Style};
use ndp_render::Numbering;
use serde::Serialize;
use ts_rs::TS;

/// Why something could not be done. Nothing has changed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, TS)]
#[non_exhaustive]
pub struct Problem {
    pub message: String,
    /// The place in the text that was given, as `[from, to]` in characters.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[ts(optional)]
    pub span: Option<(usize, usize)>,
    /// What to try.
    pub hints: Vec<String>,
    /// Whether the input was understood, and the answer is no.
    #[serde(skip)]
    pub is_refusal: bool,
    /// For a written proof that cannot be read: what is wrong with its other lines, each with its number if it has one.
    #[doc(hidden)]
    #[serde(skip)]
    pub line_errors: Vec<(Option<u32>, String)>,
}

impl Problem {
    /// Input that could not be read, or a wrong call.
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), span: None, hints: Vec::new(), is_refusal: false, line_errors: Vec::new() }
    }

    /// A move or a change that was understood, and is not allowed.
    #[doc(hidden)]
    pub fn refusal(message: impl Into<String>) -> Self {
        Self { is_refusal: true, ..Self::new(message) }
    }

    pub fn with_hint(mut self, hint: impl Into<String>) -> Self {
        self.hints.push(hint.into());
        self
    }

    #[doc(hidden)]
    pub fn at(self, span: Range<usize>) -> Self {
        Self { span: Some((span.start, span.end)), ..self }
    }

    #[doc(hidden)]
    pub fn without_span(self) -> Self {
        Self { span: None, ..self }
    }

    /// For a place that shows only a message and its hints.
    #[doc(hidden)]
    pub fn with_line_errors_as_hints(mut self) -> Self {
        const MOST: usize = 8;
        let errors = std::mem::take(&mut self.line_errors).into_iter().take(MOST);
        self.hints.extend(errors.map(|(line, message)| match line {
            Some(line) => format!("Line {line}: {message}"),
            None => message,
        }));
        self
    }

    /// Moves its span from `part` to the `whole` text of which that is a slice.
    #[doc(hidden)]
    pub fn placed_in(self, whole: &str, part: &str) -> Self {
        let before = whole[..part.as_ptr() as usize - whole.as_ptr() as usize].chars().count();
        Self { span: self.span.map(|(from, to)| (before + from, before + to)), ..self }
    }
}

/// A message that names no row, in plain notation.
pub fn said(phrase: &Phrase) -> String {
    Numbering::of(&Proof::default(), false).plain(phrase, Style::default())
}

impl From<ReadError> for Problem {
    fn from(error: ReadError) -> Self {
        let readings = error.readings.iter().map(|reading| format!("It could be written {reading}"));
        Self { hints: error.hints.into_iter().chain(readings).collect(), ..Self::new(error.message).at(error.span) }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)?;
        self.hints.iter().try_for_each(|hint| write!(f, " {hint}"))
    }
}

impl std::error::Error for Problem {}
