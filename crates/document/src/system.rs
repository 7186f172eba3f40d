//! Systems by name: the presets, and those that users make.

use std::cell::LazyCell;
use std::sync::Arc;

use ndp_kernel::{MAX_ROWS, Proof, Reason, Row, Rule, RuleSet, System, check, q_axioms};
use ndp_logic::limits::{SYMBOLS_IN_ALL, TOO_MANY_SYMBOLS};
use ndp_logic::{Formula, Language, Name, Reader, Reading, Sequent, Symbol};
use ndp_planner::{Deed, own_axioms};
use ndp_systems::book::{Book, Expression, book, books};
use ndp_systems::theory::{Theory, theories, theory};
use ndp_written::Setting;
use rustc_hash::FxHashSet;
use serde::Serialize;

use crate::look_alikes::AxiomNames;
use crate::{Document, Problem, said};

/// A preset, a textbook's system, or a user's own rules and axioms under a name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NamedSystem {
    #[doc(hidden)]
    pub name: String,
    #[doc(hidden)]
    pub rules: RuleSet,
    /// The user's own. Those of Q come with the rules.
    #[doc(hidden)]
    pub axioms: Vec<(String, Formula)>,
    /// A textbook's rules, or those that a lecturer has added to a preset. They unfold into `rules`.
    #[doc(hidden)]
    pub declared: Option<Arc<Book>>,
    /// The theory whose signs it has, and whose definitions and axioms come first among its own.
    #[doc(hidden)]
    pub theory: Option<Arc<Theory>>,
}

/// A system that `--system` takes by its id.
#[derive(Clone, Debug, Serialize)]
pub struct Listed {
    pub id: String,
    pub name: String,
    pub rules: Vec<String>,
}

/// The presets, then the textbooks, then the theories.
pub fn listed_systems() -> Vec<Listed> {
    let preset = |system: &System| Listed {
        id: system.name().to_owned(),
        name: format!("The planner's {}", system.name()),
        rules: system.rules().iter().map(|rule| rule.name().to_owned()).collect(),
    };
    let textbook = |book: &Arc<Book>| Listed {
        id: book.id.clone(),
        name: book.name.clone(),
        rules: book.rules.iter().filter(|rule| rule.is_on).map(|rule| rule.name.clone()).collect(),
    };
    let theory = |theory: &Arc<Theory>| Listed {
        id: theory.id.clone(),
        name: theory.name.clone(),
        rules: theory.rules.iter().map(|rule| rule.name().to_owned()).collect(),
    };
    System::ALL.iter().map(preset).chain(books().map(textbook)).chain(theories().iter().map(theory)).collect()
}

impl NamedSystem {
    /// The preset with this name, or the textbook's system or the theory with this id, in either letter case.
    pub fn preset(name: &str) -> Result<Self, Problem> {
        let declared = || book(name).cloned().map(Self::of_book).or_else(|| theory(name).cloned().map(Self::of_theory));
        System::named(name).map(Self::from).or_else(declared).ok_or_else(|| {
            let theories: Vec<&str> = theories().iter().map(|theory| theory.id.as_str()).collect();
            let names: Vec<&str> = System::ALL.iter().map(|system| system.name()).collect();
            let ids: Vec<&str> = books().map(|book| book.id.as_str()).collect();
            Problem::new(format!("There is no system called “{name}”.")).with_hint(format!(
                "The systems are {}. The textbooks' are {}. The theories are {}.",
                names.join(", "),
                ids.join(", "),
                theories.join(", ")
            ))
        })
    }

    #[doc(hidden)]
    pub fn of_book(book: Arc<Book>) -> Self {
        let name = if book.source.is_some() { &book.name } else { &book.id };
        Self { name: name.clone(), rules: book.kernel, axioms: Vec::new(), declared: Some(book), theory: None }
    }

    #[doc(hidden)]
    pub fn of_theory(theory: Arc<Theory>) -> Self {
        Self {
            name: theory.id.clone(),
            rules: theory.rules,
            axioms: theory.axioms.clone(),
            declared: None,
            theory: Some(theory),
        }
    }

    /// The planner's own rules with these axioms, under no name.
    #[doc(hidden)]
    pub fn unnamed(rules: RuleSet, axioms: Vec<(String, Formula)>) -> Self {
        Self { name: String::new(), rules, axioms, declared: None, theory: None }
    }

    /// The axioms that are not its theory's.
    #[doc(hidden)]
    pub fn added_axioms(&self) -> &[(String, Formula)] {
        &self.axioms[self.theory.as_ref().map_or(0, |theory| theory.axioms.len()).min(self.axioms.len())..]
    }

    /// What a proof that is written for it is read with.
    #[doc(hidden)]
    pub fn setting(&self) -> Setting<'_> {
        let (signs, axioms) = self.theory.as_ref().map(|it| (&it.signs[..], &it.axioms[..])).unwrap_or_default();
        Setting { language: self.language(), signs, axioms }
    }

    /// The textbook in whose notation and layout its proofs are written, if there is one.
    #[doc(hidden)]
    pub fn book(&self) -> Option<&Arc<Book>> {
        self.declared.as_ref().filter(|book| book.is_textbook())
    }

    /// Reads a sequent in its own notation.
    #[doc(hidden)]
    pub fn sequent(&self, text: &str) -> Result<Reading<Sequent>, Problem> {
        let Some(book) = self.book() else { return Ok(self.reader().sequent(text)?) };
        let (premises, conclusion) =
            book.sequent(text).map_err(|why| Problem::new(said(&why)).at(0..text.chars().count()))?;
        if premises.len() >= MAX_ROWS {
            return Err(crate::decode::too_many_lines());
        }
        let value = Sequent {
            premises: premises.iter().map(|it| it.formula().into()).collect(),
            conclusion: conclusion.formula().into(),
        };
        Ok(Reading { value, warnings: Vec::new() })
    }

    /// A sequent as it would be typed in this system.
    #[doc(hidden)]
    pub fn printed(&self, sequent: &Sequent) -> String {
        let print = |line: &ndp_logic::Statement| match self.book().zip(Expression::as_spelt(&line.formula)) {
            Some((book, expression)) if line.label.is_none() => book.notation.print(&expression),
            _ => line.to_string(),
        };
        let premises: Vec<String> = sequent.premises.iter().map(print).collect();
        format!("{} ⊢ {}", premises.join(", "), print(&sequent.conclusion)).trim_start().to_owned()
    }

    /// Its name, with a textbook's title in place of its id.
    #[doc(hidden)]
    pub fn title(&self) -> String {
        match self.book().filter(|book| book.source.is_none()) {
            Some(book) => self.name.replacen(&book.id, &book.name, 1),
            None => self.name.clone(),
        }
    }

    /// Refuses a system that cannot have axioms of the user's.
    #[doc(hidden)]
    pub fn ready_for_axioms(&self) -> Result<(), Problem> {
        match self.declared {
            Some(_) => {
                Err(Problem::new("Axioms cannot be added to a textbook's system, or to one with declared rules."))
            }
            None => Ok(()),
        }
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    /// The same system with one more axiom, typed as `Name: FORMULA`.
    pub fn with_axiom(mut self, text: &str) -> Result<Self, Problem> {
        self.ready_for_axioms()?;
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
        let mut reader = Reader::new(self.language()).with_signs(self.setting().signs);
        self.axioms.iter().for_each(|(_, axiom)| reader.learn(&axiom.clone().into()));
        reader
    }

    /// An axiom is the system's if it says what one of the system's says, whatever it is called.
    pub(crate) fn all_axioms(&self) -> impl Iterator<Item = &Formula> {
        let of_q = q_axioms().iter().filter(|_| self.rules.contains(Rule::QAxioms));
        self.axioms.iter().map(|(_, axiom)| axiom).chain(of_q.map(|(_, axiom)| axiom))
    }

    /// A sign in this row that is not its theory's. A file declares its own signs, and could make one pass for another.
    pub(crate) fn foreign_sign(&self, row: &Row) -> Option<Name> {
        let (own, mut found) = (&self.theory.as_ref()?.signs, None);
        let is_own = |symbol: &Symbol| own.iter().filter_map(Name::symbol).any(|it| it.prints_as(symbol));
        row.formula()?.for_each_name(|name, _| {
            found = found.take().or(name.symbol().is_some_and(|it| !is_own(it)).then(|| name.clone()))
        });
        found
    }

    fn has_signs_of(&self, proof: &Proof) -> bool {
        let given = proof.rows.iter().take_while(|row| matches!(row.reason, Reason::Axiom(_) | Reason::Premise));
        self.theory.is_none() || given.chain(proof.rows.last()).all(|row| self.foreign_sign(row).is_none())
    }

    fn includes(&self, other: &Self) -> bool {
        let own = LazyCell::new(|| self.axioms.iter().collect::<FxHashSet<_>>());
        self.rules.includes(other.rules) && other.axioms.iter().all(|axiom| own.contains(axiom))
    }
}

impl Document {
    /// The textbook's system or the lecturer's that it is in, under a name that says which rules have been switched.
    #[doc(hidden)]
    pub fn declared_as(&self) -> Option<NamedSystem> {
        let book = self.declared_system()?;
        let (mut system, [with, without]) = (NamedSystem::of_book(book.clone()), book.changes());
        for (word, names) in [("with", with), ("without", without)].into_iter().filter(|(_, names)| !names.is_empty()) {
            system.name = format!("{} {word} {}", system.name, names.join(", "));
        }
        Some(system)
    }

    /// Switches rules of its textbook or its lecturer's, by their names.
    #[doc(hidden)]
    pub fn switch_declared<'a>(&mut self, names: impl IntoIterator<Item = &'a str>, on: bool) -> Result<(), Problem> {
        let mut book = Book::clone(self.declared_system().ok_or_else(|| Problem::new("There is no such rule."))?);
        names.into_iter().try_for_each(|name| book.switch(name, on)).map_err(|why| Problem::new(said(&why)))?;
        self.declare(Some(Arc::new(book)), self.lemmas().to_vec());
        Ok(())
    }

    /// Takes over a system's rules and axioms. A proof that has been begun stays in its textbook, or out of any.
    #[doc(hidden)]
    pub fn take_system(&mut self, system: &NamedSystem) -> Result<(), Problem> {
        let (own, new) = (self.textbook().cloned(), system.book());
        let is_same_book =
            |own: &Book, new: &Book| own.source == new.source && own.family == new.family && own.kernel == new.kernel;
        match (&own, new) {
            (None, None) => ndp_planner::set_system(&mut self.history, system.rules, &system.axioms)
                .map_err(|it| self.refused(&it))?,
            (Some(own), Some(new)) if is_same_book(own, new) => {}
            _ if self.history.steps().iter().any(|step| !matches!(step.deed, Deed::Start | Deed::Palette)) => {
                let problem =
                    Problem::refusal(format!("A proof that has been begun cannot be moved to {}.", system.title()));
                return Err(problem.with_hint("Start the sequent again there."));
            }
            _ => {
                let sequent = self.history.proof().stated_sequent();
                let sequent = sequent.ok_or_else(|| Problem::refusal("This proof's sequent cannot be read."))?;
                let text = system.printed(&sequent);
                let bare = Self::start(&text, system).map_err(|why| Problem::refusal(why.message))?;
                (self.history, self.written) = (bare.history, None);
            }
        }
        self.declare(system.declared.clone(), self.lemmas().to_vec());
        Ok(())
    }

    /// Changes to a system's rules and axioms. The proof's own axioms stay, unless they are those of one of the `saved`
    /// systems, from which they can be had again.
    #[doc(hidden)]
    pub fn choose_system(&mut self, chosen: &NamedSystem, saved: &[NamedSystem]) -> Result<(), Problem> {
        if chosen.book().is_some() || self.textbook().is_some() {
            return self.take_system(chosen);
        }
        let (mut own, mut system) = (own_axioms(self.history.proof()), chosen.clone());
        // A theory can be had again too.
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
        Self { name: system.name().to_owned(), ..Self::unnamed(system.rules(), Vec::new()) }
    }
}

/// The presets and the theories, then those of the user's own that are made of the planner's rules and axioms.
pub fn all(own: &[NamedSystem]) -> impl Iterator<Item = NamedSystem> {
    System::ALL
        .iter()
        .map(|system| NamedSystem::from(*system))
        .chain(theories().iter().cloned().map(NamedSystem::of_theory))
        .chain(own.iter().filter(|own| own.declared.is_none()).cloned())
}

/// The preset that has exactly this palette, if the proof has no axioms of the user's.
pub fn name_of(proof: &Proof, palette: RuleSet) -> Option<String> {
    name_among(&[], proof, palette)
}

pub fn name_among(own: &[NamedSystem], proof: &Proof, palette: RuleSet) -> Option<String> {
    let present = NamedSystem::unnamed(palette, own_axioms(proof));
    all(own)
        .filter(|system| system.includes(&present) && present.includes(system) && system.has_signs_of(proof))
        .last()
        .map(|system| system.name)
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
    let needed = NamedSystem::unnamed(used.without(Rule::OwnAxioms), axioms);
    let enough: Vec<NamedSystem> =
        all(own).filter(|system| system.includes(&needed) && system.has_signs_of(proof)).collect();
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
    let cited = LazyCell::new(move || proof.cited());
    proof.rows.iter().map(AsRef::as_ref).filter(move |row: &&Row| row.axiom_name().is_some() && cited.contains(&row.id))
}
