//! Exercise sets, their marking, and the built-in course.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{AxiomEntry, Keypad, Marks, Palette, Standing, Tally, Text, Validity};

/// Exercises go by their places in the set, from 0.
#[derive(Clone, Debug, Deserialize, TS)]
#[serde(tag = "type", rename_all = "camelCase")]
#[non_exhaustive]
pub enum SetRequest {
    /// Back to the list, from an exercise, the form or a student's proof.
    Overview,
    Open {
        exercise: usize,
    },
    /// Opens the same set with no proofs, as another piece of work.
    StartAfresh,
    /// Shows the lecturer's tools, or hides them.
    Teach {
        on: bool,
    },
    SetTitle {
        title: String,
    },
    /// Opens the form, for an exercise or for a new one. The editor's requests for rules and axioms then change it.
    Compose {
        exercise: Option<usize>,
    },
    /// Puts what the form holds in the set. An empty name gives it a number.
    Submit {
        name: String,
        sequent: String,
        note: String,
        coach: bool,
    },
    Remove {
        exercise: usize,
    },
    Move {
        exercise: usize,
        to: usize,
    },
    /// Plays the proof in a row of the marks.
    Play {
        row: usize,
    },
}

/// Something of the built-in course to open.
#[derive(Clone, Debug, Deserialize, TS)]
#[serde(tag = "type", rename_all = "camelCase")]
#[non_exhaustive]
pub enum Lesson {
    FirstProof,
    Demonstration { index: usize },
    Set { index: usize },
}

#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Course {
    pub demonstrations: Vec<DemonstrationEntry>,
    pub sets: Vec<SetEntry>,
}

#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct DemonstrationEntry {
    pub topic: String,
    pub title: String,
    /// Those that it teaches: "∨I, ∨E".
    pub rules: String,
    pub sequent: Text,
}

#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct SetEntry {
    pub title: String,
    /// What it practises.
    pub summary: String,
    pub tally: Tally,
}

#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SetView {
    pub title: String,
    pub tally: Tally,
    pub exercises: Vec<ExerciseEntry>,
    /// The exercise that was open last.
    pub latest: Option<usize>,
    /// Files of its zip that could not be read, and why.
    pub unread: Vec<String>,
    /// What may surprise the lecturer in how the file was read.
    pub warnings: Vec<String>,
    pub teaching: bool,
    pub form: Option<ExerciseForm>,
    pub marks: Option<Marks>,
}

#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct ExerciseEntry {
    pub name: String,
    pub sequent: Text,
    /// "NK without ∨E · no coach".
    pub terms: String,
    pub axioms: Vec<AxiomEntry>,
    pub note: String,
    /// That of the section that starts with it, or nothing.
    pub heading: String,
    /// What may surprise the lecturer in how the sequent was read.
    pub warnings: Vec<String>,
    pub standing: Standing,
    /// Only for the lecturer, and only once it has been looked into.
    pub validity: Option<Validity>,
    /// The file that the set names as its solution, while the exercise has no finished proof.
    pub solution: Option<String>,
}

#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct ExerciseForm {
    /// None for a new one.
    pub exercise: Option<usize>,
    /// Empty if it goes by its number.
    pub name: String,
    pub sequent: String,
    pub note: String,
    pub coach: bool,
    pub palette: Palette,
    pub keypad: Keypad,
}

/// The exercise that the editor has open. Its rules and axioms cannot be changed.
#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct OpenExercise {
    /// The same whenever this exercise is open, whatever the settings.
    #[doc(hidden)]
    pub key: String,
    pub index: usize,
    pub total: usize,
    pub terms: String,
    pub note: String,
    pub coach: bool,
    /// The next one that is not proved yet.
    pub next: Option<usize>,
    /// Why the proof as it stands would not count, though every line follows.
    pub objection: Option<String>,
}

/// What the guided first proof says now.
#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Guide {
    /// What the screen shows.
    pub lesson: Text,
    /// What to do about it.
    pub action: Text,
    /// The row or the offer to tap.
    pub row: Option<u32>,
    pub offer: Option<String>,
    /// A step has led off the path, and is best undone.
    pub is_lost: bool,
}
