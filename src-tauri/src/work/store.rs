//! The app's own folder: the user's systems in `systems`, and these files for each piece of work in `work`:
//!
//! - `ID.json`, its record;
//! - `ID.ndp`, or `ID.zip` for a set: its draft, an ordinary file that is enough by itself;
//! - `ID.copy` in place of that, once the work is in a file of the user's;
//! - `ID.open`, locked by each window that has it open. Left behind unlocked, it shows that the app was interrupted.

use std::collections::{BTreeSet, HashMap};
use std::fs::{self, File, TryLockError};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::time::{SystemTime, UNIX_EPOCH};

use ndp::NamedSystem;
use ndp::workspace::{Outcome, Presence, StoredEntry, WorkRecord, file_stem, fingerprint};

use super::lock;

const CONTENTS: [&str; 3] = ["zip", "ndp", "copy"];

pub(super) struct Store {
    data: PathBuf,
    locks: Mutex<HashMap<String, File>>,
}

pub(super) fn milliseconds(time: SystemTime) -> u64 {
    time.duration_since(UNIX_EPOCH).map_or(0, |since| since.as_millis() as u64)
}

fn files_in(folder: &Path) -> BTreeSet<PathBuf> {
    fs::read_dir(folder).into_iter().flatten().flatten().map(|file| file.path()).collect()
}

fn remove_file(path: &Path) -> io::Result<()> {
    match fs::remove_file(path) {
        Err(error) if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => Ok(()),
        result => result,
    }
}

fn open_to_lock(path: &Path) -> io::Result<File> {
    File::options().read(true).write(true).create(true).truncate(false).open(path)
}

impl Store {
    pub fn new(data: &Path) -> Self {
        Self { data: data.to_owned(), locks: Mutex::default() }
    }

    fn path(&self, id: &str, extension: &str) -> PathBuf {
        self.data.join("work").join(format!("{id}.{extension}"))
    }

    /// Keeps other windows out until it is dropped. If the folder cannot be made, what follows fails and says why.
    fn exclusively(&self) -> Option<File> {
        let _ = fs::create_dir_all(self.data.join("work"));
        open_to_lock(&self.data.join("work.lock")).ok().filter(|file| file.lock().is_ok())
    }

    #[cfg(desktop)]
    pub fn modified(&self) -> Option<SystemTime> {
        fs::metadata(self.data.join("work")).and_then(|folder| folder.modified()).ok()
    }

    pub fn list(&self) -> Vec<StoredEntry> {
        let _guard = self.exclusively();
        let files = files_in(&self.data.join("work"));
        let ids: BTreeSet<&str> = files.iter().filter_map(|path| path.file_stem()?.to_str()).collect();
        ids.into_iter().filter_map(|id| Some(self.entry(id)?.0)).collect()
    }

    /// With the file that has its content, if any.
    fn entry(&self, id: &str) -> Option<(StoredEntry, Option<PathBuf>)> {
        let json = fs::read(self.path(id, "json")).unwrap_or_default();
        let stored = serde_json::from_slice::<WorkRecord>(&json).ok();
        let content = CONTENTS.iter().map(|extension| self.path(id, extension)).find(|path| path.is_file());
        let stamp =
            content.as_ref().and_then(|path| path.metadata().ok()).and_then(|it| Some((it.len(), it.modified().ok()?)));
        let mut record = stored.unwrap_or_else(|| WorkRecord {
            time: stamp.map_or(0, |(_, modified)| milliseconds(modified)),
            ..WorkRecord::default()
        });
        record.draft = content.as_ref().is_some_and(|path| *path != self.path(id, "copy"));
        let content = content.or_else(|| self.older_copy(&record).filter(|path| path.is_file()));
        if content.is_none() && record.file.is_none() {
            return None;
        }
        let version = format!("{:x} {stamp:?}", fingerprint(&json));
        Some((StoredEntry { id: id.to_owned(), version, record, presence: self.presence(id) }, content))
    }

    /// Version 0.1 kept the copy of a tablet's file here.
    fn older_copy(&self, record: &WorkRecord) -> Option<PathBuf> {
        Some(self.data.join("copies").join(record.file.as_ref()?.fingerprint.to_string()))
    }

    pub fn load(&self, id: &str) -> io::Result<(Outcome, Vec<u8>)> {
        let _guard = self.exclusively();
        Ok(match self.entry(id) {
            Some((entry, Some(content))) => (Outcome::Entry(Box::new(entry)), ndp_disk::read(&content)?),
            Some((entry, None)) => (Outcome::Entry(Box::new(entry)), Vec::new()),
            None => (Outcome::Missing, Vec::new()),
        })
    }

    pub fn store(&self, id: &str, record: &WorkRecord, expected: Option<String>, bytes: &[u8]) -> io::Result<Outcome> {
        let _guard = self.exclusively();
        let old = self.entry(id).map(|(entry, _)| entry);
        if old.as_ref().map(|entry| &entry.version) != expected.as_ref() {
            return Ok(Outcome::Refused);
        }
        let draft = if record.tally.is_some() { "zip" } else { "ndp" };
        let extension = if record.draft { draft } else { "copy" };
        ndp_disk::write(&self.path(id, extension), bytes)?;
        // JSON cannot hold a path that is not Unicode.
        let json =
            serde_json::to_vec(record).or_else(|_| serde_json::to_vec(&WorkRecord { file: None, ..record.clone() }));
        // A record holds no work, so a failure here is not worth a message. Any older draft then stays with its record.
        if ndp_disk::write(&self.path(id, "json"), &json?).is_ok() {
            let others = CONTENTS.iter().filter(|other| **other != extension).map(|other| self.path(id, other));
            others.chain(old.and_then(|old| self.older_copy(&old.record))).for_each(|path| drop(remove_file(&path)));
        }
        Ok(Outcome::Stored(self.entry(id).map(|(entry, _)| entry.version).unwrap_or_default()))
    }

    pub fn remove(&self, id: &str, expected: &str) -> io::Result<Outcome> {
        let _guard = self.exclusively();
        let Some((entry, _)) = self.entry(id) else { return Ok(Outcome::Done) };
        if entry.version != expected {
            return Ok(Outcome::Refused);
        }
        let files = CONTENTS.iter().chain(&["json", "open"]).map(|extension| self.path(id, extension));
        files.chain(self.older_copy(&entry.record)).try_for_each(|path| remove_file(&path)).map(|()| Outcome::Done)
    }

    /// The lock is a shared one. Version 0.1 cannot share work, and takes an exclusive one.
    pub fn lock(&self, id: String) -> io::Result<Outcome> {
        let _guard = self.exclusively();
        let file = open_to_lock(&self.path(&id, "open"))?;
        if matches!(file.try_lock_shared(), Err(TryLockError::WouldBlock)) {
            return Ok(Outcome::Refused);
        }
        lock(&self.locks).insert(id, file);
        Ok(Outcome::Done)
    }

    pub fn unlock(&self, id: &str) -> Outcome {
        let _guard = self.exclusively();
        lock(&self.locks).remove(id);
        if self.presence(id) != Presence::Open {
            let _ = remove_file(&self.path(id, "open"));
        }
        Outcome::Done
    }

    fn presence(&self, id: &str) -> Presence {
        match File::open(self.path(id, "open")).map(|file| file.try_lock()) {
            Err(_) => Presence::Closed,
            Ok(Err(TryLockError::WouldBlock)) => Presence::Open,
            Ok(_) => Presence::Interrupted,
        }
    }

    /// A file that cannot be read is left alone.
    pub fn systems(&self) -> impl Iterator<Item = (PathBuf, NamedSystem)> {
        let is_system = |path: &PathBuf| path.extension().is_some_and(|own| own.eq_ignore_ascii_case("nds"));
        let read = |path: PathBuf| NamedSystem::read(&ndp_disk::read(&path).ok()?).ok().map(|system| (path, system));
        files_in(&self.data.join("systems")).into_iter().filter(is_system).filter_map(read)
    }

    pub fn store_system(&self, name: &str, text: Option<String>) -> io::Result<()> {
        let mut old: Vec<_> =
            self.systems().filter(|(_, system)| system.name() == name).map(|(path, _)| path).collect();
        if let Some(text) = text {
            let folder = self.data.join("systems");
            // The number keeps apart names that a file system would take for one.
            let path = folder.join(format!("{} {:016x}.nds", file_stem(name, "system"), fingerprint(text.as_bytes())));
            let _ = fs::create_dir_all(&folder);
            ndp_disk::write(&path, text.as_bytes())?;
            old.retain(|other| *other != path);
        }
        old.iter().try_for_each(|path| remove_file(path))
    }
}
