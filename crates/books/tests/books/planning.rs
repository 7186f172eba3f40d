//! Moves, Magic Mode and hints, in each book.

use std::sync::Arc;

use fastrand::Rng;
use ndp_books::plan::{Action, Move, Stop, hint, magic, make, offers};
use ndp_books::{check, check_rows};
use ndp_coach::Budget;
use ndp_coach::hints::{Hint, Retreat};
use ndp_kernel::{Content, Proof, Reason, Row, RowId, Status};
use ndp_planner::History;
use ndp_systems::book::{Book, book, books};

use crate::cases::words;
use crate::model::Model;
use crate::proving::VALID;

pub fn start(sequent: &str, book: &Book) -> Option<History> {
    let (premises, conclusion) = book.sequent(sequent).ok()?;
    let lines = premises.iter().map(|it| (it, Reason::Premise)).chain([(&conclusion, Reason::Goal)]);
    let rows = lines.zip(1..).map(|((line, reason), id)| {
        Arc::new(Row {
            id: RowId(id),
            number: Some(id),
            depth: 0,
            label: None,
            content: Content::Formula(line.formula()),
            reason,
        })
    });
    Some(History::start(&Proof { rows: rows.collect() }, book.kernel))
}

/// Each move is `GOAL; RULE; RESOURCE; ANSWER…`, with 0 for no resource.
fn played(id: &str, sequent: &str, moves: &[&str]) -> Result<History, String> {
    let book = book(id).unwrap();
    let mut history = start(sequent, book).unwrap();
    for text in moves {
        let parts: Vec<&str> = text.split("; ").collect();
        let line = |at: usize| parts[at].parse::<usize>().unwrap().checked_sub(1);
        let action = match parts[1] {
            "cut" => Action::Cut,
            "same" => Action::Same,
            name => Action::Rule(book.rule_named(name).unwrap().to_owned()),
        };
        let answers = parts[3..].iter().map(|it| it.to_string()).collect();
        make(&mut history, book, &Move { goal: line(0).unwrap(), action, resource: line(2), answers }).map_err(
            |stop| match stop {
                Stop::Refused(refusal) => words(&refusal.message),
                Stop::Ask(question) => {
                    question.choices.iter().fold("?".to_owned(), |all, (_, it)| format!("{all} {it};"))
                }
            },
        )?;
    }
    Ok(history)
}

/// The lines, with single spaces and no rules under the assumptions.
fn lines(id: &str, history: &History) -> String {
    let book = book(id).unwrap();
    let text = check_rows(history.proof(), book).page.to_text(book);
    let lines = text
        .lines()
        .filter(|line| !line.contains("----"))
        .map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "));
    lines.collect::<Vec<_>>().join(" / ")
}

#[test]
fn each_move_makes_the_lines_that_its_book_would() {
    #[rustfmt::skip]
    let cases: [(&str, &str, &[&str], &str); 15] = [
        ("calgary", "A ⊢ C", &["2; ∨I; 1; B ∨ A"], "1 | A PR / 2 | B ∨ A ∨I 1 / 3 | C ?"),
        ("calgary", "A → B, ¬B ⊢ ¬A", &["3; MT; 1"], "1 | A → B PR / 2 | ¬B PR / 3 | ¬A MT 1, 2"),
        ("calgary", "A ⊢ B → A", &["2; →I; 0"], "1 | A PR / 2 | | B AS / 3 | | A R 1 / 4 | B → A →I 2–3"),
        ("calgary", "A → B ⊢ C", &["2; →E; 1"], "1 | A → B PR / 2 | A ? / 3 | B →E 1, 2 / 4 | C ?"),
        ("calgary", "A, B ⊢ C", &["3; ∧I; 1; B"], "1 | A PR / 2 | B PR / 3 | A ∧ B ∧I 1, 2 / 4 | C ?"),
        ("calgary", "R(a,a) ⊢ C", &["2; ∃I; 1; ∃x R(a,x)"], "1 | R(a,a) PR / 2 | ∃x R(a,x) ∃I 1 / 3 | C ?"),
        ("calgary", "a = b ⊢ F(b)", &["2; =E; 1; F(a)"], "1 | a = b PR / 2 | F(a) ? / 3 | F(b) =E 1, 2"),
        ("calgary-k", "□A ⊢ □A", &["2; □I; 0", "3; □E; 1"], "1 | □A PR / 2 | | □ AS / 3 | | A □E 1 / 4 | □A □I 2–3"),
        ("magnus", "A → B, ¬B ⊢ ¬A", &["3; ¬I; 0; B", "4; →E; 1"], "1 | A → B / 2 | ¬B / 3 | | A / 4 | | B →E 1, 3 / 5 | | ¬B R 2 / 6 | ¬A ¬I 3–5"),
        ("lpl", "A ⊢ ∀x(Cube(x) → A)", &["2; ∀ Intro; 0; #2"], "1 | A / 2 | | [a] Cube(a) / 3 | | A Reit: 1 / 4 | ∀x(Cube(x) → A) ∀ Intro: 2–3"),
        ("huth-ryan", "∀x P(x) ⊢ ∀y P(y)", &["2; ∀x i; 0", "3; ∀x e; 1"], "1 ∀x P(x) premise / 2 | x0 / 3 | P(x0) ∀x e 1 / 4 ∀y P(y) ∀x i 2–3"),
        ("logic-book", "⊢ A ⊃ A", &["1; ⊃I; 0"], "1 | | A A / ⊃I / 2 | | A 1 R / 3 | A ⊃ A 1–2 ⊃I"),
        ("lemmon", "P ⊢ Q → P", &["2; CP; 0"], "1 (1) P A / 2 (2) Q A / 1 (3) Q → P 2,1 CP"),
        ("hurley", "~(A • B) • C ⊢ D", &["2; DM; 1"], "1. ~(A • B) • C / D / 2. (~A ∨ ~B) • C 1, DM / 3. D ?"),
        ("hurley", "A ⊢ B ⊃ A", &["2; CP; 0", "3; same; 1"], "1. A / B ⊃ A / 2. | B ACP / 3. | A • A 1, 1, Conj / 4. | A 3, Simp / 5. B ⊃ A 2–4, CP"),
    ];
    for (id, sequent, moves, expected) in cases {
        assert_eq!(
            played(id, sequent, moves).map(|history| lines(id, &history)).as_deref(),
            Ok(expected),
            "{id}: {sequent}"
        );
    }
}

#[test]
fn a_move_asks_what_is_missing_and_refuses_what_the_book_would() {
    #[rustfmt::skip]
    let cases: [(&str, &str, &[&str], &str); 8] = [
        ("calgary", "⊢ A ∨ B", &["1; ∨I; 0"], "? A; B;"),
        ("calgary", "∀x F(x), G(b) ⊢ C", &["3; ∀E; 1"], "? b;"),
        ("calgary", "F(a) ⊢ ∀x F(x)", &["2; ∀I; 1"], "is not arbitrary"),
        ("calgary", "∀x F(x) ⊢ C", &["2; ∀E; 1; y"], "not a sentence"),
        ("calgary-basic", "A → B, ¬B ⊢ ¬A", &["3; MT; 1"], "MT is not allowed"),
        ("calgary-k", "A ⊢ □A", &["2; □I; 0", "3; R; 1"], "gives nothing new"),
        ("hurley", "A • B ⊢ B", &["2; Simp; 1; B"], "has no use for"),
        ("hurley", "(x)(∃y)Rxy ⊢ (x)(Fx ∨ A)", &["2; UG; 0", "2; UI; 1; x", "3; EI; 2"], "where a witness was named"),
    ];
    for (id, sequent, moves, expected) in cases {
        let outcome = played(id, sequent, moves).map(|history| lines(id, &history));
        assert!(outcome.as_ref().is_err_and(|why| why.contains(expected)), "{id}: {sequent}: {outcome:?}");
    }
}

#[test]
fn magic_makes_the_automatic_moves_and_no_choice() {
    for book in books().filter(|book| book.id != "hurley") {
        let mut history = start("A ∧ B ⊢ C → (B ∧ A)", book).unwrap();
        magic(&mut history, book, 1).unwrap();
        assert_eq!(
            (check_rows(history.proof(), book).status, history.steps().len()),
            (Status::Complete, 2),
            "{}",
            book.id
        );
        assert!(magic(&mut start("A → B ⊢ B ∨ C", book).unwrap(), book, 1).is_err(), "{}", book.id);
    }
}

#[test]
fn hints_alone_finish_a_proof() {
    let modal = ["□(A → B), ◇A ⊢ ◇B", "□A, □B ⊢ □(A ∧ B)"];
    for book in books().filter(|book| !["calgary-t", "calgary-s4"].contains(&&*book.id)) {
        for (sequent, mut history) in VALID.iter().chain(&modal).filter_map(|it| Some((it, start(it, book)?))) {
            while let Some(next) = hint(&history, book, None, &Budget::of_steps(5_000_000)) {
                let Hint::Provable(way) = next else { panic!("{}: {sequent}: {next:?}", book.id) };
                assert!(way.detour.is_none() && history.steps().len() < 80, "{}: {sequent}", book.id);
                history = way.after;
            }
            assert_eq!(check_rows(history.proof(), book).status, Status::Complete, "{}: {sequent}", book.id);
        }
    }
}

#[test]
fn a_dead_end_says_how_far_to_go_back() {
    let advice = |id, sequent, moves| {
        hint(&played(id, sequent, moves).unwrap(), book(id).unwrap(), None, &Budget::of_steps(5_000_000))
    };
    for (id, sequent, moves, retreat) in [
        ("calgary", "B ⊢ A ∨ B", &["2; cut; 0; C"][..], Retreat::To { step: 0, made: 0 }),
        ("calgary-k", "□A ∧ B ⊢ □A", &["2; □I; 0"], Retreat::To { step: 0, made: 0 }),
        ("lemmon", "P ⊢ Q & P", &["2; &I; 0"], Retreat::Nowhere),
    ] {
        assert!(
            matches!(advice(id, sequent, moves), Some(Hint::DeadEnd(it)) if it.retreat == retreat),
            "{id}: {sequent}"
        );
    }
    // This goal follows, but EI would spoil the UG below it.
    let hinted = advice("hurley", "(x)(∃y)Rxy ⊢ (x)(∃y)(Rxy ∨ Fx)", &["2; UG; 0"]);
    assert!(
        matches!(&hinted, Some(Hint::Provable(way)) if way.detour.as_ref().is_some_and(|it| it.made == 0)),
        "{hinted:?}"
    );
}

const INVALID: [&str; 9] = [
    "A → B, B ⊢ A",
    "A ∨ B ⊢ A ∧ B",
    "¬(A ∧ B) ⊢ ¬A",
    "∃x F(x) ⊢ ∀x F(x)",
    "F(a) ⊢ ∀x F(x)",
    "∀x ∃y R(x,y) ⊢ ∃y ∀x R(x,y)",
    "∃x F(x), ∃x G(x) ⊢ ∃x(F(x) ∧ G(x))",
    "A ⊢ □A",
    "◇A, ◇B ⊢ ◇(A ∧ B)",
];

/// Takes any offer, with any likely answer or a name that may not be new.
fn move_at_random(history: &mut History, book: &Arc<Book>, random: &mut Rng) -> Option<()> {
    let rows = &history.proof().rows;
    let goal = random.choice((0..rows.len()).filter(|&at| rows[at].is_goal()).collect::<Vec<_>>())?;
    let all = offers(history, book, goal, (goal > 0).then(|| random.usize(..goal))).offers;
    let first: Vec<_> = all.iter().filter(|it| !it.secondary).cloned().collect();
    let among = if first.is_empty() || random.u8(..4) == 0 { all } else { first };
    let mut chosen = random.choice(among)?.chosen;
    chosen.answers.extend((random.u8(..8) == 0).then(|| random.choice(["a", "b", "x"]).unwrap().to_owned()));
    while let Err(Stop::Ask(question)) = make(history, book, &chosen) {
        chosen.answers.push(random.choice(question.choices).map_or("A".to_owned(), |(_, answer)| answer));
    }
    Some(())
}

#[test]
fn random_moves_never_complete_a_sequent_that_a_model_refutes() {
    for book in books() {
        let sequents: Vec<_> = VALID.iter().chain(&INVALID).filter_map(|it| Some((it, start(it, book)?))).collect();
        let (mut complete, mut steps) = (0, 0);
        for seed in 0..60 {
            let (mut random, (sequent, mut history)) =
                (Rng::with_seed(seed), sequents[seed as usize % sequents.len()].clone());
            (0..14).for_each(|_| _ = move_at_random(&mut history, book, &mut random));
            let checked = check_rows(history.proof(), book);
            let text = checked.page.to_text(book);
            // The export is unfolded for the kernel even while a goal is left.
            assert_eq!(
                (check(&text, book).map(|it| it.status).ok(), checked.flaws.len()),
                (Some(checked.status), 0),
                "{}, seed {seed}:\n{text}",
                book.id
            );
            let (premises, conclusion) = book.sequent(sequent).unwrap();
            let refutes =
                |model: Model| premises.iter().all(|it| model.holds(it, 0, &[])) && !model.holds(&conclusion, 0, &[]);
            let is_refuted = (0..200).any(|seed| refutes(Model::new(seed, book.kernel)));
            assert!(
                is_refuted == INVALID.contains(sequent) && !(is_refuted && checked.status == Status::Complete),
                "{}:\n{text}",
                book.id
            );
            (complete, steps) =
                (complete + usize::from(checked.status == Status::Complete), steps + history.steps().len());
        }
        assert!(complete > 0 && steps > 200, "{}: {complete} complete, {steps} steps", book.id);
    }
}
