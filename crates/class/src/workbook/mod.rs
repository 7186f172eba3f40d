//! A set with someone's work on it: a student's answers, or the lecturer's solutions and gradebook.

mod editing;
mod exchange;
mod file;

use std::sync::Arc;

use ndp_document::declared::Lemma;
use ndp_document::report::Status;
use ndp_document::{Document, Origin, Problem};
use ndp_kernel::Reason;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

pub use self::exchange::ExerciseWork;
use crate::answers::{Answer, Assessment, symbolisation};
use crate::fingerprint::fingerprint;
use crate::gradebook::Gradebook;
use crate::marking::Signed;
use crate::set::{self, Exercise, Front, Kind, Set};

/// Cheap to copy, as every move hands a copy to whoever keeps the draft.
#[derive(Clone, Debug)]
pub struct Workbook {
    pub title: String,
    pub front: Front,
    /// Unlike a set, it may have none.
    exercises: Arc<[Exercise]>,
    /// One for each exercise.
    proofs: Vec<Option<Attempt>>,
    answers: Vec<Option<Arc<(Answer, Assessment)>>>,
    /// Whose work it is, once she has handed it in.
    pub student: Option<Signed>,
    pub gradebook: Gradebook,
    /// Proofs whose exercise has changed, or that another has replaced. They stay in the file.
    set_aside: Vec<Arc<Document>>,
    pub origin: Origin,
    /// What is wrong with each file of its zip that could not be read.
    pub unread: Vec<String>,
    /// What may surprise the lecturer in how a set that she typed was read.
    pub warnings: Vec<String>,
}

#[derive(Clone, Debug)]
struct Attempt {
    document: Arc<Document>,
    standing: Standing,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Standing {
    Untried,
    Begun,
    Proved,
    /// A line is wrong, or uses what the exercise does not allow.
    Flawed,

    // Later variants go last, so that the released ones keep their places.
    /// A symbolisation is well formed, and she is not told more.
    #[doc(hidden)]
    Answered,
}

impl Standing {
    /// Whether there is no more for her to do.
    #[doc(hidden)]
    pub fn is_done(self) -> bool {
        matches!(self, Self::Proved | Self::Answered)
    }
}

/// How far the work on a set has come.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
#[non_exhaustive]
pub struct Tally {
    /// The same for all work on the same set.
    pub key: String,
    /// Those that are proved included.
    pub begun: usize,
    pub proved: usize,
    pub total: usize,
    /// Some exercise is not one to prove, and `proved` counts all that are done.
    #[doc(hidden)]
    #[serde(default)]
    pub mixed: bool,
}

impl Workbook {
    pub fn empty() -> Self {
        Self {
            title: String::new(),
            exercises: Arc::new([]),
            front: Front::default(),
            proofs: Vec::new(),
            answers: Vec::new(),
            student: None,
            gradebook: Gradebook::default(),
            set_aside: Vec::new(),
            origin: Origin::Ours,
            unread: Vec::new(),
            warnings: Vec::new(),
        }
    }

    pub fn of(set: &Set) -> Self {
        let (title, exercises) = (set.title().to_owned(), set.exercises());
        let (proofs, answers) = (vec![None; exercises.len()], vec![None; exercises.len()]);
        Self { title, front: set.front.clone(), exercises: exercises.into(), proofs, answers, ..Self::empty() }
    }

    pub fn set(&self) -> Result<Set, Problem> {
        if self.exercises.is_empty() { Err(set::no_exercises()) } else { self.set_perhaps_empty() }
    }

    fn set_perhaps_empty(&self) -> Result<Set, Problem> {
        Ok(Set { front: self.front.clone(), ..Set::perhaps_empty(&self.title, self.exercises.to_vec())? })
    }

    pub fn shown_title(&self) -> String {
        if self.title.is_empty() { "Untitled set".to_owned() } else { self.title.clone() }
    }

    pub fn exercises(&self) -> &[Exercise] {
        &self.exercises
    }

    pub fn exercise(&self, index: usize) -> Result<&Exercise, Problem> {
        self.exercises.get(index).ok_or_else(|| Problem::new("There is no such exercise."))
    }

    pub fn proof(&self, index: usize) -> Option<&Document> {
        self.proofs[index].as_ref().map(|attempt| &*attempt.document)
    }

    /// Her model, table or formula, with the verdict on it.
    pub fn answer(&self, index: usize) -> Option<&(Answer, Assessment)> {
        self.answers[index].as_deref()
    }

    /// A blank answer is none, but the help that she has had with it is not forgotten.
    pub fn keep_answer(&mut self, index: usize, answer: Answer) {
        let is_kept = !answer.text.trim().is_empty() || !answer.aids.is_empty();
        // She answers the variant that is shown, which is the first.
        let answer = Answer { asked: Some(self.exercises[index].sequent()), ..answer };
        let known = self.answer(index).filter(|(old, _)| old.text == answer.text).map(|(_, verdict)| verdict.clone());
        self.answers[index] = is_kept.then(|| {
            let verdict = known.unwrap_or_else(|| self.exercises[index].assess(&answer));
            Arc::new((answer, verdict))
        });
    }

    pub fn is_proved(&self, index: usize) -> bool {
        self.proofs[index].as_ref().is_some_and(|attempt| attempt.standing == Standing::Proved)
    }

    /// Whether it would earn its points, even if she is not told so.
    pub fn is_right(&self, index: usize) -> bool {
        self.is_proved(index) || self.answer(index).is_some_and(|(_, verdict)| verdict.status == Status::Complete)
    }

    pub fn standing(&self, index: usize) -> Standing {
        let (exercise, of_proof) =
            (&self.exercises[index], self.proofs[index].as_ref().map(|attempt| attempt.standing));
        let Some((answer, verdict)) = self.answer(index).filter(|(answer, _)| !answer.text.trim().is_empty()) else {
            return of_proof.unwrap_or(Standing::Untried);
        };
        let is_told = exercise.allows_coach() && verdict.status != Status::Undecided;
        match exercise.kind() {
            Kind::Symbolise if !is_told && symbolisation::read(exercise, &answer.text).is_ok() => Standing::Answered,
            _ if self.is_right(index) => Standing::Proved,
            _ => Standing::Begun,
        }
    }

    /// Her proofs of the exercises before one, if that allows them as lemmas.
    pub fn lemmas_for(&self, index: usize) -> Vec<Arc<Lemma>> {
        let earlier = (0..index).filter(|&at| self.exercises[index].allows_lemmas() && self.is_proved(at));
        earlier.filter_map(|at| self.proof(at)?.as_lemmas(&self.exercises[at].lemma_name()).ok()).flatten().collect()
    }

    /// An exercise that has only been looked at stays untried.
    pub fn keep(&mut self, index: usize, document: Document) {
        let standing = match self.exercises[index].judge("", &document).status {
            Status::Complete => Standing::Proved,
            Status::Open => Standing::Begun,
            _ => Standing::Flawed,
        };
        let is_bare = document
            .history
            .proof()
            .rows
            .iter()
            .rev()
            .skip(1)
            .all(|row| matches!(row.reason, Reason::Premise | Reason::Axiom(_)));
        let is_tried = standing != Standing::Begun
            || document.history.steps().len() > 1
            || !is_bare
            || !document.aids().is_empty();
        self.proofs[index] = is_tried.then(|| Attempt { document: Arc::new(document), standing });
    }

    /// Any proof that the exercise had is set aside.
    pub fn replace(&mut self, index: usize, document: Document) {
        self.set_aside.extend(self.proofs[index].take().map(|attempt| attempt.document));
        self.keep(index, self.exercises[index].claim(document));
    }

    pub fn tally(&self) -> Tally {
        let standings: Vec<Standing> = (0..self.exercises.len()).map(|index| self.standing(index)).collect();
        let text: String =
            std::iter::once(self.title.clone()).chain(self.exercises.iter().map(Exercise::posed)).collect();
        Tally {
            key: fingerprint(&text),
            begun: standings.iter().filter(|standing| **standing != Standing::Untried).count(),
            proved: standings.iter().filter(|standing| standing.is_done()).count(),
            total: standings.len(),
            mixed: self.exercises.iter().any(|exercise| exercise.kind() != Kind::Prove),
        }
    }
}

pub fn answers(document: &Document, exercise: &Exercise) -> bool {
    exercise.judge("", document).status != Status::WrongSequent
        && exercise.system().book().is_some() == document.textbook().is_some()
}
