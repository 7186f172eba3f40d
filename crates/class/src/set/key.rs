//! A symbolisation key: what each letter stands for, as in `D(x): x is a dog; a: Alice`.

use std::fmt;

use ndp_document::Problem;
use ndp_logic::{Formula, Name, Role, plain_text};

use super::one_line;

const MOST_ENTRIES: usize = 100;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Key {
    /// What the quantifiers range over, or nothing.
    pub domain: String,
    pub entries: Vec<Entry>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    pub symbol: Name,
    /// The variables that stand for its places in the meaning.
    pub places: Vec<String>,
    pub meaning: String,
}

impl Key {
    /// Entries have semicolons, commas or line breaks between them.
    pub fn add(&mut self, text: &str) -> Result<(), Problem> {
        for entry in entries(text).into_iter().filter(|entry| !entry.trim().is_empty()) {
            let unclear = || {
                Problem::new(format!("“{}” is not an entry of a key.", entry.trim()))
                    .with_hint("Write a key as “D(x): x is a dog; a: Alice”.")
            };
            let (head, meaning) = entry.split_once([':', '：']).ok_or_else(unclear)?;
            let meaning = one_line(meaning.trim_end().trim_end_matches(['.', ';', ',']));
            if meaning.is_empty() {
                return Err(unclear());
            } else if is_domain(head) {
                self.domain = meaning;
                continue;
            }
            let (symbol, places) = symbol_of(head, &meaning).ok_or_else(unclear)?;
            if self.entry(&symbol).is_some() {
                return Err(Problem::new(format!("The key gives {symbol} two meanings.")));
            } else if self.entries.len() == MOST_ENTRIES {
                return Err(Problem::new(format!("A key can have at most {MOST_ENTRIES} entries.")));
            }
            self.entries.push(Entry { symbol, places, meaning });
        }
        Ok(())
    }

    pub fn entry(&self, symbol: &Name) -> Option<&Entry> {
        self.entries.iter().find(|entry| entry.symbol == *symbol)
    }

    /// Refuses a formula that uses a letter otherwise than the key does. With no key, any letter will do.
    pub fn admits(&self, formula: &Formula) -> Result<(), Problem> {
        let mut misuse = None;
        formula.for_each_name(|name, role| {
            let used = if let Role::Predicate(places) | Role::Function(places) = role { places } else { 0 };
            let wrong = match self.entry(name) {
                None if role == Role::Object => {
                    format!(
                        "{name} is not in the key. If it is a variable, it needs a quantifier whose brackets reach it."
                    )
                }
                None => format!("{name} is not in the key."),
                Some(entry) if entry.places.len() != used => {
                    format!("In the key, {name} is written {head}.", head = entry.head())
                }
                Some(_) => return,
            };
            misuse.get_or_insert(wrong);
        });
        misuse.filter(|_| !self.entries.is_empty()).map_or(Ok(()), |misuse| Err(Problem::new(misuse)))
    }
}

impl Entry {
    fn head(&self) -> String {
        if self.places.is_empty() {
            self.symbol.to_string()
        } else {
            format!("{}({})", self.symbol, self.places.join(","))
        }
    }

    /// Its meaning, with these in its places.
    pub fn said_of(&self, objects: &[String]) -> String {
        let mut is_used = vec![false; self.places.len()];
        let pieces = self.meaning.split_inclusive(|it: char| !it.is_alphanumeric()).map(|piece| {
            let word = piece.trim_end_matches(|it: char| !it.is_alphanumeric());
            let Some(place) = self.places.iter().position(|variable| variable == word) else {
                // A textbook draws a blank before each variable.
                return if piece == "_" { String::new() } else { piece.to_owned() };
            };
            is_used[place] = true;
            [&objects[place], &piece[word.len()..]].concat()
        });
        let said: String = pieces.collect();
        if is_used.contains(&false) {
            format!("“{}” holds of {}", self.meaning, objects.join(" and "))
        } else {
            said
        }
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let domain = (!self.domain.is_empty()).then(|| format!("domain: {}", self.domain));
        let entries = self.entries.iter().map(|entry| format!("{}: {}", entry.head(), entry.meaning));
        f.write_str(&domain.into_iter().chain(entries).collect::<Vec<_>>().join("; "))
    }
}

fn is_domain(head: &str) -> bool {
    ["domain", "ud", "universe"].contains(&head.trim().to_lowercase().as_str())
}

/// A separator ends an entry only if another starts after it, since a meaning may have commas of its own.
fn entries(text: &str) -> Vec<&str> {
    /// In characters.
    const LONGEST_HEAD: usize = 40;
    let (mut entries, mut start) = (Vec::new(), 0);
    for (at, separator) in text.match_indices([';', ',', '\n']) {
        let ahead: String = text[at + 1..].chars().take(LONGEST_HEAD).collect();
        let starts_entry = ahead.split_once([':', '：']).is_some_and(|(head, _)| symbol_of(head, "").is_some());
        if separator == "\n" || starts_entry && text[start..at].contains([':', '：']) {
            entries.push(&text[start..at]);
            start = at + 1;
        }
    }
    entries.push(&text[start..]);
    entries
}

/// `L(x,y)`, `Lxy`, `Cube(x)`, `P` or `a`. The meaning shows whether the small letters of a word are variables.
fn symbol_of(head: &str, meaning: &str) -> Option<(Name, Vec<String>)> {
    let head = plain_text(head).trim().to_owned();
    let is_word = |word: &str| {
        word.starts_with(char::is_alphabetic) && word.chars().all(|it| it.is_alphanumeric() || "_'′".contains(it))
    };
    let (symbol, places): (&str, Vec<String>) = match head.split_once('(') {
        Some((symbol, places)) => {
            (symbol.trim(), places.strip_suffix(')')?.split(',').map(|place| place.trim().to_owned()).collect())
        }
        None => {
            let start = head.char_indices().skip(1).find(|(_, it)| it.is_lowercase()).map_or(head.len(), |(at, _)| at);
            let places: Vec<String> = head[start..].chars().map(String::from).collect();
            let is_variable =
                |place: &String| meaning.split(|it: char| !it.is_alphanumeric()).any(|word| word == place);
            if places.iter().all(is_variable) { (&head[..start], places) } else { (&head, Vec::new()) }
        }
    };
    (is_word(symbol) && places.iter().all(|place| is_word(place))).then(|| (Name::new(symbol), places))
}
