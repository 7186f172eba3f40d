//! The terms that quantifiers are applied to: those at hand, new parameters, and those built from the theory's signs.

use std::rc::Rc;

use ndp_logic::{Formula, Instance, Name, Role, Shape, Sort, Term};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Context, Search};
use crate::forest::Id;
use crate::{OutOfBudget, Task};

pub type TermId = usize;

/// The most symbols in a term that is built.
const LARGEST: usize = 9;

#[derive(Default)]
pub struct Terms {
    all: Vec<Term>,
    numbers: FxHashMap<Term, TermId>,
    /// The theory's own, such as ∅.
    pub constants: Vec<TermId>,
    functions: Vec<(Name, usize)>,
    within: FxHashMap<Id, Rc<[TermId]>>,
    instances: FxHashMap<(Id, TermId), Option<Id>>,
    /// For a witness, how many witnesses it took to get to it, itself included.
    generations: FxHashMap<TermId, u32>,
}

impl std::ops::Index<TermId> for Terms {
    type Output = Term;

    fn index(&self, id: TermId) -> &Term {
        &self.all[id]
    }
}

impl Terms {
    pub fn of(task: &Task) -> Self {
        let (mut terms, mut seen) = (Self::default(), FxHashSet::default());
        for axiom in &task.axioms {
            axiom.for_each_name(|name, role| match role {
                _ if !seen.insert(name.clone()) => {}
                Role::Object => {
                    let constant = terms.number(&Term::Name(name.clone()));
                    terms.constants.push(constant);
                }
                Role::Function(places @ (1 | 2)) => terms.functions.push((name.clone(), places)),
                _ => {}
            });
        }
        terms
    }

    pub fn number(&mut self, term: &Term) -> TermId {
        self.numbers.get(term).copied().unwrap_or_else(|| {
            self.numbers.insert(term.clone(), self.all.len());
            self.all.push(term.clone());
            self.all.len() - 1
        })
    }
}

impl Search<'_> {
    fn terms_in(&mut self, id: Id) -> Rc<[TermId]> {
        if let Some(known) = self.terms.within.get(&id) {
            return known.clone();
        }
        let mut found = self.formula(id).subterms();
        found.sort_by_key(Term::size);
        let found: Rc<[TermId]> = found.iter().map(|term| self.terms.number(term)).collect();
        self.terms.within.insert(id, found.clone());
        found
    }

    pub(super) fn add_terms(&mut self, context: &mut Context, id: Id) {
        self.terms_in(id).iter().for_each(|&term| context.add_term(term));
    }

    /// The instance of a ∀ or a ∃.
    pub(super) fn instance(&mut self, id: Id, term: TermId) -> Result<Option<Id>, OutOfBudget> {
        if let Some(&known) = self.terms.instances.get(&(id, term)) {
            return Ok(known);
        }
        self.budget.spend(2 + self.formula(id).size() as u64 / 2)?;
        let found = self.forest.table.instance(id, &self.witness(term));
        self.terms.instances.insert((id, term), found);
        Ok(found)
    }

    pub(super) fn witness(&self, term: TermId) -> Instance {
        Instance::Term(self.terms[term].clone())
    }

    /// A name that is new in this context. It is the same on each branch, so that they can share their work.
    pub(super) fn parameter(&mut self, context: &Context, quantified: Id) -> Option<TermId> {
        matches!(self.formula(quantified).shape(), Shape::Quantified(_, body) if body.sort() == Sort::Object)
            .then_some(())?;
        let mut names = (0..).map(|count| self.terms.number(&Term::name(&format!("#p{quantified}.{count}"))));
        names.find(|name| !context.terms.contains(name))
    }

    /// That which a witness for this statement would have.
    pub(super) fn generation(&mut self, id: Id) -> u32 {
        1 + self.terms_in(id).iter().filter_map(|term| self.terms.generations.get(term)).max().unwrap_or(&0)
    }

    pub(super) fn note_witness(&mut self, witness: TermId, of: Id) {
        let generation = self.generation(of);
        self.terms.generations.insert(witness, generation);
    }

    /// Whether something is said of a term's members, or could be.
    pub(super) fn is_a_set(&self, context: &Context, term: &Term) -> bool {
        fn holds_members(formula: &Formula, name: &Name) -> bool {
            match formula.shape() {
                Shape::Atom(_, terms) => terms.iter().skip(1).any(|it| matches!(it, Term::Name(own) if own == name)),
                Shape::Not(inner) => holds_members(inner, name),
                Shape::Binary(_, left, right) => holds_members(left, name) || holds_members(right, name),
                Shape::Quantified(_, body) => holds_members(&body.open(&Name::new("#member")), name),
                _ => false,
            }
        }
        let Term::Name(name) = term else { return true };
        let mut facts =
            context.atoms.iter().copied().chain(context.generalities.iter().map(|it| self.forest[it.tree].says));
        name.symbol().is_some()
            || facts.any(|id| self.formula(id).mentions(name) && holds_members(self.formula(id), name))
    }

    /// So many terms that are not at hand, the smallest first, and no two of them known to be equal.
    pub(super) fn built_terms(&mut self, context: &Context, most: usize) -> Result<Vec<TermId>, OutOfBudget> {
        let at_hand = context.terms.iter().map(|&term| self.terms[term].clone());
        let names: Vec<Term> = at_hand.filter(|term| term.arguments().is_empty()).collect();
        let (mut seen, mut found, budget) = (FxHashSet::default(), Vec::new(), self.budget);
        let mut is_new = |term: &Term| {
            budget.spend(2)?;
            context.equations().map_or(Ok(true), |equations| Ok(seen.insert(equations.normal_form(term, budget)?)))
        };
        names.iter().try_for_each(|name| is_new(name).map(drop))?;
        let mut by_size = vec![Vec::new(), names];
        for size in 2..=LARGEST {
            let mut made = Vec::new();
            for (function, places) in self.terms.functions.clone() {
                let singles = by_size[size - 1].iter().filter(|_| places == 1).map(|only| vec![only.clone()]);
                let pairs = (1..size - 1).filter(|_| places == 2).flat_map(|left| {
                    let rights = &by_size[size - 1 - left];
                    by_size[left].iter().flat_map(move |a| rights.iter().map(move |b| vec![a.clone(), b.clone()]))
                });
                for term in singles.chain(pairs).map(|arguments| Term::apply(function.clone(), arguments)) {
                    if found.len() == most {
                        return Ok(found);
                    } else if is_new(&term)? {
                        found.extend(Some(self.terms.number(&term)).filter(|it| !context.terms.contains(it)));
                        made.push(term);
                    }
                }
            }
            by_size.push(made);
        }
        Ok(found)
    }
}
