//! What a web page needs to play a tree. Each picture is drawn here, and `assets/player-tree.js` only shows it.

use std::fmt::Write;
use std::ops::ControlFlow;

use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use super::SECONDS_TO_AIM;
use super::html::{Film, GlyphTable, step, units};
use super::trees::{KEY_HEIGHT, TreeShot, TreeSpace};
use crate::export::{check_length, report};
use crate::picture::{FrameTree, Ink, Marks, Rect, Role, Scene};
use crate::{ExportError, Frame, Progress, Styling};

/// Each run of glyphs and each spoken line, written once however many pictures have it.
#[derive(Default)]
struct Strings {
    written: Vec<String>,
    places: FxHashMap<String, usize>,
    bytes: usize,
}

impl Strings {
    fn place(&mut self, text: String) -> usize {
        *self.places.entry(text).or_insert_with_key(|text| {
            self.written.push(json!(text).to_string());
            self.bytes += text.len();
            self.written.len() - 1
        })
    }
}

pub(super) fn film(
    frames: &[Frame],
    look: Styling<'_>,
    glyphs: &mut GlyphTable,
    progress: Progress<'_>,
) -> Result<Film, ExportError> {
    // Measuring is the first half of the work.
    let total = frames.len();
    let mut halved = |done: usize, total: usize| -> ControlFlow<()> { progress(done / 2, total) };
    let space = TreeSpace::of(frames, look, &mut halved, total)?;
    let (mut strings, mut steps, mut bytes, mut before) =
        (Strings::default(), Vec::new(), 0, None::<(FrameTree, &Frame)>);
    for (done, frame) in frames.iter().enumerate() {
        report(&mut halved, total + done, total)?;
        let tree = TreeSpace::tree(frame, look);
        let step = step(frame, glyphs, |glyphs| {
            let aim = before.as_ref().filter(|_| frame.goal.is_some()).map(|(tree, earlier)| {
                let marks = Marks { new: &[], flawed: &earlier.flawed_rows, ..Marks::of(frame) };
                picture(space.shot(tree, marks), &mut strings, glyphs)
            });
            let result = picture(space.shot(&tree, Marks::of(frame)), &mut strings, glyphs);
            let spoken: Vec<_> = tree.tree.spoken().into_iter().map(|line| strings.place(line)).collect();
            json!({ "aim": aim, "result": result, "spoken": spoken })
        });
        let step = step.to_string();
        bytes += step.len();
        check_length(bytes + strings.bytes)?;
        steps.push(step);
        before = Some((tree, frame));
    }
    let [width, height] = [space.width, space.height + KEY_HEIGHT].map(units);
    let sheet = json!({ "width": width, "height": height, "secondsToAim": SECONDS_TO_AIM });
    Ok(Film { sheet, rows: strings.written, steps })
}

fn picture(shot: TreeShot, strings: &mut Strings, glyphs: &mut GlyphTable) -> Value {
    let focus = units(shot.focus + KEY_HEIGHT);
    let Scene { panels, rules, texts, .. } = shot.within(f32::INFINITY);
    let mut bars = String::new();
    rules.iter().for_each(|it| _ = write!(bars, "M{} {}H{}", units(it.left), units(it.top), units(it.right)));
    let panels = panels.iter().map(|panel| {
        let Rect { left, top, right, bottom } = panel.rect;
        let sides = [left, top, right - left, bottom - top].map(units);
        json!([if panel.role == Role::Goal { "goal" } else { "resource" }, sides])
    });
    let texts = texts.iter().map(|it| {
        let ink = Ink::ALL.iter().position(|ink| *ink == it.ink);
        json!([strings.place(glyphs.spell(&it.text)), units(it.x), units(it.baseline), units(it.size), ink])
    });
    json!({ "texts": texts.collect::<Vec<_>>(), "panels": panels.collect::<Vec<_>>(), "bars": bars, "focus": focus })
}
