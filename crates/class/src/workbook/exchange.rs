//! A workbook's exercises one at a time, as a tablet and the host of a room pass them to each other.

use ndp_document::{Document, Problem};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Workbook, answers};
use crate::answers::Answer;
use crate::set::Kind;

/// All her work on one exercise, as the texts of its files.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct ExerciseWork {
    pub exercise: usize,
    pub proof: Option<String>,
    pub answer: Option<String>,
}

impl ExerciseWork {
    /// In bytes.
    pub fn size(&self) -> usize {
        self.proof.iter().chain(&self.answer).map(String::len).sum()
    }
}

impl Workbook {
    /// `None` for an exercise that she has not tried.
    pub fn work_on(&self, index: usize) -> Option<ExerciseWork> {
        let exercise = self.exercises.get(index)?;
        let proof = self.proof(index).map(Document::to_file);
        let answer = self.answer(index).map(|(answer, _)| answer.to_file(exercise));
        (proof.is_some() || answer.is_some()).then_some(ExerciseWork { exercise: index, proof, answer })
    }

    /// Takes what it lacks of this work, and judges it. A proof's history only grows, so the longer one is the later.
    pub fn take_work(&mut self, work: &ExerciseWork) -> Result<(), Problem> {
        let (index, exercise) = (work.exercise, self.exercise(work.exercise)?.clone());
        let misfit = || Problem::refusal(exercise.about("That is not an answer to it."));
        if let Some(file) = &work.proof {
            // Only the app's own format, since a written proof is tried in every textbook's system.
            let proof = Document::read(file.starts_with('{').then_some(file).ok_or_else(misfit)?.as_bytes())?;
            if !exercise.kind().takes_proof() || !answers(&proof, &exercise) {
                return Err(misfit());
            }
            if self.proof(index).is_none_or(|own| own.history.steps().len() < proof.history.steps().len()) {
                self.keep(index, exercise.claim(proof));
            }
        }
        if let Some(file) = work.answer.as_ref().filter(|_| self.answer(index).is_none()) {
            let (_name, block) = file.split_once('\n').filter(|_| exercise.kind() != Kind::Prove).ok_or_else(misfit)?;
            self.keep_answer(index, Answer::read(block));
        }
        Ok(())
    }
}
