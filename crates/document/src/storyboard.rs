//! The order in which a history is played.

use std::sync::Arc;

use ndp_kernel::{Phrase, Proof, Row, RowId, phrase};
use ndp_planner::{Change, Cursor, Deed, History, Step, StepId};
use ndp_systems::theory::is_standing_axiom;
use rustc_hash::FxHashSet;

use crate::Document;
use crate::moves::plain;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scene {
    /// The scene ends with the proof as it stands after this step.
    pub step: StepId,
    /// It returns there from an abandoned branch, and makes no move.
    pub goes_back: bool,
}

impl Document {
    /// The bare sequent, then each step of the current branch. Abandoned branches, if they are played, come before
    /// the step that took their place.
    #[doc(hidden)]
    pub fn scenes(&self, with_abandoned: bool) -> Vec<Scene> {
        let history = &self.history;
        let branch = history.branch();
        let mut scenes: Vec<Scene> = Vec::new();
        let mut go_to = |step, goes_back| match scenes.last() {
            Some(last) if goes_back && last.step == step => {}
            _ => scenes.push(Scene { step, goes_back }),
        };
        for (index, &id) in branch.iter().enumerate() {
            go_to(id, false);
            let abandoned = history.children(id).iter().filter(|child| branch.get(index + 1) != Some(child));
            for step in abandoned.filter(|_| with_abandoned).flat_map(|&child| history.subtree(child)) {
                go_to(history.steps()[step].parent.unwrap_or(0), true);
                go_to(step, false);
            }
            go_to(id, true);
        }
        scenes
    }

    /// The author's caption of a step, or the default one. `after` is the proof after that step.
    #[doc(hidden)]
    pub fn caption(&self, id: StepId, after: &Proof) -> Phrase {
        let steps = self.history.steps();
        match &steps[id].caption {
            Some(own) => match coach_s_caption(&steps[id], after) {
                Some(caption) => self.caption_in_english(id, after).unwrap_or(caption),
                None => phrase!("{own}", own = drawn(own)),
            },
            None => self.caption_in_english(id, after).unwrap_or_else(|| {
                ndp_planner::caption(&steps[id], steps[steps[id].parent.unwrap_or(0)].palette, after)
            }),
        }
    }

    fn caption_in_english(&self, id: StepId, after: &Proof) -> Option<Phrase> {
        /// Each caption tells the whole proof twice.
        const MOST_LINES: usize = 500;
        (self.settings.english_captions && after.rows.len() <= MOST_LINES).then_some(())?;
        let english = self.english(after).ok()?;
        let Some(parent) = self.history.steps()[id].parent else { return Some(english.theorem.phrase) };
        let mut before = Cursor::default();
        self.history.walk(&mut before, parent);
        english.news_since(&self.english(before.proof()).ok()?)
    }
}

/// What the step's stored caption was made from, if the coach wrote it and nobody has changed it.
fn coach_s_caption(step: &Step, after: &Proof) -> Option<Phrase> {
    let caption = ndp_coach::caption(step, after.row(step.goal.filter(|_| step.coached)?)?);
    (step.caption.as_ref() == Some(&plain(after, &caption))).then_some(caption)
}

impl Scene {
    /// Every version of every row that the scenes show.
    pub fn rows_shown(history: &History, scenes: &[Scene]) -> Vec<Arc<Row>> {
        let steps = scenes.iter().filter(|scene| !scene.goes_back).map(|scene| &history.steps()[scene.step]);
        rows_shown(steps.flat_map(|step| &step.edit).filter_map(Change::row))
    }

    /// The step that it makes, if it makes one.
    pub fn made(self, history: &History) -> Option<&Step> {
        Some(&history.steps()[self.step]).filter(|step| !self.goes_back && step.deed != Deed::Start)
    }

    pub fn caption(self, document: &Document, after: &Proof) -> Phrase {
        if self.goes_back {
            phrase!("That way is given up. Go back, and try another.")
        } else {
            document.caption(self.step, after)
        }
    }

    /// "∨E", "Cut", "Back".
    pub fn name(self, history: &History) -> Option<Phrase> {
        match history.steps()[self.step].deed {
            _ if self.goes_back => Some(phrase!("Back")),
            Deed::Rule(_) => ndp_planner::step_name(&history.steps()[self.step]),
            Deed::Cut => Some(phrase!("Cut")),
            Deed::Magic => Some(phrase!("Magic")),
            Deed::Start | Deed::Palette | Deed::Other => None,
        }
    }
}

/// As much of a title or a caption as is drawn.
pub(crate) fn drawn(text: &str) -> String {
    const CHARACTERS: usize = 5_000;
    text.char_indices().nth(CHARACTERS).map_or_else(|| text.to_owned(), |(end, _)| format!("{}…", &text[..end]))
}

/// How many rows the proof has after a step, given the same for the `earlier` steps.
pub(crate) fn length_after(step: &Step, earlier: &[usize]) -> usize {
    let before = step.parent.and_then(|parent| earlier.get(parent)).copied().unwrap_or(0);
    step.edit.iter().fold(before, |length, change| match change {
        Change::Insert { .. } => length + 1,
        Change::Replace { .. } => length,
        Change::Remove { .. } => length.saturating_sub(1),
    })
}

pub fn new_rows(step: &Step) -> FxHashSet<RowId> {
    step.new_rows().map(|row| row.id).collect()
}

/// The rows that an audience needs: all but the axioms of Q or of a theory that none of them cites.
pub(crate) fn rows_shown<'a>(rows: impl Iterator<Item = &'a Arc<Row>>) -> Vec<Arc<Row>> {
    let mut all = Proof { rows: rows.cloned().collect() };
    let cited = all.cited();
    all.rows.retain(|row| cited.contains(&row.id) || !is_standing_axiom(row));
    all.rows
}

/// The proof less its axioms, but for those to `keep`.
pub fn without_axioms(proof: &Proof, keep: &FxHashSet<RowId>) -> Proof {
    Proof {
        rows: proof.rows.iter().filter(|row| row.axiom_name().is_none() || keep.contains(&row.id)).cloned().collect(),
    }
}
