//! What a connective joins: a formula in brackets, or one that starts with its operator.

use super::error::{Parsed, ReadError, bracketed};
use super::names::{Binder, VARIABLES, sort_by_letter};
use super::parser::{Feature, Parser, Part};
use super::spellings::Kind;
use crate::limits::FORMULA_DEPTH;
use crate::{Abstraction, Connective, Formula, Modality, Name, Quantifier, Role, Shape, Sort};

/// How many tokens ahead to look for the use of a variable.
const SOON: usize = 100;

/// A quantifier in any of its spellings.
struct Opening {
    quantifier: Quantifier,
    /// The tokens of its variables.
    variables: Vec<usize>,
    /// The token after it.
    end: usize,
    /// Whether it is spelt with A or E.
    is_letter: bool,
}

impl Parser<'_> {
    pub fn operand(&mut self) -> Parsed<Part> {
        self.descend(|parser| {
            if let Some(opening) = parser.opening()? {
                return parser.quantified(opening);
            }
            match parser.kind(parser.at) {
                Kind::Not => parser.negation(),
                Kind::Modality(_) | Kind::Less => parser.modal(),
                Kind::Open(_) if parser.relation_at(parser.at).is_some() => parser.modal(),
                Kind::Open(_) if !parser.is_identity(parser.at) => parser.in_brackets(Self::formula),
                Kind::At => parser.at_world(),
                Kind::Down => parser.down(),
                Kind::If => parser.conditional(),
                Kind::PrefixConnective(connective) => parser.prefix_connective(*connective),
                _ => parser.atom(),
            }
        })
    }

    fn negation(&mut self) -> Parsed<Part> {
        self.at += 1;
        let inner = self.operand()?;
        self.part(Shape::Not(inner.formula), inner.depth + 1)
    }

    /// `if A then B`.
    fn conditional(&mut self) -> Parsed<Part> {
        let start = self.at;
        self.at += 1;
        let antecedent = self.formula()?;
        if *self.kind(self.at + 1) == Kind::Then {
            self.take(&Kind::Comma);
        }
        if !self.take(&Kind::Then) {
            return Err(self.error(start, "This “if” has no “then”."));
        }
        let consequent = self.formula()?;
        self.binary(Connective::Implies, antecedent, consequent)
    }

    fn prefix_connective(&mut self, connective: Connective) -> Parsed<Part> {
        self.at += 1;
        let left = self.in_brackets(Self::formula)?;
        let right = self.in_brackets(Self::formula)?;
        self.binary(connective, left, right)
    }

    /// Whether a formula starts here, rather than a v that joins two.
    fn formula_follows(&self, at: usize) -> bool {
        let is_or = (self.is_spelt(at, "v") || self.is_spelt(at, "V")) && self.starts_formula(at + 1);
        let is_applied = self.is_spelt(at, "V") && self.touches(at + 1);
        self.starts_formula(at)
            && (!is_or || is_applied && (self.role(at).is_some() || self.is_among(at + 1, VARIABLES)))
    }

    /// The modality of the `[r]` or `<r>` that starts here.
    pub fn relation_at(&self, at: usize) -> Option<Modality> {
        self.letter(at + 1)?;
        let is_known = self.role(at + 1) == Some(Role::Relation) && self.starts_formula(at + 3);
        match (self.kind(at), self.kind(at + 2)) {
            (Kind::Less, Kind::Greater) => Some(Modality::Possible),
            (Kind::Open('['), Kind::Close(_)) if is_known || self.formula_follows(at + 3) => Some(Modality::Necessary),
            _ => None,
        }
    }

    fn modal(&mut self) -> Parsed<Part> {
        let (modality, relation) = self.modal_operator()?;
        let body = self.operand()?;
        self.part(Shape::Modal(modality, relation, body.formula), body.depth + 1)
    }

    fn modal_operator(&mut self) -> Parsed<(Modality, Option<Name>)> {
        let at = self.at;
        let (modality, relation, end) = match (self.kind(at), self.relation_at(at)) {
            (_, Some(modality)) => (modality, Some(at + 1), at + 3),
            (Kind::Modality(modality), _) => {
                let is_subscript = *self.kind(at + 1) == Kind::Underscore;
                let is_macro = *self.kind(at + 1) == Kind::Open('{') && *self.kind(at + 4) == Kind::Open('{');
                match self.lone_letter(at + 1).filter(|_| is_subscript || is_macro) {
                    Some((letter, end)) => (*modality, Some(letter), end),
                    None => (*modality, None, at + 1),
                }
            }
            _ => return Err(self.unexpected()),
        };
        self.require(Feature::Modal, at, if modality == Modality::Necessary { "□" } else { "◇" })?;
        self.at = end;
        Ok((modality, relation.map(|letter| self.name(letter, Role::Relation)).transpose()?))
    }

    /// For `x`, `{x}`, `_x` or `_{x}`: the letter's token, and the token after it all.
    fn lone_letter(&self, at: usize) -> Option<(usize, usize)> {
        let at = at + usize::from(*self.kind(at) == Kind::Underscore);
        if self.is_open(at) && self.token(at).partner == at + 2 {
            return self.letter(at + 1).map(|_| (at + 1, at + 3));
        }
        self.letter(at).map(|_| (at, at + 1))
    }

    pub fn world(&mut self) -> Parsed<Name> {
        let Some((letter, end)) = self.lone_letter(self.at) else { return Err(self.missing("The name of a world")) };
        self.at = end;
        self.name(letter, Role::World)
    }

    fn at_world(&mut self) -> Parsed<Part> {
        self.require(Feature::Hybrid, self.at, "@")?;
        self.at += 1;
        let world = self.world()?;
        let body = self.operand()?;
        self.part(Shape::At(world, body.formula), body.depth + 1)
    }

    fn down(&mut self) -> Parsed<Part> {
        let start = self.at;
        self.require(Feature::Hybrid, start, "↓")?;
        self.at += 1;
        let Some((variable, end)) = self.lone_letter(self.at) else { return Err(self.missing("A variable")) };
        self.at = end;
        let body = self.scope(start, &[variable], Some(Sort::World))?;
        let abstraction = self.unbind(body.formula);
        self.part(Shape::Down(abstraction), body.depth + 1)
    }

    /// The quantifier that starts here: `∀x`, `∀x,y`, `Ax`, any of these in brackets, `∀(x,y)`, `(x)`, or `@x`.
    fn opening(&self) -> Parsed<Option<Opening>> {
        let at = self.at;
        match self.kind(at) {
            Kind::Quantifier(quantifier) => {
                if let Some((variables, end)) = self.variables_in_brackets(at + 1) {
                    return Ok(Some(Opening { quantifier: *quantifier, variables, end, is_letter: false }));
                }
                let Some((first, end)) = self.lone_letter(at + 1) else {
                    let error = self.error(at, format!("A variable is missing after {}.", self.typed(at)));
                    return Err(error.hint("A quantifier is followed by its variable, as in ∀x F(x)."));
                };
                let (variables, end) = self.variable_list(first, end);
                Ok(Some(Opening { quantifier: *quantifier, variables, end, is_letter: false }))
            }
            Kind::Open(_) => Ok(self.bracketed_opening()),
            // Allen and Hand's ∀.
            Kind::At
                if !self.language.hybrid
                    && self.is_among(at + 1, VARIABLES)
                    && self.is_next_used_as_term(at + 1, at + 2) =>
            {
                Ok(Some(Opening {
                    quantifier: Quantifier::All,
                    variables: vec![at + 1],
                    end: at + 2,
                    is_letter: false,
                }))
            }
            _ => Ok(self.letter_opening()),
        }
    }

    /// For `(x,y)`, `[X,Y]` or `(x y : α)` after a quantifier: the variables, and the token after it all.
    fn variables_in_brackets(&self, open: usize) -> Option<(Vec<usize>, usize)> {
        let close = self.token(open).partner;
        let end = (open + 1..close).find(|&at| self.letter(at).is_none() && *self.kind(at) != Kind::Comma);
        let is_list = match end {
            Some(colon) => self.type_end(colon) == Some(close),
            None => close > open + 2 && (open + 2..close).step_by(2).all(|at| *self.kind(at) == Kind::Comma),
        };
        let variables: Vec<usize> = (open + 1..end.unwrap_or(close)).filter(|&at| self.letter(at).is_some()).collect();
        (is_list && !variables.is_empty()).then_some((variables, close + 1))
    }

    /// The token after a proof assistant's `: α` or `: nat`.
    fn type_end(&self, colon: usize) -> Option<usize> {
        let is_nat = self.is_among(colon + 1, "nN") && self.is_spelt(colon + 2, "a") && self.is_spelt(colon + 3, "t");
        self.letter(colon + 1).filter(|_| *self.kind(colon) == Kind::Colon).map(|_| colon + if is_nat { 4 } else { 2 })
    }

    /// Passes over the type of the variables, which stands before the present token or at it.
    fn pass_over_type(&mut self, last_variable: usize) {
        let colon = last_variable + 1;
        let Some(end) = self.type_end(colon) else { return };
        let is_bare =
            self.at == colon && *self.kind(end) == Kind::Comma && self.is_next_used_as_term(last_variable, end);
        if is_bare || self.at > end {
            self.at = self.at.max(end);
            let span = self.span(colon).start..self.span(end - 1).end;
            self.warn(span, "A variable's type is passed over: there is one domain for them all.".into());
        }
    }

    fn quantifier_letter(&self, at: usize) -> Option<Quantifier> {
        let quantifier = match self.letter(at)?.as_str() {
            "A" => Quantifier::All,
            "E" => Quantifier::Some,
            _ => return None,
        };
        (self.is_small(at + 1) && !self.is_among(at + 1, "fgh")).then_some(quantifier)
    }

    fn bracketed_opening(&self) -> Option<Opening> {
        let (inside, close) = (self.at + 1, self.token(self.at).partner);
        // Principia's `(x).Fx`.
        let is_dotted = matches!(self.kind(close + 1), Kind::Dot | Kind::Colon)
            && self.is_among(close - 1, VARIABLES)
            && self.is_next_used_as_term(close - 1, close);
        let body = close + 1 + usize::from(is_dotted);
        let is_listed = |at| *self.kind(at) == Kind::Comma || self.is_among(at, VARIABLES);
        let is_bare = || close == inside + 1 || *self.kind(inside + 1) == Kind::Comma && (inside..close).all(is_listed);
        let (quantifier, first) = match self.kind(inside) {
            Kind::Quantifier(quantifier) if self.starts_formula(body) => (*quantifier, inside + 1),
            _ if !self.formula_follows(body) || *self.kind(self.at) != Kind::Open('(') => return None,
            _ if self.is_among(inside, VARIABLES) && is_bare() => (Quantifier::All, inside),
            _ => (self.quantifier_letter(inside)?, inside + 1),
        };
        self.letter(first)?;
        // `(∀x y) v p` is a formula in brackets.
        let is_whole = close == first + 1 || self.formula_follows(body) && (first + 1..close).all(is_listed);
        let variables = || (first..close).filter(|&at| self.letter(at).is_some()).collect();
        is_whole.then(|| Opening {
            quantifier,
            variables: variables(),
            end: close + 1,
            is_letter: self.is_capital(inside),
        })
    }

    /// `Ax` is a quantifier if a formula comes next, and otherwise says that x is A.
    fn letter_opening(&self) -> Option<Opening> {
        let (quantifier, first) = (self.quantifier_letter(self.at)?, self.at + 1);
        if self.is_spelt(first, "v") && !(self.touches(first) && self.v_is_a_term_soon(first)) {
            return None;
        }
        let (variables, end) = self.variable_list(first, first + 1);
        let is_dotted = matches!(self.kind(end), Kind::Dot | Kind::Colon) && self.touches(end) && !self.is_bound(first);
        let is_followed = if self.is_small(end) {
            let is_set_off = self.touches(first) && !self.touches(end);
            self.formula_follows(end) && (is_set_off || self.is_identity(end))
        } else {
            self.formula_follows(end + usize::from(is_dotted))
        };
        let is_on_one_line = self.token(end).gap != super::lex::Gap::Line;
        (is_followed && is_on_one_line).then_some(Opening { quantifier, variables, end, is_letter: true })
    }

    /// Tells `∀x y, R x y` from the premises `∀x y, p`.
    fn is_next_used_as_term(&self, variable: usize, from: usize) -> bool {
        let next_use = (from..from + SOON).find(|&at| self.letter(at) == self.letter(variable));
        let is_unequal = |kind: &Kind| *kind == Kind::Modality(Modality::Possible) && !self.language.modal;
        next_use.is_some_and(|at| match (self.kind(at - 1), self.kind(at + 1)) {
            (Kind::Letter(_), _) => !matches!(self.kind(at - 2), Kind::Quantifier(_)),
            (Kind::Open(_) | Kind::Comma, Kind::Close(_)) => true,
            (Kind::Open(_), Kind::Comma) => true,
            (before, after) => [before, after].iter().any(|kind| {
                matches!(kind, Kind::Equal | Kind::NotEqual | Kind::Plus | Kind::Times) || is_unequal(kind)
            }),
        })
    }

    /// Tells `Av(Fv → Gv)` from `Av(BvC)`: a v that does not stand between two formulas is a term.
    fn v_is_a_term_soon(&self, from: usize) -> bool {
        (from + 1..from + SOON).any(|at| self.is_spelt(at, "v") && !self.is_or(at))
    }

    /// The variables of `∀x,y` or `∀x y`, and the token after them.
    fn variable_list(&self, first: usize, after_first: usize) -> (Vec<usize>, usize) {
        let (mut variables, mut end) = (vec![first], after_first);
        let mut accepted = (1, end);
        while variables.len() <= FORMULA_DEPTH {
            let has_comma = *self.kind(end) == Kind::Comma;
            let next = end + usize::from(has_comma);
            let is_repeat = variables.iter().any(|&other| self.letter(other) == self.letter(next));
            let is_or = self.is_capital(first - 1) && self.is_spelt(next, "v") && !has_comma;
            // As in `∀ m n, …`. Such a letter is a variable only if it is set apart, and then used as one.
            let is_unusual = !self.is_among(next, VARIABLES);
            let may_be_variable = !is_unusual
                || self.is_among(next, "abcdeijklmnst")
                    && !self.is_capital(first - 1)
                    && (has_comma || !self.touches(next))
                    && self.is_next_used_as_term(next, next + 1);
            if !may_be_variable || is_or || is_repeat || self.is_bound(next) || self.is_infix_atom(next) {
                break;
            }
            variables.push(next);
            end = next + 1;
            let is_free_name = self.role(next).is_some_and(|role| role != Role::Object);
            let is_applied = !has_comma && self.is_open(end) && self.touches(end) && self.token(end).holds_terms;
            let is_separator = matches!(self.kind(end), Kind::Dot | Kind::Colon)
                || *self.kind(end) == Kind::Comma && self.is_next_used_as_term(next, end);
            let is_set_apart = !is_unusual || is_separator || self.is_open(end) && !self.token(end).holds_terms;
            if !is_free_name && !is_applied && is_set_apart && self.formula_follows(end + usize::from(is_separator)) {
                accepted = (variables.len(), end);
            }
        }
        variables.truncate(accepted.0);
        (variables, accepted.1)
    }

    fn quantified(&mut self, opening: Opening) -> Parsed<Part> {
        let start = self.at;
        self.at = opening.end;
        self.pass_over_type(opening.variables[opening.variables.len() - 1]);
        let mut body = self.scope(start, &opening.variables, None)?;
        let is_numeral = self.is_sequent && start == 0 && opening.end == 3 && self.is_open(0) && !self.touches(3);
        if is_numeral && self.is_among(1, "vx") && self.binders[0].last_use.is_none() {
            let message = "This could be the exercise's number, or a quantifier that binds nothing.";
            return Err(self.number_or(message, &format!("∀{}", self.typed(1))));
        }
        if opening.is_letter {
            self.check_letter_quantifier(start, &opening)?;
        }
        for &variable in opening.variables.iter().rev() {
            if let Some(Binder { name, last_use: None, .. }) = self.binders.last() {
                let message = format!(
                    "This quantifier binds nothing, since {name} does not occur in what it covers. \
                     A quantifier covers only what comes straight after it."
                );
                self.warn(self.span(start).start..self.span(variable).end, message);
            }
            let abstraction = self.unbind(body.formula);
            body = self.part(Shape::Quantified(opening.quantifier, abstraction), body.depth + 1)?;
        }
        Ok(body)
    }

    /// `Ea Fb` more likely lacks a connective than has a quantifier that binds nothing.
    fn check_letter_quantifier(&mut self, start: usize, opening: &Opening) -> Parsed<()> {
        let (outer, own) = self.binders.split_at(self.binders.len() - opening.variables.len());
        let is_idle = own[0].last_use.is_none() && !self.is_among(opening.variables[0], "uwxyz");
        let is_rebound = outer.iter().any(|binder| binder.name == own[0].name);
        let span = self.span(start).start..self.span(opening.end - 1).end;
        if is_idle {
            return Err(ReadError::at(span, "This looks like a quantifier, but its variable is never used.")
                .hint("Write a quantifier with ∀ or ∃. If it is a formula, put a connective after it, with spaces."));
        }
        if is_rebound && self.is_capital(opening.end) {
            self.warn(
                span,
                "This is read as a quantifier. If it is a formula, a connective is missing after it.".into(),
            );
        }
        Ok(())
    }

    /// Binds the variables, and reads what they are bound in. They stay bound until `unbind`.
    fn scope(&mut self, start: usize, variables: &[usize], sort: Option<Sort>) -> Parsed<Part> {
        // Z has a bullet here.
        let is_dotted = self.take_any(&[Kind::Dot, Kind::Colon, Kind::Comma, Kind::Times]);
        for &variable in variables {
            let name = self.letter(variable).cloned();
            self.binders.extend(name.map(|name| Binder { name, sort, last_use: None, is_dotted }));
        }
        if self.binders.len() > FORMULA_DEPTH {
            return Err(ReadError::too_deep(self.span(start)));
        }
        if is_dotted { self.dotted_scope(start) } else { self.operand() }
    }

    /// In some books a dot makes the scope run as far as it can, and in others not. A variable that is used further on
    /// settles it.
    fn dotted_scope(&mut self, start: usize) -> Parsed<Part> {
        let first = self.at;
        let chain = self.chain()?;
        let narrow_end = chain[0].span.end;
        let is_used_later = |binder: &Binder| {
            binder.is_dotted && binder.last_use.is_some_and(|token| self.span(token).start >= narrow_end)
        };
        if chain.len() > 1 && !self.binders.iter().any(is_used_later) {
            return Err(self.unclear_scope(start, first, narrow_end));
        }
        self.group(chain)
    }

    fn unclear_scope(&self, start: usize, first: usize, narrow_end: usize) -> Box<ReadError> {
        let readings = [self.span_from(first), self.span(start).start..narrow_end];
        self.error(start, "Brackets are needed to show how much of the formula this covers.")
            .offering(readings.map(|span| bracketed(self.text, [span])))
    }

    fn unbind(&mut self, body: Formula) -> Abstraction {
        let Binder { name, sort, .. } = self.binders.pop().expect("`scope` bound a variable");
        let unused = if self.language.second_order { sort_by_letter(&name) } else { Sort::Object };
        self.warn_if_used_later(&name);
        Abstraction::from_parts(name, sort.unwrap_or(unused), body)
    }
}
