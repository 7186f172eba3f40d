//! From snapshots to steps. A row keeps its id from one to the next, so that a step's edit is only what it changed.

use std::mem::discriminant;
use std::sync::Arc;

use ndp_kernel::{Proof, Reason, Row, RowId, RuleSet};
use ndp_planner::{Deed, History, Step, StepId, difference};
use rustc_hash::FxHashMap;

use super::blocks::File;
use super::rows::Importer;
use super::vocabulary::Vocabulary;
use super::{deed, palette};
use crate::Problem;

pub fn rebuild(file: &File<'_>) -> Result<History, Problem> {
    let rules = palette::rules(&file.switches);
    let mut importer = Importer::new(Vocabulary::of(file, rules), rules);
    let on_screen = importer.proof(&file.snapshots[file.current])?;
    let mut tree = Tree { rules, steps: Vec::new(), path: Vec::new(), next_row: 1 };
    let (mut current, mut tip) = (0, 0);
    for (at, snapshot) in file.snapshots.iter().enumerate() {
        let proof = importer.proof(snapshot)?;
        // Changing the arity list can change how the sequent reads. What came before is then another proof.
        if !sequent(&proof).eq(sequent(&on_screen)) {
            continue;
        }
        let step = tree.add(&proof);
        if at == file.current {
            current = step;
        }
        if at >= file.current && tree.path.binary_search_by_key(&current, |it| it.0).is_ok() {
            tip = step;
        }
    }
    History::restore(tree.steps, current, tip).map_err(|damage| Problem::new(damage.message))
}

fn sequent(proof: &Proof) -> impl Iterator<Item = impl PartialEq> {
    let premises = proof.rows.iter().filter(|row| row.reason == Reason::Premise);
    premises.chain(proof.rows.last()).map(|row| (row.label.clone(), row.content.clone()))
}

struct Tree {
    rules: RuleSet,
    steps: Vec<Step>,
    /// The steps that lead to the latest snapshot, each with the proof after it.
    path: Vec<(StepId, Proof)>,
    next_row: u32,
}

impl Tree {
    /// Adds a step after the latest one that this proof carries on from, unless it is a repeat. The original keeps
    /// the redo list through a cut or Magic Mode, so that need not be the last.
    fn add(&mut self, snapshot: &Proof) -> StepId {
        let mut earlier = vec![None; snapshot.rows.len()];
        while let Some((_, before)) = self.path.last() {
            earlier = align(before, snapshot);
            if self.path.len() == 1 || carries_on(before, snapshot, &earlier) {
                break;
            }
            self.path.pop();
        }
        let nothing = Proof::default();
        let (parent, before) = self.path.last().map_or((None, &nothing), |(id, proof)| (Some(*id), proof));
        let after = with_lasting_ids(snapshot, before, &earlier, &mut self.next_row);
        let edit = difference(before, &after);
        let step = Step { parent, ..Step::new(Deed::Start, edit, self.rules) };
        self.steps.push(match parent {
            Some(parent) if step.edit.is_empty() => return parent,
            Some(_) => deed::explain(step, before, &after),
            None => step,
        });
        self.path.push((self.steps.len() - 1, after));
        self.steps.len() - 1
    }
}

/// For each row of `after`, its position in `before`. The positions rise, since no step moves a row.
fn align(before: &Proof, after: &Proof) -> Vec<Option<usize>> {
    let axioms: FxHashMap<&str, usize> =
        before.rows.iter().enumerate().filter_map(|(at, row)| Some((row.axiom_name()?, at))).collect();
    let attempt = |by_number: bool| {
        let mut next = 0;
        let places = after.rows.iter().enumerate().map(|(at, row)| {
            let place = match row.axiom_name() {
                Some(name) => *axioms.get(name).filter(|place| **place >= next)?,
                None if at + 1 == after.rows.len() => before.rows.len() - 1,
                None => (next..before.rows.len() - 1).find(|&place| before.rows[place].axiom_name().is_none())?,
            };
            let old = &before.rows[place];
            let is_same = old.content == row.content && old.depth == row.depth && role(old) == role(row);
            (is_same && (!by_number || old.number == row.number)).then(|| {
                next = place + 1;
                place
            })
        });
        places.collect::<Vec<_>>()
    };
    // Numbering from top to bottom overwrites the numbers.
    [attempt(false), attempt(true)].into_iter().max_by_key(|places| places.iter().flatten().count()).unwrap_or_default()
}

/// What a row stays, whether or not it gets justified.
fn role(row: &Row) -> impl PartialEq + use<> {
    (!matches!(row.reason, Reason::Goal | Reason::Inference(_) | Reason::Unknown(_))).then(|| discriminant(&row.reason))
}

/// Whether every line is still there, and has the rule that it had.
fn carries_on(before: &Proof, after: &Proof, earlier: &[Option<usize>]) -> bool {
    let rule = |row: &Row| row.inference().map(|inference| inference.rule);
    let pairs = earlier.iter().zip(&after.rows).filter_map(|(place, row)| Some((&before.rows[(*place)?], row)));
    let kept = pairs.filter(|(old, new)| old.axiom_name().is_none() && (old.is_goal() || rule(old) == rule(new)));
    kept.count() == before.rows.iter().filter(|row| row.axiom_name().is_none()).count()
}

/// In `snapshot` a row's id is its position.
fn with_lasting_ids(snapshot: &Proof, before: &Proof, earlier: &[Option<usize>], next_row: &mut u32) -> Proof {
    let mut unused = || RowId(std::mem::replace(next_row, *next_row + 1));
    let ids: Vec<RowId> = earlier.iter().map(|place| place.map_or_else(&mut unused, |at| before.rows[at].id)).collect();

    let rows = snapshot.rows.iter().zip(earlier).map(|(row, place)| {
        let row = row.renamed(|id| ids[id.0 as usize]);
        place.map(|at| before.rows[at].clone()).filter(|old| **old == row).unwrap_or_else(|| Arc::new(row))
    });
    Proof { rows: rows.collect() }
}
