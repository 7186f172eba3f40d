//! Rows as a report lists them.

use ndp_kernel::{Cite, Content, Proof, Reason, Row, RowId};
use rustc_hash::FxHashMap;
use serde::Serialize;
use std::fmt;

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Line {
    /// `None` for a row of a box below its top.
    pub number: Option<LineName>,
    pub depth: usize,
    pub label: Option<String>,
    pub formula: String,
    /// `None` for a goal. Text that names no rule is given as it was written.
    pub rule: Option<String>,
    pub cites: Vec<Citation>,
    pub error: Option<String>,
    /// In a textbook's system: the boxed constant or fresh variable that it introduces.
    #[doc(hidden)]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub boxed: Option<String>,
    /// In a layout with dependency columns: the assumptions that it lists.
    #[doc(hidden)]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rests_on: Option<Vec<u32>>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(untagged)]
pub enum LineName {
    Number(u32),
    /// An axiom's name, or a citation of nothing as it was written.
    Name(String),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(untagged)]
pub enum Citation {
    Line(LineName),
    Subproof(LineName, LineName),
}

impl Citation {
    pub(super) fn of_page(citation: &ndp_books::Citation) -> Self {
        match *citation {
            ndp_books::Citation::Line(number) => Self::Line(LineName::Number(number)),
            ndp_books::Citation::Range(first, last) => Self::Subproof(LineName::Number(first), LineName::Number(last)),
        }
    }
}

impl fmt::Display for LineName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(f),
            Self::Name(name) => name.fmt(f),
        }
    }
}

impl fmt::Display for Citation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Line(line) => line.fmt(f),
            Self::Subproof(first, last) => write!(f, "{first}-{last}"),
        }
    }
}

pub(super) fn of(proof: &Proof, errors: &FxHashMap<RowId, String>) -> Vec<Line> {
    let names: FxHashMap<RowId, LineName> = proof.rows.iter().filter_map(|row| Some((row.id, name(row)?))).collect();
    let cited = |id: &RowId| names.get(id).cloned().unwrap_or_else(|| LineName::Name("?".to_owned()));
    let citation = |cite: &Cite| match cite {
        Cite::Line(id) => Citation::Line(cited(id)),
        Cite::Subproof(first, last) => Citation::Subproof(cited(first), cited(last)),
        Cite::Missing(text) => as_written(text),
    };
    let lines = proof.rows.iter().map(|row| Line {
        number: name(row),
        depth: row.depth,
        label: row.label.as_ref().map(ToString::to_string),
        formula: formula(row),
        rule: rule(&row.reason).map(str::to_owned),
        cites: row.inference().map(|inference| inference.cites.iter().map(citation).collect()).unwrap_or_default(),
        error: errors.get(&row.id).cloned(),
        boxed: None,
        rests_on: None,
    });
    lines.collect()
}

fn name(row: &Row) -> Option<LineName> {
    row.axiom_name().map(|name| LineName::Name(name.to_owned())).or(row.number.map(LineName::Number))
}

pub(super) fn formula(row: &Row) -> String {
    match &row.content {
        Content::Formula(formula) => formula.to_string(),
        Content::Term(term) => term.to_string(),
        Content::Unreadable(text) => text.clone(),
    }
}

fn rule(reason: &Reason) -> Option<&str> {
    match reason {
        Reason::Goal => None,
        Reason::Axiom(_) => Some("Axiom"),
        Reason::Premise => Some("Prem"),
        Reason::Assumption | Reason::SecondAssumption | Reason::BoxTop(_) => Some("Ass"),
        Reason::Inference(inference) => Some(inference.declared_rule().unwrap_or(inference.rule.name())),
        Reason::Unknown(text) => Some(text),
    }
}

/// A number or a range keeps its shape, although the proof has no such line.
fn as_written(text: &str) -> Citation {
    let number = |text: &str| text.trim().parse().ok().map(LineName::Number);
    match text.split_once(['-', '–']).and_then(|(first, last)| number(first).zip(number(last))) {
        Some((first, last)) => Citation::Subproof(first, last),
        None => Citation::Line(number(text).unwrap_or_else(|| LineName::Name(text.to_owned()))),
    }
}
