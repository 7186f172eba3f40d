//! `.nds`: a user's own system, as a file to pass to a class.

use ndp_kernel::{Rule, RuleSet};
use ndp_logic::limits::{SYMBOLS_IN_ALL, TOO_MANY_SYMBOLS};
use ndp_logic::stored;
use rustc_hash::FxHashSet;

use super::json::{self, damaged, excerpt};
use super::{row, step};
use crate::look_alikes::AxiomNames;
use crate::saved::{SavedAxiom, SavedSystem};
use crate::{NamedSystem, Problem, decode_text};

impl NamedSystem {
    /// Reads a `.nds` file.
    pub fn read(bytes: &[u8]) -> Result<Self, Problem> {
        let saved: SavedSystem = json::read(&decode_text(bytes)?, json::SYSTEM)?;
        if saved.name.trim().is_empty() {
            return Err(damaged("the system has no name"));
        }
        let rules = saved.rules.iter().map(|name| load_rule(name)).collect::<Result<RuleSet, _>>()?;
        let (mut axioms, mut names, mut symbols) = (Vec::new(), FxHashSet::default(), 0);
        let mut shown = AxiomNames::default();
        for SavedAxiom { name, formula } in &saved.axioms {
            if name.trim().is_empty() {
                return Err(damaged(format!("axiom {} has no name", axioms.len() + 1)));
            }
            if !names.insert(name) {
                return Err(damaged(format!("two axioms are called {}", excerpt(name))));
            }
            let formula = row::load(formula, stored::read_formula).map_err(|cause| {
                Problem::new(format!("This file is damaged: in the axiom {}, {cause}", excerpt(name)))
            })?;
            symbols += formula.weight();
            if symbols > SYMBOLS_IN_ALL {
                return Err(Problem::new(TOO_MANY_SYMBOLS));
            }
            axioms.push((shown.distinct(name), formula));
        }
        Ok(Self { name: saved.name, rules, axioms })
    }

    /// The content of its `.nds` file.
    pub fn to_file(&self) -> String {
        let axioms = self.axioms.iter();
        json::write(&SavedSystem {
            format: json::SYSTEM.name.to_owned(),
            version: json::VERSION,
            name: self.name.clone(),
            rules: step::save_rules(self.rules),
            axioms: axioms
                .map(|(name, it)| SavedAxiom { name: name.clone(), formula: stored::write_formula(it) })
                .collect(),
        })
    }
}

/// Leaving a rule out would silently make it another system.
fn load_rule(name: &str) -> Result<Rule, Problem> {
    Rule::named(name).ok_or_else(|| {
        Problem::new(format!("This system has a rule that this planner does not know: “{}”.", excerpt(name)))
            .with_hint("It may have been saved by a later version.")
    })
}
