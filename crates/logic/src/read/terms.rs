//! Terms. · binds tighter than +, and both group to the left.

use super::error::{Parsed, ReadError};
use super::lex::Gap;
use super::parser::{Feature, Parser};
use super::spellings::Kind;
use crate::print::usual_places;
use crate::{Function, Name, Role, Term};

/// A term and how deeply it is nested.
pub(super) struct TermPart {
    pub term: Term,
    pub depth: usize,
}

impl Parser<'_> {
    pub fn term(&mut self) -> Parsed<TermPart> {
        let mut sum = self.product()?;
        while *self.kind(self.at) == Kind::Plus {
            self.require(Feature::Arithmetic, self.at, "+")?;
            self.at += 1;
            let right = self.product()?;
            sum = self.apply(Function::Plus, vec![sum, right])?;
        }
        Ok(sum)
    }

    fn product(&mut self) -> Parsed<TermPart> {
        let mut product = self.simple_term()?;
        while *self.kind(self.at) == Kind::Times && !self.is_conjunction() {
            self.require(Feature::Arithmetic, self.at, "Multiplication")?;
            self.at += 1;
            let right = self.simple_term()?;
            product = self.apply(Function::Times, vec![product, right])?;
        }
        Ok(product)
    }

    /// Whether the · after a term is Copi's ∧, as in `a = b · Fa`.
    fn is_conjunction(&self) -> bool {
        let (at, next) = (self.at, self.at + 1);
        let ends_identity = at >= 2 && matches!(self.kind(at - 2), Kind::Equal | Kind::NotEqual);
        let is_formula = || self.looks_like_sentence(next) || ends_identity && self.is_identity(next);
        self.starts_formula(next) && !self.language.arithmetic && (!self.starts_term(next) || is_formula())
    }

    fn apply(&mut self, function: Function, arguments: Vec<TermPart>) -> Parsed<TermPart> {
        let depth = 1 + arguments.iter().map(|argument| argument.depth).max().unwrap_or(0);
        self.count(1, depth)?;
        Ok(TermPart { term: Term::Apply(function, arguments.into_iter().map(|each| each.term).collect()), depth })
    }

    pub fn numeral(&mut self, value: usize) -> Parsed<TermPart> {
        self.count(value.saturating_add(1), value).map_err(|error| error.hint("The numeral n is nested n deep."))?;
        Ok(TermPart { term: Term::numeral(value), depth: value })
    }

    /// In arithmetic `S` is the successor, and `S0` is not a name but the successor of 0.
    fn is_successor(&self, at: usize) -> bool {
        let is_s = |name: &Name| name.as_str().starts_with('S') && !name.as_str().ends_with('\'');
        let is_taken = self.is_bound(at) && !self.is_spelt(at, "S")
            || matches!(self.role(at), Some(Role::Object | Role::Function(_)));
        self.language.arithmetic && self.letter(at).is_some_and(is_s) && !is_taken
    }

    /// Whether this capital can be part of a term outside a predicate's brackets.
    pub fn is_term_capital(&self, at: usize) -> bool {
        self.is_successor(at) || self.is_object(at) || matches!(self.role(at), Some(Role::Function(_)))
    }

    pub fn starts_term(&self, at: usize) -> bool {
        match self.kind(at) {
            Kind::Letter(_) => self.is_small(at) || self.is_term_capital(at),
            Kind::Numeral(_) => true,
            Kind::Open(_) => self.token(at).holds_terms,
            _ => false,
        }
    }

    /// Whether the letter v stands for ∨ here, where it could also be one more term.
    pub fn is_or(&self, at: usize) -> bool {
        let (before, after) = (at.saturating_sub(1), at + 1);
        let follows_operand = matches!(self.kind(before), Kind::Letter(_) | Kind::Numeral(_) | Kind::Close(_));
        if !self.is_spelt(at, "v") || !follows_operand || !self.starts_formula(after) {
            return false;
        }
        if self.token(after).gap == Gap::Line && self.touches(at) {
            return false;
        }
        if !self.is_small(after) || self.letter(before).is_none() {
            return !(self.is_successor(after) && self.touches(after) && self.is_object(at));
        }
        match (self.touches(at), self.touches(after)) {
            (true, true) => !self.is_object(at) && (self.looks_like_sentence(after) || self.is_small_sentence(before)),
            (true, false) => !self.is_spelt(after, "v") && !self.is_object(at),
            (false, _) => !(self.is_bound(at) && self.is_object(after) && !self.is_identity_soon(after)),
        }
    }

    fn is_small_sentence(&self, at: usize) -> bool {
        self.is_small(at) && self.looks_like_sentence(at)
    }

    fn is_identity_soon(&self, at: usize) -> bool {
        matches!(self.kind(at + 1), Kind::Equal | Kind::DoubleEqual | Kind::NotEqual | Kind::Plus | Kind::Times)
    }

    /// Whether one more term stands side by side with what has been read.
    pub fn argument_follows(&self) -> bool {
        let at = self.at;
        let is_set_off = self.token(at).gap == Gap::Line || !self.touches(at) && self.looks_like_sentence(at);
        self.starts_term(at) && !self.is_open(at) && !is_set_off && !self.is_or(at)
    }

    /// A term with no + or · outside its brackets.
    pub fn simple_term(&mut self) -> Parsed<TermPart> {
        self.descend(|parser| match parser.kind(parser.at) {
            Kind::Open(_) => parser.in_brackets(Self::term),
            Kind::Numeral(value) => {
                parser.require(Feature::Arithmetic, parser.at, "A numeral")?;
                parser.at += 1;
                parser.numeral(*value)
            }
            Kind::Letter(name) if parser.is_successor(parser.at) => parser.successor(name),
            Kind::Letter(name) => parser.application(name),
            _ => Err(parser.missing("A term")),
        })
    }

    fn successor(&mut self, name: &Name) -> Parsed<TermPart> {
        self.at += 1;
        let of = match &name.as_str()[1..] {
            "" => self.simple_term()?,
            digits => self.numeral(digits.parse().unwrap_or(usize::MAX))?,
        };
        self.apply(Function::Successor, vec![of])
    }

    fn application(&mut self, name: &Name) -> Parsed<TermPart> {
        let at = self.at;
        self.check_capital(at)?;
        self.at += 1;
        let places = match self.role(at) {
            Some(Role::Function(places)) => places,
            None if !self.is_bound(at) => usual_places(name),
            _ => 0,
        };
        let arguments = if self.is_open(self.at) && (self.touches(self.at) || places > 0) {
            self.bracketed_arguments()?
        } else if places > 0 && self.argument_follows() {
            self.arguments_side_by_side(at, places)?
        } else {
            self.count(1, 0)?;
            return Ok(TermPart { term: Term::Name(self.name(at, Role::Object)?), depth: 0 });
        };
        if self.language.arithmetic && name.as_str() == "s" && arguments.len() == 1 && self.role(at).is_none() {
            self.warn(
                self.span(at),
                "This s is read as a function like any other. The successor is a capital S.".into(),
            );
        }
        let function = self.name(at, Role::Function(arguments.len()))?;
        self.note_function(&function);
        self.apply(Function::Named(function), arguments)
    }

    /// A capital may be a name in a predicate's brackets. Elsewhere it is more likely a formula in the wrong place.
    fn check_capital(&self, at: usize) -> Parsed<()> {
        let is_applied = |at| matches!(self.kind(at), Kind::Letter(_) | Kind::PrefixIdentity { .. } | Kind::Close(_));
        let is_listed = at > 1
            && (*self.kind(at - 1) == Kind::Comma || self.is_open(at - 1) && is_applied(at - 2))
            && matches!(self.kind(at + 1), Kind::Close(_) | Kind::Comma);
        if self.is_small(at) || self.is_term_capital(at) || is_listed {
            return Ok(());
        }
        if self.is_among(at, "S") {
            self.require(Feature::Arithmetic, at, "S, for the successor of a number,")?;
        }
        let message = format!("A term is needed here, and the capital {} starts a formula.", self.typed(at));
        Err(self.error(at, message).hint("Names and functions are small letters, as in a and f(a)."))
    }

    fn arguments_side_by_side(&mut self, function: usize, places: usize) -> Parsed<Vec<TermPart>> {
        let mut arguments = Vec::new();
        while arguments.len() < places {
            if !self.argument_follows() {
                return Err(self.too_few(function, places));
            }
            arguments.push(self.simple_term()?);
        }
        Ok(arguments)
    }

    fn too_few(&self, function: usize, places: usize) -> Box<ReadError> {
        let name = self.typed(function);
        self.word_error(function).unwrap_or_else(|| {
            self.error(function, format!("The function {name} takes {places} terms, and has too few here."))
                .hint(format!("Brackets show how many it takes, as in {name}(a)."))
                .hint(format!("If it names an object, write the terms in brackets, as in R({name},a)."))
        })
    }

    pub fn bracketed_arguments(&mut self) -> Parsed<Vec<TermPart>> {
        let (open, close) = (self.at, self.token(self.at).partner);
        let mut arguments = Vec::new();
        loop {
            self.at += 1;
            arguments.push(self.term().map_err(|error| self.or_missing_connective(open, error))?);
            if self.at == close {
                self.at += 1;
                return Ok(arguments);
            }
            if *self.kind(self.at) != Kind::Comma {
                return Err(self.or_missing_connective(open, self.missing_comma()));
            }
        }
    }

    fn missing_comma(&self) -> Box<ReadError> {
        let message = format!("A comma is missing before {}, between two terms.", self.typed(self.at));
        self.word_error(self.at).unwrap_or_else(|| self.error(self.at, message))
    }

    /// In `p(q ∧ r)` the fault is not in the brackets, but before them.
    fn or_missing_connective(&self, open: usize, error: Box<ReadError>) -> Box<ReadError> {
        let is_operator = |kind: &Kind| matches!(kind, Kind::Connective(_) | Kind::Not | Kind::Quantifier(_));
        if !(open..self.token(open).partner).any(|at| is_operator(self.kind(at))) {
            return error;
        }
        self.error(open, "A connective is missing before this bracket.")
            .hint("Brackets straight after a letter hold its terms, as in R(a,b).")
    }
}
