//! Exercise sets, which `docs/exercise-sets.md` describes.

mod carnap;
mod draft;
mod exercise;
pub mod key;
mod keyword;
pub mod kind;
mod label;
mod lemmas;
mod line;
mod names;
mod reader;
pub mod spreadsheet;
mod table;
mod terms;
mod writer;

pub use draft::{ExerciseDraft, VariantDraft};
pub use exercise::{Exercise, typeset_list};
pub use kind::Kind;
use ndp_document::{NamedSystem, Problem};
pub use terms::Terms;

use crate::points::Points;

/// The extension of a set that this program writes. Any text file or table can be read as one.
pub(crate) const EXTENSION: &str = "ndx";

/// What the set is called inside a hand-in, and in a folder to hand out.
pub(crate) const FILE_NAME: &str = "exercises.ndx";

const MAX_EXERCISES: usize = 5_000;
const MAX_BYTES: usize = 4 << 20;

const EXAMPLE: &str = "Give a sequent a line: p → q, p ⊢ q.";

/// At least one exercise, each under a name of its own.
#[derive(Clone, Debug, Eq)]
pub struct Set {
    pub(crate) title: String,
    pub(crate) front: Front,
    pub(crate) exercises: Vec<Exercise>,
    /// About the file that it was read from, and so no part of what it is.
    pub(crate) warnings: Vec<String>,
}

/// What a set has besides its title and its exercises.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Front {
    /// The paragraphs under its title.
    pub introduction: Vec<String>,
    /// It has been handed out, and so gives no solution away.
    pub is_for_students: bool,
}

impl PartialEq for Set {
    fn eq(&self, other: &Self) -> bool {
        self.title == other.title && self.front == other.front && self.exercises == other.exercises
    }
}

impl Set {
    /// Reads typed text or a spreadsheet's table. A problem's message names the line, and its span lies in the text
    /// that [`ndp_document::decode_text`] gives.
    #[doc(hidden)]
    pub fn read(bytes: &[u8]) -> Result<Self, Problem> {
        Self::read_for(bytes, None)
    }

    /// As [`Set::read`], with another system than NK for the exercises that are given none.
    pub fn read_for(bytes: &[u8], system: Option<&NamedSystem>) -> Result<Self, Problem> {
        let set = Self::read_perhaps_empty(bytes, system)?;
        if set.exercises.is_empty() { Err(no_exercises()) } else { Ok(set) }
    }

    pub(crate) fn read_perhaps_empty(bytes: &[u8], system: Option<&NamedSystem>) -> Result<Self, Problem> {
        // The web app has a spreadsheet converted first, so that students need not download the library for it.
        if cfg!(not(target_arch = "wasm32")) && spreadsheet::is_spreadsheet(bytes) {
            return reader::read(spreadsheet::as_table(bytes)?.as_bytes(), system).map_err(Problem::without_span);
        }
        reader::read(bytes, system)
    }

    /// Numbers the exercises that have no name. Refuses an empty set, and two exercises of one name.
    #[doc(hidden)]
    pub fn new(title: &str, exercises: Vec<Exercise>) -> Result<Self, Problem> {
        if exercises.is_empty() { Err(no_exercises()) } else { Self::perhaps_empty(title, exercises) }
    }

    /// As a set is while it is being built.
    pub(crate) fn perhaps_empty(title: &str, mut exercises: Vec<Exercise>) -> Result<Self, Problem> {
        if exercises.len() > MAX_EXERCISES {
            return Err(too_many_exercises());
        }
        names::complete(&mut exercises)?;
        lemmas::note_earlier(&mut exercises);
        Ok(Self { title: one_line(title), front: Front::default(), exercises, warnings: Vec::new() })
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
        let of_exercises = self.exercises.iter().flat_map(|exercise| {
            exercise.questions().flat_map(|it| &it.warnings).map(|warning| exercise.about(warning))
        });
        self.warnings.iter().cloned().chain(of_exercises).collect()
    }

    /// The set as a lecturer would type it. Reading that gives the same set.
    #[doc(hidden)]
    pub fn to_text(&self) -> String {
        writer::write(self)
    }

    /// Whether it is a copy that was handed out.
    #[doc(hidden)]
    pub fn is_for_students(&self) -> bool {
        self.front.is_for_students
    }

    /// What all its exercises earn together.
    #[doc(hidden)]
    pub fn points(&self) -> Points {
        self.exercises.iter().map(|exercise| exercise.terms.points).sum()
    }

    /// How many different papers its variants make.
    #[doc(hidden)]
    pub fn papers(&self) -> usize {
        self.exercises.iter().map(Exercise::variant_count).max().unwrap_or(1)
    }

    /// One variant of each exercise. Papers are counted from 1.
    #[doc(hidden)]
    pub fn paper(&self, number: usize) -> Result<Self, Problem> {
        match self.papers() {
            papers if (1..=papers).contains(&number) => {}
            1 => return Err(Problem::new("This set has no variants.").with_hint("Add one with an “or:” line.")),
            papers => return Err(Problem::new(format!("This set's variants are numbered from 1 to {papers}."))),
        }
        Ok(Self { exercises: self.exercises.iter().map(|it| it.variant(number - 1)).collect(), ..self.clone() })
    }

    /// As [`Set::for_students`], with no answers at all.
    #[doc(hidden)]
    pub fn for_a_room(&self) -> Self {
        let mut set = self.for_students(false);
        set.exercises.iter_mut().for_each(|exercise| exercise.answers.clear());
        set
    }

    /// With no solutions. Where the coach is off it has no answers either, unless it has to give a score.
    #[doc(hidden)]
    pub fn for_students(&self, is_scored: bool) -> Self {
        let bare = |exercise: &Exercise| {
            let mut exercise = Exercise { solution: None, ..exercise.variant(0) };
            exercise.answers.retain(|_| exercise.terms.coach || is_scored);
            exercise
        };
        let front = Front { is_for_students: true, ..self.front.clone() };
        Self {
            title: self.title.clone(),
            front,
            exercises: self.exercises.iter().map(bare).collect(),
            warnings: Vec::new(),
        }
    }
}

pub(crate) fn no_exercises() -> Problem {
    Problem::new("This set has no exercises.").with_hint(EXAMPLE)
}

/// One for each line that is not blank.
pub fn paragraphs(text: &str) -> Vec<String> {
    text.lines().map(one_line).filter(|line| !line.is_empty()).collect()
}

fn too_many_exercises() -> Problem {
    Problem::new("This set has more than the limit of 5,000 exercises.")
}

pub(crate) fn one_line(text: &str) -> String {
    let words = text.split(|it: char| it.is_whitespace() || it.is_control()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join(" ")
}
