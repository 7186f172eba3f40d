//! Reading a formula in a book's notation.

use ndp_kernel::{Phrase, phrase};
use ndp_logic::limits::{FORMULA_DEPTH, FORMULA_SYMBOLS};
use ndp_logic::{Connective, Modality, Name, Quantifier, Term};

use super::expression::{Expression, Operator};
use super::notation::{Atoms, CONNECTIVES, Notation, Quantifiers, Runs};

/// A formula that could be made out.
#[derive(Clone, Debug)]
pub struct Read {
    pub expression: Expression,
    /// Why the book would not call it well formed. The expression is then only a guess.
    pub fault: Option<Phrase>,
}

type Parsed<T> = Result<T, Phrase>;

/// With how deep it is nested.
type Nested = (Expression, usize);

impl Notation {
    pub fn read(&self, text: &str) -> Parsed<Read> {
        self.read_plain(&self.plain(text))
    }

    pub fn read_term(&self, text: &str) -> Parsed<Term> {
        let plain = self.plain(text);
        let mut parser = Parser { notation: self, rest: &plain, depth: 0, symbols: 0, fault: None };
        let term = parser.term()?;
        parser.peek().map_or(Ok(term), |_| Err(phrase!("One name or term is needed, with nothing after it.")))
    }

    /// Reads a text that [`Notation::plain`] has given.
    pub(super) fn read_plain(&self, plain: &str) -> Parsed<Read> {
        let mut parser = Parser { notation: self, rest: plain, depth: 0, symbols: 0, fault: None };
        let (expression, _) = parser.formula()?;
        match parser.peek() {
            None => Ok(Read { expression, fault: parser.fault }),
            Some(bracket @ (')' | ']' | '}')) => Err(phrase!("The bracket {bracket} closes nothing.", bracket)),
            Some(_) => Err(phrase!("A connective is missing before “{rest}”.", rest = parser.ahead())),
        }
    }
}

struct Parser<'a> {
    notation: &'a Notation,
    rest: &'a str,
    depth: usize,
    symbols: usize,
    fault: Option<Phrase>,
}

fn is_small(letter: char) -> bool {
    letter.is_ascii_lowercase() || "αβγθφχψ".contains(letter)
}

/// A v starts a formula only as a term. Otherwise it is ∨.
fn starts_formula(text: &str) -> bool {
    let text = text.trim_start();
    match text.strip_prefix('v') {
        Some(after) => after.trim_start_matches(|it: char| it == ' ' || it.is_ascii_digit()).starts_with(['=', '≠']),
        None => text.starts_with(|it: char| it.is_alphabetic() || "¬∀∃□◇⊥([{".contains(it)),
    }
}

fn too_deep() -> Phrase {
    phrase!("This is nested too deeply: the limit is {limit} levels.", limit = FORMULA_DEPTH)
}

fn joined(operator: Operator, parts: Vec<Nested>) -> Parsed<Nested> {
    let depth = parts.iter().map(|(_, depth)| depth).max().unwrap_or(&0) + parts.len().max(2) - 1;
    let expression = Expression::compound(operator, parts.into_iter().map(|(part, _)| part).collect());
    if depth > FORMULA_DEPTH { Err(too_deep()) } else { Ok((expression, depth)) }
}

impl Parser<'_> {
    fn peek(&mut self) -> Option<char> {
        self.rest = self.rest.trim_start();
        self.rest.chars().next()
    }

    fn take(&mut self, wanted: char) -> bool {
        self.peek();
        self.rest.strip_prefix(wanted).map(|rest| self.rest = rest).is_some()
    }

    fn ahead(&self) -> String {
        self.rest.chars().take(20).map(|it| self.notation.sign(it)).collect()
    }

    fn deeper<T>(&mut self, part: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        (self.depth, self.symbols) = (self.depth + 1, self.symbols + 1);
        if self.depth > FORMULA_DEPTH {
            return Err(too_deep());
        } else if self.symbols > FORMULA_SYMBOLS {
            return Err(phrase!("This is too long: the limit for a formula is 20,000 symbols."));
        }
        part(self).inspect(|_| self.depth -= 1)
    }

    fn formula(&mut self) -> Parsed<Nested> {
        let (mut operands, mut signs) = (vec![self.deeper(Self::operand)?], Vec::new());
        while let Some(&sign) = CONNECTIVES.iter().find(|(sign, _)| self.take(*sign) || *sign == '∨' && self.take('v'))
        {
            signs.push(sign);
            self.symbols += 1;
            operands.push(self.deeper(Self::operand)?);
        }
        self.grouped(&operands, &signs)
    }

    /// Cuts at the connectives that bind most loosely.
    fn grouped(&mut self, operands: &[Nested], signs: &[(char, Connective)]) -> Parsed<Nested> {
        let Notation { binding, runs, chains, .. } = self.notation;
        let level = |at: usize| binding.iter().position(|level| level.contains(signs[at].0)).unwrap_or(usize::MAX);
        let Some(loosest) = (0..signs.len()).map(level).max() else { return Ok(operands[0].clone()) };
        let cuts: Vec<usize> = (0..signs.len()).filter(|&at| level(at) == loosest).collect();
        let (mut parts, mut start) = (Vec::new(), 0);
        for &end in cuts.iter().chain([&signs.len()]) {
            parts.push(self.grouped(&operands[start..=end], &signs[start..end])?);
            start = end + 1;
        }
        let (sign, connective) = signs[cuts[0]];
        let other = cuts.iter().map(|&at| signs[at].0).find(|other| *other != sign);
        let runs = match connective {
            _ if cuts.len() == 1 => Runs::Flat,
            _ if other.is_some() => Runs::Refused,
            Connective::And | Connective::Or => *runs,
            Connective::Implies if *chains => Runs::Right,
            _ => Runs::Refused,
        };
        if runs == Runs::Refused {
            let (first, second) = (self.notation.sign(sign), self.notation.sign(other.unwrap_or(sign)));
            let fault = phrase!(
                "Add brackets, to show whether {first} or the {second} after it is the main connective.",
                first,
                second
            );
            self.fault.get_or_insert(fault);
        }
        let pair = |left, right| joined(Operator::Connective(connective), vec![left, right]);
        match runs {
            Runs::Flat => joined(Operator::Connective(connective), parts),
            Runs::Right => {
                parts.iter().rev().skip(1).try_fold(parts[cuts.len()].clone(), |right, left| pair(left.clone(), right))
            }
            _ => parts[1..].iter().try_fold(parts[0].clone(), |left, right| pair(left, right.clone())),
        }
    }

    fn operand(&mut self) -> Parsed<Nested> {
        let prefixes = [
            ('¬', Operator::Not),
            ('□', Operator::Modality(Modality::Necessary)),
            ('◇', Operator::Modality(Modality::Possible)),
        ];
        let prefix = prefixes.into_iter().find(|(sign, _)| self.take(*sign)).map(|(_, operator)| operator);
        if let Some(operator) = prefix.map_or_else(|| self.quantifier(), |prefix| Ok(Some(prefix)))? {
            return joined(operator, vec![self.deeper(Self::operand)?]);
        }
        if let Some((open, close)) = [('(', ')'), ('[', ']'), ('{', '}')].into_iter().find(|it| self.take(it.0)) {
            let inside = self.formula()?;
            return match self.take(close) {
                true => Ok(inside),
                false if starts_formula(self.rest) => {
                    Err(phrase!("A connective is missing before “{rest}”.", rest = self.ahead()))
                }
                false => Err(phrase!("The bracket {open} is not closed by {close}.", open, close)),
            };
        }
        match self.peek() {
            _ if self.take('⊥') => Ok((Expression::falsum(), 0)),
            Some(letter) if letter.is_ascii_uppercase() => self.predication(),
            Some(letter) if is_small(letter) => self.identity(),
            Some(_) => Err(phrase!("A formula is needed at “{rest}”.", rest = self.ahead())),
            None => Err(phrase!("A formula is missing at the end.")),
        }
    }

    /// `∀x`, `(∀x)` or `(x)`; or with A and E for ∀ and ∃, where a formula follows.
    fn quantifier(&mut self) -> Parsed<Option<Operator>> {
        let start = self.rest;
        let has_bracket = self.take('(');
        let sign = ['∀', '∃', 'A', 'E'].into_iter().find(|sign| self.take(*sign));
        let is_certain = matches!(sign, Some('∀' | '∃'));
        if is_certain {
            self.peek();
        }
        let variable = self.rest.starts_with(is_small).then(|| self.name(false));
        let is_variable = |name: &Name| self.notation.variables.is_empty() || self.notation.is_variable(name);
        let is_variable = variable.as_ref().is_some_and(is_variable);
        if is_certain && !is_variable {
            return Err(match self.notation.variables.as_str() {
                "" => phrase!("A quantifier needs a variable after it."),
                letters => phrase!("A quantifier needs a variable after it: one of the letters {letters}.", letters),
            });
        }
        // In `Axy` and in `AvB`, the A is a predicate or a sentence.
        let may_be_atom = !has_bracket && (self.rest.starts_with(is_small) || variable == Some(Name::new("v")));
        let is_closed = !has_bracket || self.take(')');
        let is_meant = match sign {
            Some(_) => is_certain || !may_be_atom && starts_formula(self.rest),
            None => has_bracket && self.notation.quantifiers == Quantifiers::VariableAlone && starts_formula(self.rest),
        };
        let quantifier = if matches!(sign, Some('∃' | 'E')) { Quantifier::Some } else { Quantifier::All };
        let variable = variable.filter(|_| is_variable && is_closed && is_meant);
        if variable.is_none() {
            self.rest = start;
        }
        Ok(variable.map(|variable| Operator::Quantifier(quantifier, variable)))
    }

    /// A letter or a word, with its subscript and primes.
    fn name(&mut self, is_word: bool) -> Name {
        let mut spelling = String::new();
        let mut take_while = |rest: &mut &str, most: usize, test: fn(char) -> bool| {
            let length: usize = rest.chars().take(most).take_while(|it| test(*it)).map(char::len_utf8).sum();
            spelling += &rest[..length];
            *rest = &rest[length..];
        };
        const LONGEST: usize = 40;
        take_while(&mut self.rest, if is_word { LONGEST } else { 1 }, |it| it.is_ascii_alphabetic() || is_small(it));
        let has_brace = self.rest.starts_with("_{");
        self.rest = self.rest.strip_prefix("_{").or(self.rest.strip_prefix('_')).unwrap_or(self.rest);
        take_while(&mut self.rest, LONGEST, |it| it.is_ascii_digit());
        self.rest = self.rest.strip_prefix('}').filter(|_| has_brace).unwrap_or(self.rest);
        take_while(&mut self.rest, LONGEST, |it| it == '\'');
        Name::new(&spelling)
    }

    fn predication(&mut self) -> Parsed<Nested> {
        let name = self.name(self.notation.atoms == Atoms::Words);
        let mut terms = Vec::new();
        while self.rest.starts_with(is_small) && !self.rest.strip_prefix('v').is_some_and(starts_formula) {
            terms.push(self.deeper(Self::term)?);
        }
        if self.notation.atoms == Atoms::Bracketed && terms.iter().any(|term| !term.arguments().is_empty()) {
            return Err(phrase!(
                "The predicate that starts with {name} looks like a word, but each is a single letter here.",
                name = &name
            ));
        }
        if terms.is_empty() && self.take('(') {
            terms = self.arguments()?;
        }
        Ok(atom(Operator::Predicate(name), terms))
    }

    /// What starts with a small letter: an identity, or else a sentence letter or a predicate.
    fn identity(&mut self) -> Parsed<Nested> {
        let left = self.term()?;
        let is_negated = self.take('≠');
        if is_negated || self.take('=') {
            let identity = atom(Operator::Equal, vec![left, self.deeper(Self::term)?]);
            return if is_negated { joined(Operator::Not, vec![identity]) } else { Ok(identity) };
        }
        let mut name = None;
        left.for_each_name(|first, _| _ = name.get_or_insert(first.clone()));
        Ok(atom(Operator::Predicate(name.expect("a term starts with a name")), left.arguments().to_vec()))
    }

    fn term(&mut self) -> Parsed<Term> {
        match self.peek() {
            Some(letter) if is_small(letter) => {}
            Some(_) => return Err(phrase!("A name or a variable is needed at “{rest}”.", rest = self.ahead())),
            None => return Err(phrase!("A name or a variable is missing at the end.")),
        }
        let name = self.name(self.notation.atoms == Atoms::Words);
        let has_arguments = self.rest.starts_with('(') && self.take('(');
        Ok(if has_arguments { Term::apply(name, self.arguments()?) } else { Term::Name(name) })
    }

    /// After the opening bracket.
    fn arguments(&mut self) -> Parsed<Vec<Term>> {
        let mut terms = vec![self.deeper(Self::term)?];
        while self.take(',') {
            terms.push(self.deeper(Self::term)?);
        }
        if self.take(')') { Ok(terms) } else { Err(phrase!("Terms have commas between them, and ) after the last.")) }
    }
}

fn atom(operator: Operator, terms: Vec<Term>) -> Nested {
    let depth = terms.iter().map(Term::depth).max().unwrap_or(0);
    (Expression::atom(operator, terms), depth)
}
