//! What the board needs to know of one student's work on one exercise. It is always worked out, and never stored.

use std::time::SystemTime;

use ndp::Document;
use ndp::api::Standing;
use ndp::report::Status;
use ndp_class::workbook::Workbook;
use ndp_coach::Budget;
use ndp_planner::StepId;

use crate::wrong_turn::{WrongTurn, step_into};

/// The coach's steps for one arrival of one proof.
const STEPS: u64 = 300_000;
/// How many abandoned branches are looked into when they arrive together, and how many wrong turns are remembered.
const BRANCHES: usize = 8;

#[derive(Clone, Debug)]
pub struct Assessment {
    pub standing: Standing,
    pub goals: Option<usize>,
    pub dead_end: Option<InDeadEnd>,
    /// Those that she has gone back from too, the latest last.
    pub wrong_turns: Vec<WrongTurn>,
    /// How many steps her proof has, on all its branches.
    pub steps: usize,
}

#[derive(Clone, Debug)]
pub struct InDeadEnd {
    pub since: SystemTime,
    pub row: u32,
    /// The step that led there.
    pub step: Option<StepId>,
    pub account: String,
}

impl Assessment {
    /// Branches that `earlier` has been through are not looked into again.
    pub fn of(book: &Workbook, exercise: usize, earlier: Option<&Self>, now: SystemTime) -> Self {
        // The tutor is told what an exercise with no coach keeps from the student.
        let standing = match book.answer(exercise).map(|(_, verdict)| verdict.status) {
            _ if book.is_right(exercise) => Standing::Proved,
            Some(Status::Wrong) if book.proof(exercise).is_none() => Standing::Flawed,
            _ => book.standing(exercise),
        };
        let wrong_turns = earlier.map(|it| it.wrong_turns.clone());
        let mut assessment =
            Self { standing, goals: None, dead_end: None, wrong_turns: wrong_turns.unwrap_or_default(), steps: 0 };
        if let Some(proof) = book.proof(exercise) {
            assessment.look_into(proof, earlier, now);
        }
        assessment
    }

    fn look_into(&mut self, proof: &Document, earlier: Option<&Self>, now: SystemTime) {
        let (history, budget) = (&proof.history, Budget::of_steps(STEPS));
        self.steps = history.steps().len();
        self.goals = Some(history.proof().rows.iter().filter(|row| row.is_goal()).count());
        let is_open = self.standing == Standing::Begun;
        if let Some(dead_end) = is_open.then(|| proof.dead_end(&budget)).flatten() {
            let since = earlier.and_then(|it| it.dead_end.as_ref()).map_or(now, |it| it.since);
            let account = format!("{}. {}", proof.plain(&dead_end.headline), proof.plain(&dead_end.reason));
            self.dead_end = Some(InDeadEnd { since, row: dead_end.goal.0, step: step_into(&dead_end, proof), account });
        }
        let present = self.dead_end.as_ref().and_then(|dead_end| dead_end.step);
        self.note(proof, present, &budget);

        // She may have gone in and out of a dead end between two reports, or while she had no network.
        let unseen = earlier.map_or(1, |earlier| earlier.steps.max(1))..self.steps;
        let ends = unseen.filter(|&step| history.children(step).is_empty() && step != history.current());
        for end in ends.rev().take(BRANCHES) {
            let mut abandoned = proof.clone();
            abandoned.history.jump(end);
            let step = abandoned.dead_end(&budget).and_then(|dead_end| step_into(&dead_end, &abandoned));
            self.note(&abandoned, step, &budget);
        }
        self.wrong_turns.sort_by_key(|turn| turn.step);
        self.wrong_turns.drain(..self.wrong_turns.len().saturating_sub(BRANCHES));
    }

    fn note(&mut self, proof: &Document, step: Option<StepId>, budget: &Budget<'_>) {
        let new = step.filter(|step| self.wrong_turns.iter().all(|turn| turn.step != *step));
        self.wrong_turns.extend(new.and_then(|step| WrongTurn::of(proof, step, budget)));
    }

    pub fn is_still_in(&self, turn: &WrongTurn) -> bool {
        self.dead_end.as_ref().is_some_and(|dead_end| dead_end.step == Some(turn.step))
    }
}
