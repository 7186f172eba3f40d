//! A page whose subproofs nest, as the kernel's do.
//!
//! A box with no assumption is left out, since its name occurs in no assumption outside it. A strict subproof is about a
//! new world, which is seen from the one round it. A witness that is named with no subproof may outlive the assumptions
//! of its line, so it is taken from the theorem ∃y(∃x A(x) → A(y)), in a subproof that lasts to the end.

use ndp_kernel::{Cite, Reason, RowId, Rule};
use ndp_logic::{Connective, Formula, Instance, Lambda, Name, Quantifier, Shape, Term};
use ndp_systems::book::{Form, Method};
use rustc_hash::FxHashMap;

use super::builder::{Builder, Built, stuck};
use crate::lemma::Claim;
use crate::page::{Justification, Page};
use crate::step::{Cited, Step, Way};

struct Nested<'a> {
    builder: &'a mut Builder,
    page: &'a Page,
    /// For each line so far, its row; for a □, the row that says which world is seen.
    rows: FxHashMap<usize, RowId>,
    /// What stands for each subproof that has ended, by its first line.
    ended: FxHashMap<usize, Cite>,
    /// The aliases that have been given up.
    former: Vec<(Name, Name)>,
}

/// The theorem that there is a witness, the assumption that names it, and the name.
type Witness = (RowId, RowId, Name);

pub fn unfold(builder: &mut Builder, page: &Page, steps: &[Option<Step>]) -> Built<()> {
    let mut nested =
        Nested { builder, page, rows: FxHashMap::default(), ended: FxHashMap::default(), former: Vec::new() };
    let steps_at = || steps.iter().enumerate().filter_map(|(at, step)| Some((at, step.as_ref()?)));
    for &at in &page.premises {
        nested.builder.origin = at;
        nested.rows.insert(at, nested.builder.push(nested.formula(at)?, Reason::Premise)?);
    }
    let mut witnesses = Vec::new();
    for (at, step) in steps_at() {
        if let (Way::Instantiation(name), [Cited::Line(major)]) = (&step.way, &step.cited[..]) {
            witnesses.push((at, nested.witness(at, *major, name.clone())?));
        }
    }
    // A witness's assumption stands above the lines that come before it on the page. So a variable in it goes by an
    // alias until it has been generalised for the last time.
    let is_in_witness = |name: &Name| witnesses.iter().any(|(at, _)| page.lines[*at].names.contains(name));
    let generalised =
        steps_at().filter_map(|(at, step)| Some((step.parameter().filter(|name| is_in_witness(name))?, at)));
    let last_uses: std::collections::BTreeMap<&Name, usize> = generalised.collect();
    nested.builder.aliases = last_uses.keys().map(|name| ((*name).clone(), nested.builder.fresh('c'))).collect();
    let pairs = steps_at().flat_map(|(_, step)| &step.cited);
    let pairs: FxHashMap<_, _> = pairs
        .filter_map(|it| if let Cited::Contradiction { first, pair } = it { Some((*first, *pair)) } else { None })
        .collect();
    let mut worlds = Vec::new();
    for (at, line) in page.lines.iter().enumerate().skip(page.premises.len()) {
        nested.builder.origin = at;
        let row = match (&line.justification, &steps[at]) {
            _ if line.is_strict => {
                let world = nested.builder.fresh('w');
                let access = nested.builder.assume(Shape::Sees(None, world.clone()).into())?;
                worlds.push(nested.builder.world.replace(world));
                Some(access)
            }
            _ if line.expression.is_none() => None,
            (Justification::Assumption(_), _) => Some(nested.builder.assume(nested.formula(at)?)?),
            (Justification::Goal, _) => Some(nested.builder.push(nested.formula(at)?, Reason::Goal)?),
            (_, step) => {
                let witness = witnesses.iter().find(|(line, _)| *line == at).map(|(_, (_, assumption, _))| *assumption);
                Some(nested.step(at, step.as_ref().ok_or_else(stuck)?, witness)?)
            }
        };
        nested.rows.extend(row.map(|row| (at, row)));
        for first in page.homes(at).take_while(|&first| page.lines[first].end == Some(at)) {
            nested.close(first, at, pairs.get(&first))?;
            if page.lines[first].is_strict {
                nested.builder.world = worlds.pop().flatten();
            }
        }
        nested.former.extend(nested.builder.aliases.extract_if(.., |(name, _)| last_uses[name] == at));
    }
    let conclusion = page.conclusion().ok_or_else(stuck)?.formula();
    let mut last = match page.stops_short() {
        true => nested.builder.push(conclusion.clone(), Reason::Goal)?,
        false => nested.row(page.lines.len() - 1)?,
    };
    for (at, (theorem, assumption, name)) in witnesses.into_iter().rev() {
        builder.origin = at;
        let cites = vec![Cite::Line(theorem), builder.close(assumption, last)?];
        last = builder.infer_with(conclusion.clone(), Rule::SomeElim, cites, Some(Term::Name(name)))?;
    }
    builder.end_with(last).map(drop)
}

impl Nested<'_> {
    fn formula(&self, at: usize) -> Built<Formula> {
        self.page.lines[at].formula().ok_or_else(stuck)
    }

    fn row(&mut self, at: usize) -> Built {
        let row = *self.rows.get(&at).ok_or_else(stuck)?;
        self.former.iter().try_fold(row, |row, alias| self.builder.restore(row, alias))
    }

    fn witness(&mut self, at: usize, major: usize, name: Option<Name>) -> Built<Witness> {
        self.builder.origin = at;
        let (general, name) = (self.formula(major)?, name.unwrap_or_else(|| self.builder.fresh('c')));
        let body = general.as_quantified(Quantifier::Some).ok_or_else(stuck)?.open(&name);
        let form = Form::read("∃y(∃x A(x) → A(y))", Method::Lemma)?;
        let lemma = Claim::of(&form[0], self.builder.rules).prove().map_err(|_| stuck())?;
        let values = vec![(Name::new("A"), Instance::Predicate(Lambda::new(std::slice::from_ref(&name), &body)))];
        let theorem = self.builder.instance(&lemma, &values, &[])?;
        Ok((theorem, self.builder.assume(Formula::binary(Connective::Implies, general, body))?, name))
    }

    fn close(&mut self, first: usize, last: usize, pair: Option<&[usize; 2]>) -> Built<()> {
        let (line, is_own) = (&self.page.lines[first], self.page.home(last) == Some(first));
        let has_assumption = line.is_strict || line.is_assumption() && line.expression.is_some();
        let end = match pair {
            Some(&[negation, denied]) => {
                let lines = [self.row(negation)?, self.row(denied)?];
                Some(self.builder.infer(Formula::falsum(), Rule::NotElim, &lines)?)
            }
            None => self.rows.get(&last).copied().filter(|_| is_own && !self.page.lines[last].is_strict),
        };
        match (has_assumption, end) {
            (true, Some(end)) => _ = self.ended.insert(first, self.builder.close(self.rows[&first], end)?),
            (true, None) => self.builder.depth -= 1,
            (false, end) => self.ended.extend(end.map(|end| (first, Cite::Line(end)))),
        }
        Ok(())
    }

    fn step(&mut self, at: usize, step: &Step, witness: Option<RowId>) -> Built {
        let mut cites = step.cited.iter().map(|cited| self.cite(*cited)).collect::<Built<Vec<_>>>()?;
        if let (Some(witness), [Cite::Line(major)]) = (witness, &cites[..]) {
            return self.builder.detach(witness, *major);
        }
        if step.across {
            let strict = self.page.homes(at).find(|&first| self.page.lines[first].is_strict);
            cites.push(Cite::Line(self.row(strict.ok_or_else(stuck)?)?));
        }
        self.builder.apply(&step.way, cites, self.page.lines[at].expression.as_ref().ok_or_else(stuck)?)
    }

    fn cite(&mut self, cited: Cited) -> Built<Cite> {
        let (first, last) = match cited {
            Cited::Line(line) => return self.row(line).map(Cite::Line),
            Cited::Contradiction { first, .. } => return self.ended.get(&first).cloned().ok_or_else(stuck),
            Cited::Subproof(first, last) => (first, last),
        };
        let cite = self.ended.get(&first).cloned().ok_or_else(stuck)?;
        if !matches!(cite, Cite::Subproof(_, end) if Some(&end) != self.rows.get(&last)) {
            return Ok(cite);
        }
        // Another step cites it as a contradiction, so it goes on to ⊥.
        let (denial, assumption) = (self.builder.as_line(&cite)?, self.builder.assume(self.formula(first)?)?);
        let mut end = self.builder.detach(denial, assumption)?;
        if self.builder.formula(end)?.is_falsum() {
            end = self.builder.infer(self.formula(last)?, Rule::FalsumElim, &[end])?;
        }
        self.builder.close(assumption, end)
    }
}
