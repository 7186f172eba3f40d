//! Which alternative to settle next.

use std::cmp::Reverse;

use super::Search;
use super::facts::Fact;
use crate::first_order::store::{Expr, Head};

impl Search<'_> {
    /// The most promising open fact of those that are `wanted`, and whether it is urgent: whether it could fail were
    /// every undecided atom false. Urgent ones come first, then those that helped most lately, then the narrowest.
    pub(super) fn best_alternative(&mut self, wanted: impl Fn(Head, bool) -> bool) -> Option<(Fact, bool)> {
        let open: Vec<(usize, Expr, bool, u32)> = (self.branch.unsettled())
            .filter(|(_, fact)| wanted(self.store.head(fact.formula), fact.holds))
            .map(|(at, fact)| (at, fact.formula, fact.holds, fact.level))
            .collect();
        let ranked = open.into_iter().map(|(at, formula, holds, level)| {
            let (width, by_default) = self.outlook_by_parts(formula, holds);
            (by_default, Reverse(self.helped.get(&formula).copied()), level, width, at)
        });
        let (by_default, .., at) = ranked.min()?;
        Some((self.branch.facts[self.branch.alternatives[at].0].clone(), !by_default))
    }

    /// In how many ways the formula can still have this value, and whether it has if every undecided atom is false.
    fn outlook(&mut self, formula: Expr, wanted: bool) -> (u32, bool) {
        match self.value(formula, 0) {
            Some(value) => (0, value == wanted),
            None => self.outlook_by_parts(formula, wanted),
        }
    }

    fn outlook_by_parts(&mut self, formula: Expr, wanted: bool) -> (u32, bool) {
        let (head, a, b) = self.store.parts(formula);
        match head {
            Head::Not => self.outlook(a, !wanted),
            Head::And | Head::Or | Head::Implies => {
                let (left, right) = (self.outlook(a, wanted != (head == Head::Implies)), self.outlook(b, wanted));
                if wanted == (head == Head::And) {
                    (left.0.max(right.0), left.1 && right.1)
                } else {
                    (left.0 + right.0, left.1 || right.1)
                }
            }
            Head::Iff => {
                let is_atom = |part| matches!(self.store.head(part), Head::Holds | Head::Equal);
                (2, wanted && is_atom(a) && is_atom(b))
            }
            Head::All(_) | Head::Some(_) => (1, false),
            _ => (1, !wanted),
        }
    }

    /// An undecided atom or quantified formula in this one, from the smaller side where there is a choice.
    pub(super) fn undecided_part(&mut self, formula: Expr) -> Expr {
        let (head, a, b) = self.store.parts(formula);
        let part = match head {
            Head::Not => a,
            Head::And | Head::Or | Head::Implies | Head::Iff => {
                let (first, second) = if self.store.size(b) < self.store.size(a) { (b, a) } else { (a, b) };
                if self.value(first, 0).is_none() { first } else { second }
            }
            _ => return formula,
        };
        self.undecided_part(part)
    }
}
