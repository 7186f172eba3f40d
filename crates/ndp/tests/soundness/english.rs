//! The English of a random proof says no more than the kernel does, and a sentence that is chosen makes a right move.

use ndp::api::{Level, Request, Screen};
use ndp::{Document, Mode, Session};
use ndp_derivation::english::Role;
use ndp_kernel::{Part, RuleSet, Status, check};

use crate::{assert_none, rng, runs};

fn fault(document: &Document) -> Option<&'static str> {
    let proof = document.history.proof();
    let (english, status) = (document.english(proof).unwrap(), check(proof, RuleSet::EVERYTHING).status);
    let mut sentences = english.sentences().filter(|it| it.link.is_none());
    if english.is_complete != (status == Status::Complete) {
        Some("it ends otherwise than the kernel says")
    } else if english.is_complete == english.sentences().any(|it| it.role == Role::Gap) {
        Some("it has a gap only if it is unfinished")
    } else if sentences.any(|it| !matches!(it.phrase.0.first(), Some(Part::Words(_)))) {
        Some("a sentence starts with a sign")
    } else {
        None
    }
}

#[test]
fn a_random_proof_has_english_that_agrees_with_the_kernel() {
    assert_none(runs().filter_map(|run| {
        let document = Document::of(run.history.clone());
        fault(&document).map(|why| format!("{why}\n{}", document.to_plain_text()))
    }));
}

#[test]
fn sentences_chosen_at_random_leave_a_proof_with_no_flaw_that_reads_back() {
    let (mut rng, mut made) = (rng(30), 0);
    let starts = runs().step_by(12).map(|run| Document::of(run.history.clone())).chain(crate::lean::in_theories());
    for mut document in starts.take(60) {
        document.go_to_step(0).unwrap();
        let mut session = Session::default();
        session.open(document, Mode::Editable);
        session.handle(Request::SetLevel { level: Level::Words });
        for _ in 0..4 {
            let Screen::Editor(editor) = session.screen() else { panic!("no editor") };
            let Some(offer) = rng.choice(editor.offers.iter().filter(|it| !it.secondary).collect::<Vec<_>>()) else {
                break;
            };
            let before = session.revision();
            session.handle(Request::Choose { offer: offer.key.clone() });
            let document = session.document().unwrap();
            let (proof, text) = (document.history.proof(), document.to_plain_text());
            assert!(session.revision() > before, "{} is refused in\n{text}", offer.key);
            assert_ne!(check(proof, document.history.palette()).status, Status::Flawed, "{text}");
            assert_eq!(Document::read(document.to_file().as_bytes()).unwrap().history.proof(), proof);
            made += 1;
        }
    }
    assert!(made >= 100, "only {made} sentences");
}
