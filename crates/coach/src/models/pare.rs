//! Taking out of a countermodel the worlds, arrows and facts that it can do without.

use super::evaluate::refutes;
use super::{Model, Semantics};
use crate::{Budget, OutOfBudget, Task};

/// Paring has a small allowance of its own, so that a model found late in a slice is as tidy as any other.
const STEPS: u64 = 40_000;

/// Every change is judged before it is kept, so the result refutes the task if `model` does.
pub(super) fn pared(mut model: Model, task: &Task) -> Model {
    let budget = Budget::of_steps(STEPS);
    while pare_once(&mut model, task, &budget) == Ok(true) {}
    model
}

/// Returns whether anything went.
fn pare_once(model: &mut Model, task: &Task, budget: &Budget<'_>) -> Result<bool, OutOfBudget> {
    let mut has_changed = false;
    let mut attempt = |model: &mut Model, change: &dyn Fn(&mut Model)| {
        budget.spend(model.worlds.iter().map(|world| 1 + world.facts.len() + world.sees.len()).sum::<usize>() as u64)?;
        let mut smaller = model.clone();
        change(&mut smaller);
        if smaller != *model && refutes(&smaller, task, budget)? {
            (*model, has_changed) = (smaller, true);
        }
        Ok(())
    };
    for world in (1..model.worlds.len()).rev() {
        attempt(model, &|model| remove_world(model, world))?;
    }
    for at in 0..model.worlds.len() {
        for fact in model.worlds[at].facts.clone() {
            attempt(model, &|model| model.worlds[at].facts.retain(|other| *other != fact))?;
        }
        for arrow in model.worlds[at].sees.clone() {
            attempt(model, &|model| model.worlds[at].sees.retain(|other| *other != arrow))?;
            if model.semantics == Semantics::Modal && task.rules.contains(ndp_kernel::Rule::Symmetric) {
                attempt(model, &|model| {
                    model.worlds[at].sees.remove(&arrow);
                    model.worlds[arrow.1].sees.remove(&(arrow.0.clone(), at));
                })?;
            }
        }
    }
    Ok(has_changed)
}

/// Leaves alone a world that has a name.
fn remove_world(model: &mut Model, gone: usize) {
    if model.unnamed_world == gone || model.nominals.iter().any(|&(_, world)| world == gone) {
        return;
    }
    let renumbered = |world: usize| world - usize::from(world > gone);
    model.worlds.remove(gone);
    for world in &mut model.worlds {
        let kept = std::mem::take(&mut world.sees).into_iter().filter(|&(_, to)| to != gone);
        world.sees = kept.map(|(relation, to)| (relation, renumbered(to))).collect();
    }
    for world in model.nominals.iter_mut().map(|(_, world)| world).chain([&mut model.unnamed_world]) {
        *world = renumbered(*world);
    }
}
