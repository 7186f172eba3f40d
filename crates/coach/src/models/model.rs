//! What a countermodel is. Worlds and objects are numbers, counted from 0.

use std::collections::BTreeSet;
use std::fmt;

use ndp_kernel::Phrase;
use ndp_logic::{Formula, Function, Name, Relation, Shape, Term};

/// A finite model in which all that is given holds, and the goal fails at world 0.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Model {
    pub semantics: Semantics,
    pub worlds: Vec<World>,
    /// How many objects there are in all. A model of sentence letters has one, which plays no part.
    pub objects: usize,
    /// Whether any formula speaks of objects.
    pub has_objects: bool,
    /// Every sentence letter and predicate, with its number of places.
    pub predicates: Vec<(Name, usize)>,
    /// Every name and function.
    pub tables: Vec<Table>,
    /// The world of each label and nominal.
    pub nominals: Vec<(Name, usize)>,
    /// The world of the lines that have no label.
    pub(super) unnamed_world: usize,
    /// If the objects are sets: each one's members, which come before it. They are then only the part that the names
    /// need of a model that has every hereditarily finite set.
    #[doc(hidden)]
    pub sets: Option<Vec<Vec<usize>>>,
    /// A sentence or two on why the goal fails.
    pub why: Phrase,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Semantics {
    /// One world: a valuation or a structure. Second-order quantifiers range over every set and relation.
    Classical,
    /// A world sees all those later than it, which keep its objects and its facts.
    Intuitionistic,
    /// Each world is classical, and all have the same objects.
    Modal,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct World {
    pub sees: BTreeSet<(Relation, usize)>,
    pub domain: Vec<usize>,
    /// All that is true here.
    pub facts: BTreeSet<Fact>,
}

/// A predicate and the objects that it holds of; with none, a sentence letter. It prints as `R(0,1)` or `p`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Fact {
    pub predicate: Name,
    pub objects: Vec<usize>,
}

/// A function's values. A name is a function with no places.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Table {
    pub function: Function,
    pub places: usize,
    /// A value for each tuple of objects, the last place changing fastest.
    pub values: Vec<usize>,
}

impl Model {
    /// The arrows to draw, as (from, relation, to). Among later worlds only the next ones get an arrow.
    pub fn arrows(&self) -> Vec<(usize, Relation, usize)> {
        let is_implied = |from: &World, to: usize| {
            self.semantics == Semantics::Intuitionistic
                && from.sees.iter().any(|&(_, middle)| self.worlds[middle].sees.contains(&(None, to)))
        };
        let mut arrows = Vec::new();
        for (from, world) in self.worlds.iter().enumerate() {
            let direct = world.sees.iter().filter(|(_, to)| !is_implied(world, *to));
            arrows.extend(direct.map(|(relation, to)| (from, relation.clone(), *to)));
        }
        arrows
    }

    pub(super) fn is_in_theory(&self) -> bool {
        let is_declared = |table: &Table| matches!(&table.function, Function::Named(name) if name.symbol().is_some());
        self.tables.iter().any(is_declared) || self.predicates.iter().any(|(name, _)| name.symbol().is_some())
    }

    /// What each name stands for, and each function on the whole domain: `("a", 0)`, `("f(0)", 1)`.
    pub fn terms(&self) -> Vec<(String, usize)> {
        let mut terms = Vec::new();
        for table in &self.tables {
            for (row, &value) in table.values.iter().enumerate() {
                let arguments = tuple(row, table.places, self.objects);
                let term = match (&table.function, arguments.as_slice()) {
                    (Function::Named(name), [_, ..]) if name.symbol().is_some() => {
                        Term::apply(name.clone(), numerals(&arguments)).to_string()
                    }
                    (Function::Named(name), _) => applied(name.as_str(), &arguments),
                    (Function::Plus, [left, right]) => format!("({left} + {right})"),
                    (Function::Times, [left, right]) => format!("({left} · {right})"),
                    (Function::Successor, _) => applied("S", &arguments),
                    _ => "0".to_owned(),
                };
                terms.push((term, value));
            }
        }
        terms
    }
}

/// The tuple of objects in a given row of a table.
pub(super) fn tuple(mut row: usize, places: usize, objects: usize) -> Vec<usize> {
    let mut tuple = vec![0; places];
    for place in tuple.iter_mut().rev() {
        (*place, row) = (row % objects, row / objects);
    }
    tuple
}

fn numerals(objects: &[usize]) -> Vec<Term> {
    objects.iter().map(|object| Term::name(&object.to_string())).collect()
}

pub(super) fn applied(symbol: &str, objects: &[usize]) -> String {
    let arguments: Vec<String> = objects.iter().map(usize::to_string).collect();
    if objects.is_empty() { symbol.to_owned() } else { format!("{symbol}({})", arguments.join(",")) }
}

impl fmt::Display for Fact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.predicate.symbol() {
            Some(_) => Formula::from(Shape::Atom(self.predicate.clone(), numerals(&self.objects))).fmt(f),
            None => f.write_str(&applied(self.predicate.as_str(), &self.objects)),
        }
    }
}
