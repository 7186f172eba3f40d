//! Standard output, as JSON or for people, and standard error. Colours reach only a terminal.

use std::io::{ErrorKind, Write};

use ndp::Problem;
use serde::Serialize;
use serde_json::json;

use crate::Exit;
use crate::failure::Failure;

#[derive(Clone, Copy)]
pub struct Output {
    pub json: bool,
}

impl Output {
    /// A reader that has stopped reading, as `head` does, is no failure.
    pub fn answer(self, data: &impl Serialize, for_people: impl FnOnce() -> String) -> Result<(), Failure> {
        let written = if self.json {
            let text = serde_json::to_string(data).map_err(|error| Problem::new(error.to_string()))? + "\n";
            std::io::stdout().write_all(text.as_bytes())
        } else {
            anstream::stdout().write_all(for_people().as_bytes())
        };
        match written {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => {
                Err(Problem::new(format!("The answer could not be written: {error}.")).into())
            }
            _ => Ok(()),
        }
    }

    pub fn warn(self, text: &str) {
        // There is nowhere left to report a failure.
        _ = anstream::stderr().write_all(text.as_bytes());
    }

    pub fn fail(self, failure: &Failure) -> Exit {
        let mut error = json!(failure.problem);
        if let Some(file) = &failure.file {
            error["file"] = json!(file);
        }
        if !self.json || self.answer(&json!({ "error": error }), String::new).is_err() {
            self.warn(&failure.for_people());
        }
        if failure.problem.is_refusal { Exit::No } else { Exit::Unreadable }
    }
}

/// Users' text on one line, with nothing in it that a terminal would obey.
pub fn harmless(text: &str) -> String {
    text.replace(char::is_control, " ")
}
