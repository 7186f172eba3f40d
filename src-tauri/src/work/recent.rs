//! The recent list: drafts and files.

use ndp::api::{Screen, Tally};
use ndp::{Mode, OpenWork};
use serde::Serialize;

use super::keeper::Draft;
use super::shelf::{Entry, Id, Presence, Record};
use super::{Desk, Outcome};

/// `RecentWork` in `ui/src/lib/platform.ts`.
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct RecentWork {
    pub(super) id: Id,
    pub(super) title: String,
    pub(super) sequent: String,
    pub(super) file_name: Option<String>,
    pub(super) demonstration: bool,
    pub(super) complete: bool,
    pub(super) tally: Option<Tally>,
    pub(super) draft: bool,
    pub(super) interrupted: bool,
    pub(super) time: u64,
}

impl From<Entry> for RecentWork {
    fn from(Entry { id, record, has_draft, presence }: Entry) -> Self {
        let Record { title, sequent, complete, tally, demonstration, file, time } = record;
        let (file_name, interrupted) = (file.map(|link| link.place.name()), presence == Presence::Interrupted);
        Self { id, title, sequent, file_name, demonstration, complete, tally, draft: has_draft, interrupted, time }
    }
}

impl Desk {
    pub fn recent(&self) -> Vec<RecentWork> {
        let mut files = Vec::new();
        // A file that is open in two windows has two entries.
        let is_first = |entry: &Entry| match &entry.record.file {
            Some(link) if !entry.has_draft => {
                files.push(link.place.clone());
                !files[..files.len() - 1].contains(&link.place)
            }
            _ => true,
        };
        self.listed().into_iter().map(|(entry, _)| entry).filter(is_first).map(RecentWork::from).collect()
    }

    pub fn resume(&self, id: &str) -> Outcome<Screen> {
        let mut state = self.state();
        if state.work.as_ref().is_some_and(|work| work.id.is(id) && work.unsaved) {
            return Ok(state.session.screen());
        }
        let (Entry { id, record, has_draft, .. }, unkept) =
            self.find(id).ok_or("That work has been saved or removed in another window.")?;
        let (content, file) = match (unkept, record.file) {
            (Some(draft), file) => (draft.content, file),
            (None, Some(link)) if !has_draft => {
                drop(state);
                return self.open_listed(link);
            }
            (None, file) => (self.shelf.draft(&id).load(&*self.host, |bytes| OpenWork::read("", bytes))?, file),
        };
        state.session.take_on(content);
        state.session.set_mode(if record.demonstration { Mode::Demonstration } else { Mode::Editable });
        self.take_up(&mut state, Some(id), file, true);
        Ok(state.session.screen())
    }

    pub fn forget(&self, id: &str) -> Outcome<()> {
        let state = self.state();
        let Some((entry, _)) = self.find(id) else { return Ok(()) };
        if entry.presence == Presence::Open || state.work.as_ref().is_some_and(|work| work.id == entry.id) {
            return Err("That proof is open, in this window or another. Close it first.".to_owned());
        }
        self.keeper.let_go(&entry.id);
        self.shelf.remove(&entry.id).map_err(|error| format!("It could not be removed: {error}."))?;
        self.drop_unlisted_copies();
        Ok(())
    }

    fn find(&self, id: &str) -> Option<(Entry, Option<Draft>)> {
        self.listed().into_iter().find(|(entry, _)| entry.id.is(id))
    }

    /// The drafts that are only in memory, then what is on the shelf.
    fn listed(&self) -> Vec<(Entry, Option<Draft>)> {
        let unkept = self.keeper.flush();
        let mut shelved = self.shelf.entries();
        shelved.retain(|entry| !unkept.contains_key(&entry.id));
        let in_memory = unkept.into_iter().rev().map(|(id, unkept)| {
            let record = unkept.draft.record();
            (Entry { id, record, has_draft: true, presence: Presence::Closed }, Some(unkept.draft))
        });
        in_memory.chain(shelved.into_iter().map(|entry| (entry, None))).collect()
    }
}
