//! Trying formulas on small numbers. This only steers the search: it proves nothing.

use super::Search;
use crate::first_order::{Expr, Head, Proof, Range};

/// How many numbers are tried under quantifiers, all told: in a closed formula, and for each sample.
const REACH: u64 = 250;
const SAMPLE_REACH: u64 = 12;
const SAMPLES: u64 = 81;
const SMALL: u64 = 40;

/// Values for the variables, and for the bound ones from the outermost in.
#[derive(Default)]
struct Numbers {
    free: Vec<(Expr, u64)>,
    bound: Vec<u64>,
}

impl Search<'_> {
    /// Whether some small numbers make every fact true and the goal false, so that there can be no proof.
    pub(super) fn has_counterexample(&self, facts: &[Proof], goal: Expr) -> bool {
        self.has_example(facts, goal, |numbers| self.truth(goal, numbers, SAMPLE_REACH) == Some(false))
    }

    /// As [`Self::has_counterexample`], but an ∃ with no small witness counts as false.
    pub(super) fn seems_unprovable(&self, facts: &[Proof], goal: Expr) -> bool {
        match self.store.head(goal) {
            Head::Some(Range::Objects) if !self.variables(&[], goal).is_empty() => {
                self.has_example(facts, goal, |numbers| self.has_no_small_witness(goal, numbers))
            }
            _ => self.has_counterexample(facts, goal),
        }
    }

    fn has_no_small_witness(&self, existential: Expr, numbers: &mut Numbers) -> bool {
        (0..SMALL).all(|number| {
            numbers.bound.push(number);
            let value = self.truth(self.store.parts(existential).1, numbers, 0);
            numbers.bound.pop();
            value == Some(false)
        })
    }

    /// Whether no small numbers could make all the facts true.
    pub(super) fn seem_inconsistent(&self, facts: &[Proof]) -> bool {
        !self.in_some_sample(facts, Expr::FALSUM, |numbers| {
            facts.iter().all(|fact| self.truth(fact.conclusion, numbers, SAMPLE_REACH) != Some(false))
        })
    }

    fn has_example(&self, facts: &[Proof], goal: Expr, fails: impl Fn(&mut Numbers) -> bool) -> bool {
        self.in_some_sample(facts, goal, |numbers| {
            fails(numbers) && facts.iter().all(|fact| self.truth(fact.conclusion, numbers, SAMPLE_REACH) == Some(true))
        })
    }

    fn in_some_sample(&self, facts: &[Proof], goal: Expr, holds: impl Fn(&mut Numbers) -> bool) -> bool {
        let variables = self.variables(facts, goal);
        let base: u64 = if variables.len() > 3 { 3 } else { 4 };
        let all = base.pow(variables.len().min(20) as u32);
        // Coprime to the base, so that samples are spread over all the cases when they cannot cover them.
        let stride = if all > SAMPLES { 1_000_000_007 } else { 1 };
        (0..all.min(SAMPLES)).any(|sample| {
            let digits = std::iter::successors(Some(sample * stride), |rest| Some(rest / base)).map(|rest| rest % base);
            let mut numbers = Numbers { free: variables.iter().copied().zip(digits).collect(), bound: Vec::new() };
            holds(&mut numbers)
        })
    }

    /// The least numeral that is a witness to a closed ∃, or a counterexample to a closed ∀.
    pub(super) fn deciding_numeral(&mut self, quantified: Expr) -> Option<Expr> {
        let number = self.deciding_number(quantified, &mut Numbers::default(), REACH)?;
        Some((0..number).fold(Expr::ZERO, |numeral, _| self.store.unary(Head::Successor, numeral)))
    }

    fn deciding_number(&self, quantified: Expr, numbers: &mut Numbers, reach: u64) -> Option<u64> {
        let (head, body, _) = self.store.parts(quantified);
        let inner_reach = reach.isqrt();
        (0..if reach > 1 { reach } else { 0 }).find(|number| {
            numbers.bound.push(*number);
            let value = self.truth(body, numbers, inner_reach);
            numbers.bound.pop();
            value == Some(head == Head::Some(Range::Objects))
        })
    }

    /// `None` where it cannot be told.
    fn truth(&self, formula: Expr, numbers: &mut Numbers, reach: u64) -> Option<bool> {
        self.store.worked(1);
        let (head, a, b) = self.store.parts(formula);
        let mut either = |left: bool, right: bool| match (self.truth(a, numbers, reach), self.truth(b, numbers, reach))
        {
            (first, second) if first == Some(left) || second == Some(right) => Some(true),
            (first, second) => first.and(second).map(|_| false),
        };
        match head {
            Head::Or => either(true, true),
            Head::Implies => either(false, true),
            Head::And => either(false, false).map(|fails| !fails),
            Head::Falsum => Some(false),
            Head::Not => self.truth(a, numbers, reach).map(|value| !value),
            Head::Iff => Some(self.truth(a, numbers, reach)? == self.truth(b, numbers, reach)?),
            Head::Equal => Some(self.number(a, numbers)? == self.number(b, numbers)?),
            Head::All(Range::Objects) => self.deciding_number(formula, numbers, reach).map(|_| false),
            Head::Some(Range::Objects) => self.deciding_number(formula, numbers, reach).map(|_| true),
            _ => None,
        }
    }

    fn number(&self, term: Expr, numbers: &Numbers) -> Option<u64> {
        self.store.worked(1);
        match self.store.parts(term) {
            (Head::Zero, ..) => Some(0),
            (Head::Successor, of, _) => self.number(of, numbers)?.checked_add(1),
            (Head::Plus, a, b) => self.number(a, numbers)?.checked_add(self.number(b, numbers)?),
            (Head::Times, a, b) => self.number(a, numbers)?.checked_mul(self.number(b, numbers)?),
            (Head::Bound(index), ..) => numbers.bound.iter().rev().nth(index as usize).copied(),
            _ => numbers.free.iter().find(|(variable, _)| *variable == term).map(|(_, number)| *number),
        }
    }
}
