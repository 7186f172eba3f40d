//! Whether the facts make a formula true or false on the face of it, and the proof that they do. All of it holds in NJ.
//!
//! `reach` is how many instances may be looked at under quantifiers. More of it never changes an answer already given.

use ndp_kernel::Rule;

use super::Search;
use super::facts::Fact;
use crate::first_order::proof::Proof;
use crate::first_order::store::{Expr, Head, Range};

pub const FULL_REACH: usize = 1000;

impl Search<'_> {
    pub(super) fn value(&mut self, formula: Expr, reach: usize) -> Option<bool> {
        match self.branch.note(formula).facts {
            [_, Some(_)] => Some(true),
            [Some(_), _] => Some(false),
            _ => self.value_by_parts(formula, reach),
        }
    }

    /// The value, leaving aside any fact about the formula as a whole.
    pub(super) fn value_by_parts(&mut self, formula: Expr, reach: usize) -> Option<bool> {
        self.store.worked(1);
        let (head, a, b) = self.store.parts(formula);
        // The values of each part that decide the whole, and what they make it.
        let (left, right, whole) = match head {
            Head::And => (false, false, false),
            Head::Or => (true, true, true),
            Head::Implies => (false, true, true),
            Head::Falsum => return Some(false),
            Head::Not => return self.value(a, reach).map(|value| !value),
            Head::Iff => return Some(self.value(a, reach)? == self.value(b, reach)?),
            Head::Some(_) => return self.instance_with_value(formula, true, reach).map(|_| true),
            Head::All(_) => return self.instance_with_value(formula, false, reach).map(|_| false),
            _ => return self.value_of_atom(formula),
        };
        let first = self.value(a, reach);
        if first == Some(left) {
            return Some(whole);
        }
        let second = self.value(b, reach)?;
        if second == right { Some(whole) } else { first.map(|_| !whole) }
    }

    /// A term whose instance has this value, with that instance, and the reach that is left for it.
    fn instance_with_value(&mut self, quantified: Expr, wanted: bool, reach: usize) -> Option<(Expr, Expr, usize)> {
        let count = self.branch.terms.len();
        let over_objects =
            matches!(self.store.head(quantified), Head::All(Range::Objects) | Head::Some(Range::Objects));
        if count > reach || !over_objects {
            return None;
        }
        (0..count).find_map(|at| {
            let term = self.branch.terms[at].0;
            let instance = self.store.instantiate(quantified, term);
            (self.value(instance, reach / count) == Some(wanted)).then_some((term, instance, reach / count))
        })
    }

    /// The proof of a formula whose value is true.
    pub(super) fn establish(&mut self, formula: Expr, reach: usize) -> Option<Proof> {
        self.branch.known(formula, true).cloned().or_else(|| self.establish_by_parts(formula, reach))
    }

    fn establish_by_parts(&mut self, formula: Expr, reach: usize) -> Option<Proof> {
        self.store.worked(8);
        let (head, a, b) = self.store.parts(formula);
        Some(match head {
            Head::And => Proof::by(Rule::AndIntro, [&self.establish(a, reach)?, &self.establish(b, reach)?], formula),
            Head::Or => {
                let side = if self.value(a, reach) == Some(true) { a } else { b };
                Proof::by(Rule::OrIntro, [&self.establish(side, reach)?], formula)
            }
            Head::Implies => self.lead(a, b, reach)?.discharge(self.store, formula),
            Head::Iff => {
                let (forwards, backwards) = (self.lead(a, b, reach)?, self.lead(b, a, reach)?);
                Proof::iff_intro(self.store, &forwards, &backwards, formula)
            }
            Head::Not => match self.branch.known(a, false) {
                Some(denial) => denial.clone(),
                None => self.refute(&Proof::given(a), reach)?.discharge(self.store, formula),
            },
            Head::Some(_) => {
                let (term, instance, reach) = self.instance_with_value(formula, true, reach)?;
                self.establish(instance, reach)?.some_intro(term, formula)
            }
            _ => self.establish_atom(formula)?,
        })
    }

    /// `to`, on the assumption `from`, where the one is true or the other false.
    fn lead(&mut self, from: Expr, to: Expr, reach: usize) -> Option<Proof> {
        match self.value(to, reach) {
            Some(true) => self.establish(to, reach),
            _ => Some(self.refute(&Proof::given(from), reach)?.explode(to)),
        }
    }

    /// ⊥, from the proof of a formula whose value is false.
    pub(super) fn refute(&mut self, proof: &Proof, reach: usize) -> Option<Proof> {
        match self.branch.known(proof.conclusion, false) {
            Some(denial) => Some(denial.not_elim(proof)),
            None => self.refute_by_parts(proof, reach),
        }
    }

    fn refute_by_parts(&mut self, proof: &Proof, reach: usize) -> Option<Proof> {
        self.store.worked(8);
        let (head, a, b) = self.store.parts(proof.conclusion);
        match head {
            Head::Falsum => Some(proof.clone()),
            Head::Not => Some(proof.not_elim(&self.establish(a, reach)?)),
            Head::And => {
                let side = if self.value(a, reach) == Some(false) { a } else { b };
                self.refute(&Proof::by(Rule::AndElim, [proof], side), reach)
            }
            Head::Or => {
                let (left, right) = (self.refute(&Proof::given(a), reach)?, self.refute(&Proof::given(b), reach)?);
                Some(proof.or_elim(self.store, &left, &right))
            }
            Head::Implies | Head::Iff => {
                let rule = if head == Head::Iff { Rule::IffElim } else { Rule::ImpliesElim };
                let (from, to) = if self.value(a, reach) == Some(true) { (a, b) } else { (b, a) };
                let minor = self.establish(from, reach)?;
                self.refute(&Proof::by(rule, [proof, &minor], to), reach)
            }
            Head::All(_) => {
                let (term, _, reach) = self.instance_with_value(proof.conclusion, false, reach)?;
                let instance = proof.all_elim(self.store, term);
                self.refute(&instance, reach)
            }
            _ => self.refute_atom(proof),
        }
    }

    /// ⊥, from a fact whose parts give it the opposite value.
    pub(super) fn clash(&mut self, fact: &Fact, reach: usize) -> Option<Proof> {
        if fact.holds {
            self.refute_by_parts(&fact.proof, reach)
        } else {
            Some(fact.proof.not_elim(&self.establish_by_parts(fact.formula, reach)?))
        }
    }
}
