//! One exercise: a sequent, and the terms on which it is to be proved.

use ndp_document::{Document, NamedSystem, Problem};
use ndp_kernel::RuleSet;
use ndp_logic::{Sequent, Statement};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::one_line;
use super::terms::Terms;

/// An exercise as a form holds it: all text, and not yet read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct ExerciseDraft {
    /// Empty, to be numbered.
    pub name: String,
    pub sequent: String,
    /// A preset's name.
    pub system: String,
    /// The rules that are allowed beyond the preset's.
    pub allow: Vec<String>,
    /// The preset's rules that are not allowed.
    pub forbid: Vec<String>,
    /// Each as `Name: FORMULA`.
    pub axioms: Vec<String>,
    pub coach: bool,
    /// The file with the lecturer's own proof.
    pub solution: Option<String>,
    /// What the student is told with it, or nothing.
    pub note: String,
    /// The heading that it stands under, or nothing.
    pub section: String,
}

impl Default for ExerciseDraft {
    fn default() -> Self {
        Self {
            name: String::new(),
            sequent: String::new(),
            system: "NK".to_owned(),
            allow: Vec::new(),
            forbid: Vec::new(),
            axioms: Vec::new(),
            coach: true,
            solution: None,
            note: String::new(),
            section: String::new(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exercise {
    pub(crate) name: String,
    pub(crate) file_stem: String,
    /// The sequent as it was typed, on one line.
    pub(crate) typed: String,
    pub(crate) terms: Terms,
    pub(crate) solution: Option<String>,
    pub(crate) note: String,
    pub(crate) warnings: Vec<String>,
    #[doc(hidden)]
    pub read: Sequent,
}

impl Exercise {
    /// A problem has a span only if it lies in the sequent.
    #[doc(hidden)]
    pub fn new(draft: &ExerciseDraft) -> Result<Self, Problem> {
        let terms = Terms::of(draft).map_err(Problem::without_span)?;
        let solution = draft.solution.as_deref().map(one_line).filter(|file| !file.is_empty());
        Ok(Self { solution, note: one_line(&draft.note), ..Self::on(terms, &draft.name, &draft.sequent)? })
    }

    pub(super) fn on(terms: Terms, name: &str, sequent: &str) -> Result<Self, Problem> {
        let reading = terms.system.reader().sequent(sequent)?;
        // A line break separates premises, so it cannot become a space.
        let has_breaks = ndp_logic::plain_text(sequent.trim()).contains(char::is_control);
        let exercise = Self {
            name: one_line(&name.replace('[', "(").replace(']', ")")),
            file_stem: String::new(),
            typed: if has_breaks { reading.value.to_string() } else { sequent.trim().to_owned() },
            terms,
            solution: None,
            note: String::new(),
            warnings: reading.warnings.into_iter().map(|warning| warning.message).collect(),
            read: reading.value,
        };
        exercise.bare().map(|_| exercise)
    }

    #[doc(hidden)]
    pub fn draft(&self) -> ExerciseDraft {
        let names = |rules: RuleSet| rules.iter().map(|rule| rule.name().to_owned()).collect();
        ExerciseDraft {
            name: self.name.clone(),
            sequent: self.typed.clone(),
            system: self.terms.preset.name().to_owned(),
            allow: names(self.terms.allowed()),
            forbid: names(self.terms.forbidden()),
            axioms: self.axioms(),
            coach: self.terms.coach,
            solution: self.solution.clone(),
            note: self.note.clone(),
            section: self.terms.section.clone(),
        }
    }

    #[doc(hidden)]
    pub fn name(&self) -> &str {
        &self.name
    }

    /// "Exercise 3" for a name that is only a number or a letter, and otherwise the name.
    pub(crate) fn title(&self) -> String {
        let is_word = self.name.chars().filter(|it| it.is_alphabetic()).count() > 1;
        if is_word { self.name.clone() } else { format!("Exercise {}", self.name) }
    }

    /// A name for its files, without an extension. It is safe on every system, and no other in the set has it.
    pub fn file_stem(&self) -> &str {
        &self.file_stem
    }

    /// In plain notation.
    #[doc(hidden)]
    pub fn sequent(&self) -> String {
        self.read.to_string()
    }

    /// Its rules and axioms, under a name such as "NK without ∨E".
    #[doc(hidden)]
    pub fn system(&self) -> &NamedSystem {
        &self.terms.system
    }

    /// Each as `Name: FORMULA`. Those of Q come with the system.
    #[doc(hidden)]
    pub fn axioms(&self) -> Vec<String> {
        self.system().axioms.iter().map(|(name, formula)| format!("{name}: {formula}")).collect()
    }

    #[doc(hidden)]
    pub fn allows_coach(&self) -> bool {
        self.terms.coach
    }

    /// The file with the lecturer's own proof, as she named it.
    pub fn solution(&self) -> Option<&str> {
        self.solution.as_deref()
    }

    /// Empty if it has none.
    #[doc(hidden)]
    pub fn note(&self) -> &str {
        &self.note
    }

    /// The heading that it stands under. Empty if there is none.
    #[doc(hidden)]
    pub fn section(&self) -> &str {
        &self.terms.section
    }

    /// What may surprise the lecturer in how her sequent was read.
    #[doc(hidden)]
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// A sentence about it, after its name and its sequent.
    #[doc(hidden)]
    pub fn about(&self, text: &str) -> String {
        format!("[{}] {}: {text}", self.name, self.read)
    }

    /// The two exercises that `A ⊣⊢ B` stands for, given `A ⊢ B`. Those of exercise 3 are 3a and 3b.
    pub(super) fn both_ways(self) -> Result<Vec<Self>, Problem> {
        let ([left], right) = (&self.read.premises[..], &self.read.conclusion) else {
            return Err(Problem::new("⊣⊢ needs one formula on each side."));
        };
        let direction = |letter, from: &Statement, to: &Statement| {
            let name = if self.name.is_empty() { String::new() } else { format!("{}{letter}", self.name) };
            let exercise =
                Self::on(self.terms.clone(), &name, &format!("{from} ⊢ {to}")).map_err(Problem::without_span)?;
            Ok(Self { warnings: self.warnings.clone(), ..exercise })
        };
        [direction('a', left, right), direction('b', right, left)].into_iter().collect()
    }

    /// The bare sequent, with the exercise's rules as the palette, and its axioms, name and title.
    #[doc(hidden)]
    pub fn start(&self) -> Document {
        self.claim(self.bare().expect("an exercise is made only if it can be started"))
    }

    pub(crate) fn claim(&self, document: Document) -> Document {
        Document { exercise: Some(self.name.clone()), title: self.title(), ..document }
    }

    fn bare(&self) -> Result<Document, Problem> {
        let history = ndp_planner::start(&self.read, self.system().rules, &self.system().axioms);
        history.map(Document::of).map_err(|refusal| super::terms::unreadable(&refusal))
    }
}
