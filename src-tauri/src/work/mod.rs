//! The open work, and where it is kept: the user's files, drafts, the recent list and the user's systems.
//!
//! Nothing here knows of Tauri. Dialogs come through [`Host`].

mod coaching;
mod desk;
mod exporting;
mod herald;
mod host;
mod jobs;
mod keeper;
mod lent;
mod place;
mod recent;
mod saving;
mod shelf;
mod systems;
mod tasks;
#[cfg(test)]
mod tests;

use std::sync::{Mutex, MutexGuard, PoisonError};

pub use desk::Desk;
pub use herald::Keeping;
pub use host::{Chooser, Host, Verdict};
pub use jobs::{Job, Jobs};
pub use place::Place;
pub use recent::RecentWork;

/// The error is a message fit to show.
pub type Outcome<T> = Result<T, String>;

/// Carries on after a panic elsewhere: the work must still be saved.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Starts a thread with stack enough for the most deeply nested formula.
pub fn spawn(job: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(32 << 20).spawn(job).expect("a thread can be started");
}
