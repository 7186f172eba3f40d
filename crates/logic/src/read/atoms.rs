//! Formulas with no formula inside them.

use super::error::{Parsed, ReadError, edited};
use super::lex::Gap;
use super::names::{SENTENCE_LETTERS, VARIABLES};
use super::parser::{Feature, Parser, Part};
use super::spellings::Kind;
use super::terms::TermPart;
use crate::{Formula, Modality, Name, Role, Shape};

impl Parser<'_> {
    pub fn atom(&mut self) -> Parsed<Part> {
        let at = self.at;
        match self.kind(at) {
            Kind::Falsum => {
                self.at += 1;
                self.part(Shape::Falsum, 0)
            }
            Kind::Verum => {
                self.at += 1;
                self.count(1, 0)?;
                self.part(Shape::Not(Formula::falsum()), 1)
            }
            Kind::Sees => self.sees(),
            Kind::PrefixIdentity { negated } => {
                self.at += 1;
                let left = self.in_brackets(Self::term)?;
                let right = self.in_brackets(Self::term)?;
                self.equation(left, right, *negated)
            }
            _ if self.is_identity(at) => self.identity(),
            Kind::Numeral(_) => {
                let message = format!("{} is a number, and a formula is needed here.", self.typed(at));
                let hint = "In Q and PA, numbers stand in identities such as 1 + 1 = 2.";
                Err(self.order_error().unwrap_or_else(|| self.error(at, message).hint(hint)))
            }
            Kind::Letter(_) if self.is_infix_atom(at) => self.infix_atom(),
            Kind::Letter(_) if self.is_short_sees(at) => {
                self.at += 2;
                let shape = Shape::Sees(Some(self.name(at, Role::Relation)?), self.name(at + 1, Role::World)?);
                self.part(shape, 0)
            }
            Kind::Letter(name) => self.predication(name),
            _ => Err(self.missing("A formula")),
        }
    }

    /// Whether a term starts here and is followed by = or ≠.
    pub fn is_identity(&self, start: usize) -> bool {
        if self.without_identity.borrow().contains(&start) {
            return false;
        }
        let (mut at, mut has_skipped) = (start, false);
        loop {
            let follows_letter = at > start && self.letter(at - 1).is_some();
            match self.kind(at) {
                _ if follows_letter && self.letter(at).is_some() && self.token(at).gap == Gap::Line => break,
                Kind::Letter(_) if at > start && self.is_or(at) => break,
                Kind::Letter(_) if self.is_small(at) || self.is_term_capital(at) => at += 1,
                Kind::Open(_) if self.token(at).holds_terms || follows_letter && self.touches(at) => {
                    has_skipped |= !self.token(at).holds_terms;
                    at = self.token(at).partner + 1;
                }
                Kind::Times if at == start + 1 && self.looks_like_sentence(start) => return false,
                Kind::Numeral(_) | Kind::Plus | Kind::Times => at += 1,
                Kind::Equal | Kind::NotEqual => return at > start,
                // Coq's and SQL's ≠.
                Kind::Modality(Modality::Possible) if !self.language.modal => {
                    let is_term = self.is_object(start) || self.language.arithmetic && !self.looks_like_sentence(start);
                    return at > start && is_term && self.starts_term(at + 1);
                }
                Kind::DoubleEqual => {
                    let is_sentence = at == start + 1 && self.role(start) == Some(Role::Predicate(0));
                    return at > start && !is_sentence && self.starts_term(at + 1);
                }
                _ => break,
            }
        }
        if !has_skipped && at > start + 1 {
            self.without_identity.replace(start..at);
        }
        false
    }

    fn identity(&mut self) -> Parsed<Part> {
        let start = self.at;
        let may_be_sentences = [start, start + 2].iter().all(|&at| self.looks_like_sentence(at));
        let left = self.term()?;
        let sign = self.at;
        let is_negated = matches!(self.kind(sign), Kind::NotEqual | Kind::Modality(Modality::Possible));
        if !is_negated && !matches!(self.kind(sign), Kind::Equal | Kind::DoubleEqual) {
            return Err(self.unexpected());
        }
        if may_be_sentences && sign == start + 1 {
            if *self.kind(sign) == Kind::DoubleEqual {
                let with = |symbol| edited(self.text, vec![(self.span(sign), symbol)]);
                let error = self.error(sign, "This could mean “if and only if” or “is identical to”.");
                return Err(error.offering([with("↔"), with("=")]));
            }
            let message = "These letters are read as names of objects. To join two sentences, write ↔.";
            self.warn(self.span(start).start..self.span(sign + 1).end, message.into());
        }
        self.at += 1;
        let right = self.term()?;
        if matches!(self.kind(self.at), Kind::Equal | Kind::NotEqual) {
            return Err(self.error(self.at, "An identity has just two sides.").hint("Write a = b ∧ b = c."));
        }
        self.equation(left, right, is_negated)
    }

    fn equation(&mut self, left: TermPart, right: TermPart, negated: bool) -> Parsed<Part> {
        let identity = self.part(Shape::Equal(left.term, right.term), left.depth.max(right.depth))?;
        if negated { self.part(Shape::Not(identity.formula), identity.depth + 1) } else { Ok(identity) }
    }

    /// `sees(t)` or `sees(r,t)`.
    fn sees(&mut self) -> Parsed<Part> {
        self.require(Feature::Modal, self.at, "“sees”")?;
        self.at += 1;
        let shape = if self.is_open(self.at) && *self.kind(self.at + 2) == Kind::Comma {
            self.in_brackets(|parser| {
                let relation = parser.name(parser.at, Role::Relation)?;
                parser.at += 2;
                Ok(Shape::Sees(Some(relation), parser.world()?))
            })?
        } else {
            Shape::Sees(None, self.world()?)
        };
        self.part(shape, 0)
    }

    /// The original planner's `rt`, for `sees(r,t)`.
    fn is_short_sees(&self, at: usize) -> bool {
        let is_labelled = at > 0 && *self.kind(at - 1) == Kind::Colon;
        let is_relation = self.role(at).map_or(is_labelled && self.is_spelt(at, "r"), |role| role == Role::Relation);
        self.language.modal && is_relation && self.is_small(at + 1) && self.touches(at + 1) && !self.is_or(at + 1)
    }

    /// `aRb`.
    pub fn is_infix_atom(&self, at: usize) -> bool {
        self.is_small(at)
            && !self.looks_like_sentence(at)
            && !self.touches_binder_variable(at)
            && self.is_capital(at + 1)
            && !self.is_among(at + 1, "AEV")
            && self.is_small(at + 2)
            && self.touches(at + 1)
            && self.touches(at + 2)
            && !(self.is_small(at + 3) && self.touches(at + 3))
    }

    /// In `∀xyRy` the y is a second variable.
    fn touches_binder_variable(&self, at: usize) -> bool {
        at > 0 && self.touches(at) && self.is_small(at - 1)
    }

    fn infix_atom(&mut self) -> Parsed<Part> {
        let at = self.at;
        self.at += 3;
        let terms = [self.name(at, Role::Object)?, self.name(at + 2, Role::Object)?].map(crate::Term::Name);
        let predicate = self.name(at + 1, Role::Predicate(2))?;
        self.count(2, 0)?;
        self.part(Shape::Atom(predicate, terms.into()), 0)
    }

    fn predication(&mut self, name: &Name) -> Parsed<Part> {
        let at = self.at;
        self.at += 1;
        let next = self.token(self.at);
        // Lean's `p x` and Principia's `φx`: a small letter that only its terms could follow.
        let takes_terms =
            matches!(self.role(at), Some(Role::Predicate(1..))) || self.is_object(self.at) && !self.is_object(at);
        let is_curried = takes_terms && (next.gap == Gap::Space || !name.as_str().is_ascii());
        let arguments = if self.is_curried_term() {
            self.side_by_side()?
        } else if self.is_open(self.at) && (next.gap == Gap::None || next.gap == Gap::Space && next.holds_terms) {
            self.bracketed_arguments()?
        } else if self.is_capital(at) || is_curried {
            self.side_by_side()?
        } else {
            Vec::new()
        };
        if name.as_str().starts_with('S') && matches!(self.kind(self.at), Kind::Equal | Kind::NotEqual | Kind::Plus) {
            self.require(Feature::Arithmetic, at, "S, for the successor of a number,")?;
        }
        if arguments.is_empty() {
            return self.lone_letter_atom(at, name);
        }
        if !self.warn_of_word(at) {
            self.note_atom(at);
        }
        self.warn_of_modal_letter(at);
        let depth = arguments.iter().map(|argument| argument.depth).max().unwrap_or(0);
        let predicate = self.name(at, Role::Predicate(arguments.len()))?;
        self.part(Shape::Atom(predicate, arguments.into_iter().map(|argument| argument.term).collect()), depth)
    }

    fn side_by_side(&mut self) -> Parsed<Vec<TermPart>> {
        let mut arguments = Vec::new();
        while self.argument_follows() || self.is_curried_term() {
            let is_function = matches!(self.role(self.at), Some(Role::Function(_))) || self.is_among(self.at, "fghS");
            if self.is_open(self.at + 1) && self.touches(self.at + 1) && !is_function && !self.is_open(self.at) {
                return Err(self.word_error(self.at).unwrap_or_else(|| self.mixed_arguments()));
            }
            self.doubts.is_in_run = !self.is_open(self.at);
            arguments.push(self.simple_term()?);
        }
        self.doubts.is_in_run = false;
        Ok(arguments)
    }

    /// Whether a term such as the `(f x)` of `R x (f x)` starts here.
    fn is_curried_term(&self) -> bool {
        let (open, function) = (self.token(self.at), self.at + 1);
        let is_function = matches!(self.role(function), Some(Role::Function(_))) || self.is_among(function, "fghS");
        let has_no_comma = || (function..open.partner).all(|at| *self.kind(at) != Kind::Comma);
        open.holds_terms && open.gap == Gap::Space && is_function && open.partner > function + 1 && has_no_comma()
    }

    /// Hughes and Cresswell write Lp for □p, and Mp for ◇p.
    fn warn_of_modal_letter(&mut self, at: usize) {
        let is_operator = self.is_spelt(at, "L") || self.is_spelt(at, "M");
        if self.language.modal && is_operator && self.at == at + 2 && self.is_among(at + 1, SENTENCE_LETTERS) {
            let message =
                "L and M are read as predicates. For “necessarily” and “possibly”, write □ and ◇, or [] and <>.";
            self.warn(self.span(at), message.into());
        }
    }

    fn mixed_arguments(&self) -> Box<ReadError> {
        self.error(self.at + 1, "A connective is missing before this bracket, or a name has more than one letter.")
            .hint("A predicate is one letter, with all its terms in brackets or none: R(a,b) or Rab.")
    }

    /// A sentence letter, a nominal, or in arithmetic `F0` for `F(0)`.
    fn lone_letter_atom(&mut self, at: usize, name: &Name) -> Parsed<Part> {
        let role = self.role(at);
        let is_new = role.is_none() && !self.is_bound(at);
        if matches!(self.kind(self.at), Kind::Less | Kind::Plus) && self.token(self.at).gap != Gap::Line {
            return Err(self.unexpected());
        }
        if self.is_bound(at) && role.is_none() && self.is_among(at, VARIABLES) && !self.language.second_order {
            let error =
                self.error(at, format!("The variable {name} stands for an object, and a formula is needed here."));
            return Err(
                error.hint(format!("Say something of it, as in F({name}). The system SO has variables for sentences."))
            );
        }
        if role == Some(Role::World) {
            self.require(Feature::Hybrid, at, &format!("Using the world {name} as a formula"))?;
        }
        let (letter, digits) = name.as_str().split_at_checked(1).unwrap_or_default();
        let numeral = digits.parse().ok().filter(|_| is_new && self.language.arithmetic && self.is_capital(at));
        if is_new && !self.is_second_pass && (numeral.is_some() || self.language.hybrid && self.is_small(at)) {
            self.has_guessed = true;
            return self.part(Shape::Falsum, 0);
        }
        if let Some(value) = numeral.filter(|_| self.free_role(&Name::new(letter)) == Some(Role::Predicate(1))) {
            let argument = self.numeral(value)?;
            return self.part(Shape::Atom(Name::new(letter), vec![argument.term]), argument.depth);
        }
        let shape = if role == Some(Role::World) || is_new && self.language.hybrid && self.is_among(at, "ijk") {
            Shape::Nominal(self.name(at, Role::World)?)
        } else {
            Shape::Atom(self.name(at, Role::Predicate(0))?, Vec::new())
        };
        self.part(shape, 0)
    }
}
