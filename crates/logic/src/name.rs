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

    pub fn as_str(&self) -> &str {
        match &self.0 {
            Repr::Free(spelling) => spelling,
            Repr::Bound(_) => "",
        }
    }

    /// The first of `letters`, then of `letters` with one prime, with two, and so on, that is not `taken`. Numbers take
    /// over from primes, or a long proof's names would grow with its length.
    pub fn first_unused(letters: &str, taken: impl Fn(&Name) -> bool) -> Self {
        const MOST_PRIMES: usize = 9;
        let primes = (0..=MOST_PRIMES).map(|primes| "'".repeat(primes));
        primes
            .chain((1_usize..).map(|number| number.to_string()))
            .flat_map(|mark| letters.chars().map(move |letter| Self::new(&format!("{letter}{mark}"))))
            .find(|name| !taken(name))
            .expect("there are endlessly many names")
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
