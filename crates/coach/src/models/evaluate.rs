//! The judge of countermodels: the textbook truth conditions, read off the formulas. It shares nothing with the search.

use ndp_kernel::{Rule, RuleSet};
use ndp_logic::{
    Abstraction, Connective, Formula, Function, Modality, Name, Quantifier, Relation, Shape, Sort, Statement, Term,
};
use ndp_systems::table;

use super::model::tuple;
use super::{Fact, Model, Semantics, Table, World};
use crate::{Budget, OutOfBudget, Task};

/// A set of worlds, with a bit for each.
pub(super) type Worlds = u64;

/// Why a formula has no truth value.
pub(super) enum Undefined {
    OutOfBudget,
    /// The model gives no meaning to something in it.
    Meaningless,
}

/// Whether the model is one for the task's rules, with the axioms true everywhere, each given line true at its world,
/// and the goal false at its own, which is world 0.
pub(super) fn refutes(model: &Model, task: &Task, budget: &Budget<'_>) -> Result<bool, OutOfBudget> {
    if !is_well_formed(model) || !suits(model, task) {
        return Ok(false);
    }
    let mut judge = Judge { model, budget, variables: Vec::new() };
    let mut verdict = || {
        let mut refutes = judge.world_of(&task.goal.label)? == 0 && !judge.holds(&task.goal)?;
        for line in &task.given {
            refutes = refutes && judge.holds(line)?;
        }
        for axiom in &task.axioms {
            refutes = refutes && judge.extension(axiom)? == judge.those(|_, _| true);
        }
        Ok(refutes)
    };
    match verdict() {
        Ok(verdict) => Ok(verdict),
        Err(Undefined::Meaningless) => Ok(false),
        Err(Undefined::OutOfBudget) => Err(OutOfBudget),
    }
}

pub(super) fn is_well_formed(model: &Model) -> bool {
    let (worlds, objects) = (model.worlds.len(), model.objects);
    let is_total = |table: &Table| {
        Some(table.values.len()) == objects.checked_pow(table.places as u32)
            && table.values.iter().all(|&value| value < objects)
    };
    let is_closed = |world: &World, table: &Table| {
        let has_arguments = |row| tuple(row, table.places, objects).iter().all(|each| world.domain.contains(each));
        table.values.iter().enumerate().all(|(row, value)| world.domain.contains(value) || !has_arguments(row))
    };
    let is_whole = |world: &World| {
        !world.domain.is_empty()
            && world.domain.iter().all(|&object| object < objects)
            && world.sees.iter().all(|&(_, to)| to < worlds)
            && world.facts.iter().flat_map(|fact| &fact.objects).all(|object| world.domain.contains(object))
            && model.tables.iter().all(|table| is_closed(world, table))
    };
    (1..=Worlds::BITS as usize).contains(&worlds)
        && model.tables.iter().all(is_total)
        && model.worlds.iter().all(is_whole)
        && (0..objects).all(|object| model.worlds.iter().any(|world| world.domain.contains(&object)))
        && model.nominals.iter().map(|(_, world)| world).chain([&model.unnamed_world]).all(|&world| world < worlds)
}

/// Whether every rule of the palette is sound in a model like this.
fn suits(model: &Model, task: &Task) -> bool {
    let rules = task.rules;
    let same_objects = || model.worlds.iter().all(|world| (0..model.objects).eq(world.domain.iter().copied()));
    let fits = match model.semantics {
        Semantics::Classical => model.worlds.len() == 1 && task.formulas().all(|formula| !formula.language().modal),
        Semantics::Modal => {
            let mut relations = vec![None];
            task.formulas().for_each(|formula| {
                formula.for_each_name(|name, role| {
                    relations.extend((role == ndp_logic::Role::Relation).then(|| Some(name.clone())));
                });
            });
            relations.sort();
            relations.dedup();
            same_objects() && relations.iter().all(|relation| is_frame_for(model, relation, rules))
        }
        Semantics::Intuitionistic => {
            !table().is_classical(rules)
                && task.given.iter().all(|line| line.label == task.goal.label)
                && task.formulas().map(Formula::language).all(|language| !language.modal && !language.second_order)
                && grows(model)
        }
    };
    fits && !rules.language().arithmetic
}

fn is_frame_for(model: &Model, relation: &Relation, rules: RuleSet) -> bool {
    let worlds = || 0..model.worlds.len();
    let sees = |from: usize, to: usize| model.worlds[from].sees.contains(&(relation.clone(), to));
    let of_each_arrow =
        |test: &dyn Fn(usize, usize) -> bool| worlds().all(|a| worlds().all(|b| !sees(a, b) || test(a, b)));
    (!rules.contains(Rule::Reflexive) || worlds().all(|world| sees(world, world)))
        && (!rules.contains(Rule::Symmetric) || of_each_arrow(&|a, b| sees(b, a)))
        && (!rules.contains(Rule::Transitive) || of_each_arrow(&|a, b| worlds().all(|c| !sees(b, c) || sees(a, c))))
}

/// Whether "later" is a strict order that starts at world 0, along which nothing is lost.
fn grows(model: &Model) -> bool {
    let keeps = |earlier: &World, later: &World| {
        later.sees.is_subset(&earlier.sees)
            && earlier.facts.is_subset(&later.facts)
            && earlier.domain.iter().all(|object| later.domain.contains(object))
    };
    model.worlds[0].sees.len() == model.worlds.len() - 1
        && model.worlds.iter().enumerate().all(|(at, world)| {
            world.sees.iter().all(|(relation, to)| relation.is_none() && *to != at && keeps(world, &model.worlds[*to]))
        })
}

pub(super) struct Judge<'a> {
    pub model: &'a Model,
    pub budget: &'a Budget<'a>,
    /// Each stands for an object, a world, or a set with a bit for each row of a table at each world.
    pub variables: Vec<(Name, usize)>,
}

impl Judge<'_> {
    fn holds(&mut self, statement: &Statement) -> Result<bool, Undefined> {
        Ok(self.extension(&statement.formula)? >> self.world_of(&statement.label)? & 1 == 1)
    }

    /// The worlds at which a formula holds.
    pub fn extension(&mut self, formula: &Formula) -> Result<Worlds, Undefined> {
        self.budget.spend(1 + self.model.worlds.len() as u64 / 8).map_err(|_| Undefined::OutOfBudget)?;
        let has = |worlds: Worlds, world: usize| worlds >> world & 1 == 1;
        Ok(match formula.shape() {
            Shape::Falsum => 0,
            Shape::Atom(predicate, arguments) => self.atom(predicate, arguments)?,
            Shape::Equal(left, right) => {
                let are_one = self.object(left)? == self.object(right)?;
                self.those(|_, _| are_one)
            }
            Shape::Not(inner) => {
                let inner = self.extension(inner)?;
                self.for_good(!inner)
            }
            Shape::Binary(connective, left, right) => {
                let (left, right) = (self.extension(left)?, self.extension(right)?);
                match connective {
                    Connective::And => left & right,
                    Connective::Or => left | right,
                    Connective::Implies => self.for_good(!left | right),
                    Connective::Iff => self.for_good(!(left ^ right)),
                }
            }
            Shape::Quantified(quantifier, body) => {
                let (mut examples, mut exceptions) = (0, 0);
                for (value, holds) in self.instances(body)?.into_iter().enumerate() {
                    let exists = self.those(|_, world| body.sort() != Sort::Object || world.domain.contains(&value));
                    examples |= exists & holds;
                    exceptions |= exists & !holds;
                }
                if *quantifier == Quantifier::All { self.for_good(!exceptions) } else { examples }
            }
            Shape::Modal(modality, relation, body) => {
                let body = self.extension(body)?;
                self.those(|_, world| {
                    let mut seen = world.sees.iter().filter(|(by, _)| by == relation).map(|&(_, to)| has(body, to));
                    if *modality == Modality::Necessary { seen.all(|holds| holds) } else { seen.any(|holds| holds) }
                })
            }
            Shape::Sees(relation, name) => {
                let arrow = (relation.clone(), self.world(name)?);
                self.those(|_, world| world.sees.contains(&arrow))
            }
            Shape::Nominal(name) => 1 << self.world(name)?,
            Shape::At(name, body) => {
                let holds = has(self.extension(body)?, self.world(name)?);
                self.those(|_, _| holds)
            }
            Shape::Down(body) => {
                let instances = self.instances(body)?;
                self.those(|at, _| has(instances[at], at))
            }
        })
    }

    /// The extension of a binder's body, for each value of its variable.
    pub fn instances(&mut self, body: &Abstraction) -> Result<Vec<Worlds>, Undefined> {
        let (worlds, objects) = (self.model.worlds.len(), self.model.objects);
        let count = match body.sort() {
            Sort::Object => Some(objects),
            Sort::World => Some(worlds),
            Sort::Predicate(places) => (objects.checked_pow(places as u32).and_then(|rows| rows.checked_mul(worlds)))
                .and_then(|facts| 2usize.checked_pow(facts.try_into().ok()?)),
        };
        let variable = Name::new(&format!("#{}", self.variables.len()));
        let opened = body.open(&variable);
        let instance = |value| {
            self.variables.push((variable.clone(), value));
            let extension = self.extension(&opened);
            self.variables.pop();
            extension
        };
        (0..count.ok_or(Undefined::Meaningless)?).map(instance).collect()
    }

    fn atom(&self, predicate: &Name, arguments: &[Term]) -> Result<Worlds, Undefined> {
        let objects: Vec<usize> = arguments.iter().map(|term| self.object(term)).collect::<Result<_, _>>()?;
        if let Some(set) = self.variable(predicate) {
            let first_bit = self.row(&objects) * self.model.worlds.len();
            return Ok(self.those(|at, _| set >> (first_bit + at) & 1 == 1));
        }
        let fact = Fact { predicate: predicate.clone(), objects };
        Ok(self.those(|_, world| world.facts.contains(&fact)))
    }

    /// Of these worlds, the ones that an intuitionistic model never leads out of. In other models, all of them.
    fn for_good(&self, worlds: Worlds) -> Worlds {
        let looks_ahead = self.model.semantics == Semantics::Intuitionistic;
        let has = |world: usize| worlds >> world & 1 == 1;
        self.those(|at, world| has(at) && (!looks_ahead || world.sees.iter().all(|&(_, later)| has(later))))
    }

    fn those(&self, test: impl Fn(usize, &World) -> bool) -> Worlds {
        self.model.worlds.iter().enumerate().map(|(at, world)| Worlds::from(test(at, world)) << at).sum()
    }

    fn variable(&self, name: &Name) -> Option<usize> {
        self.variables.iter().rev().find(|(variable, _)| variable == name).map(|&(_, value)| value)
    }

    fn row(&self, objects: &[usize]) -> usize {
        objects.iter().fold(0, |row, object| row * self.model.objects + object)
    }

    pub fn object(&self, term: &Term) -> Result<usize, Undefined> {
        let function = match term {
            Term::Name(name) => match self.variable(name) {
                Some(object) => return Ok(object),
                None => &Function::Named(name.clone()),
            },
            Term::Apply(function, _) => function,
        };
        let arguments: Vec<usize> = term.arguments().iter().map(|term| self.object(term)).collect::<Result<_, _>>()?;
        let table =
            self.model.tables.iter().find(|table| table.function == *function && table.places == arguments.len());
        Ok(table.ok_or(Undefined::Meaningless)?.values[self.row(&arguments)])
    }

    pub fn world(&self, name: &Name) -> Result<usize, Undefined> {
        let nominal = || self.model.nominals.iter().find(|(known, _)| known == name).map(|&(_, world)| world);
        self.variable(name).or_else(nominal).ok_or(Undefined::Meaningless)
    }

    fn world_of(&self, label: &Option<Name>) -> Result<usize, Undefined> {
        label.as_ref().map_or(Ok(self.model.unnamed_world), |name| self.world(name))
    }
}
