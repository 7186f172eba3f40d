//! What a set's terms hold a student to, and what her answers say of the help that she had.

use super::*;

impl User {
    #[track_caller]
    fn is_refused(&mut self, request: Value, cause: &str) {
        let reply = self.reply(request);
        assert!(reply["type"] == "refused" && reply["message"]["spoken"].as_str().unwrap().contains(cause), "{reply}");
    }

    /// The flags that the lecturer sees on the first exercise.
    fn flags(&self) -> Value {
        let mut lecturer = User::with("a.ndx", "⊢ p → (q → p)");
        lecturer.run(Task::Grade, &[("a.zip", &self.make(Task::HandIn))]).unwrap();
        lecturer.cell(0, 0)["flags"].take()
    }
}

#[test]
fn magic_can_be_switched_off_and_shows_where_it_is_on() {
    let magic = json!({ "type": "choose", "offer": "magic" });
    let mut user = User::with("a.ndx", "magic: off\n⊢ p → (q → p)");
    assert!(!user.open(0)["offers"].to_string().contains("magic"));
    user.is_refused(magic.clone(), "Magic is off");

    let mut user = User::with("a.ndx", "⊢ p → (q → p)");
    user.open(0);
    user.send(magic);
    user.send(json!({ "type": "undo" }));
    assert_eq!(user.flags(), json!(["Magic was used."]));
}

#[test]
fn she_writes_at_least_what_the_set_asks_and_the_coach_makes_no_move() {
    let mut user = User::with("a.ndx", "writing: blanks\n⊢ p → (q → p)\nwriting: app\np ⊢ p ∨ q");
    user.open(0);
    assert_eq!(user.send(json!({ "type": "setLevel", "level": "app" }))["level"], "blanks");
    user.is_refused(json!({ "type": "choose", "offer": "→I" }), "writing the lines yourself");
    let finding = user.0.coach(&Ask::Finish).unwrap().run(&|| false);
    assert!(user.0.take_up(finding).unwrap_err().message.contains("write the lines yourself"));
    assert_eq!(user.open(1)["level"], "app");
}

#[test]
fn a_shown_answer_and_a_paste_are_noted_and_a_hint_is_still_followed() {
    let mut user = User::with("a.ndx", "⊢ p → (q → p)");
    user.open(0);
    user.send(json!({ "type": "setLevel", "level": "all" }));
    let hint = user.0.coach(&Ask::Hint { goal: None }).unwrap().run(&|| false);
    user.send(json!({ "type": "nameRule", "rule": "->I" }));
    user.reply(json!({ "type": "showAnswer", "step": { "lines": [], "reason": "" } }));
    user.reply(json!({ "type": "cutPaper", "text": "1. p Prem\n" }));
    user.0.take_up(hint).unwrap();
    assert_eq!(
        user.reopened().flags(),
        json!(["The coach helped.", "“Show the answer” was used.", "Something was pasted in."])
    );
}

#[test]
fn a_file_for_students_has_no_lecturers_view_even_after_it_is_handed_in() {
    let mut student = User::with("a.ndx", User::with("a.ndx", SET).make(Task::HandOut));
    student.prove_first();
    for mut user in [User::with("in.zip", student.make(Task::HandIn)), student.reopened()] {
        assert_eq!(user.in_set(json!({ "type": "startAfresh" }))["forStudents"], true);
        for request in [json!({ "type": "teach", "on": true }), json!({ "type": "compose", "exercise": 1 })] {
            user.is_refused(json!({ "type": "inSet", "request": request }), "students’ copy");
        }
        assert!(
            user.0.errand(Task::Sheet { kind: ndp::errand::SheetKind::Pdf, solutions: true, letter: false }).is_err()
        );
    }
}

#[test]
fn a_hand_in_has_her_name_in_it_and_on_it() {
    let mut user = User::with("a.ndx", SET);
    user.prove_first();
    user.is_refused(
        json!({ "type": "inSet", "request": { "type": "sign", "name": " ", "time": "" } }),
        "Type your name",
    );
    user.in_set(json!({ "type": "sign", "name": " Ada  Byron", "time": "2027-03-19T16:05:09" }));
    assert_eq!(user.0.errand(Task::HandIn).unwrap().stem, "Ada Byron - Week 2");
    let hand_in = user.make(Task::HandIn);
    assert_eq!(User::with("x.zip", &hand_in).in_set(json!({ "type": "overview" }))["student"], "Ada Byron");
    assert_eq!(marking::gather("x.zip", hand_in).len(), 1);
}
