//! Making proofs short.

mod context;
mod normalise;
mod search;
mod ways;

use ndp_kernel::RuleSet;
use ndp_systems::table;

use crate::forest::{Forest, Tree};
use crate::stack::deeper;
use crate::{Budget, OutOfBudget, Task};
use context::{Context, Item};
use search::{NEVER, Search};
pub(crate) use ways::rewritten;

/// A cheapest normal proof by these rules, with the terms and worlds at hand. `None` does not show that there is no
/// proof.
pub(crate) fn cheapest(
    forest: &mut Forest,
    task: &Task,
    rules: RuleSet,
    budget: &Budget<'_>,
) -> Result<Option<Tree>, OutOfBudget> {
    let goal = forest.table.id(&task.goal);
    let (mut search, context) = Search::new(forest, task, rules, budget);
    search.cheapest(context, goal, NEVER)
}

/// The tree's shortened versions that the palette allows, the most polished first and itself last. Which has the fewest
/// lines shows only once shared lines are counted.
pub(crate) fn versions(forest: &mut Forest, task: &Task, found: Tree, budget: &Budget<'_>) -> Vec<Tree> {
    let steps = 1_000 + 16 * forest.len() as u64;
    let normal = normalise::normalise(forest, found, &budget.slice(steps)).unwrap_or(found);
    // That search counts each instance of a law as a line, so in a theory it would find nothing better.
    let improved =
        if task.is_in_theory() { normal } else { improve(forest, task, normal, &budget.slice(STEPS_TO_IMPROVE)) };
    let mut versions = vec![improved, normal, found];
    versions.dedup();
    let is_classical = |tree: Tree| table().is_classical(forest[tree].rules);
    let is_allowed = |tree: Tree| task.rules.includes(forest[tree].rules);
    let needs_no_double_negation = versions.iter().any(|&tree| is_allowed(tree) && !is_classical(tree));
    versions.retain(|&tree| is_allowed(tree) && !(needs_no_double_negation && is_classical(tree)));
    versions
}

/// Replaces the tree by a cheapest one, or if that takes too long, as many of its branches as the budget allows. It
/// brings in ¬¬E only if the tree has it.
fn improve(forest: &mut Forest, task: &Task, tree: Tree, budget: &Budget<'_>) -> Tree {
    let is_classical = table().is_classical(forest[tree].rules);
    let rules = if is_classical { task.rules } else { table().constructive(task.rules) };
    let (mut search, context) = Search::new(forest, task, rules, budget);
    search.improve(context, tree, STEPS_FOR_THE_WHOLE)
}

const STEPS_FOR_THE_WHOLE: u64 = 20_000;
const STEPS_FOR_A_BRANCH: u64 = 3_000;
const STEPS_TO_IMPROVE: u64 = 40_000;

impl Search<'_> {
    fn improve(&mut self, context: Context, tree: Tree, steps: u64) -> Tree {
        let node = self.forest[tree].clone();
        if node.rule.is_none() || self.budget.tick().is_err() {
            return tree;
        }
        self.deadline = self.budget.steps() + steps;
        if let Ok(Some(cheapest)) = self.cheapest(context, node.says, node.cost) {
            return cheapest;
        }
        let tree = self.forest.with_new_parameter(tree);
        let context = self.contexts.for_goal(&mut self.forest.table, context, node.says);
        let mut parts = self.forest[tree].parts.to_vec();
        for part in &mut parts {
            let assumed: Vec<Item> = part.assumed.into_iter().flatten().map(Item::Fact).collect();
            let inside = self.contexts.with(&mut self.forest.table, context, &assumed);
            part.tree = deeper(|| self.improve(inside, part.tree, STEPS_FOR_A_BRANCH));
        }
        self.forest.with_parts(tree, &parts)
    }
}
