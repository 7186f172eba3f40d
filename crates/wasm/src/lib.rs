//! The backend as two WebAssembly modules, so that the exporters and the marker are no part of the first load.
//! `ui/src/web/worker/backend.ts` is their only caller.
// Clippy links nothing, so it can read this crate on any machine.
#![cfg(any(target_family = "wasm", clippy))]

pub mod backend;
mod exchange;
pub mod files;
mod fonts;
mod json;

pub use exchange::serve;
