//! What the student wrote for a step, read.

use std::sync::Arc;

use ndp_document::Problem;
use ndp_kernel::{Cite, Content, Filling, Phrase, Proof, Reason, Row, RowId, Rule, phrase};
use ndp_logic::{ReadError, Statement, Term};
use ndp_render::Numbering;
use ndp_written::{read_reason, rule_named};

use super::Place;
use super::compare::Fault;
use super::model::Clue;
use super::view::{LinePart, Scope, WrittenLine, WrittenStep};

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
    /// With `blanks`, each justification is what she put in its blank, followed by what the outline gives.
    pub fn read(place: &Place<'_>, written: &WrittenStep, blanks: bool) -> Self {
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
        let reason = |text: &str| {
            let read = |text| read_reason(text, &numbers, &axioms);
            let blank = text.rsplit_once(' ').filter(|(_, given)| blanks && rule_named(given).is_some());
            // If she has named a rule in the blank, the one that is given after it adds nothing.
            match blank.map(|(blank, _)| read(blank)) {
                Some(Reason::Inference(own)) if own.rule != Rule::Same => Reason::Inference(own),
                _ => read(text),
            }
        };

        let is_about_terms =
            place.task.action.rule() == Some(Rule::EqualIntro) || matches!(place.goal_row().content, Content::Term(_));
        let mut reader = place.document.history.reader().clone();
        let lines = written.lines.iter().enumerate().map(|(index, line)| {
            let is_readable = |text: &&str| reader.statement(text).is_ok() || reader.term(text).is_ok();
            let bare = blanks.then(|| without_given(line, &numbering.name(id(index)).unwrap_or_default()));
            let formula = bare.filter(is_readable).unwrap_or(&line.formula);
            let term = is_about_terms.then(|| reader.term(formula));
            let statement = match (reader.statement(formula), &term) {
                _ if formula.trim().is_empty() => Err(phrase!("This line has no formula yet.")),
                (Ok(read), _) => Ok(read.value),
                (Err(_), Some(Err(error))) if place.is_link => Err(unreadable(error.clone())),
                (Err(error), _) => Err(unreadable(error)),
            };
            let term = term.and_then(Result::ok).map(|read| read.value);
            if let (Ok(statement), None) = (&statement, &term) {
                reader.learn(statement);
            }
            Line { id: id(index), scope: line.scope, statement, term, reason: reason(&line.reason) }
        });
        let (lines, reason) = (lines.collect(), reason(&written.reason));
        Self { lines, reason, proof }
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

/// A formula's blank without the number before it and the justification after it, in case she has copied them in.
fn without_given<'a>(line: &'a WrittenLine, number: &str) -> &'a str {
    let text = line.formula.trim();
    let text = text.strip_prefix(number).and_then(|rest| rest.strip_prefix(". ")).unwrap_or(text);
    text.strip_suffix(&line.reason).and_then(|rest| rest.strip_suffix(' ')).unwrap_or(text)
}

fn unreadable(error: ReadError) -> Phrase {
    Problem::from(error).to_string().into_phrase()
}
