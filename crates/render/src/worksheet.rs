//! An exercise sheet, with or without its solutions.

use std::sync::Arc;

use ndp_logic::{Formula, Sequent, Statement, Style};
use ndp_systems::book::Book;
use rustc_hash::FxHashMap;

use crate::book::typeset_in;
use crate::{Frame, Look, spoken, typeset};

#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Worksheet {
    pub title: String,
    /// It may be empty.
    pub subtitle: String,
    /// For sequents and axioms. Each solution has its own.
    pub style: Style,
    pub blocks: Vec<Block>,
    /// The textbook of each exercise that is in one, by its name.
    #[doc(hidden)]
    pub books: FxHashMap<String, Arc<Book>>,
    /// What stands beside the name of each exercise, above any proof. Without any, that is its sequent and its note.
    #[doc(hidden)]
    pub pieces: FxHashMap<String, Vec<Piece>>,
}

#[derive(Clone, Debug)]
pub enum Piece {
    /// The exercise's own.
    Sequent,
    Words(String),
    Note(String),
    /// They are printed with commas between them.
    Formulas(Vec<Logic>),
    Table {
        header: Vec<Logic>,
        rows: Vec<Vec<&'static str>>,
    },
}

/// A formula as it is typeset, and as it is spoken.
#[derive(Clone, Debug)]
pub struct Logic {
    pub set: String,
    pub spoken: String,
}

impl Worksheet {
    pub fn new(title: &str, subtitle: &str, style: Style) -> Self {
        Self {
            title: title.to_owned(),
            subtitle: subtitle.to_owned(),
            style,
            blocks: Vec::new(),
            books: FxHashMap::default(),
            pieces: FxHashMap::default(),
        }
    }

    pub(crate) fn pieces_of(&self, name: &str, note: &str) -> Vec<Piece> {
        let usual =
            || [Piece::Sequent].into_iter().chain((!note.is_empty()).then(|| Piece::Note(note.to_owned()))).collect();
        self.pieces.get(name).cloned().unwrap_or_else(usual)
    }

    /// The parts of an exercise's sequent or formulas that are best kept on one line, and all of it as it is spoken.
    pub(crate) fn logic_of(&self, piece: &Piece, name: &str, sequent: &Sequent) -> (Vec<String>, String) {
        let Piece::Formulas(formulas) = piece else {
            return (sequent_parts(sequent, self.style, self.books.get(name)), spoken(sequent));
        };
        let comma = |index| if index + 1 < formulas.len() { "," } else { "" };
        let parts = formulas.iter().enumerate().map(|(index, formula)| formula.set.clone() + comma(index));
        (parts.collect(), formulas.iter().map(|formula| formula.spoken.as_str()).collect::<Vec<_>>().join("; "))
    }

    pub(crate) fn full_title(&self) -> String {
        [&self.title, &self.subtitle].map(String::as_str).join(": ").trim_end_matches(": ").to_owned()
    }

    /// The names of its exercises.
    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        self.blocks.iter().filter_map(|block| match block {
            Block::Exercise { name, .. } => Some(name.as_str()),
            _ => None,
        })
    }
}

#[derive(Clone, Debug)]
#[non_exhaustive]
#[allow(clippy::large_enum_variant, reason = "it is released, so no field can be boxed")]
pub enum Block {
    Heading(String),
    /// What holds for the exercises below it, with their axioms by name.
    Instruction(String, Vec<(String, Formula)>),
    Exercise {
        name: String,
        sequent: Sequent,
        /// It may be empty.
        note: String,
        solution: Option<(Frame, Look)>,
    },

    // Later variants go last, so that the released ones keep their places.
    #[doc(hidden)]
    Paragraph(String),
    /// Each symbol of a symbolisation key, with its meaning. The domain has no symbol.
    #[doc(hidden)]
    Key(Vec<(Option<Logic>, String)>),
}

/// Each line of a proof, as a screen reader is to say it.
pub(crate) fn spoken_lines(frame: &Frame, look: crate::Styling<'_>) -> Vec<String> {
    crate::layout::layout(&frame.proof, look, crate::Fit::Natural).rows.into_iter().map(|row| row.spoken).collect()
}

/// A longer name does not stand in the margin, but on a line of its own. In em.
pub(crate) const WIDEST_NAME: f32 = 7.5;

/// Each premise with its comma, then the turnstile with the conclusion: what is best kept on one line.
fn sequent_parts(sequent: &Sequent, style: Style, book: Option<&Arc<Book>>) -> Vec<String> {
    let set = |line: &Statement| {
        book.and_then(|book| typeset_in(&line.formula, book)).unwrap_or_else(|| typeset(line, style))
    };
    let comma = |index| if index + 1 < sequent.premises.len() { "," } else { "" };
    let premises = sequent.premises.iter().enumerate().map(|(index, premise)| set(premise) + comma(index));
    premises.chain([format!("⊢ {}", set(&sequent.conclusion))]).collect()
}
