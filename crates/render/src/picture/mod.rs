//! Still pictures. A [`Scene`] is drawn from the layout, and each format only spells it out.

mod draw;
mod english;
mod pdf;
mod png;
mod scene;
mod svg;
mod tags;
mod tree;
mod worksheet;

use ndp_kernel::Proof;
use ndp_logic::{Printable, Token};

pub(crate) use draw::{
    MARGIN, Marked, Marks, SPACING, TAG_SIZE, TAG_WIDTH, draw_proof, in_order, paragraph, paragraphs, words_of,
};
pub use english::english_pdf;
pub use pdf::{Paper, pdf};
pub use png::png;
pub(crate) use scene::{Colour, Ink, PANEL_OUTLINE, PANEL_RADIUS, Panel, Rect, Role, Scene, Text};
pub use svg::svg;
pub(crate) use svg::{escape, glyph_paths};
pub(crate) use tree::FrameTree;
pub use worksheet::worksheet_pdf;

use crate::{ExportError, Styling};

const MAX_PIXELS: u64 = 100_000_000;

/// Drawing takes some tens of bytes for each.
const MAX_CHARACTERS: usize = 5_000_000;

fn check_characters(scenes: &[Scene]) -> Result<(), ExportError> {
    let characters: usize = scenes.iter().flat_map(|scene| &scene.texts).map(|text| text.text.chars().count()).sum();
    if characters > MAX_CHARACTERS { Err(ExportError::TooManyCharacters) } else { Ok(()) }
}

/// Refuses what is sure to fail [`check_characters`], without the cost of laying it out.
fn check_tokens(proof: &Proof, look: Styling<'_>) -> Result<(), ExportError> {
    let mut tokens = 0;
    for statement in proof.rows.iter().filter_map(|row| row.statement()) {
        statement.print(look.style, &mut |token| tokens += usize::from(!matches!(token, Token::Space)));
        if tokens > MAX_CHARACTERS {
            return Err(ExportError::TooManyCharacters);
        }
    }
    Ok(())
}

/// The size of type at scale 1.
const PIXELS_PER_EM: f32 = 24.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Background {
    #[default]
    White,
    Transparent,
}

/// How large a PNG or a GIF is.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Size {
    /// At 1, type is 24 pixels high, and a 16:9 canvas is 1280 pixels wide.
    Scale(f32),
    /// In pixels.
    Width(u32),
}

impl Default for Size {
    fn default() -> Self {
        Self::Scale(1.0)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Pixels {
    pub width: u32,
    pub height: u32,
    pub per_em: f32,
}

impl Size {
    /// For a picture of this many em.
    pub(crate) fn pixels(self, width: f32, height: f32) -> Result<Pixels, ExportError> {
        let per_em = match self {
            Self::Scale(scale) => scale * PIXELS_PER_EM,
            Self::Width(pixels) => pixels as f32 / width,
        };
        if per_em.is_nan() || per_em <= 0.0 {
            return Err(ExportError::BadSize);
        }
        let [width, height] = [width, height].map(|side| ((side * per_em).round() as u64).max(1));
        if width.saturating_mul(height) > MAX_PIXELS {
            return Err(ExportError::TooManyPixels { width, height });
        }
        Ok(Pixels { width: width as u32, height: height as u32, per_em })
    }
}
