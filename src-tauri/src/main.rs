// Without this, Windows opens a console beside the window.
#![cfg_attr(not(debug_assertions), windows_subsystem = "windows")]

#[cfg(target_os = "linux")]
mod graphics;

fn main() {
    #[cfg(target_os = "linux")]
    graphics::do_without_a_missing_gpu();
    ndp_window::run();
}
