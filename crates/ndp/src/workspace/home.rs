//! The stored work that the home screen is made from.

use std::mem::take;
use std::sync::Arc;

use ndp_class::course::Course;
use ndp_class::errand::Found;

use super::context::Context;
use super::{Presence, Snapshot, StoredEntry, WorkRecord};
use crate::Problem;
use crate::api::Reply;
use crate::errand::Findings;
use crate::open_work::Content;
use crate::view::{Kept, Recent, Record};

/// A set as it was read for the home screen, which is shown far more often than most sets change.
pub(super) struct ReadSet {
    id: String,
    record: WorkRecord,
    content: Arc<Snapshot>,
}

fn unit_in(course: &Course, entry: &StoredEntry) -> Option<usize> {
    course.unit_with_key(&entry.record.tally.as_ref()?.key)
}

fn was_interrupted(StoredEntry { record, presence, .. }: &StoredEntry) -> bool {
    *presence == Presence::Interrupted && record.draft && !record.downloaded
}

/// A finished unit leads on to the next.
fn can_go_on(course: &Course, entry: &StoredEntry) -> bool {
    let WorkRecord { draft, complete, demonstration, exercise, .. } = entry.record;
    unit_in(course, entry).is_some() || !complete && !demonstration && (draft || exercise.is_some())
}

impl Context {
    pub(super) async fn home(&self) -> Reply {
        let turn = self.turn().await;
        let entries = self.entries(&turn).await;
        let course = self.with(|state| state.session.course());
        let unit_of = |entry: &StoredEntry| unit_in(&course, entry);
        let first =
            entries.iter().find(|it| was_interrupted(it)).or_else(|| entries.iter().find(|it| can_go_on(&course, it)));
        let mut wanted: Vec<&StoredEntry> = first.into_iter().collect();
        for entry in entries.iter().filter(|entry| unit_of(entry).is_some()) {
            if wanted.iter().all(|other| unit_of(other) != unit_of(entry)) {
                wanted.push(entry);
            }
        }

        let (known, mut sets) = (self.with(|state| take(&mut state.read_sets)), Vec::new());
        for entry in wanted.iter().filter(|entry| entry.record.tally.is_some()) {
            let content = match known.iter().find(|set| set.id == entry.id && set.record == entry.record) {
                Some(set) => Some(Arc::clone(&set.content)),
                // Work that cannot be read is on the recent list, which says why.
                None => self.read_entry((*entry).clone()).await.ok().map(|work| work.content),
            };
            sets.extend(content.map(|content| ReadSet { id: entry.id.clone(), record: entry.record.clone(), content }));
        }

        let recent = wanted.iter().filter_map(|entry| {
            let WorkRecord { title, sequent, goals, exercise, tally, .. } = &entry.record;
            let kept = match sets.iter().find(|set| set.id == entry.id).map(|set| &set.content.work.0) {
                Some(Content::Set(book)) => Kept::Set(book, *exercise),
                _ if tally.is_some() => return None,
                _ => Kept::Proof { title, sequent, goals: *goals },
            };
            Some(Recent { id: &entry.id, was_interrupted: was_interrupted(entry), kept })
        });
        let had = entries.iter().flat_map(|entry| entry.record.generated.clone()).collect();
        let record = Record { recent: recent.collect(), has_any_work: !entries.is_empty(), had };
        let reply = self.with(|state| state.session.home(&record));
        self.with(|state| state.read_sets = sets);
        reply
    }

    /// Fresh exercises are noted as such, so that she is not given them again, and the next student not at all.
    pub(super) fn use_findings(&self, findings: Findings) -> Result<(), Problem> {
        self.with(|state| {
            let opens_set = matches!(findings.found, Found::Fresh(_)) && findings.work == state.session.work_number();
            state.session_mut().take_in(findings)?;
            state.catch_up();
            if let Some(key) = state.open.filter(|_| opens_set) {
                let sequents = state.session.set()?.book.exercises().iter().map(|it| it.sequent()).collect();
                state.touch(key).generated = sequents;
            }
            Ok(())
        })
    }
}
