//! The platform's dialogs, and the files that only it can reach.

use std::io::{self, Write};

use tauri::{AppHandle, Manager, Url, Wry};
use tauri_plugin_dialog::{DialogExt, FileDialogBuilder, MessageDialogButtons, MessageDialogKind, MessageDialogResult};
use tauri_plugin_fs::{FilePath, FsExt, OpenOptions};

use crate::work::{Chooser, Host, Place, Verdict};

pub struct Native(AppHandle);

impl Native {
    pub fn new(app: AppHandle) -> Self {
        Self(app)
    }

    fn file_dialog(&self, chooser: &Chooser) -> FileDialogBuilder<Wry> {
        let mut dialog = self.0.dialog().file().set_title(chooser.title);
        if let Some(folder) = &chooser.folder {
            dialog = dialog.set_directory(folder);
        }
        #[cfg(desktop)]
        if let Some(window) = self.0.get_webview_window("main") {
            dialog = dialog.set_parent(&window);
        }
        // GTK's patterns mind letter case.
        let capitals: Vec<String> = chooser.extensions.iter().map(|extension| extension.to_uppercase()).collect();
        let either_case: Vec<&str> = chooser.extensions.iter().copied().chain(capitals.iter().map(|e| &**e)).collect();
        dialog.add_filter(chooser.kind, if cfg!(target_os = "linux") { &either_case } else { chooser.extensions })
    }

    fn place(&self, picked: FilePath) -> Place {
        match picked {
            FilePath::Path(path) => Place::of_path(&path),
            FilePath::Url(url) => {
                let name = self.0.path().file_name(url.as_str()).unwrap_or_else(|| url.to_string());
                Place::Uri { uri: url.into(), name }
            }
        }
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
    fn choose_to_open(&self, chooser: &Chooser) -> Option<Place> {
        let dialog = self.file_dialog(chooser);
        // Only GTK can show every file by a filter.
        let dialog = if cfg!(target_os = "linux") { dialog.add_filter("All files", &["*"]) } else { dialog };
        dialog.blocking_pick_file().map(|picked| self.place(picked))
    }

    fn choose_to_save(&self, chooser: &Chooser, name: &str) -> Option<Place> {
        self.file_dialog(chooser).set_file_name(name).blocking_save_file().map(|picked| self.place(picked))
    }

    fn ask_to_replace(&self, why: &str) -> Verdict {
        const ELSEWHERE: &str = "Use Another Name";
        const REPLACE: &str = "Replace";
        // The first button is the one that Enter presses, so it is the harmless one.
        let buttons = MessageDialogButtons::YesNoCancelCustom(ELSEWHERE.into(), REPLACE.into(), "Cancel".into());
        match self.ask("Replace the file?", why, buttons).as_deref() {
            Some(ELSEWHERE) => Verdict::Elsewhere,
            Some(REPLACE) => Verdict::Replace,
            _ => Verdict::Cancel,
        }
    }

    fn ask_to_quit(&self, why: &str) -> bool {
        const QUIT: &str = "Quit Anyway";
        let buttons = MessageDialogButtons::OkCancelCustom(QUIT.into(), "Cancel".into());
        self.ask("Quit and lose work?", why, buttons).as_deref() == Some(QUIT)
    }

    fn read_uri(&self, uri: &str) -> io::Result<Vec<u8>> {
        self.0.fs().read(Url::parse(uri).map_err(io::Error::other)?)
    }

    fn write_uri(&self, uri: &str, bytes: &[u8]) -> io::Result<()> {
        let mut options = OpenOptions::new();
        options.write(true).create(true).truncate(true);
        self.0.fs().open(Url::parse(uri).map_err(io::Error::other)?, options)?.write_all(bytes)
    }
}
