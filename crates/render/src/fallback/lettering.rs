//! A run of text as outlines. A browser and a colour emoji font give only pixels, which are traced, so that each writer
//! has one kind of thing to draw.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use resvg::tiny_skia::{Path, PathBuilder, PathSegment, Point, Transform};
use rustc_hash::FxHashSet;
use skrifa::instance::{LocationRef, Size};
use skrifa::outline::{DrawSettings, OutlineGlyph, OutlinePen};

use crate::font::UNITS_PER_EM;
use crate::picture::Colour;

const MOST_COLOURS: usize = 12;

/// Colours nearer than this, summed over red, green and blue, are drawn as one.
const LEAST_CONTRAST: u32 = 60;

/// How far a traced outline may stray, in pixels.
const TOLERANCE: f32 = 0.2;

pub struct Lettering {
    /// In em.
    pub advance: f32,
    /// From the bottom up.
    pub(crate) layers: Vec<Layer>,
}

pub(crate) struct Layer {
    /// `None` takes the colour of the text round it.
    pub colour: Option<Colour>,
    /// In the bundled font's units, with y upwards.
    pub path: Path,
}

pub struct Bitmap<'a> {
    /// Red, green, blue and alpha, not premultiplied, from the top left.
    pub pixels: &'a [[u8; 4]],
    pub width: usize,
    pub pixels_per_em: f32,
    /// Of its top left corner, in em, right of the run's start and above the baseline.
    pub left: f32,
    pub top: f32,
}

impl Lettering {
    pub fn new(advance: f32) -> Self {
        Self { advance, layers: Vec::new() }
    }

    /// Adds a glyph with its origin here, in em. False if it has no ink.
    pub fn add_outline(&mut self, glyph: &OutlineGlyph<'_>, x: f32, y: f32) -> bool {
        let mut pen = Pen::default();
        let is_drawn =
            glyph.draw(DrawSettings::unhinted(Size::new(UNITS_PER_EM), LocationRef::default()), &mut pen).is_ok();
        let moved = Transform::from_translate(x * UNITS_PER_EM, y * UNITS_PER_EM);
        let path = pen.0.finish().filter(|_| is_drawn).and_then(|path| path.transform(moved));
        path.map(|path| self.layers.push(Layer { colour: None, path })).is_some()
    }

    /// What is all black takes the colour of the text round it.
    pub fn add_bitmap(&mut self, bitmap: &Bitmap<'_>) {
        let colours = main_colours(bitmap.pixels);
        let nearest = |&[red, green, blue, _]: &[u8; 4]| {
            (0..colours.len()).min_by_key(|&index| contrast(colours[index], [red, green, blue]))
        };
        let indices: Vec<_> = bitmap.pixels.iter().map(nearest).collect();
        for (index, &colour) in colours.iter().enumerate() {
            // Each layer reaches under those above it, so that no seam shows.
            let cover =
                |(pixel, own): (&[u8; 4], &Option<usize>)| if *own >= Some(index) { pixel[3].into() } else { 0.0 };
            let path = traced(&bitmap.pixels.iter().zip(&indices).map(cover).collect::<Vec<_>>(), bitmap);
            self.layers.extend(path.map(|path| Layer { colour: (colours != [[0; 3]]).then_some(colour), path }));
        }
    }
}

fn contrast(one: Colour, other: Colour) -> u32 {
    one.iter().zip(other).map(|(one, other)| u32::from(one.abs_diff(other))).sum()
}

/// The commonest first.
fn main_colours(pixels: &[[u8; 4]]) -> Vec<Colour> {
    let mut shades = BTreeMap::<Colour, (usize, Colour)>::new();
    for &[red, green, blue, _] in pixels.iter().filter(|pixel| pixel[3] > 127) {
        shades.entry([red, green, blue].map(|channel| channel / 32)).or_insert((0, [red, green, blue])).0 += 1;
    }
    let mut shades: Vec<_> = shades.into_values().collect();
    shades.sort_by_key(|(count, _)| Reverse(*count));
    let mut colours = Vec::new();
    for (_, shade) in shades {
        if colours.len() < MOST_COLOURS && colours.iter().all(|&colour| contrast(colour, shade) >= LEAST_CONTRAST) {
            colours.push(shade);
        }
    }
    colours
}

/// The outline of where `cover` is over half.
fn traced(cover: &[f32], bitmap: &Bitmap<'_>) -> Option<Path> {
    let (width, height) = (bitmap.width as i32, cover.len().checked_div(bitmap.width)? as i32);
    let at = |x: i32, y: i32| match (0..width).contains(&x) && (0..height).contains(&y) {
        true => cover[(y * width + x) as usize] - 127.5,
        false => -127.5,
    };
    let (mut path, mut passed) = (PathBuilder::new(), FxHashSet::default());
    let pixels = (0..height).flat_map(|y| (0..width).map(move |x| (x, y)));
    for (mut x, mut y) in pixels.filter(|&(x, y)| at(x, y) > 0.0 && at(x - 1, y) < 0.0) {
        // Walks round the edge of the ink, on the pixels just inside it, with (dx, dy) pointing out.
        let (mut dx, mut dy, mut points) = (-1, 0, Vec::new());
        while passed.insert((x, y, dx, dy)) {
            let out = at(x, y) / (at(x, y) - at(x + dx, y + dy));
            points.push(Point::from_xy(x as f32 + 0.5 + out * dx as f32, y as f32 + 0.5 + out * dy as f32));
            let (next_x, next_y) = (x - dy, y + dx);
            (x, y, dx, dy) = match (at(next_x + dx, next_y + dy) > 0.0, at(next_x, next_y) > 0.0) {
                (true, _) => (next_x + dx, next_y + dy, dy, -dx),
                (false, true) => (next_x, next_y, dx, dy),
                (false, false) => (x, y, -dy, dx),
            };
        }
        points.extend(points.first().copied());
        for (index, point) in corners(&points).into_iter().enumerate() {
            let [x, y] = [bitmap.left + point.x / bitmap.pixels_per_em, bitmap.top - point.y / bitmap.pixels_per_em]
                .map(|em| (em * UNITS_PER_EM).round());
            if index == 0 { path.move_to(x, y) } else { path.line_to(x, y) }
        }
        path.close();
    }
    path.finish()
}

/// A closed ring without the points that lie on a straight line between two others.
fn corners(ring: &[Point]) -> Vec<Point> {
    let (mut corners, mut from) = (Vec::from_iter(ring.first().copied()), 0);
    for to in 2..ring.len() {
        let chord = ring[to] - ring[from];
        let furthest = TOLERANCE * chord.length();
        if ring[from + 1..to].iter().any(|&point| chord.cross(point - ring[from]).abs() >= furthest) {
            from = to - 1;
            corners.push(ring[from]);
        }
    }
    corners
}

impl Layer {
    pub fn trace(&self, pen: &mut impl OutlinePen) {
        for segment in self.path.segments() {
            match segment {
                PathSegment::MoveTo(to) => pen.move_to(to.x, to.y),
                PathSegment::LineTo(to) => pen.line_to(to.x, to.y),
                PathSegment::QuadTo(by, to) => pen.quad_to(by.x, by.y, to.x, to.y),
                PathSegment::CubicTo(first, second, to) => {
                    pen.curve_to(first.x, first.y, second.x, second.y, to.x, to.y)
                }
                PathSegment::Close => pen.close(),
            }
        }
    }
}

#[derive(Default)]
pub(crate) struct Pen(pub PathBuilder);

impl OutlinePen for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.0.move_to(x, y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.0.line_to(x, y);
    }

    fn quad_to(&mut self, cx: f32, cy: f32, x: f32, y: f32) {
        self.0.quad_to(cx, cy, x, y);
    }

    fn curve_to(&mut self, cx0: f32, cy0: f32, cx1: f32, cy1: f32, x: f32, y: f32) {
        self.0.cubic_to(cx0, cy0, cx1, cy1, x, y);
    }

    fn close(&mut self) {
        self.0.close();
    }
}
