//! Passes calls to the workspace, and carries out each of its effects on a thread of its own.

use std::collections::HashMap;
use std::error::Error;
use std::io::ErrorKind;
use std::ops::Deref;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Mutex};
use std::time::{Duration, SystemTime};

use ndp::Session;
use ndp::api::Request;
use ndp::workspace::{Answer, Call, Effect, Event, FAULT, Notice, Outcome, Output, Workspace};

use super::store::{Store, milliseconds};
use super::{Fallible, Host, lock, spawn};

/// Every method may be called from any thread. None holds the workspace while it waits.
#[derive(Clone)]
pub struct Shell(Arc<Parts>);

pub struct Parts {
    pub(super) host: Box<dyn Host>,
    pub(super) store: Store,
    /// Held while a dialog may be showing.
    pub(super) dialog: Mutex<()>,
    workspace: Mutex<Workspace>,
    tell: Box<dyn Fn(Notice) + Send + Sync>,
    is_shut: AtomicBool,
    calls: AtomicU32,
    callers: Mutex<HashMap<u32, Sender<Fallible<Answer>>>>,
}

impl Deref for Shell {
    type Target = Parts;

    fn deref(&self) -> &Parts {
        &self.0
    }
}

impl Shell {
    /// `data` is the app's own folder. `tell` must not call back.
    pub fn new(data: &Path, host: impl Host + 'static, tell: impl Fn(Notice) + Send + Sync + 'static) -> Self {
        let shell = Self(Arc::new(Parts {
            host: Box::new(host),
            store: Store::new(data),
            dialog: Mutex::default(),
            workspace: Mutex::new(Workspace::new(std::process::id())),
            tell: Box::new(tell),
            is_shut: AtomicBool::default(),
            calls: AtomicU32::default(),
            callers: Mutex::default(),
        }));
        let _ = shell.call(Call::Start);
        shell
    }

    pub fn call(&self, call: Call) -> Fallible<Answer> {
        self.call_with(call, Vec::new())
    }

    pub(super) fn call_with(&self, call: Call, bytes: Vec<u8>) -> Fallible<Answer> {
        self.begin(call, bytes).recv().map_err(|_| FAULT)?
    }

    pub(super) fn read<T, E: ToString>(&self, read: impl FnOnce(&Session) -> Result<T, E>) -> Fallible<T> {
        lock(&self.workspace).read(read).map_err(|why| why.to_string())
    }

    /// Says again where the open work is kept, for a page that has just begun to listen.
    pub fn announce(&self) {
        let workspace = lock(&self.workspace);
        (self.tell)(Notice::Status { status: workspace.status().clone() });
    }

    /// Has the workspace look at the store whenever that has changed, since another copy of the app may have done it.
    #[cfg(desktop)]
    pub fn watch_store(self) {
        spawn(move || {
            let mut seen = self.store.modified();
            loop {
                std::thread::sleep(Duration::from_millis(500));
                if std::mem::replace(&mut seen, self.store.modified()) != seen {
                    let _ = self.call(Call::Refresh);
                }
            }
        });
    }

    /// Asks only if work would be lost.
    pub fn may_quit(&self) -> bool {
        let Ok(Answer::Text(warning)) = self.call(Call::Flush) else { return true };
        self.with_dialog(|| self.host.ask_to_quit(&warning)).unwrap_or(false)
    }

    /// Waits for the drafts, as the app may be ended at any time from now on. It does not wait for ever, since this is
    /// the main thread, which Android needs for reading a file.
    pub fn suspend(&self) {
        let _ = self.begin(Call::Flush, Vec::new()).recv_timeout(Duration::from_secs(4));
    }

    /// The last call before the user ends the app.
    pub fn shut(&self) {
        self.is_shut.store(true, Ordering::Relaxed);
        let _ = self.call(Call::Request(Request::Close)).and_then(|_| self.call(Call::Flush));
    }

    fn begin(&self, call: Call, bytes: Vec<u8>) -> Receiver<Fallible<Answer>> {
        let (number, (caller, reply)) = (self.calls.fetch_add(1, Ordering::Relaxed), channel());
        lock(&self.callers).insert(number, caller);
        self.send(Event::Call(number, call), bytes);
        reply
    }

    fn send(&self, event: Event, bytes: Vec<u8>) {
        let mut workspace = lock(&self.workspace);
        let handled =
            catch_unwind(AssertUnwindSafe(|| workspace.handle(event, bytes, milliseconds(SystemTime::now()))));
        for output in handled.unwrap_or_else(|_| workspace.recover()) {
            match output {
                Output::Reply(number, result) => drop(lock(&self.callers).remove(&number).map(|it| it.send(result))),
                // Closing the work to quit is not the user's leaving it, and the next launch comes back to it.
                Output::Notice(Notice::Place { .. }) if self.is_shut.load(Ordering::Relaxed) => {}
                Output::Notice(notice) => (self.tell)(notice),
                Output::Effect(number, effect, bytes) => {
                    let shell = self.clone();
                    spawn(move || {
                        let done = catch_unwind(AssertUnwindSafe(|| shell.perform(*effect, &bytes)));
                        let done = done.unwrap_or_else(|_| Err("There is a fault in the app.".into()));
                        let (outcome, bytes) =
                            done.unwrap_or_else(|why| (Outcome::Failed(why.to_string()), Vec::new()));
                        shell.send(Event::Done(number, outcome), bytes);
                    });
                }
            }
        }
    }

    fn perform(&self, effect: Effect, bytes: &[u8]) -> Result<(Outcome, Vec<u8>), Box<dyn Error>> {
        let outcome = match effect {
            Effect::Defer { snapshot } => {
                snapshot.inspect(|snapshot| snapshot.prepare());
                Outcome::Done
            }
            Effect::List => Outcome::Entries(self.store.list()),
            Effect::Load { id } => return Ok(self.store.load(&id)?),
            Effect::Store { id, record, expected } => self.store.store(&id, &record, expected, bytes)?,
            Effect::Remove { id, expected } => self.store.remove(&id, &expected)?,
            Effect::Lock { id } => self.store.lock(id)?,
            Effect::Unlock { id } => self.store.unlock(&id),
            Effect::ListSystems => Outcome::Systems(self.store.systems().map(|(_, it)| it.to_file()).collect()),
            Effect::StoreSystem { name, text } => self.store.store_system(&name, text).map(|()| Outcome::Done)?,
            Effect::ReadFile { address } => match self.read_file(&address) {
                Err(error) if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => {
                    Outcome::Missing
                }
                read => return Ok((Outcome::Done, read?)),
            },
            Effect::WriteFile { address } => self.write_file(&address, bytes).map(|()| Outcome::Done)?,
            Effect::ChooseFile { kind, stem, extension, near } => {
                self.choose_to_save(kind, &stem, &extension, near, bytes)?.map_or(Outcome::Refused, Outcome::Chosen)
            }
            Effect::AskToReplace { why } => self.host.ask_to_replace(&why),
        };
        Ok((outcome, Vec::new()))
    }
}
