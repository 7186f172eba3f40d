//! The format, field by field. Every later release must read it: add optional fields, and change none.

use ndp_planner::{Step, StepId};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use crate::Settings;

/// The fields of an object that this release does not know.
pub type Unknown = serde_json::Map<String, serde_json::Value>;

/// Each step that has something unknown: as it was understood, and as it was saved.
pub type UnknownSteps = FxHashMap<StepId, (Step, SavedStep)>;

/// What a file had that this release does not know, to be written back.
#[derive(Clone, Debug, Default)]
pub struct UnknownFields {
    pub document: Unknown,
    pub settings: Unknown,
    pub sequent: SavedSequent,
    pub steps: UnknownSteps,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase", expecting = "a proof")]
pub struct SavedDocument<Steps> {
    pub format: String,
    pub version: u64,
    #[serde(default, skip_serializing_if = "is_default")]
    pub title: String,
    #[serde(skip_serializing_if = "is_default")]
    pub exercise: Option<String>,
    pub sequent: SavedSequent,
    #[serde(default)]
    pub settings: SavedSettings,
    #[serde(default, skip_serializing_if = "is_default")]
    pub plays_abandoned: bool,
    /// What version 2 adds. It is read apart, and before the steps.
    #[serde(flatten, skip_deserializing, skip_serializing_if = "Option::is_none")]
    pub declared: Option<serde_json::Value>,
    pub current: usize,
    pub tip: usize,
    /// A list of [`SavedStep`], which are read and written one at a time.
    pub steps: Steps,
    #[serde(flatten)]
    pub unknown: Unknown,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(expecting = "a sequent")]
pub struct SavedSequent {
    pub premises: Vec<SavedStatement>,
    pub conclusion: SavedStatement,
    #[serde(flatten)]
    pub unknown: Unknown,
}

/// Has exactly one of `formula`, `term` and `unreadable`.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(expecting = "a premise or a conclusion")]
pub struct SavedStatement {
    #[serde(skip_serializing_if = "is_default")]
    pub label: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub formula: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub term: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub unreadable: Option<String>,
    #[serde(flatten)]
    pub unknown: Unknown,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(expecting = "the settings")]
pub struct SavedSettings {
    #[serde(flatten)]
    pub known: Settings,
    #[serde(flatten)]
    pub unknown: Unknown,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(expecting = "a step")]
pub struct SavedStep {
    pub step: usize,
    #[serde(skip_serializing_if = "is_default")]
    pub parent: Option<usize>,
    pub deed: String,
    #[serde(skip_serializing_if = "is_default")]
    pub kind: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub moves: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub goal: Option<u32>,
    #[serde(skip_serializing_if = "is_default")]
    pub resource: Option<u32>,
    #[serde(skip_serializing_if = "is_default")]
    pub caption: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub coached: bool,
    /// Only where it is not the parent's.
    #[serde(skip_serializing_if = "is_default")]
    pub palette: Option<Vec<String>>,
    pub edit: Vec<SavedChange>,
    #[serde(flatten)]
    pub unknown: Unknown,
}

/// Has exactly one of `insert`, `replace` and `remove`. With the first two, the other fields are the row: it has
/// exactly one of `formula`, `term` and `unreadable`, and exactly one of `is`, `axiom`, `rule` and `unknownReason`.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", expecting = "a change to a row")]
pub struct SavedChange {
    #[serde(skip_serializing_if = "is_default")]
    pub insert: Option<usize>,
    #[serde(skip_serializing_if = "is_default")]
    pub replace: Option<usize>,
    #[serde(skip_serializing_if = "is_default")]
    pub remove: Option<usize>,
    #[serde(skip_serializing_if = "is_default")]
    pub id: Option<u32>,
    #[serde(skip_serializing_if = "is_default")]
    pub number: Option<u32>,
    #[serde(skip_serializing_if = "is_default")]
    pub depth: Option<usize>,
    #[serde(skip_serializing_if = "is_default")]
    pub label: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub formula: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub term: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub unreadable: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub is: Option<SavedRole>,
    #[serde(skip_serializing_if = "is_default")]
    pub axiom: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub rule: Option<String>,
    /// In version 2, in place of `rule`: the name of a textbook's rule, a lecturer's or a lemma.
    #[serde(skip_serializing_if = "is_default")]
    pub by: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub unknown_reason: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub cites: Vec<SavedCite>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub instances: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub parameter: Option<String>,
    #[serde(flatten)]
    pub unknown: Unknown,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum SavedRole {
    Premise,
    Assumption,
    SecondAssumption,
    IdentityBox,
    IffBox,
    NominalBox,
    Goal,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged, expecting = "a citation must be a row's id, a pair of ids, or text")]
pub enum SavedCite {
    Line(u32),
    Subproof(u32, u32),
    Missing(String),
}

#[derive(Serialize, Deserialize)]
#[serde(expecting = "a system")]
pub struct SavedSystem {
    pub format: String,
    pub version: u64,
    pub name: String,
    pub rules: Vec<String>,
    #[serde(default)]
    pub axioms: Vec<SavedAxiom>,
}

#[derive(Serialize, Deserialize)]
#[serde(expecting = "an axiom")]
pub struct SavedAxiom {
    pub name: String,
    pub formula: String,
}
