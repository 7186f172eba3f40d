//! What was read otherwise than it may have been meant is said by every command that reads it.

use serde_json::{Value, json};

use crate::{Desk, ORIGINAL, column};

const OFF_GOAL: &str = "Show: R → T\n1. R → S  Prem\n2. R  Prem\n3. S  1, 2, →E\n";

#[track_caller]
fn assert_warns(answer: &Value, words: &str) {
    assert!(answer["warnings"].to_string().contains(words), "{answer}");
}

#[test]
fn a_proof_of_something_else_than_its_stated_goal_is_not_complete() {
    let desk = Desk::new();
    desk.write("a.txt", OFF_GOAL);
    desk.write("set.ndx", "R → S, R ⊢ S\n");
    let checked = &desk.json(1, &["check", "a.txt"])[0];
    assert_eq!(checked["status"], "wrong-sequent");
    assert!(checked["errors"][0]["message"].as_str().unwrap().contains("a proof of R → T"), "{checked}");
    // It does answer the exercise, which is what a marker asks.
    assert_warns(&desk.json(0, &["check", "a.txt", "--against", "set.ndx"])[0], "a proof of R → T");
    let shown = desk.json(0, &["show", "a.txt"]);
    assert_eq!(shown["status"], "wrong-sequent");
    assert_warns(&shown, "a proof of R → T");
    assert!(desk.run(&["export", "a.txt", "-o", "a.ndp"]).err.contains("a proof of R → T"));
    desk.write("a.txt", OFF_GOAL.replace("R → T", "S"));
    assert_eq!(desk.json(0, &["check", "a.txt"])[0]["warnings"], Value::Null);
}

#[test]
fn an_exported_axiom_is_not_taken_for_a_goal() {
    let desk = Desk::new();
    desk.json(0, &["new", "p ⊢ p", "--axiom", "Goal: p → q", "--axiom", "Theorem: q → r", "-o", "a.ndp"]);
    desk.json(0, &["apply", "a.ndp", "2 same 1"]);
    desk.json(0, &["export", "a.ndp", "-o", "a.txt"]);
    assert_eq!(desk.json(0, &["check", "a.txt"])[0]["axioms"], json!(["Goal: p → q", "Theorem: q → r"]));
}

#[test]
fn check_show_and_marking_give_the_warnings_that_parse_gives() {
    let desk = Desk::new();
    desk.write("a.txt", "1. Dog(a)  Prem\n2. ∃x Dog(x)  1, ∃I\n");
    desk.write("set.ndx", "Dog(a) ⊢ ∃x Dog(x)\n");
    let warning = desk.json(0, &["parse", "Dog(a)"])["warnings"][0].as_str().unwrap().to_owned();
    assert_warns(&desk.json(0, &["check", "a.txt"])[0], &warning);
    assert_warns(&desk.json(0, &["show", "a.txt"]), &warning);
    assert!(desk.run(&["show", "a.txt"]).err.contains(&warning));
    let marked = desk.run(&["check", "a.txt", "--against", "set.ndx", "--csv"]);
    assert!(marked.out.contains(&warning) && marked.err.contains(&warning), "{}", marked.out);
    desk.json(0, &["export", "a.txt", "-o", "a.ndp"]);
    assert_warns(&desk.json(0, &["check", "a.ndp", "--against", "set.ndx"])[0], &warning);
}

#[test]
fn axioms_and_answers_get_their_warnings() {
    let desk = Desk::new();
    assert_warns(&desk.json(0, &["new", "⊢ q", "--axiom", "A: Dog(a)", "-o", "a.ndp"]), "Axiom A: “Dog”");
    assert_warns(&desk.json(0, &["apply", "a.ndp", "axiom B: ∀x Fx → Gx"]), "Axiom B: This x is not bound");
    assert_warns(&desk.json(0, &["apply", "a.ndp", "1 cut with Bot"]), "“Bot” is read as a word of logic");
    assert_eq!(desk.json(0, &["apply", "a.ndp", "2 cut with Fa", "caption with Bot"])["warnings"], Value::Null);
}

#[test]
fn the_lines_round_one_that_cannot_be_read_are_checked() {
    let desk = Desk::new();
    for (text, lines, last) in [
        ("1. p ∧ q Prem\n2. p ∧ 1, ∧E\n3. r 1, ∧E", json!([null, 2, 3]), "not r"),
        ("1. r premise\n2. ¬¬r ¬¬i 1\n3. s  1", json!([null, 2, 3]), "line 1"),
        ("1. r premise\n2. ¬¬r ¬¬i 1", json!([null, 2]), "“¬¬i 1” is not a rule"),
        ("1. (p  Prem\n2. p  1\n3. s: □q  Prem\n4. q ∨  3", json!([null, 1, 3, 4]), "missing after ∨"),
        ("1. (p\n2. q  Prem\n| 3. (r\n| 4. q  2\n5. q  2", json!([null, 1, 3]), "never closed"),
        ("| 1. (p  Ass\n| 2. p  1\n3. p → p  1-2, →I", json!([null]), "never closed"),
        ("Law ∀x(Fx\n1. Fa  Law, ∀E\n2. q  1\n3. (  1", json!([null, null, 2, 3]), "never closed"),
    ] {
        desk.write("a.txt", text);
        let checked = &desk.json(2, &["check", "a.txt"])[0];
        assert_eq!(
            (&checked["status"], column(&checked["errors"], "line")),
            (&json!("unreadable"), lines),
            "{checked}"
        );
        assert!(checked["errors"].to_string().contains(last), "{checked}");
        desk.assert_fails(2, &["show", "a.txt"], last);
    }
}

#[test]
fn names_that_look_alike_are_shown_differently() {
    let desk = Desk::new();
    desk.json(0, &["new", "Fa ⊢ ∀x Fa", "--axiom", "A: p", "--axiom", "B: q", "--axiom", "C: r", "-o", "a.ndp"]);
    desk.json(0, &["apply", "a.ndp", "2 ∀I", "3 same 1"]);
    let edited = desk.read("a.ndp").replace("F(a)", "F(\u{445})");
    desk.write("a.ndp", edited.replace("\"B\"", "\"\u{410}\"").replace("\"C\"", "\"Q3\u{200B}\""));
    let checked = &desk.json(0, &["check", "a.ndp"])[0];
    assert_eq!((&checked["premises"], &checked["conclusion"]), (&json!(["F(x001093)"]), &json!("∀x F(x001093)")));
    assert_eq!(checked["axioms"], json!(["A: p", "\u{410} (2): q", "Q3\u{200B} (2): r"]));
    assert_warns(checked, "U+0445");
    let added = desk.json(0, &["apply", "a.ndp", "axiom \u{391}: s", "axiom Закон: t"]);
    assert_eq!(column(&added["lines"], "number").as_array().unwrap()[3..5], [json!("\u{391} (3)"), json!("Закон")]);
    desk.write("b.ndp", ORIGINAL.replacen("\x1Fp\x1F", "\x1F\u{440}\x1F", 1));
    assert_eq!(desk.json(0, &["show", "b.ndp"])["premises"], json!(["p001088"]));
    desk.write("c.txt", "Ok p\n“\u{41E}k” q\n1. p  Ok\n2. q  “\u{41E}k”");
    assert_eq!(desk.json(0, &["check", "c.txt"])[0]["axioms"], json!(["Ok: p", "\u{41E}k (2): q"]));
}
