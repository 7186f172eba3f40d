//! A picture as panels, rules and runs of text, drawn in that order. Lengths are in em, from the top left.

use std::ops::Range;

pub(crate) type Colour = [u8; 3];

pub(crate) const PANEL_RADIUS: f32 = 0.3;
pub(crate) const PANEL_OUTLINE: f32 = 0.07;
pub(crate) const RULE_THICKNESS: f32 = 0.045;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ink {
    Black,
    Grey,
    Blue,
    Green,
    Red,
}

impl Ink {
    pub const ALL: [Ink; 5] = [Self::Black, Self::Grey, Self::Blue, Self::Green, Self::Red];

    pub fn colour(self) -> Colour {
        match self {
            Self::Black => [0x1b, 0x1c, 0x20],
            Self::Grey => [0x4d, 0x50, 0x58],
            Self::Blue => [0x1f, 0x4b, 0xb4],
            Self::Green => [0x12, 0x68, 0x3a],
            Self::Red => [0xa4, 0x24, 0x24],
        }
    }
}

/// Why a row is highlighted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Goal,
    Resource,
}

impl Role {
    pub fn fill(self) -> Colour {
        match self {
            Self::Goal => [0xe2, 0xf2, 0xe6],
            Self::Resource => [0xfb, 0xe7, 0xe4],
        }
    }

    pub fn ink(self) -> Ink {
        if self == Self::Goal { Ink::Green } else { Ink::Red }
    }

    /// Of two filled rows, only the goal has one.
    pub fn outline(self) -> Option<Ink> {
        (self == Self::Goal).then_some(self.ink())
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Rect {
    pub left: f32,
    pub top: f32,
    pub right: f32,
    pub bottom: f32,
}

impl Rect {
    fn moved(self, x: f32, y: f32) -> Self {
        Self { left: self.left + x, top: self.top + y, right: self.right + x, bottom: self.bottom + y }
    }

    fn within(self, part: &Range<f32>) -> Option<Self> {
        let (top, bottom) = (self.top.max(part.start), self.bottom.min(part.end));
        (top < bottom).then_some(Self { top, bottom, ..self }.moved(0.0, -part.start))
    }

    /// In pixels, with every edge between two of them, so that it is sharp.
    pub fn snapped(self, per_em: f32) -> Self {
        let [left, top, right, bottom] = [self.left, self.top, self.right, self.bottom].map(|at| (at * per_em).round());
        Self { left, top, right, bottom }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Panel {
    pub rect: Rect,
    pub role: Role,
}

#[derive(Clone, Debug)]
pub(crate) struct Text {
    pub x: f32,
    pub baseline: f32,
    pub size: f32,
    pub ink: Ink,
    pub text: String,
    /// In a tagged PDF, the place of the part of the document that it belongs to.
    pub part: Option<usize>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Scene {
    pub width: f32,
    pub height: f32,
    pub panels: Vec<Panel>,
    /// Level or upright black lines, as rectangles with no thickness.
    pub rules: Vec<Rect>,
    pub texts: Vec<Text>,
    /// The heights, in order, at which it can be cut without cutting through text.
    pub breaks: Vec<f32>,
}

impl Scene {
    /// Draws `other` with its top left here, and grows to hold it.
    pub fn place(&mut self, other: Scene, x: f32, y: f32) {
        self.width = self.width.max(x + other.width);
        self.height = self.height.max(y + other.height);
        self.panels.extend(other.panels.into_iter().map(|panel| Panel { rect: panel.rect.moved(x, y), ..panel }));
        self.rules.extend(other.rules.into_iter().map(|rule| rule.moved(x, y)));
        let moved = |text: Text| Text { x: text.x + x, baseline: text.baseline + y, ..text };
        self.texts.extend(other.texts.into_iter().map(moved));
        self.breaks.extend(other.breaks.into_iter().map(|at| at + y));
    }

    /// The same picture, so many times as large.
    pub fn scaled(mut self, times: f32) -> Scene {
        let rects = self.panels.iter_mut().map(|panel| &mut panel.rect).chain(&mut self.rules);
        let edges = rects.flat_map(|Rect { left, top, right, bottom }| [left, top, right, bottom]);
        let texts = self.texts.iter_mut().flat_map(|Text { x, baseline, size, .. }| [x, baseline, size]);
        let lengths = edges.chain(texts).chain(&mut self.breaks).chain([&mut self.width, &mut self.height]);
        lengths.for_each(|length| *length *= times);
        self
    }

    /// From the break at `top` down to the last break within `room` of it.
    pub fn part_from(&self, top: f32, room: f32) -> Range<f32> {
        if self.height - top <= room + 0.001 {
            return top..self.height;
        }
        let fitting = &self.breaks[..self.breaks.partition_point(|&at| at <= top + room)];
        top..fitting.last().copied().filter(|&at| at > top).unwrap_or(top + room)
    }

    /// What lies between two breaks.
    pub fn slice(&self, part: Range<f32>) -> Scene {
        // A rule that lies on a break closes what is above it.
        let is_inside = |y: f32| y > part.start + 0.01 && y <= part.end + 0.01;
        let rule = |rule: &Rect| match rule.top == rule.bottom {
            true => is_inside(rule.top).then(|| rule.moved(0.0, -part.start)),
            false => rule.within(&part).filter(|rule| rule.bottom - rule.top > 0.01),
        };
        let texts = self.texts.iter().filter(|text| is_inside(text.baseline));
        Scene {
            width: self.width,
            height: part.end - part.start,
            panels: self.panels.iter().filter_map(|it| Some(Panel { rect: it.rect.within(&part)?, ..*it })).collect(),
            rules: self.rules.iter().filter_map(rule).collect(),
            texts: texts.map(|text| Text { baseline: text.baseline - part.start, ..text.clone() }).collect(),
            breaks: Vec::new(),
        }
    }

    /// The slice of each part, from the top down. Each is cut only from what lies near it.
    pub fn slices(self, parts: &[Range<f32>]) -> Vec<Scene> {
        let near = |top: f32, bottom: f32| {
            parts.partition_point(|part| part.end < top - 1.0)..parts.partition_point(|part| part.start <= bottom + 1.0)
        };
        let mut rough = vec![Scene { width: self.width, panels: self.panels, ..Scene::default() }; parts.len()];
        for rule in self.rules {
            near(rule.top, rule.bottom).for_each(|part| rough[part].rules.push(rule));
        }
        for text in self.texts {
            near(text.baseline, text.baseline).for_each(|part| rough[part].texts.push(text.clone()));
        }
        rough.into_iter().zip(parts).map(|(scene, part)| scene.slice(part.clone())).collect()
    }

    /// The rules in pixels: sharp, and all equally thick.
    pub fn rules_in_pixels(&self, per_em: f32) -> impl Iterator<Item = Rect> {
        let thickness = (RULE_THICKNESS * per_em).round().max(1.0);
        let before = (thickness / 2.0).floor();
        self.rules.iter().map(move |rule| {
            let Rect { left, top, right, bottom } = rule.snapped(per_em).moved(-before, -before);
            Rect { left, top, right: right + thickness, bottom: bottom + thickness }
        })
    }
}
