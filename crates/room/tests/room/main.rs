//! A room on loopback, used as tablets use it.
#![cfg(target_os = "linux")]

mod board;
mod client;
mod guards;
mod keeping;
mod limits;

use std::net::SocketAddr;

use ndp::set::Set;
use ndp::{Document, Problem};
use ndp_room::{Host, Options};
use serde_json::{Value, json};
use tempfile::TempDir;

use crate::client::Connection;

const SET: &str = "\
# Tutorial 2
[1] p ∨ q ⊢ q ∨ p
solution: swap.ndp
[2] p ⊢ p ∨ q
[3] ∃x(F(x) ∧ G(x)) ⊢ ∃x F(x)
key: D(x): x is a dog; B(x): x barks
[4] symbolise: Only dogs bark.
answer: ∀x(B(x) → D(x))
coach: off
[5] symbolise: Some dog barks.
answer: ∃x(D(x) ∧ B(x))
";
const TOO_EARLY: &str = "2 ∨I with q";
const SWAP: [&str; 3] = ["2 ∨E 1", "4 ∨I with p", "6 ∨I with q"];

struct Room {
    host: Host,
    set: &'static str,
    folder: TempDir,
}

/// It has an address of its own.
struct Tablet {
    port: u16,
    device: u16,
    key: String,
}

fn options(set: &str, folder: &TempDir) -> Options {
    let app = [
        ("index.html", "<head></head>the page"),
        ("assets/backend.wasm", "the backend"),
        ("service-worker.js", "a cache"),
        ("notes.txt", "left in the app's folder"),
    ];
    Options {
        set: Set::read(set.as_bytes()).unwrap(),
        folder: folder.path().to_owned(),
        app: app.map(|(name, content)| (name.to_owned(), content.into())).into(),
        listen: Some(SocketAddr::from(([127, 0, 0, 1], 0))),
        proxy: None,
    }
}

fn refusal(opened: Result<Host, Problem>) -> String {
    opened.err().expect("it is refused").to_string()
}

impl Room {
    fn open() -> Self {
        Self::open_in(SET, tempfile::tempdir().unwrap())
    }

    fn open_in(set: &'static str, folder: TempDir) -> Self {
        Self { host: Host::open(options(set, &folder)).unwrap(), set, folder }
    }

    fn restart(self) -> Self {
        drop(self.host);
        Self::open_in(self.set, self.folder)
    }

    fn code(&self) -> &str {
        &self.host.addresses().invitation.code
    }

    fn tablet(&self, device: u16) -> Tablet {
        Tablet { port: self.host.port(), device, key: format!("{device:032x}") }
    }

    fn join(&self, device: u16, name: &str) -> Tablet {
        let tablet = self.tablet(device);
        tablet.ok("join", json!({ "code": self.code(), "name": name }));
        tablet
    }

    fn with_key_of(&self, address: &str) -> Tablet {
        Tablet { key: address.split_once('=').unwrap().1.to_owned(), ..self.tablet(0) }
    }

    fn tutor(&self, request: Value) -> Value {
        self.with_key_of(&self.host.addresses().board.url).ok("tutor", request)
    }

    fn projector(&self) -> Value {
        self.with_key_of(&self.host.addresses().projector).ok("projector", json!({ "width": 30 }))
    }

    fn board(&self) -> Value {
        self.tutor(json!({ "type": "board" }))["board"].take()
    }

    fn tiles(&self, field: &str) -> Value {
        self.board()["tiles"].as_array().unwrap().iter().map(|tile| tile[field].clone()).collect()
    }
}

impl Tablet {
    fn connect(&self) -> Connection {
        Connection::new(self.port, self.device).unwrap()
    }

    fn call(&self, call: &str, body: Value) -> (u16, Value) {
        self.connect().post(call, &self.key, &body).unwrap()
    }

    #[track_caller]
    fn ok(&self, call: &str, body: Value) -> Value {
        let (status, reply) = self.call(call, body);
        assert_eq!(status, 200, "{reply}");
        reply
    }

    #[track_caller]
    fn assert_refused(&self, call: &str, body: Value, status: u16, cause: &str) {
        let reply = self.call(call, body);
        assert!(reply.0 == status && reply.1["error"].as_str().unwrap().contains(cause), "{reply:?}");
    }

    #[track_caller]
    fn moves(&self, exercise: usize, moves: &[&str]) {
        self.ok("report", report(exercise, &proof(exercise, moves).to_file()));
    }

    fn news(&self) -> Value {
        self.ok("news", json!({ "width": 30 }))
    }
}

fn proof(exercise: usize, moves: &[&str]) -> Document {
    let mut proof = Set::read(SET.as_bytes()).unwrap().exercises()[exercise].start();
    moves.iter().for_each(|text| proof.apply(text).unwrap());
    proof
}

fn report(exercise: usize, proof: &str) -> Value {
    json!({ "at": exercise, "work": { "exercise": exercise, "proof": proof } })
}
