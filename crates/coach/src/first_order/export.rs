//! From a proof over stored formulas to a derivation.

use ndp_kernel::Rule;
use ndp_logic::{Connective, Formula, Instance, Lambda, Name, Quantifier, Shape, Sort, Term, limits};
use rustc_hash::{FxHashMap, FxHashSet};

use super::import::Problem;
use super::proof::{Proof, Step};
use super::store::{Expr, Head, Range};
use crate::{Derivation, Task};

impl Problem {
    /// `None` if the proof needs a rule that is off, or a formula past the limits.
    pub fn derivation(&self, task: &Task, proof: &Proof) -> Option<Derivation> {
        task.rules.includes(proof.rules).then_some(())?;
        let mut taken = task.taken.clone();
        taken.extend(self.vocabulary.symbols.iter().cloned());
        let mut exporter = Exporter { problem: self, task, taken, parameters: FxHashMap::default(), bound: Vec::new() };
        let mut done: FxHashMap<*const Step, Derivation> = FxHashMap::default();
        let mut pending = vec![proof];
        while let Some(&step) = pending.last() {
            if let Some(part) = step.above.iter().find(|part| !done.contains_key(&part.address())) {
                pending.push(part);
                continue;
            }
            let above: Vec<&Derivation> = step.above.iter().map(|part| &done[&part.address()]).collect();
            let derivation = exporter.step(step, &above)?;
            done.insert(step.address(), derivation);
            pending.pop();
        }
        done.remove(&proof.address())
    }
}

struct Exporter<'a> {
    problem: &'a Problem,
    task: &'a Task,
    taken: FxHashSet<Name>,
    parameters: FxHashMap<Head, Name>,
    /// The variables of the binders passed, outermost first.
    bound: Vec<Name>,
}

impl Exporter<'_> {
    fn step(&mut self, step: &Step, above: &[&Derivation]) -> Option<Derivation> {
        let store = &self.problem.store;
        // A stored atom has one node more than it has symbols, and one more for each argument.
        (store.size(step.conclusion) as usize <= 3 * limits::FORMULA_SYMBOLS).then_some(())?;
        let formula = Some(self.formula(step.conclusion)).filter(Formula::is_within_limits)?;
        let statement = self.task.goal.with(&formula);
        let Some(rule) = step.rule else { return Some(Derivation::given(statement)) };
        let left = store.parts(step.conclusion).1;
        Some(match (rule, above) {
            (Rule::AndIntro, [a, b]) => a.and_intro(b),
            (Rule::AndElim, [a]) => a.and_elim(usize::from(store.parts(step.above[0].conclusion).1 != step.conclusion)),
            (Rule::OrIntro, [a]) => a.or_intro(&formula),
            (Rule::OrElim, [major, a, b]) => major.or_elim(a, b),
            (Rule::ImpliesIntro, [body]) => body.implies_intro(&self.formula(left)),
            (Rule::ImpliesElim, [major, minor]) => major.implies_elim(minor),
            (Rule::IffIntro, [forwards, backwards]) => Derivation::iff_intro(forwards, backwards),
            (Rule::IffElim, [major, minor]) => major.iff_elim(minor),
            (Rule::NotIntro, [body]) => body.not_intro(&statement.with(&self.formula(left))),
            (Rule::NotElim, [major, minor]) => major.not_elim(minor),
            (Rule::FalsumElim, [absurdity]) => absurdity.falsum_elim(&statement),
            (Rule::DoubleNotElim, [double]) => double.double_not_elim(),
            (Rule::AllIntro, [instance]) => instance.all_intro(&formula, &self.name(step.instance)),
            (Rule::AllElim, [major]) => major.all_elim(self.instance(step.instance, step.above[0].conclusion)),
            (Rule::SomeIntro, [line]) => line.some_intro(&formula, self.instance(step.instance, step.conclusion)),
            (Rule::SomeElim, [major, body]) => major.some_elim(&self.name(step.instance), body),
            (Rule::EqualIntro, []) => Derivation::equal_intro(&statement.label, &self.term(left)),
            (Rule::EqualElim, [identity, source]) => identity.equal_elim(source, &formula),
            (Rule::Induction, [base, next]) => Derivation::induction(&formula, base, &self.name(step.instance), next),
            _ => return None,
        })
    }

    fn instance(&mut self, instance: Expr, quantified: Expr) -> Instance {
        let store = &self.problem.store;
        match (store.head(quantified), store.parts(instance)) {
            (_, (Head::Lambda(places), body, _)) => {
                for _ in 0..places {
                    self.enter(None, Range::Objects, body);
                }
                let body = self.formula(body);
                Instance::Predicate(Lambda::new(&std::mem::take(&mut self.bound), &body))
            }
            (Head::All(range @ Range::Predicates(_)) | Head::Some(range @ Range::Predicates(_)), _) => {
                Instance::parameter(&self.name(instance), sort(range))
            }
            _ => Instance::Term(self.term(instance)),
        }
    }

    fn formula(&mut self, formula: Expr) -> Formula {
        let problem = self.problem;
        let (head, left, right) = problem.store.parts(formula);
        let mut binary = |connective| Formula::binary(connective, self.formula(left), self.formula(right));
        match head {
            Head::And => binary(Connective::And),
            Head::Or => binary(Connective::Or),
            Head::Implies => binary(Connective::Implies),
            Head::Iff => binary(Connective::Iff),
            Head::Not => self.formula(left).negated(),
            Head::Holds => Shape::Atom(self.name(left), self.list(right)).into(),
            Head::Equal => Shape::Equal(self.term(left), self.term(right)).into(),
            Head::All(range) | Head::Some(range) => {
                let variable = self.enter(problem.store.variable(formula), range, left);
                let body = self.formula(left);
                self.bound.pop();
                let quantifier = if head == Head::All(range) { Quantifier::All } else { Quantifier::Some };
                Formula::quantified(quantifier, &variable, sort(range), &body)
            }
            Head::Opaque(number) => problem.vocabulary.opaque[number as usize].clone(),
            _ => Formula::falsum(),
        }
    }

    /// Passes a binder, and spells its variable so that it captures nothing in `body`.
    fn enter(&mut self, wanted: Option<&Name>, range: Range, body: Expr) -> Name {
        let clashes = |name: &Name| self.bound.contains(name) || self.mentions(body, name);
        let letters = ["xyzuvw", "rstpq", "XYZW"][kind(range)];
        let variable = wanted.filter(|name| !clashes(name)).cloned().unwrap_or_else(|| {
            Name::first_unused(letters, |name| clashes(name) || self.problem.vocabulary.symbols.contains(name))
        });
        self.bound.push(variable.clone());
        variable
    }

    /// Parameters are left out: they are spelled unlike any variable.
    fn mentions(&self, expr: Expr, name: &Name) -> bool {
        let (head, left, right) = self.problem.store.parts(expr);
        matches!(head, Head::Symbol(number) if self.problem.vocabulary.symbols[number as usize] == *name)
            || (head != Head::Nothing && (self.mentions(left, name) || self.mentions(right, name)))
    }

    fn term(&mut self, term: Expr) -> Term {
        match self.problem.store.parts(term) {
            (Head::Zero, ..) => Term::zero(),
            (Head::Successor, of, _) => Term::successor(self.term(of)),
            (Head::Plus, left, right) => Term::plus(self.term(left), self.term(right)),
            (Head::Times, left, right) => Term::times(self.term(left), self.term(right)),
            (_, Expr::NOTHING, _) => Term::Name(self.name(term)),
            (_, first, others) => Term::apply(self.name(term), [vec![self.term(first)], self.list(others)].concat()),
        }
    }

    fn list(&mut self, list: Expr) -> Vec<Term> {
        self.problem.store.items(list).into_iter().map(|item| self.term(item)).collect()
    }

    fn name(&mut self, expr: Expr) -> Name {
        let head = self.problem.store.head(expr);
        let range = match head {
            Head::Symbol(number) => return self.problem.vocabulary.symbols[number as usize].clone(),
            Head::Bound(index) => return self.bound[self.bound.len() - 1 - index as usize].clone(),
            Head::Parameter(_, range) => range,
            _ => Range::Objects,
        };
        let Self { parameters, taken, .. } = self;
        let name = parameters.entry(head).or_insert_with(|| {
            let name = Name::first_unused(["abcde", "lmno", "FGHPQR"][kind(range)], |name| taken.contains(name));
            taken.insert(name.clone());
            name
        });
        name.clone()
    }
}

/// 0 for objects, 1 for sentences and 2 for other predicates.
fn kind(range: Range) -> usize {
    match range {
        Range::Objects => 0,
        Range::Predicates(0) => 1,
        Range::Predicates(_) => 2,
    }
}

fn sort(range: Range) -> Sort {
    match range {
        Range::Objects => Sort::Object,
        Range::Predicates(places) => Sort::Predicate(places.into()),
    }
}
