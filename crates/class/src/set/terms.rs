//! What holds for an exercise besides its sequent.

use std::sync::Arc;

use ndp_document::moves::{refused, rule_named};
use ndp_document::system::read_axiom;
use ndp_document::{NamedSystem, Problem, said};
use ndp_kernel::{RuleSet, System};
use ndp_logic::{Formula, Sequent, Shape};
use ndp_planner::Refusal;
use ndp_systems::book::Book;

use super::key::Key;
use super::{ExerciseDraft, one_line};
use crate::level::Level;
use crate::moment::Moment;
use crate::points::Points;

const MAX_AXIOMS: usize = 100;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Terms {
    pub preset: System,
    /// A textbook's rules, or a lecturer's, before any was switched. They unfold into the preset's.
    pub declared: Option<Arc<Book>>,
    /// The preset, with the changes made to it.
    pub system: NamedSystem,
    pub coach: bool,
    /// Whether the exercises before it may be used as lemmas.
    pub lemmas: bool,
    pub magic: bool,
    /// The least that the student must write herself.
    pub writing: Level,
    pub points: Points,
    pub due: Option<Moment>,
    pub key: Arc<Key>,
    pub section: String,
}

impl Terms {
    pub fn starting_with(system: Option<&NamedSystem>) -> Self {
        let system = system.cloned().unwrap_or_else(|| System::Nk.into());
        let preset = System::named(&system.name)
            .filter(|_| system.declared.is_none())
            .or(system.declared.as_ref().and_then(|book| System::with_rules(book.kernel)))
            .or(System::with_rules(system.theory.as_ref().map_or(system.rules, |theory| theory.rules)))
            .unwrap_or(System::Nk);
        let declared = system.declared.as_ref().map(|book| Arc::new(book.as_declared()));
        let mut terms = Self {
            preset,
            declared,
            system,
            coach: true,
            lemmas: false,
            magic: true,
            writing: Level::App,
            points: Points::ONE,
            due: None,
            key: Arc::default(),
            section: String::new(),
        };
        terms.rename();
        terms
    }

    pub fn of(draft: &ExerciseDraft) -> Result<Self, Problem> {
        let mut terms = Self {
            coach: draft.coach,
            lemmas: draft.lemmas,
            magic: draft.magic,
            writing: draft.writing,
            points: Points::read(&draft.points)?,
            section: one_line(&draft.section),
            ..Self::starting_with(None)
        };
        terms.set_due(&draft.due)?;
        Arc::make_mut(&mut terms.key).add(&draft.key)?;
        terms.take_system(&draft.system)?;
        draft.allow.iter().try_for_each(|rules| terms.switch(rules, true))?;
        draft.forbid.iter().try_for_each(|rules| terms.switch(rules, false))?;
        draft.axioms.iter().try_for_each(|axiom| terms.add_axiom(axiom))?;
        Ok(terms)
    }

    /// The name of its system, without the changes.
    pub fn base(&self) -> &str {
        let of_book = self.declared.as_ref().map(|book| if book.source.is_some() { &book.name } else { &book.id });
        of_book.or(self.system.theory.as_ref().map(|theory| &theory.id)).map_or(self.preset.name(), String::as_str)
    }

    /// The rules of its system, without the changes.
    pub fn base_rules(&self) -> RuleSet {
        self.system.theory.as_ref().map_or(self.preset.rules(), |theory| theory.rules)
    }

    pub fn allowed(&self) -> Vec<String> {
        self.beyond(self.system.rules.without(self.base_rules()), 0)
    }

    pub fn forbidden(&self) -> Vec<String> {
        self.beyond(self.base_rules().without(self.system.rules), 1)
    }

    /// The names of these rules, and of the declared ones that have been switched on (0) or off (1).
    fn beyond(&self, rules: RuleSet, side: usize) -> Vec<String> {
        let declared = self.system.declared.iter().flat_map(|book| std::mem::take(&mut book.changes()[side]));
        rules.iter().map(|rule| rule.name().to_owned()).chain(declared).collect()
    }

    /// What `system:` is followed by. A lecturer's system is given whole, so that the set needs no other file.
    pub fn written_base(&self) -> String {
        let source = self.system.source();
        let on_one_line = source.and_then(|text| serde_json::from_str::<serde_json::Value>(text).ok());
        on_one_line.map_or_else(|| self.base().to_owned(), |json| json.to_string())
    }

    pub fn take_system(&mut self, name: &str) -> Result<(), Problem> {
        self.system = match name.trim_start().starts_with('{') {
            true => NamedSystem::read(name.as_bytes()).map_err(Problem::without_span)?,
            false => NamedSystem::preset(&word(name).replace(' ', ""))?,
        };
        self.preset = System::with_rules(self.system.rules).unwrap_or(System::Nk);
        self.declared = self.system.declared.clone();
        self.rename();
        Ok(())
    }

    /// Allows or forbids rules that have commas, semicolons or spaces between them.
    pub fn switch(&mut self, list: &str, is_on: bool) -> Result<(), Problem> {
        let list = word(list);
        for name in list.split([',', ';', '\n']).map(str::trim).filter(|name| !name.is_empty()) {
            let mut switch = |name: &str| self.switch_one(name, is_on).map_err(Problem::without_span);
            let mut words = name.split_whitespace().filter(|word| *word != "and");
            if let Err(problem) = switch(name) {
                switch(&name.replace(' ', "")).or_else(|_| words.try_for_each(switch)).map_err(|_| problem)?;
            }
        }
        self.rename();
        Ok(())
    }

    fn switch_one(&mut self, name: &str, is_on: bool) -> Result<(), Problem> {
        let is_textbook = self.system.book().is_some();
        match self.system.declared.as_mut().map(|book| Arc::make_mut(book).switch(name, is_on)) {
            Some(Ok(())) => {}
            Some(Err(why)) if is_textbook => return Err(Problem::new(said(&why))),
            // A preset has no derived rules.
            None if name.eq_ignore_ascii_case("derived") => {}
            _ if is_on => self.system.rules |= rule_named(name)?,
            _ => self.system.rules = self.system.rules.without(rule_named(name)?),
        }
        Ok(())
    }

    pub fn add_axiom(&mut self, text: &str) -> Result<(), Problem> {
        self.system.ready_for_axioms()?;
        let (name, formula) = read_axiom(text, &self.system.reader())?.value;
        let axiom = (self.system.distinct_axiom_name(&one_line(&name)), formula);
        if self.system.axioms.iter().any(|(taken, _)| *taken == axiom.0) {
            return Err(Problem::new(format!("There is an axiom called {} already.", axiom.0)));
        }
        if self.system.added_axioms().len() == MAX_AXIOMS {
            return Err(Problem::new("An exercise can have at most 100 axioms."));
        }
        // The planner says which names an axiom may have.
        let any = Sequent { premises: Vec::new(), conclusion: Formula::from(Shape::Falsum).into() };
        ndp_planner::start(&any, self.system.rules, std::slice::from_ref(&axiom)).map_err(|it| unreadable(&it))?;
        self.system.axioms.push(axiom);
        self.rename();
        Ok(())
    }

    pub fn set_coach(&mut self, answer: &str) -> Result<(), Problem> {
        let unclear = || Problem::new(format!("The coach is “on” or “off”, not “{}”.", answer.trim()));
        is_on(answer).map(|is_on| self.coach = is_on).ok_or_else(unclear)
    }

    pub fn set_lemmas(&mut self, answer: &str) -> Result<(), Problem> {
        let unclear = || Problem::new(format!("Lemmas are “on” or “off”, not “{}”.", answer.trim()));
        is_on(answer).map(|is_on| self.lemmas = is_on).ok_or_else(unclear)
    }

    pub fn set_magic(&mut self, answer: &str) -> Result<(), Problem> {
        let unclear = || Problem::new(format!("Magic is “on” or “off”, not “{}”.", answer.trim()));
        is_on(answer).map(|is_on| self.magic = is_on).ok_or_else(unclear)
    }

    pub fn set_writing(&mut self, answer: &str) -> Result<(), Problem> {
        self.writing = match word(answer).to_lowercase().as_str() {
            "app" | "app writes" => Level::App,
            "blanks" | "blank" => Level::Blanks,
            "self" | "i write" => Level::All,
            "words" | "in words" => Level::Words,
            _ => {
                return Err(Problem::new(format!(
                    "Writing is “app”, “blanks”, “self” or “words”, not “{}”.",
                    answer.trim()
                )));
            }
        };
        Ok(())
    }

    pub fn set_due(&mut self, date: &str) -> Result<(), Problem> {
        let is_none = ["", "none"].contains(&word(date).to_lowercase().as_str());
        self.due = if is_none { None } else { Some(Moment::read(date)?) };
        Ok(())
    }

    fn rename(&mut self) {
        let with =
            self.allowed().into_iter().chain(self.system.added_axioms().iter().map(|(name, _)| name.clone())).collect();
        let changes =
            [("with", with), ("without", self.forbidden())].into_iter().filter(|(_, names)| !names.is_empty());
        let changes: Vec<String> = changes.map(|(word, names)| format!(" {word} {}", names.join(", "))).collect();
        self.system.name = self.base().to_owned() + &changes.join(" and");
    }
}

/// A refusal to start means that the set is wrong, not that the answer is no.
pub fn unreadable(refusal: &Refusal) -> Problem {
    let mut problem = refused(&Default::default(), refusal);
    problem.is_refusal = false;
    problem
}

fn word(text: &str) -> String {
    ndp_logic::plain_text(text).trim().trim_end_matches(['.', ',', ';']).trim_end().to_owned()
}

fn is_on(answer: &str) -> Option<bool> {
    match word(answer).to_lowercase().as_str() {
        "on" | "yes" | "y" | "true" | "1" | "allowed" => Some(true),
        "off" | "no" | "n" | "false" | "0" | "forbidden" | "not allowed" => Some(false),
        _ => None,
    }
}
