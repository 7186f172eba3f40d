//! The recent list, and forgetting.

use std::cmp::Reverse;
use std::collections::HashSet;

use super::context::{Context, Turn};
use super::snapshot::Snapshot;
use super::state::{State, Work};
use super::{Effect, FileAddress, Outcome, Presence, RecentWork, StoredEntry, WorkRecord};
use crate::Problem;

/// How many files the list remembers, of those that can be opened again. Other work has no limit.
const RECENT_FILES: usize = 30;

impl Context {
    pub(super) async fn stored_entries(&self, _: &Turn) -> Vec<StoredEntry> {
        let Ok(Outcome::Entries(mut entries)) = self.perform(Effect::List).await else { return Vec::new() };
        entries.sort_by_key(|entry| Reverse(entry.record.time));
        entries
    }

    /// All work, the latest first, with any that could not be stored.
    pub(super) async fn entries(&self, turn: &Turn) -> Vec<StoredEntry> {
        self.flush(turn).await;
        let mut entries = self.stored_entries(turn).await;
        for entry in entries.iter_mut().filter(|entry| entry.record.title.is_empty() && entry.record.sequent.is_empty())
        {
            entry.record = self.rebuilt_record(entry).await;
        }
        self.with(|state| {
            for work in state.works.values().filter(|work| work.is_only_here()) {
                let (id, version) = (work.entry.id.clone(), work.entry.version.clone().unwrap_or_default());
                entries.retain(|entry| entry.id != id);
                entries.push(StoredEntry { id, version, record: work.record(), presence: Presence::Closed });
            }
        });
        entries.sort_by_key(|entry| Reverse(entry.record.time));
        entries
    }

    /// For a draft whose record is missing or damaged. Even one that cannot be read is listed, and says why when tried.
    async fn rebuilt_record(&self, entry: &StoredEntry) -> WorkRecord {
        let loaded = self.load(&entry.id).await.ok().flatten();
        match loaded.and_then(|(_, bytes)| Snapshot::read(&entry.record, bytes).ok()) {
            Some(content) => Work::of(entry.clone(), content).record(),
            None => WorkRecord { title: "A draft that cannot be read".to_owned(), ..entry.record.clone() },
        }
    }

    pub(super) async fn recent(&self) -> Vec<RecentWork> {
        let (_, entries) = split_off_surplus(self.entries(&self.turn().await).await);
        self.with(|state| {
            state.listed = entries;
            state.describe(&state.listed)
        })
    }

    pub(super) async fn shorten_list(&self, turn: &Turn) {
        let (surplus, _) = split_off_surplus(self.stored_entries(turn).await);
        for entry in surplus.into_iter().filter(|entry| entry.presence != Presence::Open) {
            let _ = self.perform(Effect::Remove { id: entry.id, expected: entry.version }).await;
        }
    }

    pub(super) async fn forget(&self, id: &str) -> Result<(), Problem> {
        let turn = self.turn().await;
        let Some(entry) = self.entries(&turn).await.into_iter().find(|entry| entry.id == id) else { return Ok(()) };
        self.with(|state| state.may_remove(&entry, &state.listed))?;
        self.remove(entry, &turn).await?;
        // There may be room now for what could not be stored.
        self.flush(&turn).await;
        Ok(())
    }

    pub(super) async fn remove(&self, entry: StoredEntry, turn: &Turn) -> Result<(), Problem> {
        if let Some(key) = self.with(|state| state.key_of(&entry.id)) {
            self.let_go(key, turn).await;
        }
        if entry.version.is_empty() {
            return Ok(());
        }
        match self.perform(Effect::Remove { id: entry.id, expected: entry.version }).await {
            Ok(Outcome::Refused) => Err(changed_meanwhile()),
            Ok(_) => Ok(()),
            Err(why) => Err(Problem::new(format!("That work could not be removed. {why}"))),
        }
    }
}

impl State {
    /// A draft may go only as the user was `shown` it.
    pub(super) fn may_remove(&self, entry: &StoredEntry, shown: &[StoredEntry]) -> Result<(), Problem> {
        if entry.presence == Presence::Open || self.open.is_some() && self.open == self.key_of(&entry.id) {
            let name = if entry.record.title.is_empty() { &entry.record.sequent } else { &entry.record.title };
            return Err(Problem::new(format!("“{name}” is open, in this window or another. Close it first.")));
        }
        let was_shown = shown.iter().any(|it| it.id == entry.id && it.record == entry.record);
        if entry.record.draft && !was_shown { Err(changed_meanwhile()) } else { Ok(()) }
    }

    pub(super) fn describe(&self, entries: &[StoredEntry]) -> Vec<RecentWork> {
        let describe = |StoredEntry { id, record, presence, .. }: StoredEntry| RecentWork {
            file_name: record.file_name(),
            interrupted: presence == Presence::Interrupted && record.draft && !record.downloaded,
            problem: self.key_of(&id).and_then(|key| self.works[&key].risk()),
            id,
            title: record.title,
            sequent: record.sequent,
            demonstration: record.demonstration,
            complete: record.complete,
            tally: record.tally,
            draft: record.draft,
            downloaded: record.downloaded,
            time: record.time,
        };
        entries.iter().cloned().map(describe).collect()
    }
}

fn changed_meanwhile() -> Problem {
    Problem::new("Some of this work has just been changed in another window, so it was kept. Look at the list again.")
}

/// The entries of saved files that are listed twice or are too old, and then the rest.
fn split_off_surplus(entries: Vec<StoredEntry>) -> (Vec<StoredEntry>, Vec<StoredEntry>) {
    let mut files = HashSet::new();
    entries.into_iter().partition(|StoredEntry { record, .. }| {
        record.reachable_file().filter(|_| !record.draft).is_some_and(|address| {
            !files.insert(address.clone()) || files.len() > RECENT_FILES && matches!(address, FileAddress::Path(_))
        })
    })
}
