//! @, nominals and ↓. `s: i` says that s and i name one world.

use ndp_logic::Formula;

use super::identity::cannot_rewrite;
use super::modal::own_world;
use crate::phrase;
use crate::step::{Checked, Line, Step, require};

pub fn at_intro(step: &mut Step<'_>) -> Checked {
    let (world, a) = step.introduces("an @ formula", Formula::as_at)?;
    let ([there], []) = step.cites()?;
    there.says(&Some(world.clone()), a)
}

pub fn at_elim(step: &mut Step<'_>) -> Checked {
    let ([major], []) = step.cites()?;
    let (world, a) = step.takes(&major, "an @ formula", Formula::as_at)?;
    require(own_world(step)? == world, || {
        phrase!("{rule} gives a line with the label {world} here.", rule = step.rule(), world)
    })?;
    step.gives(a)
}

pub fn nominal_intro(step: &mut Step<'_>) -> Checked {
    let world = step.introduces("a nominal", Formula::as_nominal)?;
    let ([], []) = step.cites()?;
    require(world == own_world(step)?, || {
        phrase!("{rule} needs the nominal to be the line's own label.", rule = step.rule())
    })
}

pub fn nominal_elim(step: &mut Step<'_>) -> Checked {
    let ([major, source], []) = step.cites()?;
    renames(step, &major, &source)
}

/// Requires that `major` gives a world two names, and that putting one for the other turns `source` into this row.
pub(super) fn renames(step: &Step<'_>, major: &Line, source: &Line) -> Checked {
    let i = step.takes(major, "a nominal", Formula::as_nominal)?;
    let s = major
        .label
        .as_ref()
        .ok_or_else(|| phrase!("{rule} needs {line} to have a label.", rule = step.rule(), line = major.id))?;
    let after = Line::of(step.row)?.statement();
    let before = if source.everywhere { after.with(&source.formula) } else { source.statement() };
    require(before.rewrites_to(&after, s, i) || before.rewrites_to(&after, i, s), || cannot_rewrite(&before, s, i))
}

pub fn down_intro(step: &mut Step<'_>) -> Checked {
    let body = step.introduces("a ↓ formula", Formula::as_down)?;
    let ([instance], []) = step.cites()?;
    instance.says(step.label(), &body.open(own_world(step)?))
}

pub fn down_elim(step: &mut Step<'_>) -> Checked {
    let ([major], []) = step.cites()?;
    let body = step.takes(&major, "a ↓ formula", Formula::as_down)?;
    major.holds_at(step.label())?;
    step.gives(&body.open(own_world(step)?))
}
