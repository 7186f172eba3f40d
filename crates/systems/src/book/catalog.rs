//! The built-in books, and the systems that build on them.

use std::sync::{Arc, OnceLock};

use ndp_kernel::{Phrase, System, phrase};

use super::declaration::Declaration;
use super::system::Book;

macro_rules! files {
    ($($id:literal),*) => {
        [$(($id, include_str!(concat!("../../books/", $id, ".nds")))),*]
    };
}

const FILES: [(&str, &str); 13] = files![
    "calgary",
    "calgary-basic",
    "calgary-k",
    "calgary-t",
    "calgary-s4",
    "calgary-s5",
    "cambridge",
    "magnus",
    "lpl",
    "huth-ryan",
    "logic-book",
    "lemmon",
    "hurley"
];

/// Each is built when it is first wanted, since most users want one or none.
fn built(place: usize) -> &'static Arc<Book> {
    static BOOKS: [OnceLock<Arc<Book>>; FILES.len()] = [const { OnceLock::new() }; FILES.len()];
    BOOKS[place].get_or_init(|| build(FILES[place].1, FILES[place].0))
}

pub fn books() -> impl Iterator<Item = &'static Arc<Book>> {
    (0..FILES.len()).map(built)
}

/// The book with this id, in either letter case.
pub fn book(id: &str) -> Option<&'static Arc<Book>> {
    FILES.iter().position(|(own, _)| own.eq_ignore_ascii_case(id.trim())).map(built)
}

/// The built-in books whose ids start with that of a family, such as Calgary's modal systems.
pub fn family(id: &str) -> impl Iterator<Item = &'static Arc<Book>> {
    (0..FILES.len()).filter(move |&place| !id.is_empty() && FILES[place].0.starts_with(id)).map(built)
}

/// The planner's introduction rules that can also be used forwards, from a line.
pub fn forward_rules() -> &'static Arc<Book> {
    static RULES: OnceLock<Arc<Book>> = OnceLock::new();
    RULES.get_or_init(|| build(include_str!("../../books/forward.nds"), ""))
}

fn build(text: &str, id: &str) -> Arc<Book> {
    let declaration: Declaration = serde_json::from_str(text).expect("a built-in book can be read");
    let base = book(&declaration.extends).map(|base| Book::clone(base)).unwrap_or_default();
    Arc::new(declaration.build(Book { id: id.to_owned(), ..base }, &find).expect("a built-in book can be built"))
}

fn find(id: &str) -> Result<&'static Book, Phrase> {
    book(id).map(Arc::as_ref).ok_or_else(|| {
        let (id, ids) = (id.chars().take(60).collect::<String>(), FILES.map(|(id, _)| id).join(", "));
        phrase!("There is no textbook called “{id}”. The textbooks are {ids}.", id, ids)
    })
}

/// A lecturer's system, whose file has the text `source`. Its rules have not been proved yet.
pub fn own_book(declaration: Declaration, source: &str) -> Result<Book, Phrase> {
    let base = match System::named(&declaration.extends) {
        Some(preset) => Book::of_kernel(preset.name(), preset.rules()),
        None if declaration.extends.is_empty() => {
            return Err(phrase!(
                "This system does not say which it builds on. Add a field such as \"extends\": \"calgary\"."
            ));
        }
        None => find(&declaration.extends)?.clone(),
    };
    declaration.build(Book { source: Some(source.to_owned()), ..base }, &find)
}
