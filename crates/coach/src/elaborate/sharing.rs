//! Looking down a tree before its move is made: for a quicker way to the goal, and for lines that its parts could share.

use ndp_logic::Name;
use rustc_hash::FxHashMap;

use super::script::Writer;
use crate::OutOfBudget;
use crate::forest::{Forest, Id, Tree};

/// What is known of the trees that a script has met. Most moves need no walk down their tree, and this tells which.
#[derive(Default)]
pub(super) struct Survey {
    /// By tree: whether it is counted in `statements`.
    is_counted: Vec<bool>,
    statements: FxHashMap<Id, Uses>,
    /// The cost of the cheapest tree for ⊥.
    cheapest_absurdity: Option<u32>,
    /// By tree: the latest walk that has been to it.
    last_walk: Vec<u32>,
    walk: u32,
}

struct Uses {
    /// How many inferences have the statement as a part.
    count: u32,
    /// The cost of its cheapest tree.
    cheapest: u32,
}

impl Survey {
    /// Counts the parts of a tree, and theirs, but none twice.
    fn count(&mut self, forest: &Forest, tree: Tree) {
        self.is_counted.resize(forest.len(), false);
        let mut pending = vec![tree];
        while let Some(next) = pending.pop() {
            if std::mem::replace(&mut self.is_counted[next.index()], true) {
                continue;
            }
            for part in forest[next].parts.iter().map(|part| part.tree) {
                let cost = forest[part].cost;
                let uses = self.statements.entry(forest[part].says).or_insert(Uses { count: 0, cheapest: cost });
                *uses = Uses { count: uses.count + 1, cheapest: uses.cheapest.min(cost) };
                if forest.is_absurd(part) {
                    self.cheapest_absurdity = Some(self.cheapest_absurdity.unwrap_or(cost).min(cost));
                }
                pending.push(part);
            }
        }
    }

    fn start(&mut self, trees: usize) {
        self.walk += 1;
        self.last_walk.resize(trees, 0);
    }

    fn is_new(&mut self, tree: Tree) -> bool {
        std::mem::replace(&mut self.last_walk[tree.index()], self.walk) != self.walk
    }
}

/// Where a statement was first met among an inference's parts.
struct FirstUse {
    part: usize,
    /// Whether it will be in scope for the later parts anyway.
    stays: bool,
}

impl Writer<'_> {
    fn stands_here(&self, tree: Tree) -> bool {
        self.forest[tree].needs.iter().all(|&id| self.is_at_hand(id))
    }

    /// The cheapest tree inside this one that gives its conclusion, or if it `may_explode` ⊥, from what is in scope.
    pub(super) fn shortcut(&mut self, tree: Tree, may_explode: bool) -> Result<Tree, OutOfBudget> {
        let goal = self.forest[tree].says;
        let (mut best, mut least, mut pending) = (tree, self.forest[tree].cost, vec![tree]);
        self.survey.count(self.forest, tree);
        let by_explosion = self.survey.cheapest_absurdity.filter(|_| may_explode).map(|cost| cost.saturating_add(1));
        let directly = self.survey.statements.get(&goal).map(|uses| uses.cheapest);
        if directly.into_iter().chain(by_explosion).all(|cost| cost >= least) {
            return Ok(tree);
        }
        let mut visited = 0;
        self.survey.start(self.forest.len());
        while let Some(next) = pending.pop() {
            visited += 1;
            let node = &self.forest[next];
            let explodes = may_explode && node.says != goal && self.forest.is_absurd(next);
            let cost = node.cost.saturating_add(u32::from(explodes));
            if (node.says == goal || explodes) && cost < least && self.stands_here(next) {
                (best, least) = (next, cost);
            }
            if next == tree || !self.is_at_hand(node.says) {
                pending.extend(node.parts.iter().map(|part| part.tree).filter(|&above| self.survey.is_new(above)));
            }
        }
        self.budget.spend(visited / 16)?;
        Ok(self.forest.reaching(goal, best))
    }

    /// Whether some part but the largest needs a line that is used twice. The largest is spared the walk, so a long
    /// chain is not walked again for each of its links.
    fn may_share(&mut self, tree: Tree) -> Result<bool, OutOfBudget> {
        self.survey.count(self.forest, tree);
        self.survey.start(self.forest.len());
        let mut pending: Vec<Tree> = self.forest[tree].parts.iter().map(|part| part.tree).collect();
        pending.sort_by_key(|&part| self.forest[part].cost);
        pending.pop();
        let (mut visited, mut found) = (0, false);
        while !found && let Some(next) = pending.pop() {
            let node = &self.forest[next];
            if node.rule.is_some() && !self.is_at_hand(node.says) && self.survey.is_new(next) {
                (visited, found) = (visited + 1, self.survey.statements[&node.says].count > 1);
                pending.extend(node.parts.iter().map(|part| part.tree));
            }
        }
        self.budget.spend(visited / 8).map(|()| found)
    }

    /// The trees that could be made here, and whose conclusions more than one part needs. Each comes after those in it.
    pub(super) fn shared_in(&mut self, tree: Tree) -> Result<Vec<Tree>, OutOfBudget> {
        let node = self.forest[tree].clone();
        let mut shared = Vec::new();
        if node.parts.iter().filter(|part| !self.is_at_hand(self.forest[part.tree].says)).count() < 2
            || !self.may_share(tree)?
        {
            return Ok(shared);
        }
        let mut seen = FxHashMap::<Id, FirstUse>::default();
        let mut parameters: Vec<Name> = node.parameter().map(|(name, _)| name.clone()).into_iter().collect();
        let mut visited = 0;
        for (index, part) in node.parts.iter().enumerate() {
            self.survey.start(self.forest.len());
            // With each tree: whether it is inside a subproof, and whether it is a subproof's last line.
            let mut pending = vec![(part.tree, part.assumed.is_some(), part.assumed.is_some())];
            while let Some((next, is_inside, is_last)) = pending.pop() {
                let above = &self.forest[next];
                if above.rule.is_none() || self.is_at_hand(above.says) || !self.survey.is_new(next) {
                    continue;
                }
                visited += 1;
                // A last line has to be written again, and a cut is worth more than one line.
                let is_worth_it = above.cost > 1 || !is_last && self.is_forward(next);
                if is_worth_it && !self.is_passed_over(next) && !self.forest.is_absurd(next) && self.stands_here(next) {
                    let first = seen.entry(above.says).or_insert(FirstUse { part: index, stays: !is_inside });
                    if first.part < index
                        && !self.unshared.contains(&above.says)
                        && !parameters.iter().any(|name| self.forest.mentions(above.says, name))
                    {
                        let is_own_premise = next == part.tree && !is_inside;
                        if !first.stays || is_own_premise {
                            shared.push(next);
                        }
                        continue;
                    }
                }
                parameters.extend(above.parameter().map(|(name, _)| name.clone()));
                for inner in above.parts.iter().rev() {
                    pending.push((inner.tree, is_inside || inner.assumed.is_some(), inner.assumed.is_some()));
                }
            }
        }
        self.budget.spend(visited / 8)?;
        shared.sort_by_key(|&lemma| self.forest[lemma].cost);
        Ok(shared)
    }
}
