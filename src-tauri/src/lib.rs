//! The window: commands, dialogs, files and menus round an [`ndp::Session`].
//!
//! The page is granted no capability. All that it can reach is [`commands`], and the only files that those touch are
//! the app's own and the ones that the user picks.

mod commands;
mod events;
#[cfg(desktop)]
mod menu;
mod native;
#[cfg(debug_assertions)]
mod page;
mod work;

use tauri::{App, AppHandle, Manager, RunEvent, Window, WindowEvent};

use crate::events::Events;
use crate::native::Native;
use crate::work::{Desk, Jobs, Place};

#[cfg_attr(mobile, tauri::mobile_entry_point)]
pub fn run() {
    let context = tauri::generate_context!();
    #[cfg(debug_assertions)]
    let context = page::from_folder_if_asked(context);
    let app = tauri::Builder::default()
        .plugin(tauri_plugin_dialog::init())
        .plugin(tauri_plugin_fs::init())
        .manage(Events::default())
        .manage(Jobs::default())
        .invoke_handler(commands::handler())
        .setup(set_up)
        .on_window_event(|window, event| {
            if let WindowEvent::CloseRequested { api, .. } = event {
                api.prevent_close();
                close(window);
            }
        })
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
    let named = std::env::args_os().nth(1).map(|argument| Place::of_path(argument.as_ref()));
    let host = Native::new(handle.clone());
    app.manage(Desk::new(&app.path().app_data_dir()?, host, named, move |keeping| events::keeping(&handle, keeping)));
    #[cfg(desktop)]
    menu::install(app)?;
    Ok(())
}

/// On a thread of its own, since it may have to ask, and a dialog needs the main thread free.
fn close(window: &Window) {
    let window = window.clone();
    std::thread::spawn(move || {
        if window.state::<Desk>().may_quit() {
            let _ = window.destroy();
        }
    });
}

fn on_run_event(app: &AppHandle, event: RunEvent) {
    if let (RunEvent::Exit, Some(desk)) = (event, app.try_state::<Desk>()) {
        desk.shut();
    }
}
