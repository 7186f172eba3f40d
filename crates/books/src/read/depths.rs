//! Which lines of a text are premises and assumptions, and how deep each stands.

use ndp_kernel::phrase;
use rustc_hash::FxHashMap;

use super::justification::Label;
use super::margin::{Row, Rows};
use crate::nesting::Nesting;
use crate::page::{Citation, Justification, Line, Page};

/// For the number of each line at which a cited range starts, the number at which it ends.
type Ranges = FxHashMap<u32, u32>;

pub fn arrange(page: &mut Page, rows: &Rows, labels: Vec<Label>) {
    let cited = labels
        .iter()
        .flat_map(|label| if let Label::Is(Justification::Rule(_, cited)) = label { &cited[..] } else { &[] });
    let ranges: Ranges = cited
        .filter_map(|it| if let Citation::Range(first, last) = it { Some((*first, *last)) } else { None })
        .collect();
    let is_marked = |(line, label): (&Line, &Label)| {
        line.name.is_some() || line.is_strict || matches!(label, Label::Is(Justification::Assumption(_)))
    };
    let marked: Vec<bool> = page.lines.iter().zip(&labels).map(is_marked).collect();
    let depths = depths(&rows.rows, &labels, &marked, &ranges);
    let mut nesting = Nesting::default();
    for (at, (label, depth)) in labels.into_iter().zip(depths).enumerate() {
        let row = &rows.rows[at];
        // At the depth of the line above, a bare formula may start another subproof, or may only lack its justification.
        let is_set_off = depth > nesting.open.len() || row.is_underlined || ranges.contains_key(&row.number);
        let line = &mut page.lines[at];
        line.justification = match label {
            Label::Given | Label::Is(Justification::Missing) if marked[at] => Justification::Assumption(None),
            Label::Given if depth > 0 => Justification::Assumption(None),
            Label::Given => Justification::Premise,
            Label::Is(Justification::Missing) if depth > 0 && is_set_off => Justification::Assumption(None),
            // Words that cite nothing are a note, where they stand beside the first line of a subproof.
            Label::Is(Justification::Unknown(note)) if depth > 0 && is_set_off && !note.contains(char::is_numeric) => {
                Justification::Assumption(None)
            }
            Label::Is(Justification::Missing) if depth == 0 && !nesting.are_premises_over => {
                if at + 1 == rows.rows.len() {
                    page.warnings.push(phrase!(
                        "Line {number} has no justification, so it is read as a premise. \
                         If it is to be proved, put ? beside it.",
                        number = row.number
                    ));
                }
                Justification::Premise
            }
            Label::Is(Justification::Assumption(None))
                if depth == 0 && !nesting.are_premises_over && !rows.are_numbered =>
            {
                page.warnings
                    .push(phrase!("Line {number} is not indented, so it is read as a premise.", number = row.number));
                Justification::Premise
            }
            Label::Is(justification) => justification,
        };
        nesting.place(page, at, depth, row.is_underlined);
    }
    nesting.finish(page);
}

/// By the bars if they differ, else by the indentation, and failing both by the ranges that are cited.
fn depths(rows: &[Row], labels: &[Label], marked: &[bool], ranges: &Ranges) -> Vec<usize> {
    if rows.iter().any(|row| row.bars != rows[0].bars || row.bars > 1) {
        // Fitch draws a bar down the whole proof, which is no subproof.
        let outermost = |(row, is_marked): (&Row, &bool)| row.bars.saturating_sub(usize::from(*is_marked));
        let main = match labels[0] {
            Label::Is(Justification::Premise) => rows[0].bars,
            _ => rows.iter().zip(marked).map(outermost).min().unwrap_or(0),
        };
        return rows.iter().map(|row| row.bars.saturating_sub(main.min(1))).collect();
    }
    let is_derived =
        |at: usize| !marked[at] && matches!(labels[at], Label::Is(Justification::Rule(..) | Justification::Premise));
    let indented = by_indentation(rows, is_derived);
    if indented.iter().any(|depth| *depth > 0) {
        return indented;
    }
    let mut ends: Vec<u32> = Vec::new();
    let depth = |(at, row): (usize, &Row)| {
        ends.extend(ranges.get(&row.number).filter(|_| marked[at] || labels[at] == Label::Given));
        let depth = ends.len();
        while ends.pop_if(|end| *end == row.number).is_some() {}
        depth
    };
    rows.iter().enumerate().map(depth).collect()
}

/// Numbers that are set flush left or flush right move either the formula or the blanks before it. Indentation moves both.
fn by_indentation(rows: &[Row], is_derived: impl Fn(usize) -> bool) -> Vec<usize> {
    let step = |outer: &Row, inner: &Row| {
        inner.column.saturating_sub(outer.column).min(inner.blanks.saturating_sub(outer.blanks))
    };
    let mut levels: Vec<&Row> = rows.iter().min_by_key(|row| row.column + row.blanks).into_iter().collect();
    let depth = |(at, row): (usize, _)| {
        // One stray space does not move a line that cannot open a subproof.
        let slack = usize::from(is_derived(at));
        while levels.len() > 1 && levels.last().is_some_and(|level| step(row, level) > 0) {
            levels.pop();
        }
        if levels.last().is_some_and(|level| step(level, row) > slack) {
            levels.push(row);
        }
        levels.len() - 1
    };
    rows.iter().enumerate().map(depth).collect()
}
