//! What the page is told without asking: `PlatformEvent` in `ui/src/lib/platform.ts`.

use std::sync::Mutex;

use ndp::workspace::Notice;
use serde::Serialize;
use tauri::ipc::Channel;
use tauri::{AppHandle, Manager};

use crate::work::lock;

#[derive(Clone, Serialize)]
#[serde(tag = "type", rename_all = "camelCase")]
pub enum Event {
    Arrived,
    Command {
        command: String,
    },
    #[serde(untagged)]
    Notice(Notice),
}

#[derive(Default)]
pub struct Events(Mutex<Option<Channel<Event>>>);

impl Events {
    pub fn connect(&self, page: Channel<Event>) {
        *lock(&self.0) = Some(page);
    }

    pub fn send(&self, event: Event) {
        if let Some(page) = &*lock(&self.0) {
            // This fails only when the page has gone.
            let _ = page.send(event);
        }
    }
}

/// Tells the page. The title bar, too, says where the open work is kept.
pub fn tell(app: &AppHandle, notice: Notice) {
    #[cfg(desktop)]
    if let (Notice::Status { status }, Some(window)) = (&notice, app.get_webview_window("main")) {
        let app = &app.package_info().name;
        let _ = window.set_title(&match (&status.file_name, status.state == ndp::workspace::SaveState::Saved) {
            (None, true) => app.clone(),
            (None, false) => format!("New proof — {app}"),
            (Some(name), true) => format!("{name} — {app}"),
            (Some(name), false) => format!("{name} (edited) — {app}"),
        });
    }
    app.state::<Events>().send(Event::Notice(notice));
}
