use crate::{Formula, Name, Relation, Role, Shape};

/// A formula, said to hold at a world. Outside modal logic there is no label.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Statement {
    pub label: Option<Name>,
    pub formula: Formula,
}

#[derive(Clone, PartialEq, Eq)]
pub struct Sequent {
    pub premises: Vec<Statement>,
    pub conclusion: Statement,
}

/// What a language has beyond first-order logic with identity.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Language {
    /// 0, S, + and ·.
    pub arithmetic: bool,
    /// □, ◇, `sees` and labels.
    pub modal: bool,
    /// Nominals, @ and ↓.
    pub hybrid: bool,
    /// Quantifiers over sentence letters and predicates.
    pub second_order: bool,
}

impl Language {
    pub const FIRST_ORDER: Self = Self { arithmetic: false, modal: false, hybrid: false, second_order: false };
    pub const EVERYTHING: Self = Self { arithmetic: true, modal: true, hybrid: true, second_order: true };

    /// The language that has all of both.
    pub fn with(self, other: Self) -> Self {
        Self {
            arithmetic: self.arithmetic || other.arithmetic,
            modal: self.modal || other.modal,
            hybrid: self.hybrid || other.hybrid,
            second_order: self.second_order || other.second_order,
        }
    }
}

impl From<Formula> for Statement {
    fn from(formula: Formula) -> Self {
        Self { label: None, formula }
    }
}

impl Statement {
    /// Another formula at the same world.
    pub fn with(&self, formula: &Formula) -> Self {
        Self { label: self.label.clone(), formula: formula.clone() }
    }

    /// Calls `visit` for the label, and for each occurrence of a name that is not a bound variable.
    pub fn for_each_name(&self, mut visit: impl FnMut(&Name, Role)) {
        if let Some(label) = &self.label {
            visit(label, Role::World);
        }
        self.formula.for_each_name(visit);
    }
}

/// `world: formula`.
#[doc(hidden)]
pub fn at(world: &Name, formula: &Formula) -> Statement {
    Statement { label: Some(world.clone()), formula: formula.clone() }
}

/// `from: sees(to)`.
#[doc(hidden)]
pub fn sees(from: &Option<Name>, relation: &Relation, to: &Name) -> Statement {
    Statement { label: from.clone(), formula: Shape::Sees(relation.clone(), to.clone()).into() }
}

impl Sequent {
    /// The premises, then the conclusion.
    pub fn statements(&self) -> impl Iterator<Item = &Statement> {
        self.premises.iter().chain([&self.conclusion])
    }

    /// The same sequent without its labels, if they say nothing: all are one world, which no formula mentions.
    pub fn without_idle_labels(self) -> Self {
        self.without_labels_idle_under([])
    }

    /// The same where there are axioms: a label that one of them mentions says something.
    #[doc(hidden)]
    pub fn without_labels_idle_under<'a>(self, axioms: impl IntoIterator<Item = &'a Formula>) -> Self {
        let has_one_world = self.statements().all(|each| each.label == self.conclusion.label);
        has_one_world.then(|| self.at_any_world(axioms)).flatten().unwrap_or(self)
    }

    /// The sequent with no label where it has its conclusion's, if no formula and none of the axioms mentions that world.
    #[doc(hidden)]
    pub fn at_any_world<'a>(&self, axioms: impl IntoIterator<Item = &'a Formula>) -> Option<Self> {
        let world = self.conclusion.label.as_ref()?;
        let is_mentioned = self.statements().any(|each| each.formula.mentions(world))
            || axioms.into_iter().any(|axiom| axiom.mentions(world));
        let freed =
            |each: &Statement| Statement { label: each.label.clone().filter(|label| label != world), ..each.clone() };
        (!is_mentioned)
            .then(|| Self { premises: self.premises.iter().map(freed).collect(), conclusion: freed(&self.conclusion) })
    }
}
