//! What a proof is, the rules, and the checker.
//!
//! Only [`check`] says that a proof is right. It does no search and knows nothing of moves or files. To audit it, read
//! `scope.rs` (what may be cited), `check.rs` (the walk down the page), `step.rs` (citations and freshness) and `rules/`.

mod check;
mod phrase;
mod proof;
mod rule;
mod rules;
mod scope;
mod step;
mod system;

pub use check::{Flaw, Status, Verdict, check};
#[doc(hidden)]
pub use phrase::Filling;
pub use phrase::{Part, Phrase};
pub use proof::{BoxKind, Cite, Content, Inference, MAX_DEPTH, MAX_ROWS, Proof, Reason, Row, RowId};
pub use rule::{Rule, RuleSet};
pub use rules::{q_axiom, q_axioms};
pub use scope::Scopes;
pub use system::System;
