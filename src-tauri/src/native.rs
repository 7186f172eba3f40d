//! The platform's dialogs, and the files that only it can reach.

use std::fs::File;
use std::io::{self, Write};
use std::path::PathBuf;

use ndp::errand::Pick;
use ndp::workspace::{FileAddress, Outcome};
use tauri::{AppHandle, Manager, Url, Wry};
use tauri_plugin_dialog::{
    DialogExt, FileAccessMode, FileDialogBuilder, MessageDialogButtons, MessageDialogKind, MessageDialogResult,
};
use tauri_plugin_fs::{FilePath, FsExt, OpenOptions};

use crate::events::{Event, Events};
use crate::ipad::LastExport;
use crate::system::{System, name_in};
use crate::work::{Chooser, Fallible, Host};

pub struct Native(AppHandle, LastExport);

impl Native {
    pub fn new(app: AppHandle) -> Self {
        Self(app, LastExport::default())
    }

    fn file_dialog(&self, chooser: &Chooser, filter: &[String]) -> FileDialogBuilder<Wry> {
        // Only an iPad heeds the mode. `ipad.rs` says why the original is out of reach.
        let mut dialog = self.0.dialog().file().set_title(chooser.title).set_file_access_mode(FileAccessMode::Copy);
        if let Some(folder) = &chooser.folder {
            dialog = dialog.set_directory(folder);
        }
        #[cfg(desktop)]
        if let Some(window) = self.0.get_webview_window("main") {
            dialog = dialog.set_parent(&window);
        }
        let filter: Vec<&str> = filter.iter().map(String::as_str).collect();
        if filter.is_empty() { dialog } else { dialog.add_filter(chooser.kind, &filter) }
    }

    pub fn address(&self, file: FilePath) -> FileAddress {
        match System::current().address(file) {
            // Absolute, so that it means the same in a later run.
            FilePath::Path(path) => FileAddress::Path(std::path::absolute(&path).unwrap_or(path)),
            FilePath::Url(url) => {
                let name = name_in(&url).or_else(|| self.0.path().file_name(url.as_str()));
                FileAddress::Uri { uri: url.into(), name: name.unwrap_or_else(|| "proof".to_owned()) }
            }
        }
    }

    fn with_file<T>(
        &self,
        uri: &str,
        options: &OpenOptions,
        work: impl FnOnce(File) -> io::Result<T>,
    ) -> io::Result<T> {
        let url = Url::parse(uri).map_err(io::Error::other)?;
        self.0.fs().open(url, options.clone()).and_then(work)
    }

    fn ask(&self, title: &str, message: &str, buttons: MessageDialogButtons) -> Option<String> {
        let dialog = self.0.dialog().message(message).title(title).kind(MessageDialogKind::Warning).buttons(buttons);
        #[cfg(desktop)]
        let dialog = match self.0.get_webview_window("main") {
            Some(window) => dialog.parent(&window),
            None => dialog,
        };
        match dialog.blocking_show_with_result() {
            MessageDialogResult::Custom(label) => Some(label),
            _ => None,
        }
    }
}

impl Host for Native {
    fn choose_to_open(&self, chooser: &Chooser) -> Option<FileAddress> {
        let dialog = self.file_dialog(chooser, &System::current().filter_to_open(chooser.extensions));
        // Only GTK can show every file by a filter.
        let dialog = if System::current() == System::Linux { dialog.add_filter("All files", &["*"]) } else { dialog };
        dialog.blocking_pick_file().map(|picked| self.address(picked))
    }

    fn choose_several(&self, pick: Pick, folder: Option<PathBuf>) -> Option<Vec<FileAddress>> {
        let dialog = |title| self.file_dialog(&Chooser { title, kind: "", extensions: &[], folder }, &[]);
        let picked = match pick {
            // A tablet's dialogs give files only.
            #[cfg(desktop)]
            Pick::Folder => vec![dialog("Choose a Folder").blocking_pick_folder()?],
            _ => dialog("Choose Files").blocking_pick_files()?,
        };
        Some(picked.into_iter().map(|picked| self.address(picked)).collect())
    }

    fn choose_to_save(&self, chooser: &Chooser, name: &str, bytes: &[u8]) -> Fallible<Option<FileAddress>> {
        let dialog = self.file_dialog(chooser, &System::current().filter_to_save(chooser.extensions));
        let show = || dialog.set_file_name(name).blocking_save_file();
        let picked = if cfg!(target_os = "ios") {
            let documents = self.0.path().document_dir().map_err(io::Error::other);
            let exported = documents.and_then(|folder| self.1.export(&folder.join(name), bytes, show));
            exported.map_err(|error| error.to_string())?
        } else {
            show()
        };
        Ok(picked.map(|picked| self.address(picked)))
    }

    fn ask_to_replace(&self, why: &str) -> Outcome {
        const ELSEWHERE: &str = "Use Another Name";
        const REPLACE: &str = "Replace";
        // The first button is the one that Enter presses, so it is the harmless one.
        let buttons = MessageDialogButtons::YesNoCancelCustom(ELSEWHERE.into(), REPLACE.into(), "Cancel".into());
        match self.ask("Replace the file?", why, buttons).as_deref() {
            Some(ELSEWHERE) => Outcome::Elsewhere,
            Some(REPLACE) => Outcome::Done,
            _ => Outcome::Refused,
        }
    }

    fn ask_to_quit(&self, why: &str) -> bool {
        const SAVE: &str = "Go Back and Save";
        const QUIT: &str = "Quit Anyway";
        // Enter presses the first button and Escape the last, so quitting goes between them.
        let buttons = MessageDialogButtons::YesNoCancelCustom(SAVE.into(), QUIT.into(), "Cancel".into());
        let answer = self.ask("Quit and lose work?", why, buttons);
        if answer.as_deref() == Some(SAVE) {
            self.0.state::<Events>().send(Event::Command { command: "save".to_owned() });
        }
        answer.as_deref() == Some(QUIT)
    }

    fn read_uri(&self, uri: &str) -> io::Result<Vec<u8>> {
        self.with_file(uri, OpenOptions::new().read(true), ndp_disk::read_from)
    }

    fn write_uri(&self, uri: &str, bytes: &[u8]) -> io::Result<()> {
        if cfg!(target_os = "ios") {
            return self.1.confirm(uri, bytes);
        }
        // Unless it is asked to truncate, Android leaves the end of a longer file in place.
        self.with_file(uri, OpenOptions::new().write(true).create(true).truncate(true), |mut file| {
            file.write_all(bytes)?;
            // A provider may give a pipe, which cannot be synced.
            if file.metadata().is_ok_and(|file| file.is_file()) { file.sync_all() } else { Ok(()) }
        })
    }
}
