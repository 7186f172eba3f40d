//! Saving on an iPad, where the app cannot write to the user's files.
//!
//! The right to reach such a file belongs to the URL object that the system gives, and Tauri passes on only its text.
//! So a file is opened as a copy, and saved by the dialog itself, which copies one from the app's Documents folder.

use std::fs;
use std::io::{self, ErrorKind};
use std::path::Path;
use std::sync::{Mutex, PoisonError};

use tauri_plugin_fs::FilePath;

/// The URL that the save dialog last gave, and the bytes that it copied there.
#[derive(Default)]
pub struct LastExport(Mutex<Option<(String, Vec<u8>)>>);

impl LastExport {
    /// Shows `dialog` while `bytes` wait at `source`, the file that it will copy.
    pub fn export(
        &self,
        source: &Path,
        bytes: &[u8],
        dialog: impl FnOnce() -> Option<FilePath>,
    ) -> io::Result<Option<FilePath>> {
        ndp_disk::write(source, bytes)?;
        let target = dialog();
        // One that is left behind is hidden from the user, and is replaced by the next of its name.
        let _ = fs::remove_file(source);
        let exported = target.as_ref().map(|target| (target.to_string(), bytes.to_vec()));
        *self.0.lock().unwrap_or_else(PoisonError::into_inner) = exported;
        Ok(target)
    }

    /// Succeeds only if the dialog has just put these bytes there. Any other write could reach only a copy.
    pub fn confirm(&self, uri: &str, bytes: &[u8]) -> io::Result<()> {
        match self.0.lock().unwrap_or_else(PoisonError::into_inner).take() {
            Some((target, exported)) if target == uri && exported == bytes => Ok(()),
            _ => Err(io::Error::new(ErrorKind::PermissionDenied, "an iPad saves only through its dialog")),
        }
    }
}

#[cfg(test)]
mod tests {
    use tauri::Url;

    use super::*;

    #[test]
    fn the_dialog_copies_the_real_bytes_and_only_they_count_as_saved() {
        let folder = tempfile::tempdir().unwrap();
        let (source, target) = (folder.path().join("a.ndp"), folder.path().join("week 1.ndp"));
        let url = Url::from_file_path(&target).unwrap();
        let last = LastExport::default();
        let export = || {
            let dialog = || fs::copy(&source, &target).ok().map(|_| FilePath::Url(url.clone()));
            last.export(&source, b"proof", dialog).unwrap().unwrap()
        };

        export();
        assert_eq!((fs::read(&target).unwrap(), source.exists()), (b"proof".to_vec(), false));
        assert!(last.confirm(url.as_str(), b"proof").is_ok());
        assert!(last.confirm(url.as_str(), b"proof").is_err(), "the file may have gone since");
        export();
        assert!(last.confirm(url.as_str(), b"a later proof").is_err());
        export();
        assert!(last.confirm("file:///app/Inbox/week%201.ndp", b"proof").is_err());
    }

    #[test]
    fn nothing_counts_as_saved_if_the_dialog_is_cancelled_or_has_nothing_to_copy() {
        let folder = tempfile::tempdir().unwrap();
        let (source, last) = (folder.path().join("a.ndp"), LastExport::default());
        assert!(last.export(&source, b"proof", || None).unwrap().is_none());
        assert!(!source.exists() && last.confirm("", b"proof").is_err());
        let unwritable = folder.path().join("missing").join("a.ndp");
        assert!(last.export(&unwritable, b"proof", || panic!("the dialog would export an empty file")).is_err());
    }
}
