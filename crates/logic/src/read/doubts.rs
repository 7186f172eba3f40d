//! Warnings about readings that only the whole text can confirm or leave in doubt.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::parser::Parser;
use super::spellings::Kind;
use crate::print::usual_places;
use crate::{Name, Role};

/// `Lgx` is L(g(x)), but its author may have meant L(g,x), and the author of `Prf(x,y)` one predicate.
#[derive(Default)]
pub(super) struct Doubts {
    /// The tokens of each such atom, and that of its function.
    atoms: Vec<(Range<usize>, usize)>,
    /// The predicates and functions that are also used where they can be read in one way only.
    confirmed: FxHashSet<Name>,
    /// Whether terms are being read side by side, straight after a predicate.
    pub is_in_run: bool,
}

impl Parser<'_> {
    /// Notes a function that has just been read.
    pub fn note_function(&mut self, function: &Name) {
        if !self.doubts.is_in_run {
            self.doubts.confirmed.insert(function.clone());
        }
    }

    /// Notes an atom that starts at `predicate`, and has just been read.
    pub fn note_atom(&mut self, predicate: usize) {
        let run = || (predicate + 1..self.at).take_while(|&at| self.letter(at).is_some());
        let is_function = |&at: &usize| matches!(self.role(at), Some(Role::Function(_)));
        // `Ff(a)` and `Rxf(x)` are no words, and in `Gfa` and `Rxfx` the letters have their customary roles.
        let is_plain = |function: usize| {
            let usual = self.letter(function).map(|name| Role::Function(usual_places(name)));
            let is_first = function == predicate + 1 && self.role(function) == usual;
            let follows_variable = (predicate + 1..function).any(|at| self.is_bound(at));
            match self.is_open(function + 1) {
                true => is_first || follows_variable,
                false => {
                    self.is_among(function, "f") && (follows_variable || is_first && self.is_among(predicate, "FGHPQ"))
                }
            }
        };
        match run().find(is_function).filter(|&function| !is_plain(function)) {
            Some(function) => self.doubts.atoms.push((predicate..self.at, function)),
            None => self.doubts.confirmed.extend(self.letter(predicate).cloned()),
        }
    }

    pub fn warn_of_doubts(&mut self) {
        self.warn_of_automatic_capital();
        self.warn_of_functions();
        self.warn_of_capitalised_words();
    }

    fn warn_of_functions(&mut self) {
        let Doubts { atoms, mut confirmed, .. } = std::mem::take(&mut self.doubts);
        for (atom, at) in atoms {
            let (Some(predicate), Some(function)) = (self.letter(atom.start), self.letter(at)) else { continue };
            if [predicate, function].iter().any(|it| confirmed.contains(it) || self.reader.roles.contains_key(it)) {
                continue;
            }
            confirmed.insert(predicate.clone());
            if self.is_open(at + 1) {
                self.warn_that_letters_are_apart(atom.start..at + 1);
            } else {
                let message = format!(
                    "After {predicate}, the letter {function} is read as a function of what follows it. \
                     If it names an object, write the terms in brackets, as in R({function},a)."
                );
                self.warn(self.span(atom.start).start..self.span(atom.end - 1).end, message);
            }
        }
    }

    /// `Bot` is ⊥ and `Neg(a)` is ¬a, but either could be a predicate with its terms.
    fn warn_of_capitalised_words(&mut self) {
        let mut warned = FxHashSet::default();
        for at in 0..self.tokens.len() {
            let Some(capital) = self.token(at).capital else { continue };
            let (kind, terms) = (self.kind(at), self.span(at).len().saturating_sub(1));
            let fits = self.free_role(&Name::new(&capital.to_string())) == Some(Role::Predicate(terms));
            let is_applied = matches!(kind, Kind::Not | Kind::Modality(_))
                && self.is_open(at + 1)
                && self.touches(at + 1)
                && self.token(at + 1).holds_terms
                && self.is_small(at + 2)
                && !self.is_among(at + 2, super::names::SENTENCE_LETTERS);
            if (fits || is_applied || *kind == Kind::Falsum && terms == 2) && warned.insert(capital) {
                let message = format!(
                    "“{}” is read as a word of logic, not as a predicate. \
                     A predicate is one letter, with its terms in brackets, as in {capital}(a,b).",
                    self.typed(at)
                );
                self.warn(self.span(at), message);
            }
        }
    }

    /// A tablet's keyboard makes the first letter a capital.
    fn warn_of_automatic_capital(&mut self) {
        let first = (0..self.tokens.len()).find(|&at| self.letter(at).is_some()).unwrap_or(0);
        let Some(capital) = self.letter(first).filter(|_| self.is_capital(first)) else { return };
        let small = Name::new(&capital.as_str().to_lowercase());
        if self.roles.get(capital) == Some(&Role::Predicate(0))
            && self.free_role(&small) == Some(Role::Predicate(0))
            && (first + 1..self.tokens.len()).all(|at| self.letter(at) != Some(capital))
        {
            let message =
                format!("{capital} and {small} are different letters. Did the keyboard make this one a capital?");
            self.warn(self.span(first), message);
        }
    }
}
