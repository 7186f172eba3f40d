//! Exercise sets, which `docs/exercise-sets.md` describes.

mod exercise;
mod label;
mod names;
mod reader;
mod table;
mod terms;
mod writer;

pub use exercise::{Exercise, ExerciseDraft};
use ndp_document::{NamedSystem, Problem};

/// The extension of a set that this program writes. Any text file or table can be read as one.
pub(crate) const EXTENSION: &str = "ndx";

/// What the set is called inside a hand-in, and in a folder to hand out.
pub(crate) const FILE_NAME: &str = "exercises.ndx";

const MAX_EXERCISES: usize = 5_000;

const EXAMPLE: &str = "Give a sequent a line: p → q, p ⊢ q.";

/// At least one exercise, each under a name of its own.
#[derive(Clone, Debug, Eq)]
pub struct Set {
    pub(crate) title: String,
    pub(crate) exercises: Vec<Exercise>,
    /// About the file that it was read from, and so no part of what it is.
    pub(crate) warnings: Vec<String>,
}

impl PartialEq for Set {
    fn eq(&self, other: &Self) -> bool {
        self.title == other.title && self.exercises == other.exercises
    }
}

impl Set {
    /// Reads typed text or a spreadsheet's table. A problem's message names the line, and its span lies in the text
    /// that [`ndp_document::decode_text`] gives.
    #[doc(hidden)]
    pub fn read(bytes: &[u8]) -> Result<Self, Problem> {
        reader::read(bytes, None)
    }

    /// As [`Set::read`], with another system than NK for the exercises that are given none.
    pub fn read_for(bytes: &[u8], system: Option<&NamedSystem>) -> Result<Self, Problem> {
        reader::read(bytes, system)
    }

    /// Numbers the exercises that have no name. Refuses an empty set, and two exercises of one name.
    #[doc(hidden)]
    pub fn new(title: &str, mut exercises: Vec<Exercise>) -> Result<Self, Problem> {
        if exercises.is_empty() {
            return Err(Problem::new("This set has no exercises.").with_hint(EXAMPLE));
        }
        if exercises.len() > MAX_EXERCISES {
            return Err(too_many_exercises());
        }
        names::complete(&mut exercises)?;
        Ok(Self { title: one_line(title), exercises, warnings: Vec::new() })
    }

    /// Empty if it has none.
    #[doc(hidden)]
    pub fn title(&self) -> &str {
        &self.title
    }

    pub fn exercises(&self) -> &[Exercise] {
        &self.exercises
    }

    /// What was passed over in reading it, and what may surprise the lecturer in how her axioms were read.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// Its own warnings, and then those of its exercises.
    #[doc(hidden)]
    pub fn all_warnings(&self) -> Vec<String> {
        let of_exercises = self.exercises.iter().flat_map(|it| it.warnings.iter().map(|warning| it.about(warning)));
        self.warnings.iter().cloned().chain(of_exercises).collect()
    }

    /// The set as a lecturer would type it. Reading that gives the same set.
    #[doc(hidden)]
    pub fn to_text(&self) -> String {
        writer::write(self)
    }
}

fn too_many_exercises() -> Problem {
    Problem::new("This set has more than the limit of 5,000 exercises.")
}

fn one_line(text: &str) -> String {
    let words = text.split(|it: char| it.is_whitespace() || it.is_control()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join(" ")
}
