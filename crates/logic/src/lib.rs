//! Terms, formulas and sequents: substitution, matching, reading and printing.
//!
//! Bound variables are stored as positions, not names, and never leave this crate. So `==` on formulas holds up to
//! renaming of bound variables, and substitution cannot capture.

mod binding;
mod formula;
pub mod limits;
mod matching;
mod name;
mod print;
mod read;
mod rewrite;
mod sequent;
pub mod stored;
mod symbol;
mod term;
mod traverse;

pub use binding::{Abstraction, Instance, Lambda, Sort};
pub use formula::{Connective, Formula, Modality, Quantifier, Relation, Shape};
pub use matching::{Bindings, Pattern};
pub use name::{Name, Role};
pub use print::{Printable, Sign, Style, Symbols, Token};
pub use read::{ReadError, Reader, Reading, Warning, plain_text, with_symbols};
#[doc(hidden)]
pub use read::{is_reserved, leading_sign, look_of, one_way};
pub use sequent::{Language, Sequent, Statement, at, sees};
#[doc(hidden)]
pub use symbol::{Fixity, Symbol};
pub use term::{Function, Term};
