//! □, ◇ and the frame rules, by labelled deduction. `s: sees(t)` says that s sees t.

use ndp_logic::{Formula, Modality, Name, Relation, Shape};

use crate::phrase;
use crate::step::{Checked, Line, Step, require};

const SEES: &str = "a formula that says which world is seen";

fn sees(relation: &Relation, world: &Name) -> Formula {
    Shape::Sees(relation.clone(), world.clone()).into()
}

/// The world that a line says is seen by `relation` from `from`.
fn seen<'l>(step: &Step<'_>, line: &'l Line, from: &Option<Name>, relation: &Relation) -> Checked<&'l Name> {
    let (_, world) = step.takes(line, SEES, Formula::as_sees)?;
    step.all([line.is(&sees(relation, world)), line.holds_at(from)])?;
    Ok(world)
}

pub(super) fn own_world<'a>(step: &Step<'a>) -> Checked<&'a Name> {
    step.label().as_ref().ok_or_else(|| phrase!("{rule} needs this line to have a label.", rule = step.rule()))
}

pub fn necessary_intro(step: &mut Step<'_>) -> Checked {
    let (relation, a) = step.introduces("a □ formula", |formula| formula.as_modal(Modality::Necessary))?;
    let ([], [subproof]) = step.cites()?;
    let world = seen(step, &subproof.assumption, step.label(), relation)?;
    subproof.last.says(&Some(world.clone()), a)?;
    step.fresh(world, None)
}

pub fn necessary_elim(step: &mut Step<'_>) -> Checked {
    let ([major, access], []) = step.cites()?;
    let (relation, a) = step.takes(&major, "a □ formula", |formula| formula.as_modal(Modality::Necessary))?;
    let from = if major.everywhere { &access.label } else { &major.label };
    step.all([access.is(&sees(relation, own_world(step)?)), access.holds_at(from), step.gives(a)])
}

pub fn possible_intro(step: &mut Step<'_>) -> Checked {
    let (relation, a) = step.introduces("a ◇ formula", |formula| formula.as_modal(Modality::Possible))?;
    let ([access, there], []) = step.cites()?;
    let world = seen(step, &access, step.label(), relation)?;
    there.says(&Some(world.clone()), a)
}

pub fn possible_elim(step: &mut Step<'_>) -> Checked {
    let ([mut major], [subproof]) = step.cites_with_any_assumptions()?;
    if major.everywhere {
        // The world at which the axiom is used counts against the parameter, as a label does.
        major.label.clone_from(&subproof.assumption.label);
    }
    let (relation, a) = step.takes(&major, "a ◇ formula", |formula| formula.as_modal(Modality::Possible))?;
    let world = seen(step, &subproof.assumption, &major.label, relation)?;
    let second = subproof.second_assumption.as_ref();
    second
        .ok_or_else(|| phrase!("{rule} also assumes {formula} at {world}.", rule = step.rule(), formula = a, world))?
        .says(&Some(world.clone()), a)?;
    subproof.last.says(step.label(), step.formula()?)?;
    step.fresh(world, Some(&major))
}

pub fn reflexive(step: &mut Step<'_>) -> Checked {
    let (_, world) = step.introduces(SEES, Formula::as_sees)?;
    let ([], []) = step.cites()?;
    require(world == own_world(step)?, || phrase!("{rule} says only that a world sees itself.", rule = step.rule()))
}

pub fn symmetric(step: &mut Step<'_>) -> Checked {
    let (relation, world) = step.introduces(SEES, Formula::as_sees)?;
    let ([back], []) = step.cites()?;
    back.says(&Some(world.clone()), &sees(relation, own_world(step)?))
}

pub fn transitive(step: &mut Step<'_>) -> Checked {
    let (relation, _) = step.introduces(SEES, Formula::as_sees)?;
    let ([first, second], []) = step.cites()?;
    let (_, middle) = step.takes(&first, SEES, Formula::as_sees)?;
    let to_middle = first.says(step.label(), &sees(relation, middle));
    step.all([to_middle, second.is(step.formula()?), second.holds_at(&Some(middle.clone()))])
}
