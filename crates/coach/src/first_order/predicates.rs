//! The formulas and λs to try for a variable that ranges over sentences or predicates.

use crate::first_order::{Expr, Head, Range, Store};

const MOST_INSTANCES: usize = 60;
const LARGEST_PART: u32 = 60;

/// The predicates with so many places that are worth trying as instances. The formulas are the goal, the quantified
/// formula, and then others in scope.
///
/// Best first, they are the goal and ⊥ and ⊤; the parts of the formulas at hand, with variables for their terms; being
/// one of those terms; and then the negations of atoms, and their conjunctions and disjunctions in pairs.
pub fn worth_trying(store: &mut Store, places: u8, formulas: &[Expr]) -> Vec<Expr> {
    let mut bodies = Bodies { store, places: places.into(), found: Vec::new() };
    let goal = formulas[0];
    if places == 0 && goal != formulas[1] {
        bodies.add(goal);
    }
    let verum = bodies.store.not(Expr::FALSUM);
    bodies.add(Expr::FALSUM);
    bodies.add(verum);
    for formula in formulas {
        bodies.add_parts(*formula);
    }
    bodies.add_identities(formulas);
    bodies.add_compounds();
    bodies.found.iter().map(|body| bodies.store.unary(Head::Lambda(places), *body)).collect()
}

/// Formulas whose loose variables are those of the λ.
struct Bodies<'a> {
    store: &'a mut Store,
    places: u32,
    found: Vec<Expr>,
}

impl Bodies<'_> {
    fn add(&mut self, body: Expr) {
        self.store.worked(4);
        if self.found.len() < MOST_INSTANCES && !self.found.contains(&body) {
            self.found.push(body);
        }
    }

    fn add_parts(&mut self, formula: Expr) {
        if self.found.len() == MOST_INSTANCES {
            return;
        }
        if self.store.size(formula) <= LARGEST_PART && self.is_first_order(formula) {
            self.add_abstractions(formula, self.store.loose(formula));
        }
        match self.store.parts(formula) {
            (Head::Not | Head::All(_) | Head::Some(_), inner, _) => self.add_parts(inner),
            (Head::And | Head::Or | Head::Implies | Head::Iff, left, right) => {
                self.add_parts(left);
                self.add_parts(right);
            }
            _ => {}
        }
    }

    /// Adds a formula that has this many variables already, with others for its terms until it has one for each place.
    fn add_abstractions(&mut self, formula: Expr, variables: u32) {
        if variables == self.places {
            self.add(formula);
            if variables == 2 {
                let [x, y] = [0, 1].map(|index| self.store.leaf(Head::Bound(index)));
                let converse = self.store.substitute(formula, &[x, y], 0);
                self.add(converse);
            }
        } else if self.places == 1 && variables > 1 {
            let variable = self.store.leaf(Head::Bound(0));
            let diagonal = self.store.substitute(formula, &vec![variable; variables as usize], 0);
            self.add(diagonal);
        } else if variables < self.places && self.places <= 3 {
            for term in self.store.terms(formula) {
                let abstracted = self.store.bind(formula, term, variables);
                self.add_abstractions(abstracted, variables + 1);
            }
        }
    }

    /// Whether it has no variable for a predicate, bound in it or outside it. So no instance leads to itself again.
    fn is_first_order(&self, expr: Expr) -> bool {
        match self.store.parts(expr) {
            (Head::Holds, predicate, _) => self.store.loose(predicate) == 0,
            (Head::All(Range::Predicates(_)) | Head::Some(Range::Predicates(_)), ..) => false,
            (Head::Nothing | Head::Equal, ..) => true,
            (_, left, right) => self.is_first_order(left) && self.is_first_order(right),
        }
    }

    fn add_identities(&mut self, formulas: &[Expr]) {
        let mut others = Vec::new();
        match self.places {
            0 => {}
            1 => formulas.iter().for_each(|formula| self.store.collect_terms(*formula, &mut others)),
            _ => others.push(self.store.leaf(Head::Bound(1))),
        }
        let variable = self.store.leaf(Head::Bound(0));
        for other in others {
            let identity = self.store.make(Head::Equal, other, variable);
            self.add(identity);
        }
    }

    fn add_compounds(&mut self) {
        let is_atom = |body: &Expr| matches!(self.store.head(*body), Head::Holds | Head::Equal);
        let atoms: Vec<Expr> = self.found.iter().copied().filter(is_atom).collect();
        for atom in &atoms {
            let negation = self.store.not(*atom);
            self.add(negation);
        }
        for (at, first) in atoms.iter().enumerate().take(4) {
            for (second, head) in atoms[..at].iter().flat_map(|second| [(second, Head::Or), (second, Head::And)]) {
                let compound = self.store.make(head, *second, *first);
                self.add(compound);
            }
        }
    }
}
