//! Opening and saving: our format, the original planner's, and written proofs.

mod corpus;
mod damage;
mod fixtures;
mod original;
mod original_history;
mod ours;

use ndp::{Document, NamedSystem};
use serde_json::Value;

const DE_MORGAN: &str = include_str!("../fixtures/v1/nj.ndp");

fn open(text: &str) -> Document {
    Document::read(text.as_bytes()).unwrap_or_else(|problem| panic!("{problem}\n{text}"))
}

fn refusal(bytes: impl AsRef<[u8]>) -> String {
    Document::read(bytes.as_ref()).expect_err("the file should be refused").to_string()
}

fn made(system: &str, sequent: &str, moves: &[&str]) -> Document {
    let mut document = Document::start(sequent, &NamedSystem::preset(system).unwrap()).unwrap();
    moves.iter().for_each(|text| document.apply(text).unwrap());
    document
}

fn saved(document: &Document) -> Value {
    serde_json::from_str(&document.to_file()).unwrap()
}

/// One field of every step but the start, as saved.
fn of_steps(document: &Document, field: &str) -> Value {
    saved(document)["steps"].as_array().unwrap()[1..].iter().map(|step| step[field].clone()).collect()
}

fn wrong_lines(document: &Document) -> Vec<String> {
    document.check("", None).errors.iter().map(|error| error.line.as_ref().unwrap().to_string()).collect()
}

/// It shows the same at every step after a save, and saves the same again.
fn assert_survives_a_save(document: &Document) {
    let (mut before, mut after) = (document.clone(), open(&document.to_file()));
    assert_eq!(after.to_file(), before.to_file());
    assert_eq!(after.show(None), before.show(None));
    for step in 0..=document.show(None).steps {
        before.go_to_step(step).unwrap();
        after.go_to_step(step).unwrap();
        assert_eq!(after.show(None), before.show(None));
    }
}
