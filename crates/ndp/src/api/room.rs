//! What the page passes between its own backend and the host of a tutorial room.

pub use ndp_class::workbook::ExerciseWork;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

/// What a student is given when she enters a room.
#[derive(Clone, Debug, Serialize, Deserialize, TS)]
pub struct RoomSet {
    /// Her own, which no other student there has.
    pub name: String,
    /// The text of the students' copy.
    pub set: String,
    /// Her own, as far as the host has it.
    pub work: Vec<ExerciseWork>,
}

/// The proof on the tutor's screen.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct ShownProof {
    /// The text of its file.
    pub proof: String,
    /// Null in the editor.
    pub frame: Option<usize>,
    /// In the editor, the ids of the rows that she has selected.
    pub goal: Option<u32>,
    pub resource: Option<u32>,
}
