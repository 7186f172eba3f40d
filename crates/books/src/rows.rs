//! A page as the rows of a history, and back. `ndp_systems::book::rows` says how a row holds a line.

use std::sync::Arc;

use ndp_kernel::{Cite, Inference, Proof, Reason, Row, RowId, phrase};
use ndp_systems::book::{Book, Structure, rows};
use rustc_hash::FxHashMap;

use crate::nesting::Nesting;
use crate::page::{Citation, Justification, Line, Page};
use crate::step::{Cited, Step};

impl Line {
    /// What a row says, wherever it stands.
    pub(crate) fn of_row(row: &Row, book: &Book) -> Self {
        let (expression, is_strict) = (rows::expression(row), rows::is_strict(row));
        let fault = match &expression {
            _ if row.label.is_some() && book.layout.structure == Structure::Dependencies => {
                Some(phrase!("There are no boxed names in {book}.", book = &book.name))
            }
            Some(expression) => book.fault(expression),
            None if row.reason == Reason::Assumption && (is_strict || row.label.is_some()) => None,
            None => Some(phrase!("This line has no formula of {book}.", book = &book.name)),
        };
        let is_doubtful = fault.is_some();
        let mut line = Self { name: row.label.clone(), is_strict, expression, fault, is_doubtful, ..Self::default() };
        line.note_names();
        line
    }
}

impl Page {
    /// `lines` has [`Line::of_row`] for each row. They are numbered from 1.
    pub(crate) fn of_rows(proof: &Proof, lines: Vec<Line>, book: &Book) -> Self {
        let is_flat = book.layout.structure == Structure::Dependencies;
        let numbers: FxHashMap<RowId, u32> = proof.rows.iter().zip(1..).map(|(row, number)| (row.id, number)).collect();
        let purposes = rows::purposes(proof.rows.iter().map(AsRef::as_ref));
        let (mut page, mut nesting) = (Self { lines, ..Self::default() }, Nesting::default());
        for (at, row) in proof.rows.iter().enumerate() {
            let line = &mut page.lines[at];
            line.number = at as u32 + 1;
            line.justification = match (&row.reason, rows::rule(row)) {
                (Reason::Premise, _) if !is_flat => Justification::Premise,
                (Reason::Premise | Reason::Assumption, _) => {
                    Justification::Assumption(purposes.get(&row.id).map(|&rule| rule.to_owned()))
                }
                (Reason::Goal, _) => Justification::Goal,
                (Reason::Inference(inference), Some(rule)) => match book.rules.iter().any(|known| known.name == rule) {
                    true => Justification::Rule(rule.to_owned(), citations(&inference.cites, &numbers, is_flat)),
                    false => Justification::Unknown(rule.to_owned()),
                },
                (Reason::Unknown(text), _) if !text.is_empty() => Justification::Unknown(text.clone()),
                _ => Justification::Missing,
            };
            if !is_flat {
                nesting.place(&mut page, at, row.depth, false);
            }
        }
        nesting.finish(&mut page);
        if is_flat {
            page.list_dependencies(proof);
        } else if book.layout.structure == Structure::List {
            page.goal = page.last().expression.clone();
        }
        page
    }

    fn list_dependencies(&mut self, proof: &Proof) {
        self.lines.iter_mut().zip(rows::dependencies(&proof.rows)).for_each(|(line, own)| line.rests_on = own);
        self.premises = self.last().rests_on.clone();
        let stray = self.premises.iter().find(|&&at| proof.rows[at].reason != Reason::Premise).map(|at| at + 1);
        if let Some((line, last)) = stray.zip(self.lines.last_mut()) {
            last.blame(phrase!("The conclusion still rests on line {line}, which is not a premise.", line));
        }
    }

    /// A conclusion that is stated and not reached becomes a goal. The row of the line at place 0 has the id 1.
    pub(crate) fn to_rows(&self, steps: &[Option<Step>], book: &Book) -> Proof {
        let id = |at: usize| RowId(at as u32 + 1);
        let ids: FxHashMap<u32, RowId> =
            self.lines.iter().enumerate().rev().map(|(at, it)| (it.number, id(at))).collect();
        let as_written = |citation: &Citation| match *citation {
            Citation::Line(line) => {
                ids.get(&line).map_or_else(|| Cite::Missing(line.to_string()), |id| Cite::Line(*id))
            }
            Citation::Range(first, last) => match ids.get(&first).zip(ids.get(&last)) {
                Some((first, last)) => Cite::Subproof(*first, *last),
                None => Cite::Missing(format!("{first}–{last}")),
            },
        };
        // Only the judge knows which of the lines in a dependency layout are discharged.
        let as_judged = |cited: &Cited| match *cited {
            Cited::Subproof(first, last) => Cite::Subproof(id(first), id(last)),
            Cited::Line(line) | Cited::Contradiction { first: line, .. } => Cite::Line(id(line)),
        };
        let reason = |at: usize, line: &Line| match (&line.justification, steps.get(at)) {
            _ if self.premises.binary_search(&at).is_ok() => Reason::Premise,
            (Justification::Assumption(_), _) => Reason::Assumption,
            (Justification::Goal, _) => Reason::Goal,
            (Justification::Rule(name, _), Some(Some(step))) if book.layout.structure == Structure::Dependencies => {
                Reason::Inference(Inference::declared(name, step.cited.iter().map(as_judged).collect()))
            }
            (Justification::Rule(name, cited), _) => {
                Reason::Inference(Inference::declared(name, cited.iter().map(as_written).collect()))
            }
            _ => Reason::Unknown(line.label(book).to_owned()),
        };
        let goal = Line { expression: self.goal.clone(), justification: Justification::Goal, ..Line::default() };
        let row = |(at, line): (usize, &Line)| {
            let (content, label) = (rows::content(line.expression.as_ref(), line.is_strict), line.name.clone());
            Arc::new(Row {
                id: id(at),
                number: Some(id(at).0),
                depth: line.depth,
                label,
                content,
                reason: reason(at, line),
            })
        };
        Proof { rows: self.lines.iter().chain(self.stops_short().then_some(&goal)).enumerate().map(row).collect() }
    }
}

fn citations(cites: &[Cite], numbers: &FxHashMap<RowId, u32>, is_flat: bool) -> Vec<Citation> {
    // No line has the number 0.
    let number = |id: &RowId| numbers.get(id).copied().unwrap_or(0);
    let mut all = Vec::with_capacity(cites.len());
    for cite in cites {
        match cite {
            Cite::Line(line) => all.push(Citation::Line(number(line))),
            Cite::Subproof(first, last) if is_flat => all.extend([first, last].map(|it| Citation::Line(number(it)))),
            Cite::Subproof(first, last) => all.push(Citation::Range(number(first), number(last))),
            Cite::Missing(_) => all.push(Citation::Line(0)),
        }
    }
    all
}
