//! The session as the workspace sees it: one piece of work at a time.

use ndp_document::{Mode, Problem};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Session, Work};
use crate::OpenWork;
use crate::api::{Lesson, Level, SetRequest};
use crate::open_set::{SetScreen, Stage};
use crate::open_work::Content;
use crate::playback::Playback;

/// Where the user is in the open work.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct Position {
    pub is_teaching: bool,
    /// The exercise that is open, in the editor or in the form.
    pub exercise: Option<usize>,
    pub is_in_form: bool,
    /// For an exercise that is to be decided: whether she is at her proof, or at her countermodel.
    pub is_proving: Option<bool>,
    /// The frame that the player shows.
    pub frame: Option<usize>,
}

impl Session {
    /// Puts other work in place of what is open.
    pub fn take_on(&mut self, work: OpenWork) {
        match work.0 {
            Content::Proof(document, mode) => self.open(*document, mode),
            Content::Set(book) => self.open_set(book),
        }
    }

    /// All that a save or a draft holds. A set that has never had an exercise has nothing to keep.
    pub fn copy_of_work(&self) -> Option<OpenWork> {
        match &self.set {
            Some(set) => {
                self.workbook().ok().filter(|_| set.has_had_exercises).map(|book| OpenWork(Content::Set(book)))
            }
            None => self.work_as(self.mode()?).ok(),
        }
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

    pub(crate) fn level(&self) -> Level {
        self.level
    }

    pub(crate) fn lesson(&self) -> Option<&Lesson> {
        self.lesson.as_ref()
    }

    pub(crate) fn position(&self) -> Position {
        let frame = self.work.as_ref().and_then(|work| work.playback.as_ref()).map(|playback| playback.frame);
        let Some(set) = &self.set else { return Position { frame, ..Position::default() } };
        let in_list = Position { is_teaching: set.is_teaching, ..Position::default() };
        match set.screen {
            SetScreen::Exercise(index) => Position { exercise: Some(index), frame, is_proving: Some(true), ..in_list },
            SetScreen::Answer(index, stage) => {
                Position { exercise: Some(index), is_proving: (stage != Stage::Choosing).then_some(false), ..in_list }
            }
            SetScreen::Form(exercise, _) => Position { exercise, is_in_form: true, ..in_list },
            // A student's proof is not part of the lecturer's work, so the way back is to her gradebook.
            SetScreen::List | SetScreen::Marked => in_list,
        }
    }

    /// Goes as far as the open work allows.
    pub(crate) fn go_to(&mut self, Position { is_teaching, exercise, is_in_form, is_proving, frame }: Position) {
        let _ = self.in_set(SetRequest::Teach { on: is_teaching });
        if is_in_form {
            let _ = self.in_set(SetRequest::Compose { exercise });
        } else if let Some(exercise) = exercise {
            let _ = self.open_exercise(exercise, is_proving);
        }
        if let (Some(frame), Some(Work { state, playback, .. })) = (frame, &mut self.work) {
            playback.get_or_insert_with(|| Playback::new(&state.document, self.width)).seek(&state.document, frame);
        }
    }

    /// False for a lesson that has not been changed, and for a set that has never had an exercise.
    pub fn is_worth_keeping(&self) -> bool {
        self.ready_made != Some(self.revision) && self.set.as_ref().is_none_or(|set| set.has_had_exercises)
    }
}
