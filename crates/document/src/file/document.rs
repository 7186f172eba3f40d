//! A whole document, to and from its saved form.

use ndp_kernel::{Proof, Reason, Row};
use ndp_planner::{Cursor, History, Step, StepId};
use ndp_systems::book::Book;
use serde::{Serialize, Serializer};

use super::declared::{FIELDS, SavedDeclared};
use super::history::{ReadSteps, Steps};
use super::json;
use super::row::{Notation, save_statement, states};
use super::step::save_step;
use crate::saved::{SavedDocument, SavedSequent, SavedSettings, SavedStatement, SavedStep, UnknownFields};
use crate::{Document, Origin, Problem};

pub fn read(text: &str) -> Result<Document, Problem> {
    let mut saved: SavedDocument<ReadSteps> = json::fields(text)?;
    let steps = std::mem::replace(&mut saved.steps.0, Ok(Steps::default()))?;
    restore(saved, steps)
}

/// A textbook's formulas are saved in its notation, so its system is read first.
pub fn read_declared(text: &str) -> Result<Document, Problem> {
    let further: SavedDeclared = json::fields(text)?;
    let ((declared, notation), mut saved): (_, SavedDocument<Vec<SavedStep>>) = (further.load()?, json::fields(text)?);
    saved.unknown.retain(|field, _| !FIELDS.contains(&field.as_str()));

    if let Some(declared) = declared.clone().filter(|_| notation.book.is_some() && !further.written.is_empty()) {
        let read = Document::of_text(&(further.written.join("\n") + "\n"), declared, Origin::Ours);
        let read = read.map_err(Problem::without_span)?;
        let SavedDocument { title, exercise, plays_abandoned, settings, unknown, .. } = saved;
        let unknown = UnknownFields { document: unknown, settings: settings.unknown, ..UnknownFields::default() };
        return Ok(Document { title, exercise, plays_abandoned, settings: settings.known, unknown, ..read });
    }
    let mut steps = Steps::in_notation(notation);
    std::mem::take(&mut saved.steps).into_iter().try_for_each(|step| steps.add(step))?;
    Ok(Document { declared, ..restore(saved, steps)? })
}

fn restore<S>(saved: SavedDocument<S>, steps: Steps) -> Result<Document, Problem> {
    let history =
        History::restore(steps.all, saved.current, saved.tip).map_err(|damage| Problem::new(damage.message))?;
    check_sequent(&saved.sequent, at_start(&history).proof(), &steps.notation)?;
    let SavedDocument { title, exercise, plays_abandoned, settings, sequent, .. } = saved;
    let unknown = UnknownFields { document: saved.unknown, settings: settings.unknown, sequent, steps: steps.unknown };
    Ok(Document { settings: settings.known, title, exercise, plays_abandoned, unknown, ..Document::of(history) })
}

pub fn write(document: &Document) -> String {
    let Document { history, unknown, .. } = document;
    let declared = SavedDeclared::of(document).and_then(|declared| serde_json::to_value(declared).ok());
    json::write(&SavedDocument {
        format: json::PROOF.name.to_owned(),
        version: if declared.is_some() { json::BOOK_VERSION } else { json::VERSION },
        declared,
        title: document.title.clone(),
        exercise: document.exercise.clone(),
        sequent: save_sequent(at_start(history).proof(), &unknown.sequent, document.textbook().map(AsRef::as_ref)),
        settings: SavedSettings { known: document.settings, unknown: unknown.settings.clone() },
        plays_abandoned: document.plays_abandoned,
        current: history.current(),
        tip: history.tip(),
        steps: WrittenSteps(document),
        unknown: unknown.document.clone(),
    })
}

impl UnknownFields {
    fn step(&self, id: StepId, steps: &[Step], book: Option<&Book>) -> SavedStep {
        let (now, caption) = (&steps[id], steps[id].caption.clone());
        match self.steps.get(&id) {
            Some((then, saved)) if *now == (Step { caption: caption.clone(), ..then.clone() }) => {
                SavedStep { caption, ..saved.clone() }
            }
            _ => save_step(id, steps, book),
        }
    }
}

struct WrittenSteps<'a>(&'a Document);

impl Serialize for WrittenSteps<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let steps = self.0.history.steps();
        serializer.collect_seq(
            (0..steps.len()).map(|id| self.0.unknown.step(id, steps, self.0.textbook().map(AsRef::as_ref))),
        )
    }
}

fn at_start(history: &History) -> Cursor {
    let mut cursor = Cursor::default();
    history.walk(&mut cursor, 0);
    cursor
}

fn premises(proof: &Proof) -> impl Iterator<Item = &Row> {
    proof.rows.iter().map(AsRef::as_ref).filter(|row: &&Row| row.reason == Reason::Premise)
}

fn save_sequent(proof: &Proof, unknown: &SavedSequent, book: Option<&Book>) -> SavedSequent {
    let save = |row: &Row, unknown: Option<&SavedStatement>| SavedStatement {
        unknown: unknown.map(|unknown| unknown.unknown.clone()).unwrap_or_default(),
        ..save_statement(row, book)
    };
    SavedSequent {
        premises: premises(proof).enumerate().map(|(place, row)| save(row, unknown.premises.get(place))).collect(),
        conclusion: proof.rows.last().map(|row| save(row, Some(&unknown.conclusion))).unwrap_or_default(),
        unknown: unknown.unknown.clone(),
    }
}

fn check_sequent(saved: &SavedSequent, proof: &Proof, notation: &Notation) -> Result<(), Problem> {
    let (stated, found) = (saved.premises.len(), premises(proof).count());
    if stated != found {
        return Err(Problem::new(format!(
            "This file is damaged: its sequent and its lines differ in their premises: {stated} against {found}."
        )));
    }
    let rows = premises(proof).chain(proof.rows.last().map(AsRef::as_ref));
    for (place, (row, statement)) in rows.zip(saved.premises.iter().chain([&saved.conclusion])).enumerate() {
        let number = place + 1;
        let message = match (states(row, statement, notation), place < stated) {
            (Ok(true), _) => continue,
            (Ok(false), true) => format!("This file is damaged: its sequent and its lines differ in premise {number}."),
            (Ok(false), false) => {
                "This file is damaged: its sequent and its lines differ in the conclusion.".to_owned()
            }
            (Err(cause), true) => format!("This file is damaged in premise {number} of its sequent. {cause}"),
            (Err(cause), false) => format!("This file is damaged in the conclusion of its sequent. {cause}"),
        };
        return Err(Problem::new(message));
    }
    Ok(())
}
