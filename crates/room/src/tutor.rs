//! What the tutor can ask of the room.

use std::sync::Arc;
use std::time::SystemTime;

use ndp::api::{AnswerWork, ShownProof, Standing};
use ndp::{Document, Problem};
use ndp_document::packing;

use crate::api::{SentTo, TutorReply, TutorRequest, Watch, Watched};
use crate::board::board;
use crate::lock;
use crate::refusal::Refusal;
use crate::room::Room;
use crate::showing::{Showing, answer_screen, frame_of};
use crate::students::no_such_student;

impl Room {
    pub fn tutor(&self, request: TutorRequest) -> Result<TutorReply, Refusal> {
        match request {
            TutorRequest::Addresses => {
                return Ok(TutorReply::Addresses { addresses: Box::new(self.addresses.clone()) });
            }
            TutorRequest::Board { watch } => {
                let board = Box::new(board(&lock(&self.state), self.blank.exercises(), SystemTime::now()));
                return Ok(TutorReply::Board { board, watched: watch.and_then(|watch| self.watched(&watch)) });
            }
            TutorRequest::Copy { student, exercise, step } => return Ok(self.copy(student, exercise, step)?),
            TutorRequest::Close => return self.close().map(|gradebook| TutorReply::Closed { gradebook }),
            TutorRequest::Visited { student } => self.ask_for_help(student, false)?,
            TutorRequest::Remove { student } => self.remove(student)?,
            TutorRequest::SendTo { exercise } => self.change_record(None, |record| {
                self.blank.exercise(exercise)?;
                let number = record.sent_to.map_or(1, |last| last.number + 1);
                (record.sent_to, record.is_followed) = (Some(SentTo { number, exercise }), false);
                Ok(())
            })?,
            TutorRequest::Follow { on } => self.follow(on)?,
            TutorRequest::Show { shown, by } => self.show(shown.as_ref(), by)?,
        }
        self.announce();
        Ok(TutorReply::Done)
    }

    fn follow(&self, on: bool) -> Result<(), Refusal> {
        self.change_record(None, |record| {
            record.is_followed = on;
            Ok(())
        })
    }

    fn show(&self, shown: Option<&ShownProof>, by: u32) -> Result<(), Refusal> {
        let showing = shown.map(|shown| Showing::read(shown, by)).transpose()?;
        lock(&self.state).showing = showing.map(Arc::new);
        // The demonstration goes on even if the disk is full, which the board will say.
        _ = self.stored(self.folder.write_shown(shown));
        if shown.is_none() { self.follow(false) } else { Ok(()) }
    }

    fn watched(&self, &Watch { student, exercise, width }: &Watch) -> Option<Box<Watched>> {
        let (exercise, assessment) = {
            let state = lock(&self.state);
            let student = state.students.get(student)?;
            let exercise = exercise.or(student.at).filter(|&exercise| exercise < self.blank.exercises().len())?;
            (exercise, student.work.get(&exercise).map(|(assessment, _)| assessment.clone()))
        };
        let (book, asked) = (self.workbook(&self.blank, student, &[exercise]).ok()?, &self.blank.exercises()[exercise]);
        let (proof, answer) =
            (book.proof(exercise), book.answer(exercise).filter(|(it, _)| !it.text.trim().is_empty()));
        let dead_end = assessment.as_ref().and_then(|assessment| assessment.dead_end.as_ref());
        let account = match (proof, answer, dead_end) {
            _ if book.is_proved(exercise) => "Proved.".to_owned(),
            (_, Some((_, verdict)), _) => asked.words().plain(&verdict.why),
            (_, _, Some(dead_end)) => dead_end.account.clone(),
            (Some(proof), ..) if book.standing(exercise) == Standing::Flawed => {
                asked.judge("", proof).errors.first().map(|error| error.message.clone()).unwrap_or_default()
            }
            (Some(_), ..) => "No line is wrong, and the coach has found no dead end.".to_owned(),
            (None, ..) => "No move has been made yet.".to_owned(),
        };
        let table = answer.and_then(|_| match answer_screen(&book, exercise, [])?.work {
            AnswerWork::Table(table) => Some(table),
            _ => None,
        });
        let last_turn = assessment.as_ref().and_then(|it| it.wrong_turns.last()).map(|turn| turn.step);
        Some(Box::new(Watched {
            student,
            exercise,
            proof: proof.and_then(|proof| Showing::new(proof.clone(), None).picture(width)),
            answer: answer.filter(|_| table.is_none()).map(|(answer, _)| answer.text.clone()),
            table,
            account,
            dead_end: dead_end.map(|dead_end| dead_end.row),
            wrong_step: dead_end.and_then(|dead_end| dead_end.step).or(last_turn),
        }))
    }

    fn copy(&self, student: usize, exercise: usize, step: Option<usize>) -> Result<TutorReply, Problem> {
        self.record().students.get(student).ok_or_else(no_such_student)?;
        let title = self.blank.exercise(exercise)?.title();
        let book = self.workbook(&self.blank, student, &[exercise])?;
        let hers = book.proof(exercise).ok_or_else(|| Problem::refusal("She has not begun that proof."))?;
        let mut copy = Document { title, plays_abandoned: true, unknown: Default::default(), ..hers.clone() };
        // A caption is her own words, and may say who she is.
        (0..hers.history.steps().len()).for_each(|step| copy.history.set_caption(step, None));
        let step = step.filter(|&step| step < hers.history.steps().len());
        step.inspect(|&step| copy.set_caption(step, "After this step the proof cannot be finished. Why not?"));
        let frame = frame_of(&copy, step.unwrap_or(copy.history.current()));
        Ok(TutorReply::Copy { fragment: format!("#demonstration={}", packing::pack(copy.to_file().as_bytes())), frame })
    }
}
