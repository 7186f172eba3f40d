use std::ops::ControlFlow;

use ndp::coaching::Ask;
use ndp::errand::Task;

use super::*;

impl Device {
    fn home(&mut self) -> Value {
        self.close(0);
        self.call(0, request(json!({ "type": "home" })))["home"].take()
    }

    /// Gives the editor's exercise.
    fn begin_exercise(&mut self, unit: usize, exercise: usize) -> Value {
        self.send(0, json!({ "type": "lesson", "lesson": { "type": "set", "index": unit } }));
        self.in_set(0, json!({ "type": "open", "exercise": exercise }))["exercise"].take()
    }

    fn choose(&mut self, offer: &str) {
        self.send(0, json!({ "type": "choose", "offer": offer }));
    }

    fn follow_coach(&mut self, ask: &Ask) {
        let job = self.tabs[0].workspace.read(|session| session.coach(ask)).unwrap();
        self.call(0, Call::Hear(Box::new(job.run(&|| false))));
        self.call(0, Call::FollowCoach);
    }

    /// Gives the set that opens.
    fn practise(&mut self, unit: usize, seed: u32) -> Value {
        self.home();
        let errand = self.tabs[0].workspace.read(|session| session.errand(Task::Practise { unit, seed })).unwrap();
        let findings = errand.run([].into_iter(), &mut |_, _| ControlFlow::Continue(())).unwrap();
        self.call(0, Call::UseFindings(Box::new(findings)));
        self.send(0, json!({ "type": "view" }))
    }
}

fn onward(device: &mut Device) -> Value {
    let onward = device.home()["onward"].take();
    json!([onward["occasion"], onward["title"], onward["goals"]])
}

#[test]
fn continue_leads_from_the_first_proof_to_where_she_left_off_and_then_to_the_next_exercise() {
    let mut device = Device::with_tabs(1);
    assert_eq!(onward(&mut device), json!(["firstVisit", "Your first proof", 0]));
    device.start(0);
    assert_eq!(onward(&mut device), json!(["leftOff", "", 1]));
    device.resume_latest(0);
    device.prove(0);
    assert_eq!(onward(&mut device), json!(["next", "Exercise 1.1", 0]));

    for exercise in [1, 6] {
        device.begin_exercise(0, exercise);
        device.choose("∧I");
    }
    device.close(0);
    device.crash(0);
    assert_eq!(onward(&mut device), json!(["leftOff", "Exercise 1.7", 2]));
    device.begin_exercise(0, 6);
    device.follow_coach(&Ask::Finish);
    assert_eq!(onward(&mut device), json!(["next", "Exercise 1.8", 0]));
    let stages = device.home()["units"][0]["stages"].take();
    assert_eq!([&stages[0]["exercises"][1]["standing"], &stages[1]["exercises"][0]["standing"]], ["begun", "proved"]);
}

#[test]
fn a_finished_unit_leads_to_the_next() {
    let mut device = Device::with_tabs(1);
    for exercise in 0..10 {
        device.begin_exercise(8, exercise);
        device.follow_coach(&Ask::Finish);
    }
    let home = device.home();
    assert_eq!([&home["onward"]["finished"], &home["onward"]["unit"], &home["current"]], [8, 9, 9]);
}

#[test]
fn an_exercise_of_the_course_brings_its_lessons_and_suggests_only_a_step_up() {
    let mut device = Device::with_tabs(1);
    let mut terms = |unit, exercise| {
        let it = device.begin_exercise(unit, exercise);
        json!([it["lessons"], it["nextName"], it["suggestedLevel"], it["pointsOutDeadEnds"], it["inCourse"]])
    };
    assert_eq!(terms(0, 5), json!([["same-line"], "1.7", null, true, true]));
    assert_eq!(terms(0, 12), json!([[], "1.14", "blanks", true, true]));
    assert_eq!(terms(1, 4), json!([["iff-intro"], "2.6", "blanks", true, true]));
    assert_eq!(terms(3, 9), json!([[], "4.11", "all", false, true]));
    device.send(0, json!({ "type": "setLevel", "level": "all" }));
    assert_eq!(device.begin_exercise(1, 4)["suggestedLevel"], Value::Null);
    device.open(0, "week.ndx", SET);
    assert_eq!(device.in_set(0, json!({ "type": "open", "exercise": 0 }))["exercise"]["inCourse"], false);
}

#[test]
fn fresh_exercises_follow_her_history_are_never_repeated_and_go_with_her() {
    let mut device = Device::with_tabs(1);
    device.begin_exercise(1, 2);
    device.choose("∨I");
    device.send(0, json!({ "type": "answer", "text": "q" }));
    device.send(0, json!({ "type": "undo" }));
    device.follow_coach(&Ask::Hint { goal: None });
    let reasons = device.home()["units"][1]["practice"].take();
    assert_eq!(reasons[0]["spoken"], "You took back or introduction in 2.3.");
    assert_eq!(reasons[1]["spoken"], "You had help with or elimination in 2.3.");

    let mut sequents = std::collections::HashSet::new();
    for _ in 0..2 {
        let set = device.practise(1, 7);
        for exercise in set["exercises"].as_array().unwrap() {
            assert!(exercise["note"].as_str().unwrap().ends_with("in 2.3."), "{exercise}");
            sequents.insert(exercise["sequent"].to_string());
        }
        device.close(0);
        device.crash(0);
    }
    assert_eq!(sequents.len(), 12);
    assert_eq!(device.recent(0)[0], "More practice: Or, if and only if 0/6 draft");
    device.call(0, Call::UnsavedWork);
    device.call(0, Call::NextStudent);
    assert_eq!(device.recent(0), [""; 0]);
}
