use serde::Serialize;
use ts_rs::TS;

use super::Text;

/// What there is to know about a rule.
#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct RuleCard {
    /// Its key, as in `setRules`.
    pub rule: String,
    pub name: Text,
    /// "Using an “if”".
    pub title: String,
    pub kind: RuleKind,
    pub schemata: Vec<Schema>,
    pub sentence: Text,
    /// When its move is a choice. With none, it is automatic.
    pub choice: Option<Text>,
    pub fit: Option<CardFit>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum RuleKind {
    Introduction,
    Elimination,
    Other,
    /// It widens other rules, and is no move itself.
    Switch,
    /// A textbook's rule, a lecturer's or a lemma.
    #[doc(hidden)]
    Declared,
}

#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Schema {
    pub premises: Vec<SchemaPremise>,
    pub conclusion: Text,
    /// The whole of it, as a sentence.
    pub spoken: String,
}

/// A subproof that ends with `line`, or with no assumptions just that line.
#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct SchemaPremise {
    pub assumptions: Vec<Text>,
    pub line: Text,
}

/// How a rule fits what is selected.
#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct CardFit {
    pub uses_resource: bool,
    /// "Here A is q, and B is s."
    pub letters: Option<Text>,
}
