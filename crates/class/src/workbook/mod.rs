//! A set with someone's proofs of its exercises: a student's answers, or the lecturer's solutions.

mod editing;
mod file;

use std::sync::Arc;

use ndp_document::report::Status;
use ndp_document::{Document, Origin, Problem};
use ndp_kernel::Reason;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::set::{Exercise, Set};

/// Cheap to copy, as every move hands a copy to whoever keeps the draft.
#[derive(Clone, Debug)]
pub struct Workbook {
    pub title: String,
    /// Unlike a set, it may have none.
    exercises: Arc<[Exercise]>,
    /// One for each exercise.
    proofs: Vec<Option<Attempt>>,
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
}

impl Workbook {
    pub fn empty() -> Self {
        Self {
            title: String::new(),
            exercises: Arc::new([]),
            proofs: Vec::new(),
            set_aside: Vec::new(),
            origin: Origin::Ours,
            unread: Vec::new(),
            warnings: Vec::new(),
        }
    }

    pub fn of(set: &Set) -> Self {
        let (title, exercises) = (set.title().to_owned(), set.exercises());
        Self { title, exercises: exercises.into(), proofs: vec![None; exercises.len()], ..Self::empty() }
    }

    pub fn set(&self) -> Result<Set, Problem> {
        Set::new(&self.title, self.exercises.to_vec())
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

    pub fn standing(&self, index: usize) -> Standing {
        self.proofs[index].as_ref().map_or(Standing::Untried, |attempt| attempt.standing)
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
        let is_tried = standing != Standing::Begun || document.history.steps().len() > 1 || !is_bare;
        self.proofs[index] = is_tried.then(|| Attempt { document: Arc::new(document), standing });
    }

    /// Any proof that the exercise had is set aside.
    pub fn replace(&mut self, index: usize, document: Document) {
        self.set_aside.extend(self.proofs[index].take().map(|attempt| attempt.document));
        self.keep(index, self.exercises[index].claim(document));
    }

    pub fn tally(&self) -> Tally {
        let proved = self.proofs.iter().flatten().filter(|attempt| attempt.standing == Standing::Proved).count();
        Tally { key: self.key(), begun: self.proofs.iter().flatten().count(), proved, total: self.exercises.len() }
    }

    /// FNV-1a, since the recent list stores it and so needs the same in every build.
    fn key(&self) -> String {
        let text: String = std::iter::once(self.title.clone()).chain(self.exercises.iter().map(posed)).collect();
        let mix = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        format!("{:016x}", text.bytes().fold(0xcbf2_9ce4_8422_2325, mix))
    }
}

/// All that decides whether an exercise can be proved.
pub fn posed(exercise: &Exercise) -> String {
    format!("\n{}\n{}\n{}", exercise.sequent(), exercise.system().name(), exercise.axioms().join("\n"))
}

pub fn answers(document: &Document, exercise: &Exercise) -> bool {
    exercise.judge("", document).status != Status::WrongSequent
}
