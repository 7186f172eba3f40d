//! How large a formula may be. The limits keep recursion shallow and refusals quick.

/// The most symbols in one formula, not counting brackets and commas.
pub const FORMULA_SYMBOLS: usize = 20_000;

/// The deepest nesting of operators and functions in one formula. The numeral n counts as n deep.
pub const FORMULA_DEPTH: usize = 256;

/// The most characters that a reader looks at: room for the longest formula in its wordiest spelling.
pub(crate) const TEXT_CHARACTERS: usize = 50 * FORMULA_SYMBOLS;
