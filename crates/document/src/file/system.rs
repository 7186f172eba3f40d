//! `.nds`: a user's own system, as a file to pass to a class.

use std::sync::Arc;

use ndp_kernel::{Rule, RuleSet};
use ndp_logic::limits::{SYMBOLS_IN_ALL, TOO_MANY_SYMBOLS};
use ndp_logic::stored;
use ndp_planner::{History, own_axioms};
use ndp_systems::book::{books, own_book};
use ndp_systems::theory::{Declaration, own_theory, theories, theory};
use rustc_hash::FxHashSet;
use serde_json::{Value, json};

use super::json::{self, excerpt};
use super::{row, step};
use crate::look_alikes::AxiomNames;
use crate::saved::{SavedAxiom, SavedSystem};
use crate::{NamedSystem, Problem, decode_text, said};

impl NamedSystem {
    /// Reads a `.nds` file.
    pub fn read(bytes: &[u8]) -> Result<Self, Problem> {
        let text = decode_text(bytes)?;
        let saved: SavedSystem = match json::version(&text, json::SYSTEM)? {
            json::VERSION => json::fields(&text)?,
            json::BOOK_VERSION => return Self::read_declared(&text),
            later => return Err(json::too_late(later)),
        };
        if saved.name.trim().is_empty() {
            return Err(Problem::new("This file is damaged: the system has no name."));
        }
        let rules = saved.rules.iter().map(|name| load_rule(name)).collect::<Result<RuleSet, _>>()?;
        let (mut axioms, mut names, mut symbols) = (Vec::new(), FxHashSet::default(), 0);
        let mut shown = AxiomNames::default();
        for SavedAxiom { name, formula } in &saved.axioms {
            if name.trim().is_empty() {
                return Err(Problem::new(format!("This file is damaged: axiom {} has no name.", axioms.len() + 1)));
            }
            if !names.insert(name) {
                return Err(Problem::new(format!("This file is damaged: two axioms are called {}.", excerpt(name))));
            }
            let formula = row::load(formula, stored::read_formula).map_err(|cause| {
                Problem::new(format!("This file is damaged in the axiom {}. {cause}", excerpt(name)))
            })?;
            symbols += formula.weight();
            if symbols > SYMBOLS_IN_ALL {
                return Err(Problem::new(TOO_MANY_SYMBOLS));
            }
            axioms.push((shown.distinct(name), formula));
        }
        Ok(Self { name: saved.name, ..Self::unnamed(rules, axioms) })
    }

    /// From the fields of a `.nds` file. Those that are empty are left out of it.
    #[doc(hidden)]
    pub fn declared_by(fields: &impl serde::Serialize) -> Result<Self, Problem> {
        Self::read_declared(&json::write(&file_of(fields)))
    }

    /// Those fields, if they are all that its file has.
    #[doc(hidden)]
    pub fn declaration<T: serde::de::DeserializeOwned>(&self) -> Option<T> {
        let mut fields: serde_json::Map<String, Value> = serde_json::from_str(self.source()?).ok()?;
        fields.retain(|name, _| name != "format" && name != "version");
        serde_json::from_value(fields.into()).ok()
    }

    /// The text of its file, if it is a lecturer's own with rules or signs that she has declared.
    #[doc(hidden)]
    pub fn source(&self) -> Option<&str> {
        self.declared
            .as_ref()
            .and_then(|book| book.source.as_deref())
            .or_else(|| self.theory.as_ref()?.source.as_deref())
    }

    /// A system of the rules and axioms that a proof has.
    #[doc(hidden)]
    pub fn of_proof(name: &str, history: &History) -> Result<Self, Problem> {
        let (rules, axioms, signs) = (history.palette(), own_axioms(history.proof()), history.reader().signs());
        match signs {
            [] => Ok(Self { name: name.to_owned(), ..Self::unnamed(rules, axioms) }),
            _ => Self::declared_by(&Declaration::of(name, rules, signs, &axioms)),
        }
    }

    fn read_declared(text: &str) -> Result<Self, Problem> {
        let fields: Value = json::fields(text)?;
        let extends_theory = fields["extends"].as_str().is_some_and(|id| theory(id).is_some());
        let is_theory =
            extends_theory || ["signs", "definitions", "axioms"].iter().any(|field| fields.get(field).is_some());
        let system = match is_theory {
            true => own_theory(&json::fields(text)?, &json::write(&fields)).map(|it| Self::of_theory(Arc::new(it))),
            false => own_book(json::fields(text)?, &json::write(&fields))
                .and_then(|book| ndp_books::prove_own_rules(&book).map(|()| Self::of_book(Arc::new(book)))),
        };
        let system = system.map_err(|why| Problem::new(said(&why)))?;
        // A report gives a system's name, so hers must not pass for a built-in one.
        if books().any(|built_in| built_in.id == system.name)
            || theories().iter().any(|built_in| built_in.id == system.name)
        {
            return Err(Problem::new(format!(
                "“{}” is the id of a built-in system, so yours needs another name.",
                system.name
            )));
        }
        Ok(system)
    }

    /// The content of its `.nds` file.
    pub fn to_file(&self) -> String {
        if let Some(book) = &self.declared {
            let (format, version) = (json::SYSTEM.name, json::BOOK_VERSION);
            let [allow, forbid] = book.changes();
            let extending = json!({"format": format, "version": version, "name": book.name, "extends": book.id, "allow": allow, "forbid": forbid});
            return book.source.clone().unwrap_or_else(|| json::write(&extending));
        }
        if let Some(theory) = &self.theory {
            let source = theory.source.clone().filter(|_| self.added_axioms().is_empty() && self.rules == theory.rules);
            let name = if theory.source.is_some() { &self.name } else { &theory.name };
            return source.unwrap_or_else(|| {
                json::write(&file_of(&Declaration::of(name, self.rules, &theory.signs, &self.axioms)))
            });
        }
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

fn file_of(fields: &impl serde::Serialize) -> Value {
    let mut file = json!({"format": json::SYSTEM.name, "version": json::BOOK_VERSION});
    let is_empty = |value: &Value| [Value::Null, json!([]), json!({})].contains(value);
    if let (Some(file), Ok(Value::Object(fields))) = (file.as_object_mut(), serde_json::to_value(fields)) {
        file.extend(fields.into_iter().filter(|(_, value)| !is_empty(value)));
    }
    file
}

/// Leaving a rule out would silently make it another system.
fn load_rule(name: &str) -> Result<Rule, Problem> {
    Rule::named(name).ok_or_else(|| {
        Problem::new(format!("This system has a rule that this planner does not know: “{}”.", excerpt(name)))
            .with_hint("It may have been saved by a later version.")
    })
}
