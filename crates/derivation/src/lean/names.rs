//! Identifiers. Each is safe to write, whatever the user typed, and stands for one thing.

use ndp_logic::{Name, Role};
use rustc_hash::{FxHashMap, FxHashSet};

/// Lean's keywords that have no underscore, and the names of its library that a file uses.
const RESERVED: &str = "\
    abbrev at attribute axiom bif break by calc catch class coinductive continue def deriving do dsimproc elab else \
    end example exists export extends finally for forall from fun generalizing have haveI hiding idbg if import in \
    include inductive inferInstanceAs infix infixl infixr initialize instance lemma let letI local logNamedError \
    logNamedErrorAt logNamedWarning logNamedWarningAt macro match matches meta module mut mutual namespace nofun \
    nomatch noncomputable nonrec notation omit opaque open partial postfix prefix private protected public renaming \
    repeat return scoped seal section show simproc sorry structure suffices syntax then theorem this \
    throwNamedError throwNamedErrorAt try universe unless unsafe unseal until using variable where while with \
    Prop Sort StateRefT Type \
    Classical Eq False Iff Nat Nonempty Or True congrArg id main rfl Q1 Q2 Q3 Q4 Q5 Q6 Q7";

const SIGNS: &[(&str, &str)] = &[
    ("∈", "mem"),
    ("⊆", "subset"),
    ("∅", "empty"),
    ("∩", "inter"),
    ("∪", "union"),
    ("∖", "diff"),
    ("𝒫", "powerset"),
    ("⋃", "sUnion"),
    ("≤", "le"),
    ("<", "lt"),
    ("·", "mul"),
    ("⁻¹", "inv"),
];

const LONGEST: usize = 40;

/// One letter can have several roles, and Lean needs an identifier for each.
pub type Key = (Name, Role);

pub struct Names {
    /// What no bound variable may hide either.
    reserved: FxHashSet<String>,
    taken: FxHashSet<String>,
    /// For each stem, the last number that was put after it.
    numbered: FxHashMap<String, usize>,
    given: FxHashMap<Key, String>,
    /// How many of the open scopes declare each.
    declared: FxHashMap<Key, usize>,
    /// Those that were used where nothing declares them.
    free: FxHashSet<Key>,
}

impl Names {
    pub fn new() -> Self {
        let reserved: FxHashSet<String> = RESERVED.split_whitespace().map(str::to_owned).collect();
        let (numbered, given, declared, free) = Default::default();
        Self { taken: reserved.clone(), reserved, numbered, given, declared, free }
    }

    /// An identifier like `wanted` that nothing else has.
    pub fn fresh(&mut self, wanted: &str) -> String {
        let stem = identifier(wanted);
        let mut chosen = stem.clone();
        while !self.taken.insert(chosen.clone()) {
            let number = self.numbered.entry(stem.clone()).or_default();
            *number += 1;
            chosen = format!("{stem}_{number}");
        }
        chosen
    }

    /// For what formulas use without naming it, such as a type. It is `short`, unless the user has that letter.
    pub fn reserve(&mut self, short: &str, long: &str) -> String {
        let chosen = self.fresh(if self.taken.contains(short) { long } else { short });
        self.reserved.insert(chosen.clone());
        chosen
    }

    /// Makes an identifier stand for what has no name in the proof.
    pub fn give(&mut self, key: Key, wanted: &str) {
        let chosen = self.reserve(wanted, wanted);
        self.given.insert(key, chosen);
    }

    pub fn spelling(&mut self, key: &Key) -> String {
        if let Some(given) = self.given.get(key) {
            return given.clone();
        }
        let chosen = self.fresh(&readable(&key.0));
        self.given.insert(key.clone(), chosen.clone());
        chosen
    }

    /// As [`Names::spelling`], where the name has to be in scope.
    pub fn used(&mut self, key: Key) -> String {
        let spelling = self.spelling(&key);
        if self.declared.get(&key).is_none_or(|count| *count == 0) {
            self.free.insert(key);
        }
        spelling
    }

    pub fn enter(&mut self, key: &Key) {
        *self.declared.entry(key.clone()).or_default() += 1;
    }

    pub fn leave(&mut self, key: &Key) {
        self.declared.entry(key.clone()).and_modify(|count| *count -= 1);
    }

    /// The names that have been used out of scope, for the caller to declare. They are in scope from now on.
    pub fn declare_free(&mut self) -> Vec<Key> {
        let mut keys: Vec<Key> = self.free.drain().collect();
        let rank = |role: Role| match role {
            Role::Relation => (0, 0),
            Role::Predicate(places) => (1, places),
            Role::Function(places) => (2, places),
            Role::Object => (3, 0),
            Role::World => (4, 0),
        };
        keys.sort_by_key(|(name, role)| (rank(*role), name.clone()));
        keys.iter().for_each(|key| self.enter(key));
        keys
    }

    /// For a bound variable, which may hide any name but those that are `needed` under it.
    pub fn variable(&self, wanted: &str, needed: &FxHashSet<String>) -> String {
        let (stem, mut number) = (identifier(wanted), 0);
        let mut chosen = stem.clone();
        while self.reserved.contains(&chosen) || needed.contains(&chosen) {
            number += 1;
            chosen = format!("{stem}{number}");
        }
        chosen
    }
}

fn readable(name: &Name) -> String {
    let spelling = name.as_str();
    let Some(symbol) = name.symbol().filter(|_| !spelling.chars().all(is_safe)) else { return spelling.to_owned() };
    if let Some((_, word)) = SIGNS.iter().find(|(sign, _)| *sign == spelling) {
        return (*word).to_owned();
    }
    let words = symbol.speech.split(|it: char| !it.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    let capital = |word: &str| word[..1].to_ascii_uppercase() + &word[1..];
    let spoken: String =
        words.enumerate().map(|(at, word)| if at == 0 { word.into() } else { capital(word) }).collect();
    if spoken.is_empty() { "sign".to_owned() } else { spoken }
}

/// Lean keeps λ, Π and Σ for itself.
fn is_safe(character: char) -> bool {
    character.is_ascii_alphanumeric()
        || character == '\''
        || matches!(character, 'α'..='ω' | 'Α'..='Ρ' | 'Τ'..='Ω') && !matches!(character, 'λ' | 'Π')
}

/// It has no underscore, so neither a keyword that has one nor a numbered identifier can be the same.
fn identifier(text: &str) -> String {
    let safe = |it: char| if is_safe(it) { it.to_string() } else { format!("u{:X}", u32::from(it)) };
    let spelt: String = text.chars().take(LONGEST).map(safe).collect();
    if spelt.starts_with(char::is_alphabetic) { spelt } else { format!("x{spelt}") }
}

/// One line of comment. Nothing but the end of its line can end it.
pub fn comment(text: &str) -> String {
    let is_hidden = |it: char| it.is_control() || matches!(it, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    format!("-- {}", text.replace(is_hidden, " ").trim())
}
