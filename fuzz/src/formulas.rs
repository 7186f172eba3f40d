//! The two readers of formulas.

use std::fmt::Debug;

use ndp::NamedSystem;
use ndp_logic::{Language, ReadError, Reader, Sort, stored, with_symbols};

/// `SYSTEM TEXT`, where the text is tried as a sequent, a term and a predicate.
pub fn typed(bytes: &[u8]) {
    let input = String::from_utf8_lossy(bytes);
    let Some((system, text)) = input.split_once(' ') else { return };
    let reader = Reader::new(Language {
        arithmetic: system.contains(['Q', 'P']),
        modal: system.starts_with('K'),
        hybrid: system.contains('H'),
        second_order: system.contains('O'),
    });
    let reader = NamedSystem::preset(system).ok().filter(|it| it.theory.is_some()).map_or(reader, |it| it.reader());
    let (live, caret) = with_symbols(text, bytes.len() % 16);
    assert!(caret <= live.chars().count());
    reads_back(text, |text| reader.term(text).map(|it| it.value), ToString::to_string);
    reads_back(text, |text| reader.instance(text, Sort::Predicate(2)).map(|it| it.value), ToString::to_string);
    let sequent = reads_back(text, |text| reader.sequent(text).map(|it| it.value), ToString::to_string);
    // A file declares its signs apart.
    for statement in
        sequent.iter().filter(|_| reader.signs().is_empty()).flat_map(|it| it.premises.iter().chain([&it.conclusion]))
    {
        let saved = stored::write_formula(&statement.formula);
        assert_eq!(stored::read_formula(&saved).as_ref(), Ok(&statement.formula), "{saved}");
    }
}

pub fn stored(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    reads_back(&text, stored::read_formula, stored::write_formula);
    reads_back(&text, stored::read_term, stored::write_term);
    reads_back(&text, stored::read_instance, stored::write_instance);
}

/// The text is refused at a place, or what it is read as prints and reads back the same.
fn reads_back<T: Debug + PartialEq>(
    text: &str,
    read: impl Fn(&str) -> Result<T, ReadError>,
    print: impl Fn(&T) -> String,
) -> Option<T> {
    let value = read(text).map_err(|error| crate::assert_placed(&error.into(), text)).ok()?;
    let printed = print(&value);
    match read(&printed) {
        // Printing adds brackets, which count towards the depth.
        Err(error) if error.is_past_limit() => {}
        again => assert_eq!(again.as_ref(), Ok(&value), "{text:?} was printed as {printed:?}"),
    }
    Some(value)
}
