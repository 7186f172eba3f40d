//! How large a formula may be. The limits keep recursion shallow and refusals quick.

use crate::{Formula, Instance, Name, Term};

/// The most symbols in one formula, not counting brackets and commas.
pub const FORMULA_SYMBOLS: usize = 20_000;

/// The deepest nesting of operators and functions in one formula. The numeral n counts as n deep.
pub const FORMULA_DEPTH: usize = 256;

/// The most characters that a reader looks at: room for the longest formula in its wordiest spelling.
pub(crate) const TEXT_CHARACTERS: usize = 50 * FORMULA_SYMBOLS;

/// The most symbols in a proof with its history, or in a set. It bounds memory, which the length of a file does not: a
/// numeral unfolds, and a short move can copy a long formula.
pub const SYMBOLS_IN_ALL: usize = 5_000_000;

/// What a refusal says of [`SYMBOLS_IN_ALL`].
pub const TOO_MANY_SYMBOLS: &str = "This is too large: the limit is 5 million symbols in all.";

impl Name {
    /// How many symbols a long name counts as, besides itself.
    pub fn weight(&self) -> usize {
        self.as_str().len() / 16
    }
}

impl Term {
    /// As [`Formula::weight`].
    pub fn weight(&self) -> usize {
        let mut weight = self.size();
        self.for_each_name(|name, _| weight += name.weight());
        weight
    }
}

impl Formula {
    /// Its size, with a long name as several symbols, so that it also bounds the length of its text.
    pub fn weight(&self) -> usize {
        let (mut weight, mut longest_variable) = (self.size(), 0);
        self.for_each_variable(&mut |name| {
            weight += name.weight();
            longest_variable = longest_variable.max(name.weight());
        });
        self.walk_names(&mut |name, _, _| weight += name.index().map_or(name.weight(), |_| longest_variable), 0);
        weight
    }
}

impl Instance {
    /// As [`Formula::weight`].
    pub fn weight(&self) -> usize {
        match self {
            Self::Term(term) => term.weight(),
            Self::World(world) => 1 + world.weight(),
            Self::Predicate(lambda) => lambda.body().weight(),
        }
    }
}
