//! The folder in which a room is kept. `docs/room.md` describes it.
//!
//! All but the hand-ins lies in a hidden folder, which marking passes over.

use std::cmp::Reverse;
use std::fs::{self, DirBuilder, File, TryLockError};
use std::io::{self, ErrorKind};
use std::net::{IpAddr, SocketAddr};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use ndp::Problem;
use ndp::api::{ExerciseWork, ShownProof};
use ndp::set::Set;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::api::SentTo;
use crate::secrets;

const HIDDEN: &str = ".room";
const RECORD: &str = "room.json";
const SHOWN: &str = "shown.json";
const VERSION: u32 = 1;

/// All that a restart needs, besides the work.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Record {
    version: u32,
    /// It is no secret.
    pub id: String,
    pub code: String,
    pub tutor_key: String,
    pub projector_key: String,
    /// Where it listened, and the address that it gave out.
    pub listening: Option<SocketAddr>,
    pub reached_at: Option<IpAddr>,
    /// The lecturer's own, with any answers.
    pub set: String,
    pub students: Vec<StudentRecord>,
    pub sent_to: Option<SentTo>,
    pub is_followed: bool,
    pub is_closed: bool,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct StudentRecord {
    /// Her tablet chose it, and shows it with each request.
    pub key: String,
    pub name: String,
    pub joined: SystemTime,
    pub asked_for_help: Option<SystemTime>,
    pub is_removed: bool,
}

impl Record {
    pub fn new(set: &Set) -> Self {
        Self {
            version: VERSION,
            id: secrets::short_key(),
            code: secrets::code(),
            tutor_key: secrets::long_key(),
            projector_key: secrets::short_key(),
            listening: None,
            reached_at: None,
            set: set.to_text(),
            students: Vec::new(),
            sent_to: None,
            is_followed: false,
            is_closed: false,
        }
    }

    pub fn read_set(&self) -> Result<Set, Problem> {
        Set::read(self.set.as_bytes())
    }

    pub fn is_for(&self, set: &Set) -> bool {
        self.read_set().is_ok_and(|own| own.to_text() == set.to_text())
    }
}

pub struct Folder {
    pub path: PathBuf,
    /// Keeps a second host out.
    lock: File,
}

impl Folder {
    pub fn open(path: &Path) -> Result<Self, Problem> {
        let failed = |error| Problem::new(format!("The room cannot be kept in {}: {error}.", path.display()));
        let mut hidden = DirBuilder::new();
        // It has the keys, and the answers.
        #[cfg(unix)]
        std::os::unix::fs::DirBuilderExt::mode(&mut hidden, 0o700);
        fs::create_dir_all(path).and_then(|()| hidden.recursive(true).create(path.join(HIDDEN))).map_err(failed)?;
        let lock = File::create(path.join(HIDDEN).join("lock")).map_err(failed)?;
        if matches!(lock.try_lock(), Err(TryLockError::WouldBlock)) {
            return Err(Problem::new(format!("The room in {} is open already, in another program.", path.display())));
        }
        Ok(Self { path: std::path::absolute(path).map_err(failed)?, lock })
    }

    /// Lets another host have it.
    pub fn release(&self) {
        _ = self.lock.unlock();
    }

    pub fn record(&self) -> Result<Option<Record>, Problem> {
        record_in(&self.path)
    }

    pub fn write_record(&self, record: &Record) -> io::Result<()> {
        write(&self.path.join(HIDDEN).join(RECORD), record)
    }

    pub fn shown(&self) -> Option<ShownProof> {
        read(&self.path.join(HIDDEN).join(SHOWN)).ok()??
    }

    pub fn write_shown(&self, shown: Option<&ShownProof>) -> io::Result<()> {
        write(&self.path.join(HIDDEN).join(SHOWN), &shown)
    }

    /// Each student has a folder, since writes to one folder take turns.
    fn work_path(&self, student: usize, exercise: usize) -> PathBuf {
        self.path.join(HIDDEN).join((student + 1).to_string()).join(format!("{}.json", exercise + 1))
    }

    pub fn work(&self, student: usize, exercise: usize) -> Result<Option<ExerciseWork>, Problem> {
        read(&self.work_path(student, exercise))
    }

    pub fn work_time(&self, student: usize, exercise: usize) -> Option<SystemTime> {
        self.work_path(student, exercise).metadata().and_then(|file| file.modified()).ok()
    }

    pub fn write_work(&self, student: usize, work: &ExerciseWork) -> io::Result<()> {
        let path = self.work_path(student, work.exercise);
        path.parent().map_or(Ok(()), fs::create_dir_all)?;
        write(&path, work)
    }
}

fn write(path: &Path, value: &impl Serialize) -> io::Result<()> {
    ndp_disk::write(path, &serde_json::to_vec(value)?)
}

fn read<T: DeserializeOwned>(path: &Path) -> Result<Option<T>, Problem> {
    match ndp_disk::read(path) {
        Ok(bytes) => serde_json::from_slice(&bytes)
            .map_err(|error| Problem::new(format!("{} is damaged: {error}.", path.display()))),
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        Err(error) => Err(Problem::new(error.to_string())),
    }
}

fn record_in(folder: &Path) -> Result<Option<Record>, Problem> {
    match read::<Record>(&folder.join(HIDDEN).join(RECORD))? {
        Some(record) if record.version > VERSION => {
            Err(Problem::new(format!("The room in {} was made by a later version of the planner.", folder.display())))
        }
        record => Ok(record),
    }
}

/// `stem`, `stem-2` and so on.
fn numbered(stem: &Path) -> impl Iterator<Item = PathBuf> {
    (1..).map(move |number| {
        let mut name = stem.as_os_str().to_owned();
        if number > 1 {
            name.push(format!("-{number}"));
        }
        name.into()
    })
}

/// The first of `stem`, `stem-2` and so on that is not there yet.
pub fn new_folder(stem: &Path) -> PathBuf {
    numbered(stem).find(|folder| !folder.exists()).expect("some name is free")
}

/// The folder and the set of each such room that was not closed, the latest first.
pub fn unclosed_rooms(stem: &Path) -> Vec<(PathBuf, Set)> {
    // Folders may have been removed from among them.
    const MOST: usize = 1000;
    let unclosed = |folder: PathBuf| {
        let set = record_in(&folder).ok()?.filter(|record| !record.is_closed)?.read_set().ok()?;
        Some((folder, set))
    };
    let mut rooms: Vec<_> = numbered(stem).take(MOST).filter_map(unclosed).collect();
    rooms.sort_by_key(|(folder, _)| {
        Reverse(folder.join(HIDDEN).join(RECORD).metadata().and_then(|it| it.modified()).ok())
    });
    rooms
}
