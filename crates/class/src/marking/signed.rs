//! Whose a hand-in is.

use ndp_document::Problem;
use serde::{Deserialize, Serialize};

use crate::moment::Moment;
use crate::set::one_line;

/// It is a hidden file, which version 0.1 passes over.
pub const SIGNATURE_FILE: &str = ".student.json";

/// In characters.
const LONGEST_NAME: usize = 100;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Signed {
    pub name: String,
    /// When she handed it in, by the clock of her own device.
    #[serde(default)]
    pub time: Option<Moment>,
}

impl Signed {
    pub fn new(name: &str, time: Option<Moment>) -> Result<Self, Problem> {
        match one_line(name) {
            name if name.is_empty() => {
                Err(Problem::refusal("Type your name, so that your lecturer knows whose work it is."))
            }
            name if name.chars().count() > LONGEST_NAME => {
                Err(Problem::refusal(format!("A name can have at most {LONGEST_NAME} characters.")))
            }
            name => Ok(Self { name, time }),
        }
    }

    pub fn read(bytes: &[u8]) -> Option<Self> {
        let Self { name, time } = serde_json::from_slice(bytes).ok()?;
        Self::new(&name, time).ok()
    }

    pub fn to_file(&self) -> String {
        serde_json::to_string(self).expect("it holds only text") + "\n"
    }
}
