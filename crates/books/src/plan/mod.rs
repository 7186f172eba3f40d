//! Planning a proof by a book's rules, or by the rules and lemmas that have been added to a preset.
//!
//! No rule is known here by name. `ways` fits each form to the goal and the resource, `draft` sets a way out as rows, and
//! `moves` asks what is missing and has the result judged. `replay` turns the coach's plan into the same moves.

mod draft;
mod hints;
mod kind;
mod magic;
mod moves;
mod question;
mod replay;
mod shapes;
mod site;
mod ways;

pub use draft::Draft;
pub use hints::{dead_end, hint};
pub use magic::magic;
pub use moves::{Action, Move, Offer, Offers, make, offers};
pub use question::{Question, Stop};
pub use replay::{Solved, finish};
pub use shapes::{make_written, shapes};
pub use site::{Reach, reach, usable_as_resource};
