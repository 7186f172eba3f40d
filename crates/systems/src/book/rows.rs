//! How the lines of a textbook's proof are held in the kernel's rows, so that one history and one layout serve all proofs.
//!
//! A step is [`Inference::declared`], which the kernel refuses. A boxed name is the label of the row that opens its
//! subproof. Such a row may have no formula, and the one that opens a strict subproof has only □.

use std::borrow::Borrow;

use ndp_kernel::{Cite, Content, Inference, Reason, Row, RowId};
use rustc_hash::FxHashMap;

use super::expression::Expression;
use super::system::Book;

const STRICT: &str = "□";

pub fn content(expression: Option<&Expression>, is_strict: bool) -> Content {
    let sign = || Content::Unreadable(if is_strict { STRICT } else { "" }.to_owned());
    expression.map_or_else(sign, |it| Content::Formula(it.formula()))
}

pub fn expression(row: &Row) -> Option<Expression> {
    Expression::as_spelt(row.formula()?)
}

pub fn is_strict(row: &Row) -> bool {
    matches!(&row.content, Content::Unreadable(text) if text == STRICT)
}

/// Huth and Ryan may start a box with its fresh variable and a derived line.
pub fn opens(row: &Row) -> bool {
    row.depth > 0 && (row.reason == Reason::Assumption || row.label.is_some())
}

/// The name of the rule that justifies it.
pub fn rule(row: &Row) -> Option<&str> {
    row.inference().and_then(Inference::declared_rule)
}

/// For each row, the last row of the subproof that it opens, if it opens one.
pub fn ends(rows: &[impl Borrow<Row>]) -> Vec<Option<usize>> {
    let (mut ends, mut open) = (vec![None; rows.len()], Vec::<usize>::new());
    for (at, row) in rows.iter().map(Borrow::borrow).enumerate() {
        let staying = row.depth - usize::from(opens(row));
        open.drain(staying.min(open.len())..).for_each(|first| ends[first] = Some(at - 1));
        open.extend(opens(row).then_some(at));
    }
    open.into_iter().for_each(|first| ends[first] = Some(rows.len() - 1));
    ends
}

/// For each row, the places of the premises and assumptions that it rests on, in order. A goal may rest on all those that
/// are open.
pub fn dependencies(rows: &[impl Borrow<Row>]) -> Vec<Vec<usize>> {
    let (mut all, mut places) = (Vec::<Vec<usize>>::new(), FxHashMap::<RowId, usize>::default());
    let mut open: Vec<(usize, usize)> = Vec::new();
    for (at, row) in rows.iter().map(Borrow::borrow).enumerate() {
        open.retain(|(_, depth)| depth + usize::from(opens(row)) <= row.depth);
        let mut own = match &row.reason {
            Reason::Premise | Reason::Assumption => {
                open.extend((opens(row) || row.reason == Reason::Premise).then_some((at, row.depth)));
                vec![at]
            }
            Reason::Inference(inference) => {
                let of = |cite: &Cite| {
                    let (line, discharged) = match cite {
                        Cite::Line(line) => (places.get(line)?, None),
                        Cite::Subproof(first, last) => (places.get(last)?, places.get(first)),
                        Cite::Missing(_) => return None,
                    };
                    Some(all[*line].iter().copied().filter(move |it| Some(it) != discharged))
                };
                inference.cites.iter().filter_map(of).flatten().collect()
            }
            _ => open.iter().map(|(at, _)| *at).collect(),
        };
        own.sort_unstable();
        own.dedup();
        all.push(own);
        places.insert(row.id, at);
    }
    all
}

/// For the first row of each subproof that is cited, the name of the rule that cites it.
pub fn purposes<'a>(rows: impl Iterator<Item = &'a Row>) -> FxHashMap<RowId, &'a str> {
    let cites = rows.filter_map(|row| Some((rule(row)?, &row.inference()?.cites)));
    let cites = cites.flat_map(|(rule, cites)| cites.iter().map(move |cite| (cite, rule)));
    cites
        .filter_map(|(cite, rule)| if let Cite::Subproof(first, _) = cite { Some((*first, rule)) } else { None })
        .collect()
}

impl Book {
    /// What it writes beside an assumption that is made for a rule.
    pub fn assumption_label(&self, purpose: Option<&str>) -> String {
        let own = self.rules.iter().find(|rule| Some(&*rule.name) == purpose).and_then(|rule| rule.opened_by.clone());
        own.unwrap_or_else(|| match purpose.filter(|_| self.layout.purposes) {
            Some(rule) => format!("{} / {rule}", self.layout.assumption),
            None => self.layout.assumption.clone(),
        })
    }

    /// Citations as it prints them, given the number of each row.
    pub fn citations(&self, cites: &[Cite], number: impl Fn(RowId) -> String) -> String {
        let is_flat = self.layout.structure == super::Structure::Dependencies;
        let cite = |cite: &Cite| match cite {
            Cite::Line(line) => number(*line),
            Cite::Subproof(first, last) => {
                format!("{}{}{}", number(*first), if is_flat { "," } else { "–" }, number(*last))
            }
            Cite::Missing(text) => text.clone(),
        };
        cites.iter().map(cite).collect::<Vec<_>>().join(if is_flat { "," } else { ", " })
    }
}
