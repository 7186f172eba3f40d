//! Which occurrences a step rewrites. Lean's own `rw` and `▸` would take all of them, or guess.

use ndp_logic::{Formula, Name, Shape, Statement, Term};

use super::setting::placeholder;

/// What is common to the two ends of a step, with [`hole`] where they differ.
pub struct Motive<T> {
    pub common: T,
    /// Whether the identity is used from right to left.
    pub is_reversed: bool,
}

pub fn hole() -> Name {
    placeholder(usize::MAX)
}

pub fn of_terms(before: &Term, after: &Term, (left, right): (&Term, &Term)) -> Motive<Term> {
    let is_reversed = !before.rewrites_to(after, left, right);
    let (from, mut changes) = (if is_reversed { right } else { left }, Vec::new());
    term_changes(before, after, from, &mut changes);
    Motive { common: before.replace(from, filling(changes, Term::Name(hole()))), is_reversed }
}

pub fn of_formulas(before: &Formula, after: &Formula, (left, right): (&Term, &Term)) -> Motive<Formula> {
    let is_reversed = !before.rewrites_to(after, left, right);
    let (from, mut changes) = (if is_reversed { right } else { left }, Vec::new());
    walk(before, after, &mut |before, after| {
        let pairs = terms(before).into_iter().zip(terms(after));
        pairs.for_each(|(before, after)| term_changes(before, after, from, &mut changes));
    });
    Motive { common: before.replace(from, filling(changes, Term::Name(hole()))), is_reversed }
}

pub fn of_worlds(before: &Statement, after: &Statement, (left, right): (&Name, &Name)) -> Motive<Statement> {
    let is_reversed = !before.rewrites_to(after, left, right);
    let (from, mut changes) = (if is_reversed { right } else { left }, Vec::new());
    let mut note = |before: Option<&Name>, after: Option<&Name>| {
        changes.extend((before == Some(from)).then_some(before != after));
    };
    note(before.label.as_ref(), after.label.as_ref());
    walk(&before.formula, &after.formula, &mut |before, after| note(world(before), world(after)));
    Motive { common: before.replace_world(from, filling(changes, hole())), is_reversed }
}

fn filling<T: Clone>(changes: Vec<bool>, hole: T) -> impl FnMut() -> Option<T> {
    let mut changes = changes.into_iter();
    move || changes.next()?.then(|| hole.clone())
}

/// Notes for each occurrence of `from`, left to right, whether something else stands in its place afterwards.
fn term_changes(before: &Term, after: &Term, from: &Term, changes: &mut Vec<bool>) {
    if before == from {
        return changes.push(before != after);
    }
    let pairs = before.arguments().iter().zip(after.arguments());
    pairs.for_each(|(before, after)| term_changes(before, after, from, changes));
}

/// Visits the parts of two formulas of one shape in step, each before those inside it.
fn walk(before: &Formula, after: &Formula, visit: &mut impl FnMut(&Formula, &Formula)) {
    visit(before, after);
    parts(before).iter().zip(&parts(after)).for_each(|(before, after)| walk(before, after, visit));
}

fn parts(formula: &Formula) -> Vec<Formula> {
    match formula.shape() {
        Shape::Not(part) | Shape::Modal(_, _, part) | Shape::At(_, part) => vec![part.clone()],
        Shape::Binary(_, left, right) => vec![left.clone(), right.clone()],
        Shape::Quantified(_, inner) | Shape::Down(inner) => vec![inner.open(&placeholder(0))],
        Shape::Falsum | Shape::Atom(..) | Shape::Equal(..) | Shape::Sees(..) | Shape::Nominal(_) => Vec::new(),
    }
}

fn terms(formula: &Formula) -> Vec<&Term> {
    match formula.shape() {
        Shape::Atom(_, arguments) => arguments.iter().collect(),
        Shape::Equal(left, right) => vec![left, right],
        _ => Vec::new(),
    }
}

fn world(formula: &Formula) -> Option<&Name> {
    match formula.shape() {
        Shape::Sees(_, world) | Shape::Nominal(world) | Shape::At(world, _) => Some(world),
        _ => None,
    }
}
