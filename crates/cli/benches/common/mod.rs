//! Timing the real command.

use std::io::Read;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

const RUNS: usize = 5;

/// Prints the median run, and gives its seconds. `check` is given what each run wrote.
pub fn measure(what: &str, folder: &Path, arguments: &[&str], check: impl Fn(&str)) -> f64 {
    let mut runs: Vec<_> = (0..RUNS).map(|_| run(folder, arguments, &check)).collect();
    runs.sort_by(|a, b| a.0.total_cmp(&b.0));
    let (seconds, usage) = &runs[RUNS / 2];
    println!("{what}: {seconds:.3} s{}", usage.as_deref().unwrap_or_default());
    *seconds
}

fn run(folder: &Path, arguments: &[&str], check: impl Fn(&str)) -> (f64, Option<String>) {
    let started = Instant::now();
    let mut command = Command::new(env!("CARGO_BIN_EXE_ndp"));
    let mut child = command.args(arguments).current_dir(folder).stdout(Stdio::piped()).spawn().unwrap();
    // The answer is written last, and a long one is more than a pipe holds: at its first byte the command waits, its work done.
    let mut first = [0];
    child.stdout.as_mut().unwrap().read_exact(&mut first).unwrap();
    let usage = used(child.id()).map(|(time, peak)| format!(", {time:.2} s of processor time, peak {peak:.0} MiB"));
    let output = child.wait_with_output().unwrap();
    let seconds = started.elapsed().as_secs_f64();
    check(&String::from_utf8_lossy(&[&first[..], &output.stdout].concat()));
    (seconds, usage)
}

/// The seconds of processor time that a process has used so far, and its peak in MiB. Only Linux tells.
pub fn used(process: u32) -> Option<(f64, f64)> {
    const TICKS_PER_SECOND: f64 = 100.0;
    let read = |file| std::fs::read_to_string(format!("/proc/{process}/{file}")).ok();
    let ticks: f64 = read("stat")?.split(' ').skip(13).take(2).map(|it| it.parse::<f64>().ok()).sum::<Option<_>>()?;
    let kilobytes: f64 = read("status")?.split("VmHWM:").nth(1)?.split_whitespace().next()?.parse().ok()?;
    Some((ticks / TICKS_PER_SECOND, kilobytes / 1024.0))
}
