//! One binary for every target. `NDP_FUZZ` names the one to run.

#![no_main]

mod documents;
mod formulas;
mod seeds;
mod sets;

use std::sync::OnceLock;

type Target = (&'static str, fn(&[u8]), fn() -> Vec<String>);

const TARGETS: &[Target] = &[
    ("typed", formulas::typed, seeds::typed),
    ("stored", formulas::stored, seeds::stored),
    ("moves", documents::moves, seeds::moves),
    ("written", documents::file, seeds::written),
    ("saved", documents::saved, seeds::saved),
    ("original", documents::file, seeds::original),
    ("links", documents::link, seeds::links),
    ("sets", sets::set, seeds::sets),
    ("answers", sets::answers, seeds::answers),
];

static CHOSEN: OnceLock<fn(&[u8])> = OnceLock::new();

fn choose() {
    let wanted = std::env::var("NDP_FUZZ").unwrap_or_default();
    let Some((name, run, seeds)) = TARGETS.iter().find(|(name, ..)| *name == wanted) else {
        let names: Vec<&str> = TARGETS.iter().map(|(name, ..)| *name).collect();
        eprintln!("Set NDP_FUZZ to one of: {}.", names.join(", "));
        std::process::exit(2);
    };
    let corpus = format!("{}/corpus/{name}", env!("CARGO_MANIFEST_DIR"));
    std::fs::create_dir_all(&corpus).unwrap();
    let seeds = seeds();
    for (number, seed) in seeds.iter().enumerate() {
        std::fs::write(format!("{corpus}/seed-{number}"), seed).unwrap();
    }
    std::fs::write(format!("{corpus}.dict"), seeds::dictionary(&seeds)).unwrap();
    CHOSEN.get_or_init(|| *run);
}

libfuzzer_sys::fuzz_target!(init: choose(), |bytes: &[u8]| CHOSEN.get().unwrap()(bytes));

/// A problem says something, and its place lies in the text.
fn assert_placed(problem: &ndp::Problem, text: &str) {
    let is_inside = problem.span.is_none_or(|(from, to)| from <= to && to <= text.chars().count());
    assert!(is_inside && !problem.message.is_empty(), "{problem:?}");
}
