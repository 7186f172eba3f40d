//! Sequents and formulas. Connectives and quantifiers bind as they do outside a theory.

use super::lex::Word;
use super::{Parser, Part};
use crate::Connective::{self, And, Iff, Implies, Or};
use crate::limits::{FORMULA_DEPTH, SYMBOLS_IN_ALL, TOO_MANY_SYMBOLS};
use crate::read::error::{Parsed, ReadError, bracketed};
use crate::read::spellings::Kind;
use crate::{Abstraction, Fixity, Formula, Name, Quantifier, Role, Sequent, Shape, Sort, Statement, Term};

/// A formula in a chain of connectives, and its first token.
type Link = (Part<Formula>, usize);

impl Parser<'_> {
    pub(in crate::read) fn sequent(&mut self) -> Parsed<Sequent> {
        let (mut premises, mut symbols) = (Vec::<Statement>::new(), 0);
        while !self.is(&Kind::Turnstile) {
            premises.push(self.whole_formula()?.into());
            symbols += self.symbols;
            if symbols > SYMBOLS_IN_ALL {
                return Err(self.error(self.at, TOO_MANY_SYMBOLS));
            } else if !self.take(&Kind::Comma) {
                break;
            }
        }
        if self.take(&Kind::Turnstile) {
            return Ok(Sequent { premises, conclusion: self.whole_formula()?.into() });
        }
        match premises.pop() {
            Some(conclusion) if premises.is_empty() || !self.is(&Kind::End) => Ok(Sequent { premises, conclusion }),
            _ => Err(self
                .error(0, "There are several formulas, but no ⊢ before a conclusion.")
                .hint("Write premises, then ⊢ (or |-), then the conclusion.")),
        }
    }

    pub(in crate::read) fn whole_formula(&mut self) -> Parsed<Formula> {
        (self.symbols, self.ended) = (0, Vec::new());
        Ok(self.formula()?.value)
    }

    fn formula(&mut self) -> Parsed<Part<Formula>> {
        self.chain([Implies, Iff], |parser| parser.chain([And, Or], Self::operand))
    }

    fn connective(&self) -> Option<Connective> {
        match self.word() {
            Word::Logic(Kind::Connective(connective)) => Some(*connective),
            Word::Logic(Kind::Letter(name)) if name.as_str() == "v" && !self.token(self.at).touches => Some(Or),
            _ => None,
        }
    }

    /// Parts that are joined by one of two equally strong connectives.
    fn chain(
        &mut self,
        joints: [Connective; 2],
        part: fn(&mut Self) -> Parsed<Part<Formula>>,
    ) -> Parsed<Part<Formula>> {
        let first = self.at;
        let (mut links, mut joint): (Vec<Link>, _) = (vec![(part(self)?, first)], None);
        while let Some(next) = self.connective().filter(|it| joints.contains(it)) {
            let sign = self.at;
            self.at += 1;
            let link = (part(self)?, sign + 1);
            if joint.replace(next).is_some_and(|joint| joint != next || joint == Iff) {
                let span = |from: usize, to: usize| self.token(from).span.start..self.token(to - 1).span.end;
                let readings = [span(first, sign), span(links[links.len() - 1].1, self.at)];
                let error = self.error(sign, "Brackets are needed to show which connective is the main one here.");
                return Err(error.offering(readings.map(|span| bracketed(self.text, [span]))));
            }
            links.push(link);
        }
        if joint == Some(Implies) {
            links.reverse();
        }
        let rest = links.split_off(1);
        rest.into_iter().try_fold(links.swap_remove(0).0, |so_far, (next, _)| match joint.unwrap_or(And) {
            Implies => self.binary(Implies, next, so_far),
            joint => self.binary(joint, so_far, next),
        })
    }

    fn binary(&mut self, connective: Connective, left: Part<Formula>, right: Part<Formula>) -> Parsed<Part<Formula>> {
        self.part(Shape::Binary(connective, left.value, right.value), 1 + left.depth.max(right.depth))
    }

    fn negated(&mut self, inner: Part<Formula>) -> Parsed<Part<Formula>> {
        self.part(Shape::Not(inner.value), inner.depth + 1)
    }

    fn operand(&mut self) -> Parsed<Part<Formula>> {
        self.descend(|parser| {
            let token = parser.token(parser.at);
            let is_formula = token.holds_formula || !parser.token(token.partner + 1).word.follows_term();
            match token.word.clone() {
                Word::Logic(Kind::Open(_)) if is_formula => parser.in_brackets(Self::formula),
                Word::Logic(Kind::Quantifier(quantifier)) => {
                    parser.at += 1;
                    parser.quantified(quantifier)
                }
                _ if parser.take(&Kind::Not) => parser.operand().and_then(|inner| parser.negated(inner)),
                _ if parser.take(&Kind::Falsum) => parser.part(Shape::Falsum, 0),
                _ if parser.take(&Kind::Verum) => parser.part(Shape::Falsum, 0).and_then(|inner| parser.negated(inner)),
                _ => parser.atom(),
            }
        })
    }

    /// What follows ∀ or ∃: `x φ`, `x,y φ`, or `x∈t φ`.
    fn quantified(&mut self, quantifier: Quantifier) -> Parsed<Part<Formula>> {
        let at = self.at;
        let Some(variable) = self.letter(at).cloned() else {
            return Err(match self.word() {
                Word::Sign { name, .. } if name.symbol().is_some_and(|it| it.is_letter()) => {
                    self.error(at, format!("{name} has its own meaning in this system, so it cannot be a variable."))
                }
                _ => self.missing("A variable"),
            });
        };
        if self.binders.len() >= FORMULA_DEPTH {
            return Err(ReadError::too_deep(self.token(at).span.clone()));
        }
        self.binders.push((variable.clone(), None));
        self.at += 1;
        let is_listed = |parser: &Self, comma: usize| {
            let (next, after) = (parser.token(comma + 1), &parser.token(comma + 2).word);
            matches!(parser.token(comma).word, Word::Logic(Kind::Comma))
                && parser.letter(comma + 1).is_some()
                && (next.touches || !after.follows_term() && !parser.is_applied(comma + 1))
        };
        // The bound of `∀x,y∈A` is read once for each variable.
        let (rest, mut end) = (self.at, self.at);
        while is_listed(self, end) {
            end += 2;
        }
        self.at = end;
        let bound = self.bound(&variable)?;
        let mut body = if end == rest {
            self.scope(at)?
        } else {
            self.at = rest + 1;
            self.descend(|parser| parser.quantified(quantifier))?
        };
        let is_used = self.binders.pop().is_some_and(|(_, last_use)| last_use.is_some());
        match bound {
            Some(bound) => {
                body = self.binary(if quantifier == Quantifier::All { Implies } else { And }, bound, body)?
            }
            None if is_used => {}
            None => self
                .warn(at, format!("This quantifier binds nothing, since {variable} does not occur in what it covers.")),
        }
        self.ended.push(variable.clone());
        self.part(
            Shape::Quantified(quantifier, Abstraction::from_parts(variable, Sort::Object, body.value)),
            body.depth + 1,
        )
    }

    /// The `∈ t` after the innermost variable, as a formula about it.
    fn bound(&mut self, variable: &Name) -> Parsed<Option<Part<Formula>>> {
        let sign = self.at;
        if !matches!(self.word(), Word::Sign { name, .. } if name.symbol().is_some_and(|it| it.bounds)) {
            return Ok(None);
        }
        self.at += 1;
        let limit = self.tight_term()?;
        if self.binders.last().is_some_and(|(_, last_use)| last_use.is_some()) {
            return Err(self.error(sign, format!("{variable} cannot occur in its own bound.")));
        } else if self.word().follows_term() {
            return Err(self.error(self.at, "A bound with this sign needs brackets round it."));
        }
        let own = self.part(Term::Name(Name::bound(0)), 0)?;
        self.relation(own, sign, limit).map(Some)
    }

    /// In some books a dot makes the scope run as far as it can, and in others not. A later use of the variable settles it.
    fn scope(&mut self, variable: usize) -> Parsed<Part<Formula>> {
        if ![Kind::Dot, Kind::Colon, Kind::Comma].iter().any(|kind| self.take(kind)) {
            return self.operand();
        }
        let first = self.at;
        let mut narrow_end = first;
        while !matches!(self.token(narrow_end).word, Word::Logic(Kind::Connective(_) | Kind::End)) {
            narrow_end = narrow_end.max(self.token(narrow_end).partner) + 1;
        }
        let body = self.formula()?;
        if self.at <= narrow_end || self.binders.last().is_some_and(|(_, last_use)| *last_use > Some(narrow_end)) {
            return Ok(body);
        }
        let span = |from: usize, to: usize| self.token(from).span.start..self.token(to - 1).span.end;
        let readings = [span(first, self.at), span(variable - 1, narrow_end)].map(|span| bracketed(self.text, [span]));
        Err(self.error(variable, "Brackets are needed to show how much of the formula this covers.").offering(readings))
    }

    fn atom(&mut self) -> Parsed<Part<Formula>> {
        let at = self.at;
        let end = if self.is_applied(at) { self.token(at + 1).partner + 1 } else { at + 1 };
        let is_successor = |name: &Name| self.reader.language.arithmetic && name.as_str() == "S";
        let (predicate, arguments) = match self.word().clone() {
            Word::Sign { name, .. } if name.symbol().is_some_and(|it| it.is_relation && it.fixity == Fixity::Call) => {
                let arguments = self.arguments_of(&name)?;
                (name, arguments)
            }
            Word::Logic(Kind::Letter(name)) if !self.token(end).word.follows_term() && !is_successor(&name) => {
                self.at += 1;
                let arguments = if end > self.at { self.in_brackets(Self::terms)? } else { Vec::new() };
                (self.name(at, Role::Predicate(arguments.len()))?, arguments)
            }
            Word::Logic(kind) if !kind.starts_formula() => return Err(self.missing("A formula")),
            _ => {
                let (left, sign) = (self.term()?, self.at);
                if !self.word().is_relation() {
                    let error = self.error(sign - 1, "This is a term, and a formula is needed here.");
                    return Err(self.unknown_word(sign).unwrap_or(error.hint("Say something of it, as with =.")));
                }
                self.at += 1;
                let right = self.term()?;
                return self.relation(left, sign, right);
            }
        };
        let depth = arguments.iter().map(|argument| argument.depth).max().unwrap_or(0);
        self.part(Shape::Atom(predicate, arguments.into_iter().map(|argument| argument.value).collect()), depth)
    }

    fn relation(&mut self, left: Part<Term>, sign: usize, right: Part<Term>) -> Parsed<Part<Formula>> {
        let (depth, left, right) = (left.depth.max(right.depth), left.value, right.value);
        let (shape, is_negated) = match self.token(sign).word.clone() {
            Word::Sign { name, is_negated, is_converse: true } => (Shape::Atom(name, vec![right, left]), is_negated),
            Word::Sign { name, is_negated, .. } => (Shape::Atom(name, vec![left, right]), is_negated),
            Word::Logic(kind) => (Shape::Equal(left, right), kind == Kind::NotEqual),
        };
        let atom = self.part(shape, depth)?;
        if is_negated { self.negated(atom) } else { Ok(atom) }
    }
}
