//! Finding students whose work is alike. Good proofs are often the same, so only detours count.

use std::collections::{BTreeMap, BTreeSet};

use ndp_document::Document;
use ndp_kernel::Reason;
use rustc_hash::FxHashMap;

use super::student::Student;
use crate::fingerprint::fingerprint;

/// One or two wrong steps are anybody's.
const LEAST_STEPS: usize = 3;
/// A step that two students share counts as 1, one that three share as a half, and so on.
const LEAST_WEIGHT: f64 = 1.5;
/// A step that more share is a common mistake.
const MOST_SHARERS: usize = 20;
/// Of one proof.
const MOST_DETOURS: usize = 50;

/// A fingerprint for each step that she took back, made of all the moves that led to it. A proof that was typed has
/// no such steps, and there each line that nothing needs is a detour.
pub(super) fn detours(document: &Document) -> Vec<String> {
    let (history, proof) = (&document.history, document.history.proof());
    let mut detours = BTreeSet::new();
    if history.steps().iter().all(|step| step.moves.is_empty()) {
        let cited = proof.cited();
        let is_finished = !proof.rows.iter().any(|row| row.is_goal());
        let idle = proof
            .rows
            .iter()
            .rev()
            .skip(1)
            .filter(|row| matches!(row.reason, Reason::Inference(_)) && !cited.contains(&row.id));
        detours.extend(idle.filter(|_| is_finished).filter_map(|row| Some(fingerprint(&row.statement()?.to_string()))));
    } else if history.steps().len() > history.branch().len() {
        let (kept, mut paths) = (history.branch(), Vec::<String>::new());
        for (id, step) in history.steps().iter().enumerate() {
            paths.push(fingerprint(&format!(
                "{} {}",
                step.parent.map_or("", |parent| &paths[parent]),
                step.moves.join(" ")
            )));
            if kept.binary_search(&id).is_err() && !step.coached && !step.moves.is_empty() {
                detours.insert(paths[id].clone());
            }
        }
    }
    detours.into_iter().take(MOST_DETOURS).collect()
}

/// Pairs of students, by their places, with the exercises in which they share detours.
pub(super) type Alike = BTreeMap<(usize, usize), BTreeSet<String>>;

pub(super) fn pairs(students: &[Student]) -> Alike {
    let mut sharers = FxHashMap::<(&String, &String), Vec<usize>>::default();
    for (place, student) in students.iter().enumerate() {
        for (exercise, cell) in &student.cells {
            cell.detours.iter().for_each(|detour| sharers.entry((exercise, detour)).or_default().push(place));
        }
    }
    let mut shared = BTreeMap::<(usize, usize), Vec<(&String, usize)>>::new();
    for ((exercise, _), places) in sharers.iter().filter(|(_, places)| places.len() <= MOST_SHARERS) {
        for (at, &one) in places.iter().enumerate() {
            places[at + 1..]
                .iter()
                .for_each(|&other| shared.entry((one, other)).or_default().push((exercise, places.len())));
        }
    }
    let weight = |steps: &[(&String, usize)]| steps.iter().map(|(_, sharers)| 1.0 / (sharers - 1) as f64).sum::<f64>();
    // The margin keeps the order of the sum from mattering.
    let flagged =
        shared.into_iter().filter(|(_, steps)| steps.len() >= LEAST_STEPS && weight(steps) > LEAST_WEIGHT - 1e-9);
    flagged.map(|(pair, steps)| (pair, steps.into_iter().map(|(exercise, _)| exercise.clone()).collect())).collect()
}
