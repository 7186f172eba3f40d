//! The keys for typing the formulas of a language.

use ndp_logic::{Language, Symbols, Term};
use ndp_render::typeset;
use serde::Serialize;
use ts_rs::TS;

/// Keys in groups. The interface adds its own for the caret and for deleting.
#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Keypad {
    pub symbols: Vec<Key>,
    /// The letters most wanted. Any other letter or digit can be inserted as it is.
    pub letters: Vec<Key>,
}

#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Key {
    /// In the bundled font.
    pub face: String,
    pub insert: String,
    pub spoken: String,
}

pub fn keypad(language: Language, symbols: Symbols, for_sequent: bool) -> Keypad {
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
