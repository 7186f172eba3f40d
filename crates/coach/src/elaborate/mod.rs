//! From a tree to ordinary moves, in the order in which a teacher would make them.

mod captions;
mod making;
mod script;
mod sharing;
mod theory;

use std::sync::Arc;

pub use captions::caption;
pub(crate) use captions::quote;
use ndp_kernel::{Phrase, Proof, Row, RowId, RuleSet};
use ndp_planner::{History, Move, StepId};

pub(crate) use script::Script;

use crate::OutOfBudget;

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

    /// Goes on with one more move, if the planner makes it.
    pub(crate) fn and_move(mut self, chosen: Move) -> Option<Self> {
        ndp_planner::make(&mut self.history, &chosen, Default::default()).ok()?;
        let step = self.history.current();
        self.history.mark_coached(step);
        let caption = caption(&self.history.steps()[step], self.history.proof().row(chosen.goal)?);
        self.moves.push(Advice { chosen, caption });
        Some(self)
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
    is_theory: bool,
}

impl InScope {
    pub fn at(history: &History, goal: RowId) -> Option<Self> {
        let rows = lines_in_scope(history.proof(), goal)?;
        Some(Self { is_theory: ndp_systems::theory::is_in_theory(&rows), rows, palette: history.palette() })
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
