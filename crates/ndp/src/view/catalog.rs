//! The systems that a proof can start in.

use ndp_document::{NamedSystem, Settings, system};
use ndp_kernel::System;
use ndp_logic::Symbols;

use crate::api::{Catalog, Choice, SystemEntry, Text};
use ndp_class::keypad::keypad;

pub(crate) fn catalog(own: &[NamedSystem]) -> Catalog {
    let entries = system::all(own).map(|system| {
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
            _ => ("Your own rules and axioms", ""),
        };
        let example = system.reader().sequent(example).ok().map(|read| Choice {
            label: Text::logic(&read.value, Settings::default().style()),
            answer: example.to_owned(),
        });
        SystemEntry {
            keypad: keypad(system.rules.language(), Symbols::Arrows, true),
            name: system.name,
            description: description.to_owned(),
            own: preset.is_none(),
            example,
        }
    });
    Catalog { systems: entries.collect() }
}
