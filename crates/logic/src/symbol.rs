//! The signs and words that a theory declares, such as ∈ and `Even`.
//!
//! A name carries its own notation, so a formula can be printed anywhere without its system.

use std::sync::LazyLock;

use crate::{Formula, Function, Name, Role, Shape, Term};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Symbol {
    pub spelling: String,
    pub is_relation: bool,
    /// A function with none is a constant.
    pub places: usize,
    pub fixity: Fixity,
    /// Of two infix functions, the one with the higher level binds tighter.
    pub level: u8,
    /// Whether it can be repeated without brackets, and then groups to the left.
    pub runs: bool,
    /// Whether it can bound a quantifier, as in `∀x∈A`.
    pub bounds: bool,
    /// Other ways to type it.
    pub keys: Vec<String>,
    /// Ways to type it with its terms the other way round, as > is for <.
    pub converse: Vec<String>,
    pub latex: String,
    pub speech: String,
    /// The sign for its negation, as ∉ is for ∈.
    pub negated: Option<Name>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Fixity {
    /// Its terms follow in brackets.
    #[default]
    Call,
    Infix,
    Prefix,
    Postfix,
    /// Its terms stand between braces.
    Braces,
}

/// The levels of arithmetic's + and ·.
pub(crate) const SUM: u8 = 4;
pub(crate) const PRODUCT: u8 = 6;

impl Symbol {
    pub fn role(&self) -> Role {
        match self.places {
            places if self.is_relation => Role::Predicate(places),
            0 => Role::Object,
            places => Role::Function(places),
        }
    }

    /// Whether a formula with it is printed as it would be with `other`. How they are typed or spoken may differ.
    pub fn prints_as(&self, other: &Self) -> bool {
        let look = |it: &'_ Self| {
            (it.spelling.clone(), it.is_relation, it.places, it.fixity, it.level, it.runs, it.latex.clone())
        };
        let negated = |it: &Self| it.negated.as_ref().and_then(Name::symbol).map(look);
        look(self) == look(other) && negated(self) == negated(other)
    }

    /// Whether it is spelt as any other name is, like the e of a group.
    pub fn is_letter(&self) -> bool {
        let mut characters = self.spelling.chars();
        characters.next().is_some_and(|it| it.is_ascii_alphabetic()) && characters.all(|it| it.is_ascii_digit())
    }
}

/// What the printer gives for an opening and a closing brace.
pub(crate) static BRACES: LazyLock<[Name; 2]> = LazyLock::new(|| {
    [("{", "the set of"), ("}", "end of set")].map(|(spelling, speech)| {
        Name::declared(Symbol {
            spelling: spelling.into(),
            speech: speech.into(),
            fixity: Fixity::Braces,
            ..Symbol::default()
        })
    })
});

impl Name {
    /// How it is written with so many terms. A damaged file can give a sign more or fewer than it takes.
    pub(crate) fn fixity_with(&self, places: usize) -> Fixity {
        self.symbol().filter(|symbol| symbol.places == places).map_or(Fixity::Call, |symbol| symbol.fixity)
    }
}

impl Term {
    pub(crate) fn fixity(&self) -> Fixity {
        match self {
            Self::Apply(Function::Named(name), arguments) => name.fixity_with(arguments.len()),
            Self::Apply(Function::Plus | Function::Times, _) => Fixity::Infix,
            _ => Fixity::Call,
        }
    }
}

#[doc(hidden)]
impl Formula {
    /// Whether it has a sign or a word that a theory declares.
    pub fn has_symbols(&self) -> bool {
        let mut found = false;
        self.for_each_name(|name, _| found |= name.symbol().is_some());
        found
    }

    /// The sign and the terms of an atom such as `x ∈ A`.
    pub fn as_infix(&self) -> Option<(&Term, &Name, &Term)> {
        match self.shape() {
            Shape::Atom(name, terms) if name.fixity_with(terms.len()) == Fixity::Infix => {
                Some((terms.first()?, name, terms.get(1)?))
            }
            _ => None,
        }
    }

    /// The same for one such as `x ∉ A`, with the sign of the negation.
    pub fn as_negated_infix(&self) -> Option<(&Term, &Name, &Term)> {
        let (left, name, right) = self.as_negation()?.as_infix()?;
        Some((left, name.symbol()?.negated.as_ref()?, right))
    }
}
