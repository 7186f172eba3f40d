//! The search that works as a student is taught to: split the goal, then use a resource that leads to it.
//!
//! Terms are left unknown until unification settles them, and the number of choices on a branch is limited, with the
//! limit raised by one at a time. So the first proof found is a shallow one.
//!
//! Each function takes what is to be done with the proof that it finds, and tries its next way if that fails. It
//! answers true once the whole search has succeeded; otherwise it leaves everything as it found it.

mod resources;
mod unify;

use ndp_kernel::Rule;

use self::resources::Aim;
use self::unify::Unknowns;
use super::Setting;
use super::predicates::worth_trying;
use super::proof::Proof;
use super::store::{Expr, Head, Range, Store};
use crate::{Budget, OutOfBudget};

/// The most goals and eliminations under way at once. Each takes a few frames of the stack.
const MOST_NESTING: u32 = 220;
const MOST_CHOICES: u32 = 40;

type Found = Result<bool, OutOfBudget>;
type Then<'k, 'a> = &'k mut dyn FnMut(&mut Search<'a>, Proof) -> Found;

/// An item of a list that shares its tail with others.
struct Link<T> {
    item: T,
    previous: Option<usize>,
}

/// Where a goal stands.
#[derive(Clone, Copy)]
struct GoalContext {
    /// The nearest line in scope.
    line: Option<usize>,
    /// The nearest goal that this one serves and that has the same lines in scope.
    served: Option<usize>,
    /// How many more choices may be made on this branch.
    choices: u32,
    /// Whether something has come into scope since the last choice. If not, any ⊥E, ∨E or ∃E could have come earlier.
    news: bool,
}

struct Search<'a> {
    store: &'a mut Store,
    setting: &'a Setting,
    budget: &'a Budget<'a>,
    unknowns: Unknowns,
    lines: Vec<Link<Proof>>,
    goals: Vec<Link<Expr>>,
    nesting: u32,
    /// Whether a limit stopped some branch, so that a deeper search might do better.
    cut_short: bool,
}

#[derive(Clone, Copy)]
struct Mark {
    unknowns: unify::Mark,
    lines: usize,
    goals: usize,
    parameters: u32,
}

pub fn prove(
    store: &mut Store,
    setting: &Setting,
    given: &[Proof],
    goal: Expr,
    budget: &Budget<'_>,
) -> Result<Option<Proof>, OutOfBudget> {
    let (unknowns, lines, goals) = Default::default();
    let mut search = Search { store, setting, budget, unknowns, lines, goals, nesting: 0, cut_short: false };
    let mut found = None;
    for choices in 0..=MOST_CHOICES {
        search.cut_short = false;
        let place = GoalContext { line: None, served: None, choices, news: true };
        search.suppose(given, goal, place, &mut |search, proof| {
            found = Some(search.unknowns.finish(search.store, &proof, given, setting.any_object));
            Ok(true)
        })?;
        if found.is_some() || !search.cut_short {
            break;
        }
    }
    Ok(found)
}

impl<'a> Search<'a> {
    fn allows(&self, rule: Rule) -> bool {
        self.setting.rules.contains(rule)
    }

    fn mark(&self) -> Mark {
        let (lines, goals) = (self.lines.len(), self.goals.len());
        Mark { unknowns: self.unknowns.mark(), lines, goals, parameters: self.store.parameters }
    }

    /// Tries one way, and takes back what it did if it fails.
    fn attempt(&mut self, way: impl FnOnce(&mut Self) -> Found) -> Found {
        if self.nesting >= MOST_NESTING {
            return Ok(false);
        }
        let mark = self.mark();
        self.nesting += 1;
        let found = way(self)?;
        self.nesting -= 1;
        if !found {
            self.unknowns.undo(mark.unknowns);
            self.lines.truncate(mark.lines);
            self.goals.truncate(mark.goals);
            self.store.parameters = mark.parameters;
        }
        Ok(found)
    }

    fn in_scope(&mut self, formula: Expr, place: GoalContext) -> bool {
        self.store.worked(self.lines.len() as u64);
        std::iter::successors(place.line, |&at| self.lines[at].previous)
            .any(|at| self.unknowns.same(self.store, self.lines[at].item.conclusion, formula))
    }

    /// Proves the goal with more lines in scope, having taken them apart by ∧E and ∃E.
    fn suppose(&mut self, lines: &[Proof], goal: Expr, mut place: GoalContext, then: Then<'_, 'a>) -> Found {
        self.attempt(|search| {
            let (mut pending, mut opened): (Vec<_>, _) = (lines.iter().rev().cloned().collect(), Vec::new());
            while let Some(line) = pending.pop() {
                search.store.pay(search.budget)?;
                if search.in_scope(line.conclusion, place) {
                    continue;
                }
                match search.store.head(line.conclusion) {
                    Head::And if search.allows(Rule::AndElim) => pending.extend(line.conjuncts(search.store)),
                    Head::Some(range) if search.allows(Rule::SomeElim) => {
                        let parameter = search.store.new_parameter(range);
                        pending.push(Proof::given(search.store.instantiate(line.conclusion, parameter)));
                        opened.push((line.clone(), parameter));
                    }
                    _ => {}
                }
                search.lines.push(Link { item: line, previous: place.line });
                place = GoalContext { line: Some(search.lines.len() - 1), served: None, news: true, ..place };
            }
            search.prove(goal, place, &mut |search, mut proof| {
                for (major, parameter) in opened.iter().rev() {
                    proof = major.some_elim(search.store, *parameter, &proof);
                }
                then(search, proof)
            })
        })
    }

    fn assume(&mut self, assumption: Expr, goal: Expr, place: GoalContext, then: Then<'_, 'a>) -> Found {
        self.suppose(&[Proof::given(assumption)], goal, place, then)
    }

    fn prove(&mut self, goal: Expr, place: GoalContext, then: Then<'_, 'a>) -> Found {
        self.store.pay(self.budget)?;
        let mut served = std::iter::successors(place.served, |&at| self.goals[at].previous);
        if served.any(|at| self.unknowns.same(self.store, self.goals[at].item, goal)) {
            return Ok(false);
        }
        self.attempt(|search| {
            let start = search.unknowns.mark();
            search.goals.push(Link { item: goal, previous: place.served });
            let place = GoalContext { served: Some(search.goals.len() - 1), ..place };
            // A proof that settles nothing for the other goals is as good as any, so none is sought after it.
            let mut independent = None;
            let found = search.try_each_way(goal, place, &mut |search, proof| {
                if !search.unknowns.untouched_since(start) {
                    return then(search, proof);
                }
                independent = Some(proof);
                Ok(true)
            })?;
            independent.map_or(Ok(found), |proof| then(search, proof))
        })
    }

    fn try_each_way(&mut self, goal: Expr, place: GoalContext, then: Then<'_, 'a>) -> Found {
        let head = self.store.head(goal);
        if self.use_resources(Aim::Outright, goal, place, then)? {
            return Ok(true);
        }
        if matches!(head, Head::And | Head::Implies | Head::Iff | Head::Not | Head::All(_)) {
            if self.use_resources(Aim::Backwards, goal, place, then)? {
                return Ok(true);
            }
            if introduction(head).is_some_and(|rule| self.allows(rule)) {
                return self.introduce(goal, place, then);
            }
        }
        let negation = self.store.not(goal);
        let indirect = [Rule::DoubleNotElim, Rule::NotIntro, Rule::NotElim].into_iter().all(|rule| self.allows(rule));
        if !indirect || goal == Expr::FALSUM || self.in_scope(negation, place) {
            return self.choose(goal, place, then);
        }
        // Classically the goal's negation is there for the asking. It costs lines only if it is used.
        let denial = Proof::given(negation);
        self.lines.push(Link { item: denial.clone(), previous: place.line });
        let place = GoalContext { line: Some(self.lines.len() - 1), news: true, ..place };
        self.choose(goal, place, &mut |search, mut proof| {
            if proof.rests_on(negation) {
                let exploded = proof.rule == Some(Rule::FalsumElim);
                let absurdity = if exploded { proof.above[0].clone() } else { denial.not_elim(&proof) };
                proof = absurdity.by_contradiction(search.store, goal);
            }
            then(search, proof)
        })
    }

    /// The ways to a goal that has no automatic move.
    fn choose(&mut self, goal: Expr, place: GoalContext, then: Then<'_, 'a>) -> Found {
        let head = self.store.head(goal);
        let can_introduce = introduction(head).is_some_and(|rule| self.allows(rule));
        Ok((can_introduce && self.introduce(goal, GoalContext { news: false, ..place }, then)?)
            || self.use_resources(Aim::Backwards, goal, place, then)?
            || (matches!(head, Head::Holds | Head::Equal) && self.use_resources(Aim::Rewrite, goal, place, then)?)
            || (place.news && goal != Expr::FALSUM && self.use_resources(Aim::Absurdity, goal, place, then)?)
            || (place.news && self.use_resources(Aim::Cases, goal, place, then)?))
    }

    fn introduce(&mut self, goal: Expr, place: GoalContext, then: Then<'_, 'a>) -> Found {
        let (head, a, b) = self.store.parts(goal);
        match head {
            Head::And => self.prove(a, place, &mut |search, left| {
                search.prove(b, place, &mut |search, right| {
                    then(search, Proof::by(Rule::AndIntro, [&left, &right], goal))
                })
            }),
            Head::Implies | Head::Not => {
                let last = if head == Head::Not { Expr::FALSUM } else { b };
                self.assume(a, last, place, &mut |search, body| then(search, body.discharge(search.store, goal)))
            }
            Head::Iff => self.assume(a, b, place, &mut |search, forwards| {
                search.assume(b, a, place, &mut |search, backwards| {
                    then(search, Proof::iff_intro(search.store, &forwards, &backwards, goal))
                })
            }),
            Head::All(range) => self.attempt(|search| {
                let parameter = search.store.new_parameter(range);
                let instance = search.store.instantiate(goal, parameter);
                let place = GoalContext { news: true, ..place };
                search.prove(instance, place, &mut |search, proof| then(search, proof.all_intro(parameter, goal)))
            }),
            Head::Or => {
                let mut join = |search: &mut Self, side: Proof| then(search, Proof::by(Rule::OrIntro, [&side], goal));
                Ok(self.prove(a, place, &mut join)? || self.prove(b, place, &mut join)?)
            }
            Head::Some(range) => self.for_each_instance(goal, range, goal, place, &mut |search, witness, place| {
                let instance = search.store.instantiate(goal, witness);
                search.prove(instance, place, &mut |search, proof| then(search, proof.some_intro(witness, goal)))
            }),
            _ => self.attempt(|search| {
                Ok(search.unknowns.unify(search.store, a, b) && then(search, Proof::by(Rule::EqualIntro, [], goal))?)
            }),
        }
    }

    /// For objects the one instance is an unknown. For predicates each that is worth a try is a choice.
    fn for_each_instance(
        &mut self,
        quantified: Expr,
        range: Range,
        goal: Expr,
        place: GoalContext,
        go_on: &mut dyn FnMut(&mut Self, Expr, GoalContext) -> Found,
    ) -> Found {
        let Range::Predicates(places) = range else {
            return self.attempt(|search| {
                let unknown = search.unknowns.add(search.store);
                go_on(search, unknown, place)
            });
        };
        let Some(place) = self.after_choice(place) else { return Ok(false) };
        let lines = std::iter::successors(place.line, |&at| self.lines[at].previous);
        let mut about = vec![goal, quantified];
        about.extend(lines.map(|at| self.lines[at].item.conclusion));
        about.iter_mut().for_each(|formula| *formula = self.unknowns.written_out(self.store, *formula));
        for predicate in worth_trying(self.store, places, &about) {
            self.store.pay(self.budget)?;
            if self.attempt(|search| go_on(search, predicate, place))? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Where the goals stand that a choice makes, if one more is allowed.
    fn after_choice(&mut self, place: GoalContext) -> Option<GoalContext> {
        self.cut_short |= place.choices == 0;
        Some(GoalContext { choices: place.choices.checked_sub(1)?, news: false, ..place })
    }
}

fn introduction(head: Head) -> Option<Rule> {
    Some(match head {
        Head::And => Rule::AndIntro,
        Head::Or => Rule::OrIntro,
        Head::Implies => Rule::ImpliesIntro,
        Head::Iff => Rule::IffIntro,
        Head::Not => Rule::NotIntro,
        Head::All(_) => Rule::AllIntro,
        Head::Some(_) => Rule::SomeIntro,
        Head::Equal => Rule::EqualIntro,
        _ => return None,
    })
}
