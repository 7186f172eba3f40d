//! Formulas as circuits over the unknowns of a model of one size.

use batsat::Lit;
use ndp_kernel::RuleSet;
use ndp_logic::{Connective, Modality, Quantifier, Sort};
use rustc_hash::FxHashMap;

use super::circuit::{Circuit, Halt};
use super::compile::{Compiled, Id, Node, Symbol};
use super::tables::Tables;
use super::{Model, Semantics, Size};
use crate::Budget;

/// A second-order variable goes through every subset of its possible facts, of which it may have this many.
const MOST_FACTS: usize = 16;

/// A countermodel of exactly this size, if there is one.
pub(super) fn find(
    compiled: &Compiled,
    rules: RuleSet,
    size: Size,
    budget: &Budget<'_>,
) -> Result<Option<Model>, Halt> {
    let tables = Tables::new(Circuit::new(budget), compiled, rules, size)?;
    let (truths, values) = Default::default();
    let mut grounder = Grounder { compiled, size, tables, variables: Vec::new(), truths, values };
    let goal = grounder.truth(compiled.goal, 0)?;
    grounder.circuit().require([!goal]);
    for &(label, line) in &compiled.given {
        let holds = grounder.at(Symbol::Free(label), line)?;
        grounder.circuit().require([holds]);
    }
    for &axiom in &compiled.axioms {
        for world in 0..size.worlds {
            let holds = grounder.truth(axiom, world)?;
            grounder.circuit().require([holds]);
        }
    }
    Ok(grounder.circuit().solve()?.then(|| grounder.tables.read()))
}

/// A bound variable's present value, and how many it can take. A predicate's value has a bit for each possible fact.
#[derive(Clone, Copy)]
struct Variable {
    value: usize,
    range: usize,
}

struct Grounder<'a> {
    compiled: &'a Compiled,
    size: Size,
    tables: Tables<'a>,
    /// By level.
    variables: Vec<Variable>,
    /// By formula, the values of its free variables, and world.
    truths: FxHashMap<(Id, u64, usize), Lit>,
    values: FxHashMap<(Id, u64), Vec<Lit>>,
}

impl<'a> Grounder<'a> {
    fn circuit(&mut self) -> &mut Circuit<'a> {
        &mut self.tables.circuit
    }

    /// The values of a node's free variables, as one number.
    fn assignment(&self, id: Id) -> Result<u64, Halt> {
        let mut free = self.compiled.nodes[id].1.iter().map(|&level| self.variables[level]);
        free.try_fold(0u64, |key, each| key.checked_mul(each.range as u64)?.checked_add(each.value as u64))
            .ok_or(Halt::TooLarge)
    }

    fn truth(&mut self, id: Id, world: usize) -> Result<Lit, Halt> {
        let key = (id, self.assignment(id)?, world);
        if let Some(&known) = self.truths.get(&key) {
            return Ok(known);
        }
        self.circuit().grow(1)?;
        let mut truth = self.local_truth(id, world)?;
        let looks_ahead = matches!(
            self.compiled.nodes[id].0,
            Node::Not(_)
                | Node::Binary(Connective::Implies | Connective::Iff, ..)
                | Node::Quantified(Quantifier::All, ..)
        );
        if looks_ahead && self.compiled.semantics == Semantics::Intuitionistic {
            let later = self.tables.sees[0][world].clone();
            let ahead = self.over_worlds(Modality::Necessary, &later, id)?;
            truth = self.circuit().all([truth, ahead])?;
        }
        self.truths.insert(key, truth);
        Ok(truth)
    }

    /// Truth by the classical clause for the main operator.
    fn local_truth(&mut self, id: Id, world: usize) -> Result<Lit, Halt> {
        match &self.compiled.nodes[id].0 {
            Node::Falsum => Ok(self.circuit().constant(false)),
            Node::Atom(predicate, arguments) => self.atom(*predicate, arguments, world),
            Node::Equal(left, right) => {
                let (left, right) = (self.value(*left)?, self.value(*right)?);
                self.overlap(&left, &right)
            }
            Node::Not(inner) => Ok(!self.truth(*inner, world)?),
            Node::Binary(connective, left, right) => {
                let (left, right) = (self.truth(*left, world)?, self.truth(*right, world)?);
                match connective {
                    Connective::And => self.circuit().all([left, right]),
                    Connective::Or => self.circuit().any([left, right]),
                    Connective::Implies => self.circuit().any([!left, right]),
                    Connective::Iff => self.circuit().same(left, right),
                }
            }
            Node::Quantified(quantifier, sort, _, body) => self.quantified(*quantifier, *sort, *body, world),
            Node::Modal(modality, relation, body) => {
                let seen = self.tables.sees[*relation][world].clone();
                self.over_worlds(*modality, &seen, *body)
            }
            Node::Sees(relation, name) => {
                let (seen, named) = (self.tables.sees[*relation][world].clone(), self.named(*name));
                self.overlap(&seen, &named)
            }
            Node::Nominal(name) => Ok(self.named(*name)[world]),
            Node::At(name, body) => self.at(*name, *body),
            Node::Down(_, body) => self.truth_with(Variable { value: world, range: self.size.worlds }, *body, world),
            Node::Variable(_) | Node::Apply(..) => unreachable!("a term is no part of a formula but an atom"),
        }
    }

    fn truth_with(&mut self, variable: Variable, body: Id, world: usize) -> Result<Lit, Halt> {
        self.variables.push(variable);
        let truth = self.truth(body, world);
        self.variables.pop();
        truth
    }

    fn quantified(&mut self, quantifier: Quantifier, sort: Sort, body: Id, world: usize) -> Result<Lit, Halt> {
        let Size { worlds, objects } = self.size;
        let range = match sort {
            Sort::Object => objects,
            Sort::World => worlds,
            Sort::Predicate(places) => {
                let facts = objects.checked_pow(places as u32).and_then(|rows| rows.checked_mul(worlds));
                1 << facts.filter(|&facts| facts <= MOST_FACTS).ok_or(Halt::TooLarge)?
            }
        };
        self.circuit().grow(range / 8)?;
        let is_universal = quantifier == Quantifier::All;
        let mut witnesses = Vec::with_capacity(range);
        for value in 0..range {
            let truth = self.truth_with(Variable { value, range }, body, world)?;
            let exists = self.tables.exists[world][if sort == Sort::Object { value } else { 0 }];
            witnesses.push(self.circuit().all([exists, truth ^ is_universal])?);
        }
        Ok(self.circuit().any(witnesses)? ^ is_universal)
    }

    /// Whether a formula is true at all, or at some, of the chosen worlds.
    fn over_worlds(&mut self, modality: Modality, chosen: &[Lit], body: Id) -> Result<Lit, Halt> {
        let (is_universal, never) = (modality == Modality::Necessary, self.circuit().constant(false));
        let mut witnesses = Vec::new();
        for (world, &is_chosen) in chosen.iter().enumerate().filter(|(_, wire)| **wire != never) {
            let truth = self.truth(body, world)?;
            witnesses.push(self.circuit().all([is_chosen, truth ^ is_universal])?);
        }
        Ok(self.circuit().any(witnesses)? ^ is_universal)
    }

    fn at(&mut self, name: Symbol, body: Id) -> Result<Lit, Halt> {
        self.over_worlds(Modality::Possible, &self.named(name), body)
    }

    /// For each world, whether it has this name.
    fn named(&self, name: Symbol) -> Vec<Lit> {
        match name {
            Symbol::Free(place) => self.tables.names[place].clone(),
            Symbol::Bound(level) => self.value_of_variable(level),
        }
    }

    fn value_of_variable(&self, level: usize) -> Vec<Lit> {
        let Variable { value, range } = self.variables[level];
        (0..range).map(|each| self.tables.circuit.constant(each == value)).collect()
    }

    fn overlap(&mut self, left: &[Lit], right: &[Lit]) -> Result<Lit, Halt> {
        let both = left.iter().zip(right).map(|(&left, &right)| self.circuit().all([left, right]));
        let both: Vec<Lit> = both.collect::<Result<_, _>>()?;
        self.circuit().any(both)
    }

    fn atom(&mut self, predicate: Symbol, arguments: &[Id], world: usize) -> Result<Lit, Halt> {
        let mut cases = Vec::new();
        for (row, is_row) in self.rows(arguments)? {
            let fact = match predicate {
                Symbol::Free(predicate) => self.tables.fact(predicate, row, world)?,
                Symbol::Bound(level) => {
                    let bit = self.variables[level].value >> (row * self.size.worlds + world) & 1;
                    self.circuit().constant(bit == 1)
                }
            };
            cases.push(self.circuit().all([is_row, fact])?);
        }
        self.circuit().any(cases)
    }

    /// The rows of a table that these arguments may pick out, each with whether they do.
    fn rows(&mut self, arguments: &[Id]) -> Result<Vec<(usize, Lit)>, Halt> {
        let never = self.circuit().constant(false);
        let mut rows = vec![(0, !never)];
        for &argument in arguments {
            let value = self.value(argument)?;
            for (row, is_row) in std::mem::take(&mut rows) {
                for (object, &is_value) in value.iter().enumerate().filter(|(_, wire)| **wire != never) {
                    rows.push((row * self.size.objects + object, self.circuit().all([is_row, is_value])?));
                }
            }
        }
        Ok(rows)
    }

    /// For each object, whether it is the term's value.
    fn value(&mut self, id: Id) -> Result<Vec<Lit>, Halt> {
        let (function, arguments) = match &self.compiled.nodes[id].0 {
            Node::Variable(level) => return Ok(self.value_of_variable(*level)),
            Node::Apply(function, arguments) => (*function, arguments),
            _ => unreachable!("a formula is no argument"),
        };
        let key = (id, self.assignment(id)?);
        if let Some(known) = self.values.get(&key) {
            return Ok(known.clone());
        }
        self.circuit().grow(2)?;
        let mut cases = vec![Vec::new(); self.size.objects];
        for (row, is_row) in self.rows(arguments)? {
            for (cases, is_value) in cases.iter_mut().zip(self.tables.value(function, row)?) {
                cases.push(self.circuit().all([is_row, is_value])?);
            }
        }
        let value: Vec<Lit> = cases.into_iter().map(|cases| self.circuit().any(cases)).collect::<Result<_, _>>()?;
        self.values.insert(key, value.clone());
        Ok(value)
    }
}
