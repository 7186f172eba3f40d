//! The window: commands, dialogs, files and menus round an [`ndp::workspace::Workspace`].
//!
//! The page is granted no capability but to hear Android's back button. All that it can reach is [`commands`], and the
//! only files that those touch are the app's own and the ones that the user picks.

mod arrivals;
mod commands;
mod events;
mod ipad;
#[cfg(desktop)]
mod menu;
mod native;
#[cfg(debug_assertions)]
mod page;
mod system;
mod work;

use ndp::Session;
use ndp::api::Request;
use tauri::plugin::{self, TauriPlugin};
use tauri::webview::{PermissionKind, PermissionResponse};
use tauri::{App, AppHandle, Manager, RunEvent, Window, WindowEvent, Wry};

use crate::arrivals::Arrivals;
use crate::events::Events;
use crate::native::Native;
use crate::system::System;
use crate::work::{Jobs, Rooms, Shell};

#[cfg_attr(mobile, tauri::mobile_entry_point)]
pub fn run() {
    // Home needs the course, which can be read while the webview starts.
    work::spawn(|| drop(Session::default().handle(Request::Home)));
    let context = tauri::generate_context!();
    #[cfg(debug_assertions)]
    let context = page::from_folder_if_asked(context);
    let builder = tauri::Builder::default();
    // First, so that a second launch ends before it has done anything else.
    #[cfg(all(desktop, feature = "single-instance"))]
    let builder = builder.plugin(arrivals::from_later_launches());
    let app = builder
        .plugin(own_page_only())
        .plugin(tauri_plugin_dialog::init())
        .plugin(tauri_plugin_fs::init())
        .manage(Arrivals::default())
        .manage(Events::default())
        .manage(Jobs::default())
        .invoke_handler(commands::handler())
        .setup(set_up)
        // The page asks only when the user taps Scan. Unless it is allowed here, WebKitGTK refuses without asking her.
        .on_permission_request(|_, kind| match kind {
            PermissionKind::Camera => PermissionResponse::Allow,
            _ => PermissionResponse::Default,
        })
        .on_window_event(on_window_event)
        .build(context);
    match app {
        Ok(app) => app.run(on_run_event),
        Err(error) => {
            eprintln!("The window could not be opened: {error}");
            std::process::exit(1);
        }
    }
}

fn set_up(app: &mut App) -> Result<(), Box<dyn std::error::Error>> {
    let handle = app.handle().clone();
    #[cfg(desktop)]
    if let Some(argument) = std::env::args_os().nth(1) {
        arrivals::arrive(&handle, arrivals::named(&argument, "".as_ref()));
    }
    let host = Native::new(handle.clone());
    let data = app.path().app_data_dir()?;
    app.manage(Rooms::new(&data, !System::current().is_tablet()));
    let shell = Shell::new(&data, host, move |notice| events::tell(&handle, notice));
    #[cfg(desktop)]
    shell.clone().watch_store();
    app.manage(shell);
    #[cfg(desktop)]
    menu::install(app)?;
    Ok(())
}

/// A content security policy does not keep a page from leaving for another.
fn own_page_only() -> TauriPlugin<Wry> {
    plugin::Builder::new("own-page-only")
        .on_navigation(|_, url| matches!(url.scheme(), "tauri" | "about") || url.domain() == Some("tauri.localhost"))
        .build()
}

fn on_window_event(window: &Window, event: &WindowEvent) {
    match event {
        WindowEvent::CloseRequested { api, .. } => {
            api.prevent_close();
            close(window);
        }
        #[cfg(mobile)]
        WindowEvent::Suspended => window.try_state::<Shell>().iter().for_each(|shell| shell.suspend()),
        _ => {}
    }
}

/// On a thread of its own, since it may have to ask, and a dialog needs the main thread free.
fn close(window: &Window) {
    let window = window.clone();
    std::thread::spawn(move || {
        if window.state::<Shell>().may_quit() {
            let _ = window.destroy();
        }
    });
}

fn on_run_event(app: &AppHandle, event: RunEvent) {
    match (event, app.try_state::<Shell>()) {
        // On a tablet this is the system's doing, so the work stays marked as open, to be opened again.
        (RunEvent::Exit, Some(shell)) if System::current().is_tablet() => shell.suspend(),
        (RunEvent::Exit, Some(shell)) => {
            shell.shut();
            app.state::<Rooms>().stop();
        }
        #[cfg(any(target_os = "macos", mobile))]
        (RunEvent::Opened { urls }, _) => {
            if let Some(url) = urls.into_iter().next() {
                arrivals::arrive(app, url.into());
            }
        }
        _ => {}
    }
}
