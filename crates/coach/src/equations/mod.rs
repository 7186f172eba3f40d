//! Equational reasoning: whether two terms are equal by some equations, and the chain of rewrites that shows it.

mod chains;
mod completion;
mod flat;

use std::cell::RefCell;
use std::rc::Rc;

use completion::{Chain, Completion, Origin, Priority};
use flat::{Flat, MOST_VARIABLES, Symbol};
use ndp_logic::{Formula, Function, Name, Pattern, Term};
use rustc_hash::FxHashMap;

use crate::{Budget, OutOfBudget};

/// Equations, and as many of their consequences as have been worked out.
#[derive(Clone, Default)]
pub(crate) struct Equations {
    symbols: Rc<RefCell<Symbols>>,
    given: Vec<(usize, Formula)>,
    completion: Completion,
    normal_forms: RefCell<FxHashMap<Term, NormalForm>>,
}

type Found = Result<Option<Vec<Link>>, OutOfBudget>;

/// Two terms that have the same one are equal.
pub(crate) type NormalForm = Rc<[Symbol]>;

/// One rewrite, by an instance of a given equation.
pub(crate) struct Link {
    pub to: Term,
    pub source: usize,
    /// The terms for the equation's variables, and perhaps some to spare.
    pub instance: Vec<Term>,
}

/// How terms are ordered, and which consequences come first. The default is the likeliest to complete.
#[derive(Clone, Copy, Default)]
struct Style {
    /// Arguments are compared from the right, so that a product is bracketed to the left.
    is_mirrored: bool,
    weighs_all: bool,
    priority: Priority,
}

/// A chain with more links than this is looked for again in other styles, with so many steps for each.
const SHORT: usize = 7;
const STEPS_FOR_A_STYLE: u64 = 30_000;

#[derive(Default)]
struct Symbols {
    style: Style,
    /// A name has no places, and a function that has none is marked as applied.
    numbers: FxHashMap<(Function, Option<usize>), Symbol>,
    meanings: Vec<(Function, Option<usize>)>,
}

impl Symbols {
    fn write(&mut self, term: &Term, variables: &[Term], flat: &mut Flat) {
        let key = match term {
            Term::Name(name) => (Function::Named(name.clone()), None),
            Term::Apply(function, arguments) => (function.clone(), Some(arguments.len())),
        };
        let function = || {
            *self.numbers.entry(key).or_insert_with_key(|key @ (function, places)| {
                let is_weightless = !self.style.weighs_all
                    && *places == Some(1)
                    && self.meanings.iter().all(|(_, other)| *other != Some(1));
                let is_declared = !matches!(function, Function::Named(name) if name.symbol().is_none());
                self.meanings.push(key.clone());
                flat::function(self.meanings.len() - 1, places.unwrap_or(0), is_weightless, is_declared)
            })
        };
        flat.push(variables.iter().position(|it| it == term).map_or_else(function, |at| at as Symbol));
        self.in_order(term.arguments().iter().collect()).into_iter().for_each(|it| self.write(it, variables, flat));
    }

    fn in_order<T>(&self, mut arguments: Vec<T>) -> Vec<T> {
        if self.style.is_mirrored {
            arguments.reverse();
        }
        arguments
    }

    fn read(&self, term: &[Symbol]) -> Term {
        match &self.meanings[flat::index(term[0])] {
            (Function::Named(name), None) => Term::Name(name.clone()),
            (function, _) => Term::Apply(
                function.clone(),
                self.in_order(flat::arguments(term).map(|it| self.read(it)).collect()).into(),
            ),
        }
    }
}

/// Whether a formula is an identity, perhaps under some ∀s.
pub(crate) fn is_equation(formula: &Formula) -> bool {
    Pattern::of_universal(formula, MOST_VARIABLES as usize).matrix().as_identity().is_some_and(|(s, t)| s != t)
}

impl Equations {
    /// These and some more, each under the caller's number for it. `effort` is how many consequences are taken up.
    pub fn with<'f>(
        &self,
        more: impl IntoIterator<Item = (usize, &'f Formula)>,
        effort: usize,
        budget: &Budget<'_>,
    ) -> Result<Self, OutOfBudget> {
        let (mut completion, mut given) = (self.completion.clone(), self.given.clone());
        for (source, formula) in more {
            given.push((source, formula.clone()));
            let pattern = Pattern::of_universal(formula, MOST_VARIABLES as usize);
            let variables: Vec<Term> =
                (0..pattern.holes()).map(|at| Term::Name(Name::new(&format!("#v{at}")))).collect();
            if let Some((left, right)) = pattern.fill(&variables).as_identity() {
                completion.give([left, right].map(|side| self.flat(side, &variables)), source);
            }
        }
        budget.spend(4 + completion.len() as u64 / 16)?;
        completion.run(effort, budget)?;
        Ok(Self { symbols: self.symbols.clone(), given, completion, normal_forms: RefCell::default() })
    }

    /// How many equations it holds, as a measure of its memory.
    pub fn weight(&self) -> usize {
        self.completion.len()
    }

    /// Whether more effort would find nothing more.
    pub fn is_complete(&self) -> bool {
        self.completion.is_complete()
    }

    fn flat(&self, term: &Term, variables: &[Term]) -> Flat {
        let mut flat = Vec::new();
        self.symbols.borrow_mut().write(term, variables, &mut flat);
        flat
    }

    fn descent(&self, term: &Term, budget: &Budget<'_>) -> Result<Chain, OutOfBudget> {
        let mut chain = Chain::new(self.flat(term, &[]));
        self.completion.normalise(&mut chain, budget).map(|()| chain)
    }

    pub fn normal_form(&self, term: &Term, budget: &Budget<'_>) -> Result<NormalForm, OutOfBudget> {
        if let Some(known) = self.normal_forms.borrow().get(term) {
            return Ok(known.clone());
        }
        let found = NormalForm::from(&self.descent(term, budget)?.end()[..]);
        self.normal_forms.borrow_mut().insert(term.clone(), found.clone());
        Ok(found)
    }

    pub fn join(&self, left: &Term, right: &Term, budget: &Budget<'_>) -> Result<bool, OutOfBudget> {
        let (left, right) = (self.normal_form(left, budget)?, self.normal_form(right, budget)?);
        Ok(left == right || self.completion.bridge(&left, &right).is_some())
    }

    /// The links from one term to another, if they [`join`](Self::join) and the links are not too many.
    pub fn chain(&self, from: &Term, to: &Term, budget: &Budget<'_>) -> Found {
        let Some(mut best) = self.first_chain(from, to, budget)? else { return Ok(None) };
        let priorities = [Priority::ShortProofs, Priority::Particulars];
        for (priority, is_mirrored) in priorities.into_iter().flat_map(|it| [(it, false), (it, true)]) {
            if best.len() > SHORT {
                let style = Style { is_mirrored, weighs_all: true, priority };
                let other = self.chain_in(style, from, to, &budget.slice(STEPS_FOR_A_STYLE)).unwrap_or_default();
                best = other.filter(|other| other.len() < best.len()).unwrap_or(best);
            }
        }
        budget.tick().map(|()| Some(best))
    }

    /// Starts afresh, and stops as soon as the terms join: later consequences would only lead a longer way round.
    fn chain_in(&self, style: Style, from: &Term, to: &Term, budget: &Budget<'_>) -> Found {
        let symbols = Rc::new(RefCell::new(Symbols { style, ..Symbols::default() }));
        let none = Self { symbols, completion: Completion::new(style.priority), ..Self::default() };
        let mut equations = none.with(self.given.iter().map(|(source, formula)| (*source, formula)), 0, budget)?;
        while !equations.join(from, to, budget)? && !equations.is_complete() {
            equations.completion.run(1, budget)?;
            equations.normal_forms.get_mut().clear();
        }
        equations.first_chain(from, to, budget)
    }

    /// As [`chain`](Self::chain), but quicker, and often much longer.
    pub fn first_chain(&self, from: &Term, to: &Term, budget: &Budget<'_>) -> Found {
        let (mut chain, mut rest) = (self.descent(from, budget)?, self.descent(to, budget)?);
        if chain.end() != rest.end() {
            let Some(by) = self.completion.bridge(chain.end(), rest.end()) else { return Ok(None) };
            chain.push(by, rest.end().clone());
        }
        rest.reverse();
        rest.links().for_each(|(_, by, to)| chain.push(by, to.clone()));
        let Some(chain) = self.completion.spelt_out(&chain, budget)? else { return Ok(None) };
        let (chain, symbols) = (self.completion.shortened(chain, budget)?, self.symbols.borrow());
        let link = |(before, by, after): (&Flat, usize, &Flat)| {
            let equation = &self.completion.equations[by];
            let Origin::Given(source) = equation.origin else { return None };
            let (_, found, _) = flat::rewriting(&equation.sides, before, after)?;
            let term = |variable| found.get(variable).map_or_else(|| from.clone(), |term| symbols.read(term));
            Some(Link { to: symbols.read(after), source, instance: (0..MOST_VARIABLES).map(term).collect() })
        };
        Ok(chain.links().map(link).collect())
    }
}

/// A chain between two terms by these equations, with more effort each time until there is one or none can be.
pub(crate) fn calculate(given: &[(usize, &Formula)], (from, to): (&Term, &Term), budget: &Budget<'_>) -> Found {
    const EFFORT: usize = 20;
    let mut equations = Equations::default().with(given.iter().copied(), EFFORT, budget)?;
    while !equations.join(from, to, budget)? && !equations.is_complete() {
        equations = equations.with([], EFFORT, budget)?;
    }
    equations.chain(from, to, budget)
}
