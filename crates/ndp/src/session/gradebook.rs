//! The gradebook of the open set.

use ndp_class::answers::truth_table::TruthTable;
use ndp_class::set::Kind;
use ndp_document::Problem;

use super::Session;
use crate::api::{CellState, OpenCell, Reply};
use crate::view;

impl Session {
    pub(super) fn grid(&self) -> Result<Reply, Problem> {
        let book = &self.set()?.book;
        Ok(Reply::Gradebook { grid: Box::new(book.gradebook.grid(&book.set()?)) })
    }

    pub(super) fn open_cell(&self, student: &str, exercise: usize, width: f32) -> Result<Reply, Problem> {
        let book = &self.set()?.book;
        let exercise = book.exercise(exercise)?;
        let (detail, proof) = book.gradebook.detail(student, exercise)?;
        let (sheet, steps) = proof.map(|proof| (view::still(&proof, width), proof.history.steps().len() - 1)).unzip();
        // With variants, the table that she had is not known here.
        let is_table =
            exercise.kind() == Kind::Table && exercise.variant_count() == 1 && detail.state != CellState::Missing;
        let table = detail.text.as_ref().filter(|_| is_table).and_then(|text| TruthTable::read(exercise, text).ok());
        let table = table.map(|table| view::table_view(&table, table.first_mistake(), &exercise.words()));
        Ok(Reply::Cell {
            cell: Box::new(OpenCell { question: exercise.typeset(), detail, sheet, steps: steps.unwrap_or(0), table }),
        })
    }
}
