//! The lines that a textbook draws round its subproofs. They stand between the numbers and the formulas.

use ndp_kernel::{Proof, Reason};
use ndp_systems::book::Structure;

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

/// The rows that Fitch has a stroke under: the last that is given, and the last assumption of each subproof.
pub(crate) fn underlined(proof: &Proof, ends: &[Option<usize>], structure: Structure) -> Vec<bool> {
    let mut all = vec![false; proof.rows.len()];
    if structure != Structure::Bars {
        return all;
    }
    let given = proof.rows.iter().rposition(|row| matches!(row.reason, Reason::Premise | Reason::Axiom(_)));
    given.into_iter().for_each(|at| all[at] = true);
    for first in (0..all.len()).filter(|&at| ends[at].is_some() && !matches!(proof.rows[at].reason, Reason::BoxTop(_)))
    {
        let has_second = proof.rows.get(first + 1).is_some_and(|row| row.reason == Reason::SecondAssumption);
        all[first + usize::from(has_second)] = true;
    }
    all
}

pub(crate) fn of(proof: &Proof, ends: &[Option<usize>], layout: &Layout, structure: Structure) -> Vec<Bracket> {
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
    let (mut lines, is_underlined) = (Vec::new(), underlined(proof, ends, structure));
    let strokes = |rows: std::ops::Range<usize>| rows.filter(|&at| is_underlined[at]).take(1).map(underline);
    if structure == Structure::Bars && !proof.rows.is_empty() {
        lines.push(line(0, x(0), 0.0, layout.height, x(0)));
        lines.extend(strokes(0..ends.iter().position(Option::is_some).unwrap_or(ends.len())));
    }
    let mut ending = vec![0_usize; ends.len()];
    for (first, last) in ends.iter().enumerate().filter_map(|(first, last)| Some((first, (*last)?))) {
        let (depth, left) = (proof.rows[first].depth, x(proof.rows[first].depth));
        // A box that ends together with those round it ends inside them.
        let outside = ending[last].min(3);
        ending[last] += 1;
        let (from, to) = (top(first) + CLEARANCE / 2.0, bottom(last) - CLEARANCE * (0.5 + outside as f32));
        match structure {
            Structure::Bars => {
                lines.extend([line(first, left, from, to, left)].into_iter().chain(strokes(first..last + 1)))
            }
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
