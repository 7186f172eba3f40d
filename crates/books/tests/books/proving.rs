//! The coach's proofs, in each book's rules.

use std::path::Path;

use std::sync::Arc;

use ndp_books::plan::finish;
use ndp_books::{NoProof, check, check_rows};
use ndp_coach::Budget;
use ndp_kernel::Status;
use ndp_systems::book::{Book, book, books};

use crate::planning::start;

pub const VALID: [&str; 14] = [
    "A ⊢ A",
    "A, B ⊢ C → A",
    "⊢ A ∨ ¬A",
    "A ∧ ¬A ⊢ B",
    "¬A ∨ ¬B ⊢ ¬(A ∧ B)",
    "⊢ ((A → B) → A) → A",
    "A ∨ (B ∧ C) ⊢ (B ∨ A) ∧ (C ∨ A)",
    "¬¬A, B → ¬A ⊢ A ∧ ¬B",
    "∀x ∃y R(x,y) ⊢ ∀x ∃y (R(x,y) ∨ F(x))",
    "⊢ ∃x (F(x) → ∀y F(y))",
    "∀x F(x) → ¬∃x G(x) ⊢ ∀y F(y) → ¬∃z G(z)",
    "∃x ¬F(x) ⊢ ¬∀x F(x)",
    "a = b, F(b) ⊢ F(a) ∧ a = a",
    "A ↔ B, ¬B ⊢ ¬A ↔ (A → B)",
];

fn first_order_books() -> impl Iterator<Item = &'static Arc<Book>> {
    books().filter(|book| !book.kernel.language().modal)
}

/// The proof as text, which has been checked again. `None` if the book cannot state the sequent.
fn attempt(sequent: &str, book: &Arc<Book>) -> Option<Result<String, NoProof>> {
    let found = finish(&start(sequent, book)?, book, &Budget::of_steps(5_000_000)).map_err(|(_, why)| why);
    let text = found.map(|solved| check_rows(solved.history.proof(), book).page.to_text(book));
    text.iter()
        .for_each(|text| assert_eq!(check(text, book).unwrap().status, Status::Complete, "{}:\n{text}", book.id));
    Some(text)
}

#[test]
fn each_book_proves_what_is_valid_and_refutes_what_is_not() {
    for book in first_order_books() {
        let stated: Vec<_> = VALID.iter().filter_map(|sequent| Some((sequent, attempt(sequent, book)?))).collect();
        assert!(stated.len() + 1 >= VALID.len(), "{}", book.id);
        stated.iter().for_each(|(sequent, found)| assert!(found.is_ok(), "{}: {sequent}: {found:?}", book.id));
        assert_eq!(attempt("A → B, B ⊢ A", book), Some(Err(NoProof::Refuted)));
    }
}

#[test]
fn each_modal_system_proves_just_its_own_theorems() {
    let by_weakest = [
        &["□(A → B), ◇A ⊢ ◇B", "◇(A ∨ B) ⊢ ◇A ∨ ◇B", "¬□A ⊢ ◇¬A", "□(A ↔ B) ⊢ □A ↔ □B"][..],
        &["A ⊢ ◇A", "⊢ ◇(A → □A)"],
        &["□A ⊢ □□□A", "◇◇A ⊢ ◇A", "□◇□◇A ⊢ □◇A"],
        &["A ⊢ □◇A", "◇□A ⊢ □A", "□(□A ∨ B) ⊢ □A ∨ □B", "⊢ □(□A → B) ∨ □(□B → A)"],
    ];
    for (strength, id) in ["calgary-k", "calgary-t", "calgary-s4", "calgary-s5"].into_iter().enumerate() {
        for (needed, sequent) in by_weakest.iter().enumerate().flat_map(|(at, all)| all.iter().map(move |it| (at, it)))
        {
            let found = attempt(sequent, book(id).unwrap()).unwrap().map(drop);
            assert_eq!(found, if needed <= strength { Ok(()) } else { Err(NoProof::Refuted) }, "{id}: {sequent}");
        }
    }
}

#[test]
fn a_derived_rule_is_used_where_it_is_allowed() {
    let length = |id| attempt("A → B, ¬B ⊢ ¬A", book(id).unwrap()).unwrap().unwrap().matches(char::is_numeric).count();
    assert!(attempt("A → B, ¬B ⊢ ¬A", book("calgary").unwrap()).unwrap().unwrap().contains("MT 1, 2"));
    assert!(length("calgary") < length("calgary-basic"));
}

#[test]
fn each_book_proves_what_is_valid_by_its_basic_rules_alone() {
    for whole in first_order_books() {
        let mut book = Book::clone(whole);
        book.switch("derived", false).unwrap();
        let book = Arc::new(book);
        for sequent in VALID {
            assert!(attempt(sequent, &book).is_none_or(|found| found.is_ok()), "{}: {sequent}", book.id);
        }
    }
}

#[test]
fn a_run_is_taken_apart_and_put_together_in_one_step() {
    for (sequent, length) in [
        ("Cube(a) ∧ Tet(b) ∧ Small(c) ⊢ Small(c) ∧ Cube(a) ∧ Tet(b)", 5),
        ("B ⊢ A ∨ B ∨ C ∨ D", 2),
        ("A ∨ B ∨ C ⊢ C ∨ B ∨ A", 8),
        ("(A ∧ B) ∧ C ⊢ A ∧ B ∧ C", 6),
        ("A ∨ B ∨ C ⊢ (A ∨ B) ∨ C", 10),
    ] {
        let text = attempt(sequent, book("lpl").unwrap()).unwrap().unwrap();
        assert_eq!(check(&text, book("lpl").unwrap()).unwrap().page.lines.len(), length, "{text}");
    }
}

#[test]
fn a_valid_sequent_is_not_refuted_for_want_of_a_rule() {
    let mut weaker = Book::clone(book("calgary-basic").unwrap());
    weaker.switch("IP", false).unwrap();
    assert_eq!(attempt("⊢ A ∨ ¬A", &Arc::new(weaker)), Some(Err(NoProof::NotRewritten)));
}

/// Takes about a minute without optimisation: `cargo test -p ndp-books -- --ignored --nocapture`.
#[test]
#[ignore = "slow"]
fn each_book_proves_the_textbook_problems_that_it_can_state() {
    let Some(corpus) = std::env::var_os("NDP_CORPUS") else { return println!("skipped: NDP_CORPUS is not set") };
    let read = |name| std::fs::read_to_string(Path::new(&corpus).join("problems").join(name)).unwrap();
    let text = read("propositional.tsv") + &read("first-order.tsv") + &read("modal.tsv");
    let valid: Vec<Vec<&str>> = text
        .lines()
        .map(|line| line.split('\t').collect::<Vec<_>>())
        .filter(|it| it[3] == "valid" && it[2] != "H")
        .collect();
    let mut failures = Vec::new();
    for book in books() {
        let (mut stated, mut proved, mut own_lines, mut printed_lines) = (0, 0, 0, 0);
        for problem in valid.iter().filter(|problem| (problem[2] == "K") == book.kernel.language().modal) {
            let Some(found) = attempt(problem[1], book) else { continue };
            stated += 1;
            match (found, problem[4].parse::<usize>()) {
                (Err(why), _) => failures.push(format!("{}: {}: {why:?}", book.id, problem[1])),
                (Ok(text), printed) => {
                    proved += 1;
                    own_lines += printed.as_ref().map_or(0, |_| check(&text, book).unwrap().page.lines.len());
                    printed_lines += printed.unwrap_or(0);
                }
            }
        }
        println!(
            "{}: {proved} of {stated} proved; {own_lines} lines where Calgary's solutions have {printed_lines}",
            book.id
        );
        assert!(book.id != "calgary" || own_lines <= printed_lines);
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}
