//! A set is kept, listed and saved as a proof is.

use std::fs;

use ndp::errand::{Pick, Task};
use serde_json::{Value, json};

use super::{App, is_saved, save};
use crate::work::{Jobs, Shell};

const SET: &str = "# Week 1\np ⊢ p ∧ p\n⊢ p → p\n";

fn in_set(app: &App, request: Value) -> Value {
    app.send(json!({ "type": "inSet", "request": request }))["screen"].take()
}

fn with_one_proved() -> App {
    let app = App::new();
    fs::write(app.path("week.ndx"), SET).unwrap();
    app.open("week.ndx");
    in_set(&app, json!({ "type": "open", "exercise": 0 }));
    app.send(json!({ "type": "choose", "offer": "∧I" }));
    app
}

#[test]
fn looking_through_a_set_makes_no_draft() {
    let app = App::new();
    fs::write(app.path("week.ndx"), SET).unwrap();
    app.open("week.ndx");
    in_set(&app, json!({ "type": "open", "exercise": 1 }));
    in_set(&app, json!({ "type": "overview" }));
    app.send(json!({ "type": "lesson", "lesson": { "type": "firstProof" } }));
    assert_eq!(app.recent(), ["Week 1 week.ndx"]);
}

#[test]
fn the_draft_holds_the_whole_set_even_without_its_record() {
    let app = with_one_proved();
    in_set(&app, json!({ "type": "open", "exercise": 1 }));
    app.send(json!({ "type": "choose", "offer": "→I" }));
    let app = app.restart();
    for file in fs::read_dir(app.path("data/work")).unwrap().map(|file| file.unwrap().path()) {
        if file.extension().is_some_and(|extension| extension != "zip") {
            fs::remove_file(file).unwrap();
        }
    }
    assert_eq!(json!(app.listed()[0])["tally"]["begun"], 2);
    assert_eq!(json!(app.resume("Week 1"))["exercises"][0]["standing"], "proved");
}

#[test]
fn saving_leaves_a_typed_set_alone_and_then_goes_in_place() {
    let app = with_one_proved();
    assert_eq!(app.with([app.choose("week.ndx")], save), Ok(true));
    assert_eq!(fs::read_to_string(app.path("week.ndx")).unwrap(), SET);
    in_set(&app, json!({ "type": "open", "exercise": 1 }));
    app.send(json!({ "type": "choose", "offer": "→I" }));
    assert_eq!(app.with([], save), Ok(true));
    assert_eq!(app.recent(), ["Week 1 week.zip"]);
    assert_eq!(app.open("week.zip")["tally"]["begun"], 2);
}

#[test]
fn a_folder_is_marked_with_all_that_lies_under_it() {
    let (app, jobs) = (with_one_proved(), Jobs::default());
    fs::create_dir_all(app.path("class/ada")).unwrap();
    fs::write(app.path("class/.DS_Store"), "clutter").unwrap();
    fs::write(app.path("class/essay.txt"), "I ran out of time.").unwrap();
    #[cfg(unix)]
    std::os::unix::fs::symlink(app.path("class"), app.path("class/circle")).unwrap();
    let hand_in = |shell: &Shell| is_saved(shell.save_task(Task::HandIn, &jobs.start(1), &drop));
    assert_eq!(app.with([app.choose("class/ada/work")], hand_in), Ok(true));
    let mark = |shell: &Shell| shell.run_task(Task::Mark, Some(Pick::Folder), &jobs.start(2), &drop);
    assert_eq!(app.with([app.choose("class")], mark), Ok(true));
    in_set(&app, json!({ "type": "overview" }));
    let screen = in_set(&app, json!({ "type": "teach", "on": true }));
    let rows: Vec<_> =
        screen["marks"]["rows"].as_array().unwrap().iter().map(|row| [&row["file"], &row["status"]]).collect();
    assert_eq!(json!(rows), json!([["class/ada/work.zip/1.ndp", "complete"], ["class/essay.txt", "unreadable"]]));
}
