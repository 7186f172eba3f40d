//! Paints scenes straight into a GIF's palette.
//!
//! A scene has few colours, so the palette holds every shade of every ink and no frame needs quantising. Each
//! glyph is rasterised once, by resvg's tiny-skia, and then only copied.

use resvg::tiny_skia::{FillRule, Mask, Path, Transform};
use rustc_hash::FxHashMap;

use crate::fallback::{self, Pen, arranged};
use crate::font::{self, UNITS_PER_EM};
use crate::picture::{Colour, Ink, PANEL_OUTLINE, PANEL_RADIUS, Panel, Pixels, Rect, Scene, Text};

/// The strengths that an ink can have. Each one more adds about a twentieth to the file.
const SHADES: u8 = 3;
const PAPER: u8 = 0;
pub(super) const TRANSPARENT: u8 = 1 + Ink::ALL.len() as u8 * SHADES;

/// A glyph can start at this many places within a pixel, which keeps spacing even.
const PHASES: f32 = 4.0;

/// Red, green and blue for each index.
pub(super) fn palette() -> Vec<u8> {
    let mut palette = vec![0xff; 3];
    for (ink, shade) in Ink::ALL.iter().flat_map(|ink| (1..=SHADES).map(move |shade| (ink.colour(), shade))) {
        let strength = f32::from(shade) / f32::from(SHADES);
        palette.extend(ink.map(|channel| (255.0 - f32::from(255 - channel) * strength).round() as u8));
    }
    palette.extend([0xff; 3]);
    palette
}

/// The index of `ink` laid over `under`. Where two marks overlap, the stronger shade stays.
fn inked(under: u8, ink: Ink, shade: u8) -> u8 {
    let old_shade = if under == PAPER { 0 } else { (under - 1) % SHADES + 1 };
    if shade <= old_shade { under } else { ink as u8 * SHADES + shade }
}

fn shade_of(coverage: f32) -> u8 {
    (coverage.clamp(0.0, 1.0) * f32::from(SHADES)).round() as u8
}

/// A glyph's shades, placed from its origin on the baseline.
#[derive(Default)]
struct Stamp {
    left: i32,
    top: i32,
    width: usize,
    shades: Vec<u8>,
}

pub(super) struct Painter {
    pixels: Pixels,
    /// By glyph, size and phase.
    stamps: FxHashMap<(u32, u32, u8), Stamp>,
}

impl Painter {
    pub fn new(pixels: Pixels) -> Self {
        Self { pixels, stamps: FxHashMap::default() }
    }

    pub fn paint(&mut self, scene: &Scene, canvas: &mut Vec<u8>) {
        canvas.clear();
        canvas.resize(self.pixels.width as usize * self.pixels.height as usize, PAPER);
        scene.panels.iter().for_each(|panel| self.panel(panel, canvas));
        for rule in scene.rules_in_pixels(self.pixels.per_em) {
            self.each_pixel(rule, canvas, |_, _, pixel| *pixel = inked(*pixel, Ink::Black, SHADES));
        }
        scene.texts.iter().for_each(|text| self.text(text, canvas));
    }

    /// Visits the pixels of `rect` that are on the canvas, with the coordinates of their centres.
    fn each_pixel(&self, rect: Rect, canvas: &mut [u8], mut visit: impl FnMut(f32, f32, &mut u8)) {
        let (width, height) = (self.pixels.width as usize, self.pixels.height as usize);
        for y in rect.top as usize..(rect.bottom as usize).min(height) {
            for x in rect.left as usize..(rect.right as usize).min(width) {
                visit(x as f32 + 0.5, y as f32 + 0.5, &mut canvas[y * width + x]);
            }
        }
    }

    /// An outline with no fill. A fill would have the row's text stored again each time that it came or went.
    fn panel(&self, panel: &Panel, canvas: &mut [u8]) {
        let rect = panel.rect.snapped(self.pixels.per_em);
        let thickness = (PANEL_OUTLINE * self.pixels.per_em).round().max(1.0);
        let radius = (PANEL_RADIUS * self.pixels.per_em).max(thickness + 1.0);
        self.each_pixel(rect, canvas, |x, y, pixel| {
            let beyond = |at: f32, from: f32, to: f32| (from + radius - at).max(at - to + radius).max(0.0);
            let (across, down) = (beyond(x, rect.left, rect.right), beyond(y, rect.top, rect.bottom));
            let inside_by = radius - (across * across + down * down).sqrt();
            let coverage = (inside_by + 0.5).min(thickness + 0.5 - inside_by);
            *pixel = inked(*pixel, panel.role.ink(), shade_of(coverage));
        });
    }

    fn text(&mut self, text: &Text, canvas: &mut [u8]) {
        let Pixels { width, height, per_em } = self.pixels;
        let scale = text.size * per_em / UNITS_PER_EM;
        let (mut x, baseline) = (text.x * per_em, (text.baseline * per_em).round() as i32);
        for (_, glyph) in arranged(&text.text) {
            let place = (x * PHASES).round() / PHASES;
            let phase = place - place.floor();
            let key = (glyph.id, scale.to_bits(), (phase * PHASES) as u8);
            let stamp = self.stamps.entry(key).or_insert_with(|| stamp(glyph.id, scale, phase).unwrap_or_default());
            for (y, shades) in (baseline + stamp.top..).zip(stamp.shades.chunks(stamp.width.max(1))) {
                for (x, &shade) in (place.floor() as i32 + stamp.left..).zip(shades) {
                    if shade > 0 && (0..width as i32).contains(&x) && (0..height as i32).contains(&y) {
                        let pixel = &mut canvas[y as usize * width as usize + x as usize];
                        *pixel = inked(*pixel, text.ink, shade);
                    }
                }
            }
            x += glyph.advance as f32 * scale;
        }
    }
}

/// `None` for a glyph with no ink.
fn stamp(id: u32, scale: f32, phase: f32) -> Option<Stamp> {
    let layers: Vec<(Path, f32)> = match fallback::run(id) {
        Some(run) => run.lettering.layers.iter().map(|it| (it.path.clone(), it.colour.map_or(1.0, darkness))).collect(),
        None => {
            let mut pen = Pen::default();
            font::outline(id, &mut pen);
            vec![(pen.0.finish()?, 1.0)]
        }
    };
    let to_pixels = Transform::from_row(scale, 0.0, 0.0, -scale, phase, 0.0);
    let bounds = layers.iter().map(|(path, _)| path.bounds()).reduce(|all, one| all.join(&one).unwrap_or(all))?;
    let bounds = bounds.transform(to_pixels)?;
    let (left, top) = (bounds.left().floor(), bounds.top().floor());
    let mut mask = Mask::new((bounds.right() - left).ceil() as u32, (bounds.bottom() - top).ceil() as u32)?;
    let mut strengths = vec![0.0; mask.data().len()];
    for (path, darkness) in layers {
        mask.clear();
        mask.fill_path(&path.transform(to_pixels)?, FillRule::Winding, true, Transform::from_translate(-left, -top));
        for (strength, &coverage) in strengths.iter_mut().zip(mask.data()) {
            *strength += (darkness - *strength) * (f32::from(coverage) / 255.0);
        }
    }
    let shades = strengths.into_iter().map(shade_of).collect();
    Some(Stamp { left: left as i32, top: top as i32, width: mask.width() as usize, shades })
}

/// The palette has no room for an emoji's colours, so it is drawn in shades of the ink.
fn darkness(colour: Colour) -> f32 {
    1.0 - colour.iter().map(|&channel| f32::from(channel)).sum::<f32>() / (3.0 * 255.0)
}
