use std::sync::Arc;

use ndp_logic::{Formula, Instance, Name, Sequent, Statement, Term};
use rustc_hash::FxHashSet;

use crate::{Rule, q_axioms};

/// The most rows that readers and moves let a proof have.
pub const MAX_ROWS: usize = 20_000;

/// The deepest that readers and moves let subproofs be nested.
pub const MAX_DEPTH: usize = 256;

/// A column of rows: axioms and premises first, the conclusion last. It may be unfinished, or wrong.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Proof {
    pub rows: Vec<Arc<Row>>,
}

/// Names a row for good: neither its number nor its position.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct RowId(pub u32);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    pub id: RowId,
    /// Its place in the order of creation. Axioms have none, nor have the rows of a box below its top.
    pub number: Option<u32>,
    /// How many subproofs and boxes are round it. An assumption is inside its own.
    pub depth: usize,
    /// The world at which it holds. An axiom has none and holds at all; elsewhere `None` is a world with no name.
    pub label: Option<Name>,
    pub content: Content,
    pub reason: Reason,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Content {
    Formula(Formula),
    /// A row of an identity box.
    Term(Term),
    /// Text that is no formula, kept from an imported file. Always a flaw.
    Unreadable(String),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reason {
    /// An axiom, with the name by which it is cited.
    Axiom(String),
    Premise,
    /// Opens a subproof, closing any other at its depth.
    Assumption,
    /// Straight after an assumption, in the same subproof: ◇E's.
    SecondAssumption,
    /// Opens a box: a chain of rows, each rewritten from the one above.
    BoxTop(BoxKind),
    /// Not justified yet.
    Goal,
    Inference(Inference),
    /// Text that names no rule, kept as it was written. Always a flaw.
    Unknown(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BoxKind {
    /// Terms, rewritten by =E, for =I.
    Identity,
    /// Formulas, rewritten by ↔E, for ↔I.
    Iff,
    /// Nominals, rewritten by :E, for :I.
    Nominal,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Inference {
    pub rule: Rule,
    /// Lines first, the major premise leading, then subproofs. A box is cited by its top row, as a line.
    pub cites: Vec<Cite>,
    /// What ∀E and ∃I put for the variable. With a shortcut, one for each ∀ taken off the major premise.
    pub instances: Vec<Instance>,
    /// The fresh name of ∀I, ∃E and IND.
    pub parameter: Option<Name>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Cite {
    Line(RowId),
    /// A subproof, by its first and last rows.
    Subproof(RowId, RowId),
    /// A number, range or name that no row has, as it was written. Always a flaw.
    Missing(String),
}

impl Inference {
    pub fn new(rule: Rule, cites: Vec<Cite>) -> Self {
        Self { rule, cites, instances: Vec::new(), parameter: None }
    }
}

impl Row {
    pub fn formula(&self) -> Option<&Formula> {
        match &self.content {
            Content::Formula(formula) => Some(formula),
            _ => None,
        }
    }

    pub fn statement(&self) -> Option<Statement> {
        Some(Statement { label: self.label.clone(), formula: self.formula()?.clone() })
    }

    pub fn inference(&self) -> Option<&Inference> {
        match &self.reason {
            Reason::Inference(inference) => Some(inference),
            _ => None,
        }
    }

    pub fn axiom_name(&self) -> Option<&str> {
        match &self.reason {
            Reason::Axiom(name) => Some(name),
            _ => None,
        }
    }

    pub fn is_goal(&self) -> bool {
        matches!(self.reason, Reason::Goal)
    }

    /// Whether it is the first row of a subproof or a box.
    pub fn opens_scope(&self) -> bool {
        matches!(self.reason, Reason::Assumption | Reason::BoxTop(_))
    }
}

#[doc(hidden)]
impl Inference {
    /// A step by a textbook's rule or a lemma. The rule's name takes the place of the parameter.
    pub fn declared(name: &str, cites: Vec<Cite>) -> Self {
        Self { parameter: Some(Name::new(name)), ..Self::new(Rule::Declared, cites) }
    }

    pub fn declared_rule(&self) -> Option<&str> {
        self.parameter.as_ref().filter(|_| self.rule == Rule::Declared).map(Name::as_str)
    }
}

#[doc(hidden)]
impl Cite {
    pub fn renamed(&self, name: impl Fn(RowId) -> RowId) -> Self {
        match *self {
            Self::Line(id) => Self::Line(name(id)),
            Self::Subproof(first, last) => Self::Subproof(name(first), name(last)),
            Self::Missing(_) => self.clone(),
        }
    }
}

#[doc(hidden)]
impl Row {
    /// The rows that it cites, with the first and the last of each subproof.
    pub fn cited(&self) -> impl Iterator<Item = RowId> {
        let ends = self.inference().into_iter().flat_map(|inference| &inference.cites).flat_map(|cite| match *cite {
            Cite::Line(id) => [Some(id), None],
            Cite::Subproof(first, last) => [Some(first), Some(last)],
            Cite::Missing(_) => [None, None],
        });
        ends.flatten()
    }

    /// With other ids, for itself and for the rows that it cites.
    pub fn renamed(&self, name: impl Fn(RowId) -> RowId) -> Self {
        let mut row = Self { id: name(self.id), ..self.clone() };
        if let Reason::Inference(inference) = &mut row.reason {
            inference.cites.iter_mut().for_each(|cite| *cite = cite.renamed(&name));
        }
        row
    }

    /// Whether it is one of Q's axioms, under its own name.
    pub fn is_axiom_of_q(&self) -> bool {
        q_axioms().iter().any(|(name, formula)| self.axiom_name() == Some(name) && self.formula() == Some(formula))
    }
}

impl Proof {
    #[doc(hidden)]
    pub fn cited(&self) -> FxHashSet<RowId> {
        self.rows.iter().flat_map(|row| row.cited()).collect()
    }

    /// Its sequent, with labels only where they say something.
    #[doc(hidden)]
    pub fn stated_sequent(&self) -> Option<Sequent> {
        let axioms = self.rows.iter().filter(|row| row.axiom_name().is_some()).filter_map(|row| row.formula());
        Some(self.sequent()?.without_labels_idle_under(axioms))
    }

    pub fn position(&self, id: RowId) -> Option<usize> {
        self.rows.iter().position(|row| row.id == id)
    }

    pub fn row(&self, id: RowId) -> Option<&Row> {
        self.rows.iter().map(Arc::as_ref).find(|row| row.id == id)
    }

    /// What the proof claims: its premises and its last row. `None` if one of them is no formula.
    pub fn sequent(&self) -> Option<Sequent> {
        let premises = self.rows.iter().filter(|row| row.reason == Reason::Premise).map(|row| row.statement());
        Some(Sequent { premises: premises.collect::<Option<_>>()?, conclusion: self.rows.last()?.statement()? })
    }
}
