//! `new`, `apply` and `show`.

use serde_json::json;

use crate::{DE_MORGAN, Desk, ORIGINAL, WRITTEN, column};

#[test]
fn show_gives_the_proof_line_by_line() {
    let mut shown = Desk::with_proof().json(0, &["show", "a.ndp"]);
    let lines = shown.as_object_mut().unwrap().remove("lines").unwrap();
    assert_eq!(
        shown,
        json!({"premises": ["¬p ∨ ¬q"], "conclusion": "¬(p ∧ q)", "system": "NK", "weakest": ["NJ"],
        "status": "complete", "step": 6, "steps": 6, "abandoned": 0})
    );
    assert_eq!(column(&lines, "number"), json!([1, 3, 5, 9, 6, 7, 10, 8, 4, 2]));
    assert_eq!(
        lines[8],
        json!({"number": 4, "depth": 1, "label": null, "formula": "⊥", "rule": "∨E",
        "cites": [1, [5, 6], [7, 8]], "error": null})
    );
}

#[test]
fn show_can_go_to_a_step_without_changing_the_file() {
    let desk = Desk::with_proof();
    let before = desk.read("a.ndp");
    let shown = desk.json(0, &["show", "a.ndp", "--step", "0"]);
    assert_eq!(json!([shown["status"], shown["step"], shown["steps"]]), json!(["open", 0, 6]));
    assert_eq!(column(&shown["lines"], "rule"), json!(["Prem", null]));
    desk.assert_fails(2, &["show", "a.ndp", "--step", "7"], "from 0 to 6");
    assert_eq!(desk.read("a.ndp"), before);
}

#[test]
fn people_see_the_proof_its_flaws_and_its_status() {
    let desk = Desk::with_proof();
    let text = desk.run(&["show", "a.ndp"]).out;
    assert!(text.contains("1, 5-6, 7-8, ∨E") && text.ends_with("Complete, in NJ. Step 6 of 6.\n"), "{text}");
    desk.write("a.txt", WRITTEN);
    let text = desk.run(&["show", "a.txt", "--system", "NJ"]).out;
    assert!(text.contains("2 | p   1, ¬¬E\n  | ^^^^^^^^^^\n") && text.contains("Flawed: 1 wrong line."), "{text}");
    desk.write("b.txt", "1. p   Prem\n2. p ∧ ∧ q   1\n");
    let ran = desk.run(&["show", "b.txt"]);
    assert!(ran.code == 2 && ran.err.contains("b.txt:2:"), "{}", ran.err);
}

#[test]
fn a_caption_cannot_command_the_terminal() {
    let desk = Desk::with_proof();
    desk.json(0, &["apply", "a.ndp", "caption \x1B[2Jgone"]);
    assert!(desk.run(&["show", "a.ndp"]).out.contains("“ [2Jgone”"));
}

#[test]
fn labels_are_shown_on_lines_and_left_out_of_a_sequent_that_does_not_need_them() {
    let shown = Desk::new().json(0, &["new", "□p ⊢ p", "-o", "a.ndp", "--system", "T"]);
    assert_eq!(json!([shown["premises"], column(&shown["lines"], "label")]), json!([["□p"], ["s", "s"]]));
}

#[test]
fn new_replaces_a_file_only_by_force() {
    let desk = Desk::with_proof();
    let before = desk.read("a.ndp");
    desk.assert_fails(2, &["new", "p", "-o", "a.ndp"], "--force");
    desk.assert_fails(2, &["new", "p ∧", "-o", "a.ndp", "--force"], "missing");
    assert_eq!(desk.read("a.ndp"), before);
    assert_eq!(desk.json(0, &["new", "p", "-o", "a.ndp", "--force"])["conclusion"], "p");
    desk.assert_fails(2, &["new", "p", "-o", "nowhere/a.ndp"], "folder does not exist");
}

#[test]
fn axioms_are_there_from_the_start_and_are_cited_by_name() {
    let desk = Desk::new();
    assert_eq!(desk.json(0, &["new", "Fa", "-o", "a.ndp", "--axiom", "All: ∀x Fx", "--axiom", "P: p"])["steps"], 0);
    let lines = desk.json(0, &["apply", "a.ndp", "1 ∀E All"])["lines"].take();
    assert_eq!(column(&lines, "number"), json!(["All", "P", 1]));
    assert_eq!(json!([lines[0]["rule"], lines[2]["cites"]]), json!(["Axiom", ["All"]]));
    assert_eq!(desk.json(2, &["new", "p", "-o", "b.ndp", "--axiom", "Ä: p ∧ → q"])["error"]["span"], json!([5, 6]));
    desk.assert_fails(2, &["new", "p", "-o", "b.ndp", "--axiom", "p"], "Name: FORMULA");
    for names in [["A: p", "A: q"], ["A: p", "Q3: q"], ["A: p", ": q"], ["A: p", "2: q"]] {
        assert_ne!(
            desk.run(&["new", "p", "-o", "b.ndp", "--axiom", names[0], "--axiom", names[1]]).code,
            0,
            "{names:?}"
        );
    }
    assert!(!desk.path("b.ndp").exists());
}

#[test]
fn apply_makes_all_of_its_moves_or_none() {
    let desk = Desk::new();
    desk.json(0, &["new", DE_MORGAN, "-o", "a.ndp"]);
    let before = desk.read("a.ndp");
    desk.assert_fails(1, &["apply", "a.ndp", "2 ¬I", "4 →E 1"], "move 2 of 2");
    desk.assert_fails(2, &["apply", "a.ndp", "2 ¬I", "4 cut with p ∧"], "span");
    assert_eq!(desk.read("a.ndp"), before);
}

#[test]
fn apply_refuses_a_demonstration() {
    let desk = Desk::with_proof();
    desk.write("a.NDU", desk.read("a.ndp"));
    desk.assert_fails(2, &["apply", "a.NDU", "undo", "--force"], "demonstration");
    assert_eq!(desk.read("a.NDU"), desk.read("a.ndp"));
}

#[test]
fn apply_replaces_another_format_only_by_force() {
    let desk = Desk::new();
    for (name, content, text) in [("old.ndp", ORIGINAL, "2 same 1"), ("typed.txt", WRITTEN, "3 ∧I")] {
        desk.write(name, content);
        desk.assert_fails(2, &["apply", name, text], "--force");
        assert_eq!(desk.read(name), content);
        desk.json(0, &["apply", name, text, "--force"]);
        assert!(desk.read(name).starts_with('{'));
    }
}
