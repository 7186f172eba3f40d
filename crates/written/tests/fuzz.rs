//! The reader never panics: whole proofs, damaged at random, are read or refused at a place.

use fastrand::Rng;
use ndp_kernel::{RowId, RuleSet, System, check};
use ndp_written::{columns, read_reason, read_with_lines};

const SPLINTERS: &str = "\n \r \r\n \t | │ ┌ └─ ( ) [ ] < > “ ” ”” : . , ; - – .. 0 1 7 ² １ ½ ﬁ İ 4294967295 4294967296 \
    \u{FEFF} \u{200B} \u{A0} \u{2028} \u{301} 一 𝑝 😀 ∀ ∃ ¬ → = ⊢ □ @ ↓ λ \\ # Ass Hyp Prem (=) (↔) =E :E ∀E Q3 axiom f(b)";

/// The kernel's test proofs, which between them use every rule.
fn proofs() -> Vec<String> {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../kernel/tests/proofs")).unwrap();
    let mut files: Vec<String> = folder.map(|entry| std::fs::read_to_string(entry.unwrap().path()).unwrap()).collect();
    files.sort();
    let cases = files.iter().flat_map(|file| file.split("=== ").skip(1));
    cases.map(|case| case.split_once('\n').unwrap().1.to_owned()).collect()
}

fn damaged(proofs: &[String], rng: &mut Rng) -> String {
    let mut pick = || -> Vec<char> { proofs[rng.usize(..proofs.len())].chars().collect() };
    let (mut text, other) = (pick(), pick());
    let splinters: Vec<&str> = SPLINTERS.split(' ').chain([" ", "   "]).collect();
    for _ in 0..rng.usize(1..5) {
        let from = rng.usize(..=text.len());
        let (near, start) = (text.len().min(from + rng.usize(1..6)), rng.usize(..other.len()));
        let splinter = splinters[rng.usize(..splinters.len())].chars();
        match rng.u8(..8) {
            0 => text.truncate(from),
            1 | 2 => drop(text.drain(from..near)),
            3 => drop(text.splice(from..from, other[start..].iter().copied().take(40))),
            4 => drop(text.splice(from..near, splinter)),
            _ => drop(text.splice(from..from, splinter)),
        }
    }
    text.into_iter().collect()
}

#[test]
fn damaged_proofs_are_read_or_refused_at_a_place() {
    let cases: u64 = std::env::var("NDP_CASES").map_or(1, |times| times.parse().unwrap()) * 1_500;
    let (proofs, mut read_whole) = (proofs(), 0);
    for seed in 0..cases {
        let mut rng = Rng::with_seed(seed);
        let text = damaged(&proofs, &mut rng);
        let language = System::ALL.get(rng.usize(..2 * System::ALL.len())).map(|system| system.rules().language());
        let outcome = std::panic::catch_unwind(|| {
            _ = columns(&text);
            text.lines().for_each(|line| _ = read_reason(line, &[(1, RowId(1))], &[("Q3", RowId(0))]));
            match read_with_lines(&text, language) {
                Ok((proof, lines)) => {
                    assert!(!lines.is_empty() && lines.len() == proof.rows.len());
                    check(&proof, RuleSet::EVERYTHING);
                    1
                }
                Err(error) => {
                    assert!(error.span.start <= error.span.end && error.span.end <= text.chars().count());
                    assert!(error.line > 0 && !error.message.is_empty());
                    0
                }
            }
        });
        read_whole += outcome.unwrap_or_else(|_| panic!("seed {seed}: {text:?}"));
    }
    assert!((cases / 10..cases * 9 / 10).contains(&read_whole), "{read_whole} of {cases} were read");
}
