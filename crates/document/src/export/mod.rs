//! Teaching material from a document: frames are made from its history, and `render` draws them.

mod frames;
mod options;

use std::ops::ControlFlow;

use ndp_render::{Background, Canvas, ExportError, GifOptions, Paper, Size};
pub use options::{ExportOptions, Format};

use crate::decode::{MAX_BYTES, too_large};
use crate::storyboard::drawn;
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
        let (look, title) = (self.settings.look(), &*drawn(&self.title));
        let background = if options.transparent { Background::Transparent } else { Background::White };
        let size = options.width.map(Size::Width).or(options.scale.map(Size::Scale)).unwrap_or_default();
        Ok(match options.format {
            Format::Ndp | Format::Ndu => {
                Some(self.to_file()).filter(|file| file.len() <= MAX_BYTES).ok_or_else(too_large)?.into()
            }
            Format::Txt => ndp_render::text(self.history.proof(), look).into(),
            Format::Svg => ndp_render::svg(&self.still(), title, look, background)?.into(),
            Format::Png => ndp_render::png(&self.still(), look, size, background, progress)?,
            Format::Pdf => {
                let paper = if options.letter { Paper::Letter } else { Paper::A4 };
                ndp_render::pdf(&self.still(), title, look, paper, progress)?
            }
            Format::Tex => ndp_render::latex(&self.still(), look).into(),
            Format::Standalone => ndp_render::latex_document(&self.still(), title, look).into(),
            Format::Beamer => {
                ndp_render::beamer(&self.frames(&self.exported_scenes(options)?), title, look, progress)?.into()
            }
            Format::Html => {
                ndp_render::html(&self.frames(&self.exported_scenes(options)?), title, look, progress)?.into()
            }
            Format::Gif => {
                let usual = GifOptions::default();
                let gif = GifOptions {
                    size,
                    canvas: if options.wide { Canvas::Wide } else { Canvas::Tight },
                    speed: options.speed.unwrap_or(usual.speed),
                    hold_seconds: options.hold.unwrap_or(usual.hold_seconds),
                };
                let scenes = self.exported_scenes(options)?;
                let (longest, rows) = self.extremes(&scenes);
                gif.check_size(&longest, rows.iter().map(AsRef::as_ref), look)?;
                ndp_render::gif(&self.frames(&scenes), title, look, gif, progress)?
            }
        })
    }
}
