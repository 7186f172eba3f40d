//! ∧ ∨ → ↔ ¬ ⊥, ¬¬E and same line. All but ∨E and ⊥E stay within one world.

use ndp_logic::Connective::{And, Iff, Implies, Or};
use ndp_logic::Formula;

use crate::say;
use crate::step::{Checked, Step, Subproof, require};

/// Requires a subproof from `assumption` to `last`, at this row's world.
fn leads(step: &Step<'_>, subproof: &Subproof, assumption: &Formula, last: &Formula) -> Checked {
    subproof.assumption.says(step.label(), assumption)?;
    subproof.last.says(step.label(), last)
}

pub fn and_intro(step: &mut Step<'_>) -> Checked {
    let (a, b) = step.introduces("a conjunction", |formula| formula.as_binary(And))?;
    let ([left, right], []) = step.cites()?;
    left.says(step.label(), a)?;
    right.says(step.label(), b)
}

pub fn and_elim(step: &mut Step<'_>) -> Checked {
    let ([major], []) = step.cites()?;
    let major = step.major(major)?;
    let (a, b) = step.takes(&major, "a conjunction", |formula| formula.as_binary(And))?;
    let formula = step.formula()?;
    require(formula == a || formula == b, || say![step.rule(), " gives ", a, " or ", b, " here, not ", formula, "."])?;
    major.holds_at(step.label())
}

pub fn or_intro(step: &mut Step<'_>) -> Checked {
    let (a, b) = step.introduces("a disjunction", |formula| formula.as_binary(Or))?;
    let ([side], []) = step.cites()?;
    require(side.formula == *a || side.formula == *b, || say![side.id, " is neither ", a, " nor ", b, "."])?;
    side.holds_at(step.label())
}

pub fn or_elim(step: &mut Step<'_>) -> Checked {
    let ([major], [left, right]) = step.cites()?;
    let (a, b) = step.takes(&major, "a disjunction", |formula| formula.as_binary(Or))?;
    let world = if major.everywhere { &left.assumption.label } else { &major.label };
    left.assumption.says(world, a)?;
    right.assumption.says(world, b)?;
    left.last.says(step.label(), step.formula()?)?;
    right.last.says(step.label(), step.formula()?)
}

pub fn implies_intro(step: &mut Step<'_>) -> Checked {
    let (a, b) = step.introduces("a conditional", |formula| formula.as_binary(Implies))?;
    let ([], [subproof]) = step.cites()?;
    leads(step, &subproof, a, b)
}

pub fn implies_elim(step: &mut Step<'_>) -> Checked {
    let ([major, minor], []) = step.cites()?;
    let major = step.major(major)?;
    let (a, b) = step.takes(&major, "a conditional", |formula| formula.as_binary(Implies))?;
    major.holds_at(step.label())?;
    minor.says(step.label(), a)?;
    step.gives(b)
}

pub fn iff_intro(step: &mut Step<'_>) -> Checked {
    let (a, b) = step.introduces("a biconditional", |formula| formula.as_binary(Iff))?;
    let ([], [forwards, backwards]) = step.cites()?;
    leads(step, &forwards, a, b)?;
    leads(step, &backwards, b, a)
}

pub fn iff_elim(step: &mut Step<'_>) -> Checked {
    let ([major, minor], []) = step.cites()?;
    let major = step.major(major)?;
    let (a, b) = step.takes(&major, "a biconditional", |formula| formula.as_binary(Iff))?;
    major.holds_at(step.label())?;
    minor.holds_at(step.label())?;
    require(minor.formula == *a || minor.formula == *b, || say![minor.id, " is neither ", a, " nor ", b, "."])?;
    step.gives(if minor.formula == *a { b } else { a })
}

pub fn not_intro(step: &mut Step<'_>) -> Checked {
    let a = step.introduces("a negation", Formula::as_negation)?;
    let ([], [subproof]) = step.cites()?;
    leads(step, &subproof, a, &Formula::falsum())
}

pub fn not_elim(step: &mut Step<'_>) -> Checked {
    let ([major, minor], []) = step.cites()?;
    let major = step.major(major)?;
    let a = step.takes(&major, "a negation", Formula::as_negation)?;
    major.holds_at(step.label())?;
    minor.says(step.label(), a)?;
    step.gives(&Formula::falsum())
}

/// No world makes ⊥ true, so its label does not matter.
pub fn falsum_elim(step: &mut Step<'_>) -> Checked {
    let ([absurdity], []) = step.cites()?;
    absurdity.is(&Formula::falsum())
}

pub fn double_not_elim(step: &mut Step<'_>) -> Checked {
    let ([major], []) = step.cites()?;
    major.says(step.label(), &step.formula()?.negated().negated())
}

pub fn same(step: &mut Step<'_>) -> Checked {
    let ([line], []) = step.cites()?;
    line.says(step.label(), step.formula()?)
}
