//! What a move looks up in a proof. The index follows each move and each undo, so a move costs about the same in a
//! long proof as in a short one. After any other change it is built again.

use std::collections::BTreeMap;
use std::hash::BuildHasher;
use std::sync::{Arc, OnceLock};

use ndp_kernel::{BoxKind, Proof, Reason, Row, RowId, RuleSet};
use ndp_logic::{Formula, Name, Statement};
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::Change;
use crate::names::Names;

/// A row, by the order in which it entered the index. A subproof or a box goes by its first row.
type Slot = usize;

/// Rows by their scope, their label and the hash of their formula. Each list runs from top to bottom.
type Lines = FxHashMap<(Option<Slot>, Option<Name>, u64), Vec<Slot>>;

#[derive(Clone, Debug)]
struct Entry {
    row: Arc<Row>,
    /// The innermost scope round the row, not counting one that it opens.
    outside: Option<Slot>,
    /// How many scopes are open at the row, whatever depth it claims.
    depth: usize,
}

/// Its methods take and give rows by their positions in the proof.
#[derive(Clone, Debug, Default)]
pub(crate) struct Index {
    entries: Vec<Entry>,
    /// By slot.
    positions: Vec<u32>,
    /// By position.
    slots: Vec<Slot>,
    /// How many rows it was built from.
    built: usize,
    ids: FxHashMap<RowId, Slot>,
    numbers: BTreeMap<u32, Slot>,
    axioms: FxHashMap<String, Slot>,
    /// Top to bottom.
    goals: Vec<Slot>,
    /// Whether an id or a number is used twice, or the rows do not nest as they should. Only a damaged proof is so.
    pub is_malformed: bool,
    lines: OnceLock<Lines>,
    names: OnceLock<Names>,
}

/// How many subproofs and boxes are round a row, not counting one that it opens.
pub(crate) fn outer_depth(row: &Row) -> usize {
    row.depth.saturating_sub(usize::from(row.opens_scope()))
}

pub(crate) fn holds_at(row: &Row, label: &Option<Name>) -> bool {
    row.label == *label || row.axiom_name().is_some()
}

fn hash(formula: &Formula) -> u64 {
    FxBuildHasher.hash_one(formula)
}

impl Index {
    pub fn of(proof: &Proof) -> Self {
        let mut index = Self { built: proof.rows.len(), ..Self::default() };
        proof.rows.iter().enumerate().for_each(|(at, row)| index.insert(at, row));
        index
    }

    pub fn position(&self, id: RowId) -> Option<usize> {
        self.ids.get(&id).map(|&slot| self.at(slot))
    }

    pub fn numbered(&self, number: u32) -> Option<usize> {
        self.numbers.get(&number).map(|&slot| self.at(slot))
    }

    pub fn axiom(&self, name: &str) -> Option<usize> {
        self.axioms.get(name).map(|&slot| self.at(slot))
    }

    pub fn unused_number(&self) -> u32 {
        self.numbers.last_key_value().map_or(1, |(highest, _)| highest + 1)
    }

    /// The topmost open row at this position or below it.
    pub fn goal_from(&self, from: usize) -> Option<usize> {
        self.goals.get(self.goals_above(from)).map(|&slot| self.at(slot))
    }

    /// The first row of the innermost subproof or box round a row.
    pub fn home(&self, row: usize) -> Option<usize> {
        self.home_of(self.slots[row]).map(|slot| self.at(slot))
    }

    pub fn box_kind(&self, row: usize) -> Option<BoxKind> {
        self.kind_of(self.home_of(self.slots[row]))
    }

    /// The first rows of the subproofs and boxes round a row, outermost first.
    pub fn scopes_round(&self, row: usize) -> Vec<usize> {
        let scopes = std::iter::successors(self.home_of(self.slots[row]), |&slot| self.entries[slot].outside);
        let mut scopes: Vec<usize> = scopes.map(|slot| self.at(slot)).collect();
        scopes.reverse();
        scopes
    }

    /// Whether a row is in no box, and in no subproof but these, which are given as by [`Self::scopes_round`].
    pub fn is_within(&self, row: usize, scopes: &[usize]) -> bool {
        self.home_of(self.slots[row]).is_none_or(|home| {
            scopes.get(self.entries[home].depth - 1) == Some(&self.at(home)) && self.kind_of(Some(home)).is_none()
        })
    }

    /// The topmost row that says this, in one of these scopes or outside them all.
    pub fn find(&self, wanted: &Statement, scopes: &[usize]) -> Option<usize> {
        let lines = self.lines.get_or_init(|| {
            let mut lines = Lines::default();
            self.slots.iter().for_each(|&slot| self.list(slot, &mut lines));
            lines
        });
        let says_it = |slot: &&Slot| {
            let row = &self.entries[**slot].row;
            row.formula() == Some(&wanted.formula) && holds_at(row, &wanted.label)
        };
        let hash = hash(&wanted.formula);
        let homes = std::iter::once(None).chain(scopes.iter().map(|&first| Some(self.slots[first])));
        let keys = homes.flat_map(|home| [wanted.label.clone(), None].map(|label| (home, label, hash)));
        keys.filter_map(|key| lines.get(&key)?.iter().find(says_it)).map(|&slot| self.at(slot)).min()
    }

    /// The palette must be the same at every call.
    pub fn names(&self, proof: &Proof, palette: RuleSet) -> &Names {
        self.names.get_or_init(|| Names::of(proof, palette))
    }

    /// Follows a change that was made to the proof. After `false`, the index is of no further use.
    pub fn follow(&mut self, change: &Change) -> bool {
        match *change {
            _ if self.is_malformed => return false,
            Change::Insert { at, ref row } => {
                let below = self.slots.get(at).map(|&slot| &self.entries[slot].row);
                let keeps_its_scope = |below: &Arc<Row>| {
                    outer_depth(below) <= outer_depth(row) && below.reason != Reason::SecondAssumption
                };
                if !below.is_none_or(keeps_its_scope) || matches!(row.reason, Reason::Premise | Reason::Axiom(_)) {
                    return false;
                }
                self.insert(at, row);
            }
            Change::Replace { at, ref row } => {
                let (slot, place) = (self.slots[at], self.goals_above(at));
                let old = std::mem::replace(&mut self.entries[slot].row, row.clone());
                match (&old.reason, &row.reason) {
                    _ if (Row { reason: Reason::Goal, ..Row::clone(&old) })
                        != (Row { reason: Reason::Goal, ..Row::clone(row) }) =>
                    {
                        return false;
                    }
                    (Reason::Goal, Reason::Inference(_)) => _ = self.goals.remove(place),
                    (Reason::Inference(_), Reason::Goal) => self.goals.insert(place, slot),
                    _ => return false,
                }
            }
            Change::Remove { at } if self.slots[at] >= self.built.max(self.entries.len() - 1) => self.remove_newest(at),
            Change::Remove { .. } => return false,
        }
        !self.is_malformed
    }

    fn insert(&mut self, at: usize, row: &Arc<Row>) {
        let (slot, above) = (self.entries.len(), at.checked_sub(1).map(|above| self.slots[above]));
        let mut open = std::iter::successors(above.and_then(|it| self.home_of(it)), |&it| self.entries[it].outside);
        let outside = open.find(|&scope| self.entries[scope].depth <= outer_depth(row));
        let depth = outside.map_or(0, |scope| self.entries[scope].depth) + usize::from(row.opens_scope());
        self.is_malformed |= depth != row.depth
            || row.opens_scope() && self.kind_of(outside).is_some()
            || row.reason == Reason::SecondAssumption && outside != above;
        self.is_malformed |= self.ids.insert(row.id, slot).is_some();
        self.is_malformed |= row.number.is_some_and(|number| *self.numbers.entry(number).or_insert(slot) != slot);
        if let Some(name) = row.axiom_name() {
            self.axioms.entry(name.to_owned()).or_insert(slot);
        }
        if row.is_goal() {
            self.goals.insert(self.goals_above(at), slot);
        }
        if at < slot {
            // With no branch, this takes about as long as making room for the row in the proof.
            self.positions.iter_mut().for_each(|position| *position += u32::from(*position >= at as u32));
        }
        self.entries.push(Entry { row: row.clone(), outside, depth });
        self.positions.push(at as u32);
        self.slots.insert(at, slot);
        if let Some(mut lines) = self.lines.take() {
            self.list(slot, &mut lines);
            self.lines = lines.into();
        }
        if self.names.get_mut().is_some_and(|names| !names.push(row)) {
            self.names.take();
        }
    }

    fn remove_newest(&mut self, at: usize) {
        let (slot, key) = (self.slots.remove(at), self.key(self.entries.len() - 1));
        if let Some(list) = key.and_then(|key| self.lines.get_mut()?.get_mut(&key)) {
            list.remove(list.partition_point(|&other| self.positions[other] < at as u32));
        }
        if self.names.get_mut().is_some_and(|names| !names.pop()) {
            self.names.take();
        }
        let row = &self.entries[slot].row;
        if row.is_goal() {
            self.goals.remove(self.goals_above(at));
        }
        self.ids.remove(&row.id);
        row.number.inspect(|number| _ = self.numbers.remove(number));
        self.entries.pop();
        self.positions.pop();
        self.positions.iter_mut().for_each(|position| *position -= u32::from(*position > at as u32));
    }

    fn list(&self, slot: Slot, lines: &mut Lines) {
        let Some(key) = self.key(slot) else { return };
        let list = lines.entry(key).or_default();
        list.insert(list.partition_point(|&other| self.at(other) < self.at(slot)), slot);
    }

    /// `None` for a row that cannot be cited. An axiom is listed with no label.
    fn key(&self, slot: Slot) -> Option<(Option<Slot>, Option<Name>, u64)> {
        let (row, home) = (&self.entries[slot].row, self.home_of(slot));
        let formula = row.formula().filter(|_| self.kind_of(home).is_none())?;
        Some((home, row.label.clone().filter(|_| row.axiom_name().is_none()), hash(formula)))
    }

    fn at(&self, slot: Slot) -> usize {
        self.positions[slot] as usize
    }

    fn goals_above(&self, row: usize) -> usize {
        self.goals.partition_point(|&goal| self.at(goal) < row)
    }

    fn home_of(&self, slot: Slot) -> Option<Slot> {
        if self.entries[slot].row.opens_scope() { Some(slot) } else { self.entries[slot].outside }
    }

    fn kind_of(&self, scope: Option<Slot>) -> Option<BoxKind> {
        match self.entries[scope?].row.reason {
            Reason::BoxTop(kind) => Some(kind),
            _ => None,
        }
    }
}
