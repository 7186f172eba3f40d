//! Seeded property tests of soundness: no run of moves, and no tampering with a proof, gets a falsehood past the kernel.
//!
//! `NDP_CASES=50` runs fifty times as many cases, and `NDP_SEED=7` runs other ones.

mod documents;
mod english;
mod excerpts;
mod lean;
mod moves;
mod mutants;
mod mutation;
mod oracle;
mod primitive;
mod sequents;
mod sizes;
mod student;

use std::sync::LazyLock;

use fastrand::Rng;
use ndp_kernel::Proof;

use student::Run;

fn setting(variable: &str) -> Option<usize> {
    std::env::var(variable).ok().map(|text| text.parse().unwrap_or_else(|_| panic!("{variable} must be a number")))
}

fn cases(usually: usize) -> usize {
    usually * setting("NDP_CASES").unwrap_or(1)
}

/// Each purpose has its own stream, so that the order in which tests run does not matter.
fn rng(purpose: u64) -> Rng {
    Rng::with_seed((setting("NDP_SEED").unwrap_or(0) as u64) << 8 | purpose)
}

/// Attempts at each listed sequent: until it has some proofs, or the student tires of it.
static ATTEMPTS: LazyLock<Vec<Run>> = LazyLock::new(|| {
    let (mut rng, mut runs) = (rng(1), Vec::new());
    for exercise in sequents::listed() {
        let (attempts, turns) = if exercise.valid == Some(true) { (30, 10) } else { (12, 4) };
        let mut wanted = cases(2);
        for _ in 0..cases(attempts) {
            let mut run = Run::new(&exercise, rng.fork());
            run.strive(turns);
            wanted -= usize::from(run.is_finished());
            runs.push(run);
            if wanted == 0 {
                break;
            }
        }
    }
    runs
});

/// Aimless runs, from listed sequents and random ones.
static WANDERINGS: LazyLock<Vec<Run>> = LazyLock::new(|| {
    let (mut rng, listed) = (rng(2), sequents::listed());
    let wandering = |_| {
        let exercise = if rng.bool() { sequents::pick(&mut rng, &listed) } else { sequents::random(&mut rng) };
        let mut run = Run::new(&exercise, rng.fork());
        run.wander(16);
        run
    };
    (0..cases(400)).map(wandering).collect()
});

fn runs() -> impl Iterator<Item = &'static Run> {
    WANDERINGS.iter().chain(ATTEMPTS.iter())
}

fn shown(proof: &Proof) -> String {
    ndp_render::text(proof, ndp_render::Look::default())
}

/// Fails with the shortest few of the faults, which are the easiest to understand.
#[track_caller]
fn assert_none(faults: impl IntoIterator<Item = String>) {
    let mut faults: Vec<String> = faults.into_iter().collect();
    faults.sort_by_key(String::len);
    let few = &faults[..faults.len().min(5)];
    assert!(faults.is_empty(), "{} faults, among them:\n\n{}", faults.len(), few.join("\n"));
}
