//! From a tree to ordinary moves, in the order in which a teacher would make them.

mod captions;
mod making;
mod script;
mod sharing;

use std::sync::Arc;

use ndp_kernel::{MAX_ROWS, Phrase, Proof, Row, RowId, RuleSet, check};
use ndp_planner::{History, Move, StepId};
use rustc_hash::FxHashSet;

pub(crate) use script::Script;

use crate::forest::Forest;
use crate::{Budget, OutOfBudget, Task};

/// A move, and why it is made.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Advice {
    /// For [`ndp_planner::make`] with the default options, once the moves before it are made.
    pub chosen: Move,
    pub caption: Phrase,
}

/// Moves that the kernel has found right.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solution {
    pub moves: Vec<Advice>,
    /// The history with the moves made, a step for each, marked as coached. Taking this is much quicker than making
    /// them again.
    pub history: History,
}

impl Solution {
    pub(crate) fn empty(history: &History) -> Self {
        Self { moves: Vec::new(), history: history.clone() }
    }

    /// For a move that has just been made.
    pub(crate) fn of_last_step(mut history: History, advice: Advice) -> Self {
        history.mark_coached(history.current());
        Self { moves: vec![advice], history }
    }

    /// Each move with its step in [`history`](Self::history).
    pub fn steps(&self) -> impl Iterator<Item = (StepId, &Advice)> {
        (self.history.steps().len() - self.moves.len()..).zip(&self.moves)
    }

    /// Goes on with moves that were found from where these end.
    pub(crate) fn then(mut self, more: Self) -> Self {
        self.moves.extend(more.moves);
        Self { moves: self.moves, history: more.history }
    }
}

/// Why a tree gave no moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Failure {
    OutOfBudget,
    /// It is wrong, passes a limit, or needs a rule that is off.
    Unusable,
    /// It takes an open line as a resource, so that has to be proved first.
    Waits(RowId),
}

impl From<OutOfBudget> for Failure {
    fn from(_: OutOfBudget) -> Self {
        Self::OutOfBudget
    }
}

/// Where a goal stands.
pub(crate) struct InScope {
    /// The lines in scope, then the goal.
    rows: Vec<Arc<Row>>,
    palette: RuleSet,
}

impl InScope {
    pub fn at(history: &History, goal: RowId) -> Option<Self> {
        Some(Self { rows: lines_in_scope(history.proof(), goal)?, palette: history.palette() })
    }
}

/// The lines that a row may cite, followed by itself. It is in no box.
fn lines_in_scope(proof: &Proof, goal: RowId) -> Option<Vec<Arc<Row>>> {
    let position = proof.rows.iter().rposition(|row| row.id == goal)?;
    let (mut open, mut rows) = (proof.rows[position].depth, Vec::new());
    for row in proof.rows[..=position].iter().rev() {
        if row.depth <= open {
            rows.push(row.clone());
            open = row.depth.saturating_sub(usize::from(row.opens_scope()));
        }
    }
    rows.reverse();
    Some(rows)
}

impl Script {
    /// Makes the moves, and has the kernel check every row that they write.
    pub fn make_moves(
        &self,
        forest: &Forest,
        (task, in_scope): (&Task, &InScope),
        before: &History,
        budget: &Budget<'_>,
    ) -> Result<Solution, Failure> {
        if before.proof().rows.len() + self.length > MAX_ROWS {
            return Err(Failure::Unusable);
        }
        let mut history = before.clone();
        let moves = making::make_moves(self, forest, (task, in_scope), &mut history, budget)?;
        let flaws = check(history.proof(), task.rules | ndp_kernel::Rule::OwnAxioms).flaws;
        let edits = history.steps()[before.steps().len()..].iter().flat_map(|step| &step.edit);
        let written: FxHashSet<RowId> = edits.filter_map(|change| change.row()).map(|row| row.id).collect();
        if flaws.iter().any(|flaw| written.contains(&flaw.row)) {
            return Err(Failure::Unusable);
        }
        Ok(Solution { moves, history })
    }
}
