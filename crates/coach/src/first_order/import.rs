//! From a task to stored formulas.

use ndp_logic::{Connective, Formula, Function, Name, Quantifier, Role, Shape, Sort, Term};
use rustc_hash::FxHashMap;

use super::proof::Proof;
use super::store::{Expr, Head, Range, Store};
use crate::Task;

/// Walks go down a list of arguments by recursion, so a formula with a longer list is left unanalysed.
const MOST_PLACES: usize = 16;

/// What the numbers in stored formulas stand for.
#[derive(Default)]
pub(crate) struct Vocabulary {
    pub(super) symbols: Vec<Name>,
    numbers: FxHashMap<(Name, Role), u32>,
    pub(super) opaque: Vec<Formula>,
}

/// A task, as the searches take it.
pub(crate) struct Problem {
    pub store: Store,
    pub vocabulary: Vocabulary,
    /// The axioms, and the lines at the goal's world.
    pub lines: Vec<Proof>,
    pub goal: Expr,
    /// A term for where any will do.
    pub any_object: Expr,
}

impl Problem {
    pub fn of(task: &Task) -> Self {
        let (mut store, mut vocabulary) = (Store::new(), Vocabulary::default());
        let second_order = task.rules.language().second_order;
        let mut importer = Importer { store: &mut store, vocabulary: &mut vocabulary, bound: Vec::new(), second_order };
        let here = task.given.iter().filter(|line| line.label == task.goal.label).map(|line| &line.formula);
        let lines: Vec<Proof> = task.axioms.iter().chain(here).map(|line| Proof::given(importer.line(line))).collect();
        let goal = importer.line(&task.goal.formula);
        let named = task.formulas().find_map(|formula| formula.subterms().pop());
        let unused = || Term::Name(Name::first_unused("abcde", |name| task.taken.contains(name)));
        let any_object = importer.term(&named.unwrap_or_else(unused));
        Self { store, vocabulary, lines, goal, any_object }
    }

    /// Stores a first-order formula from outside the task.
    pub fn import(&mut self, formula: &Formula) -> Expr {
        let Self { store, vocabulary, .. } = self;
        Importer { store, vocabulary, bound: Vec::new(), second_order: false }.line(formula)
    }
}

struct Importer<'a> {
    store: &'a mut Store,
    vocabulary: &'a mut Vocabulary,
    /// The names that stand in for the variables of the binders passed, outermost first.
    bound: Vec<Name>,
    second_order: bool,
}

impl Importer<'_> {
    fn line(&mut self, formula: &Formula) -> Expr {
        let mut too_wide = false;
        formula.for_each_name(|_, role| {
            too_wide |= matches!(role, Role::Function(places) | Role::Predicate(places) if places > MOST_PLACES);
        });
        if too_wide { self.opaque(formula) } else { self.formula(formula) }
    }

    fn formula(&mut self, formula: &Formula) -> Expr {
        let (head, left, right) = match formula.shape() {
            Shape::Falsum => return Expr::FALSUM,
            Shape::Atom(predicate, arguments) => {
                let head = self.name(predicate, Role::Predicate(arguments.len()));
                (Head::Holds, self.store.leaf(head), self.list(arguments))
            }
            Shape::Equal(left, right) => (Head::Equal, self.term(left), self.term(right)),
            Shape::Not(inner) => (Head::Not, self.formula(inner), Expr::NOTHING),
            Shape::Binary(connective, left, right) => {
                let head = match connective {
                    Connective::And => Head::And,
                    Connective::Or => Head::Or,
                    Connective::Implies => Head::Implies,
                    Connective::Iff => Head::Iff,
                };
                (head, self.formula(left), self.formula(right))
            }
            Shape::Quantified(quantifier, body) if !self.bound.is_empty() || self.can_open(formula) => {
                let range = match body.sort() {
                    Sort::Predicate(places) => Range::Predicates(places as u8),
                    _ => Range::Objects,
                };
                let stand_in = Name::new(&format!("?{}", self.bound.len()));
                let opened = body.open(&stand_in);
                self.bound.push(stand_in);
                let inner = self.formula(&opened);
                self.bound.pop();
                let head = if *quantifier == Quantifier::All { Head::All(range) } else { Head::Some(range) };
                let whole = self.store.unary(head, inner);
                self.store.spell_variable(whole, body.variable().clone());
                return whole;
            }
            _ => return self.opaque(formula),
        };
        self.store.make(head, left, right)
    }

    /// An opaque part could not take an instance, so a quantifier over one is opaque too.
    fn can_open(&self, quantified: &Formula) -> bool {
        let (language, is_too_wide) =
            (quantified.language(), |sort| matches!(sort, Sort::Predicate(n) if n > MOST_PLACES));
        !language.modal && (!language.second_order || (self.second_order && !quantified.binds(&is_too_wide)))
    }

    fn opaque(&mut self, formula: &Formula) -> Expr {
        let known = &mut self.vocabulary.opaque;
        let number = known.iter().position(|other| other == formula).unwrap_or_else(|| {
            known.push(formula.clone());
            known.len() - 1
        });
        self.store.leaf(Head::Opaque(number as u32))
    }

    fn name(&mut self, name: &Name, role: Role) -> Head {
        if let Some(index) = self.bound.iter().rev().position(|bound| bound == name) {
            return Head::Bound(index as u32);
        }
        let Vocabulary { symbols, numbers, .. } = &mut *self.vocabulary;
        Head::Symbol(*numbers.entry((name.clone(), role)).or_insert_with(|| {
            symbols.push(name.clone());
            symbols.len() as u32 - 1
        }))
    }

    fn term(&mut self, term: &Term) -> Expr {
        let head = match term {
            Term::Name(name) => self.name(name, Role::Object),
            Term::Apply(Function::Named(name), arguments) => self.name(name, Role::Function(arguments.len())),
            Term::Apply(Function::Zero, _) => Head::Zero,
            Term::Apply(Function::Successor, _) => Head::Successor,
            Term::Apply(Function::Plus, _) => Head::Plus,
            Term::Apply(Function::Times, _) => Head::Times,
        };
        let (first, others) = match term.arguments().split_first() {
            Some((first, others)) => (self.term(first), self.list(others)),
            None => (Expr::NOTHING, Expr::NOTHING),
        };
        self.store.make(head, first, others)
    }

    fn list(&mut self, terms: &[Term]) -> Expr {
        let items: Vec<Expr> = terms.iter().map(|term| self.term(term)).collect();
        self.store.list(&items)
    }
}
