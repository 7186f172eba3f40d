//! SVG, with letters as outlines, so that it needs no font.

use std::collections::BTreeSet;
use std::fmt::Write;

use skrifa::outline::OutlinePen;

use super::draw::draw_still;
use super::{Background, Colour, PANEL_OUTLINE, PANEL_RADIUS, PIXELS_PER_EM, Rect, Scene, words_of};
use crate::fallback::{self, arranged};
use crate::font::{self, UNITS_PER_EM};
use crate::numbering::one_line;
use crate::typeset::ordinary;
use crate::{ExportError, Frame, Styling};

pub fn svg(frame: &Frame, title: &str, look: Styling<'_>, background: Background) -> Result<String, ExportError> {
    let scene = draw_still(frame, look)?;
    let title = if title.trim().is_empty() { "A natural deduction proof".to_owned() } else { ordinary(title) };
    let description = crate::text::description(frame, look) + &ordinary(&words_of(&frame.caption));
    let lines: Vec<_> = description.lines().map(escape).collect();
    let about = format!("<title>{}</title>\n<desc>{}</desc>\n", escape(&title), lines.join("\n"));
    Ok(write_scene(&scene, PIXELS_PER_EM, background, &about))
}

/// Text for an element or an attribute of SVG or HTML.
pub(crate) fn escape(text: &str) -> String {
    crate::escape(&one_line(text))
}

/// One unit is one pixel.
pub(super) fn write_scene(scene: &Scene, per_em: f32, background: Background, about: &str) -> String {
    let [width, height] = [scene.width, scene.height].map(|side| (side * per_em).round().max(1.0));
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" role=\"img\" \
         width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\">\n{about}<defs>\n"
    );
    let glyphs = scene.texts.iter().flat_map(|text| arranged(&text.text)).filter(|(it, _)| !it.is_whitespace());
    for id in glyphs.map(|(_, glyph)| glyph.id).collect::<BTreeSet<_>>() {
        let path = |(path, fill): &(String, Option<String>)| match fill {
            Some(fill) => format!("<path fill=\"{fill}\" d=\"{path}\"/>"),
            None => format!("<path d=\"{path}\"/>"),
        };
        match glyph_paths(id).as_slice() {
            [(path, None)] => _ = writeln!(svg, "<path id=\"g{id}\" d=\"{path}\"/>"),
            layers => _ = writeln!(svg, "<g id=\"g{id}\">{}</g>", layers.iter().map(path).collect::<String>()),
        }
    }
    svg.push_str("</defs>\n");
    if background == Background::White {
        _ = writeln!(svg, "<rect width=\"{width}\" height=\"{height}\" fill=\"#fff\"/>");
    }
    for panel in &scene.panels {
        let Rect { left, top, right, bottom } = panel.rect.snapped(per_em);
        let outline = panel.role.outline().map_or(panel.role.fill(), |ink| ink.colour());
        let thickness = (PANEL_OUTLINE * per_em).round().max(1.0);
        _ = writeln!(
            svg,
            "<rect x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\" rx=\"{:.1}\" fill=\"{}\" stroke=\"{}\" \
             stroke-width=\"{thickness}\"/>",
            left + thickness / 2.0,
            top + thickness / 2.0,
            (right - left - thickness).max(0.0),
            (bottom - top - thickness).max(0.0),
            PANEL_RADIUS * per_em,
            hex(panel.role.fill()),
            hex(outline),
        );
    }
    if !scene.rules.is_empty() {
        _ = write!(svg, "<path fill=\"{}\" d=\"", hex(super::Ink::Black.colour()));
        for Rect { left, top, right, bottom } in scene.rules_in_pixels(per_em) {
            _ = write!(svg, "M{left} {top}H{right}V{bottom}H{left}z");
        }
        svg.push_str("\"/>\n");
    }
    for text in &scene.texts {
        let (x, y, scale) = (text.x * per_em, (text.baseline * per_em).round(), text.size * per_em / UNITS_PER_EM);
        let fill = hex(text.ink.colour());
        _ = write!(svg, "<g fill=\"{fill}\" transform=\"translate({x:.2} {y}) scale({scale:.6})\">");
        let mut along = 0_u64;
        for (character, glyph) in arranged(&text.text) {
            if !character.is_whitespace() {
                _ = write!(svg, "<use xlink:href=\"#g{}\" x=\"{along}\"/>", glyph.id);
            }
            along += u64::from(glyph.advance);
        }
        svg.push_str("</g>\n");
    }
    svg + "</svg>\n"
}

fn hex([red, green, blue]: Colour) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}")
}

/// Each layer's path data, in font units with y downwards, and its colour if it has its own.
pub(crate) fn glyph_paths(id: u32) -> Vec<(String, Option<String>)> {
    let data = |trace: &dyn Fn(&mut PathPen)| {
        let mut pen = PathPen(String::new());
        trace(&mut pen);
        pen.0
    };
    match fallback::run(id) {
        Some(run) => run.lettering.layers.iter().map(|it| (data(&|pen| it.trace(pen)), it.colour.map(hex))).collect(),
        None => vec![(data(&|pen| font::outline(id, pen)), None)],
    }
}

struct PathPen(String);

impl PathPen {
    fn command(&mut self, letter: char, points: &[(f32, f32)]) {
        for (index, (x, y)) in points.iter().enumerate() {
            _ = write!(self.0, "{}{x} {}", if index == 0 { letter } else { ' ' }, 0.0 - y);
        }
    }
}

impl OutlinePen for PathPen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.command('M', &[(x, y)]);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.command('L', &[(x, y)]);
    }

    fn quad_to(&mut self, cx: f32, cy: f32, x: f32, y: f32) {
        self.command('Q', &[(cx, cy), (x, y)]);
    }

    fn curve_to(&mut self, cx0: f32, cy0: f32, cx1: f32, cy1: f32, x: f32, y: f32) {
        self.command('C', &[(cx0, cy0), (cx1, cy1), (x, y)]);
    }

    fn close(&mut self) {
        self.0.push('z');
    }
}
