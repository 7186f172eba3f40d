//! Exercise sets, typed or as tables, and typed answers to one.

use std::sync::LazyLock;

use ndp::decode_text;
use ndp::gradebook::{Gradebook, Grader, MarksFormat, piles};
use ndp::marking::gather_all;
use ndp::set::{Exercise, Set};

pub fn set(bytes: &[u8]) {
    let set = match Set::read(bytes) {
        Ok(set) => set,
        Err(problem) => return crate::assert_placed(&problem, &decode_text(bytes).unwrap_or_default()),
    };
    let text = set.to_text();
    assert_eq!(Set::read(text.as_bytes()).as_ref(), Ok(&set), "{text}");
    let drafted = set.exercises().iter().map(|exercise| Exercise::new(&exercise.draft()).unwrap());
    assert_eq!(Set::new(set.title(), drafted.collect()).unwrap().exercises(), set.exercises(), "{text}");
    crate::documents::survives(&set.exercises().last().unwrap().start());
}

/// It has the names that the manual's typed answers use.
const EVERY_KIND: &str = "[A1] p ∧ q ⊢ q\n[A2] decide: A → B, ¬A ⊢ ¬B\n[A3] refute: ∀y∃x R(x,y) ⊢ ∃x∀y R(x,y)\n\
                          [A5] table: (A → B) ∨ ¬B\n[A6] symbolise: Only dogs bark.\nanswer: ∀x(B(x) → D(x))\n\
                          system: K\n[A4] satisfy: ◇F(f(a)), ¬p\n";

pub fn answers(bytes: &[u8]) {
    static SET: LazyLock<Set> = LazyLock::new(|| Set::read(EVERY_KIND.as_bytes()).unwrap());
    let (grader, mut book) = (Grader::new(&SET), Gradebook::default());
    let piles = piles(&SET, gather_all("Bo.txt", bytes.to_vec()));
    book.add(piles.iter().map(|pile| grader.grade(pile)).collect(), None).unwrap();
    book.export(&SET, MarksFormat::Feedback).unwrap();
}
