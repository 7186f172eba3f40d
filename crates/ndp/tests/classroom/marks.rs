//! The gradebook of an open set.

use super::*;

const OR: &str = "# Or\npoints: 3\n[a] p ∨ q ⊢ q ∨ p\npoints: 1\nkey: R: it rains; C: it is cold\n[b] symbolise: It rains if it is cold.\nanswer: C → R\n";
const DEAD_END: [&str; 1] = ["2 ∨I with q"];
const RIGHT: [&str; 3] = ["2 ∨E 1", "4 ∨I with p", "6 ∨I with q"];

impl User {
    fn grid(&mut self) -> Value {
        self.reply(json!({ "type": "gradebook" }))["grid"].take()
    }

    fn key(&mut self, row: usize) -> Value {
        self.grid()["rows"][row]["key"].take()
    }

    pub fn cell(&mut self, row: usize, exercise: usize) -> Value {
        let student = self.key(row);
        self.reply(json!({ "type": "openCell", "student": student, "exercise": exercise, "width": 30 }))["cell"]["detail"].take()
    }

    fn grade(&mut self, row: usize, points: f64, comment: &str, all: bool) {
        let student = self.key(row);
        self.in_set(json!({ "type": "grade", "student": student, "exercise": 0, "points": points, "comment": comment, "all": all }));
    }

    fn add(&mut self, name: &str, moves: &[&str]) {
        self.run(Task::Grade, &[(&format!("class/{name}/a.ndp"), proof("p ∨ q ⊢ q ∨ p", moves).as_bytes())]).unwrap();
    }

    fn totals(&mut self) -> Vec<f64> {
        self.grid()["rows"].as_array().unwrap().iter().map(|row| row["total"].as_f64().unwrap()).collect()
    }
}

#[test]
fn a_comment_goes_to_all_who_made_the_mistake_and_is_kept_in_the_file() {
    let mut user = User::with("or.ndx", OR);
    for (name, moves) in
        [("S1", &DEAD_END[..]), ("S2", &["2 ∨I with q", "3 ∨E 1"]), ("S3", &RIGHT), ("S4", &["2 ∨I with p"])]
    {
        user.add(name, moves);
    }
    let cell = user.cell(0, 0);
    assert_eq!((&cell["state"], &cell["others"]), (&json!("deadEnd"), &json!(1)));
    assert!(
        cell["message"].as_str().unwrap().starts_with("∨I, at step 1, led to a dead end. q does not follow"),
        "{cell}"
    );
    user.grade(0, 1.5, "Cases first.", true);
    user.add("S10", &DEAD_END);
    assert_eq!(user.totals(), [1.5, 1.5, 3.0, 0.0, 1.5]);

    user.grade(1, 2.0, "Nearly.", false);
    let mut user = user.reopened();
    assert_eq!(user.totals(), [1.5, 2.0, 3.0, 0.0, 1.5]);
    assert_eq!((user.cell(4, 0)["comment"].take(), user.grid()["average"].take()), (json!("Cases first."), json!(1.6)));
    user.grade(0, 1.5, "Cases first.", false);
    assert_eq!(user.totals(), [1.5, 2.0, 3.0, 0.0, 0.0]);
}

#[test]
fn the_lecturer_can_read_a_text_that_was_not_marked() {
    let mut user = User::with("or.ndx", OR);
    user.run(Task::Grade, &[("Bo.txt", "b) C -> R".as_bytes())]).unwrap();
    let cell = user.cell(0, 1);
    assert_eq!((&cell["state"], &cell["text"]), (&json!("missing"), &json!("b) C -> R")));
}

#[test]
fn a_later_answer_replaces_hers_and_the_points_for_the_earlier_one_are_told() {
    let mut user = User::with("or.ndx", OR);
    user.add("Ada", &DEAD_END);
    user.grade(0, 1.0, "Cases first.", false);
    user.add("Ada", &DEAD_END);
    assert_eq!(user.totals(), [1.0]);
    user.add("Ada", &RIGHT);
    assert_eq!(
        (user.totals(), user.cell(0, 0)["flags"].take()),
        (vec![3.0], json!(["You gave 1 for an earlier answer. Cases first."]))
    );
}

#[test]
fn marks_follow_an_exercise_that_is_moved_renamed_or_given_another_answer() {
    let mut user = User::with("or.ndx", OR.replace("[a]", "[1]").replace("[b]", "[2]"));
    user.run(Task::Grade, &[("ada.txt", "[2]\nR -> C\n".as_bytes())]).unwrap();
    user.in_set(json!({ "type": "move", "exercise": 1, "to": 0 }));
    assert_eq!((user.list("name"), user.cell(0, 0)["state"].take()), (json!(["2", "1"]), json!("wrong")));
    let mut draft = user.in_set(json!({ "type": "compose", "exercise": 0 }))["form"]["draft"].take();
    (draft["name"], draft["answers"]) = (json!("English"), json!(["C → R", "R → C"]));
    user.in_set(json!({ "type": "submitDraft", "draft": draft }));
    assert_eq!(user.grid()["isStale"], true);
    user.run(Task::Regrade, &[]).unwrap();
    assert_eq!((user.grid()["isStale"].take(), user.totals()), (json!(false), vec![1.0]));
}

#[test]
fn only_shared_detours_are_flagged_and_a_flag_changes_no_mark() {
    let mut user = User::with("or.ndx", OR);
    let common = [&["2 ∨I with q", "undo"][..], &RIGHT].concat();
    let rare = [&["2 cut with p ∧ p", "3 ∧I", "2 ¬¬E", "undo", "undo", "undo"][..], &RIGHT].concat();
    for (number, moves) in [&RIGHT[..], &RIGHT, &common, &common, &rare, &rare].into_iter().enumerate() {
        user.add(&format!("S{number}"), moves);
    }
    let grid = user.grid();
    let flagged: Vec<_> =
        grid["rows"].as_array().unwrap().iter().map(|row| row["cells"][0]["isFlagged"] == true).collect();
    assert_eq!((flagged, user.totals()), (vec![false, false, false, false, true, true], vec![3.0; 6]));
    assert_eq!(user.cell(4, 0)["flags"], json!(["It has the same detours as the work of S5."]));
}

#[test]
fn nothing_of_the_gradebook_is_handed_out() {
    let mut user = User::with("or.ndx", OR);
    user.add("Ada", &RIGHT);
    assert_eq!(User::with("in.zip", user.make(Task::HandIn)).grid()["rows"], json!([]));
    let student = user.key(0);
    user.in_set(json!({ "type": "removeStudent", "student": student }));
    assert_eq!(user.reopened().grid()["rows"], json!([]));
}
