//! Systems by name: the presets, and those that users make.

use ndp_kernel::{RuleSet, System};
use ndp_logic::Formula;

use crate::Problem;

/// A preset, or a user's own rules and axioms under a name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NamedSystem {
    pub(crate) name: String,
    pub(crate) rules: RuleSet,
    /// The user's own. Those of Q come with the rules.
    pub(crate) axioms: Vec<(String, Formula)>,
}

impl NamedSystem {
    /// The preset with this name, in either letter case.
    pub fn preset(name: &str) -> Result<Self, Problem> {
        System::named(name).map(Self::from).ok_or_else(|| {
            let names: Vec<&str> = System::ALL.iter().map(|system| system.name()).collect();
            Problem::new(format!("There is no system called “{name}”."))
                .with_hint(format!("The systems are {}.", names.join(", ")))
        })
    }

    pub fn name(&self) -> &str {
        &self.name
    }
}

impl From<System> for NamedSystem {
    fn from(system: System) -> Self {
        Self { name: system.name().to_owned(), rules: system.rules(), axioms: Vec::new() }
    }
}
