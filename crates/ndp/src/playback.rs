//! The player's state.

use ndp_document::Document;
use ndp_document::storyboard::{Scene, without_axioms};
use ndp_kernel::{Proof, RowId};
use ndp_planner::Cursor;
use ndp_render::styled::layout;
use ndp_render::{Columns, Fit};
use rustc_hash::FxHashSet;

#[derive(Clone, Debug)]
pub(crate) struct Playback {
    pub scenes: Vec<Scene>,
    pub frame: usize,
    /// The proof at the end of the previous scene, and of this one.
    pub before: Cursor,
    pub after: Cursor,
    /// Wide enough for every scene, so that nothing shifts sideways.
    pub columns: Columns,
    /// The width and height of the largest scene.
    pub extent: (f32, f32),
    /// Leaves out the axioms of Q that no scene cites.
    shown: FxHashSet<RowId>,
}

impl Playback {
    pub fn new(document: &Document, width: Option<f32>) -> Self {
        let (scenes, look) = (document.scenes(document.plays_abandoned), document.styling());
        let rows = Scene::rows_shown(&document.history, &scenes);
        let mut playback = Self {
            scenes,
            frame: 0,
            before: Cursor::default(),
            after: Cursor::default(),
            columns: Columns::fit_styled(rows.iter().map(AsRef::as_ref), look, width),
            extent: (0.0, 0.0),
            shown: rows.iter().map(|row| row.id).collect(),
        };
        for frame in playback.tallest_frames(document) {
            playback.seek(document, frame);
            let laid = layout(&playback.visible(playback.after.proof()), look, Fit::Columns(&playback.columns));
            playback.extent = (playback.extent.0.max(laid.width), playback.extent.1.max(laid.height));
        }
        playback.seek(document, 0);
        playback
    }

    /// Laying every scene out would take time quadratic in the proof, so only those with the most rows and gaps are.
    fn tallest_frames(&self, document: &Document) -> Vec<usize> {
        const TRIED: usize = 4;
        let steps = document.history.steps();
        let mut heights = vec![0; steps.len()];
        for (id, step) in steps.iter().enumerate() {
            let growth = step.edit.iter().map(|change| match change {
                ndp_planner::Change::Insert { row, .. } => 3 + 2 * i64::from(row.is_goal()),
                ndp_planner::Change::Replace { row, .. } => -2 * i64::from(!row.is_goal()),
                ndp_planner::Change::Remove { .. } => -3,
            });
            heights[id] = step.parent.map_or(0, |parent| heights[parent]) + growth.sum::<i64>();
        }
        let mut frames: Vec<usize> = (0..self.scenes.len()).collect();
        frames.sort_by_key(|&frame| -heights[self.scenes[frame].step]);
        frames.truncate(TRIED);
        frames
    }

    pub fn fit(&mut self, document: &Document, width: Option<f32>) {
        let frame = self.frame;
        *self = Self::new(document, width);
        self.seek(document, frame);
    }

    pub fn seek(&mut self, document: &Document, frame: usize) {
        self.frame = frame.min(self.scenes.len() - 1);
        document.history.walk(&mut self.before, self.scenes[self.frame.saturating_sub(1)].step);
        document.history.walk(&mut self.after, self.scenes[self.frame].step);
    }

    pub fn scene(&self) -> Scene {
        self.scenes[self.frame]
    }

    pub fn visible(&self, proof: &Proof) -> Proof {
        without_axioms(proof, &self.shown)
    }
}
