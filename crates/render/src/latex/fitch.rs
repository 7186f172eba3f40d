//! LaTeX for Selinger's package `fitch`, which many textbooks and courses are set in.

use std::fmt::Write;

use ndp_kernel::Reason;
use ndp_systems::book::Structure;

use super::spelling::words;
use super::{Signs, formula_of};
use crate::layout::Cells;
use crate::{Frame, Numbering, Styling};

/// An `nd` environment. Each justification is given whole, so that it reads as the proof's own system prints it.
pub fn fitch(frame: &Frame, look: Styling<'_>) -> String {
    let (numbering, ends) = (Numbering::styled(&frame.proof, look), look.scope_ends(&frame.proof));
    let signs = Signs::of_rows(&frame.proof.rows);
    let is_flat = look.structure() == Structure::Dependencies;
    let options = if is_flat { "[outerline=false]" } else { "" };
    let (mut source, mut open) =
        (format!("% Needs \\usepackage{{{}fitch}}.\n\\[\n\\begin{{nd}}{options}\n", signs.packages()), Vec::new());
    let mut is_counted = true;
    for (at, row) in frame.proof.rows.iter().enumerate() {
        if let Some(end) = ends[at] {
            _ = writeln!(source, "{:indent$}\\open", "", indent = 2 + 2 * open.len());
            open.push(end);
        }
        let Cells { number, formula, mut reason, .. } = Cells::of(row, &numbering, look.style, None);
        let is_given = matches!(row.reason, Reason::Axiom(_) | Reason::Premise | Reason::SecondAssumption);
        let command = if !is_flat && (is_given || ends[at].is_some()) { "hypo" } else { "have" };
        // The package counts down the page by itself.
        let own = number.trim_end_matches('.');
        let shown = match own.parse::<usize>() {
            _ if is_counted && own == (at + 1).to_string() => String::new(),
            Ok(own) => format!("[][{own}]"),
            Err(_) => format!("[{{\\unexpanded{{\\mbox{{{}}}}}}}]", words(own)),
        };
        is_counted &= shown.is_empty();
        let formula = formula_of(row, &formula, look, &signs);
        // The package would take a leading bracket for the start of an optional argument.
        let formula = if formula.starts_with('[') { format!("{{}}{formula}") } else { formula };
        if row.is_goal() {
            reason.push('?');
        } else if frame.flawed_rows.contains(&row.id) {
            reason.push_str(" (wrong)");
        }
        let by = if reason.is_empty() { String::new() } else { format!(" \\by{{{}}}{{}}", words(&reason)) };
        _ = writeln!(
            source,
            "{:indent$}\\{command}{shown}{{{}}}{{{formula}}}{by}",
            "",
            at + 1,
            indent = 2 + 2 * open.len()
        );
        while open.pop_if(|end| *end == at).is_some() {
            _ = writeln!(source, "{:indent$}\\close", "", indent = 2 + 2 * open.len());
        }
    }
    source + "\\end{nd}\n\\]\n"
}
