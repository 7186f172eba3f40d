//! Proof search, countermodels and hints.
//!
//! A prover turns a [`Task`] into a [`Derivation`], and the elaborator turns that into ordinary moves. Nothing here is
//! trusted: the kernel checks each move as it checks a student's.

pub mod arithmetic;
mod budget;
mod continuity;
mod derivation;
mod elaborate;
pub mod first_order;
mod forest;
pub mod hints;
mod modal;
pub mod models;
mod propositional;
pub mod second_order;
mod shorten;
mod solve;
mod task;
mod turns;
mod wording;

pub use budget::{Budget, OutOfBudget};
pub use derivation::Derivation;
pub use elaborate::{Advice, Solution};
pub use solve::{Outcome, elaborate, finish, solve};
pub use task::Task;
