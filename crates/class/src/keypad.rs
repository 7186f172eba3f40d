//! The keys for typing the formulas of a language.

use ndp_document::{Document, NamedSystem};
use ndp_logic::{Fixity, Language, Name, Symbol, Symbols, Term};
use ndp_render::styled::typeset_name;
use ndp_render::typeset;
use ndp_systems::book::Book;
use ndp_systems::theory::theories;
use serde::Serialize;
use ts_rs::TS;

use crate::set::Exercise;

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

/// For a system's formulas.
pub fn keypad_of(system: &NamedSystem, for_sequent: bool) -> Keypad {
    match system.book() {
        Some(book) => keypad_of_book(book, for_sequent),
        None => with_signs(keypad(system.language(), Symbols::Arrows, for_sequent), system.setting().signs),
    }
}

/// For the formulas of a proof.
pub fn keypad_for(document: &Document, for_sequent: bool) -> Keypad {
    let history = &document.history;
    match document.textbook() {
        Some(book) => keypad_of_book(book, for_sequent),
        None => {
            let usual = keypad(history.palette().language(), document.settings.style().symbols, for_sequent);
            with_signs(usual, history.reader().signs())
        }
    }
}

/// A theory's signs come first, and its letters take the place of the usual ones.
fn with_signs(usual: Keypad, signs: &[Name]) -> Keypad {
    let key =
        |sign: &str, insert: String, spoken: &str| Key { face: typeset_name(sign), insert, spoken: spoken.to_owned() };
    let mut keys: Vec<Key> = Vec::new();
    let negated = |symbol: &'_ Symbol| symbol.negated.clone();
    for name in signs.iter().flat_map(|sign| [Some(sign.clone()), sign.symbol().and_then(negated)]).flatten() {
        let Some(Symbol { spelling, speech, fixity, places, .. }) = name.symbol() else { continue };
        let (spoken, is_word) = (
            if speech.is_empty() { spelling } else { speech },
            spelling.is_ascii() && spelling.contains(char::is_alphabetic),
        );
        match fixity {
            Fixity::Braces if keys.iter().any(|it| it.insert == "{") => {}
            Fixity::Braces => keys.extend([key("{", "{".into(), "open brace"), key("}", "}".into(), "close brace")]),
            Fixity::Call if *places > 0 => keys.push(key(spelling, format!("{spelling}("), spoken)),
            _ if is_word && spelling.len() > 1 => keys.push(key(spelling, format!(" {spelling} "), spoken)),
            _ if is_word => keys.extend(letter_keys(spelling)),
            _ => keys.push(key(spelling, spelling.clone(), spoken)),
        }
    }
    keys.extend(usual.symbols);
    let theory = theories().iter().find(|theory| signs.starts_with(&theory.signs));
    Keypad { symbols: keys, letters: theory.map_or(usual.letters, |theory| letter_keys(&theory.letters)) }
}

pub fn keypad_of_book(book: &Book, for_sequent: bool) -> Keypad {
    let mut premises = book.rules.iter().flat_map(|rule| &rule.forms).flat_map(|form| &form.premises);
    let has_boxes = premises.any(|premise| premise.opening.as_ref().is_some_and(|opening| opening.name.is_some()));
    let key = |sign: char, spoken: &str| {
        let insert = book.notation.sign(sign);
        // A v between letters could be taken for a name.
        let insert = if insert.is_alphabetic() { format!(" {insert} ") } else { insert.to_string() };
        Key {
            face: typeset_name(&book.notation.sign(sign).to_string()).replace('v', "∨"),
            insert,
            spoken: spoken.to_owned(),
        }
    };
    let usual = keypad(book.kernel.language(), Symbols::Arrows, for_sequent).symbols.into_iter();
    let signs = usual.filter_map(|it| Some((it.insert.parse().ok()?, it.spoken)));
    let boxes =
        [('[', "open square bracket"), (']', "close square bracket")].map(|(sign, name)| (sign, name.to_owned()));
    let signs = signs
        .filter(|(sign, _)| book.language.has(*sign) && !":[]<>′".contains(*sign))
        .chain(boxes.into_iter().filter(|_| has_boxes && !for_sequent));
    let letters = match (book.notation.small_letters, book.language.has('∀')) {
        (true, _) => "pqrsPQRxyzab0",
        (false, true) => "ABCPQRFGabxy",
        (false, false) => "ABCDPQRS",
    };
    Keypad { symbols: signs.map(|(sign, spoken)| key(sign, &spoken)).collect(), letters: letter_keys(letters) }
}

/// For a symbolisation, with the letters of its key.
pub fn keypad_with(exercise: &Exercise) -> Keypad {
    let (system, key) = (exercise.system(), &exercise.terms.key);
    let usual = keypad_of(system, false);
    if key.entries.is_empty() {
        return usual;
    }
    let variables = if key.entries.iter().all(|entry| entry.places.is_empty()) { "" } else { "xyz" };
    let symbols = key.entries.iter().map(|entry| match entry.symbol.as_str() {
        letter if letter.chars().count() == 1 => letter_keys(letter).swap_remove(0),
        word => Key { face: word.to_owned(), insert: word.to_owned(), spoken: word.to_owned() },
    });
    let variables = letter_keys(variables)
        .into_iter()
        .filter(|it| key.entries.iter().all(|entry| entry.symbol.as_str() != it.insert));
    Keypad { letters: symbols.take(12).chain(variables).collect(), ..usual }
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
    Keypad { symbols, letters: letter_keys(letters) }
}

fn letter_keys(letters: &str) -> Vec<Key> {
    let letters = letters.chars().map(String::from).map(|letter| {
        let is_digit = letter.starts_with(|first: char| first.is_ascii_digit());
        let face = if is_digit { letter.clone() } else { typeset(&Term::name(&letter), Default::default()) };
        Key { face, insert: letter.clone(), spoken: letter }
    });
    letters.collect()
}
