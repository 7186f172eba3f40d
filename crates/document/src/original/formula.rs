//! From tokens to formulas and terms, giving each name its sort.

use ndp_kernel::Content;
use ndp_logic::limits::{FORMULA_DEPTH, FORMULA_SYMBOLS};
use ndp_logic::{Abstraction, Connective, Formula, Modality, Name, Relation, Shape, Sort, Term};

use super::tokens::{Operation, Token, tokens};
use super::vocabulary::Vocabulary;

/// How far the parser may descend for one level of a formula: a macro brings brackets as well as its sign.
const LEVEL: usize = 3;
const MAX_DESCENT: usize = LEVEL * (FORMULA_DEPTH + 4);

/// The formula is past a limit.
pub struct TooLarge;

enum Failure {
    Unreadable,
    TooLarge,
}

type Parsed<T> = Result<T, Failure>;

pub fn is_far_too_long(text: &str) -> bool {
    text.len() > 50 * FORMULA_SYMBOLS
}

/// Reads a row's formula, or its term if it stands in an identity box.
pub fn content(text: &str, is_term: bool, vocabulary: &Vocabulary) -> Result<Content, TooLarge> {
    if is_far_too_long(text) {
        return Err(TooLarge);
    }
    let bracketed = tokens(text).unwrap_or_default();
    let bare: Vec<Token> =
        bracketed.iter().filter(|it| !matches!(it, Token::OpenTerm | Token::CloseTerm)).cloned().collect();
    // The brackets round terms are the original's own work, and a comma throws it out. The arities then say more.
    let attempts = if text.contains(',') { [&bare, &bracketed] } else { [&bracketed, &bare] };
    for tokens in attempts {
        let mut parser = Parser { vocabulary, rest: tokens, binders: Vec::new() };
        let read = if is_term { parser.term(0).map(Content::Term) } else { parser.formula(0, 0).map(Content::Formula) };
        match read {
            Ok(content) if parser.rest.is_empty() => return within_limits(content),
            Err(Failure::TooLarge) => return Err(TooLarge),
            Ok(_) | Err(Failure::Unreadable) => {}
        }
    }
    Ok(Content::Unreadable(text.to_owned()))
}

fn within_limits(content: Content) -> Result<Content, TooLarge> {
    match &content {
        Content::Formula(formula) if !formula.is_within_limits() => Err(TooLarge),
        Content::Term(term) if term.depth() > FORMULA_DEPTH || term.size() > FORMULA_SYMBOLS => Err(TooLarge),
        _ => Ok(content),
    }
}

struct Parser<'a> {
    vocabulary: &'a Vocabulary,
    rest: &'a [Token],
    /// The variables in scope, each with its sort once that has shown.
    binders: Vec<(Name, Option<Sort>)>,
}

fn deeper(depth: usize) -> Parsed<usize> {
    if depth < MAX_DESCENT { Ok(depth + 1) } else { Err(Failure::TooLarge) }
}

impl<'a> Parser<'a> {
    fn next(&mut self) -> Parsed<&'a Token> {
        self.rest.split_off_first().ok_or(Failure::Unreadable)
    }

    fn take(&mut self, token: &Token) -> bool {
        self.rest.first() == Some(token) && self.next().is_ok()
    }

    fn expect(&mut self, token: &Token) -> Parsed<()> {
        if self.take(token) { Ok(()) } else { Err(Failure::Unreadable) }
    }

    fn is_at_term(&self) -> bool {
        self.rest.first().is_some_and(Token::starts_term)
    }

    /// A letter, in brackets if it is in the arity list.
    fn name(&mut self) -> Parsed<Name> {
        let bracketed = self.take(&Token::OpenTerm);
        let Token::Letter(name) = self.next()? else { return Err(Failure::Unreadable) };
        if bracketed {
            self.expect(&Token::CloseTerm)?;
        }
        Ok(name.clone())
    }

    fn binder(&mut self, name: &Name) -> Option<&mut Option<Sort>> {
        self.binders.iter_mut().rev().find(|(variable, _)| variable == name).map(|(_, sort)| sort)
    }

    /// A variable keeps one sort, and only ↓ binds worlds. What mixes them has no meaning here.
    fn used_as(&mut self, name: &Name, sort: Sort) -> Parsed<Name> {
        match self.binder(name) {
            Some(unknown @ None) if sort != Sort::World => *unknown = Some(sort),
            Some(known) if *known != Some(sort) => return Err(Failure::Unreadable),
            _ => {}
        }
        Ok(name.clone())
    }

    fn world(&mut self) -> Parsed<Name> {
        let name = self.name()?;
        self.used_as(&name, Sort::World)
    }

    /// Connectives that were left as typed bind in the usual order.
    fn formula(&mut self, weakest: u8, mut depth: usize) -> Parsed<Formula> {
        let mut left = self.unary(depth)?;
        while let Some(&Token::Connective(connective)) = self.rest.first() {
            let (strength, on_the_right) = match connective {
                Connective::Iff => (1, 1),
                Connective::Implies => (2, 2),
                Connective::Or => (3, 4),
                Connective::And => (4, 5),
            };
            if strength < weakest {
                break;
            }
            self.next()?;
            depth = deeper(depth)?;
            left = Formula::binary(connective, left, self.formula(on_the_right, depth)?);
        }
        Ok(left)
    }

    fn unary(&mut self, depth: usize) -> Parsed<Formula> {
        let depth = deeper(depth)?;
        if self.is_at_term() {
            return self.atom(depth);
        }
        let shape = match self.next()? {
            Token::Open => {
                let inside = self.formula(0, depth)?;
                return self.expect(&Token::Close).map(|()| inside);
            }
            Token::Falsum => Shape::Falsum,
            Token::Not => Shape::Not(self.unary(depth)?),
            Token::Quantifier(quantifier) => Shape::Quantified(*quantifier, self.abstraction(None, depth)?),
            Token::Down => Shape::Down(self.abstraction(Some(Sort::World), depth)?),
            Token::At => Shape::At(self.world()?, self.unary(depth)?),
            Token::OpenRelation(modality) => Shape::Modal(*modality, self.relation()?, self.unary(depth)?),
            Token::Diamond if self.is_at_last_name(Self::names_world) => Shape::Sees(None, self.world()?),
            Token::Diamond => Shape::Modal(Modality::Possible, None, self.unary(depth)?),
            _ => return Err(Failure::Unreadable),
        };
        Ok(shape.into())
    }

    fn abstraction(&mut self, sort: Option<Sort>, depth: usize) -> Parsed<Abstraction> {
        let variable = self.name()?;
        self.binders.push((variable.clone(), sort));
        let body = self.unary(depth)?;
        let is_for_sentences = self.vocabulary.language.second_order && variable.as_str().starts_with(['p', 'q', 'r']);
        let if_unused = if is_for_sentences { Sort::Predicate(0) } else { Sort::Object };
        Ok(Abstraction::bind(&variable, self.binders.pop().and_then(|(_, sort)| sort).unwrap_or(if_unused), &body))
    }

    fn relation(&mut self) -> Parsed<Relation> {
        let is_default = self.take(&Token::Diamond) || self.rest.first() == Some(&Token::CloseRelation);
        let relation = if is_default { None } else { Some(self.name()?) };
        self.expect(&Token::CloseRelation).map(|()| relation)
    }

    /// Whether a name that passes the test comes next, and no term after it: what follows a relation.
    fn is_at_last_name(&mut self, test: impl Fn(&mut Self, &Name) -> bool) -> bool {
        let start = self.rest;
        let found = self.name().is_ok_and(|name| test(self, &name)) && !self.is_at_term();
        self.rest = start;
        found
    }

    fn names_world(&mut self, name: &Name) -> bool {
        let Vocabulary { arities, worlds, .. } = self.vocabulary;
        let is_listed = arities.get(name) == Some(&0) || worlds.contains(name);
        self.binder(name).map_or(is_listed, |sort| *sort == Some(Sort::World))
    }

    fn atom(&mut self, depth: usize) -> Parsed<Formula> {
        match self.rest.iter().find(|token| !token.is_part_of_term()) {
            Some(sign @ (Token::Equal | Token::NotEqual)) => {
                let left = self.term(depth)?;
                self.expect(sign)?;
                let identity = Formula::from(Shape::Equal(left, self.term(depth)?));
                Ok(if *sign == Token::Equal { identity } else { identity.negated() })
            }
            _ => self.predication(depth).map(Formula::from),
        }
    }

    /// The first letter is the predicate, even if the original took it for a term and put brackets round it.
    fn predication(&mut self, depth: usize) -> Parsed<Shape> {
        let mut open = 0;
        while self.take(&Token::OpenTerm) {
            open += 1;
        }
        let (head, mut arguments) = (self.name()?, Vec::new());
        if self.vocabulary.relations.contains(&head) {
            let start = self.rest;
            (0..open).for_each(|_| _ = self.take(&Token::CloseTerm));
            if self.is_at_last_name(|_, _| true) {
                return Ok(Shape::Sees(Some(head), self.world()?));
            }
            self.rest = start;
        }
        while open > 0 || self.is_at_term() {
            match open > 0 && self.take(&Token::CloseTerm) {
                true => open -= 1,
                false => arguments.push(self.term(depth)?),
            }
        }
        let may_be_nominal = self.vocabulary.language.hybrid || self.binder(&head).is_some();
        if arguments.is_empty() && may_be_nominal && self.names_world(&head) {
            return Ok(Shape::Nominal(head));
        }
        Ok(Shape::Atom(self.used_as(&head, Sort::Predicate(arguments.len()))?, arguments))
    }

    fn term(&mut self, depth: usize) -> Parsed<Term> {
        self.chain(Operation::Plus, depth)
    }

    /// A sum of products, or a product, that was left as typed.
    fn chain(&mut self, operation: Operation, mut depth: usize) -> Parsed<Term> {
        let mut whole = None;
        loop {
            let part =
                if operation == Operation::Plus { self.chain(Operation::Times, depth) } else { self.factor(depth) }?;
            let so_far = whole.map_or(part.clone(), |left| operate(operation, left, part));
            if !self.take(&Token::Infix(operation)) {
                return Ok(so_far);
            }
            (whole, depth) = (Some(so_far), deeper(depth)?);
        }
    }

    fn factor(&mut self, depth: usize) -> Parsed<Term> {
        let depth = deeper(depth + LEVEL - 1)?;
        match self.next()? {
            Token::Numeral(value) => Ok(Term::numeral(*value)),
            Token::Prefix(operation) => self.operands(*operation, depth),
            Token::Letter(name) => {
                let places = if self.is_at_term() { self.vocabulary.arities.get(name).copied() } else { None };
                let arguments = (0..places.unwrap_or(0)).map(|_| self.factor(depth)).collect::<Parsed<_>>()?;
                self.application(name, arguments)
            }
            Token::OpenTerm => {
                let term = self.bracketed_term(depth)?;
                self.expect(&Token::CloseTerm).map(|()| term)
            }
            _ => Err(Failure::Unreadable),
        }
    }

    fn bracketed_term(&mut self, depth: usize) -> Parsed<Term> {
        let function = match self.rest {
            [Token::Letter(function), next, ..] if next.starts_term() => function,
            [Token::Prefix(operation), ..] => return self.next().and_then(|_| self.operands(*operation, depth)),
            _ => return self.term(depth),
        };
        self.next()?;
        let mut arguments = Vec::new();
        while self.is_at_term() {
            arguments.push(self.term(depth)?);
        }
        self.application(function, arguments)
    }

    fn operands(&mut self, operation: Operation, depth: usize) -> Parsed<Term> {
        Ok(operate(operation, self.slot(depth)?, self.slot(depth)?))
    }

    fn slot(&mut self, depth: usize) -> Parsed<Term> {
        self.expect(&Token::OpenSlot)?;
        let term = self.term(depth)?;
        self.expect(&Token::CloseSlot).map(|()| term)
    }

    fn application(&mut self, name: &Name, arguments: Vec<Term>) -> Parsed<Term> {
        match &arguments[..] {
            [] => self.used_as(name, Sort::Object).map(Term::Name),
            // No quantifier ranges over functions.
            _ if self.binder(name).is_some() => Err(Failure::Unreadable),
            [of] if name.as_str() == "S" && self.vocabulary.language.arithmetic => Ok(Term::successor(of.clone())),
            _ => Ok(Term::apply(name.clone(), arguments)),
        }
    }
}

fn operate(operation: Operation, left: Term, right: Term) -> Term {
    match operation {
        Operation::Plus => Term::plus(left, right),
        Operation::Times => Term::times(left, right),
    }
}
