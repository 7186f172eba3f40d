//! A student's score and her work, in the few characters that a platform keeps for a package.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use ndp_document::aids::Aids;
use ndp_document::{Document, Problem, packing};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::answers::Answer;
use crate::points::Points;
use crate::workbook::Workbook;

/// All that SCORM 1.2 promises for `cmi.suspend_data`.
const ROOM: usize = 4_096;
/// Stands before the packed JSON, as its version.
const PREFIX: &str = "1.";
const MOST_BYTES: usize = 4 << 20;

#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
#[ts(rename = "PackageProgress")]
pub struct Progress {
    /// From 0 to 100.
    pub score: f64,
    pub is_complete: bool,
    pub suspend_data: String,
    /// The names of the exercises whose work did not fit.
    pub left_out: Vec<String>,
}

/// Her work on one exercise. The fields have one letter each, since room is short.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Kept {
    /// The moves that led to the proof as it stands, one on each line.
    #[serde(rename = "m", skip_serializing_if = "String::is_empty")]
    moves: String,
    /// The proof as text, where moves would not make it again.
    #[serde(rename = "p", skip_serializing_if = "String::is_empty")]
    written: String,
    #[serde(rename = "u", skip_serializing_if = "Aids::is_empty")]
    aids: Aids,
    #[serde(rename = "a", skip_serializing_if = "Option::is_none")]
    answer: Option<Answer>,
}

pub fn progress(book: &Workbook) -> Progress {
    let exercises = || book.exercises().iter().enumerate();
    let points = |is_counted: &dyn Fn(usize) -> bool| {
        exercises().filter(|it| is_counted(it.0)).map(|it| it.1.terms.points).sum::<Points>().value()
    };
    let (earned, possible) = (points(&|index| book.is_right(index)), points(&|_| true));
    let begun = exercises().filter(|(index, _)| book.proof(*index).is_some() || book.answer(*index).is_some());
    let mut all: Vec<_> = begun.map(|(index, exercise)| (exercise.name(), kept(book, index))).collect();
    all.sort_by_cached_key(|(_, kept)| Reverse(serde_json::to_vec(kept).map_or(0, |json| json.len())));
    let packed = |from: usize| {
        let by_name: BTreeMap<_, _> = all[from..].iter().map(|(name, kept)| (name, kept)).collect();
        format!("{PREFIX}{}", packing::pack(&serde_json::to_vec(&by_name).expect("it holds only text")))
    };
    // The longest are left out first, so that as many as possible are kept.
    let mut from = Vec::from_iter(0..all.len()).partition_point(|&from| packed(from).len() > ROOM);
    from += (from..).take_while(|&from| packed(from).len() > ROOM).count();
    Progress {
        score: if possible > 0.0 { (10_000.0 * earned / possible).round() / 100.0 } else { 0.0 },
        // A platform may not let her go on once it is complete.
        is_complete: exercises().all(|(index, _)| book.is_right(index)),
        suspend_data: packed(from),
        left_out: all[..from].iter().map(|(name, _)| (*name).to_owned()).collect(),
    }
}

fn kept(book: &Workbook, index: usize) -> Kept {
    let mut kept = Kept { answer: book.answer(index).map(|(answer, _)| answer.clone()), ..Kept::default() };
    if let Some(proof) = book.proof(index) {
        let history = &proof.history;
        let made = history.branch().into_iter().take_while(|&id| id <= history.current());
        kept.moves = made.flat_map(|id| history.steps()[id].moves.clone()).collect::<Vec<_>>().join("\n");
        kept.aids = proof.aids();
        let text = proof.to_plain_text();
        if !remade(book, index, &kept).is_ok_and(|again| again.to_plain_text() == text) {
            (kept.moves, kept.written) = (String::new(), text);
        }
    }
    kept
}

fn remade(book: &Workbook, index: usize, kept: &Kept) -> Result<Document, Problem> {
    let exercise = &book.exercises()[index];
    let mut proof = match kept.written.as_str() {
        "" => exercise.start(),
        text => exercise.claim(Document::read_for(text.as_bytes(), Some(exercise.system()))?),
    };
    proof.offer_lemmas(&book.lemmas_for(index));
    kept.moves.lines().try_for_each(|text| proof.apply(text))?;
    kept.aids.iter().for_each(|&aid| _ = proof.note_aid(aid));
    Ok(proof)
}

/// Puts her work back. Refuses what cannot be read at all, and gives the names of any exercises that have changed since.
pub fn resume(book: &mut Workbook, suspend_data: &str) -> Result<Vec<String>, Problem> {
    if suspend_data.is_empty() {
        return Ok(Vec::new());
    }
    let json = suspend_data.strip_prefix(PREFIX).and_then(|packed| packing::unpack(packed, MOST_BYTES));
    let mut all: BTreeMap<String, Kept> =
        json.and_then(|json| serde_json::from_slice(&json).ok()).ok_or_else(|| {
            Problem::new("The learning platform has given back your earlier work in a form that cannot be read.")
        })?;
    for index in 0..book.exercises().len() {
        let name = book.exercises()[index].name().to_owned();
        let Some(kept) = all.get(&name) else { continue };
        book.keep_answer(index, kept.answer.clone().unwrap_or_default());
        if book.exercises()[index].kind().takes_proof() {
            let Ok(proof) = remade(book, index, kept) else { continue };
            book.keep(index, proof);
        }
        all.remove(&name);
    }
    Ok(all.into_keys().collect())
}
