use serde_json::json;

use crate::{Desk, ORIGINAL, WRITTEN};

#[test]
fn text_reads_back_as_the_same_lines() {
    let desk = Desk::with_proof();
    for step in ["0", "2", "6"] {
        desk.json(0, &["export", "a.ndp", "-o", "a.TXT", "--step", step, "--force"]);
        assert_eq!(
            desk.json(0, &["show", "a.TXT"])["lines"],
            desk.json(0, &["show", "a.ndp", "--step", step])["lines"]
        );
    }
}

#[test]
fn a_demonstration_has_the_same_content_and_a_step_keeps_the_history() {
    let desk = Desk::with_proof();
    desk.json(0, &["export", "a.ndp", "-o", "a.ndu"]);
    assert_eq!(desk.read("a.ndu"), desk.read("a.ndp"));
    desk.json(0, &["export", "a.ndu", "-o", "copy", "--format", "ndp", "--step", "2"]);
    let shown = desk.json(0, &["apply", "copy", "redo"]);
    assert_eq!(json!([shown["step"], shown["steps"]]), json!([3, 6]));
}

#[test]
fn an_unknown_format_is_refused_with_the_known_ones() {
    let desk = Desk::with_proof();
    desk.assert_fails(2, &["export", "a.ndp", "-o", "a.doc"], "txt");
    desk.assert_fails(2, &["export", "a.ndp", "-o", "a.txt", "--format", "doc"], "txt");
}

#[test]
fn a_proof_in_another_format_is_replaced_only_by_force() {
    let desk = Desk::with_proof();
    let ours = desk.read("a.ndp");
    for (name, content, format) in [
        ("old.ndp", ORIGINAL, "ndp"),
        ("typed.txt", WRITTEN, "txt"),
        ("b.ndp", &ours, "txt"),
        ("c.ndp", "{\"fo", "ndp"),
    ] {
        desk.write(name, content);
        desk.assert_fails(2, &["export", "a.ndp", "-o", name, "--format", format], "--force");
        assert_eq!(desk.read(name), content);
        desk.json(0, &["export", "a.ndp", "-o", name, "--format", format, "--force"]);
        assert_ne!(desk.read(name), content);
        // Writing the same again replaces nothing.
        desk.json(0, &["export", "a.ndp", "-o", name, "--format", format]);
    }
}
