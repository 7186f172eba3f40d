//! What the page is told without asking: `PlatformEvent` in `ui/src/lib/platform.ts`.

use std::sync::Mutex;

use serde::Serialize;
use tauri::ipc::Channel;
use tauri::{AppHandle, Manager};

use crate::work::{Keeping, lock};

#[derive(Clone, Serialize)]
#[serde(tag = "type", rename_all = "camelCase")]
pub enum Event {
    Arrived,
    Command { command: String },
    Keeping { keeping: Keeping },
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

/// Tells the page, and the title bar, where the open work is kept.
pub fn keeping(app: &AppHandle, keeping: &Keeping) {
    #[cfg(desktop)]
    if let Some(window) = app.get_webview_window("main") {
        let _ = window.set_title(&keeping.window_title(&app.package_info().name));
    }
    app.state::<Events>().send(Event::Keeping { keeping: keeping.clone() });
}
