//! What the writers take, and how they fail.

use std::fmt;
use std::ops::ControlFlow;

use ndp_derivation::Derivation;
use ndp_kernel::{Proof, RowId};

use crate::{Span, Styling};

/// The most frames that a demonstration may have.
pub const MAX_FRAMES: usize = 2_001;

/// The most bytes of an exported demonstration, which is made in memory.
const MAX_BYTES: usize = 128 << 20;

/// A proof as one step left it. In a demonstration the first frame is the bare sequent.
///
/// `Frame::from(proof)` is the proof alone: nothing highlighted, and no caption.
#[derive(Clone, Debug, Default)]
pub struct Frame {
    pub proof: Proof,
    /// The goal that the step worked on.
    pub goal: Option<RowId>,
    pub resource: Option<RowId>,
    /// "∨E", as [`typeset_rule`](crate::typeset_rule) spells it, or a word such as "Cut" or "Back".
    pub rule: Option<String>,
    /// The rows that the step made.
    pub new_rows: Vec<RowId>,
    /// The rows that the kernel rejects. They are marked, so that a wrong proof never passes for a right one.
    pub flawed_rows: Vec<RowId>,
    pub caption: Vec<Span>,
}

impl Frame {
    pub(crate) fn derivation(&self, look: Styling<'_>) -> Option<Derivation> {
        Derivation::of(&self.proof, &self.flawed_rows, look.book.map(AsRef::as_ref))
    }

    /// A default caption starts with its rule, which then need not be named beside it.
    pub(crate) fn caption_names_rule(&self) -> bool {
        self.rule.as_ref().zip(self.caption.first()).is_some_and(|(rule, span)| span.text.starts_with(rule))
    }
}

impl From<Proof> for Frame {
    fn from(proof: Proof) -> Self {
        Self { proof, ..Self::default() }
    }
}

/// Is told how much is done, and of what total. `Break` cancels the export.
pub type Progress<'a> = &'a mut dyn FnMut(usize, usize) -> ControlFlow<()>;

pub(crate) fn report(progress: Progress<'_>, done: usize, total: usize) -> Result<(), ExportError> {
    progress(done, total).continue_value().ok_or(ExportError::Cancelled)
}

pub(crate) fn check_count(frames: &[Frame]) -> Result<(), ExportError> {
    match frames.len() {
        0 => Err(ExportError::NoFrames),
        1..=MAX_FRAMES => Ok(()),
        _ => Err(ExportError::TooManyFrames),
    }
}

pub(crate) fn check_length(bytes: usize) -> Result<(), ExportError> {
    if bytes > MAX_BYTES { Err(ExportError::TooManyBytes) } else { Ok(()) }
}

/// Why nothing was written. `Display` says it in words for the user.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ExportError {
    Cancelled,
    /// Over 100 megapixels.
    TooManyPixels {
        width: u64,
        height: u64,
    },
    /// A side is longer than a GIF can record.
    TooLongForGif {
        width: u64,
        height: u64,
    },
    /// A width or scale that is zero, negative or no number.
    BadSize,
    BadSpeed,
    NoFrames,
    TooManyFrames,
    TooManyBytes,
    TooManyCharacters,
    /// What an encoder said when it gave up.
    Encoding(String),
}

impl ExportError {
    pub(crate) fn encoding(cause: impl fmt::Display) -> Self {
        Self::Encoding(cause.to_string())
    }
}

impl fmt::Display for ExportError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Cancelled => write!(f, "The export was cancelled."),
            Self::TooManyPixels { width, height } => write!(
                f,
                "The picture would be {width} by {height} pixels, over the limit of 100 megapixels. \
                 Choose a smaller width, or PDF."
            ),
            Self::TooLongForGif { width, height } => write!(
                f,
                "The picture would be {width} by {height} pixels, and a GIF's side has a limit of 65,535. \
                 Choose a smaller width, or the 16:9 canvas."
            ),
            Self::BadSize => write!(f, "The width or scale must be a number above 0."),
            Self::BadSpeed => write!(f, "The speed must be a number above 0."),
            Self::NoFrames => write!(f, "There is nothing to show."),
            Self::TooManyFrames => write!(f, "An exported demonstration has a limit of {} steps.", MAX_FRAMES - 1),
            Self::TooManyBytes => write!(f, "An exported demonstration has a limit of 128 MiB."),
            Self::TooManyCharacters => {
                write!(f, "A picture or a PDF has a limit of 5 million characters. Choose text, or LaTeX.")
            }
            Self::Encoding(cause) => write!(f, "The file could not be made: {cause}."),
        }
    }
}

impl std::error::Error for ExportError {}
