//! One tap on an offer: the move, the kernel's check, the whole view, and its JSON.

use std::hint::black_box;

use criterion::{BatchSize, Criterion, criterion_group, criterion_main};
use ndp::api::{Level, Reply, Request, Screen};
use ndp::{Document, Mode, NamedSystem, Session};
use ndp_coach::Budget;

/// A proof of just over `lines` lines: first-order lemmas, each proved in nested subproofs. Line 2 is still open.
fn long_proof(lines: usize) -> Document {
    let mut document = Document::start("∀x(F(x) → G(x)) ⊢ p → (q ∧ p)", &NamedSystem::preset("NK+").unwrap()).unwrap();
    for (lemma, n) in (3..lines).step_by(7).enumerate() {
        let parameter = format!("a{lemma}");
        let moves = [
            format!("2 cut with ∃x(F(x) ∧ R(x,c{lemma})) → ∃y G(y)"),
            format!("{n} →I"),
            format!("{} ∃E {} with {parameter}", n + 2, n + 1),
            format!("{} ∧E {} with F({parameter})", n + 4, n + 3),
            format!("{} ∃I with {parameter}", n + 4),
            format!("{} →E 1", n + 6),
        ];
        moves.iter().for_each(|each| document.apply(each).unwrap());
    }
    document
}

/// Each with its rule for a conditional.
const BOOKS: [(&str, &str); 4] = [("calgary", "→I"), ("huth-ryan", "→i"), ("lemmon", "CP"), ("hurley", "CP")];

/// The same in a textbook: the lemmas are cut in above the conclusion, which is still open, and the coach proves them.
fn long_proof_in(book: &str, lines: usize) -> Document {
    let system = NamedSystem::preset(book).unwrap();
    let mut document = Document::start("∀x(F(x) → G(x)), Q ⊢ P → (Q ∧ P)", &system).unwrap();
    let pairs = ('H'..='O').flat_map(|one| ('R'..='U').map(move |other| (one, other)));
    for (one, other) in pairs {
        let last = document.history.proof().rows.len();
        if last >= lines {
            break;
        }
        document
            .apply(&format!("{last} cut with ∃x(F(x) ∧ ({one}(x) ∨ {other}(x))) → ∃y(G(y) ∧ ({one}(y) ∨ {other}(y)))"))
            .unwrap();
        document = document.finished(&Budget::of_steps(5_000_000)).unwrap().0;
        while !document.history.proof().rows.last().unwrap().is_goal() {
            document.history.undo();
        }
    }
    document
}

fn bench(criterion: &mut Criterion) {
    let own = [100, 1000].map(|lines| (String::new(), lines, long_proof(lines), "→I".to_owned()));
    let in_books =
        BOOKS.map(|(book, rule)| (format!(" in {book}"), 100, long_proof_in(book, 100), format!("by {rule}")));
    for (place, lines, document, offer) in own.into_iter().chain(in_books) {
        let open = || {
            let mut session = Session::default();
            session.open(document.clone(), Mode::Editable);
            session.handle(Request::Resize { width: 40.0 });
            session
        };
        let make_move = |session: &mut Session| session.handle(Request::Choose { offer: offer.clone() });
        let Reply::Screen { screen: Screen::Editor(editor) } = make_move(&mut open()) else { panic!("refused") };
        assert!(editor.sheet.rows.len() >= lines);
        criterion.bench_function(&format!("a move at {lines} lines{place}"), |bencher| {
            let run = |session: &mut Session| black_box(serde_json::to_string(&make_move(session)));
            bencher.iter_batched_ref(open, run, BatchSize::PerIteration);
        });
        if lines == 100 {
            criterion.bench_function(&format!("a move, its English and its tree at {lines} lines{place}"), |bencher| {
                let run = |session: &mut Session| {
                    let replies = [
                        make_move(session),
                        session.handle(Request::English),
                        session.handle(Request::Tree { width: 40.0 }),
                    ];
                    assert!(matches!(replies, [_, Reply::English { .. }, Reply::Tree { .. }]));
                    black_box(serde_json::to_string(&replies))
                };
                bencher.iter_batched_ref(open, run, BatchSize::PerIteration);
            });
        }
    }
}

/// The sentences on offer are found by trying their moves.
fn sentences(criterion: &mut Criterion) {
    let mut session = Session::default();
    session.open(long_proof(100), Mode::Editable);
    session.handle(Request::SetLevel { level: Level::Words });
    criterion
        .bench_function("the sentences on offer at 100 lines", |bencher| bencher.iter(|| black_box(session.screen())));
}

criterion_group!(benches, bench, sentences);
criterion_main!(benches);
