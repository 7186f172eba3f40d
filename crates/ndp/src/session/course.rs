//! The built-in course: its path, its lessons and its fresh exercises.

use std::sync::Arc;

use ndp_class::course::practice::Practice;
use ndp_class::course::{self, Course};
use ndp_class::workbook::Workbook;
use ndp_document::{Mode, Problem, Settings};

use super::Session;
use crate::api::{Lesson, Level, Reply};
use crate::view;

impl Session {
    /// In the chosen textbook.
    pub(crate) fn course(&self) -> Arc<Course> {
        Course::of(self.textbook.as_ref())
    }

    pub(crate) fn home(&mut self, record: &view::Record<'_>) -> Reply {
        let (home, practices) = view::home(record, &self.course(), self.level);
        self.practices = practices;
        Reply::Home { home: Box::new(home) }
    }

    pub(super) fn open_lesson(&mut self, lesson: &Lesson) -> Result<(), Problem> {
        match *lesson {
            Lesson::FirstProof => {
                self.level = Level::App;
                self.open(view::first_proof()?, Mode::Editable);
            }
            Lesson::Demonstration { index } => {
                self.open(course::demonstrations().get(index).ok_or_else(missing)?.document(), Mode::Demonstration)
            }
            Lesson::Set { index } => {
                self.open_set(Workbook::of(&self.course().units.get(index).ok_or_else(missing)?.set))
            }
        }
        self.ready_made = Some(self.revision);
        Ok(())
    }

    /// In the notation of the open proof.
    pub(super) fn rule_lesson(&self, id: &str) -> Result<Reply, Problem> {
        let course =
            self.set.as_ref().and_then(|set| course::unit_of(&set.book)).map_or_else(|| self.course(), |it| it.0);
        let (source, exercise) = course.lesson(id).ok_or_else(missing)?;
        let settings = self.document().map_or_else(Settings::default, |document| document.settings);
        Ok(Reply::RuleLesson { lesson: Box::new(source.typeset(exercise, settings)?) })
    }

    pub(super) fn practice(&self, unit: usize) -> Practice {
        self.practices.get(unit).cloned().unwrap_or_else(|| Practice::after(&self.course(), unit, None, Vec::new()))
    }
}

fn missing() -> Problem {
    Problem::new("The course has no such lesson.")
}
