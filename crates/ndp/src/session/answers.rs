//! Giving an answer that is not a proof.

use ndp_class::answers::signature::Signature;
use ndp_class::answers::truth_table::TruthTable;
use ndp_class::answers::{Answer, LONGEST};
use ndp_class::set::Kind;
use ndp_document::Problem;
use ndp_document::aids::Aid;
use ndp_document::report::Status;

use super::Session;
use crate::api::AnswerEdit;
use crate::open_set::{SetScreen, Stage};

impl Session {
    pub(super) fn edit_answer(&mut self, edit: AnswerEdit) -> Result<(), Problem> {
        let set = self.set_mut()?;
        let SetScreen::Answer(index, _) = set.screen else { return Err(Problem::new("No answer is open.")) };
        let (exercise, old) = (set.book.exercise(index)?, set.book.answer(index));
        let (mut answer, mut stage) = (old.map(|(answer, _)| answer.clone()).unwrap_or_default(), Stage::Working);
        let misfit = || Problem::refusal("That is not part of this answer.");
        let before = matches!(edit, AnswerEdit::Model { .. } | AnswerEdit::Cell { .. }).then(|| answer.text.clone());
        match (edit, exercise.kind()) {
            (AnswerEdit::Undo, _) => {
                answer.text = set.earlier_answers.pop().ok_or_else(|| Problem::refusal("There is nothing to undo."))?
            }
            (AnswerEdit::Model { edit }, kind) if kind.takes_model() => {
                let signature = Signature::of(exercise);
                let model = signature.shown(&answer.text);
                answer.text = signature.write(
                    &edit.map_or(Some(model.clone()), |edit| signature.edited(&model, edit)).ok_or_else(misfit)?,
                );
            }
            (AnswerEdit::Cell { row, column }, Kind::Table) => {
                let mut table =
                    TruthTable::read(exercise, &answer.text).unwrap_or_else(|_| TruthTable::blank(exercise));
                let cell = table.cells.get_mut(row).and_then(|cells| cells.get_mut(column)).ok_or_else(misfit)?;
                *cell = cell.map_or(Some(true), |was_true| was_true.then_some(false));
                answer.text = table.write();
            }
            (AnswerEdit::Type { text }, Kind::Symbolise) if text.len() <= LONGEST => {
                answer.text = text.replace(['\n', '\r'], " ")
            }
            (AnswerEdit::Check, _) => {
                stage = Stage::Checked;
                let is_well_formed = || {
                    exercise.kind() != Kind::Symbolise
                        || ndp_class::answers::symbolisation::read(exercise, &answer.text).is_ok()
                };
                if exercise.allows_coach()
                    && old.is_some_and(|(_, verdict)| verdict.status == Status::Wrong)
                    && is_well_formed()
                {
                    answer.aids.insert(Aid::Coach);
                }
            }
            _ => return Err(misfit()),
        }
        set.screen = SetScreen::Answer(index, stage);
        set.earlier_answers.extend(before.filter(|before| *before != answer.text));
        self.keep_answer(index, answer);
        Ok(())
    }

    pub(super) fn note_aid_with_answer(&mut self, aid: Aid) {
        let Some((set, index)) = self.set.as_ref().and_then(|set| Some((set, set.open()?))) else { return };
        let mut answer = set.book.answer(index).map(|(answer, _)| answer.clone()).unwrap_or_default();
        answer.aids.insert(aid);
        let before = self.revision;
        self.keep_answer(index, answer);
        self.notes += self.revision - before;
    }

    fn keep_answer(&mut self, index: usize, answer: Answer) {
        let Some(set) = &mut self.set else { return };
        let old = set.book.answer(index).map(|(old, _)| old.clone()).unwrap_or_default();
        if (&old.text, &old.aids) != (&answer.text, &answer.aids) {
            set.book.keep_answer(index, answer);
            self.revision += 1;
        }
    }
}
