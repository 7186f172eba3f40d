//! Taking a common summand off both sides of an assumed equation.

use ndp_kernel::Rule;

use super::laws::{LAWS_OF_SUMS, RECURSION_EQUATIONS};
use super::{Answer, Search};
use crate::first_order::{Expr, Head, Proof};

/// A conjecture like the laws, and proved like them when it is first needed.
pub const CANCELLATION: &str = "∀x∀y∀z((x + z) = (y + z) → x = y)";

impl Search<'_> {
    /// For a computed equation between polynomials. It takes the laws of sums to move a summand to the end.
    pub(super) fn cancel(&mut self, equation: &Proof) -> Answer {
        let (_, s, t) = self.store.parts(equation.conclusion);
        let others = self.summands(t);
        let common = self.summands(s).into_iter().find(|summand| others.contains(summand));
        let Some(common) = common.filter(|_| self.laws_in_force >= LAWS_OF_SUMS) else { return Ok(None) };
        if self.cancellation.1.is_none() {
            self.cancellation.1 = self.prove_conjecture(self.cancellation.0, RECURSION_EQUATIONS)?;
        }
        let Some(lemma) = self.cancellation.1.clone() else { return Ok(None) };
        let terms = [self.less(s, common), self.less(t, common), common];
        let instance = terms.into_iter().fold(lemma, |proof, term| proof.all_elim(self.store, term));
        let (_, arranged, result) = self.store.parts(instance.conclusion);
        let chain = self.compute(arranged)?;
        let fits = chain.end() == equation.conclusion;
        Ok(fits.then(|| Proof::by(Rule::ImpliesElim, [&instance, &chain.backwards(equation)], result)))
    }

    fn summands(&self, term: Expr) -> Vec<Expr> {
        match self.store.parts(term) {
            (Head::Zero, ..) => Vec::new(),
            (Head::Successor, inner, _) => self.summands(inner),
            (Head::Plus, first, rest) => [vec![first], self.summands(rest)].concat(),
            _ => vec![term],
        }
    }

    /// A sum without one of its summands.
    fn less(&mut self, sum: Expr, summand: Expr) -> Expr {
        match self.store.parts(sum) {
            (Head::Plus, first, rest) if first == summand => rest,
            (Head::Plus, first, rest) if rest == summand => first,
            (Head::Plus, first, rest) => {
                let rest = self.less(rest, summand);
                self.store.make(Head::Plus, first, rest)
            }
            (Head::Successor, inner, _) => {
                let inner = self.less(inner, summand);
                self.store.unary(Head::Successor, inner)
            }
            _ => Expr::ZERO,
        }
    }
}
