//! The formulas of a tree, each once, with what stands above it.

use ndp_derivation::{By, Chain, Derivation, Node, NodeId};
use ndp_kernel::{Cite, Content, Reason, RowId};

use super::MOST_PREMISES;
use super::wording::{Worded, Wording};

/// Above a goal stand at most this many premises and assumptions that it may come to use.
const MOST_AT_HAND: usize = 4;

/// A position among the items. An item stands only under items before it.
pub(crate) type ItemId = usize;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    /// A premise or an assumption.
    Leaf,
    /// It stands under a ⋮.
    Open,
    /// It stands under a bar.
    Step,
}

pub(crate) struct Item {
    pub row: RowId,
    pub kind: Kind,
    pub is_wrong: bool,
    /// Whether it is a name or unreadable text, and no formula.
    pub is_words: bool,
    pub says: Worded,
    pub rule: Worded,
    pub above: Vec<ItemId>,
    /// How many of the first above it are only at hand, and can be left out.
    pub at_hand: usize,
    /// The labels of discharge: an assumption's own, or those of the assumptions that a step discharges.
    pub labels: Vec<usize>,
    assumed: Vec<ItemId>,
}

pub(super) struct Graph {
    pub items: Vec<Item>,
    /// The conclusion, and then what is shown although the conclusion does not rest on it.
    pub roots: Vec<ItemId>,
}

struct Builder<'a> {
    derivation: &'a Derivation,
    wording: &'a Wording<'a>,
    items: Vec<Item>,
    /// For each node so far. A line that only repeats another has that one's item.
    item_of: Vec<ItemId>,
    /// The premises that nothing uses yet, until a goal has taken them.
    idle: Vec<NodeId>,
    /// Items of the rows of boxes, for which a chain has made its own.
    replaced: Vec<ItemId>,
    /// Lines that nothing cites yet, and for which there is no room above their goal.
    spare: Vec<ItemId>,
}

impl Graph {
    pub fn of(derivation: &Derivation, wording: &Wording<'_>) -> Self {
        let idle = derivation.premises().filter(|&id| derivation[id].uses == 0).collect();
        let mut builder = Builder {
            derivation,
            wording,
            items: Vec::new(),
            item_of: Vec::new(),
            idle,
            replaced: Vec::new(),
            spare: Vec::new(),
        };
        for (at, node) in derivation.nodes.iter().enumerate() {
            let item = match derivation.node_of(node.row.id).filter(|&repeated| repeated < at) {
                Some(repeated) => builder.item_of[repeated],
                None => builder.add(node),
            };
            builder.item_of.push(item);
        }
        let mut graph = Self { items: builder.items, roots: vec![builder.item_of[derivation.conclusion]] };
        graph.roots.extend(builder.spare);
        graph.add_loose_ends(&builder.replaced);
        graph
    }

    /// So that no wrong line is hidden by being of no use.
    fn add_loose_ends(&mut self, replaced: &[ItemId]) {
        let mut is_shown = vec![false; self.items.len()];
        replaced.iter().chain(&self.roots).for_each(|&id| is_shown[id] = true);
        for (id, item) in self.items.iter().enumerate().rev() {
            if !is_shown[id] && (item.is_wrong || item.kind == Kind::Open) {
                is_shown[id] = true;
                self.roots.push(id);
            }
            if is_shown[id] {
                item.above[item.at_hand..].iter().for_each(|&above| is_shown[above] = true);
            }
        }
        self.roots[1..].sort_unstable();
    }

    /// How often each item is a root, or stands above one that is shown.
    pub fn uses(&self) -> Vec<usize> {
        let mut uses = vec![0; self.items.len()];
        self.roots.iter().for_each(|&root| uses[root] += 1);
        for (id, item) in self.items.iter().enumerate().rev() {
            if uses[id] > 0 {
                item.above.iter().for_each(|&above| uses[above] += 1);
            }
        }
        uses
    }

    /// Labels run in the order of the assumptions, so that most stay the same as a proof grows. An assumption that is
    /// not shown needs none.
    pub fn label_discharges(&mut self, uses: &[usize]) {
        let mut steps: Vec<ItemId> =
            (0..self.items.len()).filter(|&id| uses[id] > 0 && !self.items[id].assumed.is_empty()).collect();
        steps.sort_by_key(|&id| self.items[id].assumed[0]);
        let mut count = 0;
        for step in steps {
            let (next, mut labels) = (count + 1, Vec::new());
            for assumed in std::mem::take(&mut self.items[step].assumed).into_iter().filter(|&id| uses[id] > 0) {
                let own = &mut self.items[assumed].labels;
                if own.is_empty() {
                    own.push(next);
                    count = next;
                }
                labels.push(own[0]);
            }
            labels.sort_unstable();
            labels.dedup();
            self.items[step].labels = labels;
        }
    }
}

impl Builder<'_> {
    fn push(&mut self, item: Item) -> ItemId {
        self.items.push(item);
        self.items.len() - 1
    }

    fn items_of(&self, nodes: impl IntoIterator<Item = NodeId>) -> Vec<ItemId> {
        nodes.into_iter().filter_map(|node| self.item_of.get(node).copied()).collect()
    }

    /// With nothing above it.
    fn bare(&self, node: &Node, says: Worded) -> Item {
        let is_wrong = matches!(node.by, By::Wrong) || node.is_flawed;
        let kind = match node.by {
            _ if node.row.is_goal() && !is_wrong => Kind::Open,
            By::Step(_) | By::Chain(_) => Kind::Step,
            _ if is_wrong => Kind::Step,
            _ => Kind::Leaf,
        };
        Item {
            row: node.row.id,
            kind,
            is_wrong,
            is_words: matches!(node.row.content, Content::Unreadable(_)) || node.row.axiom_name().is_some(),
            says,
            rule: self.wording.rule(&node.row),
            above: Vec::new(),
            at_hand: 0,
            labels: Vec::new(),
            assumed: Vec::new(),
        }
    }

    fn add(&mut self, node: &Node) -> ItemId {
        let mut item = self.bare(node, self.wording.line(node));
        match &node.by {
            By::Step(step) => {
                item.above = self.items_of(node.grounds());
                item.assumed = self.items_of(step.parts.iter().flat_map(|part| part.assumed.iter().copied()));
            }
            By::Open => {
                let at_hand = self.at_hand(node);
                item.at_hand = at_hand.len();
                let (earlier, latest) = node.asides.split_at(node.asides.len().saturating_sub(MOST_PREMISES));
                item.above = self.items_of(at_hand.into_iter().chain(latest.iter().copied()));
                self.spare.extend(self.items_of(earlier.iter().copied()));
            }
            By::Wrong => (item.above, item.assumed) = self.cited_by(node),
            By::Chain(chain) => return self.add_chain(item, chain),
            By::Axiom | By::Premise | By::Assumption | By::InBox => {}
        }
        self.push(item)
    }

    fn at_hand(&mut self, goal: &Node) -> Vec<NodeId> {
        let derivation = self.derivation;
        let is_wanted = |id: &NodeId| {
            let is_in_aside = |aside: &NodeId| derivation[*aside].assumptions.binary_search(id).is_ok();
            derivation[*id].row.formula().is_some() && !goal.asides.iter().any(is_in_aside)
        };
        let all = std::mem::take(&mut self.idle).into_iter().chain(goal.assumptions.iter().copied());
        let mut last: Vec<NodeId> = all.rev().filter(is_wanted).take(MOST_AT_HAND).collect();
        last.reverse();
        last
    }

    /// What a wrong line claims to follow from, and to discharge.
    fn cited_by(&self, wrong: &Node) -> (Vec<ItemId>, Vec<ItemId>) {
        let cites = wrong.row.inference().map_or(&[][..], |inference| &inference.cites);
        let node = |row: &RowId| self.derivation.node_of(*row);
        let lines = cites.iter().filter_map(|cite| match cite {
            Cite::Line(last) | Cite::Subproof(_, last) => node(last),
            Cite::Missing(_) => None,
        });
        let firsts =
            cites.iter().filter_map(|cite| if let Cite::Subproof(first, _) = cite { node(first) } else { None });
        (self.items_of(lines), self.items_of(firsts.filter(|&id| self.derivation[id].row.reason == Reason::Assumption)))
    }

    /// From `a = a`, each row of the box is a step to `a = b`.
    fn add_chain(&mut self, line: Item, chain: &Chain) -> ItemId {
        let top = &self.derivation[chain.top];
        let so_far = |node: &Node| self.wording.so_far(chain.kind, &top.row, &node.row);
        let mut last = Item { kind: Kind::Step, rule: line.rule.clone(), ..self.bare(top, so_far(top)) };
        self.replaced.push(self.item_of[chain.top]);
        for link in &chain.links {
            let node = &self.derivation[link.row];
            self.replaced.push(self.item_of[link.row]);
            let mut next = self.bare(node, self.wording.so_far(chain.kind, &top.row, &node.row));
            next.kind = if next.kind == Kind::Open { Kind::Open } else { Kind::Step };
            next.above = [vec![self.push(last)], self.items_of(link.law)].concat();
            last = next;
        }
        if last.says.shown == line.says.shown {
            return self.push(Item {
                row: if last.kind == Kind::Open || last.is_wrong { last.row } else { line.row },
                ..last
            });
        }
        let above = vec![self.push(last)];
        self.push(Item { above, ..line })
    }
}
