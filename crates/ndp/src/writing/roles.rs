//! What each new line of a move is there for, in words that follow the rule's name.

use ndp_kernel::Rule::{self, *};
use ndp_kernel::{Reason, Row};

pub(super) struct Role {
    pub words: &'static str,
    /// What leads on to the formula itself.
    pub lead: &'static str,
}

/// With no rule, the move is a cut.
pub(super) fn of(rule: Option<Rule>, row: &Row) -> Role {
    let fixed = |words| Role { words, lead: ", " };
    let each = |words| Role { words, lead: ": here " };
    let choice = |words| Role { words, lead: ", such as " };
    let Some(rule) = rule else { return choice("needs a formula to prove first") };
    let is_relation = row.formula().is_some_and(|formula| formula.as_sees().is_some());
    match (&row.reason, rule) {
        (Reason::BoxTop(_), NominalIntro) => fixed("starts its box with the name of the goal's own world"),
        (Reason::BoxTop(_), _) => fixed("starts its box with the left side"),
        (_, NominalIntro) => fixed("ends its box with the goal"),
        (_, EqualIntro | IffIntro) if row.number.is_none() => fixed("ends its box with the right side"),
        (_, IffElim) if row.number.is_none() => fixed("swaps the row for the other side of the resource"),
        (_, EqualElim) => choice("puts one side of the identity for the other"),
        (_, NominalElim) => choice("puts one name of a world for the other"),

        (Reason::Assumption, ImpliesIntro) => fixed("assumes the left side"),
        (Reason::Assumption, NotIntro) => fixed("assumes what the goal denies"),
        (Reason::Assumption, IffIntro) => each("assumes each side in a subproof of its own"),
        (Reason::Assumption, OrElim) => each("assumes each side of the resource in a subproof of its own"),
        (Reason::Assumption, SomeElim) => choice("assumes the resource's formula with a new name for its variable"),
        (Reason::Assumption, Induction) => choice("assumes the goal's formula with a new name for its variable"),
        (Reason::Assumption, NecessaryIntro) => choice("assumes that the goal's world sees a new world"),
        (Reason::Assumption, PossibleElim) => choice("assumes that the resource's world sees a new world"),
        (Reason::SecondAssumption, _) => fixed("also assumes what is possible, at the new world"),
        (Reason::Assumption, _) => fixed("makes an assumption"),

        (Reason::Goal, AndIntro) => each("needs each of the two parts"),
        (Reason::Goal, OrIntro) => choice("needs one of the two sides"),
        (Reason::Goal, OrElim) => fixed("ends each case with the goal"),
        (Reason::Goal, SomeElim | PossibleElim) => fixed("ends its subproof with the goal"),
        (Reason::Goal, ImpliesIntro) => fixed("ends its subproof with the right side"),
        (Reason::Goal, ImpliesElim) => fixed("needs the left side of the resource"),
        (Reason::Goal, IffIntro) => each("ends each subproof with the other side"),
        (Reason::Goal, IffElim) => choice("needs one side of the resource"),
        (Reason::Goal, NotIntro) => fixed("ends its subproof with a contradiction"),
        (Reason::Goal, NotElim) => fixed("needs what the resource denies"),
        (Reason::Goal, DoubleNotElim) => fixed("needs the goal with two negations in front"),
        (Reason::Goal, AllIntro) => choice("needs the goal's formula with a new name for its variable"),
        (Reason::Goal, SomeIntro) => choice("needs an instance of the goal"),
        (Reason::Goal, Induction) => each("needs the formula for 0, and in its subproof for the next number"),
        (Reason::Goal, NecessaryIntro) => fixed("ends its subproof with what is necessary, at the new world"),
        (Reason::Goal, NecessaryElim) => choice("needs the resource's world to see the other"),
        (Reason::Goal, PossibleIntro) if is_relation => choice("needs the goal's world to see another"),
        (Reason::Goal, PossibleIntro) => choice("needs what is possible, at the world that is seen"),
        (Reason::Goal, Symmetric) => fixed("needs the two worlds the other way round"),
        (Reason::Goal, Transitive) => choice("needs a step to a world in between, and a step on from it"),
        (Reason::Goal, AtIntro) => fixed("needs the formula at the world that is named"),
        (Reason::Goal, DownIntro) => fixed("needs the formula with the goal's world for its variable"),
        (Reason::Goal, _) => fixed("needs a new goal"),

        (_, AndElim) => choice("gives a part of the resource"),
        (_, ImpliesElim) => fixed("gives the right side of the resource"),
        (_, IffElim) => fixed("gives the other side of the resource"),
        (_, NotElim) => fixed("gives a contradiction"),
        (_, AllElim) => choice("gives an instance of the resource"),
        (_, NecessaryElim) => choice("gives what is necessary, at a world that is seen"),
        (_, AtElim) => fixed("gives the formula at the world that is named"),
        (_, DownElim) => fixed("gives the formula with the resource's world for its variable"),
        _ => fixed("gives a new line"),
    }
}
