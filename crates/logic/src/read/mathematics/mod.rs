//! Formulas in a theory's notation. A letter of either case is a name or a variable, and the theory's signs win over
//! any other meaning that they have.

mod formulas;
mod lex;
mod terms;

use rustc_hash::FxHashMap;

use self::lex::{Token, Word};
use super::Reader;
use super::error::{Parsed, ReadError, Reading, Warning};
use super::names::describe;
use super::spellings::Kind;
use crate::limits::{FORMULA_DEPTH, FORMULA_SYMBOLS};
use crate::{Name, Role};

pub(super) use lex::uses;

pub(super) struct Parser<'a> {
    reader: &'a Reader,
    text: &'a str,
    tokens: Vec<Token>,
    at: usize,
    /// The roles that this text has given to names that the reader had not learnt.
    roles: FxHashMap<Name, Role>,
    /// The variables round the present token, innermost last, each with the token of its latest use.
    binders: Vec<(Name, Option<usize>)>,
    /// The variables whose quantifiers have ended in this formula.
    ended: Vec<Name>,
    symbols: usize,
    descent: usize,
    warnings: Vec<Warning>,
}

/// A term or a formula, and how deeply it is nested.
struct Part<T> {
    value: T,
    depth: usize,
}

pub(super) fn read<T>(
    reader: &Reader,
    text: &str,
    whole: impl FnOnce(&mut Parser<'_>) -> Parsed<T>,
) -> Result<Reading<T>, ReadError> {
    let tokens = lex::tokens(text, reader).map_err(|error| *error)?;
    let (roles, binders, ended, warnings) = Default::default();
    let mut parser = Parser { reader, text, tokens, at: 0, roles, binders, ended, symbols: 0, descent: 0, warnings };
    let value = whole(&mut parser).map_err(|error| *error)?;
    if parser.is(&Kind::End) { Ok(Reading { value, warnings: parser.warnings }) } else { Err(*parser.unexpected()) }
}

impl Parser<'_> {
    fn token(&self, at: usize) -> &Token {
        &self.tokens[at.min(self.tokens.len() - 1)]
    }

    fn word(&self) -> &Word {
        &self.token(self.at).word
    }

    fn is(&self, kind: &Kind) -> bool {
        matches!(self.word(), Word::Logic(own) if own == kind)
    }

    fn take(&mut self, kind: &Kind) -> bool {
        let found = self.is(kind);
        self.at += usize::from(found);
        found
    }

    fn letter(&self, at: usize) -> Option<&Name> {
        if let Word::Logic(Kind::Letter(name)) = &self.token(at).word { Some(name) } else { None }
    }

    fn typed(&self, at: usize) -> String {
        let span = &self.token(at).span;
        self.text.chars().skip(span.start).take(span.len().min(30)).collect()
    }

    fn error(&self, at: usize, message: impl Into<String>) -> Box<ReadError> {
        ReadError::at(self.token(at).span.clone(), message)
    }

    fn warn(&mut self, at: usize, message: String) {
        const MOST: usize = 20;
        if self.warnings.len() < MOST && self.warnings.iter().all(|other| other.message != message) {
            self.warnings.push(Warning { message, span: self.token(at).span.clone() });
        }
    }

    fn missing(&self, what: &str) -> Box<ReadError> {
        match self.at {
            0 if self.is(&Kind::End) => self.error(0, format!("{what} is needed, and there is nothing here.")),
            0 => self.error(0, format!("{what} is missing before {}.", self.typed(0))),
            at => self.error(at - 1, format!("{what} is missing after {}.", self.typed(at - 1))),
        }
    }

    fn unexpected(&self) -> Box<ReadError> {
        let (at, typed) = (self.at, self.typed(self.at));
        if let Some(error) = self.unknown_word(at) {
            return error;
        }
        match self.word() {
            word if word.is_relation() => self
                .error(at, format!("{typed} stands between two terms, and a formula has come before it."))
                .hint("Relations do not chain. Join them with ∧."),
            Word::Logic(Kind::Turnstile) => {
                self.error(at, format!("{typed} can only stand once in a sequent, before its conclusion."))
            }
            Word::Logic(kind) if kind.starts_formula() => {
                self.error(at, format!("A sign or a comma is missing before {typed}."))
            }
            _ => self.error(at, format!("{typed} cannot stand here.")),
        }
    }

    /// The error for a run of touching letters round this token.
    fn unknown_word(&self, at: usize) -> Option<Box<ReadError>> {
        let joins = |at: &usize| self.letter(at - 1).is_some() && self.letter(*at).is_some() && self.token(*at).touches;
        let first = at - (1..=at).rev().take_while(joins).count();
        let last = at + (at + 1..self.tokens.len()).take_while(joins).count();
        let word: String = (first..=last).take(30).filter_map(|at| self.letter(at)).map(Name::as_str).collect();
        let span = self.token(first).span.start..self.token(last).span.end;
        (last > first).then(|| {
            ReadError::at(span, format!("“{word}” is not a word of this system.")).hint(
                "Any other name is one letter. Put a sign between two terms, and a predicate's terms in brackets.",
            )
        })
    }

    /// Reads something that may have more of its kind inside it.
    fn descend<T>(&mut self, inside: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.descent > 2 * FORMULA_DEPTH + 4 {
            return Err(ReadError::too_deep(self.token(self.at).span.clone()));
        }
        self.descent += 1;
        let result = inside(self);
        self.descent -= 1;
        result
    }

    /// Counts one more symbol, which stands `depth` above the deepest thing under it.
    fn part<T>(&mut self, value: impl Into<T>, depth: usize) -> Parsed<Part<T>> {
        self.symbols += 1;
        let span = self.token(self.at.saturating_sub(1)).span.clone();
        match depth > FORMULA_DEPTH {
            true => Err(ReadError::too_deep(span)),
            false if self.symbols > FORMULA_SYMBOLS => Err(ReadError::too_long(span)),
            false => Ok(Part { value: value.into(), depth }),
        }
    }

    /// Reads what is in the brackets that open here.
    fn in_brackets<T>(&mut self, inside: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let close = self.token(self.at).partner;
        self.at += 1;
        let value = inside(self)?;
        if self.at != close {
            return Err(self.unexpected());
        }
        self.at += 1;
        Ok(value)
    }

    /// Uses the letter at this token in a role, and gives it as a bound variable or a free name.
    fn name(&mut self, at: usize, role: Role) -> Parsed<Name> {
        let Some(name) = self.letter(at).cloned() else { return Err(self.missing("A letter")) };
        let binder = self.binders.iter().rposition(|(variable, _)| *variable == name);
        let known = match binder {
            Some(_) => Role::Object,
            None => {
                self.reader.roles.get(&name).copied().unwrap_or_else(|| *self.roles.entry(name.clone()).or_insert(role))
            }
        };
        if known != role {
            let message = format!("{name} is {} here, but {} elsewhere.", describe(role), describe(known));
            let error = self.error(at, message).hint("A letter keeps one role throughout.");
            return Err(self.unknown_word(at).unwrap_or(error));
        } else if let Some(binder) = binder {
            self.binders[binder].1 = Some(at);
            return Ok(Name::bound(self.binders.len() - 1 - binder));
        } else if self.ended.contains(&name) && !self.reader.roles.contains_key(&name) {
            let message = format!(
                "This {name} is not bound by a quantifier, so it is read as a name. \
                 A quantifier covers only what comes straight after it: use brackets to cover more."
            );
            self.warn(at, message);
        }
        Ok(name)
    }
}
