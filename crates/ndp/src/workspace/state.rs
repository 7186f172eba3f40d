//! The session, and the work that is open in it or still has to be stored.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::home::ReadSet;
use super::{Notice, Outcome, Output, SaveState, SaveStatus, Snapshot, StoredEntry, WorkRecord};
use crate::coaching::Finding;
use crate::session::Position;
use crate::{Mode, Session, Summary};

#[derive(Default)]
pub(super) struct State {
    /// Change it through [`State::session_mut`].
    pub session: Session,
    /// The session's work number and revision, and its position, when they were last looked at.
    pub seen: (Option<u64>, u64),
    pub position: Position,
    /// By a key that, unlike an id, never changes.
    pub works: BTreeMap<u64, Work>,
    pub open: Option<u64>,
    /// What the coach last found.
    pub finding: Option<Finding>,
    /// What the user was last shown as the recent list, and as the work that Next student deletes.
    pub listed: Vec<StoredEntry>,
    pub warned_of: Vec<StoredEntry>,
    pub read_sets: Vec<ReadSet>,

    pub window: u32,
    pub now: u64,
    pub outputs: Vec<Output>,
    /// How many effects have been asked for.
    pub effects: u32,
    pub outcomes: BTreeMap<u32, (Outcome, Vec<u8>)>,
    /// Whether a task that was waiting may be able to go on.
    pub has_progressed: bool,
    pub is_using_store: bool,
    /// Until the turn ends, the page is told nothing new about where the work is kept.
    pub holds_status: bool,
    pub wants_autosave: bool,
    pub is_backed_up: bool,
}

#[derive(Clone)]
pub(super) struct Work {
    pub content: Arc<Snapshot>,
    /// The content as the store has it.
    pub stored: Option<Arc<Snapshot>>,
    /// The content as it was opened.
    pub first: Arc<Snapshot>,
    pub entry: Entry,
}

/// How a piece of work stands with the store.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(super) struct Entry {
    pub id: String,
    /// None until it has been stored.
    pub version: Option<String>,
    /// [`Work::record`] adds what follows from the content.
    pub record: WorkRecord,
    pub needs_storing: bool,
    pub is_locked: bool,
    /// Why it could not be stored.
    pub problem: Option<String>,
}

impl Work {
    /// Work as the store has it.
    pub fn of(StoredEntry { id, version, record, .. }: StoredEntry, content: Arc<Snapshot>) -> Self {
        let entry = Entry { id, version: Some(version), record, ..Entry::default() };
        Self { stored: Some(Arc::clone(&content)), first: Arc::clone(&content), content, entry }
    }

    /// Whether the store lacks some of its content.
    pub fn is_changed(&self) -> bool {
        !self.stored.as_ref().is_some_and(|stored| Arc::ptr_eq(stored, &self.content))
    }

    /// Whether it is in neither a file nor the store.
    pub fn is_only_here(&self) -> bool {
        self.entry.record.draft && self.is_changed()
    }

    /// Why it is only here, if storing it has failed.
    pub fn risk(&self) -> Option<String> {
        self.entry.problem.clone().filter(|_| self.is_only_here())
    }

    pub fn record(&self) -> WorkRecord {
        let Summary { title, sequent, proved: complete, goals, tally, .. } = self.content.summary().clone();
        let known = self.entry.record.clone();
        let is_altered = !known.built && self.content.work.has_other_exercises(&self.first.work);
        let unaltered = known.unaltered.clone().or_else(|| is_altered.then(|| self.first.set_text().cloned())?);
        let demonstration = self.content.work.mode() == Mode::Demonstration;
        WorkRecord { title, sequent, complete, goals, tally, demonstration, unaltered, ..known }
    }
}

impl State {
    /// The time, and never the same twice, so that what happens later sorts later.
    pub fn tick(&mut self) -> u64 {
        self.now += 1;
        self.now
    }

    pub fn fresh_id(&mut self) -> String {
        format!("{}-{}", self.tick(), self.window)
    }

    /// Work that the store does not have.
    pub fn new_work(&mut self, content: Arc<Snapshot>) -> Work {
        let entry = Entry { id: self.fresh_id(), ..Entry::default() };
        Work { stored: None, first: Arc::clone(&content), content, entry }
    }

    pub fn work(&mut self, key: u64) -> &mut Work {
        self.works.get_mut(&key).expect("work is removed only by the task whose turn it is")
    }

    pub fn key_of(&self, id: &str) -> Option<u64> {
        self.works.iter().find(|(_, work)| work.entry.id == id).map(|(key, _)| *key)
    }

    /// Adds work, in place of any with its id.
    pub fn add(&mut self, mut work: Work) -> u64 {
        let key = self.key_of(&work.entry.id).unwrap_or_else(|| self.tick());
        work.entry.is_locked |= self.works.get(&key).is_some_and(|old| old.entry.is_locked);
        self.works.insert(key, work);
        key
    }

    /// Has the work stored, as the latest of the recent list.
    pub fn touch(&mut self, key: u64) -> &mut WorkRecord {
        let time = self.tick();
        (self.wants_autosave, self.is_backed_up) = (true, false);
        let entry = &mut self.work(key).entry;
        (entry.needs_storing, entry.record.time) = (true, time);
        &mut entry.record
    }

    /// Puts the work on the screen.
    pub fn show(&mut self, key: u64) {
        self.catch_up();
        let work = self.work(key).content.work.clone();
        self.session.take_on(work);
        (self.open, self.seen, self.wants_autosave) = (Some(key), self.moment(), true);
    }

    /// What the next change replaces has been copied by now.
    pub fn session_mut(&mut self) -> &mut Session {
        self.catch_up();
        &mut self.session
    }

    pub fn moment(&self) -> (Option<u64>, u64) {
        (self.session.work_number(), self.session.revision())
    }

    /// Copies what has changed in the session. That is put off until after a move's reply, so call this before using
    /// the open work.
    pub fn catch_up(&mut self) {
        let (before, now) = (self.seen, self.moment());
        (self.seen, self.position) = (now, self.session.position());
        if before == now {
            return;
        }
        (self.wants_autosave, self.is_backed_up) = (true, false);
        self.open.take_if(|_| before.0 != now.0);
        let Some(content) = self.session.copy_of_work().map(Snapshot::new) else { return };
        let is_lesson = !self.session.is_worth_keeping();
        let key = self.open.unwrap_or_else(|| {
            let mut work = self.new_work(Arc::clone(&content));
            if content.work.is_set() && !is_lesson {
                (work.entry.record.built, work.entry.record.issued) = (true, self.now);
            }
            self.add(work)
        });
        (self.open, self.work(key).content) = (Some(key), content);
        if !is_lesson {
            let exercise = self.position.exercise;
            let record = self.touch(key);
            record.exercise = exercise;
            (record.draft, record.downloaded, record.own) = (true, false, true);
        }
    }

    pub fn tell_of_change(&mut self, message: Option<&str>) {
        self.outputs.push(Output::Notice(Notice::Changed { message: message.map(str::to_owned) }));
    }

    pub fn status(&self) -> SaveStatus {
        let at_risk = self.works.values().any(|work| work.risk().is_some());
        let Some(work) = self.open.map(|key| &self.works[&key]) else {
            return SaveStatus { at_risk, ..SaveStatus::default() };
        };
        let (Entry { id, record, .. }, problem) = (&work.entry, work.risk());
        let state = match record {
            _ if problem.is_some() => SaveState::Failed,
            WorkRecord { downloaded: true, .. } => SaveState::Downloaded,
            WorkRecord { draft: true, .. } => SaveState::Draft,
            _ => SaveState::Saved,
        };
        SaveStatus { id: Some(id.clone()), file_name: record.file_name(), state, problem, at_risk }
    }
}
