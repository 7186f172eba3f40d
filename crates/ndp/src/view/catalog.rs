//! The systems that a proof can start in, and the keys that each needs.

use ndp_kernel::System;
use ndp_logic::{Language, Symbols, Term};
use ndp_render::typeset;

use crate::api::{Catalog, Choice, Key, Keypad, SystemEntry, Text};
use crate::{NamedSystem, Settings, system};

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

pub(crate) fn keypad(language: Language, symbols: Symbols, for_sequent: bool) -> Keypad {
    let either = |arrows, auckland| if symbols == Symbols::Arrows { arrows } else { auckland };
    let groups: [(bool, &[(&str, &str)]); 7] = [
        (
            true,
            &[
                (either("¬", "~"), "not"),
                (either("∧", "&"), "and"),
                ("∨", "or"),
                (either("→", "⊃"), "implies"),
                (either("↔", "≡"), "if and only if"),
                ("⊥", "contradiction"),
                ("∀", "for all"),
                ("∃", "there exists"),
                ("=", "equals"),
            ],
        ),
        (language.arithmetic, &[("≠", "does not equal"), ("+", "plus"), ("·", "times")]),
        (language.modal, &[("□", "necessarily"), ("◇", "possibly"), (":", "colon")]),
        (language.hybrid, &[("@", "at"), ("↓", "down")]),
        (language.second_order && !for_sequent, &[("λ", "lambda"), (".", "dot")]),
        (true, &[("(", "open bracket"), (")", "close bracket"), (",", "comma"), ("′", "prime")]),
        (for_sequent, &[("⊢", "therefore")]),
    ];
    let key = |face: &str, insert: &str, spoken: &str| Key {
        face: face.into(),
        insert: insert.into(),
        spoken: spoken.into(),
    };
    // The same shapes as on the sheet.
    let face = |sign: &str| sign.replace('□', "◻").replace('◇', "⬦").replace('~', "∼");
    let signs = groups.iter().filter(|(wanted, _)| *wanted).flat_map(|(_, keys)| keys.iter());
    let mut symbols: Vec<Key> = signs.map(|(sign, spoken)| key(&face(sign), sign, spoken)).collect();
    if language.modal {
        let open = [("[", "open square bracket"), ("]", "close square bracket")];
        symbols.extend(open.map(|(sign, spoken)| key(sign, sign, spoken)));
        symbols.extend([
            key("⟨", "<", "open angle bracket"),
            key("⟩", ">", "close angle bracket"),
            key("sees", "sees(", "sees"),
        ]);
    }
    let letters = match language {
        Language { arithmetic: true, .. } => "012SxyzabcpqF",
        Language { hybrid: true, .. } => "pqrijkstuxyF",
        Language { modal: true, .. } => "pqrstuFGabxy",
        Language { second_order: true, .. } => "pqrXYFRabxyz",
        _ => "pqrFGRabcxyzf",
    };
    let letters = letters.chars().map(String::from).map(|letter| {
        let is_digit = letter.starts_with(|first: char| first.is_ascii_digit());
        let face = if is_digit { letter.clone() } else { typeset(&Term::name(&letter), Default::default()) };
        key(&face, &letter, &letter)
    });
    Keypad { symbols, letters: letters.collect() }
}
