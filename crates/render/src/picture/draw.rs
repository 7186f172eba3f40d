//! From a layout to a scene.

use ndp_kernel::RowId;
use rustc_hash::FxHashSet;

use super::{FrameTree, Ink, Panel, Rect, Role, Scene, Text, check_characters, check_tokens};
use crate::fallback::{LEFT_TO_RIGHT, RIGHT_TO_LEFT, as_logic, has_right_to_left, reads_right_to_left};
use crate::layout::{Spacing, layout_spaced};
use crate::numbering::one_line;
use crate::{ExportError, Fit, Frame, LaidRow, Layout, Span, Styling, font};

/// Nobody has to tap a picture, so its rows are closer than the screen's.
pub(crate) const SPACING: Spacing = Spacing { row: 1.55, gap: 1.15, on_screen: false };
pub(crate) const MARGIN: f32 = 0.6;
/// The room for "Resource", right of the justifications.
pub(crate) const TAG_WIDTH: f32 = 3.6;
pub(crate) const TAG_SIZE: f32 = 0.72;
/// From the middle of a line down to its baseline: half the difference of the font's ascent and descent.
const TO_BASELINE: f32 = 0.262;
/// Of text, as a share of its size.
const LINE_HEIGHT: f32 = 1.35;
const CAPTION_SIZE: f32 = 0.9;
/// A caption under a narrow proof may be this wide.
const CAPTION_ROOM: f32 = 22.0;

/// The rows that stand out.
#[derive(Clone, Copy, Default)]
pub(crate) struct Marks<'a> {
    pub goal: Option<RowId>,
    pub resource: Option<RowId>,
    pub new: &'a [RowId],
    pub flawed: &'a [RowId],
}

impl<'a> Marks<'a> {
    pub fn of(frame: &'a Frame) -> Self {
        Self { goal: frame.goal, resource: frame.resource, new: &frame.new_rows, flawed: &frame.flawed_rows }
    }

    pub fn has_tags(&self) -> bool {
        self.goal.is_some() || self.resource.is_some() || !self.flawed.is_empty()
    }
}

/// Marks, ready to be asked about each row.
pub(crate) struct Marked {
    roles: [(Option<RowId>, Role); 2],
    pub new: FxHashSet<RowId>,
    pub flawed: FxHashSet<RowId>,
}

impl Marked {
    pub fn by(marks: Marks<'_>) -> Self {
        let [new, flawed] = [marks.new, marks.flawed].map(|rows| rows.iter().copied().collect());
        Self { roles: [(marks.goal, Role::Goal), (marks.resource, Role::Resource)], new, flawed }
    }

    pub fn role(&self, row: RowId) -> Option<Role> {
        self.roles.iter().find(|(marked, _)| *marked == Some(row)).map(|(_, role)| *role)
    }

    /// The word beside a row, so that nothing is told by colour alone.
    fn tag(&self, row: RowId) -> Option<(&'static str, Ink)> {
        match self.role(row) {
            _ if self.flawed.contains(&row) => Some(("Wrong", Ink::Red)),
            Some(Role::Goal) => Some(("Goal", Ink::Green)),
            Some(Role::Resource) => Some(("Resource", Ink::Red)),
            None => None,
        }
    }
}

/// A frame's proof over its caption, at most `room` wide if breaking formulas can make it so.
pub(super) fn draw_frame(frame: &Frame, look: Styling<'_>, room: f32) -> Result<Scene, ExportError> {
    check_tokens(&frame.proof, look)?;
    let marks = Marks::of(frame);
    let tags = if marks.has_tags() { TAG_WIDTH } else { 0.0 };
    let mut scene = if look.is_tree {
        let tree = FrameTree::of(frame, look, room);
        tree.draw(&tree.marked(marks))
    } else {
        draw_proof(layout_spaced(&frame.proof, look, Fit::Within(room - tags), SPACING), marks, tags)
    };
    let caption = paragraphs(&words_of(&frame.caption), CAPTION_SIZE, Ink::Black, scene.width.max(CAPTION_ROOM), false);
    if !caption.texts.is_empty() {
        scene.place(caption, 0.0, scene.height + 0.7);
    }
    Ok(scene)
}

/// A frame with a margin round it.
pub(super) fn draw_still(frame: &Frame, look: Styling<'_>) -> Result<Scene, ExportError> {
    const WIDEST: f32 = 56.0;
    let mut scene = Scene::default();
    scene.place(draw_frame(frame, look, WIDEST)?, MARGIN, MARGIN);
    check_characters(std::slice::from_ref(&scene))?;
    Ok(Scene { width: scene.width + MARGIN, height: scene.height + MARGIN, ..scene })
}

/// `tags` is the room to leave for the words beside marked rows.
pub(crate) fn draw_proof(layout: Layout, marks: Marks<'_>, tags: f32) -> Scene {
    let mut scene = Scene { width: layout.width + tags, height: layout.height, ..Scene::default() };
    for bracket in &layout.brackets {
        let (left, top, bottom) = (bracket.x, bracket.top, bracket.bottom);
        scene.rules.push(Rect { left, top, right: bracket.top_right, bottom: top });
        scene.rules.push(Rect { left, top, right: left, bottom });
        scene.rules.push(Rect { left, top: bottom, right: bracket.bottom_right, bottom });
    }
    let marks = Marked::by(marks);
    let mut gaps = layout.gaps.iter().peekable();
    // Only a box's top rule lies right on a row's top, and it must stay with that row.
    let mut box_tops = layout.brackets.iter().filter(|bracket| bracket.x > layout.number_right).peekable();
    for row in &layout.rows {
        let mut top = row.y;
        if let Some(gap) = gaps.next_if(|gap| gap.row == row.id) {
            top = gap.y;
            let baseline = gap.y + gap.height / 2.0 + TO_BASELINE;
            scene.texts.push(Text {
                x: layout.formula_left + gap.indent,
                baseline,
                size: 1.0,
                ink: Ink::Grey,
                text: "⋮".into(),
                part: None,
            });
        }
        if box_tops.next_if(|bracket| bracket.row == row.id).is_some() {
            top -= 0.1;
        }
        scene.breaks.push(top);
        draw_row(&mut scene, &layout, row, &marks);
    }
    scene
}

fn draw_row(scene: &mut Scene, layout: &Layout, row: &LaidRow, marks: &Marked) {
    if let Some(role) = marks.role(row.id) {
        // Inset, to stay clear of the rules above and below.
        let (top, bottom) = (row.y + 0.1, row.y + row.height - 0.1);
        scene.panels.push(Panel { rect: Rect { left: layout.row_left, top, right: scene.width, bottom }, role });
    }
    let mut write = |x, baseline, size, ink, text: &str| {
        if !text.is_empty() {
            scene.texts.push(Text { x, baseline, size, ink, text: text.to_owned(), part: None });
        }
    };
    let (ink, side_ink) = if marks.new.contains(&row.id) { (Ink::Blue, Ink::Blue) } else { (Ink::Black, Ink::Grey) };
    let middle = row.y + row.height / 2.0 + TO_BASELINE;
    let (formula, reason) = in_order(row);
    write(layout.number_right - font::width(&row.number), middle, 1.0, side_ink, &row.number);
    let first = middle - (row.formula.len() - 1) as f32 * layout.line_height / 2.0;
    for (index, line) in formula.iter().enumerate() {
        write(layout.formula_left, first + index as f32 * layout.line_height, 1.0, ink, line);
    }
    write(layout.reason_left, middle, layout.reason_scale, side_ink, &reason);
    if let Some((tag, ink)) = marks.tag(row.id) {
        write(scene.width - 0.5 - font::width(tag) * TAG_SIZE, middle - 0.04, TAG_SIZE, ink, tag);
    }
}

/// The lines of a row's formula, and its justification, marked to keep their order beside names that run from
/// right to left.
pub(crate) fn in_order(row: &LaidRow) -> (Vec<String>, String) {
    let marked =
        |text: &str, mark: fn(&str) -> String| if has_right_to_left(text) { mark(text) } else { text.to_owned() };
    let as_list = |text: &str| format!("{LEFT_TO_RIGHT}{}", text.replace(',', &format!("{LEFT_TO_RIGHT},")));
    (row.formula.iter().map(|line| marked(line, as_logic)).collect(), marked(&row.reason, as_list))
}

/// A caption as one run, in which a short formula is not broken over lines.
pub(crate) fn words_of(spans: &[Span]) -> String {
    let spell = |span: &Span| match span.math && font::width(&span.text) < 12.0 {
        true => span.text.replace(' ', "\u{A0}"),
        false => span.text.clone(),
    };
    let is_mixed = spans.iter().any(|span| has_right_to_left(&span.text));
    spans.iter().map(|span| if is_mixed && span.math { as_logic(&spell(span)) } else { spell(span) }).collect()
}

/// As [`paragraph`], but the author's line breaks are kept.
pub(crate) fn paragraphs(text: &str, size: f32, ink: Ink, room: f32, centred: bool) -> Scene {
    let mut scene = Scene::default();
    for line in text.lines() {
        let top = scene.height;
        scene.place(paragraph(line, size, ink, room, centred), 0.0, top);
        scene.height = scene.height.max(top + LINE_HEIGHT * size);
    }
    scene
}

/// Text broken at spaces to fit `room`, and anywhere if it must be. Centred lines are centred in `room`.
pub(crate) fn paragraph(text: &str, size: f32, ink: Ink, room: f32, centred: bool) -> Scene {
    let mut scene = Scene::default();
    let (text, line_height) = (one_line(text), LINE_HEIGHT * size);
    let mut rest = text.trim();
    let is_backwards = reads_right_to_left(rest);
    // Every line has the direction of the whole, whatever letter it starts with.
    let mark = if is_backwards {
        RIGHT_TO_LEFT
    } else if has_right_to_left(rest) {
        LEFT_TO_RIGHT
    } else {
        ""
    };
    while !rest.is_empty() {
        let mut filled = 0.0;
        let overflow = rest.char_indices().find(|&(at, character)| {
            filled += font::advance(character) * size;
            at > 0 && character != ' ' && filled > room
        });
        let end = overflow.map_or(rest.len(), |(at, _)| rest[..at].rfind(' ').unwrap_or(at));
        let line = rest[..end].trim_end();
        let width = font::width(line) * size;
        let x = if centred { (room - width) / 2.0 } else { 0.0 };
        let baseline = scene.height + line_height / 2.0 + TO_BASELINE * size;
        scene.texts.push(Text { x, baseline, size, ink, text: [mark, line].concat(), part: None });
        scene.breaks.push(scene.height);
        scene.width = scene.width.max(x + width);
        scene.height += line_height;
        rest = rest[end..].trim_start();
    }
    if is_backwards && !centred {
        scene.texts.iter_mut().for_each(|line| line.x = (scene.width - font::width(&line.text) * size).max(0.0));
    }
    scene
}
