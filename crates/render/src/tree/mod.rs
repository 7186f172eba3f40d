//! A proof as a tree, in Gentzen's manner.
//!
//! The whole tree can be exponentially larger than its proof, so it is never built. `graph` has each line once, `cut`
//! chooses the parts that are named and drawn by themselves, and `place` sets those out.

mod cut;
mod graph;
mod place;
mod wording;

use ndp_derivation::Derivation;
use ndp_kernel::RowId;

use crate::Styling;
pub(crate) use cut::{MOST_PREMISES, Ruler, Tree};
pub(crate) use graph::{ItemId, Kind};
pub(crate) use wording::part_name;

/// Lengths are in em of the bundled font, from the top left.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct TreeLayout {
    pub width: f32,
    pub height: f32,
    pub texts: Vec<TreeText>,
    pub bars: Vec<TreeBar>,
    /// One line for each inference, from the leaves down, for a screen reader.
    pub spoken: Vec<String>,
    /// The top and the bottom of each part, with its heading. The first has the conclusion.
    pub parts: Vec<(f32, f32)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct TreeText {
    /// Of its left end.
    pub x: f32,
    pub baseline: f32,
    pub size: f32,
    pub text: String,
    /// The row that a formula states, or that a label justifies. A row can stand in several places.
    pub row: Option<RowId>,
    pub role: TreeRole,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TreeRole {
    Formula,
    /// The formula of an open goal.
    Goal,
    /// The formula of a wrong line. Its label says so too.
    Wrong,
    /// The name of a rule, or the ⋮ above a goal.
    Label,
    /// The name of a part.
    Name,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TreeBar {
    pub left: f32,
    pub right: f32,
    pub y: f32,
}

/// Parts are cut off to keep it within `room` em, though a single inference may still be wider.
pub fn tree(derivation: &Derivation, look: Styling<'_>, room: f32) -> TreeLayout {
    let tree = Tree::of(derivation, look, Ruler::FONT, room);
    TreeLayout { spoken: tree.spoken(), ..tree.placed() }
}
