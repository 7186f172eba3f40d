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

use ndp::errand::Pick;
use ndp::workspace::{Answer, Call, FileAddress, Notice, Outcome, RecentWork, SaveKind, SaveState, SaveStatus};
use ndp::{Document, Mode, Session};
use serde_json::{Value, json};
use tempfile::TempDir;

use super::{Chooser, Fallible, Host, Shell, lock};

fn is_saved(answer: Fallible<Answer>) -> Fallible<bool> {
    answer.map(|answer| matches!(answer, Answer::Saved(true)))
}

fn save(shell: &Shell) -> Fallible<bool> {
    is_saved(shell.save(Call::Save(None), Vec::new()))
}

fn save_as_editable(shell: &Shell) -> Fallible<bool> {
    is_saved(shell.save(Call::Save(Some(SaveKind::Editable)), Vec::new()))
}

/// What the user does at the next dialog.
#[derive(Debug)]
enum Act {
    Choose(FileAddress),
    Dismiss,
    /// Answers a question that has these words in it.
    Decide(&'static str, Outcome),
    /// Says that the dialog is showing, and leaves it so until told to choose.
    Linger(Sender<()>, Receiver<FileAddress>),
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
    fn choose_to_open(&self, chooser: &Chooser) -> Option<FileAddress> {
        match self.act() {
            Some(Act::Choose(place)) => Some(place),
            Some(Act::Dismiss) => None,
            Some(Act::Linger(showing, choice)) => showing.send(()).ok().and_then(|()| choice.recv().ok()),
            other => panic!("“{}” appeared instead of {other:?}", chooser.title),
        }
    }

    fn choose_several(&self, _: Pick, folder: Option<PathBuf>) -> Option<Vec<FileAddress>> {
        self.choose_to_open(&Chooser { title: "Choose", kind: "", extensions: &[], folder }).map(|place| vec![place])
    }

    fn choose_to_save(&self, chooser: &Chooser, _: &str, _: &[u8]) -> Fallible<Option<FileAddress>> {
        Ok(self.choose_to_open(chooser))
    }

    fn ask_to_replace(&self, why: &str) -> Outcome {
        match self.act() {
            Some(Act::Decide(words, answer)) if why.contains(words) => answer,
            other => panic!("“{why}” appeared instead of {other:?}"),
        }
    }

    fn ask_to_quit(&self, why: &str) -> bool {
        matches!(self.ask_to_replace(why), Outcome::Done)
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
    shell: Shell,
    user: User,
    status: Arc<Mutex<SaveStatus>>,
}

impl App {
    fn new() -> Self {
        Self::at(Arc::new(TempDir::new().unwrap()))
    }

    fn at(home: Arc<TempDir>) -> Self {
        let (user, status) = (User::default(), Arc::<Mutex<SaveStatus>>::default());
        let heard = Arc::clone(&status);
        let shell = Shell::new(&home.path().join("data"), user.clone(), move |notice| {
            if let Notice::Status { status } = notice {
                *lock(&heard) = status;
            }
        });
        Self { home, shell, user, status }
    }

    /// A second copy, on the same computer.
    fn another(&self) -> Self {
        Self::at(Arc::clone(&self.home))
    }

    fn restart(self) -> Self {
        self.shell.shut();
        self.another()
    }

    fn path(&self, name: &str) -> PathBuf {
        self.home.path().join(name)
    }

    fn choose(&self, name: &str) -> Act {
        Act::Choose(FileAddress::Path(self.path(name)))
    }

    /// Does something, during which exactly these dialogs must appear.
    fn with<T>(&self, script: impl IntoIterator<Item = Act>, action: impl FnOnce(&Shell) -> T) -> T {
        lock(&self.user.script).extend(script);
        let result = action(&self.shell);
        let left = self.user.act();
        assert!(left.is_none(), "no dialog appeared for {left:?}");
        result
    }

    /// Sends a request as the page does, and gives the reply.
    fn send(&self, request: Value) -> Value {
        let reply = json!(self.shell.call(Call::Request(serde_json::from_value(request).unwrap())).unwrap());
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
        let kind = if Mode::of_file(name) == Mode::Editable { SaveKind::Editable } else { SaveKind::Demonstration };
        assert_eq!(
            self.with([self.choose(name)], |it| is_saved(it.save(Call::Save(Some(kind)), Vec::new()))),
            Ok(true)
        );
    }

    fn open(&self, name: &str) -> Value {
        json!(self.with([self.choose(name)], Shell::open).unwrap())
    }

    /// The title of the open work.
    fn title(&self) -> String {
        self.session(|session| session.document().unwrap().title.clone())
    }

    fn title_in(&self, name: &str) -> String {
        Document::read(&fs::read(self.path(name)).unwrap()).unwrap().title
    }

    /// The recent list, as "title file draft interrupted".
    fn recent(&self) -> Vec<String> {
        let line = |work: RecentWork| {
            let marks = [work.draft.then_some("draft"), work.interrupted.then_some("interrupted")];
            let words = [Some(&*work.title), work.file_name.as_deref()].into_iter().chain(marks);
            words.flatten().collect::<Vec<_>>().join(" ")
        };
        self.listed().into_iter().map(line).collect()
    }

    fn id_of(&self, title: &str) -> String {
        let work = self.listed().into_iter().find(|work| work.title == title).unwrap();
        work.id
    }

    fn session<T>(&self, read: impl FnOnce(&Session) -> T) -> T {
        self.shell.read(|session| Fallible::Ok(read(session))).unwrap()
    }

    fn listed(&self) -> Vec<RecentWork> {
        let Ok(Answer::List(list)) = self.shell.call(Call::Recent) else { panic!("there is no list") };
        list
    }

    fn launch(&self, file: Option<FileAddress>) -> Value {
        json!(self.shell.call(Call::Launch { file, last: None, is_reload: false, is_tablet: false }).unwrap())
    }

    fn resume(&self, title: &str) -> Answer {
        self.shell.call(Call::Resume(self.id_of(title))).unwrap()
    }

    fn status(&self) -> SaveStatus {
        self.shell.call(Call::Flush).unwrap();
        lock(&self.status).clone()
    }

    fn state(&self) -> SaveState {
        self.status().state
    }
}
