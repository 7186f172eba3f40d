//! PDF, with text that can be searched and copied, on as many pages as it takes.

use krilla::Document;
use krilla::color::rgb;
use krilla::geom::{Path, PathBuilder, Point, Transform};
use krilla::metadata::Metadata;
use krilla::page::PageSettings;
use krilla::paint::{Fill, LineCap, Stroke};
use krilla::surface::Surface;
use krilla::tagging::{Artifact, ArtifactType, ContentTag, Identifier, SpanTag};
use krilla::text::{Font, GlyphId, KrillaGlyph};
use resvg::tiny_skia::PathSegment;

use super::draw::draw_frame;
use super::scene::RULE_THICKNESS;
use super::tags::{self, Part};
use super::{Colour, Ink, PANEL_OUTLINE, PANEL_RADIUS, Rect, Scene, Text, check_characters, paragraph};
use crate::export::report;
use crate::fallback::{self, Lettering, arranged, has_right_to_left};
use crate::font::UNITS_PER_EM;
use crate::numbering::one_line;
use crate::typeset::{is_kern, ordinary, push_ordinary};
use crate::{ExportError, Frame, Progress, Styling, font};

/// In points, as are the sides of the paper.
const TYPE_SIZE: f32 = 12.0;
/// A tree is better whole in type this small than cut into parts.
const SMALLEST_FOR_TREES: f32 = 9.5;
const PAGE_MARGIN: f32 = 64.0;

/// A thin space, whose glyph stands for nothing else.
const BLANK: char = '\u{200A}';

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Paper {
    #[default]
    A4,
    Letter,
}

impl Paper {
    fn sides(self) -> (f32, f32) {
        match self {
            Self::A4 => (595.28, 841.89),
            Self::Letter => (612.0, 792.0),
        }
    }

    /// The width and height within the margins, in em of so many points.
    pub(super) fn text_area(self, em: f32) -> (f32, f32) {
        let (width, height) = self.sides();
        ((width - 2.0 * PAGE_MARGIN) / em, (height - 2.0 * PAGE_MARGIN) / em)
    }
}

pub fn pdf(
    frame: &Frame,
    title: &str,
    look: Styling<'_>,
    paper: Paper,
    progress: Progress<'_>,
) -> Result<Vec<u8>, ExportError> {
    let (text_width, text_height) = paper.text_area(1.0);
    let proof = draw_frame(frame, look, text_width / if look.is_tree { SMALLEST_FOR_TREES } else { TYPE_SIZE })?;
    // Type shrinks only where breaking formulas was not enough.
    let em = TYPE_SIZE.min(text_width / proof.width);
    let mut scene = paragraph(title, 1.35, Ink::Black, text_width / em, false);
    scene.place(proof, 0.0, if scene.texts.is_empty() { 0.0 } else { scene.height + 1.0 });

    let room = text_height / em;
    let next = |last: &std::ops::Range<f32>| (last.end < scene.height).then(|| scene.part_from(last.end, room));
    let parts: Vec<_> = std::iter::successors(Some(scene.part_from(0.0, room)), next).collect();
    write_pages(scene.slices(&parts), Vec::new(), title, paper, em, progress)
}

/// `em` is in points. Pages are numbered if there are several. If it has `parts`, it is tagged.
pub(super) fn write_pages(
    pages: Vec<Scene>,
    parts: Vec<Part>,
    title: &str,
    paper: Paper,
    em: f32,
    progress: Progress<'_>,
) -> Result<Vec<u8>, ExportError> {
    check_characters(&pages)?;
    let ((width, height), (text_width, text_height), count) = (paper.sides(), paper.text_area(em), pages.len());
    let font = Font::new(font::FILE.into(), 0).expect("the bundled font is sound");
    let mut document = Document::new();
    let metadata = Metadata::new().creator("Natural Deduction Planner".to_owned());
    let metadata = if parts.is_empty() { metadata } else { metadata.language("en".to_owned()) };
    let mut texts = vec![Vec::new(); parts.len()];
    document.set_metadata(if title.trim().is_empty() { metadata } else { metadata.title(ordinary(&one_line(title))) });
    for (index, mut sheet) in pages.into_iter().enumerate() {
        report(progress, index, count)?;
        if count > 1 {
            let number = format!("{} of {count}", index + 1);
            sheet.place(paragraph(&number, 0.8, Ink::Grey, text_width, true), 0.0, text_height + 1.5);
        }
        let mut page = document.start_page_with(PageSettings::from_wh(width, height).expect("paper has a size"));
        Pen { surface: page.surface(), font: &font, em }.scene(&sheet, &mut texts);
        page.finish();
    }
    report(progress, count, count)?;
    if !parts.is_empty() {
        document.set_tag_tree(tags::tree(parts.into_iter().zip(texts)));
    }
    document.finish().map_err(|error| ExportError::Encoding(format!("{error:?}")))
}

struct Pen<'a> {
    surface: Surface<'a>,
    font: &'a Font,
    /// In points.
    em: f32,
}

impl Pen<'_> {
    /// Adds each run of text to those of its part, if there are parts. All else is marked as not to be read.
    fn scene(&mut self, scene: &Scene, parts: &mut [Vec<Identifier>]) {
        if parts.is_empty() {
            self.lines(scene);
            return scene.texts.iter().for_each(|text| self.text(text));
        }
        self.surface.start_tagged(ContentTag::Artifact(Artifact::with_kind(ArtifactType::Other)));
        self.lines(scene);
        scene.texts.iter().filter(|text| text.part.is_none()).for_each(|text| self.text(text));
        self.surface.end_tagged();
        for (text, part) in scene.texts.iter().filter_map(|text| Some((text, text.part?))) {
            parts[part].push(self.surface.start_tagged(ContentTag::Span(SpanTag::empty())));
            self.text(text);
            self.surface.end_tagged();
        }
    }

    fn lines(&mut self, scene: &Scene) {
        for panel in &scene.panels {
            let outline = panel.role.outline().map(|ink| self.stroke(ink, PANEL_OUTLINE));
            self.draw(self.rounded(panel.rect), Some(fill(panel.role.fill())), outline);
        }
        let mut rules = PathBuilder::new();
        for rule in &scene.rules {
            rules.move_to(self.on_page(rule.left), self.on_page(rule.top));
            rules.line_to(self.on_page(rule.right), self.on_page(rule.bottom));
        }
        self.draw(rules.finish(), None, Some(self.stroke(Ink::Black, RULE_THICKNESS)));
        self.surface.set_stroke(None);
    }

    fn on_page(&self, at: f32) -> f32 {
        PAGE_MARGIN + at * self.em
    }

    fn stroke(&self, ink: Ink, width: f32) -> Stroke {
        let paint = fill(ink.colour()).paint;
        Stroke { paint, width: width * self.em, line_cap: LineCap::Square, ..Stroke::default() }
    }

    fn draw(&mut self, path: Option<Path>, fill: Option<Fill>, stroke: Option<Stroke>) {
        let Some(path) = path else { return };
        self.surface.set_fill(fill);
        self.surface.set_stroke(stroke);
        self.surface.draw_path(&path);
    }

    fn rounded(&self, rect: Rect) -> Option<Path> {
        let [left, top, right, bottom] = [rect.left, rect.top, rect.right, rect.bottom].map(|at| self.on_page(at));
        let radius = PANEL_RADIUS * self.em;
        let mut path = PathBuilder::new();
        path.move_to(left, top + radius);
        path.quad_to(left, top, left + radius, top);
        path.line_to(right - radius, top);
        path.quad_to(right, top, right, top + radius);
        path.line_to(right, bottom - radius);
        path.quad_to(right, bottom, right - radius, bottom);
        path.line_to(left + radius, bottom);
        path.quad_to(left, bottom, left, bottom - radius);
        path.close();
        path.finish()
    }

    /// Each glyph is recorded as the character that one would type for it: p, not 𝑝.
    fn text(&mut self, text: &Text) {
        let mut typed = String::new();
        let mut glyphs: Vec<KrillaGlyph> = Vec::new();
        let mut along = 0.0;
        for (character, glyph) in arranged(&text.text) {
            let advance = glyph.advance as f32 / UNITS_PER_EM;
            let mut push = |stands_for, cluster: &[(u32, f32)]| {
                let from = typed.len();
                push_ordinary(stands_for, &mut typed);
                let glyph = |&(id, advance): &(u32, f32)| {
                    KrillaGlyph::new(GlyphId::new(id), advance, 0.0, 0.0, 0.0, from..typed.len(), None)
                };
                glyphs.extend(cluster.iter().map(glyph));
            };
            if let Some(run) = fallback::run(glyph.id) {
                self.outlines(&run.lettering, text, along);
                // So that it can be searched and copied, a blank marks each end of each character, from left to right.
                let mut characters: Vec<char> = run.text.chars().collect();
                if has_right_to_left(&run.text) {
                    characters.reverse();
                }
                let (blank, last) = (font::glyph(BLANK).id, font::advance(BLANK));
                let ends = [(blank, advance / characters.len() as f32 - last), (blank, last)];
                characters.into_iter().for_each(|character| push(character, &ends));
            } else if glyph.id == 0 {
                push(char::REPLACEMENT_CHARACTER, &[(0, advance)]);
            } else if !character.is_whitespace() {
                push(character, &[(glyph.id, advance)]);
            } else if !is_kern(character) || along == 0.0 {
                push(' ', &[(font::glyph(' ').id, advance)]);
            } else if let Some(last) = glyphs.last_mut() {
                last.x_advance += advance;
            }
            along += advance;
        }
        let start = Point::from_xy(self.on_page(text.x), self.on_page(text.baseline));
        self.surface.set_fill(Some(fill(text.ink.colour())));
        self.surface.draw_glyphs(start, &glyphs, self.font.clone(), &typed, text.size * self.em, false);
    }

    /// `along` is how far into the text it starts, in the text's own em.
    fn outlines(&mut self, lettering: &Lettering, text: &Text, along: f32) {
        let (x, y) = (self.on_page(text.x + along * text.size), self.on_page(text.baseline));
        let scale = text.size * self.em / UNITS_PER_EM;
        self.surface.push_transform(&Transform::from_row(scale, 0.0, 0.0, -scale, x, y));
        for layer in &lettering.layers {
            let mut path = PathBuilder::new();
            for segment in layer.path.segments() {
                match segment {
                    PathSegment::MoveTo(to) => path.move_to(to.x, to.y),
                    PathSegment::LineTo(to) => path.line_to(to.x, to.y),
                    PathSegment::QuadTo(a, to) => path.quad_to(a.x, a.y, to.x, to.y),
                    PathSegment::CubicTo(a, b, to) => path.cubic_to(a.x, a.y, b.x, b.y, to.x, to.y),
                    PathSegment::Close => path.close(),
                }
            }
            self.draw(path.finish(), Some(fill(layer.colour.unwrap_or(text.ink.colour()))), None);
        }
        self.surface.pop();
    }
}

fn fill([red, green, blue]: Colour) -> Fill {
    Fill { paint: rgb::Color::new(red, green, blue).into(), ..Fill::default() }
}
