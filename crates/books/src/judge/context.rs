//! What the judge knows of a page as it goes down it.

use std::cell::RefCell;

use ndp_coach::Budget;
use ndp_logic::Name;
use ndp_systems::book::Book;
use rustc_hash::FxHashMap;

use crate::lemma::STEPS;
use crate::page::Page;
use crate::step::{Step, Way};

/// For each name, the first line of some sort that has it.
pub type FirstLines<'a> = FxHashMap<&'a Name, usize>;

pub struct Judge<'a> {
    pub page: &'a Page,
    pub book: &'a Book,
    /// Of the first line with each number.
    pub places: FxHashMap<u32, usize>,
    pub anywhere: FirstLines<'a>,
    pub in_premises: FirstLines<'a>,
    /// Among the lines that stand in no subproof which boxes that name.
    pub unboxed: FirstLines<'a>,
    /// Among the lines so far that name a witness with no subproof.
    pub instantiated: FirstLines<'a>,
    /// For each subproof that has been searched for one: a negation in it, and what that denies.
    pub pairs: RefCell<FxHashMap<usize, Option<[usize; 2]>>>,
    /// For all the steps of the page that need a search.
    pub budget: Budget<'static>,
}

impl<'a> Judge<'a> {
    pub fn new(page: &'a Page, book: &'a Book) -> Self {
        // From the bottom up, so that the first line is the one that stays.
        let lines = || page.lines.iter().enumerate().rev();
        let names = || lines().flat_map(|(at, line)| line.names.iter().map(move |name| (name, at)));
        let is_boxed = |name, at| page.homes(at).any(|first| page.lines[first].name.as_ref() == Some(name));
        Self {
            page,
            book,
            places: lines().map(|(at, line)| (line.number, at)).collect(),
            anywhere: names().collect(),
            in_premises: names().filter(|(_, at)| page.premises.binary_search(at).is_ok()).collect(),
            unboxed: names().filter(|&(name, at)| !is_boxed(name, at)).collect(),
            instantiated: FirstLines::default(),
            pairs: RefCell::default(),
            budget: Budget::of_steps(10 * STEPS),
        }
    }

    pub fn note(&mut self, at: usize, step: Option<&Step>) {
        if step.is_some_and(|step| matches!(step.way, Way::Instantiation(_))) {
            self.page.lines[at].names.iter().for_each(|name| _ = self.instantiated.entry(name).or_insert(at));
        }
    }

    pub fn number(&self, at: usize) -> u32 {
        self.page.lines[at].number
    }
}
