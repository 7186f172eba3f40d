//! The course's exercises, in a textbook's notation and by its rules.

use std::sync::Arc;

use ndp_document::NamedSystem;
use ndp_kernel::System;
use ndp_logic::{Formula, Name, Role};
use ndp_systems::book::{Book, family};

use crate::set::{Exercise, Set};

/// The exercises that the book can state. `None` if there are none.
pub fn set(own: &Set, book: &Arc<Book>) -> Option<Set> {
    let systems: Vec<NamedSystem> =
        [for_the_course(book)].into_iter().chain(family(&book.family).map(for_the_course)).collect();
    let exercise = |own: &Exercise| systems.iter().find_map(|system| exercise(own, system));
    Set::new(own.title(), own.exercises().iter().filter_map(exercise).collect()).ok()
}

/// The exercises practise the basic rules. A derived rule stays only where it does the work of one that the book lacks.
fn for_the_course(whole: &Arc<Book>) -> NamedSystem {
    let has_cases = whole.rule_with("A ∨ B; A ⊢ C; B ⊢ C / C").is_some();
    let needed = [whole.repetition(), whole.rule_with("A ∨ B; A → C; B → C / C").filter(|_| !has_cases)];
    let mut book = Book::clone(whole);
    for rule in book.rules.iter_mut().filter(|rule| rule.is_derived) {
        rule.is_on = needed.iter().flatten().any(|needed| needed.name == rule.name);
    }
    NamedSystem::of_book(Arc::new(book))
}

fn exercise(own: &Exercise, system: &NamedSystem) -> Option<Exercise> {
    let (book, rules) = (system.book()?, own.system().rules);
    let is_first_order = System::NkPlus.rules().includes(rules);
    (own.system().theory.is_none() && (is_first_order || rules == book.kernel)).then_some(())?;
    let mut exercise = own.restated(system, |formula| in_letters_of(book, formula)).ok()?;
    let in_its_signs =
        |text: &String| text.chars().map(|it| if "¬∧∨→↔".contains(it) { book.notation.sign(it) } else { it }).collect();
    exercise.before = own.before.iter().map(in_its_signs).collect();
    // A note may speak of the planner's rules, or of a letter.
    let is_general = own.note().chars().all(|it| it.is_ascii() || "“”".contains(it))
        && !own.note().split([' ', '.']).any(|word| ["p", "q", "Boxes"].contains(&word));
    exercise.note = if is_general { own.note().to_owned() } else { String::new() };
    Some(exercise)
}

/// Most books have capitals for sentence letters.
pub fn in_letters_of(book: &Book, formula: &Formula) -> Formula {
    formula.respelled(&mut |name, role| match role {
        Role::Predicate(0) if !book.notation.small_letters => Name::new(&name.as_str().to_uppercase()),
        _ => name.clone(),
    })
}
