//! Moves, the rule palette, Magic Mode and the history tree.
//!
//! A move takes a goal, a rule and perhaps a resource, and drafts new rows directly above the goal. Nothing here is
//! trusted: a draft becomes a step of the history only after the kernel has checked it.

mod calculation;
mod describe;
mod draft;
mod edit;
mod excerpt;
mod history;
mod index;
mod laws;
mod limits;
mod magic;
mod moves;
mod names;
mod offers;
mod palette;
mod play;
mod rules;
mod site;

#[doc(hidden)]
pub use calculation::{Rewrite, rewrites};
pub use describe::{caption, list, outlook_of, step_name};
pub use edit::{Change, Edit, difference};
pub use history::{Cursor, Damage, Deed, History, Kind, Step, StepId};
#[doc(hidden)]
pub use laws::{LawUse, Verb, law_moves};
pub use limits::{LONGEST_AXIOM_NAME, rows_within_limits};
pub use magic::magic;
pub use moves::{Action, Answer, Made, Move, Options, Question, Refusal, Selection, Stop, Typed};
pub use names::{names_in, reader_for, unused_name};
pub use offers::{Offer, Offers, offers};
pub use palette::{add_axiom, own_axioms, remove_axiom, set_palette, set_system, start};
pub use play::{make, unchecked_step};
pub use rules::{Rewriting, Subject};
pub use site::{open_ends, usable_as_goal, usable_as_resource};
