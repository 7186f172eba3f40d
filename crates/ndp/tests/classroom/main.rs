//! Exercise sets in a session, through the requests that the page sends.

mod kinds;
mod marks;
mod package;
mod terms;
mod textbooks;

use std::ops::ControlFlow;

use ndp::coaching::Ask;
use ndp::errand::{Errand, Findings, Task};
use ndp::{Document, NamedSystem, OpenWork, Problem, Session, marking};
use serde_json::{Value, json};

const SET: &str = "# Week 2\nsystem: NJ\np ∧ q ⊢ q\ncoach: off\n¬¬p ⊢ p\nsystem: NK\naxiom: Fact: r\n[last] ⊢ r ∧ r\n";

struct User(Session);

impl User {
    fn with(name: &str, bytes: impl AsRef<[u8]>) -> Self {
        let mut session = Session::default();
        session.take_on(OpenWork::read(name, bytes.as_ref()).unwrap());
        Self(session)
    }

    /// Every request is foreseen first, which must give the same reply.
    fn reply(&mut self, request: Value) -> Value {
        let [foreseen, reply] = [json!({ "type": "foresee", "request": request }), request]
            .map(|request| json!(self.0.handle(serde_json::from_value(request).unwrap())));
        assert_eq!(foreseen, reply);
        reply
    }

    fn send(&mut self, request: Value) -> Value {
        let mut reply = self.reply(request);
        assert_ne!(reply["type"], "refused", "{reply}");
        reply["screen"].take()
    }

    fn in_set(&mut self, request: Value) -> Value {
        self.send(json!({ "type": "inSet", "request": request }))
    }

    fn open(&mut self, exercise: usize) -> Value {
        self.in_set(json!({ "type": "open", "exercise": exercise }))
    }

    fn prove_first(&mut self) {
        self.open(0);
        self.send(json!({ "type": "tap", "row": 1 }));
        self.send(json!({ "type": "choose", "offer": "∧E" }));
    }

    fn submit(&mut self, name: &str, sequent: &str) -> Value {
        self.in_set(json!({ "type": "submit", "name": name, "sequent": sequent, "note": "", "coach": true }))
    }

    /// One field of every exercise in the list.
    fn list(&mut self, field: &str) -> Value {
        let set = self.in_set(json!({ "type": "overview" }));
        set["exercises"].as_array().unwrap().iter().map(|exercise| exercise[field].clone()).collect()
    }

    fn reopened(&self) -> Self {
        Self::with("", self.0.copy_of_work().unwrap().to_file())
    }

    fn make(&self, task: Task) -> Vec<u8> {
        self.0.errand(task).unwrap().make(&mut |_, _| ControlFlow::Continue(())).unwrap()
    }

    /// By way of JSON, as between workers.
    fn run(&mut self, task: Task, files: &[(&str, &[u8])]) -> Result<(), Problem> {
        let errand: Errand = serde_json::from_value(json!(self.0.errand(task)?)).unwrap();
        let files = files.iter().map(|(name, bytes)| ((*name).to_owned(), Ok(bytes.to_vec())));
        let findings = errand.run(files, &mut |_, _| ControlFlow::Continue(()))?;
        self.0.take_in(serde_json::from_value::<Findings>(json!(findings)).unwrap())
    }
}

fn proof(sequent: &str, moves: &[&str]) -> String {
    let mut document = Document::start(sequent, &NamedSystem::preset("NK").unwrap()).unwrap();
    moves.iter().for_each(|each| document.apply(each).unwrap());
    document.to_file()
}

#[test]
fn a_file_is_known_by_its_content() {
    let kind = |name: &str, text: &str| OpenWork::read(name, text.as_bytes()).map(|work| work.extension());
    for set in [SET, "1. p ⊢ p\n2. q ⊢ q\n", "name,sequent\na,p ⊢ p\n", "p → p\n"] {
        assert_eq!(kind("week.txt", set), Ok("zip"), "{set}");
    }
    for written in ["1. p ∧ q Prem\n2. q 1, ∧E\n", "1. p Prem\n2. q 1, ∧E\n", "1. p Prem\n2. q\n"] {
        assert_eq!(kind("proof.txt", written), Ok("ndp"), "{written}");
    }
    assert_eq!(kind("misnamed.ndx", &proof("p ⊢ q", &[])), Ok("ndp"));
    for name in ["week.ndx", "week.txt"] {
        assert!(kind(name, "# Week\np ⊢ p\np ∧ ⊢ q\n").unwrap_err().message.starts_with("Line 3:"));
    }
}

#[test]
fn work_survives_moving_about_and_handing_in() {
    let mut user = User::with("week.ndx", SET);
    user.prove_first();
    assert_eq!(user.open(1)["exercise"]["next"], 2);
    user.open(2);
    user.send(json!({ "type": "choose", "offer": "¬¬E" }));
    let standings = json!(["proved", "untried", "begun"]);
    assert_eq!(user.reopened().list("standing"), standings);
    assert_eq!(User::with("in.zip", user.make(Task::HandIn)).list("standing"), standings);
    assert_eq!(user.open(0)["canUndo"], true);
}

#[test]
fn an_exercise_fixes_its_rules_its_axioms_and_the_coach() {
    let mut user = User::with("week.ndx", SET);
    user.open(1);
    for request in [
        json!({ "type": "setRules", "rules": ["¬¬E"], "on": true }),
        json!({ "type": "setSystem", "name": "NK" }),
        json!({ "type": "addAxiom", "name": "Easy", "formula": "p" }),
        json!({ "type": "choose", "offer": "¬¬E" }),
    ] {
        assert_eq!(user.reply(request.clone())["type"], "refused", "{request}");
    }
    for ask in [Ask::Hint { goal: None }, Ask::DeadEnds, Ask::Finish] {
        assert!(user.0.coach(&ask).unwrap_err().message.contains("may not help"));
    }
    user.open(2);
    assert_eq!(user.reply(json!({ "type": "removeAxiom", "name": "Fact" }))["type"], "refused");
}

#[test]
fn the_coachs_moves_land_only_in_the_exercise_that_they_are_for() {
    let mut user = User::with("week.ndx", "p ∧ q ⊢ q\np ⊢ p ∨ q\n");
    user.open(0);
    let finding = user.0.coach(&Ask::Finish).unwrap().run(&|| false);
    user.open(1);
    assert!(user.0.take_up(finding).is_err());
    let finding = user.0.coach(&Ask::Finish).unwrap().run(&|| false);
    user.0.take_up(finding).unwrap();
    assert_eq!(user.list("standing"), json!(["untried", "proved"]));
}

#[test]
fn a_proof_slipped_into_the_zip_is_held_to_the_exercise() {
    let classical = proof("¬¬p ⊢ p", &["2 ¬¬E"]);
    let mut user = User::with("", marking::pack([("exercises.ndx", SET), ("2.ndp", &classical)]).unwrap());
    assert_eq!(user.list("standing"), json!(["untried", "flawed", "untried"]));
    assert!(user.open(1)["exercise"]["objection"].as_str().unwrap().contains("¬¬E"));
    user.send(json!({ "type": "jump", "step": 0 }));
    assert_eq!(user.reply(json!({ "type": "choose", "offer": "¬¬E" }))["type"], "refused");
}

#[test]
fn a_damaged_proof_in_the_zip_is_named_and_stops_no_other() {
    let good = proof("p ∧ q ⊢ q", &["2 ∧E 1"]);
    let files = [("exercises.ndx", SET), ("1.ndp", &good), ("2.ndp", &good[..20])];
    let mut user = User::with("", marking::pack(files).unwrap());
    assert_eq!(user.list("standing"), json!(["proved", "untried", "untried"]));
    assert!(
        user.send(json!({ "type": "view" }))["unread"][0].as_str().unwrap().starts_with("“2.ndp” could not be read.")
    );
}

#[test]
fn an_unfinished_proof_from_paper_is_kept_as_the_exercises() {
    let mut user = User::with("week.ndx", SET);
    user.open(0);
    let lines = user.reply(json!({ "type": "cutPaper", "text": "1. p ∧ q Prem\n2. p 1, ∧E\n3. q\n" }))["lines"].take();
    user.send(json!({ "type": "openPaper", "lines": lines, "system": "NK" }));
    assert_eq!(user.reopened().list("standing"), json!(["begun", "untried", "untried"]));
}

#[test]
fn undo_brings_back_the_answer_that_lines_from_paper_replaced() {
    for (set, paper, status) in [
        ("p ∧ q, r ⊢ q", "1. r Prem\n2. p ∧ q Prem\n3. q 1, ∧E", "flawed"),
        ("p ∧ q, r ⊢ q", "1. r Prem\n2. p ∧ q Prem\n| 3. p Ass\n| 4. r 1\n5. p → r 3-4, →I\n6. q 2, ∧E", "complete"),
        ("system: K\naxiom: Fact: r\np ∧ q ⊢ q", "1. p ∧ q Prem\n2. q", "open"),
    ] {
        let mut user = User::with("week.ndx", set);
        user.prove_first();
        let proved = user.0.document().unwrap().to_plain_text();
        let lines = user.reply(json!({ "type": "cutPaper", "text": paper }))["lines"].take();
        let screen = user.send(json!({ "type": "openPaper", "lines": lines, "system": "NK" }));
        assert_eq!(screen["progress"]["status"], status, "{paper}");
        assert!(screen["said"]["spoken"].as_str().unwrap().contains("Undo brings back"));
        let mut user = user.reopened();
        user.open(0);
        user.send(json!({ "type": "undo" }));
        assert_eq!(user.0.document().unwrap().to_plain_text(), proved);
        assert_eq!(user.list("standing"), json!(["proved"]));
        user.open(0);
        assert_eq!(user.send(json!({ "type": "redo" }))["progress"]["status"], status);
    }
}

#[test]
fn lines_from_paper_that_could_not_be_undone_replace_nothing() {
    let mut user = User::with("week.ndx", "system: K\np ∧ q ⊢ q");
    user.prove_first();
    let lines = user.reply(json!({ "type": "cutPaper", "text": "1. w: p ∧ q Prem\n2. w: q" }))["lines"].take();
    assert_eq!(user.reply(json!({ "type": "openPaper", "lines": lines, "system": "K" }))["type"], "refused");
    assert_eq!(user.list("standing"), json!(["proved"]));
}

#[test]
fn a_preset_keeps_the_axioms_that_were_typed_in() {
    let mut user = User(Session::default());
    let choose = |user: &mut User, name| {
        let palette = user.send(json!({ "type": "setSystem", "name": name }))["palette"].take();
        palette["axioms"].as_array().unwrap().iter().map(|axiom| axiom["name"].clone()).collect::<Value>()
    };
    user.send(json!({ "type": "new", "sequent": "p ⊢ q", "system": "NK" }));
    user.send(json!({ "type": "addAxiom", "name": "Law", "formula": "p → q" }));
    assert_eq!(choose(&mut user, "NJ"), json!(["Law"]));
    user.send(json!({ "type": "nameSystem", "name": "Ours" }));
    assert_eq!(choose(&mut user, "NK"), json!([]), "those of a saved system can be had again");
    user.send(json!({ "type": "addAxiom", "name": "Fact", "formula": "r" }));
    assert_eq!(choose(&mut user, "Ours"), json!(["Fact", "Law"]));
    assert!(proof("p ⊢ q", &["axiom Law: p → q", "system NJ", "2 →E Law"]).contains("Law"));
}

#[test]
fn a_set_is_built_in_the_form() {
    let mut user = User(Session::default());
    user.send(json!({ "type": "newSet" }));
    user.in_set(json!({ "type": "setTitle", "title": "Built" }));
    user.in_set(json!({ "type": "compose" }));
    user.send(json!({ "type": "setSystem", "name": "S4" }));
    user.send(json!({ "type": "setRules", "rules": ["∨E"], "on": false }));
    user.send(json!({ "type": "addAxiom", "name": "Fact", "formula": "□r" }));
    user.submit("", "□p ⊢ p");
    user.in_set(json!({ "type": "compose" }));
    let mistyped = json!({ "type": "submit", "name": "", "sequent": "p ∧ ⊢ p", "note": "", "coach": true });
    assert_eq!(user.reply(json!({ "type": "inSet", "request": mistyped }))["type"], "refused");
    user.submit("", "⊢ r");
    user.in_set(json!({ "type": "move", "exercise": 1, "to": 0 }));
    let text = "# Built\n\nsystem: S4\nforbid: ∨E\naxiom: Fact: □r\n[1] ⊢ r\n[2] □p ⊢ p\n# for: students\n";
    assert_eq!(String::from_utf8(user.make(Task::HandOut)).unwrap(), text);
}

#[test]
fn a_proof_follows_its_exercise_and_outlasts_a_change_to_it() {
    let mut user = User::with("week.ndx", SET);
    user.prove_first();
    user.in_set(json!({ "type": "move", "exercise": 0, "to": 1 }));
    assert_eq!(
        [user.list("name"), user.list("standing")],
        [json!(["1", "2", "last"]), json!(["untried", "proved", "untried"])]
    );
    for (sequent, standing) in [("p ∧ q ⊢ p", "untried"), ("p ∧ q ⊢ q", "proved")] {
        user.in_set(json!({ "type": "compose", "exercise": 1 }));
        user.submit("", sequent);
        user = user.reopened();
        assert_eq!(user.list("standing")[1], standing);
    }
}

#[test]
fn the_lecturer_hears_which_exercises_cannot_be_done() {
    let mut user = User::with("week.ndx", format!("{SET}p ⊢ q\n"));
    user.in_set(json!({ "type": "teach", "on": true }));
    for _ in 0..3 {
        user.run(Task::Check, &[]).unwrap();
    }
    let verdicts = user.list("validity");
    let kinds: Vec<&Value> = verdicts.as_array().unwrap().iter().map(|verdict| &verdict["type"]).collect();
    assert_eq!(kinds, ["valid", "invalid", "valid", "invalid"]);
    assert!(verdicts[1]["why"].as_str().unwrap().contains("with ¬¬E"));
}

#[test]
fn solutions_come_from_files_and_are_never_handed_out() {
    let mut user = User::with("week.ndx", "p ∧ q ⊢ q\nsolution: mine.ndp\n");
    assert_eq!(user.list("solution"), json!(["mine.ndp"]));
    let (mine, other) = (proof("p ∧ q ⊢ q", &["2 ∧E 1"]), proof("p ⊢ q", &[]));
    let problem = user.run(Task::AddProofs, &[("mine.ndp", mine.as_bytes()), ("other.ndp", other.as_bytes())]);
    assert_eq!(problem.unwrap_err().message, "“other.ndp” was left out. No exercise has its sequent.");
    assert_eq!([user.list("standing"), user.list("solution")], [json!(["proved"]), json!([null])]);
    assert!(!String::from_utf8(user.make(Task::HandOut)).unwrap().contains("mine"));
}

#[test]
fn playing_a_students_proof_leaves_the_lecturers_work_alone() {
    let mut user = User::with("week.ndx", SET);
    user.in_set(json!({ "type": "teach", "on": true }));
    let (before, theirs) = (user.0.copy_of_work().unwrap().to_file(), proof("p ∧ q ⊢ q", &["2 ∧E 1"]));
    user.run(Task::Mark, &[("ada.ndp", theirs.as_bytes())]).unwrap();
    let player = user.in_set(json!({ "type": "play", "row": 0 }));
    assert_eq!(json!([player["heading"]["title"], player["marked"], player["lastFrame"]]), json!(["ada.ndp", true, 1]));
    assert_eq!(user.reply(json!({ "type": "takeOver" }))["type"], "refused");
    assert!(user.0.copy_of_work().unwrap().to_file() == before);
    assert_eq!(user.in_set(json!({ "type": "overview" }))["marks"]["latest"], 0);
    assert_eq!(user.in_set(json!({ "type": "remove", "exercise": 0 }))["marks"], Value::Null);
}

#[test]
fn the_guide_leads_to_the_end_from_wherever_random_taps_leave_it() {
    for seed in 0..60 {
        let (mut user, mut random) = (User(Session::default()), fastrand::Rng::with_seed(seed));
        let mut editor = user.send(json!({ "type": "lesson", "lesson": { "type": "firstProof" } }));
        for _ in 0..seed % 12 {
            let offers = editor["offers"].as_array().unwrap();
            user.reply(match (random.u8(0..8), random.choice(offers)) {
                (0..4, Some(offer)) => json!({ "type": "choose", "offer": offer["key"] }),
                (4, _) => json!({ "type": "answer", "text": random.choice(["p", "p ∧ q", "p → q"]) }),
                (5, _) => json!({ "type": "setSystem", "name": random.choice(["NK", "NK+"]) }),
                _ => json!({ "type": "tap", "row": random.u32(1..6) }),
            });
            editor = user.send(json!({ "type": "view" }));
        }
        for _ in 0..30 {
            let guide = &editor["guide"];
            editor = user.send(match (&guide["row"], &guide["offer"]) {
                (Value::Number(row), _) => json!({ "type": "tap", "row": row }),
                (_, Value::String(offer)) => json!({ "type": "choose", "offer": offer }),
                _ if guide["isLost"] == true => json!({ "type": "undo" }),
                _ => json!({ "type": "cancel" }),
            });
        }
        assert_eq!(editor["progress"]["status"], "complete", "seed {seed}: {}", editor["guide"]);
    }
}
