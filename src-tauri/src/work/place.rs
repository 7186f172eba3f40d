//! Where a file of the user's is.

use std::hash::{DefaultHasher, Hasher};
use std::io;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::{Host, Outcome};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Place {
    Path(PathBuf),
    /// What a tablet's dialog gives.
    Uri {
        uri: String,
        name: String,
    },
}

impl Place {
    /// Absolute, so that it means the same in a later run.
    pub fn of_path(path: &Path) -> Self {
        Self::Path(std::path::absolute(path).unwrap_or_else(|_| path.to_owned()))
    }

    pub(super) fn name(&self) -> String {
        match self {
            Self::Path(path) => path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned(),
            Self::Uri { name, .. } => name.clone(),
        }
    }

    pub(super) fn folder(&self) -> Option<PathBuf> {
        match self {
            Self::Path(path) => path.parent().map(Path::to_owned),
            Self::Uri { .. } => None,
        }
    }

    /// Another of the app's extensions is replaced. Anything else after a dot is part of the name, as in "sheet 2.1".
    pub(super) fn with_extension(&self, wanted: &str) -> Self {
        let Self::Path(path) = self else { return self.clone() };
        let has = |extension: &str| path.extension().is_some_and(|own| own.eq_ignore_ascii_case(extension));
        Self::Path(if has(wanted) {
            path.clone()
        } else if ["ndp", "ndu", "nds", "ndx", ""].into_iter().any(has) {
            path.with_extension(wanted)
        } else {
            path.with_added_extension(wanted)
        })
    }

    pub(super) fn read(&self, host: &dyn Host) -> io::Result<Vec<u8>> {
        match self {
            Self::Path(path) => ndp_disk::read(path),
            Self::Uri { uri, .. } => host.read_uri(uri).map_err(|error| self.failed("read", &error)),
        }
    }

    /// Reads the file and makes sense of it. An error names the file and the cause.
    pub(super) fn load<T>(&self, host: &dyn Host, read: impl FnOnce(&[u8]) -> Result<T, ndp::Problem>) -> Outcome<T> {
        let bytes = self.read(host).map_err(|error| error.to_string())?;
        read(&bytes).map_err(|problem| format!("“{}” could not be opened. {problem}", self.name()))
    }

    pub(super) fn write(&self, host: &dyn Host, bytes: &[u8]) -> Outcome<()> {
        match self {
            Self::Path(path) => ndp_disk::write(path, bytes),
            Self::Uri { uri, .. } => host.write_uri(uri, bytes).map_err(|error| self.failed("saved", &error)),
        }
        .map_err(|error| error.to_string())
    }

    /// Words an error as `ndp_disk` does.
    fn failed(&self, done: &str, error: &io::Error) -> io::Error {
        io::Error::new(error.kind(), format!("{} could not be {done}: {error}.", self.name()))
    }
}

/// Tells whether a file has changed. Should a later Rust hash otherwise, the cost is one needless question.
pub(super) fn fingerprint(bytes: &[u8]) -> u64 {
    let mut hasher = DefaultHasher::new();
    hasher.write(bytes);
    hasher.finish()
}

/// `text` as a file name that every platform allows; empty if it has nothing to offer.
pub(super) fn file_stem(text: &str) -> String {
    let allowed = |letter: char| if letter.is_control() || r#"/\:*?"<>|"#.contains(letter) { ' ' } else { letter };
    let stem: String = text.chars().map(allowed).take(48).collect();
    stem.trim_matches([' ', '.']).to_owned()
}
