//! Storing work after every change, in a store that other windows write to as well.
//!
//! A write names the version that it replaces, and is refused if another window has written since. Windows that have
//! the same work open share it: each shows what the other has stored. If both have changed it, both versions are kept.

use std::sync::Arc;

use super::context::{Context, Turn};
use super::snapshot::Snapshot;
use super::state::{State, Work};
use super::{Answer, Effect, Outcome, StoredEntry};
use crate::Problem;

const SPLIT: &str = "This work is also being changed in another window. Recent work now has a copy from each window.";

impl Context {
    pub(super) async fn autosave(self) -> Result<Answer, Problem> {
        loop {
            self.until(|state| (state.wants_autosave || state.seen != state.moment()).then_some(())).await;
            let _ = self.perform(Effect::Defer { snapshot: None }).await;
            self.flush(&self.turn().await).await;
        }
    }

    /// Tries to store all work that needs it, and lets go of closed work that is safe.
    pub(super) async fn flush(&self, turn: &Turn) {
        let keys: Vec<u64> = self.with(|state| {
            state.catch_up();
            state.wants_autosave = false;
            state.works.keys().copied().collect()
        });
        let mut has_new_file = false;
        for key in keys {
            let entry = self.with(|state| state.work(key).entry.clone());
            has_new_file |= entry.needs_storing && !entry.record.draft;
            let problem = self.store(key).await.err().map(|why| format!("The app could not keep a draft. {why}"));
            let is_done = self.with(|state| {
                state.work(key).entry.problem = problem;
                let is_closed = state.open != Some(key);
                let work = state.work(key);
                is_closed && !work.is_only_here() && (!work.entry.needs_storing || work.entry.problem.is_some())
            });
            if is_done {
                self.let_go(key, turn).await;
            }
        }
        if has_new_file {
            self.shorten_list(turn).await;
        }
    }

    pub(super) async fn let_go(&self, key: u64, _: &Turn) {
        if let Some(work) = self.with(|state| state.works.remove(&key)).filter(|work| work.entry.is_locked) {
            let _ = self.perform(Effect::Unlock { id: work.entry.id }).await;
        }
    }

    async fn store(&self, key: u64) -> Result<(), Problem> {
        loop {
            let work = self.with(|state| state.work(key).clone());
            let (id, expected) = (work.entry.id.clone(), work.entry.version.clone());
            if !work.entry.needs_storing {
                return Ok(());
            }
            if !work.entry.is_locked {
                // Where nothing can be locked, versions still keep windows from writing over each other.
                match self.perform(Effect::Lock { id }).await {
                    Ok(Outcome::Refused) => self.with(|state| state.split(key)),
                    _ => self.with(|state| state.work(key).entry.is_locked = true),
                }
                continue;
            }
            self.perform(Effect::Defer { snapshot: Some(Arc::clone(&work.content)) }).await?;
            let store = Effect::Store { id, record: work.record(), expected };
            let (Outcome::Stored(version), _) = self.exchange(store, work.content.bytes()).await? else {
                self.reconcile(key).await?;
                continue;
            };
            self.with(|state| {
                let now = state.work(key);
                now.entry.needs_storing = now.entry.record != work.entry.record;
                (now.entry.version, now.stored) = (Some(version), Some(work.content));
            });
            return Ok(());
        }
    }

    pub(super) async fn load(&self, id: &str) -> Result<Option<(StoredEntry, Vec<u8>)>, Problem> {
        Ok(match self.exchange(Effect::Load { id: id.to_owned() }, Arc::default()).await? {
            (Outcome::Entry(entry), bytes) => Some((*entry, bytes)),
            _ => None,
        })
    }

    /// Another window has written or removed this work's entry.
    async fn reconcile(&self, key: u64) -> Result<(), Problem> {
        let id = self.with(|state| state.work(key).entry.id.clone());
        let theirs = self.load(&id).await?;
        if self.with(|state| state.merge(key, theirs)) {
            return Ok(());
        }
        self.with(|state| state.split(key));
        self.perform(Effect::Unlock { id }).await.map(drop)
    }

    pub(super) async fn refresh(&self) {
        let turn = self.turn().await;
        let (open, is_idle) = self.with(|state| {
            state.catch_up();
            (state.open.map(|key| (key, state.work(key).entry.clone())), state.session.work_number().is_none())
        });
        match open {
            Some((key, mine)) if mine.version.is_some() => {
                let is_mine =
                    |entry: &StoredEntry| entry.id == mine.id && Some(&entry.version) == mine.version.as_ref();
                if !self.stored_entries(&turn).await.iter().any(is_mine) {
                    // If this fails, the next write finds out.
                    let _ = self.reconcile(key).await;
                }
            }
            _ if is_idle || self.join_work_on_unit(&turn).await => self.with(|state| state.tell_of_change(None)),
            _ => {}
        }
    }

    /// A warning, if some work is in no file and could not be stored.
    pub(super) async fn loss_on_leaving(&self) -> Option<String> {
        let turn = self.turn().await;
        self.flush(&turn).await;
        let problem = self.with(|state| state.works.values().find_map(Work::risk))?;
        Some(format!("{problem} Cancel, and save your proof somewhere else, or it will be lost."))
    }
}

impl State {
    /// Brings the work into line with what the store has. False if each has changes that the other lacks.
    fn merge(&mut self, key: u64, theirs: Option<(StoredEntry, Vec<u8>)>) -> bool {
        self.catch_up();
        let work = self.work(key);
        let Some((entry, bytes)) = theirs else {
            (work.entry.version, work.stored) = (None, None);
            self.touch(key);
            return true;
        };
        let same = work.stored.iter().chain([&work.content]).rfind(|content| *content.bytes() == *bytes).cloned();
        if let Some(same) = same {
            (work.entry.version, work.stored) = (Some(entry.version), Some(same));
            if !work.entry.needs_storing {
                work.entry.record = entry.record;
            }
            return true;
        }
        let Some(content) = Snapshot::read(&entry.record, bytes).ok().filter(|_| !work.is_changed()) else {
            return false;
        };
        self.add(Work::of(entry, content));
        if self.open == Some(key) {
            self.show_in_place(key);
            self.tell_of_change(None);
        }
        true
    }

    /// As [`State::show`], at the exercise or the frame that is showing.
    pub(super) fn show_in_place(&mut self, key: u64) {
        self.show(key);
        self.return_to(self.position);
    }

    /// Gives the work an entry of its own.
    fn split(&mut self, key: u64) {
        let id = self.fresh_id();
        let work = self.work(key);
        (work.entry.id, work.entry.version, work.entry.is_locked, work.stored) = (id, None, false, None);
        self.touch(key);
        self.tell_of_change(Some(SPLIT));
    }
}
