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

/// Builds a [`Phrase`] from one template with named holes: `phrase!("{line} is not {formula}.", line = id, formula)`.
///
/// A hole takes whatever [`say!`] takes, a number or another phrase. A hole with no value does not compile, even if a
/// variable has its name, and nor does a value with no hole:
///
/// ```compile_fail
/// let count = 2;
/// ndp_kernel::phrase!("{count} goals are left.");
/// ```
/// ```compile_fail
/// ndp_kernel::phrase!("No goal is left.", count = 2_usize);
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! phrase {
    ($template:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        // The compiler checks the holes. `concat!` stops it from filling them with variables.
        let _ = format_args!(concat!($template), $($name = stringify!($name)),*);
        $crate::Phrase::filled($template, &[$((stringify!($name), $crate::phrase!(@fill $name $($value)?))),*])
    }};
    (@fill $name:ident) => { $crate::Filling::into_phrase($name) };
    (@fill $name:ident $value:expr) => { $crate::Filling::into_phrase($value) };
}

impl Phrase {
    #[doc(hidden)]
    pub fn filled(mut template: &str, holes: &[(&str, Phrase)]) -> Self {
        let mut phrase = Self::default();
        while let Some(at) = template.find(['{', '}']) {
            let after = &template[at + 1..];
            let hole =
                holes.iter().find_map(|(name, value)| Some((value, after.strip_prefix(name)?.strip_prefix('}')?)));
            if let Some((value, rest)) = hole.filter(|_| template[at..].starts_with('{')) {
                phrase.push(template[..at].into());
                value.0.iter().for_each(|part| phrase.push(part.clone()));
                template = rest;
            } else {
                // A doubled brace stands for one.
                phrase.push(template[..=at].into());
                template = after.strip_prefix(&template[at..=at]).unwrap_or(after);
            }
        }
        phrase.push(template.into());
        phrase
    }

    fn push(&mut self, part: Part) {
        match (self.0.last_mut(), part) {
            (Some(Part::Words(last)), Part::Words(more)) => last.push_str(&more),
            (_, Part::Words(words)) if words.is_empty() => {}
            (_, part) => self.0.push(part),
        }
    }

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

/// What can fill a hole of [`phrase!`].
#[doc(hidden)]
pub trait Filling {
    fn into_phrase(self) -> Phrase;
}

impl<T: Into<Part>> Filling for T {
    fn into_phrase(self) -> Phrase {
        Phrase(vec![self.into()])
    }
}

impl Filling for Phrase {
    fn into_phrase(self) -> Phrase {
        self
    }
}

macro_rules! fills_with_its_text {
    ($($type:ty),*) => {$(
        impl Filling for $type {
            fn into_phrase(self) -> Phrase {
                self.to_string().into_phrase()
            }
        }
    )*};
}

fills_with_its_text!(usize, u32, u64, char, &String);
