//! Takes the detours out of a tree: what is introduced only to be eliminated, and cases that change nothing.

use ndp_kernel::Rule;
use rustc_hash::FxHashMap;

use crate::forest::{Forest, Id, Node, Part, Tree};
use crate::stack::deeper;
use crate::{Budget, OutOfBudget};

struct Normaliser<'a> {
    forest: &'a mut Forest,
    budget: &'a Budget<'a>,
    done: FxHashMap<Tree, Tree>,
}

/// Removing a detour can copy a lemma, so the result may be longer, even far longer.
pub(crate) fn normalise(forest: &mut Forest, tree: Tree, budget: &Budget<'_>) -> Result<Tree, OutOfBudget> {
    Normaliser { forest, budget, done: FxHashMap::default() }.tree(tree)
}

fn is_by_cases(node: &Node) -> bool {
    matches!(node.rule, Some(Rule::OrElim | Rule::SomeElim | Rule::PossibleElim))
}

impl Normaliser<'_> {
    fn tree(&mut self, tree: Tree) -> Result<Tree, OutOfBudget> {
        if let Some(&known) = self.done.get(&tree) {
            return Ok(known);
        }
        self.budget.tick()?;
        self.forest.has_room()?;
        let mut parts = self.forest[tree].parts.to_vec();
        for part in &mut parts {
            part.tree = self.budget.nested(|| self.tree(part.tree))??;
        }
        let (mut result, size) = (self.forest.with_parts(tree, &parts), self.forest.len());
        if let Some(simpler) = self.reduce(result).or_else(|| self.permute(result)) {
            self.budget.spend((self.forest.len() - size) as u64)?;
            result = self.budget.nested(|| self.tree(simpler))??;
        }
        self.done.extend([(tree, result), (result, result)]);
        Ok(result)
    }

    fn reduce(&mut self, tree: Tree) -> Option<Tree> {
        use Rule::*;
        let forest = &mut *self.forest;
        let node = forest[tree].clone();
        let mut premises = node.parts.iter().filter(|part| part.assumed.is_none()).map(|part| part.tree);
        if let Some(same) = premises.clone().find(|&premise| forest[premise].says == node.says) {
            return Some(same);
        } else if let Some(explosion) = premises.find(|&premise| forest[premise].rule == Some(FalsumElim)) {
            return Some(forest.reaching(node.says, forest[explosion].parts[0].tree));
        } else if is_by_cases(&node)
            && let Some(idle) = node.parts[1..].iter().find(|&&case| !forest.uses_assumption(case))
        {
            return Some(idle.tree);
        }
        let major = forest[node.parts.first().filter(|part| part.assumed.is_none())?.tree].clone();
        match (node.rule?, major.rule?) {
            (AndElim, AndIntro) | (AtElim, AtIntro) | (DownElim, DownIntro) | (AllElim, AllIntro) => {
                major.parts.iter().map(|part| part.tree).find(|&part| forest[part].says == node.says)
            }
            (ImpliesElim, ImpliesIntro) | (NotElim, NotIntro) | (IffElim, IffIntro) => {
                let minor = node.parts[1].tree;
                let body = major.parts.iter().find(|part| part.assumes(forest[minor].says))?;
                Some(forest.graft(body.tree, minor))
            }
            (OrElim, OrIntro) => {
                let side = major.parts[0].tree;
                let case = node.parts.iter().find(|part| part.assumes(forest[side].says))?;
                Some(forest.graft(case.tree, side))
            }
            (DoubleNotElim, NotIntro) => {
                let Part { assumed: Some([denial, _]), tree: body } = major.parts[0] else { return None };
                self.directly(body, denial, node.says)
            }
            _ => None,
        }
    }

    /// A tree for `goal` that does without its `denial`, if the tree for ⊥ uses that only as its last step.
    fn directly(&mut self, tree: Tree, denial: Id, goal: Id) -> Option<Tree> {
        self.budget.tick().ok()?;
        let node = self.forest[tree].clone();
        let first = node.parts.first().map(|part| &self.forest[part.tree]);
        if !node.needs(denial) {
            Some(self.forest.reaching(goal, tree))
        } else if node.rule == Some(Rule::FalsumElim) {
            self.directly(node.parts[0].tree, denial, goal)
        } else if node.rule == Some(Rule::NotElim) && first?.says == denial {
            Some(node.parts[1].tree).filter(|&minor| !self.forest[minor].needs(denial))
        } else if is_by_cases(&node) && !first?.needs(denial) {
            let mut parts = node.parts.to_vec();
            for case in &mut parts[1..] {
                case.tree = deeper(|| self.directly(case.tree, denial, goal))?;
            }
            Some(self.forest.infer(node.rule?, goal, &parts, node.witness))
        } else {
            None
        }
    }

    /// Takes cases before a step that would otherwise have to wait for them, by a cut or as an early choice.
    fn permute(&mut self, tree: Tree) -> Option<Tree> {
        use Rule::*;
        let node = self.forest[tree].clone();
        let rule = node.rule?;
        let is_elimination = matches!(
            rule,
            AndElim | ImpliesElim | IffElim | NotElim | FalsumElim | AllElim | NecessaryElim | AtElim | DownElim
        );
        let is_choice = matches!(rule, OrIntro | SomeIntro | ImpliesElim | IffElim | NotElim);
        let moves_out = |(index, part): &(usize, &Part)| {
            let premise = &self.forest[part.tree];
            let is_major = *index == 0 && (is_elimination || is_by_cases(&node));
            // With one case nothing is copied.
            let is_free = premise.rule != Some(OrElim);
            is_by_cases(premise) && (is_major && (is_free || is_elimination) || is_choice && is_free)
        };
        let (index, part) = node.parts.iter().enumerate().find(moves_out)?;
        let split = self.forest.with_new_parameter(part.tree);
        let split = self.forest[split].clone();
        let (mut cases, mut parts) = (split.parts.to_vec(), node.parts.to_vec());
        for case in &mut cases[1..] {
            parts[index].tree = case.tree;
            case.tree = self.forest.with_parts(tree, &parts);
        }
        Some(self.forest.infer(split.rule?, node.says, &cases, split.witness))
    }
}
