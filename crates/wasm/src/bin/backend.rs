//! The module that holds the workspace and the coach.

fn main() {
    #[cfg(any(target_family = "wasm", clippy))]
    ndp_wasm::serve(ndp_wasm::backend::answer);
}
