use std::fmt;
use std::sync::Arc;

/// The name of an object, function, predicate, world or relation: a letter, then any digits and primes.
#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Name(Repr);

#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
enum Repr {
    Free(Arc<str>),
    /// A bound variable: the number of binders between it and its own.
    Bound(usize),
}

/// What a name stands for where it occurs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Role {
    Object,
    /// A function with this many places.
    Function(usize),
    /// A predicate with this many places; with none, a sentence letter.
    Predicate(usize),
    World,
    /// A relation between worlds.
    Relation,
}

impl Name {
    /// The name with this spelling. The readers decide which spellings people may use.
    pub fn new(spelling: &str) -> Self {
        thread_local! {
            // Most names are one letter, and these are made once.
            static LETTERS: Vec<Arc<str>> = ('\0'..='\x7F').map(|letter| letter.to_string().into()).collect();
        }
        Self(Repr::Free(match spelling.as_bytes() {
            &[letter] => LETTERS.with(|letters| Arc::clone(&letters[usize::from(letter)])),
            _ => spelling.into(),
        }))
    }

    /// The name that a file spells in this way. A file may hold any letter, and many look like others, are invisible,
    /// or reorder the text round them. Such a letter becomes a plain one with the letter's code as its number, so that
    /// two names never look the same.
    #[doc(hidden)]
    pub fn from_file(spelling: &str) -> Self {
        match spelling.chars().next().filter(|letter| !is_unmistakable(*letter)) {
            Some(letter) => Self::new(&(replacement(letter) + &spelling[letter.len_utf8()..])),
            None => Self::new(spelling),
        }
    }

    /// The letter that [`Name::from_file`] replaced to give this name, if it did.
    #[doc(hidden)]
    pub fn replaced_letter(&self) -> Option<char> {
        let code = self.as_str().get(1..=CODE_DIGITS)?.parse().ok()?;
        let is_replaced = |letter: char| letter.is_alphabetic() && !is_unmistakable(letter);
        char::from_u32(code).filter(|&letter| is_replaced(letter) && self.as_str().starts_with(&replacement(letter)))
    }

    pub fn as_str(&self) -> &str {
        match &self.0 {
            Repr::Free(spelling) => spelling,
            Repr::Bound(_) => "",
        }
    }

    /// The first of `letters`, then of `letters` with one prime, with two, and so on, that is not `taken`. Numbers take
    /// over from primes, or a long proof's names would grow with its length.
    pub fn first_unused(letters: &str, taken: impl Fn(&Name) -> bool) -> Self {
        (0..).map(|n| Self::nth(letters, n)).find(|name| !taken(name)).expect("there are endlessly many names")
    }

    /// The name that [`Name::first_unused`] tries after `n` others.
    #[doc(hidden)]
    pub fn nth(letters: &str, n: usize) -> Self {
        const MOST_PRIMES: usize = 9;
        let count = letters.chars().count();
        let (letter, round) = (letters.chars().nth(n % count).unwrap_or_default(), n / count);
        let mark = if round <= MOST_PRIMES { "'".repeat(round) } else { (round - MOST_PRIMES).to_string() };
        Self::new(&format!("{letter}{mark}"))
    }

    pub(crate) fn bound(index: usize) -> Self {
        Self(Repr::Bound(index))
    }

    pub(crate) fn index(&self) -> Option<usize> {
        match self.0 {
            Repr::Free(_) => None,
            Repr::Bound(index) => Some(index),
        }
    }
}

/// Enough for the code of any letter.
const CODE_DIGITS: usize = 6;

/// The letters beyond ASCII that look like no other letter here, and like no sign. A list of what is safe is short and
/// complete, as no list of look-alikes can be.
const UNMISTAKABLE: &str = "αβγδεζηθμξπστφχψωΓΔΘΞΠΣΦΨΩбджийлцчшщыюяБДЖИЙЛЦЧШЩЫЮЯàáâãäåæçèéêëñòóôõöøùúûüÄÅÆÇÉÑÖÜ";

fn is_unmistakable(letter: char) -> bool {
    letter.is_ascii() || UNMISTAKABLE.contains(letter)
}

fn replacement(letter: char) -> String {
    let alike = crate::plain_text(&letter.to_string()).chars().next().filter(char::is_ascii_alphabetic);
    let plain = alike.unwrap_or(if letter.is_uppercase() { 'U' } else { 'u' });
    format!("{plain}{:0CODE_DIGITS$}", u32::from(letter))
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Repr::Free(spelling) => f.write_str(spelling),
            Repr::Bound(index) => write!(f, "#{index}"),
        }
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
