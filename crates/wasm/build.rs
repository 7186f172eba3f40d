fn main() {
    if std::env::var("CARGO_CFG_TARGET_FAMILY").is_ok_and(|family| family == "wasm") {
        // Room for the most deeply nested formula. The usual stack is 1 MiB.
        println!("cargo:rustc-link-arg=-zstack-size={}", 8 << 20);
        // Past this the backend stops and is started afresh, which is better than the tablet's ending the whole app.
        println!("cargo:rustc-link-arg=--max-memory={}", 2_u64 << 30);
    }
}
