//! =. Every world has the same objects and terms are rigid, so an identity that holds at one world holds at all.

use ndp_logic::{Formula, Term};

use crate::step::{Checked, Line, Step, require};
use crate::{Filling, Phrase, phrase};

pub fn intro(step: &mut Step<'_>) -> Checked {
    let (left, right) = step.introduces("an identity", Formula::as_identity)?;
    let ([], []) = step.cites()?;
    require(left == right, || phrase!("{rule} needs the same term on both sides.", rule = step.rule()))
}

pub fn elim(step: &mut Step<'_>) -> Checked {
    let ([identity, source], []) = step.cites()?;
    let formula = step.formula()?;
    rewrites(step, identity, &source.formula, |from, to| source.formula.rewrites_to(formula, from, to))?;
    source.holds_at(step.label())
}

/// Requires that `replacing` one side of the identity by the other turns `source` into this row.
pub(super) fn rewrites(
    step: &mut Step<'_>,
    identity: Line,
    source: impl Filling,
    replacing: impl Fn(&Term, &Term) -> bool,
) -> Checked {
    let identity = step.major(identity)?;
    let (s, t) = step.takes(&identity, "an identity", Formula::as_identity)?;
    step.all([require(replacing(s, t) || replacing(t, s), || cannot_rewrite(source, s, t))])
}

pub(super) fn cannot_rewrite(source: impl Filling, left: impl Filling, right: impl Filling) -> Phrase {
    phrase!(
        "Putting {right} for {left}, or {left} for {right}, in {source} cannot give this line.",
        source,
        left,
        right
    )
}
