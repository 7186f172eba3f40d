//! The commands behind `ui/src/lib/tauri.ts`, one for each method of `Platform`.

use ndp::ExportOptions;
use ndp::api::Request;
use ndp::coaching::{Ask, Coaching};
use ndp::errand::{Pick, Task};
use ndp::workspace::{Answer, Call, FAULT, SaveKind};
use ndp_room::api::{TutorReply, TutorRequest};
use tauri::ipc::{Channel, Invoke, Response};
use tauri::{AppHandle, Manager, WebviewWindow};

use crate::arrivals;
use crate::events::{Event, Events};
use crate::work::{Fallible, Found, Job, Jobs, Rooms, Shell, spawn};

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
        unsaved_work,
        next_student,
        share_system,
        add_system,
        export,
        export_warning,
        save_export,
        save_latex_package,
        coach,
        follow_coach,
        task_warning,
        save_task,
        run_task,
        find_room,
        open_room,
        ask_room,
        open_gradebook,
        cancel,
        leave,
        set_full_screen
    ]
}

/// Each job has a thread of its own, so one that waits for a dialog holds up no other, and a panic ends only that job.
async fn on_thread<T: Send + 'static>(
    app: AppHandle,
    job: impl FnOnce(&Shell) -> Fallible<T> + Send + 'static,
) -> Fallible<T> {
    let (sender, mut receiver) = tauri::async_runtime::channel(1);
    spawn(move || drop(sender.try_send(job(&app.state::<Shell>()))));
    receiver.recv().await.ok_or(FAULT)?
}

async fn call(app: AppHandle, call: Call) -> Fallible<Answer> {
    on_thread(app, move |shell| shell.call(call)).await
}

/// For a call that may ask where to save.
async fn call_to_save(app: AppHandle, call: Call) -> Fallible<Answer> {
    on_thread(app, move |shell| shell.save(call, Vec::new())).await
}

#[tauri::command]
async fn listen(app: AppHandle, events: Channel<Event>) -> Fallible<()> {
    app.state::<Events>().connect(events);
    on_thread(app, |shell| {
        shell.announce();
        Ok(())
    })
    .await
}

#[tauri::command]
async fn request(app: AppHandle, request: Request) -> Fallible<Answer> {
    call(app, Call::Request(request)).await
}

#[tauri::command]
async fn launch(app: AppHandle, last: Option<String>) -> Fallible<Answer> {
    on_thread(app.clone(), move |shell| shell.call(arrivals::launch(&app, last))).await
}

#[tauri::command]
async fn open(app: AppHandle) -> Fallible<Answer> {
    on_thread(app, Shell::open).await
}

#[tauri::command]
async fn save(app: AppHandle) -> Fallible<Answer> {
    call_to_save(app, Call::Save(None)).await
}

#[tauri::command]
async fn save_as(app: AppHandle, kind: SaveKind) -> Fallible<Answer> {
    call_to_save(app, Call::Save(Some(kind))).await
}

#[tauri::command]
async fn recent(app: AppHandle) -> Fallible<Answer> {
    call(app, Call::Recent).await
}

#[tauri::command]
async fn resume(app: AppHandle, id: String) -> Fallible<Answer> {
    call(app, Call::Resume(id)).await
}

#[tauri::command]
async fn forget(app: AppHandle, id: String) -> Fallible<Answer> {
    call(app, Call::Forget(id)).await
}

#[tauri::command]
async fn unsaved_work(app: AppHandle) -> Fallible<Answer> {
    call(app, Call::UnsavedWork).await
}

#[tauri::command]
async fn next_student(app: AppHandle) -> Fallible<Answer> {
    call(app, Call::NextStudent).await
}

#[tauri::command]
async fn open_link(app: AppHandle, fragment: String) -> Fallible<Answer> {
    call(app, Call::OpenLink(fragment)).await
}

#[tauri::command]
async fn share_system(app: AppHandle, name: String) -> Fallible<Answer> {
    call_to_save(app, Call::ShareSystem(name)).await
}

#[tauri::command]
async fn add_system(app: AppHandle) -> Fallible<Answer> {
    on_thread(app, Shell::add_system).await
}

/// As `on_thread`, for long work that the page may cancel by its number.
async fn as_job<T: Send + 'static>(
    app: AppHandle,
    id: u32,
    work: impl FnOnce(&Shell, &Job<'_>) -> Fallible<T> + Send + 'static,
) -> Fallible<T> {
    on_thread(app.clone(), move |shell| work(shell, &app.state::<Jobs>().start(id))).await
}

#[tauri::command]
async fn cancel(app: AppHandle, job: u32) {
    app.state::<Jobs>().cancel(job);
}

/// Bytes go as a raw response: as JSON they would take ten times as long.
#[tauri::command]
async fn export(app: AppHandle, options: ExportOptions, job: u32, progress: Channel<usize>) -> Fallible<Response> {
    let tell = move |share| drop(progress.send(share));
    as_job(app, job, move |shell, job| shell.export(&options, job, &tell)).await.map(Response::new)
}

#[tauri::command]
async fn export_warning(app: AppHandle, options: ExportOptions) -> Fallible<Option<String>> {
    on_thread(app, move |shell| shell.export_warning(&options)).await
}

#[tauri::command]
async fn task_warning(app: AppHandle, task: Task) -> Fallible<Option<String>> {
    on_thread(app, move |shell| shell.task_warning(task)).await
}

#[tauri::command]
async fn save_export(app: AppHandle, options: ExportOptions, job: u32, progress: Channel<usize>) -> Fallible<Answer> {
    let tell = move |share| drop(progress.send(share));
    as_job(app, job, move |shell, job| shell.save_export(&options, job, &tell)).await
}

#[tauri::command]
async fn save_task(app: AppHandle, task: Task, job: u32, progress: Channel<usize>) -> Fallible<Answer> {
    let tell = move |share| drop(progress.send(share));
    as_job(app, job, move |shell, job| shell.save_task(task, job, &tell)).await
}

#[tauri::command]
async fn run_task(
    app: AppHandle,
    task: Task,
    pick: Option<Pick>,
    job: u32,
    progress: Channel<usize>,
) -> Fallible<bool> {
    let tell = move |share| drop(progress.send(share));
    as_job(app, job, move |shell, job| shell.run_task(task, pick, job, &tell)).await
}

#[tauri::command]
async fn save_latex_package(app: AppHandle) -> Fallible<Answer> {
    call_to_save(app, Call::SaveLatexPackage).await
}

#[tauri::command]
async fn coach(app: AppHandle, ask: Ask, job: u32) -> Fallible<Coaching> {
    as_job(app, job, move |shell, job| shell.coach(&ask, job)).await
}

#[tauri::command]
async fn follow_coach(app: AppHandle) -> Fallible<Answer> {
    call(app, Call::FollowCoach).await
}

#[tauri::command]
async fn find_room(app: AppHandle) -> Fallible<Found> {
    on_thread(app.clone(), move |_| Ok(app.state::<Rooms>().find())).await
}

#[tauri::command]
async fn open_room(app: AppHandle, again: bool) -> Fallible<()> {
    on_thread(app.clone(), move |shell| app.state::<Rooms>().open(shell, again)).await
}

#[tauri::command]
async fn ask_room(app: AppHandle, request: TutorRequest) -> Fallible<TutorReply> {
    on_thread(app.clone(), move |_| app.state::<Rooms>().ask(request)).await
}

#[tauri::command]
async fn open_gradebook(app: AppHandle, packed: String) -> Fallible<Answer> {
    call(app, Call::OpenGradebook(packed)).await
}

/// Android's back button, with nothing left to go back from.
#[tauri::command]
async fn leave(app: AppHandle) -> Fallible<()> {
    if on_thread(app.clone(), |shell| Ok(shell.may_quit())).await? {
        app.exit(0);
    }
    Ok(())
}

#[cfg(desktop)]
#[tauri::command]
async fn set_full_screen(window: WebviewWindow, on: bool) -> Fallible<()> {
    // An audience has no use for the menu bar. The page has the shortcuts, so they go on working.
    let menu = if on { window.hide_menu() } else { window.show_menu() };
    menu.and_then(|()| window.set_fullscreen(on)).map_err(|error| format!("Full screen could not be changed: {error}."))
}

/// A tablet's app always has the whole screen.
#[cfg(mobile)]
#[tauri::command]
async fn set_full_screen(_window: WebviewWindow) {}
