//! One tap on an offer: the move, the kernel's check, the whole view, and its JSON.

use std::hint::black_box;

use criterion::{BatchSize, Criterion, criterion_group, criterion_main};
use ndp::api::{Reply, Request, Screen};
use ndp::{Document, Mode, NamedSystem, Session};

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

fn bench(criterion: &mut Criterion) {
    for lines in [100, 1000] {
        let document = long_proof(lines);
        let open = || {
            let mut session = Session::default();
            session.open(document.clone(), Mode::Editable);
            session.handle(Request::Resize { width: 40.0 });
            session
        };
        let make_move = |session: &mut Session| session.handle(Request::Choose { offer: "→I".into() });
        let Reply::Screen { screen: Screen::Editor(editor) } = make_move(&mut open()) else { panic!("refused") };
        assert!(editor.sheet.rows.len() >= lines);
        criterion.bench_function(&format!("a move at {lines} lines"), |bencher| {
            let run = |session: &mut Session| black_box(serde_json::to_string(&make_move(session)));
            bencher.iter_batched_ref(open, run, BatchSize::PerIteration);
        });
    }
}

criterion_group!(benches, bench);
criterion_main!(benches);
