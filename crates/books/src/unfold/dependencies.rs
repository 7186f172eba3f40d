//! A page whose lines list what they rest on. Each line becomes a theorem: that its assumptions imply its formula.
//!
//! The book lets a name be arbitrary although it occurs in a premise, if the step does not rest on that premise. The
//! kernel does not. So such a name goes by an alias, and such a premise is carried like any other assumption, until the
//! last line has been proved.

use std::collections::BTreeSet;

use ndp_kernel::{Cite, Reason, RowId};
use ndp_logic::{Formula, Name};
use rustc_hash::FxHashMap;

use super::builder::{Builder, Built, stuck};
use crate::page::Page;
use crate::step::{Cited, Step};

/// A row outside every subproof, with an antecedent for each of these lines.
#[derive(Clone)]
struct Theorem {
    row: RowId,
    conditions: Vec<usize>,
}

struct Dependent<'a> {
    builder: &'a mut Builder,
    page: &'a Page,
    theorems: FxHashMap<usize, Theorem>,
    /// The lines that have a row which can be cited here.
    open: FxHashMap<usize, RowId>,
}

pub fn unfold(builder: &mut Builder, page: &Page, steps: &[Option<Step>]) -> Built<()> {
    let parameters: BTreeSet<&Name> = steps.iter().flatten().filter_map(Step::parameter).collect();
    let mut dependent = Dependent { builder, page, theorems: FxHashMap::default(), open: FxHashMap::default() };
    let (mut carried, mut clashing) = (Vec::new(), BTreeSet::new());
    for &at in &page.premises {
        dependent.builder.origin = at;
        let row = dependent.builder.push(dependent.formula(at)?, Reason::Premise)?;
        let names: Vec<&Name> = page.lines[at].names.iter().filter(|name| parameters.contains(name)).collect();
        if names.is_empty() {
            _ = dependent.open.insert(at, row)
        } else {
            carried.push(row)
        }
        clashing.extend(names);
    }
    dependent.builder.aliases = clashing.into_iter().map(|name| (name.clone(), dependent.builder.fresh('c'))).collect();
    for (at, line) in page.lines.iter().enumerate().filter(|(_, line)| !line.is_assumption()) {
        dependent.builder.origin = at;
        let theorem = match &steps[at] {
            Some(step) => dependent.step(at, step),
            None => dependent.under(&line.rests_on, |it| it.builder.push(it.formula(at)?, Reason::Goal)),
        }?;
        dependent.theorems.insert(at, theorem);
    }
    let mut last = dependent.under(&page.premises, |it| it.line(page.lines.len() - 1))?.row;
    for alias in std::mem::take(&mut builder.aliases) {
        last = builder.restore(last, &alias)?;
    }
    let last = carried.into_iter().try_fold(last, |row, premise| builder.detach(row, premise))?;
    builder.end_with(last).map(drop)
}

impl Dependent<'_> {
    fn formula(&self, at: usize) -> Built<Formula> {
        self.page.lines[at].formula().ok_or_else(stuck)
    }

    /// Assumes those of the lines that are not open, and discharges them after `prove`.
    fn under(&mut self, lines: &[usize], prove: impl FnOnce(&mut Self) -> Built) -> Built<Theorem> {
        let mut conditions = Vec::new();
        for &line in lines {
            if !self.open.contains_key(&line) {
                self.open.insert(line, self.builder.assume(self.formula(line)?)?);
                conditions.push(line);
            }
        }
        let mut row = prove(self)?;
        for line in conditions.iter().rev() {
            let subproof = self.builder.close(self.open.remove(line).ok_or_else(stuck)?, row)?;
            row = self.builder.as_line(&subproof)?;
        }
        Ok(Theorem { row, conditions })
    }

    /// A row that says what a line does, where all that it rests on is open.
    fn line(&mut self, at: usize) -> Built {
        match self.open.get(&at) {
            Some(row) => Ok(*row),
            None => self.detached(&self.theorems.get(&at).cloned().ok_or_else(stuck)?),
        }
    }

    fn detached(&mut self, theorem: &Theorem) -> Built {
        theorem.conditions.iter().try_fold(theorem.row, |row, &condition| {
            let antecedent = self.line(condition)?;
            self.builder.detach(row, antecedent)
        })
    }

    fn step(&mut self, at: usize, step: &Step) -> Built<Theorem> {
        let lines = &self.page.lines;
        match (step.parameter(), &step.cited[..]) {
            // The witness's name may occur in what the existential line rests on, so that line is assumed in its place.
            (Some(name), &[Cited::Line(major), Cited::Subproof(first, last)])
                if lines[major].rests_on.iter().any(|&it| lines[it].names.contains(name)) =>
            {
                let others = lines[last].rests_on.iter().copied().filter(|it| *it != first);
                let theorem = self.under(&others.chain([major]).collect::<Vec<_>>(), |it| it.apply(at, step))?;
                self.under(&lines[at].rests_on, |it| it.detached(&theorem))
            }
            _ => self.under(&lines[at].rests_on, |it| it.apply(at, step)),
        }
    }

    fn apply(&mut self, at: usize, step: &Step) -> Built {
        let cites = step.cited.iter().map(|cited| self.cite(*cited)).collect::<Built<Vec<_>>>()?;
        self.builder.apply(&step.way, cites, self.page.lines[at].expression.as_ref().ok_or_else(stuck)?)
    }

    fn cite(&mut self, cited: Cited) -> Built<Cite> {
        match cited {
            Cited::Line(line) => self.line(line).map(Cite::Line),
            Cited::Contradiction { .. } => Err(stuck()),
            Cited::Subproof(first, last) => {
                let assumption = self.builder.assume(self.formula(first)?)?;
                let outer = self.open.insert(first, assumption);
                let end = self.line(last)?;
                self.open.remove(&first);
                self.open.extend(outer.map(|row| (first, row)));
                self.builder.close(assumption, end)
            }
        }
    }
}
