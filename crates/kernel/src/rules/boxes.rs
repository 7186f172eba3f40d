//! Boxes: chains in which each row is rewritten from the one above, so that the top and the bottom are equal.

use ndp_logic::{Connective, Formula};

use super::{hybrid, identity};
use crate::step::{Checked, Line, Step, require};
use crate::{BoxKind, Cite, Content, Row, Rule, RuleSet, phrase};

impl BoxKind {
    /// What a system needs to have such boxes.
    pub fn permission(self) -> Rule {
        if self == Self::Iff { Rule::IffBoxes } else { Rule::IdentityBoxes }
    }

    /// The rule that leads from row to row.
    pub fn link_rule(self) -> Rule {
        match self {
            Self::Identity => Rule::EqualElim,
            Self::Iff => Rule::IffElim,
            Self::Nominal => Rule::NominalElim,
        }
    }

    /// The rule of the line under the box.
    pub fn closing_rule(self) -> Rule {
        match self {
            Self::Identity => Rule::EqualIntro,
            Self::Iff => Rule::IffIntro,
            Self::Nominal => Rule::NominalIntro,
        }
    }
}

pub fn top(kind: BoxKind, row: &Row, needed: &mut RuleSet) -> Checked {
    *needed |= kind.permission();
    let names_own_world = || row.formula().and_then(Formula::as_nominal).is_some_and(|n| row.label.as_ref() == Some(n));
    require(kind != BoxKind::Nominal || names_own_world(), || {
        phrase!("A box of nominals starts with the name of its own world.")
    })
}

pub fn link(step: &mut Step<'_>, kind: BoxKind) -> Checked {
    require(step.rule() == kind.link_rule(), || {
        phrase!("Each row of this box follows by {rule}.", rule = kind.link_rule())
    })?;
    let ([major], []) = step.cites()?;
    let above = &step.checker.proof.rows[step.at - 1];
    match kind {
        BoxKind::Identity => {
            let (Content::Term(before), Content::Term(after)) = (&above.content, &step.row.content) else {
                return Err(phrase!("Each row of an identity box is a term."));
            };
            identity::rewrites(step, major, before, |from, to| before.rewrites_to(after, from, to))
        }
        BoxKind::Iff => {
            let (above, major) = (Line::of(above)?, step.major(major)?);
            let (a, b) = step.takes(&major, "a biconditional", |formula| formula.as_binary(Connective::Iff))?;
            major.holds_at(step.label())?;
            above.holds_at(step.label())?;
            require(above.formula == *a || above.formula == *b, || {
                phrase!("The row above is neither {left} nor {right}.", left = a, right = b)
            })?;
            step.gives(if above.formula == *a { b } else { a })
        }
        BoxKind::Nominal => hybrid::renames(step, &major, &Line::of(above)?),
    }
}

/// The position and kind of the box that a step cites, if its rule is the one that closes such a box.
pub fn closed_by(step: &Step<'_>) -> Option<(usize, BoxKind)> {
    let [Cite::Line(id)] = step.inference.cites.as_slice() else { return None };
    let scopes = step.checker.scopes;
    let top = scopes.position(*id).filter(|&at| scopes.home(at) == Some(at))?;
    scopes.box_kind(top).filter(|kind| kind.closing_rule() == step.rule()).map(|kind| (top, kind))
}

pub fn conclusion(step: &mut Step<'_>, top: usize, kind: BoxKind) -> Checked {
    let (rows, scopes) = (&step.checker.proof.rows, step.checker.scopes);
    let (first, last) = (&rows[top], &rows[scopes.end(top)]);
    require(scopes.scope_is_usable(top, step.at), || {
        phrase!("The box that starts at {line} is out of scope here.", line = first.id)
    })?;
    match kind {
        BoxKind::Identity => {
            let (s, t) = step.introduces("an identity", Formula::as_identity)?;
            let runs_between = first.content == Content::Term(s.clone()) && last.content == Content::Term(t.clone());
            require(runs_between, || {
                phrase!("For this step the box would have to run from {left} to {right}.", left = s, right = t)
            })
        }
        BoxKind::Iff => {
            let (a, b) = step.introduces("a biconditional", |formula| formula.as_binary(Connective::Iff))?;
            Line::of(first)?.says(step.label(), a)?;
            Line::of(last)?.says(step.label(), b)
        }
        BoxKind::Nominal => Line::of(last)?.says(step.label(), step.formula()?),
    }
}
