//! Files that the system hands to the app: on its command line, by a double click, or from another app.

use std::sync::Mutex;

use ndp::workspace::Call;
use tauri::{AppHandle, Manager};
use tauri_plugin_fs::FilePath;

use crate::events::{Event, Events};
use crate::native::Native;
use crate::system::System;
use crate::work::lock;

/// The latest such file, until the page asks for it. It may come before there is a page.
#[derive(Default)]
pub struct Arrivals(Mutex<Option<FilePath>>);

pub fn arrive(app: &AppHandle, file: FilePath) {
    *lock(&app.state::<Arrivals>().0) = Some(file);
    app.state::<Events>().send(Event::Arrived);
}

/// An argument of a launch in `folder`. Some file managers give a URL.
#[cfg(desktop)]
pub fn named(argument: &std::ffi::OsStr, folder: &std::path::Path) -> FilePath {
    let url = argument.to_str().filter(|text| text.starts_with("file://")).and_then(|text| text.parse().ok());
    url.map_or_else(|| FilePath::Path(folder.join(argument)), FilePath::Url)
}

/// Has a second launch pass its file to this one, and end.
#[cfg(all(desktop, feature = "single-instance"))]
pub fn from_later_launches() -> tauri::plugin::TauriPlugin<tauri::Wry> {
    tauri_plugin_single_instance::init(|app, arguments, folder| {
        if let Some(argument) = arguments.get(1) {
            arrive(app, named(argument.as_ref(), folder.as_ref()));
        }
        if let Some(window) = app.get_webview_window("main") {
            let _ = window.unminimize().and_then(|()| window.set_focus());
        }
    })
}

/// Not for the main thread: Android is asked there for a file's name.
pub fn launch(app: &AppHandle, last: Option<String>) -> Call {
    let file = lock(&app.state::<Arrivals>().0).take();
    let file = file.map(|file| Native::new(app.clone()).address(file));
    Call::Launch { file, last, is_reload: false, is_tablet: System::current().is_tablet() }
}
