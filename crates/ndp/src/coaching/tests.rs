use ndp_document::report::Status;
use ndp_document::{Mode, NamedSystem};

use super::*;
use crate::Session;
use crate::api::Request;

fn session(system: &str, sequent: &str, moves: &[&str]) -> Session {
    let mut document = Document::start(sequent, &NamedSystem::preset(system).unwrap()).unwrap();
    moves.iter().for_each(|text| document.apply(text).unwrap());
    let mut session = Session::default();
    session.open(document, Mode::Editable);
    session
}

fn asked(session: &Session, ask: Ask) -> Finding {
    fn can_go_to_another_thread<T: Send + 'static>(work: T) -> T {
        work
    }
    can_go_to_another_thread(can_go_to_another_thread(session.coach(&ask).unwrap()).run(&|| false))
}

fn drawn(system: &str, sequent: &str) -> Drawing {
    match asked(&Session::default(), Ask::Validity { sequent: sequent.into(), system: system.into() }).coaching {
        Coaching::Refuted { model: Some(model), .. } => model,
        other => panic!("{other:?}"),
    }
}

#[test]
fn finishing_marks_and_captions_only_the_coach_s_steps() {
    let mut session = session("NJ", "¬p∨¬q ⊢ ¬(p∧q)", &["2 ¬I"]);
    session.take_up(asked(&session, Ask::Finish)).unwrap();
    let saved = Document::read(session.document().unwrap().to_file().as_bytes()).unwrap();
    assert_eq!(saved.show(None).status, Status::Complete);
    for (id, step) in saved.history.steps().iter().enumerate() {
        assert_eq!((step.coached, step.caption.is_some()), (id > 1, id > 1), "step {id}");
    }
    assert!(session.coach(&Ask::Finish).unwrap_err().message.contains("complete"));
}

#[test]
fn a_hint_that_is_taken_up_makes_one_move() {
    let mut session = session("NK", "p∨q ⊢ q∨p", &[]);
    let finding = asked(&session, Ask::Hint { goal: None });
    assert!(matches!(finding.coaching, Coaching::Hint { goal: 2, resource: Some(1), .. }));
    session.take_up(finding).unwrap();
    let document = session.document().unwrap();
    assert_eq!((document.show(None).steps, document.check("", None).coach), (1, 1));
}

#[test]
fn a_finding_never_replaces_later_work() {
    let mut session = session("NK", "⊢ p → (q → p)", &["1 →I"]);
    let finding = asked(&session, Ask::Finish);
    session.handle(Request::SetTitle { title: "Mine".into() });
    assert!(!session.is_current(&finding) && session.take_up(finding).is_err());
    assert_eq!(session.document().unwrap().title, "Mine");
}

#[test]
fn a_dead_end_gives_the_step_to_jump_to() {
    let mut session = session("NK", "⊢ (p∨q) → (q∨p)", &["1 ¬¬E", "undo", "1 →I", "3 ∨I with q"]);
    assert_eq!(session.document().unwrap().hint(None, 1, &|| false).unwrap().undo_to, Some(Some(1)));
    for ask in [Ask::DeadEnds, Ask::Finish, Ask::Hint { goal: None }] {
        let Coaching::DeadEnd { undo_to, model, .. } = asked(&session, ask).coaching else { panic!() };
        let valuation: Vec<_> =
            model.worlds[0].facts.iter().map(|fact| (fact.predicate.as_str(), fact.holds)).collect();
        assert_eq!((undo_to, valuation), (Some(2), vec![("p", true), ("q", false)]));
    }
    session.handle(Request::Jump { step: 2 });
    assert!(matches!(asked(&session, Ask::DeadEnds).coaching, Coaching::Clear { .. }));
}

#[test]
fn a_drawing_has_rows_of_worlds_and_only_the_direct_arrows() {
    let chain = drawn("NJ", "⊢ p ∨ (p → (q ∨ ¬q))");
    assert_eq!(chain.worlds.iter().map(|world| world.level).collect::<Vec<_>>(), [0, 1, 2]);
    assert_eq!(chain.arrows.iter().map(|arrow| (arrow.from, arrow.to)).collect::<Vec<_>>(), [(0, 1), (1, 2)]);
    let structure = drawn("NK", "f(a) = b ⊢ a = b");
    assert_eq!(structure.objects, [["a"], ["b"]]);
    assert_eq!(structure.functions[0], TermValue { term: "f(0)".into(), value: 1 });
    let fact = &drawn("NK", "F1(a) ⊢ F1(b)").worlds[0].facts[0];
    assert_eq!(fact.text.spans[0].text, "𝐹₁(0)");
}

#[test]
fn a_move_made_by_hand_after_a_hint_is_recorded_as_helped() {
    use crate::api::Request;
    let mut session = Session::default();
    session.handle(Request::New { sequent: "⊢ p → (q → p)".into(), system: "NJ".into() });
    let finding = session.coach(&Ask::Hint { goal: None }).unwrap().run(&|| false);
    session.hear(&finding);
    for _ in 0..2 {
        session.handle(Request::Choose { offer: "→I".into() });
    }
    let helped: Vec<bool> = session.document().unwrap().history.steps().iter().map(|step| step.coached).collect();
    assert_eq!(helped, [false, true, false]);
}
