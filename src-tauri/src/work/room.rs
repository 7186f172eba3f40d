//! The tutorial room that this window hosts. Its board calls the host directly, so the page needs no network.

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use ndp::set::Set;
use ndp_room::api::{TutorReply, TutorRequest};
use ndp_room::{Host, Options};
use serde::Serialize;

use super::{Fallible, Shell, lock};

pub struct Rooms {
    /// Of the names of their folders.
    stem: PathBuf,
    /// A tablet's app does not carry the web app.
    can_open: bool,
    host: Mutex<Option<Arc<Host>>>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Found {
    can_open: bool,
    is_open: bool,
    unclosed: Option<String>,
}

impl Rooms {
    /// `data` is the app's own folder.
    pub fn new(data: &Path, can_open: bool) -> Self {
        Self { stem: data.join("rooms").join("room"), can_open, host: Mutex::default() }
    }

    fn unclosed(&self) -> Option<(PathBuf, Set)> {
        ndp_room::unclosed_rooms(&self.stem).into_iter().next()
    }

    pub fn find(&self) -> Found {
        let is_open = lock(&self.host).is_some();
        let unclosed = self.unclosed().filter(|_| !is_open);
        Found { can_open: self.can_open, is_open, unclosed: unclosed.map(|(_, set)| set.title().to_owned()) }
    }

    /// Opens the room that was not closed, or else a new one for the open set.
    pub fn open(&self, shell: &Shell, again: bool) -> Fallible<()> {
        let mut host = lock(&self.host);
        if host.is_some() {
            return Ok(());
        }
        let (folder, set) = match again {
            true => self.unclosed().ok_or("That room has been closed in another window.")?,
            false => (ndp_room::new_folder(&self.stem), shell.read(|session| session.set_to_hand_out())?),
        };
        let app = ndp_disk::web_app(None).map_err(|error| error.to_string())?;
        let opened = Host::open(Options { set, folder, app, listen: None, proxy: None });
        *host = Some(Arc::new(opened.map_err(|problem| problem.to_string())?));
        Ok(())
    }

    pub fn ask(&self, request: TutorRequest) -> Fallible<TutorReply> {
        let host = lock(&self.host).clone().ok_or("No room is open.")?;
        let reply = host.tutor(request).map_err(|problem| problem.to_string())?;
        if matches!(reply, TutorReply::Closed { .. }) {
            lock(&self.host).take();
        }
        Ok(reply)
    }

    /// For when the app ends. The room is not closed, so it can be opened again, and its work is stored already.
    pub fn stop(&self) {
        if let Some(host) = lock(&self.host).take() {
            _ = host.write_hand_ins();
        }
    }
}
