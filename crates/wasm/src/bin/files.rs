//! The module that makes and marks files.

fn main() {
    #[cfg(any(target_family = "wasm", clippy))]
    ndp_wasm::serve(ndp_wasm::files::answer);
}
