//! Going on after a panic, from the last step that was made before it.

use std::sync::Arc;

use super::snapshot::Snapshot;
use super::state::{Entry, State, Work};
use super::{Output, Workspace};
use crate::session::Position;

/// What a call that panics is answered with.
pub const FAULT: &str = "That could not be done, because of a fault in the app. Earlier steps are kept.";

/// Of each piece of work: its entry, whether the store has its content, whether it is open, and the length of its bytes.
/// Then the position, and the chosen textbook.
type Index = (Vec<(Entry, bool, bool, usize)>, Position, Option<String>);

impl Workspace {
    /// Fails every call that is under way, and starts a new session on the last copy of the open work.
    pub fn recover(&mut self) -> Vec<Output> {
        let calls = self.tasks.drain(..).filter_map(|(number, _)| number);
        let replies = calls.map(|number| Output::Reply(number, Err(FAULT.to_owned()))).collect();
        self.context.with(|state| {
            let old = std::mem::take(&mut state.session);
            old.systems().iter().for_each(|system| _ = state.session.add_system(system.clone()));
            old.lemmas().iter().for_each(|proof| _ = state.session.keep_lemma(proof.clone()));
            let _ = state.session.set_textbook(old.textbook_name().as_deref());
            state.show_again();
        });
        self.tasks = Self::around(self.context.clone()).tasks;
        replies
    }

    /// All the work in hand, for a shell whose memory does not outlast a panic. None if the last backup is still good.
    pub fn backup(&mut self) -> Option<Vec<u8>> {
        self.context.with(|state| {
            state.catch_up();
            if std::mem::replace(&mut state.is_backed_up, true) {
                return None;
            }
            let line = |(key, work): (&u64, &Work)| {
                let entry = Entry { record: work.record(), ..work.entry.clone() };
                (entry, !work.is_changed(), state.open == Some(*key), work.content.bytes().len())
            };
            let index: Index = (state.works.iter().map(line).collect(), state.position, state.session.textbook_name());
            let mut backup = serde_json::to_vec(&index).ok()?;
            backup.push(b'\n');
            state.works.values().for_each(|work| backup.extend_from_slice(&work.content.bytes()));
            Some(backup)
        })
    }

    /// Gives a new workspace the work in a backup.
    pub fn restore(&mut self, backup: &[u8]) -> Option<()> {
        let (index, mut rest) = backup.split_at(backup.iter().position(|byte| *byte == b'\n')? + 1);
        let (works, position, textbook): Index = serde_json::from_slice(index).ok()?;
        self.context.with(|state| {
            let _ = state.session.set_textbook(textbook.as_deref());
            for (entry, is_stored, is_open, length) in works {
                let Ok(content) = Snapshot::read(&entry.record, rest.split_off(..length)?.to_vec()) else { continue };
                let (stored, first) = (is_stored.then(|| Arc::clone(&content)), Arc::clone(&content));
                let key = state.add(Work { content, stored, first, entry });
                state.open = state.open.or(is_open.then_some(key));
            }
            state.position = position;
            state.show_again();
            Some(())
        })
    }
}

impl State {
    /// In a new session.
    fn show_again(&mut self) {
        let position = self.position;
        (self.seen, self.wants_autosave) = (self.moment(), true);
        if let Some(key) = self.open {
            self.show(key);
            self.return_to(position);
        }
    }
}
