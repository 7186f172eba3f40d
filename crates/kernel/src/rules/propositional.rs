//! ∧ ∨ → ↔ ¬ ⊥, ¬¬E and same line. All but ∨E and ⊥E stay within one world.

use ndp_logic::Connective::{And, Iff, Implies, Or};
use ndp_logic::Formula;

use crate::phrase;
use crate::step::{Checked, Step, Subproof, require};

/// Requires a subproof from `assumption` to `last`, at this row's world.
fn leads(step: &Step<'_>, subproof: &Subproof, assumption: &Formula, last: &Formula) -> Checked {
    let (top, bottom) = (&subproof.assumption, &subproof.last);
    step.all([top.is(assumption), top.holds_at(step.label()), bottom.is(last), bottom.holds_at(step.label())])
}

pub fn and_intro(step: &mut Step<'_>) -> Checked {
    let (a, b) = step.introduces("a conjunction", |formula| formula.as_binary(And))?;
    let ([left, right], []) = step.cites()?;
    step.all([left.is(a), left.holds_at(step.label()), right.is(b), right.holds_at(step.label())])
}

pub fn and_elim(step: &mut Step<'_>) -> Checked {
    let ([major], []) = step.cites()?;
    let major = step.major(major)?;
    let (a, b) = step.takes(&major, "a conjunction", |formula| formula.as_binary(And))?;
    let formula = step.formula()?;
    require(formula == a || formula == b, || {
        phrase!("{rule} gives {left} or {right} here, not {formula}.", rule = step.rule(), left = a, right = b, formula)
    })?;
    major.holds_at(step.label())
}

pub fn or_intro(step: &mut Step<'_>) -> Checked {
    let (a, b) = step.introduces("a disjunction", |formula| formula.as_binary(Or))?;
    let ([side], []) = step.cites()?;
    require(side.formula == *a || side.formula == *b, || {
        phrase!("{line} is neither {left} nor {right}.", line = side.id, left = a, right = b)
    })?;
    side.holds_at(step.label())
}

pub fn or_elim(step: &mut Step<'_>) -> Checked {
    let ([major], [left, right]) = step.cites()?;
    let (a, b) = step.takes(&major, "a disjunction", |formula| formula.as_binary(Or))?;
    let world = if major.everywhere { &left.assumption.label } else { &major.label };
    let (first, second) = (&left.assumption, &right.assumption);
    step.all([first.is(a), first.holds_at(world), second.is(b), second.holds_at(world)])?;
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
    step.all([major.holds_at(step.label()), minor.is(a), minor.holds_at(step.label()), step.gives(b)])
}

pub fn iff_intro(step: &mut Step<'_>) -> Checked {
    let (a, b) = step.introduces("a biconditional", |formula| formula.as_binary(Iff))?;
    let ([], [forwards, backwards]) = step.cites()?;
    step.all([leads(step, &forwards, a, b), leads(step, &backwards, b, a)])
}

pub fn iff_elim(step: &mut Step<'_>) -> Checked {
    let ([major, minor], []) = step.cites()?;
    let major = step.major(major)?;
    let (a, b) = step.takes(&major, "a biconditional", |formula| formula.as_binary(Iff))?;
    let (side, other) = if minor.formula == *a { (a, b) } else { (b, a) };
    let is_a_side = require(minor.formula == *side, || {
        phrase!("{line} is neither {left} nor {right}.", line = minor.id, left = a, right = b)
    });
    step.all([major.holds_at(step.label()), minor.holds_at(step.label()), is_a_side, step.gives(other)])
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
    step.all([major.holds_at(step.label()), minor.is(a), minor.holds_at(step.label()), step.gives(&Formula::falsum())])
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
