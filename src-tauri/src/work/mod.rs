//! Carries out what [`ndp::workspace::Workspace`] decides, with the disk, threads and dialogs.
//!
//! Nothing here knows of Tauri. Dialogs come through [`Host`].

mod coaching;
mod exporting;
mod files;
mod host;
mod jobs;
mod room;
mod shell;
mod store;
mod tasks;
#[cfg(test)]
mod tests;

use std::sync::{Mutex, MutexGuard, PoisonError};

pub use host::{Chooser, Host};
pub use jobs::{Job, Jobs};
pub use room::{Found, Rooms};
pub use shell::Shell;

/// The error is a message fit to show.
pub type Fallible<T> = Result<T, String>;

/// Carries on after a panic elsewhere: the work must still be saved.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Starts a thread with stack enough for the most deeply nested formula.
pub fn spawn(job: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(32 << 20).spawn(job).expect("a thread can be started");
}
