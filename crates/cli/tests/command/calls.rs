//! The command line itself, and `parse`.

use serde_json::json;

use crate::Desk;

#[test]
fn parse_gives_the_reading() {
    let desk = Desk::new();
    let parsed = desk.json(0, &["parse", "p -> q, Fa |- q"]);
    assert_eq!(parsed, json!({"premises": ["p → q", "F(a)"], "conclusion": "q", "warnings": []}));
    assert_eq!(desk.run(&["parse", "1=1", "--system", "pa"]).out, "⊢ S(0) = S(0)\n");
    assert!(desk.run(&["parse", "∀x Fx → Gx"]).err.starts_with("warning: "));
}

#[test]
fn a_mistake_has_its_span_in_characters_and_is_underlined() {
    let desk = Desk::new();
    assert_eq!(desk.json(2, &["parse", "¬p ∧ → q"])["error"]["span"], json!([3, 4]));
    let ran = desk.run(&["parse", "¬p ∧ → q"]);
    assert_eq!((ran.code, ran.out.as_str()), (2, ""));
    assert!(ran.err.contains("1 | ¬p ∧ → q\n  |    ^\n"), "{}", ran.err);
    for text in ["", "p ∧", "(", "\n", "p\r\n∧\r\n"] {
        assert_eq!(desk.run(&["parse", text]).code, 2);
    }
}

#[test]
fn a_sequent_can_start_with_a_minus() {
    let desk = Desk::new();
    for (text, conclusion) in [("-p", "¬p"), ("--p", "¬¬p"), ("-o |- -h", "¬h"), ("--p -> p", "¬¬p → p")] {
        assert_eq!(desk.json(0, &["parse", text, "--system", "NJ"])["conclusion"], conclusion);
        assert_eq!(desk.json(0, &["new", "--force", text, "-o", "a.ndp"])["conclusion"], conclusion);
    }
    assert_eq!(desk.run(&["parse", "--", "-h"]).out, "⊢ ¬h\n");
    desk.assert_fails(1, &["apply", "a.ndp", "1 ->I", "-1 ->I"], "-1");
}

#[test]
fn json_can_stand_anywhere() {
    let desk = Desk::new();
    let last = desk.run(&["parse", "p", "--json"]).out;
    assert_eq!(desk.run(&["--json", "parse", "p"]).out, last);
    assert_eq!(desk.run(&["parse", "--json", "p"]).out, last);
}

#[test]
fn a_wrong_call_exits_with_2_and_can_answer_in_json() {
    let desk = Desk::new();
    desk.assert_fails(2, &[], "subcommand");
    desk.assert_fails(2, &["shw"], "show");
    desk.assert_fails(2, &["new", "p"], "--output");
    desk.assert_fails(2, &["parse", "p", "--sistem", "K"], "--sistem");
    desk.assert_fails(2, &["parse", "p", "--system", "S6"], "The systems are");
    desk.assert_fails(2, &["show", "a.ndp", "--step", "two"], "two");
    desk.assert_fails(2, &["show", "a.ndp"], "no such file");
    assert_eq!(desk.run(&[]).code, 2);
    assert!(desk.run(&["apply", "-h"]).out.contains("GOAL RULE"));
    assert!(desk.json(0, &["--version"])["version"].is_string());
}

#[test]
fn a_closed_pipe_is_no_failure() {
    let desk = Desk::with_proof();
    for words in [&["show", "a.ndp"][..], &["show", "a.ndp", "--json"], &["--help"]] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = desk.command(words).stdout(writer).output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
    }
}

#[test]
fn a_sequent_with_two_readings_is_refused_with_both() {
    for reading in ["(p ∧ q) ∨ r ⊢ p", "p ∧ (q ∨ r) ⊢ p"] {
        Desk::new().assert_fails(2, &["parse", "p ∧ q ∨ r ⊢ p"], reading);
    }
}
