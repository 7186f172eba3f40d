//! Moves, the rule palette, Magic Mode and the history tree.

mod edit;
mod history;

pub use edit::{Change, Edit, difference};
pub use history::{Cursor, Damage, Deed, History, Kind, Step, StepId};
