//! The new content of a file, on the disk but not yet in its place.

use std::fs::{self, File, OpenOptions, Permissions};
use std::io::{self, Write};
use std::path::Path;
use std::time::Duration;

use tempfile::TempPath;

const PREFIX: &str = ".ndp-";
const SUFFIX: &str = ".tmp";

pub(crate) enum Temporary<'a> {
    /// In this folder, with no name, so that it vanishes if the program is killed.
    Nameless(File, &'a Path),
    Named(TempPath),
}

impl<'a> Temporary<'a> {
    /// Without `permissions` it gets the usual ones, not a temporary file's private ones.
    pub(crate) fn holding(bytes: &[u8], permissions: Option<Permissions>, folder: &'a Path) -> io::Result<Self> {
        let fill = |mut file: &File| {
            if let Some(permissions) = permissions {
                // Some file systems, such as a memory stick's, have none to set.
                _ = file.set_permissions(permissions);
            }
            file.write_all(bytes)?;
            file.sync_all()
        };
        match nameless::create(folder) {
            Some(file) => fill(&file).map(|()| Self::Nameless(file, folder)),
            None => {
                let (file, path) = named(folder, |path| OpenOptions::new().write(true).create_new(true).open(path))?;
                fill(&file).map(|()| Self::Named(path))
            }
        }
    }

    pub(crate) fn rename_to(self, target: &Path) -> io::Result<()> {
        let path = match self {
            // A link cannot replace a file, so it needs a name of its own first.
            Self::Nameless(file, folder) => named(folder, |path| nameless::link(&file, path))?.1,
            Self::Named(path) => path,
        };
        path.persist(target).map_err(|failure| failure.error)
    }
}

fn named<T>(folder: &Path, make: impl FnMut(&Path) -> io::Result<T>) -> io::Result<(T, TempPath)> {
    Ok(tempfile::Builder::new().prefix(PREFIX).suffix(SUFFIX).make_in(folder, make)?.into_parts())
}

/// Removes what killed saves have left behind.
pub(crate) fn sweep(folder: &Path) {
    /// No save that is still under way is so old, even by another computer's clock.
    const STALE: Duration = Duration::from_secs(24 * 60 * 60);
    /// Filling a folder must not take quadratic time.
    const MOST_ENTRIES: usize = 500;
    for entry in fs::read_dir(folder).into_iter().flatten().take(MOST_ENTRIES).flatten() {
        let is_ours = entry.file_name().to_str().is_some_and(|name| name.starts_with(PREFIX) && name.ends_with(SUFFIX));
        let age = || entry.metadata().ok()?.modified().ok()?.elapsed().ok();
        if is_ours && age().is_some_and(|age| age > STALE) {
            _ = fs::remove_file(entry.path());
        }
    }
}

#[cfg(target_os = "linux")]
mod nameless {
    use std::os::fd::AsRawFd;

    use rustix::fs::{AtFlags, CWD, Mode, OFlags};

    use super::{File, Path, io};

    /// Not every file system has such files, and only `/proc` can name one.
    pub(super) fn create(folder: &Path) -> Option<File> {
        let flags = OFlags::TMPFILE | OFlags::WRONLY | OFlags::CLOEXEC;
        let file = File::from(rustix::fs::open(folder, flags, Mode::from_raw_mode(0o666)).ok()?);
        Path::new(&in_proc(&file)).exists().then_some(file)
    }

    pub(super) fn link(file: &File, path: &Path) -> io::Result<()> {
        Ok(rustix::fs::linkat(CWD, in_proc(file), CWD, path, AtFlags::SYMLINK_FOLLOW)?)
    }

    fn in_proc(file: &File) -> String {
        format!("/proc/self/fd/{}", file.as_raw_fd())
    }
}

#[cfg(not(target_os = "linux"))]
mod nameless {
    use super::{File, Path, io};

    pub(super) fn create(_: &Path) -> Option<File> {
        None
    }

    pub(super) fn link(_: &File, _: &Path) -> io::Result<()> {
        Err(io::ErrorKind::Unsupported.into())
    }
}
