//! Clearing a shared device. What was handed out stays as it was handed out, and all that was made of it goes.

use std::cmp::Reverse;
use std::collections::HashSet;
use std::sync::Arc;

use ndp_class::course;
use ndp_class::workbook::Workbook;

use super::context::{Context, Turn};
use super::snapshot::Snapshot;
use super::{RecentWork, StoredEntry};
use crate::api::{Level, Request};
use crate::set::Set;
use crate::{OpenWork, Problem};

impl Context {
    pub(super) async fn unsaved_work(&self) -> Vec<RecentWork> {
        let going = self.going(&self.turn().await).await.into_iter().map(|(entry, _)| entry);
        self.with(|state| {
            state.warned_of = going.filter(|entry| entry.record.draft).collect();
            state.warned_of.sort_by_key(|entry| Reverse(entry.record.time));
            state.describe(&state.warned_of)
        })
    }

    pub(super) async fn next_student(&self) -> Result<(), Problem> {
        let turn = self.turn().await;
        let going = self.going(&turn).await;
        self.with(|state| going.iter().try_for_each(|(entry, _)| state.may_remove(entry, &state.warned_of)))?;
        for (entry, blank) in going {
            if let Some(blank) = blank {
                self.with(|state| {
                    let work = state.new_work(blank);
                    let key = state.add(work);
                    let record = state.touch(key);
                    (record.draft, record.built, record.issued) = (true, entry.record.built, entry.record.issued);
                });
                self.flush(&turn).await;
            }
            self.remove(entry, &turn).await?;
        }
        self.flush(&turn).await;
        self.forget_lemmas().await?;
        self.with(|state| state.session_mut().handle(Request::SetLevel { level: Level::App }));
        Ok(())
    }

    /// Each entry that has to go, with the set that takes its place, if any.
    async fn going(&self, turn: &Turn) -> Vec<(StoredEntry, Option<Arc<Snapshot>>)> {
        let mut entries = self.entries(turn).await;
        // Of several versions of a set, the one that was handed out last stays.
        entries.sort_by_key(|entry| Reverse(entry.record.issued));
        let (mut going, mut sets) = (Vec::new(), HashSet::new());
        for entry in entries {
            if entry.record.tally.is_none() || !entry.record.generated.is_empty() {
                if entry.record.own || !entry.record.demonstration {
                    going.push((entry, None));
                }
                continue;
            }
            let work = self.read_entry(entry.clone()).await.ok().map(|work| work.content);
            let text = entry.record.unaltered.as_ref().or_else(|| work.as_ref()?.set_text());
            let is_unit = |text: &str| {
                let may_be = course::all_units().iter().any(|unit| text.contains(unit.set.title()));
                may_be && Set::read(text.as_bytes()).is_ok_and(|set| course::unit_of(&Workbook::of(&set)).is_some())
            };
            let text = text.filter(|text| !is_unit(text));
            let blank = text.and_then(|text| OpenWork::read(".ndx", text.as_bytes()).ok()).map(Snapshot::new);
            let blank = blank.filter(|blank| sets.insert(blank.summary().tally.clone().map(|tally| tally.key)));
            if blank.as_ref().zip(work).is_none_or(|(blank, work)| *blank.bytes() != *work.work.to_file()) {
                going.push((entry, blank));
            }
        }
        going
    }
}
