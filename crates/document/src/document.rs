//! A proof with all that a file keeps of it.

use std::sync::Arc;

use ndp_kernel::{Proof, Reason, Row, RuleSet};
use ndp_planner::{Change, Deed, History, Step, difference};
use ndp_render::styled::Styling;
use ndp_systems::book::Book;

use crate::Settings;
use crate::declared::{Declared, Lemma};
use crate::in_book::Written;
use crate::problem::{Problem, said};
use crate::saved::UnknownFields;
use crate::words::Words;

#[derive(Clone, Debug)]
pub struct Document {
    #[doc(hidden)]
    pub history: History,
    #[doc(hidden)]
    pub settings: Settings,
    /// Empty if it has none.
    #[doc(hidden)]
    pub title: String,
    /// The name of the exercise that it answers.
    #[doc(hidden)]
    pub exercise: Option<String>,
    /// Whether playing it shows the abandoned branches too.
    #[doc(hidden)]
    pub plays_abandoned: bool,
    #[doc(hidden)]
    pub origin: Origin,
    #[doc(hidden)]
    pub unknown: UnknownFields,
    /// What may surprise its author in how it was read. No file keeps these.
    #[doc(hidden)]
    pub warnings: Vec<String>,
    /// If it was read from a text that asks for a proof of something else: a sentence that says so.
    #[doc(hidden)]
    pub unmet_goal: Option<String>,
    /// If it was read from a text that only a textbook's system accepts: a sentence that says which.
    #[doc(hidden)]
    pub accepting_books: Option<String>,
    #[doc(hidden)]
    pub declared: Option<Arc<Declared>>,
    /// The text that it was read from, if that is in a textbook's system.
    #[doc(hidden)]
    pub written: Option<Arc<Written>>,
}

/// The kind of file that a document was read from. A save always writes ours.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// Our own format, or no file at all.
    Ours,
    /// The original planner's format. The original cannot read ours.
    Original,
    /// A proof written as text.
    Written,
}

/// How a document is opened. The content of its file is the same either way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// `.ndp`
    Editable,
    /// `.ndu`: opens in the player, and cannot be changed.
    Demonstration,
}

impl Mode {
    /// The mode that a file's name asks for, in either letter case.
    pub fn of_file(name: &str) -> Self {
        if name.to_ascii_lowercase().ends_with(".ndu") { Self::Demonstration } else { Self::Editable }
    }

    #[doc(hidden)]
    pub fn extension(self) -> &'static str {
        match self {
            Self::Editable => "ndp",
            Self::Demonstration => "ndu",
        }
    }
}

impl Document {
    #[doc(hidden)]
    pub fn of(history: History) -> Self {
        Self {
            history,
            settings: Settings::default(),
            title: String::new(),
            exercise: None,
            plays_abandoned: false,
            origin: Origin::Ours,
            unknown: UnknownFields::default(),
            warnings: Vec::new(),
            unmet_goal: None,
            accepting_books: None,
            declared: None,
            written: None,
        }
    }

    /// The bare sequent, and one step that fills in the rest.
    pub(crate) fn whole(proof: &Proof, palette: RuleSet) -> Self {
        let is_given = |row: &Row| matches!(row.reason, Reason::Axiom(_) | Reason::Premise);
        let conclusion = proof.rows.last().filter(|row| !is_given(row));
        let goal = conclusion.map(|row| Arc::new(Row { reason: Reason::Goal, ..Row::clone(row) }));
        let bare = Proof { rows: proof.rows.iter().filter(|row| is_given(row)).cloned().chain(goal).collect() };
        let mut history = History::start(&bare, palette);
        let edit = difference(history.proof(), proof);
        if !edit.is_empty() {
            history.push(Step::new(Deed::Other, edit, palette));
        }
        Self::of(history)
    }

    pub(crate) fn of_text(text: &str, declared: Arc<Declared>, origin: Origin) -> Result<Self, Problem> {
        let written = Written::read(text, &declared.book)?;
        let ndp_books::Checked { page, rows, .. } = &*written.checked;
        let (warnings, unmet_goal) = (page.warnings.iter().map(said).collect(), page.unmet_goal.as_ref().map(said));
        let whole = Self::whole(rows, declared.book.kernel);
        Ok(Self { origin, warnings, unmet_goal, declared: Some(declared), written: Some(Arc::new(written)), ..whole })
    }

    /// The textbook that it is in, with its lemmas among the rules.
    #[doc(hidden)]
    pub fn textbook(&self) -> Option<&Arc<Book>> {
        self.declared.as_ref().map(|declared| &declared.book).filter(|book| book.is_textbook())
    }

    /// The textbook's system or the lecturer's that it is in.
    #[doc(hidden)]
    pub fn declared_system(&self) -> Option<&Arc<Book>> {
        self.declared.as_ref()?.system.as_ref()
    }

    #[doc(hidden)]
    pub fn lemmas(&self) -> &[Arc<Lemma>] {
        self.declared.as_ref().map_or(&[], |declared| &declared.lemmas)
    }

    /// Those that some step has used. Only they are saved.
    #[doc(hidden)]
    pub fn used_lemmas(&self) -> Vec<Arc<Lemma>> {
        let rows = self.history.steps().iter().flat_map(|step| &step.edit).filter_map(Change::row);
        self.declared.as_ref().filter(|it| !it.lemmas.is_empty()).map(|it| it.used_by(rows)).unwrap_or_default()
    }

    /// Takes other rules and lemmas. Its lines stay, to be judged by those.
    #[doc(hidden)]
    pub fn declare(&mut self, system: Option<Arc<Book>>, lemmas: Vec<Arc<Lemma>>) {
        if self.declared_system() == system.as_ref() && self.lemmas() == lemmas {
            return;
        }
        self.declared = Declared::new(system, lemmas);
        let again = |(written, book): (&Arc<Written>, _)| Written::read(&written.text, book).ok().map(Arc::new);
        self.written = self.written.as_ref().zip(self.textbook()).and_then(again);
    }

    /// Lets moves use these lemmas, besides those that it has used.
    #[doc(hidden)]
    pub fn offer_lemmas(&mut self, lemmas: &[Arc<Lemma>]) {
        self.declare(self.declared_system().cloned(), [&self.used_lemmas()[..], lemmas].concat());
    }

    /// Says why a lemma that was offered cannot be used, if it cannot.
    #[doc(hidden)]
    pub fn require_lemma(&self, lemma: &Lemma) -> Result<(), Problem> {
        let Some(declared) = &self.declared else { return Ok(()) };
        let is_rule = declared.book.rules.iter().any(|rule| rule.is_lemma() && rule.name == lemma.name);
        if is_rule && declared.lemmas.iter().any(|known| **known == *lemma) {
            return Ok(());
        }
        let refusal =
            |why| Problem::refusal(format!("The lemma {} cannot be used here.", lemma.name)).with_hint(said(&why));
        declared.book_with(lemma).map(drop).map_err(refusal)
    }

    /// Its proof as a lemma, after the lemmas that it uses. Refused unless it is finished.
    #[doc(hidden)]
    pub fn as_lemmas(&self, name: &str) -> Result<Vec<Arc<Lemma>>, Problem> {
        let lemma = Arc::new(Lemma { name: name.trim().to_owned(), proof: self.history.proof().clone() });
        if self.judge(&lemma.proof).status != ndp_kernel::Status::Complete {
            return Err(Problem::refusal("Only a finished proof, with no wrong line, can be a lemma."));
        }
        let used = self.declared.as_ref().map(|it| it.used_by(lemma.proof.rows.iter())).unwrap_or_default();
        Ok([used, vec![lemma]].concat())
    }

    #[doc(hidden)]
    pub fn styling(&self) -> Styling<'_> {
        Styling::of(self.settings.look(), self.textbook())
            .in_theory(ndp_systems::theory::is_in_theory(&self.history.proof().rows))
    }

    /// For phrases about its proof after any step.
    #[doc(hidden)]
    pub fn words(&self, proof: &Proof) -> Words {
        Words::styled(proof, self.styling())
    }

    /// A phrase about its proof as it stands, in ordinary characters and with the numbers that moves use.
    #[doc(hidden)]
    pub fn plain(&self, phrase: &ndp_kernel::Phrase) -> String {
        let styling = Styling::of(ndp_render::Look::default(), self.textbook());
        ndp_render::Numbering::styled(self.history.proof(), styling).plain(phrase, styling.style)
    }

    /// All that whoever opens it should be told about how it was read.
    #[doc(hidden)]
    pub fn all_warnings(&self) -> Vec<String> {
        self.unmet_goal.iter().chain(&self.warnings).chain(&self.accepting_books).cloned().collect()
    }
}
