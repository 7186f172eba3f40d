//! No move is ever lost without the user having been asked.
//!
//! Each move is a cut of a letter with a number of its own, so the bytes of any work say which moves it has. The tabs'
//! effects are carried out late and in any order, writes fail, and tabs panic and crash.
//! `NDP_SEEDS` asks for more runs.

use fastrand::Rng;
use ndp::api::{Request, SetRequest};
use ndp::{OpenWork, Session};

use super::*;

type Moves = BTreeSet<u32>;

struct Run {
    device: Device,
    rng: Rng,
    /// Few runs do, since its sets are slow to read in a debug build.
    has_course: bool,
    /// The moves that each tab has made, and that have never been in the store or a file.
    unwritten: [Moves; 2],
    /// Those that have been, and that the user has not agreed to lose.
    written: Moves,
    /// Those that she has agreed to lose.
    given_up: Moves,
    /// The recent list and Next student's list as each tab last showed them: each id, with the moves that she would
    /// be asked about.
    shown: [[Vec<(String, Moves)>; 2]; 2],
    known: HashMap<Arc<[u8]>, Moves>,
    /// How often each thing that the test is about has happened.
    seen: BTreeMap<&'static str, usize>,
}

fn moves_in(bytes: &[u8]) -> Moves {
    let Ok(work) = OpenWork::read("", bytes) else { return Moves::new() };
    let mut session = Session::default();
    session.take_on(work);
    let mut text = String::new();
    for exercise in 0..2 {
        session.handle(Request::InSet { request: SetRequest::Open { exercise } });
        text += &session.document().unwrap().to_file();
    }
    let number = |rest: &str| rest.split(|letter: char| !letter.is_ascii_digit()).next()?.parse().ok();
    text.split('z').skip(1).filter_map(number).collect()
}

impl Run {
    fn moves(&mut self, contents: impl IntoIterator<Item = Arc<[u8]>>) -> Moves {
        let moves = |bytes: Arc<[u8]>| self.known.entry(bytes).or_insert_with_key(|bytes| moves_in(bytes)).clone();
        contents.into_iter().flat_map(moves).collect()
    }

    fn note(&mut self, what: &'static str, has_happened: bool) {
        *self.seen.entry(what).or_default() += usize::from(has_happened);
    }

    /// What has once been written stays written, since a crash may come at any time.
    fn check(&mut self) {
        let stored = self.device.store.values().map(|stored| &stored.bytes);
        let contents: Vec<_> = stored.chain(self.device.files.values()).cloned().collect();
        let now = self.moves(contents);
        let lost: Vec<_> = self.written.difference(&now).filter(|it| !self.given_up.contains(it)).collect();
        assert!(lost.is_empty(), "moves {lost:?} were lost unasked");
        self.unwritten.iter_mut().for_each(|moves| moves.retain(|it| !now.contains(it)));
        self.written = now;
    }

    fn step(&mut self, tab: usize) {
        let waiting = self.device.tabs[tab].effects.len();
        if waiting > 0 {
            self.device.step(tab, self.rng.usize(..waiting));
            self.check();
        }
    }

    /// Waits for the reply, while the other tab's effects go on too unless this is to be `alone`.
    fn finish(&mut self, tab: usize, number: u32, alone: bool) -> Result<Value, String> {
        loop {
            if let Some(reply) = self.device.tabs[tab].replies.remove(&number) {
                return reply;
            }
            assert!(!self.device.tabs[tab].effects.is_empty(), "a call waits for nothing");
            let next = if alone || self.rng.bool() { tab } else { 1 - tab };
            self.step(next);
        }
    }

    fn send(&mut self, tab: usize, json: Value) -> Value {
        let number = self.device.begin(tab, request(json), &[]);
        self.finish(tab, number, false).unwrap()
    }

    fn open_something(&mut self, tab: usize) {
        let row = self.rng.choice(&self.shown[tab][0]).map(|(id, _)| Call::Resume(id.clone()));
        let mut files: Vec<_> = self.device.files.clone().into_iter().collect();
        files.sort_by_key(|(address, _)| address.name());
        let file = self.rng.choice(files).map(|(address, bytes)| (Call::Open(address), bytes.to_vec()));
        let (call, bytes) = match (self.rng.usize(..10), row, file) {
            (0, ..) => (request(json!({ "type": "new", "sequent": "⊢ r", "system": "NK" })), Vec::new()),
            (1, ..) if self.has_course => {
                (request(json!({ "type": "lesson", "lesson": { "type": "set", "index": 0 } })), Vec::new())
            }
            (2..5, Some(resume), _) => (resume, Vec::new()),
            (5, _, Some(file)) => file,
            (6..8, ..) => (Call::Open(name("week.ndx")), SET.into()),
            _ => (Call::OpenLink(LINK.into()), Vec::new()),
        };
        let number = self.device.begin(tab, call, &bytes);
        if self.rng.bool() {
            let _ = self.finish(tab, number, false);
        }
    }

    fn make_move(&mut self, tab: usize) {
        if self.device.tabs[tab].workspace.read(Session::work_number).is_none() {
            self.open_something(tab);
        }
        let (number, exercise) = (self.device.next(), self.rng.usize(..2));
        self.send(tab, json!({ "type": "inSet", "request": { "type": "open", "exercise": exercise } }));
        self.send(tab, json!({ "type": "choose", "offer": "cut" }));
        let is_made = self.send(tab, json!({ "type": "answer", "text": format!("z{number}") }))["type"] == "screen";
        self.unwritten[tab].extend(is_made.then_some(number));
        self.note("a move", is_made);
    }

    fn show_list(&mut self, tab: usize, list: usize) {
        let number = self.device.begin(tab, if list == 0 { Call::Recent } else { Call::UnsavedWork }, &[]);
        let rows = self.finish(tab, number, true).unwrap();
        let mut row = |work: &Value| {
            let id = work["id"].as_str().unwrap().to_owned();
            let stored = self.device.store.get(&id).map(|stored| &stored.bytes);
            let held = self.device.tabs[tab].tried.get(&id).filter(|_| work["problem"].is_string());
            let contents: Vec<_> = stored.into_iter().chain(held).filter(|_| work["draft"] == true).cloned().collect();
            (id, self.moves(contents))
        };
        self.shown[tab][list] = rows.as_array().unwrap().iter().map(&mut row).collect();
    }

    /// The user agrees to lose what the rows showed, however long ago that was.
    fn delete(&mut self, tab: usize, call: Call, rows: Vec<(String, Moves)>) {
        let number = self.device.begin(tab, call, &[]);
        self.given_up.extend(rows.into_iter().flat_map(|(_, moves)| moves));
        let result = self.finish(tab, number, false);
        self.note("a deletion", result.is_ok());
        self.note("a stale list", result.is_err_and(|why| why.contains("changed")));
    }

    fn save(&mut self, tab: usize) {
        let file = format!("file {}", self.device.next());
        let path = Outcome::Chosen(FileAddress::Path(file.clone().into()));
        let answers = [path, Outcome::Chosen(uri(&file)), Outcome::Shared(file.clone()), Outcome::Downloaded(file)];
        self.device.answers = self.rng.choice(answers).into_iter().collect();
        let kind = self.rng.choice([None, None, Some(SaveKind::Editable), Some(SaveKind::Demonstration)]).unwrap();
        let number = self.device.begin(tab, Call::Save(kind), &[]);
        for _ in 0..self.rng.usize(..6) {
            self.step(tab);
        }
        if self.rng.bool() {
            self.make_move(tab);
        }
        let is_saved = self.finish(tab, number, false) == Ok(json!(true));
        self.note("a save", is_saved);
    }

    /// She closes the tab, and says yes if she is asked.
    fn leave(&mut self, tab: usize) {
        let number = self.device.begin(tab, Call::Flush, &[]);
        let is_warned = self.finish(tab, number, false).unwrap().is_string();
        assert_eq!(is_warned, self.device.status(tab).at_risk);
        self.note("a warning", is_warned);
        let lost: Vec<_> = self.unwritten[tab].difference(&self.given_up).collect();
        assert!(is_warned || lost.is_empty(), "leaving lost moves {lost:?} unasked");
        self.crash(tab);
    }

    fn crash(&mut self, tab: usize) {
        self.device.crash(tab);
        (self.unwritten[tab], self.shown[tab]) = Default::default();
    }

    /// As the web app does it. Effects that are under way may still happen.
    fn panic(&mut self, tab: usize) {
        let Some(backup) = self.device.tabs[tab].workspace.backup() else { return };
        for (_, effect, bytes) in std::mem::take(&mut self.device.tabs[tab].effects) {
            if self.rng.bool() {
                self.device.perform(tab, *effect, bytes);
            }
        }
        let mut workspace = Workspace::new(self.device.next());
        workspace.restore(&backup).unwrap();
        self.device.tabs[tab].workspace = workspace;
        self.device.begin(tab, Call::Start, &[]);
        self.check();
    }

    fn act(&mut self) {
        let tab = self.rng.usize(..2);
        let row = self.rng.choice(self.shown[tab][0].clone());
        match self.rng.usize(..40) {
            0..10 => self.make_move(tab),
            10..16 => (0..self.rng.usize(..12)).for_each(|_| self.step(tab)),
            16..19 => drop(self.send(tab, json!({ "type": "close" }))),
            19..23 => self.open_something(tab),
            23..26 => self.make_move(tab),
            26..29 => self.show_list(tab, 0),
            29 => self.show_list(tab, 1),
            30 => row.into_iter().for_each(|row| self.delete(tab, Call::Forget(row.0.clone()), vec![row])),
            31 => self.delete(tab, Call::NextStudent, self.shown[tab][1].clone()),
            32..34 => self.save(tab),
            34..36 => drop(self.device.begin(tab, Call::Refresh, &[])),
            36 => self.device.is_full = !self.device.is_full && self.rng.bool(),
            37 => self.leave(tab),
            38 => self.panic(tab),
            _ => self.crash(tab),
        }
        for message in std::mem::take(&mut self.device.tabs[tab].changes) {
            self.note(if message.is_some() { "a split" } else { "a change shown" }, true);
        }
    }
}

#[test]
fn no_move_is_lost_unasked() {
    let seeds = std::env::var("NDP_SEEDS").map_or(32, |count| count.parse().unwrap());
    let mut seen = BTreeMap::new();
    for seed in 0..seeds {
        let (unwritten, written, given_up, shown, known) = Default::default();
        let (device, rng) = (Device::with_tabs(2), Rng::with_seed(seed));
        let mut run =
            Run { device, rng, has_course: seed % 16 == 15, unwritten, written, given_up, shown, known, seen };
        println!("seed {seed}");
        (0..120).for_each(|_| run.act());
        run.device.is_full = false;
        (0..2).for_each(|tab| run.leave(tab));
        seen = run.seen;
    }
    println!("{seen:?}");
    assert!(seen.len() == 7 && seen.values().all(|count| *count >= 5), "{seen:?}");
}
