//! One layout of a proof, and the writers that draw it.
//!
//! [`layout`] places rows, gaps and brackets for the bundled font. The screen and every picture are drawn from it. Each
//! writer is a pure function to bytes: [`text`], [`svg`], [`png`], [`pdf`] and [`latex`] of one [`Frame`], and [`gif`],
//! [`html`] and [`beamer`] of a whole demonstration.

mod animation;
mod book;
mod breaking;
mod columns;
mod dependencies;
#[doc(hidden)]
pub mod english;
mod export;
#[doc(hidden)]
pub mod fallback;
mod font;
mod html_sheet;
mod justification;
mod latex;
mod layout;
mod numbering;
mod picture;
mod plain;
mod scope_lines;
mod speech;
mod styling;
mod text;
mod text_layouts;
mod tree;
mod typeset;
mod worksheet;

pub use animation::{Canvas, GifOptions};
pub use columns::Columns;
pub use export::{ExportError, Frame, MAX_FRAMES, Progress};
pub use latex::{LATEX_PACKAGE, worksheet_latex};
pub use layout::{Bracket, Fit, Gap, LaidRow, Layout};
pub use numbering::{Numbering, Span};
pub use picture::{Background, Paper, Size, worksheet_pdf};
pub use plain::{beamer, gif, html, latex, latex_document, layout, pdf, png, svg, text};
pub use speech::{spoken, spoken_rule};
use styled::Styling;
pub use typeset::{typeset, typeset_rule};
pub use worksheet::{Block, Worksheet};
#[doc(hidden)]
pub use {
    html_sheet::{escape, html_page, worksheet_html},
    worksheet::{Logic, Piece},
};

/// The same writers, for a proof that may be in a textbook's notation and layout.
#[doc(hidden)]
pub mod styled {
    pub use crate::animation::{gif, html};
    pub use crate::book::{parts_of, spoken_name, typeset_in, typeset_name};
    pub use crate::latex::{beamer, fitch, latex, latex_document};
    pub use crate::layout::layout;
    pub use crate::picture::{pdf, png, svg};
    pub use crate::styling::Styling;
    pub use crate::text_layouts::laid_out_text;
    pub use crate::tree::{TreeBar, TreeLayout, TreeRole, TreeText, tree};
}

/// The bundled font, as a TrueType file.
pub static FONT: &[u8] = font::FILE;

/// The display settings.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Look {
    pub style: ndp_logic::Style,
    /// Number the lines down the page, not in order of creation.
    pub top_to_bottom: bool,
}
