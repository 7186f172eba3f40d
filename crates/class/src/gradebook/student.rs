//! What is kept of one student's work.

use std::collections::BTreeMap;

use ndp_document::aids::Aids;
use ndp_document::decode::MAX_BYTES;
use ndp_document::report::Status;
use ndp_document::{Document, Problem, packing};
use serde::{Deserialize, Serialize};

use super::platforms::{Platform, Sender};
use crate::answers::merit;
use crate::marking::Work;
use crate::moment::Moment;
use crate::set::Exercise;

/// In characters, of a text that could not be marked.
pub(super) const LONGEST_SHOWN: usize = 5_000;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Student {
    #[serde(flatten)]
    pub(super) sender: Sender,
    /// What is wrong with the files that she sent.
    pub(super) notes: Vec<String>,
    /// The start of a text of hers in which no answer was found, for the lecturer to read.
    pub(super) unmarked: Option<String>,
    /// By the names of the exercises.
    pub(super) cells: BTreeMap<String, Cell>,
}

/// One student's answer to one exercise.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Cell {
    pub status: Status,
    /// The coach's account of it.
    pub message: String,
    pub is_dead_end: bool,
    /// The id of the row that the account is about.
    pub row: Option<u32>,
    /// The same for all who made the same mistake.
    pub mistake: Option<String>,
    pub aids: Aids,
    /// A fingerprint of each step that led nowhere.
    pub detours: Vec<String>,
    /// The fingerprint of what it was judged against.
    pub standard: String,
    #[serde(flatten)]
    pub source: Source,
}

/// An answer as it came.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Source {
    /// Packed.
    pub work: String,
    /// It is a proof in a file of its own, and not a text under the exercise's name.
    pub is_file: bool,
    pub sent: Option<Moment>,
    /// What the platform says, if it says.
    pub is_late: Option<bool>,
}

impl Source {
    pub fn text(&self) -> String {
        let bytes = packing::unpack(&self.work, MAX_BYTES).unwrap_or_default();
        ndp_document::decode_text(&bytes).unwrap_or_default().into_owned()
    }

    pub(crate) fn open(&self, exercise: &Exercise) -> Result<Work, Problem> {
        let text = self.text();
        if self.is_file {
            Document::read_for(text.as_bytes(), Some(exercise.system())).map(Work::Proof)
        } else {
            exercise.read_answer(&text)
        }
    }
}

impl Student {
    pub(super) fn new(sender: Sender) -> Self {
        Self { sender, notes: Vec::new(), unmarked: None, cells: BTreeMap::new() }
    }

    pub(super) fn note(&mut self, note: String) {
        const MOST: usize = 10;
        if self.notes.len() < MOST && !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    /// Of two answers the later counts. Of two that came together, the better does.
    pub(super) fn take(&mut self, exercise: &str, new: Cell) {
        if let Some(old) = self.cells.get(exercise) {
            let are_dated = old.source.sent.is_some() && new.source.sent.is_some();
            let rank = |cell: &Cell| (cell.source.sent.filter(|_| are_dated), merit(cell.status));
            let (is_kept, are_rivals) =
                (rank(old) >= rank(&new), rank(old).0 == rank(&new).0 && old.source.work != new.source.work);
            let is_of_other_time = rank(old).0 != rank(&new).0;
            // A proof and a model are one try at deciding.
            if are_rivals && old.source.is_file == new.source.is_file {
                self.note(format!("There are several answers to {exercise}, and the best is marked."));
            }
            if is_of_other_time {
                self.note_namesake(exercise, &new);
            }
            if is_kept {
                return;
            }
        }
        self.cells.insert(exercise.to_owned(), new);
    }

    /// With no platform to say who is who, a second answer may be that of another student with the same name.
    fn note_namesake(&mut self, exercise: &str, new: &Cell) {
        let differs = self.cells.get(exercise).is_some_and(|old| old.source.work != new.source.work);
        if differs && self.sender.platform == Platform::None {
            self.note("Several hand-ins have this name, and the latest answers are marked.".to_owned());
        }
    }

    /// Adds a later batch. Its answers replace hers, unless they are known to be older.
    pub(super) fn update(&mut self, later: Self) {
        later.notes.into_iter().for_each(|note| self.note(note));
        for (exercise, cell) in later.cells {
            self.note_namesake(&exercise, &cell);
            let sent = self.cells.get(&exercise).and_then(|old| old.source.sent).zip(cell.source.sent);
            if sent.is_none_or(|(old, new)| old <= new) {
                self.cells.insert(exercise, cell);
            }
        }
        self.unmarked = later.unmarked.or(self.unmarked.take());
        self.sender.update(later.sender);
    }
}
