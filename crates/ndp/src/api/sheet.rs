use serde::Serialize;
use ts_rs::TS;

use super::Text;

/// A proof, laid out for the bundled font. Lengths are in em, from the top left.
#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Sheet {
    pub width: f32,
    pub height: f32,
    /// Where a row's highlight starts, just right of the brackets.
    pub row_left: f32,
    /// Numbers end here.
    pub number_right: f32,
    pub formula_left: f32,
    pub reason_left: f32,
    /// From one line of a broken formula to the next. A row's lines are centred in its height.
    pub line_height: f32,
    /// The size of justifications, as a share of the size of formulas.
    pub reason_scale: f32,
    pub rows: Vec<SheetRow>,
    pub gaps: Vec<SheetGap>,
    pub brackets: Vec<SheetBracket>,
    /// It is in a textbook's layout, whose lines stand between the numbers and the formulas.
    #[doc(hidden)]
    pub in_book: bool,
}

#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SheetRow {
    /// Stays with the row for good.
    pub id: u32,
    pub y: f32,
    pub height: f32,
    /// "3.", an axiom's name, or nothing.
    pub number: String,
    /// With its label; more than one line only where it is too long.
    pub formula: Vec<String>,
    pub reason: String,
    /// A justification that is only an abbreviation, spelt out for a beginner: "Premise". Otherwise empty.
    pub spelt: String,
    /// "line 6, depth 2, goal, contradiction".
    pub spoken: String,
    /// For a screen reader: which subproofs or boxes open and close here. Empty if none does.
    pub scope: String,
    /// The goal may use it as a resource.
    pub usable: bool,
    /// Not justified yet.
    pub open: bool,
    /// Out of the goal's scope.
    pub faded: bool,
    /// Made by the step being shown.
    pub new: bool,
    /// It is by a derived rule or a lemma, so it can be unfolded.
    #[doc(hidden)]
    pub derived: bool,
    /// What the kernel finds wrong with it.
    pub flaw: Option<Text>,
}

/// The room above an open line, marked ⋮ in the formula column.
#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct SheetGap {
    /// The row under it.
    pub row: u32,
    pub y: f32,
    pub height: f32,
}

/// The line round a subproof or a box: from (`topRight`, `top`) left to `x`, down to `bottom`, right to `bottomRight`.
#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SheetBracket {
    /// Its first row.
    pub row: u32,
    pub x: f32,
    pub top: f32,
    pub bottom: f32,
    pub top_right: f32,
    pub bottom_right: f32,
}
