fn main() {
    // Room for the most deeply nested formula. The usual stack is 1 MiB.
    if std::env::var("CARGO_CFG_TARGET_FAMILY").is_ok_and(|family| family == "wasm") {
        println!("cargo:rustc-link-arg=-zstack-size={}", 8 << 20);
    }
}
