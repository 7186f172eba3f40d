//! What each step is to a reader, and what an axiom is called.

use ndp_kernel::{Phrase, Rule, phrase};
use ndp_logic::{Connective, Formula, Instance, Shape};
use ndp_systems::theory::{Law, definitions_among, reason_for, theories};

use crate::{By, Derivation, NodeId};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    /// Nobody would remark on it. The sentence that uses it cites what it rests on.
    Silent,
    /// One side of a conjunction, which is cited as a fact by itself once that has been said.
    Conjunct(NodeId),
    /// What this line means by a law. If that is general or yields a witness, it is not said by itself.
    Unfolding {
        of: NodeId,
        law: NodeId,
        is_said: bool,
    },
    /// A line that, by a law, means this one.
    Folding(NodeId),
    /// An identity that follows by a criterion from this line.
    Criterion(NodeId),
    Other,
}

pub(super) struct Kinds {
    pub of: Vec<Kind>,
    /// For each node, those that rest on it directly and are told.
    pub users: Vec<Vec<NodeId>>,
    laws: Vec<Option<Law>>,
    definitions: Vec<NodeId>,
}

impl Kinds {
    pub fn new(whole: &Derivation) -> Self {
        let count = whole.nodes.len();
        let (mut users, mut is_told) = (vec![Vec::new(); count], vec![false; count]);
        (is_told[whole.conclusion], is_told[count - 1]) = (true, true);
        for (id, node) in whole.nodes.iter().enumerate().rev() {
            if is_told[id] {
                node.grounds().chain(node.asides.iter().copied()).for_each(|ground| is_told[ground] = true);
                node.grounds()
                    .filter(|_| whole.node_of(node.row.id) == Some(id))
                    .for_each(|ground| users[ground].push(id));
            }
        }
        let law = |(node, users): (&crate::Node, &Vec<NodeId>)| {
            Law::of(node.row.formula().filter(|_| matches!(node.by, By::Axiom) && !users.is_empty())?)
        };
        let axioms = || {
            whole
                .nodes
                .iter()
                .enumerate()
                .filter(|(_, node)| matches!(node.by, By::Axiom))
                .filter_map(|(id, node)| Some((id, node.row.formula()?)))
        };
        let definitions = axioms()
            .zip(definitions_among(axioms().map(|(_, it)| it)))
            .filter_map(|((id, _), is_one)| is_one.then_some(id))
            .collect();
        let mut kinds =
            Self { of: Vec::new(), definitions, laws: whole.nodes.iter().zip(&users).map(law).collect(), users };
        kinds.of = (0..count).map(|id| kinds.kind(whole, id)).collect();
        // "x ∈ A, so x ∈ A ∪ B" needs no word on the disjunction between them.
        for id in (0..count).rev() {
            let is_for_folding = kinds.only_user(id).is_some_and(|user| match kinds.of[user] {
                Kind::Folding(_) => true,
                Kind::Silent => whole[user].step().is_some_and(|it| matches!(it.rule, Rule::OrIntro | Rule::SomeIntro)),
                _ => false,
            });
            if is_for_folding && whole[id].step().is_some_and(|it| matches!(it.rule, Rule::OrIntro | Rule::SomeIntro)) {
                kinds.of[id] = Kind::Silent;
            }
        }
        kinds
    }

    /// Whether it gets no sentence of its own.
    pub fn is_mute(&self, id: NodeId) -> bool {
        let is_small = matches!(self.of[id], Kind::Silent | Kind::Conjunct(_) | Kind::Unfolding { is_said: false, .. });
        is_small && !self.users[id].is_empty()
    }

    pub fn only_user(&self, id: NodeId) -> Option<NodeId> {
        if let [only] = self.users[id][..] { Some(only) } else { None }
    }

    fn kind(&self, whole: &Derivation, id: NodeId) -> Kind {
        use Rule::*;
        let node = &whole[id];
        let (Some(step), Some(says)) = (node.step(), &node.says) else {
            return if matches!(&node.by, By::Chain(chain) if chain.links.is_empty()) {
                Kind::Silent
            } else {
                Kind::Other
            };
        };
        let law = step
            .parts
            .first()
            .and_then(|major| axiom_under(whole, major.result))
            .and_then(|id| Some((id, self.laws[id].as_ref()?)));
        let minor =
            step.parts.get(1).and_then(|minor| Some((minor.result, &whole[minor.result].says.as_ref()?.formula)));
        let gives = |law: &Law, atom: &Formula, meaning: &Formula| {
            law.unfolding(atom)
                .is_some_and(|(_, it)| it.as_binary(Connective::Iff).is_some_and(|(_, right)| right == meaning))
        };
        match (step.rule, law.zip(minor)) {
            _ if step.parts.iter().any(|part| part.is_scoped) => Kind::Other,
            // Which property was chosen is the idea of the proof.
            (AllElim, _) if step.instances.iter().any(|it| matches!(it, Instance::Predicate(_))) => Kind::Other,
            (AndElim, _) if step.instances.is_empty() && step.parts.len() == 1 => Kind::Conjunct(step.parts[0].result),
            (
                AndIntro | AndElim | AllElim | Same | EqualIntro | NominalIntro | AtIntro | AtElim | DownIntro
                | DownElim,
                _,
            ) => Kind::Silent,
            (IffElim, Some(((_, law), (minor, meaning)))) if gives(law, &says.formula, meaning) => Kind::Folding(minor),
            (IffElim, Some(((id, law), (minor, atom)))) if gives(law, atom, &says.formula) => {
                let is_said = !matches!(
                    says.formula.shape(),
                    Shape::Quantified(..) | Shape::Binary(Connective::Implies | Connective::Iff, ..)
                );
                Kind::Unfolding { of: minor, law: id, is_said }
            }
            (ImpliesElim, Some(((_, law), (minor, _)))) if law.criterion(&says.formula).is_some() => {
                Kind::Criterion(minor)
            }
            _ => Kind::Other,
        }
    }

    /// What follows "by": "transitivity", "the definition of +".
    pub fn reason(&self, whole: &Derivation, axiom: NodeId) -> Phrase {
        let row = &whole[axiom].row;
        let (name, sign) = (row.axiom_name().unwrap_or_default(), self.laws[axiom].as_ref().and_then(Law::sign));
        match (name, row.formula().and_then(reason_for), sign) {
            ("Q1", ..) => phrase!("the fact that no successor is zero"),
            ("Q2", ..) => phrase!("the injectivity of the successor"),
            ("Q3" | "Q4", ..) => phrase!("the definition of +"),
            ("Q5" | "Q6", ..) => phrase!("the definition of ·"),
            ("Q7", ..) => phrase!("the fact that every number but zero is a successor"),
            (_, Some(reason), _) => phrase!("{reason}", reason),
            (_, _, Some(sign)) if is_standard(whole, axiom) || self.definitions.contains(&axiom) => {
                phrase!("the definition of {sign}", sign)
            }
            _ => phrase!("the axiom {name}", name),
        }
    }
}

/// The axiom that a node is, or is an instance of.
pub(super) fn axiom_under(whole: &Derivation, id: NodeId) -> Option<NodeId> {
    let above = |id: &NodeId| {
        Some(whole[*id].step().filter(|it| matches!(it.rule, Rule::AllElim | Rule::Same))?.parts.first()?.result)
    };
    std::iter::successors(Some(id), above)
        .take(ndp_logic::limits::FORMULA_DEPTH)
        .find(|&id| matches!(whole[id].by, By::Axiom))
}

/// Whether an axiom is one of a built-in theory's. Only those are so well known that they unfold in silence.
pub(super) fn is_standard(whole: &Derivation, axiom: NodeId) -> bool {
    theories().iter().flat_map(|theory| &theory.axioms).any(|(_, own)| whole[axiom].row.formula() == Some(own))
}
