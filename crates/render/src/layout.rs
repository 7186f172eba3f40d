//! The one layout: where each row, gap and bracket of a proof goes.

use std::borrow::Cow;
use std::fmt;

use ndp_kernel::{Content, Inference, Proof, Reason, Row, RowId};
use ndp_logic::{Printable, Style, Token};
use ndp_systems::book::Structure;

use crate::book::{INDENT, spoken_name};
use crate::breaking::break_formula;
use crate::columns::{Needs, name_room};
use crate::numbering::{Medium, one_line};
use crate::scope_lines::{self, indents};
use crate::speech::Speaker;
use crate::typeset::Typesetter;
use crate::{Columns, Numbering, Styling, font, spoken_rule};

pub(crate) const REASON_SCALE: f32 = 0.86;
const LINE_HEIGHT: f32 = 1.3;
const NARROWEST_INDENTED: f32 = 5.0;
/// An indentation that is added and taken off again must not break a formula.
const ROUNDING: f32 = 0.001;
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
    /// How far into that column a picture has the mark.
    pub(crate) indent: f32,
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
    /// Long formulas are broken to stay within this many em, as far as the other columns leave room. Long names of
    /// axioms are shortened.
    Within(f32),
    Columns(&'a Columns),
}

/// The heights of a one-line row and of a gap, and whether they are for the screen.
#[derive(Clone, Copy)]
pub(crate) struct Spacing {
    pub row: f32,
    pub gap: f32,
    pub on_screen: bool,
}

pub fn layout(proof: &Proof, look: Styling<'_>, fit: Fit<'_>) -> Layout {
    layout_spaced(proof, look, fit, Spacing { row: 2.0, gap: 1.1, on_screen: true })
}

pub(crate) fn layout_spaced(proof: &Proof, look: Styling<'_>, fit: Fit<'_>, spacing: Spacing) -> Layout {
    let numbering = Numbering::styled(proof, look).with_names_within(match fit {
        Fit::Within(width) if spacing.on_screen => name_room(width),
        Fit::Columns(columns) => columns.name_room,
        _ => f32::INFINITY,
    });
    let mut needs = Needs::default();
    let mut said = String::new();
    let measure = |row: &Row| {
        said.clear();
        let cells = Cells::of(row, &numbering, look.style, Some(&mut said));
        needs.add(row, &cells, look.structure());
        (cells, spoken_row(row, &numbering, &said))
    };
    let measured: Vec<_> = proof.rows.iter().map(|row| &**row).map(measure).collect();
    let columns = match fit {
        Fit::Natural => needs.columns(None),
        Fit::Within(width) => needs.columns(Some(width)),
        Fit::Columns(columns) => columns.clone(),
    };

    let (ends, has_brackets) = (look.scope_ends(proof), look.structure() == Structure::Planner);
    let (mut rows, mut gaps) = (Vec::with_capacity(measured.len()), Vec::new());
    let mut brackets: Vec<Bracket> = Vec::new();
    // For each open bracket, its index and the position of its last row.
    let mut open: Vec<(usize, usize)> = Vec::new();
    let mut y = 0.0;
    for (at, (row, (cells, spoken))) in proof.rows.iter().zip(measured).enumerate() {
        let indent = INDENT.repeat(indents(row.depth, look.structure()));
        if row.is_goal() {
            let indent = if look.has_own_layout() { 0.0 } else { font::width(&indent) };
            gaps.push(Gap { row: row.id, y, height: spacing.gap, indent });
            y += spacing.gap;
        }
        let room = columns.formula_width - font::width(&indent);
        let mut formula = match cells.formula_width > room + ROUNDING {
            true => break_formula(&cells.formula, room.max(NARROWEST_INDENTED.min(columns.formula_width))),
            false => vec![cells.formula],
        };
        formula.iter_mut().filter(|_| !indent.is_empty()).for_each(|line| line.insert_str(0, &indent));
        let height = spacing.row + (formula.len() - 1) as f32 * LINE_HEIGHT;
        if let Some(end) = ends[at].filter(|_| has_brackets) {
            let (x, top, top_right) = if !matches!(row.reason, Reason::BoxTop(_)) {
                (columns.bracket_x(open.len()), y + height / 2.0, columns.arm_right())
            } else {
                y += RULE_SPACING;
                (columns.box_x(), y, columns.rule_right())
            };
            open.push((brackets.len(), end));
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
    let layout = Layout {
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
    };
    if has_brackets {
        layout
    } else {
        Layout { brackets: scope_lines::of(proof, &ends, &layout, look.structure()), ..layout }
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
    /// Also says its formula into `spoken`, since one walk over the formula serves both.
    pub fn of(row: &Row, numbering: &Numbering, style: Style, mut spoken: Option<&mut String>) -> Self {
        if let Some(margins) = &numbering.margins {
            return margins.cells(row, numbering, spoken).with_reason_cut_short();
        }
        let mut formula = String::with_capacity(64);
        if numbering.is_in_theory && matches!(row.content, Content::Term(_)) && !row.opens_scope() {
            formula.push_str("= ");
        }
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
            spoken.into_iter().for_each(|spoken| spoken.push_str(&formula));
        }
        let reason = numbering.justification(row, Medium::Font(style));
        Self { number: numbering.heading(row), formula_width: font::width(&formula), formula, reason }
            .with_reason_cut_short()
    }

    fn with_reason_cut_short(mut self) -> Self {
        if let Some((cut, _)) = self.reason.char_indices().nth(LONGEST_REASON) {
            self.reason.replace_range(cut.., "…");
        }
        self
    }
}

/// "line 6, depth 2, goal, contradiction", given the formula in words.
fn spoken_row(row: &Row, numbering: &Numbering, formula: &str) -> String {
    let place = fmt::from_fn(|f| match (numbering.mention(row.id), row.depth) {
        (line, 0) => write!(f, "{line}"),
        (line, depth) => write!(f, "{line}, depth {depth}"),
    });
    match &row.reason {
        Reason::Axiom(_) => format!("{place}, {formula}"),
        Reason::Goal => format!("{place}, goal, {formula}"),
        Reason::Premise => format!("{place}, premise, {formula}"),
        Reason::Assumption | Reason::SecondAssumption => format!("{place}, assumption, {formula}"),
        Reason::BoxTop(_) => format!("{place}, top of a box, {formula}"),
        Reason::Unknown(text) => format!("{place}, {formula}, by {rule}", rule = one_line(text)),
        Reason::Inference(it @ Inference { rule, cites, .. }) => match (
            it.declared_rule().map_or(Cow::Borrowed(spoken_rule(*rule)), |name| spoken_name(name).into()),
            numbering.spoken_cites(cites),
        ) {
            (rule, _) if cites.is_empty() => format!("{place}, {formula}, by {rule}"),
            (rule, lines) => format!("{place}, {formula}, by {rule} from {lines}"),
        },
    }
}
