//! Replacing equals by equals: whole terms or worlds only, and never a bound variable.

use crate::traverse::{Compare, Replace};
use crate::{Formula, Name, Statement, Term};

/// Replaces the occurrences of `from` for which `choose`, asked once for each from left to right, gives something.
struct Swap<'a, T, F> {
    from: &'a T,
    choose: F,
}

impl<F: FnMut() -> Option<Term>> Replace for Swap<'_, Term, F> {
    fn term(&mut self, term: &Term, _: usize) -> Option<Term> {
        (term == self.from).then(|| (self.choose)().unwrap_or_else(|| term.clone()))
    }
}

impl<F: FnMut() -> Option<Name>> Replace for Swap<'_, Name, F> {
    fn world(&mut self, world: &Name, _: usize) -> Option<Name> {
        if world == self.from { (self.choose)() } else { None }
    }
}

/// Lets `from` on the left stand against `to` on the right.
struct Swapped<'a, T> {
    from: &'a T,
    to: &'a T,
}

impl Compare for Swapped<'_, Term> {
    fn terms(&mut self, left: &Term, right: &Term) -> bool {
        left == right || (left == self.from && right == self.to) || left.arguments_agree(right, |a, b| self.terms(a, b))
    }
}

impl Compare for Swapped<'_, Name> {
    fn worlds(&mut self, left: &Name, right: &Name) -> bool {
        left == right || (left == self.from && right == self.to)
    }
}

impl Term {
    /// Asks `choose` about each occurrence of `from`, left to right, and puts in what it gives.
    pub fn replace(&self, from: &Term, choose: impl FnMut() -> Option<Term>) -> Term {
        self.rebuild(&mut Swap { from, choose }, 0)
    }

    /// Whether putting `to` for some occurrences of `from` gives `result`.
    pub fn rewrites_to(&self, result: &Term, from: &Term, to: &Term) -> bool {
        Swapped { from, to }.terms(self, result)
    }
}

impl Formula {
    /// Asks `choose` about each occurrence of `from`, left to right, and puts in what it gives.
    pub fn replace(&self, from: &Term, choose: impl FnMut() -> Option<Term>) -> Formula {
        self.rebuild(&mut Swap { from, choose }, 0)
    }

    /// Whether putting `to` for some occurrences of `from` gives `result`.
    pub fn rewrites_to(&self, result: &Formula, from: &Term, to: &Term) -> bool {
        self.agrees(result, &mut Swapped { from, to })
    }
}

impl Statement {
    /// Asks `choose` about each occurrence of the world `from`, the label first, and puts in what it gives.
    pub fn replace_world(&self, from: &Name, choose: impl FnMut() -> Option<Name>) -> Statement {
        let mut swap = Swap { from, choose };
        let label = self.label.as_ref().map(|label| swap.world(label, 0).unwrap_or_else(|| label.clone()));
        Statement { label, formula: self.formula.rebuild(&mut swap, 0) }
    }

    /// Whether putting the world `to` for some occurrences of `from`, the label among them, gives `result`.
    pub fn rewrites_to(&self, result: &Statement, from: &Name, to: &Name) -> bool {
        let mut swapped = Swapped { from, to };
        let labels_agree = match (&self.label, &result.label) {
            (Some(left), Some(right)) => swapped.worlds(left, right),
            (left, right) => left == right,
        };
        labels_agree && self.formula.agrees(&result.formula, &mut swapped)
    }
}
