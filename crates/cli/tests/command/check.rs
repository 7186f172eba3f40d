use serde_json::json;

use crate::{Desk, ORIGINAL, WRITTEN, column};

#[test]
fn a_complete_proof_is_a_yes() {
    let expected = json!([{"file": "a.ndp", "status": "complete", "errors": [], "premises": ["¬p ∨ ¬q"],
        "conclusion": "¬(p ∧ q)", "axioms": [], "weakest": ["NJ"], "length": 10, "goals": 0, "abandoned": 0, "coach": 0,
        "exercise": null}]);
    assert_eq!(Desk::with_proof().json(0, &["check", "a.ndp"]), expected);
}

#[test]
fn a_system_judges_the_rules_that_are_used_and_not_the_palette() {
    let desk = Desk::with_proof();
    desk.json(0, &["apply", "a.ndp", "forbid ∨E"]);
    desk.json(0, &["check", "a.ndp"]);
    desk.json(0, &["check", "a.ndp", "--system", "NJ"]);
    desk.write("b.txt", WRITTEN);
    assert_eq!(desk.json(1, &["check", "b.txt"])[0]["status"], "open");
    assert_eq!(column(&desk.json(1, &["check", "b.txt", "--system", "NJ"])[0]["errors"], "line"), json!([2]));
}

#[test]
fn a_system_file_decides_which_axioms_may_be_cited() {
    let desk = Desk::new();
    desk.write(
        "ours.nds",
        r#"{"format": "natural-deduction-planner system", "version": 1, "name": "Ours",
        "rules": ["∀E"], "axioms": [{"name": "All", "formula": "∀x F(x)"}]}"#,
    );
    desk.json(0, &["new", "Fa", "-o", "fair.ndp", "--system", "ours.nds"]);
    desk.json(0, &["apply", "fair.ndp", "1 ∀E All"]);
    desk.write("unfair.txt", "All ∀x G(x)\n1. G(a)   All, ∀E\n");
    let statuses = |code, more: &[&str]| column(&desk.json(code, &[&["check", "."], more].concat()), "status");
    assert_eq!(statuses(0, &[]), json!(["complete", "complete"]));
    assert_eq!(statuses(1, &["--system", "ours.nds"]), json!(["complete", "flawed"]));
    assert_eq!(statuses(1, &["--system", "NK"]), json!(["flawed", "flawed"]));
    assert_eq!(desk.json(0, &["check", "unfair.txt"])[0]["axioms"], json!(["All: ∀x G(x)"]));
}

#[test]
fn a_folder_is_searched_in_order_and_a_bad_file_never_stops_the_rest() {
    let desk = Desk::with_proof();
    desk.write("class/ann.ndp", b"\x89PNG\r\n");
    desk.write("class/bo/PROOF.NDP", desk.read("a.ndp"));
    desk.write("class/cy.ndu", ORIGINAL);
    desk.write("class/di.txt", "1. p   Prem\n2. q   1\n");
    desk.write("class/._ann.ndp", "hidden");
    desk.write("class/marks.csv", "no proof");
    #[cfg(unix)]
    std::os::unix::fs::symlink("..", desk.path("class/bo/up")).unwrap();
    let verdicts = desk.json(2, &["check", "class", "missing.ndp"]);
    assert_eq!(column(&verdicts, "status"), json!(["unreadable", "complete", "open", "flawed", "unreadable"]));
    assert!(verdicts[0]["errors"][0]["message"].as_str().unwrap().contains("PNG"));
    let text = desk.run(&["check", "class"]).out;
    assert!(text.contains("\n  line 2: ") && text.ends_with("4 files: 1 complete, 1 open, 1 flawed, 1 unreadable.\n"));
}

#[test]
fn a_folder_without_proofs_is_no_yes() {
    assert_eq!(Desk::new().json(2, &["check", "."])[0]["status"], "unreadable");
}

#[test]
fn a_message_quotes_only_the_start_of_a_vast_formula() {
    let desk = Desk::new();
    desk.write("a.txt", format!("1. R(a{}) ∧ p   Prem\n2. p → q   Prem\n3. q   2, 1, →E\n", ",a".repeat(5_000)));
    let message = desk.json(1, &["check", "a.txt"])[0]["errors"][0]["message"].to_string();
    assert!(message.len() < 1_000 && message.contains('…'), "{message}");
}
