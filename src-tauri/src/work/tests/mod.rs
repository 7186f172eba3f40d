//! A real session and a real folder. Only the user at the dialogs is scripted.

mod drafts;
mod files;
mod lent;
mod sets;
mod systems;

use std::collections::VecDeque;
use std::fs;
use std::io;
use std::path::PathBuf;
use std::sync::mpsc::{Receiver, Sender};
use std::sync::{Arc, Mutex};

use ndp::api::Screen;
use ndp::errand::Pick;
use ndp::{Document, Mode};
use serde_json::{Value, json};
use tempfile::TempDir;

use super::herald::Kept;
use super::{Chooser, Desk, Host, Keeping, Place, Verdict, lock};

/// What the user does at the next dialog.
#[derive(Debug)]
enum Act {
    Choose(Place),
    Dismiss,
    /// Answers a question that has these words in it.
    Decide(&'static str, Verdict),
    /// Says that the dialog is showing, and leaves it so until told to choose.
    Linger(Sender<()>, Receiver<Place>),
}

#[derive(Clone, Default)]
struct User {
    script: Arc<Mutex<VecDeque<Act>>>,
    provider: Arc<lent::Provider>,
}

impl User {
    fn act(&self) -> Option<Act> {
        lock(&self.script).pop_front()
    }
}

impl Host for User {
    fn choose_to_open(&self, chooser: &Chooser) -> Option<Place> {
        match self.act() {
            Some(Act::Choose(place)) => Some(place),
            Some(Act::Dismiss) => None,
            Some(Act::Linger(showing, choice)) => showing.send(()).ok().and_then(|()| choice.recv().ok()),
            other => panic!("“{}” appeared instead of {other:?}", chooser.title),
        }
    }

    fn choose_several(&self, _: Pick, folder: Option<PathBuf>) -> Option<Vec<Place>> {
        self.choose_to_open(&Chooser { title: "Choose", kind: "", extensions: &[], folder }).map(|place| vec![place])
    }

    fn choose_to_save(&self, chooser: &Chooser, _: &str, _: &[u8]) -> super::Outcome<Option<Place>> {
        Ok(self.choose_to_open(chooser))
    }

    fn ask_to_replace(&self, why: &str) -> Verdict {
        match self.act() {
            Some(Act::Decide(words, verdict)) if why.contains(words) => verdict,
            other => panic!("“{why}” appeared instead of {other:?}"),
        }
    }

    fn ask_to_quit(&self, why: &str) -> bool {
        self.ask_to_replace(why) == Verdict::Replace
    }

    fn read_uri(&self, uri: &str) -> io::Result<Vec<u8>> {
        self.provider.read(uri)
    }

    fn write_uri(&self, uri: &str, bytes: &[u8]) -> io::Result<()> {
        self.provider.write(uri, bytes)
    }
}

/// One running copy of the app.
struct App {
    home: Arc<TempDir>,
    desk: Desk,
    user: User,
    keeping: Arc<Mutex<Keeping>>,
}

impl App {
    fn new() -> Self {
        Self::at(Arc::new(TempDir::new().unwrap()))
    }

    fn at(home: Arc<TempDir>) -> Self {
        let (user, keeping) = (User::default(), Arc::<Mutex<Keeping>>::default());
        let heard = Arc::clone(&keeping);
        let desk = Desk::new(&home.path().join("data"), user.clone(), move |now| *lock(&heard) = now.clone());
        Self { home, desk, user, keeping }
    }

    /// A second copy, on the same computer.
    fn another(&self) -> Self {
        Self::at(Arc::clone(&self.home))
    }

    fn restart(self) -> Self {
        self.desk.shut();
        self.another()
    }

    fn path(&self, name: &str) -> PathBuf {
        self.home.path().join(name)
    }

    fn choose(&self, name: &str) -> Act {
        Act::Choose(Place::Path(self.path(name)))
    }

    /// Does something, during which exactly these dialogs must appear.
    fn with<T>(&self, script: impl IntoIterator<Item = Act>, action: impl FnOnce(&Desk) -> T) -> T {
        lock(&self.user.script).extend(script);
        let result = action(&self.desk);
        let left = self.user.act();
        assert!(left.is_none(), "no dialog appeared for {left:?}");
        result
    }

    /// Sends a request as the page does, and gives the reply.
    fn send(&self, request: Value) -> Value {
        let reply = json!(self.desk.request(serde_json::from_value(request).unwrap()).unwrap());
        assert_ne!(reply["type"], "refused", "{reply}");
        reply
    }

    /// Starts a proof. Tests tell versions of the work apart by their titles.
    fn start(&self, title: &str) {
        self.send(json!({ "type": "new", "sequent": "p ∧ q ⊢ q ∧ p", "system": "NK" }));
        self.retitle(title);
    }

    fn retitle(&self, title: &str) {
        self.send(json!({ "type": "setTitle", "title": title }));
    }

    fn close(&self) {
        self.send(json!({ "type": "close" }));
    }

    fn save_as(&self, name: &str) {
        assert_eq!(self.with([self.choose(name)], |desk| desk.save_as(Mode::of_file(name))), Ok(true));
    }

    fn open(&self, name: &str) -> Value {
        json!(self.with([self.choose(name)], Desk::open).unwrap())
    }

    /// The title of the open work.
    fn title(&self) -> String {
        self.desk.state().session.document().unwrap().summary().title
    }

    fn title_in(&self, name: &str) -> String {
        Document::read(&fs::read(self.path(name)).unwrap()).unwrap().summary().title
    }

    /// The recent list, as "title file draft interrupted".
    fn recent(&self) -> Vec<String> {
        let line = |work: super::RecentWork| {
            let marks = [work.draft.then_some("draft"), work.interrupted.then_some("interrupted")];
            let words = [Some(&*work.title), work.file_name.as_deref()].into_iter().chain(marks);
            words.flatten().collect::<Vec<_>>().join(" ")
        };
        self.desk.recent().into_iter().map(line).collect()
    }

    fn id_of(&self, title: &str) -> String {
        let work = self.desk.recent().into_iter().find(|work| work.title == title).unwrap();
        json!(work.id).as_str().unwrap().to_owned()
    }

    fn resume(&self, title: &str) -> Screen {
        self.desk.resume(&self.id_of(title)).unwrap()
    }

    fn keeping(&self) -> Keeping {
        self.desk.keeper.flush();
        lock(&self.keeping).clone()
    }

    fn kept(&self) -> Kept {
        self.keeping().state
    }
}
