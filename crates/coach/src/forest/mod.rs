//! Derivations as the shortener and the elaborator work on them: numbered trees over numbered statements.

mod rename;
mod table;

use std::ops::Index;
use std::rc::Rc;

use ndp_kernel::{Rule, RuleSet};
use ndp_logic::{Instance, Name, Sort};

pub(crate) use rename::{HIDDEN, renamed, renamed_instance};
pub(crate) use table::{Form, Id, Table};

use crate::stack::MOST_DEPTH;
use crate::{OutOfBudget, Task};

/// What an inference's own line counts for. ¬¬E counts for more, so that it is not used just to save a line or two.
pub(crate) fn price(rule: Rule) -> u32 {
    if rule == Rule::DoubleNotElim { 3 } else { 1 }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Tree(u32);

/// A premise, or with assumptions a subproof.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Part {
    /// A single assumption is there twice.
    pub assumed: Option<[Id; 2]>,
    pub tree: Tree,
}

#[derive(Clone)]
pub(crate) struct Node {
    pub says: Id,
    /// `None` for what is given or assumed.
    pub rule: Option<Rule>,
    /// In the order of citation.
    pub parts: Rc<[Part]>,
    /// The instance of ∀E and ∃I, or the parameter of ∀I, ∃E, IND, □I and ◇E.
    pub witness: Option<Instance>,
    /// The open assumptions that it rests on, sorted. Axioms and given lines are left out, or each tree in a chain would
    /// list all the premises before it.
    pub needs: Rc<[Id]>,
    /// How many lines it takes if nothing is shared.
    pub cost: u32,
    height: u32,
    pub rules: RuleSet,
}

pub(crate) struct Forest {
    pub table: Table,
    nodes: Vec<Node>,
    /// Roughly the bytes that the nodes take.
    weight: usize,
    /// That of the tallest tree.
    height: u32,
    names_made: usize,
}

impl From<Tree> for Part {
    fn from(tree: Tree) -> Self {
        Self { assumed: None, tree }
    }
}

impl Tree {
    pub fn assuming(self, assumption: Id) -> Part {
        Part { assumed: Some([assumption; 2]), tree: self }
    }

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl Part {
    pub fn assumes(&self, id: Id) -> bool {
        self.assumed.is_some_and(|assumed| assumed.contains(&id))
    }
}

impl Node {
    pub fn needs(&self, id: Id) -> bool {
        self.needs.binary_search(&id).is_ok()
    }

    /// The fresh name that its last part has.
    pub fn parameter(&self) -> Option<(&Name, Sort)> {
        let witness = self.witness.as_ref().filter(|_| !matches!(self.rule, Some(Rule::AllElim | Rule::SomeIntro)))?;
        Some((witness.as_parameter()?, witness.sort()))
    }
}

/// The lines that a part takes beyond those of its tree: its assumptions, and a repeated line where the rule wants one.
pub(crate) fn overhead(rule: Rule, assumed: Option<[Id; 2]>, last: Id, is_at_hand: bool) -> u32 {
    match assumed {
        None => u32::from(is_at_hand && rule == Rule::AllIntro),
        Some([first, _]) if first == last && has_one_line_subproofs(rule) => 1,
        Some([first, second]) => 1 + u32::from(first != second) + u32::from(is_at_hand),
    }
}

/// Whether one row serves as both ends of a subproof where they would be the same.
pub(crate) fn has_one_line_subproofs(rule: Rule) -> bool {
    matches!(rule, Rule::ImpliesIntro | Rule::IffIntro | Rule::OrElim)
}

impl Index<Tree> for Forest {
    type Output = Node;

    fn index(&self, tree: Tree) -> &Node {
        &self.nodes[tree.index()]
    }
}

impl Forest {
    pub fn new(task: &Task) -> Self {
        Self { table: Table::new(task), nodes: Vec::new(), weight: 0, height: 0, names_made: 0 }
    }

    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    /// Fails once the forest has taken its share of the memory, or has a tree too tall to walk by recursion.
    pub fn has_room(&self) -> Result<(), OutOfBudget> {
        // Growing vectors may hold twice as much.
        const SHARE: usize = 48 << 20;
        let weight = self.weight + 100 * self.table.weight() + 150 * self.table.len();
        if weight < SHARE && self.height <= MOST_DEPTH { Ok(()) } else { Err(OutOfBudget) }
    }

    /// A name that nobody can have typed. The elaborator gives it a real spelling.
    pub fn new_name(&mut self) -> Name {
        self.names_made += 1;
        Name::new(&format!("#n{}", self.names_made))
    }

    pub fn is_absurd(&self, tree: Tree) -> bool {
        self.table.form(self[tree].says) == Form::Falsum
    }

    pub fn given(&mut self, says: Id) -> Tree {
        let needs = if self.table.is_given(says) { Rc::default() } else { Rc::from([says]) };
        self.add(Node {
            says,
            rule: None,
            parts: Rc::default(),
            witness: None,
            needs,
            cost: 0,
            height: 0,
            rules: RuleSet::NONE,
        })
    }

    pub fn by<const N: usize>(&mut self, rule: Rule, says: Id, parts: [impl Into<Part>; N]) -> Tree {
        self.infer(rule, says, &parts.map(Into::into), None)
    }

    pub fn infer(&mut self, rule: Rule, says: Id, parts: &[Part], witness: Option<Instance>) -> Tree {
        let (mut cost, mut height) = (price(rule), 1);
        let (mut needs, mut rules) = (Vec::new(), RuleSet::from(rule));
        for part in parts {
            let above = &self[part.tree];
            needs.extend(above.needs.iter().filter(|&&id| !part.assumes(id)));
            let overhead = overhead(rule, part.assumed, above.says, above.rule.is_none());
            cost = cost.saturating_add(above.cost).saturating_add(overhead);
            height = height.max(above.height + 1);
            rules |= above.rules;
        }
        needs.sort();
        needs.dedup();
        self.add(Node {
            says,
            rule: Some(rule),
            parts: parts.into(),
            witness,
            needs: needs.into(),
            cost,
            height,
            rules,
        })
    }

    /// The same inference from other parts.
    pub fn with_parts(&mut self, tree: Tree, parts: &[Part]) -> Tree {
        match self[tree].rule {
            Some(rule) if *self[tree].parts != *parts => {
                self.infer(rule, self[tree].says, parts, self[tree].witness.clone())
            }
            _ => tree,
        }
    }

    /// `goal`, from a tree that gives either it or ⊥.
    pub fn reaching(&mut self, goal: Id, tree: Tree) -> Tree {
        if self[tree].says == goal { tree } else { self.by(Rule::FalsumElim, goal, [tree]) }
    }

    /// The negation of what was assumed, from a tree for ⊥ at any world.
    pub fn denying(&mut self, assumed: Id, absurdity: Tree) -> Tree {
        let (negation, falsum) = (self.table.negation(assumed), self.table.falsum_beside(assumed));
        let body = self.reaching(falsum, absurdity);
        self.by(Rule::NotIntro, negation, [body.assuming(assumed)])
    }

    /// Whether a subproof's last line rests on its assumptions.
    pub fn uses_assumption(&self, part: Part) -> bool {
        part.assumed.is_some_and(|assumed| assumed.iter().any(|&id| self[part.tree].needs(id)))
    }

    fn add(&mut self, node: Node) -> Tree {
        self.weight += size_of::<Node>() + 64 + size_of_val(&*node.parts) + size_of_val(&*node.needs);
        self.height = self.height.max(node.height);
        self.nodes.push(node);
        Tree(self.nodes.len() as u32 - 1)
    }
}
