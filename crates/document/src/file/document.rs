//! A whole document, to and from its saved form.

use ndp_kernel::{Proof, Reason, Row};
use ndp_planner::{Cursor, History, Step, StepId};
use serde::{Serialize, Serializer};

use super::history::ReadSteps;
use super::json::{self, damaged};
use super::row::{save_statement, states};
use super::step::save_step;
use crate::saved::{SavedDocument, SavedSequent, SavedSettings, SavedStatement, SavedStep, Unknown, UnknownFields};
use crate::{Document, Problem, Settings};

pub fn read(text: &str) -> Result<Document, Problem> {
    let saved: SavedDocument<ReadSteps> = json::read(text, json::PROOF)?;
    let steps = saved.steps.0?;
    let history = History::restore(steps.all, saved.current, saved.tip)
        .map_err(|damage| damaged(format!("step {} {}", damage.step, damage.problem)))?;
    check_sequent(&saved.sequent, at_start(&history).proof())?;
    let mut document = Document::of(history);
    document.settings = load_settings(&saved.settings);
    document.title = saved.title;
    document.exercise = saved.exercise;
    document.plays_abandoned = saved.plays_abandoned;
    document.unknown = UnknownFields {
        document: saved.unknown,
        settings: saved.settings.unknown,
        sequent: saved.sequent,
        steps: steps.unknown,
    };
    Ok(document)
}

pub fn write(document: &Document) -> String {
    let Document { history, unknown, .. } = document;
    json::write(&SavedDocument {
        format: json::PROOF.name.to_owned(),
        version: json::VERSION,
        title: document.title.clone(),
        exercise: document.exercise.clone(),
        sequent: save_sequent(at_start(history).proof(), &unknown.sequent),
        settings: save_settings(document.settings, unknown.settings.clone()),
        plays_abandoned: document.plays_abandoned,
        current: history.current(),
        tip: history.tip(),
        steps: WrittenSteps(document),
        unknown: unknown.document.clone(),
    })
}

impl UnknownFields {
    fn step(&self, id: StepId, steps: &[Step]) -> SavedStep {
        let (now, caption) = (&steps[id], steps[id].caption.clone());
        match self.steps.get(&id) {
            Some((then, saved)) if *now == (Step { caption: caption.clone(), ..then.clone() }) => {
                SavedStep { caption, ..saved.clone() }
            }
            _ => save_step(id, steps),
        }
    }
}

struct WrittenSteps<'a>(&'a Document);

impl Serialize for WrittenSteps<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let steps = self.0.history.steps();
        serializer.collect_seq((0..steps.len()).map(|id| self.0.unknown.step(id, steps)))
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

fn save_sequent(proof: &Proof, unknown: &SavedSequent) -> SavedSequent {
    let save = |row: &Row, unknown: Option<&SavedStatement>| SavedStatement {
        unknown: unknown.map(|unknown| unknown.unknown.clone()).unwrap_or_default(),
        ..save_statement(row)
    };
    SavedSequent {
        premises: premises(proof).enumerate().map(|(place, row)| save(row, unknown.premises.get(place))).collect(),
        conclusion: proof.rows.last().map(|row| save(row, Some(&unknown.conclusion))).unwrap_or_default(),
        unknown: unknown.unknown.clone(),
    }
}

fn check_sequent(saved: &SavedSequent, proof: &Proof) -> Result<(), Problem> {
    let (stated, found) = (saved.premises.len(), premises(proof).count());
    if stated != found {
        return Err(damaged(format!("its sequent and its lines differ in their premises: {stated} against {found}")));
    }
    let rows = premises(proof).chain(proof.rows.last().map(AsRef::as_ref));
    for (place, (row, statement)) in rows.zip(saved.premises.iter().chain([&saved.conclusion])).enumerate() {
        let part = || if place < stated { format!("premise {}", place + 1) } else { "the conclusion".to_owned() };
        let unreadable = |cause| Problem::new(format!("This file is damaged: in {} of its sequent, {cause}", part()));
        if !states(row, statement).map_err(unreadable)? {
            return Err(damaged(format!("its sequent and its lines differ in {}", part())));
        }
    }
    Ok(())
}

fn save_settings(settings: Settings, unknown: Unknown) -> SavedSettings {
    SavedSettings {
        auckland_symbols: settings.auckland_symbols,
        outer_brackets: settings.outer_brackets,
        side_by_side: settings.side_by_side,
        not_equal: settings.not_equal,
        numerals: settings.numerals,
        top_to_bottom: settings.top_to_bottom,
        reverse_introductions: settings.reverse_introductions,
        manual_parameters: settings.manual_parameters,
        unknown,
    }
}

fn load_settings(saved: &SavedSettings) -> Settings {
    Settings {
        auckland_symbols: saved.auckland_symbols,
        outer_brackets: saved.outer_brackets,
        side_by_side: saved.side_by_side,
        not_equal: saved.not_equal,
        numerals: saved.numerals,
        top_to_bottom: saved.top_to_bottom,
        reverse_introductions: saved.reverse_introductions,
        manual_parameters: saved.manual_parameters,
    }
}
