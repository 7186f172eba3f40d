//! The state of an open exercise set.

use ndp_class::errand::Validity;
use ndp_class::marking::Marked;
use ndp_class::set::ExerciseDraft;
use ndp_class::workbook::Workbook;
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
    /// The coach's, by each exercise's standard.
    pub verdicts: FxHashMap<String, Validity>,
    pub marks: Option<Marked>,
    /// Those of the proof that was open last, for the next that is begun.
    pub settings: Settings,
    /// What the open model or table was before each tap.
    pub earlier_answers: Vec<String>,
    /// Which variant is handed out, counted from 1.
    pub paper: usize,
    /// A new set is not kept until it has an exercise. One that has been emptied is.
    pub has_had_exercises: bool,
}

/// What the session's proof is, if it has one.
#[derive(Clone, Debug)]
pub(crate) enum SetScreen {
    List,
    Exercise(usize),
    /// A model, a table or a formula is being given, and there is no proof.
    Answer(usize, Stage),
    /// A proof of nothing, whose rules and axioms are those that the form shows.
    Form(Option<usize>, Box<ExerciseDraft>),
    /// A student's, from the marks.
    Marked,
}

/// How far she is with an answer that is not a proof.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stage {
    /// She has yet to say whether the sequent is valid.
    Choosing,
    Working,
    /// She has asked for the verdict, and has changed nothing since.
    Checked,
}

impl OpenSet {
    pub fn new(book: Workbook) -> Self {
        let has_had_exercises = !book.exercises().is_empty() || !book.title.is_empty();
        let (is_teaching, (latest, verdicts, marks, settings)) = (book.exercises().is_empty(), Default::default());
        Self {
            book,
            screen: SetScreen::List,
            is_teaching,
            latest,
            verdicts,
            marks,
            settings,
            earlier_answers: Vec::new(),
            paper: 1,
            has_had_exercises,
        }
    }

    /// The place of the exercise that is being answered, in either way.
    pub fn open(&self) -> Option<usize> {
        if let SetScreen::Exercise(index) | SetScreen::Answer(index, _) = self.screen { Some(index) } else { None }
    }

    /// None until the coach has looked into it. A solution of her own settles it.
    pub fn validity(&self, index: usize) -> Option<Validity> {
        let exercise = &self.book.exercises()[index];
        let is_settled = self.book.is_right(index) && exercise.variant_count() == 1;
        if is_settled { Some(Validity::Valid) } else { self.verdicts.get(&exercise.standard()).cloned() }
    }
}
