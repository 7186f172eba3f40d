//! What a script does differently in a theory: a law is used in one move, and identities are chained in a box.

use ndp_kernel::Rule;
use ndp_logic::{Instance, Term};
use ndp_planner::Action;

use super::Failure;
use super::script::{Answer, Goal, PlannedMove, Writer};
use crate::forest::{Form, Node, Tree};

/// A term of a chain, and the identity that leads to it.
type Link = (Tree, Term);

impl Writer<'_> {
    /// The universal line that a rule can take in the place of this instance of it.
    fn universal_for(&self, instance: Tree) -> Option<Tree> {
        let is_instance = |tree: Tree| {
            let node = &self.forest[tree];
            node.rule == Some(Rule::AllElim) && matches!(node.witness, Some(Instance::Term(_)))
        };
        let is_whole = self.forest.table.form(self.forest[instance].says) != Form::All;
        (self.in_scope.is_theory && self.allows(Rule::Shortcuts) && is_whole && is_instance(instance)).then_some(())?;
        let mut tree = instance;
        while is_instance(tree) {
            tree = self.forest[tree].parts[0].tree;
        }
        Some(tree)
    }

    /// The universal line that is the resource for a tree's last inference, if that is made by a shortcut.
    pub(super) fn shortcut_resource(&self, tree: Tree, last: &Node, closes: bool) -> Option<Tree> {
        self.universal_for(match last.rule? {
            Rule::AllElim if closes => tree,
            Rule::AndElim if closes => last.parts[0].tree,
            Rule::ImpliesElim | Rule::IffElim | Rule::NotElim | Rule::EqualElim => last.parts[0].tree,
            _ => return None,
        })
    }

    /// Whether a line is made only on the way to a shortcut, and so is never written.
    pub(super) fn is_passed_over(&self, tree: Tree) -> bool {
        let is_split = matches!(self.forest.table.form(self.forest[tree].says), Form::Or(..) | Form::Exists);
        self.in_scope.is_theory && matches!(self.forest[tree].rule, Some(Rule::AllElim | Rule::EqualIntro)) && !is_split
    }

    /// The chain that a run of =E on an identity amounts to, if a box would be the better way to write it.
    pub(super) fn chain_of(&self, tree: Tree) -> Option<Vec<Link>> {
        (self.in_scope.is_theory && self.allows(Rule::IdentityBoxes)).then_some(())?;
        let sides = |tree: Tree| self.forest.table[self.forest[tree].says].formula.as_identity();
        let (mut from_left, mut from_right, mut rest) = (Vec::new(), Vec::new(), tree);
        let is_at_hand = |tree: Tree| self.is_at_hand(self.forest[tree].says);
        while self.forest[rest].rule == Some(Rule::EqualElim) && !is_at_hand(rest) {
            let [law, before] = [0, 1].map(|part| self.forest[rest].parts[part].tree);
            let ((left, right), (earlier_left, earlier_right)) = (sides(rest)?, sides(before)?);
            from_left.extend((left != earlier_left).then(|| (law, earlier_left.clone())));
            from_right.extend((right != earlier_right).then(|| (law, right.clone())));
            rest = before;
        }
        let rewrites = from_left.len() + from_right.len();
        let (left, right) = sides(rest).filter(|_| rewrites > 0)?;
        if left != right {
            (is_at_hand(rest) && rewrites > 1 || self.universal_for(rest).is_some()).then_some(())?;
            from_left.push((rest, right.clone()));
        }
        let (start, mut links) = (sides(tree)?.0, Vec::<Link>::new());
        // A box closes as soon as its ends meet, so no term may come twice.
        for (law, to) in from_left.into_iter().chain(from_right.into_iter().rev()) {
            match links.iter().position(|(_, known)| *known == to) {
                _ if to == *start => links.clear(),
                Some(earlier) => links.truncate(earlier + 1),
                None => links.push((law, to)),
            }
        }
        let is_worth_it = links.len() > 1 || links.iter().any(|&(law, _)| self.universal_for(law).is_some());
        is_worth_it.then_some(links)
    }

    pub(super) fn write_box(&mut self, goal: Goal, links: Vec<Link>) -> Result<(), Failure> {
        let mut resources = Vec::new();
        for &(law, _) in &links {
            resources.push(self.resource(goal, self.universal_for(law).unwrap_or(law))?);
        }
        let planned = |goal, rule, rows| PlannedMove {
            goal,
            action: Action::Rule(rule),
            resource: None,
            on: None,
            answer: None,
            rows,
        };
        self.moves.push(planned(goal.line, Rule::EqualIntro, 2));
        let (mut end, _bottom, count) = (self.new_line(), self.new_line(), links.len());
        for (index, (resource, (_, to))) in resources.into_iter().zip(links).enumerate() {
            let (is_last, answer) = (index + 1 == count, Some(Answer::Instance(Instance::Term(to))));
            let link = planned(end, Rule::EqualElim, usize::from(!is_last));
            self.moves.push(PlannedMove { resource: Some(resource), answer, ..link });
            if !is_last {
                end = self.new_line();
            }
        }
        Ok(())
    }
}
