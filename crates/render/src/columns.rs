//! Where the brackets, numbers, formulas and justifications stand across the page.

use ndp_kernel::{MAX_DEPTH, Reason, Row};
use ndp_logic::Formula;
use ndp_systems::book::Structure;
use rustc_hash::FxHashSet;

use crate::book::INDENT;
use crate::layout::{Cells, REASON_SCALE};
use crate::scope_lines::indents;
use crate::{Look, Numbering, Styling, font};

/// Keeps the outermost bracket's stroke inside the sheet.
const EDGE: f32 = 0.1;
const BRACKET_STEP: f32 = 0.8;
/// Deeply nested brackets move closer together, to stay within this much.
const BRACKETS_ROOM: f32 = 8.0;
const CLOSEST_BRACKETS: f32 = 0.15;
/// From the innermost bracket to the highlight.
const BRACKET_ARM: f32 = 1.1;
const ROW_PADDING: f32 = 0.5;
const AFTER_NUMBER: f32 = 0.8;
const AFTER_FORMULA: f32 = 1.7;
const NARROWEST_FORMULAS: f32 = 3.0;
/// However little room there is, formulas are not broken to less than this.
const NARROWEST_BROKEN: f32 = 7.0;

/// On a screen of this width, the most that an axiom's name may take, so that it leaves room for the formulas.
pub(crate) fn name_room(width: f32) -> f32 {
    (width / 5.0).max(2.6)
}

/// The columns of a sheet, in em from its left.
#[derive(Clone, Debug, PartialEq)]
pub struct Columns {
    depth: usize,
    bracket_step: f32,
    pub(crate) name_room: f32,
    pub(crate) row_left: f32,
    pub(crate) number_right: f32,
    pub(crate) formula_left: f32,
    pub(crate) formula_width: f32,
    pub(crate) reason_left: f32,
    pub(crate) width: f32,
}

/// The widest of each cell so far.
#[derive(Default)]
pub(crate) struct Needs {
    depth: usize,
    number: f32,
    formula: f32,
    reason: f32,
}

impl Needs {
    pub fn add(&mut self, row: &Row, cells: &Cells, structure: Structure) {
        // A box is drawn round the formulas, so it needs no place among the brackets.
        let in_box = row.number.is_none() || matches!(row.reason, Reason::BoxTop(_));
        let depth = row.depth.saturating_sub(in_box.into()).max((row.reason == Reason::Assumption).into());
        self.depth = self.depth.max(if structure == Structure::Planner { depth.min(MAX_DEPTH) } else { 0 });
        self.number = self.number.max(font::width(&cells.number));
        self.formula =
            self.formula.max(cells.formula_width + indents(row.depth, structure) as f32 * font::width(INDENT));
        self.reason = self.reason.max(font::width(&cells.reason) * REASON_SCALE);
    }

    pub fn columns(&self, max_width: Option<f32>) -> Columns {
        let max_width = max_width.unwrap_or(f32::INFINITY);
        let between = self.depth.saturating_sub(1) as f32;
        let bracket_step =
            (BRACKETS_ROOM.min(max_width / 5.0) / between.max(1.0)).clamp(CLOSEST_BRACKETS, BRACKET_STEP);
        let row_left = if self.depth == 0 { 0.0 } else { EDGE + between * bracket_step + BRACKET_ARM };
        let number_right = row_left + ROW_PADDING + self.number;
        let formula_left = number_right + AFTER_NUMBER;
        let after = AFTER_FORMULA + self.reason + ROW_PADDING;
        let room = (max_width - formula_left - after).max(NARROWEST_BROKEN);
        let formula_width = self.formula.max(NARROWEST_FORMULAS).min(room);
        Columns {
            depth: self.depth,
            bracket_step,
            name_room: f32::INFINITY,
            row_left,
            number_right,
            formula_left,
            formula_width,
            reason_left: formula_left + formula_width + AFTER_FORMULA,
            width: formula_left + formula_width + after,
        }
    }
}

impl Columns {
    /// Room for all of these rows, so that columns stay still from frame to frame. A row may come more than once, and
    /// in several states.
    pub fn fit<'a>(rows: impl Iterator<Item = &'a Row>, look: Look, max_width: Option<f32>) -> Self {
        Self::fit_styled(rows, look.into(), max_width)
    }

    #[doc(hidden)]
    pub fn fit_styled<'a>(rows: impl Iterator<Item = &'a Row>, look: Styling<'_>, max_width: Option<f32>) -> Self {
        Self::fit_names(rows, look, max_width, max_width.map_or(f32::INFINITY, name_room))
    }

    pub(crate) fn fit_names<'a>(
        rows: impl Iterator<Item = &'a Row>,
        look: Styling<'_>,
        max_width: Option<f32>,
        name_room: f32,
    ) -> Self {
        let mut seen = FxHashSet::default();
        let rows: Vec<&Row> = rows.filter(|row| seen.insert(std::ptr::from_ref(*row))).collect();
        // Numbered down the page, a row can have any number up to the count, and all digits are equally wide.
        let numbered: FxHashSet<_> = rows.iter().filter(|row| row.number.is_some()).map(|row| row.id).collect();
        let shown = |own| if look.top_to_bottom { numbered.len() as u32 } else { own };
        let has_symbols = |row: &&Row| row.axiom_name().and(row.formula()).is_some_and(Formula::has_symbols);
        let look = look.in_theory(look.is_in_theory || rows.iter().any(has_symbols));
        let numbering = Numbering::of_rows(rows.iter().copied(), shown)
            .with_names_within(name_room)
            .with_margins(&rows, look, false);
        let mut needs = Needs::default();
        for row in rows {
            needs.add(row, &Cells::of(row, &numbering, look.style, None), look.structure());
        }
        Self { name_room, ..needs.columns(max_width) }
    }

    /// The upright of a subproof that has `outside` others round it.
    pub(crate) fn bracket_x(&self, outside: usize) -> f32 {
        EDGE + outside.min(self.depth.saturating_sub(1)) as f32 * self.bracket_step
    }

    /// Where a subproof's top arm ends.
    pub(crate) fn arm_right(&self) -> f32 {
        (self.row_left - 0.2).max(EDGE)
    }

    pub(crate) fn box_x(&self) -> f32 {
        self.formula_left - AFTER_NUMBER / 2.0
    }

    /// Where the rule under a subproof ends.
    pub(crate) fn rule_right(&self) -> f32 {
        self.formula_left + self.formula_width + AFTER_FORMULA / 3.0
    }
}
