//! A proof as lines of text that line up in a fixed-width font, and that can be read back and checked.

use std::sync::Arc;

use ndp_kernel::{Content, MAX_DEPTH, Proof, Reason, Row, Scopes};
use ndp_logic::{Printable, Style};

use ndp_systems::theory::is_standing_axiom;

use crate::layout::Cells;
use crate::numbering::{Medium, one_line};
use crate::text_layouts::laid_out_text;
use crate::typeset::ordinary;
use crate::{Frame, Numbering, Styling};

/// A formula longer than this juts out of its column, so that one monster does not pad every line to its length.
pub(crate) const WIDEST_COLUMN: usize = 100;

/// A line that starts with one of these is read as a justification, or as the goal of the proof below it.
const KEYWORDS: &[&str] =
    &["Prem", "Ass", "Goal", "Show", "Theorem", "Claim", "Conclusion", "Example", "Target", "Task"];

/// What a picture says in words.
pub(crate) fn description(frame: &Frame, look: Styling<'_>) -> String {
    if look.has_own_layout() { text(&frame.proof, look) } else { laid_out_text(frame, look) }
}

pub fn text(proof: &Proof, look: Styling<'_>) -> String {
    if look.book.is_some() {
        return in_columns(proof, look);
    }
    let proof = &with_odd_names_quoted(proof);
    let numbering = Numbering::styled(proof, look);
    let scopes = Scopes::of(proof);
    let cited = proof.cited();
    let listed = proof.rows.iter().enumerate().filter(|(_, row)| cited.contains(&row.id) || !is_standing_axiom(row));
    let lines: Vec<_> = listed.map(|(at, row)| (at, row, numbering.heading(row), content(row, look.style))).collect();

    let length = |text: &str| text.chars().count();
    let depth = |row: &Row| row.depth.min(MAX_DEPTH + 1);
    let marks_width = 2 * lines.iter().map(|(_, row, ..)| depth(row)).max().unwrap_or(0);
    let number_width = lines.iter().map(|(_, _, number, _)| length(number)).max().unwrap_or(0);
    let lengths = lines.iter().map(|(.., formula)| length(formula));
    let formula_width = lengths.filter(|&length| length <= WIDEST_COLUMN).max().unwrap_or(0);

    let mut text = String::new();
    let pad = |text: &mut String, with: &str, count: usize| text.extend(std::iter::repeat_n(with, count));
    let mut open: Vec<usize> = Vec::new();
    for (at, row, number, formula) in &lines {
        if row.is_goal() {
            pad(&mut text, "│ ", depth(row));
            pad(&mut text, " ", marks_width - 2 * depth(row) + number_width + 1);
            text.push_str("⋮\n");
        }
        let opens = row.opens_scope() && row.depth > 0;
        pad(&mut text, "│ ", depth(row) - usize::from(opens));
        if opens {
            open.push(scopes.end(*at));
            text.push('┌');
            pad(&mut text, "─", marks_width - 2 * depth(row));
            text.push(' ');
        } else {
            pad(&mut text, " ", marks_width - 2 * depth(row));
        }
        pad(&mut text, " ", number_width - length(number));
        text.extend([number, " ", formula]);
        let reason = numbering.justification(row, Medium::Plain(look.style));
        if !reason.is_empty() {
            pad(&mut text, " ", formula_width.saturating_sub(length(formula)) + 3);
            text.push_str(&reason);
        }
        text.push('\n');
        while open.pop_if(|last| last == at).is_some() {
            pad(&mut text, "│ ", open.len().min(MAX_DEPTH));
            text.push('└');
            pad(&mut text, "─", (marks_width + number_width + formula_width + 1).saturating_sub(2 * open.len()));
            text.push('\n');
        }
    }
    text
}

/// A textbook's proof as a web page gives it to a screen reader. The text that reads back comes from the book itself.
fn in_columns(proof: &Proof, look: Styling<'_>) -> String {
    let numbering = Numbering::styled(proof, look);
    let line = |row: &Arc<Row>| {
        let Cells { number, formula, reason, .. } = Cells::of(row, &numbering, look.style, None);
        ordinary(&format!("{number} {}{formula}   {reason}\n", "| ".repeat(row.depth.min(MAX_DEPTH))))
    };
    proof.rows.iter().map(line).collect()
}

/// An axiom's name that is a keyword, or more than a word, could be taken for part of a formula or of a justification.
fn with_odd_names_quoted(proof: &Proof) -> Proof {
    let is_word = |name: &str| name.starts_with(char::is_alphabetic) && name.chars().all(char::is_alphanumeric);
    let is_keyword = |name: &str| KEYWORDS.iter().any(|keyword| keyword.eq_ignore_ascii_case(name));
    let mut proof = proof.clone();
    for row in &mut proof.rows {
        if let Some(name) = row.axiom_name().filter(|name| !is_word(name) || is_keyword(name)) {
            let quoted = format!("“{}”", name.replace('”', "””"));
            Arc::make_mut(row).reason = Reason::Axiom(quoted);
        }
    }
    proof
}

pub(crate) fn content(row: &Row, style: Style) -> String {
    match &row.content {
        Content::Formula(_) => row.statement().map(|statement| statement.to_text(style)).unwrap_or_default(),
        Content::Term(term) => term.to_text(style),
        Content::Unreadable(text) => one_line(text),
    }
}
