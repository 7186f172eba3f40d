//! The search for problems that need many cases: it works forwards, on closed formulas alone.
//!
//! It instantiates every universal fact by every term at hand, draws all that follows without a choice, and then splits
//! into cases. A case whose proof did not use its assumption settles the others too. That is complete for NK, as the
//! number of rounds of instantiation grows. NJ also needs choices, which come last: a side or a witness for the goal,
//! or an antecedent to be proved under assumptions of its own.

mod choices;
mod consequences;
mod facts;
mod identity;
mod splitting;
mod truth;

use ndp_kernel::Rule;
use ndp_systems::table;
use rustc_hash::FxHashMap;

use self::facts::{Branch, Fact};
use self::truth::FULL_REACH;
use super::Setting;
use super::proof::Proof;
use super::store::{Expr, Head, Store};
use crate::{Budget, OutOfBudget};

/// The most goals under way at once. Each takes a few frames of the stack, and may take a subproof.
const MOST_NESTING: u32 = 200;
const MOST_LEVELS: u32 = 30;

type Answer = Result<Option<Proof>, OutOfBudget>;

#[derive(Clone, Copy, Default)]
struct Limits<T> {
    /// Rounds of instantiation.
    levels: T,
    /// Choices, one inside another, that bring a new assumption or parameter.
    suppositions: T,
}

struct Search<'a> {
    store: &'a mut Store,
    setting: &'a Setting,
    budget: &'a Budget<'a>,
    classical: bool,
    branch: Branch,
    limits: Limits<u32>,
    /// Which limits stopped some branch.
    cut_short: Limits<bool>,
    nesting: u32,
    /// When a split on each formula last played a part in a proof.
    helped: FxHashMap<Expr, u64>,
}

/// A subproof that is open, and what will close it.
enum Opened {
    /// The instance of an ∃ or a ¬∀, for this parameter.
    Witness(Fact, Expr),
    /// The second case of a disjunction, after the proof of the first.
    SecondCase(Proof, Proof),
}

pub fn prove(store: &mut Store, setting: &Setting, given: &[Proof], goal: Expr, budget: &Budget<'_>) -> Answer {
    let classical = table().is_classical(setting.rules);
    let (branch, cut_short, helped) = Default::default();
    let limits = Limits { levels: 1, suppositions: 1 };
    let mut search = Search { store, setting, budget, classical, branch, limits, cut_short, nesting: 0, helped };
    while search.limits.levels <= MOST_LEVELS {
        search.cut_short = Limits::default();
        let found = search.within(|search| {
            given.iter().for_each(|line| search.learn(line.clone(), 0));
            search.prove(goal, 0)
        })?;
        let (cut_short, limits) = (search.cut_short, &mut search.limits);
        if found.is_some() || !(cut_short.levels || cut_short.suppositions) {
            return Ok(found);
        }
        if cut_short.suppositions && (!cut_short.levels || limits.suppositions <= limits.levels) {
            limits.suppositions += 1;
        } else {
            *limits = Limits { levels: limits.levels + 1, suppositions: 1 };
        }
    }
    Ok(None)
}

impl Search<'_> {
    /// Runs a search, and then forgets the facts that it learned.
    fn within(&mut self, search: impl FnOnce(&mut Self) -> Answer) -> Answer {
        if self.nesting >= MOST_NESTING {
            return Ok(None);
        }
        let (mark, parameters) = (self.branch.mark(), self.store.parameters);
        self.nesting += 1;
        let found = search(self)?;
        self.nesting -= 1;
        self.branch.undo(mark);
        if found.is_none() {
            self.store.parameters = parameters;
        }
        Ok(found)
    }

    fn assume(&mut self, assumption: Expr, goal: Expr, level: u32) -> Answer {
        self.within(|search| {
            search.learn(Proof::given(assumption), level);
            search.prove(goal, level)
        })
    }

    fn prove(&mut self, goal: Expr, level: u32) -> Answer {
        self.store.pay(self.budget)?;
        if self.value(goal, 0) == Some(true) {
            return Ok(self.establish(goal, 0));
        }
        let (head, a, b) = self.store.parts(goal);
        Ok(match head {
            Head::And => {
                let Some(left) = self.within(|search| search.prove(a, level))? else { return Ok(None) };
                self.within(|search| search.prove(b, level))?
                    .map(|right| Proof::by(Rule::AndIntro, [&left, &right], goal))
            }
            Head::Iff => {
                let Some(forwards) = self.assume(a, b, level)? else { return Ok(None) };
                self.assume(b, a, level)?.map(|backwards| Proof::iff_intro(self.store, &forwards, &backwards, goal))
            }
            Head::Implies => self.assume(a, b, level)?.map(|body| body.discharge(self.store, goal)),
            Head::Not => self.assume(a, Expr::FALSUM, level)?.map(|body| body.discharge(self.store, goal)),
            Head::All(range) => {
                let parameter = self.store.new_parameter(range);
                let instance = self.store.instantiate(goal, parameter);
                self.within(|search| search.prove(instance, level))?.map(|proof| proof.all_intro(parameter, goal))
            }
            _ if self.classical && goal != Expr::FALSUM => {
                let negation = self.store.not(goal);
                self.assume(negation, Expr::FALSUM, level)?.map(|body| body.by_contradiction(self.store, goal))
            }
            _ => {
                self.collect_terms(goal, level);
                let mut opened = Vec::new();
                let found = self.work_forwards(goal, level, &mut opened)?;
                found.map(|body| opened.iter().rev().fold(body, |body, subproof| self.close(subproof, body)))
            }
        })
    }

    fn work_forwards(&mut self, goal: Expr, level: u32, opened: &mut Vec<Opened>) -> Answer {
        loop {
            if let Some(proof) = self.saturate(goal, opened)? {
                return Ok(Some(proof));
            }
            // With ⊥ as the goal, NJ too can take the cases that a formula is true and that it is false.
            let by_cut = goal == Expr::FALSUM;
            let splits = |head, holds| if by_cut { !matches!(head, Head::All(_)) } else { head == Head::Or && holds };
            match self.best_alternative(splits) {
                Some((fact, urgent)) if urgent || !self.classical => {
                    let (_, left, right) = self.store.parts(fact.formula);
                    let case = if by_cut { self.undecided_part(fact.formula) } else { left };
                    let Some(proof) = self.assume(case, goal, fact.level)? else { return Ok(None) };
                    if !proof.rests_on(case) {
                        return Ok(Some(proof));
                    }
                    self.helped.insert(fact.formula, self.budget.steps());
                    if by_cut {
                        let negation = self.store.not(case);
                        self.learn(proof.discharge(self.store, negation), fact.level);
                    } else {
                        self.learn(Proof::given(right), fact.level);
                        opened.push(Opened::SecondCase(fact.proof, proof));
                    }
                }
                _ if self.classical => return Ok(None),
                _ => {
                    if let Some(proof) = self.choose(goal, level)? {
                        return Ok(Some(proof));
                    }
                    if !self.prove_an_antecedent()? {
                        return Ok(None);
                    }
                }
            }
        }
    }

    /// Makes every step that needs no case and no choice. Gives the goal if they reach it.
    fn saturate(&mut self, goal: Expr, opened: &mut Vec<Opened>) -> Answer {
        let mut reach = 0;
        loop {
            let before = self.branch.facts.len();
            if let Some(absurdity) = self.propagate(reach)? {
                return Ok(Some(absurdity.explode(goal)));
            }
            if self.value(goal, reach) == Some(true) {
                return Ok(self.establish(goal, reach));
            }
            if self.open_witnesses(opened)? || self.instantiate(goal)? {
                reach = 0;
            } else if self.branch.terms.is_empty() {
                self.branch.terms.push((self.setting.any_object, 0));
            } else if reach > 0 && self.branch.facts.len() == before {
                return Ok(None);
            } else {
                reach = FULL_REACH;
            }
        }
    }

    /// Gives a witness to each existential fact that lacks one. False if there is none.
    fn open_witnesses(&mut self, opened: &mut Vec<Opened>) -> Result<bool, OutOfBudget> {
        let before = opened.len();
        while let Some(&position) = self.branch.existentials.get(self.branch.progress.existentials) {
            self.store.pay(self.budget)?;
            self.branch.progress.existentials += 1;
            let fact = self.branch.facts[position].clone();
            if let (Head::All(range) | Head::Some(range), ..) = self.store.parts(fact.formula)
                && self.value_by_parts(fact.formula, FULL_REACH).is_none()
            {
                let parameter = self.store.new_parameter(range);
                let instance = self.store.instantiate(fact.formula, parameter);
                let assumption = if fact.holds { instance } else { self.store.not(instance) };
                self.learn(Proof::given(assumption), fact.level);
                opened.push(Opened::Witness(fact, parameter));
            }
        }
        Ok(opened.len() > before)
    }

    fn close(&mut self, subproof: &Opened, body: Proof) -> Proof {
        match subproof {
            Opened::SecondCase(disjunction, first) => disjunction.or_elim(self.store, first, &body),
            Opened::Witness(fact, parameter) if fact.holds => fact.proof.some_elim(self.store, *parameter, &body),
            Opened::Witness(fact, parameter) => {
                let instance = self.store.instantiate(fact.formula, *parameter);
                if !body.rests_on(self.store.not(instance)) {
                    return body;
                }
                fact.proof.not_elim(&body.by_contradiction(self.store, instance).all_intro(*parameter, fact.formula))
            }
        }
    }
}
