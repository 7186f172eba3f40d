//! =. Every world has the same objects and terms are rigid, so an identity that holds at one world holds at all.

use ndp_logic::{Formula, Term};

use crate::say;
use crate::step::{Checked, Line, Step, require};

pub fn intro(step: &mut Step<'_>) -> Checked {
    let (left, right) = step.introduces("an identity", Formula::as_identity)?;
    let ([], []) = step.cites()?;
    require(left == right, || say![step.rule(), " needs the same term on both sides."])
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
    source: impl Into<crate::Part>,
    replacing: impl Fn(&Term, &Term) -> bool,
) -> Checked {
    let identity = step.major(identity)?;
    let (s, t) = step.takes(&identity, "an identity", Formula::as_identity)?;
    step.all([require(replacing(s, t) || replacing(t, s), || {
        say!["Putting ", t, " for ", s, ", or ", s, " for ", t, ", in ", source.into(), " cannot give this line."]
    })])
}
