//! From a proof over stored formulas to a tree in the forest.

use ndp_kernel::Rule;
use ndp_logic::{Connective, Formula, Instance, Lambda, Name, Quantifier, Shape, Sort, Term, limits};
use rustc_hash::{FxHashMap, FxHashSet};

use super::import::Problem;
use super::proof::{Proof, Step};
use super::store::{Expr, Head, Range};
use crate::forest::{Forest, Form, Part, Tree};
use crate::{Budget, OutOfBudget, Task};

/// A proof, with the store that its formulas are in. It need not be normal or tidy.
pub(crate) struct Derivation {
    problem: Problem,
    proof: Proof,
}

impl Problem {
    /// `None` if the proof needs a rule that is off.
    pub fn derivation(self, task: &Task, proof: Proof) -> Option<Derivation> {
        task.rules.includes(proof.rules).then_some(Derivation { problem: self, proof })
    }
}

impl Derivation {
    /// `None` if it has a formula past the limits.
    pub fn export(self, forest: &mut Forest, task: &Task, budget: &Budget<'_>) -> Result<Option<Tree>, OutOfBudget> {
        let Self { problem, proof } = &self;
        let mut taken = task.taken.clone();
        taken.extend(problem.vocabulary.symbols.iter().cloned());
        let mut exporter = Exporter { problem, task, taken, parameters: FxHashMap::default(), bound: Vec::new() };
        let mut done: FxHashMap<*const Step, Tree> = FxHashMap::default();
        let mut pending = vec![proof];
        while let Some(&step) = pending.last() {
            if let Some(part) = step.above.iter().find(|part| !done.contains_key(&part.address())) {
                pending.push(part);
                continue;
            }
            budget.spend(1 + u64::from(problem.store.size(step.conclusion)) / 16)?;
            let parts = step.above.iter().map(|part| done[&part.address()].into()).collect();
            let Some(tree) = exporter.step(forest, step, parts) else { return Ok(None) };
            forest.has_room()?;
            done.insert(step.address(), tree);
            pending.pop();
        }
        Ok(done.remove(&proof.address()))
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
    fn step(&mut self, forest: &mut Forest, step: &Step, mut parts: Vec<Part>) -> Option<Tree> {
        let store = &self.problem.store;
        // A stored atom has one node more than it has symbols, and one more for each argument.
        (store.size(step.conclusion) as usize <= 3 * limits::FORMULA_SYMBOLS).then_some(())?;
        let formula = Some(self.formula(step.conclusion)).filter(Formula::is_within_limits)?;
        let says = forest.table.id(&self.task.goal.with(&formula));
        let Some(rule) = step.rule else { return Some(forest.given(says)) };
        let major = parts.first().map(|part| forest[part.tree].says);
        let witness = match rule {
            Rule::AllElim | Rule::SomeElim => Some(self.instance(step.instance, step.above[0].conclusion)),
            Rule::AllIntro | Rule::SomeIntro | Rule::Induction => Some(self.instance(step.instance, step.conclusion)),
            _ => None,
        };
        let assumed = match (rule, forest.table.form(says), major.map(|major| forest.table.form(major))) {
            (Rule::ImpliesIntro | Rule::NotIntro, Form::Implies(a, _) | Form::Not(a, _), _) => vec![a],
            (Rule::IffIntro, Form::Iff(a, b), _) | (Rule::OrElim, _, Some(Form::Or(a, b))) => vec![a, b],
            (Rule::SomeElim, ..) => vec![forest.table.instance(major?, witness.as_ref()?)?],
            (Rule::Induction, ..) => vec![forest.table.instance(says, witness.as_ref()?)?],
            (Rule::EqualElim, ..) if forest[parts[1].tree].says == says => return Some(parts[1].tree),
            // The planner has no ¬¬E for ⊥, and none is needed.
            (Rule::DoubleNotElim, Form::Falsum, _) => {
                let absurdity = forest.given(says);
                let truth = forest.denying(says, absurdity);
                return Some(forest.by(Rule::NotElim, says, [parts[0].tree, truth]));
            }
            _ => Vec::new(),
        };
        for (part, assumption) in parts.iter_mut().rev().zip(assumed.into_iter().rev()) {
            *part = part.tree.assuming(assumption);
        }
        Some(forest.infer(rule, says, &parts, witness))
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
