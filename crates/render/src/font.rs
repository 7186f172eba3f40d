//! The bundled font's measurements and outlines. There is no kerning and there are no ligatures, here or on the screen.

use std::sync::LazyLock;

use skrifa::instance::{LocationRef, Size};
use skrifa::outline::{DrawSettings, OutlinePen};
use skrifa::{FontRef, GlyphId, MetadataProvider};

use crate::fallback;

pub(crate) static FILE: &[u8] = include_bytes!("../fonts/STIXTwoMath-Regular.ttf");

pub(crate) const UNITS_PER_EM: f32 = 1000.0;

static FONT: LazyLock<FontRef<'static>> = LazyLock::new(|| FontRef::new(FILE).expect("the bundled font is sound"));

#[derive(Clone, Copy)]
pub(crate) struct Glyph {
    /// The bundled font's own, or one that stands for a [run](crate::fallback::run) in another font.
    pub id: u32,
    /// In font units.
    pub advance: u32,
    /// Whether its ink runs past its advance, as that of an italic F does.
    pub overhangs: bool,
}

/// For a character that the font lacks: an empty box, about as wide as what a browser would fall back on.
const MISSING: Glyph = Glyph { id: 0, advance: 1000, overhangs: false };

const PLANE: usize = 0x1_0000;
const MATHEMATICAL_LETTERS: usize = 0x1_D400;

fn slot(character: u32) -> Option<usize> {
    match character as usize {
        code @ ..PLANE => Some(code),
        code @ MATHEMATICAL_LETTERS..0x1_D800 => Some(code - MATHEMATICAL_LETTERS + PLANE),
        _ => None,
    }
}

static GLYPHS: LazyLock<Vec<Glyph>> = LazyLock::new(|| {
    let metrics = FONT.glyph_metrics(Size::unscaled(), LocationRef::default());
    let mut glyphs = vec![MISSING; PLANE + 0x400];
    for (character, id) in FONT.charmap().mappings() {
        let Some(slot) = slot(character) else { continue };
        let advance = metrics.advance_width(id).unwrap_or_default();
        let overhangs = slot >= PLANE && metrics.bounds(id).is_some_and(|ink| ink.x_max > advance + 10.0);
        glyphs[slot] = Glyph { id: id.to_u32(), advance: advance as u32, overhangs };
    }
    glyphs
});

pub(crate) fn glyph(character: char) -> Glyph {
    slot(character.into()).map_or(MISSING, |slot| GLYPHS[slot])
}

pub(crate) fn has(character: char) -> bool {
    glyph(character).id != MISSING.id
}

/// In em.
pub(crate) fn advance(character: char) -> f32 {
    width(character.encode_utf8(&mut [0; 4]))
}

/// In em.
pub(crate) fn width(text: &str) -> f32 {
    let (mut units, mut has_all) = (0, true);
    for glyph in text.chars().map(glyph) {
        units += u64::from(glyph.advance);
        has_all &= glyph.id != MISSING.id;
    }
    if !has_all && fallback::has_fonts() {
        units = fallback::arranged(text).iter().map(|(_, glyph)| u64::from(glyph.advance)).sum();
    }
    units as f32 / UNITS_PER_EM
}

/// Traces a glyph of the bundled font in its units, with y upwards.
pub(crate) fn outline(id: u32, pen: &mut impl OutlinePen) {
    if let Some(outline) = FONT.outline_glyphs().get(GlyphId::from(id)) {
        let settings = DrawSettings::unhinted(Size::unscaled(), LocationRef::default());
        outline.draw(settings, pen).expect("the bundled font is sound");
    }
}
