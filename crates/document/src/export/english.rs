use super::{ExportOptions, Progress};
use crate::{Document, Problem};

impl Document {
    pub(super) fn english_as(&self, _: &ExportOptions, _: Progress<'_>) -> Result<Vec<u8>, Problem> {
        Err(Problem::new("English cannot be exported yet."))
    }
}
