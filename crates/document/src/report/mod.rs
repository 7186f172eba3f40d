//! What `ndp show` and `ndp check` say of a document. Scripts read these types as JSON, so their fields are a promise.
//!
//! Formulas are in plain notation and lines have the numbers that moves use, whatever the display settings.

mod book;
mod lines;
mod verdict;

use std::borrow::Cow;
use std::sync::Arc;

pub use lines::{Citation, Line, LineName};
use ndp_derivation::primitive::{ABBREVIATIONS, expanded};
use ndp_kernel::{Proof, Reason, Row, RuleSet, check, q_axiom};

use ndp_logic::Formula;
use ndp_render::Look;
use ndp_systems::theory::{definitions_among, is_standing_axiom};
use serde::{Deserialize, Serialize};
pub(crate) use verdict::Judged;

use crate::declared::Declared;
use crate::{Document, NamedSystem, Problem, system};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Status {
    Complete,
    Open,
    Flawed,
    /// The file holds no proof.
    Unreadable,
    /// It is of none of the exercises, or it is complete but not of the goal that its own text states.
    WrongSequent,
    /// Its steps are right, but it uses a rule or an axiom that its exercise does not allow.
    WrongSystem,

    // Later variants go last, so that the released ones keep their places.
    /// An answer that is not a proof, and is not right.
    #[doc(hidden)]
    Wrong,
    /// An answer of which the coach cannot tell whether it is right.
    #[doc(hidden)]
    Undecided,
    /// The student handed in nothing for this exercise.
    #[doc(hidden)]
    Missing,
}

impl Status {
    /// As JSON and CSV spell it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Complete => "complete",
            Self::Open => "open",
            Self::Flawed => "flawed",
            Self::Unreadable => "unreadable",
            Self::WrongSequent => "wrong-sequent",
            Self::WrongSystem => "wrong-system",
            Self::Wrong => "wrong",
            Self::Undecided => "undecided",
            Self::Missing => "missing",
        }
    }
}

/// A proof, line by line.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Shown {
    pub premises: Vec<String>,
    pub conclusion: String,
    /// The system that it was checked in, or else the preset that its palette is, or else "Custom".
    pub system: String,
    pub weakest: Vec<String>,
    pub status: Status,
    /// How many steps have been made.
    pub step: usize,
    /// How many the current branch has, those that can be redone included.
    pub steps: usize,
    /// How many lie on other branches.
    pub abandoned: usize,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub title: String,
    /// The author's own caption for the latest step.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub caption: Option<String>,
    pub lines: Vec<Line>,
    /// What may surprise its author in how it was read.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub warnings: Vec<String>,
}

/// The verdict on one file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Checked {
    pub file: String,
    pub status: Status,
    pub errors: Vec<Error>,
    pub premises: Vec<String>,
    /// `None` if the file is unreadable.
    pub conclusion: Option<String>,
    /// Those that the file adds, and those of Q or of a theory that it cites, each as `Name: FORMULA`.
    pub axioms: Vec<String>,
    /// The definitions that it cites, in the same form. They are not among the axioms.
    #[doc(hidden)]
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub definitions: Vec<String>,
    pub weakest: Vec<String>,
    /// The number of lines, not counting axioms.
    pub length: usize,
    /// How many of them are not justified yet.
    pub goals: usize,
    pub abandoned: usize,
    /// How many steps, on any branch, the file says that the coach helped with.
    pub coach: usize,
    /// The exercise whose sequent it has, if it was marked against a set.
    pub exercise: Option<String>,
    /// What a marker should know besides the status.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub warnings: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Error {
    /// For an unnumbered row of a box, the box's number. `None` if the error concerns the whole file.
    pub line: Option<LineName>,
    pub message: String,
}

impl Error {
    #[doc(hidden)]
    pub fn of_file(message: String) -> Self {
        Self { line: None, message }
    }
}

impl Checked {
    #[doc(hidden)]
    pub fn unreadable(file: &str, problem: &Problem) -> Self {
        let of_lines = problem.line_errors.iter().cloned();
        let of_lines = of_lines.map(|(line, message)| Error { line: line.map(LineName::Number), message });
        Self {
            file: file.to_owned(),
            status: Status::Unreadable,
            errors: [Error::of_file(problem.to_string())].into_iter().chain(of_lines).collect(),
            premises: Vec::new(),
            conclusion: None,
            axioms: Vec::new(),
            definitions: Vec::new(),
            weakest: Vec::new(),
            length: 0,
            goals: 0,
            abandoned: 0,
            coach: 0,
            exercise: None,
            warnings: Vec::new(),
        }
    }
}

impl Document {
    /// Undoes or redoes until that many steps of the current branch are made.
    pub fn go_to_step(&mut self, count: usize) -> Result<(), Problem> {
        let branch = self.history.branch();
        let step = branch.get(count).ok_or_else(|| {
            Problem::new(format!("There is no step {count}: the steps run from 0 to {}.", branch.len() - 1))
        })?;
        self.history.jump(*step);
        Ok(())
    }

    /// The proof as it stands. With no system, every rule and axiom is allowed, whatever the palette says.
    pub fn show(&self, system: Option<&NamedSystem>) -> Shown {
        match self.judged_for(system) {
            Ok(document) => document.shown(system),
            Err(misfit) => Shown { status: Status::WrongSystem, warnings: vec![misfit], ..self.shown(None) },
        }
    }

    /// With that system's rules in place of its own. A proof in a textbook's is none in the planner's, nor the reverse.
    fn judged_for(&self, system: Option<&NamedSystem>) -> Result<Cow<'_, Self>, String> {
        let Some(system) = system.filter(|it| it.declared.as_ref() != self.declared_system()) else {
            return Ok(Cow::Borrowed(self));
        };
        let mut document = self.clone();
        document.declare(system.declared.clone(), self.lemmas().to_vec());
        match (self.textbook(), system.book()) {
            (None, None) => Ok(Cow::Owned(document)),
            (None, Some(book)) => {
                Err(format!("This proof is in the planner's own rules, not in those of {}.", book.name))
            }
            (Some(own), book) => match (&self.written, &document.written) {
                // An answer is matched with its exercise by its own reading, so no other may be judged in its place.
                (Some(old), Some(new))
                    if old.checked.rows == *self.history.proof()
                        && old.checked.rows.sequent() != new.checked.rows.sequent() =>
                {
                    Err(format!("This proof is in {}. In {}, its lines are another sequent.", own.name, system.title()))
                }
                (Some(old), Some(new)) if old.checked.rows == *self.history.proof() => {
                    let history = Self::whole(&new.checked.rows, system.rules).history;
                    Ok(Cow::Owned(if old.checked.rows == new.checked.rows {
                        document
                    } else {
                        Self { history, ..document }
                    }))
                }
                (Some(old), None) if old.checked.rows == *self.history.proof() => {
                    Err(format!("This proof is in {}, not in {}.", own.name, system.name))
                }
                _ if book.is_some() => Ok(Cow::Owned(document)),
                _ => Err(format!("This proof is in {}, not in {}.", own.name, system.name)),
            },
        }
    }

    fn shown(&self, system: Option<&NamedSystem>) -> Shown {
        let (history, proof, branch) = (&self.history, self.history.proof(), self.history.branch());
        let name = system.map(|system| system.name.clone()).or_else(|| Some(self.declared_as()?.name));
        let name = name.or_else(|| system::name_of(proof, history.palette()));
        let ((premises, conclusion), status, weakest, lines) = match self.textbook() {
            Some(book) => {
                let checked = self.checked_in(book, proof);
                let status = match checked.status {
                    ndp_kernel::Status::Complete => Status::Complete,
                    ndp_kernel::Status::Open => Status::Open,
                    ndp_kernel::Status::Flawed => Status::Flawed,
                };
                (sequent(proof), status, Vec::from_iter(name.clone()), book::lines(&checked, book))
            }
            None => {
                let judged = Judged::of(self, proof, system);
                (sequent(proof), judged.status, judged.weakest, lines::of(proof, &judged.errors))
            }
        };
        Shown {
            premises,
            conclusion,
            system: name.unwrap_or_else(|| "Custom".to_owned()),
            weakest,
            status: match status {
                Status::Complete if self.unmet_goal.is_some() => Status::WrongSequent,
                status => status,
            },
            step: branch.partition_point(|&step| step < history.current()),
            steps: branch.len() - 1,
            abandoned: history.steps().len() - branch.len(),
            title: self.title.clone(),
            caption: history.steps()[history.current()].caption.clone(),
            lines,
            warnings: self.all_warnings(),
        }
    }

    /// The proof that the kernel is given, with a textbook's steps, declared rules, shortcuts and boxes unfolded.
    #[doc(hidden)]
    pub fn primitive(&self, system: Option<&NamedSystem>) -> Result<Self, Problem> {
        let document = self.judged_for(system).map_err(Problem::refusal)?;
        let (own, palette) = (document.history.proof(), self.history.palette());
        let (proof, rules) = match document.declared.as_deref() {
            Some(Declared { book, .. }) if book.is_textbook() => {
                (ndp_books::unfolded_rows(own, book).primitive, book.kernel)
            }
            Some(Declared { book, .. }) => (ndp_books::check_with_declared(own, book, RuleSet::EVERYTHING).0, palette),
            None if check(own, RuleSet::EVERYTHING).used.iter().any(|rule| ABBREVIATIONS.contains(rule)) => {
                (own.clone(), palette)
            }
            None => return Ok(self.clone()),
        };
        if let Some(Error { line: Some(line), message }) = errors(document.shown(system).lines).first() {
            return Err(Problem::refusal(format!("Line {line} is wrong, so the proof has no primitive form."))
                .with_hint(message));
        }
        let is_right = |proof: &Proof| {
            check(proof, RuleSet::EVERYTHING.without(ABBREVIATIONS)).status != ndp_kernel::Status::Flawed
        };
        let mut proof = expanded(&proof)
            .filter(is_right)
            .ok_or_else(|| Problem::refusal("This proof cannot be unfolded into primitive steps."))?;
        let numbered = proof.rows.iter_mut().filter(|row| row.axiom_name().is_none());
        (1..).zip(numbered).for_each(|(number, row)| Arc::make_mut(row).number = Some(number));
        let whole = Self::whole(&proof, rules.without(ABBREVIATIONS));
        Ok(Self { title: self.title.clone(), warnings: self.all_warnings(), ..whole })
    }

    /// The verdict on the proof as it stands, judged as by [`Document::show`].
    #[doc(hidden)]
    pub fn check(&self, file: &str, system: Option<&NamedSystem>) -> Checked {
        let proof = self.history.proof();
        let Shown { premises, conclusion, weakest, status, abandoned, lines, mut warnings, .. } = self.show(system);
        let length = if self.textbook().is_some() {
            lines.len()
        } else {
            proof.rows.iter().filter(|row| row.axiom_name().is_none()).count()
        };
        let goals = proof.rows.iter().filter(|row| row.is_goal()).count();
        // The first warning then says why.
        let is_of_whole = matches!(status, Status::WrongSequent | Status::WrongSystem);
        let mut errors = if is_of_whole { vec![Error::of_file(warnings.remove(0))] } else { errors(lines) };
        if let Some((first, books)) = errors.first_mut().zip(self.accepting_books.as_ref()) {
            first.message = format!("{} {books}", first.message);
            warnings.retain(|warning| warning != books);
        }
        let unfolded = self.declared.as_ref().and_then(|_| self.judge(proof).unfolded);
        let cited = unfolded.as_ref().unwrap_or(proof).cited();
        let given: Vec<_> = proof.rows.iter().filter_map(|row| Some((row, row.axiom_name()?))).collect();
        let falsum = Formula::falsum();
        let kinds = definitions_among(given.iter().map(|(row, _)| row.formula().unwrap_or(&falsum)));
        let listed = |wanted: bool| {
            let own = given.iter().zip(&kinds).filter(|(_, is_definition)| **is_definition == wanted).map(|(it, _)| it);
            let shown =
                own.filter(|(row, name)| q_axiom(name).is_none() && !is_standing_axiom(row) || cited.contains(&row.id));
            shown.map(|(row, name)| format!("{name}: {}", lines::formula(row))).collect()
        };
        Checked {
            file: file.to_owned(),
            status,
            errors,
            premises,
            conclusion: Some(conclusion),
            axioms: listed(false),
            definitions: listed(true),
            weakest,
            length,
            goals,
            abandoned,
            coach: self.history.steps().iter().filter(|step| step.coached).count(),
            exercise: None,
            warnings,
        }
    }

    /// The proof as text in plain notation, with the numbers that moves and reports use. One in a textbook's system is
    /// in the book's notation and layout.
    pub fn to_plain_text(&self) -> String {
        let proof = self.history.proof();
        let Some(book) = self.textbook() else { return ndp_render::text(proof, Look::default()) };
        let checked = self.checked_in(book, proof);
        // A flawed text stays as it was typed, since part of its reading is a guess.
        let typed = self.written.as_ref().filter(|it| Arc::ptr_eq(&it.checked, &checked) && !checked.flaws.is_empty());
        typed.map_or_else(|| checked.page.to_text(book), |written| written.text.clone())
    }
}

fn sequent(proof: &Proof) -> (Vec<String>, String) {
    if let Some(sequent) = proof.stated_sequent() {
        return (sequent.premises.iter().map(ToString::to_string).collect(), sequent.conclusion.to_string());
    }
    // Part of it is no formula.
    let text = |row: &Row| row.statement().map_or_else(|| lines::formula(row), |statement| statement.to_string());
    let premises = proof.rows.iter().filter(|row| row.reason == Reason::Premise).map(|row| text(row));
    (premises.collect(), proof.rows.last().map(|row| text(row)).unwrap_or_default())
}

fn errors(lines: Vec<Line>) -> Vec<Error> {
    let (mut errors, mut latest, mut rows_below) = (Vec::new(), None, 0);
    for Line { number, error, .. } in lines {
        (latest, rows_below) = if number.is_some() { (number, 0) } else { (latest, rows_below + 1) };
        errors.extend(error.map(|message| Error {
            line: latest.clone(),
            message: if rows_below == 0 { message } else { format!("In row {} of the box: {message}", rows_below + 1) },
        }));
    }
    errors
}
