//! What a student can ask of the room. Her key alone says who she is, so no request can name another student.

use std::net::IpAddr;
use std::sync::PoisonError;
use std::time::{Instant, SystemTime};

use axum::http::StatusCode;
use ndp::Problem;
use ndp::api::{AnswerEdit, AnswerVerdict, ExerciseWork, RoomSet};
use ndp_class::marking::Signed;
use ndp_class::set::Kind;

use crate::api::{Check, Report};
use crate::assessment::Assessment;
use crate::folder::{Record, StudentRecord};
use crate::refusal::Refusal;
use crate::room::Room;
use crate::showing::answer_screen;
use crate::{limits, lock, secrets};

impl Room {
    /// Whose key it is. Each call counts against her allowance of requests.
    pub fn student_with(&self, key: &str) -> Result<usize, Refusal> {
        let mut state = lock(&self.state);
        let number = state.record.students.iter().position(|student| secrets::is_same(&student.key, key));
        let number = number.ok_or_else(|| Refusal::new(StatusCode::UNAUTHORIZED, "You have not joined this room."))?;
        if state.record.students[number].is_removed {
            return Err(Refusal::new(StatusCode::FORBIDDEN, "This tablet is no longer in the room."));
        }
        let student = &mut state.students[number];
        if !student.allowance.has_one() {
            return Err(Refusal::too_fast());
        }
        student.allowance.spend(1.0);
        student.heard = Instant::now();
        Ok(number)
    }

    /// Joining twice with one key, as after a lost reply, is joining once.
    pub fn join(&self, key: &str, name: &str, address: IpAddr) -> Result<(), Refusal> {
        if key.len() != 32 || !key.bytes().all(|byte| byte.is_ascii_hexdigit()) {
            return Err(Refusal::new(StatusCode::BAD_REQUEST, "A student's key is 32 hexadecimal digits."));
        }
        if name.trim().chars().count() > limits::NAME_CHARACTERS {
            return Err(Problem::new(format!("A name can have at most {} characters.", limits::NAME_CHARACTERS)).into());
        }
        let has_joined = |record: &Record| record.students.iter().any(|student| secrets::is_same(&student.key, key));
        if has_joined(&self.record()) {
            return Ok(());
        }
        self.change_record(Some(address), |record| {
            let neighbours = lock(&self.state).students.iter().filter(|it| it.address == Some(address)).count();
            if record.is_closed {
                return Err(Refusal::closed());
            } else if has_joined(record) {
                return Ok(());
            } else if record.students.len() >= limits::STUDENTS {
                return Err(Refusal::new(StatusCode::FORBIDDEN, "The room is full."));
            } else if neighbours >= limits::STUDENTS_AT_AN_ADDRESS {
                return Err(Refusal::new(StatusCode::FORBIDDEN, "Too many students have joined from this address."));
            }
            let (key, name) = (key.to_owned(), distinct_name(name, &record.students));
            let joined = SystemTime::now();
            record.students.push(StudentRecord { key, name, joined, asked_for_help: None, is_removed: false });
            Ok(())
        })
    }

    pub fn enter(&self, student: usize) -> RoomSet {
        let work =
            self.tried_by(student).into_iter().filter_map(|exercise| self.folder.work(student, exercise).ok()?);
        let name = self.record().students[student].name.clone();
        RoomSet { name, set: self.students_set.to_text(), work: work.collect() }
    }

    /// The reply says nothing of the verdict, which an exercise with no coach keeps from her.
    pub fn report(&self, student: usize, Report { at, work }: Report) -> Result<(), Refusal> {
        if let Some(exercise) = at {
            self.blank.exercise(exercise)?;
            let student = &mut lock(&self.state).students[student];
            // The time that she spent with nothing left to do is not time in which she was stuck.
            if student.is_at_finished_exercise() {
                student.moved = SystemTime::now();
            }
            student.at = at;
        }
        work.map_or(Ok(()), |work| self.take_work(student, work))
    }

    fn take_work(&self, student: usize, mut work: ExerciseWork) -> Result<(), Refusal> {
        let (exercise, now) = (work.exercise, SystemTime::now());
        let (earlier, others) = {
            let known = &lock(&self.state).students[student].work;
            let others: usize = known.iter().filter(|(at, _)| **at != exercise).map(|(_, (_, size))| size).sum();
            (known.get(&exercise).map(|(assessment, _)| assessment.clone()), others)
        };
        let mut book = self.blank.clone();
        book.take_work(&work)?;

        // A tab that has fallen behind must not take away what she has done in another.
        let stored = self.folder.work(student, exercise).ok().flatten().filter(|_| earlier.is_some());
        if let Some(stored) = stored.clone().map(|stored| ExerciseWork { answer: None, ..stored })
            && book.take_work(&stored)?
        {
            work.proof = stored.proof;
        }
        if stored.as_ref() == Some(&work) {
            return Ok(());
        } else if others + work.size() > limits::STUDENT_BYTES {
            let message = "Your work is larger than the room's limit of 4 MiB.";
            return Err(Refusal::new(StatusCode::PAYLOAD_TOO_LARGE, message));
        }

        let assessment = Assessment::of(&book, exercise, earlier.as_ref(), now);
        let takes_work = self.takes_work.read().unwrap_or_else(PoisonError::into_inner);
        if !*takes_work {
            return Err(Refusal::closed());
        }
        self.stored(self.folder.write_work(student, &work))?;
        let student = &mut lock(&self.state).students[student];
        student.work.insert(exercise, (assessment, work.size()));
        student.moved = now;
        Ok(())
    }

    /// Asking again keeps her place in the queue.
    pub fn ask_for_help(&self, student: usize, on: bool) -> Result<(), Refusal> {
        self.change_record(None, |record| {
            let asked = &mut record.students.get_mut(student).ok_or_else(no_such_student)?.asked_for_help;
            *asked = on.then(|| asked.unwrap_or_else(SystemTime::now));
            Ok(())
        })
    }

    /// What the app would tell her if it had the answers. With no coach, that is only whether it is well formed.
    pub fn check(&self, Check { exercise, text }: Check) -> Result<AnswerVerdict, Refusal> {
        let is_formula = self.blank.exercise(exercise)?.kind() == Kind::Symbolise;
        let screen =
            is_formula.then(|| answer_screen(&self.blank, exercise, [AnswerEdit::Type { text }, AnswerEdit::Check]));
        let misfit = || Problem::new("That is not a formula for a sentence to be symbolised.");
        Ok(screen.flatten().ok_or_else(misfit)?.verdict)
    }

    /// She leaves, or the tutor removes her. Her work is still handed in.
    pub fn remove(&self, student: usize) -> Result<(), Refusal> {
        self.change_record(None, |record| {
            record.students.get_mut(student).ok_or_else(no_such_student)?.is_removed = true;
            Ok(())
        })
    }
}

pub fn no_such_student() -> Problem {
    Problem::new("There is no such student.")
}

/// The gradebook tells students apart by their names, in either letter case.
fn distinct_name(typed: &str, others: &[StudentRecord]) -> String {
    let name = Signed::new(typed, None).map_or_else(|_| format!("Student {}", others.len() + 1), |signed| signed.name);
    let is_free = |name: &String| others.iter().all(|other| other.name.to_lowercase() != name.to_lowercase());
    let numbered = (2..).map(|number| format!("{name} ({number})"));
    [name.clone()].into_iter().chain(numbered).find(is_free).expect("some number is free")
}
