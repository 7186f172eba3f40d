//! What the letters of a rule must stand for, if its patterns are to be certain lines.
//!
//! In a pattern every sentence letter, predicate and name is schematic. So `A(a)` is any formula with any term in some
//! of its places, and the `A` of `∀x(A → B(x))` is any formula in which that variable is not free.

use std::sync::Arc;

use ndp_logic::{Instance, Lambda, Name, Role, Term};

use super::expression::{Expression, Operator, has_name};

/// What takes each letter's place, for the kernel.
pub type Values = Vec<(Name, Instance)>;

/// A predicate letter, and its number of places.
pub(super) type Letter = (Name, usize);

#[derive(Clone, Debug, Default)]
pub struct Match {
    /// Each formula has a [`hole`] for each place.
    pub(super) formulas: Vec<(Letter, Expression)>,
    pub(super) terms: Vec<(Name, Term)>,
    /// The letter that each variable of the pattern was first seen as.
    pub(super) variables: Vec<(Name, Name)>,
    /// Whether it may be another letter at each of its quantifiers.
    pub(super) may_rename: bool,
    /// Instances such as `A(a)`, which do not show by themselves where the term was put.
    pub(super) instances: Vec<(Letter, Arc<[Term]>, Expression)>,
}

/// No reader accepts this spelling, or that of a [`marker`].
pub(super) fn hole(place: usize) -> Name {
    Name::new(&format!("#{place}"))
}

/// Stands, on both sides, for the variable of a quantifier of the pattern.
fn marker(depth: usize) -> Name {
    Name::new(&format!("?{depth}"))
}

fn is_marker(name: &Name) -> bool {
    name.as_str().starts_with('?')
}

fn bind<K: PartialEq + Clone, V: PartialEq + Clone>(known: &mut Vec<(K, V)>, key: &K, value: &V) -> Option<()> {
    match known.iter().find(|(own, _)| own == key) {
        Some((_, own)) => (own == value).then_some(()),
        None => {
            known.push((key.clone(), value.clone()));
            Some(())
        }
    }
}

fn in_step<T>(left: &[T], right: &[T], mut agree: impl FnMut(&T, &T) -> Option<()>) -> Option<()> {
    (left.len() == right.len()).then(|| left.iter().zip(right).try_for_each(|(a, b)| agree(a, b)))?
}

impl Match {
    /// Each of the `fixed` letters stands for itself.
    pub(super) fn new(may_rename: bool, fixed: &[(Name, Role)]) -> Self {
        let mut found = Self { may_rename, ..Self::default() };
        for (name, role) in fixed {
            match *role {
                Role::Object => found.terms.push((name.clone(), Term::Name(name.clone()))),
                Role::Predicate(places) => {
                    let holes = (0..places).map(|place| Term::Name(hole(place))).collect();
                    found
                        .formulas
                        .push(((name.clone(), places), Expression::atom(Operator::Predicate(name.clone()), holes)));
                }
                _ => {}
            }
        }
        found
    }

    /// What a small letter stands for. `None` if any term will do.
    pub fn term(&self, letter: &Name) -> Option<&Term> {
        self.terms.iter().find(|(own, _)| own == letter).map(|(_, term)| term)
    }

    pub fn values(&self) -> Values {
        let formulas = self.formulas.iter().map(|((name, places), body)| {
            let holes: Vec<Name> = (0..*places).map(hole).collect();
            (name.clone(), Instance::Predicate(Lambda::new(&holes, &body.formula())))
        });
        formulas.chain(self.terms.iter().map(|(name, term)| (name.clone(), Instance::Term(term.clone())))).collect()
    }

    /// Whether some predicate letter stands for a formula that has nowhere to put its first term.
    pub(super) fn is_vacuous(&self) -> bool {
        self.formulas.iter().any(|((_, places), body)| *places > 0 && !body.has_free(&|name| *name == hole(0)))
    }

    pub fn fit(&mut self, pattern: &Expression, target: &Expression) -> Option<()> {
        self.fit_under(pattern, target, 0)
    }

    fn fit_under(&mut self, pattern: &Expression, target: &Expression, depth: usize) -> Option<()> {
        match (&pattern.operator, &target.operator) {
            (Operator::Predicate(name), _) => {
                self.fit_letter((name.clone(), pattern.terms.len()), &pattern.terms, target)
            }
            (Operator::Quantifier(own, x), Operator::Quantifier(sign, y)) if own == sign => {
                bind(&mut self.variables, x, y).or(self.may_rename.then_some(()))?;
                let marker = marker(depth);
                self.fit_under(&pattern.parts[0].renamed(x, &marker), &target.parts[0].renamed(y, &marker), depth + 1)
            }
            (own, operator) if own == operator => {
                in_step(&pattern.terms, &target.terms, |a, b| self.fit_term(a, b))?;
                in_step(&pattern.parts, &target.parts, |a, b| self.fit_under(a, b, depth))
            }
            _ => None,
        }
    }

    pub(super) fn fit_term(&mut self, pattern: &Term, target: &Term) -> Option<()> {
        match (pattern, target) {
            (Term::Name(name), _) if is_marker(name) => (pattern == target).then_some(()),
            (Term::Name(name), _) if !has_name(target, &is_marker) => bind(&mut self.terms, name, target),
            (Term::Apply(f, own), Term::Apply(g, terms)) if f == g => in_step(own, terms, |a, b| self.fit_term(a, b)),
            _ => None,
        }
    }

    /// Where the arguments are different bound variables, the target shows what the letter stands for.
    fn fit_letter(&mut self, letter: Letter, arguments: &Arc<[Term]>, target: &Expression) -> Option<()> {
        let mut body = target.clone();
        for (place, argument) in arguments.iter().enumerate() {
            match argument {
                Term::Name(name) if is_marker(name) && !arguments[..place].contains(argument) => {
                    body = body.renamed(name, &hole(place));
                }
                _ => {
                    self.instances.push((letter, arguments.clone(), target.clone()));
                    return Some(());
                }
            }
        }
        (!body.has_free(&is_marker)).then(|| bind(&mut self.formulas, &letter, &body))?
    }

    /// Settles the instances, once all the lines have been fitted. Those of known letters go first, to fix the terms.
    pub(super) fn settled(mut self) -> Option<Self> {
        let mut instances = std::mem::take(&mut self.instances);
        instances.sort_by_key(|(letter, ..)| self.formulas.iter().all(|(known, _)| known != letter));
        for (letter, arguments, target) in &instances {
            let known = self.formulas.iter().find(|(known, _)| known == letter).map(|(_, body)| body.clone());
            let body = known.or_else(|| {
                let uses = instances.iter().filter(|(other, ..)| other == letter);
                let (arguments, targets): (Vec<_>, Vec<_>) = uses.map(|(_, terms, it)| (&terms[..], it)).unzip();
                self.common(&arguments, &targets)
            })?;
            bind(&mut self.formulas, letter, &body)?;
            self.fit_instance(&body, arguments, target, &mut Vec::new())?;
        }
        Some(self)
    }

    /// As [`Match::settled`], when more lines may yet be fitted. One instance of a letter does not show what that stands
    /// for, so it is left for later.
    pub fn settled_so_far(mut self) -> Option<Self> {
        let all = std::mem::take(&mut self.instances);
        let is_lone = |letter: &Letter| {
            self.formulas.iter().all(|(known, _)| known != letter)
                && all.iter().filter(|it| it.0 == *letter).count() == 1
        };
        let (lone, instances) = all.iter().cloned().partition(|(letter, ..)| is_lone(letter));
        Some(Self { instances: lone, ..Self { instances, ..self }.settled()? })
    }

    /// Requires that `target` is `body` with the arguments in its holes, where no quantifier captures them.
    fn fit_instance(
        &mut self,
        body: &Expression,
        arguments: &[Term],
        target: &Expression,
        bound: &mut Vec<Name>,
    ) -> Option<()> {
        (body.operator == target.operator).then_some(())?;
        in_step(&body.terms, &target.terms, |a, b| self.fit_place(a, arguments, b, bound))?;
        let outside = bound.len();
        bound.extend(body.variable().cloned());
        in_step(&body.parts, &target.parts, |a, b| self.fit_instance(a, arguments, b, bound))?;
        bound.truncate(outside);
        Some(())
    }

    fn fit_place(&mut self, own: &Term, arguments: &[Term], target: &Term, bound: &[Name]) -> Option<()> {
        match (own, target) {
            (Term::Name(name), _) => match name.as_str().strip_prefix('#').and_then(|it| it.parse::<usize>().ok()) {
                Some(_) if has_name(target, &|name| bound.contains(name)) => None,
                Some(place) => self.fit_term(&arguments[place], target),
                None => (own == target).then_some(()),
            },
            (Term::Apply(f, own), Term::Apply(g, terms)) if f == g => {
                in_step(own, terms, |a, b| self.fit_place(a, arguments, b, bound))
            }
            _ => None,
        }
    }

    /// The first of the targets, with a hole wherever they differ as their arguments do.
    fn common(&mut self, arguments: &[&[Term]], targets: &[&Expression]) -> Option<Expression> {
        let first = targets[0];
        let terms = (0..first.terms.len())
            .map(|at| {
                self.common_term(arguments, &targets.iter().map(|it| it.terms.get(at)).collect::<Option<Vec<_>>>()?)
            })
            .collect::<Option<_>>()?;
        let parts = (0..first.parts.len())
            .map(|at| self.common(arguments, &targets.iter().map(|it| it.parts.get(at)).collect::<Option<Vec<_>>>()?))
            .collect::<Option<_>>()?;
        Some(Expression { operator: first.operator.clone(), terms, parts })
    }

    fn common_term(&mut self, arguments: &[&[Term]], terms: &[&Term]) -> Option<Term> {
        if terms.iter().all(|term| *term == terms[0]) && !has_name(terms[0], &is_marker) {
            return Some(terms[0].clone());
        }
        for place in 0..arguments[0].len() {
            let known = self.terms.len();
            if arguments.iter().zip(terms).all(|(own, term)| self.fit_term(&own[place], term).is_some()) {
                return Some(Term::Name(hole(place)));
            }
            self.terms.truncate(known);
        }
        let Term::Apply(function, own) = terms[0] else { return None };
        let column = |at: usize| terms.iter().map(|term| term.arguments().get(at)).collect::<Option<Vec<_>>>();
        let inside = (0..own.len()).map(|at| self.common_term(arguments, &column(at)?));
        Some(Term::Apply(function.clone(), inside.collect::<Option<_>>()?))
    }
}
