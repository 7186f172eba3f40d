//! Demonstrations that play: an animated GIF, and a web page.

mod gif;
mod html;
mod raster;
mod stage;
mod tree_page;
mod trees;

pub use gif::{GifOptions, gif};
pub use html::html;
pub use stage::Canvas;

use crate::{Columns, Frame, Styling};

/// Columns that stay still through all the frames. A picture can be scaled, so it has axioms' names whole.
fn steady_columns(frames: &[Frame], look: Styling<'_>, room: f32) -> Columns {
    Columns::fit_names(
        frames.iter().flat_map(|frame| &frame.proof.rows).map(|row| &**row),
        look,
        Some(room),
        f32::INFINITY,
    )
}

/// At normal speed, how long a step shows its goal, resource and rule.
const SECONDS_TO_AIM: f32 = 1.0;

/// At normal speed, how long it then shows its result: long enough to read the caption.
fn seconds_to_read(frame: &Frame) -> f32 {
    let characters: usize = frame.caption.iter().map(|span| span.text.chars().count()).sum();
    (1.0 + characters as f32 * 0.035).min(10.0)
}
