//! Proof search, countermodels and hints.
//!
//! A prover turns a task into a tree of inferences, and the elaborator turns that into ordinary moves. Nothing here is
//! trusted: the kernel checks each move as it checks a student's.

mod arithmetic;
mod boxes;
mod budget;
mod continuity;
mod elaborate;
mod equations;
mod first_order;
mod forest;
pub mod hints;
mod mathematics;
mod modal;
pub mod models;
mod propositional;

mod shorten;
mod solve;
mod stack;
mod task;
mod turns;
mod wording;

pub use budget::Budget;
use budget::OutOfBudget;
pub use elaborate::{Advice, Solution, caption};
pub use solve::{Outcome, finish, solve};
use task::Task;

// So that the unit tests can share a file with the others.
#[cfg(test)]
extern crate self as ndp_coach;
