//! One layout of a proof, and the writers that draw it.
//!
//! [`layout`] places rows, gaps and brackets for the bundled font. The screen and every picture are drawn from it.

mod breaking;
mod columns;
mod font;
mod justification;
mod layout;
mod numbering;
mod speech;
mod text;
mod typeset;

pub use columns::Columns;
pub use layout::{Bracket, Fit, Gap, LaidRow, Layout, layout};
pub use numbering::{Numbering, Span};
pub use speech::{spoken, spoken_rule};
pub use text::text;
pub use typeset::{typeset, typeset_rule};

/// The display settings.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Look {
    pub style: ndp_logic::Style,
    /// Number the lines down the page, not in order of creation.
    pub top_to_bottom: bool,
}
