//! Where each formula, bar and label of a measured tree goes, and how the tree is read aloud.

use super::graph::{ItemId, Kind};
use super::wording::part_name;
use super::{Tree, TreeBar, TreeLayout, TreeRole, TreeText};

/// From the middle of a line down to its baseline.
const TO_BASELINE: f32 = 0.262;

impl Tree {
    /// The parts stand one under another, each centred. It has nothing spoken.
    pub fn placed(&self) -> TreeLayout {
        let ruler = self.ruler;
        let headings: Vec<_> = (0..self.parts.len()).map(|place| self.heading(place)).collect();
        let widths = self.parts.iter().map(|&id| self.figures[id].extent.width);
        let width = widths.chain(headings.iter().flatten().map(|it| ruler.width(it))).fold(0.0, f32::max);
        let mut layout = TreeLayout { width, ..TreeLayout::default() };
        for (&id, heading) in self.parts.iter().zip(headings) {
            let (extent, mut top) = (self.figures[id].extent, layout.height);
            let left = if ruler.is_text { 0.0 } else { ruler.centred(extent.width, width) };
            if let Some(text) = heading {
                top += ruler.mark;
                let (x, baseline) = (0.0, self.baseline(top + ruler.line / 2.0, 1.0));
                layout.texts.push(TreeText { x, baseline, size: 1.0, text, row: None, role: TreeRole::Name });
                layout.height = top + ruler.line;
            }
            layout.height += extent.height;
            layout.parts.push((top, layout.height));
            self.place(id, false, left, layout.height, &mut layout);
        }
        layout
    }

    /// In text, it is the middle itself.
    fn baseline(&self, middle: f32, size: f32) -> f32 {
        if self.ruler.is_text { middle } else { middle + TO_BASELINE * size }
    }

    fn place(&self, id: ItemId, is_named: bool, left: f32, bottom: f32, layout: &mut TreeLayout) {
        let (item, figure, extent, ruler) = (&self.items[id], &self.figures[id], self.extent(id, is_named), self.ruler);
        let (top, formula_left) = (bottom - figure.lines.len() as f32 * ruler.line, left + extent.formula_left);
        let text = |x, middle, size, text, role| {
            let row = (role != TreeRole::Name).then_some(item.row);
            TreeText { x, baseline: self.baseline(middle, size), size, text, row, role }
        };
        let mark = |mark: String, role| {
            let x = formula_left + ruler.centred(ruler.width(&mark), extent.formula_width);
            text(x.max(0.0), top - ruler.mark / 2.0, 1.0, mark, role)
        };
        if is_named {
            layout.texts.push(mark(part_name(figure.name.unwrap_or_default()), TreeRole::Name));
        } else {
            let (mut x, between) =
                (left + extent.above_left, if item.kind == Kind::Open { ruler.mark } else { ruler.bar });
            for &(above, is_named) in &figure.above {
                self.place(above, is_named, x, top - between, layout);
                x += self.extent(above, is_named).width + ruler.between_premises;
            }
            match item.kind {
                Kind::Leaf => {}
                Kind::Open => layout.texts.push(mark("⋮".to_owned(), TreeRole::Label)),
                Kind::Step => {
                    let (left, y) = (left + extent.bar_left, top - ruler.bar / 2.0);
                    let right = left + extent.bar_width;
                    layout.bars.push(TreeBar { left, right, y });
                    let label = figure.label.clone();
                    layout.texts.push(text(right + ruler.before_label, y, ruler.label_size, label, TreeRole::Label));
                }
            }
        }
        let role = match item.kind {
            _ if item.is_wrong => TreeRole::Wrong,
            Kind::Open => TreeRole::Goal,
            _ => TreeRole::Formula,
        };
        for (index, line) in figure.lines.iter().enumerate() {
            layout.texts.push(text(formula_left, top + (index as f32 + 0.5) * ruler.line, 1.0, line.clone(), role));
        }
    }

    /// Each inference once, after those that it rests on.
    pub fn spoken(&self) -> Vec<String> {
        let is_spoken = |&id: &ItemId| {
            !self.figures[id].lines.is_empty() && (self.items[id].kind != Kind::Leaf || id == self.parts[0])
        };
        (0..self.items.len()).filter(is_spoken).map(|id| self.spoken_item(id)).collect()
    }

    fn spoken_item(&self, id: ItemId) -> String {
        let premise = |&id: &ItemId| match (&self.items[id], self.items[id].labels.first()) {
            (item, Some(label)) if item.kind == Kind::Leaf => format!("assumption {label}, {}", item.says.spoken),
            (item, _) => item.says.spoken.clone(),
        };
        let item = &self.items[id];
        let mut said = match item.kind {
            _ if item.is_wrong => format!("wrong, {}", item.says.spoken),
            Kind::Open => format!("goal, {}", item.says.spoken),
            _ => item.says.spoken.clone(),
        };
        if !item.rule.spoken.is_empty() {
            said.extend([", by ", &item.rule.spoken]);
        }
        for (index, above) in item.above.iter().enumerate() {
            let first = if item.kind == Kind::Open { ", given " } else { ", from " };
            said.extend([if index == 0 { first } else { "; " }, &premise(above)]);
        }
        said.extend(item.labels.iter().map(|label| format!(", discharging assumption {label}")));
        said
    }
}
