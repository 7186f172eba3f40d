//! The three walks over a formula that everything else is built on. `binders` counts the binders passed on the way down.

use crate::{Formula, Function, Name, Role, Shape, Sort, Term};

/// Rebuilds a formula, left to right. A method answers `None` to keep a part and go on inside it.
pub(crate) trait Replace {
    fn term(&mut self, _term: &Term, _binders: usize) -> Option<Term> {
        None
    }

    fn world(&mut self, _world: &Name, _binders: usize) -> Option<Name> {
        None
    }

    /// The arguments have been rebuilt already.
    fn atom(&mut self, _predicate: &Name, _arguments: &[Term], _binders: usize) -> Option<Formula> {
        None
    }
}

/// Walks two formulas in step. They agree if they have one shape down to their leaves, and these agree.
pub(crate) trait Compare {
    fn terms(&mut self, left: &Term, right: &Term) -> bool {
        left == right
    }

    fn worlds(&mut self, left: &Name, right: &Name) -> bool {
        left == right
    }

    /// Decides an atom on the left against whatever is on the right, or answers `None` to compare them as usual.
    fn atom(&mut self, _predicate: &Name, _arguments: &[Term], _right: &Formula) -> Option<bool> {
        None
    }
}

impl Term {
    pub(crate) fn rebuild(&self, with: &mut impl Replace, binders: usize) -> Term {
        with.term(self, binders).unwrap_or_else(|| match self {
            Self::Name(_) => self.clone(),
            Self::Apply(function, arguments) => {
                Self::Apply(function.clone(), arguments.iter().map(|term| term.rebuild(with, binders)).collect())
            }
        })
    }

    /// Whether both apply one function, to arguments that `agree` one by one.
    pub(crate) fn arguments_agree(&self, other: &Term, mut agree: impl FnMut(&Term, &Term) -> bool) -> bool {
        match (self, other) {
            (Self::Apply(f, left), Self::Apply(g, right)) => {
                f == g && left.len() == right.len() && left.iter().zip(right.iter()).all(|(a, b)| agree(a, b))
            }
            _ => false,
        }
    }

    pub(crate) fn walk_names(&self, visit: &mut impl FnMut(&Name, Role, usize), binders: usize) {
        match self {
            Self::Name(name) => visit(name, Role::Object, binders),
            Self::Apply(Function::Named(name), arguments) => visit(name, Role::Function(arguments.len()), binders),
            Self::Apply(..) => {}
        }
        self.arguments().iter().for_each(|term| term.walk_names(visit, binders));
    }

    /// Calls `visit` for each occurrence of a name.
    pub fn for_each_name(&self, mut visit: impl FnMut(&Name, Role)) {
        self.walk_names(&mut |name, role, _| visit(name, role), 0);
    }
}

impl Formula {
    pub(crate) fn rebuild<R: Replace>(&self, with: &mut R, binders: usize) -> Formula {
        let world = |with: &mut R, name: &Name| with.world(name, binders).unwrap_or_else(|| name.clone());
        Formula::from(match self.shape() {
            Shape::Falsum => return self.clone(),
            Shape::Atom(predicate, arguments) => {
                let arguments: Vec<Term> = arguments.iter().map(|term| term.rebuild(with, binders)).collect();
                match with.atom(predicate, &arguments, binders) {
                    Some(formula) => return formula,
                    None => Shape::Atom(predicate.clone(), arguments),
                }
            }
            Shape::Equal(left, right) => Shape::Equal(left.rebuild(with, binders), right.rebuild(with, binders)),
            Shape::Not(inner) => Shape::Not(inner.rebuild(with, binders)),
            Shape::Binary(connective, left, right) => {
                Shape::Binary(*connective, left.rebuild(with, binders), right.rebuild(with, binders))
            }
            Shape::Quantified(quantifier, inner) => {
                Shape::Quantified(*quantifier, inner.with_body(inner.body().rebuild(with, binders + 1)))
            }
            Shape::Modal(modality, relation, body) => {
                Shape::Modal(*modality, relation.clone(), body.rebuild(with, binders))
            }
            Shape::Sees(relation, name) => Shape::Sees(relation.clone(), world(with, name)),
            Shape::Nominal(name) => Shape::Nominal(world(with, name)),
            Shape::At(name, body) => Shape::At(world(with, name), body.rebuild(with, binders)),
            Shape::Down(inner) => Shape::Down(inner.with_body(inner.body().rebuild(with, binders + 1))),
        })
    }

    pub(crate) fn agrees(&self, other: &Formula, by: &mut impl Compare) -> bool {
        if let Shape::Atom(predicate, arguments) = self.shape()
            && let Some(decided) = by.atom(predicate, arguments, other)
        {
            return decided;
        }
        let same_operator = match (self.shape(), other.shape()) {
            (Shape::Falsum, Shape::Falsum) | (Shape::Equal(..), Shape::Equal(..)) | (Shape::Not(_), Shape::Not(_)) => {
                true
            }
            (Shape::Atom(p, left), Shape::Atom(q, right)) => p == q && left.len() == right.len(),
            (Shape::Binary(a, ..), Shape::Binary(b, ..)) => a == b,
            (Shape::Quantified(p, a), Shape::Quantified(q, b)) => p == q && a.sort() == b.sort(),
            (Shape::Down(a), Shape::Down(b)) => a.sort() == b.sort(),
            (Shape::Modal(m, r, _), Shape::Modal(n, s, _)) => m == n && r == s,
            (Shape::Sees(r, a), Shape::Sees(s, b)) => r == s && by.worlds(a, b),
            (Shape::Nominal(a), Shape::Nominal(b)) | (Shape::At(a, _), Shape::At(b, _)) => by.worlds(a, b),
            _ => false,
        };
        same_operator
            && self.terms().zip(other.terms()).all(|(a, b)| by.terms(a, b))
            && self.parts().zip(other.parts()).all(|(a, b)| a.agrees(b, by))
    }

    pub(crate) fn walk_names(&self, visit: &mut impl FnMut(&Name, Role, usize), binders: usize) {
        if let Shape::Modal(_, Some(relation), _) | Shape::Sees(Some(relation), _) = self.shape() {
            visit(relation, Role::Relation, binders);
        }
        match self.shape() {
            Shape::Atom(predicate, arguments) => visit(predicate, Role::Predicate(arguments.len()), binders),
            Shape::Sees(_, world) | Shape::Nominal(world) | Shape::At(world, _) => visit(world, Role::World, binders),
            _ => {}
        }
        self.terms().for_each(|term| term.walk_names(visit, binders));
        let inside = binders + usize::from(self.binder().is_some());
        self.parts().for_each(|part| part.walk_names(visit, inside));
    }

    /// Calls `visit` for each occurrence of a name that is not a bound variable.
    pub fn for_each_name(&self, mut visit: impl FnMut(&Name, Role)) {
        self.walk_names(&mut |name, role, _| name.index().map_or_else(|| visit(name, role), drop), 0);
    }

    /// Calls `visit` with the spelling of each variable that a binder in it introduces.
    pub fn for_each_variable(&self, visit: &mut impl FnMut(&Name)) {
        if let Some(abstraction) = self.binder() {
            visit(abstraction.variable());
        }
        self.parts().for_each(|part| part.for_each_variable(visit));
    }

    /// Whether it has an identity or a quantifier.
    #[doc(hidden)]
    pub fn has_objects(&self) -> bool {
        matches!(self.shape(), Shape::Quantified(..) | Shape::Equal(..)) || self.parts().any(Self::has_objects)
    }

    /// Whether some binder in it is of a sort that passes the test.
    #[doc(hidden)]
    pub fn binds(&self, test: &dyn Fn(Sort) -> bool) -> bool {
        self.binder().is_some_and(|binder| test(binder.sort())) || self.parts().any(|part| part.binds(test))
    }

    /// Whether the name occurs in it, in any role, other than as a bound variable.
    pub fn mentions(&self, wanted: &Name) -> bool {
        let mut found = false;
        self.for_each_name(|name, _| found |= name == wanted);
        found
    }

    fn binder(&self) -> Option<&crate::Abstraction> {
        match self.shape() {
            Shape::Quantified(_, abstraction) | Shape::Down(abstraction) => Some(abstraction),
            _ => None,
        }
    }
}

#[doc(hidden)]
impl Term {
    /// With another spelling for each name that is not a bound variable.
    pub fn respelled(&self, spell: &mut dyn FnMut(&Name, Role) -> Name) -> Term {
        match self {
            Self::Name(name) if name.index().is_some() => self.clone(),
            Self::Name(name) => Self::Name(spell(name, Role::Object)),
            Self::Apply(function, arguments) => {
                let function = match function {
                    Function::Named(name) => Function::Named(spell(name, Role::Function(arguments.len()))),
                    other => other.clone(),
                };
                Self::Apply(function, arguments.iter().map(|term| term.respelled(spell)).collect())
            }
        }
    }
}

#[doc(hidden)]
impl Formula {
    /// With another spelling for each object, function and predicate that is not a bound variable.
    pub fn respelled(&self, spell: &mut dyn FnMut(&Name, Role) -> Name) -> Formula {
        struct Respell<'a>(&'a mut dyn FnMut(&Name, Role) -> Name);
        impl Replace for Respell<'_> {
            fn term(&mut self, term: &Term, _: usize) -> Option<Term> {
                Some(term.respelled(self.0))
            }

            fn atom(&mut self, predicate: &Name, arguments: &[Term], _: usize) -> Option<Formula> {
                let name = predicate.index().is_none().then(|| self.0(predicate, Role::Predicate(arguments.len())))?;
                Some(Shape::Atom(name, arguments.to_vec()).into())
            }
        }
        self.rebuild(&mut Respell(spell), 0)
    }
}
