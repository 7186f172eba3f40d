//! Textbooks, a lecturer's own systems and lemmas, through the requests that the page sends.

use ndp::coaching::Ask;
use ndp::errand::Task;
use ndp::{Document, Session};
use serde_json::{Value, json};

use crate::User;

impl User {
    fn proving(sequent: &str, system: &str) -> Self {
        let mut user = Self(Session::default());
        user.start(sequent, system);
        user
    }

    fn start(&mut self, sequent: &str, system: &str) -> Value {
        self.send(json!({ "type": "new", "sequent": sequent, "system": system }))
    }

    /// Each is a row to tap, `=` and an answer, or an offer's key. Gives the editor after the last.
    fn play(&mut self, moves: &[&str]) -> Value {
        let request = |text: &str| match (text.parse::<u32>(), text.strip_prefix('=')) {
            (Ok(row), _) => json!({ "type": "tap", "row": row }),
            (_, Some(answer)) => json!({ "type": "answer", "text": answer }),
            _ => json!({ "type": "choose", "offer": text }),
        };
        moves.iter().map(|text| self.send(request(text))).last().unwrap()
    }

    fn declare(&mut self, extends: &str, name: &str, sequent: &str) -> Value {
        let draft = json!({ "name": "Ours", "extends": extends, "derived": [{ "name": name, "sequent": sequent }] });
        self.reply(json!({ "type": "declareSystem", "draft": draft, "replaces": false }))
    }

    fn marks(&mut self, hand_in: &[u8]) -> String {
        self.in_set(json!({ "type": "teach", "on": true }));
        self.run(Task::Mark, &[("ada.zip", hand_in)]).unwrap();
        String::from_utf8(self.make(Task::MarksAsCsv)).unwrap()
    }
}

fn status(editor: &Value) -> &str {
    editor["progress"]["status"].as_str().unwrap()
}

const DILEMMA: &str = "A ∨ B, A → C, B → D ⊢ C ∨ D";

#[test]
fn constructive_dilemma_is_one_declaration_and_has_a_move_a_card_and_a_reason() {
    for (extends, sequent) in [("calgary-basic", DILEMMA), ("lemmon", DILEMMA), ("NJ", "p ∨ q, p → r, q → s ⊢ r ∨ s")]
    {
        let mut user = User(Session::default());
        let reply = user.declare(extends, "CD", sequent);
        assert_eq!(reply["type"], "catalog", "{extends}: {reply}");
        user.start("(P ∧ Q) ∨ R, (P ∧ Q) → S, R → ¬T ⊢ S ∨ ¬T", "Ours");
        assert!(user.reply(json!({ "type": "ruleCards", "all": true })).to_string().contains("\"CD\""), "{extends}");
        let editor = user.play(&["1", "with CD"]);
        assert_eq!((status(&editor), &editor["sheet"]["rows"][3]["derived"]), ("complete", &json!(true)), "{extends}");
        let unfolded = user.reply(json!({ "type": "unfold", "row": 4, "width": 40 }));
        assert!(unfolded["unfolded"]["sheet"]["rows"].as_array().unwrap().len() > 8, "{extends}: {unfolded}");

        // Someone who has never had the system can open the file, and the link.
        let document = user.0.document().unwrap().clone();
        assert_eq!(status(&json!(user.reopened().0.screen())), "complete");
        assert_eq!(Document::read(document.to_file().as_bytes()).unwrap().to_file(), document.to_file());
    }
}

#[test]
fn a_rule_that_does_not_follow_is_refused_with_a_countermodel() {
    let mut user = User(Session::default());
    let reply = user.declare("calgary", "AC", "A → B, B ⊢ A");
    let message = reply["message"]["spoken"].as_str().unwrap();
    assert!(message.contains("AC") && message.contains("true in it: B."), "{message}");
    assert!(!user.reply(json!({ "type": "textbooks" })).to_string().contains("Ours"));
}

#[test]
fn a_kept_proof_is_a_rule_for_any_formulas_and_travels_with_the_proof_that_uses_it() {
    for (system, proof) in
        [("NJ", &["∧I", "1", "∧E", "1", "∧E"][..]), ("calgary", &["by ∧I", "1", "with ∧E", "1", "with ∧E"])]
    {
        let mut user = User::proving("A ∧ B ⊢ B ∧ A", system);
        assert_eq!(user.reply(json!({ "type": "keepLemma", "name": "Swap" }))["type"], "refused");
        assert_eq!(status(&user.play(proof)), "complete");
        assert_eq!(user.reply(json!({ "type": "keepLemma", "name": "Swap" }))["lemmas"][0]["name"], "Swap");
        user.start("(P → Q) ∧ ¬R ⊢ ¬R ∧ (P → Q)", system);
        assert_eq!(status(&user.play(&["1", "with Swap"])), "complete");
        assert_eq!(status(&json!(user.reopened().0.screen())), "complete");

        // The file's own copy is checked again.
        let mut file: Value = serde_json::from_str(&user.0.document().unwrap().to_file()).unwrap();
        file["lemmas"] = serde_json::from_str(&file["lemmas"].to_string().replacen("∧E", "∨I", 1)).unwrap();
        assert_eq!(status(&json!(User::with("a.ndp", file.to_string()).0.screen())), "flawed");
    }
}

#[test]
fn a_classical_lemma_is_no_way_round_intuitionistic_rules() {
    let mut user = User::proving("¬¬p ⊢ p", "NK");
    assert_eq!(status(&user.play(&["¬¬E"])), "complete");
    user.reply(json!({ "type": "keepLemma", "name": "Stable" }));
    user.start("¬¬q ⊢ q", "NJ");
    user.play(&["1"]);
    assert_eq!(user.reply(json!({ "type": "choose", "offer": "with Stable" }))["type"], "refused");
}

#[test]
fn a_set_says_whether_earlier_exercises_are_lemmas_and_marking_checks_them_again() {
    let set = |lemmas: &str| {
        format!("system: calgary-basic\nlemmas: {lemmas}\n[Swap] A ∧ B ⊢ B ∧ A\n[two] ¬P ∧ Q ⊢ Q ∧ ¬P\n")
    };
    let begin = |lemmas: &str| {
        let mut student = User::with("set.ndx", set(lemmas));
        student.open(0);
        student.play(&["by ∧I", "1", "with ∧E", "1", "with ∧E"]);
        student.open(1);
        (student.play(&["1"])["offers"].to_string().contains("with Lemma Swap"), student)
    };
    assert!(!begin("off").0);
    let (is_offered, mut student) = begin("on");
    assert!(is_offered);
    assert_eq!(status(&student.play(&["with Lemma Swap"])), "complete");
    let hand_in = student.make(Task::HandIn);
    assert_eq!(User::with("in.zip", &hand_in).list("standing"), json!(["proved", "proved"]));
    let completed = |lemmas: &str| User::with("set.ndx", set(lemmas)).marks(&hand_in).matches("complete").count();
    assert_eq!((completed("on"), completed("off")), (2, 1));
}

#[test]
fn the_planners_own_forward_moves_need_no_cut_and_no_later_format() {
    let mut user = User::proving("p, q, (p ∧ q) → r ⊢ r", "NJ");
    let editor = user.play(&["1"]);
    assert!(
        editor["forwardOffers"].to_string().contains("forward ∧I") && !editor["offers"].to_string().contains("forward")
    );
    assert_eq!(status(&user.play(&["forward ∧I", "2", "3", "→E"])), "complete");
    let file: Value = serde_json::from_str(&user.0.document().unwrap().to_file()).unwrap();
    assert_eq!(file["version"], 1);
}

#[test]
fn the_chosen_textbook_comes_first_and_the_course_follows_it() {
    let mut user = User(Session::default());
    let catalog = user.reply(json!({ "type": "setTextbook", "name": "hurley" }));
    assert_eq!(catalog["catalog"]["systems"][0]["name"], "hurley");
    let home = user.reply(json!({ "type": "home" }));
    assert_eq!(home["home"]["textbook"], "Hurley’s Concise Introduction to Logic");
    let beyond: Vec<_> =
        home["home"]["units"].as_array().unwrap().iter().map(|it| it["beyondTextbook"] == true).collect();
    assert_eq!(beyond, [[false; 6].as_slice(), &[true; 4], &[false; 5], &[true; 4]].concat());
}

fn hint(user: &User) -> String {
    json!(user.0.coach(&Ask::Hint { goal: None }).unwrap().run(&|| false).coaching).to_string()
}

#[test]
fn a_hint_names_the_line_that_closes_the_goal_and_the_tray_offers_that_move_once() {
    let mut user = User::proving("~Q ⊃ ~P / P ⊃ Q", "hurley");
    assert!(hint(&user).contains("Use line 1"), "{}", hint(&user));
    assert_eq!(user.play(&["1"])["offers"].to_string().matches(" Trans\"").count(), 1);
}

#[test]
fn a_goal_that_needs_a_rule_which_is_off_is_said_to_follow() {
    let mut user = User::proving("A ⊢ A ∨ B", "calgary-basic");
    user.send(json!({ "type": "setRules", "rules": ["∨I"], "on": false }));
    assert!(hint(&user).contains("follows from the lines above it") && hint(&user).contains("\"needs\":null"));
}
