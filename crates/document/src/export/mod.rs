//! Teaching material from a document: frames are made from its history, and `render` draws them.

mod english;
mod frames;
mod layouts;
mod lean;
mod options;

use std::borrow::Cow;
use std::ops::ControlFlow;

use ndp_render::fallback::Lacking;
use ndp_render::{Background, Canvas, ExportError, GifOptions, Paper, Size, styled};
pub use options::{ExportOptions, Format, ProofLayout};

use crate::decode::{MAX_BYTES, too_large};
use crate::storyboard::{Scene, drawn, rows_shown};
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
        self.at_step(options)?.write(options, progress)
    }

    /// Names the characters that the export could not show, if there are any.
    #[doc(hidden)]
    pub fn export_warning(&self, options: &ExportOptions) -> Result<Option<String>, Problem> {
        let (format, document) = (options.format, self.at_step(options)?);
        let mut lacking = match format {
            Format::Txt | Format::Ndp | Format::Ndu | Format::Md | Format::Lean => return Ok(None),
            Format::Tex | Format::Fitch | Format::Standalone | Format::Beamer => Lacking::in_latex(),
            Format::Svg | Format::Png | Format::Pdf | Format::Gif | Format::Html => Lacking::in_pictures(),
        };
        let (history, scenes) =
            (&document.history, if format.plays() { document.exported_scenes(options)? } else { Vec::new() });
        lacking.add_rows(&if format.plays() {
            Scene::rows_shown(history, &scenes)
        } else {
            rows_shown(history.proof().rows.iter())
        });
        // A web page leaves its title and captions to the browser that opens it.
        if matches!(format, Format::Pdf | Format::Gif | Format::Standalone | Format::Beamer) {
            let captions = scenes.iter().filter_map(|scene| history.steps()[scene.step].caption.as_deref());
            captions.chain([self.title.as_str()]).for_each(|text| lacking.add_text(&drawn(text)));
        }
        Ok(lacking.warning())
    }

    fn at_step(&self, options: &ExportOptions) -> Result<Cow<'_, Self>, Problem> {
        let mut document = Cow::Borrowed(self);
        if options.branch.is_some_and(|id| !document.to_mut().history.jump(id)) {
            return Err(Problem::new("The step to export is not in this proof."));
        }
        if let Some(step) = options.step {
            document.to_mut().go_to_step(step)?;
        }
        Ok(document)
    }

    fn write(&self, options: &ExportOptions, progress: Progress<'_>) -> Result<Vec<u8>, Problem> {
        if options.layout == Some(ProofLayout::Prose) {
            return self.english_as(options, progress);
        }
        let (look, title) = (self.styling_for(options)?, &*drawn(&self.title));
        let background = if options.transparent { Background::Transparent } else { Background::White };
        let size = options.width.map(Size::Width).or(options.scale.map(Size::Scale)).unwrap_or_default();
        Ok(match options.format {
            Format::Md => self.english_as(options, progress)?,
            Format::Lean => self.to_lean()?.into(),
            Format::Ndp | Format::Ndu => {
                Some(self.to_file()).filter(|file| file.len() <= MAX_BYTES).ok_or_else(too_large)?.into()
            }
            Format::Txt if !look.has_own_layout() => styled::laid_out_text(&self.still(), look).into(),
            Format::Txt if look.book.is_some() => self.to_plain_text().into(),
            Format::Txt => ndp_render::text(self.history.proof(), self.settings.look()).into(),
            Format::Svg => styled::svg(&self.still(), title, look, background)?.into(),
            Format::Png => styled::png(&self.still(), look, size, background, progress)?,
            Format::Pdf => {
                let paper = if options.letter { Paper::Letter } else { Paper::A4 };
                styled::pdf(&self.still(), title, look, paper, progress)?
            }
            Format::Tex => styled::latex(&self.still(), look).into(),
            Format::Fitch => styled::fitch(&self.still(), look).into(),
            Format::Standalone => styled::latex_document(&self.still(), title, look).into(),
            Format::Beamer => {
                styled::beamer(&self.frames(&self.exported_scenes(options)?, look), title, look, progress)?.into()
            }
            Format::Html => {
                styled::html(&self.frames(&self.exported_scenes(options)?, look), title, look, progress)?.into()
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
                gif.check_styled_size(&longest, rows.iter().map(AsRef::as_ref), look)?;
                styled::gif(&self.frames(&scenes, look), title, look, gif, progress)?
            }
        })
    }
}
