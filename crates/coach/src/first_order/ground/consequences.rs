//! What follows from the facts with no choice made.

use ndp_kernel::Rule;

use super::facts::Fact;
use super::{Answer, Search};
use crate::OutOfBudget;
use crate::first_order::predicates::worth_trying;
use crate::first_order::proof::Proof;
use crate::first_order::store::{Expr, Head, Range};

/// Keeps a branch, with the proofs of its facts, to some tens of megabytes.
const MOST_FACTS: usize = 60_000;

impl Search<'_> {
    /// Draws consequences until there are no more, or gives ⊥.
    pub(super) fn propagate(&mut self, reach: usize) -> Answer {
        loop {
            while let Some(fact) = self.branch.facts.get(self.branch.progress.facts).cloned() {
                self.store.pay(self.budget)?;
                self.branch.progress.facts += 1;
                if let Some(absurdity) = self.absorb(self.branch.progress.facts - 1, &fact) {
                    return Ok(Some(absurdity));
                }
            }
            self.store.worked(self.branch.alternatives.len() as u64 / 8);
            for at in 0..self.branch.alternatives.len() {
                let (position, settled) = self.branch.alternatives[at];
                if settled {
                    continue;
                }
                if at % 8 == 0 || reach > 0 {
                    self.store.pay(self.budget)?;
                }
                let fact = self.branch.facts[position].clone();
                match self.value_by_parts(fact.formula, reach) {
                    Some(value) if value != fact.holds => return Ok(self.clash(&fact, reach)),
                    None if self.narrow(&fact, reach).is_none() => {}
                    _ => self.branch.settle(at),
                }
            }
            if self.branch.progress.facts == self.branch.facts.len() {
                return Ok(None);
            }
        }
    }

    /// Takes a new fact apart, or files it by its kind. Gives ⊥ if it is absurd.
    fn absorb(&mut self, position: usize, fact: &Fact) -> Option<Proof> {
        if let Some(opposite) = self.branch.known(fact.formula, !fact.holds) {
            return Some(if fact.holds { opposite.not_elim(&fact.proof) } else { fact.proof.not_elim(opposite) });
        }
        self.collect_terms(fact.formula, fact.level);
        let (head, a, b) = self.store.parts(fact.formula);
        if matches!(head, Head::Holds | Head::Equal | Head::Opaque(_)) {
            return self.absorb_literal(position, fact);
        }
        if self.value_by_parts(fact.formula, 0) == Some(!fact.holds) {
            return self.clash(fact, 0);
        }
        match (head, fact.holds) {
            (Head::Falsum, _) => {}
            (Head::And, true) => {
                fact.proof.conjuncts(self.store).into_iter().for_each(|half| self.learn(half, fact.level));
            }
            (Head::Or, false) => {
                self.deny(fact, a, 0);
                self.deny(fact, b, 0);
            }
            (Head::Implies, false) => {
                let negation = self.store.not(a);
                self.deny(fact, negation, 0);
                self.deny(fact, b, 0);
            }
            (Head::Not, false) if self.classical => {
                self.learn(Proof::by(Rule::DoubleNotElim, [&fact.proof], a), fact.level);
            }
            (Head::All(_), true) | (Head::Some(_), false) => self.branch.universals.push(position),
            (Head::Some(_), true) => self.branch.existentials.push(position),
            (Head::All(_), false) if self.classical => self.branch.existentials.push(position),
            _ => self.branch.alternatives.push((position, false)),
        }
        None
    }

    /// If only one of a fact's alternatives is left, learns it.
    fn narrow(&mut self, fact: &Fact, reach: usize) -> Option<()> {
        let (head, a, b) = self.store.parts(fact.formula);
        if !matches!(head, Head::And | Head::Or | Head::Implies | Head::Iff) {
            return None;
        }
        let (decided, value, other) = match self.value(a, reach) {
            Some(value) => (a, value, b),
            None => (b, self.value(b, reach)?, a),
        };
        let proof = match (head, fact.holds, value) {
            (Head::Or, ..) => {
                let (absurd, assumed) =
                    (self.refute(&Proof::given(decided), reach)?.explode(other), Proof::given(other));
                let (left, right) = if decided == a { (absurd, assumed) } else { (assumed, absurd) };
                fact.proof.or_elim(self.store, &left, &right)
            }
            (Head::Implies, _, true) => {
                Proof::by(Rule::ImpliesElim, [&fact.proof, &self.establish(decided, reach)?], other)
            }
            (Head::Iff, true, true) => Proof::by(Rule::IffElim, [&fact.proof, &self.establish(decided, reach)?], other),
            (Head::Iff, false, false) => {
                let negation = self.store.not(other);
                return self.deny(fact, negation, reach);
            }
            _ => return self.deny(fact, other, reach),
        };
        self.learn(proof, fact.level);
        Some(())
    }

    /// Learns the negation of a formula that would clash with the fact.
    fn deny(&mut self, fact: &Fact, formula: Expr, reach: usize) -> Option<()> {
        if self.value(formula, 0).is_some() {
            return None;
        }
        let mark = self.branch.mark();
        self.learn(Proof::given(formula), fact.level);
        let absurdity = self.clash(fact, reach);
        self.branch.undo(mark);
        let negation = self.store.not(formula);
        self.learn(absurdity?.discharge(self.store, negation), fact.level);
        Some(())
    }

    /// Instantiates each universal fact by each term that it has not had. False if there was nothing to do.
    pub(super) fn instantiate(&mut self, goal: Expr) -> Result<bool, OutOfBudget> {
        let (before, facts) = (self.branch.progress, self.branch.facts.len());
        let (universals, terms) = (self.branch.universals.len(), self.branch.terms.len());
        for at in 0..universals {
            let fact = self.branch.facts[self.branch.universals[at]].clone();
            let is_new = at >= before.universals;
            let instances = match self.store.head(fact.formula) {
                Head::All(Range::Predicates(places)) | Head::Some(Range::Predicates(places)) => {
                    let wanted = is_new || terms > before.terms;
                    let predicates = if wanted { self.predicates(places, fact.formula, goal) } else { Vec::new() };
                    predicates.into_iter().map(|predicate| (predicate, 0)).collect()
                }
                _ => self.branch.terms[if is_new { 0 } else { before.terms }..].to_vec(),
            };
            for (term, level) in instances {
                self.store.pay(self.budget)?;
                if self.branch.facts.len() > MOST_FACTS {
                    return Err(OutOfBudget);
                }
                let term = if self.store.is_closed_term(term) { self.normal(term) } else { term };
                let instance = self.store.instantiate(fact.formula, term);
                let proof = if fact.holds {
                    fact.proof.all_elim(self.store, term)
                } else {
                    let negation = self.store.not(instance);
                    let absurdity = fact.proof.not_elim(&Proof::given(instance).some_intro(term, fact.formula));
                    absurdity.discharge(self.store, negation)
                };
                self.learn(proof, fact.level.max(level + 1));
            }
        }
        (self.branch.progress.universals, self.branch.progress.terms) = (universals, terms);
        Ok(self.branch.facts.len() > facts)
    }

    /// The predicates worth trying, by the goal and the facts that no instantiation lies behind.
    pub(super) fn predicates(&mut self, places: u8, quantified: Expr, goal: Expr) -> Vec<Expr> {
        let mut about = vec![goal, quantified];
        about.extend(self.branch.facts.iter().filter(|fact| fact.level == 0).map(|fact| fact.formula));
        worth_trying(self.store, places, &about)
    }
}
