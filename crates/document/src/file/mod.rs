//! Our own file format, which `docs/file-format.md` describes.

mod document;
mod history;
mod json;
mod row;
mod step;
mod system;
mod value_limits;

pub(crate) use document::read;
pub(crate) use json::{damaged_at, is_json};

use crate::{Document, Problem};

impl Document {
    /// The content of its `.ndp` or `.ndu` file.
    pub fn to_file(&self) -> String {
        document::write(self)
    }
}

pub(crate) fn too_many_lines() -> Problem {
    Problem::new("This proof is longer than the limit of 20,000 lines.")
}
