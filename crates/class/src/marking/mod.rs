//! Marking: each file is rechecked against the exercise's own sequent, rules and axioms.
//!
//! [`gather`] lists the proofs in a file or a zip, a [`Marker`] judges them one at a time, on any thread, and [`csv`]
//! writes the table. Nothing that a file says of itself is believed.

mod claim;
mod marks;
mod submission;
mod table;
mod zip;

use std::borrow::Cow;
use std::cell::LazyCell;

pub use marks::{MarkRow, Marked, Marks};
use ndp_document::report::{Checked, Error, Status};
use ndp_document::system::Needs;
use ndp_document::{Document, NamedSystem, Origin, Problem, Progress};
use ndp_kernel::{RuleSet, check};
use ndp_logic::Language;
use rustc_hash::FxHashMap;
pub use submission::{Submission, gather, is_clutter, set_in};
pub use table::csv;
pub use zip::pack;

use self::claim::Claim;
use crate::set::{self, Exercise, Set};

/// A student's work as one zip: a `.ndp` for each exercise that she has begun, and a copy of the set.
pub fn hand_in<'a>(
    set: &Set,
    work: impl IntoIterator<Item = (&'a Exercise, &'a Document)>,
) -> Result<Vec<u8>, Problem> {
    let proofs = work.into_iter().map(|(exercise, proof)| (format!("{}.ndp", exercise.file_stem()), proof.to_file()));
    pack([(set::FILE_NAME.to_owned(), set.to_text())].into_iter().chain(proofs))
}

/// Judges proofs against a set, a system, both or neither.
pub struct Marker<'a> {
    /// Empty if there is no set.
    exercises: &'a [Exercise],
    system: Option<&'a NamedSystem>,
    /// The places in the set of the exercises that ask for a sequent, in order. They may differ in their terms.
    by_claim: FxHashMap<Claim, Vec<usize>>,
    by_name: FxHashMap<&'a str, usize>,
    /// In small letters.
    by_file_stem: FxHashMap<String, usize>,
    /// A system for each language in the set.
    languages: Vec<(Language, &'a NamedSystem)>,
}

impl<'a> Marker<'a> {
    /// With both, a rule must be allowed by both. With neither, every rule and axiom is.
    pub fn new(set: Option<&'a Set>, system: Option<&'a NamedSystem>) -> Self {
        let (by_claim, by_name, by_file_stem, languages) = Default::default();
        let exercises = set.map(Set::exercises).unwrap_or_default();
        let mut marker = Self { exercises, system, by_claim, by_name, by_file_stem, languages };
        for (place, exercise) in exercises.iter().enumerate() {
            if let Some(claim) = Claim::asked_by(exercise) {
                marker.by_claim.entry(claim).or_default().push(place);
            }
            marker.by_name.insert(exercise.name(), place);
            marker.by_file_stem.insert(exercise.file_stem().to_ascii_lowercase(), place);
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
                Ok(document) if document.origin != Origin::Written || !self.candidates(&document).is_empty() => {
                    return Ok(document);
                }
                Err(problem) if problem.span.is_none() => return Err(problem),
                reading if !matches!(first_reading, Some(Ok(_))) => first_reading = Some(reading),
                _ => {}
            }
        }
        first_reading.expect("at least one language is tried")
    }

    /// The verdict on a proof as it stands.
    #[doc(hidden)]
    pub fn judge(&self, file: &str, document: &Document) -> Checked {
        match self.place_of(file, document) {
            Some(place) => within(&self.exercises[place], self.system, file, document),
            None if self.exercises.is_empty() => document.check(file, self.system),
            None => wrong_sequent(self.named_in(document).map(|place| &self.exercises[place]), file, document),
        }
    }

    /// Which exercise a proof answers. Among those that have its sequent, its own exercise name decides, then its file's
    /// name, and then the rules that it uses.
    pub(crate) fn place_of(&self, file: &str, document: &Document) -> Option<usize> {
        let candidates = self.candidates(document);
        let stem = file.rsplit(['/', '\\']).next().unwrap_or(file);
        let stem = stem.rsplit_once('.').map_or(stem, |(stem, _)| stem).to_ascii_lowercase();
        let mut named = self.named_in(document).into_iter().chain(self.by_file_stem.get(&stem).copied());
        let needs = LazyCell::new(|| Needs::of(document.history.proof()));
        let allows = |place: &&usize| needs.are_met_by(self.exercises[**place].system());
        match candidates[..] {
            [&[only]] => Some(only),
            _ => named
                .find(|place| candidates.iter().any(|places| places.binary_search(place).is_ok()))
                .or_else(|| candidates.iter().filter_map(|places| places.iter().find(allows)).min().copied())
                .or_else(|| candidates.iter().map(|places| places[0]).min()),
        }
    }

    fn named_in(&self, document: &Document) -> Option<usize> {
        self.by_name.get(document.exercise.as_deref()?).copied()
    }

    fn candidates(&self, document: &Document) -> Vec<&[usize]> {
        let claims = Claim::made_by(document.history.proof());
        claims.iter().filter_map(|claim| self.by_claim.get(claim)).map(Vec::as_slice).collect()
    }
}

impl Exercise {
    /// The verdict on a proof as an answer to this exercise and no other.
    #[doc(hidden)]
    pub fn judge(&self, file: &str, document: &Document) -> Checked {
        if Claim::asked_by(self).is_some_and(|asked| Claim::made_by(document.history.proof()).contains(&asked)) {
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
    // The exercise says what is to be proved, so another goal in the text is only worth a warning.
    let mut document = Cow::Borrowed(document);
    if document.unmet_goal.is_some() {
        let document = document.to_mut();
        document.warnings.splice(..0, document.unmet_goal.take());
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
