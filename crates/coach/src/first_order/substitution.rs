//! Putting one stored expression for another, and finding the parts that can be replaced.

use std::cmp::Ordering;

use super::store::{Expr, Head, Range, Store};

impl Store {
    /// Fills the variables of the binders just outside `expr`, the last value for the innermost.
    pub fn substitute(&mut self, expr: Expr, values: &[Expr], binders: u32) -> Expr {
        if self.loose(expr) <= binders {
            return expr;
        }
        let head = self.head(expr);
        if let Head::Bound(index) = head {
            return match values.iter().rev().nth((index - binders) as usize) {
                Some(value) => self.move_under(*value, binders, 0),
                None => expr,
            };
        }
        let made = self.map(expr, |store, part| store.substitute(part, values, binders + head.binds()));
        if let (Head::Holds, predicate, arguments) = self.parts(made)
            && let (Head::Lambda(_), body, _) = self.parts(predicate)
        {
            return self.substitute(body, &self.items(arguments), 0);
        }
        made
    }

    fn move_under(&mut self, expr: Expr, more: u32, binders: u32) -> Expr {
        match self.head(expr) {
            _ if more == 0 || self.loose(expr) <= binders => expr,
            Head::Bound(index) => self.leaf(Head::Bound(index + more)),
            head => self.map(expr, |store, part| store.move_under(part, more, binders + head.binds())),
        }
    }

    /// Turns each occurrence of `term` into the variable of the binder that stands `binders` outside `expr`.
    pub fn bind(&mut self, expr: Expr, term: Expr, binders: u32) -> Expr {
        if expr == term {
            return self.leaf(Head::Bound(binders));
        }
        let inside = binders + self.head(expr).binds();
        self.map(expr, |store, part| store.bind(part, term, inside))
    }

    /// `∀x formula`, with x for each occurrence of `term`.
    pub fn generalise(&mut self, formula: Expr, term: Expr) -> Expr {
        let body = self.bind(formula, term, 0);
        self.unary(Head::All(Range::Objects), body)
    }

    /// Puts `to` for each occurrence of `from`.
    pub fn replace(&mut self, expr: Expr, from: Expr, to: Expr) -> Expr {
        self.worked(1);
        match expr {
            _ if expr == from => to,
            _ if self.size(expr) <= self.size(from) => expr,
            _ => self.map(expr, |store, part| store.replace(part, from, to)),
        }
    }

    pub fn contains(&self, expr: Expr, part: Expr) -> bool {
        self.worked(1);
        let (_, left, right) = self.parts(expr);
        expr == part || (self.size(expr) > self.size(part) && (self.contains(left, part) || self.contains(right, part)))
    }

    /// The terms in it that hold no bound variable, each once, inner ones first.
    pub fn terms(&self, expr: Expr) -> Vec<Expr> {
        let mut found = Vec::new();
        self.collect_terms(expr, &mut found);
        found
    }

    pub fn collect_terms(&self, expr: Expr, found: &mut Vec<Expr>) {
        let (head, left, right) = self.parts(expr);
        if head == Head::Nothing {
            return;
        }
        self.worked(1 + found.len() as u64 / 16);
        if head != Head::Holds {
            self.collect_terms(left, found);
        }
        self.collect_terms(right, found);
        if self.is_closed_term(expr) && !found.contains(&expr) {
            found.push(expr);
        }
    }

    /// A predicate's name passes too, so a walk should not enter the left part of an atom.
    pub fn is_closed_term(&self, expr: Expr) -> bool {
        use Head::*;
        matches!(self.head(expr), Unknown(_) | Zero | Symbol(_) | Parameter(..) | Successor | Plus | Times)
            && self.loose(expr) == 0
    }

    /// A well-founded order that replacement respects: by size, then by symbols from the left.
    pub fn compare(&self, a: Expr, b: Expr) -> Ordering {
        if a == b {
            return Ordering::Equal;
        }
        let ((f, a1, a2), (g, b1, b2)) = (self.parts(a), self.parts(b));
        (self.size(a), f).cmp(&(self.size(b), g)).then_with(|| self.compare(a1, b1)).then_with(|| self.compare(a2, b2))
    }
}
