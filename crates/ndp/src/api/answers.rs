//! Answering with a model, a truth table or a formula.

use ndp_document::coaching::Drawing;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Keypad, ModelEdit, OpenExercise, Text};

#[derive(Clone, Debug, Deserialize, TS)]
#[serde(tag = "type", rename_all = "camelCase")]
pub enum AnswerEdit {
    /// With no edit, the model is her answer as it stands.
    Model { edit: Option<ModelEdit> },
    /// A cell of the truth table goes from empty to true, to false, and to empty again.
    Cell { row: usize, column: usize },
    /// Her formula, as far as she has typed it.
    Type { text: String },
    /// Asks for the verdict on a formula, or for a table's first mistake.
    Check,
    /// Takes back the last tap on a model or a table.
    Undo,
}

#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct AnswerScreen {
    pub exercise: OpenExercise,
    pub title: String,
    /// What she is to do.
    pub task: String,
    pub question: Text,
    pub work: AnswerWork,
    pub verdict: AnswerVerdict,
    pub can_undo: bool,
}

#[derive(Clone, Debug, Serialize, TS)]
#[serde(tag = "type", rename_all = "camelCase")]
pub enum AnswerWork {
    /// She has not said yet whether she will prove it or refute it.
    Choice,
    Model(Box<ModelView>),
    Table(TableView),
    Formula(FormulaView),
}

#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct AnswerVerdict {
    pub state: AnswerState,
    pub text: Text,
    /// The coach could point out her first mistake.
    pub can_explain: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum AnswerState {
    Working,
    Wrong,
    /// It is well formed, and she is not told more.
    Kept,
    Right,
}

#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct ModelView {
    pub worlds: usize,
    pub objects: usize,
    pub most_worlds: usize,
    pub most_objects: usize,
    pub rows: Vec<ModelRow>,
    pub lines: Vec<ModelLine>,
    /// None where there is nothing to draw.
    pub drawing: Option<Drawing>,
    /// Whether she has made it her answer.
    pub is_given: bool,
}

/// "F is true of", and a button for each object.
#[derive(Clone, Debug, Serialize, TS)]
pub struct ModelRow {
    pub heading: Text,
    pub cells: Vec<ModelCell>,
}

#[derive(Clone, Debug, Serialize, TS)]
pub struct ModelCell {
    pub face: String,
    pub on: bool,
    pub edit: ModelEdit,
}

#[derive(Clone, Debug, Serialize, TS)]
pub struct ModelLine {
    pub formula: Text,
    pub wanted: bool,
    /// None while the model does not suit the logic.
    pub value: Option<bool>,
}

#[derive(Clone, Debug, Serialize, TS)]
pub struct TableView {
    pub letters: Vec<Text>,
    pub columns: Vec<TableColumn>,
    /// The values of the letters, and then hers.
    pub rows: Vec<(Vec<bool>, Vec<Option<bool>>)>,
    /// The row and the column that the coach has pointed out.
    pub mistake: Option<(usize, usize)>,
}

#[derive(Clone, Debug, Serialize, TS)]
pub struct TableColumn {
    pub formula: Text,
    /// The others are parts, which only help her to work it out.
    pub counts: bool,
}

#[derive(Clone, Debug, Serialize, TS)]
pub struct FormulaView {
    /// Each symbol with its meaning. The domain has no symbol.
    pub key: Vec<(Option<Text>, String)>,
    pub text: String,
    pub keypad: Keypad,
}
