//! Written and planned proofs in every book.

mod cases;
mod catalog;
mod limits;
mod model;
mod planning;
mod proving;
mod soundness;
