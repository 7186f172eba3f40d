//! From a typed sequent to a document.

use ndp_logic::{Reading, Sequent};
use serde::Serialize;

use crate::{Document, NamedSystem, Problem};

/// How a sequent is read, in plain notation.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Parsed {
    pub premises: Vec<String>,
    pub conclusion: String,
    pub warnings: Vec<String>,
}

pub fn parse(sequent: &str, system: &NamedSystem) -> Result<Parsed, Problem> {
    let Reading { value, warnings } = system.reader().sequent(sequent)?;
    Ok(Parsed {
        premises: value.premises.iter().map(ToString::to_string).collect(),
        conclusion: value.conclusion.to_string(),
        warnings: warnings.into_iter().map(|warning| warning.message).collect(),
    })
}

impl Document {
    /// The bare sequent, with the system's rules as the palette.
    pub fn start(sequent: &str, system: &NamedSystem) -> Result<Self, Problem> {
        Self::bare(&system.reader().sequent(sequent)?.value, system)
    }

    /// As [`Document::start`], for a sequent that has been read.
    pub(crate) fn bare(sequent: &Sequent, system: &NamedSystem) -> Result<Self, Problem> {
        let history = ndp_planner::start(sequent, system.rules, &system.axioms);
        history.map(Self::of).map_err(|refusal| crate::moves::refused(&Default::default(), &refusal))
    }
}
