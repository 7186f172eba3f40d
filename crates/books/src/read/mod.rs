//! From a text to a page, however its author has set it out.
//!
//! `latex` turns the source of a package into plain lines. `margin` takes off what stands to the left of each formula,
//! `columns` parts the formula from its `justification`, and `depths` finds the subproofs.

mod columns;
mod depths;
mod error;
pub(crate) mod justification;
mod latex;
mod margin;
mod title;

pub use error::Unreadable;
use ndp_kernel::{Phrase, phrase};
use ndp_systems::book::{Book, Structure};
use rustc_hash::FxHashMap;

use self::columns::Columns;
use self::justification::Label;
use self::margin::Row;
use crate::page::{Justification, Line, Page};

const MOST_BYTES: usize = 4 << 20;

/// A text with more lines that cannot be read is hardly a proof.
const MOST_UNREADABLE: usize = 50;

/// With the error of the first line that cannot be read. Such a line keeps its place, so that the others can be judged.
pub fn page(text: &str, book: &Book) -> Result<(Page, Option<Box<Unreadable>>), Box<Unreadable>> {
    if text.len() > MOST_BYTES {
        return Err(Unreadable::whole(phrase!("A proof in a textbook's system is past its limit of 4 MiB.")));
    }
    let converted = latex::to_text(text, book).map_err(Unreadable::whole)?;
    let mut rows = margin::rows(converted.as_deref().unwrap_or(text), book)?;
    if converted.is_some() {
        rows.rows.iter_mut().for_each(|row| row.span = 0..0);
    }
    let (mut page, mut labels, mut errors) = (Page::default(), Vec::new(), Vec::new());
    for row in &rows.rows {
        let (text, goal) = title::stated_beside(&row.text, book);
        let Columns { content, label } = columns::of(text, book);
        let mut line = content.unwrap_or_else(|why| {
            errors.push(Unreadable::at(
                row.span.clone(),
                phrase!("Line {number} cannot be read. {why}", number = row.number, why = why.clone()),
            ));
            Line { fault: Some(why), is_doubtful: true, ..Line::default() }
        });
        if errors.len() > MOST_UNREADABLE {
            return Err(errors.swap_remove(0));
        }
        line.number = row.number;
        line.note_names();
        page.goal = goal.map(|goal| title::goal(goal, row.span.clone(), book)).transpose()?.or(page.goal);
        page.lines.push(line);
        labels.push(label);
    }
    if let Some((goal, span)) = rows.goal.take() {
        page.goal = Some(title::goal(&goal, span, book)?);
    }
    match book.layout.structure {
        Structure::Dependencies => list_dependencies(&mut page, &rows.rows, labels),
        _ => depths::arrange(&mut page, &rows, labels),
    }
    title::compare(&mut page, &rows.titles, book);
    Ok((page, errors.into_iter().next()))
}

/// A line with only what stands in its formula's column: a formula, a boxed name or a □.
pub fn content_of(text: &str, book: &Book) -> Result<Line, Phrase> {
    let line = columns::content(ndp_logic::plain_text(text).trim(), book)?;
    line.fault.clone().map_or(Ok(line), Err)
}

/// What stands in the last column of a line that is no premise.
pub fn justification_of(text: &str, book: &Book) -> Justification {
    match justification::read(&ndp_logic::plain_text(text), book) {
        Some(Label::Is(justification)) => justification,
        Some(Label::Given) => Justification::Assumption(None),
        None if text.trim().is_empty() => Justification::Missing,
        None => Justification::Unknown(text.trim().to_owned()),
    }
}

/// For each line of a text: its depth, and its number, formula and justification as the book prints them.
pub fn cells_of(text: &str, book: &Book) -> Result<Vec<(usize, [String; 3])>, Box<Unreadable>> {
    match page(text, book)? {
        (_, Some(unreadable)) => Err(unreadable),
        (page, None) => match page.lines.iter().find(|line| line.is_doubtful) {
            // Printing it would pass a guess off as what was written.
            Some(Line { number, fault: Some(why), .. }) => Err(Unreadable::whole(phrase!(
                "Line {number} cannot be read. {why}",
                number = *number,
                why = why.clone()
            ))),
            _ => Ok(page.lines.iter().map(|line| (line.depth, page.cells(line, book))).collect()),
        },
    }
}

fn list_dependencies(page: &mut Page, rows: &[Row], labels: Vec<Label>) {
    let mut assumptions = FxHashMap::default();
    for (at, ((line, row), label)) in page.lines.iter_mut().zip(rows).zip(labels).enumerate() {
        line.justification = match label {
            Label::Is(Justification::Premise) | Label::Given => Justification::Assumption(None),
            Label::Is(justification) => justification,
        };
        if line.is_assumption() {
            assumptions.insert(line.number, at);
        }
        for number in &row.rests_on {
            match assumptions.get(number) {
                Some(&place) => line.rests_on.push(place),
                None => line.blame(phrase!(
                    "A line rests only on assumptions, and line {number} is not one that has been made by here.",
                    number = *number
                )),
            }
        }
        line.rests_on.sort_unstable();
        line.rests_on.dedup();
    }
    page.premises = page.last().rests_on.clone();
}
