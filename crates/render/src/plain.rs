//! The writers for a proof in the planner's own notation and layout.

use ndp_kernel::Proof;

use crate::{Background, ExportError, Fit, Frame, GifOptions, Layout, Look, Paper, Progress, Size, styled};

/// Lays a proof out for the screen, where a row is tall enough for a finger. It may be unfinished, or flawed.
pub fn layout(proof: &Proof, look: Look, fit: Fit<'_>) -> Layout {
    styled::layout(proof, look.into(), fit)
}

/// Each line has a scope mark for each subproof or box round it, a number, a formula and a justification. A ⋮ stands
/// above each goal. Axioms of Q or of a theory that no line cites are left out.
pub fn text(proof: &Proof, look: Look) -> String {
    crate::text::text(proof, look.into())
}

/// The title is not drawn. It names the picture, and the proof as text describes it, for screen readers and searches.
pub fn svg(frame: &Frame, title: &str, look: Look, background: Background) -> Result<String, ExportError> {
    styled::svg(frame, title, look.into(), background)
}

pub fn png(
    frame: &Frame,
    look: Look,
    size: Size,
    background: Background,
    progress: Progress<'_>,
) -> Result<Vec<u8>, ExportError> {
    styled::png(frame, look.into(), size, background, progress)
}

/// The title, unless it is empty, heads the first page.
pub fn pdf(
    frame: &Frame,
    title: &str,
    look: Look,
    paper: Paper,
    progress: Progress<'_>,
) -> Result<Vec<u8>, ExportError> {
    styled::pdf(frame, title, look.into(), paper, progress)
}

/// An `ndproof` environment, to paste or `\input` into a document that uses the package.
pub fn latex(frame: &Frame, look: Look) -> String {
    styled::latex(frame, look.into())
}

/// A whole document. It carries the package, so it compiles anywhere. The title may be empty.
pub fn latex_document(frame: &Frame, title: &str, look: Look) -> String {
    styled::latex_document(frame, title, look.into())
}

/// A Beamer frame with one overlay for each frame of the demonstration.
pub fn beamer(frames: &[Frame], title: &str, look: Look, progress: Progress<'_>) -> Result<String, ExportError> {
    styled::beamer(frames, title, look.into(), progress)
}

/// Each step shows its goal, resource and rule, then its result and caption. The title may be empty.
pub fn gif(
    frames: &[Frame],
    title: &str,
    look: Look,
    options: GifOptions,
    progress: Progress<'_>,
) -> Result<Vec<u8>, ExportError> {
    styled::gif(frames, title, look.into(), options, progress)
}

/// The page opens at the first frame, and is played by buttons, swipes or keys.
pub fn html(frames: &[Frame], title: &str, look: Look, progress: Progress<'_>) -> Result<String, ExportError> {
    styled::html(frames, title, look.into(), progress)
}
