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
fn a_hinted_move_leaves_her_at_the_goal_that_she_chose() {
    let mut session = session("NJ", "p∧q ⊢ (r→p) ∧ (s → (q∧q))", &["2 ∧I"]);
    session.take_up(asked(&session, Ask::Hint { goal: Some(4) })).unwrap();
    let crate::api::Screen::Editor(editor) = session.screen() else { panic!() };
    assert!(editor.goal.is_some_and(|goal| goal >= 4), "{:?}", editor.goal);
}

#[test]
fn a_hint_about_another_line_than_the_goal_names_it_at_once() {
    let session = session("NJ", "(p→q) → p, p → (p→q) ⊢ q", &["3 cut with p→q"]);
    let Coaching::Hint { steps, .. } = asked(&session, Ask::Hint { goal: Some(3) }).coaching else { panic!() };
    assert!(steps[0].spoken.starts_with("First tap line 4"), "{}", steps[0].spoken);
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

/// Follows the hints to the end, going back where one says so. Returns the moves of the finished proof.
fn hinted_moves(mut session: Session) -> Vec<String> {
    for _ in 0..60 {
        let Ok(job) = session.coach(&Ask::Hint { goal: None }) else {
            let history = &session.document().unwrap().history;
            assert_eq!(session.document().unwrap().show(None).status, Status::Complete);
            return history.branch().iter().flat_map(|&id| history.steps()[id].moves.clone()).collect();
        };
        let finding = job.run(&|| false);
        match finding.coaching {
            Coaching::GoBack { undo_to, .. } => drop(session.handle(Request::Jump { step: undo_to })),
            _ => session.take_up(finding).unwrap(),
        }
    }
    panic!("the hints go round in a circle");
}

#[test]
fn hints_close_a_box_by_a_chain_and_make_no_cut() {
    let moves = hinted_moves(session("Q", "⊢ 1+1=2", &["1 =I"]));
    assert_eq!(moves, ["1 =I", "2.top =E Q4 with S((S(0) + 0))", "2.top =E Q3"]);
    for (system, sequent, opening) in [
        ("Q", "⊢ 2·3=6", "1 =I"),
        ("Q", "⊢ 4=2+2", "1 =I"),
        ("Q", "⊢ 2·2=1+3", "1 =I"),
        ("Q", "a=1 ⊢ a+a=2", "2 =I"),
        ("NK+", "a=b, c=b, c=d ⊢ f(a,a)=f(d,a)", "4 =I"),
        ("NK+", "∀x(f(x)=g(x)), ∀x(h(x)=g(x)) ⊢ f(a)=h(a)", "3 =I"),
        ("NK+", "p↔q, r↔q, r↔s ⊢ p↔s", "4 ↔I with box"),
        ("H", "s: i, i: j ⊢ s: j", "3 :I"),
    ] {
        let moves = hinted_moves(session(system, sequent, &[opening]));
        assert!(moves[0] == opening && moves.iter().all(|made| !made.contains("cut")), "{sequent}: {moves:?}");
    }
}

#[test]
fn a_hint_is_to_go_back_where_the_way_on_would_start_an_earlier_goal_again() {
    for (system, sequent, moves, back_to, then) in [
        ("PA", "⊢ ∀x(0+x=x)", &["1 ∀I"][..], 0, "1 IND"),
        ("PA", "⊢ ∀x(0+x=x)", &["1 ∀I", "2 =I"], 0, "1 IND"),
        ("PA", "⊢ ∀x(0·x=0)", &["1 ∀I"], 0, "1 IND"),
        ("PA", "⊢ ∀x∀y(S(x)+y=S(x+y))", &["1 ∀I", "2 ∀I"], 1, "2 IND"),
        ("NK+", "⊢ (p∧q) ↔ (q∧p)", &["1 ↔I with box"], 0, "1 ↔I"),
    ] {
        let session = session(system, sequent, moves);
        let coaching = asked(&session, Ask::Hint { goal: None }).coaching;
        assert!(matches!(coaching, Coaching::GoBack { undo_to, .. } if undo_to == back_to), "{sequent}: {coaching:?}");
        let hint = session.document().unwrap().hint(None, 3, &|| false).unwrap();
        assert_eq!((hint.next_move.as_deref(), hint.undo_to), (Some("undo"), Some(Some(back_to))));
        assert_eq!(hint.text.contains("induction"), system == "PA");
        assert_eq!(hinted_moves(session)[back_to], then);
    }
}

#[test]
fn only_a_proof_shows_that_there_is_no_dead_end() {
    for (system, sequent) in [("Q", "⊢ 0=1"), ("NJ", "⊢ ¬¬∀x(F(x) ∨ ¬F(x))")] {
        let coaching = asked(&session(system, sequent, &[]), Ask::DeadEnds).coaching;
        assert!(matches!(&coaching, Coaching::Unknown { text, .. } if text.spoken.contains("could not tell")));
    }
    assert!(matches!(asked(&session("Q", "⊢ 1+1=2", &[]), Ask::DeadEnds).coaching, Coaching::Clear { .. }));
}

#[test]
fn a_dead_end_comes_apart_into_a_headline_and_a_reason() {
    let told = |sequent, moves| match asked(&session("NJ", sequent, moves), Ask::DeadEnds).coaching {
        Coaching::DeadEnd { model, .. } => [model.headline, model.reason].map(|text| text.unwrap().spoken),
        other => panic!("{other:?}"),
    };
    assert_eq!(
        told("p∨q ⊢ q∨p", &["2 ∨I with q"]),
        ["q does not follow here", "With p true, and q false, line 3 is false, though every line it may use is true."]
    );
    let [headline, reason] = told("¬¬p, q ⊢ p∨q", &["3 ∨I with p"]);
    assert!(headline == "p cannot be proved here" && !reason.contains("world"), "{headline}: {reason}");
}

#[test]
fn the_coach_s_captions_follow_the_settings_until_someone_rewrites_them() {
    let mut session = session("NJ", "p∧q → r ⊢ q∧p → r", &[]);
    session.take_up(asked(&session, Ask::Finish)).unwrap();
    let mut document = Document::read(session.document().unwrap().to_file().as_bytes()).unwrap();
    let captions = |document: &Document| {
        let mut history = document.history.clone();
        let caption = |step| {
            history.jump(step);
            let text = Words::of(history.proof(), document.settings).text(&document.caption(step, history.proof()));
            text.spans.into_iter().map(|span| span.text).collect::<String>()
        };
        (1..document.history.steps().len()).map(caption).collect::<Vec<_>>().join("\n")
    };
    let before = captions(&document);
    assert!(before.contains('∧') && before.contains("Line 3"), "{before}");
    (document.settings.auckland_symbols, document.settings.top_to_bottom) = (true, true);
    let after = captions(&document);
    assert!(!after.contains('∧') && after.contains("Line 2") && !after.contains("Line 3"), "{after}");
    document.set_caption(1, "Mine: q ∧ p");
    assert!(captions(&document).starts_with("Mine: q ∧ p\n"));
}

#[test]
fn labels_go_with_the_modal_rules_unless_they_say_something() {
    for (system, sequent, moves, has_labels) in [
        ("NK", "p∧q ⊢ q∧p", &["system K", "system NK"][..], false),
        ("NK", "p∧q ⊢ q∧p", &["system K", "2 ∧I", "system NJ", "3 ∧E 1", "system S4", "system NK"], false),
        ("K", "t: p ⊢ t: q → p", &["2 →I", "forbid □I, □E, ◇I, ◇E"], false),
        ("K", "□p ⊢ □(p∨q)", &["2 □I", "system NK"], true),
        ("K", "s: p ⊢ t: p", &["system NK"], true),
    ] {
        let saved = session(system, sequent, moves).document().unwrap().to_file();
        let document = Document::read(saved.as_bytes()).unwrap();
        assert!(document.history.proof().rows.iter().all(|row| row.label.is_some() == has_labels), "{moves:?}");
    }
    // A file may not drop labels that tell two worlds apart.
    let saved = session("K", "s: p ⊢ s: p", &["system NK"]).document().unwrap().to_file();
    let altered = saved.replacen(r#""label": "s""#, r#""label": "t""#, 1);
    let altered = altered.replacen(r#"0, "label": "s""#, r#"0, "label": "t""#, 1);
    assert!(Document::read(altered.as_bytes()).unwrap_err().message.contains("changes the sequent"));
}
