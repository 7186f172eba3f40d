//! What each new line of a move is there for, in words that follow the rule's name.

use ndp_kernel::{Row, Rule};
use ndp_systems::{Freedom, table};

pub(super) struct Role {
    pub words: &'static str,
    pub freedom: Freedom,
}

/// With no rule, the move is a cut.
pub(super) fn of(rule: Option<Rule>, row: &Row) -> Role {
    let (freedom, words) = match rule.map(|rule| table().entry(rule).role(row)) {
        Some(Some(role)) => (role.freedom, role.words.as_str()),
        Some(None) => (Freedom::Fixed, "gives a new line"),
        None => (Freedom::Choice, "needs a formula to prove first"),
    };
    Role { words, freedom }
}
