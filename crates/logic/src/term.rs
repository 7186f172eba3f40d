use std::iter::successors;
use std::sync::Arc;

use crate::Name;
use crate::limits::FORMULA_DEPTH;

/// An expression for an object.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Term {
    Name(Name),
    Apply(Function, Arc<[Term]>),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Function {
    Named(Name),
    Zero,
    Successor,
    Plus,
    Times,
}

impl Term {
    pub fn name(spelling: &str) -> Self {
        Self::Name(Name::new(spelling))
    }

    pub fn apply(function: Name, arguments: Vec<Term>) -> Self {
        Self::Apply(Function::Named(function), arguments.into())
    }

    pub fn zero() -> Self {
        Self::Apply(Function::Zero, Arc::new([]))
    }

    pub fn successor(of: Term) -> Self {
        Self::Apply(Function::Successor, Arc::new([of]))
    }

    pub fn plus(left: Term, right: Term) -> Self {
        Self::Apply(Function::Plus, Arc::new([left, right]))
    }

    pub fn times(left: Term, right: Term) -> Self {
        Self::Apply(Function::Times, Arc::new([left, right]))
    }

    pub fn numeral(value: usize) -> Self {
        thread_local! {
            // Each numeral is made once, since three digits would otherwise unfold into hundreds of allocations.
            static NUMERALS: Vec<Term> = successors(Some(Term::zero()), |last| Some(Term::successor(last.clone())))
                .take(FORMULA_DEPTH + 1)
                .collect();
        }
        let shared = value.min(FORMULA_DEPTH);
        (shared..value).fold(NUMERALS.with(|numerals| numerals[shared].clone()), |term, _| Self::successor(term))
    }

    /// The value of S…S0.
    #[doc(hidden)]
    pub fn as_numeral(&self) -> Option<usize> {
        match self {
            Self::Apply(Function::Zero, _) => Some(0),
            Self::Apply(Function::Successor, of) => Some(of.first()?.as_numeral()? + 1),
            _ => None,
        }
    }

    pub fn arguments(&self) -> &[Term] {
        match self {
            Self::Name(_) => &[],
            Self::Apply(_, arguments) => arguments,
        }
    }

    /// The number of symbols, not counting brackets and commas.
    pub fn size(&self) -> usize {
        1 + self.arguments().iter().map(Self::size).sum::<usize>()
    }

    /// How deeply functions are nested: 0 for a name, n for the numeral n.
    pub fn depth(&self) -> usize {
        self.arguments().iter().map(|argument| argument.depth() + 1).max().unwrap_or(0)
    }

    /// Whether it mentions 0, S, + or ·.
    pub(crate) fn is_arithmetical(&self) -> bool {
        match self {
            Self::Name(_) => false,
            Self::Apply(Function::Named(_), arguments) => arguments.iter().any(Self::is_arithmetical),
            Self::Apply(..) => true,
        }
    }

    /// This term and those inside it, outermost and leftmost first, repeats included.
    pub fn subterms(&self) -> Vec<Term> {
        let mut found = Vec::new();
        self.collect_closed_subterms(&mut found);
        found
    }

    /// Returns whether this term is free of bound variables.
    pub(crate) fn collect_closed_subterms(&self, found: &mut Vec<Term>) -> bool {
        let place = found.len();
        let closed = match self {
            Self::Name(name) => name.index().is_none(),
            Self::Apply(_, arguments) => {
                arguments.iter().filter(|argument| !argument.collect_closed_subterms(found)).count() == 0
            }
        };
        if closed {
            found.insert(place, self.clone());
        }
        closed
    }

    pub(crate) fn is_closed(&self) -> bool {
        match self {
            Self::Name(name) => name.index().is_none(),
            Self::Apply(_, arguments) => arguments.iter().all(Self::is_closed),
        }
    }
}
