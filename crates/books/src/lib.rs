//! Proofs in a textbook's system.
//!
//! `read` makes a [`Page`] of a text, `judge` says which of its steps are the book's, and `unfold` turns those into the
//! kernel's. None of them is trusted: a proof is complete only if the kernel accepts what it unfolds into.
//! `prove` goes the other way, from the coach's proof to the book's steps, and `plan` makes moves by the book's rules.
//!
//! This crate is internal. Only what `ndp` and the older crates export stays the same from one release to the next.

mod check;
mod declared;
mod judge;
mod lemma;
mod nesting;
mod page;
pub mod plan;
mod print;
mod prove;
mod read;
mod rows;
mod spelling;
mod step;
mod unfold;

pub use check::{Checked, check, check_rows, unfolded_rows};
pub use declared::{check_with_declared, lemma_form, prove_own_rules, with_declared_steps};
pub use page::{Citation, Justification, Line, Page};
pub use prove::NoProof;
pub use read::{Unreadable, cells_of, content_of, justification_of};
