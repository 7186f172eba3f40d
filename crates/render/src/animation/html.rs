//! One web page that plays a demonstration offline. It carries each frame's layout and the outlines of its letters;
//! `assets/player.js` only draws them.

use std::collections::BTreeMap;
use std::fmt::Write;

use ndp_kernel::RowId;
use rustc_hash::FxHashMap;
use serde_json::{Map, Value, json};

use super::{SECONDS_TO_AIM, seconds_to_read, steady_columns, tree_page};
use crate::export::{check_count, check_length, report};
use crate::fallback::{FIRST_RUN, arranged, as_logic};
use crate::font::Glyph;
use crate::layout::layout_spaced;
use crate::picture::{SPACING, TAG_SIZE, TAG_WIDTH, escape, glyph_paths, in_order};
use crate::typeset::ordinary;
use crate::{ExportError, Fit, Frame, LaidRow, Layout, Progress, Styling, font};

const PAGE: &str = include_str!("../../assets/player.html");
const STYLE: &str = include_str!("../../assets/player.css");
const SCRIPT: &str = include_str!("../../assets/player.js");
const TREE_SCRIPT: &str = include_str!("../../assets/player-tree.js");

const WIDEST_PROOF: f32 = 32.0;

pub fn html(frames: &[Frame], title: &str, look: Styling<'_>, progress: Progress<'_>) -> Result<String, ExportError> {
    check_count(frames)?;
    let mut glyphs = GlyphTable::default();
    let Film { sheet, rows, steps } = match look.is_tree {
        true => tree_page::film(frames, look, &mut glyphs, progress)?,
        false => film(frames, look, &mut glyphs, progress)?,
    };
    let glyph = |(key, glyph): (&char, &Glyph)| (key.to_string(), json!([glyph.advance, glyph_paths(glyph.id)]));
    let glyphs = Value::Object(glyphs.0.iter().map(glyph).collect::<Map<_, _>>());
    let (rows, steps) = (rows.join(",\n"), steps.join(",\n"));
    let trees = if look.is_tree { TREE_SCRIPT } else { "" };
    // With no `<`, nothing in the data can end its script element.
    let data = format!("{{\"sheet\":{sheet},\n\"glyphs\":{glyphs},\n\"rows\":[{rows}],\n\"steps\":[{steps}]}}")
        .replace('<', "\\u003c");

    let title = escape(if title.trim().is_empty() { "A natural deduction proof" } else { title });
    let last = frames.last().map(|frame| crate::text::description(frame, look)).unwrap_or_default();
    // Filled in one pass, so that a title such as "@@data@@" stays as it is.
    let fill = |(index, part): (usize, &str)| match part {
        _ if index % 2 == 0 => part.to_owned(),
        "title" => title.clone(),
        "text" => last.lines().map(|line| escape(line) + "\n").collect(),
        "style" => format!("<style>\n{STYLE}</style>"),
        _ => {
            format!("<script type=\"application/json\" id=\"data\">{data}</script>\n<script>\n{SCRIPT}{trees}</script>")
        }
    };
    let page = PAGE.replace("<!--@@", "@@").replace("@@-->", "@@").split("@@").enumerate().map(fill).collect();
    report(progress, frames.len(), frames.len())?;
    Ok(page)
}

/// What the script draws: the measurements, each row once, and the steps. Rows and steps are JSON.
pub(super) struct Film {
    pub sheet: Value,
    pub rows: Vec<String>,
    pub steps: Vec<String>,
}

fn film(
    frames: &[Frame],
    look: Styling<'_>,
    glyphs: &mut GlyphTable,
    progress: Progress<'_>,
) -> Result<Film, ExportError> {
    let columns = steady_columns(frames, look, WIDEST_PROOF);
    let mut rows = RowTable::default();
    glyphs.spell("⋮GoalResourceWrong");
    let (mut steps, mut bytes, mut sheet, mut tallest) = (Vec::new(), 0, Value::Null, 0.0_f32);
    for (done, frame) in frames.iter().enumerate() {
        report(progress, done, frames.len())?;
        let layout = layout_spaced(&frame.proof, look, Fit::Columns(&columns), SPACING);
        tallest = tallest.max(layout.height);
        sheet = measurements(&layout, tallest);
        let step = step(frame, glyphs, |glyphs| lines(&layout, &mut rows, glyphs)).to_string();
        bytes += step.len();
        check_length(bytes + rows.bytes)?;
        steps.push(step);
    }
    Ok(Film { sheet, rows: rows.written, steps })
}

/// The page measures in font units, which are whole numbers and so short.
pub(super) fn units(em: f32) -> i64 {
    (em * font::UNITS_PER_EM).round() as i64
}

fn measurements(layout: &Layout, tallest: f32) -> Value {
    json!({
        "width": units(layout.width + TAG_WIDTH),
        "height": units(tallest),
        "rowLeft": units(layout.row_left),
        "numberRight": units(layout.number_right),
        "formulaLeft": units(layout.formula_left),
        "reasonLeft": units(layout.reason_left),
        "lineHeight": units(layout.line_height),
        "reasonSize": units(layout.reason_scale),
        "tagSize": units(TAG_SIZE),
        "secondsToAim": SECONDS_TO_AIM,
    })
}

fn lines(layout: &Layout, table: &mut RowTable, glyphs: &mut GlyphTable) -> Value {
    let mut brackets = String::new();
    for it in &layout.brackets {
        let [arm, top, x, bottom, rule] = [it.top_right, it.top, it.x, it.bottom, it.bottom_right].map(units);
        _ = write!(brackets, "M{arm} {top}H{x}V{bottom}H{rule}");
    }
    json!({
        "rows": layout.rows.iter().map(|row| [table.index(row, glyphs) as i64, units(row.y)]).collect::<Vec<_>>(),
        "gaps": layout.gaps.iter().map(|gap| units(gap.y + gap.height / 2.0)).collect::<Vec<_>>(),
        "brackets": brackets,
    })
}

/// The object that `proof` makes, with what the step did and its caption.
pub(super) fn step(frame: &Frame, glyphs: &mut GlyphTable, proof: impl FnOnce(&mut GlyphTable) -> Value) -> Value {
    let ids = |rows: &[RowId]| rows.iter().map(|row| row.0).collect::<Vec<_>>();
    // Logic is drawn from outlines, and has its ordinary spelling for a screen reader.
    let mut logic = |text: &str| json!({ "set": glyphs.spell(&as_logic(text)), "plain": ordinary(text) });
    let rule = frame.rule.as_deref().map(&mut logic);
    let caption: Vec<_> =
        frame.caption.iter().map(|span| if span.math { logic(&span.text) } else { json!(span.text) }).collect();
    let told = json!({
        "goal": frame.goal.map(|row| row.0),
        "resource": frame.resource.map(|row| row.0),
        "new": ids(&frame.new_rows),
        "flawed": ids(&frame.flawed_rows),
        "rule": rule,
        "captionNamesRule": frame.caption_names_rule(),
        "caption": caption,
        "seconds": (f64::from(seconds_to_read(frame)) * 10.0).round() / 10.0,
    });
    let fields =
        [proof(glyphs), told].into_iter().filter_map(|it| if let Value::Object(map) = it { Some(map) } else { None });
    Value::Object(fields.flatten().collect())
}

/// The glyphs that the page draws, each under one character.
#[derive(Default)]
pub(super) struct GlyphTable(BTreeMap<char, Glyph>);

impl GlyphTable {
    /// The keys of a line's glyphs, from left to right. A run in another font is given a private-use character.
    pub fn spell(&mut self, line: &str) -> String {
        let key = |(character, glyph): (char, Glyph)| {
            let key =
                glyph.id.checked_sub(FIRST_RUN).and_then(|run| char::from_u32(0xF_0000 + run)).unwrap_or(character);
            self.0.insert(key, glyph);
            key
        };
        arranged(line).into_iter().map(key).collect()
    }
}

/// Each state of each row, written once however many frames show it.
#[derive(Default)]
struct RowTable {
    written: Vec<String>,
    bytes: usize,
    /// The state that each row had last, and its index.
    latest: FxHashMap<RowId, (LaidRow, usize)>,
}

impl RowTable {
    fn index(&mut self, row: &LaidRow, glyphs: &mut GlyphTable) -> usize {
        let LaidRow { id, number, formula, reason, spoken, .. } = row;
        if let Some((old, index)) = self.latest.get(id)
            && (&old.number, &old.formula, &old.reason, &old.spoken) == (number, formula, reason, spoken)
        {
            return *index;
        }
        let (formula, reason) = in_order(row);
        let formula: Vec<_> = formula.iter().map(|line| glyphs.spell(line)).collect();
        let (number, reason) = (glyphs.spell(number), glyphs.spell(&reason));
        self.latest.insert(*id, (row.clone(), self.written.len()));
        let (id, height) = (id.0, units(row.height));
        let row = json!({ "id": id, "height": height, "number": number, "formula": formula, "reason": reason, "spoken": spoken });
        let row = row.to_string();
        self.bytes += row.len();
        self.written.push(row);
        self.written.len() - 1
    }
}
