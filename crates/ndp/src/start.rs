//! From a typed sequent to a document.

use ndp_kernel::RuleSet;
use ndp_logic::{ReadError, Reader, Reading, Sequent};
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
    let Reading { value, warnings } = read_sequent(sequent, system)?;
    Ok(Parsed {
        premises: value.premises.iter().map(ToString::to_string).collect(),
        conclusion: value.conclusion.to_string(),
        warnings: warnings.into_iter().map(|warning| warning.message).collect(),
    })
}

/// The system's axioms have given some letters their roles already.
pub(crate) fn read_sequent(text: &str, system: &NamedSystem) -> Result<Reading<Sequent>, ReadError> {
    let languages = system.axioms.iter().map(|(_, formula)| formula.language());
    let mut reader = Reader::new(languages.fold(RuleSet::language(system.rules), |all, one| all.with(one)));
    for (_, formula) in &system.axioms {
        reader.learn(&formula.clone().into());
    }
    reader.sequent(text)
}

impl Document {
    /// The bare sequent, with the system's rules as the palette.
    pub fn start(sequent: &str, system: &NamedSystem) -> Result<Self, Problem> {
        let sequent = read_sequent(sequent, system)?.value;
        let history = ndp_planner::start(&sequent, system.rules, &system.axioms);
        history.map(Self::of).map_err(|refusal| crate::moves::refused(&Default::default(), &refusal))
    }
}
