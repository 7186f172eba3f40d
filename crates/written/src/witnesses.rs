//! Working out the terms, λs and parameters that a written step leaves unsaid.

use std::cell::LazyCell;
use std::sync::Arc;

use ndp_kernel::{Cite, Content, Inference, Proof, Reason, Row, Rule, Scopes};
use ndp_logic::{Abstraction, Connective, Formula, Instance, Name, Pattern, Quantifier, Sort, Term};
use ndp_systems::{Property, table};
use rustc_hash::FxHashSet;

/// Sets the instances and the parameter of each inference to what its formulas call for. Where nothing fits it leaves
/// them empty, and the kernel flags the row.
pub fn infer_witnesses(proof: &mut Proof) {
    let (before, scopes) = (proof.clone(), Scopes::of(proof));
    let names = LazyCell::new(|| names_in(&before));
    let fresh = |sort| {
        let letters = match sort {
            Sort::Predicate(0) => "pqr",
            Sort::Predicate(_) => "FGH",
            Sort::Object | Sort::World => "abcde",
        };
        Name::first_unused(letters, |name| names.contains(name))
    };
    for (at, row) in proof.rows.iter_mut().enumerate() {
        let Some(inference) = row.inference() else { continue };
        let step = Step { proof: &before, scopes: &scopes, at, inference };
        let (instances, parameter) = (step.instances().unwrap_or_default(), step.parameter(fresh));
        if (&inference.instances, &inference.parameter) != (&instances, &parameter)
            && let Reason::Inference(inference) = &mut Arc::make_mut(row).reason
        {
            (inference.instances, inference.parameter) = (instances, parameter);
        }
    }
}

fn names_in(proof: &Proof) -> FxHashSet<Name> {
    let mut names = FxHashSet::default();
    for row in &proof.rows {
        names.extend(row.label.clone());
        match &row.content {
            Content::Formula(formula) => formula.for_each_name(|name, _| _ = names.insert(name.clone())),
            Content::Term(term) => term.for_each_name(|name, _| _ = names.insert(name.clone())),
            Content::Unreadable(_) => {}
        }
    }
    names
}

struct Step<'a> {
    proof: &'a Proof,
    scopes: &'a Scopes,
    at: usize,
    inference: &'a Inference,
}

impl Step<'_> {
    fn own(&self) -> &Row {
        &self.proof.rows[self.at]
    }

    /// A cited line, or the assumption of a cited subproof.
    fn cited(&self, place: usize) -> Option<&Row> {
        let (Cite::Line(id) | Cite::Subproof(id, _)) = self.inference.cites.get(place)? else { return None };
        Some(&self.proof.rows[self.scopes.position(*id)?])
    }

    /// What an elimination uses besides its major premise: in a box, the row above.
    fn minor(&self) -> Option<&Row> {
        match self.scopes.box_kind(self.at) {
            Some(_) => Some(&self.proof.rows[self.at.checked_sub(1)?]),
            None => self.cited(1),
        }
    }

    fn parameter(&self, fresh: impl Fn(Sort) -> Name) -> Option<Name> {
        let (body, instance) = match self.inference.rule {
            Rule::AllIntro => (self.own().formula()?.as_quantified(Quantifier::All)?, self.cited(0)?),
            Rule::Induction => (self.own().formula()?.as_quantified(Quantifier::All)?, self.cited(1)?),
            Rule::SomeElim => (self.cited(0)?.formula()?.as_quantified(Quantifier::Some)?, self.cited(1)?),
            _ => return None,
        };
        if body.is_vacuous() { Some(fresh(body.sort())) } else { name_for_variable(body, instance.formula()?) }
    }

    fn instances(&self) -> Option<Vec<Instance>> {
        let (own, major) = (self.own().formula(), self.cited(0)?.formula()?);
        let terms = match self.inference.rule {
            Rule::SomeIntro => return Some(vec![own?.as_quantified(Quantifier::Some)?.find_instance(major)?]),
            Rule::AllElim => match major.as_quantified(Quantifier::All)?.find_instance(own?) {
                Some(instance) => return Some(vec![instance]),
                None => block(major, own?)?,
            },
            rule if table().has(rule, Property::Shortcut) => {
                major.as_quantified(Quantifier::All)?;
                self.shortcut(&Pattern::of_universal(major, usize::MAX))?
            }
            _ => return None,
        };
        Some(terms.into_iter().map(Instance::Term).collect())
    }

    fn shortcut(&self, pattern: &Pattern) -> Option<Vec<Term>> {
        let (own, minor) = (self.own().formula(), self.minor().and_then(Row::formula));
        let matrix = pattern.matrix();
        let solve = |pairs: &[(&Formula, Option<&Formula>)]| {
            let bindings = pairs
                .iter()
                .try_fold(pattern.unbound(), |so_far, (part, target)| so_far.with_formula(part, (*target)?))?;
            pattern.solution(&bindings)
        };
        match self.inference.rule {
            Rule::AndElim => {
                let (a, b) = matrix.as_binary(Connective::And)?;
                solve(&[(a, own)]).or_else(|| solve(&[(b, own)]))
            }
            Rule::ImpliesElim => {
                // Half a match lets the kernel say what the other half should have been.
                let (a, b) = matrix.as_binary(Connective::Implies)?;
                solve(&[(a, minor), (b, own)]).or_else(|| solve(&[(a, minor)])).or_else(|| solve(&[(b, own)]))
            }
            Rule::IffElim => {
                let (a, b) = matrix.as_binary(Connective::Iff)?;
                solve(&[(a, minor), (b, own)]).or_else(|| solve(&[(b, minor), (a, own)]))
            }
            Rule::NotElim => solve(&[(matrix.as_negation()?, minor)]),
            _ => rewrite(pattern, &self.minor()?.content, &self.own().content),
        }
    }
}

/// The name that stands in `instance` where the variable first stands in `body`.
fn name_for_variable(body: &Abstraction, instance: &Formula) -> Option<Name> {
    let names = |formula: &Formula| {
        let mut names = Vec::new();
        formula.for_each_name(|name, role| names.push((name.clone(), role)));
        names
    };
    let hole = Name::new("?");
    let ((_, wanted), (name, role)) =
        names(&body.open(&hole)).into_iter().zip(names(instance)).find(|((name, _), _)| *name == hole)?;
    (role == wanted).then_some(name)
}

/// The terms for as many of the leading ∀s as `target` has lost.
fn block(major: &Formula, target: &Formula) -> Option<Vec<Term>> {
    let leading = |formula| Pattern::of_universal(formula, usize::MAX).holes();
    let pattern = Pattern::of_universal(major, leading(major).checked_sub(leading(target))?);
    pattern.solution(&pattern.unbound().with_formula(pattern.matrix(), target)?)
}

/// The terms that make the pattern an identity that rewrites `before` to `after`. Its sides must stand round the first
/// place where the two differ.
fn rewrite(pattern: &Pattern, before: &Content, after: &Content) -> Option<Vec<Term>> {
    let (left, right) = pattern.matrix().as_identity()?;
    let rewrites = |from: &Term, to: &Term| match (before, after) {
        (Content::Formula(before), Content::Formula(after)) => before.rewrites_to(after, from, to),
        (Content::Term(before), Content::Term(after)) => before.rewrites_to(after, from, to),
        _ => false,
    };
    let subterms = |content: &Content| match content {
        Content::Formula(formula) => formula.subterms(),
        Content::Term(term) => term.subterms(),
        Content::Unreadable(_) => Vec::new(),
    };
    let (old, new) = (subterms(before), subterms(after));
    let Some(outermost) = old.iter().zip(&new).find(|(old, new)| old != new) else {
        return Some(vec![old.first()?.clone(); pattern.holes()]);
    };
    let inwards = std::iter::successors(Some(outermost), |(old, new)| {
        old.arguments().iter().zip(new.arguments()).find(|(old, new)| old != new)
    });
    let mut fitting = inwards.filter(|(old, new)| rewrites(old, new)).flat_map(|(old, new)| [(old, new), (new, old)]);
    fitting.find_map(|(a, b)| pattern.solution(&pattern.unbound().with_term(left, a)?.with_term(right, b)?))
}
