//! Proofs with identity, and with quantifiers over objects, sentences and predicates.
//!
//! Two searches take turns: [`natural`] works from the goal and finds short proofs, and [`ground`] works forwards and
//! copes with many cases. Arithmetic builds on their store of formulas.

mod export;
mod ground;
mod import;
mod natural;
mod predicates;
mod proof;
mod store;
mod substitution;
#[cfg(test)]
mod tests;
mod turns;

use ndp_kernel::RuleSet;
use ndp_systems::table;

pub(crate) use self::export::Derivation;
pub(crate) use self::import::Problem;
pub(crate) use self::proof::{Chain, Proof};
pub(crate) use self::store::{Expr, Head, Range, Store};

use crate::{Budget, OutOfBudget, Task};

/// What stays the same throughout a search.
#[derive(Clone, Copy)]
pub(crate) struct Setting {
    pub rules: RuleSet,
    /// A term for where any will do.
    pub any_object: Expr,
}

impl Setting {
    fn constructive(self) -> Self {
        Self { rules: table().constructive(self.rules), ..self }
    }
}

/// Lines at other worlds are left aside, and modal formulas are taken as wholes.
pub(crate) fn prove(task: &Task, budget: &Budget<'_>) -> Result<Option<Derivation>, OutOfBudget> {
    let mut problem = Problem::of(task);
    let setting = Setting { rules: task.rules, any_object: problem.any_object };
    let proof = turns::search(&mut problem.store, &setting, &problem.lines, problem.goal, budget)?;
    Ok(proof.and_then(|proof| problem.derivation(task, proof)))
}
