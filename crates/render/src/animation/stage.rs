//! The pictures of an animation, all on one canvas: the title, the step and its caption, and under them the proof.

use ndp_kernel::{Proof, Row};
use rustc_hash::FxHashMap;

use super::trees::{KEY_HEIGHT, TreeSpace};
use super::{SECONDS_TO_AIM, seconds_to_read, steady_columns};
use crate::export::report;
use crate::layout::layout_spaced;
use crate::picture::{Ink, MARGIN, Marks, SPACING, Scene, TAG_WIDTH, draw_proof, paragraph, paragraphs, words_of};
use crate::{Columns, ExportError, Fit, Frame, Layout, Progress, Styling};

/// The shape of an animation.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Canvas {
    /// Just large enough for the largest frame.
    #[default]
    Tight,
    /// 16:9, for slides. A proof too long to be read whole scrolls to each step.
    Wide,
}

const WIDEST_PROOF: f32 = 40.0;
/// Room for a default caption on one line.
const NARROWEST_TEXT: f32 = 28.0;
/// Any more of a proof would be too small for the back of a room.
const TALLEST_ON_A_SLIDE: f32 = 24.0;
const ABOVE_PROOF: f32 = 0.6;
const TEXT_SIZE: f32 = 0.85;
const STEP_HEIGHT: f32 = 1.3;

/// One picture of the animation.
pub(super) struct Shot<'a> {
    /// Whose proof is shown.
    frame: &'a Frame,
    marks: Marks<'a>,
    step: String,
    caption: String,
    /// At normal speed.
    pub seconds: f32,
}

/// The bare sequent; for each step its aim, then its result; and last the proof with nothing highlighted.
pub(super) fn shots(frames: &[Frame]) -> Vec<Shot<'_>> {
    let mut shots = Vec::new();
    let unmarked = |frame| Marks { flawed: Marks::of(frame).flawed, ..Marks::default() };
    for (index, frame) in frames.iter().enumerate() {
        let step = match (index, &frame.rule) {
            (0, _) => String::new(),
            (_, None) => format!("Step {index} of {}", frames.len() - 1),
            (_, Some(rule)) => format!("Step {index} of {}:\u{2002}{rule}", frames.len() - 1),
        };
        if index > 0 && frame.goal.is_some() {
            let before = &frames[index - 1];
            let marks = Marks { goal: frame.goal, resource: frame.resource, ..unmarked(before) };
            let (step, caption) = (step.clone(), String::new());
            shots.push(Shot { frame: before, marks, step, caption, seconds: SECONDS_TO_AIM });
        }
        let caption = words_of(&frame.caption);
        shots.push(Shot { frame, marks: Marks::of(frame), step, caption, seconds: seconds_to_read(frame) });
    }
    if let [_, .., frame] = frames {
        shots.push(Shot { frame, marks: unmarked(frame), step: String::new(), caption: String::new(), seconds: 0.0 });
    }
    shots
}

/// What stays the same from one picture of the proof to the next.
enum Steady {
    Columns(Columns),
    Tree(TreeSpace),
}

pub(super) struct Stage<'s> {
    pub width: f32,
    pub height: f32,
    look: Styling<'s>,
    steady: Steady,
    title: Scene,
    proof_top: f32,
    proof_room: f32,
    step_top: f32,
    /// How far down the proof the part on show starts.
    scroll: f32,
}

impl<'s> Stage<'s> {
    /// Measures every frame, reporting each as one of `total`.
    pub fn new(
        frames: &[Frame],
        title: &str,
        look: Styling<'s>,
        canvas: Canvas,
        progress: Progress<'_>,
        total: usize,
    ) -> Result<Self, ExportError> {
        if look.is_tree {
            let space = TreeSpace::of(frames, look, progress, total)?;
            return Ok(Self::fitting(Steady::Tree(space), space.height + KEY_HEIGHT, frames, title, look, canvas));
        }
        let columns = steady_columns(frames, look, WIDEST_PROOF);
        let mut tallest: f32 = 0.0;
        for (done, frame) in frames.iter().enumerate() {
            report(progress, done, total)?;
            tallest = tallest.max(layout_spaced(&frame.proof, look, Fit::Columns(&columns), SPACING).height);
        }
        Ok(Self::fitting(Steady::Columns(columns), tallest, frames, title, look, canvas))
    }

    /// A tight stage with no title and no captions, for one proof in columns that fit all the `rows`.
    pub fn bare<'a>(proof: &Proof, rows: impl Iterator<Item = &'a Row>, look: Styling<'s>) -> Self {
        let columns = Columns::fit_names(rows, look, Some(WIDEST_PROOF), f32::INFINITY);
        let height = layout_spaced(proof, look, Fit::Columns(&columns), SPACING).height;
        Self::fitting(Steady::Columns(columns), height, &[], "", look, Canvas::Tight)
    }

    fn fitting(steady: Steady, tallest: f32, frames: &[Frame], title: &str, look: Styling<'s>, canvas: Canvas) -> Self {
        // The title, and where the step and the proof start.
        let heading = |width: f32| {
            let title = paragraph(title, 1.1, Ink::Black, width - 2.0 * MARGIN, true);
            let step_top = MARGIN + if title.texts.is_empty() { 0.0 } else { title.height + 0.2 };
            let captions = frames.iter().map(|frame| caption(&words_of(&frame.caption), width).height);
            (title, step_top, step_top + STEP_HEIGHT + captions.fold(0.0, f32::max) + ABOVE_PROOF)
        };
        let proof_width = match &steady {
            Steady::Columns(columns) => columns.width + TAG_WIDTH,
            Steady::Tree(space) => space.width,
        };
        let mut width = proof_width.max(NARROWEST_TEXT) + 2.0 * MARGIN;
        if canvas == Canvas::Wide {
            let (.., proof_top) = heading(width);
            width = width.max((proof_top + tallest.min(TALLEST_ON_A_SLIDE) + MARGIN) * 16.0 / 9.0);
        }
        let (title, step_top, proof_top) = heading(width);
        let height = if canvas == Canvas::Wide { width * 9.0 / 16.0 } else { proof_top + tallest + MARGIN };
        let proof_room = height - proof_top - MARGIN;
        Self { width, height, look, steady, title, proof_top, proof_room, step_top, scroll: 0.0 }
    }

    fn draw_proof(&mut self, shot: &Shot<'_>) -> Scene {
        let columns = match &self.steady {
            Steady::Columns(columns) => columns,
            Steady::Tree(space) => {
                return space.shot(&TreeSpace::tree(shot.frame, self.look), shot.marks).within(self.proof_room);
            }
        };
        let layout = layout_spaced(&shot.frame.proof, self.look, Fit::Columns(columns), SPACING);
        let focus = focus(&layout, shot.marks, self.proof_room);
        let proof = draw_proof(layout, shot.marks, TAG_WIDTH);
        if proof.height <= self.proof_room + 0.001 {
            return proof;
        }
        self.scroll_to(focus, &proof);
        proof.slice(proof.part_from(self.scroll, self.proof_room))
    }

    pub fn draw(&mut self, shot: &Shot<'_>) -> Scene {
        let proof = self.draw_proof(shot);
        let mut scene = Scene::default();
        scene.place(self.title.clone(), MARGIN, MARGIN);
        let left = (self.width - proof.width) / 2.0;
        scene.place(proof, left, self.proof_top);
        let step = paragraph(&shot.step, TEXT_SIZE, Ink::Green, self.width - 2.0 * MARGIN, true);
        scene.place(step, MARGIN, self.step_top);
        scene.place(caption(&shot.caption, self.width), MARGIN, self.step_top + STEP_HEIGHT);
        scene
    }

    /// Stays put while the focus is in view, since a still proof is easier to follow.
    fn scroll_to(&mut self, (top, bottom): (f32, f32), proof: &Scene) {
        let is_in_view = top >= self.scroll && bottom <= self.scroll + self.proof_room;
        let wanted = if is_in_view { self.scroll } else { (top + bottom - self.proof_room) / 2.0 };
        let wanted = wanted.min(proof.height - self.proof_room) - 0.01;
        self.scroll = proof.breaks.iter().copied().find(|&at| at >= wanted).unwrap_or(0.0);
    }
}

fn caption(words: &str, width: f32) -> Scene {
    paragraphs(words, TEXT_SIZE, Ink::Black, width - 2.0 * MARGIN, true)
}

/// The top and bottom of what should be in view: the goal, then the new rows and the resource as far as they fit. With
/// none of these, the conclusion.
fn focus(layout: &Layout, marks: Marks<'_>, room: f32) -> (f32, f32) {
    let ids = marks.goal.iter().chain(marks.new).chain(&marks.resource);
    let places: FxHashMap<_, _> = layout.rows.iter().map(|row| (row.id, (row.y, row.y + row.height))).collect();
    let spans = ids.filter_map(|id| places.get(id).copied());
    let widen = |(top, bottom): (f32, f32), (from, to): (f32, f32)| {
        let wider = (top.min(from), bottom.max(to));
        // Scrolling stops only between rows, so it needs some slack.
        if wider.1 - wider.0 <= room - 4.0 * SPACING.row { wider } else { (top, bottom) }
    };
    spans.reduce(widen).unwrap_or((layout.height - SPACING.row, layout.height))
}
