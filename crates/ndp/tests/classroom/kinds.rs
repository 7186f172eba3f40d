//! Answering the kinds that are not proofs, by the requests that taps send.

use super::*;

pub const KINDS: &str = "# Kinds\ndecide: A → B ⊢ B → A\nsatisfy: ∃x F(x), ∃x ¬F(x)\ntable: ¬A\n\
                         key: R: it rains; C: it is cold\nsymbolise: It rains only if it is cold.\nanswer: R → C\n";

impl User {
    pub fn edit(&mut self, edit: Value) -> Value {
        self.in_set(json!({ "type": "answer", "edit": edit }))
    }

    /// Taps the button with this face, in the row of a model whose heading is spoken so.
    pub fn tap_model(&mut self, heading: &str, face: &str) -> Value {
        let screen = self.send(json!({ "type": "view" }));
        let find = |list: &Value, test: &dyn Fn(&Value) -> bool| {
            list.as_array().unwrap().iter().find(|it| test(it)).expect(heading).clone()
        };
        let row = find(&screen["work"]["rows"], &|row| row["heading"]["spoken"] == heading);
        self.edit(json!({ "type": "model", "edit": find(&row["cells"], &|cell| cell["face"] == face)["edit"] }))
    }

    pub fn symbolise(&mut self, text: &str) -> Value {
        self.edit(json!({ "type": "type", "text": text }));
        self.edit(json!({ "type": "check" }))["verdict"].take()
    }

    pub fn answer_every_kind(&mut self) {
        self.in_set(json!({ "type": "decide", "exercise": 0, "valid": false }));
        self.tap_model("B is", "True");
        self.open(1);
        self.edit(json!({ "type": "model", "edit": { "type": "resize", "worlds": 1, "objects": 2 } }));
        self.tap_model("F is true of", "1");
        self.open(2);
        for row in [0, 0, 1] {
            self.edit(json!({ "type": "cell", "row": row, "column": 0 }));
        }
        self.open(3);
        self.symbolise("¬C → ¬R");
    }
}

fn said(verdict: &Value) -> String {
    format!("{}: {}", verdict["state"].as_str().unwrap(), verdict["text"]["spoken"].as_str().unwrap())
}

#[test]
fn each_kind_is_answered_and_outlasts_saving_and_handing_in() {
    let mut user = User::with("a.ndx", KINDS);
    assert_eq!(user.open(0)["work"]["type"], "choice");
    user.answer_every_kind();
    assert_eq!(user.reopened().list("standing"), json!(["proved"; 4].to_vec()));
    let mut again = User::with("in.zip", user.make(Task::HandIn));
    assert_eq!(
        (again.open(0)["verdict"]["state"].take(), again.open(3)["work"]["text"].take()),
        (json!("right"), json!("¬C → ¬R"))
    );
}

#[test]
fn a_model_says_which_formula_fails_and_why() {
    let mut user = User::with("a.ndx", "refute: ∃x F(x) ⊢ ∀x F(x)");
    user.open(0);
    let screen = user.tap_model("F is true of", "0");
    assert_eq!([&screen["work"]["lines"][0]["value"], &screen["work"]["lines"][1]["value"]], [true, true]);
    assert!(said(&screen["verdict"]).contains("must be false, but it is true. That is because 0 is the only object"));
    let resize = |objects| json!({ "type": "model", "edit": { "type": "resize", "worlds": 9, "objects": objects } });
    assert_eq!(user.edit(resize(2))["verdict"]["state"], "right");
    let work = user.edit(resize(99))["work"].take();
    assert_eq!([&work["worlds"], &work["objects"]], [1, 6]);
    let outside = json!({ "type": "model", "edit": { "type": "set", "symbol": 0, "tuple": [0, 6], "on": true } });
    assert_eq!(
        user.reply(json!({ "type": "inSet", "request": { "type": "answer", "edit": outside } }))["type"],
        "refused"
    );
}

#[test]
fn a_model_that_is_right_untouched_counts_only_once_she_gives_it() {
    let mut user = User::with("a.ndx", "satisfy: ¬A");
    assert_eq!(
        (user.open(0)["verdict"]["state"].take(), user.list("standing")),
        (json!("working"), json!(["untried"]))
    );
    user.open(0);
    assert_eq!(user.edit(json!({ "type": "model", "edit": null }))["verdict"]["state"], "right");
}

#[test]
fn worlds_are_built_in_nj_even_with_arrows_in_a_circle() {
    let mut user = User::with("a.ndx", "system: NJ\nrefute: ⊢ p ∨ ¬p");
    user.open(0);
    user.edit(json!({ "type": "model", "edit": { "type": "resize", "worlds": 2, "objects": 1 } }));
    user.tap_model("After world 0 comes", "1");
    assert_eq!(user.tap_model("p is true at world", "1")["verdict"]["state"], "right");
    assert!(said(&user.tap_model("After world 1 comes", "0")["verdict"]).contains("must hold at the later world 0"));
}

#[test]
fn a_table_gives_nothing_away_until_it_is_full() {
    for (terms, can_explain) in [("", true), ("coach: off\n", false)] {
        let mut user = User::with("a.ndx", format!("{terms}table: ¬A"));
        user.open(0);
        user.edit(json!({ "type": "cell", "row": 0, "column": 0 }));
        assert_eq!(said(&user.edit(json!({ "type": "check" }))["verdict"]), "working: One cell is left to fill.");
        let verdict = user.edit(json!({ "type": "cell", "row": 1, "column": 0 }))["verdict"].take();
        assert_eq!(
            (said(&verdict).as_str(), &verdict["canExplain"]),
            ("wrong: At least one value is wrong.", &json!(can_explain))
        );
        assert_eq!(user.edit(json!({ "type": "check" }))["work"]["mistake"], json!(can_explain.then_some([0, 0])));
    }
}

#[test]
fn with_the_coach_off_she_learns_only_whether_her_formula_is_well_formed() {
    let mut helped = User::with("a.ndx", KINDS);
    helped.open(3);
    assert!(
        said(&helped.symbolise("C → R")).starts_with("wrong: Suppose this. It is cold. It is not so that it rains.")
    );

    let lecturers = format!("coach: off\n{KINDS}");
    for file in [User::with("a.ndx", &lecturers).make(Task::HandOut), lecturers.into()] {
        let mut user = User::with("a.ndx", file);
        user.open(3);
        assert_eq!(user.symbolise("R → X")["state"], "wrong");
        let told = ["C → R", "R → C"]
            .map(|text| (user.open(3), user.symbolise(text), user.list("standing")))
            .map(|it| (it.1, it.2));
        assert_eq!((&told[0], &told[1].0["state"], &told[1].1[3]), (&told[1], &json!("kept"), &json!("answered")));
    }
}

#[test]
fn a_proof_and_a_countermodel_of_one_exercise_are_both_kept() {
    let mut user = User::with("a.ndx", "decide: p ⊢ q → q");
    user.in_set(json!({ "type": "decide", "exercise": 0, "valid": false }));
    user.tap_model("p is", "True");
    user.in_set(json!({ "type": "decide", "exercise": 0, "valid": true }));
    user.send(json!({ "type": "choose", "offer": "→I" }));
    let mut user = user.reopened();
    assert_eq!(user.open(0)["progress"]["status"], "complete");
    assert_eq!(user.in_set(json!({ "type": "decide", "exercise": 0, "valid": false }))["work"]["isGiven"], true);
}

#[test]
fn a_name_that_is_emptied_gives_a_number_in_order() {
    for (set, names) in
        [("[2] p ⊢ p\n[3] q ⊢ q\n[1] r ⊢ r", ["1", "2", "3"]), ("[2] p ⊢ p\n[3] q ⊢ q\n[x] r ⊢ r", ["2", "3", "4"])]
    {
        let mut user = User::with("a.ndx", set);
        user.in_set(json!({ "type": "compose", "exercise": 2 }));
        user.submit("", "r ⊢ r");
        assert_eq!(user.list("name"), json!(names));
    }
}

#[test]
fn undo_brings_back_what_a_smaller_domain_lost() {
    let mut user = User::with("a.ndx", KINDS);
    user.answer_every_kind();
    assert_eq!(user.open(1)["canUndo"], false);
    let smaller = user.edit(json!({ "type": "model", "edit": { "type": "resize", "worlds": 1, "objects": 1 } }));
    assert_eq!((&smaller["verdict"]["state"], &smaller["canUndo"]), (&json!("working"), &json!(true)));
    assert_eq!(user.edit(json!({ "type": "undo" }))["verdict"]["state"], "right");
}

#[test]
fn a_conclusion_that_is_a_letter_stands_last_in_its_table() {
    let columns = User::with("a.ndx", "table: A → C, B → C ⊢ C").open(0)["work"]["columns"].take();
    assert_eq!(columns[2]["formula"]["spoken"], "C");
}
