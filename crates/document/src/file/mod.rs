//! Our own file format, which `docs/file-format.md` describes.

mod declared;
mod document;
mod history;
mod json;
mod row;
mod step;
mod system;
mod value_limits;

pub(crate) use json::is_json;

use crate::{Document, Problem};

impl Document {
    /// The content of its `.ndp` or `.ndu` file.
    pub fn to_file(&self) -> String {
        document::write(self)
    }
}

pub(crate) fn read(text: &str) -> Result<Document, Problem> {
    match json::version(text, json::PROOF)? {
        json::VERSION => document::read(text),
        json::BOOK_VERSION => document::read_declared(text),
        later => Err(json::too_late(later)),
    }
}
