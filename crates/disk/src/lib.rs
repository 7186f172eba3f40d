//! The disk, for the window and the command line.
//!
//! An error keeps the kind that the system gave it, and reads as a sentence that names the file and the cause.

mod replace;
mod temporary;
mod web_app;

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read};
use std::path::Path;

#[doc(hidden)]
pub use web_app::web_app;

const MAX_BYTES: u64 = 64 << 20;

/// Work that is saved to be opened again, and so must stay within the limit of reading.
const WORK: [&str; 2] = ["ndp", "ndu"];

/// The whole of a file, unless it is past the limit of 64 MiB.
pub fn read(path: &Path) -> io::Result<Vec<u8>> {
    read_within_limit(path).map_err(|error| explain(&error, "read", path, "there is no such file"))
}

/// As [`read`], for a file that has no path. An error gives only the cause.
pub fn read_from(file: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let length = file.take(MAX_BYTES + 1).read_to_end(&mut bytes)?;
    if length as u64 > MAX_BYTES { Err(too_large()) } else { Ok(bytes) }
}

/// Replaces a file, or makes it. Whatever happens meanwhile, the file has all of its old content or all of the new.
///
/// It keeps the file's permissions, writes through a symbolic link, and refuses a file that is read-only. It also
/// refuses a `.ndp` or `.ndu` too large to be read again.
pub fn write(path: &Path, bytes: &[u8]) -> io::Result<()> {
    save(path, None, bytes)
}

/// As [`write`], but refused if the file no longer holds `old`. A file that is not there holds nothing.
pub fn write_if_unchanged(path: &Path, old: &[u8], bytes: &[u8]) -> io::Result<()> {
    save(path, Some(old), bytes)
}

fn save(path: &Path, old: Option<&[u8]>, bytes: &[u8]) -> io::Result<()> {
    let is_work = path.extension().is_some_and(|own| WORK.iter().any(|work| own.eq_ignore_ascii_case(work)));
    let saved =
        if is_work && bytes.len() as u64 > MAX_BYTES { Err(too_large()) } else { replace::replace(path, old, bytes) };
    saved.map_err(|error| explain(&error, "saved", path, "its folder does not exist"))
}

fn read_within_limit(path: &Path) -> io::Result<Vec<u8>> {
    let metadata = fs::metadata(path)?;
    if metadata.is_dir() {
        return Err(ErrorKind::IsADirectory.into());
    }
    if metadata.len() > MAX_BYTES {
        return Err(too_large());
    }
    // A pipe has no length, and a file may grow.
    read_from(File::open(path)?)
}

fn too_large() -> io::Error {
    io::Error::new(ErrorKind::FileTooLarge, "it is larger than the limit of 64 MiB")
}

fn explain(error: &io::Error, done: &str, path: &Path, not_found: &str) -> io::Error {
    let cause = match error.kind() {
        _ if error.get_ref().is_some() => error.to_string(),
        ErrorKind::NotFound => not_found.to_owned(),
        ErrorKind::PermissionDenied => "you do not have permission for it or its folder".to_owned(),
        ErrorKind::IsADirectory => "it is a folder".to_owned(),
        ErrorKind::NotADirectory => "part of its path is not a folder".to_owned(),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => "the disk is full".to_owned(),
        ErrorKind::FileTooLarge => "it is larger than the system or the disk lets a file be".to_owned(),
        ErrorKind::ReadOnlyFilesystem => "the disk is read-only".to_owned(),
        _ => error.to_string(),
    };
    io::Error::new(error.kind(), format!("{} could not be {done}: {cause}.", path.display()))
}
