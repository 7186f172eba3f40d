//! PNG: the SVG, drawn by resvg.

use std::io::Write;

use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg;

use super::draw::draw_still;
use super::svg::write_scene;
use super::{Background, Size};
use crate::export::report;
use crate::{ExportError, Frame, Progress, Styling};

/// A tall picture is drawn in bands of about this many pixels, so that memory stays small and it can be cancelled.
const BAND_PIXELS: u32 = 4_000_000;

/// However small the type, a band is no taller than this many em: each letter in it takes memory.
const BAND_EM: f32 = 100.0;

/// How far ink may reach from a line's baseline, in em.
const REACH: f32 = 2.0;

/// The picture says that its type is 12 points, which is the size that a word processor then gives it.
const EM_PER_METRE: f32 = 72.0 / 12.0 / 0.0254;

pub fn png(
    frame: &Frame,
    look: Styling<'_>,
    size: Size,
    background: Background,
    progress: Progress<'_>,
) -> Result<Vec<u8>, ExportError> {
    let mut scene = draw_still(frame, look)?;
    let pixels = size.pixels(scene.width, scene.height)?;
    let channels = if background == Background::White { 3 } else { 4 };

    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, pixels.width, pixels.height);
    encoder.set_color(if channels == 3 { png::ColorType::Rgb } else { png::ColorType::Rgba });
    let density = (pixels.per_em * EM_PER_METRE).round() as u32;
    encoder.set_pixel_dims(Some(png::PixelDimensions { xppu: density, yppu: density, unit: png::Unit::Meter }));
    let mut writer = encoder.write_header().map_err(ExportError::encoding)?;
    let mut stream = writer.stream_writer().map_err(ExportError::encoding)?;

    let (texts, rules) = (std::mem::take(&mut scene.texts), std::mem::take(&mut scene.rules));
    let band_height = (BAND_PIXELS / pixels.width).min((BAND_EM * pixels.per_em) as u32).clamp(1, 4096);
    for top in (0..pixels.height).step_by(band_height as usize) {
        report(progress, top as usize, pixels.height as usize)?;
        let height = band_height.min(pixels.height - top);
        let near = top as f32 / pixels.per_em - REACH..(top + height) as f32 / pixels.per_em + REACH;
        scene.texts = texts.iter().filter(|text| near.contains(&text.baseline)).cloned().collect();
        // A rule is at least a pixel thick.
        let (above, below) = (near.start - 2.0 / pixels.per_em, near.end + 2.0 / pixels.per_em);
        scene.rules = rules.iter().filter(|rule| rule.bottom >= above && rule.top <= below).copied().collect();
        let svg = write_scene(&scene, pixels.per_em, background, "");
        let tree = usvg::Tree::from_str(&svg, &usvg::Options::default(), &usvg::Resolvers::default())
            .map_err(ExportError::encoding)?;
        let mut band = Pixmap::new(pixels.width, height).ok_or(ExportError::BadSize)?;
        resvg::render(&tree, Transform::from_translate(0.0, -(top as f32)), &mut band.as_mut());

        let mut bytes = Vec::with_capacity(band.pixels().len() * channels);
        for pixel in band.pixels() {
            let pixel = pixel.demultiply();
            bytes.extend_from_slice(&[pixel.red(), pixel.green(), pixel.blue(), pixel.alpha()][..channels]);
        }
        stream.write_all(&bytes).map_err(ExportError::encoding)?;
    }
    stream.finish().and_then(|()| writer.finish()).map_err(ExportError::encoding)?;
    report(progress, pixels.height as usize, pixels.height as usize)?;
    Ok(file)
}
