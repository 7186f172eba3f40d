//! The server of a tutorial room. `docs/room.md` is its manual, and states its limits.
//!
//! A [`Host`] listens for as long as it lives. Each student works in her own tablet's backend, and sends the file of the
//! exercise that she has changed. The host judges it afresh, stores it, and only then says that it has it.
//!
//! This crate is internal, and nothing in it is promised to stay.

mod address;
pub mod api;
mod app_files;
mod assessment;
mod board;
mod closing;
mod folder;
mod host;
mod limits;
mod listener;
mod refusal;
mod room;
mod routes;
mod secrets;
mod showing;
mod students;
mod tutor;
mod visitors;
mod wrong_turn;

use std::sync::{Mutex, MutexGuard, PoisonError};

pub use folder::{new_folder, unclosed_rooms};
pub use host::{Host, Options};

/// A panic in one request must not stop the others.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
