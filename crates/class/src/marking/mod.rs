//! Marking: each file is rechecked against the exercise's own sequent, rules and axioms.
//!
//! [`gather`] lists the proofs in a file or a zip, a [`Marker`] judges them one at a time, on any thread, and [`csv`]
//! writes the table. Nothing that a file says of itself is believed.

mod claim;
mod packing;
mod table;
mod unpacking;

use ndp_document::report::{Checked, Error, Status};
use ndp_document::{Document, NamedSystem, Origin, Problem, Progress};
use ndp_kernel::{RuleSet, check};
use ndp_logic::Language;
pub use packing::{hand_in, pack};
use rustc_hash::FxHashMap;
pub use table::csv;
pub use unpacking::{Submission, gather, is_clutter, set_in};

use self::claim::Claim;
use crate::set::{Exercise, Set};

/// Judges proofs against a set, a system, both or neither.
pub struct Marker<'a> {
    set: Option<&'a Set>,
    system: Option<&'a NamedSystem>,
    /// Several exercises may ask for one sequent, on different terms.
    exercises: FxHashMap<Claim, Vec<&'a Exercise>>,
    /// A system for each language in the set.
    languages: Vec<(Language, &'a NamedSystem)>,
}

impl<'a> Marker<'a> {
    /// With both, a rule must be allowed by both. With neither, every rule and axiom is.
    pub fn new(set: Option<&'a Set>, system: Option<&'a NamedSystem>) -> Self {
        let mut marker = Self { set, system, exercises: FxHashMap::default(), languages: Vec::new() };
        for exercise in set.map(Set::exercises).unwrap_or_default() {
            if let Some(claim) = Claim::of(exercise.start().history.proof()) {
                marker.exercises.entry(claim).or_default().push(exercise);
            }
            let language = exercise.system().language();
            if marker.languages.iter().all(|(known, _)| *known != language) {
                marker.languages.push((language, exercise.system()));
            }
        }
        marker
    }

    pub fn mark(&self, submission: &Submission) -> Checked {
        match self.open(submission) {
            Ok(document) => self.judge(submission.name(), &document),
            Err(problem) => Checked::unreadable(submission.name(), &problem),
        }
    }

    /// A row for each submission, in order.
    #[doc(hidden)]
    pub fn mark_all(&self, submissions: &[Submission], progress: Progress<'_>) -> Result<Vec<Checked>, Problem> {
        let rows = submissions.iter().enumerate().map(|(done, submission)| {
            let goes_on = progress(done, submissions.len()).is_continue();
            goes_on.then(|| self.mark(submission)).ok_or_else(|| Problem::refusal("It was cancelled."))
        });
        rows.collect()
    }

    /// The proof that was marked, with its history.
    #[doc(hidden)]
    pub fn open(&self, submission: &Submission) -> Result<Document, Problem> {
        self.read(&submission.content()?)
    }

    /// A written proof does not say what its letters stand for, so it is tried in each of the set's languages.
    pub(crate) fn read(&self, bytes: &[u8]) -> Result<Document, Problem> {
        let mut first_reading = None;
        for system in self.languages.iter().map(|(_, system)| Some(*system)).chain([self.system]) {
            match Document::read_for(bytes, system) {
                Ok(document) if document.origin != Origin::Written || !self.answered_by(&document).is_empty() => {
                    return Ok(document);
                }
                Err(problem) if problem.span.is_none() => return Err(problem),
                reading if !matches!(first_reading, Some(Ok(_))) => first_reading = Some(reading),
                _ => {}
            }
        }
        first_reading.expect("at least one language is tried")
    }

    /// The verdict on a proof as it stands. Its own exercise name, or else its file's, only chooses among exercises
    /// that have its sequent.
    #[doc(hidden)]
    pub fn judge(&self, file: &str, document: &Document) -> Checked {
        let Some(set) = self.set else { return document.check(file, self.system) };
        let candidates = self.answered_by(document);
        let stem = file.rsplit(['/', '\\']).next().unwrap_or(file);
        let stem = stem.rsplit_once('.').map_or(stem, |(stem, _)| stem);
        let named = candidates.iter().find(|exercise| document.exercise.as_deref() == Some(exercise.name()));
        let named = named.or_else(|| candidates.iter().find(|it| it.file_stem().eq_ignore_ascii_case(stem)));
        let candidates = named.map_or(candidates, std::slice::from_ref);
        let verdicts = candidates.iter().map(|exercise| within(exercise, self.system, file, document));
        verdicts.min_by_key(|verdict| verdict.status == Status::WrongSystem).unwrap_or_else(|| {
            wrong_sequent(document.exercise.as_deref().and_then(|name| set.exercise(name)), file, document)
        })
    }

    fn answered_by(&self, document: &Document) -> &[&'a Exercise] {
        Claim::of(document.history.proof()).and_then(|claim| self.exercises.get(&claim)).map_or(&[], Vec::as_slice)
    }
}

impl Exercise {
    /// The verdict on a proof as an answer to this exercise and no other.
    #[doc(hidden)]
    pub fn judge(&self, file: &str, document: &Document) -> Checked {
        let claim = Claim::of(document.history.proof());
        if claim.is_some() && claim == Claim::of(self.start().history.proof()) {
            within(self, None, file, document)
        } else {
            wrong_sequent(Some(self), file, document)
        }
    }
}

/// For a proof that has the exercise's sequent.
fn within(exercise: &Exercise, narrower: Option<&NamedSystem>, file: &str, document: &Document) -> Checked {
    let mut system = exercise.system().clone();
    if let Some(narrower) = narrower {
        system.rules = system.rules.without(system.rules.without(narrower.rules));
    }
    let mut checked = document.check(file, Some(&system));
    let is_sound = || check(document.history.proof(), RuleSet::EVERYTHING).flaws.is_empty();
    if checked.status == Status::Flawed && is_sound() {
        checked.status = Status::WrongSystem;
    }
    if checked.coach > 0 && !exercise.allows_coach() {
        checked.warnings.push("The coach helped, though it is off for this exercise.".to_owned());
    }
    checked.exercise = Some(exercise.name().to_owned());
    checked
}

fn wrong_sequent(claimed: Option<&Exercise>, file: &str, document: &Document) -> Checked {
    let mut checked = document.check(file, None);
    checked.status = Status::WrongSequent;
    let message = match claimed {
        Some(exercise) => {
            format!("This is another sequent than that of “{}”: {}.", exercise.name(), exercise.sequent())
        }
        None => "No exercise has this sequent.".to_owned(),
    };
    checked.errors.insert(0, Error::of_file(message));
    checked
}
