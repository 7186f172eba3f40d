//! Countermodels, smallest first.
//!
//! For each number of worlds and of objects, the task becomes a circuit for a SAT solver. What the solver finds is
//! trusted no more than a prover is: `evaluate` judges it afresh, from the formulas themselves.

mod circuit;
mod compile;
mod evaluate;
mod explain;
mod ground;
mod groups;
mod model;
mod numbers;
mod own;
mod pare;
mod sets;
mod tables;
#[cfg(test)]
mod tests;

use crate::{Budget, OutOfBudget, Task};
use circuit::Halt;
use compile::Compiled;
pub use model::{Fact, Model, Semantics, Table, World};
pub use numbers::seems_false;

/// A model in which all that is given holds and the goal fails. `None` does not mean that the goal can be proved:
/// some goals fail only in infinite models.
pub(crate) fn refute(task: &Task, budget: &Budget<'_>) -> Result<Option<Model>, OutOfBudget> {
    Refuter::new(task).resume(budget)
}

impl Model {
    /// Whether it is a countermodel for this task too.
    pub(crate) fn refutes(&self, task: &Task, budget: &Budget<'_>) -> bool {
        match self.sets {
            Some(_) => sets::Search::new(task).is_some_and(|search| search.accepts(self, budget)),
            None => evaluate::refutes(self, task, budget) == Ok(true),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Size {
    worlds: usize,
    objects: usize,
}

/// Showing that no model of some size exists soon costs more than finding a larger one, so the larger sizes have gaps.
/// What is found there is pared down afterwards.
const WORLDS: [usize; 13] = [1, 2, 3, 4, 5, 6, 8, 10, 13, 17, 24, 36, 64];
const MOST_OBJECTS: usize = 16;

/// The steps that each size gets in the first round. Each round gives three times as many as the last.
const FIRST_ALLOWANCE: u64 = 20_000;
/// A round ends once this many sizes have used up their allowance.
const SETBACKS_IN_A_ROUND: usize = 5;

/// A search for a countermodel that can be taken up again when its budget has run out.
pub(crate) struct Refuter<'t> {
    task: &'t Task,
    /// Those of a theory's own kinds of model that have not been tried to the end.
    sets: Option<sets::Search<'t>>,
    groups: Option<groups::Search<'t>>,
    compiled: Compiled,
    /// The sizes not yet ruled out, in order of preference.
    sizes: Vec<Size>,
    /// How many of them have used up their allowance in this round.
    setbacks: usize,
    allowance: u64,
}

impl<'t> Refuter<'t> {
    pub fn new(task: &'t Task) -> Self {
        let compiled = Compiled::of(task);
        let (sets, groups) = (sets::Search::new(task), groups::Search::new(task));
        let is_infinite = task.rules.language().arithmetic || sets.as_ref().is_some_and(|sets| sets.is_infinite);
        let sizes = if is_infinite { Vec::new() } else { sizes(&compiled) };
        Self { task, sets, groups, compiled, sizes, setbacks: 0, allowance: FIRST_ALLOWANCE }
    }

    pub fn resume(&mut self, budget: &Budget<'_>) -> Result<Option<Model>, OutOfBudget> {
        if let Some(model) = self.sets.as_mut().map_or(Ok(None), |sets| sets.resume(budget))? {
            return Ok(Some(model));
        } else if let Some(model) = self.groups.as_mut().map_or(Ok(None), |groups| groups.resume(budget))? {
            return Ok(Some(self.finished(model)));
        }
        (self.sets, self.groups) = (None, None);
        while !self.sizes.is_empty() {
            if self.setbacks >= SETBACKS_IN_A_ROUND.min(self.sizes.len()) {
                (self.setbacks, self.allowance) = (0, self.allowance.saturating_mul(3));
            }
            let size = self.sizes[self.setbacks];
            // With one size left there is nothing to take turns with.
            let allowance = if self.sizes.len() == 1 { u64::MAX } else { self.allowance };
            match ground::find(&self.compiled, self.task.rules, size, &budget.slice(allowance)) {
                Ok(Some(model)) if evaluate::refutes(&model, self.task, budget)? => {
                    return Ok(Some(self.finished(model)));
                }
                Ok(found) => {
                    debug_assert!(found.is_none(), "the evaluator rejects {found:?}");
                    self.sizes.remove(self.setbacks);
                }
                Err(Halt::TooLarge) => {
                    self.sizes.retain(|other| other.worlds < size.worlds || other.objects < size.objects);
                }
                Err(Halt::OutOfBudget) => {
                    budget.tick()?;
                    self.setbacks += 1;
                }
            }
        }
        Ok(None)
    }

    fn finished(&self, model: Model) -> Model {
        let mut model = pare::pared(model, self.task);
        if model.semantics == Semantics::Intuitionistic && model.worlds.len() == 1 {
            model.semantics = Semantics::Classical;
        }
        model.why = explain::why(&model, self.task);
        model
    }
}

fn sizes(compiled: &Compiled) -> Vec<Size> {
    let worlds = if compiled.needs_worlds { &WORLDS[..] } else { &WORLDS[..1] };
    let objects = 1..=if compiled.needs_objects { MOST_OBJECTS } else { 1 };
    let mut sizes: Vec<Size> =
        worlds.iter().flat_map(|&worlds| objects.clone().map(move |objects| Size { worlds, objects })).collect();
    // A classical model is easier to read than a Kripke model, even with a few more objects.
    let handicap = if compiled.semantics == Semantics::Intuitionistic { 2 } else { 0 };
    sizes.sort_by_key(|size| (size.worlds + size.objects + if size.worlds > 1 { handicap } else { 0 }, size.worlds));
    sizes
}
