//! A task with its symbols numbered and its repeated parts shared, ready to be grounded at any size.

use ndp_logic::{
    Abstraction, Connective, Formula, Function, Modality, Name, Quantifier, Relation, Shape, Sort, Statement, Term,
};
use ndp_systems::table;
use rustc_hash::FxHashMap;

use super::Semantics;
use crate::Task;

pub(super) type Id = usize;

/// A predicate or a world.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Symbol {
    /// By its place in the task's list of them.
    Free(usize),
    /// By its level: the number of binders outside its own.
    Bound(usize),
}

/// A term or a formula.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Node {
    Variable(usize),
    Apply(usize, Vec<Id>),
    Falsum,
    Atom(Symbol, Vec<Id>),
    Equal(Id, Id),
    Not(Id),
    Binary(Connective, Id, Id),
    Quantified(Quantifier, Sort, usize, Id),
    Modal(Modality, usize, Id),
    Sees(usize, Symbol),
    Nominal(Symbol),
    At(Symbol, Id),
    Down(usize, Id),
}

pub(super) struct Compiled {
    /// Each node, with the levels of the variables that are free in it.
    pub nodes: Vec<(Node, Vec<usize>)>,
    pub predicates: Vec<(Name, usize)>,
    pub functions: Vec<(Function, usize)>,
    pub relations: Vec<Relation>,
    /// Labels and nominals, the goal's label first.
    pub worlds: Vec<Option<Name>>,
    pub axioms: Vec<Id>,
    /// Each with its label's place in `worlds`.
    pub given: Vec<(usize, Id)>,
    pub goal: Id,
    pub semantics: Semantics,
    pub needs_worlds: bool,
    pub needs_objects: bool,
}

struct Compiler {
    out: Compiled,
    known: FxHashMap<Node, Id>,
    bound: Vec<Name>,
    is_modal: bool,
    is_second_order: bool,
}

impl Compiled {
    pub fn of(task: &Task) -> Self {
        let out = Self {
            nodes: Vec::new(),
            predicates: Vec::new(),
            functions: Vec::new(),
            relations: vec![None],
            worlds: vec![task.goal.label.clone()],
            axioms: Vec::new(),
            given: Vec::new(),
            goal: 0,
            semantics: Semantics::Classical,
            needs_worlds: false,
            needs_objects: false,
        };
        let mut compiler =
            Compiler { out, known: FxHashMap::default(), bound: Vec::new(), is_modal: false, is_second_order: false };
        compiler.out.given = task.given.iter().map(|line| compiler.statement(line)).collect();
        compiler.out.goal = compiler.formula(&task.goal.formula);
        compiler.out.axioms = task.axioms.iter().map(|axiom| compiler.formula(axiom)).collect();

        // Classical models serve for every palette, so they are all that is tried where two kinds would have to mix.
        let Compiler { mut out, is_modal, is_second_order, .. } = compiler;
        let is_modal = is_modal || out.worlds.len() > 1;
        let is_intuitionistic = !is_modal && !is_second_order && !table().is_classical(task.rules);
        out.needs_worlds = is_modal || is_intuitionistic;
        if is_intuitionistic {
            out.semantics = Semantics::Intuitionistic;
        } else if is_modal || task.rules.language().modal {
            out.semantics = Semantics::Modal;
        }
        out
    }
}

fn place_in<T: PartialEq>(list: &mut Vec<T>, item: T) -> usize {
    list.iter().position(|known| *known == item).unwrap_or_else(|| {
        list.push(item);
        list.len() - 1
    })
}

impl Compiler {
    fn statement(&mut self, statement: &Statement) -> (usize, Id) {
        (place_in(&mut self.out.worlds, statement.label.clone()), self.formula(&statement.formula))
    }

    fn formula(&mut self, formula: &Formula) -> Id {
        let level = self.bound.len();
        let node = match formula.shape() {
            Shape::Falsum => Node::Falsum,
            Shape::Atom(name, arguments) => {
                let predicate = match self.level_of(name) {
                    Some(level) => Symbol::Bound(level),
                    None => Symbol::Free(place_in(&mut self.out.predicates, (name.clone(), arguments.len()))),
                };
                Node::Atom(predicate, arguments.iter().map(|term| self.term(term)).collect())
            }
            Shape::Equal(left, right) => Node::Equal(self.term(left), self.term(right)),
            Shape::Not(inner) => Node::Not(self.formula(inner)),
            Shape::Binary(connective, left, right) => {
                Node::Binary(*connective, self.formula(left), self.formula(right))
            }
            Shape::Quantified(quantifier, body) => {
                self.is_second_order |= body.sort() != Sort::Object;
                Node::Quantified(*quantifier, body.sort(), level, self.body(body))
            }
            Shape::Modal(modality, relation, body) => {
                Node::Modal(*modality, self.relation(relation), self.formula(body))
            }
            Shape::Sees(relation, world) => Node::Sees(self.relation(relation), self.world(world)),
            Shape::Nominal(world) => Node::Nominal(self.world(world)),
            Shape::At(world, body) => Node::At(self.world(world), self.formula(body)),
            Shape::Down(body) => Node::Down(level, self.body(body)),
        };
        self.shared(node)
    }

    fn body(&mut self, body: &Abstraction) -> Id {
        // No reader takes this spelling, so it is no name of the task.
        let variable = Name::new(&format!("#{}", self.bound.len()));
        let opened = body.open(&variable);
        self.bound.push(variable);
        let id = self.formula(&opened);
        self.bound.pop();
        id
    }

    fn term(&mut self, term: &Term) -> Id {
        self.out.needs_objects = true;
        let function = match term {
            Term::Name(name) => match self.level_of(name) {
                Some(level) => return self.shared(Node::Variable(level)),
                None => Function::Named(name.clone()),
            },
            Term::Apply(function, _) => function.clone(),
        };
        let arguments: Vec<Id> = term.arguments().iter().map(|argument| self.term(argument)).collect();
        let function = place_in(&mut self.out.functions, (function, arguments.len()));
        self.shared(Node::Apply(function, arguments))
    }

    fn relation(&mut self, relation: &Relation) -> usize {
        self.is_modal = true;
        place_in(&mut self.out.relations, relation.clone())
    }

    fn world(&mut self, name: &Name) -> Symbol {
        self.is_modal = true;
        match self.level_of(name) {
            Some(level) => Symbol::Bound(level),
            None => Symbol::Free(place_in(&mut self.out.worlds, Some(name.clone()))),
        }
    }

    fn level_of(&self, name: &Name) -> Option<usize> {
        self.bound.iter().position(|variable| variable == name)
    }

    fn shared(&mut self, node: Node) -> Id {
        if let Some(&id) = self.known.get(&node) {
            return id;
        }
        let free = self.free_in(&node);
        self.known.insert(node.clone(), self.out.nodes.len());
        self.out.nodes.push((node, free));
        self.out.nodes.len() - 1
    }

    fn free_in(&self, node: &Node) -> Vec<usize> {
        let of = |parts: &[Id]| parts.iter().flat_map(|&part| &self.out.nodes[part].1).copied().collect::<Vec<_>>();
        let mut free = match node {
            Node::Variable(level) => vec![*level],
            Node::Apply(_, parts) | Node::Atom(_, parts) => of(parts),
            Node::Equal(left, right) | Node::Binary(_, left, right) => of(&[*left, *right]),
            Node::Not(part) | Node::Modal(_, _, part) | Node::At(_, part) => of(&[*part]),
            Node::Quantified(_, _, level, body) | Node::Down(level, body) => {
                of(&[*body]).into_iter().filter(|other| other != level).collect()
            }
            Node::Falsum | Node::Sees(..) | Node::Nominal(_) => Vec::new(),
        };
        if let Node::Atom(symbol, _) | Node::Sees(_, symbol) | Node::Nominal(symbol) | Node::At(symbol, _) = node
            && let Symbol::Bound(level) = symbol
        {
            free.push(*level);
        }
        free.sort_unstable();
        free.dedup();
        free
    }
}
