//! What is stored about a piece of work, and what the page is shown of that.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::api::Tally;

/// Where a file of the user's is.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum FileAddress {
    Path(PathBuf),
    /// What a tablet's dialog gives. Access may be for reading alone, and ends with the app.
    Uri {
        uri: String,
        name: String,
    },
    /// A browser gives only the name, and no way back to the file.
    Name(String),
}

/// A file of the user's, as it was when it was last read or written.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct UserFile {
    #[serde(rename = "place")]
    pub address: FileAddress,
    #[ts(type = "number")]
    pub fingerprint: u64,
    /// Whether saving would change the file's format.
    pub foreign: bool,
}

/// What the store knows of a piece of work, beside its bytes. Older records lack some of it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct WorkRecord {
    pub title: String,
    pub sequent: String,
    pub complete: bool,
    /// How many a proof has left.
    pub goals: usize,
    pub tally: Option<Tally>,
    /// The exercise of a set that was last worked on.
    pub exercise: Option<usize>,
    /// The sequents of a set that was made for the student, as fresh exercises.
    pub generated: Vec<String>,
    pub demonstration: bool,
    pub file: Option<UserFile>,
    /// When it was last worked on.
    #[ts(type = "number")]
    pub time: u64,
    /// The store may have the only copy of some of it.
    pub draft: bool,
    /// All of this draft was downloaded.
    pub downloaded: bool,
    /// It was made or changed on this device.
    pub own: bool,
    /// It is a set that was written on this device, not handed out.
    pub built: bool,
    /// The text of the set as it was handed out, if it has been altered since.
    pub unaltered: Option<String>,
    /// When the set was built, or came without answers. Zero if it came with some.
    #[ts(type = "number")]
    pub issued: u64,
    /// The fingerprints of the file or link that it began as, and of its latest file.
    pub sources: Vec<String>,
}

#[derive(Clone, Debug, Deserialize, TS)]
pub struct StoredEntry {
    pub id: String,
    /// Differs after every write.
    pub version: String,
    pub record: WorkRecord,
    pub presence: Presence,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum Presence {
    Closed,
    /// In this window or another.
    Open,
    /// Its window ended without closing it.
    Interrupted,
}

#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct RecentWork {
    pub id: String,
    /// Empty if it has none.
    pub title: String,
    /// Typeset, for the bundled font.
    pub sequent: String,
    pub file_name: Option<String>,
    pub demonstration: bool,
    pub complete: bool,
    /// Only for an exercise set.
    pub tally: Option<Tally>,
    /// It has work that is not known to be in a file of the user's.
    pub draft: bool,
    /// All of this draft was downloaded, which may not have saved it.
    pub downloaded: bool,
    /// This draft was open when the app last ended without being closed.
    pub interrupted: bool,
    /// Why it could not be stored. It then lasts only as long as this window.
    pub problem: Option<String>,
    /// When it was last worked on, in milliseconds since 1970.
    #[ts(type = "number")]
    pub time: u64,
}

/// Where the open work is kept.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct SaveStatus {
    /// What `resume` opens it by.
    pub id: Option<String>,
    pub file_name: Option<String>,
    pub state: SaveState,
    pub problem: Option<String>,
    /// Leaving would lose some work, open or closed, that could not be stored.
    pub at_risk: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum SaveState {
    /// Its file has all of it, or there is nothing to keep.
    #[default]
    Saved,
    Draft,
    Downloaded,
    /// Not even a draft could be stored.
    Failed,
}

impl WorkRecord {
    pub(super) fn file_name(&self) -> Option<String> {
        self.file.as_ref().map(|file| file.address.name())
    }

    /// The address of its file, if the shell can try to read and write that again.
    pub(super) fn reachable_file(&self) -> Option<&FileAddress> {
        self.file.as_ref().map(|file| &file.address).filter(|address| !matches!(address, FileAddress::Name(_)))
    }

    /// Notes a file that has all of the work.
    pub(super) fn set_file(&mut self, address: FileAddress, bytes: &[u8], foreign: bool) {
        // JavaScript's numbers cannot hold a fingerprint, and a browser's file is never compared with one.
        let fingerprint = if matches!(address, FileAddress::Name(_)) { 0 } else { super::fingerprint(bytes) };
        (self.file, self.draft, self.downloaded) = (Some(UserFile { address, fingerprint, foreign }), false, false);
        self.sources.truncate(1);
        self.sources.push(super::names::source(bytes));
    }
}
