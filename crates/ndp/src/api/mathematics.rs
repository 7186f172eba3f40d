//! A proof in English and as a tree, and the choices that carry a calculation on.

use serde::Serialize;
use ts_rs::TS;

use super::{PartPiece, Text};

#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct English {
    /// What stands before the theorem, and what before the proof.
    pub headings: [String; 2],
    pub theorem: Sentence,
    pub paragraphs: Vec<Paragraph>,
    pub is_complete: bool,
}

#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Paragraph {
    /// How far it is indented.
    pub depth: usize,
    pub is_case: bool,
    pub sentences: Vec<Sentence>,
}

#[derive(Clone, Debug, Serialize, TS)]
pub struct Sentence {
    /// For a line of a calculation, only its reason.
    pub text: Text,
    /// The left and the right side of a line of a calculation.
    pub sides: Option<[Text; 2]>,
    pub kind: SentenceKind,
    /// The lines that it tells. For a gap, its goal is the first.
    pub rows: Vec<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum SentenceKind {
    Plain,
    Label,
    Gap,
    Wrong,
}

/// Lengths are in em of the bundled font, from the top left.
#[derive(Clone, Debug, Serialize, TS)]
pub struct Tree {
    pub width: f32,
    pub height: f32,
    pub texts: Vec<TreeText>,
    /// The left end, the right end and the height of each line.
    pub bars: Vec<[f32; 3]>,
    /// A sentence for each inference, from the leaves down.
    pub spoken: Vec<String>,
}

#[derive(Clone, Debug, Serialize, TS)]
pub struct TreeText {
    pub x: f32,
    pub baseline: f32,
    pub size: f32,
    pub text: String,
    pub kind: SentenceKind,
    pub row: Option<u32>,
}

/// The open link of a chain of equalities.
#[derive(Clone, Debug, Serialize, TS)]
pub struct Calculation {
    /// The term above the gap, and the term below it.
    pub ends: [Vec<PartPiece>; 2],
    pub choices: Vec<Replacement>,
}

#[derive(Clone, Debug, Serialize, TS)]
pub struct Replacement {
    /// For `choose`.
    pub key: String,
    pub from: Text,
    pub to: Text,
    /// The axiom's name, or what the line says.
    pub law: Text,
    /// Whether the two ends then meet.
    pub closes: bool,
}
