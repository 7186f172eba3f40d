//! A proof as a book sets it out. It may be unfinished, or wrong.

use ndp_kernel::Phrase;
use ndp_logic::{Formula, Name, Term};
use ndp_systems::book::Expression;
use rustc_hash::FxHashSet;

#[derive(Clone, Debug, Default)]
pub struct Page {
    /// There is at least one. Lines go by their places here, except in citations.
    pub lines: Vec<Line>,
    /// The conclusion that stands beside the premises, as in Hurley.
    pub goal: Option<Expression>,
    /// The places of its premises. In a layout with dependencies, those on which its last line rests.
    pub premises: Vec<usize>,
    pub warnings: Vec<Phrase>,
    /// If a title asks for a proof of something else: a sentence that says so.
    pub unmet_goal: Option<Phrase>,
}

#[derive(Clone, Debug, Default)]
pub struct Line {
    pub number: u32,
    /// How many subproofs are round it. A line that opens one is inside it.
    pub depth: usize,
    /// The places of the assumptions in its dependency column, in order.
    pub rests_on: Vec<usize>,
    /// A boxed constant, or a fresh variable.
    pub name: Option<Name>,
    /// Whether it is the □ that opens a strict subproof.
    pub is_strict: bool,
    /// `None` if it has only a name or a □, or cannot be read.
    pub expression: Option<Expression>,
    pub justification: Justification,
    /// What is wrong with it, whatever it cites.
    pub(crate) fault: Option<Phrase>,
    /// Whether its formula is unreadable or only guessed, so that nothing can be said of a step that cites it.
    pub(crate) is_doubtful: bool,
    /// The names that are free in it, and its own.
    pub(crate) names: FxHashSet<Name>,
    /// The first line of the innermost subproof round it, not counting one that it opens.
    pub(crate) outside: Option<usize>,
    /// The last line of the subproof that it opens, if it opens one.
    pub(crate) end: Option<usize>,
    /// How many of the subproofs round it are strict.
    pub(crate) strict_depth: usize,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Justification {
    /// It has none, and is neither a premise nor an assumption.
    #[default]
    Missing,
    Premise,
    /// With the printed name of the rule that it is made for, in a book that marks this.
    Assumption(Option<String>),
    Goal,
    /// A rule's printed name, and what the line cites.
    Rule(String, Vec<Citation>),
    /// Text that names no rule of the book.
    Unknown(String),
}

/// By the numbers that the text gives its lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Citation {
    Line(u32),
    Range(u32, u32),
}

impl Line {
    pub fn formula(&self) -> Option<Formula> {
        self.expression.as_ref().map(Expression::formula)
    }

    pub(crate) fn is_assumption(&self) -> bool {
        matches!(self.justification, Justification::Assumption(_))
    }

    pub(crate) fn note_names(&mut self) {
        let mut names = FxHashSet::from_iter(self.name.clone());
        if let Some(expression) = &self.expression {
            for term in expression.free_terms() {
                names.extend(if let Term::Name(name) = term { Some(name) } else { None });
            }
        }
        self.names = names;
    }

    /// Keeps the first fault that is found.
    pub(crate) fn blame(&mut self, fault: Phrase) {
        self.fault.get_or_insert(fault);
    }
}

impl Page {
    pub fn last(&self) -> &Line {
        self.lines.last().expect("a page has a line")
    }

    /// What it sets out to prove.
    pub fn conclusion(&self) -> Option<&Expression> {
        self.goal.as_ref().or(self.last().expression.as_ref())
    }

    /// Whether its last line is not yet the conclusion that it states.
    pub fn stops_short(&self) -> bool {
        self.conclusion() != self.last().expression.as_ref()
    }

    /// The first line of the innermost subproof round a line.
    pub(crate) fn home(&self, at: usize) -> Option<usize> {
        self.lines[at].end.map(|_| at).or(self.lines[at].outside)
    }

    /// The first lines of all the subproofs round a line, from the innermost.
    pub(crate) fn homes(&self, at: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(self.home(at), |&first| self.lines[first].outside)
    }

    /// Whether a subproof that starts above `at` has not ended there. `None` is the whole proof.
    pub(crate) fn is_open_at(&self, first: Option<usize>, at: usize) -> bool {
        first.is_none_or(|first| Some(at) <= self.lines[first].end)
    }
}
