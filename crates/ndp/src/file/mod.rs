//! Files: telling their kinds apart, and our own format, which `docs/file-format.md` describes.

mod carried;
mod crowding;
mod document;
mod history;
mod json;
mod row;
mod saved;
mod step;
mod system;
mod text;
mod written;

use ndp_logic::limits::{SYMBOLS_IN_ALL, TOO_MANY_SYMBOLS};
use ndp_planner::{Change, LONGEST_AXIOM_NAME};

pub(crate) use carried::AsFile;
pub(crate) use document::{Kept, too_many_lines};
pub(crate) use json::damaged_at;
pub use text::decode_text;
pub(crate) use text::{MAX_BYTES, cut_short_at, other_kind, too_large};

use crate::{Document, NamedSystem, Origin, Problem, original};

impl Document {
    /// Reads a file of ours, one of the original planner's, or a written proof. The content says which it is.
    pub fn read(bytes: &[u8]) -> Result<Self, Problem> {
        Self::read_for(bytes, None)
    }

    /// As [`Document::read`]. A written proof does not say what its letters stand for, so it is read in the language
    /// of the system that it is meant for.
    pub fn read_for(bytes: &[u8], system: Option<&NamedSystem>) -> Result<Self, Problem> {
        let text = decode_text(bytes)?;
        let document = match Origin::of_text(&text) {
            Origin::Ours => document::read(&text),
            Origin::Original => original::read(&text),
            Origin::Written => written::read(&text, system),
        }?;
        document.check_limits().map(|()| document)
    }

    /// Those that hold of the whole, whatever it was read from.
    fn check_limits(&self) -> Result<(), Problem> {
        let rows = self.history.steps().iter().flat_map(|step| &step.edit).filter_map(Change::row);
        if rows.filter_map(|row| row.axiom_name()).any(|name| name.chars().nth(LONGEST_AXIOM_NAME).is_some()) {
            return Err(Problem::new(format!("An axiom's name is past the limit of {LONGEST_AXIOM_NAME} characters.")));
        }
        if self.history.symbols() > SYMBOLS_IN_ALL { Err(Problem::new(TOO_MANY_SYMBOLS)) } else { Ok(()) }
    }

    /// The content of its `.ndp` or `.ndu` file.
    pub fn to_file(&self) -> String {
        document::write(self)
    }

    pub fn origin(&self) -> Origin {
        self.origin
    }
}

impl Origin {
    fn of_text(text: &str) -> Self {
        if json::is_json(text) {
            Self::Ours
        } else if text.trim_start().starts_with("%%") || text.contains("\n%ProofArray\n") {
            Self::Original
        } else {
            Self::Written
        }
    }
}
