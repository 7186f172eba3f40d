//! The one layout: where each row, gap and bracket of a proof goes.

use ndp_kernel::{Content, Proof, Reason, Row, RowId, Scopes};
use ndp_logic::{Printable, Style, Token};

use crate::breaking::break_formula;
use crate::columns::Needs;
use crate::numbering::{Medium, one_line, push_number};
use crate::speech::Speaker;
use crate::typeset::Typesetter;
use crate::{Columns, Look, Numbering, font};

pub(crate) const REASON_SCALE: f32 = 0.86;
const LINE_HEIGHT: f32 = 1.3;
/// Between rules that would otherwise fall on each other.
const RULE_SPACING: f32 = 0.25;
/// Only an imported or mistyped justification is longer. It would push every column aside, so it is cut short.
const LONGEST_REASON: usize = 60;

/// A proof, laid out for the bundled font. Lengths are in em, from the top left.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Layout {
    pub width: f32,
    pub height: f32,
    /// Where a row's highlight starts, just right of the brackets.
    pub row_left: f32,
    /// Numbers end here.
    pub number_right: f32,
    pub formula_left: f32,
    pub reason_left: f32,
    /// From one line of a broken formula to the next. A row's lines are centred in its height.
    pub line_height: f32,
    /// The size of justifications, as a share of the size of formulas.
    pub reason_scale: f32,
    /// One for each row of the proof, in order.
    pub rows: Vec<LaidRow>,
    pub gaps: Vec<Gap>,
    /// In the order of their first rows.
    pub brackets: Vec<Bracket>,
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct LaidRow {
    pub id: RowId,
    pub y: f32,
    pub height: f32,
    /// "3.", an axiom's name, or nothing.
    pub number: String,
    /// With its label; more than one line only where it is too long.
    pub formula: Vec<String>,
    pub reason: String,
    /// "line 6, depth 2, goal, contradiction".
    pub spoken: String,
}

/// The room above an open row, marked ⋮ in the formula column.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Gap {
    /// The row under it.
    pub row: RowId,
    pub y: f32,
    pub height: f32,
}

/// The line round a subproof or a box: from (`top_right`, `top`) left to `x`, down to `bottom`, right to `bottom_right`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Bracket {
    /// Its first row.
    pub row: RowId,
    pub x: f32,
    pub top: f32,
    pub bottom: f32,
    pub top_right: f32,
    pub bottom_right: f32,
}

/// How wide a layout may be.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Fit<'a> {
    /// Each formula on one line.
    Natural,
    /// Long formulas are broken to stay within this many em, as far as the other columns leave room.
    Within(f32),
    Columns(&'a Columns),
}

/// The heights of a one-line row and of a gap.
#[derive(Clone, Copy)]
pub(crate) struct Spacing {
    pub row: f32,
    pub gap: f32,
}

/// Lays a proof out for the screen, where a row is tall enough for a finger. It may be unfinished, or flawed.
pub fn layout(proof: &Proof, look: Look, fit: Fit<'_>) -> Layout {
    layout_spaced(proof, look, fit, Spacing { row: 2.0, gap: 1.1 })
}

pub(crate) fn layout_spaced(proof: &Proof, look: Look, fit: Fit<'_>, spacing: Spacing) -> Layout {
    let numbering = Numbering::of(proof, look.top_to_bottom);
    let mut needs = Needs::default();
    let measure = |row: &Row| {
        let mut spoken = String::with_capacity(128);
        let cells = Cells::of(row, &numbering, look.style, Some(&mut spoken));
        needs.add(row, &cells);
        (cells, spoken)
    };
    let measured: Vec<_> = proof.rows.iter().map(|row| &**row).map(measure).collect();
    let columns = match fit {
        Fit::Natural => needs.columns(None),
        Fit::Within(width) => needs.columns(Some(width)),
        Fit::Columns(columns) => columns.clone(),
    };

    let scopes = Scopes::of(proof);
    let (mut rows, mut gaps) = (Vec::with_capacity(measured.len()), Vec::new());
    let mut brackets: Vec<Bracket> = Vec::new();
    // For each open bracket, its index and the position of its last row.
    let mut open: Vec<(usize, usize)> = Vec::new();
    let mut y = 0.0;
    for (at, (row, (cells, spoken))) in proof.rows.iter().zip(measured).enumerate() {
        if row.is_goal() {
            gaps.push(Gap { row: row.id, y, height: spacing.gap });
            y += spacing.gap;
        }
        let formula = match cells.formula_width > columns.formula_width {
            true => break_formula(&cells.formula, columns.formula_width),
            false => vec![cells.formula],
        };
        let height = spacing.row + (formula.len() - 1) as f32 * LINE_HEIGHT;
        if row.opens_scope() {
            let (x, top, top_right) = if row.reason == Reason::Assumption {
                (columns.bracket_x(open.len()), y + height / 2.0, columns.arm_right())
            } else {
                y += RULE_SPACING;
                (columns.box_x(), y, columns.rule_right())
            };
            open.push((brackets.len(), scopes.end(at)));
            brackets.push(Bracket { row: row.id, x, top, bottom: y, top_right, bottom_right: columns.rule_right() });
        }
        rows.push(LaidRow { id: row.id, y, height, number: cells.number, formula, reason: cells.reason, spoken });
        y += height;
        let mut spacing = 0.0;
        while let Some((closed, _)) = open.pop_if(|(_, last)| *last == at) {
            y += std::mem::replace(&mut spacing, RULE_SPACING);
            brackets[closed].bottom = y;
        }
    }
    Layout {
        width: columns.width,
        height: y,
        row_left: columns.row_left,
        number_right: columns.number_right,
        formula_left: columns.formula_left,
        reason_left: columns.reason_left,
        line_height: LINE_HEIGHT,
        reason_scale: REASON_SCALE,
        rows,
        gaps,
        brackets,
    }
}

/// A row's text, typeset but not yet placed.
pub(crate) struct Cells {
    pub number: String,
    pub formula: String,
    pub formula_width: f32,
    pub reason: String,
}

impl Cells {
    /// Also says the row into `spoken`, since one walk over the formula serves both.
    pub fn of(row: &Row, numbering: &Numbering, style: Style, mut spoken: Option<&mut String>) -> Self {
        if let Some(spoken) = &mut spoken {
            say_place(row, numbering, spoken);
        }
        let mut formula = String::with_capacity(64);
        let mut typesetter = Typesetter::new(&mut formula, style.symbols);
        let mut speaker = spoken.as_deref_mut().map(Speaker::new);
        let mut write = |token: Token<'_>| {
            typesetter.push(token);
            if let Some(speaker) = &mut speaker {
                speaker.push(token);
            }
        };
        match (&row.content, row.statement()) {
            (_, Some(statement)) => statement.print(style, &mut write),
            (Content::Term(term), _) => term.print(style, &mut write),
            _ => {}
        }
        if let Content::Unreadable(text) = &row.content {
            formula = one_line(text);
        }
        if let Some(spoken) = spoken {
            if matches!(row.content, Content::Unreadable(_)) {
                spoken.push_str(&formula);
            }
            match &row.reason {
                Reason::Inference(inference) => numbering.write_spoken_inference(inference, spoken),
                Reason::Unknown(text) => spoken.extend([", by ", &one_line(text)]),
                _ => {}
            }
        }
        let mut reason = numbering.justification(row, Medium::Font(style));
        if let Some((cut, _)) = reason.char_indices().nth(LONGEST_REASON) {
            reason.replace_range(cut.., "…");
        }
        Self { number: numbering.heading(row), formula_width: font::width(&formula), formula, reason }
    }
}

/// "line 6, depth 2, goal, ".
fn say_place(row: &Row, numbering: &Numbering, spoken: &mut String) {
    numbering.write_mention(row.id, spoken);
    if row.depth > 0 {
        spoken.push_str(", depth ");
        push_number(row.depth, spoken);
    }
    spoken.push_str(match row.reason {
        Reason::Goal => ", goal, ",
        Reason::Premise => ", premise, ",
        Reason::Assumption | Reason::SecondAssumption => ", assumption, ",
        Reason::BoxTop(_) => ", top of a box, ",
        _ => ", ",
    });
}
