//! Proofs in Q and PA.
//!
//! The search computes with Q3–Q6, takes equations apart by Q1 and Q2, and uses each assumed equation in either
//! direction. Where that is stuck it chooses: a split by Q7, induction, a generalisation, or an instance of a universal
//! line. Choices are limited on each branch, with the limit raised by one at a time, and a goal that fails for small
//! numbers is dropped at once.

mod assumptions;
mod choices;
mod goals;
mod laws;
mod testing;

use ndp_kernel::{Rule, q_axioms};

use self::laws::Law;
use crate::first_order::{Expr, Head, Problem, Proof, Store};
use crate::{Budget, Derivation, OutOfBudget, Task};

const MOST_CHOICES: u32 = 8;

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
    nesting: u32,
}

/// Gives up at once unless all of Q's axioms are in force.
pub fn prove(task: &Task, budget: &Budget<'_>) -> Result<Option<Derivation>, OutOfBudget> {
    if !q_axioms().iter().all(|(_, axiom)| task.axioms.contains(axiom)) {
        return Ok(None);
    }
    let mut problem = Problem::of(task);
    let axioms: [Proof; 7] = std::array::from_fn(|at| Proof::given(problem.import(&q_axioms()[at].1)));
    let laws = laws::all(&mut problem, &axioms);
    let is_axiom = |line: &Proof| axioms.iter().any(|axiom| axiom.conclusion == line.conclusion);
    let lines: Vec<Proof> = problem.lines.iter().filter(|line| !is_axiom(line)).cloned().collect();
    let induction = task.rules.contains(Rule::Induction);
    let mut search =
        Search { store: &mut problem.store, budget, axioms, induction, laws, laws_in_force: 0, nesting: 0 };
    let proof = search.deepen(&lines, problem.goal)?;
    Ok(proof.and_then(|proof| problem.derivation(task, &proof)))
}

impl Search<'_> {
    /// A proof that needs no lemma from the list of laws is preferred, even if it needs one choice more.
    fn deepen(&mut self, lines: &[Proof], goal: Expr) -> Answer {
        for choices in 0..=MOST_CHOICES {
            self.laws_in_force = laws::RECURSION_EQUATIONS;
            if let Some(proof) = self.suppose(&[], lines.to_vec(), goal, choices)? {
                return Ok(Some(proof));
            }
            self.laws_in_force = self.laws.len();
            if self.induction
                && choices > 0
                && let Some(proof) = self.suppose(&[], lines.to_vec(), goal, choices - 1)?
            {
                return Ok(Some(proof));
            }
        }
        Ok(None)
    }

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
