//! Putting one name for another, and one tree for an assumption, without capture.

use ndp_logic::{Abstraction, Formula, Instance, Lambda, Name, Shape, Sort, Statement, Term};
use rustc_hash::FxHashMap;

use super::{Forest, Id, Part, Tree};
use crate::stack::deeper;

/// Starts the names that stand for a λ's variables in the formula that holds it. A change must leave them alone.
pub(crate) const HIDDEN: &str = "#λ";

fn renamed_formula(formula: &Formula, from: &Name, sort: Sort, to: &Name) -> Formula {
    if formula.mentions(from) { Abstraction::bind(from, sort, formula).open(to) } else { formula.clone() }
}

pub(crate) fn renamed(statement: &Statement, from: &Name, sort: Sort, to: &Name) -> Statement {
    let label = statement.label.as_ref().map(|label| if sort == Sort::World && label == from { to } else { label });
    Statement { label: label.cloned(), formula: renamed_formula(&statement.formula, from, sort, to) }
}

/// Changes an instance by changing a formula that holds it.
pub(crate) fn renamed_instance(instance: &Instance, change: impl FnOnce(Statement) -> Statement) -> Instance {
    let holder = Name::new("#holder");
    let applied = |arguments: Vec<Term>| Formula::from(Shape::Atom(holder.clone(), arguments));
    let changed = match instance {
        Instance::World(world) => {
            change(Statement { label: Some(world.clone()), formula: Formula::falsum() }).label.map(Instance::World)
        }
        Instance::Term(term) => {
            let identity = change(Formula::from(Shape::Equal(term.clone(), term.clone())).into());
            identity.formula.as_identity().map(|(term, _)| Instance::Term(term.clone()))
        }
        Instance::Predicate(_) => {
            let places = if let Sort::Predicate(places) = instance.sort() { places } else { 0 };
            let body_with = |names: &[Name]| {
                let atom = applied(names.iter().cloned().map(Term::Name).collect());
                Abstraction::bind(&holder, instance.sort(), &atom).instantiate(instance)
            };
            let (sample, mut variables) = (body_with(&vec![holder.clone(); places]), Vec::new());
            for _ in 0..places {
                let is_taken = |name: &Name| variables.contains(name) || sample.iter().any(|body| body.mentions(name));
                variables.push(Name::first_unused("xyz", is_taken));
            }
            // The variables go out of `change`'s sight while it works.
            let hidden = variables.iter().map(|name| Name::new(&format!("{HIDDEN}{name}"))).collect::<Vec<_>>();
            body_with(&hidden).map(|body| {
                let show = |body, (from, to)| renamed_formula(&body, from, Sort::Object, to);
                let body = hidden.iter().zip(&variables).fold(change(body.into()).formula, show);
                Instance::Predicate(Lambda::new(&variables, &body))
            })
        }
    };
    changed.unwrap_or_else(|| instance.clone())
}

struct Renaming {
    from: Name,
    sort: Sort,
    to: Name,
    statements: FxHashMap<Id, Id>,
    trees: FxHashMap<Tree, Tree>,
}

impl Forest {
    /// The same inference, with a parameter that occurs nowhere else. One with no parameter stays as it is.
    pub fn with_new_parameter(&mut self, tree: Tree) -> Tree {
        if self[tree].parameter().is_none() {
            return tree;
        }
        let name = self.new_name();
        self.with_parameter(tree, name)
    }

    /// The same inference with another parameter, which is not checked to be fresh.
    pub fn with_parameter(&mut self, tree: Tree, to: Name) -> Tree {
        let node = self[tree].clone();
        let (Some(rule), Some((from, sort))) = (node.rule, node.parameter()) else { return tree };
        let from = from.clone();
        let witness = Instance::parameter(&to, sort);
        let mut renaming = Renaming { from, sort, to, statements: FxHashMap::default(), trees: FxHashMap::default() };
        let mut parts = node.parts.to_vec();
        if let Some(last) = parts.last_mut() {
            *last = self.rename_part(*last, &mut renaming);
        }
        self.infer(rule, node.says, &parts, Some(witness))
    }

    fn rename_part(&mut self, part: Part, renaming: &mut Renaming) -> Part {
        let assumed = part.assumed.map(|assumed| assumed.map(|id| self.rename_statement(id, renaming)));
        Part { assumed, tree: deeper(|| self.rename(part.tree, renaming)) }
    }

    fn rename_statement(&mut self, id: Id, Renaming { from, sort, to, statements, .. }: &mut Renaming) -> Id {
        *statements.entry(id).or_insert_with(|| {
            let statement = renamed(&self.table[id], from, *sort, to);
            if statement == self.table[id] { id } else { self.table.id(&statement) }
        })
    }

    fn rename(&mut self, tree: Tree, renaming: &mut Renaming) -> Tree {
        if let Some(&known) = renaming.trees.get(&tree) {
            return known;
        }
        let captures = self[tree].parameter().is_some_and(|(name, _)| *name == renaming.to);
        let safe = if captures { self.with_new_parameter(tree) } else { tree };
        let node = self[safe].clone();
        let says = self.rename_statement(node.says, renaming);
        let shadows = node.parameter() == Some((&renaming.from, renaming.sort));
        let mut parts = node.parts.to_vec();
        for part in parts.iter_mut().rev().skip(usize::from(shadows)) {
            *part = self.rename_part(*part, renaming);
        }
        let witness = match &node.witness {
            Some(instance) if node.parameter().is_none() => {
                Some(renamed_instance(instance, |holder| renamed(&holder, &renaming.from, renaming.sort, &renaming.to)))
            }
            parameter => parameter.clone(),
        };
        let result = match node.rule {
            _ if says == node.says && *parts == *node.parts && witness == node.witness => safe,
            Some(rule) => self.infer(rule, says, &parts, witness),
            None => self.given(says),
        };
        renaming.trees.insert(tree, result);
        result
    }

    /// Puts `lemma` wherever `tree` takes its conclusion as given.
    pub fn graft(&mut self, tree: Tree, lemma: Tree) -> Tree {
        self.graft_in(tree, lemma, &mut FxHashMap::default())
    }

    fn graft_in(&mut self, tree: Tree, lemma: Tree, done: &mut FxHashMap<Tree, Tree>) -> Tree {
        let wanted = self[lemma].says;
        if !self[tree].needs(wanted) {
            return tree;
        } else if self[tree].rule.is_none() {
            return lemma;
        } else if let Some(&known) = done.get(&tree) {
            return known;
        }
        let captures =
            self[tree].parameter().is_some_and(|(name, _)| self[lemma].needs.iter().any(|&id| self.mentions(id, name)));
        let safe = if captures { self.with_new_parameter(tree) } else { tree };
        let mut parts = self[safe].parts.to_vec();
        for part in parts.iter_mut().filter(|part| !part.assumes(wanted)) {
            part.tree = deeper(|| self.graft_in(part.tree, lemma, done));
        }
        let result = self.with_parts(safe, &parts);
        done.insert(tree, result);
        result
    }

    pub fn mentions(&self, id: Id, name: &Name) -> bool {
        self.table[id].label.as_ref() == Some(name) || self.table[id].formula.mentions(name)
    }
}
