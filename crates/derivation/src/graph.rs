//! What each line rests on. Lines that are cited twice are shared, since a tree can be exponentially larger.

use std::sync::Arc;

use ndp_kernel::{BoxKind, Cite, Inference, Proof, Reason, Row, RowId, Rule};
use ndp_logic::{Instance, Name, Statement};
use ndp_systems::book::{Book, rows};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::book;

/// The position of a node's row. A node rests only on nodes before it.
pub type NodeId = usize;

pub struct Derivation {
    /// One for each row.
    pub nodes: Vec<Node>,
    pub conclusion: NodeId,
    /// Whether no row is open or wrong.
    pub is_complete: bool,
    positions: FxHashMap<RowId, NodeId>,
    /// The names of a textbook's own rules, which English does not give.
    rules_of_book: FxHashSet<String>,
}

pub struct Node {
    pub row: Arc<Row>,
    /// `None` for a term, for text that is no formula, and for a textbook's line that only opens a subproof. A line in a
    /// strict subproof has a world here, though its row has none.
    pub says: Option<Statement>,
    pub by: By,
    /// Whether its row has been judged wrong, as even a premise or an assumption can be.
    pub is_flawed: bool,
    /// The lines that only repeat it. Whatever cites one of them rests on this node.
    pub repeats: Vec<RowId>,
    /// Lines above it that nothing cites yet, in an unfinished proof. It does not rest on them.
    pub asides: Vec<NodeId>,
    /// The assumptions that are open in it, in order. An open goal may come to use all that are in scope.
    pub assumptions: Vec<NodeId>,
    /// How many parts and links have it as their result or their law.
    pub uses: usize,
}

pub enum By {
    Axiom,
    Premise,
    Assumption,
    Open,
    /// Its justification is wrong, so it rests on nothing.
    Wrong,
    Step(Step),
    /// The line under a box.
    Chain(Chain),
    /// A row of a box, which belongs to a chain.
    InBox,
}

pub struct Step {
    /// For a textbook's rule or a lemma: the planner's rule that it is a form of, or else [`Rule::Declared`]. The parts
    /// of such a step may be more, fewer or of other shapes than the planner's rule has. Its name is in its row.
    pub rule: Rule,
    /// Lines first, the major premise leading, then subproofs.
    pub parts: Vec<Part>,
    pub instances: Vec<Instance>,
    /// The name that a textbook's step gives to a witness, with no subproof.
    pub witness: Option<Name>,
}

pub struct Part {
    /// The name that is arbitrary in it: an object, a predicate or a world.
    pub parameter: Option<Name>,
    /// What it assumes, and its step discharges.
    pub assumed: Vec<NodeId>,
    pub result: NodeId,
    /// Whether it is an argument of its own, and not a line that is cited.
    pub is_scoped: bool,
}

pub struct Chain {
    pub kind: BoxKind,
    pub top: NodeId,
    pub links: Vec<Link>,
}

/// A row of a box below its top.
pub struct Link {
    pub row: NodeId,
    /// `None` if it is open or wrong.
    pub law: Option<NodeId>,
    pub instances: Vec<Instance>,
}

impl Node {
    pub fn step(&self) -> Option<&Step> {
        if let By::Step(step) = &self.by { Some(step) } else { None }
    }

    pub fn parts(&self) -> &[Part] {
        self.step().map_or(&[], |step| &step.parts)
    }

    pub fn links(&self) -> &[Link] {
        if let By::Chain(chain) = &self.by { &chain.links } else { &[] }
    }

    /// The nodes that it rests on directly.
    pub fn grounds(&self) -> impl Iterator<Item = NodeId> {
        self.parts().iter().map(|part| part.result).chain(self.links().iter().filter_map(|link| link.law))
    }
}

impl std::ops::Index<NodeId> for Derivation {
    type Output = Node;

    fn index(&self, id: NodeId) -> &Node {
        &self.nodes[id]
    }
}

impl Derivation {
    /// `flawed` are the rows that have been judged wrong, and `book` is the textbook that the proof is in, if any.
    /// `None` if there are no rows.
    pub fn of(proof: &Proof, flawed: &[RowId], book: Option<&Book>) -> Option<Self> {
        let flawed: FxHashSet<RowId> = flawed.iter().copied().collect();
        let is_complete = flawed.is_empty() && !proof.rows.iter().any(|row| row.is_goal());
        let mut whole = Self {
            nodes: Vec::with_capacity(proof.rows.len()),
            conclusion: 0,
            is_complete,
            positions: FxHashMap::default(),
            rules_of_book: book
                .iter()
                .flat_map(|book| &book.rules)
                .filter(|rule| !rule.is_lemma())
                .map(|rule| rule.name.clone())
                .collect(),
        };
        let (mut open, mut worlds) = (Vec::<NodeId>::new(), book.map(|book| book::Worlds::of(proof, book)));
        for (at, row) in proof.rows.iter().enumerate() {
            let opens = if book.is_some() { rows::opens(row) } else { row.opens_scope() };
            open.retain(|&first| proof.rows[first].depth + usize::from(opens) <= row.depth);
            let in_box = open.last().is_some_and(|&first| matches!(proof.rows[first].reason, Reason::BoxTop(_)));
            open.extend((opens || row.reason == Reason::SecondAssumption).then_some(at));
            let says = worlds.as_mut().map_or_else(|| row.statement(), |worlds| worlds.statement(row));
            let by = match &row.reason {
                _ if in_box => By::InBox,
                Reason::BoxTop(_) => By::InBox,
                Reason::Assumption | Reason::SecondAssumption => By::Assumption,
                Reason::Axiom(_) if says.is_some() => By::Axiom,
                Reason::Premise if says.is_some() => By::Premise,
                Reason::Goal if says.is_some() => By::Open,
                Reason::Inference(inference) if !flawed.contains(&row.id) => {
                    whole.inference(inference, says.as_ref(), &flawed, book).unwrap_or(By::Wrong)
                }
                _ => By::Wrong,
            };
            let mut node = Node {
                row: row.clone(),
                says,
                by,
                is_flawed: flawed.contains(&row.id),
                repeats: Vec::new(),
                asides: Vec::new(),
                assumptions: Vec::new(),
                uses: 0,
            };
            node.assumptions = whole.assumptions_of(&node, &open);
            whole.conclusion = whole.repeated_by(&node).unwrap_or(at);
            whole.positions.insert(row.id, whole.conclusion);
            match whole.nodes.get_mut(whole.conclusion) {
                Some(repeated) => repeated.repeats.push(row.id),
                None => node.grounds().for_each(|ground| whole.nodes[ground].uses += 1),
            }
            whole.nodes.push(node);
        }
        if !is_complete {
            whole.note_asides(proof, book.is_some());
        }
        (!whole.nodes.is_empty()).then_some(whole)
    }

    /// The node of a row, or of the line that it repeats.
    pub fn node_of(&self, row: RowId) -> Option<NodeId> {
        self.positions.get(&row).copied()
    }

    /// Whether it is by a lemma, or by a rule that a lecturer has added to the planner's.
    pub(crate) fn is_by_lemma(&self, id: NodeId) -> bool {
        rows::rule(&self[id].row).is_some_and(|name| !self.rules_of_book.contains(name))
    }

    pub fn premises(&self) -> impl Iterator<Item = NodeId> {
        (0..self.nodes.len()).filter(|&id| matches!(self[id].by, By::Premise))
    }

    /// An axiom is repeated at one world, so that repetition stays a step.
    fn repeated_by(&self, node: &Node) -> Option<NodeId> {
        let [Part { result, is_scoped: false, .. }] = node.parts() else { return None };
        (self[*result].says == node.says && !matches!(self[*result].by, By::Axiom)).then_some(*result)
    }

    fn inference(
        &self,
        inference: &Inference,
        says: Option<&Statement>,
        flawed: &FxHashSet<RowId>,
        book: Option<&Book>,
    ) -> Option<By> {
        let part = |cite: &Cite| match cite {
            Cite::Line(line) => {
                Some(Part { parameter: None, assumed: Vec::new(), result: self.node_of(*line)?, is_scoped: false })
            }
            Cite::Subproof(first, last) => {
                let start = self.nodes.iter().rposition(|node| node.row.id == *first)?;
                let second = self.nodes.get(start + 1).filter(|node| node.row.reason == Reason::SecondAssumption);
                let assumed =
                    (start..=start + usize::from(second.is_some())).filter(|&id| matches!(self[id].by, By::Assumption));
                let boxed = self[start].row.label.clone().filter(|_| book.is_some());
                let seen =
                    self[start].says.as_ref().and_then(|it| it.formula.as_sees()).map(|(_, world)| world.clone());
                let is_modal = book.is_some() || matches!(inference.rule, Rule::NecessaryIntro | Rule::PossibleElim);
                let parameter = boxed.or(seen.filter(|_| is_modal));
                Some(Part { parameter, assumed: assumed.collect(), result: self.node_of(*last)?, is_scoped: true })
            }
            Cite::Missing(_) => None,
        };
        let mut parts = inference.cites.iter().map(part).collect::<Option<Vec<Part>>>()?;
        if let [Part { result: top, .. }] = parts[..]
            && let Reason::BoxTop(kind) = self[top].row.reason
        {
            return Some(By::Chain(Chain { kind, top, links: self.links(top, flawed) }));
        }
        let says = says.filter(|_| parts.iter().all(|part| self[part.result].says.is_some()))?;
        if let Some(name) = inference.declared_rule() {
            return Some(By::Step(book::step(self, book, name, parts, says)));
        }
        if let Some((last, parameter)) = parts.last_mut().zip(inference.parameter.as_ref()) {
            if matches!(inference.rule, Rule::AllIntro | Rule::SomeElim | Rule::Induction) {
                (last.parameter, last.is_scoped) = (Some(parameter.clone()), true);
            }
            parts[0].is_scoped |= inference.rule == Rule::Induction;
        }
        Some(By::Step(Step { rule: inference.rule, parts, instances: inference.instances.clone(), witness: None }))
    }

    fn links(&self, top: NodeId, flawed: &FxHashSet<RowId>) -> Vec<Link> {
        let is_link = |id: &NodeId| matches!(self[*id].by, By::InBox) && !self[*id].row.opens_scope();
        let link = |row: NodeId| {
            let inference = self[row].row.inference().filter(|_| !flawed.contains(&self[row].row.id));
            let law = self[row].row.cited().next().filter(|_| inference.is_some()).and_then(|id| self.node_of(id));
            Link { row, law, instances: inference.map(|it| it.instances.clone()).unwrap_or_default() }
        };
        (top + 1..self.nodes.len()).take_while(is_link).map(link).collect()
    }

    /// `open` are the first rows of the subproofs round it.
    fn assumptions_of(&self, node: &Node, open: &[NodeId]) -> Vec<NodeId> {
        let at = self.nodes.len();
        let mut all: Vec<NodeId> = match node.by {
            By::Assumption => return vec![at],
            By::Open | By::Wrong => open.to_vec(),
            _ if node.links().iter().any(|link| link.law.is_none()) => open.to_vec(),
            _ => {
                node.links().iter().filter_map(|link| link.law).flat_map(|law| self[law].assumptions.clone()).collect()
            }
        };
        all.retain(|&first| first < at && matches!(self[first].by, By::Assumption));
        for part in node.parts() {
            all.extend(self[part.result].assumptions.iter().filter(|id| !part.assumed.contains(id)));
        }
        all.sort_unstable();
        all.dedup();
        all
    }

    /// Gives each line that nothing cites to the next goal that may use it. One that is left over goes to the last line
    /// of its subproof, if it is open or wrong or rests on such a line.
    fn note_asides(&mut self, proof: &Proof, is_in_book: bool) {
        let (cited, mut is_unfinished) = (proof.cited(), vec![false; self.nodes.len()]);
        let mut waiting: Vec<NodeId> = Vec::new();
        for at in 0..self.nodes.len() {
            let node = &self[at];
            let is_gap = matches!(node.by, By::Open | By::Wrong) || node.links().iter().any(|link| link.law.is_none());
            is_unfinished[at] = is_gap || node.grounds().any(|ground| is_unfinished[ground]);
            let is_line = matches!(node.by, By::Open | By::Wrong | By::Step(_) | By::Chain(_));
            let (depth, is_idle) =
                (node.row.depth, is_line && !cited.contains(&node.row.id) && self.node_of(node.row.id) == Some(at));
            let next = proof.rows.get(at + 1);
            let staying = next.map(|row| {
                row.depth.saturating_sub(usize::from(if is_in_book { rows::opens(row) } else { row.opens_scope() }))
            });
            if is_gap {
                self.nodes[at].asides = std::mem::take(&mut waiting);
            }
            if staying.is_none_or(|staying| staying < depth) {
                let ending = waiting.extract_if(.., |id| staying.is_none_or(|staying| proof.rows[*id].depth > staying));
                let left: Vec<NodeId> = ending.filter(|id| is_unfinished[*id]).collect();
                // A last line that only repeats an earlier one cannot wait for later lines.
                let last = self.node_of(proof.rows[at].id).filter(|last| left.iter().all(|id| id < last)).unwrap_or(at);
                self.nodes[last].asides.extend(left);
            } else if is_idle {
                waiting.push(at);
            }
        }
    }
}
