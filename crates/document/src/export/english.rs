//! The argument in English, as a file.

use ndp_render::Paper;
use ndp_render::english::{self, Prose};

use super::{ExportOptions, Format, Progress, ProofLayout};
use crate::storyboard::drawn;
use crate::{Document, Problem};

impl Document {
    pub(super) fn english_as(&self, options: &ExportOptions, progress: Progress<'_>) -> Result<Vec<u8>, Problem> {
        if options.layout.is_some_and(|layout| layout != ProofLayout::Prose) {
            return Err(Problem::new("Markdown has only the argument in English, and no other layout."));
        }
        let (proof, title) = (self.history.proof(), &*drawn(&self.title));
        let told = self.english(proof)?;
        let prose = &Prose::new(&told, proof, self.styling());
        Ok(match options.format {
            Format::Md => english::markdown(prose, title).into(),
            Format::Txt => english::text(prose, title).into(),
            Format::Html => english::html(prose, title).into(),
            Format::Tex => english::english_latex(prose).into(),
            Format::Standalone => english::english_document(prose, title).into(),
            Format::Pdf => {
                english::english_pdf(prose, title, if options.letter { Paper::Letter } else { Paper::A4 }, progress)?
            }
            other => {
                let problem = Problem::new(format!("The argument in English cannot be exported as {}.", other.name()));
                return Err(problem.with_hint("Its formats are md, txt, html, tex, standalone and pdf."));
            }
        })
    }
}
