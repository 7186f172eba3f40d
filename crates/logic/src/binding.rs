//! Binding a variable, and substituting for it.

use std::hash::{Hash, Hasher};

use crate::traverse::Replace;
use crate::{Formula, Name, Shape, Term};

/// What a variable ranges over.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sort {
    Object,
    World,
    /// Predicates with this many places; with none, sentences.
    Predicate(usize),
}

/// What follows ∀, ∃ or ↓: a formula with a place held open for the variable.
#[derive(Clone)]
pub struct Abstraction {
    /// Only for printing: it takes no part in comparisons.
    variable: Name,
    sort: Sort,
    body: Formula,
}

/// A predicate given by a formula, such as `λx. x = a`. With no variables it is just the formula.
#[derive(Clone)]
pub struct Lambda {
    variables: Vec<Name>,
    body: Formula,
}

/// What takes a variable's place.
#[derive(Clone, PartialEq, Eq)]
pub enum Instance {
    Term(Term),
    World(Name),
    Predicate(Lambda),
}

impl Instance {
    /// A single name, as an instance of the given sort.
    pub fn parameter(name: &Name, sort: Sort) -> Self {
        match sort {
            Sort::Object => Self::Term(Term::Name(name.clone())),
            Sort::World => Self::World(name.clone()),
            Sort::Predicate(places) => {
                let arguments = (0..places).rev().map(|index| Term::Name(Name::bound(index))).collect();
                Self::Predicate(Lambda::from_open_body(places, Shape::Atom(name.clone(), arguments).into()))
            }
        }
    }

    pub fn sort(&self) -> Sort {
        match self {
            Self::Term(_) => Sort::Object,
            Self::World(_) => Sort::World,
            Self::Predicate(lambda) => Sort::Predicate(lambda.variables.len()),
        }
    }

    /// The name, if this is a single name.
    pub fn as_parameter(&self) -> Option<&Name> {
        let name = match self {
            Self::Term(Term::Name(name)) | Self::World(name) => name,
            Self::Term(_) => return None,
            Self::Predicate(lambda) => match lambda.body.shape() {
                Shape::Atom(name, _) => name,
                _ => return None,
            },
        };
        (*self == Self::parameter(name, self.sort())).then_some(name)
    }
}

impl Abstraction {
    /// Holds a place open wherever `variable` occurs in `body` as a name of this sort.
    pub fn bind(variable: &Name, sort: Sort, body: &Formula) -> Self {
        Self { variable: variable.clone(), sort, body: body.rebuild(&mut Bind { variable, sort, outer: 0 }, 0) }
    }

    /// The variable as it was written.
    pub fn variable(&self) -> &Name {
        &self.variable
    }

    pub fn sort(&self) -> Sort {
        self.sort
    }

    /// The formula with `instance` in the variable's place, or `None` if that is of another sort.
    pub fn instantiate(&self, instance: &Instance) -> Option<Formula> {
        (instance.sort() == self.sort).then(|| self.body.rebuild(&mut Substitute(instance), 0))
    }

    /// The size that [`Abstraction::instantiate`] would give, found without building it: it can be the product of two.
    pub fn size_with(&self, instance: &Instance) -> usize {
        let mut measure = Measure { instance, size: self.body.size(), uses: Vec::new(), fixed: 0 };
        match instance {
            Instance::Term(term) => measure.fixed = term.size(),
            Instance::World(_) => {}
            Instance::Predicate(lambda) => {
                measure.uses = vec![0; lambda.variables.len()];
                lambda.body.walk_names(
                    &mut |name, _, binders| {
                        if let Some(from_last) = name.index().and_then(|index| index.checked_sub(binders)) {
                            measure.uses[from_last] += 1;
                        }
                    },
                    0,
                );
                measure.fixed = lambda.body.size() - measure.uses.iter().sum::<usize>();
            }
        }
        self.body.rebuild(&mut measure, 0);
        measure.size
    }

    /// The formula with a name in the variable's place.
    pub fn open(&self, name: &Name) -> Formula {
        self.body.rebuild(&mut Substitute(&Instance::parameter(name, self.sort)), 0)
    }

    /// Whether the variable does not occur.
    pub fn is_vacuous(&self) -> bool {
        let mut occurs = false;
        self.body.walk_names(&mut |name, _, binders| occurs |= name.index() == Some(binders), 0);
        !occurs
    }

    pub(crate) fn body(&self) -> &Formula {
        &self.body
    }

    /// For the readers, whose `body` holds the variable as a position already.
    pub(crate) fn from_parts(variable: Name, sort: Sort, body: Formula) -> Self {
        Self { variable, sort, body }
    }

    pub(crate) fn with_body(&self, body: Formula) -> Self {
        Self { variable: self.variable.clone(), sort: self.sort, body }
    }
}

impl Lambda {
    /// `λ variables. body`, where the variables range over objects.
    pub fn new(variables: &[Name], body: &Formula) -> Self {
        let body = variables.iter().rev().enumerate().fold(body.clone(), |body, (outer, variable)| {
            body.rebuild(&mut Bind { variable, sort: Sort::Object, outer }, 0)
        });
        Self { variables: variables.to_vec(), body }
    }

    pub(crate) fn from_open_body(places: usize, body: Formula) -> Self {
        let variables = (0..places).map(|place| Name::new(["x", "y", "z"][place % 3])).collect();
        Self { variables, body }
    }

    pub(crate) fn from_parts(variables: Vec<Name>, body: Formula) -> Self {
        Self { variables, body }
    }

    pub(crate) fn variables(&self) -> &[Name] {
        &self.variables
    }

    pub(crate) fn body(&self) -> &Formula {
        &self.body
    }
}

impl PartialEq for Abstraction {
    fn eq(&self, other: &Self) -> bool {
        self.sort == other.sort && self.body == other.body
    }
}

impl Eq for Abstraction {}

impl Hash for Abstraction {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.sort, &self.body).hash(state);
    }
}

impl PartialEq for Lambda {
    fn eq(&self, other: &Self) -> bool {
        self.variables.len() == other.variables.len() && self.body == other.body
    }
}

impl Eq for Lambda {}

/// Turns a name into the variable of the binder that stands `outer` binders outside the formula.
struct Bind<'a> {
    variable: &'a Name,
    sort: Sort,
    outer: usize,
}

impl Bind<'_> {
    fn bound(&self, name: &Name, sort: Sort, binders: usize) -> Option<Name> {
        (sort == self.sort && name == self.variable).then(|| Name::bound(binders + self.outer))
    }
}

impl Replace for Bind<'_> {
    fn term(&mut self, term: &Term, binders: usize) -> Option<Term> {
        let Term::Name(name) = term else { return None };
        self.bound(name, Sort::Object, binders).map(Term::Name)
    }

    fn world(&mut self, world: &Name, binders: usize) -> Option<Name> {
        self.bound(world, Sort::World, binders)
    }

    fn atom(&mut self, predicate: &Name, arguments: &[Term], binders: usize) -> Option<Formula> {
        let variable = self.bound(predicate, Sort::Predicate(arguments.len()), binders)?;
        Some(Shape::Atom(variable, arguments.to_vec()).into())
    }
}

/// Puts an instance for the variable of the binder just outside the formula.
struct Substitute<'a>(&'a Instance);

impl Replace for Substitute<'_> {
    fn term(&mut self, term: &Term, binders: usize) -> Option<Term> {
        match (term, self.0) {
            (Term::Name(name), Instance::Term(instance)) if name.index() == Some(binders) => Some(instance.clone()),
            _ => None,
        }
    }

    fn world(&mut self, world: &Name, binders: usize) -> Option<Name> {
        match self.0 {
            Instance::World(instance) if world.index() == Some(binders) => Some(instance.clone()),
            _ => None,
        }
    }

    fn atom(&mut self, predicate: &Name, arguments: &[Term], binders: usize) -> Option<Formula> {
        match self.0 {
            Instance::Predicate(lambda) if predicate.index() == Some(binders) => {
                Some(lambda.body.rebuild(&mut Apply(arguments), 0))
            }
            _ => None,
        }
    }
}

/// Adds up what [`Substitute`] would add.
struct Measure<'a> {
    instance: &'a Instance,
    size: usize,
    /// How often a λ uses each of its variables, the last first.
    uses: Vec<usize>,
    /// The size of the instance, less those uses.
    fixed: usize,
}

impl Replace for Measure<'_> {
    fn term(&mut self, term: &Term, binders: usize) -> Option<Term> {
        if matches!((term, self.instance), (Term::Name(name), Instance::Term(_)) if name.index() == Some(binders)) {
            self.size += self.fixed - 1;
        }
        None
    }

    fn atom(&mut self, predicate: &Name, arguments: &[Term], binders: usize) -> Option<Formula> {
        if predicate.index() == Some(binders) {
            let sizes = arguments.iter().rev().map(Term::size);
            self.size += self.fixed + sizes.clone().zip(&self.uses).map(|(size, uses)| size * uses).sum::<usize>();
            self.size -= 1 + sizes.sum::<usize>();
        }
        None
    }
}

/// Puts arguments for the variables of a λ.
struct Apply<'a>(&'a [Term]);

impl Replace for Apply<'_> {
    fn term(&mut self, term: &Term, binders: usize) -> Option<Term> {
        let Term::Name(name) = term else { return None };
        let from_last = name.index()?.checked_sub(binders)?;
        self.0.iter().rev().nth(from_last).map(|argument| argument.moved_under(binders))
    }
}

impl Term {
    /// The same term, written to stand under that many more binders.
    pub(crate) fn moved_under(&self, binders: usize) -> Term {
        struct Shift(usize);
        impl Replace for Shift {
            fn term(&mut self, term: &Term, _: usize) -> Option<Term> {
                let Term::Name(name) = term else { return None };
                Some(Term::Name(Name::bound(name.index()? + self.0)))
            }
        }
        self.rebuild(&mut Shift(binders), 0)
    }
}
