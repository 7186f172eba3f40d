//! The original planner's snapshots, as steps.

use ndp::Document;
use ndp::report::Status;
use serde_json::json;

use crate::original::{MODAL, block, file};
use crate::{assert_survives_a_save, of_steps, open};

const START: &str = "1|\\con{p}{q}|4|Prem\n0||5|\n2|\\dis{p}{r}|0|";
const CHOSEN: &str = "1|\\con{p}{q}|4|Prem\n0||5|\n3|p|0|\n2|\\dis{p}{r}|0|3, ∨I";
const FINISHED: &str = "1|\\con{p}{q}|4|Prem\n3|p|0|1, ∧E\n2|\\dis{p}{r}|0|3, ∨I";

/// The snapshots in order of time: the past, which ends with the current one, and what can be redone.
fn with_history(switches: &str, past: &[&str], future: &[&str]) -> String {
    let (current, earlier) = past.split_last().unwrap();
    let undo = earlier.iter().rev().map(|rows| ("Undo", rows));
    let blocks = undo.chain(future.iter().map(|rows| ("Redo", rows)));
    let blocks = blocks.map(|(heading, rows)| format!("%%{heading}\n77\u{1F}0\u{1F}9\u{1E}\n{}", block(rows)));
    file(switches, current).replace("%%End", &(blocks.collect::<String>() + "%%End"))
}

fn imported(past: &[&str], future: &[&str]) -> Document {
    let document = open(&with_history("", past, future));
    assert_survives_a_save(&document);
    document
}

fn counts(document: &Document) -> (usize, usize, usize) {
    let shown = document.show(None);
    (shown.step, shown.steps, shown.abandoned)
}

/// A file with labels, an axiom, a cut and a box, to mangle.
pub fn modal() -> String {
    let start = "1|\\box{r}{\\equ{p}{q}}|0|";
    let boxed = "2|r(t)|1|Ass\n3|\\equ{p}{q}|2||(t)\n1|\\box{r}{\\equ{p}{q}}|0|2-3, [r]I";
    let finished = r"-11|\qa{x}{\equ{q}{p}}|11|||A
        2|r(t)|1|Ass
        4|\equ{q}{p}|0|A, ∀E|
        5|p|10|Ass (≡)|(t)
        -12|q|9|4, ↔E|(t)
        3|\equ{p}{q}|2|5, =I|(t)
        1|\box{r}{\equ{p}{q}}|0|2-3, [r]I";
    with_history(MODAL, &[start, start, boxed], &[finished])
}

#[test]
fn repeats_are_skipped_and_each_step_has_its_deed_goal_and_resource() {
    let mut document = imported(&[START, START, CHOSEN, CHOSEN], &[FINISHED]);
    assert_eq!(counts(&document), (1, 2, 0));
    assert_eq!(of_steps(&document, "deed"), json!(["∨I", "∧E"]));
    assert_eq!(of_steps(&document, "kind"), json!(["choice", "automatic"]));
    assert_eq!(of_steps(&document, "goal"), json!([2, 3]));
    assert_eq!(of_steps(&document, "resource"), json!([null, 1]));
    assert_eq!(of_steps(&document, "edit")[1].as_array().unwrap().len(), 1);
    document.apply("redo").unwrap();
    assert_eq!(document.show(None).status, Status::Complete);
}

#[test]
fn an_imported_proof_can_be_carried_on() {
    let mut document = imported(&[START, CHOSEN], &[]);
    document.apply("3 ∧E 1").unwrap();
    assert_eq!(document.show(None).lines, imported(&[FINISHED], &[]).show(None).lines);
}

#[test]
fn several_rules_at_once_are_magic() {
    assert_eq!(of_steps(&imported(&[START, FINISHED], &[]), "deed"), json!(["magic"]));
    let mut document = open(&modal());
    document.apply("redo").unwrap();
    assert_eq!((document.show(None).status, of_steps(&document, "deed")), (Status::Complete, json!(["□I", "magic"])));
}

#[test]
fn a_redo_list_that_outlived_a_cut_is_an_abandoned_branch() {
    let cut = "1|\\con{p}{q}|4|Prem\n3|q|0||\n2|\\dis{p}{r}|0|";
    let document = imported(&[START, cut], &[CHOSEN, FINISHED]);
    assert_eq!(counts(&document), (1, 1, 2));
    assert_eq!(of_steps(&document, "deed"), json!(["cut", "∨I", "∧E"]));
    assert_eq!(of_steps(&document, "parent"), json!([0, 0, 2]));
}

#[test]
fn rows_keep_their_ids_through_new_axioms_and_new_numbers() {
    let renumbered = "-11|w|11|||A\n1|\\con{p}{q}|4|Prem\n2|p|0|1, ∧E\n3|\\dis{p}{r}|0|2, ∨I";
    let document = imported(&[START, CHOSEN, renumbered], &[]);
    assert_eq!((counts(&document), of_steps(&document, "deed")), ((2, 2, 0), json!(["∨I", "∧E"])));
    let edit = &of_steps(&document, "edit")[1];
    assert_eq!(edit.as_array().unwrap().iter().filter(|change| change["replace"].is_null()).count(), 1);
}

#[test]
fn a_snapshot_of_another_sequent_is_left_out() {
    assert_eq!(counts(&imported(&["1|q|0|", CHOSEN, FINISHED], &["1|q|0|"])), (1, 1, 0));
}
