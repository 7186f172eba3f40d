//! The Kripke worlds that failed searches leave behind.

use crate::forest::{Form, Id, Table, Tree};
use crate::{Budget, OutOfBudget};

#[derive(Clone, Copy)]
pub(super) struct World(usize);

/// For each statement, a bit for each world: whether it holds there.
#[derive(Default)]
pub(super) struct Worlds {
    /// Sixty-four worlds at a time, by statement.
    pages: Vec<Vec<u64>>,
    count: usize,
}

impl Worlds {
    fn holds(&self, id: Id, World(world): World) -> bool {
        self.pages[world / 64][id] >> (world % 64) & 1 == 1
    }

    /// A world at which the facts hold and the goal does not.
    pub fn refuting(&self, facts: &[Id], goal: Id, budget: &Budget<'_>) -> Result<Option<World>, OutOfBudget> {
        budget.spend(self.pages.len() as u64 / 16)?;
        Ok(self.pages.iter().enumerate().rev().find_map(|(number, page)| {
            let used = u64::MAX >> (64 - (self.count - 64 * number).min(64));
            let narrow = |worlds: u64, &fact: &Id| Some(worlds & page[fact]).filter(|&left| left != 0);
            let worlds = facts.iter().rev().try_fold(used & !page[goal], narrow).filter(|&left| left != 0)?;
            Some(World(64 * number + worlds.trailing_zeros() as usize))
        }))
    }

    /// A world with the known sentence letters, before those that are `later`.
    pub fn add(
        &mut self,
        table: &Table,
        known: &[Option<Tree>],
        later: &[World],
        budget: &Budget<'_>,
    ) -> Result<World, OutOfBudget> {
        const MOST_WORDS: usize = 4 << 20;
        budget.spend((known.len() * (1 + later.len()) / 32) as u64)?;
        let new = World(self.count);
        if self.count.is_multiple_of(64) {
            if self.pages.len() * known.len() > MOST_WORDS {
                return Err(OutOfBudget);
            }
            self.pages.push(vec![0; known.len()]);
        }
        self.count += 1;
        for (id, fact) in known.iter().enumerate() {
            let here = |part| self.holds(part, new);
            let stays = || later.iter().all(|&world| self.holds(id, world));
            let holds = match table.form(id) {
                Form::Falsum => false,
                Form::And(a, b) => here(a) && here(b),
                Form::Or(a, b) => here(a) || here(b),
                Form::Implies(a, b) | Form::Not(a, b) => (!here(a) || here(b)) && stays(),
                Form::Iff(a, b) => here(a) == here(b) && stays(),
                _ => fact.is_some(),
            };
            self.pages[new.0 / 64][id] |= u64::from(holds) << (new.0 % 64);
        }
        Ok(new)
    }
}
