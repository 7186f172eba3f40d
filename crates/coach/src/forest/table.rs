//! Statements by number, so that a search compares and stores them at no cost.

use std::ops::Index;

use ndp_logic::{Connective, Formula, Instance, Modality, Name, Quantifier, Shape, Statement, at, sees};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::Task;
use crate::stack::deeper;

/// A statement in a [`Table`]. The parts in its [`Form`] have smaller numbers.
pub(crate) type Id = usize;

/// A statement's main operator, with the parts that need no term or world to be chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    Atom,
    Falsum,
    /// What is negated, and ⊥ at the same world.
    Not(Id, Id),
    And(Id, Id),
    Or(Id, Id),
    Implies(Id, Id),
    Iff(Id, Id),
    All,
    Exists,
    Equal,
    Necessary,
    Possible,
    Sees,
    Nominal,
    At(Id),
    Down(Id),
}

struct Entry {
    statement: Statement,
    form: Form,
    is_axiom: bool,
    is_given: bool,
    negation: Option<Id>,
    wholes: Vec<Id>,
}

pub(crate) struct Table {
    entries: Vec<Entry>,
    ids: FxHashMap<Statement, Id>,
    axioms: FxHashSet<Formula>,
    given: FxHashSet<Statement>,
    /// How many symbols the statements have in all.
    weight: usize,
}

impl Index<Id> for Table {
    type Output = Statement;

    fn index(&self, id: Id) -> &Statement {
        &self.entries[id].statement
    }
}

impl Table {
    pub fn new(task: &Task) -> Self {
        let (axioms, given) = (task.axioms.iter().cloned().collect(), task.given.iter().cloned().collect());
        Self { entries: Vec::new(), ids: FxHashMap::default(), axioms, given, weight: 0 }
    }

    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn weight(&self) -> usize {
        self.weight
    }

    pub fn form(&self, id: Id) -> Form {
        self.entries[id].form
    }

    /// The statements that have this one directly under a connective. Learning it can matter only to them.
    pub fn wholes(&self, id: Id) -> &[Id] {
        &self.entries[id].wholes
    }

    pub fn is_axiom(&self, id: Id) -> bool {
        self.entries[id].is_axiom
    }

    /// Whether it is an axiom or a line of the task, and so at hand everywhere in a tree.
    pub fn is_given(&self, id: Id) -> bool {
        self.entries[id].is_given
    }

    pub fn id(&mut self, statement: &Statement) -> Id {
        if let Some(&id) = self.ids.get(statement) {
            return id;
        }
        let mut part = |formula: &Formula| deeper(|| self.id(&statement.with(formula)));
        let form = match statement.formula.shape() {
            Shape::Falsum => Form::Falsum,
            Shape::Atom(..) => Form::Atom,
            Shape::Equal(..) => Form::Equal,
            Shape::Not(inner) => Form::Not(part(inner), part(&Formula::falsum())),
            Shape::Binary(Connective::And, a, b) => Form::And(part(a), part(b)),
            Shape::Binary(Connective::Or, a, b) => Form::Or(part(a), part(b)),
            Shape::Binary(Connective::Implies, a, b) => Form::Implies(part(a), part(b)),
            Shape::Binary(Connective::Iff, a, b) => Form::Iff(part(a), part(b)),
            Shape::Quantified(Quantifier::All, _) => Form::All,
            Shape::Quantified(Quantifier::Some, _) => Form::Exists,
            Shape::Modal(Modality::Necessary, ..) => Form::Necessary,
            Shape::Modal(Modality::Possible, ..) => Form::Possible,
            Shape::Sees(..) => Form::Sees,
            Shape::Nominal(_) => Form::Nominal,
            Shape::At(world, inner) => Form::At(self.id(&at(world, inner))),
            Shape::Down(body) => statement.label.as_ref().map_or(Form::Atom, |own| Form::Down(part(&body.open(own)))),
        };
        let is_axiom = !self.axioms.is_empty() && self.axioms.contains(&statement.formula);
        let (id, is_given) = (self.entries.len(), is_axiom || self.given.contains(statement));
        self.weight += match form {
            Form::Not(inner, _) => {
                self.entries[inner].negation = Some(id);
                self.entries[inner].wholes.push(id);
                1
            }
            Form::And(a, b) | Form::Or(a, b) | Form::Implies(a, b) | Form::Iff(a, b) => {
                [a, b].into_iter().for_each(|part| self.entries[part].wholes.push(id));
                1
            }
            _ => statement.formula.size(),
        };
        self.entries.push(Entry {
            statement: statement.clone(),
            form,
            is_axiom,
            is_given,
            negation: None,
            wholes: Vec::new(),
        });
        self.ids.insert(statement.clone(), id);
        id
    }

    /// Another formula at the same world.
    pub fn beside(&mut self, id: Id, formula: &Formula) -> Id {
        self.id(&self[id].with(formula))
    }

    pub fn negation(&mut self, id: Id) -> Id {
        self.entries[id].negation.unwrap_or_else(|| self.beside(id, &self[id].formula.negated()))
    }

    pub fn falsum_beside(&mut self, id: Id) -> Id {
        match self.entries[id].negation.map(|negation| self.form(negation)) {
            Some(Form::Not(_, falsum)) => falsum,
            _ => self.beside(id, &Formula::falsum()),
        }
    }

    /// The instance of a ∀ or ∃ statement, if the sorts fit.
    pub fn instance(&mut self, id: Id, instance: &Instance) -> Option<Id> {
        let Shape::Quantified(_, body) = self[id].formula.shape() else { return None };
        Some(self.beside(id, &body.instantiate(instance)?))
    }

    /// For `s: □A` or `s: ◇A`: `s: sees(world)` and `world: A`.
    pub fn across(&mut self, id: Id, world: &Name) -> Option<[Id; 2]> {
        let Shape::Modal(_, relation, body) = self[id].formula.shape() else { return None };
        let statements = [sees(&self[id].label, relation, world), at(world, body)];
        Some(statements.map(|statement| self.id(&statement)))
    }
}
