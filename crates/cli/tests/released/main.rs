//! Today's code opens and answers what the release did. README.md says what was recorded.

use std::fs;
use std::io::{Seek, Write};
use std::mem::discriminant;
use std::path::{Path, PathBuf};
use std::process::Command;

use ndp::{Document, Mode, OpenWork, Session, marking};
use serde_json::{Value, json};

/// Fields that hold sentences for people, or a time.
const FREE_TO_CHANGE: [&str; 9] =
    ["message", "hints", "text", "spans", "spoken", "warnings", "description", "summary", "ms"];

fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/released").join(name)
}

fn recorded(name: &str) -> Vec<Value> {
    let records = parse_lines(&fs::read(path(name)).unwrap());
    assert!(!records.is_empty());
    records
}

fn parse_lines(bytes: &[u8]) -> Vec<Value> {
    serde_json::Deserializer::from_slice(bytes).into_iter().map(Result::unwrap).collect()
}

/// Where today's value breaks the recorded one.
fn breaks(then: &Value, now: &Value, at: &str) -> Vec<String> {
    let is_free = then.is_f64() || FREE_TO_CHANGE.contains(&at.rsplit('.').next().unwrap());
    match (then, now) {
        _ if is_free && discriminant(then) == discriminant(now) => Vec::new(),
        (Value::Object(then), Value::Object(now)) => {
            let field = |(key, then)| match now.get(key) {
                Some(now) => breaks(then, now, &format!("{at}.{key}")),
                None => vec![format!("{at}.{key} is gone")],
            };
            then.iter().flat_map(field).collect()
        }
        (Value::Array(then), Value::Array(now)) if then.len() == now.len() => then
            .iter()
            .zip(now)
            .enumerate()
            .flat_map(|(i, (then, now))| breaks(then, now, &format!("{at}.{i}")))
            .collect(),
        _ if then == now => Vec::new(),
        _ => vec![format!("{at} was {then}, and is {now}")],
    }
}

#[track_caller]
fn assert_kept(then: &Value, now: &Value, what: &Value) {
    let found = breaks(then, now, "");
    assert!(found.is_empty(), "{what}\n{}", found.join("\n"));
}

#[test]
fn the_comparison_allows_new_fields_and_words_and_nothing_else() {
    let then = json!({"status": "open", "lines": [1, 2], "message": "No.", "error": null});
    let with = |key: &str, value| {
        let mut now = then.clone();
        now[key] = value;
        breaks(&then, &now, "").len()
    };
    assert_eq!([with("more", json!(1)), with("message", json!("Not so."))], [0, 0]);
    assert_eq!([with("status", json!("complete")), with("lines", json!([1])), with("message", json!(null))], [1; 3]);
    assert_eq!(breaks(&then, &json!({}), "").len(), 4);
}

#[test]
fn every_command_answers_as_it_did() {
    let folder = tempfile::tempdir().unwrap();
    for file in fs::read_dir(path("files")).unwrap().map(Result::unwrap) {
        fs::copy(file.path(), folder.path().join(file.file_name())).unwrap();
    }
    for call in recorded("commands.jsonl") {
        let mut input = tempfile::tempfile().unwrap();
        input.write_all(call["input"].as_str().unwrap_or_default().as_bytes()).unwrap();
        input.rewind().unwrap();
        let arguments = call["arguments"].as_array().unwrap().iter().map(|word| word.as_str().unwrap());
        let mut command = Command::new(env!("CARGO_BIN_EXE_ndp"));
        let ran = command.current_dir(&folder).args(arguments).arg("--json").stdin(input).output().unwrap();
        let mut now = call.clone();
        (now["code"], now["output"]) = (json!(ran.status.code()), json!(parse_lines(&ran.stdout)));
        assert_kept(&call, &now, &call["arguments"]);
    }
}

#[test]
fn every_request_is_answered_as_it_was() {
    let mut session = Session::default();
    for call in recorded("requests.jsonl") {
        let reply = session.handle(serde_json::from_value(call["request"].clone()).unwrap());
        assert_kept(&call["reply"], &json!(reply), &call["request"]);
    }
}

#[test]
fn sets_and_zips_open_as_they_did_and_save_whole() {
    let proofs = |zip: Vec<u8>| -> Vec<String> {
        let marker = marking::Marker::new(None, None);
        marking::gather("", zip).iter().map(|file| marker.open(file).unwrap().to_file()).collect()
    };
    for opened in recorded("opened.jsonl") {
        let name = opened["file"].as_str().unwrap();
        let (bytes, mut session) = (fs::read(path("files").join(name)).unwrap(), Session::default());
        session.take_on(OpenWork::read(name, &bytes).unwrap());
        assert_kept(&opened["screen"], &json!(session.screen()), &opened["file"]);
        if name.ends_with(".zip") {
            assert_eq!(proofs(session.copy_of_work().unwrap().to_file()), proofs(bytes), "{name}");
        }
    }
}

#[test]
fn links_open_what_they_did() {
    for link in recorded("links.jsonl") {
        let (_, fragment) = link["url"].as_str().unwrap().split_once('#').unwrap();
        let (document, mode) = Document::from_link(fragment).unwrap().unwrap();
        assert_eq!(serde_json::from_str::<Value>(&document.to_file()).unwrap(), link["file"], "{fragment}");
        assert_eq!(mode == Mode::Demonstration, link["demonstration"]);
    }
}
