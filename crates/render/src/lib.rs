//! One layout of a proof, and the writers that draw it.
//!
//! [`layout`] places rows, gaps and brackets for the bundled font. The screen and every picture are drawn from it. Each
//! writer is a pure function to bytes: [`text`], [`svg`], [`png`], [`pdf`] and [`latex`] of one [`Frame`], and [`gif`],
//! [`html`] and [`beamer`] of a whole demonstration.

mod animation;
mod breaking;
mod columns;
mod export;
#[doc(hidden)]
pub mod fallback;
mod font;
mod justification;
mod latex;
mod layout;
mod numbering;
mod picture;
mod speech;
mod text;
mod typeset;
mod worksheet;

pub use animation::{Canvas, GifOptions, gif, html};
pub use columns::Columns;
pub use export::{ExportError, Frame, MAX_FRAMES, Progress};
pub use latex::{LATEX_PACKAGE, beamer, latex, latex_document, worksheet_latex};
pub use layout::{Bracket, Fit, Gap, LaidRow, Layout, layout};
pub use numbering::{Numbering, Span};
pub use picture::{Background, Paper, Size, pdf, png, svg, worksheet_pdf};
pub use speech::{spoken, spoken_rule};
pub use text::text;
pub use typeset::{typeset, typeset_rule};
pub use worksheet::{Block, Worksheet};

/// The bundled font, as a TrueType file.
pub static FONT: &[u8] = font::FILE;

/// The display settings.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Look {
    pub style: ndp_logic::Style,
    /// Number the lines down the page, not in order of creation.
    pub top_to_bottom: bool,
}
