//! The gradebook as the app shows it.

use std::collections::BTreeSet;

use ndp_document::aids::Aid;
use ndp_document::report::Status;
use ndp_document::{Document, Problem};
use serde::Serialize;
use ts_rs::TS;

use super::book::{Gradebook, Mark};
use super::platforms::Platform;
use super::student::{LONGEST_SHOWN, Student};
use crate::fingerprint::fingerprint;
use crate::marking::Work;
use crate::points::Points;
use crate::set::{Exercise, Set};

#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Grid {
    pub columns: Vec<GridColumn>,
    pub rows: Vec<GridRow>,
    pub possible: Points,
    pub average: f64,
    /// An exercise has changed since some answer to it was marked.
    pub is_stale: bool,
    pub worksheet: Option<WorksheetView>,
}

#[derive(Clone, Debug, Serialize, TS)]
pub struct GridColumn {
    pub name: String,
    pub points: Points,
    pub average: f64,
}

#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct GridRow {
    pub key: String,
    pub name: String,
    pub id: Option<String>,
    pub is_late: bool,
    /// What is wrong with the files that she sent.
    pub notes: Vec<String>,
    pub cells: Vec<GridCell>,
    pub total: Points,
}

#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct GridCell {
    pub state: CellState,
    pub points: Points,
    /// It is like another student's, or has had help that asks for a look.
    pub is_flagged: bool,
    /// The lecturer has given it points or a comment.
    pub is_changed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum CellState {
    Right,
    Unfinished,
    DeadEnd,
    Wrong,
    Undecided,
    Missing,
}

#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct WorksheetView {
    pub is_canvas: bool,
    /// Canvas's assignments, and the one to fill in if that is known.
    pub assignments: Vec<String>,
    pub assignment: Option<String>,
}

/// One cell, opened.
#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct CellDetail {
    pub state: CellState,
    /// An answer that is not a proof, or that cannot be read.
    pub text: Option<String>,
    /// The coach's account, and the id of the row that it is about.
    pub message: String,
    pub row: Option<u32>,
    /// Each flag, as a sentence.
    pub flags: Vec<String>,
    pub points: Points,
    pub comment: String,
    /// How many others made the same mistake, and whether the points and the comment are theirs too.
    pub others: usize,
    pub is_shared: bool,
}

fn state(mark: &Mark<'_>) -> CellState {
    match mark.status {
        Status::Complete => CellState::Right,
        Status::Open if mark.cell.is_some_and(|cell| cell.is_dead_end) => CellState::DeadEnd,
        Status::Open => CellState::Unfinished,
        Status::Undecided => CellState::Undecided,
        Status::Missing => CellState::Missing,
        _ => CellState::Wrong,
    }
}

impl Gradebook {
    pub fn grid(&self, set: &Set) -> Grid {
        let pairs = self.alike().iter().flat_map(|(&(one, other), exercises)| {
            exercises.iter().flat_map(move |it| [(one, it.as_str()), (other, it)])
        });
        let alike: BTreeSet<(usize, &str)> = pairs.collect();
        let standards: Vec<String> = set.exercises().iter().map(|exercise| fingerprint(&exercise.standard())).collect();
        let mut is_stale = false;
        let rows = self.students().iter().enumerate().map(|(place, student)| {
            let mut is_late = false;
            let cells = set.exercises().iter().zip(&standards).map(|(exercise, standard)| {
                let mark = self.mark(student, exercise);
                is_late |= mark.is_late;
                is_stale |= mark.cell.is_some_and(|cell| cell.standard != *standard);
                let is_allowed = |aid: &Aid| {
                    *aid == Aid::Coach && exercise.terms.coach || *aid == Aid::Magic && exercise.terms.magic
                };
                let is_flagged = alike.contains(&(place, exercise.name()))
                    || mark.cell.is_some_and(|cell| !cell.aids.iter().all(is_allowed));
                GridCell {
                    state: state(&mark),
                    points: mark.points,
                    is_flagged,
                    is_changed: self.is_changed(student, exercise),
                }
            });
            let cells: Vec<GridCell> = cells.collect();
            let (sender, total) = (student.sender.clone(), cells.iter().map(|cell| cell.points).sum());
            GridRow {
                key: sender.key,
                name: sender.name,
                id: sender.id,
                is_late,
                notes: student.notes.clone(),
                cells,
                total,
            }
        });
        let rows: Vec<GridRow> = rows.collect();
        let average = |points: &dyn Fn(&GridRow) -> Points| {
            rows.iter().map(|row| points(row).value()).sum::<f64>() / rows.len().max(1) as f64
        };
        let column = |(at, exercise): (usize, &Exercise)| GridColumn {
            name: exercise.name().to_owned(),
            points: exercise.terms.points,
            average: average(&|row| row.cells[at].points),
        };
        let worksheet = self.worksheet().map(|worksheet| WorksheetView {
            is_canvas: worksheet.platform == Platform::Canvas,
            assignments: worksheet.assignments().into_iter().map(str::to_owned).collect(),
            assignment: worksheet.assignment(self.column.as_deref(), set.title()).ok().map(str::to_owned),
        });
        let (columns, average) = (set.exercises().iter().enumerate().map(column).collect(), average(&|row| row.total));
        Grid { columns, rows, possible: set.points(), average, is_stale, worksheet }
    }

    /// With the proof, if the answer is one.
    pub fn detail(&self, key: &str, exercise: &Exercise) -> Result<(CellDetail, Option<Document>), Problem> {
        let place = self.place_of(key)?;
        let (student, name) = (&self.students()[place], exercise.name());
        let mark = self.mark(student, exercise);
        let (text, proof) = match mark.cell.map(|cell| (cell, cell.source.open(exercise))) {
            Some((_, Ok(Work::Proof(proof)))) => (
                None,
                Some(Document {
                    title: format!("{} · {}", student.sender.name, exercise.title()),
                    plays_abandoned: true,
                    ..proof
                }),
            ),
            Some((_, Ok(Work::Answer(answer)))) => (Some(answer.text), None),
            Some((cell, Err(_))) => (Some(cell.source.text().chars().take(LONGEST_SHOWN).collect()), None),
            None => (student.unmarked.clone(), None),
        };
        let aids = mark.cell.into_iter().flat_map(|cell| &cell.aids).map(|aid| match aid {
            Aid::Coach => "The coach helped.",
            Aid::Magic => "Magic was used.",
            Aid::Shown => "“Show the answer” was used.",
            Aid::Pasted => "Something was pasted in.",
        });
        let partners = self
            .alike()
            .iter()
            .filter(|((one, other), exercises)| [*one, *other].contains(&place) && exercises.contains(name));
        let partners = partners.map(|((one, other), _)| {
            format!("It has the same detours as the work of {}.", self.students()[one + other - place].sender.name)
        });
        let superseded = mark
            .superseded
            .map(|it| format!("You gave {} for an earlier answer. {}", it.points, it.comment).trim_end().to_owned());
        let mistake = mark.cell.and_then(|cell| cell.mistake.as_ref());
        let has_mistake = |other: &&Student| {
            mistake.is_some() && other.cells.get(name).and_then(|cell| cell.mistake.as_ref()) == mistake
        };
        let others = self.students().iter().filter(has_mistake).filter(|other| other.sender.key != key);
        let detail = CellDetail {
            state: state(&mark),
            text,
            message: mark.cell.map(|cell| cell.message.clone()).unwrap_or_default(),
            row: mark.cell.and_then(|cell| cell.row),
            flags: aids
                .chain(mark.is_late.then_some("It was handed in late."))
                .map(str::to_owned)
                .chain(partners)
                .chain(superseded)
                .collect(),
            points: mark.points,
            comment: mark.comment.to_owned(),
            others: others
                .filter(|other| !self.is_changed(other, exercise) || self.mark(other, exercise).is_shared)
                .count(),
            is_shared: mark.is_shared,
        };
        Ok((detail, proof))
    }
}
