//! How long the coach may think.

use std::time::{Duration, Instant};

/// Reads the value of `--timeout`.
pub fn seconds(text: &str) -> Result<Duration, &'static str> {
    let number = text.trim().trim_end_matches('s').parse().ok().filter(|seconds: &f64| *seconds > 0.0);
    number
        .map(|seconds| Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
        .ok_or("give a number of seconds above 0")
}

/// Says to stop once so much time has passed.
pub fn after(timeout: Duration) -> impl Fn() -> bool {
    let start = Instant::now();
    move || start.elapsed() >= timeout
}
