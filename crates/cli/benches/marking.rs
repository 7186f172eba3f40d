//! Marks 2,000 submissions with the real command: once as single proofs, once as hand-ins of ten. Then marks
//! sets whose exercises are much alike, at two sizes.

use std::io::Read;
use std::ops::ControlFlow;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use ndp::marking::pack;
use ndp::set::{HandoutFormat, HandoutOptions, Set};

const SUBMISSIONS: usize = 2_000;
const RUNS: usize = 5;

fn main() {
    let exercises = ndp::course::units().iter().flat_map(|unit| unit.set.exercises()).cloned();
    let set = Set::new("The whole course", exercises.collect()).unwrap();
    let mut options = HandoutOptions::default();
    (options.format, options.solutions) = (HandoutFormat::Folder, true);
    let files = set.handout(options, &|_| None, &mut |_, _| ControlFlow::Continue(())).unwrap().files;
    let mut proofs = files.iter().filter(|(name, _)| name.ends_with(".ndu")).cloned().cycle();

    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("set.ndx"), set.to_text()).unwrap();
    let single =
        (0..SUBMISSIONS).zip(proofs.clone()).map(|(student, (name, proof))| (format!("{student}/{name}"), proof));
    measure("2,000 proofs in a zip", folder.path(), pack(single).unwrap(), SUBMISSIONS);
    let hand_ins = (0..SUBMISSIONS).map(|student| (format!("{student}.zip"), pack(proofs.by_ref().take(10)).unwrap()));
    measure("2,000 hand-ins of 10 proofs in a zip", folder.path(), pack(hand_ins).unwrap(), 10 * SUBMISSIONS);

    growth("share a conclusion", |n| format!("p{n} ∧ q ⊢ q"), |n| format!("1. p{n} ∧ q Prem\n2. q 1, ∧E"));
    growth("share a sequent", |_| "p ∧ q ⊢ q".to_owned(), |_| "1. p ∧ q Prem\n2. q 1, ∧E".to_owned());
}

/// Marks one answer to each exercise of a set, for 500 exercises and for 5,000.
fn growth(what: &str, exercise: fn(usize) -> String, answer: fn(usize) -> String) {
    let folder = tempfile::tempdir().unwrap();
    let [few, many] = [500, 5_000].map(|size| {
        std::fs::write(folder.path().join("set.ndx"), (0..size).map(|n| exercise(n) + "\n").collect::<String>())
            .unwrap();
        let answers = pack((0..size).map(|n| (format!("answer-{n}.txt"), answer(n)))).unwrap();
        measure(&format!("{size} exercises that {what}"), folder.path(), answers, size)
    });
    println!("Ten times the exercises take {:.1} times as long.", many / few);
}

fn measure(what: &str, folder: &Path, zip: Vec<u8>, proofs: usize) -> f64 {
    std::fs::write(folder.join("all.zip"), zip).unwrap();
    let mut runs: Vec<_> = (0..RUNS).map(|_| run(folder, proofs)).collect();
    runs.sort_by(|a, b| a.0.total_cmp(&b.0));
    let (seconds, usage) = &runs[RUNS / 2];
    println!("{what}: {seconds:.3} s{}", usage.as_deref().unwrap_or_default());
    *seconds
}

fn run(folder: &Path, proofs: usize) -> (f64, Option<String>) {
    let started = Instant::now();
    let mut command = Command::new(env!("CARGO_BIN_EXE_ndp"));
    command.args(["check", "all.zip", "--against", "set.ndx", "--csv"]).current_dir(folder).stdout(Stdio::piped());
    let mut child = command.spawn().unwrap();
    // The table is written last, and a long one is more than a pipe holds: at its first byte the command waits, its work done.
    child.stdout.as_mut().unwrap().read_exact(&mut [0]).unwrap();
    let usage = usage(child.id());
    let output = child.wait_with_output().unwrap();
    let seconds = started.elapsed().as_secs_f64();
    assert_eq!(String::from_utf8_lossy(&output.stdout).matches(",complete,").count(), proofs);
    (seconds, usage)
}

/// What a process has used so far. Only Linux tells.
fn usage(process: u32) -> Option<String> {
    const TICKS_PER_SECOND: f64 = 100.0;
    let read = |file| std::fs::read_to_string(format!("/proc/{process}/{file}")).ok();
    let ticks: f64 = read("stat")?.split(' ').skip(13).take(2).map(|it| it.parse::<f64>().ok()).sum::<Option<_>>()?;
    let kilobytes: f64 = read("status")?.split("VmHWM:").nth(1)?.split_whitespace().next()?.parse().ok()?;
    Some(format!(", {:.2} s of processor time, peak {:.0} MiB", ticks / TICKS_PER_SECOND, kilobytes / 1024.0))
}
