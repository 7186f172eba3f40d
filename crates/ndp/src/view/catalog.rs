//! The systems that a proof can start in.

use std::sync::Arc;

use ndp_document::{NamedSystem, Settings, system};
use ndp_kernel::System;

use ndp_render::styled::Styling;
use ndp_systems::book::{Book, family};

use crate::api::{Catalog, Choice, SystemEntry, Text, TheoryDraft};
use ndp_class::keypad::keypad_of;

pub(crate) fn catalog(own: &[NamedSystem], textbook: Option<&Arc<Book>>) -> Catalog {
    let variants =
        textbook.into_iter().flat_map(|book| family(&book.family).filter(move |other| *other != book).cloned());
    let books = textbook.cloned().into_iter().chain(variants).map(NamedSystem::of_book);
    let declared = own.iter().filter(|own| own.declared.as_ref().is_some_and(|book| Some(book) != textbook));
    let entries = books.chain(system::all(own)).chain(declared.cloned()).map(|system| {
        let preset = System::named(&system.name);
        let (description, example) = match preset {
            Some(System::Nj) => ("Intuitionistic logic", "¬p ∨ ¬q ⊢ ¬(p ∧ q)"),
            Some(System::Nk) => ("Classical logic", "¬p ∨ ¬q ⊢ ¬(p ∧ q)"),
            Some(System::NkPlus) => ("Classical logic with boxes and shortcuts", "∀x(F(x) → G(x)), F(a), a = b ⊢ G(b)"),
            Some(System::Q) => ("Robinson arithmetic", "⊢ 1 + 1 = 2"),
            Some(System::Pa) => ("Peano arithmetic", "⊢ ∀x(0 + x = x)"),
            Some(System::K) => ("Modal logic", "□(p → q), □p ⊢ □q"),
            Some(System::T) => ("Modal logic: every world sees itself", "⊢ □p → p"),
            Some(System::S4) => ("Modal logic: T, and seeing is transitive", "⊢ □p → □□p"),
            Some(System::S5) => ("Modal logic: S4, and seeing is symmetric", "⊢ ◇p → □◇p"),
            Some(System::H) => ("Hybrid logic", "◇(i ∧ p), ◇(i ∧ q) ⊢ ◇(p ∧ q)"),
            Some(System::So) => ("Second-order logic", "∀X(X(a) → X(b)) ⊢ a = b"),
            _ => match system.book() {
                Some(book) if book.language.has('□') => (&*book.name, "□(A → B), □A ⊢ □B"),
                Some(book) if book.notation.small_letters => (&*book.name, "p → q, ¬q ⊢ ¬p"),
                Some(book) => (&*book.name, "A → B, ¬B ⊢ ¬A"),
                None => match &system.theory {
                    Some(theory) if theory.source.is_none() => (&*theory.name, &*theory.example),
                    Some(theory) => ("Your own signs, definitions and axioms", &*theory.example),
                    None => ("Your own rules and axioms", ""),
                },
            },
        };
        let example = system.sequent(example).ok().map(|read| Choice {
            label: Text::sequent(&read.value, Styling::of(Settings::usual_for(&system.reader()).look(), system.book())),
            answer: if system.book().is_some() { system.printed(&read.value) } else { example.to_owned() },
        });
        SystemEntry {
            keypad: keypad_of(&system, true),
            name: system.name.clone(),
            textbook: system.book().is_some(),
            theory: system.theory.is_some(),
            draft: system.theory.as_ref().and_then(|_| system.declaration()).filter(TheoryDraft::is_plain),
            description: description.to_owned(),
            own: own.iter().any(|own| own.name == system.name),
            example,
        }
    });
    let (theories, systems) = entries.partition(|entry| entry.theory && !entry.own);
    Catalog { systems, theories }
}
