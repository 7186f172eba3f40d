//! Computing: rewriting by Q3–Q6 and, in PA, by the laws that bring any polynomial to one form.
//!
//! Those laws are conjectures until one is needed. It is then proved by induction, from the laws before it.

use ndp_logic::{Language, Reader};

use super::{Answer, Search};
use crate::OutOfBudget;
use crate::first_order::{Chain, Expr, Head, Problem, Proof, Store};

/// Q3–Q6, which come first among the laws.
pub const RECURSION_EQUATIONS: usize = 4;

/// With the conjectures about + alone.
pub const LAWS_OF_SUMS: usize = RECURSION_EQUATIONS + 5;
pub const COUNT: usize = RECURSION_EQUATIONS + CONJECTURES.len();

const CONJECTURES: [&str; 12] = [
    "∀x((0 + x) = x)",
    "∀x∀y((S(x) + y) = S((x + y)))",
    "∀x∀y∀z(((x + y) + z) = (x + (y + z)))",
    "∀x∀y((x + y) = (y + x))",
    "∀x∀y∀z((x + (y + z)) = (y + (x + z)))",
    "∀x((0 · x) = 0)",
    "∀x∀y((S(x) · y) = (y + (x · y)))",
    "∀x∀y∀z((x · (y + z)) = ((x · y) + (x · z)))",
    "∀x∀y∀z(((x + y) · z) = ((x · z) + (y · z)))",
    "∀x∀y∀z(((x · y) · z) = (x · (y · z)))",
    "∀x∀y((x · y) = (y · x))",
    "∀x∀y∀z((x · (y · z)) = (y · (x · z)))",
];

/// Computation stops at a formula of this size, or after this many steps.
pub const LARGEST_FORMULA: u32 = 700;
const MOST_STEPS: usize = 3000;

/// A universal equation, read from left to right.
pub struct Law {
    formula: Expr,
    variables: usize,
    from: Expr,
    /// It only swaps its first two variables, so it is used only to put them in order.
    swaps: bool,
    proof: Option<Proof>,
}

pub fn conjecture(problem: &mut Problem, text: &str) -> Expr {
    let reader = Reader::new(Language { arithmetic: true, ..Language::FIRST_ORDER });
    problem.import(&reader.formula(text).expect("a conjecture is a formula of arithmetic").value)
}

pub fn all(problem: &mut Problem, axioms: &[Proof; 7]) -> Vec<Law> {
    let mut laws: Vec<_> = axioms[2..6].iter().map(|axiom| (axiom.conclusion, Some(axiom.clone()))).collect();
    laws.extend(CONJECTURES.map(|text| (conjecture(problem, text), None)));
    let store = &mut problem.store;
    let law = |(formula, proof)| {
        let (equation, variables) = matrix(store, formula);
        let (_, from, to) = store.parts(equation);
        let mut swapped: Vec<Expr> = (0..variables).rev().map(|index| store.leaf(Head::Bound(index))).collect();
        swapped.swap(0, usize::from(variables > 1));
        Law { formula, variables: variables as usize, from, swaps: store.substitute(from, &swapped, 0) == to, proof }
    };
    laws.into_iter().map(law).collect()
}

/// What is under a formula's leading ∀s, and how many they are.
fn matrix(store: &Store, mut formula: Expr) -> (Expr, u32) {
    let mut variables = 0;
    while let (Head::All(_), body, _) = store.parts(formula) {
        (formula, variables) = (body, variables + 1);
    }
    (formula, variables)
}

impl Search<'_> {
    /// The steps from a formula to what it computes to.
    pub(super) fn compute(&mut self, formula: Expr) -> Result<Chain, OutOfBudget> {
        let mut chain = Chain::new(formula);
        for _ in 0..MOST_STEPS {
            self.store.pay(self.budget)?;
            if self.store.size(chain.end()) > LARGEST_FORMULA
                || matches!(self.store.parts(chain.end()), (Head::Equal, s, t) if s == t)
            {
                break;
            }
            let Some((law, terms)) = self.next_step(chain.end()) else { break };
            let Some(law) = self.proof_of_law(law)? else { break };
            self.store.worked(32);
            let identity = terms.into_iter().fold(law, |proof, term| proof.all_elim(self.store, term));
            let (_, from, to) = self.store.parts(identity.conclusion);
            chain.push(identity, self.store.replace(chain.end(), from, to));
        }
        Ok(chain)
    }

    /// The law for the innermost term that has one, and the terms for its variables.
    fn next_step(&self, expr: Expr) -> Option<(usize, Vec<Expr>)> {
        self.store.worked(1);
        let (head, left, right) = self.store.parts(expr);
        if head == Head::Nothing {
            return None;
        }
        self.next_step(left).or_else(|| self.next_step(right)).or_else(|| {
            (matches!(head, Head::Plus | Head::Times) && self.store.loose(expr) == 0).then_some(())?;
            self.store.worked(self.laws_in_force as u64);
            self.laws[..self.laws_in_force].iter().enumerate().find_map(|(number, law)| {
                let mut terms = [Expr::NOTHING; 3];
                let terms = &mut terms[..law.variables];
                let fits = self.matches(law.from, expr, terms)
                    && (!law.swaps
                        || (self.store.head(terms[1]) != head && self.store.compare(terms[0], terms[1]).is_gt()));
                fits.then(|| (number, terms.to_vec()))
            })
        })
    }

    /// Whether a line is an instance of an axiom or, in PA, of a conjecture. The search makes those when it wants them.
    pub(super) fn knows(&self, line: Expr) -> bool {
        let conjectures = self.laws.iter().map(|law| law.formula).chain([self.cancellation.0]);
        let axioms = self.axioms.iter().map(|axiom| axiom.conclusion);
        let (line, _) = matrix(self.store, line);
        axioms
            .chain(conjectures.filter(|_| self.induction))
            .any(|known| self.matches(matrix(self.store, known).0, line, &mut [Expr::NOTHING; 3]))
    }

    /// Fills in the terms for the pattern's variables, the innermost last.
    fn matches(&self, pattern: Expr, term: Expr, terms: &mut [Expr]) -> bool {
        match (self.store.parts(pattern), self.store.parts(term)) {
            ((Head::Bound(index), ..), _) => {
                let known = std::mem::replace(&mut terms[terms.len() - 1 - index as usize], term);
                known == Expr::NOTHING || known == term
            }
            // The ∃y x = Sy of Q7, in which x is one binder further out.
            ((Head::Some(_), ..), (Head::Some(_), body, _)) => match self.store.parts(body) {
                (Head::Equal, x, next) => {
                    let (head, y, _) = self.store.parts(next);
                    (head, self.store.head(y)) == (Head::Successor, Head::Bound(0))
                        && (self.store.loose(x) > 1 || terms.contains(&x))
                }
                _ => false,
            },
            ((f, a1, a2), (g, b1, b2)) => {
                pattern == term || (f == g && self.matches(a1, b1, terms) && self.matches(a2, b2, terms))
            }
        }
    }

    fn proof_of_law(&mut self, number: usize) -> Answer {
        if self.laws[number].proof.is_none() {
            self.laws[number].proof = self.prove_conjecture(self.laws[number].formula, number)?;
        }
        Ok(self.laws[number].proof.clone())
    }

    /// By one induction, with so many of the laws.
    pub(super) fn prove_conjecture(&mut self, conjecture: Expr, laws: usize) -> Answer {
        let in_force = std::mem::replace(&mut self.laws_in_force, laws);
        let proof = self.prove_soon(&[], conjecture, 1);
        self.laws_in_force = in_force;
        proof
    }
}
