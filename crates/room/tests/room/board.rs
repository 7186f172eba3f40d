//! What the tutor sees, and what she can show.

use ndp::Document;
use ndp::gradebook::Workbook;
use ndp::set::Set;
use ndp_coach::Budget;
use serde_json::json;

use crate::{Room, SWAP, TOO_EARLY, proof, report};

#[test]
fn the_commonest_mistake_counts_those_who_are_in_it_and_those_who_went_back() {
    let room = Room::open();
    let [ada, bo, cy, di] = [1, 2, 3, 4].map(|device| room.join(device, ""));
    assert!(room.board()["mistake"].is_null());
    ada.moves(0, &[TOO_EARLY]);
    bo.moves(0, &["2 ∨I with p"]);
    // All of hers arrives at once, as after a time with no network.
    cy.moves(0, &[&[TOO_EARLY, "undo", "2 ∨I with p", "undo"], &SWAP[..]].concat());
    di.moves(1, &["2 ∨I with q"]);

    let mistake = &room.board()["mistake"];
    assert_eq!(mistake["headline"], "3 of 4 took ∨I too early in exercise 1");
    assert_eq!([&mistake["still"], &mistake["wentBack"], &mistake["student"], &mistake["step"]], [2, 1, 0, 1]);
    assert_eq!(room.tiles("state"), json!(["deadEnd", "deadEnd", "working", "deadEnd"]));
    assert_eq!(room.tiles("goals"), json!([1, 1, 0, 1]));
    ada.moves(0, &[TOO_EARLY, "undo"]);
    assert_eq!(room.board()["mistake"]["wentBack"], 2);
    assert_eq!(room.board()["visitNext"], json!([1, 3]));
}

#[test]
fn a_move_is_too_early_only_if_it_is_right_later_and_no_choice_would_do_now() {
    for (exercise, wrong, headline) in [
        (1, "2 ∨I with q", "1 of 1 chose ∨I and met a dead end in exercise 2"),
        (2, "2 ∃I with a", "1 of 1 took ∃I too early in exercise 3"),
    ] {
        let room = Room::open();
        room.join(1, "").moves(exercise, &[wrong]);
        assert_eq!(room.board()["mistake"]["headline"], headline);
    }
}

#[test]
fn help_is_asked_for_in_order_and_the_tutor_answers_it() {
    let room = Room::open();
    let [ada, bo] = [1, 2].map(|device| room.join(device, ""));
    [&bo, &ada, &bo].iter().for_each(|tablet| drop(tablet.ok("help", json!(true))));
    assert_eq!(room.board()["visitNext"], json!([1, 0]));
    room.tutor(json!({ "type": "visited", "student": 1 }));
    assert_eq!([&ada.news()["asksForHelp"], &bo.news()["asksForHelp"]], [true, false]);
}

#[test]
fn a_watched_proof_comes_with_the_coachs_account() {
    let room = Room::open();
    room.join(1, "Ada").moves(0, &[TOO_EARLY]);
    let watched = &room.tutor(json!({ "type": "board", "watch": { "student": 0, "width": 20 } }))["watched"];
    assert!(watched["account"].as_str().unwrap().starts_with("q does not follow here"), "{watched}");
    assert_eq!(watched["proof"]["sheet"]["rows"].as_array().unwrap().len(), 3);
    assert_eq!(watched["wrongStep"], 1);
}

#[test]
fn nothing_that_is_projected_has_her_name_or_her_own_words() {
    let room = Room::open();
    let (ada, bo) = (room.join(1, "Ada"), room.join(2, "Bo"));
    let hers = proof(0, &["title Ada's", "caption By Ada", TOO_EARLY, "caption Ada again", "undo", SWAP[0]]);
    ada.ok("report", report(0, &hers.to_file().replacen('{', "{\"by\": \"Ada\",", 1)));
    let copy = room.tutor(json!({ "type": "copy", "student": 0, "exercise": 0, "step": 1 }));
    let (shown, _) = Document::from_link(copy["fragment"].as_str().unwrap()).unwrap().unwrap();
    assert!(!shown.to_file().contains("Ada"), "{}", shown.to_file());

    let titled = Document { title: "Ada".to_owned(), ..shown };
    room.tutor(json!({ "type": "show", "shown": { "proof": titled.to_file(), "frame": copy["frame"] } }));
    let projected = room.projector();
    assert_eq!(projected["shown"]["frame"], 1);
    assert_eq!(room.board()["shownBy"], 0);
    assert!(!projected.to_string().contains("Ada"), "{projected}");
    assert!(bo.news()["shown"].is_null());
}

#[test]
fn a_follower_is_woken_by_each_step_and_is_sent_no_later_one() {
    let room = Room::open();
    let ada = room.join(1, "Ada");
    let show =
        |frame| room.tutor(json!({ "type": "show", "shown": { "proof": proof(0, &SWAP).to_file(), "frame": frame } }));
    show(0);
    room.tutor(json!({ "type": "follow", "on": true }));
    let first = ada.news();
    assert_eq!(first["shown"]["sheet"]["rows"].as_array().unwrap().len(), 2);
    assert!(!first.to_string().contains("∨E"), "{first}");
    std::thread::scope(|threads| {
        let next = threads.spawn(|| ada.ok("news", json!({ "after": first["edition"], "width": 30 })));
        show(1);
        assert_eq!(next.join().unwrap()["shown"]["frame"], 1);
    });
    room.tutor(json!({ "type": "sendTo", "exercise": 2 }));
    let sent = ada.news();
    assert_eq!((&sent["sentTo"]["exercise"], sent["shown"].is_null()), (&json!(2), true));
}

#[test]
fn the_board_knows_whether_an_answer_is_right_even_where_the_student_is_not_told() {
    let room = Room::open();
    let ada = room.join(1, "Ada");
    for (answer, standing) in
        [(Some("[5]\n∀x D(x)"), "flawed"), (Some("[5]\n∃x(B(x) ∧ D(x))"), "proved"), (None, "untried")]
    {
        ada.ok("report", json!({ "work": { "exercise": 4, "answer": answer } }));
        assert_eq!(room.tiles("standings")[0][4], standing);
    }
}

#[test]
fn the_projector_marks_the_goal_that_the_tutor_has_selected() {
    let (room, proof) = (Room::open(), proof(0, &SWAP[..2]));
    let goal = proof.history.proof().rows.iter().find(|row| row.is_goal()).unwrap().id.0;
    room.tutor(json!({ "type": "show", "shown": { "proof": proof.to_file(), "goal": goal } }));
    assert_eq!(room.projector()["shown"]["goal"], goal);
}

#[test]
fn a_room_works_in_a_textbook_in_a_theory_and_with_lemmas() {
    let text = "system: calgary\nA ∨ B ⊢ B ∨ A\nsystem: sets\n⊢ A ∩ B ⊆ A\nsystem: NJ\nlemmas: on\n[S] p ∧ q ⊢ q ∧ p\nr ∧ s ⊢ s ∧ r\n";
    let (folder, set) = (tempfile::tempdir().unwrap(), Set::read(text.as_bytes()).unwrap());
    let room = Room::open_in(text, folder);
    let (ada, mut book) = (room.join(1, "Ada"), Workbook::of(&set));
    let mut wrong = set.exercises()[0].start();
    wrong.apply("2 ∨I with B").unwrap();
    ada.ok("report", report(0, &wrong.to_file()));
    assert_eq!(room.board()["mistake"]["headline"], "1 of 1 took ∨I too early in exercise 1");

    for (index, exercise) in set.exercises()[..3].iter().enumerate() {
        book.keep(index, exercise.start().finished(&Budget::of_steps(1_000_000)).ok().unwrap().0);
    }
    let (mut by_lemma, lemmas) = (set.exercises()[3].start(), book.lemmas_for(3));
    by_lemma.offer_lemmas(&lemmas);
    by_lemma.apply(&format!("2 {} 1", lemmas.last().unwrap().name)).unwrap();
    book.keep(3, by_lemma);
    (0..4).for_each(|index| drop(ada.ok("report", json!({ "at": index, "work": book.work_on(index) }))));
    assert_eq!(room.restart().tiles("state"), json!(["finished"]));
}
