use std::sync::Arc;

use crate::{Abstraction, Language, Name, Sort, Term, limits};

/// A formula: a shared tree, cheap to clone. `==` holds up to renaming of bound variables.
#[derive(Clone)]
pub struct Formula {
    shape: Arc<Shape>,
    /// Like the name of a bound variable, this is only how it was spelt. See [`Formula::run`].
    is_run: bool,
}

impl PartialEq for Formula {
    fn eq(&self, other: &Self) -> bool {
        self.shape == other.shape
    }
}

impl Eq for Formula {}

impl std::hash::Hash for Formula {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.shape.hash(state);
    }
}

/// A formula's main operator and its parts.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Shape {
    Falsum,
    /// A predicate and its arguments; with none, a sentence letter.
    Atom(Name, Vec<Term>),
    Equal(Term, Term),
    Not(Formula),
    Binary(Connective, Formula, Formula),
    Quantified(Quantifier, Abstraction),
    Modal(Modality, Relation, Formula),
    /// True at the worlds that see the named one.
    Sees(Relation, Name),
    /// True at the named world alone.
    Nominal(Name),
    /// `@i A`: A is true at the named world.
    At(Name, Formula),
    /// `↓x A`: A is true, with x naming the present world.
    Down(Abstraction),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Connective {
    And,
    Or,
    Implies,
    Iff,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Quantifier {
    All,
    Some,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Modality {
    Necessary,
    Possible,
}

/// A relation between worlds: a named one, or with `None` that of plain □ and ◇.
pub type Relation = Option<Name>;

impl From<Shape> for Formula {
    fn from(shape: Shape) -> Self {
        Self { shape: Arc::new(shape), is_run: false }
    }
}

impl Formula {
    pub fn shape(&self) -> &Shape {
        &self.shape
    }

    pub fn falsum() -> Self {
        Shape::Falsum.into()
    }

    pub fn negated(&self) -> Self {
        Shape::Not(self.clone()).into()
    }

    pub fn binary(connective: Connective, left: Formula, right: Formula) -> Self {
        Shape::Binary(connective, left, right).into()
    }

    /// As [`Formula::binary`], noting that the left side had no brackets, as in `A ∧ B ∧ C`. Some textbooks care.
    #[doc(hidden)]
    pub fn run(connective: Connective, left: Formula, right: Formula) -> Self {
        Self { is_run: true, ..Self::binary(connective, left, right) }
    }

    #[doc(hidden)]
    pub fn is_run(&self) -> bool {
        self.is_run
    }

    /// Binds each occurrence of `variable`, as a name of this sort, in `body`.
    pub fn quantified(quantifier: Quantifier, variable: &Name, sort: Sort, body: &Formula) -> Self {
        Shape::Quantified(quantifier, Abstraction::bind(variable, sort, body)).into()
    }

    pub fn is_falsum(&self) -> bool {
        matches!(self.shape(), Shape::Falsum)
    }

    pub fn as_negation(&self) -> Option<&Formula> {
        match self.shape() {
            Shape::Not(inner) => Some(inner),
            _ => None,
        }
    }

    pub fn as_binary(&self, wanted: Connective) -> Option<(&Formula, &Formula)> {
        match self.shape() {
            Shape::Binary(connective, left, right) if *connective == wanted => Some((left, right)),
            _ => None,
        }
    }

    pub fn as_quantified(&self, wanted: Quantifier) -> Option<&Abstraction> {
        match self.shape() {
            Shape::Quantified(quantifier, body) if *quantifier == wanted => Some(body),
            _ => None,
        }
    }

    /// How many ∀s it starts with.
    pub fn leading_universals(&self) -> usize {
        self.as_quantified(Quantifier::All).map_or(0, |abstraction| abstraction.body().leading_universals() + 1)
    }

    pub fn as_modal(&self, wanted: Modality) -> Option<(&Relation, &Formula)> {
        match self.shape() {
            Shape::Modal(modality, relation, body) if *modality == wanted => Some((relation, body)),
            _ => None,
        }
    }

    pub fn as_identity(&self) -> Option<(&Term, &Term)> {
        match self.shape() {
            Shape::Equal(left, right) => Some((left, right)),
            _ => None,
        }
    }

    pub fn as_sees(&self) -> Option<(&Relation, &Name)> {
        match self.shape() {
            Shape::Sees(relation, world) => Some((relation, world)),
            _ => None,
        }
    }

    pub fn as_nominal(&self) -> Option<&Name> {
        match self.shape() {
            Shape::Nominal(world) => Some(world),
            _ => None,
        }
    }

    pub fn as_at(&self) -> Option<(&Name, &Formula)> {
        match self.shape() {
            Shape::At(world, body) => Some((world, body)),
            _ => None,
        }
    }

    pub fn as_down(&self) -> Option<&Abstraction> {
        match self.shape() {
            Shape::Down(body) => Some(body),
            _ => None,
        }
    }

    /// The number of symbols, not counting brackets and commas.
    pub fn size(&self) -> usize {
        1 + self.parts().map(Self::size).sum::<usize>() + self.terms().map(Term::size).sum::<usize>()
    }

    /// How deeply operators and functions are nested: 0 for `p` and for `F(a)`.
    #[doc(hidden)]
    pub fn depth(&self) -> usize {
        self.parts().map(|part| part.depth() + 1).chain(self.terms().map(Term::depth)).max().unwrap_or(0)
    }

    pub fn is_within_limits(&self) -> bool {
        self.depth() <= limits::FORMULA_DEPTH && self.size() <= limits::FORMULA_SYMBOLS
    }

    /// The smallest language that has this formula.
    pub fn language(&self) -> Language {
        let mut own = Language { arithmetic: self.terms().any(Term::is_arithmetical), ..Language::FIRST_ORDER };
        match self.shape() {
            Shape::Quantified(_, body) => own.second_order = body.sort() != Sort::Object,
            Shape::Modal(..) | Shape::Sees(..) => own.modal = true,
            Shape::Nominal(_) | Shape::At(..) | Shape::Down(_) => (own.modal, own.hybrid) = (true, true),
            _ => {}
        }
        self.parts().fold(own, |language, part| language.with(part.language()))
    }

    /// The terms in it that hold no bound variable, outermost and leftmost first, repeats included.
    pub fn subterms(&self) -> Vec<Term> {
        fn collect(formula: &Formula, found: &mut Vec<Term>) {
            for term in formula.terms() {
                term.collect_closed_subterms(found);
            }
            formula.parts().for_each(|part| collect(part, found));
        }
        let mut found = Vec::new();
        collect(self, &mut found);
        found
    }

    /// The formulas directly under the main operator. Under a binder they hold its variable, so they stay in here.
    pub(crate) fn parts(&self) -> impl Iterator<Item = &Formula> {
        let (first, second) = match self.shape() {
            Shape::Not(part) | Shape::Modal(_, _, part) | Shape::At(_, part) => (Some(part), None),
            Shape::Binary(_, left, right) => (Some(left), Some(right)),
            Shape::Quantified(_, abstraction) | Shape::Down(abstraction) => (Some(abstraction.body()), None),
            Shape::Falsum | Shape::Atom(..) | Shape::Equal(..) | Shape::Sees(..) | Shape::Nominal(_) => (None, None),
        };
        first.into_iter().chain(second)
    }

    /// The arguments of an atom or the sides of an identity.
    pub(crate) fn terms(&self) -> impl Iterator<Item = &Term> {
        let (first, rest) = match self.shape() {
            Shape::Atom(_, arguments) => (None, arguments.as_slice()),
            Shape::Equal(left, right) => (Some(left), std::slice::from_ref(right)),
            _ => (None, [].as_slice()),
        };
        first.into_iter().chain(rest)
    }
}
