//! The state of an open exercise set.

use ndp_class::errand::Validity;
use ndp_class::marking::Marked;
use ndp_class::set::ExerciseDraft;
use ndp_class::workbook::{Standing, Workbook, posed};
use ndp_document::Settings;
use rustc_hash::FxHashMap;

#[derive(Clone, Debug)]
pub(crate) struct OpenSet {
    /// While an exercise is open, the editor's proof is newer than the one here.
    pub book: Workbook,
    pub screen: SetScreen,
    pub is_teaching: bool,
    /// The exercise that was open last.
    pub latest: Option<usize>,
    /// The coach's, by [`posed`].
    pub verdicts: FxHashMap<String, Validity>,
    pub marks: Option<Marked>,
    /// Those of the proof that was open last, for the next that is begun.
    pub settings: Settings,
}

/// What the session's proof is, if it has one.
#[derive(Clone, Debug)]
pub(crate) enum SetScreen {
    List,
    Exercise(usize),
    /// A proof of nothing, whose rules and axioms are those that the form shows.
    Form(Option<usize>, Box<ExerciseDraft>),
    /// A student's, from the marks.
    Marked,
}

impl OpenSet {
    /// None until the coach has looked into it. A proof of her own settles it.
    pub fn validity(&self, index: usize) -> Option<Validity> {
        match self.book.standing(index) {
            Standing::Proved => Some(Validity::Valid),
            _ => self.verdicts.get(&posed(&self.book.exercises()[index])).cloned(),
        }
    }
}
