//! Proofs with quantifiers over sentences and predicates: the first-order searches, told which instances to try.

mod instances;

use crate::first_order::{self, Derivation};
use crate::{Budget, OutOfBudget, Task};

pub(crate) fn prove(task: &Task, budget: &Budget<'_>) -> Result<Option<Derivation>, OutOfBudget> {
    first_order::prove_with(task, instances::worth_trying, budget)
}
