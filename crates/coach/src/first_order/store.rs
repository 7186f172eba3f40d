//! Terms and formulas as the searches hold them: each is stored once, so a copy or a comparison is that of a number.

use std::cell::Cell;

use ndp_logic::Name;
use rustc_hash::FxHashMap;

use crate::{Budget, OutOfBudget};

/// Keeps the store, and the tables that searches lay over it, to some tens of megabytes.
const MOST_ENTRIES: usize = 440_000;

/// How many look-ups make one step of a budget.
const WORK_IN_A_STEP: u64 = 16;

/// A term, a formula, a predicate or a list of arguments.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Expr(u32);

/// What a quantifier ranges over.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Range {
    Objects,
    /// Predicates with this many places.
    Predicates(u8),
}

/// An expression's main symbol. It has two parts, of which the right or both may be [`Expr::NOTHING`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Head {
    Nothing,
    /// A variable, by the number of binders between it and its own.
    Bound(u32),
    /// A term that unification is yet to settle.
    Unknown(u32),
    Zero,
    /// A name from the task: alone, or applied to its first argument and the list of the others.
    Symbol(u32),
    /// A fresh name. They are numbered from 1, in order of creation.
    Parameter(u32, Range),
    Successor,
    Plus,
    Times,
    /// An argument, and the list of those after it. A list of one is the argument itself.
    List,
    /// A predicate, and the list of its arguments.
    Holds,
    /// A predicate given by a formula, with a variable for each place.
    Lambda(u8),
    /// A modal formula, which no search here looks into.
    Opaque(u32),
    Falsum,
    Equal,
    Not,
    And,
    Or,
    Implies,
    Iff,
    All(Range),
    Some(Range),
}

pub(crate) type Parts = (Head, Expr, Expr);

struct Entry {
    parts: Parts,
    size: u32,
    /// How many binders it must stand under to be closed.
    loose: u16,
    has_unknown: bool,
    newest_parameter: u32,
    /// The [`Store::sign`]s of all that eliminations can draw from it.
    yields: u64,
}

pub(crate) struct Store {
    entries: Vec<Entry>,
    index: FxHashMap<Parts, Expr>,
    instances: FxHashMap<(Expr, Expr), Expr>,
    /// How a quantifier's variable was spelled.
    variables: FxHashMap<Expr, Name>,
    /// How many parameters have been made. A search winds it back when it drops all that mentions the later ones.
    pub parameters: u32,
    work: Cell<u64>,
}

impl Expr {
    pub const NOTHING: Self = Self(0);
    pub const FALSUM: Self = Self(1);
    pub const ZERO: Self = Self(2);

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl Head {
    /// How many variables it binds.
    pub fn binds(self) -> u32 {
        match self {
            Self::All(_) | Self::Some(_) => 1,
            Self::Lambda(places) => places.into(),
            _ => 0,
        }
    }

    /// A bit for each kind of formula but the atoms.
    pub const fn sign(self) -> u64 {
        match self {
            Self::Falsum => 1,
            Self::Equal => 2,
            Self::Not => 4,
            Self::And => 8,
            Self::Or => 16,
            Self::Implies | Self::Iff => 32,
            Self::Some(_) => 64,
            _ => 128,
        }
    }
}

impl Store {
    pub fn new() -> Self {
        let (index, instances, variables) = Default::default();
        let mut store = Self { entries: Vec::new(), index, instances, variables, parameters: 0, work: Cell::new(0) };
        let parts = (Head::Nothing, Expr::NOTHING, Expr::NOTHING);
        store.entries.push(Entry { parts, size: 0, loose: 0, has_unknown: false, newest_parameter: 0, yields: 0 });
        store.leaf(Head::Falsum);
        store.leaf(Head::Zero);
        store
    }

    pub fn make(&mut self, head: Head, left: Expr, right: Expr) -> Expr {
        self.worked(2);
        let parts = (head, left, right);
        if let Some(known) = self.index.get(&parts) {
            return *known;
        }
        self.worked(4);
        let (a, b) = (self.entry(left), self.entry(right));
        let entry = Entry {
            parts,
            size: a.size.saturating_add(b.size).saturating_add(1),
            loose: match head {
                Head::Bound(index) => index as u16 + 1,
                _ => a.loose.max(b.loose).saturating_sub(head.binds() as u16),
            },
            has_unknown: a.has_unknown || b.has_unknown || matches!(head, Head::Unknown(_)),
            newest_parameter: match head {
                Head::Parameter(number, _) => number,
                _ => a.newest_parameter.max(b.newest_parameter),
            },
            yields: match head {
                Head::And | Head::Iff => a.yields | b.yields,
                Head::Implies => b.yields,
                Head::Not => Head::Falsum.sign(),
                Head::All(_) => a.yields,
                _ => 0,
            },
        };
        let made = Expr(self.entries.len() as u32);
        self.entries.push(entry);
        self.entries[made.index()].yields |= self.sign(made);
        self.index.insert(parts, made);
        made
    }

    pub fn leaf(&mut self, head: Head) -> Expr {
        self.make(head, Expr::NOTHING, Expr::NOTHING)
    }

    pub fn unary(&mut self, head: Head, part: Expr) -> Expr {
        self.make(head, part, Expr::NOTHING)
    }

    pub fn not(&mut self, formula: Expr) -> Expr {
        self.unary(Head::Not, formula)
    }

    pub fn new_parameter(&mut self, range: Range) -> Expr {
        self.parameters += 1;
        self.leaf(Head::Parameter(self.parameters, range))
    }

    pub fn list(&mut self, items: &[Expr]) -> Expr {
        items.iter().rev().copied().reduce(|rest, item| self.make(Head::List, item, rest)).unwrap_or(Expr::NOTHING)
    }

    pub fn items(&self, mut list: Expr) -> Vec<Expr> {
        let mut items = Vec::new();
        while let (Head::List, item, rest) = self.parts(list) {
            items.push(item);
            list = rest;
        }
        items.extend((list != Expr::NOTHING).then_some(list));
        items
    }

    fn entry(&self, expr: Expr) -> &Entry {
        &self.entries[expr.index()]
    }

    pub fn parts(&self, expr: Expr) -> Parts {
        self.entry(expr).parts
    }

    pub fn head(&self, expr: Expr) -> Head {
        self.entry(expr).parts.0
    }

    pub fn size(&self, expr: Expr) -> u32 {
        self.entry(expr).size
    }

    /// How many binders it must stand under to be closed.
    pub fn loose(&self, expr: Expr) -> u32 {
        self.entry(expr).loose.into()
    }

    pub fn has_unknown(&self, expr: Expr) -> bool {
        self.entry(expr).has_unknown
    }

    /// 0 if it has none.
    pub fn newest_parameter(&self, expr: Expr) -> u32 {
        self.entry(expr).newest_parameter
    }

    /// Bits that two formulas must share if one is to become the other.
    pub fn sign(&self, formula: Expr) -> u64 {
        match self.parts(formula) {
            (Head::Holds, predicate, _) => match self.head(predicate) {
                Head::Symbol(number) | Head::Parameter(number, _) => 256 << (number % 56),
                _ => u64::MAX,
            },
            (head, ..) => head.sign(),
        }
    }

    /// Whether eliminations might draw from this formula one that has one of these signs.
    pub fn may_yield(&self, formula: Expr, signs: u64) -> bool {
        self.entry(formula).yields & signs != 0
    }

    pub fn variable(&self, quantified: Expr) -> Option<&Name> {
        self.variables.get(&quantified)
    }

    pub fn spell_variable(&mut self, quantified: Expr, variable: Name) {
        self.variables.entry(quantified).or_insert(variable);
    }

    /// The expression with `change` applied to both its parts.
    pub fn map(&mut self, expr: Expr, mut change: impl FnMut(&mut Self, Expr) -> Expr) -> Expr {
        let (head, left, right) = self.parts(expr);
        let [a, b] = [left, right].map(|part| if part == Expr::NOTHING { part } else { change(self, part) });
        if (a, b) == (left, right) {
            return expr;
        }
        let count = self.entries.len();
        let made = self.make(head, a, b);
        if head.binds() > 0
            && made.index() >= count
            && let Some(variable) = self.variable(expr).cloned()
        {
            self.spell_variable(made, variable);
        }
        made
    }

    /// The body of a quantified formula, with a term or a predicate for the variable.
    pub fn instantiate(&mut self, quantified: Expr, instance: Expr) -> Expr {
        self.worked(2);
        if let Some(known) = self.instances.get(&(quantified, instance)) {
            return *known;
        }
        let made = self.substitute(self.parts(quantified).1, &[instance], 0);
        self.instances.insert((quantified, instance), made);
        made
    }

    /// Notes work that is yet to be paid for, in look-ups.
    pub fn worked(&self, amount: u64) {
        self.work.set(self.work.get() + amount);
    }

    /// Takes a step, and pays for the work done since the last. Running out of room counts as running out of budget.
    pub fn pay(&self, budget: &Budget<'_>) -> Result<(), OutOfBudget> {
        budget.spend(1 + self.work.take() / WORK_IN_A_STEP)?;
        if self.entries.len().max(self.instances.len()) > MOST_ENTRIES { Err(OutOfBudget) } else { Ok(()) }
    }

    /// Runs a search, and forgets what it stored if that is much and it found nothing.
    pub fn tentatively<T>(
        &mut self,
        search: impl FnOnce(&mut Self) -> Result<Option<T>, OutOfBudget>,
    ) -> Result<Option<T>, OutOfBudget> {
        let (count, instances, parameters) = (self.entries.len(), self.instances.len(), self.parameters);
        let found = search(self);
        if !matches!(found, Ok(Some(_))) {
            self.parameters = parameters;
            if (self.entries.len() - count).max(self.instances.len().saturating_sub(instances)) > MOST_ENTRIES / 16 {
                self.entries.truncate(count);
                self.index.retain(|_, expr| expr.index() < count);
                self.variables.retain(|expr, _| expr.index() < count);
                self.instances.clear();
            }
        }
        found
    }
}
