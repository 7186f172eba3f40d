//! The rows that a move makes, and making them a step of the history once they have been judged.

use std::sync::Arc;

use ndp_kernel::{Cite, Inference, Phrase, Proof, Reason, Row, RowId, Rule, phrase};
use ndp_logic::Instance;
use ndp_planner::{Refusal, outlook_of, rows_within_limits};
use ndp_systems::book::{Contradiction, Expression, Form, Method, Opening, Structure, rows};

use super::site::{Site, refusal};
use super::ways::{Lines, Way};
use crate::check::check_rows;
use crate::declared::check_with_declared;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Draft {
    /// They go directly above the goal.
    pub rows: Vec<Row>,
    /// The goal's justification, unless it stays open.
    pub reason: Option<Reason>,
    first_id: u32,
}

/// How a draft is set out, where there is a choice.
#[derive(Clone, Copy, Default)]
pub struct Manner {
    /// The end of a subproof is left as a goal, even if a line above says it.
    pub leaves_repeats: bool,
    /// The last premise is set out first.
    pub is_reversed: bool,
}

impl Draft {
    pub(super) fn begin(site: &Site<'_>) -> Self {
        Self { first_id: site.history.unused_row_id().0, ..Self::default() }
    }

    pub(super) fn of(way: &Way<'_>, lines: &Lines, site: &Site<'_>, manner: Manner) -> Self {
        let (mut draft, mut cites) = (Self::begin(site), vec![Cite::Missing(String::new()); lines.premises.len()]);
        let mut order: Vec<usize> = (0..cites.len()).collect();
        if manner.is_reversed {
            order.reverse();
        }
        // Hurley wants a sequence directly above the line that cites it.
        order.sort_by_key(|&place| lines.premises[place].opening.is_some());
        for place in order {
            let line = &lines.premises[place].line;
            cites[place] = match (&lines.premises[place].opening, way.resource) {
                (Some(opening), _) => draft.subproof(site, opening, line, way.ends_in_pair, manner),
                (None, Some((own, at))) if own == place => Cite::Line(site.rows()[at].id),
                (None, _) => Cite::Line(match site.find(line, way.form.across) {
                    Some(at) => site.rows()[at].id,
                    None => draft.goal_saying(line).unwrap_or_else(|| draft.push(site, 0, Some(line), Reason::Goal)),
                }),
            };
        }
        let inference = match way.form.method {
            Method::Primitive(rule) if !site.book.is_textbook() => {
                let instances = way.found.term(&Form::letter()).cloned().map(Instance::Term);
                Inference { instances: Vec::from_iter(instances), ..Inference::new(rule, cites) }
            }
            _ => Inference::declared(&way.rule.name, cites),
        };
        draft.conclude(site, &lines.conclusion, inference);
        draft
    }

    /// Justifies the goal if that is what is concluded, and else adds a line.
    pub(super) fn conclude(&mut self, site: &Site<'_>, conclusion: &Expression, inference: Inference) -> RowId {
        if *conclusion != site.goal {
            return self.push(site, 0, Some(conclusion), Reason::Inference(inference));
        }
        self.reason = Some(Reason::Inference(inference));
        site.rows()[site.at].id
    }

    fn goal_saying(&self, line: &Expression) -> Option<RowId> {
        self.rows.iter().find(|row| rows::expression(row).as_ref() == Some(line)).map(|row| row.id)
    }

    pub(super) fn push(&mut self, site: &Site<'_>, inside: usize, said: Option<&Expression>, reason: Reason) -> RowId {
        let (goal, count) = (&site.rows()[site.at], self.rows.len() as u32);
        let id = RowId(self.first_id + count);
        let (label, number) = match site.book.is_textbook() {
            true => (None, id.0),
            false => {
                (goal.label.clone(), site.rows().iter().filter_map(|row| row.number).max().unwrap_or(0) + count + 1)
            }
        };
        let (depth, content) = (goal.depth + inside, rows::content(said, false));
        self.rows.push(Row { id, number: Some(number), depth, label, content, reason });
        id
    }

    fn subproof(
        &mut self,
        site: &Site<'_>,
        opening: &Opening,
        end: &Expression,
        is_pair: bool,
        manner: Manner,
    ) -> Cite {
        let first = self.push(site, 1, opening.assumption.as_ref(), Reason::Assumption);
        if let Some(row) = self.rows.last_mut() {
            (row.label, row.content) =
                (opening.name.clone(), rows::content(opening.assumption.as_ref(), opening.is_strict));
        }
        let mut last = first;
        for end in if is_pair { &end.parts[..] } else { std::slice::from_ref(end) } {
            let is_assumed = opening.assumption.as_ref() == Some(end);
            let above = site.find(end, false).filter(|_| !opening.is_strict).map(|at| site.rows()[at].id);
            let known = is_assumed.then_some(first).or(above).filter(|_| is_assumed || !manner.leaves_repeats);
            last = match (known, site.book.repetition()) {
                _ if is_assumed && is_pair && site.book.language.contradiction == Contradiction::AnyTwoLines => last,
                (Some(known), Some(rule)) if !manner.leaves_repeats => self.push(
                    site,
                    1,
                    Some(end),
                    Reason::Inference(Inference::declared(&rule.name, vec![Cite::Line(known)])),
                ),
                (Some(known), None)
                    if site.book.layout.structure == Structure::Dependencies || is_assumed && !is_pair =>
                {
                    known
                }
                _ => self.push(site, 1, Some(end), Reason::Goal),
            };
        }
        Cite::Subproof(first, last)
    }

    /// "Aim for q".
    pub(super) fn outlook(&self, site: &Site<'_>) -> Phrase {
        let rows: Vec<&Row> = self.rows.iter().collect();
        outlook_of(Some(Rule::Declared), &rows, &site.rows()[site.at], self.reason.is_some())
    }

    /// The proof with these rows in it.
    pub(super) fn applied(&self, site: &Site<'_>) -> Proof {
        let mut rows = site.rows().to_vec();
        if let Some(reason) = &self.reason {
            Arc::make_mut(&mut rows[site.at]).reason = reason.clone();
        }
        rows.splice(site.anchor..site.anchor, self.rows.iter().cloned().map(Arc::new));
        Proof { rows }
    }

    /// As [`Draft::applied`], unless that passes a limit or makes a line wrong.
    pub(super) fn judged(&self, site: &Site<'_>) -> Result<Proof, Refusal> {
        rows_within_limits(site.rows().len(), &self.rows.iter().collect::<Vec<_>>())?;
        keeps_lines_right(site, self.applied(site))
    }
}

/// A new line can also spoil an old one, by using a name that had to be new there.
pub fn keeps_lines_right(site: &Site<'_>, after: Proof) -> Result<Proof, Refusal> {
    let flaws = |proof: &Proof| -> Vec<(RowId, Phrase)> {
        if site.book.is_textbook() {
            return check_rows(proof, site.book)
                .flaws
                .iter()
                .map(|(at, why)| (proof.rows[*at].id, why.clone()))
                .collect();
        }
        let permitted = site.history.palette() | Rule::OwnAxioms;
        check_with_declared(proof, site.book, permitted).1.flaws.into_iter().map(|it| (it.row, it.message)).collect()
    };
    let found = flaws(&after);
    let known = if found.is_empty() { Vec::new() } else { flaws(site.history.proof()) };
    match found.into_iter().find(|(row, _)| known.iter().all(|(old, _)| old != row)) {
        None => Ok(after),
        Some((line, cause)) if site.history.proof().row(line).is_some_and(|row| !row.is_goal()) => {
            Err(refusal(phrase!("That would make {line} wrong. {cause}", line, cause)))
        }
        Some((_, cause)) => Err(refusal(cause)),
    }
}
