//! The limits, through the real `ndp` under a cap on memory. `benches/limits.rs` times these cases, and runs the heavy ones.

#![cfg(target_os = "linux")]

mod case;
mod inputs;
mod past;
mod within;

fn run(cases: Vec<case::Case>) {
    let light = cases.iter().filter(|case| !case.is_heavy);
    let faults: Vec<String> =
        light.filter_map(|case| case.run(tempfile::tempdir().unwrap().path(), &[]).err()).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}

#[test]
fn a_formula_past_a_limit_is_refused_by_every_way_in() {
    run(past::formulas());
}

#[test]
fn a_move_that_would_pass_a_limit_is_refused() {
    run(past::moves());
}

#[test]
fn a_proof_past_a_limit_is_refused_in_every_format() {
    run(past::proofs());
}

#[test]
fn an_export_past_a_limit_is_refused() {
    run(past::exports());
}

#[test]
fn every_command_takes_a_formula_at_the_limits() {
    run(within::formulas());
}

#[test]
fn every_command_takes_a_proof_at_the_limits() {
    run(within::proofs());
    run(within::files());
}
