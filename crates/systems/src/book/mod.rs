//! A textbook's system, or a lecturer's, as data: its rules with their names, its language, its notation and its layout.
//!
//! Nothing here is trusted. A system says which steps are the book's, and the kernel says whether a proof is right.

mod catalog;
mod declaration;
mod expression;
mod filling;
mod form;
mod language;
mod layout;
mod matching;
mod names;
mod notation;
mod parser;
pub mod rows;
mod system;

pub use catalog::{book, books, family, forward_rules, own_book};
pub use declaration::Declaration;
pub use expression::{Expression, Operator};
pub use filling::Missing;
pub use form::{Form, Method, Opening, Premise};
pub use language::{Contradiction, Language};
pub use layout::{Layout, Structure};
pub use matching::{Match, Values};
pub use notation::{Notation, Piece};
pub use parser::Read;
pub use system::{Book, BookRule, Consequence, Parameter};
