//! Exercise sets, their marking, and the built-in course.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{
    AnswerEdit, AxiomEntry, CellDetail, ExerciseKind, Keypad, Level, Marks, Palette, Points, Sheet, TableView,
};
use super::{Standing, Tally, Text, Validity};
use crate::set::ExerciseDraft;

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

    // Later variants go last, so that the released ones keep their places.
    /// Says whether each exercise may use those before it as lemmas.
    #[doc(hidden)]
    AllowLemmas {
        on: bool,
    },
    /// As `submit`, for any kind of exercise. The draft's rules and axioms are not read, since the form has those.
    #[doc(hidden)]
    SubmitDraft {
        draft: Box<ExerciseDraft>,
    },
    /// One paragraph on each line.
    #[doc(hidden)]
    SetIntroduction {
        text: String,
    },
    /// For every exercise. With no text they have no date.
    #[doc(hidden)]
    SetDue {
        due: String,
    },
    /// Which variant is handed out, counted from 1.
    #[doc(hidden)]
    ChoosePaper {
        paper: usize,
    },
    /// Says whose work it is, and what her device's clock shows.
    #[doc(hidden)]
    Sign {
        name: String,
        time: String,
    },
    /// Opens an exercise that is to be decided, at her proof or at her countermodel.
    #[doc(hidden)]
    Decide {
        exercise: usize,
        valid: bool,
    },
    /// Changes the answer that is open.
    #[doc(hidden)]
    Answer {
        edit: AnswerEdit,
    },
    /// Gives points and a comment to one student, or to all who made her mistake.
    #[doc(hidden)]
    Grade {
        student: String,
        exercise: usize,
        points: Points,
        comment: String,
        all: bool,
    },
    #[doc(hidden)]
    RemoveStudent {
        student: String,
    },
    /// Says which of Canvas's assignments is to be filled in.
    #[doc(hidden)]
    ChooseAssignment {
        heading: String,
    },
    /// Plays a proof in the gradebook.
    #[doc(hidden)]
    PlayWork {
        student: String,
        exercise: usize,
    },
}

/// Something of the built-in course to open.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, TS)]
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
    /// Whether it is a unit of the course, or fresh exercises for one.
    #[doc(hidden)]
    pub in_course: bool,
    /// Whether some exercise may use those before it as lemmas.
    #[doc(hidden)]
    pub lemmas: bool,
    /// It has been handed out, and has no lecturer's view.
    #[doc(hidden)]
    pub for_students: bool,
    #[doc(hidden)]
    pub introduction: Vec<String>,
    /// How many variants it has, and the one that is handed out.
    #[doc(hidden)]
    pub papers: usize,
    #[doc(hidden)]
    pub paper: usize,
    /// The name under which it was handed in.
    #[doc(hidden)]
    pub student: Option<String>,
    /// Changes whenever the gradebook does.
    #[doc(hidden)]
    pub edition: u32,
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
    #[doc(hidden)]
    pub kind: ExerciseKind,
    /// What the student is to do.
    #[doc(hidden)]
    pub task: String,
    #[doc(hidden)]
    pub points: Points,
    /// As a set spells it, and in words.
    #[doc(hidden)]
    pub due: Option<(String, String)>,
    #[doc(hidden)]
    pub variants: usize,
    /// The paragraphs above it and below it.
    #[doc(hidden)]
    pub before: Vec<String>,
    #[doc(hidden)]
    pub after: Vec<String>,
}

/// One cell of the gradebook, opened.
#[doc(hidden)]
#[derive(Clone, Debug, Serialize, TS)]
pub struct OpenCell {
    pub question: Text,
    pub detail: CellDetail,
    /// Her proof, and how many steps it took, abandoned ones included.
    pub sheet: Option<Sheet>,
    pub steps: usize,
    pub table: Option<TableView>,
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
    /// All that the form holds, but for its rules and axioms.
    #[doc(hidden)]
    pub draft: ExerciseDraft,
}

/// The exercise that the editor has open. Its rules and axioms cannot be changed.
#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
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
    #[doc(hidden)]
    pub next_name: Option<String>,
    #[doc(hidden)]
    pub name: String,
    /// It is one of the built-in course.
    #[doc(hidden)]
    pub in_course: bool,
    /// Whether dead ends are pointed out, unless the student has said otherwise.
    #[doc(hidden)]
    pub points_out_dead_ends: bool,
    /// The level that the course suggests for the next exercise, if that is a step up.
    #[doc(hidden)]
    pub suggested_level: Option<Level>,
    /// The ids of the lessons that stand before it, while it is untried.
    #[doc(hidden)]
    pub lessons: Vec<String>,
    /// The paragraphs above it in the set.
    #[doc(hidden)]
    pub paragraphs: Vec<String>,
    #[doc(hidden)]
    pub kind: ExerciseKind,
    /// The least that she must write herself.
    #[doc(hidden)]
    pub least_level: Level,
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
