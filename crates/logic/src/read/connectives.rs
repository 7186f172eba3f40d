//! Chains of binary connectives. ∧ and ∨ bind tighter than → and ↔; a chain of ∧ or of ∨ groups to the left, and one of
//! → to the right. Textbooks differ about the rest, so it needs brackets.

use std::ops::Range;

use super::error::{Parsed, ReadError, bracketed};
use super::lex::Gap;
use super::names::SENTENCE_LETTERS;
use super::parser::{Parser, Part};
use super::spellings::Kind;
use crate::Connective::{self, And, Iff, Implies, Or};
use crate::{Modality, Shape, Sign, Symbols};

/// A part of a chain, and the connective before it with its token.
pub(super) struct Link {
    before: Option<(Connective, usize)>,
    part: Part,
    pub span: Range<usize>,
}

impl Link {
    fn connective(&self) -> Option<Connective> {
        self.before.map(|(connective, _)| connective)
    }
}

impl Parser<'_> {
    pub fn formula(&mut self) -> Parsed<Part> {
        let chain = self.chain()?;
        self.group(chain)
    }

    pub fn chain(&mut self) -> Parsed<Vec<Link>> {
        let (mut chain, mut before) = (Vec::new(), None);
        loop {
            let first = self.at;
            let part = self.operand()?;
            chain.push(Link { before, part, span: self.span_from(first) });
            let Some(connective) = self.connective()? else { return Ok(chain) };
            self.warn_of_comparison(first);
            before = Some((connective, self.at));
            self.at += 1;
        }
    }

    /// The connective that the token is, now that it follows a formula.
    fn connective(&self) -> Parsed<Option<Connective>> {
        let at = self.at;
        Ok(match self.kind(at) {
            Kind::Connective(connective) => Some(*connective),
            Kind::PrefixConnective(connective) if *self.kind(at + 1) != Kind::Open('{') => Some(*connective),
            Kind::Greater => Some(Implies),
            Kind::Modality(Modality::Possible) if self.is_bare_biconditional() => Some(Iff),
            Kind::DoubleEqual => Some(Iff),
            Kind::Times => Some(And),
            Kind::Dot if self.starts_formula(at + 1) => return self.dot(),
            Kind::Letter(name) if ["v", "V"].contains(&name.as_str()) => Some(Or),
            _ => None,
        })
    }

    /// Some checkers take `<>` for ↔. Between what may be two terms, it could as well be ≠.
    fn is_bare_biconditional(&self) -> bool {
        let at = self.at;
        !self.language.modal
            && self.token(at).gap != Gap::Line
            && self.starts_formula(at + 1)
            && !self.starts_term(at + 1)
    }

    fn warn_of_comparison(&mut self, first: usize) {
        let at = self.at;
        let is_name = |at| self.is_small(at) && !self.is_among(at, SENTENCE_LETTERS);
        if self.language.arithmetic && *self.kind(at) == Kind::Greater && at == first + 1 && is_name(first) {
            self.warn(self.span(at), "This > is read as →. No system here has “greater than”.".into());
        }
    }

    /// A dot is Copi's ∧, unless it is set like the full stop after a premise.
    fn dot(&self) -> Parsed<Option<Connective>> {
        let at = self.at;
        if !self.touches(at) || self.touches(at + 1) {
            return Ok(Some(And));
        }
        let with = |sign| super::error::edited(self.text, vec![(self.span(at), sign)]);
        Err(self.error(at, "This dot could end a premise, or mean “and”.").offering([with(","), with(" ∧")]))
    }

    pub fn group(&mut self, chain: Vec<Link>) -> Parsed<Part> {
        let mut clauses = Vec::new();
        let mut run: Vec<Link> = Vec::new();
        for link in chain {
            if matches!(link.connective(), Some(Implies | Iff)) {
                clauses.push(self.join(std::mem::take(&mut run))?);
            }
            run.push(link);
        }
        clauses.push(self.join(run)?);
        Ok(self.join(clauses)?.part)
    }

    /// Makes one link of several that are joined by connectives of the same strength.
    fn join(&mut self, mut links: Vec<Link>) -> Parsed<Link> {
        let Some(connective) = links.get(1).and_then(Link::connective) else { return Ok(links.swap_remove(0)) };
        if let Some(odd) = (2..links.len()).find(|&at| connective == Iff || links[at].connective() != Some(connective))
        {
            return Err(self.ambiguity(&links, odd));
        }
        let (before, span) = (links[0].before, links[0].span.start..links[links.len() - 1].span.end);
        if connective == Implies {
            links.reverse();
        }
        let mut rest = links.split_off(1).into_iter();
        let part = rest.try_fold(links.swap_remove(0).part, |so_far, next| match connective {
            Implies => self.binary(connective, next.part, so_far),
            _ => self.binary(connective, so_far, next.part),
        })?;
        Ok(Link { before, part, span })
    }

    pub fn binary(&mut self, connective: Connective, left: Part, right: Part) -> Parsed<Part> {
        self.part(Shape::Binary(connective, left.formula, right.formula), 1 + left.depth.max(right.depth))
    }

    fn ambiguity(&self, links: &[Link], odd: usize) -> Box<ReadError> {
        let (first, _) = links[1].before.unwrap_or((Iff, 0));
        let (second, token) = links[odd].before.unwrap_or((Iff, 0));
        let cover = |run: &[Link]| run[0].span.start..run[run.len() - 1].span.end;
        let binding_tighter = |tighter| {
            let runs = links.chunk_by(|_, next| next.connective() == Some(tighter));
            bracketed(self.text, runs.filter(|run| run.len() > 1).map(cover))
        };
        let spelling = |connective| Sign::Connective(connective).spelling(Symbols::Arrows);
        let (message, readings) = if first == second {
            let to_the_left = bracketed(self.text, (2..links.len()).map(|end| cover(&links[..end])));
            let to_the_right = bracketed(self.text, (1..links.len() - 1).map(|start| cover(&links[start..])));
            ("Brackets are needed to show which ↔ is the main connective.".to_owned(), [to_the_left, to_the_right])
        } else {
            let (a, b) = (spelling(first), spelling(second));
            let message = format!("Brackets are needed to show whether {a} or {b} is the main connective here.");
            (message, [binding_tighter(first), binding_tighter(second)])
        };
        self.error(token, message).offering(readings)
    }
}
