//! Measures each item with all that stands above it, and names the parts that are shared or do not fit.

use ndp_derivation::Derivation;

use super::graph::{Graph, Item, ItemId, Kind};
use super::wording::{Wording, part_name, raised};
use crate::breaking::break_formula;
use crate::numbering::Medium;
use crate::{Styling, font};

/// A part that is used twice is drawn twice if it has no more formulas than this.
const TINY: usize = 3;
/// No part has more formulas one above another. It fits a slide, and keeps recursion shallow.
const MOST_LEVELS: usize = 14;
/// All that bussproofs can set under one bar. Of more premises, each is a leaf or is named.
pub(crate) const MOST_PREMISES: usize = 5;
/// However little room there is, a formula is not broken to less than this many em.
const NARROWEST_BROKEN: f32 = 22.0;

/// The lengths of a medium: em of the bundled font, or characters and lines of text.
#[derive(Clone, Copy)]
pub(crate) struct Ruler {
    pub is_text: bool,
    /// The heights of a line of a formula, of a bar, and of a ⋮ or a name.
    pub line: f32,
    pub bar: f32,
    pub mark: f32,
    pub between_premises: f32,
    pub before_label: f32,
    pub label_size: f32,
    /// How far a bar reaches past its formulas.
    pub overhang: f32,
}

impl Ruler {
    pub const FONT: Self = Self {
        is_text: false,
        line: 1.35,
        bar: 0.1,
        mark: 1.15,
        between_premises: 1.2,
        before_label: 0.25,
        label_size: 0.8,
        overhang: 0.2,
    };

    pub const TEXT: Self = Self {
        is_text: true,
        line: 1.0,
        bar: 1.0,
        mark: 1.0,
        between_premises: 3.0,
        before_label: 1.0,
        label_size: 1.0,
        overhang: 0.0,
    };

    pub fn width(self, text: &str) -> f32 {
        if self.is_text { text.chars().count() as f32 } else { font::width(text) }
    }

    /// Where something `inner` wide starts, if it is centred in `outer`.
    pub fn centred(self, inner: f32, outer: f32) -> f32 {
        if self.is_text { ((outer - inner) / 2.0).floor() } else { (outer - inner) / 2.0 }
    }
}

/// The room that something takes, and where its conclusion stands in it.
#[derive(Clone, Copy, Default)]
pub(crate) struct Extent {
    pub width: f32,
    pub height: f32,
    pub formula_left: f32,
    pub formula_width: f32,
    /// Where the first premise starts, and where the bar does.
    pub above_left: f32,
    pub bar_left: f32,
    pub bar_width: f32,
    levels: usize,
    formulas: usize,
}

/// An item as it is drawn.
#[derive(Default)]
pub(crate) struct Figure {
    /// Its formula, in brackets if it is discharged.
    pub lines: Vec<String>,
    /// What stands beside its bar.
    pub label: String,
    /// Each item above it, and whether that has only its name and its formula there.
    pub above: Vec<(ItemId, bool)>,
    pub extent: Extent,
    /// Its number, if it is the conclusion of a named part.
    pub name: Option<usize>,
}

pub(crate) struct Tree {
    pub items: Vec<Item>,
    /// One for each item. It is empty if the item is not shown.
    pub figures: Vec<Figure>,
    /// The conclusion of each part, in the order in which they are drawn.
    pub parts: Vec<ItemId>,
    pub ruler: Ruler,
}

impl Tree {
    pub fn empty() -> Self {
        Self { items: Vec::new(), figures: Vec::new(), parts: Vec::new(), ruler: Ruler::FONT }
    }

    pub fn of(derivation: &Derivation, look: Styling<'_>, ruler: Ruler, room: f32) -> Self {
        let medium = if ruler.is_text { Medium::Plain(look.style) } else { Medium::Font(look.style) };
        let mut graph = Graph::of(derivation, &Wording::new(derivation, look, medium));
        leave_out_what_is_only_at_hand(&mut graph.items, ruler, room);
        let uses = graph.uses();
        graph.label_discharges(&uses);
        let mut tree = Self { figures: Vec::with_capacity(uses.len()), items: graph.items, parts: Vec::new(), ruler };
        for id in 0..uses.len() {
            let figure = if uses[id] > 0 { tree.fitted(&tree.items[id], &uses, room) } else { Figure::default() };
            tree.figures.push(figure);
        }
        let mut named = 0;
        graph.roots.into_iter().for_each(|root| tree.list_parts(root, &mut named));
        tree
    }

    fn fitted(&self, item: &Item, uses: &[usize], room: f32) -> Figure {
        let must_be_named = |id: ItemId| {
            let Extent { levels, formulas, .. } = self.figures[id].extent;
            let is_crowded = item.above.len() > MOST_PREMISES && self.items[id].kind != Kind::Leaf;
            is_crowded || levels >= MOST_LEVELS || uses[id] > 1 && formulas > TINY
        };
        let above = item.above.iter().map(|&id| (id, must_be_named(id))).collect();
        let mut figure = Figure { lines: self.lines(item, room), label: label(item), above, ..Figure::default() };
        loop {
            figure.extent = self.measure(item, &figure);
            if figure.extent.width <= room {
                return figure;
            }
            // A name that saves little is not worth looking up.
            let saving = |id: ItemId| self.figures[id].extent.width - self.extent(id, true).width;
            let is_worthwhile =
                |id: ItemId| self.figures[id].extent.formulas > 1 && saving(id) > 3.0 * self.ruler.between_premises;
            let whole = figure.above.iter_mut().filter(|(id, is_named)| !is_named && is_worthwhile(*id));
            match whole.max_by(|one, other| saving(one.0).total_cmp(&saving(other.0))) {
                Some((_, is_named)) => *is_named = true,
                None => return figure,
            }
        }
    }

    fn lines(&self, item: &Item, room: f32) -> Vec<String> {
        let formula = match item.kind == Kind::Leaf && !item.labels.is_empty() {
            true => format!("[{}]{}", item.says.shown, raised(&item.labels)),
            false => item.says.shown.clone(),
        };
        let room = (0.8 * room).max(NARROWEST_BROKEN);
        if self.ruler.is_text || font::width(&formula) <= room { vec![formula] } else { break_formula(&formula, room) }
    }

    /// Of an item where it stands above another.
    pub fn extent(&self, id: ItemId, is_named: bool) -> Extent {
        let (Figure { extent, lines, .. }, ruler) = (&self.figures[id], self.ruler);
        if !is_named {
            return *extent;
        }
        // Its number is not known yet.
        let width = extent.formula_width.max(ruler.width("𝒟₁₁"));
        Extent {
            width,
            height: lines.len() as f32 * ruler.line + ruler.mark,
            formula_left: ruler.centred(extent.formula_width, width),
            formula_width: extent.formula_width,
            levels: 2,
            formulas: 1,
            ..Extent::default()
        }
    }

    /// The bar spans the formulas directly above and below it, and both are centred on it.
    fn measure(&self, item: &Item, figure: &Figure) -> Extent {
        let ruler = self.ruler;
        let formula_width = figure.lines.iter().map(|line| ruler.width(line)).fold(0.0, f32::max);
        let (mut above, mut span) = (Extent::default(), None::<(f32, f32)>);
        for one in figure.above.iter().map(|&(id, is_named)| self.extent(id, is_named)) {
            let left = if span.is_some() { above.width + ruler.between_premises } else { 0.0 };
            let start = left + one.formula_left;
            span = Some((span.map_or(start, |(first, _)| first), start + one.formula_width));
            (above.width, above.height) = (left + one.width, above.height.max(one.height));
            (above.levels, above.formulas) = (above.levels.max(one.levels), above.formulas + one.formulas);
        }
        let (from, to) = span.unwrap_or_default();
        let (overhang, between) = match item.kind {
            Kind::Leaf => (0.0, 0.0),
            Kind::Open => (0.0, ruler.mark),
            // With nothing above it, the label still needs room.
            Kind::Step if span.is_none() && !ruler.is_text => (ruler.overhang, ruler.line / 2.0),
            Kind::Step => (ruler.overhang, ruler.bar),
        };
        let bar_width = formula_width.max(to - from) + 2.0 * overhang;
        let bar_left = from - ruler.centred(to - from, bar_width);
        let above_left = (-bar_left).max(0.0);
        let label = if figure.label.is_empty() {
            0.0
        } else {
            ruler.before_label + ruler.width(&figure.label) * ruler.label_size
        };
        Extent {
            width: above_left + above.width.max(bar_left + bar_width + label),
            height: above.height + between + figure.lines.len() as f32 * ruler.line,
            formula_left: above_left + bar_left + ruler.centred(formula_width, bar_width),
            formula_width,
            above_left,
            bar_left: above_left + bar_left,
            bar_width,
            levels: above.levels + 1,
            formulas: above.formulas + 1,
        }
    }

    /// A root, and then the parts that it leads to. They are numbered as a reader meets them.
    fn list_parts(&mut self, root: ItemId, named: &mut usize) {
        let mut next = self.parts.len();
        self.parts.push(root);
        while let Some(&part) = self.parts.get(next) {
            let mut waiting = vec![(part, false)];
            while let Some((id, is_named)) = waiting.pop() {
                if !is_named {
                    waiting.extend(self.figures[id].above.iter().rev());
                } else if self.figures[id].name.is_none() {
                    *named += 1;
                    self.figures[id].name = Some(*named);
                    self.parts.push(id);
                }
            }
            next += 1;
        }
    }

    /// What stands over the part at this place.
    pub fn heading(&self, place: usize) -> Option<String> {
        let name = self.figures[self.parts[place]].name;
        (place > 0).then(|| name.map_or("Not used:".to_owned(), |number| part_name(number) + ":"))
    }
}

/// As far as that helps it to fit. The nearest stays.
fn leave_out_what_is_only_at_hand(items: &mut [Item], ruler: Ruler, room: f32) {
    for id in 0..items.len() {
        while items[id].at_hand > 1 {
            let width = |&above: &ItemId| ruler.width(&items[above].says.shown) + 2.0 * ruler.between_premises;
            if items[id].above.len() <= MOST_PREMISES && items[id].above.iter().map(width).sum::<f32>() <= room {
                break;
            }
            items[id].above.remove(0);
            items[id].at_hand -= 1;
        }
    }
}

fn label(item: &Item) -> String {
    let rule = [item.rule.shown.as_str(), &raised(&item.labels)].concat();
    match item.kind {
        Kind::Step if item.is_wrong && rule.is_empty() => "Wrong".to_owned(),
        Kind::Step if item.is_wrong => rule + " (wrong)",
        Kind::Step => rule,
        Kind::Leaf | Kind::Open => String::new(),
    }
}
