//! Using a resource: a run of eliminations from a line in scope down to a part that serves the goal.

use ndp_kernel::Rule;

use super::{Found, GoalContext, Search, Then};
use crate::first_order::proof::Proof;
use crate::first_order::store::{Expr, Head, Range};

/// Rewriting tries every part of a goal, so a larger goal is left alone.
const LARGEST_REWRITTEN: u32 = 600;

/// What a run of eliminations is to end in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Aim {
    /// The goal, with nothing left to prove.
    Outright,
    /// The goal, with minor premises as new goals.
    Backwards,
    /// An identity that rewrites the goal.
    Rewrite,
    Absurdity,
    /// A disjunction or an existential formula.
    Cases,
}

/// One elimination of a run, which points to those before it.
struct Elimination<'e> {
    rule: Rule,
    /// The minor premise, or ∀E's instance.
    with: Expr,
    gives: Expr,
    previous: Option<&'e Elimination<'e>>,
}

#[derive(Clone, Copy)]
struct Run<'e> {
    aim: Aim,
    goal: Expr,
    /// The signs of the formulas that it may end in.
    signs: u64,
    line: &'e Proof,
    last: Option<&'e Elimination<'e>>,
    has_minor_premise: bool,
}

impl<'a> Search<'a> {
    pub(super) fn use_resources(&mut self, aim: Aim, goal: Expr, place: GoalContext, then: Then<'_, 'a>) -> Found {
        let signs = match aim {
            Aim::Outright | Aim::Backwards => self.store.sign(goal),
            Aim::Rewrite if self.allows(Rule::EqualElim) => Head::Equal.sign(),
            Aim::Absurdity if self.allows(Rule::FalsumElim) => Head::Falsum.sign(),
            Aim::Cases => Head::Or.sign() | Head::Some(Range::Objects).sign(),
            _ => return Ok(false),
        };
        let mut next = place.line;
        while let Some(at) = next {
            self.store.worked(1);
            next = self.lines[at].previous;
            let formula = self.lines[at].item.conclusion;
            if self.store.may_yield(formula, signs) {
                let line = self.lines[at].item.clone();
                let run = Run { aim, goal, signs, line: &line, last: None, has_minor_premise: false };
                if self.descend(formula, run, place, then)? {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    /// Ends the run at this formula, or takes it further.
    fn descend(&mut self, formula: Expr, run: Run<'_>, place: GoalContext, then: Then<'_, 'a>) -> Found {
        self.store.pay(self.budget)?;
        if self.store.sign(formula) & run.signs != 0 && self.end_at(formula, run, place, then)? {
            return Ok(true);
        }
        let (head, a, b) = self.store.parts(formula);
        let (rule, ways) = match head {
            // The conjuncts of a line are lines themselves.
            Head::And if run.last.is_some() => (Rule::AndElim, [Some((Expr::NOTHING, a)), Some((Expr::NOTHING, b))]),
            Head::Implies => (Rule::ImpliesElim, [Some((a, b)), None]),
            Head::Iff => (Rule::IffElim, [Some((a, b)), Some((b, a))]),
            Head::Not => (Rule::NotElim, [Some((a, Expr::FALSUM)), None]),
            Head::All(range) if self.allows(Rule::AllElim) && self.store.may_yield(a, run.signs) => {
                return self.for_each_instance(formula, range, run.goal, place, &mut |search, with, after| {
                    let gives = search.store.instantiate(formula, with);
                    let last = Elimination { rule: Rule::AllElim, with, gives, previous: run.last };
                    search.descend(gives, Run { last: Some(&last), ..run }, after, then)
                });
            }
            _ => return Ok(false),
        };
        let has_minor_premise = run.has_minor_premise || rule != Rule::AndElim;
        if !self.allows(rule) || (has_minor_premise && run.aim == Aim::Outright) {
            return Ok(false);
        }
        for (with, gives) in ways.into_iter().flatten() {
            let last = Elimination { rule, with, gives, previous: run.last };
            let run = Run { last: Some(&last), has_minor_premise, ..run };
            if self.store.may_yield(gives, run.signs)
                && self.attempt(|search| search.descend(gives, run, place, then))?
            {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn end_at(&mut self, formula: Expr, run: Run<'_>, place: GoalContext, then: Then<'_, 'a>) -> Found {
        let goal = run.goal;
        match (run.aim, self.store.parts(formula)) {
            (Aim::Backwards, _) if !run.has_minor_premise => Ok(false),
            (Aim::Outright | Aim::Backwards, _) => self.attempt(|search| {
                Ok(search.unknowns.unify(search.store, formula, goal) && search.carry_out(run, place, then)?)
            }),
            (Aim::Absurdity, (Head::Falsum, ..)) => {
                self.carry_out(run, place, &mut |search, absurdity| then(search, absurdity.explode(goal)))
            }
            (Aim::Rewrite, (Head::Equal, s, t)) => {
                Ok(self.rewrite(s, t, run, place, then)? || self.rewrite(t, s, run, place, then)?)
            }
            (Aim::Cases, (Head::Or, a, b)) if self.allows(Rule::OrElim) => {
                let Some(inside) = self.after_choice(place) else { return Ok(false) };
                self.carry_out(run, place, &mut |search, major| {
                    if search.in_scope(a, place) || search.in_scope(b, place) {
                        return Ok(false);
                    }
                    search.assume(a, goal, inside, &mut |search, left| {
                        Ok(left.rests_on(a)
                            && search.assume(b, goal, inside, &mut |search, right| {
                                then(search, major.or_elim(search.store, &left, &right))
                            })?)
                    })
                })
            }
            (Aim::Cases, (Head::Some(_), ..)) if run.last.is_some() && self.allows(Rule::SomeElim) => {
                let Some(inside) = self.after_choice(place) else { return Ok(false) };
                self.carry_out(run, place, &mut |search, major| {
                    Ok(!search.in_scope(formula, place) && search.suppose(&[major], goal, inside, then)?)
                })
            }
            _ => Ok(false),
        }
    }

    /// Proves the run's minor premises, and puts its steps together.
    fn carry_out(&mut self, run: Run<'_>, place: GoalContext, then: Then<'_, 'a>) -> Found {
        let Some(place) = (if run.has_minor_premise { self.after_choice(place) } else { Some(place) }) else {
            return Ok(false);
        };
        self.eliminate(run.line, run.last, place, then)
    }

    fn eliminate(
        &mut self,
        line: &Proof,
        last: Option<&Elimination<'_>>,
        place: GoalContext,
        then: Then<'_, 'a>,
    ) -> Found {
        let Some(&Elimination { rule, with, gives, previous }) = last else { return then(self, line.clone()) };
        self.store.worked(16);
        self.eliminate(line, previous, place, &mut |search, major| match rule {
            Rule::AndElim => then(search, Proof::by(rule, [&major], gives)),
            Rule::AllElim => {
                let instance = major.all_elim(search.store, with);
                then(search, instance)
            }
            _ => search.prove(with, place, &mut |search, minor| then(search, Proof::by(rule, [&major, &minor], gives))),
        })
    }

    /// Puts `to` for a part of the goal that unifies with `from`, and proves what results.
    fn rewrite(&mut self, from: Expr, to: Expr, run: Run<'_>, place: GoalContext, then: Then<'_, 'a>) -> Found {
        let Some(after) = self.after_choice(place) else { return Ok(false) };
        let goal = self.unknowns.written_out(self.store, run.goal);
        if self.store.size(goal) > LARGEST_REWRITTEN {
            return Ok(false);
        }
        for term in self.store.terms(goal) {
            self.store.pay(self.budget)?;
            let is_unknown = matches!(self.store.head(term), Head::Unknown(_));
            let found = !is_unknown
                && self.attempt(|search| {
                    if !search.unknowns.unify(search.store, from, term) {
                        return Ok(false);
                    }
                    let mut results = search.each_replacement(goal, term, to);
                    if results.len() > 1 {
                        results.insert(0, search.store.replace(goal, term, to));
                    }
                    search.carry_out(run, place, &mut |search, identity| {
                        let mut restore = |search: &mut Self, source: Proof| {
                            then(search, Proof::by(Rule::EqualElim, [&identity, &source], goal))
                        };
                        for result in &results {
                            if search.prove(*result, after, &mut restore)? {
                                return Ok(true);
                            }
                        }
                        Ok(false)
                    })
                })?;
            if found {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// What `expr` becomes with `to` for one occurrence of `from`.
    fn each_replacement(&mut self, expr: Expr, from: Expr, to: Expr) -> Vec<Expr> {
        if self.store.size(expr) <= self.store.size(from) {
            return if expr == from { vec![to] } else { Vec::new() };
        }
        let (head, left, right) = self.store.parts(expr);
        let on_left = self.each_replacement(left, from, to).into_iter().map(|left| (left, right));
        let on_right = self.each_replacement(right, from, to).into_iter().map(|right| (left, right));
        on_left.chain(on_right).map(|(left, right)| self.store.make(head, left, right)).collect()
    }
}
