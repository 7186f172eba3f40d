//! From a match that is partly made to the lines of a step, or to what is still missing for them.

use ndp_logic::{Name, Term};

use super::expression::{Expression, Operator};
use super::matching::{Match, hole};

/// A letter that stands for nothing yet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Missing {
    Formula(Name),
    Term(Name),
    /// One with places, such as the `A` of `A(a)`.
    Predicate,
}

/// With more places than this, a term is taken at all of them or at one.
const MOST_PLACES_TO_COMBINE: usize = 3;

impl Match {
    /// The line that a pattern stands for. `spare` has variables for those of the pattern that have not been seen.
    pub fn filled(&self, pattern: &Expression, spare: &dyn Fn(usize) -> Name) -> Result<Expression, Missing> {
        self.fill(pattern, spare, &mut Vec::new())
    }

    fn fill(
        &self,
        pattern: &Expression,
        spare: &dyn Fn(usize) -> Name,
        bound: &mut Vec<(Name, Name)>,
    ) -> Result<Expression, Missing> {
        let mut operator = pattern.operator.clone();
        let outside = bound.len();
        match &mut operator {
            Operator::Predicate(name) => return self.fill_letter(name, &pattern.terms, bound),
            Operator::Quantifier(_, variable) => {
                let seen = self.variables.iter().find(|(own, _)| own == variable).map(|(_, seen)| seen.clone());
                let seen = seen.unwrap_or_else(|| spare(outside));
                bound.push((std::mem::replace(variable, seen.clone()), seen));
            }
            _ => {}
        }
        let terms = pattern.terms.iter().map(|term| self.fill_term(term, bound)).collect::<Result<_, _>>()?;
        let parts = pattern.parts.iter().map(|part| self.fill(part, spare, bound)).collect::<Result<_, _>>()?;
        bound.truncate(outside);
        Ok(Expression { operator, terms, parts })
    }

    fn fill_letter(&self, name: &Name, arguments: &[Term], bound: &[(Name, Name)]) -> Result<Expression, Missing> {
        let known = self.formulas.iter().find(|((own, places), _)| own == name && *places == arguments.len());
        let missing = || if arguments.is_empty() { Missing::Formula(name.clone()) } else { Missing::Predicate };
        let mut body = known.ok_or_else(missing)?.1.clone();
        for (place, argument) in arguments.iter().enumerate() {
            let hole = hole(place);
            if body.has_free(&|name| *name == hole) {
                body = body.replaced(&hole, &self.fill_term(argument, bound)?);
            }
        }
        Ok(body)
    }

    fn fill_term(&self, pattern: &Term, bound: &[(Name, Name)]) -> Result<Term, Missing> {
        match pattern {
            Term::Name(name) => match bound.iter().rfind(|(own, _)| own == name) {
                Some((_, variable)) => Ok(Term::Name(variable.clone())),
                None => self.term(name).cloned().ok_or_else(|| Missing::Term(name.clone())),
            },
            Term::Apply(function, arguments) => {
                let arguments = arguments.iter().map(|term| self.fill_term(term, bound));
                Ok(Term::Apply(function.clone(), arguments.collect::<Result<_, _>>()?))
            }
        }
    }

    pub fn with_formula(mut self, letter: &Name, value: Expression) -> Self {
        self.formulas.push(((letter.clone(), 0), value));
        self
    }

    pub fn with_term(mut self, letter: &Name, value: Term) -> Self {
        self.terms.push((letter.clone(), value));
        self
    }

    /// Whether a line has been fitted to a letter with places, and what that stands for is still open.
    pub fn has_open_instance(&self) -> bool {
        !self.instances.is_empty()
    }

    /// Whether that is so of this very pattern.
    pub fn is_waiting_on(&self, pattern: &Expression) -> bool {
        let is_it = |name: &Name| pattern.operator == Operator::Predicate(name.clone());
        self.instances.iter().any(|((name, _), arguments, _)| is_it(name) && *arguments == pattern.terms)
    }

    /// The ways to read such a line as `A(a)`: each term for `a`, at all its places and then at some.
    pub fn guesses(&self) -> Vec<Self> {
        let [(letter, arguments, line)] = &self.instances[..] else { return Vec::new() };
        let [Term::Name(small)] = &arguments[..] else { return Vec::new() };
        let (all, mut guesses) = (line.free_terms(), Vec::new());
        for (at, term) in all.iter().enumerate() {
            if all[..at].contains(term) || self.term(small).is_some_and(|known| known != term) {
                continue;
            }
            for places in choices_among(all.iter().filter(|other| *other == term).count()) {
                let mut guess = Self { instances: Vec::new(), ..self.clone() }.with_term(small, term.clone());
                guess.formulas.push((letter.clone(), with_holes(line, term, &mut places.into_iter())));
                guesses.push(guess);
            }
        }
        guesses
    }
}

/// Which of so many places to take, starting with all.
fn choices_among(count: usize) -> Vec<Vec<bool>> {
    const MOST_SINGLES: usize = 12;
    if count <= MOST_PLACES_TO_COMBINE {
        return (1..1_usize << count).rev().map(|set| (0..count).map(|at| set >> at & 1 == 1).collect()).collect();
    }
    let singles = (0..count.min(MOST_SINGLES)).map(|only| (0..count).map(|at| at == only).collect());
    [vec![true; count]].into_iter().chain(singles).collect()
}

fn with_holes(line: &Expression, term: &Term, places: &mut dyn Iterator<Item = bool>) -> Expression {
    if line.variable().is_some_and(|own| super::expression::has_name(term, &|name| name == own)) {
        return line.clone();
    }
    let mut replace = |own: &Term| own.replace(term, || places.next()?.then(|| Term::Name(hole(0))));
    let terms = line.terms.iter().map(&mut replace).collect();
    let parts = line.parts.iter().map(|part| with_holes(part, term, places)).collect();
    Expression { operator: line.operator.clone(), terms, parts }
}
