//! How a proof is shown.

use std::sync::Arc;

use ndp_kernel::{Proof, Scopes};
use ndp_logic::Style;
use ndp_systems::book::{Book, Structure, rows};

use crate::Look;

/// The display settings, the textbook if the proof is in one, and the layout if that is not its system's own.
#[derive(Clone, Copy, Debug, Default)]
pub struct Styling<'a> {
    pub style: Style,
    pub top_to_bottom: bool,
    pub book: Option<&'a Arc<Book>>,
    /// Whether the proof is in a theory. Its rows cannot tell once the axioms that nothing cites are left out.
    pub(crate) is_in_theory: bool,
    pub is_tree: bool,
    pub(crate) chosen: Option<Structure>,
}

impl From<Look> for Styling<'_> {
    fn from(look: Look) -> Self {
        Self::of(look, None)
    }
}

impl<'a> Styling<'a> {
    /// A book numbers its lines down the page. A preset with further rules is shown as the preset is.
    pub fn of(Look { style, top_to_bottom }: Look, book: Option<&'a Arc<Book>>) -> Self {
        let book = book.filter(|book| book.is_textbook());
        Self { style, top_to_bottom: top_to_bottom || book.is_some(), book, ..Self::default() }
    }

    pub fn in_theory(self, is_in_theory: bool) -> Self {
        Self { is_in_theory, ..self }
    }

    /// For the writers of files. The screen's [`layout`](crate::styled::layout) takes no notice.
    pub fn in_tree(self) -> Self {
        Self { is_tree: true, ..self }
    }

    /// Every structure but the planner's numbers its lines down the page.
    pub fn in_structure(self, structure: Structure) -> Self {
        match structure == self.structure() {
            true => self,
            false => Self { chosen: Some(structure), top_to_bottom: true, ..self },
        }
    }

    /// Whether the proof is set out as its system has it.
    pub fn has_own_layout(self) -> bool {
        self.chosen.is_none() && !self.is_tree
    }

    pub fn structure(self) -> Structure {
        self.chosen.or(self.book.map(|book| book.layout.structure)).unwrap_or(Structure::Planner)
    }

    /// For each row, the last row of the subproof or box that is drawn from it.
    pub(crate) fn scope_ends(self, proof: &Proof) -> Vec<Option<usize>> {
        if self.structure() == Structure::Dependencies {
            vec![None; proof.rows.len()]
        } else if self.book.is_some() {
            rows::ends(&proof.rows)
        } else {
            let scopes = Scopes::of(proof);
            proof.rows.iter().enumerate().map(|(at, row)| row.opens_scope().then(|| scopes.end(at))).collect()
        }
    }
}
