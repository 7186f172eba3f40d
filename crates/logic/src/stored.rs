//! The grammar of formulas in saved files. It is frozen: whatever it has written must always read the same.
//!
//! Every sort is spelt out, so nothing depends on a palette, a setting, or which letter a name has.
//!
//! ```text
//! formula  = "⊥" | name | name "(" terms ")" | "(" term "=" term ")"
//!          | "¬" formula | "(" formula ("∧" | "∨" | "→" | "↔") formula ")"
//!          | ("∀" | "∃") name ["/" digits] body       with digits: over predicates with that many places
//!          | ("□" | "◇" | "[" name "]" | "<" name ">") formula
//!          | "sees(" [name ","] name ")"              a relation, and the world that is seen
//!          | "#" name | "@" name body | "↓" name body
//! body     = formula                                  after one space, if it starts with a letter
//! term     = name | name "(" terms ")" | digits | "succ(" term ")" | "(" term ("+" | "·") term ")"
//! terms    = term {"," term}
//! instance = term | "#" name | "λ" [name {"," name}] "." formula
//! name     = letter {digit} {"'"}                     any letter but λ
//!          | '"' spelling '"'                         in version 2: a sign or a word that the file declares
//! ```
//!
//! A name is bound by the nearest binder that has its spelling, and must be used with that binder's sort.

mod read;
mod write;

#[doc(hidden)]
pub use read::Signs;
pub use read::{read_formula, read_instance, read_name, read_term};
pub use write::{write_formula, write_instance, write_term};
