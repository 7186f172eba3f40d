//! Writes drafts on a thread of its own, so that no move waits for the disk.

use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};

use ndp::OpenWork;

use super::herald::Herald;
use super::shelf::{Id, Link, Record, Shelf};
use super::{lock, spawn};

#[derive(Clone)]
pub(super) struct Draft {
    pub content: OpenWork,
    pub file: Option<Link>,
    /// When the work was changed, which is some time before the draft is written.
    pub time: u64,
}

impl Draft {
    pub fn record(&self) -> Record {
        Record { time: self.time, ..Record::of(&self.content, self.file.clone()) }
    }
}

/// A draft that could not be written. It stays in memory, and is tried again at every flush.
#[derive(Clone)]
pub(super) struct Unkept {
    pub draft: Draft,
    pub problem: String,
}

#[derive(Default)]
struct Queue {
    /// Only the latest of each piece of work.
    waiting: BTreeMap<Id, Draft>,
    unkept: BTreeMap<Id, Unkept>,
    /// Whether a thread is at work on `waiting`.
    writing: bool,
}

pub(super) struct Keeper {
    shelf: Shelf,
    herald: Arc<Herald>,
    queue: Mutex<Queue>,
    idle: Condvar,
}

impl Keeper {
    pub fn new(shelf: Shelf, herald: Arc<Herald>) -> Arc<Self> {
        Arc::new(Self { shelf, herald, queue: Mutex::default(), idle: Condvar::new() })
    }

    pub fn keep(self: &Arc<Self>, id: Id, draft: Draft) {
        let mut queue = lock(&self.queue);
        queue.waiting.insert(id, draft);
        self.start(&mut queue);
    }

    /// Returns when every draft has been tried, with those that failed.
    pub fn flush(self: &Arc<Self>) -> BTreeMap<Id, Unkept> {
        let mut queue = self.when_idle(lock(&self.queue));
        queue.waiting = std::mem::take(&mut queue.unkept).into_iter().map(|(id, unkept)| (id, unkept.draft)).collect();
        self.start(&mut queue);
        self.when_idle(queue).unkept.clone()
    }

    /// Once this returns, no earlier draft of this work will be written.
    pub fn let_go(&self, id: &Id) {
        let mut queue = lock(&self.queue);
        queue.waiting.remove(id);
        self.when_idle(queue).unkept.remove(id);
    }

    fn when_idle<'a>(&self, queue: MutexGuard<'a, Queue>) -> MutexGuard<'a, Queue> {
        self.idle.wait_while(queue, |queue| queue.writing).unwrap_or_else(PoisonError::into_inner)
    }

    fn start(self: &Arc<Self>, queue: &mut Queue) {
        if !queue.writing && !queue.waiting.is_empty() {
            let keeper = Arc::clone(self);
            spawn(move || keeper.write_all());
            queue.writing = true;
        }
    }

    fn write_all(&self) {
        let mut queue = lock(&self.queue);
        while let Some((id, draft)) = queue.waiting.pop_first() {
            drop(queue);
            let problem = self.write(&id, &draft).err().map(|why| format!("The app could not keep a draft. {why}"));
            self.herald.drafted(&id, problem.clone());
            queue = lock(&self.queue);
            match problem {
                Some(problem) => queue.unkept.insert(id, Unkept { draft, problem }),
                None => queue.unkept.remove(&id),
            };
        }
        queue.writing = false;
        self.idle.notify_all();
    }

    fn write(&self, id: &Id, draft: &Draft) -> Result<(), String> {
        let write = || self.shelf.keep_draft(id, &draft.content, &draft.record());
        // A panic must not leave `flush` waiting for ever.
        catch_unwind(AssertUnwindSafe(write))
            .map_err(|_| "There is a fault in the app.".to_owned())?
            .map_err(|error| error.to_string())
    }
}
