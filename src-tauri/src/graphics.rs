//! On Linux with no GPU, as in a virtual machine, WebKit imitates one. Drawing without is quicker and takes less memory.

use std::fs;

const SWITCH: &str = "WEBKIT_DISABLE_COMPOSITING_MODE";

/// Must come before any thread is started.
pub fn do_without_a_missing_gpu() {
    let mut devices = fs::read_dir("/dev/dri").into_iter().flatten().flatten();
    let has_gpu = devices.any(|device| device.file_name().as_encoded_bytes().starts_with(b"renderD"));
    // Without compositing, WebDriver waits for ever for a screenshot.
    let is_driven = std::env::var_os("TAURI_WEBVIEW_AUTOMATION").is_some();
    if !has_gpu && !is_driven && std::env::var_os(SWITCH).is_none() {
        // SAFETY: there is no other thread yet that could be reading the environment.
        #[expect(unsafe_code)]
        unsafe {
            std::env::set_var(SWITCH, "1");
        }
    }
}
