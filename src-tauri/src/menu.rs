//! The menu bar. An item's id is the `Command` of `ui/src/lib/platform.ts` that it sends.
//!
//! The page has the same shortcuts, and sees every key first. The menu gets only the keys that the page leaves alone, so
//! a shortcut acts once.

use tauri::menu::{AboutMetadata, Menu, MenuEvent, MenuItem, Submenu, SubmenuBuilder};
use tauri::{App, AppHandle, Manager, Result, Wry};

use crate::events::{Event, Events};

const MAC: bool = cfg!(target_os = "macos");
const QUIT: &str = "quit";

/// An item's id, its label and its shortcut.
type Item = (&'static str, &'static str, Option<&'static str>);

const FILE: &[&[Item]] = &[
    &[("new", "&New Proof", Some("CmdOrCtrl+N")), ("open", "&Open…", Some("CmdOrCtrl+O"))],
    &[
        ("save", "&Save", Some("CmdOrCtrl+S")),
        ("saveAsEditable", "Save as &Editable…", Some("CmdOrCtrl+Shift+S")),
        ("saveAsDemonstration", "Save as &Demonstration…", Some("CmdOrCtrl+Shift+D")),
    ],
    &[("export", "E&xport…", Some("CmdOrCtrl+E")), ("link", "&Link and QR Code…", None)],
    &[("close", "&Close Proof", Some("CmdOrCtrl+W"))],
];
const EDIT: &[&[Item]] = &[&[
    ("undo", "&Undo", Some("CmdOrCtrl+Z")),
    ("redo", "&Redo", Some(if cfg!(windows) { "Ctrl+Y" } else { "CmdOrCtrl+Shift+Z" })),
]];
const PROOF: &[&[Item]] = &[
    &[("cut", "&Cut in a Formula…", Some("CmdOrCtrl+K")), ("magic", "&Magic Mode", Some("CmdOrCtrl+G"))],
    &[("hint", "&Hint", Some("CmdOrCtrl+I"))],
    &[("play", "&Play", Some("CmdOrCtrl+P"))],
    &[("rules", "&Rules…", Some("CmdOrCtrl+R")), ("settings", "&Settings…", Some("CmdOrCtrl+,"))],
];
const VIEW: &[&[Item]] = &[
    &[
        ("zoomIn", "Zoom &In", Some("CmdOrCtrl+=")),
        ("zoomOut", "Zoom &Out", Some("CmdOrCtrl+-")),
        ("zoomReset", "&Usual Size", Some("CmdOrCtrl+0")),
    ],
    &[("fullScreen", "&Full Screen", Some(if MAC { "Ctrl+Cmd+F" } else { "F11" }))],
];
const HELP: &[&[Item]] = &[&[("help", "&How to Use the Planner", Some(if MAC { "Cmd+Shift+/" } else { "F1" }))]];

pub fn install(app: &App) -> Result<()> {
    let about = Some(AboutMetadata {
        name: Some(app.package_info().name.clone()),
        version: Some(app.package_info().version.to_string()),
        comments: Some("After the planner of Jeremy Seligman and Declan Thompson.".to_owned()),
        icon: app.default_window_icon().cloned(),
        ..AboutMetadata::default()
    });
    let quit = MenuItem::with_id(app, QUIT, "&Quit", true, Some("CmdOrCtrl+Q"))?;
    let (mut file, mut help) = (submenu(app, "&File", FILE)?, submenu(app, "&Help", HELP)?);
    let mut menus: Vec<Submenu<Wry>> = Vec::new();
    if MAC {
        let own = SubmenuBuilder::new(app, &app.package_info().name).about(about).separator();
        menus.push(own.services().separator().hide().hide_others().show_all().separator().item(&quit).build()?);
    } else {
        file = file.item(&quit);
        help = help.about(about);
    }
    menus.extend([
        file.build()?,
        submenu(app, "&Edit", EDIT)?.separator().cut().copy().paste().select_all().build()?,
        submenu(app, "&Proof", PROOF)?.build()?,
        submenu(app, "&View", VIEW)?.build()?,
        help.build()?,
    ]);
    let bar = Menu::new(app)?;
    menus.iter().try_for_each(|menu| bar.append(menu))?;
    app.set_menu(bar)?;
    app.on_menu_event(chosen);
    #[cfg(target_os = "linux")]
    give_keys_to_the_page_first(app)?;
    Ok(())
}

fn submenu<'a>(app: &'a App, title: &str, groups: &[&[Item]]) -> Result<SubmenuBuilder<'a, Wry, App>> {
    let mut menu = SubmenuBuilder::new(app, title);
    for (index, group) in groups.iter().enumerate() {
        if index > 0 {
            menu = menu.separator();
        }
        for &(id, label, shortcut) in *group {
            menu = menu.item(&MenuItem::with_id(app, id, label, true, shortcut)?);
        }
    }
    Ok(menu)
}

fn chosen(app: &AppHandle, event: MenuEvent) {
    let id = event.id().as_ref();
    let mut items = [FILE, EDIT, PROOF, VIEW, HELP].into_iter().flatten().copied().flatten();
    if items.any(|&(command, ..)| command == id) {
        app.state::<Events>().send(Event::Command { command: id.to_owned() });
    } else if let (QUIT, Some(window)) = (id, app.get_webview_window("main")) {
        let _ = window.close();
    }
}

/// GTK tries the menu's shortcuts first, which would take a text field's own keys from it. WebKit sends a key back up
/// if the page has not used it, and then the menu has its turn.
#[cfg(target_os = "linux")]
fn give_keys_to_the_page_first(app: &App) -> Result<()> {
    use gtk::prelude::{GtkWindowExt, WidgetExt};

    for window in app.webview_windows().values() {
        window.gtk_window()?.connect_key_press_event(|window, key| window.propagate_key_event(key).into());
    }
    Ok(())
}
