//! Identities, used to rewrite larger terms to smaller ones. Literals are kept in normal form, and so are the
//! identities themselves, which makes this a decision procedure for identities between closed terms.

use super::Search;
use super::facts::Fact;
use crate::first_order::proof::{Chain, Proof};
use crate::first_order::store::{Expr, Head};

impl Search<'_> {
    /// The identity that rewrites this very term, and the term that it gives.
    fn rule_for(&self, term: Expr) -> Option<(&Proof, Expr)> {
        let identity = &self.branch.facts[self.branch.note(term).rewritten_by? as usize];
        let (_, s, t) = self.store.parts(identity.formula);
        Some((&identity.proof, if s == term { t } else { s }))
    }

    pub(super) fn normal(&mut self, expr: Expr) -> Expr {
        if self.branch.rewritten.is_empty() || expr == Expr::NOTHING {
            return expr;
        }
        let version = self.branch.version;
        if let Some((normal, _)) = self.branch.note(expr).normal.filter(|(_, when)| *when == version) {
            return normal;
        }
        let mut normal = expr;
        loop {
            let (head, left, right) = self.store.parts(normal);
            let (a, b) = (self.normal(left), self.normal(right));
            self.store.worked(2);
            if (a, b) != (left, right) {
                normal = self.store.make(head, a, b);
            }
            match self.rule_for(normal) {
                Some((_, smaller)) => normal = smaller,
                None => break,
            }
        }
        self.branch.note_mut(expr).normal = Some((normal, version));
        normal
    }

    /// The steps from a literal to its normal form.
    fn normalise(&mut self, literal: Expr) -> Chain {
        let mut chain = Chain::new(literal);
        while let Some((from, (identity, to))) =
            self.store.terms(chain.end()).into_iter().find_map(|term| Some((term, self.rule_for(term)?)))
        {
            chain.push(identity.clone(), self.store.replace(chain.end(), from, to));
        }
        chain
    }

    fn mirror(&mut self, atom: Expr) -> Option<Expr> {
        let (head, s, t) = self.store.parts(atom);
        (head == Head::Equal).then(|| self.store.make(head, t, s))
    }

    fn is_trivial(&self, atom: Expr) -> bool {
        matches!(self.store.parts(atom), (Head::Equal, s, t) if s == t)
    }

    pub(super) fn value_of_atom(&mut self, atom: Expr) -> Option<bool> {
        let normal = self.normal(atom);
        if self.is_trivial(normal) || self.branch.known(normal, true).is_some() {
            return Some(true);
        }
        let denied = self.branch.known(normal, false).is_some()
            || self.mirror(normal).is_some_and(|mirror| self.branch.known(mirror, false).is_some());
        denied.then_some(false)
    }

    pub(super) fn establish_atom(&mut self, atom: Expr) -> Option<Proof> {
        let chain = self.normalise(atom);
        let end = match self.store.parts(chain.end()) {
            (Head::Equal, s, t) if s == t => Proof::reflexivity(self.store, s),
            _ => self.branch.known(chain.end(), true)?.clone(),
        };
        Some(chain.backwards(&end))
    }

    pub(super) fn refute_atom(&mut self, proof: &Proof) -> Option<Proof> {
        let mut normal = self.normalise(proof.conclusion).forwards(proof);
        if self.branch.known(normal.conclusion, false).is_none() {
            self.mirror(normal.conclusion)?;
            normal = normal.symmetry(self.store);
        }
        Some(self.branch.known(normal.conclusion, false)?.not_elim(&normal))
    }

    /// Takes in the literal at this position among the facts. Gives ⊥ if it denies that a term is itself.
    pub(super) fn absorb_literal(&mut self, position: usize, fact: &Fact) -> Option<Proof> {
        if self.is_trivial(fact.formula) {
            return if fact.holds { None } else { self.clash(fact, 0) };
        }
        if self.normal(fact.formula) != fact.formula {
            self.restate(fact);
            return None;
        }
        if let (true, (Head::Equal, s, t)) = (fact.holds, self.store.parts(fact.formula)) {
            let larger = if self.store.compare(s, t).is_gt() { s } else { t };
            self.branch.note_mut(larger).rewritten_by = Some(position as u32);
            self.branch.rewritten.push(larger);
            self.branch.version += 1;
            for at in 0..self.branch.literals.len() {
                let literal = &self.branch.facts[self.branch.literals[at]];
                if self.store.contains(literal.formula, larger) {
                    self.restate(&literal.clone());
                }
            }
        }
        self.branch.literals.push(position);
        None
    }

    /// Learns a literal's normal form.
    fn restate(&mut self, fact: &Fact) {
        let normal = self.normal(fact.formula);
        if self.branch.known(normal, fact.holds).is_none() && !(fact.holds && self.is_trivial(normal)) {
            let proof = self.normalise(fact.proof.conclusion).forwards(&fact.proof);
            self.learn(proof, fact.level);
        }
    }
}
