//! LaTeX for the package `ndplanner`, written as one would write it by hand. The package sizes the columns itself.

mod english;
mod fitch;
mod signs;
mod spelling;
mod tree;
mod worksheet;

use std::fmt::Write;
use std::ops::Range;

use ndp_kernel::{Content, Proof, Reason, Row};
use ndp_systems::book::Structure;
use rustc_hash::FxHashSet;

use crate::export::{check_count, check_length, report};
use crate::layout::Cells;
use crate::picture::{Marked, Marks, Role};
use crate::scope_lines::underlined;
use crate::{ExportError, Frame, Numbering, Progress, Styling};
pub use english::{english_document, english_latex};
pub use fitch::fitch;
pub(crate) use signs::Signs;
pub(crate) use spelling::can_set;
use spelling::words;
pub use worksheet::worksheet_latex;

/// The text of `ndplanner.sty`.
pub const LATEX_PACKAGE: &str = include_str!("../../assets/ndplanner.sty");

/// TeX has 255 levels of grouping, so deeper scopes use commands in place of environments.
const DEEPEST_ENVIRONMENT: usize = 40;

/// The most rows on a slide. Of a longer proof, a slide shows the part where its step happens.
const SLIDE_ROWS: usize = 20;

fn use_packages(look: Styling<'_>, signs: &Signs) -> String {
    format!("\\usepackage{{{}{}ndplanner}}", signs.packages(), if look.is_tree { "bussproofs," } else { "" })
}

fn body(frame: &Frame, look: Styling<'_>, signs: &Signs) -> String {
    if look.is_tree { tree::parts(frame, look, signs) } else { environment(frame, look, signs) }
}

pub fn latex(frame: &Frame, look: Styling<'_>) -> String {
    let signs = Signs::of_rows(&frame.proof.rows);
    format!("% Needs {}.\n{}", use_packages(look, &signs), body(frame, look, &signs))
}

pub fn latex_document(frame: &Frame, title: &str, look: Styling<'_>) -> String {
    let signs = Signs::of_rows(&frame.proof.rows);
    let heading =
        if title.trim().is_empty() { String::new() } else { format!("\\section*{{{}}}\n\n", signs.words(title)) };
    format!(
        "% The proof is at the end. This first part writes ndplanner.sty, unless TeX already has it.\n\
         \\begin{{filecontents*}}{{ndplanner.sty}}\n{LATEX_PACKAGE}\\end{{filecontents*}}\n\n\
         \\documentclass[a4paper,12pt]{{article}}\n\\usepackage[margin=2.2cm]{{geometry}}\n{}\n\n\
         \\begin{{document}}\n\n{heading}{}\n\\end{{document}}\n",
        use_packages(look, &signs),
        body(frame, look, &signs)
    )
}

pub fn beamer(frames: &[Frame], title: &str, look: Styling<'_>, progress: Progress<'_>) -> Result<String, ExportError> {
    check_count(frames)?;
    let mut seen = FxHashSet::default();
    let signs = Signs::of_rows(frames.iter().flat_map(|frame| &frame.proof.rows).filter(|row| seen.insert(row.id)));
    let heading =
        if title.trim().is_empty() { String::new() } else { format!("\\frametitle{{{}}}\n", signs.words(title)) };
    let mut source = format!("% Needs {}.\n", use_packages(look, &signs));
    if look.is_tree {
        return Ok(source + &tree::slides(frames, &heading, look, &signs, progress)?);
    }
    _ = write!(source, "\\begin{{frame}}[t]\n{heading}");
    _ = writeln!(source, "\\begin{{ndslides}}{}", options(look));
    for (done, frame) in frames.iter().enumerate() {
        report(progress, done, frames.len())?;
        let rule = frame.rule.as_deref().filter(|_| !frame.caption_names_rule());
        let rule = rule.map(|rule| format!("[{{{}}}]", words(rule))).unwrap_or_default();
        _ = writeln!(source, "\\ndslide{rule}{{{}}}{{", signs.caption(&frame.caption));
        write_rows(frame, look, &signs, slide_rows(frame), &mut source);
        source.push_str("}\n");
        check_length(source.len())?;
    }
    report(progress, frames.len(), frames.len())?;
    Ok(source + "\\end{ndslides}\n\\end{frame}\n")
}

fn options(look: Styling<'_>) -> &'static str {
    match look.structure() {
        Structure::Planner => "",
        Structure::Bars => "[bars]",
        Structure::Boxes => "[boxes]",
        Structure::List | Structure::Dependencies => "[list]",
    }
}

fn slide_rows(frame: &Frame) -> Range<usize> {
    let count = frame.proof.rows.len();
    let focus = frame.goal.iter().chain(&frame.new_rows).find_map(|id| frame.proof.position(*id));
    // What a step makes lies above its goal, so the goal goes near the bottom.
    let end = focus.map_or(count, |at| at + 4).max(SLIDE_ROWS).min(count);
    end.saturating_sub(SLIDE_ROWS)..end
}

fn environment(frame: &Frame, look: Styling<'_>, signs: &Signs) -> String {
    let mut source = format!("\\begin{{ndproof}}{}\n", options(look));
    write_rows(frame, look, signs, 0..frame.proof.rows.len(), &mut source);
    source.push_str("\\end{ndproof}\n");
    if !frame.caption.is_empty() {
        _ = writeln!(source, "\\noindent {}", signs.caption(&frame.caption));
    }
    source
}

fn write_rows(frame: &Frame, look: Styling<'_>, signs: &Signs, shown: Range<usize>, source: &mut String) {
    let Proof { rows } = &frame.proof;
    let (numbering, ends) = (Numbering::styled(&frame.proof, look), look.scope_ends(&frame.proof));
    let is_underlined = underlined(&frame.proof, &ends, look.structure());
    let marks = Marked::by(Marks::of(frame));
    let mut line = |depth: usize, text: &str| {
        source.extend(std::iter::repeat_n("  ", 1 + depth.min(DEEPEST_ENVIRONMENT)));
        source.extend([text, "\n"]);
    };
    // The last row of each open scope, and what closes it.
    let mut open: Vec<(usize, String)> = Vec::new();
    for (at, row) in rows.iter().enumerate().take(shown.end) {
        if at == shown.start && at > 0 {
            line(open.len(), "\\ndomitted");
        }
        if let Some(end) = ends[at].filter(|end| *end >= shown.start) {
            let is_cut = [at < shown.start, end >= shown.end];
            let is_box = matches!(row.reason, Reason::BoxTop(_)) && look.structure() == Structure::Planner;
            let [opening, closing] = scope_commands(is_box, open.len(), is_cut);
            line(open.len(), &opening);
            open.push((end, closing));
        }
        if at < shown.start {
            continue;
        }
        if row.is_goal() {
            line(open.len(), "\\ndgap");
        }
        line(open.len(), &row_command(row, &numbering, look, signs, &marks));
        if is_underlined[at] {
            line(open.len(), "\\ndunderline");
        }
        while let Some((_, closing)) = open.pop_if(|(last, _)| *last == at) {
            line(open.len(), &closing);
        }
    }
    if shown.end < rows.len() {
        line(open.len(), "\\ndomitted");
    }
    while let Some((_, closing)) = open.pop() {
        line(open.len(), &closing);
    }
}

/// What opens and closes a subproof or a box. A star leaves out the top or bottom that is not shown.
fn scope_commands(is_box: bool, depth: usize, is_cut: [bool; 2]) -> [String; 2] {
    if depth < DEEPEST_ENVIRONMENT && is_cut == [false; 2] {
        return ["begin", "end"].map(|end| format!("\\{end}{{{}}}", if is_box { "ndbox" } else { "ndsubproof" }));
    }
    let (kind, [top, bottom]) = (if is_box { "box" } else { "" }, is_cut.map(|cut| if cut { "*" } else { "" }));
    [format!("\\ndopen{kind}{top}"), format!("\\ndclose{kind}{bottom}")]
}

fn row_command(row: &Row, numbering: &Numbering, look: Styling<'_>, signs: &Signs, marks: &Marked) -> String {
    let cells = Cells::of(row, numbering, look.style, None);
    let keys = [
        (marks.role(row.id) == Some(Role::Goal), "goal"),
        (marks.role(row.id) == Some(Role::Resource), "resource"),
        (marks.new.contains(&row.id), "new"),
        (marks.flawed.contains(&row.id), "wrong"),
    ];
    let keys: Vec<_> = keys.iter().filter(|(is_set, _)| *is_set).map(|(_, key)| *key).collect();
    let keys = if keys.is_empty() { String::new() } else { format!("[{}]", keys.join(", ")) };
    let name = match look.structure() {
        // The package adds the full stop.
        Structure::Planner => words(&numbering.name(row.id).unwrap_or_default()),
        _ if row.axiom_name().is_some() => words(&cells.number),
        _ => words(&cells.number).replacen(" (", "\\quad(", 1),
    };
    let formula = formula_of(row, &cells.formula, look, signs);
    match row.reason {
        Reason::Axiom(_) => format!("\\ndaxiom{keys}{{{name}}}{{{formula}}}"),
        _ => format!("\\ndline{keys}{{{name}}}{{{formula}}}{{{}}}", words(&cells.reason)),
    }
}

fn formula_of(row: &Row, set: &str, look: Styling<'_>, signs: &Signs) -> String {
    let formula = signs.math_or_words(set, look.book.is_none() && matches!(row.content, Content::Unreadable(_)));
    // TeX spaces the = of a calculation only after something.
    if formula.starts_with('=') { format!("{{}}{formula}") } else { formula }
}
