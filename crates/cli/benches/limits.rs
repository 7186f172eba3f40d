//! The processor time and peak memory of the real `ndp` past each limit, or with `within`, at each. A further word picks
//! the cases that have it in their names. It needs Linux and GNU time.

#[path = "../tests/limits"]
mod cases {
    pub mod case;
    pub mod inputs;
    pub mod past;
    pub mod within;
}

use std::process::ExitCode;

use cases::{past, within};

fn main() -> ExitCode {
    let mut words: Vec<String> = std::env::args().skip(1).filter(|word| word != "--bench").collect();
    let groups = match words.first().is_some_and(|word| word == "within") {
        true => vec![within::formulas(), within::proofs(), within::files()],
        false => vec![past::formulas(), past::moves(), past::proofs(), past::exports()],
    };
    words.retain(|word| word != "within");
    let mut exit = ExitCode::SUCCESS;
    println!("processor  elapsed   memory");
    for case in groups.iter().flatten().filter(|case| words.iter().all(|word| case.name.contains(word))) {
        let folder = tempfile::tempdir().unwrap();
        let outcome =
            case.run(folder.path(), &["time", "-q", "-o", "usage", "-f", "%U %S %e %M", "prlimit", "--cpu=60"]);
        let usage = std::fs::read_to_string(folder.path().join("usage")).expect("GNU time is installed");
        let figures: Vec<f64> = usage.split_whitespace().filter_map(|figure| figure.parse().ok()).collect();
        let [user, system, elapsed, kilobytes] = figures[..] else { panic!("{usage}") };
        let mark = if case.is_heavy { "" } else { " (also a test)" };
        println!("{:7.2} s {elapsed:6.2} s {:4.0} MiB  {}{mark}", user + system, kilobytes / 1024.0, case.name);
        if let Err(fault) = outcome {
            println!("FAILED {fault}");
            exit = ExitCode::FAILURE;
        }
    }
    exit
}
