//! An exercise sheet, with or without its solutions.

use ndp_logic::{Formula, Sequent, Style};

use crate::{Frame, Look, typeset};

#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Worksheet {
    pub title: String,
    /// It may be empty.
    pub subtitle: String,
    /// For sequents and axioms. Each solution has its own.
    pub style: Style,
    pub blocks: Vec<Block>,
}

impl Worksheet {
    pub fn new(title: &str, subtitle: &str, style: Style) -> Self {
        Self { title: title.to_owned(), subtitle: subtitle.to_owned(), style, blocks: Vec::new() }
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
}

/// A longer name does not stand in the margin, but on a line of its own. In em.
pub(crate) const WIDEST_NAME: f32 = 7.5;

/// Each premise with its comma, then the turnstile with the conclusion: what is best kept on one line.
pub(crate) fn sequent_parts(sequent: &Sequent, style: Style) -> Vec<String> {
    let comma = |index| if index + 1 < sequent.premises.len() { "," } else { "" };
    let premises = sequent.premises.iter().enumerate().map(|(index, premise)| typeset(premise, style) + comma(index));
    premises.chain([format!("⊢ {}", typeset(&sequent.conclusion, style))]).collect()
}
