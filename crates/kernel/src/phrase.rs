use ndp_logic::{Formula, Instance, Name, Statement, Term};

use crate::{Content, RowId, Rule};

/// Words for a student, with the logic in them left as it is. Whoever shows them applies the display settings and the
/// line numbering in force.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Phrase(pub Vec<Part>);

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Part {
    Words(String),
    Statement(Statement),
    /// A term, a name or a λ.
    Instance(Instance),
    /// Reads "line 3", or an axiom's name; with a capital at the start of a sentence.
    Line(RowId),
    Rule(Rule),
}

/// Builds a [`Phrase`] from words, formulas, terms, names, rows and rules: `say!["Aim for ", formula, "."]`.
#[macro_export]
macro_rules! say {
    ($($part:expr),* $(,)?) => {
        $crate::Phrase(vec![$($crate::Part::from($part)),*])
    };
}

impl Phrase {
    pub fn then(mut self, more: Phrase) -> Self {
        self.0.extend(more.0);
        self
    }

    /// With “…” for each formula or term of more than `longest` symbols.
    pub(crate) fn abridged(mut self, longest: usize) -> Self {
        for part in &mut self.0 {
            let size = match part {
                Part::Statement(statement) => statement.formula.size(),
                Part::Instance(Instance::Term(term)) => term.size(),
                _ => continue,
            };
            if size > longest {
                *part = "…".into();
            }
        }
        self
    }
}

macro_rules! parts {
    ($($type:ty => $make:expr),* $(,)?) => {$(
        impl From<$type> for Part {
            fn from(value: $type) -> Self {
                $make(value)
            }
        }
    )*};
}

parts! {
    &str => |words: &str| Part::Words(words.to_owned()),
    String => Part::Words,
    &Statement => |statement: &Statement| Part::Statement(statement.clone()),
    &Formula => |formula: &Formula| Part::Statement(formula.clone().into()),
    &Term => |term: &Term| Part::Instance(Instance::Term(term.clone())),
    &Name => |name: &Name| Part::Instance(Instance::Term(Term::Name(name.clone()))),
    &Instance => |instance: &Instance| Part::Instance(instance.clone()),
    RowId => Part::Line,
    Rule => Part::Rule,
}

impl From<&Content> for Part {
    fn from(content: &Content) -> Self {
        match content {
            Content::Formula(formula) => formula.into(),
            Content::Term(term) => term.into(),
            Content::Unreadable(text) => text.as_str().into(),
        }
    }
}
