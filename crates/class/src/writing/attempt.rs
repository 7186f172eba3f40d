//! What the student wrote for a step, read.

use std::sync::Arc;

use ndp_document::Problem;
use ndp_kernel::{Cite, Content, Filling, Phrase, Proof, Reason, Row, RowId, Rule, phrase};
use ndp_logic::{ReadError, Statement, Term};
use ndp_render::Numbering;
use ndp_written::read_reason;

use super::Place;
use super::compare::Fault;
use super::model::Clue;
use super::view::{LinePart, Scope, WrittenStep};

pub(super) struct Attempt {
    pub lines: Vec<Line>,
    /// The goal's.
    pub reason: Reason,
    /// The proof with a row for each of her lines, by which they are numbered.
    pub proof: Proof,
}

pub(super) struct Line {
    pub id: RowId,
    pub scope: Scope,
    pub statement: Result<Statement, Phrase>,
    /// Where it could be a row of an identity box.
    pub term: Option<Term>,
    pub reason: Reason,
}

impl Attempt {
    pub fn read(place: &Place<'_>, written: &WrittenStep) -> Self {
        let id = |index: usize| RowId(place.first_id.0 + index as u32);
        let (mut proof, mut numbers, mut is_in_box) = (place.proof().clone(), place.first_number.., place.is_link);
        for (index, line) in written.lines.iter().enumerate() {
            let number = if is_in_box { None } else { numbers.next() };
            let (content, reason) = (Content::Unreadable(String::new()), read_reason(&line.reason, &[], &[]));
            is_in_box |= matches!(reason, Reason::BoxTop(_));
            let row = Row { id: id(index), number, depth: 0, label: None, content, reason };
            proof.rows.insert(place.anchor + index, Arc::new(row));
        }
        let numbering = Numbering::of(&proof, place.document.settings.top_to_bottom);
        let number = |row: &Row| Some((numbering.name(row.id)?.parse().ok()?, row.id));
        let numbers: Vec<_> = proof.rows.iter().filter_map(|row| number(row)).collect();
        let axioms: Vec<_> = proof.rows.iter().filter_map(|row| Some((row.axiom_name()?, row.id))).collect();

        let is_about_terms =
            place.task.action.rule() == Some(Rule::EqualIntro) || matches!(place.goal_row().content, Content::Term(_));
        let mut reader = place.document.history.reader().clone();
        let lines = written.lines.iter().enumerate().map(|(index, line)| {
            let term = is_about_terms.then(|| reader.term(&line.formula));
            let statement = match (reader.statement(&line.formula), &term) {
                _ if line.formula.trim().is_empty() => Err(phrase!("This line has no formula yet.")),
                (Ok(read), _) => Ok(read.value),
                (Err(_), Some(Err(error))) if place.is_link => Err(unreadable(error.clone())),
                (Err(error), _) => Err(unreadable(error)),
            };
            let term = term.and_then(Result::ok).map(|read| read.value);
            if let (Ok(statement), None) = (&statement, &term) {
                reader.learn(statement);
            }
            let reason = read_reason(&line.reason, &numbers, &axioms);
            Line { id: id(index), scope: line.scope, statement, term, reason }
        });
        Self { lines: lines.collect(), reason: read_reason(&written.reason, &numbers, &axioms), proof }
    }

    /// The first line that is neither a formula nor a term.
    pub fn unreadable(&self) -> Option<Fault> {
        self.lines.iter().enumerate().filter(|(_, line)| line.term.is_none()).find_map(|(index, line)| {
            Some(Fault { line: index, part: LinePart::Formula, message: line.statement.clone().err()? })
        })
    }

    /// Her lines, then the lines of the proof that she cites.
    pub fn clues(&self, place: &Place<'_>) -> Vec<Clue> {
        let statements = self.lines.iter().filter_map(|line| line.statement.clone().ok()).map(Clue::Statement);
        let terms = self.lines.iter().filter_map(|line| line.term.clone()).map(Clue::Term);
        let cites = self.lines.iter().map(|line| &line.reason).chain([&self.reason]).flat_map(|reason| match reason {
            Reason::Inference(inference) => inference.cites.iter().take(3),
            _ => [].iter().take(0),
        });
        let cited = cites.filter_map(|cite| match cite {
            Cite::Line(id) => Some(Clue::Line(*id, place.proof().row(*id)?.statement()?)),
            _ => None,
        });
        terms.chain(statements).chain(cited).collect()
    }
}

fn unreadable(error: ReadError) -> Phrase {
    Problem::from(error).to_string().into_phrase()
}
