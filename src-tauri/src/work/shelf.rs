//! The `work` folder, in which the app keeps drafts and the recent list.
//!
//! Each piece of work has files of its own, so running copies of the app never write the same one:
//!
//! - `ID.json`, its [`Record`];
//! - `ID.ndp`, its draft, while it has unsaved work: an ordinary proof file, which is enough by itself. That of
//!   an exercise set is `ID.zip`;
//! - `ID.open`, locked by the copy that has it open. Left behind unlocked, it shows that the app was interrupted.

use std::collections::BTreeSet;
use std::fs::{self, File, TryLockError};
use std::io::{self, ErrorKind};
use std::path::PathBuf;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{SystemTime, UNIX_EPOCH};

use ndp::api::Tally;
use ndp::{Mode, OpenWork, Origin};
use serde::{Deserialize, Serialize};

use super::Place;
use super::place::fingerprint;

/// How many files the recent list remembers. Drafts have no such limit.
pub(super) const RECENT_FILES: usize = 30;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub(super) struct Id(String);

impl Id {
    pub fn fresh() -> Self {
        Self(format!("{}-{}", now(), std::process::id()))
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    pub fn is(&self, text: &str) -> bool {
        self.0 == text
    }
}

/// Milliseconds since 1970, and never the same twice, so that what happens later sorts later.
pub(super) fn now() -> u64 {
    static LAST: AtomicU64 = AtomicU64::new(0);
    let clock = milliseconds(SystemTime::now());
    LAST.fetch_max(clock, Ordering::Relaxed);
    LAST.fetch_add(1, Ordering::Relaxed)
}

fn milliseconds(time: SystemTime) -> u64 {
    time.duration_since(UNIX_EPOCH).map_or(0, |since| since.as_millis() as u64)
}

/// A file of the user's, as it was when it was last read or written.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Link {
    pub place: Place,
    pub fingerprint: u64,
    /// Whether saving would change the file's format.
    pub foreign: bool,
}

impl Link {
    pub fn new(place: Place, bytes: &[u8], origin: Origin) -> Self {
        Self { place, fingerprint: fingerprint(bytes), foreign: origin != Origin::Ours }
    }
}

/// What the recent list knows of a piece of work.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Record {
    pub title: String,
    pub sequent: String,
    pub complete: bool,
    pub tally: Option<Tally>,
    pub demonstration: bool,
    pub file: Option<Link>,
    pub time: u64,
}

impl Record {
    pub fn of(work: &OpenWork, file: Option<Link>) -> Self {
        let summary = work.summary();
        let demonstration = work.mode() == Mode::Demonstration;
        Self {
            title: summary.title,
            sequent: summary.sequent,
            complete: summary.complete,
            tally: summary.tally,
            demonstration,
            file,
            time: now(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Presence {
    Closed,
    /// In this copy of the app, or in another.
    Open,
    Interrupted,
}

pub(super) struct Entry {
    pub id: Id,
    pub record: Record,
    pub has_draft: bool,
    pub presence: Presence,
}

/// Marks work as open until it is dropped.
pub(super) struct Claim {
    path: PathBuf,
    lock: Option<File>,
}

impl Drop for Claim {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.path);
        drop(self.lock.take());
    }
}

#[derive(Clone)]
pub(super) struct Shelf(pub PathBuf);

impl Shelf {
    fn path(&self, id: &Id, extension: &str) -> PathBuf {
        self.0.join(format!("{}.{extension}", id.0))
    }

    pub fn draft(&self, id: &Id) -> Place {
        Place::Path(self.draft_path(id))
    }

    fn draft_path(&self, id: &Id) -> PathBuf {
        Some(self.path(id, "zip")).filter(|path| path.is_file()).unwrap_or_else(|| self.path(id, "ndp"))
    }

    /// None if another copy of the app has the work open. Where files cannot be locked, work goes on without.
    pub fn claim(&self, id: &Id) -> Option<Claim> {
        let path = self.path(id, "open");
        let lock = fs::create_dir_all(&self.0).and_then(|()| File::create(&path)).ok();
        match lock.as_ref().map(File::try_lock) {
            Some(Err(TryLockError::WouldBlock)) => None,
            _ => Some(Claim { path, lock }),
        }
    }

    fn presence(&self, id: &Id) -> Presence {
        match File::open(self.path(id, "open")).map(|file| file.try_lock_shared()) {
            Err(_) => Presence::Closed,
            Ok(Err(TryLockError::WouldBlock)) => Presence::Open,
            Ok(_) => Presence::Interrupted,
        }
    }

    pub fn keep_draft(&self, id: &Id, work: &OpenWork, record: &Record) -> io::Result<()> {
        // If this fails, so does the writing, which says why.
        let _ = fs::create_dir_all(&self.0);
        let extension = if record.tally.is_some() { "zip" } else { "ndp" };
        ndp_disk::write(&self.path(id, extension), &work.to_file())?;
        self.write_record(id, record);
        Ok(())
    }

    /// Notes work that its file has all of, in place of its draft and of earlier notes on that file.
    pub fn keep_file(&self, id: &Id, record: &Record) {
        let _ = fs::create_dir_all(&self.0);
        self.write_record(id, record);
        let _ = fs::remove_file(self.draft_path(id));
        let mut seen = Vec::new();
        for entry in self.entries().into_iter().filter(|entry| !entry.has_draft) {
            let place = entry.record.file.map(|link| link.place);
            if !seen.contains(&place) && seen.len() < RECENT_FILES {
                seen.push(place);
            } else if entry.presence != Presence::Open {
                // Not the draft: another copy of the app may have made one just now.
                let _ = self.remove_files(&entry.id, &["json", "open"]);
            }
        }
    }

    /// A record holds no work, so a failure here is not worth a message.
    fn write_record(&self, id: &Id, record: &Record) {
        // JSON cannot hold a path that is not Unicode.
        let json = serde_json::to_vec(record).or_else(|_| serde_json::to_vec(&Record { file: None, ..record.clone() }));
        if let Ok(json) = json {
            let _ = ndp_disk::write(&self.path(id, "json"), &json);
        }
    }

    pub fn remove(&self, id: &Id) -> io::Result<()> {
        self.remove_files(id, &["ndp", "zip", "json", "open"])
    }

    fn remove_files(&self, id: &Id, extensions: &[&str]) -> io::Result<()> {
        extensions.iter().try_for_each(|extension| match fs::remove_file(self.path(id, extension)) {
            Err(error) if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => Ok(()),
            result => result,
        })
    }

    /// The latest first.
    pub fn entries(&self) -> Vec<Entry> {
        let names =
            fs::read_dir(&self.0).into_iter().flatten().flatten().flat_map(|file| file.file_name().into_string());
        let id = |name: String| {
            Some(Id([".json", ".ndp", ".zip"].iter().find_map(|end| name.strip_suffix(end))?.to_owned()))
        };
        let ids: BTreeSet<Id> = names.filter_map(id).collect();
        let mut entries: Vec<Entry> = ids.into_iter().filter_map(|id| self.entry(id)).collect();
        entries.sort_by_key(|entry| std::cmp::Reverse(entry.record.time));
        entries
    }

    fn entry(&self, id: Id) -> Option<Entry> {
        let has_draft = self.draft_path(&id).is_file();
        let stored =
            fs::read(self.path(&id, "json")).ok().and_then(|json| serde_json::from_slice::<Record>(&json).ok());
        let record = if has_draft {
            stored.unwrap_or_else(|| self.record_from_draft(&id))
        } else {
            stored.filter(|record| record.file.is_some())?
        };
        Some(Entry { presence: self.presence(&id), id, record, has_draft })
    }

    /// For a draft whose record is missing or damaged. Even one that cannot be read is listed, and says why when tried.
    fn record_from_draft(&self, id: &Id) -> Record {
        let path = self.draft_path(id);
        let record = match ndp_disk::read(&path).ok().and_then(|bytes| OpenWork::read("", &bytes).ok()) {
            Some(work) => Record::of(&work, None),
            None => Record { title: "A draft that cannot be read".to_owned(), ..Record::default() },
        };
        Record { time: fs::metadata(path).and_then(|data| data.modified()).map_or(0, milliseconds), ..record }
    }
}
