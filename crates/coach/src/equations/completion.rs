//! Unfailing Knuth-Bendix completion. Each equation that it derives keeps the chain that derived it.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::flat::{self, Bindings, Flat, MOST_VARIABLES, Symbol, is_greater, is_variable, part, replaced};
use crate::{Budget, OutOfBudget};

/// A consequence with more symbols than this is dropped.
const LARGEST: usize = 60;
/// To bound the memory, the last in the queue is dropped once it is this long.
const MOST_WAITING: usize = 3_000;

/// Terms, each of which an equation turns into the next.
#[derive(Clone)]
pub struct Chain {
    pub terms: Vec<Flat>,
    /// The equation of each link.
    pub by: Vec<usize>,
}

impl Chain {
    pub fn new(start: Flat) -> Self {
        Self { terms: vec![start], by: Vec::new() }
    }

    pub fn end(&self) -> &Flat {
        &self.terms[self.by.len()]
    }

    pub fn push(&mut self, by: usize, to: Flat) {
        self.terms.push(to);
        self.by.push(by);
    }

    pub fn reverse(&mut self) {
        self.terms.reverse();
        self.by.reverse();
    }

    pub fn links(&self) -> impl Iterator<Item = (&Flat, usize, &Flat)> {
        self.terms.windows(2).zip(&self.by).map(|(pair, &by)| (&pair[0], by, &pair[1]))
    }
}

pub struct Equation {
    pub sides: [Flat; 2],
    pub origin: Origin,
    /// How many uses of given equations it stands for.
    length: usize,
}

pub enum Origin {
    /// With the caller's number for it.
    Given(usize),
    Derived(Chain),
}

/// An equation, read from one side.
#[derive(Clone, Copy)]
struct Direction {
    equation: usize,
    from: usize,
    /// If not, it is used only where the instance goes down in the ordering.
    always_descends: bool,
}

/// Which consequences are taken up first.
#[derive(Clone, Copy, Default)]
pub enum Priority {
    #[default]
    Small,
    ShortProofs,
    /// Those about the problem's own names, before general laws.
    Particulars,
}

#[derive(Clone, Default)]
pub struct Completion {
    pub equations: Vec<Rc<Equation>>,
    active: Vec<Direction>,
    /// The smallest first, and of those the one with the shortest proof.
    waiting: BTreeMap<(usize, usize, usize), Rc<Chain>>,
    queued: usize,
    priority: Priority,
}

impl Completion {
    pub fn new(priority: Priority) -> Self {
        Self { priority, ..Self::default() }
    }

    pub fn give(&mut self, sides: [Flat; 2], source: usize) {
        let chain = Chain { terms: sides.to_vec(), by: vec![self.equations.len()] };
        self.equations.push(Rc::new(Equation { sides, origin: Origin::Given(source), length: 1 }));
        self.enqueue(chain, 0);
    }

    /// How many equations it holds.
    pub fn len(&self) -> usize {
        self.equations.len() + self.waiting.len()
    }

    pub fn is_complete(&self) -> bool {
        self.waiting.is_empty()
    }

    /// Goes on until nothing new follows, or until it has taken up `most` equations beyond the given ones.
    pub fn run(&mut self, mut most: usize, budget: &Budget<'_>) -> Result<(), OutOfBudget> {
        while most > 0
            && let Some(((size, ..), chain)) = self.waiting.pop_first()
        {
            if let Some(chain) = self.simplified(Rc::unwrap_or_clone(chain), budget)? {
                self.activate(chain, budget)?;
                most -= usize::from(size > 0);
            }
        }
        Ok(())
    }

    /// Lengthens a chain until its end can be rewritten no further.
    pub fn normalise(&self, chain: &mut Chain, budget: &Budget<'_>) -> Result<(), OutOfBudget> {
        loop {
            let term = chain.end();
            budget.spend(1 + (term.len() * self.active.len()) as u64 / 64)?;
            let Some((by, to)) = self.active.iter().find_map(|&it| Some((it.equation, self.rewritten(it, term)?)))
            else {
                return Ok(());
            };
            chain.push(by, to);
        }
    }

    /// An equation that joins two terms in one step, though it cannot say which is the simpler.
    pub fn bridge(&self, from: &[Symbol], to: &[Symbol]) -> Option<usize> {
        let mut unordered = self.active.iter().filter(|it| !it.always_descends && it.from == 0).map(|it| it.equation);
        unordered.find(|&it| flat::rewriting(&self.equations[it].sides, from, to).is_some())
    }

    fn sides(&self, direction: Direction) -> (&Flat, &Flat) {
        let sides = &self.equations[direction.equation].sides;
        (&sides[direction.from], &sides[1 - direction.from])
    }

    fn rewritten(&self, direction: Direction, term: &[Symbol]) -> Option<Flat> {
        let (from, to) = self.sides(direction);
        (0..term.len()).rev().filter(|&at| term[at] == from[0] || is_variable(from[0])).find_map(|at| {
            let mut found = Bindings::default();
            let result = (found.matches(from, &term[at..]) && found.settle(to)).then(|| found.filled(to, 0))?;
            (direction.always_descends || is_greater(part(term, at), &result)).then(|| replaced(term, at, &result))
        })
    }

    /// With both ends in normal form. `None` if it then says nothing new.
    fn simplified(&self, mut chain: Chain, budget: &Budget<'_>) -> Result<Option<Chain>, OutOfBudget> {
        for _ in 0..2 {
            self.normalise(&mut chain, budget)?;
            chain.reverse();
        }
        let (start, end) = (&chain.terms[0], chain.end());
        Ok((start != end && self.bridge(start, end).is_none()).then_some(chain))
    }

    fn length(&self, chain: &Chain) -> usize {
        chain.by.iter().fold(0, |sum, &by| self.equations[by].length.saturating_add(sum))
    }

    fn enqueue(&mut self, chain: Chain, size: usize) {
        self.queued += 1;
        self.waiting.insert((size, self.length(&chain), self.queued), Rc::new(chain));
        if self.waiting.len() > MOST_WAITING {
            self.waiting.pop_last();
        }
    }

    fn activate(&mut self, mut chain: Chain, budget: &Budget<'_>) -> Result<(), OutOfBudget> {
        if is_greater(chain.end(), &chain.terms[0]) {
            chain.reverse();
        }
        if !renumber(&mut chain) {
            return Ok(());
        }
        let (equation, sides) = (self.equations.len(), [chain.terms[0].clone(), chain.end().clone()]);
        let (always_descends, length) = (is_greater(&sides[0], &sides[1]), self.length(&chain));
        self.equations.push(Rc::new(Equation { sides, origin: Origin::Derived(chain), length }));
        let directions = [0, 1].map(|from| Direction { equation, from, always_descends });
        let directions = &directions[..if always_descends { 1 } else { 2 }];
        for old in std::mem::take(&mut self.active) {
            let sides = &self.equations[old.equation].sides;
            if !sides.iter().any(|side| directions.iter().any(|&new| self.rewritten(new, side).is_some())) {
                self.active.push(old);
            } else if old.from == 0 {
                self.enqueue(Chain { terms: sides.to_vec(), by: vec![old.equation] }, 0);
            }
        }
        self.active.extend(directions);
        for &new in directions {
            for old in self.active.clone() {
                self.overlap(new, old, budget)?;
                if old.equation != equation {
                    self.overlap(old, new, budget)?;
                }
            }
        }
        Ok(())
    }

    /// Queues the two results of each term that `outer` rewrites as a whole, and `inner` in a part.
    fn overlap(&mut self, outer: Direction, inner: Direction, budget: &Budget<'_>) -> Result<(), OutOfBudget> {
        budget.tick()?;
        let apart = |term: &Flat| -> Flat {
            term.iter().map(|&symbol| if is_variable(symbol) { symbol + MOST_VARIABLES } else { symbol }).collect()
        };
        let ((whole, result), (from, to)) = (self.sides(outer), self.sides(inner));
        let (whole, result, from, to) = (whole.clone(), result.clone(), apart(from), apart(to));
        for at in (0..whole.len()).filter(|&at| !is_variable(whole[at])) {
            let mut found = Bindings::default();
            if !found.unifies(part(&whole, at), &from) {
                continue;
            }
            budget.spend(4)?;
            let terms = [&result, &whole, &replaced(&whole, at, &to)].map(|term| found.resolved(term));
            if terms[1].len() > LARGEST || is_greater(&terms[0], &terms[1]) || is_greater(&terms[2], &terms[1]) {
                continue;
            }
            let peak = Chain { terms: terms.into(), by: vec![outer.equation, inner.equation] };
            if let Some(chain) = self.simplified(peak, budget)? {
                let size = chain.terms[0].len() + chain.end().len();
                if size <= LARGEST {
                    let weight = match self.priority {
                        Priority::ShortProofs => self.length(&chain).saturating_add(size),
                        Priority::Particulars if !chain.terms.iter().flatten().any(|&it| flat::is_name(it)) => 3 * size,
                        _ => size,
                    };
                    self.enqueue(chain, weight);
                }
            }
        }
        Ok(())
    }
}

/// Numbers the ends' variables from 0, unless they are too many. One that only the middle has may be anything.
fn renumber(chain: &mut Chain) -> bool {
    let mut variables = Vec::new();
    for &symbol in chain.terms[0].iter().chain(chain.end()) {
        if is_variable(symbol) && !variables.contains(&symbol) {
            variables.push(symbol);
        }
    }
    for symbol in chain.terms.iter_mut().flatten().filter(|symbol| is_variable(**symbol)) {
        *symbol = variables.iter().position(|known| known == symbol).unwrap_or(0) as Symbol;
    }
    variables.len() <= MOST_VARIABLES as usize
}
