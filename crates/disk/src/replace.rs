//! Putting a whole new file in the place of an old one.

use std::fs::{self, File, OpenOptions, TryLockError};
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use crate::temporary::{self, Temporary};

/// As many symbolic links in a row as Linux follows.
const MAX_LINKS: usize = 40;

/// A save holds the folder's lock for a moment. Whoever holds it for longer is no save, and may be waiting for this one.
const PATIENCE: Duration = Duration::from_secs(10);

pub(crate) fn replace(path: &Path, old: Option<&[u8]>, bytes: &[u8]) -> io::Result<()> {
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
    temporary::sweep(folder);
    let new = Temporary::holding(bytes, permissions, folder)?;
    // Not every system lets a folder be opened.
    let opened = File::open(folder).ok();
    opened.iter().for_each(take_turn);
    if let Some(old) = old
        && !holds(&target, old)?
    {
        return Err(io::Error::other("another program has changed it meanwhile, and it is left as that one saved it"));
    }
    new.rename_to(&target)?;
    if let Some(folder) = opened {
        _ = folder.unlock();
        // Makes the renaming last through a power cut.
        _ = folder.sync_all();
    }
    Ok(())
}

/// Keeps another save from coming between the comparison and the renaming. The lock is the folder's, since the file is
/// replaced or not there yet.
fn take_turn(folder: &File) {
    let started = Instant::now();
    while matches!(folder.try_lock(), Err(TryLockError::WouldBlock)) && started.elapsed() < PATIENCE {
        std::thread::sleep(Duration::from_millis(2));
    }
}

fn holds(path: &Path, content: &[u8]) -> io::Result<bool> {
    let mut found = Vec::new();
    match File::open(path) {
        Ok(file) => _ = file.take(content.len() as u64 + 1).read_to_end(&mut found)?,
        Err(error) if error.kind() == ErrorKind::NotFound => {}
        Err(error) => return Err(error),
    }
    Ok(found == content)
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
