//! What each name stands for: a bound variable, or a free name that keeps one role.

use std::ops::Range;

use super::error::{Parsed, ReadError};
use super::parser::{Feature, Parser};
use super::spellings::Kind;
use crate::{Name, Role, Sort};

pub(super) struct Binder {
    pub name: Name,
    /// For a quantifier, unknown until the variable is used.
    pub sort: Option<Sort>,
    /// The token of its latest use.
    pub last_use: Option<usize>,
    /// Whether a dot, colon or comma follows the variable.
    pub is_dotted: bool,
}

/// The letters that are sentence letters unless their use says otherwise.
pub(super) const SENTENCE_LETTERS: &str = "pqr";
pub(super) const VARIABLES: &str = "uvwxyz";

/// What a variable that is never used ranges over, in second-order logic.
pub(crate) fn sort_by_letter(variable: &Name) -> Sort {
    match variable.as_str().chars().next() {
        Some(first) if first.is_uppercase() => Sort::Predicate(1),
        Some(first) if SENTENCE_LETTERS.contains(first) => Sort::Predicate(0),
        _ => Sort::Object,
    }
}

fn role_of(sort: Sort) -> Role {
    match sort {
        Sort::Object => Role::Object,
        Sort::World => Role::World,
        Sort::Predicate(places) => Role::Predicate(places),
    }
}

pub(super) fn describe(role: Role) -> String {
    match role {
        Role::Object => "a name for an object".into(),
        Role::Function(1) => "a function with 1 place".into(),
        Role::Function(count) => format!("a function with {count} places"),
        Role::Predicate(0) => "a sentence letter".into(),
        Role::Predicate(1) => "a predicate with 1 place".into(),
        Role::Predicate(count) => format!("a predicate with {count} places"),
        Role::World => "a name for a world".into(),
        Role::Relation => "a relation between worlds".into(),
    }
}

impl Parser<'_> {
    pub fn binder_of(&self, name: &Name) -> Option<usize> {
        self.binders.iter().rposition(|binder| binder.name == *name)
    }

    pub fn is_bound(&self, at: usize) -> bool {
        self.letter(at).is_some_and(|name| self.binder_of(name).is_some())
    }

    pub fn free_role(&self, name: &Name) -> Option<Role> {
        self.reader.roles.get(name).or_else(|| self.roles.get(name)).copied()
    }

    /// The role that the letter at this token has so far.
    pub fn role(&self, at: usize) -> Option<Role> {
        let name = self.letter(at)?;
        match self.binder_of(name) {
            Some(binder) => self.binders[binder].sort.map(role_of),
            None => self.free_role(name),
        }
    }

    /// Whether the letter is known to stand for an object, or is a variable that may.
    pub fn is_object(&self, at: usize) -> bool {
        self.role(at).map_or(self.is_bound(at) && !self.is_among(at, SENTENCE_LETTERS), |role| role == Role::Object)
    }

    pub fn looks_like_sentence(&self, at: usize) -> bool {
        self.role(at).map_or(self.is_among(at, SENTENCE_LETTERS), |role| role == Role::Predicate(0))
    }

    /// Uses the letter at this token in a role, and gives it as a bound variable or a free name.
    pub fn name(&mut self, at: usize, role: Role) -> Parsed<Name> {
        let Some(name) = self.letter(at) else { return Err(self.missing("A letter")) };
        if let Some(binder) = self.binder_of(name).filter(|_| role != Role::Relation) {
            return self.variable(at, binder, role);
        }
        match self.free_role(name) {
            Some(known) if known != role => return Err(self.clash(at, known, role)),
            Some(_) => {}
            None => drop(self.roles.insert(name.clone(), role)),
        }
        let unprimed = name.as_str().strip_suffix('\'').filter(|_| self.language.arithmetic);
        let is_new_object = role == Role::Object && !self.reader.roles.contains_key(name);
        if unprimed.is_some_and(|base| is_new_object || self.binder_of(&Name::new(base)).is_some()) {
            self.warn(self.span(at), format!("{name} is read as a name of its own. The successor is a capital S."));
        } else if is_new_object && self.is_among(at, "xyz") {
            self.warn_of_free_variable(at, name);
        }
        Ok(name.clone())
    }

    fn warn_of_free_variable(&mut self, at: usize, name: &Name) {
        let message = format!(
            "This {name} is not bound by a quantifier, so it is read as a name. \
             A quantifier covers only what comes straight after it: use brackets to cover more."
        );
        self.warn(self.span(at), message);
    }

    /// Warns if a variable whose binder has just ended turns up again before it is bound again.
    pub fn warn_if_used_later(&mut self, name: &Name) {
        const NEARBY: usize = 40;
        let rest = (self.at..self.tokens.len()).take(NEARBY);
        let later = rest.take_while(|&at| *self.kind(at) != Kind::Turnstile).find(|&at| self.letter(at) == Some(name));
        if let Some(at) = later
            && self.is_second_pass
            && self.roles.get(name) == Some(&Role::Object)
            && !matches!(self.kind(at - 1), Kind::Quantifier(_))
            && self.binder_of(name).is_none()
        {
            self.warn_of_free_variable(at, name);
        }
        self.has_guessed |= later.is_some() && !name.as_str().starts_with(['x', 'y', 'z']);
    }

    fn variable(&mut self, at: usize, binder: usize, role: Role) -> Parsed<Name> {
        let name = &self.binders[binder].name;
        let sort = match (self.binders[binder].sort, role) {
            (Some(sort), _) if role_of(sort) == role => sort,
            (Some(sort), _) => return Err(self.clash(at, role_of(sort), role)),
            (None, Role::Object) => Sort::Object,
            (None, Role::Predicate(places)) => {
                self.require(Feature::SecondOrder, at, &format!("A quantifier over {name}, {},", describe(role)))?;
                Sort::Predicate(places)
            }
            (None, _) => {
                let message = format!("{name} is {} here, and ∀ and ∃ cannot bind one.", describe(role));
                return Err(self.error(at, message));
            }
        };
        self.binders[binder].sort = Some(sort);
        self.binders[binder].last_use = Some(at);
        Ok(Name::bound(self.binders.len() - 1 - binder))
    }

    fn clash(&self, at: usize, known: Role, role: Role) -> Box<ReadError> {
        let name = self.letter(at).map_or("", Name::as_str);
        let message = format!("{name} is {} here, but {} elsewhere.", describe(role), describe(known));
        self.word_error(at).unwrap_or_else(|| {
            self.error(at, message).hint("A letter keeps one role throughout. Use another letter for one of them.")
        })
    }

    /// The run of touching letters round this token, if it looks more like a word than like a predicate and its terms.
    fn word_round(&self, at: usize) -> Option<Range<usize>> {
        const LONGEST: usize = 30;
        let is_plain = |at: usize| self.letter(at).is_some_and(|name| name.as_str().len() == 1);
        let joins = |at: &usize| is_plain(at - 1) && is_plain(*at) && self.is_small(*at) && self.touches(*at);
        let first = at - (1..=at).rev().take(LONGEST).take_while(joins).count();
        let end = at + 1 + (at + 1..).take(LONGEST).take_while(joins).count();
        let is_new =
            |at: usize| !self.is_bound(at) && self.letter(at).is_some_and(|name| !self.reader.roles.contains_key(name));
        let is_applied = self.is_open(end) && self.touches(end) && self.token(end).holds_terms;
        let is_word = end - first >= 3
            && (is_applied || (first + 1..end).any(|at| self.is_among(at, "aeiou")))
            && (first + 1..end).any(|at| self.is_among(at, "ilnoprstuy") && is_new(at));
        is_word.then_some(first..end)
    }

    pub fn word_error(&self, at: usize) -> Option<Box<ReadError>> {
        let (span, word) = self.spelt(self.word_round(at)?);
        let error = ReadError::at(span, format!("“{word}” looks like a word, but each name is a single letter."));
        Some(error.hint("Write p for a sentence, and F(a) for “a is F”. A letter may have digits, as in p1."))
    }

    /// Returns whether the letters round this token look like a word.
    pub fn warn_of_word(&mut self, at: usize) -> bool {
        self.word_round(at).map(|letters| self.warn_that_letters_are_apart(letters)).is_some()
    }

    pub fn warn_that_letters_are_apart(&mut self, letters: Range<usize>) {
        let (span, word) = self.spelt(letters);
        self.warn(span, format!("“{word}” is read as a predicate and its terms, since each name is a single letter."));
    }

    /// Where these letters stand in the text, and the word that they spell.
    fn spelt(&self, letters: Range<usize>) -> (Range<usize>, String) {
        let span = self.span(letters.start).start..self.span(letters.end - 1).end;
        (span, letters.filter_map(|at| self.letter(at)).map(Name::as_str).collect())
    }
}
