//! Holding a student to the terms of her exercise, and noting the help that she has had.

use ndp_class::set::{Exercise, Kind, Set, Terms};
use ndp_document::Problem;
use ndp_document::aids::Aid;

use super::Session;
use crate::api::{Level, Request};
use crate::editor::MAGIC;
use crate::open_set::SetScreen;

impl Session {
    /// Those of the open exercise, unless it is the lecturer who is solving it.
    fn terms_for_student(&self) -> Option<&Terms> {
        self.exercise().map(Exercise::terms).filter(|_| self.set.as_ref().is_some_and(|set| !set.is_teaching))
    }

    /// The level that she has chosen, or the least that the exercise allows. To choose a sentence is not to write a line.
    pub(super) fn level_in_force(&self) -> Level {
        match self.terms_for_student().map_or(Level::App, |terms| terms.writing) {
            least if least.is_written() && self.level == Level::Words => least,
            least => self.level.max(least),
        }
    }

    pub(super) fn allows_magic(&self) -> bool {
        self.terms_for_student().is_none_or(|terms| terms.magic)
    }

    /// Refuses a change to an exercise's rules or axioms, and puts them back if an undo has passed them.
    pub(super) fn hold_to_exercise(&mut self, request: &Request) -> Result<(), Problem> {
        let Some(system) = self.exercise().map(|exercise| exercise.system().clone()) else { return Ok(()) };
        let allows_magic = self.allows_magic();
        match (request, &mut self.work) {
            (
                Request::SetRules { .. }
                | Request::SetSystem { .. }
                | Request::AddAxiom { .. }
                | Request::RemoveAxiom { .. },
                _,
            ) => {
                let problem = Problem::refusal(format!("This exercise is to be proved in {}.", system.title()));
                Err(problem.with_hint("Its rules and axioms cannot be changed."))
            }
            (Request::Choose { offer }, _) if offer == MAGIC && !allows_magic => {
                Err(Problem::refusal("Magic is off for this exercise."))
            }
            (Request::Choose { .. } | Request::NameRule { .. }, Some(work)) if work.playback.is_none() => {
                work.state.document.take_system(&system)
            }
            _ => Ok(()),
        }
    }

    pub(crate) fn may_be_coached(&self) -> Result<(), Problem> {
        match self.exercise() {
            Some(exercise) if !exercise.allows_coach() => {
                Err(Problem::refusal("The coach may not help with this exercise."))
            }
            _ => Ok(()),
        }
    }

    pub(crate) fn may_have_moves_made(&self) -> Result<(), Problem> {
        match self.terms_for_student() {
            Some(terms) if terms.writing > Level::App => {
                Err(Problem::refusal("In this exercise you write the lines yourself."))
            }
            _ => Ok(()),
        }
    }

    /// Refuses the lecturer's tools in a set that has been handed out.
    pub(super) fn may_teach(&self) -> Result<(), Problem> {
        if self.set()?.book.front.is_for_students {
            let problem = Problem::refusal("This is the students’ copy of the set, which has no lecturer’s view.");
            return Err(problem.with_hint("Open the file from which it was handed out."));
        }
        Ok(())
    }

    /// Only an exercise's answer keeps such a note.
    pub(super) fn note_aid(&mut self, aid: Aid) {
        match (self.set.as_ref().map(|set| &set.screen), &mut self.work) {
            (Some(SetScreen::Exercise(_)), Some(work)) => {
                let count = u64::from(work.state.document.note_aid(aid));
                (self.revision, self.notes) = (self.revision + count, self.notes + count);
            }
            (Some(SetScreen::Answer(..)), _) => self.note_aid_with_answer(aid),
            _ => {}
        }
    }

    /// The open set, as the variant that the lecturer has chosen.
    #[doc(hidden)]
    pub fn set_to_hand_out(&self) -> Result<Set, Problem> {
        let open = self.set()?;
        let set = open.book.set()?;
        set.paper(open.paper.min(set.papers()))
    }

    /// The set that a link has to carry: from the list all of it, and otherwise the open exercise. One with the usual
    /// terms goes as a bare sequent instead, which any version opens.
    pub(super) fn set_for_link(&self, is_demonstration: bool) -> Result<Option<Set>, Problem> {
        let Some(open) = self.set.as_ref().filter(|_| !is_demonstration || self.work.is_none()) else {
            return Ok(None);
        };
        let is_usual = |exercise: &Exercise| {
            let terms = exercise.terms();
            exercise.kind() == Kind::Prove
                && exercise.note().is_empty()
                && terms.coach
                && terms.magic
                && terms.writing == Level::App
                && terms.due.is_none()
        };

        let set = match (&open.screen, open.open()) {
            (SetScreen::List, _) => self.set_to_hand_out()?,
            (_, Some(index)) if !is_usual(open.book.exercise(index)?) => {
                Set::new(&open.book.title, vec![open.book.exercise(index)?.clone()])?
            }
            _ => return Ok(None),
        };
        Ok(Some(set.for_students(false)))
    }
}
