use std::path::Path;

const PAGE: &str = "../dist/app";

fn main() {
    // Tauri embeds this folder and stops if it is missing, though checking and testing the Rust need no page.
    std::fs::create_dir_all(PAGE).expect("dist/app can be made");
    if !Path::new(PAGE).join("index.html").exists() {
        println!("cargo:warning=The interface is not built, so the window will be empty. `npm start` builds both.");
    }
    println!("cargo:rerun-if-changed={PAGE}");
    tauri_build::build();
}
