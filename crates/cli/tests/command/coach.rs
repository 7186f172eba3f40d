//! `prove` and `hint`.

use std::fs::File;

use serde_json::{Value, json};

use crate::{DE_MORGAN, Desk, WRITTEN, column};

/// Ample, so that a busy machine gets the same answers.
const PATIENT: [&str; 2] = ["--timeout", "120"];

impl Desk {
    #[track_caller]
    fn prove(&self, code: i32, sequent: &str, system: &str) -> Value {
        self.json(code, &[&["prove", sequent, "--system", system], &PATIENT[..]].concat())
    }

    #[track_caller]
    fn hint(&self, options: &[&str]) -> Value {
        self.json(0, &[&["hint", "a.ndp"], options, &PATIENT[..]].concat())
    }

    fn begin(&self, sequent: &str, system: &str, moves: &[&str]) {
        self.json(0, &["new", sequent, "--system", system, "-o", "a.ndp", "--force"]);
        moves.iter().for_each(|text| _ = self.json(0, &["apply", "a.ndp", text]));
    }

    fn batch(&self, input: &[u8]) -> Value {
        self.write("in.txt", input);
        let mut command = self.command(&[&["prove", "--batch"], &PATIENT[..]].concat());
        let output = command.stdin(File::open(self.path("in.txt")).unwrap()).output().unwrap();
        assert_eq!(output.status.code(), Some(0));
        String::from_utf8(output.stdout)
            .unwrap()
            .lines()
            .map(|line| serde_json::from_str::<Value>(line).unwrap())
            .collect()
    }
}

#[test]
fn the_moves_of_a_proof_make_that_proof_again() {
    let desk = Desk::new();
    for (sequent, system) in [
        (DE_MORGAN, "NJ"),
        ("⊢ p ∨ ¬p", "NK"),
        ("∃x∀y R(x,y) ⊢ ∀y∃x R(x,y)", "NK"),
        ("□p ⊢ □□p", "S4"),
        ("⊢ 1 + 1 = 2", "Q"),
    ] {
        let answer = desk.prove(0, sequent, system);
        assert_eq!((&answer["verdict"], &answer["proof"]["status"]), (&json!("proved"), &json!("complete")));
        assert!(answer["ms"].as_f64().unwrap() > 0.0);
        let moves: Vec<&str> = answer["moves"].as_array().unwrap().iter().map(|text| text.as_str().unwrap()).collect();
        desk.begin(sequent, system, &moves);
        assert_eq!(desk.json(0, &["show", "a.ndp"])["lines"], answer["proof"]["lines"], "{sequent}");
    }
}

#[test]
fn a_refuted_sequent_comes_with_its_model() {
    let desk = Desk::new();
    let answer = desk.prove(1, "⊢ p ∨ ¬p", "NJ");
    let worlds = json!([{"sees": [1], "domain": [0], "true": []}, {"sees": [], "domain": [0], "true": ["p"]}]);
    assert_eq!(answer["verdict"], "refuted");
    assert_eq!(answer["model"], json!({"worlds": worlds, "terms": {}, "nominals": {}}));

    let model = desk.prove(1, "∀x(f(x) = a), R(a,b) ⊢ a = b", "NK")["model"].take();
    assert_eq!(model["terms"], json!({"a": 0, "b": 1, "f(0)": 0, "f(1)": 0}));
    assert_eq!(model["worlds"], json!([{"sees": [], "domain": [0, 1], "true": ["R(0,1)"]}]));

    assert_eq!(desk.prove(1, "⊢ @i p → p", "H")["model"]["nominals"]["i"], 1);
    assert_eq!(desk.prove(1, "<r>p ⊢ ◇p", "K")["model"]["worlds"][0]["relations"], json!({"r": [0]}));
}

#[test]
fn arithmetic_is_refuted_by_a_proof_of_the_negation() {
    let desk = Desk::new();
    let answer = desk.prove(1, "⊢ ∃x(S(x) = 0)", "Q");
    assert_eq!((&answer["verdict"], &answer["model"]), (&json!("refuted"), &Value::Null));
    assert_eq!(answer["proof"]["conclusion"], "¬∃x(S(x) = 0)");
    assert_eq!(answer["proof"]["status"], "complete");
    // True of the numbers, but beyond Q.
    assert_eq!(desk.json(1, &["prove", "⊢ ∀x(0 + x = x)", "--system", "Q", "--timeout", "0.05"])["verdict"], "unknown");
}

#[test]
fn a_proof_is_saved_as_the_coach_s_and_replaces_nothing_unasked() {
    let desk = Desk::with_proof();
    let before = desk.read("a.ndp");
    desk.assert_fails(2, &["prove", "p ⊢ p ∨ q", "-o", "a.ndp"], "--force");
    desk.json(1, &["prove", "p ⊢ q", "-o", "a.ndp", "--force"]);
    desk.json(1, &["prove", "⊢ 1 = 0", "--system", "Q", "-o", "a.ndp", "--force"]);
    assert_eq!(desk.read("a.ndp"), before);
    desk.json(0, &["prove", "p ⊢ p ∨ q", "-o", "a.ndp", "--force"]);
    assert_eq!(desk.json(0, &["check", "a.ndp"])[0]["coach"], 1);
    assert!(desk.json(0, &["show", "a.ndp"])["caption"].as_str().unwrap().contains("∨I"));
}

#[test]
fn a_batch_answers_every_line_in_order_however_it_was_saved() {
    let (desk, text) = (Desk::new(), "\u{FEFF}p ⊢ p\r\n\r\np ∧ ⊢ q\r\np ⊢ q");
    let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for input in [text.as_bytes(), &utf16] {
        let answers = desk.batch(input);
        assert_eq!(column(&answers, "verdict"), json!(["proved", null, "refuted"]));
        assert!(answers[1]["error"]["span"].is_array());
    }
    assert_eq!(desk.batch(b""), json!([]));
}

#[test]
fn wrong_calls_say_what_is_wrong() {
    let desk = Desk::with_proof();
    desk.assert_fails(2, &["prove"], "SEQUENT");
    desk.assert_fails(2, &["prove", "p ⊢ p", "--batch"], "--batch");
    for timeout in ["--timeout=0", "--timeout=-1", "--timeout=nan", "--timeout=soon"] {
        desk.assert_fails(2, &["prove", "p ⊢ p", timeout], "seconds above 0");
    }
    desk.assert_fails(2, &["hint", "a.ndp", "--level", "4"], "--level");
    desk.assert_fails(1, &["hint", "a.ndp"], "complete");
    desk.begin(DE_MORGAN, "NK", &["2 ¬I"]);
    desk.assert_fails(1, &["hint", "a.ndp", "--goal", "1"], "Still open: 4.");
    desk.write("w.txt", WRITTEN.replace("1, ¬¬E", "1, ∧E"));
    desk.assert_fails(1, &["hint", "w.txt"], "Line 2 is wrong");
}

#[test]
fn hints_come_by_degrees_and_finish_the_proof() {
    let desk = Desk::new();
    desk.begin(DE_MORGAN, "NJ", &["2 ¬I"]);
    let hints: Value = ["1", "2", "3"].iter().map(|level| desk.hint(&["--level", level])).collect();
    assert_eq!(column(&hints, "move"), json!([null, null, "4 ∨E 1"]));
    assert_eq!(column(&hints, "state"), json!(["provable", "provable", "provable"]));
    assert_eq!(
        (&hints[1]["goal"], &hints[1]["text"]),
        (&json!(4), &json!("Your goal is line 4. Tap line 1 to see what it gives you."))
    );
    let is_finished = (0..10).any(|_| {
        let hint = desk.hint(&["--level", "3"]);
        desk.json(0, &["apply", "a.ndp", hint["move"].as_str().unwrap()])["status"] == "complete"
    });
    assert!(is_finished);
}

#[test]
fn a_dead_end_has_a_model_and_a_way_back() {
    let desk = Desk::new();
    desk.begin("p∨q ⊢ q∨p", "NK", &["2 ∨I with q"]);
    let hint = desk.hint(&[]);
    assert_eq!((&hint["goal"], &hint["state"], &hint["undo_to"]), (&json!(3), &json!("dead-end"), &json!(0)));
    assert_eq!(hint["model"]["worlds"][0]["true"], json!(["p"]));
    let for_people = desk.run(&["hint", "a.ndp"]).out;
    assert!(
        for_people.contains("Go back to the start") && for_people.ends_with("\n  true     p\n  false    q\n"),
        "{for_people}"
    );

    desk.begin("⊢ ¬¬p → p", "NJ", &["1 →I"]);
    let hint = desk.hint(&["--goal", "3"]);
    assert_eq!((hint.get("undo_to"), &hint["needs"]), (Some(&Value::Null), &json!("¬¬E")));
}

#[test]
fn more_time_is_suggested_only_when_time_ran_out() {
    let desk = Desk::new();
    let cut_short = desk.run(&["prove", "⊢ ∀x(0 + x = x)", "--system", "Q", "--timeout", "0.05"]).out;
    assert!(cut_short.contains("in the time") && cut_short.contains("A longer --timeout may help."), "{cut_short}");

    // It is valid, so it has no countermodel, and every search soon finds that these rules are too few.
    desk.begin("p ∧ q ⊢ q ∧ p", "NJ", &["forbid ∧I, ∧E"]);
    let hint = desk.hint(&[]);
    assert_eq!(hint["text"], "I could not tell whether line 2 can be proved, and more time would not help.");
    desk.write("few.nds", r#"{"format": "natural-deduction-planner system", "version": 1, "name": "Few", "rules": ["→I", "→E"], "axioms": []}"#);
    let exhausted = desk.run(&["prove", "p ∧ q ⊢ q ∧ p", "--system", "few.nds", "--timeout", "120"]).out;
    assert_eq!(exhausted, "I could not tell whether it can be proved in Few, and more time would not help.\n");
}
