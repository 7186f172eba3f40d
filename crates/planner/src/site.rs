//! A goal's surroundings: what is in scope there, and which names are taken.

use ndp_kernel::{BoxKind, Content, Proof, Reason, Row, RowId, RuleSet, phrase};
use ndp_logic::{Formula, Name, Reader, Role, Sort, Statement, Term};

use rustc_hash::FxHashSet;

use crate::index::{Index, holds_at};
use crate::names::{Names, for_each_name};
use crate::{History, Options, Refusal};

pub(crate) struct Site<'a> {
    pub proof: &'a Proof,
    pub index: &'a Index,
    pub palette: RuleSet,
    pub options: Options,
    /// The selected row's position.
    pub at: usize,
    /// What is to be proved. In a box, the formula is not to be closed: only its label matters.
    pub goal: Statement,
    /// The gap that the selected row is next to, if it is in a box.
    pub gap: Option<BoxGap>,
    /// New lines go above this position: the goal's, or that of its box.
    pub anchor: usize,
    pub first_id: RowId,
    pub first_number: u32,
    /// The first rows of the subproofs and boxes round the goal.
    scopes: Vec<usize>,
}

#[derive(Clone, Copy)]
pub(crate) struct BoxGap {
    pub kind: BoxKind,
    /// The position of the open row under the gap.
    pub below: usize,
}

/// For the open box whose top is at `top`: the rows above and below its gap.
pub fn open_ends(proof: &Proof, top: usize) -> Option<(RowId, RowId)> {
    let first = proof.rows.get(top).filter(|row| matches!(row.reason, Reason::BoxTop(_)))?;
    let chain = proof.rows[top..].windows(2).take_while(|pair| pair[1].depth == first.depth && !pair[1].opens_scope());
    chain.into_iter().find(|pair| pair[1].is_goal()).map(|pair| (pair[0].id, pair[1].id))
}

/// Quick look-ups in the current proof, for reading moves as text.
#[doc(hidden)]
impl History {
    pub fn row_numbered(&self, number: u32) -> Option<usize> {
        self.index().numbered(number)
    }

    pub fn axiom_named(&self, name: &str) -> Option<usize> {
        self.index().axiom(name)
    }

    /// As [`open_ends`].
    pub fn open_ends(&self, top: usize) -> Option<(RowId, RowId)> {
        let (index, rows) = (self.index(), &self.proof().rows);
        if index.is_malformed {
            return open_ends(self.proof(), top);
        }
        let below = index.goal_from(top).filter(|&at| index.home(at) == Some(top) && index.box_kind(at).is_some())?;
        Some((rows[below - 1].id, rows[below].id))
    }
}

/// Whether a row is an open line, or next to the gap in a box.
pub fn usable_as_goal(history: &History, row: RowId) -> bool {
    Site::new(history, row, Options::default()).is_ok()
}

/// Whether a line can be the resource for a goal, and if not, why.
pub fn usable_as_resource(history: &History, goal: RowId, line: RowId) -> Result<(), Refusal> {
    Site::new(history, goal, Options::default())?.resource(line).map(drop)
}

impl<'a> Site<'a> {
    pub fn new(history: &'a History, goal: RowId, options: Options) -> Result<Self, Refusal> {
        Self::of(history.proof(), history.index(), history.palette(), history.unused_row_id(), goal, options)
    }

    pub fn of(
        proof: &'a Proof,
        index: &'a Index,
        palette: RuleSet,
        first_id: RowId,
        goal: RowId,
        options: Options,
    ) -> Result<Self, Refusal> {
        let at = index.position(goal).ok_or_else(Refusal::no_such_line)?;
        let row = &proof.rows[at];
        let gap = index.box_kind(at).and_then(|kind| {
            let is_open_link = |&at: &usize| index.home(at) == index.home(at - 1) && proof.rows[at].is_goal();
            (at.max(1)..proof.rows.len().min(at + 2)).find(is_open_link).map(|below| BoxGap { kind, below })
        });
        if gap.is_none() && !row.is_goal() {
            return Err(Refusal::new(phrase!("{goal} is justified already, so it is not a goal.", goal)));
        }
        let formula = match row.formula() {
            Some(formula) => formula.clone(),
            None if gap.is_some() => Formula::falsum(),
            None => return Err(Refusal::new(phrase!("{goal} is not a formula.", goal))),
        };
        Ok(Self {
            proof,
            index,
            palette,
            options,
            at,
            goal: Statement { label: row.label.clone(), formula },
            gap,
            anchor: gap.and(index.home(at)).unwrap_or(at),
            first_id,
            first_number: index.unused_number(),
            scopes: index.scopes_round(at),
        })
    }

    pub fn goal_row(&self) -> &'a Row {
        &self.proof.rows[self.at]
    }

    /// The position of the row that a move justifies: the goal, or the row under the gap in its box.
    pub fn target(&self) -> usize {
        self.gap.map_or(self.at, |gap| gap.below)
    }

    /// Whether a new line may cite the row at this position.
    pub fn can_cite(&self, line: usize) -> bool {
        line < self.anchor && self.index.is_within(line, &self.scopes)
    }

    pub fn row(&self, id: RowId) -> Option<&'a Row> {
        self.index.position(id).map(|at| &*self.proof.rows[at])
    }

    /// The lines in scope, open ones included, top to bottom.
    pub fn usable(&self) -> impl DoubleEndedIterator<Item = (&'a Row, &'a Formula)> + '_ {
        let rows = (0..self.anchor).filter(|&line| self.can_cite(line)).map(|line| &*self.proof.rows[line]);
        rows.filter_map(|row| Some((row, row.formula()?)))
    }

    /// The lines in scope that hold at a world, top to bottom.
    pub fn usable_at<'s>(
        &'s self,
        label: &'s Option<Name>,
    ) -> impl DoubleEndedIterator<Item = (&'a Row, &'a Formula)> + 's {
        self.usable().filter(move |(row, _)| holds_at(row, label))
    }

    /// The topmost line in scope that says this. It may be open: it is above the goal, so it cannot come to rest on it.
    pub fn find(&self, wanted: &Statement) -> Option<RowId> {
        self.index.find(wanted, &self.scopes).filter(|&at| at < self.anchor).map(|at| self.proof.rows[at].id)
    }

    /// A justified line in the goal's scope.
    pub fn resource(&self, line: RowId) -> Result<(&'a Row, &'a Formula), Refusal> {
        let at = self.index.position(line).ok_or_else(Refusal::no_such_line)?;
        let (row, goal) = (&*self.proof.rows[at], self.goal_row().id);
        Err(Refusal::new(match row.formula() {
            _ if at == self.at => phrase!("{line} is the goal, so it cannot be its own resource.", line),
            _ if self.index.box_kind(at).is_some() => {
                phrase!("{line} is inside a box. Only the line under a box can be used.", line)
            }
            _ if at > self.at => phrase!("{line} is below the goal, and a line rests only on lines above it.", line),
            _ if !self.index.is_within(at, &self.scopes) => match self.index.home(at).filter(|&first| first != at) {
                None => phrase!(
                    "{line} is the assumption of a subproof that ends before {goal}, so it cannot be used there.",
                    line,
                    goal
                ),
                Some(first) => phrase!(
                    "{line} rests on the assumption in {assumption}, in a subproof that ends before {goal}, \
                     so it cannot be used there.",
                    line,
                    assumption = self.proof.rows[first].id,
                    goal
                ),
            },
            _ if row.is_goal() => {
                return Err(Refusal::new(phrase!("{line} is not proved yet.", line)).hint(phrase!("Prove it first.")));
            }
            None => phrase!("{line} is not a formula.", line),
            Some(formula) => return Ok((row, formula)),
        }))
    }

    fn names(&self) -> &'a Names {
        self.index.names(self.proof, self.palette)
    }

    pub fn reader(&self) -> &'a Reader {
        &self.names().reader
    }

    /// The first name for this sort that occurs nowhere in the proof.
    pub fn unused_name(&self, sort: Sort) -> Name {
        self.names().unused(sort)
    }

    /// This variable, or else one like it, that is free neither in the goal nor in a line in scope.
    pub fn name_like(&self, variable: &Name) -> Name {
        let mut free = FxHashSet::default();
        self.nearest_statements().for_each(|line| line.for_each_name(|name, _| _ = free.insert(name.clone())));
        let is_taken =
            |name: &Name| free.contains(name) || self.names().role(name).is_some_and(|role| role != Role::Object);
        let letters = ["XYZWUV", "nmkj"]
            .into_iter()
            .find(|letters| variable.as_str().starts_with(|first| letters.contains(first)));
        if is_taken(variable) { Name::first_unused(letters.unwrap_or("xyzwu"), is_taken) } else { variable.clone() }
    }

    /// Whether a name occurs in a premise, in an axiom, or in an assumption that is open at the goal.
    pub fn is_assumed(&self, name: &Name) -> bool {
        let assumptions = self.scopes.iter().flat_map(|&first| {
            let second = self.proof.rows.get(first + 1).filter(|row| row.reason == Reason::SecondAssumption);
            second.into_iter().chain([&self.proof.rows[first]])
        });
        let mut is_assumed = self.names().is_given(name);
        if self.names().is_taken(name) {
            assumptions.for_each(|row| for_each_name(row, |other, role| is_assumed |= other == name && role.is_some()));
        }
        is_assumed
    }

    /// The goal, then the lines in scope from the nearest up: where likely answers come from.
    fn nearest_statements(&self) -> impl Iterator<Item = Statement> + '_ {
        let lines = self.usable().rev().filter_map(|(row, _)| row.statement());
        std::iter::once(self.goal.clone()).chain(lines)
    }

    pub fn likely_terms(&self) -> impl Iterator<Item = Term> + '_ {
        let own = match &self.goal_row().content {
            Content::Term(term) => term.subterms(),
            _ => Vec::new(),
        };
        own.into_iter().chain(self.nearest_statements().flat_map(|statement| statement.formula.subterms()))
    }

    pub fn likely_names(&self, wanted: Role) -> impl Iterator<Item = Name> + '_ {
        self.nearest_statements().flat_map(move |statement| {
            let mut names = Vec::new();
            statement.for_each_name(|name, role| names.extend((role == wanted).then(|| name.clone())));
            names
        })
    }
}
