//! `ndp room`. What the room does once it is open is tested in its own crate.

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use serde_json::Value;

use crate::Desk;

const ROOM: [&str; 6] = ["room", "week 2.ndx", "--listen", "127.0.0.1:0", "--app", "app"];

fn desk() -> Desk {
    let desk = Desk::new();
    desk.write("week 2.ndx", "p ⊢ p ∨ q\n");
    desk.write("app/index.html", "<head></head>");
    desk.write("app/assets/backend.wasm", "");
    desk
}

/// Gives its first line of output, and its last if it has one.
fn run_until(desk: &Desk, signal: &str) -> (Value, Value) {
    let mut host = desk.command(&ROOM).arg("--json").stdout(Stdio::piped()).spawn().unwrap();
    let lines = BufReader::new(host.stdout.take().unwrap()).lines();
    let mut lines = lines.map(|line| serde_json::from_str::<Value>(&line.unwrap()).unwrap());
    let first = lines.next().unwrap();
    Command::new("sh").args(["-c", &format!("kill -{signal} {}", host.id())]).status().unwrap();
    assert_eq!(host.wait().unwrap().success(), signal != "KILL");
    (first, lines.next().unwrap_or_default())
}

#[test]
fn the_same_command_opens_the_same_room_until_that_is_closed() {
    let desk = desk();
    let (first, _) = run_until(&desk, "KILL");
    assert_eq!(first.as_object().unwrap().keys().collect::<Vec<_>>(), ["join", "board"]);
    let (again, stopped) = run_until(&desk, "TERM");
    assert_eq!((&again, &stopped["closed"]), (&first, &Value::Bool(false)));
    let (again, closed) = run_until(&desk, "INT");
    assert_eq!((&again, &closed["closed"]), (&first, &Value::Bool(true)));
    let (next, last) = run_until(&desk, "INT");
    assert_ne!(next["board"], first["board"]);
    assert!(last["folder"].as_str().unwrap().ends_with("week 2-room-2"), "{last}");
}

#[test]
fn a_room_that_cannot_be_opened_says_why() {
    let desk = desk();
    let with = |more: &[&'static str]| [&ROOM[..], more].concat();
    desk.assert_fails(2, &with(&["--app", "."]), "not the built web app");
    desk.assert_fails(2, &with(&["--keep", "week 2.ndx"]), "cannot be kept in week 2.ndx");
    desk.assert_fails(2, &with(&["--proxy", "logic.example"]), "not the address of a folder on a web server");
    desk.assert_fails(2, &with(&["--variant", "2"]), "no variants");
    desk.assert_fails(2, &with(&["--listen", "here"]), "ADDRESS:PORT");
}
