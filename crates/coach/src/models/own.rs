//! A model that someone has made herself: whether it suits the rules, and what a line comes to in it.

use ndp_kernel::{Phrase, Rule, RuleSet, phrase};
use ndp_logic::{Formula, Function, Name, Relation, Statement};

use super::evaluate::{Judge, is_well_formed};
use super::{Fact, Model, Semantics, Table, explain};
use crate::Budget;

#[doc(hidden)]
impl Model {
    /// With no worlds yet. Lines that have no label are said of world 0.
    pub fn blank(semantics: Semantics, objects: usize, has_objects: bool) -> Self {
        let (worlds, predicates, tables, nominals, why) = Default::default();
        Self {
            semantics,
            worlds,
            objects,
            has_objects,
            predicates,
            tables,
            nominals,
            unnamed_world: 0,
            sets: None,
            why,
        }
    }

    pub fn add_fact(&mut self, world: usize, predicate: Name, objects: Vec<usize>) {
        self.worlds[world].facts.insert(Fact { predicate, objects });
    }

    pub fn add_table(&mut self, name: Name, places: usize, values: Vec<usize>) {
        self.tables.push(Table { function: Function::Named(name), places, values });
    }

    /// Why some rule would not be sound in it, if that is so.
    pub fn misfit(&self, rules: RuleSet, relations: &[Relation]) -> Option<Phrase> {
        if !is_well_formed(self) {
            return Some(phrase!(
                "Every world needs an object, and must have each object that its facts, names and functions speak of."
            ));
        }
        match self.semantics {
            Semantics::Classical => None,
            Semantics::Intuitionistic => self.loss(),
            Semantics::Modal => relations.iter().find_map(|relation| self.missing_arrow(rules, relation)),
        }
    }

    fn loss(&self) -> Option<Phrase> {
        let arrows = self.worlds.iter().enumerate().flat_map(|(at, it)| it.sees.iter().map(move |(_, to)| (at, *to)));
        arrows.into_iter().find_map(|(from, to)| {
            let (earlier, later) = (&self.worlds[from], &self.worlds[to]);
            if let Some(fact) = earlier.facts.difference(&later.facts).next() {
                let fact = fact.to_string();
                return Some(phrase!(
                    "{fact} holds at world {from}, so it must hold at the later world {to} too.",
                    fact,
                    from,
                    to
                ));
            }
            if let Some(&(_, beyond)) = later.sees.difference(&earlier.sees).next() {
                return Some(phrase!(
                    "World {beyond} comes after world {to}, so it must come after world {from} too.",
                    beyond,
                    to,
                    from
                ));
            }
            let object = *earlier.domain.iter().find(|object| !later.domain.contains(object))?;
            Some(phrase!(
                "World {from} has object {object}, so the later world {to} must have it too.",
                from,
                object,
                to
            ))
        })
    }

    fn missing_arrow(&self, rules: RuleSet, relation: &Relation) -> Option<Phrase> {
        let worlds = || 0..self.worlds.len();
        let sees = |from: usize, to: usize| self.worlds[from].sees.contains(&(relation.clone(), to));
        let arrows = || worlds().flat_map(|a| worlds().map(move |b| (a, b))).filter(|&(a, b)| sees(a, b));
        if let Some(a) = worlds().find(|&a| rules.contains(Rule::Reflexive) && !sees(a, a)) {
            return Some(phrase!("In this logic every world sees itself, but world {a} does not.", a));
        }
        if let Some((a, b)) = arrows().find(|&(a, b)| rules.contains(Rule::Symmetric) && !sees(b, a)) {
            return Some(phrase!("World {a} sees world {b}, so in this logic world {b} must see world {a}.", a, b));
        }
        let mut chains = arrows().flat_map(|(a, b)| worlds().map(move |c| (a, b, c)));
        let (a, b, c) = chains.find(|&(a, b, c)| rules.contains(Rule::Transitive) && sees(b, c) && !sees(a, c))?;
        Some(phrase!(
            "World {a} sees world {b}, which sees world {c}. So in this logic world {a} must see world {c}.",
            a,
            b,
            c
        ))
    }

    /// The world that a line is said of.
    pub fn world_of(&self, line: &Statement) -> Option<usize> {
        let Some(label) = &line.label else { return Some(self.unnamed_world) };
        self.nominals.iter().find(|(name, _)| name == label).map(|&(_, world)| world)
    }

    /// Whether a formula holds, at each world. `None` if the budget runs out, or the model gives part of it no meaning.
    pub fn values(&self, formula: &Formula, budget: &Budget<'_>) -> Option<Vec<bool>> {
        let worlds = Judge { model: self, budget, variables: Vec::new() }.extension(formula).ok()?;
        Some((0..self.worlds.len()).map(|at| worlds >> at & 1 == 1).collect())
    }

    /// A sentence on why a formula has its value at a world, if there is more to say than that it has.
    pub fn because(&self, formula: &Formula, world: usize) -> Option<Phrase> {
        explain::because(self, formula, world)
    }
}
