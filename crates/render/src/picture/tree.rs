//! From a tree to a scene.

use ndp_derivation::Derivation;
use ndp_kernel::RowId;

use super::{Ink, Marked, Marks, Panel, Rect, Role, Scene, Text};
use crate::fallback::{as_logic, has_right_to_left};
use crate::styled::{TreeLayout, TreeRole};
use crate::tree::{Ruler, Tree};
use crate::{Frame, Styling, font};

/// How far a highlight reaches to each side of its formula, above its baseline and below it.
const PADDING: [f32; 3] = [0.2, 0.86, 0.34];
const KEY_SIZE: f32 = 0.72;
/// In characters.
const LONGEST_IN_KEY: usize = 28;

/// A frame's tree. It is empty if the frame has no rows.
pub(crate) struct FrameTree {
    derivation: Option<Derivation>,
    pub tree: Tree,
    pub layout: TreeLayout,
}

impl FrameTree {
    pub fn of(frame: &Frame, look: Styling<'_>, room: f32) -> Self {
        let derivation = frame.derivation(look);
        let tree = derivation.as_ref().map_or_else(Tree::empty, |it| Tree::of(it, look, Ruler::FONT, room));
        Self { derivation, layout: tree.placed(), tree }
    }

    /// A line that only repeats another is not drawn, so that other takes its highlight.
    pub fn marked(&self, marks: Marks<'_>) -> Marked {
        let drawn = |row: Option<RowId>| self.derivation.as_ref().and_then(|it| Some(it[it.node_of(row?)?].row.id));
        Marked::by(Marks { goal: drawn(marks.goal), resource: drawn(marks.resource), ..marks })
    }

    /// The baseline of what the step is about: its goal, or else a line that it made.
    pub fn focus(&self, marks: &Marked) -> Option<f32> {
        let last = |is_it: &dyn Fn(RowId) -> bool| self.layout.texts.iter().rfind(|it| it.row.is_some_and(is_it));
        last(&|row| marks.role(row) == Some(Role::Goal))
            .or_else(|| last(&|row| marks.new.contains(&row)))
            .map(|it| it.baseline)
    }

    /// A tree has no margin for the words "Goal" and "Resource". A key has them, so that nothing is told by colour alone.
    pub fn key(&self, marks: &Marked) -> Vec<(Role, String)> {
        let entry = |role| {
            let item = self.tree.items.iter().rfind(|item| marks.role(item.row) == Some(role))?;
            let mut characters = item.says.shown.chars();
            let start: String = characters.by_ref().take(LONGEST_IN_KEY).collect();
            Some((role, start + characters.next().map_or("", |_| "…")))
        };
        [Role::Goal, Role::Resource].into_iter().filter_map(entry).collect()
    }

    /// On one line.
    pub fn draw_key(&self, marks: &Marked) -> Scene {
        let mut scene = Scene { height: 1.0, ..Scene::default() };
        for (role, formula) in self.key(marks) {
            let text = format!("{}: {formula}", if role == Role::Goal { "Goal" } else { "Resource" });
            let x = if scene.texts.is_empty() { 0.0 } else { scene.width + 1.5 };
            scene.width = x + font::width(&text) * KEY_SIZE;
            scene.texts.push(Text { x, baseline: 0.7, size: KEY_SIZE, ink: role.ink(), text, part: None });
        }
        scene
    }

    pub fn draw(&self, marks: &Marked) -> Scene {
        let TreeLayout { width, height, texts, bars, parts, .. } = &self.layout;
        let mut scene = Scene { width: *width, height: *height, ..Scene::default() };
        scene.breaks.extend(parts.iter().map(|(top, _)| top));
        scene.rules.extend(bars.iter().map(|bar| Rect { left: bar.left, top: bar.y, right: bar.right, bottom: bar.y }));
        for it in texts {
            let is_formula = !matches!(it.role, TreeRole::Label | TreeRole::Name);
            if let Some(role) = it.row.and_then(|row| marks.role(row)).filter(|_| is_formula) {
                let ([side, above, below], right) = (PADDING, it.x + font::width(&it.text));
                let rect = Rect {
                    left: it.x - side,
                    top: it.baseline - above,
                    right: right + side,
                    bottom: it.baseline + below,
                };
                scene.panels.push(Panel { rect, role });
            }
            let ink = match it.row {
                Some(row) if it.role == TreeRole::Wrong || marks.flawed.contains(&row) => Ink::Red,
                Some(row) if marks.new.contains(&row) => Ink::Blue,
                _ if it.role == TreeRole::Label => Ink::Grey,
                _ => Ink::Black,
            };
            let text = if has_right_to_left(&it.text) { as_logic(&it.text) } else { it.text.clone() };
            scene.texts.push(Text { x: it.x, baseline: it.baseline, size: it.size, ink, text, part: None });
        }
        scene
    }
}
