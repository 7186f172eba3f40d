//! Proofs in a theory, found as a textbook would write them.
//!
//! The search works on the goal, and unfolds a sign only where it meets it. All that follows from the facts without a
//! choice is worked out first. Choices are limited on each branch, with the limit raised by one at a time. What an axiom
//! is used for depends on its form alone.

mod choices;
mod context;
mod evident;
mod expansion;
mod facts;
mod goals;
mod laws;
mod refolding;
mod terms;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use context::Context;
pub(crate) use expansion::by_arithmetic;
use laws::Laws;
use ndp_kernel::Rule;
use ndp_logic::{Formula, Term};
use rustc_hash::FxHashMap;
use terms::Terms;

use crate::equations::Equations;
use crate::forest::{Forest, Id, Tree};
use crate::{Budget, OutOfBudget, Task};

const MOST_CHOICES: u32 = 8;
/// How many consequences of the equations are taken up at first. Each further choice allows half as many again.
const FIRST_EFFORT: usize = 24;

type Answer = Result<Option<Tree>, OutOfBudget>;

struct Search<'a> {
    forest: &'a mut Forest,
    budget: &'a Budget<'a>,
    is_classical: bool,
    falsum: Id,
    laws: Laws,
    terms: Terms,
    /// Each inference is made once, however many branches need it.
    inferences: FxHashMap<(Id, Tree, Option<Tree>), Tree>,
    assumptions: FxHashMap<Id, Tree>,
    equations: FxHashMap<Vec<Id>, Rc<Equations>>,
    equations_kept: usize,
    effort: usize,
    /// Counts the glances at a formula, several of which make one step.
    pace: u64,
    /// The atoms whose meanings are being looked into.
    entered: Vec<Id>,
    /// For a context and a goal: its proof, or else the most choices with which it has failed.
    results: FxHashMap<(Vec<Id>, Id), Result<Tree, u32>>,
}

pub(crate) fn prove(forest: &mut Forest, task: &Task, budget: &Budget<'_>) -> Answer {
    if task.is_modal() || task.goal.label.is_some() {
        return Ok(None);
    }
    let (goal, falsum) = (forest.table.id(&task.goal), forest.table.id(&Formula::falsum().into()));
    let mut search = Search {
        laws: Laws::of(forest, &task.axioms),
        terms: Terms::of(task),
        forest,
        budget,
        is_classical: task.rules.contains(Rule::DoubleNotElim),
        falsum,
        inferences: FxHashMap::default(),
        assumptions: FxHashMap::default(),
        equations: FxHashMap::default(),
        equations_kept: 0,
        effort: FIRST_EFFORT,
        pace: 0,
        entered: Vec::new(),
        results: FxHashMap::default(),
    };
    for choices in 0..=MOST_CHOICES {
        let context = search.start(task, goal)?;
        if let Some(tree) = search.prove(&context, None, goal, choices)? {
            return Ok(Some(tree));
        }
        if search.equations.values().any(|equations| !equations.is_complete()) {
            search.equations.retain(|_, equations| equations.is_complete());
            search.results.clear();
            search.effort += search.effort / 2;
        }
    }
    Ok(None)
}

impl Search<'_> {
    fn start(&mut self, task: &Task, goal: Id) -> Result<Context, OutOfBudget> {
        let mut context = Context::default();
        let given: Vec<Id> = task.given.iter().map(|line| self.forest.table.id(line)).collect();
        given.iter().chain([&goal]).for_each(|&line| self.add_terms(&mut context, line));
        self.terms.constants.iter().for_each(|&constant| context.add_term(constant));
        // Something exists, even if nothing is named and the goal brings no parameter.
        if context.terms.is_empty() && task.goal.formula.leading_universals() == 0 {
            context.add_term(self.terms.number(&Term::Name(self.forest.new_name())));
        }
        // A line that is there already is not to be derived from another.
        let lines: Vec<Id> = self.laws.others.iter().copied().chain(given).collect();
        let lines: Vec<Tree> = lines.into_iter().map(|line| self.assumption(line)).collect();
        context.facts.extend(lines.iter().map(|&line| (self.forest[line].says, line)));
        lines.into_iter().try_for_each(|line| self.take_apart(&mut context, line, false))?;
        Ok(context)
    }

    fn formula(&self, id: Id) -> &Formula {
        &self.forest.table[id].formula
    }

    fn id(&mut self, formula: &Formula) -> Id {
        self.forest.table.id(&formula.clone().into())
    }

    fn assumption(&mut self, id: Id) -> Tree {
        *self.assumptions.entry(id).or_insert_with(|| self.forest.given(id))
    }

    /// An inference from one or two lines.
    fn infer(&mut self, rule: Rule, says: Id, first: Tree, second: Option<Tree>) -> Tree {
        *self.inferences.entry((says, first, second)).or_insert_with(|| match second {
            Some(second) => self.forest.by(rule, says, [first, second]),
            None => self.forest.by(rule, says, [first]),
        })
    }
}
