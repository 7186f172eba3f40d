//! The commands behind `ui/src/lib/tauri.ts`, one for each method of `Platform`.

use ndp::api::{Reply, Request, Screen};
use ndp::coaching::{Ask, Coaching};
use ndp::errand::{Pick, Task};
use ndp::{ExportOptions, Mode};
use serde::Deserialize;
use tauri::ipc::{Channel, Invoke, Response};
use tauri::{AppHandle, Manager, WebviewWindow};

use crate::arrivals;
use crate::events::{Event, Events};
use crate::work::{Desk, Job, Jobs, Outcome, RecentWork, spawn};

pub fn handler() -> impl Fn(Invoke) -> bool + Send + Sync + 'static {
    tauri::generate_handler![
        listen,
        request,
        launch,
        open,
        open_link,
        save,
        save_as,
        recent,
        resume,
        forget,
        share_system,
        add_system,
        export,
        save_export,
        save_latex_package,
        coach,
        follow_coach,
        save_task,
        run_task,
        cancel,
        leave,
        set_full_screen
    ]
}

/// Each job has a thread of its own, so one that waits for a dialog holds up no other, and a panic ends only that job.
async fn at_desk<T: Send + 'static>(
    app: AppHandle,
    job: impl FnOnce(&Desk) -> Outcome<T> + Send + 'static,
) -> Outcome<T> {
    let (sender, mut receiver) = tauri::async_runtime::channel(1);
    spawn(move || drop(sender.try_send(job(&app.state::<Desk>()))));
    let lost = || Err("That could not be done, because of a fault in the app. Earlier steps are kept.".to_owned());
    receiver.recv().await.unwrap_or_else(lost)
}

#[tauri::command]
async fn listen(app: AppHandle, events: Channel<Event>) -> Outcome<()> {
    app.state::<Events>().connect(events);
    at_desk(app, |desk| {
        desk.announce();
        Ok(())
    })
    .await
}

#[tauri::command]
async fn request(app: AppHandle, request: Request) -> Outcome<Reply> {
    at_desk(app, |desk| desk.request(request)).await
}

#[tauri::command]
async fn launch(app: AppHandle) -> Outcome<Screen> {
    at_desk(app.clone(), move |desk| arrivals::launch(&app, desk)).await
}

#[tauri::command]
async fn open(app: AppHandle) -> Outcome<Option<Screen>> {
    at_desk(app, Desk::open).await
}

#[tauri::command]
async fn open_link(app: AppHandle, fragment: String) -> Outcome<Option<Screen>> {
    at_desk(app, move |desk| desk.open_link(&fragment)).await
}

#[tauri::command]
async fn save(app: AppHandle) -> Outcome<bool> {
    at_desk(app, Desk::save).await
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
enum SaveKind {
    Editable,
    Demonstration,
}

#[tauri::command]
async fn save_as(app: AppHandle, kind: SaveKind) -> Outcome<bool> {
    let mode = match kind {
        SaveKind::Editable => Mode::Editable,
        SaveKind::Demonstration => Mode::Demonstration,
    };
    at_desk(app, move |desk| desk.save_as(mode)).await
}

#[tauri::command]
async fn recent(app: AppHandle) -> Outcome<Vec<RecentWork>> {
    at_desk(app, |desk| Ok(desk.recent())).await
}

#[tauri::command]
async fn resume(app: AppHandle, id: String) -> Outcome<Screen> {
    at_desk(app, move |desk| desk.resume(&id)).await
}

#[tauri::command]
async fn forget(app: AppHandle, id: String) -> Outcome<()> {
    at_desk(app, move |desk| desk.forget(&id)).await
}

#[tauri::command]
async fn share_system(app: AppHandle, name: String) -> Outcome<bool> {
    at_desk(app, move |desk| desk.share_system(&name)).await
}

#[tauri::command]
async fn add_system(app: AppHandle) -> Outcome<Option<String>> {
    at_desk(app, Desk::add_system).await
}

/// As `at_desk`, for long work that the page may cancel by its number.
async fn as_job<T: Send + 'static>(
    app: AppHandle,
    id: u32,
    work: impl FnOnce(&Desk, &Job<'_>) -> Outcome<T> + Send + 'static,
) -> Outcome<T> {
    at_desk(app.clone(), move |desk| work(desk, &app.state::<Jobs>().start(id))).await
}

#[tauri::command]
async fn cancel(app: AppHandle, job: u32) {
    app.state::<Jobs>().cancel(job);
}

/// Bytes go as a raw response: as JSON they would take ten times as long.
#[tauri::command]
async fn export(app: AppHandle, options: ExportOptions, job: u32, progress: Channel<usize>) -> Outcome<Response> {
    let tell = move |share| drop(progress.send(share));
    as_job(app, job, move |desk, job| desk.export(&options, job, &tell)).await.map(Response::new)
}

#[tauri::command]
async fn save_export(app: AppHandle, options: ExportOptions, job: u32, progress: Channel<usize>) -> Outcome<bool> {
    let tell = move |share| drop(progress.send(share));
    as_job(app, job, move |desk, job| desk.save_export(&options, job, &tell)).await
}

#[tauri::command]
async fn save_task(app: AppHandle, task: Task, job: u32, progress: Channel<usize>) -> Outcome<bool> {
    let tell = move |share| drop(progress.send(share));
    as_job(app, job, move |desk, job| desk.save_task(task, job, &tell)).await
}

#[tauri::command]
async fn run_task(app: AppHandle, task: Task, pick: Option<Pick>, job: u32, progress: Channel<usize>) -> Outcome<bool> {
    let tell = move |share| drop(progress.send(share));
    as_job(app, job, move |desk, job| desk.run_task(task, pick, job, &tell)).await
}

#[tauri::command]
async fn save_latex_package(app: AppHandle) -> Outcome<bool> {
    at_desk(app, Desk::save_latex_package).await
}

#[tauri::command]
async fn coach(app: AppHandle, ask: Ask, job: u32) -> Outcome<Coaching> {
    as_job(app, job, move |desk, job| desk.coach(&ask, job)).await
}

#[tauri::command]
async fn follow_coach(app: AppHandle) -> Outcome<Screen> {
    at_desk(app, Desk::follow_coach).await
}

/// Android's back button, with nothing left to go back from.
#[tauri::command]
async fn leave(app: AppHandle) -> Outcome<()> {
    if at_desk(app.clone(), |desk| Ok(desk.may_quit())).await? {
        app.exit(0);
    }
    Ok(())
}

#[cfg(desktop)]
#[tauri::command]
async fn set_full_screen(window: WebviewWindow, on: bool) -> Outcome<()> {
    // An audience has no use for the menu bar. The page has the shortcuts, so they go on working.
    let menu = if on { window.hide_menu() } else { window.show_menu() };
    menu.and_then(|()| window.set_fullscreen(on)).map_err(|error| format!("Full screen could not be changed: {error}."))
}

/// A tablet's app always has the whole screen.
#[cfg(mobile)]
#[tauri::command]
async fn set_full_screen(_window: WebviewWindow) {}
