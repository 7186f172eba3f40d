//! From a typed sequent to a document.

use std::sync::Arc;

use ndp_kernel::{Content, Proof, Reason, Row, RowId};
use ndp_logic::{Reading, Sequent, Statement};
use ndp_planner::History;
use serde::Serialize;

use crate::declared::Declared;
use crate::{Document, NamedSystem, Problem, Settings};

/// How a sequent is read, in plain notation.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Parsed {
    pub premises: Vec<String>,
    pub conclusion: String,
    pub warnings: Vec<String>,
}

pub fn parse(sequent: &str, system: &NamedSystem) -> Result<Parsed, Problem> {
    let Reading { value, warnings } = system.sequent(sequent)?;
    Ok(Parsed {
        premises: value.premises.iter().map(ToString::to_string).collect(),
        conclusion: value.conclusion.to_string(),
        warnings: warnings.into_iter().map(|warning| warning.message).collect(),
    })
}

impl Document {
    /// The bare sequent, with the system's rules as the palette.
    pub fn start(sequent: &str, system: &NamedSystem) -> Result<Self, Problem> {
        Self::bare(&system.sequent(sequent)?.value, system)
    }

    /// As [`Document::start`], for a sequent that has been read.
    #[doc(hidden)]
    pub fn bare(sequent: &Sequent, system: &NamedSystem) -> Result<Self, Problem> {
        let refused = |refusal| crate::moves::refused(&Default::default(), &refusal);
        let history = match system.book() {
            Some(book) => History::start(&bare_rows(sequent), book.kernel),
            None => ndp_planner::start(sequent, system.rules, &system.axioms).map_err(refused)?,
        };
        let settings = system.theory.as_ref().map(|_| Settings::usual_for(history.reader())).unwrap_or_default();
        Ok(Self { declared: Declared::new(system.declared.clone(), []), settings, ..Self::of(history) })
    }
}

/// A book's lines have no labels, even in modal logic.
fn bare_rows(sequent: &Sequent) -> Proof {
    let row = |(line, number): (&Statement, u32)| {
        let reason = if number as usize > sequent.premises.len() { Reason::Goal } else { Reason::Premise };
        let content = Content::Formula(line.formula.clone());
        Arc::new(Row { id: RowId(number), number: Some(number), depth: 0, label: None, content, reason })
    };
    Proof { rows: sequent.statements().zip(1..).map(row).collect() }
}
