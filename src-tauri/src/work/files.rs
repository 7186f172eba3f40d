//! The user's files, and the dialogs that pick them.

use std::io;
use std::path::PathBuf;
use std::sync::TryLockError;

use ndp::OpenWork;
use ndp::workspace::{Answer, Call, FileAddress, FileKind};

use super::{Chooser, Fallible, Shell};

impl Shell {
    pub fn open(&self) -> Fallible<Answer> {
        self.pick("Open a Proof", "Proofs and exercise sets", OpenWork::EXTENSIONS, Call::Open)
    }

    pub fn add_system(&self) -> Fallible<Answer> {
        self.pick("Add a System", "Systems", &["nds"], Call::AddSystem)
    }

    /// Makes a call that saves a file.
    pub fn save(&self, call: Call, bytes: Vec<u8>) -> Fallible<Answer> {
        self.with_dialog(|| self.call_with(call, bytes)).unwrap_or(Ok(Answer::Saved(false)))
    }

    fn pick(
        &self,
        title: &'static str,
        kind: &'static str,
        extensions: &[&str],
        call: fn(FileAddress) -> Call,
    ) -> Fallible<Answer> {
        let chooser = Chooser { title, kind, extensions, folder: self.start_folder(None) };
        let Some(address) = self.with_dialog(|| self.host.choose_to_open(&chooser)).flatten() else {
            return Ok(Answer::Nothing);
        };
        let bytes = self.read_file(&address).map_err(|error| error.to_string())?;
        self.call_with(call(address), bytes)
    }

    pub(super) fn choose_to_save(
        &self,
        kind: FileKind,
        stem: &str,
        extension: &str,
        near: Option<FileAddress>,
        bytes: &[u8],
    ) -> Fallible<Option<FileAddress>> {
        let (title, kind) = match kind {
            FileKind::Editable => ("Save as Editable", "Editable proofs"),
            FileKind::Demonstration => ("Save as Demonstration", "Demonstrations"),
            FileKind::Set => ("Save the Set with Its Proofs", "Sets with proofs"),
            FileKind::Export => ("Export", "Exports"),
            FileKind::Task => ("Save a File", "Files of this kind"),
            FileKind::LatexPackage => ("Save the LaTeX Package", "LaTeX packages"),
            FileKind::System => ("Share a System", "Systems"),
        };
        let chooser = Chooser { title, kind, extensions: &[extension], folder: self.start_folder(near) };
        self.host.choose_to_save(&chooser, &format!("{stem}.{extension}"), bytes)
    }

    /// None while another dialog is showing: asking twice gives one dialog.
    pub(super) fn with_dialog<T>(&self, show: impl FnOnce() -> T) -> Option<T> {
        let turn = self.dialog.try_lock();
        (!matches!(turn, Err(TryLockError::WouldBlock))).then(show)
    }

    /// Where a dialog starts: beside this file or the latest, or else at home.
    pub(super) fn start_folder(&self, near: Option<FileAddress>) -> Option<PathBuf> {
        let mut records: Vec<_> = self.store.list().into_iter().map(|entry| entry.record).collect();
        records.sort_by_key(|record| record.time);
        let files = near.into_iter().chain(records.into_iter().rev().filter_map(|record| Some(record.file?.address)));
        let folders = files
            .filter_map(|file| if let FileAddress::Path(path) = file { path.parent().map(Into::into) } else { None });
        folders
            .chain(std::env::home_dir().filter(|_| cfg!(target_os = "linux")))
            .find(|folder: &PathBuf| folder.is_dir())
    }

    pub(super) fn read_file(&self, address: &FileAddress) -> io::Result<Vec<u8>> {
        match address {
            FileAddress::Path(path) => ndp_disk::read(path),
            FileAddress::Uri { uri, name } => (self.host.read_uri(uri))
                .map_err(|error| io::Error::new(error.kind(), format!("{name} could not be read: {error}."))),
            FileAddress::Name(_) => Err(io::ErrorKind::NotFound.into()),
        }
    }

    pub(super) fn write_file(&self, address: &FileAddress, bytes: &[u8]) -> io::Result<()> {
        match address {
            FileAddress::Path(path) => ndp_disk::write(path, bytes),
            FileAddress::Uri { uri, name } => (self.host.write_uri(uri, bytes))
                .map_err(|error| io::Error::other(format!("{name} could not be saved: {error}."))),
            FileAddress::Name(_) => Err(io::ErrorKind::NotFound.into()),
        }
    }
}
