//! LaTeX for the package `ndplanner`, written as one would write it by hand. The package sizes the columns itself.

mod english;
mod fitch;
mod spelling;
mod worksheet;

use std::fmt::Write;
use std::ops::Range;

use ndp_kernel::{Content, Proof, Reason, Row, Scopes};
use ndp_systems::book::{Structure, rows};

use crate::export::{check_count, check_length, report};
use crate::layout::Cells;
use crate::picture::{Marked, Marks, Role};
use crate::{ExportError, Frame, Numbering, Progress, Styling};
pub use english::{english_document, english_latex};
pub use fitch::fitch;
pub(crate) use spelling::can_set;
use spelling::{caption, math, words};
pub use worksheet::worksheet_latex;

/// The text of `ndplanner.sty`.
pub const LATEX_PACKAGE: &str = include_str!("../../assets/ndplanner.sty");

/// TeX has 255 levels of grouping, so deeper scopes use commands in place of environments.
const DEEPEST_ENVIRONMENT: usize = 40;

/// The most rows on a slide. Of a longer proof, a slide shows the part where its step happens.
const SLIDE_ROWS: usize = 20;

pub fn latex(frame: &Frame, look: Styling<'_>) -> String {
    format!("% Needs \\usepackage{{ndplanner}}.\n{}", environment(frame, look))
}

pub fn latex_document(frame: &Frame, title: &str, look: Styling<'_>) -> String {
    let heading = if title.trim().is_empty() { String::new() } else { format!("\\section*{{{}}}\n\n", words(title)) };
    format!(
        "% The proof is at the end. This first part writes ndplanner.sty, unless TeX already has it.\n\
         \\begin{{filecontents*}}{{ndplanner.sty}}\n{LATEX_PACKAGE}\\end{{filecontents*}}\n\n\
         \\documentclass[a4paper,12pt]{{article}}\n\\usepackage[margin=2.2cm]{{geometry}}\n\\usepackage{{ndplanner}}\n\n\
         \\begin{{document}}\n\n{heading}{}\n\\end{{document}}\n",
        environment(frame, look)
    )
}

pub fn beamer(frames: &[Frame], title: &str, look: Styling<'_>, progress: Progress<'_>) -> Result<String, ExportError> {
    check_count(frames)?;
    let mut source = "% Needs \\usepackage{ndplanner}.\n\\begin{frame}[t]\n".to_owned();
    if !title.trim().is_empty() {
        _ = writeln!(source, "\\frametitle{{{}}}", words(title));
    }
    _ = writeln!(source, "\\begin{{ndslides}}{}", options(look));
    for (done, frame) in frames.iter().enumerate() {
        report(progress, done, frames.len())?;
        let rule = frame.rule.as_deref().filter(|_| !frame.caption_names_rule());
        let rule = rule.map(|rule| format!("[{{{}}}]", words(rule))).unwrap_or_default();
        _ = writeln!(source, "\\ndslide{rule}{{{}}}{{", caption(&frame.caption));
        write_rows(frame, look, slide_rows(frame), &mut source);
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

/// For each row, the last row of the subproof or box that is drawn from it.
fn scope_ends(proof: &Proof, look: Styling<'_>) -> Vec<Option<usize>> {
    match look.structure() {
        Structure::Planner => {
            let scopes = Scopes::of(proof);
            proof.rows.iter().enumerate().map(|(at, row)| row.opens_scope().then(|| scopes.end(at))).collect()
        }
        Structure::Dependencies => vec![None; proof.rows.len()],
        _ => rows::ends(&proof.rows),
    }
}

fn slide_rows(frame: &Frame) -> Range<usize> {
    let count = frame.proof.rows.len();
    let focus = frame.goal.iter().chain(&frame.new_rows).find_map(|id| frame.proof.position(*id));
    // What a step makes lies above its goal, so the goal goes near the bottom.
    let end = focus.map_or(count, |at| at + 4).max(SLIDE_ROWS).min(count);
    end.saturating_sub(SLIDE_ROWS)..end
}

fn environment(frame: &Frame, look: Styling<'_>) -> String {
    let mut source = format!("\\begin{{ndproof}}{}\n", options(look));
    write_rows(frame, look, 0..frame.proof.rows.len(), &mut source);
    source.push_str("\\end{ndproof}\n");
    if !frame.caption.is_empty() {
        _ = writeln!(source, "\\noindent {}", caption(&frame.caption));
    }
    source
}

fn write_rows(frame: &Frame, look: Styling<'_>, shown: Range<usize>, source: &mut String) {
    let Proof { rows } = &frame.proof;
    let (numbering, ends) = (Numbering::styled(&frame.proof, look), scope_ends(&frame.proof, look));
    let last_premise = rows.iter().rposition(|row| row.reason == Reason::Premise);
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
            let [opening, closing] = scope_commands(row, open.len(), is_cut);
            line(open.len(), &opening);
            open.push((end, closing));
        }
        if at < shown.start {
            continue;
        }
        if row.is_goal() {
            line(open.len(), "\\ndgap");
        }
        line(open.len(), &row_command(row, &numbering, look, &marks));
        if look.structure() == Structure::Bars && (ends[at].is_some() || last_premise == Some(at)) {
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

/// What opens and closes the scope that starts at `first`. A star leaves out the top or bottom that is not shown.
fn scope_commands(first: &Row, depth: usize, is_cut: [bool; 2]) -> [String; 2] {
    let is_box = matches!(first.reason, Reason::BoxTop(_));
    if depth < DEEPEST_ENVIRONMENT && is_cut == [false; 2] {
        return ["begin", "end"].map(|end| format!("\\{end}{{{}}}", if is_box { "ndbox" } else { "ndsubproof" }));
    }
    let (kind, [top, bottom]) = (if is_box { "box" } else { "" }, is_cut.map(|cut| if cut { "*" } else { "" }));
    [format!("\\ndopen{kind}{top}"), format!("\\ndclose{kind}{bottom}")]
}

fn row_command(row: &Row, numbering: &Numbering, look: Styling<'_>, marks: &Marked) -> String {
    let cells = Cells::of(row, numbering, look.style, None);
    let keys = [
        (marks.role(row.id) == Some(Role::Goal), "goal"),
        (marks.role(row.id) == Some(Role::Resource), "resource"),
        (marks.new.contains(&row.id), "new"),
        (marks.flawed.contains(&row.id), "wrong"),
    ];
    let keys: Vec<_> = keys.iter().filter(|(is_set, _)| *is_set).map(|(_, key)| *key).collect();
    let keys = if keys.is_empty() { String::new() } else { format!("[{}]", keys.join(", ")) };
    let name = match look.book {
        Some(_) => words(&cells.number).replacen(" (", "\\quad(", 1),
        None => words(&numbering.name(row.id).unwrap_or_default()),
    };
    let formula = match row.content {
        Content::Unreadable(_) if look.book.is_none() => format!("\\mbox{{{}}}", words(&cells.formula)),
        _ => math(&cells.formula),
    };
    match row.reason {
        Reason::Axiom(_) => format!("\\ndaxiom{keys}{{{name}}}{{{formula}}}"),
        _ => format!("\\ndline{keys}{{{name}}}{{{formula}}}{{{}}}", words(&cells.reason)),
    }
}
