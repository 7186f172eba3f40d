//! The order in which to tell a derivation: a reason before its result, and a name introduced before its use.
//!
//! Unlike the rows, this gives the parameter of ∀I a scope. So a line that mentions it may have to be told twice.

use std::fmt;

use ndp_logic::Name;
use rustc_hash::FxHashSet;

use crate::graph::{By, Derivation, NodeId, Part};

/// The deepest that arguments may be nested.
const DEEPEST: usize = 300;

/// An argument. It may use all that was told before it in the blocks round it, except what mentions its parameter.
#[derive(Default)]
pub struct Block {
    pub steps: Vec<Told>,
}

/// A node that is no axiom, premise or assumption. All that it rests on has been told, or is in its blocks.
pub struct Told {
    pub node: NodeId,
    /// One for each of its parts. That of a part which is not scoped is empty.
    pub blocks: Vec<Block>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooLong;

impl fmt::Display for TooLong {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "This proof cannot be told in order: its arguments are nested over {DEEPEST} deep, or would be repeated too often."
        )
    }
}

struct Scheduler<'a> {
    whole: &'a Derivation,
    /// For each node, the names in it that are the parameter of some part.
    parameters: Vec<Vec<Name>>,
    /// For each node, the depth of the block that has told it.
    told: Vec<Option<usize>>,
    /// What `told` held before each change, to go back to when a block ends.
    trail: Vec<(NodeId, Option<usize>)>,
    /// The parameter of each open block.
    open: Vec<Option<&'a Name>>,
    /// For each node, the latest search for shared lines that has reached it.
    reached: Vec<usize>,
    searches: usize,
    room: usize,
}

impl Derivation {
    pub fn schedule(&self) -> Result<Block, TooLong> {
        let all: FxHashSet<&Name> =
            self.nodes.iter().flat_map(|node| node.parts()).filter_map(|part| part.parameter.as_ref()).collect();
        let parameters = self.nodes.iter().map(|node| {
            let mut own = Vec::new();
            let says = node.says.iter().filter(|_| !all.is_empty());
            says.for_each(|it| {
                it.for_each_name(|name, _| {
                    own.extend((all.contains(name) && !own.contains(name)).then(|| name.clone()))
                })
            });
            own
        });
        let count = self.nodes.len();
        let mut scheduler = Scheduler {
            whole: self,
            parameters: parameters.collect(),
            told: vec![None; count],
            trail: Vec::new(),
            open: Vec::new(),
            reached: vec![0; count],
            searches: 0,
            room: 4 * count + 1_000,
        };
        // The last row has asides of its own only if it repeats the conclusion.
        let asides = self.nodes.last().filter(|_| self.conclusion + 1 < count).map_or(&[][..], |last| &last.asides);
        scheduler.block(asides.iter().copied().chain([self.conclusion]).collect())
    }
}

impl<'a> Scheduler<'a> {
    fn is_told(&self, id: NodeId) -> bool {
        let is_shadowed =
            |depth: usize| self.open[depth..].iter().flatten().any(|name| self.parameters[id].contains(name));
        matches!(self.whole[id].by, By::Axiom | By::Premise | By::Assumption | By::InBox)
            || self.told[id].is_some_and(|depth| !is_shadowed(depth))
    }

    fn note(&mut self, id: NodeId) {
        self.trail.push((id, self.told[id].replace(self.open.len())));
    }

    fn block(&mut self, wanted: Vec<NodeId>) -> Result<Block, TooLong> {
        let (mut steps, mut pending): (_, Vec<_>) =
            (Vec::new(), wanted.into_iter().rev().map(|id| (id, false)).collect());
        while let Some((id, is_ready)) = pending.pop() {
            let node = &self.whole[id];
            if self.is_told(id) {
                continue;
            } else if is_ready {
                self.room = self.room.checked_sub(1).ok_or(TooLong)?;
                let blocks = node.parts().iter().map(|part| self.inside(part)).collect::<Result<_, _>>()?;
                steps.push(Told { node: id, blocks });
                self.note(id);
                continue;
            }
            let lines = node.parts().iter().filter(|part| !part.is_scoped).map(|part| part.result);
            let mut first: Vec<NodeId> = lines
                .chain(node.links().iter().filter_map(|link| link.law))
                .chain(node.asides.iter().copied())
                .collect();
            node.parts().iter().filter(|part| part.is_scoped).for_each(|part| self.add_shared(part, &mut first));
            first.sort_unstable();
            pending.push((id, true));
            pending.extend(first.into_iter().rev().map(|id| (id, false)));
        }
        Ok(Block { steps })
    }

    fn inside(&mut self, part: &'a Part) -> Result<Block, TooLong> {
        if !part.is_scoped {
            return Ok(Block::default());
        } else if self.open.len() == DEEPEST {
            return Err(TooLong);
        }
        let outside = self.trail.len();
        self.open.push(part.parameter.as_ref());
        part.assumed.iter().for_each(|&id| self.note(id));
        let block = self.block(vec![part.result]);
        self.open.pop();
        for (id, before) in self.trail.drain(outside..).rev() {
            self.told[id] = before;
        }
        block
    }

    /// The lines that a part needs, and that are better told before it: they can be, and they stand above its subproof or
    /// are used more than once.
    fn add_shared(&mut self, part: &Part, shared: &mut Vec<NodeId>) {
        self.searches += 1;
        let mut pending = vec![part.result];
        while let Some(id) = pending.pop() {
            let node = &self.whole[id];
            let has_parameter = part.parameter.as_ref().is_some_and(|name| self.parameters[id].contains(name));
            if std::mem::replace(&mut self.reached[id], self.searches) == self.searches
                || self.is_told(id) && !has_parameter
            {
                continue;
            }
            let is_outside = node.uses > 1 || part.assumed.first().is_some_and(|&first| id < first);
            let stands_here = || {
                node.assumptions.iter().all(|&assumption| self.told[assumption].is_some())
                    && self.parameters[id].iter().all(|name| self.open.contains(&Some(name)))
            };
            if is_outside && !has_parameter && stands_here() {
                shared.push(id);
            } else {
                pending.extend(node.grounds().chain(node.asides.iter().copied()));
            }
        }
    }
}
