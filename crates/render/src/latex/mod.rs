//! LaTeX for the package `ndplanner`, written as one would write it by hand. The package sizes the columns itself.

mod spelling;
mod worksheet;

use std::fmt::Write;
use std::ops::Range;

use ndp_kernel::{Content, Proof, Reason, Row, Scopes};

use crate::export::{check_count, check_length, report};
use crate::layout::Cells;
use crate::picture::{Marked, Marks, Role};
use crate::{ExportError, Frame, Look, Numbering, Progress};
pub(crate) use spelling::can_set;
use spelling::{caption, math, words};
pub use worksheet::worksheet_latex;

/// The text of `ndplanner.sty`.
pub const LATEX_PACKAGE: &str = include_str!("../../assets/ndplanner.sty");

/// TeX has 255 levels of grouping, so deeper scopes use commands in place of environments.
const DEEPEST_ENVIRONMENT: usize = 40;

/// The most rows on a slide. Of a longer proof, a slide shows the part where its step happens.
const SLIDE_ROWS: usize = 20;

/// An `ndproof` environment, to paste or `\input` into a document that uses the package.
pub fn latex(frame: &Frame, look: Look) -> String {
    format!("% Needs \\usepackage{{ndplanner}}.\n{}", environment(frame, look))
}

/// A whole document. It carries the package, so it compiles anywhere. The title may be empty.
pub fn latex_document(frame: &Frame, title: &str, look: Look) -> String {
    let heading = if title.trim().is_empty() { String::new() } else { format!("\\section*{{{}}}\n\n", words(title)) };
    format!(
        "% The proof is at the end. This first part writes ndplanner.sty, unless TeX already has it.\n\
         \\begin{{filecontents*}}{{ndplanner.sty}}\n{LATEX_PACKAGE}\\end{{filecontents*}}\n\n\
         \\documentclass[a4paper,12pt]{{article}}\n\\usepackage[margin=2.2cm]{{geometry}}\n\\usepackage{{ndplanner}}\n\n\
         \\begin{{document}}\n\n{heading}{}\n\\end{{document}}\n",
        environment(frame, look)
    )
}

/// A Beamer frame with one overlay for each frame of the demonstration.
pub fn beamer(frames: &[Frame], title: &str, look: Look, progress: Progress<'_>) -> Result<String, ExportError> {
    check_count(frames)?;
    let mut source = "% Needs \\usepackage{ndplanner}.\n\\begin{frame}[t]\n".to_owned();
    if !title.trim().is_empty() {
        _ = writeln!(source, "\\frametitle{{{}}}", words(title));
    }
    source.push_str("\\begin{ndslides}\n");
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

fn slide_rows(frame: &Frame) -> Range<usize> {
    let count = frame.proof.rows.len();
    let focus = frame.goal.iter().chain(&frame.new_rows).find_map(|id| frame.proof.position(*id));
    // What a step makes lies above its goal, so the goal goes near the bottom.
    let end = focus.map_or(count, |at| at + 4).max(SLIDE_ROWS).min(count);
    end.saturating_sub(SLIDE_ROWS)..end
}

fn environment(frame: &Frame, look: Look) -> String {
    let mut source = "\\begin{ndproof}\n".to_owned();
    write_rows(frame, look, 0..frame.proof.rows.len(), &mut source);
    source.push_str("\\end{ndproof}\n");
    if !frame.caption.is_empty() {
        _ = writeln!(source, "\\noindent {}", caption(&frame.caption));
    }
    source
}

fn write_rows(frame: &Frame, look: Look, shown: Range<usize>, source: &mut String) {
    let Proof { rows } = &frame.proof;
    let (numbering, scopes) = (Numbering::of(&frame.proof, look.top_to_bottom), Scopes::of(&frame.proof));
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
        if row.opens_scope() && scopes.end(at) >= shown.start {
            let is_cut = [at < shown.start, scopes.end(at) >= shown.end];
            let [opening, closing] = scope_commands(row, open.len(), is_cut);
            line(open.len(), &opening);
            open.push((scopes.end(at), closing));
        }
        if at < shown.start {
            continue;
        }
        if row.is_goal() {
            line(open.len(), "\\ndgap");
        }
        line(open.len(), &row_command(row, &numbering, look, &marks));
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
    let is_box = first.reason != Reason::Assumption;
    if depth < DEEPEST_ENVIRONMENT && is_cut == [false; 2] {
        return ["begin", "end"].map(|end| format!("\\{end}{{{}}}", if is_box { "ndbox" } else { "ndsubproof" }));
    }
    let (kind, [top, bottom]) = (if is_box { "box" } else { "" }, is_cut.map(|cut| if cut { "*" } else { "" }));
    [format!("\\ndopen{kind}{top}"), format!("\\ndclose{kind}{bottom}")]
}

fn row_command(row: &Row, numbering: &Numbering, look: Look, marks: &Marked) -> String {
    let cells = Cells::of(row, numbering, look.style, None);
    let keys = [
        (marks.role(row.id) == Some(Role::Goal), "goal"),
        (marks.role(row.id) == Some(Role::Resource), "resource"),
        (marks.new.contains(&row.id), "new"),
        (marks.flawed.contains(&row.id), "wrong"),
    ];
    let keys: Vec<_> = keys.iter().filter(|(is_set, _)| *is_set).map(|(_, key)| *key).collect();
    let keys = if keys.is_empty() { String::new() } else { format!("[{}]", keys.join(", ")) };
    let name = words(&numbering.name(row.id).unwrap_or_default());
    let formula = match row.content {
        Content::Unreadable(_) => format!("\\mbox{{{}}}", words(&cells.formula)),
        _ => math(&cells.formula),
    };
    match row.reason {
        Reason::Axiom(_) => format!("\\ndaxiom{keys}{{{name}}}{{{formula}}}"),
        _ => format!("\\ndline{keys}{{{name}}}{{{formula}}}{{{}}}", words(&cells.reason)),
    }
}
