//! A proof with its history: its files, its moves as text, and its reports, exports and links.
//!
//! This crate is internal. Only what `ndp` re-exports of it is promised to stay.

pub mod aids;
pub mod as_file;
pub mod coaching;
pub mod declared;
pub mod decode;
mod document;
mod export;
mod file;
mod in_book;
mod judgement;
pub mod link;
pub mod look_alikes;
pub mod moves;
mod original;
pub mod packing;
mod problem;
mod read;
pub mod report;
mod rewritten;
mod saved;
mod settings;
mod start;
pub mod storyboard;
pub mod system;
mod unfolding;
pub mod words;
mod written;

pub use decode::decode_text;
pub use document::{Document, Mode, Origin};
pub use export::{ExportOptions, Format, LATEX_PACKAGE, Progress, ProofLayout};
pub use judgement::Judgement;
pub use ndp_books::NoProof;
pub use problem::{Problem, said};
pub use settings::Settings;
pub use start::{Parsed, parse};
pub use system::NamedSystem;
