//! The backend as a WebAssembly module. `ui/src/web/worker/backend.ts` is its only caller.
// Clippy links nothing, so it can read this crate on any machine.
#![cfg(any(target_family = "wasm", clippy))]

mod calls;
mod exchange;
mod fonts;
