//! Proofs altered at random are never complete for a sequent that a model refutes.

use std::collections::BTreeMap;

use fastrand::Rng;
use ndp_books::{Citation, Justification, Page, check};
use ndp_kernel::Status;
use ndp_systems::book::{Book, books};

use crate::cases::{own, shared, words};
use crate::model::Model;

const ALTERATIONS_IN_A_BOOK: u64 = 400;
const MODELS: u64 = 60;

/// Changes a rule, a citation, a formula or a depth, or ends the proof sooner.
fn alter_page(page: &mut Page, book: &Book, random: &mut Rng) {
    let (at, other) = (random.usize(..page.lines.len()), page.lines[random.usize(..page.lines.len())].clone());
    let line = &mut page.lines[at];
    match (random.u8(..7), &mut line.justification) {
        (0, Justification::Rule(name, _)) => name.clone_from(&random.choice(&book.rules).unwrap().name),
        (1, Justification::Rule(_, cited)) if !cited.is_empty() => {
            let place = random.usize(..cited.len());
            cited[place] = random.choice(other.citations()).copied().unwrap_or(Citation::Line(other.number));
        }
        (2, _) => line.expression = other.expression,
        (3, _) => line.depth = other.depth,
        (4, _) => _ = line.rests_on.pop(),
        _ => {
            page.lines.truncate(at + 1);
            page.goal = None;
        }
    }
}

/// Puts one letter or sign for another, throughout or here and there. That often keeps the form of every step.
fn alter_text(text: &str, random: &mut Rng) -> String {
    let kinds = ["abcdm", "xyz", "axby", "ABCFGHPQ", "pqr", "∀∃", "□◇", "∧∨→&•⊃"];
    let kind: Vec<char> = random.choice(kinds).unwrap().chars().filter(|it| text.contains(*it)).collect();
    let (from, to, is_throughout) = (random.choice(&kind), random.choice(&kind), random.u8(..3) > 0);
    text.chars()
        .map(|it| *to.filter(|_| from == Some(&it) && (is_throughout || random.bool())).unwrap_or(&it))
        .collect()
}

#[test]
fn an_altered_proof_is_never_complete_for_a_sequent_that_a_model_refutes() {
    let cases: Vec<_> = own().into_iter().chain(shared("textbooks.txt")).collect();
    let mut tallies = BTreeMap::new();
    for id in books().map(|book| &book.id) {
        let of_book = cases.iter().filter(|case| case.book.id == *id);
        let pages: Vec<_> =
            of_book.filter_map(|case| Some((&case.book, check(&case.text, &case.book).ok()?.page))).collect();
        let (mut complete, mut refutable) = (0, 0);
        for seed in 0..ALTERATIONS_IN_A_BOOK {
            let mut random = Rng::with_seed(seed);
            let (book, mut page) = random.choice(&pages).unwrap().clone();
            (0..random.u8(..2)).for_each(|_| alter_page(&mut page, book, &mut random));
            let text = (0..random.u8(..3)).fold(page.to_text(book), |text, _| alter_text(&text, &mut random));
            let Ok(checked) = check(&text, book) else { continue };
            let (page, Some(conclusion)) = (&checked.page, checked.page.conclusion()) else { continue };
            let premises = || page.premises.iter().filter_map(|&at| page.lines[at].expression.as_ref());
            let refutes =
                |model: Model| premises().all(|it| model.holds(it, 0, &[])) && !model.holds(conclusion, 0, &[]);
            let is_refuted = (0..MODELS).any(|seed| refutes(Model::new(seed, book.kernel)));
            assert!(!(is_refuted && checked.status == Status::Complete), "{id}, seed {seed}:\n{text}");
            // The kernel is the last guard. It should never be the one that has to notice.
            assert!(
                !checked.flaws.values().any(|flaw| words(flaw).contains("primitive")),
                "{id}, seed {seed}:\n{text}"
            );
            complete += usize::from(checked.status == Status::Complete);
            refutable += usize::from(is_refuted);
        }
        tallies.insert(id, (complete, refutable));
    }
    println!("complete, and refutable: {tallies:?}");
    assert!(tallies.values().all(|(complete, refutable)| *complete > 20 && *refutable > 5), "{tallies:?}");
}
