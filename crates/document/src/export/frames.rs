//! The frames that an export shows.

use std::sync::Arc;

use ndp_kernel::{Part, Phrase, Proof, Row};
use ndp_planner::Cursor;
use ndp_render::styled::Styling;
use ndp_render::{ExportError, Frame, MAX_FRAMES, Numbering};

use super::ExportOptions;
use crate::storyboard::{Scene, length_after, new_rows, rows_shown, without_axioms};
use crate::{Document, Problem};

/// Each frame holds the whole proof, so a short history can still make a vast demonstration.
const MAX_LINES: usize = 5_000_000;

impl Document {
    /// The proof as it stands, with nothing highlighted.
    #[doc(hidden)]
    pub fn still(&self) -> Frame {
        let proof = self.history.proof();
        self.checked_frame(proof, rows_shown(proof.rows.iter()))
    }

    pub(super) fn exported_scenes(&self, options: &ExportOptions) -> Result<Vec<Scene>, Problem> {
        let mut scenes = self.scenes(options.abandoned.unwrap_or(self.plays_abandoned));
        if options.step.is_some() {
            let last = scenes.iter().position(|scene| scene.step == self.history.current());
            scenes.truncate(last.map_or(scenes.len(), |last| last + 1));
        }
        if scenes.len() > MAX_FRAMES {
            return Err(ExportError::TooManyFrames.into());
        }
        let lengths = self.lengths();
        if scenes.iter().map(|scene| lengths[scene.step]).sum::<usize>() > MAX_LINES {
            return Err(Problem::new("An exported demonstration has a limit of 5 million lines in all its steps."));
        }
        Ok(scenes)
    }

    /// The longest proof that the scenes show, and every row that they show.
    pub(super) fn extremes(&self, scenes: &[Scene]) -> (Proof, Vec<Arc<Row>>) {
        let (lengths, rows, mut cursor) = (self.lengths(), Scene::rows_shown(&self.history, scenes), Cursor::default());
        let longest = scenes.iter().map(|scene| scene.step).max_by_key(|&step| lengths[step]);
        self.history.walk(&mut cursor, longest.unwrap_or(0));
        (without_axioms(cursor.proof(), &rows.iter().map(|row| row.id).collect()), rows)
    }

    /// Of the proof after each step.
    fn lengths(&self) -> Vec<usize> {
        let mut lengths = Vec::new();
        self.history.steps().iter().for_each(|step| lengths.push(length_after(step, &lengths)));
        lengths
    }

    pub(super) fn frames(&self, scenes: &[Scene], look: Styling<'_>) -> Vec<Frame> {
        let history = &self.history;
        let shown = Scene::rows_shown(history, scenes).iter().map(|row| row.id).collect();
        let mut cursor = Cursor::default();
        let frames = scenes.iter().map(|scene| {
            history.walk(&mut cursor, scene.step);
            let (proof, step) = (cursor.proof(), scene.made(history));
            let numbering = Numbering::styled(proof, look);
            let spans = |phrase| numbering.spans(&phrase, self.settings.style());
            let mut new_rows: Vec<_> = step.map(new_rows).unwrap_or_default().into_iter().collect();
            new_rows.sort_unstable();
            let caption = scene.caption(self, proof);
            Frame {
                goal: step.and_then(|step| step.goal),
                resource: step.and_then(|step| step.resource),
                rule: scene.name(history).map(|name| spans(name).into_iter().map(|span| span.text).collect()),
                new_rows,
                caption: spans(if look.is_tree { without_numbers(caption, proof) } else { caption }),
                ..self.checked_frame(proof, without_axioms(proof, &shown).rows)
            }
        });
        frames.collect()
    }

    /// The `shown` rows of a proof. Whatever is exported has been judged, and its flaws are marked.
    fn checked_frame(&self, proof: &Proof, shown: Vec<Arc<Row>>) -> Frame {
        let flawed_rows = self.judge(proof).flaws.iter().map(|(row, _)| *row).collect();
        Frame { flawed_rows, ..Proof { rows: shown }.into() }
    }
}

/// A tree's lines have no numbers, so its captions quote them.
fn without_numbers(caption: Phrase, proof: &Proof) -> Phrase {
    let quoted = |part: &Part| {
        let Part::Line(id) = part else { return None };
        proof.row(*id).filter(|row| row.axiom_name().is_none())?.statement().map(Part::Statement)
    };
    Phrase(caption.0.into_iter().map(|part| quoted(&part).unwrap_or(part)).collect())
}
