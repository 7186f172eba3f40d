//! The marks as the app shows them, with each proof at hand to be played.

use ndp_document::report::Checked;
use ndp_document::{Document, Problem};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Marked {
    /// Each with its proof, as a file of ours.
    rows: Vec<(MarkRow, String)>,
    pub csv: String,
    pub json: String,
    latest: Option<usize>,
}

#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Marks {
    pub rows: Vec<MarkRow>,
    /// The row that was played last.
    pub latest: Option<usize>,
}

#[derive(Clone, Debug, Serialize, Deserialize, TS)]
#[non_exhaustive]
pub struct MarkRow {
    pub file: String,
    pub exercise: Option<String>,
    /// As `ndp check` spells it.
    pub status: String,
    /// The first wrong line, and what is wrong with it or with the file.
    pub line: Option<String>,
    pub message: String,
    pub length: usize,
    pub abandoned: usize,
    pub coach: usize,
    pub playable: bool,
}

impl Marked {
    /// From each verdict, with its proof as a file of ours.
    pub fn of(marked: Vec<(Checked, String)>) -> Result<Self, Problem> {
        let (checked, proofs): (Vec<Checked>, Vec<String>) = marked.into_iter().unzip();
        if checked.is_empty() {
            return Err(Problem::refusal("There are no files there to mark."));
        }
        let json = serde_json::to_string_pretty(&checked).map_err(|error| Problem::new(error.to_string()))? + "\n";
        Ok(Self { rows: checked.iter().map(row).zip(proofs).collect(), csv: super::csv(&checked), json, latest: None })
    }

    pub fn table(&self) -> Marks {
        Marks { rows: self.rows.iter().map(|(row, _)| row.clone()).collect(), latest: self.latest }
    }

    pub fn play(&mut self, index: usize) -> Result<Document, Problem> {
        let row = self.rows.get(index).filter(|(row, _)| row.playable);
        let (row, proof) = row.ok_or_else(|| Problem::refusal("That row has no proof to play."))?;
        let document = Document { title: row.file.clone(), plays_abandoned: true, ..Document::read(proof.as_bytes())? };
        self.latest = Some(index);
        Ok(document)
    }
}

fn row(checked: &Checked) -> MarkRow {
    let error = checked.errors.first();
    let said: Vec<&str> =
        error.map(|error| &error.message).into_iter().chain(&checked.warnings).map(String::as_str).collect();
    MarkRow {
        file: checked.file.clone(),
        exercise: checked.exercise.clone(),
        status: checked.status.name().to_owned(),
        line: error.and_then(|error| error.line.as_ref()).map(ToString::to_string),
        message: said.join(" "),
        length: checked.length,
        abandoned: checked.abandoned,
        coach: checked.coach,
        playable: checked.conclusion.is_some(),
    }
}
