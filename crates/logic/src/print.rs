//! Printing, as a stream of tokens that plain text, the screen and LaTeX each spell in their own way.

use std::fmt;

use rustc_hash::FxHashSet;

use crate::read::sort_by_letter;
use crate::symbol::BRACES;
use crate::{Abstraction, Connective, Formula, Function, Instance, Lambda, Modality, Name, Quantifier, Relation};
use crate::{Fixity, Sequent, Shape, Sort, Statement, Term};

/// How formulas are shown. The default is plain notation, which `Display` uses too.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Style {
    pub symbols: Symbols,
    /// `(p ∧ q)` for `p ∧ q`.
    pub outer_brackets: bool,
    /// `Fx` for `F(x)`.
    pub side_by_side: bool,
    /// `a ≠ b` for `¬(a = b)`.
    pub not_equal: bool,
    /// `2` for `S(S(0))`.
    pub numerals: bool,
    /// `S(x + y) = x · y` for `S((x + y)) = (x · y)`.
    pub bare_sums: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Symbols {
    /// ¬ ∧ → ↔
    #[default]
    Arrows,
    /// ~ & ⊃ ≡
    Auckland,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token<'a> {
    Name(&'a Name),
    Numeral(usize),
    Sign(Sign),
    /// A space that only sets parts apart, as after `∀x`. An infix sign brings its own spacing.
    Space,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    Falsum,
    Not,
    Connective(Connective),
    Quantifier(Quantifier),
    Modality(Modality),
    /// `[` or `<`, before a named relation.
    OpenRelation(Modality),
    /// `]` or `>`, after a named relation.
    CloseRelation(Modality),
    Equal,
    NotEqual,
    Successor,
    Plus,
    Times,
    Sees,
    At,
    Down,
    Lambda,
    /// After a λ's variables.
    Dot,
    /// After a label.
    Colon,
    Comma,
    Open,
    Close,
    Turnstile,
}

impl Sign {
    pub fn spelling(self, symbols: Symbols) -> &'static str {
        let either = |arrows, auckland| if symbols == Symbols::Arrows { arrows } else { auckland };
        match self {
            Self::Falsum => "⊥",
            Self::Not => either("¬", "~"),
            Self::Connective(Connective::And) => either("∧", "&"),
            Self::Connective(Connective::Or) => "∨",
            Self::Connective(Connective::Implies) => either("→", "⊃"),
            Self::Connective(Connective::Iff) => either("↔", "≡"),
            Self::Quantifier(Quantifier::All) => "∀",
            Self::Quantifier(Quantifier::Some) => "∃",
            Self::Modality(Modality::Necessary) => "□",
            Self::Modality(Modality::Possible) => "◇",
            Self::OpenRelation(Modality::Necessary) => "[",
            Self::OpenRelation(Modality::Possible) => "<",
            Self::CloseRelation(Modality::Necessary) => "]",
            Self::CloseRelation(Modality::Possible) => ">",
            Self::Equal => "=",
            Self::NotEqual => "≠",
            Self::Successor => "S",
            Self::Plus => "+",
            Self::Times => "·",
            Self::Sees => "sees",
            Self::At => "@",
            Self::Down => "↓",
            Self::Lambda => "λ",
            Self::Dot => ".",
            Self::Colon => ":",
            Self::Comma => ",",
            Self::Open => "(",
            Self::Close => ")",
            Self::Turnstile => "⊢",
        }
    }

    /// Whether it stands between two parts, with a space on each side.
    pub fn is_infix(self) -> bool {
        matches!(self, Self::Connective(_) | Self::Equal | Self::NotEqual | Self::Plus | Self::Times)
    }
}

/// A term, formula, statement, sequent or instance.
pub trait Printable {
    /// Hands each token to `write`, in order.
    fn print(&self, style: Style, write: &mut dyn FnMut(Token<'_>));

    /// As [`Printable::print`], but it may stop after `room` tokens. Returns whether that was all.
    fn print_start(&self, style: Style, _room: usize, write: &mut dyn FnMut(Token<'_>)) -> bool {
        self.print(style, write);
        true
    }

    /// As text that the reader reads back.
    fn to_text(&self, style: Style) -> String {
        let mut text = String::new();
        self.print(style, &mut |token| match token {
            Token::Name(name) => text.push_str(name.as_str()),
            Token::Numeral(value) => text.push_str(&value.to_string()),
            Token::Sign(sign) if sign.is_infix() => text.extend([" ", sign.spelling(style.symbols), " "]),
            Token::Sign(sign) => text.push_str(sign.spelling(style.symbols)),
            Token::Space => text.push(' '),
        });
        text
    }
}

macro_rules! printable {
    ($($type:ty => $method:ident),*) => {$(
        impl Printable for $type {
            fn print(&self, style: Style, write: &mut dyn FnMut(Token<'_>)) {
                self.print_start(style, usize::MAX, write);
            }

            fn print_start(&self, style: Style, room: usize, write: &mut dyn FnMut(Token<'_>)) -> bool {
                let mut printer = Printer { style, write, room: Some(room), variables: Vec::new() };
                printer.$method(self);
                printer.room.is_some()
            }
        }

        impl fmt::Display for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str(&self.to_text(Style::default()))
            }
        }

        impl fmt::Debug for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, f)
            }
        }
    )*};
}

printable!(Term => whole_term, Formula => outermost, Statement => statement, Sequent => sequent, Instance => instance);

/// A name for the variable of a binder over `body`: `wanted`, unless that would be taken for something else there.
/// `outer` holds the names given to the binders outside it, innermost last.
pub(crate) fn variable_name(wanted: &Name, sort: Sort, body: &Formula, outer: &[Name]) -> Name {
    let each_taken = |note: &mut dyn FnMut(&Name)| {
        body.walk_names(
            &mut |name, _, binders| match name.index() {
                None => note(name),
                Some(index) if index > binders => {
                    outer.iter().rev().nth(index - binders - 1).into_iter().for_each(&mut *note)
                }
                Some(_) => {}
            },
            0,
        );
    };
    let mut clashes = false;
    each_taken(&mut |name| clashes |= name == wanted);
    if !clashes {
        return wanted.clone();
    }
    let mut taken = FxHashSet::default();
    each_taken(&mut |name| _ = taken.insert(name.clone()));
    Name::first_unused(usual_letters(sort), |name| taken.contains(name))
}

fn usual_letters(sort: Sort) -> &'static str {
    match sort {
        Sort::Object | Sort::World => "xyzw",
        Sort::Predicate(0) => "pqr",
        Sort::Predicate(_) => "XYZ",
    }
}

/// Names for the variables of a λ that differ from each other and from the names in its body.
pub(crate) fn lambda_names(lambda: &Lambda) -> Vec<Name> {
    let mut names = Vec::new();
    for wanted in lambda.variables() {
        let taken = |name: &Name| lambda.body().mentions(name) || names.contains(name);
        names.push(if taken(wanted) { Name::first_unused("xyzw", taken) } else { wanted.clone() });
    }
    names
}

struct Printer<'a> {
    style: Style,
    write: &'a mut dyn FnMut(Token<'_>),
    /// For so many more tokens; `None` once one has been left out.
    room: Option<usize>,
    /// The names given to the binders passed so far, innermost last.
    variables: Vec<Name>,
}

impl Printer<'_> {
    fn token(&mut self, token: Token<'_>) {
        if take(&mut self.room, 1) {
            (self.write)(token);
        }
    }

    fn sign(&mut self, sign: Sign) {
        self.token(Token::Sign(sign));
    }

    fn space(&mut self) {
        self.token(Token::Space);
    }

    fn name(&mut self, name: &Name) {
        let name = name.index().and_then(|index| self.variables.iter().rev().nth(index)).unwrap_or(name);
        if take(&mut self.room, 1 + name.weight()) {
            (self.write)(Token::Name(name));
        }
    }

    fn bracketed(&mut self, inside: impl FnOnce(&mut Self)) {
        self.sign(Sign::Open);
        inside(self);
        self.sign(Sign::Close);
    }

    fn sequent(&mut self, sequent: &Sequent) {
        for (index, premise) in sequent.premises.iter().enumerate() {
            self.statement(premise);
            if index + 1 < sequent.premises.len() {
                self.sign(Sign::Comma);
            }
            self.space();
        }
        self.sign(Sign::Turnstile);
        self.space();
        self.statement(&sequent.conclusion);
    }

    fn statement(&mut self, statement: &Statement) {
        if let Some(label) = &statement.label {
            self.name(label);
            self.sign(Sign::Colon);
            self.space();
        }
        self.outermost(&statement.formula);
    }

    fn instance(&mut self, instance: &Instance) {
        match instance {
            Instance::Term(term) => self.whole_term(term),
            Instance::World(world) => self.name(world),
            Instance::Predicate(lambda) => {
                for (index, name) in lambda_names(lambda).into_iter().enumerate() {
                    self.sign(if index == 0 { Sign::Lambda } else { Sign::Comma });
                    self.name(&name);
                    self.variables.push(name);
                }
                if !lambda.variables().is_empty() {
                    self.sign(Sign::Dot);
                    self.space();
                }
                self.outermost(lambda.body());
            }
        }
    }

    fn outermost(&mut self, formula: &Formula) {
        if self.style.outer_brackets { self.side(formula) } else { self.bare(formula) }
    }

    /// One side of a binary connective.
    fn side(&mut self, formula: &Formula) {
        match formula.shape() {
            Shape::Binary(..) => self.bracketed(|printer| printer.bare(formula)),
            _ => self.bare(formula),
        }
    }

    /// What a prefix operator applies to.
    fn operand(&mut self, formula: &Formula) {
        if matches!(formula.shape(), Shape::Equal(..))
            || self.as_inequality(formula).is_some()
            || as_relation(formula).is_some()
        {
            self.bracketed(|printer| printer.bare(formula));
        } else {
            self.side(formula);
        }
    }

    fn as_inequality<'f>(&self, formula: &'f Formula) -> Option<(&'f Term, &'f Term)> {
        formula.as_negation()?.as_identity().filter(|_| self.style.not_equal)
    }

    fn bare(&mut self, formula: &Formula) {
        if self.room.is_none() {
            return;
        }
        if let Some((left, right)) = self.as_inequality(formula) {
            return self.infix(left, Sign::NotEqual, right);
        } else if let Some((left, sign, right)) = as_relation(formula) {
            self.whole_term(left);
            self.spaced(sign);
            return self.whole_term(right);
        }
        match formula.shape() {
            Shape::Falsum => self.sign(Sign::Falsum),
            Shape::Atom(predicate, arguments) => {
                self.name(predicate);
                self.arguments(arguments, self.is_capital(predicate));
            }
            Shape::Equal(left, right) => self.infix(left, Sign::Equal, right),
            Shape::Not(inner) => {
                self.sign(Sign::Not);
                self.operand(inner);
            }
            Shape::Binary(connective, left, right) => {
                self.side(left);
                self.sign(Sign::Connective(*connective));
                self.side(right);
            }
            Shape::Quantified(quantifier, inner) => {
                let is_spaced = starts_with_letter(inner.body()) && inner.body().as_infix().is_none();
                self.binder(Sign::Quantifier(*quantifier), inner, is_spaced);
            }
            Shape::Down(inner) => self.binder(Sign::Down, inner, true),
            Shape::Modal(modality, relation, body) => {
                self.modality(*modality, relation);
                self.operand(body);
            }
            Shape::Sees(relation, world) => {
                self.sign(Sign::Sees);
                self.bracketed(|printer| {
                    if let Some(relation) = relation {
                        printer.name(relation);
                        printer.sign(Sign::Comma);
                    }
                    printer.name(world);
                });
            }
            Shape::Nominal(world) => self.name(world),
            Shape::At(world, body) => {
                self.sign(Sign::At);
                self.name(world);
                self.space();
                if starts_with_letter(body) || body.is_falsum() {
                    self.bare(body);
                } else {
                    self.bracketed(|printer| printer.bare(body));
                }
            }
        }
    }

    fn modality(&mut self, modality: Modality, relation: &Relation) {
        let Some(relation) = relation else { return self.sign(Sign::Modality(modality)) };
        self.sign(Sign::OpenRelation(modality));
        self.name(relation);
        self.sign(Sign::CloseRelation(modality));
    }

    fn binder(&mut self, sign: Sign, inner: &Abstraction, spaced: bool) {
        // Only its letter can show what an unused variable ranges over.
        let misleads = inner.sort() != Sort::World && sort_by_letter(inner.variable()) != inner.sort();
        let wanted = match misleads && inner.is_vacuous() {
            true => Name::first_unused(usual_letters(inner.sort()), |_| false),
            false => inner.variable().clone(),
        };
        let variable = variable_name(&wanted, inner.sort(), inner.body(), &self.variables);
        self.sign(sign);
        self.name(&variable);
        if spaced {
            self.space();
        }
        self.variables.push(variable);
        self.operand(inner.body());
        self.variables.pop();
    }

    fn infix(&mut self, left: &Term, sign: Sign, right: &Term) {
        self.whole_term(left);
        self.sign(sign);
        self.whole_term(right);
    }

    /// A term that is no part of a sum or a product.
    fn whole_term(&mut self, term: &Term) {
        match as_operation(term) {
            Some(operation) if self.style.bare_sums => self.operation(operation),
            None if term.fixity() == Fixity::Infix => self.declared(term),
            _ => self.term(term),
        }
    }

    fn spaced(&mut self, sign: &Name) {
        self.space();
        self.name(sign);
        self.space();
    }

    /// A term whose main sign a theory declares, with no brackets round it.
    fn declared(&mut self, term: &Term) {
        let Term::Apply(Function::Named(sign), arguments) = term else { return };
        match (term.fixity(), &arguments[..]) {
            (Fixity::Infix, [left, right]) => {
                self.term(left);
                self.spaced(sign);
                self.term(right);
            }
            (Fixity::Prefix, [of]) => {
                self.name(sign);
                if sign.as_str().ends_with(char::is_alphabetic) {
                    self.space();
                }
                self.term(of);
            }
            (Fixity::Postfix, [of]) => {
                match of.fixity() {
                    Fixity::Prefix | Fixity::Postfix => self.bracketed(|printer| printer.declared(of)),
                    _ => self.term(of),
                }
                self.name(sign);
            }
            _ => {
                self.name(&BRACES[0]);
                self.list(arguments);
                self.name(&BRACES[1]);
            }
        }
    }

    fn operation(&mut self, (left, sign, right): (&Term, Sign, &Term)) {
        self.term(left);
        self.sign(sign);
        self.term(right);
    }

    fn term(&mut self, term: &Term) {
        if self.room.is_none() {
            return;
        }
        if self.style.numerals
            && let Some(value) = term.as_numeral()
        {
            return self.token(Token::Numeral(value));
        }
        if let Some(operation) = as_operation(term) {
            return self.bracketed(|printer| printer.operation(operation));
        }
        match term.fixity() {
            Fixity::Call => {}
            Fixity::Infix => return self.bracketed(|printer| printer.declared(term)),
            _ => return self.declared(term),
        }
        match (term, term.arguments()) {
            (Term::Name(name), _) => self.name(name),
            (Term::Apply(Function::Named(name), _), arguments) => {
                self.name(name);
                self.arguments(arguments, name.symbol().is_none() && usual_places(name) == arguments.len());
            }
            (Term::Apply(Function::Successor, _), [of]) => {
                self.sign(Sign::Successor);
                if self.style.side_by_side { self.term(of) } else { self.arguments(term.arguments(), false) }
            }
            (Term::Apply(..), _) => self.token(Token::Numeral(0)),
        }
    }

    /// Arguments go side by side only where they read back the same; elsewhere they keep their brackets.
    fn arguments(&mut self, arguments: &[Term], head_allows_it: bool) {
        if arguments.is_empty() {
            return;
        }
        if self.style.side_by_side && head_allows_it && arguments.iter().all(|term| self.stands_alone(term)) {
            return arguments.iter().for_each(|term| self.term(term));
        }
        self.bracketed(|printer| printer.list(arguments));
    }

    fn list(&mut self, terms: &[Term]) {
        for (index, term) in terms.iter().enumerate() {
            if self.room.is_none() {
                break;
            } else if index > 0 {
                self.sign(Sign::Comma);
            }
            self.whole_term(term);
        }
    }

    fn spelling<'n>(&'n self, name: &'n Name) -> &'n Name {
        name.index().and_then(|index| self.variables.iter().rev().nth(index)).unwrap_or(name)
    }

    fn is_capital(&self, name: &Name) -> bool {
        name.symbol().is_none() && self.spelling(name).as_str().starts_with(char::is_uppercase)
    }

    /// Whether the term needs no brackets or commas to show where it starts and ends.
    fn stands_alone(&self, term: &Term) -> bool {
        match term {
            Term::Name(name) | Term::Apply(Function::Named(name), _) if name.symbol().is_some() => false,
            Term::Name(name) => !self.is_capital(name) && usual_places(self.spelling(name)) == 0,
            Term::Apply(Function::Named(name), arguments) => {
                usual_places(name) == arguments.len() && arguments.iter().all(|term| self.stands_alone(term))
            }
            Term::Apply(..) => false,
        }
    }
}

fn take(room: &mut Option<usize>, tokens: usize) -> bool {
    *room = room.and_then(|room| room.checked_sub(tokens));
    room.is_some()
}

/// How many arguments a small letter takes when no brackets say: f and g one, h two.
pub(crate) fn usual_places(name: &Name) -> usize {
    match name.as_str().chars().next() {
        Some('f' | 'g') => 1,
        Some('h') => 2,
        _ => 0,
    }
}

fn as_relation(formula: &Formula) -> Option<(&Term, &Name, &Term)> {
    formula.as_infix().or_else(|| formula.as_negated_infix())
}

fn as_operation(term: &Term) -> Option<(&Term, Sign, &Term)> {
    match (term, term.arguments()) {
        (Term::Apply(Function::Plus, _), [left, right]) => Some((left, Sign::Plus, right)),
        (Term::Apply(Function::Times, _), [left, right]) => Some((left, Sign::Times, right)),
        _ => None,
    }
}

pub(crate) fn starts_with_letter(formula: &Formula) -> bool {
    matches!(formula.shape(), Shape::Atom(..) | Shape::Nominal(_) | Shape::Sees(..))
}
