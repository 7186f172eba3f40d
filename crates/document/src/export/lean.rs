use crate::{Document, Problem};

impl Document {
    pub(super) fn to_lean(&self) -> Result<String, Problem> {
        Err(Problem::new("Lean cannot be exported yet."))
    }
}
