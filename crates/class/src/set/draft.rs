//! An exercise before it has been read.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::kind::Kind;
use crate::level::Level;

/// An exercise as a form holds it: all text, and not yet read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct ExerciseDraft {
    /// Empty, to be numbered.
    pub name: String,
    pub sequent: String,
    /// A preset's name, a textbook's id, or the text of a lecturer's `.nds` file.
    pub system: String,
    /// The rules that are allowed beyond the preset's.
    pub allow: Vec<String>,
    /// The preset's rules that are not allowed.
    pub forbid: Vec<String>,
    /// Each as `Name: FORMULA`.
    pub axioms: Vec<String>,
    pub coach: bool,
    /// Whether the exercises before it may be used as lemmas.
    #[doc(hidden)]
    pub lemmas: bool,
    /// The file with the lecturer's own proof.
    pub solution: Option<String>,
    /// What the student is told with it, or nothing.
    pub note: String,
    /// The heading that it stands under, or nothing.
    pub section: String,
    /// With a kind that has no sequent, `sequent` holds the formulas or the English.
    #[doc(hidden)]
    pub kind: Kind,
    #[doc(hidden)]
    pub points: String,
    /// Empty if there is no date.
    #[doc(hidden)]
    pub due: String,
    #[doc(hidden)]
    pub magic: bool,
    #[doc(hidden)]
    pub writing: Level,
    #[doc(hidden)]
    pub key: String,
    /// The right symbolisations.
    #[doc(hidden)]
    pub answers: Vec<String>,
    /// The questions that take its place in other papers.
    #[doc(hidden)]
    pub variants: Vec<VariantDraft>,
    /// The paragraphs above it and below it, one on each line.
    #[doc(hidden)]
    pub before: String,
    #[doc(hidden)]
    pub after: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct VariantDraft {
    pub kind: Kind,
    pub sequent: String,
    pub answers: Vec<String>,
    pub solution: Option<String>,
}

impl Default for ExerciseDraft {
    fn default() -> Self {
        Self {
            name: String::new(),
            sequent: String::new(),
            system: "NK".to_owned(),
            allow: Vec::new(),
            forbid: Vec::new(),
            axioms: Vec::new(),
            coach: true,
            lemmas: false,
            solution: None,
            note: String::new(),
            section: String::new(),
            kind: Kind::Prove,
            points: "1".to_owned(),
            due: String::new(),
            magic: true,
            writing: Level::App,
            key: String::new(),
            answers: Vec::new(),
            variants: Vec::new(),
            before: String::new(),
            after: String::new(),
        }
    }
}
