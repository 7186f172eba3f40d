//! Finding the proofs in files, folders and zips.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use ndp::Problem;
use ndp::marking::{self, Submission};

use crate::files;

/// What is taken from a folder.
const PROOFS: [&str; 4] = ["ndp", "ndu", "txt", "zip"];

/// In marking, all else is taken too, so that nobody's hand-in is passed over in silence; but not the marks themselves.
const TABLES: [&str; 2] = ["csv", "tsv"];

/// Zips that are listed stay in memory, so past this many bytes of them the rest wait for their turn.
const LISTED_BYTES: u64 = 128 << 20;

pub enum Found {
    /// Read only when its turn comes.
    File(PathBuf),
    Listed(Submission),
}

impl Found {
    /// Whether it may take so much memory that two such should not be open at once.
    pub fn is_large(&self) -> bool {
        const LARGE: u64 = 1 << 20;
        match self {
            Self::File(path) => length(path) > LARGE,
            Self::Listed(submission) => submission.size() > LARGE,
        }
    }

    /// More than one only for a zip that has not been listed.
    pub fn submissions(&self) -> Vec<Submission> {
        match self {
            Self::File(path) => gather(path),
            Self::Listed(submission) => vec![submission.clone()],
        }
    }
}

/// `set` is the file that is marked against, if any.
pub fn find(paths: &[PathBuf], set: Option<&Path>) -> Vec<Found> {
    let mut search = Search { set: set.map(real), visited: HashSet::new(), found: Vec::new(), listed_bytes: 0 };
    for path in paths {
        let earlier = search.found.len();
        search.visited.clear();
        if path.is_dir() {
            search.folder(path);
        } else {
            search.file(path.clone());
        }
        if search.found.len() == earlier {
            search.refuse(path, "This folder has no .ndp, .ndu, .txt or .zip files.".to_owned());
        }
    }
    search.found
}

fn gather(path: &Path) -> Vec<Submission> {
    let name = path.to_string_lossy();
    match ndp_disk::read(path) {
        Ok(bytes) => marking::gather(&name, bytes),
        Err(error) => vec![Submission::refused(&name, Problem::new(error.to_string()))],
    }
}

fn length(path: &Path) -> u64 {
    path.metadata().map_or(0, |file| file.len())
}

fn real(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_owned())
}

struct Search {
    set: Option<PathBuf>,
    /// Links may lead to a folder twice.
    visited: HashSet<PathBuf>,
    found: Vec<Found>,
    listed_bytes: u64,
}

impl Search {
    /// In order of name.
    fn folder(&mut self, folder: &Path) {
        if !self.visited.insert(real(folder)) {
            return;
        }
        let entries = fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
        let mut paths: Vec<PathBuf> = entries.unwrap_or_else(|error| {
            self.refuse(folder, format!("This folder could not be read: {error}."));
            Vec::new()
        });
        paths.retain(|path| !marking::is_clutter(&path.file_name().unwrap_or_default().to_string_lossy()));
        paths.sort();
        for path in paths {
            if path.is_dir() {
                self.folder(&path);
            } else if self.wants(&path) {
                self.file(path);
            }
        }
    }

    fn wants(&self, path: &Path) -> bool {
        // Opening a pipe would wait for ever. A broken link is kept, to be reported.
        let is_special = path.exists() && !path.is_file();
        let extension = files::extension(path);
        let is_wanted = match &self.set {
            Some(set) if set.file_name() == path.file_name() && *set == real(path) => false,
            Some(_) => !TABLES.contains(&extension.as_str()),
            None => PROOFS.contains(&extension.as_str()),
        };
        is_wanted && !is_special
    }

    /// A zip is listed at once, so that its files are counted and shared out.
    fn file(&mut self, path: PathBuf) {
        if files::extension(&path) == "zip" && self.listed_bytes < LISTED_BYTES {
            self.listed_bytes += length(&path);
            self.found.extend(gather(&path).into_iter().map(Found::Listed));
        } else {
            self.found.push(Found::File(path));
        }
    }

    fn refuse(&mut self, folder: &Path, cause: String) {
        self.found.push(Found::Listed(Submission::refused(&folder.to_string_lossy(), Problem::new(cause))));
    }
}
