use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use crate::Symbol;

/// The name of an object, function, predicate, world or relation: a letter, then any digits and primes.
#[derive(Clone)]
pub struct Name(Repr);

#[derive(Clone)]
enum Repr {
    Free(Arc<str>),
    /// A free name with a notation, which takes no part in comparisons.
    Declared(Arc<Symbol>),
    /// A bound variable: the number of binders between it and its own.
    Bound(usize),
}

impl PartialEq for Name {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Repr::Free(own), Repr::Free(other)) => own == other,
            _ => self.key() == other.key(),
        }
    }
}

impl Eq for Name {}

impl Hash for Name {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        match self.index() {
            Some(index) => index.hash(state),
            None => self.as_str().hash(state),
        }
    }
}

impl Ord for Name {
    fn cmp(&self, other: &Self) -> Ordering {
        self.key().cmp(&other.key())
    }
}

impl PartialOrd for Name {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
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
            Repr::Declared(symbol) => &symbol.spelling,
            Repr::Bound(_) => "",
        }
    }

    fn key(&self) -> (Option<usize>, &str) {
        (self.index(), self.as_str())
    }

    #[doc(hidden)]
    pub fn declared(symbol: Symbol) -> Self {
        Self(Repr::Declared(Arc::new(symbol)))
    }

    /// Its notation, if a theory declares it.
    #[doc(hidden)]
    pub fn symbol(&self) -> Option<&Symbol> {
        match &self.0 {
            Repr::Declared(symbol) => Some(symbol),
            _ => None,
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
            Repr::Free(_) | Repr::Declared(_) => None,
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
        match self.index() {
            None => f.write_str(self.as_str()),
            Some(index) => write!(f, "#{index}"),
        }
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
