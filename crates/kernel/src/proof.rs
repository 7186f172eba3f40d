use std::sync::Arc;

use ndp_logic::{Formula, Instance, Name, Sequent, Statement, Term};

use crate::Rule;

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

impl Proof {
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
