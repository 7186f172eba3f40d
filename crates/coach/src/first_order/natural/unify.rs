//! Unknown terms, and settling them by unification.

use rustc_hash::FxHashMap;

use crate::first_order::proof::Proof;
use crate::first_order::store::{Expr, Head, Store};

/// The most symbols that one unification looks at. Bindings share, so a term can be far larger than its record.
const FUEL: u32 = 4000;

#[derive(Clone, Copy)]
struct Unknown {
    /// Nothing, while it is not settled.
    value: Expr,
    /// The newest parameter that it may mention: any later one was chosen to be fresh for it.
    horizon: u32,
}

#[derive(Default)]
pub struct Unknowns {
    all: Vec<Unknown>,
    /// Each change, with what was there before.
    trail: Vec<(usize, Unknown)>,
    fuel: u32,
}

#[derive(Clone, Copy)]
pub struct Mark {
    count: usize,
    changes: usize,
}

impl Unknowns {
    pub fn add(&mut self, store: &mut Store) -> Expr {
        self.all.push(Unknown { value: Expr::NOTHING, horizon: store.parameters });
        store.leaf(Head::Unknown(self.all.len() as u32 - 1))
    }

    pub fn mark(&self) -> Mark {
        Mark { count: self.all.len(), changes: self.trail.len() }
    }

    pub fn undo(&mut self, mark: Mark) {
        for (index, before) in self.trail.drain(mark.changes..).rev() {
            self.all[index] = before;
        }
        self.all.truncate(mark.count);
    }

    /// Whether all that were there at the mark are as they were.
    pub fn untouched_since(&self, mark: Mark) -> bool {
        self.trail[mark.changes..].iter().all(|(index, _)| *index >= mark.count)
    }

    /// Looks through a settled unknown.
    pub fn follow(&self, store: &Store, mut expr: Expr) -> Expr {
        while let Head::Unknown(index) = store.head(expr)
            && self.all[index as usize].value != Expr::NOTHING
        {
            expr = self.all[index as usize].value;
        }
        expr
    }

    /// After a failure, the caller undoes what was settled on the way.
    pub fn unify(&mut self, store: &Store, a: Expr, b: Expr) -> bool {
        self.fuel = FUEL;
        let unified = self.agree(store, a, b, true);
        store.worked((FUEL - self.fuel).into());
        unified
    }

    /// Whether they are the same as things stand.
    pub fn same(&mut self, store: &Store, a: Expr, b: Expr) -> bool {
        self.fuel = FUEL;
        let same = self.agree(store, a, b, false);
        store.worked((FUEL - self.fuel).into());
        same
    }

    fn agree(&mut self, store: &Store, a: Expr, b: Expr, may_settle: bool) -> bool {
        let (a, b) = (self.follow(store, a), self.follow(store, b));
        if a == b || !(store.has_unknown(a) || store.has_unknown(b)) || !self.burn() {
            return a == b;
        }
        match (store.parts(a), store.parts(b)) {
            ((Head::Unknown(older), ..), (Head::Unknown(newer), ..)) if older < newer => {
                may_settle && self.settle(store, newer as usize, a)
            }
            ((Head::Unknown(index), ..), _) => may_settle && self.settle(store, index as usize, b),
            (_, (Head::Unknown(index), ..)) => may_settle && self.settle(store, index as usize, a),
            ((f, a1, a2), (g, b1, b2)) => {
                f == g && self.agree(store, a1, b1, may_settle) && self.agree(store, a2, b2, may_settle)
            }
        }
    }

    fn burn(&mut self) -> bool {
        self.fuel = self.fuel.saturating_sub(1);
        self.fuel > 0
    }

    fn settle(&mut self, store: &Store, index: usize, value: Expr) -> bool {
        let fits = store.loose(value) == 0 && self.confine(store, value, index);
        if fits {
            self.change(index, Unknown { value, ..self.all[index] });
        }
        fits
    }

    /// Keeps `term` clear of an unknown, and within its horizon.
    fn confine(&mut self, store: &Store, term: Expr, index: usize) -> bool {
        let (term, horizon) = (self.follow(store, term), self.all[index].horizon);
        if store.newest_parameter(term) > horizon || !self.burn() {
            return false;
        }
        match store.parts(term) {
            (Head::Unknown(other), ..) => {
                if self.all[other as usize].horizon > horizon {
                    self.change(other as usize, Unknown { value: Expr::NOTHING, horizon });
                }
                other as usize != index
            }
            (_, left, right) => {
                !store.has_unknown(term) || (self.confine(store, left, index) && self.confine(store, right, index))
            }
        }
    }

    fn change(&mut self, index: usize, to: Unknown) {
        self.trail.push((index, std::mem::replace(&mut self.all[index], to)));
    }

    /// The expression with the settled unknowns written out.
    pub fn written_out(&self, store: &mut Store, expr: Expr) -> Expr {
        self.fill(store, expr, None, &mut FxHashMap::default())
    }

    fn fill(&self, store: &mut Store, expr: Expr, rest: Option<Expr>, done: &mut FxHashMap<Expr, Expr>) -> Expr {
        let expr = self.follow(store, expr);
        if !store.has_unknown(expr) {
            return expr;
        }
        if let Head::Unknown(_) = store.head(expr) {
            return rest.unwrap_or(expr);
        }
        if let Some(known) = done.get(&expr) {
            return *known;
        }
        let filled = store.map(expr, |store, part| self.fill(store, part, rest, done));
        done.insert(expr, filled);
        filled
    }

    /// The proof with the settled unknowns written out, and `rest` for the others. Given lines keep their proofs.
    pub fn finish(&self, store: &mut Store, proof: &Proof, given: &[Proof], rest: Expr) -> Proof {
        let mut done: FxHashMap<_, _> = given.iter().map(|line| (line.address(), line.clone())).collect();
        let (mut pending, mut filled) = (vec![proof], FxHashMap::default());
        while let Some(&step) = pending.last() {
            if let Some(part) = step.above.iter().find(|part| !done.contains_key(&part.address())) {
                pending.push(part);
                continue;
            }
            let [conclusion, instance] =
                [step.conclusion, step.instance].map(|expr| self.fill(store, expr, Some(rest), &mut filled));
            let above: Vec<Proof> = step.above.iter().map(|part| done[&part.address()].clone()).collect();
            done.entry(step.address()).or_insert_with(|| match step.rule {
                Some(rule) => Proof::rebuilt(store, rule, &above, instance, conclusion),
                None => Proof::given(conclusion),
            });
            pending.pop();
        }
        done[&proof.address()].clone()
    }
}
