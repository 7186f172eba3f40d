//! Teaching material from a document: frames are made from its history, and `render` draws them.

mod options;

use std::ops::ControlFlow;

use ndp_kernel::{Proof, RuleSet, check};
use ndp_planner::Cursor;
use ndp_render::{Background, Canvas, ExportError, Frame, GifOptions, MAX_FRAMES, Numbering, Paper, Size};
pub use options::{ExportOptions, Format};

use crate::storyboard::{Scene, new_rows, rows_shown};
use crate::{Document, Problem};

/// The text of `ndplanner.sty`, which LaTeX fragments and Beamer frames need.
pub const LATEX_PACKAGE: &str = ndp_render::LATEX_PACKAGE;

/// Is told how much of a long job is done, and of what total. `Break` cancels the job.
pub type Progress<'a> = &'a mut dyn FnMut(usize, usize) -> ControlFlow<()>;

impl From<ExportError> for Problem {
    fn from(error: ExportError) -> Self {
        Self::new(error.to_string())
    }
}

impl Document {
    /// The whole content of the exported file.
    pub fn export(&self, options: &ExportOptions, progress: Progress<'_>) -> Result<Vec<u8>, Problem> {
        let mut at_step = None;
        if let Some(step) = options.step {
            at_step.insert(self.clone()).go_to_step(step)?;
        }
        at_step.as_ref().unwrap_or(self).write(options, progress)
    }

    fn write(&self, options: &ExportOptions, progress: Progress<'_>) -> Result<Vec<u8>, Problem> {
        let (look, title) = (self.settings.look(), self.title.as_str());
        let background = if options.transparent { Background::Transparent } else { Background::White };
        let size = options.width.map(Size::Width).or(options.scale.map(Size::Scale)).unwrap_or_default();
        Ok(match options.format {
            Format::Ndp | Format::Ndu => self.to_file().into(),
            Format::Txt => ndp_render::text(self.history.proof(), look).into(),
            Format::Svg => ndp_render::svg(&self.still(), title, look, background).into(),
            Format::Png => ndp_render::png(&self.still(), look, size, background, progress)?,
            Format::Pdf => {
                let paper = if options.letter { Paper::Letter } else { Paper::A4 };
                ndp_render::pdf(&self.still(), title, look, paper, progress)?
            }
            Format::Tex => ndp_render::latex(&self.still(), look).into(),
            Format::Standalone => ndp_render::latex_document(&self.still(), title, look).into(),
            Format::Beamer => ndp_render::beamer(&self.frames(options)?, title, look, progress)?.into(),
            Format::Html => ndp_render::html(&self.frames(options)?, title, look, progress)?.into(),
            Format::Gif => {
                let usual = GifOptions::default();
                let gif = GifOptions {
                    size,
                    canvas: if options.wide { Canvas::Wide } else { Canvas::Tight },
                    speed: options.speed.unwrap_or(usual.speed),
                    hold_seconds: options.hold.unwrap_or(usual.hold_seconds),
                };
                ndp_render::gif(&self.frames(options)?, title, look, gif, progress)?
            }
        })
    }

    /// The proof as it stands, with nothing highlighted.
    pub(crate) fn still(&self) -> Frame {
        let proof = self.history.proof();
        checked_frame(proof, rows_shown(proof.rows.iter()))
    }

    fn frames(&self, options: &ExportOptions) -> Result<Vec<Frame>, ExportError> {
        let history = &self.history;
        let mut scenes = self.scenes(options.abandoned.unwrap_or(self.plays_abandoned));
        if options.step.is_some() {
            let last = scenes.iter().position(|scene| scene.step == history.current());
            scenes.truncate(last.map_or(scenes.len(), |last| last + 1));
        }
        if scenes.len() > MAX_FRAMES {
            return Err(ExportError::TooManyFrames);
        }
        let shown = Scene::rows_shown(history, &scenes).iter().map(|row| row.id).collect();
        let mut cursor = Cursor::default();
        let frames = scenes.into_iter().map(|scene| {
            history.walk(&mut cursor, scene.step);
            let (proof, step) = (cursor.proof(), scene.made(history));
            let numbering = Numbering::of(proof, self.settings.top_to_bottom);
            let spans = |phrase| numbering.spans(&phrase, self.settings.style());
            let mut new_rows: Vec<_> = step.map(new_rows).unwrap_or_default().into_iter().collect();
            new_rows.sort_unstable();
            Frame {
                goal: step.and_then(|step| step.goal),
                resource: step.and_then(|step| step.resource),
                rule: scene.name(history).map(|name| spans(name).into_iter().map(|span| span.text).collect()),
                new_rows,
                caption: spans(scene.caption(self, proof)),
                ..checked_frame(proof, crate::storyboard::without_axioms(proof, &shown).rows)
            }
        });
        Ok(frames.collect())
    }
}

/// The `shown` rows of a proof. Whatever is exported has passed through the kernel, and its flaws are marked.
fn checked_frame(proof: &Proof, shown: Vec<std::sync::Arc<ndp_kernel::Row>>) -> Frame {
    let flawed_rows = check(proof, RuleSet::EVERYTHING).flaws.iter().map(|flaw| flaw.row).collect();
    Frame { flawed_rows, ..Proof { rows: shown }.into() }
}
