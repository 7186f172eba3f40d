//! The device's fonts, for text that the bundled one lacks. The browser finds them, and shapes and paints the text.

use ndp_render::fallback::{Bitmap, Lettering, with_fonts};

use crate::exchange::{measure_text, paint_text};

const PIXELS_PER_EM: f32 = 128.0;

/// The room for ink, in em: beside the text, above its baseline, and below.
const MARGIN: f32 = 0.5;
const ABOVE: f32 = 1.5;
const BELOW: f32 = 0.75;

pub fn with_device_fonts<T>(work: impl FnOnce() -> T) -> T {
    with_fonts(draw, work)
}

fn draw(run: &str) -> Option<Lettering> {
    let advance = Some(measure_text(run.as_ptr(), run.len(), PIXELS_PER_EM)).filter(|pixels| *pixels >= 0.0)?;
    let mut lettering = Lettering::new(advance / PIXELS_PER_EM);
    let [width, height, x, y] =
        [lettering.advance + 2.0 * MARGIN, ABOVE + BELOW, MARGIN, ABOVE].map(|em| (em * PIXELS_PER_EM) as usize);
    let mut pixels = vec![[0; 4]; width * height];
    paint_text(x, y, pixels.as_mut_ptr(), width, height);
    lettering.add_bitmap(&Bitmap { pixels: &pixels, width, pixels_per_em: PIXELS_PER_EM, left: -MARGIN, top: ABOVE });
    Some(lettering)
}
