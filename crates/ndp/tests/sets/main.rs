//! Exercise sets, and all that is done with them.

mod answers;
mod kinds;
mod marking;
mod models;
mod reading;
mod tables;
mod vetting;
mod zips;

use std::ops::ControlFlow;

use ndp::set::{Exercise, Set};
use ndp::{Document, NamedSystem};

#[track_caller]
fn set(text: &str) -> Set {
    Set::read(text.as_bytes()).unwrap_or_else(|problem| panic!("{problem}\n{text}"))
}

/// Each exercise as "name | sequent | system".
#[track_caller]
fn outline(text: &str) -> Vec<String> {
    let line = |it: &Exercise| format!("{} | {} | {}", it.name(), it.sequent(), it.system().name());
    set(text).exercises().iter().map(line).collect()
}

#[track_caller]
fn assert_refused(text: &str, line: usize, cause: &str) {
    let problem = Set::read(text.as_bytes()).expect_err(text);
    let said = problem.to_string();
    assert!(said.starts_with(&format!("Line {line}: ")) && said.contains(cause) && !problem.is_refusal, "{said}");
    let before: String = text.chars().take(problem.span.unwrap().0).collect();
    assert_eq!(before.matches('\n').count() + 1, line, "{said}");
}

#[track_caller]
fn after(mut document: Document, moves: &[&str]) -> Document {
    moves.iter().for_each(|text| document.apply(text).unwrap());
    document
}

#[track_caller]
fn proof(sequent: &str, system: &str, moves: &[&str]) -> Document {
    after(Document::start(sequent, &NamedSystem::preset(system).unwrap()).unwrap(), moves)
}

/// The status of a typed answer to the first exercise of a set, and what is said of it.
#[track_caller]
fn judged(set: &Set, answer: &str) -> (&'static str, String) {
    let file = format!("[{}]\n{answer}\n", set.exercises()[0].name());
    let checked = ndp::marking::Marker::new(Some(set), None).mark(&ndp::marking::gather("a.txt", file.into())[0]);
    (checked.status.name(), checked.errors.first().map(|error| error.message.clone()).unwrap_or_default())
}

fn carry_on(_: usize, _: usize) -> ControlFlow<()> {
    ControlFlow::Continue(())
}
