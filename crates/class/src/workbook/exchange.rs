//! A workbook's exercises one at a time, as a tablet and the host of a room pass them to each other.

use ndp_document::report::Status;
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
    pub fn work_on(&self, index: usize) -> ExerciseWork {
        let proof = self.proof(index).map(Document::to_file);
        let answer = self.answer(index).map(|(answer, _)| answer.to_file(&self.exercises[index]));
        ExerciseWork { exercise: index, proof, answer }
    }

    /// Takes what it lacks of this work, and judges it. Says whether it has taken the proof.
    pub fn take_work(&mut self, work: &ExerciseWork) -> Result<bool, Problem> {
        let (index, exercise) = (work.exercise, self.exercise(work.exercise)?.clone());
        let misfit = || Problem::refusal(exercise.about("That is not an answer to it."));
        if let Some(file) = work.answer.as_ref().filter(|_| self.answer(index).is_none()) {
            let (_name, block) = file.split_once('\n').filter(|_| exercise.kind() != Kind::Prove).ok_or_else(misfit)?;
            self.keep_answer(index, Answer::read(block));
        }
        let Some(file) = &work.proof else { return Ok(false) };
        // Only the app's own format, since a written proof is tried in every textbook's system.
        let proof = Document::read(file.starts_with('{').then_some(file).ok_or_else(misfit)?.as_bytes())?;
        if !exercise.kind().takes_proof() || !answers(&proof, &exercise) {
            return Err(misfit());
        }
        Ok(self.take_proof(index, exercise.claim(proof)))
    }

    /// A history only grows, so one that has all the steps of another, and more, is the later. If each has steps of its
    /// own, as after work in two tabs, the one that is here gives way only to a finished proof.
    fn take_proof(&mut self, index: usize, proof: Document) -> bool {
        let own = self.proof(index).map_or(&[][..], |own| own.history.steps());
        let steps = proof.history.steps();
        if own.iter().zip(steps).all(|(one, other)| one.parent == other.parent && one.edit == other.edit) {
            let is_later = steps.len() > own.len();
            if is_later {
                self.keep(index, proof);
            }
            return is_later;
        }
        let is_better = !self.is_proved(index) && self.exercises[index].judge("", &proof).status == Status::Complete;
        if is_better {
            self.replace(index, proof);
        }
        is_better
    }
}
