//! The search for a cheapest normal proof, with lines priced as the planner makes them.
//!
//! Each aim keeps a lower bound on its cost. The bound is raised until some inference fits under it, so the first tree
//! found is a cheapest, and what was learnt is kept if the search is cut short.

use std::ops::Range;

use ndp_kernel::{Rule, RuleSet};
use rustc_hash::FxHashMap;

use super::context::{Context, Contexts, Item, Thing};
use super::ways::{Want, Way};
use crate::forest::{Forest, Id, Part, Tree, overhead, price};
use crate::stack::{MOST_DEPTH, deeper};
use crate::{Budget, OutOfBudget, Task};

/// The cost of what cannot be proved.
pub(super) const NEVER: u32 = u32::MAX / 8;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Aim {
    pub context: Context,
    pub says: Id,
    /// Whether only eliminations may give it.
    pub is_major: bool,
}

struct State {
    aim: Aim,
    /// A lower bound on the cost, and the cost itself once it is solved.
    bound: u32,
    progress: Progress,
}

#[derive(Clone)]
enum Progress {
    Unexplored,
    /// With its inferences.
    Open(Range<u32>),
    Given,
    Solved(u32),
}

struct Inference {
    rule: Rule,
    thing: Option<Thing>,
    /// Its own line, and the assumptions and repeated lines of its subproofs.
    cost: u32,
    /// Indices into [`Search::parts`].
    parts: Range<u32>,
}

#[derive(Clone, Copy)]
struct Child {
    want: Want,
    /// Made only once it is looked at.
    state: Option<u32>,
}

pub(super) struct Search<'a> {
    pub forest: &'a mut Forest,
    pub task: &'a Task,
    pub rules: RuleSet,
    pub budget: &'a Budget<'a>,
    pub contexts: Contexts,
    pub rewritten: FxHashMap<(Id, Id), Vec<Id>>,
    /// The count of steps at which the present attempt is given up.
    pub deadline: u64,
    states: Vec<State>,
    by_aim: FxHashMap<Aim, u32>,
    inferences: Vec<Inference>,
    parts: Vec<Child>,
}

impl<'a> Search<'a> {
    /// With the context of the task's goal.
    pub fn new(forest: &'a mut Forest, task: &'a Task, rules: RuleSet, budget: &'a Budget<'a>) -> (Self, Context) {
        let (contexts, context) = Contexts::new(&mut forest.table, task, !task.is_propositional());
        let search = Self {
            forest,
            task,
            rules,
            budget,
            contexts,
            rewritten: FxHashMap::default(),
            deadline: u64::MAX,
            states: Vec::new(),
            by_aim: FxHashMap::default(),
            inferences: Vec::new(),
            parts: Vec::new(),
        };
        (search, context)
    }

    /// A cheapest tree for the goal, if there is one that costs at most `most`.
    pub fn cheapest(&mut self, context: Context, says: Id, most: u32) -> Result<Option<Tree>, OutOfBudget> {
        let state = self.state(context, Want { says, is_major: false, assumed: None, opens: None });
        // Each level costs a line, so this bounds the recursion.
        let most = most.min(MOST_DEPTH);
        Ok((self.solve(state, most)? <= most).then(|| self.tree(state, &mut FxHashMap::default())))
    }

    fn state(&mut self, mut context: Context, want: Want) -> u32 {
        let Want { says, is_major, .. } = want;
        let table = &mut self.forest.table;
        if let Some([first, second]) = want.assumed {
            let opened = want.opens.map_or(Item::Fact(first), Item::Opened);
            context = self.contexts.with(table, context, &[Item::Fact(first), Item::Fact(second), opened]);
        }
        if !is_major {
            context = self.contexts.for_goal(table, context, says);
        }
        let aim = Aim { context, says, is_major };
        *self.by_aim.entry(aim).or_insert_with(|| {
            let (bound, progress) = if self.contexts.knows(table, context, says) {
                (0, Progress::Given)
            } else if self.contexts.refutes(table, context, says) {
                (NEVER, Progress::Unexplored)
            } else {
                (1, Progress::Unexplored)
            };
            self.states.push(State { aim, bound, progress });
            self.states.len() as u32 - 1
        })
    }

    fn explore(&mut self, aim: Aim) -> Result<Range<u32>, OutOfBudget> {
        const SHARE: usize = 24 << 20;
        let weight = 64 * self.states.len() + size_of_val(&*self.inferences) + size_of_val(&*self.parts);
        if weight + self.contexts.weight > SHARE {
            return Err(OutOfBudget);
        }
        self.forest.has_room()?;
        let (first, size) = (self.inferences.len() as u32, self.forest.table.weight());
        let ways = self.ways(aim)?;
        self.budget.spend((2 + ways.len() + self.forest.table.weight() - size) as u64)?;
        for way in ways {
            let cost = self.own_cost(aim.context, &way);
            let start = self.parts.len() as u32;
            self.parts.extend(way.parts.iter().flatten().map(|&want| Child { want, state: None }));
            let parts = start..self.parts.len() as u32;
            self.inferences.push(Inference { rule: way.rule, thing: way.thing, cost, parts });
        }
        Ok(first..self.inferences.len() as u32)
    }

    fn is_at_hand(&self, context: Context, want: Want) -> bool {
        want.assumed.is_some_and(|assumed| assumed.contains(&want.says)) || self.knows(context, want.says)
    }

    fn own_cost(&self, context: Context, way: &Way) -> u32 {
        let overhead = |&want: &Want| overhead(way.rule, want.assumed, want.says, self.is_at_hand(context, want));
        price(way.rule) + way.parts.iter().flatten().map(overhead).sum::<u32>()
    }

    /// The state's cost if that is at most `most`, or else a lower bound above `most`.
    fn solve(&mut self, state: u32, most: u32) -> Result<u32, OutOfBudget> {
        loop {
            let State { aim, bound, ref progress } = self.states[state as usize];
            let inferences = match progress.clone() {
                Progress::Given | Progress::Solved(_) => return Ok(bound),
                _ if bound > most => return Ok(bound),
                Progress::Open(inferences) => inferences,
                Progress::Unexplored => {
                    let inferences = self.explore(aim)?;
                    self.states[state as usize].progress = Progress::Open(inferences.clone());
                    inferences
                }
            };
            self.budget.spend(1 + inferences.len() as u64 / 8)?;
            if self.budget.steps() > self.deadline {
                return Err(OutOfBudget);
            }
            let mut least = NEVER;
            for inference in inferences {
                let cost = self.attempt(aim.context, inference, bound)?;
                if cost <= bound {
                    self.states[state as usize].progress = Progress::Solved(inference);
                    return Ok(bound);
                }
                least = least.min(cost);
            }
            self.states[state as usize].bound = least;
        }
    }

    /// As [`solve`](Self::solve), for one inference.
    fn attempt(&mut self, context: Context, inference: u32, most: u32) -> Result<u32, OutOfBudget> {
        let Inference { cost, ref parts, .. } = self.inferences[inference as usize];
        let parts = parts.start as usize..parts.end as usize;
        let bound = |this: &Self, child: Child| match child.state {
            Some(state) => this.states[state as usize].bound,
            None => u32::from(!this.is_at_hand(context, child.want)),
        };
        let total = |this: &Self| cost + this.parts[parts.clone()].iter().map(|&child| bound(this, child)).sum::<u32>();
        for index in parts.clone() {
            if self.parts[index].state.is_none() && total(self) <= most {
                self.budget.tick()?;
                self.parts[index].state = Some(self.state(context, self.parts[index].want));
            }
        }
        for index in parts.clone() {
            let (so_far, child) = (total(self), self.parts[index]);
            let Some(state) = child.state.filter(|_| so_far <= most) else { return Ok(so_far.min(NEVER)) };
            let allowance = most - so_far + bound(self, child);
            deeper(|| self.solve(state, allowance))?;
        }
        Ok(total(self).min(NEVER))
    }

    fn tree(&mut self, state: u32, done: &mut FxHashMap<u32, Tree>) -> Tree {
        let State { aim, ref progress, .. } = self.states[state as usize];
        if let Some(&known) = done.get(&state) {
            return known;
        }
        let Progress::Solved(inference) = *progress else { return self.forest.given(aim.says) };
        let Inference { rule, thing, ref parts, .. } = self.inferences[inference as usize];
        let children = self.parts[parts.start as usize..parts.end as usize].to_vec();
        let part = |child: Child| {
            Some(Part {
                assumed: child.want.assumed,
                tree: child.state.map(|state| deeper(|| self.tree(state, done)))?,
            })
        };
        let parts: Vec<Part> = children.into_iter().filter_map(part).collect();
        let tree = self.forest.infer(rule, aim.says, &parts, thing.map(|thing| self.contexts.thing(thing).clone()));
        done.insert(state, tree);
        tree
    }
}
