//! The text export reads back as the proof that it came from, in every style.

use ndp_kernel::{Proof, RuleSet, Status, check};
use ndp_logic::{Style, Symbols};
use ndp_render::{Look, text};
use ndp_written::read;

/// The kernel's test proofs, which between them use every rule.
fn proofs() -> Vec<Proof> {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../kernel/tests/proofs")).unwrap();
    let files: Vec<String> = folder.map(|entry| std::fs::read_to_string(entry.unwrap().path()).unwrap()).collect();
    let cases = files.iter().flat_map(|file| file.split("=== ").skip(1));
    cases.map(|case| read(case.split_once('\n').unwrap().1, None).unwrap()).collect()
}

#[test]
fn every_style_reads_back() {
    let proofs = proofs();
    assert!(proofs.len() > 300);
    for bits in 0..64 {
        let bit = |place: u32| bits >> place & 1 == 1;
        let symbols = if bit(0) { Symbols::Auckland } else { Symbols::Arrows };
        let style = Style {
            symbols,
            outer_brackets: bit(1),
            side_by_side: bit(2),
            not_equal: bit(3),
            numerals: bit(4),
            bare_sums: !bit(1),
        };
        let look = Look { style, top_to_bottom: bit(5) };
        // Each proof is tried in a few of the looks, which keeps the test quick.
        for proof in proofs.iter().skip(bits % 17).step_by(17) {
            let exported = text(proof, look);
            let again = read(&exported, None).unwrap_or_else(|error| panic!("{exported}{error}"));
            assert_eq!(text(&again, look), exported);
            assert_eq!(again.sequent(), proof.sequent(), "{exported}");
            let [before, after] = [proof, &again].map(|proof| check(proof, RuleSet::EVERYTHING).status);
            // Numbering from top to bottom mends a number that is used twice.
            assert!(before == after || look.top_to_bottom && before == Status::Flawed, "{exported}");
        }
    }
}

#[test]
fn an_axiom_may_be_named_like_a_keyword_or_a_rule() {
    for name in ["Prem", "Ass", "Hyp", "Given", "A", "MP"] {
        let lines =
            format!("1. p   Prem\n| 2. q   Ass\n| 3. Fa   “{name}”, ∀E\n4. q → Fa   2-3, →I\n5. ∀x Fx   “{name}”");
        let exported = text(&read(&format!("“{name}” ∀x Fx\n{lines}"), None).unwrap(), Look::default());
        assert_eq!(check(&read(&exported, None).unwrap(), RuleSet::EVERYTHING).status, Status::Complete, "{exported}");
    }
}
