//! A goal's surroundings: what is in scope there, and which names are taken.

use std::cell::OnceCell;

use ndp_kernel::{BoxKind, Content, Proof, Reason, Row, RowId, RuleSet, Scopes, say};
use ndp_logic::{Formula, Name, Reader, Role, Sort, Statement, Term};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::{History, Options, Refusal};

pub(crate) struct Site<'a> {
    pub proof: &'a Proof,
    pub scopes: Scopes,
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
    usable: Vec<&'a Row>,
    /// Indices into `usable`.
    by_formula: OnceCell<FxHashMap<Formula, Vec<usize>>>,
    names: OnceCell<FxHashSet<Name>>,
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

/// A reader for text typed into a proof: it knows the proof's language, and what each name in it stands for.
pub fn reader_for(proof: &Proof, palette: RuleSet) -> Reader {
    let formulas = proof.rows.iter().filter_map(|row| row.formula());
    let mut language = formulas.fold(palette.language(), |language, formula| language.with(formula.language()));
    language.modal |= proof.rows.iter().any(|row| row.label.is_some());
    let mut reader = Reader::new(language);
    for row in &proof.rows {
        match (&row.content, row.statement()) {
            (Content::Term(term), _) => reader.learn_term(term),
            (_, Some(statement)) => reader.learn(&statement),
            _ => {}
        }
    }
    reader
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
        Self::of(history.proof(), history.palette(), history.unused_row_id(), goal, options)
    }

    pub fn of(
        proof: &'a Proof,
        palette: RuleSet,
        first_id: RowId,
        goal: RowId,
        options: Options,
    ) -> Result<Self, Refusal> {
        let scopes = Scopes::of(proof);
        let at = scopes.position(goal).ok_or_else(Refusal::no_such_line)?;
        let row = &proof.rows[at];
        let gap = scopes.box_kind(at).and_then(|kind| {
            let is_open_link = |&at: &usize| scopes.home(at) == scopes.home(at - 1) && proof.rows[at].is_goal();
            (at.max(1)..proof.rows.len().min(at + 2)).find(is_open_link).map(|below| BoxGap { kind, below })
        });
        if gap.is_none() && !row.is_goal() {
            return Err(Refusal::new(say![goal, " is justified already, so it is not a goal."]));
        }
        let formula = match row.formula() {
            Some(formula) => formula.clone(),
            None if gap.is_some() => Formula::falsum(),
            None => return Err(Refusal::new(say![goal, " is not a formula."])),
        };
        let anchor = gap.and(scopes.home(at)).unwrap_or(at);
        let usable = (0..anchor).filter(|&line| scopes.line_is_usable(line, at)).map(|line| &*proof.rows[line]);
        Ok(Self {
            proof,
            palette,
            options,
            at,
            goal: Statement { label: row.label.clone(), formula },
            gap,
            anchor,
            first_id,
            first_number: proof.rows.iter().filter_map(|row| row.number).max().unwrap_or(0) + 1,
            usable: usable.filter(|row| row.formula().is_some()).collect(),
            scopes,
            by_formula: OnceCell::new(),
            names: OnceCell::new(),
        })
    }

    pub fn goal_row(&self) -> &'a Row {
        &self.proof.rows[self.at]
    }

    pub fn row(&self, id: RowId) -> Option<&'a Row> {
        self.scopes.position(id).map(|at| &*self.proof.rows[at])
    }

    /// The lines in scope, open ones included, top to bottom.
    pub fn usable(&self) -> impl DoubleEndedIterator<Item = (&'a Row, &'a Formula)> + '_ {
        self.usable.iter().filter_map(|row| Some((*row, row.formula()?)))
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
        let index = self.by_formula.get_or_init(|| {
            let mut index = FxHashMap::<_, Vec<_>>::default();
            self.usable().enumerate().for_each(|(at, (_, formula))| index.entry(formula.clone()).or_default().push(at));
            index
        });
        index
            .get(&wanted.formula)?
            .iter()
            .map(|&at| self.usable[at])
            .find(|row| holds_at(row, &wanted.label))
            .map(|row| row.id)
    }

    /// A justified line in the goal's scope.
    pub fn resource(&self, id: RowId) -> Result<(&'a Row, &'a Formula), Refusal> {
        let at = self.scopes.position(id).ok_or_else(Refusal::no_such_line)?;
        let (row, goal) = (&*self.proof.rows[at], self.goal_row().id);
        let refusal = match row.formula() {
            _ if at == self.at => Refusal::new(say![id, " is the goal, so it cannot be its own resource."]),
            _ if self.scopes.box_kind(at).is_some() => {
                Refusal::new(say![id, " is inside a box. Only the line under a box can be used."])
            }
            _ if at > self.at => Refusal::new(say![id, " is below the goal, and a line rests only on lines above it."]),
            _ if !self.scopes.line_is_usable(at, self.at) => {
                let assumption = self.scopes.home(at).map_or(id, |first| self.proof.rows[first].id);
                let cause = if assumption == id {
                    say![id, " is the assumption of a subproof"]
                } else {
                    say![id, " rests on the assumption in ", assumption, ", in a subproof"]
                };
                Refusal::new(cause.then(say![" that ends before ", goal, ", so it cannot be used there."]))
            }
            _ if row.is_goal() => Refusal::new(say![id, " is not proved yet."]).hint(say!["Prove it first."]),
            None => Refusal::new(say![id, " is not a formula."]),
            Some(formula) => return Ok((row, formula)),
        };
        Err(refusal)
    }

    pub fn reader(&self) -> Reader {
        reader_for(self.proof, self.palette)
    }

    /// The first name for this sort that occurs nowhere in the proof.
    pub fn unused_name(&self, sort: Sort) -> Name {
        let names = self.names.get_or_init(|| names_in(self.proof));
        unused_name(sort, |name| names.contains(name))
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

pub(crate) const WORLD_LETTERS: &str = "stu";

/// The name that a move takes as its parameter when it is given none.
pub fn unused_name(sort: Sort, taken: impl Fn(&Name) -> bool) -> Name {
    let letters = match sort {
        Sort::Object => "abcde",
        Sort::World => WORLD_LETTERS,
        Sort::Predicate(0) => "pqr",
        Sort::Predicate(_) => "PQR",
    };
    Name::first_unused(letters, taken)
}

fn holds_at(row: &Row, label: &Option<Name>) -> bool {
    row.label == *label || row.axiom_name().is_some()
}

/// Every name in the proof, bound variables and labels included.
pub fn names_in(proof: &Proof) -> FxHashSet<Name> {
    let mut names = FxHashSet::default();
    let mut note = |name: &Name| {
        if !names.contains(name) {
            names.insert(name.clone());
        }
    };
    for row in &proof.rows {
        row.label.iter().for_each(&mut note);
        match &row.content {
            Content::Formula(formula) => {
                formula.for_each_name(|name, _| note(name));
                formula.for_each_variable(&mut note);
            }
            Content::Term(term) => term.for_each_name(|name, _| note(name)),
            Content::Unreadable(_) => {}
        }
    }
    names
}
