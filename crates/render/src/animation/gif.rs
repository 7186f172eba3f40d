//! An animated GIF that loops, in which each picture stores only what changed.

use std::ops::Range;

use gif::{DisposalMethod, Encoder, Repeat};
use ndp_kernel::{Proof, Row};

use super::raster::{Painter, TRANSPARENT, palette};
use super::stage::{Canvas, Stage, shots};
use crate::export::{check_count, check_length, report};
use crate::picture::Pixels;
use crate::{ExportError, Frame, Look, Progress, Size, Styling};

/// In pixels.
const LONG_STRETCH: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct GifOptions {
    pub size: Size,
    pub canvas: Canvas,
    /// 2 is twice as fast as 1.
    pub speed: f32,
    /// How long the last picture stays before the loop starts again, whatever the speed.
    pub hold_seconds: f32,
}

impl Default for GifOptions {
    fn default() -> Self {
        Self { size: Size::default(), canvas: Canvas::Tight, speed: 1.0, hold_seconds: 4.0 }
    }
}

impl GifOptions {
    /// Refuses a demonstration that is plainly too large, before any time goes into its frames. It takes the longest
    /// proof among them, and every row that any of them has.
    pub fn check_size<'a>(
        self,
        longest: &Proof,
        rows: impl Iterator<Item = &'a Row>,
        look: Look,
    ) -> Result<(), ExportError> {
        self.check_styled_size(longest, rows, look.into())
    }

    #[doc(hidden)]
    pub fn check_styled_size<'a>(
        self,
        longest: &Proof,
        rows: impl Iterator<Item = &'a Row>,
        look: Styling<'_>,
    ) -> Result<(), ExportError> {
        match self.canvas {
            Canvas::Tight if !look.is_tree => self.pixels(&Stage::bare(longest, rows, look)).map(drop),
            _ => Ok(()),
        }
    }

    fn pixels(self, stage: &Stage<'_>) -> Result<(Pixels, u16, u16), ExportError> {
        let size = match (self.canvas, self.size) {
            (Canvas::Wide, Size::Scale(scale)) => Size::Width((1280.0 * scale).ceil() as u32),
            (_, size) => size,
        };
        let pixels = size.pixels(stage.width, stage.height)?;
        match (u16::try_from(pixels.width), u16::try_from(pixels.height)) {
            (Ok(width), Ok(height)) => Ok((pixels, width, height)),
            _ => Err(ExportError::TooLongForGif { width: pixels.width.into(), height: pixels.height.into() }),
        }
    }
}

pub fn gif(
    frames: &[Frame],
    title: &str,
    look: Styling<'_>,
    options: GifOptions,
    progress: Progress<'_>,
) -> Result<Vec<u8>, ExportError> {
    check_count(frames)?;
    if options.speed.is_nan() || options.speed <= 0.0 {
        return Err(ExportError::BadSpeed);
    }
    let shots = shots(frames);
    let total = frames.len() + shots.len();
    let mut stage = Stage::new(frames, title, look, options.canvas, progress, total)?;
    let (pixels, width, height) = options.pixels(&stage)?;

    let mut encoder = Encoder::new(Vec::new(), width, height, &palette()).map_err(ExportError::encoding)?;
    encoder.set_repeat(Repeat::Infinite).map_err(ExportError::encoding)?;
    let mut painter = Painter::new(pixels);
    let (mut shown, mut next) = (Vec::new(), Vec::new());
    for (index, shot) in shots.iter().enumerate() {
        report(progress, frames.len() + index, total)?;
        painter.paint(&stage.draw(shot), &mut next);
        let mut picture = match index {
            0 => gif::Frame { width, height, buffer: next.as_slice().into(), ..gif::Frame::default() },
            _ => change(&shown, &next, width.into()),
        };
        let seconds = if index + 1 == shots.len() { options.hold_seconds } else { shot.seconds / options.speed };
        // Browsers slow down any delay under two hundredths of a second.
        picture.delay = ((seconds * 100.0).round() as u16).max(2);
        picture.dispose = DisposalMethod::Keep;
        encoder.write_frame(&picture).map_err(ExportError::encoding)?;
        check_length(encoder.get_ref().len())?;
        std::mem::swap(&mut shown, &mut next);
    }
    report(progress, total, total)?;
    encoder.into_inner().map_err(ExportError::encoding)
}

/// The smallest rectangle that turns `shown` into `next`.
///
/// What is unchanged is transparent, except for short stretches between changes: holes there would trace the old letters
/// as well as the new, and pack worse.
fn change(shown: &[u8], next: &[u8], width: usize) -> gif::Frame<'static> {
    let lines = shown.chunks(width).zip(next.chunks(width)).enumerate();
    let changed: Vec<(usize, Range<usize>)> =
        lines.filter_map(|(y, (old, new))| Some((y, differing(old, new)?))).collect();
    let left = changed.iter().map(|(_, run)| run.start).min().unwrap_or(0);
    let right = changed.iter().map(|(_, run)| run.end).max().unwrap_or(1);
    let top = changed.first().map_or(0, |(y, _)| *y);
    let bottom = changed.last().map_or(0, |(y, _)| *y) + 1;
    let mut buffer = vec![TRANSPARENT; (right - left) * (bottom - top)];
    for (y, run) in changed {
        let at = (y - top) * (right - left) + run.start - left;
        let (old, new) = (&shown[y * width..][run.clone()], &next[y * width..][run]);
        let mut stored_to = 0;
        for x in (0..new.len()).filter(|&x| old[x] != new[x]) {
            let between = &new[stored_to..x];
            let is_stored = between.len() < LONG_STRETCH || between.iter().all(|&pixel| pixel == between[0]);
            let from = if is_stored { stored_to } else { x };
            buffer[at + from..=at + x].copy_from_slice(&new[from..=x]);
            stored_to = x + 1;
        }
    }
    gif::Frame {
        left: left as u16,
        top: top as u16,
        width: (right - left) as u16,
        height: (bottom - top) as u16,
        transparent: Some(TRANSPARENT),
        buffer: buffer.into(),
        ..gif::Frame::default()
    }
}

fn differing(old: &[u8], new: &[u8]) -> Option<Range<usize>> {
    // Most lines are the same, and whole slices compare much faster than single pixels.
    if old == new {
        return None;
    }
    let differs = |(old, new): (&u8, &u8)| old != new;
    Some(old.iter().zip(new).position(differs)?..old.iter().zip(new).rposition(differs)? + 1)
}
