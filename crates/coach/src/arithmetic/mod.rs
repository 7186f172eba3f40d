//! Proofs in Q and PA.
//!
//! The search computes with Q3–Q6, takes equations apart by Q1 and Q2, and uses each assumed equation in either
//! direction. Where that is stuck it chooses: a split by Q7, induction, a generalisation, or an instance of a universal
//! line. Choices are limited on each branch, with the limit raised by one at a time, and a goal that fails for small
//! numbers is dropped at once.

mod assumptions;
mod cancelling;
mod choices;
mod goals;
mod laws;
mod testing;

use ndp_kernel::{Rule, q_axioms};
use rustc_hash::FxHashMap;

use self::laws::Law;
use crate::first_order::{Derivation, Expr, Head, Problem, Proof, Store};
use crate::{Budget, OutOfBudget, Task};

const MOST_CHOICES: u32 = 8;
const SHARE_WITHOUT_LAWS: u64 = 12_000;

/// The most goals under way at once. Each takes a few frames of the stack.
const MOST_NESTING: u32 = 150;

type Answer = Result<Option<Proof>, OutOfBudget>;

struct Search<'a> {
    store: &'a mut Store,
    budget: &'a Budget<'a>,
    /// Q1 to Q7.
    axioms: [Proof; 7],
    induction: bool,
    laws: Vec<Law>,
    /// How many of the laws may be used.
    laws_in_force: usize,
    /// The lemma, and its proof once there is one.
    cancellation: (Expr, Option<Proof>),
    /// For the laws in force, and some facts followed by a goal: the most further choices with which it has failed.
    failures: FxHashMap<(usize, Vec<Expr>), u32>,
    nesting: u32,
}

/// Gives up at once unless all of Q's axioms are in force.
pub(crate) fn prove(task: &Task, budget: &Budget<'_>) -> Result<Option<Derivation>, OutOfBudget> {
    if !q_axioms().iter().all(|(_, axiom)| task.axioms.contains(axiom)) {
        return Ok(None);
    }
    if !task.rules.contains(Rule::Induction) {
        return search(task, laws::RECURSION_EQUATIONS, budget);
    }
    // A proof that finds its own lemmas is the shorter, so it has the first turn.
    if let Ok(Some(derivation)) = search(task, laws::RECURSION_EQUATIONS, &budget.slice(SHARE_WITHOUT_LAWS)) {
        return Ok(Some(derivation));
    }
    let start = budget.steps();
    let Some(derivation) = search(task, laws::COUNT, budget)? else { return Ok(None) };
    // Halfway through the proof of a law, that very law would serve. Taking the fewest keeps hints from circling.
    let share = 2 * (budget.steps() - start);
    for laws in laws::RECURSION_EQUATIONS + 1..laws::COUNT {
        match search(task, laws, &budget.slice(share.min(SHARE_WITHOUT_LAWS))) {
            Ok(Some(plainer)) => return Ok(Some(plainer)),
            _ => budget.tick()?,
        }
    }
    Ok(Some(derivation))
}

fn search(task: &Task, laws_in_force: usize, budget: &Budget<'_>) -> Result<Option<Derivation>, OutOfBudget> {
    budget.tick()?;
    let mut problem = Problem::of(task);
    let axioms: [Proof; 7] = std::array::from_fn(|at| Proof::given(problem.import(&q_axioms()[at].1)));
    let laws = laws::all(&mut problem, &axioms);
    let mut search = Search {
        cancellation: (laws::conjecture(&mut problem, cancelling::CANCELLATION), None),
        store: &mut problem.store,
        budget,
        axioms,
        induction: task.rules.contains(Rule::Induction),
        laws_in_force,
        laws,
        failures: FxHashMap::default(),
        nesting: 0,
    };
    let lines = search.unspent(&problem.lines, problem.goal)?;
    for choices in 0..=MOST_CHOICES {
        if let Some(proof) = search.suppose(&[], lines.clone(), problem.goal, choices)? {
            return Ok(problem.derivation(task, proof));
        }
    }
    Ok(None)
}

impl Search<'_> {
    /// Runs a part of the search, unless too much is under way.
    fn nested(&mut self, search: impl FnOnce(&mut Self) -> Answer) -> Answer {
        self.store.pay(self.budget)?;
        if self.nesting >= MOST_NESTING {
            return Ok(None);
        }
        let parameters = self.store.parameters;
        self.nesting += 1;
        let found = search(self)?;
        self.nesting -= 1;
        if found.is_none() {
            self.store.parameters = parameters;
        }
        Ok(found)
    }

    /// An instance of Q1, Q2 and so on, by its number.
    fn axiom(&mut self, number: usize, terms: &[Expr]) -> Proof {
        terms.iter().fold(self.axioms[number - 1].clone(), |proof, term| proof.all_elim(self.store, *term))
    }

    fn is_variable(&self, term: Expr) -> bool {
        matches!(self.store.parts(term), (Head::Symbol(_) | Head::Parameter(..), Expr::NOTHING, _))
    }

    /// The terms in the goal and then in the facts, each once.
    fn terms(&self, facts: &[Proof], goal: Expr) -> Vec<Expr> {
        let mut terms = self.store.terms(goal);
        facts.iter().for_each(|fact| self.store.collect_terms(fact.conclusion, &mut terms));
        terms
    }

    fn variables(&self, facts: &[Proof], goal: Expr) -> Vec<Expr> {
        self.terms(facts, goal).into_iter().filter(|term| self.is_variable(*term)).collect()
    }
}

/// The facts but one.
fn without(facts: &[Proof], position: usize) -> Vec<Proof> {
    [&facts[..position], &facts[position + 1..]].concat()
}
