//! Files: telling their kinds apart, and our own format, which `docs/file-format.md` describes.

mod document;
mod json;
mod row;
mod saved;
mod step;
mod system;
mod text;

pub(crate) use document::Kept;
pub use text::decode_text;

use crate::{Document, Origin, Problem};

impl Document {
    /// Reads a file of ours, one of the original planner's, or a written proof. The content says which it is.
    pub fn read(bytes: &[u8]) -> Result<Self, Problem> {
        let text = decode_text(bytes)?;
        match Origin::of_text(&text) {
            Origin::Ours => document::read(&text),
            Origin::Original | Origin::Written => Err(Problem::new("This is not a saved proof.")),
        }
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
        } else if text.trim_start().starts_with("%%") {
            Self::Original
        } else {
            Self::Written
        }
    }
}
