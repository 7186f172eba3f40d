//! Systems by name: the presets, and those that users make.

use std::cell::LazyCell;

use ndp_kernel::{Cite, Proof, RowId, Rule, RuleSet, System};
use ndp_logic::limits::{SYMBOLS_IN_ALL, TOO_MANY_SYMBOLS};
use ndp_logic::{Formula, Language, Reader};
use ndp_planner::own_axioms;
use rustc_hash::FxHashSet;

use crate::Problem;

/// A preset, or a user's own rules and axioms under a name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NamedSystem {
    #[doc(hidden)]
    pub name: String,
    #[doc(hidden)]
    pub rules: RuleSet,
    /// The user's own. Those of Q come with the rules.
    #[doc(hidden)]
    pub axioms: Vec<(String, Formula)>,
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

    /// The same system with one more axiom, typed as `Name: FORMULA`.
    pub fn with_axiom(mut self, text: &str) -> Result<Self, Problem> {
        self.axioms.push(read_axiom(text, &self.reader())?);
        if self.axioms.iter().map(|(_, axiom)| axiom.size()).sum::<usize>() > SYMBOLS_IN_ALL {
            return Err(Problem::new(TOO_MANY_SYMBOLS));
        }
        Ok(self)
    }

    #[doc(hidden)]
    pub fn language(&self) -> Language {
        self.axioms.iter().fold(self.rules.language(), |language, (_, axiom)| language.with(axiom.language()))
    }

    /// A reader that knows the roles that the axioms have given some letters.
    #[doc(hidden)]
    pub fn reader(&self) -> Reader {
        let mut reader = Reader::new(self.language());
        self.axioms.iter().for_each(|(_, axiom)| reader.learn(&axiom.clone().into()));
        reader
    }

    fn includes(&self, other: &Self) -> bool {
        let own = LazyCell::new(|| self.axioms.iter().collect::<FxHashSet<_>>());
        self.rules.includes(other.rules) && other.axioms.iter().all(|axiom| own.contains(axiom))
    }
}

/// Reads `Name: FORMULA`.
pub fn read_axiom(text: &str, reader: &Reader) -> Result<(String, Formula), Problem> {
    let (name, formula) =
        text.split_once([':', '：']).ok_or_else(|| Problem::new("An axiom is given as “Name: FORMULA”."))?;
    let read = reader.formula(formula).map_err(|error| Problem::from(error).placed_in(text, formula))?;
    Ok((name.trim().to_owned(), read.value))
}

impl From<System> for NamedSystem {
    fn from(system: System) -> Self {
        Self { name: system.name().to_owned(), rules: system.rules(), axioms: Vec::new() }
    }
}

/// The presets, then the user's own.
pub fn all(own: &[NamedSystem]) -> impl Iterator<Item = NamedSystem> {
    System::ALL.iter().map(|system| NamedSystem::from(*system)).chain(own.iter().cloned())
}

/// The preset that has exactly this palette, if the proof has no axioms of the user's.
pub fn name_of(proof: &Proof, palette: RuleSet) -> Option<String> {
    name_among(&[], proof, palette)
}

pub fn name_among(own: &[NamedSystem], proof: &Proof, palette: RuleSet) -> Option<String> {
    let present = NamedSystem { name: String::new(), rules: palette, axioms: own_axioms(proof) };
    all(own).filter(|system| system.includes(&present) && present.includes(system)).last().map(|system| system.name)
}

/// The presets that have all that a proof uses, and include no other that has.
pub(crate) fn weakest(proof: &Proof, used: RuleSet) -> Vec<String> {
    weakest_among(&[], proof, used)
}

/// Where no system has it all, the nearest preset with what it lacks: "NK + Sym".
pub fn weakest_among(own: &[NamedSystem], proof: &Proof, used: RuleSet) -> Vec<String> {
    let mut axioms = own_axioms(proof);
    if !axioms.is_empty() {
        let cited = cited_rows(proof);
        let names: FxHashSet<&str> =
            proof.rows.iter().filter(|row| cited.contains(&row.id)).filter_map(|row| row.axiom_name()).collect();
        axioms.retain(|(name, _)| names.contains(name.as_str()));
    }
    let needed = NamedSystem { name: String::new(), rules: used.without(Rule::OwnAxioms), axioms };
    let enough: Vec<NamedSystem> = all(own).filter(|system| system.includes(&needed)).collect();
    let is_weakest =
        |system: &&NamedSystem| enough.iter().all(|other| !system.includes(other) || other.includes(system));
    if !enough.is_empty() {
        return enough.iter().filter(is_weakest).map(|system| system.name.clone()).collect();
    }
    let lacks = |system: &System| needed.rules.without(system.rules());
    let distance = |system: &&System| (lacks(system).iter().count(), system.rules().iter().count());
    let nearest = System::ALL.iter().min_by_key(distance).unwrap_or(&System::Nj);
    let extras =
        lacks(nearest).iter().map(|rule| rule.name()).chain(needed.axioms.iter().map(|(name, _)| name.as_str()));
    vec![extras.fold(nearest.name().to_owned(), |name, extra| name + " + " + extra)]
}

/// The rows that some line cites on their own.
pub fn cited_rows(proof: &Proof) -> FxHashSet<RowId> {
    let cites = proof.rows.iter().filter_map(|row| row.inference()).flat_map(|inference| &inference.cites);
    cites.filter_map(|cite| if let Cite::Line(id) = cite { Some(*id) } else { None }).collect()
}
