//! An exercise sheet as a PDF.

use ndp_logic::Style;

use super::draw::draw_frame;
use super::pdf::{Paper, write_pages};
use super::{Ink, Rect, Scene, paragraph};
use crate::breaking::break_formula;
use crate::export::report;
use crate::fallback::{as_logic, has_right_to_left};
use crate::worksheet::{Block, WIDEST_NAME, Worksheet, sequent_parts};
use crate::{ExportError, Progress, font, typeset};

/// In points.
const TYPE_SIZE: f32 = 11.5;
const SMALL: f32 = 0.9;
/// Between a name and its sequent.
const GUTTER: f32 = 1.1;
/// Between the formulas of a sequent: wider than the spaces within them.
const GAP: &str = " \u{2009}";

/// An exercise is split over pages only if it is longer than one, and a heading never ends a page.
pub fn worksheet_pdf(sheet: &Worksheet, paper: Paper, progress: Progress<'_>) -> Result<Vec<u8>, ExportError> {
    let (width, height) = paper.text_area(TYPE_SIZE);
    let names = sheet.names().map(font::width).filter(|name| *name <= WIDEST_NAME);
    let painter = Painter { width, indent: names.fold(1.0, f32::max) + GUTTER, style: sheet.style };
    let mut pages = vec![painter.head(sheet)];
    let groups: Vec<_> = sheet.blocks.split_inclusive(|block| matches!(block, Block::Exercise { .. })).collect();
    let mut follows_proof = false;
    for (done, group) in groups.iter().enumerate() {
        report(progress, done, groups.len())?;
        let mut scene = Scene::default();
        for block in *group {
            append(&mut scene, painter.block(block)?, 0.0, 0.6);
        }
        let gap = match group[0] {
            Block::Heading(_) => 1.9,
            _ if follows_proof => 1.7,
            Block::Instruction(..) => 1.3,
            Block::Exercise { .. } => 0.6,
        };
        follows_proof = matches!(group.last(), Some(Block::Exercise { solution: Some(_), .. }));
        flow(&mut pages, &scene, if done == 0 { 1.2 } else { gap }, height, done == 0);
    }
    let title = [&sheet.title, &sheet.subtitle].map(String::as_str).join(": ");
    write_pages(pages, title.trim_end_matches(": "), paper, TYPE_SIZE, progress)
}

/// Adds a scene to the last page, or to as many new ones as it takes. The first is never parted from the title.
fn flow(pages: &mut Vec<Scene>, scene: &Scene, gap: f32, height: f32, is_first: bool) {
    /// The least that is worth starting a long proof in.
    const LEAST_ROOM: f32 = 14.0;
    let mut top = 0.0;
    if let Some(page) = pages.last_mut() {
        let room = height - page.height - gap;
        if scene.height <= room || (scene.height > height || is_first) && room > LEAST_ROOM {
            let part = scene.part_from(0.0, room);
            top = part.end;
            append(page, scene.slice(part), 0.0, gap);
        }
    }
    while top < scene.height {
        let part = scene.part_from(top, height);
        top = part.end;
        pages.push(scene.slice(part));
    }
}

/// Places a part under all that is there.
fn append(scene: &mut Scene, part: Scene, x: f32, gap: f32) {
    if part.height > 0.0 {
        scene.place(part, x, if scene.height > 0.0 { scene.height + gap } else { 0.0 });
    }
}

/// The font's □ and ◇ are far taller than a capital.
fn words(text: &str, size: f32, ink: Ink, room: f32) -> Scene {
    paragraph(&text.replace('□', "◻").replace('◇', "⬦"), size, ink, room, false)
}

struct Painter {
    width: f32,
    /// Where sequents start.
    indent: f32,
    style: Style,
}

impl Painter {
    fn head(&self, sheet: &Worksheet) -> Scene {
        let mut scene = words(&sheet.title, 1.8, Ink::Black, self.width);
        append(&mut scene, words(&sheet.subtitle, 1.15, Ink::Grey, self.width), 0.0, 0.0);
        scene.height += 0.5;
        scene.rules.push(Rect { left: 0.0, top: scene.height, right: self.width, bottom: scene.height });
        scene
    }

    fn block(&self, block: &Block) -> Result<Scene, ExportError> {
        let room = self.width - self.indent;
        Ok(match block {
            Block::Heading(text) => words(text, 1.3, Ink::Black, self.width),
            Block::Instruction(text, axioms) => {
                let mut scene = words(text, 1.0, Ink::Black, self.width);
                let indent = axioms.iter().map(|it| font::width(&it.0).min(WIDEST_NAME)).fold(0.0, f32::max) + GUTTER;
                for (name, axiom) in axioms {
                    let parts = vec![typeset(axiom, self.style)];
                    append(&mut scene, named(name, Ink::Grey, parts, indent, room), self.indent, 0.2);
                }
                scene
            }
            Block::Exercise { name, sequent, note, solution } => {
                let mut scene = named(name, Ink::Blue, sequent_parts(sequent, self.style), self.indent, self.width);
                append(&mut scene, words(note, SMALL, Ink::Grey, room), self.indent, 0.1);
                if let Some((frame, look)) = solution {
                    let proof = draw_frame(frame, *look, room)?;
                    // Type shrinks only where breaking formulas was not enough.
                    let scale = (room / proof.width).min(1.0);
                    append(&mut scene, proof.scaled(scale), self.indent, 0.5);
                }
                scene
            }
        })
    }
}

/// A name, with logic to the right of it, or under it if the name is long. Lines break between parts if they can.
fn named(name: &str, ink: Ink, parts: Vec<String>, indent: f32, width: f32) -> Scene {
    /// The indent of every line but the first.
    const HANG: f32 = 1.0;
    let (room, mut lines) = (width - indent - HANG, Vec::<String>::new());
    for part in parts {
        match lines.last_mut() {
            Some(line) if font::width(line) + font::width(GAP) + font::width(&part) <= room => {
                line.extend([GAP, &part])
            }
            _ => lines.extend(break_formula(&part, room)),
        }
    }
    let mut logic = Scene::default();
    for (index, line) in lines.iter().enumerate() {
        let line = if has_right_to_left(line) { &as_logic(line) } else { line };
        append(&mut logic, paragraph(line, 1.0, Ink::Black, f32::MAX, false), if index == 0 { 0.0 } else { HANG }, 0.0);
    }
    let mut scene = words(name, 1.0, ink, width);
    scene.place(logic, indent, if font::width(name) > WIDEST_NAME { scene.height } else { 0.0 });
    scene
}
