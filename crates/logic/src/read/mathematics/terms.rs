//! Terms. Postfix signs bind tightest, then prefix ones, and then infix ones by their levels.

use super::lex::Word;
use super::{Parser, Part};
use crate::read::error::{Parsed, ReadError, bracketed};
use crate::read::spellings::Kind;
use crate::symbol::{PRODUCT, SUM};
use crate::{Fixity, Function, Name, Role, Term};

impl Parser<'_> {
    pub(in crate::read) fn whole_term(&mut self) -> Parsed<Term> {
        Ok(self.term()?.value)
    }

    pub(super) fn term(&mut self) -> Parsed<Part<Term>> {
        self.term_from(0)
    }

    /// The infix function that stands here, with its level and whether it runs.
    fn operator(&self) -> Option<(Function, u8, bool)> {
        match self.word() {
            Word::Logic(Kind::Plus) => Some((Function::Plus, SUM, true)),
            Word::Logic(Kind::Times) => Some((Function::Times, PRODUCT, true)),
            Word::Sign { name, .. } => {
                let symbol = name.symbol().filter(|it| it.fixity == Fixity::Infix && !it.is_relation)?;
                Some((Function::Named(name.clone()), symbol.level, symbol.runs))
            }
            Word::Logic(_) => None,
        }
    }

    /// A term with no infix sign below this level outside its brackets.
    fn term_from(&mut self, lowest: u8) -> Parsed<Part<Term>> {
        let first = self.at;
        let (mut term, mut last) = (self.tight_term()?, None::<(Function, u8, usize)>);
        while let Some((function, level, runs)) = self.operator().filter(|(_, level, _)| *level >= lowest) {
            let sign = self.at;
            self.at += 1;
            let right = self.descend(|parser| parser.term_from(level.saturating_add(1)))?;
            if let Some((.., earlier)) = last.filter(|(own, its, _)| *its == level && (*own != function || !runs)) {
                let span = |from: usize, to: usize| self.token(from).span.start..self.token(to - 1).span.end;
                let message = format!(
                    "Brackets are needed to show how {} and {} are grouped.",
                    self.typed(earlier),
                    self.typed(sign)
                );
                let readings = [span(first, sign), span(earlier + 1, self.at)].map(|span| bracketed(self.text, [span]));
                return Err(self.error(sign, message).offering(readings));
            }
            last = Some((function.clone(), level, sign));
            term = self.apply(function, vec![term, right])?;
        }
        Ok(term)
    }

    fn apply(&mut self, function: Function, arguments: Vec<Part<Term>>) -> Parsed<Part<Term>> {
        let depth = 1 + arguments.iter().map(|argument| argument.depth).max().unwrap_or(0);
        self.part(Term::Apply(function, arguments.into_iter().map(|argument| argument.value).collect()), depth)
    }

    fn function_here(&self, fixity: Fixity) -> Option<Name> {
        let Word::Sign { name, .. } = self.word() else { return None };
        name.symbol().filter(|it| it.fixity == fixity && !it.is_relation).map(|_| name.clone())
    }

    /// A term with no infix sign outside its brackets.
    pub(super) fn tight_term(&mut self) -> Parsed<Part<Term>> {
        self.descend(|parser| {
            let is_successor =
                parser.reader.language.arithmetic && parser.letter(parser.at).is_some_and(|it| it.as_str() == "S");
            if let Some(function) = parser
                .function_here(Fixity::Prefix)
                .map(Function::Named)
                .or(is_successor.then_some(Function::Successor))
            {
                parser.at += 1;
                let of = parser.tight_term()?;
                return parser.apply(function, vec![of]);
            }
            let mut term = parser.simple_term()?;
            while let Some(sign) = parser.function_here(Fixity::Postfix) {
                parser.at += 1;
                term = parser.apply(Function::Named(sign), vec![term])?;
            }
            Ok(term)
        })
    }

    fn simple_term(&mut self) -> Parsed<Part<Term>> {
        let at = self.at;
        if let Some(sign) = self.function_here(Fixity::Call) {
            let arguments = self.arguments_of(&sign)?;
            return if arguments.is_empty() {
                self.part(Term::Name(sign), 0)
            } else {
                self.apply(Function::Named(sign), arguments)
            };
        }
        match *self.word() {
            Word::Logic(Kind::Open('{')) if self.braces().next().is_some() => {
                let members = self.in_brackets(Self::terms)?;
                let sign = self.braces().find(|sign| sign.fixity_with(members.len()) == Fixity::Braces).cloned();
                let refusal = || self.error(at, format!("This system has no braces for {} terms.", members.len()));
                self.apply(Function::Named(sign.ok_or_else(refusal)?), members)
            }
            Word::Logic(Kind::Open(_)) => self.in_brackets(Self::term),
            Word::Logic(Kind::Numeral(value)) if self.reader.language.arithmetic => {
                self.at += 1;
                self.symbols = self.symbols.saturating_add(value.min(usize::MAX / 2));
                self.part::<()>((), value).map_err(|error| error.hint("The numeral n is nested n deep."))?;
                Ok(Part { value: Term::numeral(value), depth: value })
            }
            Word::Logic(Kind::Numeral(_)) => Err(self.error(at, "This system has no numerals.")),
            Word::Logic(Kind::Letter(_)) if self.is_applied(at) => {
                self.at += 1;
                let arguments = self.in_brackets(Self::terms)?;
                let function = self.name(at, Role::Function(arguments.len()))?;
                self.apply(Function::Named(function), arguments)
            }
            Word::Logic(Kind::Letter(_)) => {
                self.at += 1;
                let name = self.name(at, Role::Object)?;
                self.part(Term::Name(name), 0)
            }
            _ => Err(self.missing("A term")),
        }
    }

    fn braces(&self) -> impl Iterator<Item = &Name> {
        self.reader.signs.iter().filter(|sign| sign.symbol().is_some_and(|it| it.fixity == Fixity::Braces))
    }

    /// Whether the terms of the letter at this token follow it.
    pub(super) fn is_applied(&self, at: usize) -> bool {
        let next = self.token(at + 1);
        matches!(next.word, Word::Logic(Kind::Open('('))) && next.touches && !next.holds_formula
    }

    /// Reads a declared word or sign, and gives the terms in the brackets after it.
    pub(super) fn arguments_of(&mut self, sign: &Name) -> Parsed<Vec<Part<Term>>> {
        let (at, places) = (self.at, sign.symbol().map_or(0, |symbol| symbol.places));
        self.at += 1;
        let has_brackets = places > 0 && self.is(&Kind::Open('('));
        let arguments = if has_brackets { self.in_brackets(Self::terms)? } else { Vec::new() };
        if arguments.len() == places { Ok(arguments) } else { Err(self.wrong_count(at, places)) }
    }

    fn wrong_count(&self, at: usize, places: usize) -> Box<ReadError> {
        match places {
            1 => self.error(at, format!("{} takes one term, in brackets.", self.typed(at))),
            _ => self.error(at, format!("{} takes {places} terms, in brackets.", self.typed(at))),
        }
    }

    pub(super) fn terms(&mut self) -> Parsed<Vec<Part<Term>>> {
        let mut terms = vec![self.term()?];
        while self.take(&Kind::Comma) {
            terms.push(self.term()?);
        }
        Ok(terms)
    }
}
