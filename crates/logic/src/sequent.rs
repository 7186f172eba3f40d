use crate::{Formula, Name, Role};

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
    pub fn without_labels_idle_under<'a>(mut self, axioms: impl IntoIterator<Item = &'a Formula>) -> Self {
        if let Some(world) = self.conclusion.label.clone()
            && !axioms.into_iter().any(|axiom| axiom.mentions(&world))
            && self.statements().all(|each| each.label.as_ref() == Some(&world) && !each.formula.mentions(&world))
        {
            self.premises.iter_mut().chain([&mut self.conclusion]).for_each(|statement| statement.label = None);
        }
        self
    }
}
