//! Whole texts: sequents, statements and instances.

use super::error::{Parsed, ReadError, edited};
use super::frame::is_item_letter;
use super::lex::Gap;
use super::names::{Binder, describe};
use super::parser::{Feature, Parser};
use super::spellings::Kind;
use crate::limits::{SYMBOLS_IN_ALL, TOO_MANY_SYMBOLS};
use crate::{Connective, Formula, Instance, Lambda, Name, Role, Sequent, Sort, Statement};

impl Parser<'_> {
    pub fn sequent(&mut self) -> Parsed<Sequent> {
        self.is_sequent = true;
        if self.take(&Kind::PrefixSequent) {
            let premises = self.in_brackets(Self::premises)?;
            let conclusion = self.in_brackets(|parser| {
                parser.take(&Kind::Turnstile);
                parser.statement()
            })?;
            return Ok(Sequent { premises, conclusion });
        }
        self.check_item_letter()?;
        let last = |kind: Kind| self.tokens.iter().rposition(|token| token.kind == kind);
        // Some textbooks set the conclusion off with a slash, and others put one between premises too.
        let last_mark = last(Kind::Turnstile).or_else(|| last(Kind::Slash));
        self.at += usize::from(*self.kind(0) == Kind::Empty && *self.kind(1) == Kind::Turnstile);
        let is_set = self.is_set_of_premises();
        let mut premises = if is_set { self.in_brackets(Self::premises)? } else { self.premises()? };
        while last_mark != Some(self.at) && self.take(&Kind::Slash) {
            premises.extend(self.premises()?);
        }
        let turnstile = self.at;
        match self.kind(turnstile) {
            Kind::Turnstile | Kind::Slash => self.at += 1,
            Kind::Connective(Connective::Implies) if is_set => self.at += 1,
            Kind::Colon if last_mark.is_none() && self.may_be_turnstile(turnstile) => self.at += 1,
            // The original planner's `A,B,->,C`.
            Kind::Connective(Connective::Implies) if *self.kind(turnstile + 1) == Kind::Comma => self.at += 1,
            Kind::End if premises.len() > 1 => {
                let error =
                    ReadError::at(self.span_from(0), "There are several formulas, but no ⊢ before a conclusion.");
                return Err(error.hint("Write premises, then ⊢ (or |-), then the conclusion: p → q, p ⊢ q."));
            }
            Kind::End => {
                let conclusion = premises.pop().ok_or_else(|| self.missing("A sequent"))?;
                return Ok(Sequent { premises, conclusion });
            }
            _ if premises.is_empty() => return Err(self.missing("A formula")),
            _ => return Err(self.unexpected()),
        }
        self.take_any(&[Kind::Comma, Kind::Colon, Kind::Dot]);
        if *self.kind(self.at) == Kind::End {
            let error = self.error(turnstile, format!("The conclusion is missing after {}.", self.typed(turnstile)));
            return Err(error.hint("To show that the premises are inconsistent, make ⊥ the conclusion."));
        }
        let conclusion = self.statement()?;
        if *self.kind(self.at) == Kind::Comma && self.starts_formula(self.at + 1) {
            let error = self.error(self.at, "A sequent has just one conclusion, but another follows this comma.");
            return Err(error.hint("Join them with ∧ or ∨, or prove each as a sequent of its own."));
        }
        self.take(&Kind::Comma);
        Ok(Sequent { premises, conclusion })
    }

    /// In `(a) ⊢ p → p`, a letter that does not come again may be either a premise or the exercise's number.
    fn check_item_letter(&self) -> Parsed<()> {
        let is_in_place = *self.kind(0) == Kind::Open('(') && *self.kind(3) == Kind::Turnstile;
        if !is_in_place || !is_item_letter(self.kind(1)) || self.tokens[2..].iter().any(|it| it.kind == *self.kind(1)) {
            return Ok(());
        }
        Err(self.number_or("This could be the exercise's number, or a premise.", &self.typed(1)))
    }

    /// The error for a bracketed letter at the start, which may be a number, or may be what `otherwise` spells plainly.
    pub fn number_or(&self, message: &str, otherwise: &str) -> Box<ReadError> {
        let span = self.span(0).start..self.span(2).end;
        let readings = ["", otherwise].map(|it| edited(self.text, vec![(span.clone(), it)]).trim_start().to_owned());
        ReadError::at(span, message).offering(readings)
    }

    /// Tomassi and others write a colon for ⊢. After a small letter at the start, it more likely ends a label.
    fn may_be_turnstile(&self, colon: usize) -> bool {
        !(self.language.modal || self.touches(colon) || colon == 1 && self.is_small(0))
    }

    /// `{A, B} ⊢ C`, or Isabelle's `⟦A; B⟧ ⟹ C`.
    fn is_set_of_premises(&self) -> bool {
        let close = self.token(0).partner;
        let is_list = || {
            let next = |&at: &usize| Some(if self.is_open(at) { self.token(at).partner } else { at } + 1);
            let mut outermost = std::iter::successors(Some(1), next).take_while(|&at| at < close);
            outermost.find(|&at| *self.kind(at) == Kind::Comma).is_some_and(|at| self.typed(at) == ";")
        };
        matches!(self.kind(0), Kind::Open('{' | '['))
            && match self.kind(close + 1) {
                Kind::Connective(Connective::Implies) => is_list(),
                other => *other == Kind::Turnstile,
            }
    }

    fn premises(&mut self) -> Parsed<Vec<Statement>> {
        let mut premises = Vec::new();
        while self.starts_formula(self.at) {
            let premise = self.statement()?;
            self.symbols_in_premises += premise.formula.size();
            if self.symbols_in_premises > SYMBOLS_IN_ALL {
                return Err(ReadError::at(self.span_from(0), TOO_MANY_SYMBOLS));
            }
            premises.push(premise);
            let is_separated = self.take(&Kind::Comma) || self.take(&Kind::Dot);
            if !is_separated && self.token(self.at).gap != Gap::Line {
                break;
            }
            if *self.kind(self.at) == Kind::Comma {
                return Err(self.missing("A premise"));
            }
        }
        Ok(premises)
    }

    pub fn statement(&mut self) -> Parsed<Statement> {
        let mut label = None;
        let has_colon = *self.kind(self.at + 1) == Kind::Colon;
        if self.letter(self.at).is_some() && has_colon && !(self.is_sequent && self.may_be_turnstile(self.at + 1)) {
            self.require(Feature::Modal, self.at, "A label before a colon")?;
            label = Some(self.name(self.at, Role::World)?);
            self.at += 2;
        }
        Ok(Statement { label, formula: self.whole_formula()? })
    }

    pub fn whole_formula(&mut self) -> Parsed<Formula> {
        self.symbols = 0;
        Ok(self.formula()?.formula)
    }

    pub fn instance(&mut self, sort: Sort) -> Parsed<Instance> {
        match sort {
            Sort::Object => Ok(Instance::Term(self.term()?.term)),
            Sort::World => Ok(Instance::World(self.world()?)),
            Sort::Predicate(0) => Ok(Instance::Predicate(Lambda::new(&[], &self.whole_formula()?))),
            Sort::Predicate(places) if self.letter(0).is_some() && *self.kind(1) == Kind::End => {
                self.at = 1;
                Ok(Instance::parameter(&self.name(0, Role::Predicate(places))?, sort))
            }
            Sort::Predicate(places) => self.lambda(places),
        }
    }

    fn lambda(&mut self, places: usize) -> Parsed<Instance> {
        let mut variables: Vec<Name> = Vec::new();
        if self.take(&Kind::Lambda) {
            while let Some(name) = self.letter(self.at).filter(|_| variables.len() < places) {
                if variables.contains(name) {
                    return Err(self.error(self.at, format!("The λ has the variable {name} twice.")));
                }
                variables.push(name.clone());
                self.at += 1;
                if variables.len() < places {
                    let _ = self.take(&Kind::Comma) || self.take(&Kind::Dot);
                    self.take(&Kind::Lambda);
                }
            }
        }
        let has_more = |at| self.letter(at).is_some() && matches!(self.kind(at + 1), Kind::Dot | Kind::Comma);
        if variables.len() < places || has_more(self.at) || *self.kind(self.at) == Kind::Comma && has_more(self.at + 1)
        {
            let example = if places == 1 { "λx. x = a" } else { "λx,y. R(y,x)" };
            let message = format!("This should be {}.", describe(Role::Predicate(places)));
            return Err(ReadError::at(self.span_from(0), message)
                .hint(format!("Give its letter, or a λ with a variable for each place, such as {example}.")));
        }
        let arrow = Kind::Connective(Connective::Implies);
        self.take_any(&[Kind::Dot, Kind::Colon, Kind::Comma, arrow]);
        let binder =
            |name: &Name| Binder { name: name.clone(), sort: Some(Sort::Object), last_use: None, is_dotted: false };
        self.binders = variables.iter().map(binder).collect();
        let body = self.whole_formula()?;
        self.binders.clear();
        Ok(Instance::Predicate(Lambda::from_parts(variables, body)))
    }
}
