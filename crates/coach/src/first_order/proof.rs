//! Proofs over stored formulas. Each knows what it rests on, so that an assumption that was not used can be dropped.

use std::ops::Deref;
use std::rc::Rc;

use ndp_kernel::{Rule, RuleSet};

use super::store::{Expr, Head, Store};

#[derive(Clone)]
pub(crate) struct Proof(Rc<Step>);

pub(crate) struct Step {
    pub conclusion: Expr,
    /// None for what is given or assumed.
    pub rule: Option<Rule>,
    /// In the order of citation.
    pub above: Vec<Proof>,
    /// The instance or the parameter of a rule for quantifiers.
    pub instance: Expr,
    pub rules: RuleSet,
    /// How many lines it takes if nothing is shared.
    pub lines: u32,
    /// The given formulas and open assumptions that it rests on, in order.
    open: Vec<Expr>,
}

impl Deref for Proof {
    type Target = Step;

    fn deref(&self) -> &Step {
        &self.0
    }
}

/// A long chain of steps must not be dropped by recursion.
impl Drop for Step {
    fn drop(&mut self) {
        while let Some(next) = self.above.pop() {
            if let Some(mut step) = Rc::into_inner(next.0) {
                self.above.append(&mut step.above);
            }
        }
    }
}

impl Proof {
    pub fn given(formula: Expr) -> Self {
        let (above, instance, rules) = (Vec::new(), Expr::NOTHING, RuleSet::NONE);
        Self(Rc::new(Step { conclusion: formula, rule: None, above, instance, rules, lines: 0, open: vec![formula] }))
    }

    /// Each part comes with the assumption that the rule discharges in it, or with nothing.
    fn step(rule: Rule, conclusion: Expr, instance: Expr, parts: &[(Expr, &Proof)]) -> Self {
        let (mut open, mut rules, mut lines) = (Vec::new(), RuleSet::from(rule), 1u32);
        for (discharged, part) in parts {
            open.extend(part.open.iter().filter(|formula| *formula != discharged));
            rules |= part.rules;
            lines = lines.saturating_add(part.lines).saturating_add(u32::from(*discharged != Expr::NOTHING));
        }
        if parts.len() > 1 {
            open.sort_unstable();
            open.dedup();
        }
        let above = parts.iter().map(|(_, part)| (*part).clone()).collect();
        Self(Rc::new(Step { conclusion, rule: Some(rule), above, instance, rules, lines, open }))
    }

    /// A rule with no subproof and no instance.
    pub fn by<const N: usize>(rule: Rule, premises: [&Proof; N], conclusion: Expr) -> Self {
        Self::step(rule, conclusion, Expr::NOTHING, &premises.map(|premise| (Expr::NOTHING, premise)))
    }

    /// Any rule, with the assumptions that it discharges worked out.
    pub fn rebuilt(store: &mut Store, rule: Rule, above: &[Proof], instance: Expr, conclusion: Expr) -> Self {
        let (_, a, b) = store.parts(conclusion);
        let discharged = match rule {
            Rule::ImpliesIntro | Rule::NotIntro | Rule::IffIntro => [a, b, Expr::NOTHING],
            Rule::OrElim => {
                let (_, left, right) = store.parts(above[0].conclusion);
                [Expr::NOTHING, left, right]
            }
            Rule::SomeElim => [Expr::NOTHING, store.instantiate(above[0].conclusion, instance), Expr::NOTHING],
            Rule::Induction => [Expr::NOTHING, store.instantiate(conclusion, instance), Expr::NOTHING],
            _ => [Expr::NOTHING; 3],
        };
        Self::step(rule, conclusion, instance, &discharged.into_iter().zip(above).collect::<Vec<_>>())
    }

    /// What tells this very step from an equal one.
    pub fn address(&self) -> *const Step {
        Rc::as_ptr(&self.0)
    }

    pub fn rests_on(&self, formula: Expr) -> bool {
        self.open.binary_search(&formula).is_ok()
    }

    /// Both halves of a conjunction.
    pub fn conjuncts(&self, store: &Store) -> [Self; 2] {
        let (_, left, right) = store.parts(self.conclusion);
        [left, right].map(|half| Self::by(Rule::AndElim, [self], half))
    }

    /// →I or ¬I, whichever gives `conclusion`.
    pub fn discharge(&self, store: &Store, conclusion: Expr) -> Self {
        let (head, assumption, _) = store.parts(conclusion);
        let rule = if head == Head::Not { Rule::NotIntro } else { Rule::ImpliesIntro };
        Self::step(rule, conclusion, Expr::NOTHING, &[(assumption, self)])
    }

    pub fn iff_intro(store: &Store, forwards: &Self, backwards: &Self, conclusion: Expr) -> Self {
        let (_, a, b) = store.parts(conclusion);
        Self::step(Rule::IffIntro, conclusion, Expr::NOTHING, &[(a, forwards), (b, backwards)])
    }

    /// A case that did not use its disjunct is the whole proof.
    pub fn or_elim(&self, store: &Store, left: &Self, right: &Self) -> Self {
        let (_, a, b) = store.parts(self.conclusion);
        match [(a, left), (b, right)].into_iter().find(|(disjunct, case)| !case.rests_on(*disjunct)) {
            Some((_, case)) => case.clone(),
            None => Self::step(
                Rule::OrElim,
                left.conclusion,
                Expr::NOTHING,
                &[(Expr::NOTHING, self), (a, left), (b, right)],
            ),
        }
    }

    pub fn not_elim(&self, minor: &Self) -> Self {
        Self::by(Rule::NotElim, [self, minor], Expr::FALSUM)
    }

    /// Any goal, from this ⊥.
    pub fn explode(&self, goal: Expr) -> Self {
        if goal == Expr::FALSUM { self.clone() } else { Self::by(Rule::FalsumElim, [self], goal) }
    }

    /// The goal, from this ⊥, which may rest on the goal's negation.
    pub fn by_contradiction(&self, store: &mut Store, goal: Expr) -> Self {
        let negation = store.not(goal);
        if !self.rests_on(negation) {
            return self.explode(goal);
        }
        let double = store.not(negation);
        Self::by(Rule::DoubleNotElim, [&self.discharge(store, double)], goal)
    }

    pub fn all_intro(&self, parameter: Expr, conclusion: Expr) -> Self {
        Self::step(Rule::AllIntro, conclusion, parameter, &[(Expr::NOTHING, self)])
    }

    pub fn all_elim(&self, store: &mut Store, instance: Expr) -> Self {
        Self::step(Rule::AllElim, store.instantiate(self.conclusion, instance), instance, &[(Expr::NOTHING, self)])
    }

    pub fn some_intro(&self, witness: Expr, conclusion: Expr) -> Self {
        Self::step(Rule::SomeIntro, conclusion, witness, &[(Expr::NOTHING, self)])
    }

    /// A body that did not use the instance is the whole proof.
    pub fn some_elim(&self, store: &mut Store, parameter: Expr, body: &Self) -> Self {
        let assumption = store.instantiate(self.conclusion, parameter);
        if !body.rests_on(assumption) {
            return body.clone();
        }
        Self::step(Rule::SomeElim, body.conclusion, parameter, &[(Expr::NOTHING, self), (assumption, body)])
    }

    pub fn reflexivity(store: &mut Store, term: Expr) -> Self {
        Self::by(Rule::EqualIntro, [], store.make(Head::Equal, term, term))
    }

    /// `t = s`, from this `s = t`.
    pub fn symmetry(&self, store: &mut Store) -> Self {
        let (_, s, t) = store.parts(self.conclusion);
        Self::reflexivity(store, s).rewritten(self, store.make(Head::Equal, t, s))
    }

    pub fn rewritten(&self, identity: &Self, result: Expr) -> Self {
        if result == self.conclusion { self.clone() } else { Self::by(Rule::EqualElim, [identity, self], result) }
    }
}

/// A formula, and what it becomes as identities are applied to it one after another.
#[derive(Clone)]
pub(crate) struct Chain {
    start: Expr,
    links: Vec<(Proof, Expr)>,
}

impl Chain {
    pub fn new(start: Expr) -> Self {
        Self { start, links: Vec::new() }
    }

    pub fn end(&self) -> Expr {
        self.links.last().map_or(self.start, |(_, formula)| *formula)
    }

    pub fn push(&mut self, identity: Proof, result: Expr) {
        self.links.push((identity, result));
    }

    /// A proof of the end, from one of the start.
    pub fn forwards(&self, start: &Proof) -> Proof {
        self.links.iter().fold(start.clone(), |proof, (identity, result)| proof.rewritten(identity, *result))
    }

    /// A proof of the start, from one of the end.
    pub fn backwards(&self, end: &Proof) -> Proof {
        self.links.iter().enumerate().rev().fold(end.clone(), |proof, (at, (identity, _))| {
            proof.rewritten(identity, at.checked_sub(1).map_or(self.start, |before| self.links[before].1))
        })
    }
}
