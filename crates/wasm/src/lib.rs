//! The backend as a WebAssembly module. `ui/src/web/worker/backend.ts` is its only caller.
#![cfg(target_family = "wasm")]

mod calls;
mod exchange;
