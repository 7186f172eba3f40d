//! Which characters an export cannot show, found before it is made.

use std::collections::BTreeSet;
use std::sync::Arc;

use ndp_kernel::{Cite, Content, Reason, Row};
use unicode_segmentation::UnicodeSegmentation;

use super::{glyph_of_run, is_lacking};
use crate::latex::Signs;
use crate::{Block, Piece, Worksheet, latex, typeset};

const MOST_NAMED: usize = 20;

/// Collects them from the parts of an export. For a picture, it must be used within [`with_fonts`](super::with_fonts).
pub struct Lacking {
    is_latex: bool,
    characters: BTreeSet<char>,
    /// LaTeX sets these by their own commands.
    signs: Signs,
}

impl Lacking {
    pub fn in_pictures() -> Self {
        Self { is_latex: false, characters: BTreeSet::new(), signs: Signs::default() }
    }

    pub fn in_latex() -> Self {
        Self { is_latex: true, characters: BTreeSet::new(), signs: Signs::default() }
    }

    pub fn add_text(&mut self, text: &str) {
        if self.is_latex {
            let is_set = |it: char| latex::can_set(it) || self.signs.has_character(it);
            self.characters.extend(text.chars().filter(|&character| !is_set(character)));
        } else if text.contains(is_lacking) {
            let undrawn = text.graphemes(true).filter(|it| it.contains(is_lacking) && glyph_of_run(it).is_none());
            self.characters.extend(undrawn.flat_map(str::chars).filter(|&character| is_lacking(character)));
        }
    }

    pub fn add_rows(&mut self, rows: &[Arc<Row>]) {
        if self.is_latex {
            self.signs = Signs::of_rows(rows);
        }
        for row in rows {
            match &row.content {
                Content::Formula(formula) => formula.for_each_name(|name, _| self.add_text(name.as_str())),
                Content::Term(term) => term.for_each_name(|name, _| self.add_text(name.as_str())),
                Content::Unreadable(text) => self.add_text(text),
            }
            row.label.iter().for_each(|label| self.add_text(label.as_str()));
            self.add_text(row.axiom_name().unwrap_or_default());
            match &row.reason {
                Reason::Unknown(text) => self.add_text(text),
                Reason::Inference(inference) if inference.declared_rule().is_some() => {
                    self.add_text(inference.declared_rule().unwrap_or_default());
                }
                Reason::Inference(inference) => inference.cites.iter().for_each(|cite| {
                    if let Cite::Missing(text) = cite {
                        self.add_text(text);
                    }
                }),
                _ => {}
            }
        }
    }

    /// All but its solutions.
    pub fn add_sheet(&mut self, sheet: &Worksheet) {
        self.signs = Signs::of_sheet(sheet);
        self.add_text(&sheet.title);
        for block in &sheet.blocks {
            match block {
                Block::Key(entries) => entries.iter().for_each(|(_, meaning)| self.add_text(meaning)),
                Block::Heading(text) | Block::Paragraph(text) => self.add_text(text),
                Block::Instruction(text, axioms) => {
                    self.add_text(text);
                    for (name, axiom) in axioms {
                        self.add_text(name);
                        self.add_text(&typeset(axiom, sheet.style));
                    }
                }
                Block::Exercise { name, sequent, note, .. } => {
                    self.add_text(name);
                    for piece in sheet.pieces_of(name, note) {
                        match &piece {
                            Piece::Words(text) | Piece::Note(text) => self.add_text(text),
                            Piece::Table { .. } => {}
                            logic => sheet.logic_of(logic, name, sequent).0.iter().for_each(|part| self.add_text(part)),
                        }
                    }
                }
            }
        }
    }

    /// Each character comes with its code, since whatever shows the warning may lack it too.
    pub fn warning(&self) -> Option<String> {
        let named = self.characters.iter().take(MOST_NAMED).map(|&it| format!("U+{:04X} {it}", u32::from(it)));
        let named = named.collect::<Vec<_>>().join(", ");
        let characters = match self.characters.len() {
            0 => return None,
            1..=MOST_NAMED => named,
            count => format!("{named} and {} more", count - MOST_NAMED),
        };
        Some(if self.is_latex {
            format!(
                "pdfLaTeX cannot set these characters, and will print their codes instead: {characters}. \
                 Use XeLaTeX or LuaLaTeX with a font that has them, or export a PDF."
            )
        } else {
            format!(
                "No font on this device can draw these characters, so they are shown as boxes: {characters}. \
                 Install a font that has them, or change the text."
            )
        })
    }
}
