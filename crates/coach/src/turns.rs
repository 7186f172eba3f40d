//! The provers and the model finder, taking turns. Each round gives every method more steps than the last, so an easy
//! answer of either kind comes quickly, and no method holds up another.

use ndp_kernel::{Rule, System};
use ndp_systems::table;

use crate::first_order::Derivation;
use crate::forest::{Forest, Tree};
use crate::models::{Model, Refuter};
use crate::{Budget, OutOfBudget, Task, arithmetic, first_order, mathematics, modal, propositional, shorten};

pub(crate) enum Finding {
    Proof(Box<Forest>, Tree),
    Model(Model),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Method {
    Constructive,
    Tableau,
    Models,
    Arithmetic,
    Mathematics,
    FirstOrder,
    Cheapest,
}

const FIRST_SHARE: u64 = 3_000;
const GROWTH: u64 = 3;

pub(crate) struct Turns<'t> {
    task: &'t Task,
    /// Those that may yet find something.
    methods: Vec<Method>,
    next: usize,
    share: u64,
    is_in_theory: bool,
    /// The provers start afresh at each turn, but this goes on from where it was.
    refuter: Option<Refuter<'t>>,
}

impl<'t> Turns<'t> {
    pub fn new(task: &'t Task) -> Self {
        let is_classical = table().is_classical(task.rules);

        let methods = [
            (Method::Constructive, true),
            (Method::Tableau, is_classical),
            (Method::Models, true),
            (Method::Arithmetic, task.rules.contains(Rule::QAxioms)),
            (Method::FirstOrder, task.has_objects()),
            (Method::Cheapest, true),
        ];
        let mut methods: Vec<_> = methods.into_iter().filter(|&(_, applies)| applies).map(|(it, _)| it).collect();
        let is_in_theory = task.is_in_theory();
        if is_in_theory {
            // The others take a law for a premise like any other, so their proofs are a last resort.
            methods.insert(0, Method::Mathematics);
            methods.sort_by_key(|method| !matches!(method, Method::Models | Method::Arithmetic));
        }
        Self { task, methods, next: 0, share: FIRST_SHARE, is_in_theory, refuter: None }
    }

    /// The next finding, from a method that has not given one yet. `None` once no method or no budget is left.
    pub fn find(&mut self, budget: &Budget<'_>) -> Option<Finding> {
        while !self.methods.is_empty() && budget.tick().is_ok() {
            if self.next >= self.methods.len() {
                (self.next, self.share) = (0, self.share.saturating_mul(GROWTH));
            }
            let method = self.methods[self.next];
            let slice = budget.slice(self.steps_for(method));
            let result = self.run(method, &slice, budget);
            // A method that stops with steps to spare has run out of memory or stack.
            if result.is_err() && slice.tick().is_err() {
                self.next += 1;
                continue;
            }
            self.methods.remove(self.next);
            match result {
                Ok(Some(finding)) => return Some(finding),
                Ok(None) if self.decides(method) => {
                    self.methods.retain(|&other| other == Method::Models);
                    self.next = 0;
                }
                _ => {}
            }
        }
        None
    }

    fn steps_for(&self, method: Method) -> u64 {
        match method {
            _ if self.methods.len() == 1 => u64::MAX,
            Method::Mathematics if self.methods.contains(&Method::Arithmetic) => self.share.saturating_mul(4),
            Method::Mathematics | Method::Arithmetic if self.is_in_theory => self.share.saturating_mul(32),
            Method::Models if self.is_in_theory => self.share.saturating_mul(8),
            // A head start, so that ¬¬E is not used where it is not needed.
            Method::Constructive if self.task.is_propositional() => self.share.saturating_mul(64),
            Method::Constructive | Method::Tableau if self.task.has_objects() => self.share / 2,
            Method::Tableau if self.task.is_propositional() => self.share.saturating_mul(16),
            Method::FirstOrder if self.methods.contains(&Method::Arithmetic) => self.share / 2,
            // Most countermodels are small, and the provers have to make up for starting afresh.
            Method::Arithmetic | Method::FirstOrder if self.share > FIRST_SHARE => self.share.saturating_mul(4),
            Method::Cheapest if self.task.rules.includes(System::Nj.rules()) && !self.task.is_modal() => self.share / 8,
            _ => self.share,
        }
    }

    /// Whether there is no proof if this method finds none.
    fn decides(&self, method: Method) -> bool {
        match method {
            Method::Constructive => self.task.is_propositional() && !table().is_classical(self.task.rules),
            Method::Tableau => !self.task.has_objects(),
            _ => false,
        }
    }

    /// The search is paid for from `budget`, and taking over what it found from the `whole`.
    fn run(&mut self, method: Method, budget: &Budget<'_>, whole: &Budget<'_>) -> Result<Option<Finding>, OutOfBudget> {
        let (task, mut forest) = (self.task, Box::new(Forest::new(self.task)));
        let mut exported = |found: Option<Derivation>| found.map_or(Ok(None), |it| it.export(&mut forest, task, whole));
        let tree = match method {
            Method::Arithmetic if self.is_in_theory => mathematics::by_arithmetic(&mut forest, task, budget)?,
            Method::Mathematics => mathematics::prove(&mut forest, task, budget)?,
            Method::Arithmetic => exported(arithmetic::prove(task, budget)?)?,
            Method::FirstOrder => exported(first_order::prove(task, budget)?)?,

            Method::Constructive => propositional::prove(&mut forest, task, budget)?,
            Method::Tableau => modal::prove(&mut forest, task, budget)?,
            Method::Models => {
                let refuter = self.refuter.get_or_insert_with(|| Refuter::new(task));
                return Ok(refuter.resume(budget)?.map(Finding::Model));
            }
            Method::Cheapest => shorten::cheapest(&mut forest, task, task.rules, budget)?,
        };
        Ok(tree.map(|tree| Finding::Proof(forest, tree)))
    }
}
