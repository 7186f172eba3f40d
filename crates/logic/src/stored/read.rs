use std::ops::Range;

use crate::limits::{FORMULA_DEPTH, FORMULA_SYMBOLS, TEXT_CHARACTERS};
use crate::read::Parsed;
use crate::{
    Abstraction, Connective, Formula, Instance, Lambda, Modality, Name, Quantifier, ReadError, Shape, Sort, Term,
};

pub fn read_formula(text: &str) -> Result<Formula, ReadError> {
    Signs::default().formula(text)
}

pub fn read_term(text: &str) -> Result<Term, ReadError> {
    Signs::default().term(text)
}

pub fn read_instance(text: &str) -> Result<Instance, ReadError> {
    Signs::default().instance(text)
}

/// The signs and words that a file declares.
#[derive(Clone, Copy, Default)]
pub struct Signs<'a>(pub &'a [Name]);

impl Signs<'_> {
    pub fn formula(self, text: &str) -> Result<Formula, ReadError> {
        read(text, self, |parser| parser.formula(0))
    }

    pub fn term(self, text: &str) -> Result<Term, ReadError> {
        read(text, self, |parser| parser.term(0))
    }

    pub fn instance(self, text: &str) -> Result<Instance, ReadError> {
        read(text, self, Parser::instance)
    }
}

/// A label or a parameter, as [`Name::as_str`] spells it.
pub fn read_name(text: &str) -> Result<Name, ReadError> {
    read(text, Signs::default(), Parser::name)
}

fn read<'a, T>(text: &str, signs: Signs<'a>, part: impl FnOnce(&mut Parser<'a>) -> Parsed<T>) -> Result<T, ReadError> {
    let characters: Vec<char> = text.chars().take(TEXT_CHARACTERS + 1).collect();
    if characters.len() > TEXT_CHARACTERS {
        return Err(*ReadError::too_long(TEXT_CHARACTERS..TEXT_CHARACTERS + 1));
    }
    let mut parser = Parser { identities: identities(&characters), characters, signs, ..Parser::default() };
    let value = part(&mut parser).map_err(|error| *error)?;
    if parser.peek().is_some() { Err(*parser.expected("nothing more")) } else { Ok(value) }
}

/// For each character, whether it is the opening bracket of an identity.
fn identities(characters: &[char]) -> Vec<bool> {
    let (mut marks, mut open) = (vec![false; characters.len()], Vec::new());
    let mut is_quoted = false;
    for (at, character) in characters.iter().enumerate() {
        match (character, open.last()) {
            ('"', _) => is_quoted = !is_quoted,
            _ if is_quoted => {}
            ('(', _) => open.push(at),
            (')', _) => _ = open.pop(),
            ('=', Some(&bracket)) => marks[bracket] = true,
            _ => {}
        }
    }
    marks
}

/// Each method takes the depth at which its part stands.
#[derive(Default)]
struct Parser<'a> {
    signs: Signs<'a>,
    characters: Vec<char>,
    identities: Vec<bool>,
    at: usize,
    symbols: usize,
    binders: Vec<(Name, Sort)>,
    /// The last name or number, kept so that each needs no string of its own.
    word: String,
}

impl Parser<'_> {
    fn peek(&self) -> Option<char> {
        self.characters.get(self.at).copied()
    }

    fn here(&self) -> Range<usize> {
        self.at..self.characters.len().min(self.at + 1)
    }

    #[inline]
    fn take(&mut self, wanted: &str) -> bool {
        let mut rest = self.characters[self.at..].iter();
        let found = wanted.chars().all(|character| rest.next() == Some(&character));
        self.at += if found { wanted.chars().count() } else { 0 };
        found
    }

    fn expected(&self, what: &str) -> Box<ReadError> {
        ReadError::at(self.here(), format!("Character {} of the saved formula should be {what}.", self.at + 1))
    }

    fn expect(&mut self, wanted: &str) -> Parsed<()> {
        if self.take(wanted) { Ok(()) } else { Err(self.expected(&format!("“{wanted}”"))) }
    }

    fn count(&mut self, symbols: usize, depth: usize) -> Parsed<()> {
        self.symbols = self.symbols.saturating_add(symbols);
        if depth > FORMULA_DEPTH {
            Err(ReadError::too_deep(self.here()))
        } else if self.symbols > FORMULA_SYMBOLS {
            Err(ReadError::too_long(self.here()))
        } else {
            Ok(())
        }
    }

    fn skip(&mut self, belongs: impl Fn(&char) -> bool) {
        self.at += self.characters[self.at..].iter().take_while(|each| belongs(each)).count();
    }

    fn read_since(&mut self, start: usize) -> &str {
        self.word.clear();
        self.word.extend(&self.characters[start..self.at]);
        &self.word
    }

    fn number(&mut self) -> Parsed<usize> {
        let start = self.at;
        self.skip(char::is_ascii_digit);
        self.read_since(start).parse().map_err(|_| self.expected("the end of a number"))
    }

    fn is_at_letter(&self) -> bool {
        self.peek()
            .is_some_and(|letter| letter.is_alphabetic() && letter != 'λ' || letter == '"' && !self.signs.0.is_empty())
    }

    fn name(&mut self) -> Parsed<Name> {
        if !self.is_at_letter() {
            return Err(self.expected("a letter"));
        }
        if self.take("\"") {
            let (start, signs) = (self.at, self.signs.0);
            self.skip(|each| *each != '"');
            let spelling = self.read_since(start);
            let sign = signs.iter().find(|sign| sign.as_str() == spelling).cloned();
            self.expect("\"")?;
            return sign
                .ok_or_else(|| ReadError::at(start..self.at, "The saved formula has a sign that is not declared."));
        }
        let start = self.at;
        self.at += 1;
        self.skip(char::is_ascii_digit);
        self.skip(|each| *each == '\'');
        Ok(Name::from_file(self.read_since(start)))
    }

    fn resolve(&self, name: Name, sort: Sort) -> Parsed<Name> {
        match self.binders.iter().rev().enumerate().find(|(_, (variable, _))| *variable == name) {
            None => Ok(name),
            Some((index, (_, bound))) if *bound == sort => Ok(Name::bound(index)),
            Some(_) => Err(ReadError::at(self.here(), format!("In the saved formula, {name} has two sorts."))),
        }
    }

    fn world(&mut self) -> Parsed<Name> {
        let name = self.name()?;
        self.resolve(name, Sort::World)
    }

    fn instance(&mut self) -> Parsed<Instance> {
        if self.take("#") {
            return Ok(Instance::World(self.name()?));
        }
        if !self.take("λ") {
            return Ok(Instance::Term(self.term(0)?));
        }
        let mut variables = Vec::new();
        while !self.take(".") {
            if !variables.is_empty() {
                self.expect(",")?;
            }
            variables.push(self.name()?);
            self.count(0, variables.len())?;
        }
        self.binders = variables.iter().map(|name| (name.clone(), Sort::Object)).collect();
        Ok(Instance::Predicate(Lambda::from_parts(variables, self.formula(0)?)))
    }

    fn formula(&mut self, depth: usize) -> Parsed<Formula> {
        self.count(1, depth)?;
        let Some(first) = self.peek().filter(|first| "⊥¬(∀∃↓□◇[<#@".contains(*first)) else {
            return self.atom(depth).map(Formula::from);
        };
        self.at += 1;
        let shape = match first {
            '¬' => self.formula(depth + 1).map(Shape::Not),
            '(' if self.identities[self.at - 1] => self.identity(depth),
            '(' => self.binary(depth),
            '∀' | '∃' | '↓' => self.binder(first, depth),
            '□' | '◇' | '[' | '<' => self.modal(first, depth),
            '#' => self.world().map(Shape::Nominal),
            '@' => self.world().and_then(|world| Ok(Shape::At(world, self.body(depth)?))),
            _ => Ok(Shape::Falsum),
        };
        shape.map(Formula::from)
    }

    fn atom(&mut self, depth: usize) -> Parsed<Shape> {
        if self.take("sees(") {
            let first = self.name()?;
            let shape = match self.take(",") {
                true => Shape::Sees(Some(first), self.world()?),
                false => Shape::Sees(None, self.resolve(first, Sort::World)?),
            };
            return self.expect(")").map(|()| shape);
        }
        let (predicate, arguments) = (self.name()?, self.arguments(depth)?);
        Ok(Shape::Atom(self.resolve(predicate, Sort::Predicate(arguments.len()))?, arguments))
    }

    fn identity(&mut self, depth: usize) -> Parsed<Shape> {
        let left = self.term(depth)?;
        self.expect("=")?;
        let right = self.term(depth)?;
        self.expect(")").map(|()| Shape::Equal(left, right))
    }

    fn binary(&mut self, depth: usize) -> Parsed<Shape> {
        let left = self.formula(depth + 1)?;
        let connective = match self.peek() {
            Some('∧') => Connective::And,
            Some('∨') => Connective::Or,
            Some('→') => Connective::Implies,
            Some('↔') => Connective::Iff,
            _ => return Err(self.expected("a connective")),
        };
        self.at += 1;
        let right = self.formula(depth + 1)?;
        self.expect(")").map(|()| Shape::Binary(connective, left, right))
    }

    fn binder(&mut self, sign: char, depth: usize) -> Parsed<Shape> {
        let variable = self.name()?;
        let sort = match sign {
            '↓' => Sort::World,
            _ if self.take("/") => Sort::Predicate(self.number()?),
            _ => Sort::Object,
        };
        if matches!(sort, Sort::Predicate(places) if places > FORMULA_SYMBOLS) {
            return Err(ReadError::too_long(self.here()));
        }
        self.binders.push((variable.clone(), sort));
        let abstraction = Abstraction::from_parts(variable, sort, self.body(depth)?);
        self.binders.pop();
        Ok(match sign {
            '∀' => Shape::Quantified(Quantifier::All, abstraction),
            '∃' => Shape::Quantified(Quantifier::Some, abstraction),
            _ => Shape::Down(abstraction),
        })
    }

    fn body(&mut self, depth: usize) -> Parsed<Formula> {
        if self.take(" ") != self.is_at_letter() {
            return Err(self.expected("a letter after one space, or a sign after none"));
        }
        self.formula(depth + 1)
    }

    fn modal(&mut self, sign: char, depth: usize) -> Parsed<Shape> {
        let modality = if matches!(sign, '□' | '[') { Modality::Necessary } else { Modality::Possible };
        let mut relation = None;
        if matches!(sign, '[' | '<') {
            relation = Some(self.name()?);
            self.expect(if sign == '[' { "]" } else { ">" })?;
        }
        Ok(Shape::Modal(modality, relation, self.formula(depth + 1)?))
    }

    fn arguments(&mut self, depth: usize) -> Parsed<Vec<Term>> {
        let mut arguments = Vec::new();
        while self.take(if arguments.is_empty() { "(" } else { "," }) {
            arguments.push(self.term(depth)?);
        }
        if !arguments.is_empty() {
            self.expect(")")?;
        }
        Ok(arguments)
    }

    fn term(&mut self, depth: usize) -> Parsed<Term> {
        self.count(1, depth)?;
        if self.peek().is_some_and(|first| first.is_ascii_digit()) {
            let value = self.number()?;
            return self.count(value, depth.saturating_add(value)).map(|()| Term::numeral(value));
        }
        if self.take("succ(") {
            let of = self.term(depth + 1)?;
            return self.expect(")").map(|()| Term::successor(of));
        }
        if self.take("(") {
            let left = self.term(depth + 1)?;
            let operation = if self.take("+") { Term::plus } else { self.expect("·").map(|()| Term::times)? };
            let right = self.term(depth + 1)?;
            return self.expect(")").map(|()| operation(left, right));
        }
        let (name, arguments) = (self.name()?, self.arguments(depth + 1)?);
        if arguments.is_empty() {
            self.resolve(name, Sort::Object).map(Term::Name)
        } else {
            Ok(Term::apply(name, arguments))
        }
    }
}
