//! Files saved in version 1 of the format. Every later release must open them, so they are never made again.

use std::path::Path;

use ndp::report::Status;
use ndp::{Document, NamedSystem};

use crate::{assert_survives_a_save, of_steps};

/// The file, its system, its conclusion, and its number of steps.
const FIXTURES: [(&str, &str, &str, usize); 12] = [
    ("nj", "NJ", "¬(p ∧ q)", 6),
    ("nk", "NK", "p ∨ ¬p", 8),
    ("nk-plus", "NK+", "∀x(F(x) ↔ H(x))", 4),
    ("q", "Q", "(S(0) + S(0)) = S(S(0))", 3),
    ("pa", "PA", "∀x((0 + x) = x)", 5),
    ("k", "K", "<r>q", 4),
    ("t", "T", "p", 2),
    ("s4", "S4", "□□p", 4),
    ("s5", "S5", "□◇p", 3),
    ("h", "H", "s: ◇s ∧ @j (@i p)", 5),
    ("so", "SO", "a = b", 3),
    ("axioms", "NJ + Sym", "∃x R(x,a)", 5),
];

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/v1").join(name)).unwrap()
}

#[test]
fn a_file_of_each_logic_opens_with_its_branches_and_captions() {
    for (name, system, conclusion, steps) in FIXTURES {
        let document = Document::read(&fixture(&format!("{name}.ndp"))).unwrap();
        let shown = document.show(None);
        assert_eq!((shown.status, shown.steps, shown.abandoned), (Status::Complete, steps, 1), "{name}");
        assert_eq!((shown.weakest, shown.conclusion.as_str()), (vec![system.to_owned()], conclusion));
        let captions = of_steps(&document, "caption");
        assert_eq!(captions.as_array().unwrap().iter().filter(|it| it.is_string()).count(), 2, "{name}");
        assert_survives_a_save(&document);
    }
}

#[test]
fn a_system_opens_and_decides_which_rules_and_axioms_are_allowed() {
    let system = NamedSystem::read(&fixture("symmetry.nds")).unwrap();
    assert_eq!(system.name(), "Symmetry");
    assert_eq!(NamedSystem::read(system.to_file().as_bytes()).unwrap(), system);
    let status = |text: &[u8]| Document::read(text).unwrap().show(Some(&system)).status;
    assert_eq!(status(&fixture("axioms.ndp")), Status::Complete);
    assert_eq!(status(&fixture("nj.ndp")), Status::Flawed);
    assert_eq!(status("Sym ∀x F(x)\n1. F(a)  Sym, ∀E".as_bytes()), Status::Flawed);
}

#[test]
fn a_wrong_system_file_is_refused() {
    let text = String::from_utf8(fixture("symmetry.nds")).unwrap();
    let refusal = |text: &str| NamedSystem::read(text.as_bytes()).unwrap_err().to_string();
    assert!(refusal(&text.replace("∃I", "DS")).contains("does not know: “DS”"));
    assert!(refusal(&text.replace("R(y,x))", "R(y,x)")).contains("in the axiom Sym"));
    assert!(refusal(&text.replace("Symmetry", " ")).contains("no name"));
    assert_eq!(refusal(crate::DE_MORGAN), "This file holds a proof, not a system of rules.");
    assert_eq!(crate::refusal(&text), "This file holds a system of rules, not a proof.");
}
