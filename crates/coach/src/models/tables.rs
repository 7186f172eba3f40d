//! The unknowns of a model of one size, and what makes it well formed.

use batsat::Lit;
use ndp_kernel::{Phrase, Rule, RuleSet};
use rustc_hash::FxHashMap;

use super::circuit::{Circuit, Halt};
use super::compile::Compiled;
use super::model::tuple;
use super::{Fact, Model, Semantics, Size, Table, World};

/// A function's whole table is shown, so it has to be of a size that can be.
const MOST_ROWS: usize = 4096;

/// Facts and functions' values get their unknowns when a formula first asks for them. The rest are false, and 0.
pub(super) struct Tables<'a> {
    pub circuit: Circuit<'a>,
    compiled: &'a Compiled,
    size: Size,
    /// By relation, then from, then to. In an intuitionistic model: whether the second world is later.
    pub sees: Vec<Vec<Vec<Lit>>>,
    /// By world, then object.
    pub exists: Vec<Vec<Lit>>,
    /// By label or nominal, then world.
    pub names: Vec<Vec<Lit>>,
    /// By predicate and row, then world.
    facts: FxHashMap<(usize, usize), Vec<Lit>>,
    /// By function and row, then object.
    values: FxHashMap<(usize, usize), Vec<Lit>>,
}

impl<'a> Tables<'a> {
    pub fn new(circuit: Circuit<'a>, compiled: &'a Compiled, rules: RuleSet, size: Size) -> Result<Self, Halt> {
        let fits =
            |places: usize, most: usize| size.objects.checked_pow(places as u32).is_some_and(|rows| rows <= most);
        if !compiled.functions.iter().all(|(_, places)| fits(*places, MOST_ROWS))
            || !compiled.predicates.iter().all(|(_, places)| fits(*places, usize::MAX))
        {
            return Err(Halt::TooLarge);
        }
        let exists = vec![vec![circuit.constant(true); size.objects]; size.worlds];
        let (facts, values) = Default::default();
        let mut tables = Self { circuit, compiled, size, sees: Vec::new(), exists, names: Vec::new(), facts, values };
        // Worlds can be renumbered, so the nth name may as well be of one of the first n.
        for place in 0..compiled.worlds.len() {
            tables.names.push(tables.circuit.choice(size.worlds, place + 1)?);
        }
        match compiled.semantics {
            Semantics::Classical => {}
            Semantics::Intuitionistic => tables.order_the_worlds()?,
            Semantics::Modal => compiled.relations.iter().try_for_each(|_| tables.add_relation(rules))?,
        }
        Ok(tables)
    }

    fn add_relation(&mut self, rules: RuleSet) -> Result<(), Halt> {
        let worlds = self.size.worlds;
        self.circuit.grow(worlds * worlds)?;
        let mut sees = vec![vec![self.circuit.constant(true); worlds]; worlds];
        for (from, to) in pairs(worlds) {
            if from > to && rules.contains(Rule::Symmetric) {
                sees[from][to] = sees[to][from];
            } else if from != to || !rules.contains(Rule::Reflexive) {
                sees[from][to] = self.circuit.input();
            }
        }
        if rules.contains(Rule::Transitive) {
            self.require_transitive(&sees)?;
        }
        self.sees.push(sees);
        Ok(())
    }

    /// World 0 is the earliest, and a later world has a higher number.
    fn order_the_worlds(&mut self) -> Result<(), Halt> {
        let Size { worlds, objects } = self.size;
        self.circuit.grow(worlds * worlds * objects)?;
        let mut later = vec![vec![self.circuit.constant(false); worlds]; worlds];
        for (from, to) in pairs(worlds).filter(|(from, to)| from < to) {
            later[from][to] = if from == 0 { self.circuit.constant(true) } else { self.circuit.input() };
        }
        self.require_transitive(&later)?;
        self.sees.push(later);
        for object in 1..objects {
            let exists = self.lasting();
            self.circuit.require(exists.iter().copied());
            self.circuit.require([!exists[0], self.exists[0][object - 1]]);
            self.exists.iter_mut().zip(exists).for_each(|(domain, wire)| domain[object] = wire);
        }
        Ok(())
    }

    fn require_transitive(&mut self, sees: &[Vec<Lit>]) -> Result<(), Halt> {
        let never = self.circuit.constant(false);
        for (from, middle) in pairs(sees.len()).filter(|&(from, middle)| sees[from][middle] != never) {
            self.circuit.grow(sees.len() / 4)?;
            for to in (0..sees.len()).filter(|&to| sees[middle][to] != never) {
                self.circuit.require([!sees[from][middle], !sees[middle][to], sees[from][to]]);
            }
        }
        Ok(())
    }

    /// An unknown for each world. In an intuitionistic model, what is once so stays so.
    fn lasting(&mut self) -> Vec<Lit> {
        let wires: Vec<Lit> = (0..self.size.worlds).map(|_| self.circuit.input()).collect();
        if self.compiled.semantics == Semantics::Intuitionistic {
            for (from, to) in pairs(wires.len()).filter(|(from, to)| from < to) {
                self.circuit.require([!wires[from], !self.sees[0][from][to], wires[to]]);
            }
        }
        wires
    }

    pub fn fact(&mut self, predicate: usize, row: usize, world: usize) -> Result<Lit, Halt> {
        if let Some(wires) = self.facts.get(&(predicate, row)) {
            return Ok(wires[world]);
        }
        self.circuit.grow(self.size.worlds * (1 + self.size.worlds / 4))?;
        let wires = self.lasting();
        for object in tuple(row, self.compiled.predicates[predicate].1, self.size.objects) {
            wires.iter().zip(&self.exists).for_each(|(&fact, domain)| self.circuit.require([!fact, domain[object]]));
        }
        Ok(self.facts.entry((predicate, row)).or_insert(wires)[world])
    }

    /// For each object, whether it is the function's value.
    pub fn value(&mut self, function: usize, row: usize) -> Result<Vec<Lit>, Halt> {
        if let Some(wires) = self.values.get(&(function, row)) {
            return Ok(wires.clone());
        }
        let (functions, objects) = (&self.compiled.functions, self.size.objects);
        let arguments = tuple(row, functions[function].1, objects);
        // Objects can be renumbered too.
        let names_so_far = functions[..=function].iter().filter(|(_, places)| *places == 0).count();
        let wires = self.circuit.choice(objects, if arguments.is_empty() { names_so_far } else { objects })?;
        if self.compiled.semantics == Semantics::Intuitionistic {
            for domain in &self.exists {
                for (&is_value, &exists) in wires.iter().zip(domain) {
                    self.circuit.require(arguments.iter().map(|&object| !domain[object]).chain([!is_value, exists]));
                }
            }
        }
        self.values.insert((function, row), wires.clone());
        Ok(wires)
    }

    /// The model that the solver has found.
    pub fn read(&self) -> Model {
        let (compiled, objects) = (self.compiled, self.size.objects);
        let those = |wires: &[Lit]| (0..wires.len()).filter(|&at| self.circuit.is_true(wires[at])).collect::<Vec<_>>();
        let chosen = |wires: &[Lit]| wires.iter().position(|&wire| self.circuit.is_true(wire)).unwrap_or(0);
        let mut worlds: Vec<World> =
            self.exists.iter().map(|domain| World { domain: those(domain), ..World::default() }).collect();
        for (relation, sees) in compiled.relations.iter().zip(&self.sees) {
            for (world, seen) in worlds.iter_mut().zip(sees) {
                world.sees.extend(those(seen).into_iter().map(|to| (relation.clone(), to)));
            }
        }
        for (&(predicate, row), wires) in &self.facts {
            let (name, places) = &compiled.predicates[predicate];
            for world in those(wires) {
                worlds[world].facts.insert(Fact { predicate: name.clone(), objects: tuple(row, *places, objects) });
            }
        }
        let table = |(at, (function, places)): (usize, &(_, usize))| {
            let value = |row| self.values.get(&(at, row)).map_or(0, |wires| chosen(wires));
            let values = (0..objects.pow(*places as u32)).map(value).collect();
            Table { function: Clone::clone(function), places: *places, values }
        };
        let named = || compiled.worlds.iter().zip(&self.names).map(|(name, wires)| (name.clone(), chosen(wires)));
        Model {
            sets: None,
            semantics: compiled.semantics,
            worlds,
            objects,
            has_objects: compiled.needs_objects,
            predicates: compiled.predicates.clone(),
            tables: compiled.functions.iter().enumerate().map(table).collect(),
            nominals: named().filter_map(|(name, world)| Some((name?, world))).collect(),
            unnamed_world: named().find(|(name, _)| name.is_none()).map_or(0, |(_, world)| world),
            why: Phrase::default(),
        }
    }
}

fn pairs(count: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..count).flat_map(move |first| (0..count).map(move |second| (first, second)))
}
