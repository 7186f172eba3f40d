//! Steps, to and from their saved form.

use ndp_kernel::{RowId, Rule, RuleSet};
use ndp_logic::limits::TOO_MANY_SYMBOLS;
use ndp_planner::{Deed, Kind, Step, StepId};
use ndp_systems::book::Book;

use super::row::{Notation, load_change, save_change};
use crate::Problem;
use crate::saved::{SavedStep, Unknown};

const DEEDS: [(Deed, &str); 6] = [
    (Deed::Rule(Rule::Declared), "declared"),
    (Deed::Start, "start"),
    (Deed::Cut, "cut"),
    (Deed::Magic, "magic"),
    (Deed::Palette, "palette"),
    (Deed::Other, "other"),
];

const KINDS: [(Kind, &str); 2] = [(Kind::Automatic, "automatic"), (Kind::Choice, "choice")];

pub fn save_rules(rules: RuleSet) -> Vec<String> {
    rules.iter().map(|rule| rule.name().to_owned()).collect()
}

pub fn save_step(id: StepId, steps: &[Step], book: Option<&Book>) -> SavedStep {
    let step = &steps[id];
    let deed = match step.deed {
        Deed::Rule(rule) => rule.name(),
        deed => name_in(&DEEDS, deed).unwrap_or("other"),
    };
    let inherits_palette = step.parent.is_some_and(|parent| steps[parent].palette == step.palette);
    SavedStep {
        step: id,
        parent: step.parent,
        deed: deed.to_owned(),
        kind: step.kind.and_then(|kind| name_in(&KINDS, kind)).map(str::to_owned),
        moves: step.moves.clone(),
        goal: step.goal.map(|row| row.0),
        resource: step.resource.map(|row| row.0),
        caption: step.caption.clone(),
        coached: step.coached,
        palette: (!inherits_palette).then(|| save_rules(step.palette)),
        edit: step.edit.iter().map(|change| save_change(change, book)).collect(),
        unknown: Unknown::new(),
    }
}

/// The step that comes next after the `earlier` ones, if there is `room` for its symbols.
pub fn load_step(saved: &SavedStep, earlier: &[Step], mut room: usize, notation: &Notation) -> Result<Step, Problem> {
    let id = earlier.len();
    if saved.step != id {
        return Err(Problem::new(format!(
            "This file is damaged: step {} stands where step {id} should be.",
            saved.step
        )));
    }
    let palette = match (&saved.palette, saved.parent.and_then(|parent| earlier.get(parent))) {
        (Some(names), _) => names.iter().filter_map(|name| Rule::named(name)).collect(),
        (None, Some(parent)) => parent.palette,
        (None, None) if id == 0 => return Err(Problem::new("This file is damaged: step 0 has no palette.")),
        (None, None) => {
            return Err(Problem::new(format!("This file is damaged: step {id} does not follow an earlier step.")));
        }
    };
    let edit = saved.edit.iter().zip(1..).map(|(change, place)| {
        let change = load_change(change, notation)
            .map_err(|cause| Problem::new(format!("This file is damaged in change {place} of step {id}. {cause}")))?;
        room = room.checked_sub(change.symbols()).ok_or_else(|| Problem::new(TOO_MANY_SYMBOLS))?;
        Ok(change)
    });
    Ok(Step {
        parent: saved.parent,
        deed: load_deed(&saved.deed).unwrap_or(Deed::Other),
        kind: saved.kind.as_ref().and_then(|name| named_in(&KINDS, name)),
        moves: saved.moves.clone(),
        goal: saved.goal.map(RowId),
        resource: saved.resource.map(RowId),
        edit: edit.collect::<Result<_, Problem>>()?,
        palette,
        caption: saved.caption.clone(),
        coached: saved.coached,
    })
}

/// Whether it has a field, a rule, a deed or a kind that this release does not know.
pub fn has_unknowns(saved: &SavedStep) -> bool {
    let mut rules = saved.edit.iter().filter_map(|change| change.rule.as_ref()).chain(saved.palette.iter().flatten());
    !saved.unknown.is_empty()
        || saved.edit.iter().any(|change| !change.unknown.is_empty())
        || rules.any(|name| Rule::named(name).is_none())
        || load_deed(&saved.deed).is_none()
        || saved.kind.as_ref().is_some_and(|name| named_in(&KINDS, name).is_none())
}

fn load_deed(name: &str) -> Option<Deed> {
    named_in(&DEEDS, name).or(Rule::named(name).map(Deed::Rule))
}

fn name_in<T: PartialEq>(table: &[(T, &'static str)], value: T) -> Option<&'static str> {
    table.iter().find(|(each, _)| *each == value).map(|(_, name)| *name)
}

fn named_in<T: Copy>(table: &[(T, &str)], name: &str) -> Option<T> {
    table.iter().find(|(_, each)| *each == name).map(|(value, _)| *value)
}
