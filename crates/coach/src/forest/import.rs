//! From a prover's derivation to a tree.

use ndp_kernel::Rule;
use ndp_logic::{Instance, Shape, Sort};
use rustc_hash::FxHashMap;

use super::{Forest, Form, Part, Tree, deeper};
use crate::derivation::{By, Node};
use crate::{Budget, Derivation, OutOfBudget};

impl Forest {
    pub fn import(&mut self, derivation: &Derivation, budget: &Budget<'_>) -> Result<Tree, OutOfBudget> {
        self.import_node(derivation.node(), &mut FxHashMap::default(), budget)
    }

    fn import_node(
        &mut self,
        node: &Node,
        done: &mut FxHashMap<*const Node, Tree>,
        budget: &Budget<'_>,
    ) -> Result<Tree, OutOfBudget> {
        if let Some(&known) = done.get(&std::ptr::from_ref(node)) {
            return Ok(known);
        }
        budget.tick()?;
        self.has_room()?;
        let says = self.table.id(&node.conclusion);
        let mut parts = Vec::new();
        for above in node.above() {
            parts.push(Part::from(deeper(|| self.import_node(above.node(), done, budget))?));
        }
        for (part, subproof) in parts[node.premises.len()..].iter_mut().zip(&node.subproofs) {
            let ends = subproof.assumptions.first().zip(subproof.assumptions.last());
            part.assumed = ends.map(|(first, last)| [self.table.id(first), self.table.id(last)]);
        }
        let tree = match node.by {
            By::Given => self.given(says),
            By::Lemma => self.graft(parts[1].tree, parts[0].tree),
            // The planner has no ¬¬E for ⊥, and none is needed.
            By::Rule(Rule::DoubleNotElim) if self.table.form(says) == Form::Falsum => {
                let (negation, assumed) = (self.table.negation(says), self.given(says));
                let truth = self.by(Rule::NotIntro, negation, [assumed.assuming(says)]);
                self.by(Rule::NotElim, says, [parts[0].tree, truth])
            }
            By::Rule(rule) => self.infer(rule, says, &parts, witness(node, rule)),
        };
        done.insert(node, tree);
        Ok(tree)
    }
}

fn witness(node: &Node, rule: Rule) -> Option<Instance> {
    let Some(parameter) = &node.parameter else { return node.instance.clone() };
    let binder = if rule == Rule::SomeElim { node.premises[0].formula() } else { &node.conclusion.formula };
    let sort = match (rule, binder.shape()) {
        (Rule::AllIntro | Rule::SomeElim | Rule::Induction, Shape::Quantified(_, body)) => body.sort(),
        _ => Sort::World,
    };
    Some(Instance::parameter(parameter, sort))
}
