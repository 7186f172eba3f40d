//! Reading a proof from any kind of file.

use ndp_logic::limits::{SYMBOLS_IN_ALL, TOO_MANY_SYMBOLS};
use ndp_planner::{Change, LONGEST_AXIOM_NAME};

use crate::{Document, NamedSystem, Origin, Problem, decode_text, file, look_alikes, original, written};

impl Document {
    /// Reads a file of ours, one of the original planner's, or a written proof. The content says which it is.
    pub fn read(bytes: &[u8]) -> Result<Self, Problem> {
        Self::read_for(bytes, None)
    }

    /// As [`Document::read`]. A written proof does not say what its letters stand for, so it is read in the language
    /// of the system that it is meant for.
    pub fn read_for(bytes: &[u8], system: Option<&NamedSystem>) -> Result<Self, Problem> {
        let text = decode_text(bytes)?;
        // A dependency column may start with a brace, as JSON does, and LaTeX with %%, as the original's files do.
        let is_saved = || text.contains("\"format\"") || text.contains("%ProofArray");
        let mut document = match Origin::of_text(&text) {
            _ if system.is_some_and(|system| system.book().is_some()) && !is_saved() => written::read(&text, system),
            Origin::Ours => file::read(&text),
            Origin::Original => original::read(&text),
            Origin::Written => written::read(&text, system),
        }?;
        document.check_limits()?;
        if document.textbook().is_none() {
            document.warnings.extend(look_alikes::replaced_letters(document.history.proof()));
        }
        Ok(document)
    }

    /// Those that hold of the whole, whatever it was read from.
    fn check_limits(&self) -> Result<(), Problem> {
        let rows = self.history.steps().iter().flat_map(|step| &step.edit).filter_map(Change::row);
        if rows.filter_map(|row| row.axiom_name()).any(|name| name.chars().nth(LONGEST_AXIOM_NAME).is_some()) {
            return Err(Problem::new(format!("An axiom's name is past the limit of {LONGEST_AXIOM_NAME} characters.")));
        }
        if self.history.symbols() > SYMBOLS_IN_ALL { Err(Problem::new(TOO_MANY_SYMBOLS)) } else { Ok(()) }
    }

    pub fn origin(&self) -> Origin {
        self.origin
    }
}

impl Origin {
    fn of_text(text: &str) -> Self {
        if file::is_json(text) {
            Self::Ours
        } else if text.trim_start().starts_with("%%") || text.contains("\n%ProofArray\n") {
            Self::Original
        } else {
            Self::Written
        }
    }
}
