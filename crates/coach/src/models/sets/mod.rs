//! Counterexamples in the theory of sets, which has no finite model: a hereditarily finite set for each name.

mod explain;
mod truth;
mod universe;

use ndp_logic::{Formula, Function, Name, Role};
use ndp_systems::theory::{Law, definitions_among, theory};
use truth::{EXAMPLES, Judge};
use universe::{Set, Universe, in_braces};

use super::{Model, Semantics, World};
use crate::{Budget, OutOfBudget, Task};

/// The names range over so many of the first sets, and then over more.
const BOUNDS: [usize; 5] = [1, 2, 4, EXAMPLES, 256];
/// With more names than this, the last bound is out of reach.
const FEW_NAMES: usize = 2;
const MOST_SETS: usize = 200_000;

pub(super) struct Search<'t> {
    task: &'t Task,
    universe: Universe,
    definitions: Vec<Law>,
    names: Vec<Name>,
    /// Each formula with the value that it must have, and how many of the names have to be given before it is judged.
    tests: Vec<(&'t Formula, bool, usize)>,
    /// How many of the `BOUNDS` have been searched in vain, and the sets that are being tried for the next.
    searched: usize,
    trial: Vec<(Name, Set)>,
    /// Whether the task has every axiom of sets, and so no finite model.
    pub is_infinite: bool,
}

impl<'t> Search<'t> {
    /// `None` unless some axiom is one of sets. Those are true here, a definition is made true, and any other is tested.
    pub fn new(task: &'t Task) -> Option<Self> {
        let sets = Some(task).filter(|task| task.is_in_theory() && !task.is_modal()).and_then(|_| theory("sets"))?;
        let is_known = |axiom: &Formula| sets.axioms.iter().any(|(_, own)| own == axiom);
        (task.axioms.iter().any(is_known) && !task.rules.language().arithmetic).then_some(())?;
        let (mut definitions, mut tests) = (Vec::new(), vec![(&task.goal.formula, false)]);
        for (axiom, is_definition) in task.axioms.iter().zip(definitions_among(&task.axioms)) {
            let is_new =
                |law: &Law| law.sign().is_some_and(|sign| sets.signs.iter().all(|it| it.as_str() != sign.as_str()));
            match Law::of(axiom).filter(|law| is_definition && is_new(law)) {
                _ if is_known(axiom) => {}
                Some(law) => definitions.push(law),
                None => tests.push((axiom, true)),
            }
        }
        tests.extend(task.given.iter().map(|line| (&line.formula, true)));
        let mut names = Vec::new();
        let mut with_needs = |(formula, wanted): (&'t Formula, bool)| {
            let mut needs = 0;
            formula.for_each_name(|name, role| {
                if role == Role::Object && name.symbol().is_none() {
                    names.extend((!names.contains(name)).then(|| name.clone()));
                    needs = needs.max(names.iter().position(|own| own == name).map_or(0, |at| at + 1));
                }
            });
            (formula, wanted, needs)
        };
        Some(Self {
            tests: tests.into_iter().map(&mut with_needs).collect(),
            is_infinite: sets.axioms.iter().all(|(_, own)| task.axioms.contains(own)),
            universe: Universe::with_first(BOUNDS[BOUNDS.len() - 1]),
            task,
            definitions,
            names,
            searched: 0,
            trial: Vec::new(),
        })
    }

    /// Goes through the assignments as an odometer does, but skips all that start with one that has failed.
    pub fn resume(&mut self, budget: &Budget<'_>) -> Result<Option<Model>, OutOfBudget> {
        let bounds = &BOUNDS[..BOUNDS.len() - usize::from(self.names.len() > FEW_NAMES)];
        while let Some(&bound) = bounds.get(self.searched).filter(|_| self.universe.len() < MOST_SETS) {
            if self.passes(self.trial.len()..=self.trial.len(), budget)? {
                let Some(name) = self.names.get(self.trial.len()) else { return Ok(Some(self.model())) };
                self.trial.push((name.clone(), 0));
                continue;
            }
            while self.trial.pop_if(|(_, set)| *set + 1 == bound).is_some() {}
            match self.trial.last_mut() {
                Some((_, set)) => *set += 1,
                None => self.searched += 1,
            }
        }
        Ok(None)
    }

    /// Whether the tests that need so many names are passed.
    fn passes(&mut self, names: std::ops::RangeInclusive<usize>, budget: &Budget<'_>) -> Result<bool, OutOfBudget> {
        let mut judge = Judge::new(&mut self.universe, &self.definitions, &self.trial, budget);
        for &(formula, wanted, _) in self.tests.iter().filter(|(.., needs)| names.contains(needs)) {
            if judge.truth(formula)? != Some(wanted) {
                return budget.tick().map(|()| false);
            }
        }
        budget.tick().map(|()| true)
    }

    /// Whether the sets that another search found will do here too.
    pub fn accepts(mut self, model: &Model, budget: &Budget<'_>) -> bool {
        let mut sets: Vec<Set> = Vec::new();
        for members in model.sets.iter().flatten() {
            sets.push(self.universe.set(members.iter().map(|&member| sets[member]).collect()));
        }
        self.trial = model.names().filter_map(|(name, object)| Some((name.clone(), *sets.get(object)?))).collect();
        self.passes(0..=self.names.len(), budget) == Ok(true)
    }

    /// Its objects are the named sets, their members, and so on down. Members come first.
    fn model(&mut self) -> Model {
        self.trial.sort();
        let (mut shown, mut pending) =
            (vec![universe::EMPTY], self.trial.iter().map(|(_, set)| *set).collect::<Vec<_>>());
        while let Some(set) = pending.pop() {
            shown.push(set);
            pending.extend(self.universe.members(set));
        }
        shown.sort_unstable();
        shown.dedup();
        let object = |set: &Set| shown.partition_point(|other| other < set);
        let members: Vec<Vec<usize>> =
            shown.iter().map(|&set| self.universe.members(set).iter().map(object).collect()).collect();
        let mut model = Model::blank(Semantics::Classical, shown.len(), true);
        model.worlds.push(World { domain: (0..shown.len()).collect(), ..World::default() });
        self.trial.iter().for_each(|(name, set)| model.add_table(name.clone(), 0, vec![object(set)]));
        if let Some(sign) = theory("sets").and_then(|sets| sets.signs.iter().find(|sign| sign.as_str() == "∈")) {
            model.predicates.push((sign.clone(), 2));
            for (set, members) in members.iter().enumerate() {
                members.iter().for_each(|&member| model.add_fact(0, sign.clone(), vec![member, set]));
            }
        }
        Model { sets: Some(members), why: self.why(), ..model }
    }
}

#[doc(hidden)]
impl Model {
    /// Each name with its object.
    pub fn names(&self) -> impl Iterator<Item = (&Name, usize)> {
        self.tables.iter().filter_map(|table| match (&table.function, table.places) {
            (Function::Named(name), 0) => Some((name, *table.values.first()?)),
            _ => None,
        })
    }

    /// An object as `{∅, {∅}}`, if the objects are sets.
    pub fn in_braces(&self, object: usize) -> Option<String> {
        self.sets.as_ref().map(|sets| in_braces(&|set| &sets[set], object))
    }
}
