use std::io;
use std::path::PathBuf;

use ndp::errand::Pick;
use ndp::workspace::{FileAddress, Outcome};

use super::Fallible;

/// What only the platform can do. A dialog blocks its caller until it is answered.
pub trait Host: Send + Sync {
    fn choose_to_open(&self, chooser: &Chooser) -> Option<FileAddress>;
    /// Files of any kind, or one folder.
    fn choose_several(&self, pick: Pick, start: Option<PathBuf>) -> Option<Vec<FileAddress>>;
    /// The dialog itself asks before it gives the name of a file that exists. An iPad's also writes `bytes`.
    fn choose_to_save(&self, chooser: &Chooser, name: &str, bytes: &[u8]) -> Fallible<Option<FileAddress>>;
    /// `Done` to replace it, `Elsewhere` or `Refused`.
    fn ask_to_replace(&self, why: &str) -> Outcome;
    fn ask_to_quit(&self, why: &str) -> bool;
    fn read_uri(&self, uri: &str) -> io::Result<Vec<u8>>;
    fn write_uri(&self, uri: &str, bytes: &[u8]) -> io::Result<()>;
}

/// A file dialog.
pub struct Chooser<'a> {
    pub title: &'static str,
    /// What the files that it shows are called.
    pub kind: &'static str,
    /// The first is the one that a saved file gets.
    pub extensions: &'a [&'a str],
    pub folder: Option<PathBuf>,
}
