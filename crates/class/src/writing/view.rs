use ndp_document::words::Text;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::keypad::Keypad;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum ProofStatus {
    Open,
    Complete,
    Flawed,
}

/// Where a step is written: new lines, and under them the goal.
#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct StepForm {
    /// "→E on line 1, p → q": the resource may be out of sight.
    pub title: Text,
    /// The goal's row; in a box, the row under the gap.
    pub row: u32,
    pub goal: Text,
    pub goal_number: Option<u32>,
    /// That of the first new line. A row of a box has none.
    pub first_number: Option<u32>,
    /// Whether each new line adds one to the goal's number.
    pub renumbers: bool,
    /// With blanks to fill: each shape that the step can have, the likeliest first.
    pub outlines: Vec<Outline>,
    /// What is written beside an assumption. It is empty in a book that writes nothing there.
    #[doc(hidden)]
    pub assumption: String,
    /// Whether the name of a rule stands before the blank for its citations.
    #[doc(hidden)]
    pub names_rule_first: bool,
    /// For justifications.
    pub keypad: Keypad,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, TS)]
#[non_exhaustive]
pub struct Outline {
    pub scopes: Vec<Scope>,
    /// One for each new line, then the goal's.
    pub reasons: Vec<GivenReason>,
}

/// A justification is what is put in the blank, if there is one, and then `text`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, TS)]
#[non_exhaustive]
pub struct GivenReason {
    pub blank: bool,
    pub text: String,
}

/// Where a new line stands, seen from the goal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum Scope {
    /// Level with the goal.
    Outside,
    /// First in a new subproof or box.
    Opens,
    /// Further down in that one.
    Inside,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct WrittenStep {
    pub lines: Vec<WrittenLine>,
    /// The goal's justification. Empty if it stays open.
    pub reason: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct WrittenLine {
    pub scope: Scope,
    pub formula: String,
    /// Empty for a new goal.
    pub reason: String,
}

/// The first thing that is off in a written step.
#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Correction {
    /// Counts the new lines from 0. The goal comes after them.
    pub line: usize,
    pub part: LinePart,
    pub message: Text,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum LinePart {
    Scope,
    Formula,
    Reason,
    /// A line is missing above this one.
    Above,
}

/// A line of a proof that was done on paper.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct PaperLine {
    /// How many subproofs are round it.
    pub depth: usize,
    /// Its number, an axiom's name, or nothing for a row of a box.
    pub number: String,
    pub formula: String,
    pub reason: String,
}

#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct PaperCheck {
    /// One for each line that was sent.
    pub lines: Vec<LineCheck>,
    pub status: ProofStatus,
    /// "This proves p ⊢ p ∨ q in NK."
    pub summary: Text,
    pub formula_keypad: Keypad,
    pub reason_keypad: Keypad,
}

#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct LineCheck {
    pub state: LineState,
    pub message: Option<Text>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum LineState {
    Empty,
    Right,
    /// Not justified, or not to be judged until another line can be read.
    Open,
    Wrong,
}
