//! Choosing a textbook, making a system of one's own from it, and lemmas.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Sheet, Text};

#[derive(Clone, Debug, Serialize, TS)]
pub struct TextbookEntry {
    /// For `setTextbook`: a book's id, or the name of one of the user's systems.
    pub name: String,
    pub title: String,
    /// The id of the book that it is a variant of, or its own. It is empty for one of the user's.
    pub family: String,
    /// A step or two, as it writes them.
    pub sample: Text,
    pub rules: Vec<BookRuleEntry>,
    pub own: bool,
    /// For one of the user's, unless its file says more than the form can show.
    pub draft: Option<SystemDraft>,
}

#[derive(Clone, Debug, Serialize, TS)]
pub struct BookRuleEntry {
    pub name: String,
    /// "A → B, A ⟹ B".
    pub forms: String,
    pub derived: bool,
    pub on: bool,
}

/// A lecturer's system as its form holds it. These are the fields of its `.nds` file.
#[derive(Clone, Debug, Default, Serialize, Deserialize, TS)]
#[serde(default, deny_unknown_fields)]
pub struct SystemDraft {
    pub name: String,
    pub extends: String,
    pub notation: Option<String>,
    pub layout: Option<String>,
    pub allow: Vec<String>,
    pub forbid: Vec<String>,
    pub names: BTreeMap<String, String>,
    pub derived: Vec<DerivedDraft>,
}

#[derive(Clone, Debug, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
pub struct DerivedDraft {
    pub name: String,
    pub sequent: String,
}

#[derive(Clone, Debug, Serialize, TS)]
pub struct LemmaEntry {
    pub name: String,
    pub sequent: Text,
}

/// Why a derived step holds.
#[derive(Clone, Debug, Serialize, TS)]
pub struct Unfolded {
    pub caption: Text,
    pub sheet: Sheet,
}

/// A piece of the line that a replacement changes.
#[derive(Clone, Debug, Serialize, TS)]
pub struct PartPiece {
    /// In the bundled font.
    pub text: String,
    /// The places among the question's choices of those that change the part whose main sign this is.
    pub choices: Vec<usize>,
    /// That part, for a screen reader.
    pub spoken: String,
}
