//! The session as the workspace sees it: one piece of work at a time.

use ndp_document::{Mode, Problem};
use serde::{Deserialize, Serialize};

use super::Session;
use crate::OpenWork;
use crate::api::SetRequest;
use crate::open_set::SetScreen;
use crate::open_work::Content;

/// Where the user is in an exercise set.
#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub(crate) struct Position {
    exercise: Option<usize>,
    is_teaching: bool,
}

impl Session {
    /// Puts other work in place of what is open.
    pub fn take_on(&mut self, work: OpenWork) {
        match work.0 {
            Content::Proof(document, mode) => self.open(*document, mode),
            Content::Set(book) => self.open_set(book),
        }
    }

    /// All that a save or a draft holds. A set with no exercises has nothing to keep.
    pub fn copy_of_work(&self) -> Option<OpenWork> {
        self.work_as(if self.set.is_some() { Mode::Editable } else { self.mode()? }).ok()
    }

    /// What saving in this mode writes. Of a set, only the proof on the screen becomes a demonstration.
    pub fn work_as(&self, mode: Mode) -> Result<OpenWork, Problem> {
        if self.set.is_some() && mode == Mode::Editable {
            let book = self.workbook()?;
            return book.set().map(|_| OpenWork(Content::Set(book)));
        }
        let document = self.document().ok_or_else(|| Problem::new("There is no proof open to save."))?;
        Ok(OpenWork::proof(document.clone(), mode))
    }

    /// Differs from one piece of work to the next, so a shell can tell that a request has begun another. None while
    /// nothing is open.
    pub fn work_number(&self) -> Option<u64> {
        (self.work.is_some() || self.set.is_some()).then_some(self.begun)
    }

    pub(crate) fn position(&self) -> Position {
        self.set.as_ref().map_or_else(Position::default, |set| Position {
            exercise: if let SetScreen::Exercise(index) = set.screen { Some(index) } else { None },
            is_teaching: set.is_teaching,
        })
    }

    /// Goes as far as the open work allows.
    pub(crate) fn go_to(&mut self, Position { exercise, is_teaching }: Position) {
        let _ = self.in_set(SetRequest::Teach { on: is_teaching });
        let _ = exercise.map(|exercise| self.in_set(SetRequest::Open { exercise }));
    }

    /// False for a lesson that has not been changed, and for a set with no exercises.
    pub fn is_worth_keeping(&self) -> bool {
        self.ready_made != Some(self.revision) && self.set.as_ref().is_none_or(|set| !set.book.exercises().is_empty())
    }
}
