//! What `ndp show` and `ndp check` say of a document. Scripts read these types as JSON, so their fields are a promise.
//!
//! Formulas are in plain notation and lines have the numbers that moves use, whatever the display settings.

mod lines;
mod verdict;

pub use lines::{Citation, Line, LineName};
use ndp_kernel::{Proof, Reason, Row};
use ndp_logic::Sequent;
use ndp_render::Look;
use serde::Serialize;
pub(crate) use verdict::Judged;

use crate::{Document, NamedSystem, Problem, system};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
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
    /// Those that the file adds, and those of Q that it cites, each as `Name: FORMULA`.
    pub axioms: Vec<String>,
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
        let (history, proof) = (&self.history, self.history.proof());
        let (judged, branch) = (Judged::of(proof, system), history.branch());
        let (premises, conclusion) = sequent(proof);
        let name = system.map(|system| system.name.clone()).or_else(|| system::name_of(proof, history.palette()));
        Shown {
            premises,
            conclusion,
            system: name.unwrap_or_else(|| "Custom".to_owned()),
            weakest: system::weakest(proof, judged.used),
            status: match judged.status {
                Status::Complete if self.unmet_goal.is_some() => Status::WrongSequent,
                status => status,
            },
            step: branch.partition_point(|&step| step < history.current()),
            steps: branch.len() - 1,
            abandoned: history.steps().len() - branch.len(),
            title: self.title.clone(),
            caption: history.steps()[history.current()].caption.clone(),
            lines: lines::of(proof, &judged.errors),
            warnings: self.all_warnings(),
        }
    }

    /// The verdict on the proof as it stands, judged as by [`Document::show`].
    #[doc(hidden)]
    pub fn check(&self, file: &str, system: Option<&NamedSystem>) -> Checked {
        let proof = self.history.proof();
        let Shown { premises, conclusion, weakest, status, abandoned, lines, warnings, .. } = self.show(system);
        let (errors, warnings) = match self.unmet_goal.clone().filter(|_| status == Status::WrongSequent) {
            Some(unmet) => (vec![Error::of_file(unmet)], self.warnings.clone()),
            None => (errors(lines), warnings),
        };
        let cited = system::cited_rows(proof);
        let axioms = proof.rows.iter().filter(|row| verdict::is_own_axiom(row) || cited.contains(&row.id));
        Checked {
            file: file.to_owned(),
            status,
            errors,
            premises,
            conclusion: Some(conclusion),
            axioms: axioms.filter_map(|row| Some(format!("{}: {}", row.axiom_name()?, lines::formula(row)))).collect(),
            weakest,
            length: proof.rows.iter().filter(|row| row.axiom_name().is_none()).count(),
            goals: proof.rows.iter().filter(|row| row.is_goal()).count(),
            abandoned,
            coach: self.history.steps().iter().filter(|step| step.coached).count(),
            exercise: None,
            warnings,
        }
    }

    /// The proof as text in plain notation, with the numbers that moves and reports use.
    pub fn to_plain_text(&self) -> String {
        ndp_render::text(self.history.proof(), Look::default())
    }
}

/// The sequent of a proof as it is shown and reported, with its labels only where they say something.
pub fn stated_sequent(proof: &Proof) -> Option<Sequent> {
    let axioms = proof.rows.iter().filter(|row| row.axiom_name().is_some()).filter_map(|row| row.formula());
    Some(proof.sequent()?.without_labels_idle_under(axioms))
}

fn sequent(proof: &Proof) -> (Vec<String>, String) {
    if let Some(sequent) = stated_sequent(proof) {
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
