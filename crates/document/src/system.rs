//! Systems by name: the presets, and those that users make.

use std::cell::LazyCell;

use ndp_kernel::{Cite, Proof, Row, RowId, Rule, RuleSet, System, check, q_axioms};
use ndp_logic::limits::{SYMBOLS_IN_ALL, TOO_MANY_SYMBOLS};
use ndp_logic::{Formula, Language, Reader, Reading};
use ndp_planner::own_axioms;
use rustc_hash::FxHashSet;

use crate::look_alikes::AxiomNames;
use crate::{Document, Problem};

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
        let (name, formula) = read_axiom(text, &self.reader())?.value;
        self.axioms.push((self.distinct_axiom_name(&name), formula));
        if self.axioms.iter().map(|(_, axiom)| axiom.size()).sum::<usize>() > SYMBOLS_IN_ALL {
            return Err(Problem::new(TOO_MANY_SYMBOLS));
        }
        Ok(self)
    }

    /// What may surprise whoever typed this axiom in how [`NamedSystem::with_axiom`] reads it.
    #[doc(hidden)]
    pub fn warnings_of_axiom(&self, text: &str) -> Vec<String> {
        warnings_of_axiom(text, &self.reader())
    }

    /// What a further axiom is to be called, so that it is not taken for one of the others.
    #[doc(hidden)]
    pub fn distinct_axiom_name(&self, name: &str) -> String {
        AxiomNames::distinct_from(name, self.axioms.iter().map(|(name, _)| name.as_str()))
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

    /// An axiom is the system's if it says what one of the system's says, whatever it is called.
    pub(crate) fn all_axioms(&self) -> impl Iterator<Item = &Formula> {
        let of_q = q_axioms().iter().filter(|_| self.rules.contains(Rule::QAxioms));
        self.axioms.iter().map(|(_, axiom)| axiom).chain(of_q.map(|(_, axiom)| axiom))
    }

    fn includes(&self, other: &Self) -> bool {
        let own = LazyCell::new(|| self.axioms.iter().collect::<FxHashSet<_>>());
        self.rules.includes(other.rules) && other.axioms.iter().all(|axiom| own.contains(axiom))
    }
}

impl Document {
    /// Changes to a system's rules and axioms. The proof's own axioms stay, unless they are those of one of the `saved`
    /// systems, from which they can be had again.
    #[doc(hidden)]
    pub fn choose_system(&mut self, chosen: &NamedSystem, saved: &[NamedSystem]) -> Result<(), Problem> {
        let (mut own, mut system) = (own_axioms(self.history.proof()), chosen.clone());
        if name_among(saved, self.history.proof(), self.history.palette()).is_none() {
            let given: FxHashSet<_> = chosen.axioms.iter().collect();
            own.retain(|axiom| !given.contains(axiom));
            system.axioms.extend(own);
        }
        self.take_system(&system)
    }
}

/// Reads `Name: FORMULA`.
pub fn read_axiom(text: &str, reader: &Reader) -> Result<Reading<(String, Formula)>, Problem> {
    let (name, formula) =
        text.split_once([':', '：']).ok_or_else(|| Problem::new("An axiom is given as “Name: FORMULA”."))?;
    let read = reader.formula(formula).map_err(|error| Problem::from(error).placed_in(text, formula))?;
    Ok(Reading { value: (name.trim().to_owned(), read.value), warnings: read.warnings })
}

/// None if it cannot be read.
pub(crate) fn warnings_of_axiom(text: &str, reader: &Reader) -> Vec<String> {
    let Ok(Reading { value: (name, _), warnings }) = read_axiom(text, reader) else { return Vec::new() };
    warnings.iter().map(|warning| format!("Axiom {name}: {}", warning.message)).collect()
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
        let names: FxHashSet<&str> = cited_axioms(proof).filter_map(Row::axiom_name).collect();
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

/// The permissions to cite axioms. The kernel goes by an axiom's name, so a system's own are told apart here, by formula.
pub(crate) const ANY_AXIOM: RuleSet = RuleSet::of(&[Rule::OwnAxioms, Rule::QAxioms]);

/// The rules and axioms that a proof relies on, for trying it against many systems. It decides no verdict.
pub struct Needs<'a> {
    rules: RuleSet,
    axioms: Vec<&'a Formula>,
}

impl<'a> Needs<'a> {
    pub fn of(proof: &'a Proof) -> Self {
        let rules = check(proof, RuleSet::EVERYTHING).used.without(ANY_AXIOM);
        Self { rules, axioms: cited_axioms(proof).filter_map(Row::formula).collect() }
    }

    pub fn are_met_by(&self, system: &NamedSystem) -> bool {
        system.rules.includes(self.rules)
            && self.axioms.iter().all(|needed| system.all_axioms().any(|own| own == *needed))
    }
}

/// The axioms that some line cites.
pub fn cited_axioms(proof: &Proof) -> impl Iterator<Item = &Row> {
    let cited = LazyCell::new(move || cited_rows(proof));
    proof.rows.iter().map(AsRef::as_ref).filter(move |row: &&Row| row.axiom_name().is_some() && cited.contains(&row.id))
}

/// The rows that some line cites on their own.
pub fn cited_rows(proof: &Proof) -> FxHashSet<RowId> {
    let cites = proof.rows.iter().filter_map(|row| row.inference()).flat_map(|inference| &inference.cites);
    cites.filter_map(|cite| if let Cite::Line(id) = cite { Some(*id) } else { None }).collect()
}
