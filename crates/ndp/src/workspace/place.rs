//! Where the user is, so that a reload or a restart comes back there. The page keeps it, and no file or draft does.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::context::Context;
use super::state::State;
use super::{FileAddress, Position, Presence, StoredEntry};
use crate::Problem;
use crate::api::{Lesson, Level, Request};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct Place {
    /// The id of the open work.
    pub work: Option<String>,
    /// The lesson that it began as. The store does not have a lesson until it is changed.
    pub lesson: Option<Lesson>,
    pub position: Position,
    pub level: Level,
    /// The name of the chosen textbook.
    pub textbook: Option<String>,
}

impl State {
    pub(super) fn place(&self) -> Place {
        let session = &self.session;
        // Work that has only just been begun has no id yet.
        let open = self.open.filter(|_| self.seen.0 == session.work_number());
        Place {
            work: open.map(|key| self.works[&key].entry.id.clone()),
            lesson: session.lesson().cloned(),
            position: session.position(),
            level: session.level(),
            textbook: session.textbook_name(),
        }
    }

    /// Unlike [`crate::Session::go_to`], it stays out of the form, whose exercise may have been moved meanwhile.
    pub(super) fn return_to(&mut self, position: Position) {
        let in_list = Position { is_teaching: position.is_teaching, ..Position::default() };
        self.session.go_to(if position.is_in_form { in_list } else { position });
    }
}

impl Context {
    pub(super) async fn launch(
        &self,
        file: Option<FileAddress>,
        last: Option<String>,
        is_reload: bool,
        is_tablet: bool,
    ) -> Result<(), Problem> {
        let last: Option<Place> = last.and_then(|json| serde_json::from_slice(json.as_bytes()).ok());
        // Only the first launch of a page has a place. A later one is for a file that has arrived.
        let level = last.as_ref().map(|last| last.level);
        if let Some(name) = last.as_ref().and_then(|last| last.textbook.as_deref()) {
            // It may be a system of hers that has been forgotten since.
            let _ = self.with(|state| state.session_mut().set_textbook(Some(name)));
        }
        let mut opened = Ok(());
        if let Some(address) = file {
            opened = self.open_handed_over(address).await;
        } else if self.with(|state| state.session.work_number().is_some()) {
            return Ok(());
        } else {
            self.reopen(&last.unwrap_or_default(), is_reload, is_tablet).await;
        }
        if let Some(level) = level {
            self.with(|state| state.session_mut().handle(Request::SetLevel { level }));
        }
        opened
    }

    /// Opens the work of the last place, as far as that can be done. What cannot be opened is on the recent list, or has
    /// been forgotten.
    async fn reopen(&self, last: &Place, is_reload: bool, is_tablet: bool) {
        let may_have_work = is_tablet || last.work.is_some();
        let entries = if may_have_work { self.entries(&self.turn().await).await } else { Vec::new() };
        let own = entries.iter().find(|entry| Some(&entry.id) == last.work.as_ref());
        // A tablet ends apps that are out of sight, perhaps before the page's storage is written.
        let cut_short = entries.first().filter(|entry| is_tablet && entry.presence == Presence::Interrupted);
        if let Some(StoredEntry { id, presence, .. }) = cut_short.or(own) {
            // On a desktop the work is another window's, or may be what made the app crash. Home offers it.
            let is_wanted = is_reload || is_tablet || *presence == Presence::Closed;
            if is_wanted && self.resume(id).await.is_ok() && Some(id) == last.work.as_ref() {
                self.with(|state| state.session_mut().go_to(last.position));
            }
            return;
        }
        let request = match last.lesson.clone() {
            Some(lesson) => Request::Lesson { lesson },
            // A set is not stored until it has an exercise.
            None if last.work.is_none() && last.position.is_teaching => Request::NewSet,
            None => return,
        };
        self.with(|state| {
            state.session_mut().handle(request);
            state.session_mut().go_to(last.position);
        });
        self.join_work_on_unit(&self.turn().await).await;
    }
}
