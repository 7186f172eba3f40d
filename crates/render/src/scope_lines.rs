//! The lines that a textbook draws round its subproofs. They stand between the numbers and the formulas.

use ndp_kernel::{Proof, Reason};
use ndp_systems::book::{Structure, rows};

use crate::book::INDENT;
use crate::{Bracket, Layout, font};

/// From a bar to the formulas beside it.
const BAR_GAP: f32 = 0.4;
/// Between the end of one subproof and the start of the next, and between the sides of two boxes.
const CLEARANCE: f32 = 0.18;
const LONGEST_UNDERLINE: f32 = 3.0;

/// How many steps a row's formula is indented by. Fitch has a bar down the whole proof.
pub(crate) fn indents(depth: usize, structure: Structure) -> usize {
    /// Deeper subproofs share a place, so that their formulas stay in view.
    const MOST: usize = 24;
    if matches!(structure, Structure::Dependencies | Structure::Planner) { 0 } else { depth.min(MOST) }
}

pub(crate) fn of(proof: &Proof, layout: &Layout, structure: Structure) -> Vec<Bracket> {
    let x = |depth: usize| layout.formula_left + indents(depth, structure) as f32 * font::width(INDENT) - BAR_GAP;
    let (top, bottom) = (|at: usize| layout.rows[at].y, |at: usize| layout.rows[at].y + layout.rows[at].height);
    let line = |at: usize, x, top, bottom, right| Bracket {
        row: proof.rows[at].id,
        x,
        top,
        bottom,
        top_right: right,
        bottom_right: right,
    };
    let underline = |at: usize| {
        let (left, y) = (x(proof.rows[at].depth), bottom(at));
        let width = layout.rows[at].formula.first().map_or(0.0, |it| font::width(it.trim_start()));
        line(at, left, y, y, left + 2.0 * BAR_GAP + width.min(LONGEST_UNDERLINE))
    };
    let (mut lines, ends) = (Vec::new(), rows::ends(&proof.rows));
    if structure == Structure::Bars && !proof.rows.is_empty() {
        lines.push(line(0, x(0), 0.0, layout.height, x(0)));
        lines.extend(proof.rows.iter().rposition(|row| row.reason == Reason::Premise).map(underline));
    }
    for (first, last) in ends.iter().enumerate().filter_map(|(first, last)| Some((first, (*last)?))) {
        let (depth, left) = (proof.rows[first].depth, x(proof.rows[first].depth));
        // A box that ends together with those round it ends inside them.
        let outside = (0..first).filter(|&at| ends[at] == Some(last)).count().min(3);
        let (from, to) = (top(first) + CLEARANCE / 2.0, bottom(last) - CLEARANCE * (0.5 + outside as f32));
        match structure {
            Structure::Bars => lines.extend([line(first, left, from, to, left), underline(first)]),
            Structure::List => lines.push(line(first, left, from, to, left)),
            Structure::Boxes => {
                let right = layout.width - CLEARANCE * indents(depth, structure) as f32;
                lines.extend([line(first, left, from, to, right), line(first, right, from, to, right)]);
            }
            Structure::Dependencies | Structure::Planner => {}
        }
    }
    lines
}
