//! What an axiom can be used for, told from its form.

use ndp_logic::{Connective, Formula, Function, Name, Pattern, Shape, Term};

/// An axiom that is about a declared sign, with a hole for each of its variables.
pub struct Law {
    pattern: Pattern,
    kind: Kind,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// `x ∈ X ∩ Y ↔ …`, or the definition of a relation.
    Unfolds,
    /// `x ∉ ∅`.
    Denies,
    /// `… → X = Y`.
    Identifies,
    /// The definition of a function.
    Abbreviates,
}

impl Law {
    pub fn of(axiom: &Formula) -> Option<Self> {
        let pattern = Some(axiom).filter(|it| it.has_symbols()).map(|it| Pattern::of_universal(it, usize::MAX))?;
        let is_atom = |it: &Formula| matches!(it.shape(), Shape::Atom(..)) && it.has_symbols();
        let settles_all =
            |part: &Formula| pattern.unbound().with_formula(part, part).and_then(|it| pattern.solution(&it)).is_some();
        let is_variable = |term: &Term| matches!(term, Term::Name(name) if name.symbol().is_none());
        let kind = match pattern.matrix().shape() {
            Shape::Binary(Connective::Iff, left, _) if is_atom(left) && settles_all(left) => Kind::Unfolds,
            Shape::Not(atom) if is_atom(atom) => Kind::Denies,
            Shape::Binary(Connective::Implies, _, same)
                if settles_all(same) && same.as_identity().is_some_and(|(s, t)| is_variable(s) && is_variable(t)) =>
            {
                Kind::Identifies
            }
            Shape::Equal(left, right) if is_abbreviation(left, right) => Kind::Abbreviates,
            _ => return None,
        };
        Some(Self { pattern, kind })
    }

    /// The side that is unfolded or denied, and the other.
    fn sides(&self) -> Option<(&Formula, Option<&Formula>)> {
        match self.pattern.matrix().shape() {
            Shape::Binary(Connective::Iff, left, right) | Shape::Binary(Connective::Implies, right, left) => {
                Some((left, Some(right)))
            }
            Shape::Not(atom) => Some((atom, None)),
            _ => None,
        }
    }

    /// The terms for its variables with which `part` of it is `formula`, and the whole instance.
    fn fitted(&self, kind: Kind, part: &Formula, formula: &Formula) -> Option<(Vec<Term>, Formula)> {
        let found = Some(self.pattern.unbound()).filter(|_| self.kind == kind)?.with_formula(part, formula)?;
        let terms = self.pattern.solution(&found)?;
        let instance = self.pattern.fill(&terms);
        Some((terms, instance))
    }

    /// The instance `atom ↔ …`.
    pub fn unfolding(&self, atom: &Formula) -> Option<(Vec<Term>, Formula)> {
        self.fitted(Kind::Unfolds, self.sides()?.0, atom)
    }

    /// The instance `… ↔ formula`.
    pub fn folding(&self, formula: &Formula) -> Option<(Vec<Term>, Formula)> {
        self.fitted(Kind::Unfolds, self.sides()?.1?, formula)
    }

    /// The instance `¬atom`.
    pub fn denial(&self, atom: &Formula) -> Option<(Vec<Term>, Formula)> {
        self.fitted(Kind::Denies, self.sides()?.0, atom)
    }

    /// The instance `… → identity`.
    pub fn criterion(&self, identity: &Formula) -> Option<(Vec<Term>, Formula)> {
        self.fitted(Kind::Identifies, self.sides()?.0, identity)
    }

    /// For the definition of a function: what it makes of a term, from left to right or else back.
    pub fn rewriting(&self, term: &Term, folds: bool) -> Option<Term> {
        let (left, right) = self.pattern.matrix().as_identity()?;
        let from = Some(if folds { right } else { left }).filter(|from| !from.arguments().is_empty() || !folds)?;
        let instance = self.pattern.fill(&self.pattern.solution(&self.pattern.unbound().with_term(from, term)?)?);
        instance.as_identity().map(|(left, right)| if folds { left } else { right }.clone())
    }

    /// Whether it says what an atom means.
    pub fn unfolds(&self) -> bool {
        self.kind == Kind::Unfolds
    }

    /// The sign whose meaning it gives, if it gives one: the ∩ of `x ∈ X ∩ Y`.
    pub fn sign(&self) -> Option<&Name> {
        fn declared(term: &Term) -> Option<&Name> {
            let (Term::Name(name) | Term::Apply(Function::Named(name), _)) = term else { return None };
            name.symbol().map(|_| name)
        }
        match (self.kind, self.sides().map(|(atom, _)| atom.shape())) {
            (Kind::Abbreviates, _) => declared(self.pattern.matrix().as_identity()?.0),
            (Kind::Unfolds, Some(Shape::Atom(name, terms))) => terms.iter().find_map(declared).or(Some(name)),
            (Kind::Denies, Some(Shape::Atom(_, terms))) => terms.iter().find_map(declared),
            _ => None,
        }
    }
}

/// Whether the left side is a declared sign on variables, and the right side lacks that sign.
fn is_abbreviation(left: &Term, right: &Term) -> bool {
    let (Term::Name(sign) | Term::Apply(Function::Named(sign), _)) = left else { return false };
    let mut is_circular = false;
    right.for_each_name(|name, _| is_circular |= name == sign);
    let is_variable = |term: &Term| matches!(term, Term::Name(name) if name.symbol().is_none());
    sign.symbol().is_some() && !is_circular && left.arguments().iter().all(is_variable)
}
