//! One derivation of a proof's rows, from which its tree, its English and its Lean all come.
//!
//! This crate is internal. Only what `ndp` and the older crates export stays the same from one release to the next.

mod book;
pub mod english;
mod graph;
pub mod lean;
pub mod primitive;
mod schedule;

pub use graph::{By, Chain, Derivation, Link, Node, NodeId, Part, Step};
pub use schedule::{Block, Told, TooLong};
