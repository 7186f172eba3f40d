//! A proof in English, as a tagged PDF.

use ndp_kernel::Phrase;

use super::pdf::{Paper, write_pages};
use super::tags::Part;
use super::{Ink, Scene, paragraph, words_of};
use crate::english::{Emphasis, Prose};
use crate::{ExportError, Progress, font};

/// In points.
const TYPE_SIZE: f32 = 11.5;
const INDENT: f32 = 1.5;

pub fn english_pdf(
    prose: &Prose<'_>,
    title: &str,
    paper: Paper,
    progress: Progress<'_>,
) -> Result<Vec<u8>, ExportError> {
    let (width, height) = paper.text_area(TYPE_SIZE);
    let (mut scene, mut parts) = (Scene::default(), Vec::new());
    let mut add = |part: Part, mut own: Scene, x: f32| {
        own.texts.iter_mut().for_each(|text| text.part = Some(parts.len()));
        parts.push(part);
        scene.place(own, x, if scene.height > 0.0 { scene.height + 0.6 } else { 0.0 });
    };
    let spell = |phrase: &Phrase, _: Emphasis| words_of(&prose.spans(phrase));
    if !title.trim().is_empty() {
        add(Part::Heading(1), paragraph(title, 1.35, Ink::Black, width, false), 0.0);
    }
    let theorem =
        format!("{}\u{2002}{}", prose.english.headings()[0], spell(&prose.english.theorem.phrase, Emphasis::None));
    add(Part::Paragraph, paragraph(&theorem, 1.0, Ink::Blue, width, false), 0.0);
    for placed in prose.paragraphs() {
        let indent = (INDENT * (placed.paragraph.depth + usize::from(placed.is_calculation())) as f32).min(width / 2.0);
        let own = match placed.is_calculation() {
            true => calculation(&placed.links(spell), width - indent),
            false => paragraph(&placed.joined(spell), 1.0, Ink::Black, width - indent, false),
        };
        add(Part::Paragraph, own, indent);
    }
    let next = |last: &std::ops::Range<f32>| (last.end < scene.height).then(|| scene.part_from(last.end, height));
    let pages: Vec<_> = std::iter::successors(Some(scene.part_from(0.0, height)), next).collect();
    write_pages(scene.slices(&pages), parts, title, paper, TYPE_SIZE, progress)
}

fn calculation(links: &[[String; 3]], room: f32) -> Scene {
    const GUTTER: f32 = 2.0;
    let widest = |cell: usize| links.iter().map(|link| font::width(&link[cell])).fold(0.0, f32::max) + 0.3;
    let left = widest(0).min(room * 0.3);
    let right = widest(1).min(room * 0.75 - left - GUTTER);
    let mut scene = Scene::default();
    for link in links {
        let (top, cells) = (
            scene.height,
            [
                (0.0, left, Ink::Black),
                (left, right, Ink::Black),
                (left + right + GUTTER, room - left - right - GUTTER, Ink::Grey),
            ],
        );
        scene.breaks.push(top);
        for (text, (x, room, ink)) in link.iter().zip(cells) {
            scene.place(Scene { breaks: Vec::new(), ..paragraph(text, 1.0, ink, room, false) }, x, top);
        }
    }
    scene
}
