//! An exercise sheet as a PDF.

use super::draw::draw_frame;
use super::pdf::{Paper, write_pages};
use super::tags::Part;
use super::{Ink, Rect, Scene, paragraph};
use crate::breaking::break_formula;
use crate::export::report;
use crate::fallback::{as_logic, has_right_to_left};
use crate::worksheet::{Block, Logic, Piece, WIDEST_NAME, Worksheet, spoken_lines};
use crate::{ExportError, Progress, font, spoken, typeset};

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
    let mut painter = Painter { sheet, width, indent: names.fold(1.0, f32::max) + GUTTER, level: 2, parts: Vec::new() };
    let mut pages = vec![painter.head()];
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
            Block::Instruction(..) | Block::Paragraph(_) | Block::Key(_) => 1.3,
            Block::Exercise { ref name, .. }
                if sheet.pieces.get(name).is_some_and(|it| !matches!(it[..], [Piece::Sequent, ..])) =>
            {
                1.0
            }
            Block::Exercise { .. } => 0.6,
        };
        follows_proof = matches!(group.last(), Some(Block::Exercise { solution: Some(_), .. }));
        flow(&mut pages, &scene, if done == 0 { 1.2 } else { gap }, height, done == 0);
    }
    write_pages(pages, painter.parts, &sheet.full_title(), paper, TYPE_SIZE, progress)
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

struct Painter<'a> {
    sheet: &'a Worksheet,
    width: f32,
    /// Where sequents start.
    indent: f32,
    /// That of the heading which an exercise's name is.
    level: u16,
    /// In the order in which they are read.
    parts: Vec<Part>,
}

impl Painter<'_> {
    fn tagged(&mut self, part: Part, mut scene: Scene) -> Scene {
        scene.texts.iter_mut().for_each(|text| text.part = Some(self.parts.len()));
        self.parts.push(part);
        scene
    }

    fn paragraph(&mut self, text: &str, size: f32, ink: Ink, room: f32) -> Scene {
        self.tagged(Part::Paragraph, words(text, size, ink, room))
    }

    fn head(&mut self) -> Scene {
        let mut scene = self.tagged(Part::Heading(1), words(&self.sheet.title, 1.8, Ink::Black, self.width));
        append(&mut scene, self.paragraph(&self.sheet.subtitle, 1.15, Ink::Grey, self.width), 0.0, 0.0);
        scene.height += 0.5;
        scene.rules.push(Rect { left: 0.0, top: scene.height, right: self.width, bottom: scene.height });
        scene
    }

    fn block(&mut self, block: &Block) -> Result<Scene, ExportError> {
        let (sheet, room) = (self.sheet, self.width - self.indent);
        Ok(match block {
            Block::Heading(text) => {
                self.level = 3;
                self.tagged(Part::Heading(2), words(text, 1.3, Ink::Black, self.width))
            }
            Block::Paragraph(text) => self.paragraph(text, 1.0, Ink::Black, self.width),
            Block::Instruction(text, axioms) => {
                let mut scene = self.paragraph(text, 1.0, Ink::Black, self.width);
                let indent = indent_for(axioms.iter().map(|(name, _)| name.as_str()));
                for (name, axiom) in axioms {
                    let name = self.paragraph(name, 1.0, Ink::Grey, room);
                    let axiom = self
                        .tagged(Part::Formula(spoken(axiom)), logic(vec![typeset(axiom, sheet.style)], room - indent));
                    append(&mut scene, beside(name, axiom, indent), self.indent, 0.2);
                }
                scene
            }
            Block::Key(entries) => {
                let mut scene = self.paragraph("Use this key.", 1.0, Ink::Black, self.width);
                let indent =
                    indent_for(entries.iter().map(|(symbol, _)| symbol.as_ref().map_or("Domain", |it| &it.set)));
                for (symbol, meaning) in entries {
                    let symbol = match symbol {
                        Some(Logic { set, spoken }) => {
                            self.tagged(Part::Formula(spoken.clone()), words(set, 1.0, Ink::Black, room))
                        }
                        None => self.paragraph("Domain", 1.0, Ink::Grey, room),
                    };
                    let meaning = self.paragraph(meaning, 1.0, Ink::Black, room - indent);
                    append(&mut scene, beside(symbol, meaning, indent), self.indent, 0.1);
                }
                scene
            }
            Block::Exercise { name, sequent, note, solution } => {
                let heading = self.tagged(Part::Heading(self.level), words(name, 1.0, Ink::Blue, self.width));
                let mut body = Scene::default();
                for piece in sheet.pieces_of(name, note) {
                    let (scene, gap) = match &piece {
                        Piece::Words(text) => (self.paragraph(text, 1.0, Ink::Black, room), 0.1),
                        Piece::Note(text) => (self.paragraph(text, SMALL, Ink::Grey, room), 0.1),
                        Piece::Table { header, rows } => (within(self.table(header, rows), room), 0.5),
                        Piece::Sequent | Piece::Formulas(_) => {
                            let (parts, spoken) = sheet.logic_of(&piece, name, sequent);
                            (self.tagged(Part::Formula(spoken), logic(parts, room)), 0.1)
                        }
                    };
                    append(&mut body, scene, 0.0, gap);
                }
                if let Some((frame, look)) = solution {
                    let look = crate::Styling::of(*look, sheet.books.get(name));
                    let proof = within(draw_frame(frame, look, room)?, room);
                    append(&mut body, self.tagged(Part::Proof(spoken_lines(frame, look).join(". ")), proof), 0.0, 0.5);
                }
                beside(heading, body, self.indent)
            }
        })
    }

    fn table(&mut self, header: &[Logic], rows: &[Vec<&str>]) -> Scene {
        const ROW: f32 = 1.5;
        let (mut scene, top_row) = (Scene::default(), header.iter().map(|formula| formula.set.as_str()).collect());
        let widths: Vec<f32> = header.iter().map(|formula| font::width(&formula.set) + 1.4).collect();
        for (row, cells) in [&top_row].into_iter().chain(rows).enumerate() {
            let (mut left, top) = (0.0, row as f32 * ROW);
            for (column, (cell, &width)) in cells.iter().zip(&widths).enumerate() {
                let part = Part::Cell {
                    row,
                    column,
                    spoken: if row == 0 { header[column].spoken.clone() } else { String::new() },
                };
                let text = Scene { breaks: Vec::new(), ..paragraph(cell, 1.0, Ink::Black, width, true) };
                scene.place(self.tagged(part, text), left, top + 0.05);
                scene.rules.extend((column > 0).then_some(Rect { left, top, right: left, bottom: top + ROW }));
                left += width;
            }
            scene.rules.extend((row == 0).then_some(Rect { left: 0.0, top: ROW, right: left, bottom: ROW }));
            // The header is never parted from the first row.
            scene.breaks.extend((row != 1).then_some(top));
            (scene.width, scene.height) = (left, top + ROW);
        }
        scene
    }
}

/// Type shrinks only where breaking formulas was not enough.
fn within(scene: Scene, room: f32) -> Scene {
    let scale = (room / scene.width).min(1.0);
    scene.scaled(scale)
}

fn indent_for<'a>(names: impl Iterator<Item = &'a str>) -> f32 {
    names.map(|name| font::width(name).min(WIDEST_NAME)).fold(0.0, f32::max) + GUTTER
}

/// A name, with a scene to the right of it, or under it if the name is long.
fn beside(mut name: Scene, body: Scene, indent: f32) -> Scene {
    let top = if name.width > WIDEST_NAME { name.height } else { 0.0 };
    name.place(body, indent, top);
    name
}

/// Lines break between parts if they can.
fn logic(parts: Vec<String>, width: f32) -> Scene {
    /// The indent of every line but the first.
    const HANG: f32 = 1.0;
    let (room, mut lines) = (width - HANG, Vec::<String>::new());
    for part in parts {
        match lines.last_mut() {
            Some(line) if font::width(line) + font::width(GAP) + font::width(&part) <= room => {
                line.extend([GAP, &part])
            }
            _ => lines.extend(break_formula(&part, room)),
        }
    }
    let mut scene = Scene::default();
    for (index, line) in lines.iter().enumerate() {
        let line = if has_right_to_left(line) { &as_logic(line) } else { line };
        append(&mut scene, paragraph(line, 1.0, Ink::Black, f32::MAX, false), if index == 0 { 0.0 } else { HANG }, 0.0);
    }
    scene
}
