//! A tablet only lends a file. Access to it may be for reading alone, and ends with the app; and it cannot be replaced
//! in one step. So the app keeps a copy of each, as it was last read or written, named after its fingerprint.

use std::fs;
use std::path::PathBuf;

use ndp::OpenWork;
use ndp::api::Screen;

use super::place::fingerprint;
use super::shelf::{Link, Presence, Record};
use super::{Desk, Outcome, Place};

impl Place {
    pub(super) fn is_lent(&self) -> bool {
        matches!(self, Self::Uri { .. })
    }
}

impl Desk {
    fn copies(&self) -> PathBuf {
        self.shelf.0.with_file_name("copies")
    }

    /// The file itself has all of it, so a failure here is not worth a message.
    pub(super) fn keep_copy(&self, place: &Place, bytes: &[u8]) {
        if place.is_lent() {
            let _ = fs::create_dir_all(self.copies());
            let _ = ndp_disk::write(&self.copies().join(fingerprint(bytes).to_string()), bytes);
        }
    }

    /// Opens a file of the recent list, or its copy if it can no longer be read.
    pub(super) fn open_listed(&self, link: Link) -> Outcome<Screen> {
        self.open_file(link.place.clone()).or_else(|why| {
            let copy = ndp_disk::read(&self.copies().join(link.fingerprint.to_string())).ok();
            let work = copy.and_then(|bytes| OpenWork::read(&link.place.name(), &bytes).ok()).ok_or(why)?;
            let record = Record::of(&work, Some(link));
            Ok(self.open_read((work, record)))
        })
    }

    /// Removes the copies of files that are no longer on the recent list, and of earlier versions.
    pub(super) fn drop_unlisted_copies(&self) {
        let Ok(copies) = fs::read_dir(self.copies()) else { return };
        let links = self.shelf.entries().into_iter().filter_map(|entry| entry.record.file);
        let listed: Vec<String> = links.map(|link| link.fingerprint.to_string()).collect();
        for copy in copies.flatten().filter(|copy| !listed.iter().any(|name| copy.file_name() == **name)) {
            let _ = fs::remove_file(copy.path());
        }
    }

    /// Returns once every draft is written: the system may end the app at any time from now on, without a word.
    pub fn suspend(&self) {
        self.keeper.flush();
    }

    /// Opens the latest work if the app was ended with it open. Should that fail, it is still on the recent list.
    pub fn reopen_interrupted(&self) {
        let is_idle = self.state().work.is_none();
        let latest = self.shelf.entries().into_iter().next();
        if let Some(entry) = latest.filter(|entry| is_idle && entry.presence == Presence::Interrupted) {
            let _ = self.resume(entry.id.as_str());
        }
    }
}
