//! Marking: each file is rechecked against the exercise's own sequent, rules and axioms.
//!
//! [`gather`] lists the proofs in a file or a zip, a [`Marker`] judges them one at a time, on any thread, and [`csv`]
//! writes the table. Nothing that a file says of itself is believed.

mod claim;
mod marks;
mod signed;
mod submission;
mod table;

use std::cell::LazyCell;
use std::sync::Arc;

pub use marks::{MarkRow, Marked, Marks};
use ndp_document::aids::Aid;
use ndp_document::report::{Checked, Error, Status};
use ndp_document::system::Needs;
use ndp_document::{Document, NamedSystem, Origin, Problem};
use ndp_kernel::RuleSet;
use ndp_systems::book::Structure;
use rustc_hash::FxHashMap;
pub use signed::{SIGNATURE_FILE, Signed};
pub use submission::{Submission, gather, gather_all, is_clutter, set_in};
pub(crate) use submission::{extension, last_part, set_file_in};
pub use table::csv;
pub(crate) use table::{csv_of, inert};

use self::claim::Claim;
use crate::answers::typed::{self, Block};
use crate::answers::{Answer, merit};
use crate::set::{self, Exercise, Set};
pub use crate::zip::pack;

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
    by_small_name: FxHashMap<String, usize>,
    by_file_stem: FxHashMap<String, usize>,
    /// A system for each language and each textbook in the set.
    languages: Vec<&'a NamedSystem>,
}

impl<'a> Marker<'a> {
    /// With both, a rule must be allowed by both. With neither, every rule and axiom is.
    pub fn new(set: Option<&'a Set>, system: Option<&'a NamedSystem>) -> Self {
        let (by_claim, by_name, by_small_name, by_file_stem, languages) = Default::default();
        let exercises = set.map(Set::exercises).unwrap_or_default();
        let mut marker = Self { exercises, system, by_claim, by_name, by_small_name, by_file_stem, languages };
        for (place, exercise) in exercises.iter().enumerate() {
            for claim in exercise.questions().filter_map(Claim::asked_by) {
                marker.by_claim.entry(claim).or_default().push(place);
            }
            marker.by_small_name.entry(exercise.name().to_lowercase()).or_insert(place);
            marker.by_name.insert(exercise.name(), place);
            marker.by_file_stem.insert(exercise.file_stem().to_ascii_lowercase(), place);
            let reading = |system: &'a NamedSystem| (system.language(), system.book().map(|book| &book.name));
            let own = reading(exercise.system());
            if marker.languages.iter().all(|known| reading(known) != own) {
                marker.languages.push(exercise.system());
            }
        }
        marker
    }

    pub fn mark(&self, submission: &Submission) -> Checked {
        let file = submission.name();
        let marked = submission.content().and_then(|bytes| match self.lone_work(&bytes) {
            Some((place, Work::Answer(answer))) => Ok(self.exercises[place].checked(file, &answer)),
            Some((place, Work::Proof(proof))) => Ok(self.exercises[place].judge(file, &proof)),
            None => Ok(self.judge(file, &self.read(&bytes)?)),
        });
        marked.unwrap_or_else(|problem| Checked::unreadable(file, &problem))
    }

    /// A file that holds one answer that is not a proof, as a hand-in has them.
    pub(crate) fn lone_answer(&self, bytes: &[u8]) -> Option<(usize, Answer)> {
        let (place, Work::Answer(answer)) = self.lone_work(bytes)? else { return None };
        Some((place, answer))
    }

    /// A file that holds one answer under its exercise's name.
    fn lone_work(&self, bytes: &[u8]) -> Option<(usize, Work)> {
        let has_such = bytes.starts_with(b"[") && !self.exercises.is_empty();
        let text = has_such.then(|| ndp_document::decode_text(bytes).ok())??;
        let [Block { exercise: Ok(place), text }] = &self.blocks(&text)[..] else { return None };
        Some((*place, self.exercises[*place].read_answer(text).ok()?))
    }

    pub(crate) fn blocks(&self, text: &str) -> Vec<Block> {
        let place =
            |name: &str| self.by_name.get(name).or_else(|| self.by_small_name.get(&name.to_lowercase())).copied();
        typed::blocks(text, self.exercises, place)
    }

    /// The exercise whose files have the same name as this one.
    pub(crate) fn place_of_file(&self, file: &str) -> Option<usize> {
        let stem = file.rsplit(['/', '\\']).next().unwrap_or(file);
        self.by_file_stem.get(&stem.rsplit_once('.').map_or(stem, |(stem, _)| stem).to_ascii_lowercase()).copied()
    }

    /// The proof that was marked, with its history.
    #[doc(hidden)]
    pub fn open(&self, submission: &Submission) -> Result<Document, Problem> {
        self.read(&submission.content()?)
    }

    /// A written proof does not say what its letters stand for, so it is tried in each of the set's languages.
    pub(crate) fn read(&self, bytes: &[u8]) -> Result<Document, Problem> {
        let mut first_reading = None;
        let has_only_books = !self.languages.is_empty() && self.languages.iter().all(|system| system.book().is_some());
        let answers = |document: &Document| {
            let mut places = self.candidates(document).into_iter().flatten();
            let name = document.textbook().map(|book| &book.name);
            places.any(|&place| self.exercises[place].system().book().map(|book| &book.name) == name)
        };
        for system in self.languages.iter().copied().map(Some).chain((!has_only_books).then_some(self.system)) {
            match Document::read_for(bytes, system) {
                Ok(document) if document.origin != Origin::Written || answers(&document) => {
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
        let mut named = self.named_in(document).into_iter().chain(self.place_of_file(file));
        let needs = LazyCell::new(|| Needs::of(document.history.proof()));
        let allows = |place: &&usize| match self.exercises[**place].system() {
            system if system.declared.is_some() || document.declared.is_some() => is_right(document, system),
            system => needs.are_met_by(system),
        };
        match candidates[..] {
            [&[only]] => Some(only),
            _ => named
                .find(|place| candidates.iter().any(|places| places.binary_search(place).is_ok()))
                .or_else(|| candidates.iter().filter_map(|places| places.iter().find(allows)).min().copied())
                .or_else(|| candidates.iter().map(|places| places[0]).min()),
        }
    }

    pub(crate) fn named_in(&self, document: &Document) -> Option<usize> {
        self.by_name.get(document.exercise.as_deref()?).copied()
    }

    fn candidates(&self, document: &Document) -> Vec<&[usize]> {
        let claims = Claim::made_by(document.history.proof());
        let exact: Vec<_> = claims.iter().filter_map(|claim| self.by_claim.get(claim)).map(Vec::as_slice).collect();
        if !exact.is_empty() || !may_omit_premises(document) {
            return exact;
        }
        let following = self.by_claim.iter().filter(|(asked, _)| claims.iter().any(|made| asked.follows_from(made)));
        following.map(|(_, places)| places.as_slice()).collect()
    }
}

impl Exercise {
    /// The verdict on a proof as an answer to this exercise and no other.
    #[doc(hidden)]
    pub fn judge(&self, file: &str, document: &Document) -> Checked {
        let meets =
            |asked: &Claim, made: &Claim| asked == made || may_omit_premises(document) && asked.follows_from(made);
        let made = Claim::made_by(document.history.proof());
        if self.questions().filter_map(Claim::asked_by).any(|asked| made.iter().any(|made| meets(&asked, made))) {
            within(self, None, file, document)
        } else {
            wrong_sequent(Some(self), file, document)
        }
    }

    /// What stands under its name in a typed text, or in a file of its own.
    pub(crate) fn read_answer(&self, text: &str) -> Result<Work, Problem> {
        let answer = Answer::read(text);
        // Only the app's own files say what was asked, and they keep proofs apart.
        if answer.asked.is_some() || !self.questions().any(|question| question.kind.takes_proof()) {
            return Ok(Work::Answer(answer));
        }
        let proof = Document::read_for(text.as_bytes(), Some(self.system()));
        // Some proofs are set out much as a model is, with a colon on each line.
        let is_its_proof = |proof: &Document| merit(self.judge("", proof).status) > merit(Status::WrongSequent);
        let is_model = self.looks_like_model(&answer.text)
            && (self.assess(&answer).status == Status::Complete || !proof.as_ref().is_ok_and(is_its_proof));
        let is_for_other_variant = || self.questions().any(|it| !it.kind.takes_proof() && !it.kind.takes_model());
        match proof {
            _ if is_model => Ok(Work::Answer(answer)),
            Err(_) if is_for_other_variant() => Ok(Work::Answer(answer)),
            proof => Ok(Work::Proof(proof?)),
        }
    }

    fn checked(&self, file: &str, answer: &Answer) -> Checked {
        let assessment = self.assess(answer);
        let mut checked = Checked::unreadable(file, &Problem::new(self.words().plain(&assessment.why)));
        checked.errors.retain(|_| assessment.status != Status::Complete);
        (checked.status, checked.exercise) = (assessment.status, Some(self.name.clone()));
        checked
    }
}

/// One answer of any kind.
#[allow(clippy::large_enum_variant, reason = "only a few exist at a time")]
pub(crate) enum Work {
    Proof(Document),
    Answer(Answer),
}

/// With dependency columns, the premises of a proof are just those that its last line rests on.
fn may_omit_premises(document: &Document) -> bool {
    document.textbook().is_some_and(|book| book.layout.structure == Structure::Dependencies)
}

/// Whether no line is wrong.
fn is_right(document: &Document, system: &NamedSystem) -> bool {
    !matches!(document.show(Some(system)).status, Status::Flawed | Status::WrongSystem)
}

/// For a proof that has the exercise's sequent.
fn within(exercise: &Exercise, narrower: Option<&NamedSystem>, file: &str, document: &Document) -> Checked {
    let mut system = exercise.system().clone();
    match narrower {
        Some(narrower) if system.declared.is_none() && narrower.declared.is_none() => {
            system.rules = system.rules.without(system.rules.without(narrower.rules));
        }
        Some(narrower) if is_right(document, &system) => system = narrower.clone(),
        _ => {}
    }
    // The exercise says what is to be proved, so another goal in the text is only worth a warning.
    let (whole, mut document) = (document, exercise.with_its_lemmas(document));
    if document.unmet_goal.is_some() {
        let document = document.to_mut();
        document.warnings.splice(..0, document.unmet_goal.take());
    }
    let mut checked = document.check(file, Some(&system));
    let is_sound = || match system.declared.as_deref().cloned() {
        Some(mut book) => {
            book.rules.iter_mut().for_each(|rule| rule.is_on = true);
            is_right(
                whole,
                &NamedSystem { rules: RuleSet::EVERYTHING, declared: Some(Arc::new(book)), ..system.clone() },
            )
        }
        None => whole.judge(whole.history.proof()).flaws.is_empty(),
    };
    if checked.status == Status::Flawed && is_sound() {
        checked.status = Status::WrongSystem;
    }
    if checked.coach > 0 && !exercise.allows_coach() {
        checked.warnings.push("The coach helped, though it is off for this exercise.".to_owned());
    }
    if !exercise.terms.magic && whole.aids().contains(&Aid::Magic) {
        checked.warnings.push("Magic was used, though it is off for this exercise.".to_owned());
    }
    checked.exercise = Some(exercise.name().to_owned());
    checked
}

fn wrong_sequent(claimed: Option<&Exercise>, file: &str, document: &Document) -> Checked {
    let mut checked = document.check(file, None);
    checked.status = Status::WrongSequent;
    let message = match claimed {
        Some(exercise) if !exercise.kind.takes_proof() => format!("“{}” does not ask for a proof.", exercise.name()),
        Some(exercise) => {
            format!("This is another sequent than that of “{}”: {}.", exercise.name(), exercise.sequent())
        }
        None => "No exercise has this sequent.".to_owned(),
    };
    checked.errors.insert(0, Error::of_file(message));
    checked
}
