//! The disk, for the window and the command line.
//!
//! An error keeps the kind that the system gave it, and reads as a sentence that names the file and the cause.

use std::fs::{self, File, OpenOptions};
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};

const MAX_BYTES: u64 = 64 << 20;

/// As many symbolic links in a row as Linux follows.
const MAX_LINKS: usize = 40;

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
/// It keeps the file's permissions, writes through a symbolic link, and refuses a file that is read-only.
pub fn write(path: &Path, bytes: &[u8]) -> io::Result<()> {
    replace(path, bytes).map_err(|error| explain(&error, "saved", path, "its folder does not exist"))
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

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let permissions = match fs::metadata(path) {
        Ok(old) if old.is_dir() => return Err(ErrorKind::IsADirectory.into()),
        // A pipe or a device is written to, never replaced.
        Ok(old) if !old.is_file() => return OpenOptions::new().write(true).open(path)?.write_all(bytes),
        Ok(old) if old.permissions().readonly() => {
            return Err(io::Error::new(ErrorKind::PermissionDenied, "it is read-only"));
        }
        // Renaming asks only the folder's leave, so ask for the file's too.
        Ok(old) => OpenOptions::new().write(true).open(path).map(|_| Some(old.permissions()))?,
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    let target = follow_links(path)?;
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    // Opened here, so that a new file gets the usual permissions and not a temporary file's private ones.
    let create = |path: &Path| OpenOptions::new().write(true).create_new(true).open(path);
    let mut temporary = tempfile::Builder::new().prefix(".ndp-").suffix(".tmp").make_in(folder, create)?;
    if let Some(permissions) = permissions {
        // Some file systems, such as a memory stick's, have none to set.
        _ = temporary.as_file().set_permissions(permissions);
    }
    temporary.as_file_mut().write_all(bytes)?;
    temporary.as_file().sync_all()?;
    temporary.persist(&target).map_err(|failure| failure.error)?;
    // Makes the renaming last through a power cut, where the system lets a folder be synced.
    _ = File::open(folder).and_then(|folder| folder.sync_all());
    Ok(())
}

/// Where the links lead, even if nothing is there yet.
fn follow_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..MAX_LINKS {
        let Ok(target) = fs::read_link(&path) else { return Ok(path) };
        path = path.parent().unwrap_or(Path::new("")).join(target);
    }
    Err(io::Error::other("its links go round in a circle"))
}

fn explain(error: &io::Error, done: &str, path: &Path, not_found: &str) -> io::Error {
    let cause = match error.kind() {
        _ if error.get_ref().is_some() => error.to_string(),
        ErrorKind::NotFound => not_found.to_owned(),
        ErrorKind::PermissionDenied => "you do not have permission for it or its folder".to_owned(),
        ErrorKind::IsADirectory => "it is a folder".to_owned(),
        ErrorKind::NotADirectory => "part of its path is not a folder".to_owned(),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => "the disk is full".to_owned(),
        ErrorKind::ReadOnlyFilesystem => "the disk is read-only".to_owned(),
        _ => error.to_string(),
    };
    io::Error::new(error.kind(), format!("{} could not be {done}: {cause}.", path.display()))
}
