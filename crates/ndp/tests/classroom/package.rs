//! What a learning platform keeps of a student's work in a SCORM package.

use ndp::workspace::{Answer, Call, Event, Output, Workspace};

use super::kinds::KINDS;
use super::*;

impl User {
    fn progress(&mut self) -> Value {
        self.reply(json!({ "type": "packageProgress" }))["progress"].take()
    }

    /// With what she is told.
    fn resumed(set: &str, kept: &Value) -> (Self, Value) {
        let mut workspace = Workspace::new(1);
        let outputs =
            workspace.handle(Event::Call(1, Call::OpenPackage(kept.as_str().unwrap().to_owned())), set.into(), 1);
        let screen = outputs.into_iter().find_map(|it| {
            if let Output::Reply(_, Ok(Answer::Screen(screen))) = it { Some(json!(screen)) } else { None }
        });
        (
            Self::with("", workspace.read(|session| session.copy_of_work().unwrap().to_file())),
            screen.unwrap()["warnings"].take(),
        )
    }
}

#[test]
fn work_of_every_kind_comes_back_with_its_score() {
    let set = format!(
        "coach: off\n{KINDS}points: 2\n⊢ p → (q → p)\nsystem: calgary\nA ∧ B ⊢ B\nsystem: NK\n[paper] p ∧ q ⊢ p\n"
    );
    let mut user = User::with("a.ndx", &set);
    user.answer_every_kind();
    user.open(4);
    user.send(json!({ "type": "choose", "offer": "magic" }));
    user.open(5);
    user.send(json!({ "type": "tap", "row": 1 }));
    let offer = user.send(json!({ "type": "view" }))["offers"][0]["key"].take();
    user.send(json!({ "type": "choose", "offer": offer }));
    assert_eq!((user.progress()["score"].take(), user.progress()["isComplete"].take()), (json!(80.0), json!(false)));
    user.open(6);
    let lines = user.reply(json!({ "type": "cutPaper", "text": "1. p ∧ q Prem\n2. p 1, ∧E\n" }))["lines"].take();
    user.send(json!({ "type": "openPaper", "lines": lines, "system": "NK" }));

    let progress = user.progress();
    let (mut again, warnings) = User::resumed(&set, &progress["suspendData"]);
    assert_eq!((&progress["score"], &progress["isComplete"], warnings), (&json!(100.0), &json!(true), json!([])));
    assert_eq!(again.progress(), progress);
    assert_eq!(again.open(4)["canUndo"], true);
}

#[test]
fn what_does_not_fit_is_named_and_the_rest_is_kept() {
    let mut rng = fastrand::Rng::with_seed(1);
    let set = "symbolise: One.\nanswer: p\nsymbolise: Two.\nanswer: q\n";
    let mut user = User::with("a.ndx", set);
    for (index, text) in [(0..8_000).map(|_| rng.alphanumeric()).collect(), "q".to_owned()].iter().enumerate() {
        user.open(index);
        user.symbolise(text);
    }
    let progress = user.progress();
    assert!(progress["suspendData"].as_str().is_some_and(|kept| kept.len() <= 4_096 && kept.is_ascii()));
    assert_eq!(
        (&progress["leftOut"], User::resumed(set, &progress["suspendData"]).0.list("standing")),
        (&json!(["1"]), json!(["untried", "proved"]))
    );
}

#[test]
fn she_is_told_of_work_that_cannot_be_put_back() {
    let mut user = User::with("a.ndx", SET);
    user.prove_first();
    let kept = user.progress()["suspendData"].take();
    for (set, kept, told) in [("p ∨ q ⊢ q", kept, "have changed"), (SET, json!("1.AAAA"), "cannot be read")] {
        assert!(User::resumed(set, &kept).1[0].as_str().unwrap().contains(told));
    }
}
