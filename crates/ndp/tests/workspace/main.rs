//! Real workspaces, as the tabs of one simulated device.

mod home;
mod next_student;
mod opening;
mod place;
mod random;
mod tabs;

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::sync::Arc;

use ndp::workspace::*;
use serde_json::{Value, json};

const SET: &str = "# Week 1\n⊢ p → p\n⊢ q → q\n";
const LINK: &str = "#sequent=|-%20p->p&system=NJ";

#[derive(Clone)]
struct Stored {
    version: String,
    record: WorkRecord,
    bytes: Arc<[u8]>,
}

struct Tab {
    workspace: Workspace,
    effects: Vec<(u32, Box<Effect>, Arc<[u8]>)>,
    replies: HashMap<u32, Result<Value, String>>,
    locks: BTreeSet<String>,
    /// The messages of the notices that another window has changed something.
    changes: Vec<Option<String>>,
    place: Place,
    /// What it last tried to store under each id.
    tried: HashMap<String, Arc<[u8]>>,
}

#[derive(Default)]
struct Device {
    tabs: Vec<Tab>,
    store: BTreeMap<String, Stored>,
    /// The ids of work that has not been closed.
    marks: BTreeSet<String>,
    files: HashMap<FileAddress, Arc<[u8]>>,
    is_full: bool,
    /// What the user does at the next dialogs, the last first. She cancels any other.
    answers: Vec<Outcome>,
    /// The name and bytes with which the last save dialog opened.
    offered: (String, Vec<u8>),
    count: u32,
}

fn request(json: Value) -> Call {
    Call::Request(serde_json::from_value(json).unwrap())
}

fn name(name: &str) -> FileAddress {
    FileAddress::Name(name.into())
}

fn uri(name: &str) -> FileAddress {
    FileAddress::Uri { uri: format!("content://{name}"), name: name.into() }
}

impl Device {
    fn with_tabs(count: usize) -> Self {
        let mut device = Self::default();
        device.tabs = (0..count).map(|_| device.new_tab()).collect();
        device
    }

    fn next(&mut self) -> u32 {
        self.count += 1;
        self.count
    }

    fn new_tab(&mut self) -> Tab {
        let (effects, replies, locks, changes, place, tried) = Default::default();
        Tab { workspace: Workspace::new(self.next()), effects, replies, locks, changes, place, tried }
    }

    /// Ends the tab at once, and opens another in its place.
    fn crash(&mut self, tab: usize) {
        self.tabs[tab] = self.new_tab();
    }

    fn handle(&mut self, tab: usize, event: Event, bytes: Vec<u8>) {
        let now = u64::from(self.next()) * 100;
        let tab = &mut self.tabs[tab];
        for output in tab.workspace.handle(event, bytes, now) {
            match output {
                Output::Reply(number, result) => drop(tab.replies.insert(number, result.map(|answer| json!(answer)))),
                Output::Notice(Notice::Changed { message }) => tab.changes.push(message),
                Output::Notice(Notice::Place { place }) => tab.place = place,
                Output::Notice(Notice::Status { .. }) => {}
                Output::Effect(number, effect, bytes) => tab.effects.push((number, effect, bytes)),
            }
        }
    }

    fn begin(&mut self, tab: usize, call: Call, bytes: &[u8]) -> u32 {
        let number = self.next();
        self.handle(tab, Event::Call(number, call), bytes.to_vec());
        number
    }

    fn entry(&self, id: &str) -> StoredEntry {
        let Stored { version, record, .. } = self.store[id].clone();
        let left = if self.marks.contains(id) { Presence::Interrupted } else { Presence::Closed };
        let presence = if self.is_locked(id) { Presence::Open } else { left };
        StoredEntry { id: id.to_owned(), version, record, presence }
    }

    fn is_locked(&self, id: &str) -> bool {
        self.tabs.iter().any(|tab| tab.locks.contains(id))
    }

    fn perform(&mut self, tab: usize, effect: Effect, bytes: Arc<[u8]>) -> (Outcome, Vec<u8>) {
        let full = Outcome::Failed("The storage is full.".into());
        let outcome = match effect {
            Effect::Defer { .. } | Effect::StoreSystem { .. } => Outcome::Done,
            Effect::ListSystems => Outcome::Systems(Vec::new()),
            Effect::List => Outcome::Entries(self.store.keys().map(|id| self.entry(id)).collect()),
            Effect::Load { id } => match self.store.get(&id) {
                Some(stored) => return (Outcome::Entry(Box::new(self.entry(&id))), stored.bytes.to_vec()),
                None => Outcome::Missing,
            },
            Effect::Store { id, record, expected } => {
                self.tabs[tab].tried.insert(id.clone(), Arc::clone(&bytes));
                let version = self.next().to_string();
                if self.store.get(&id).map(|old| &old.version) != expected.as_ref() {
                    Outcome::Refused
                } else if self.is_full {
                    full
                } else {
                    self.store.insert(id, Stored { version: version.clone(), record, bytes });
                    Outcome::Stored(version)
                }
            }
            Effect::Remove { id, expected } if self.store.get(&id).is_some_and(|it| it.version != expected) => {
                Outcome::Refused
            }
            Effect::Remove { id, .. } => {
                self.store.remove(&id);
                Outcome::Done
            }
            Effect::Lock { id } => {
                self.marks.insert(id.clone());
                self.tabs[tab].locks.insert(id);
                Outcome::Done
            }
            Effect::Unlock { id } => {
                self.tabs[tab].locks.remove(&id);
                if !self.is_locked(&id) {
                    self.marks.remove(&id);
                }
                Outcome::Done
            }
            Effect::ReadFile { address } => match self.files.get(&address) {
                Some(bytes) => return (Outcome::Done, bytes.to_vec()),
                None => Outcome::Missing,
            },
            Effect::WriteFile { .. } if self.is_full => full,
            Effect::WriteFile { address } => {
                self.files.insert(address, bytes);
                Outcome::Done
            }
            Effect::ChooseFile { stem, extension, .. } => {
                self.offered = (format!("{stem}.{extension}"), bytes.to_vec());
                let answer = self.answers.pop().unwrap_or(Outcome::Refused);
                match &answer {
                    // A tablet's dialog empties the file. A download goes nowhere.
                    Outcome::Chosen(address @ FileAddress::Uri { .. }) => {
                        self.files.insert(address.clone(), Arc::default())
                    }
                    Outcome::Shared(shared) => self.files.insert(name(shared), bytes),
                    _ => None,
                };
                answer
            }
            Effect::AskToReplace { .. } => self.answers.pop().unwrap_or(Outcome::Refused),
        };
        (outcome, Vec::new())
    }

    /// Carries out one of the effects that the tab is waiting for.
    fn step(&mut self, tab: usize, index: usize) {
        let (number, effect, bytes) = self.tabs[tab].effects.remove(index);
        let (outcome, bytes) = self.perform(tab, *effect, bytes);
        self.handle(tab, Event::Done(number, outcome), bytes);
    }

    fn settle(&mut self, tab: usize) {
        for _ in 0..10_000 {
            if self.tabs[tab].effects.is_empty() {
                return;
            }
            self.step(tab, 0);
        }
        panic!("the workspace never comes to rest");
    }

    fn try_call(&mut self, tab: usize, call: Call, bytes: &[u8]) -> Result<Value, String> {
        let number = self.begin(tab, call, bytes);
        self.settle(tab);
        self.tabs[tab].replies.remove(&number).expect("every call is answered")
    }

    fn call(&mut self, tab: usize, call: Call) -> Value {
        self.try_call(tab, call, &[]).unwrap()
    }

    /// Gives the screen.
    fn send(&mut self, tab: usize, json: Value) -> Value {
        let mut reply = self.call(tab, request(json));
        assert_ne!(reply["type"], "refused", "{reply}");
        reply["screen"].take()
    }

    fn in_set(&mut self, tab: usize, json: Value) -> Value {
        self.send(tab, json!({ "type": "inSet", "request": json }))
    }

    fn start(&mut self, tab: usize) {
        self.send(tab, json!({ "type": "new", "sequent": "⊢ r → r", "system": "NK" }));
    }

    /// Finishes any proof of these tests.
    fn prove(&mut self, tab: usize) {
        self.send(tab, json!({ "type": "choose", "offer": "→I" }));
    }

    fn answer(&mut self, tab: usize, exercise: usize) {
        self.in_set(tab, json!({ "type": "open", "exercise": exercise }));
        self.prove(tab);
    }

    fn close(&mut self, tab: usize) {
        self.send(tab, json!({ "type": "close" }));
    }

    fn open(&mut self, tab: usize, file: &str, bytes: impl AsRef<[u8]>) -> Value {
        self.try_call(tab, Call::Open(name(file)), bytes.as_ref()).unwrap()
    }

    /// Gives the bytes that were offered.
    fn save(&mut self, tab: usize, kind: SaveKind, answer: Outcome) -> Vec<u8> {
        self.answers = vec![answer];
        assert_eq!(self.call(tab, Call::Save(Some(kind))), true);
        self.offered.1.clone()
    }

    /// Each row of a list, as its title or else "proof", how far it has come, and its marks.
    fn rows(&mut self, tab: usize, call: Call) -> Vec<String> {
        let row = |work: &Value| {
            let title = work["title"].as_str().filter(|title| !title.is_empty()).unwrap_or("proof");
            let tally = work["tally"].as_object().map(|tally| format!("{}/{}", tally["proved"], tally["total"]));
            let marks = ["demonstration", "draft", "downloaded"].into_iter().filter(|mark| work[mark] == true);
            let marks = marks.chain(work["problem"].is_string().then_some("unstored"));
            [title].into_iter().chain(tally.as_deref()).chain(marks).collect::<Vec<_>>().join(" ")
        };
        self.call(tab, call).as_array().unwrap().iter().map(row).collect()
    }

    fn recent(&mut self, tab: usize) -> Vec<String> {
        self.rows(tab, Call::Recent)
    }

    fn latest_id(&mut self, tab: usize) -> String {
        self.call(tab, Call::Recent)[0]["id"].as_str().unwrap().to_owned()
    }

    fn resume_latest(&mut self, tab: usize) -> Value {
        let id = self.latest_id(tab);
        self.call(tab, Call::Resume(id))
    }

    fn status(&self, tab: usize) -> &SaveStatus {
        self.tabs[tab].workspace.status()
    }
}
