//! The history of a proof: a tree of steps, because an abandoned branch is what a lesson on dead ends is made of.

use std::sync::{Arc, OnceLock};

use ndp_kernel::{MAX_ROWS, Proof, Reason, Row, RowId, Rule, RuleSet};
use rustc_hash::FxHashSet;

use crate::edit::{self, Change, Edit};
use crate::index::Index;
use crate::names_in;

/// A step's place in the order in which steps were made. Step 0 sets the sequent down.
pub type StepId = usize;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    /// An earlier step; `None` for step 0 alone.
    pub parent: Option<StepId>,
    pub deed: Deed,
    /// Whether its move was automatic or a choice, where that is known.
    pub kind: Option<Kind>,
    /// Its moves as `ndp apply` takes them: none if imported, several for Magic Mode.
    pub moves: Vec<String>,
    pub goal: Option<RowId>,
    pub resource: Option<RowId>,
    pub edit: Edit,
    /// The palette from this step on.
    pub palette: RuleSet,
    /// The author's own caption. Without one, a caption is written from the step.
    pub caption: Option<String>,
    /// Whether the coach helped with it.
    pub coached: bool,
}

/// What a step did, in a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Deed {
    Start,
    Rule(Rule),
    Cut,
    Magic,
    /// The palette or the axioms changed.
    Palette,
    /// Imported, and no single rule accounts for it.
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Never turns a provable goal into an unprovable one.
    Automatic,
    /// May have to be taken back.
    Choice,
}

impl Step {
    /// The rows that it adds.
    #[doc(hidden)]
    pub fn new_rows(&self) -> impl Iterator<Item = &Arc<Row>> {
        self.edit.iter().filter(|change| matches!(change, Change::Insert { .. })).filter_map(Change::row)
    }

    /// A step with nothing but its edit. [`History::push`] sets the parent.
    pub fn new(deed: Deed, edit: Edit, palette: RuleSet) -> Self {
        let (goal, resource, moves) = (None, None, Vec::new());
        Self { parent: None, deed, kind: None, moves, goal, resource, edit, palette, caption: None, coached: false }
    }
}

/// The proof as it stands after some step. [`History::walk`] moves it to another.
#[derive(Clone, Debug, Default)]
pub struct Cursor {
    proof: Proof,
    /// The steps made, from step 0 on, each with the edit that undoes it.
    path: Vec<(StepId, Edit)>,
    /// Built when a move first needs it. Copies share it until one of them changes.
    index: OnceLock<Arc<Index>>,
}

impl Cursor {
    pub fn proof(&self) -> &Proof {
        &self.proof
    }

    fn back(&mut self) {
        if let Some((_, undo)) = self.path.pop() {
            self.make(&undo);
        }
    }

    fn forward(&mut self, id: StepId, step: &Step) -> Option<()> {
        let undo = self.make(&step.edit)?;
        self.path.push((id, undo));
        Some(())
    }

    fn make(&mut self, edit: &[Change]) -> Option<Edit> {
        let index = self.index.take();
        let undo = edit::make(edit, &mut self.proof)?;
        if let Some(mut index) = index
            && edit.iter().all(|change| Arc::make_mut(&mut index).follow(change))
        {
            self.index = index.into();
        }
        Some(undo)
    }
}

#[derive(Clone, Debug)]
pub struct History {
    steps: Vec<Step>,
    children: Vec<Vec<StepId>>,
    cursor: Cursor,
    /// The end of the current branch: as far as redo goes.
    tip: StepId,
    next_row: u32,
    symbols: usize,
}

/// Why stored steps make no history.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Damage {
    pub step: StepId,
    /// Completes "Step N …".
    pub problem: &'static str,
    /// The same as a whole message, for the user.
    #[doc(hidden)]
    pub message: String,
}

/// Each kind of [`Damage`]: its `problem`, and its `message` with a hole for the step.
type Fault = (&'static str, &'static str);
const MISSING: Fault = ("is missing", "This file is damaged: step {step} is missing.");
const ORPHAN: Fault =
    ("does not follow an earlier step", "This file is damaged: step {step} does not follow an earlier step.");
const HUGE_NUMBER: Fault = (
    "or a later one has a row whose number is far too large",
    "This file is damaged: a row's number is far too large.",
);
const OFF_BRANCH: Fault =
    ("is not on the current branch", "This file is damaged: step {step} is not on the current branch.");
const NO_ROW: Fault =
    ("changes a row that is not there", "This file is damaged: step {step} changes a row that is not there.");
const NO_LINES: Fault = ("leaves no lines", "This file is damaged: step {step} leaves no lines.");
const TOO_LONG: Fault =
    ("takes the proof past the limit of 20,000 lines", "Step {step} takes the proof past the limit of 20,000 lines.");
const OTHER_SEQUENT: Fault = ("changes the sequent", "This file is damaged: step {step} changes the sequent.");

fn damage(step: StepId, (problem, message): Fault) -> Damage {
    Damage { step, problem, message: message.replace("{step}", &step.to_string()) }
}

impl History {
    /// A history whose step 0 sets down these rows.
    pub fn start(proof: &Proof, palette: RuleSet) -> Self {
        let mut history = Self {
            steps: Vec::new(),
            children: Vec::new(),
            cursor: Cursor::default(),
            tip: 0,
            next_row: 1,
            symbols: 0,
        };
        history.push(Step::new(Deed::Start, edit::difference(&Proof::default(), proof), palette));
        history
    }

    /// Rebuilds a stored history, making sure that every step's edit fits and that none alters the sequent.
    pub fn restore(steps: Vec<Step>, current: StepId, tip: StepId) -> Result<Self, Damage> {
        if let Some(missing) = [current, tip].into_iter().find(|&id| id >= steps.len()) {
            return Err(damage(missing, MISSING));
        }
        let mut children = vec![Vec::new(); steps.len()];
        for (id, step) in steps.iter().enumerate() {
            match step.parent {
                None if id == 0 => {}
                Some(parent) if parent < id => children[parent].push(id),
                _ => return Err(damage(id, ORPHAN)),
            }
        }
        let rows = steps.iter().flat_map(|step| &step.edit).filter_map(Change::row);
        if rows.clone().any(|row| row.id.0.max(row.number.unwrap_or(0)) > u32::MAX / 2) {
            return Err(damage(0, HUGE_NUMBER));
        }
        let next_row = rows.map(|row| row.id.0 + 1).max().unwrap_or(1);
        let symbols = steps.iter().map(Step::symbols).sum();
        let mut history = Self { steps, children, cursor: Cursor::default(), tip, next_row, symbols };
        history.replay_every_step()?;
        if !history.path_to(tip).contains(&current) {
            return Err(damage(current, OFF_BRANCH));
        }
        history.move_cursor(current);
        Ok(history)
    }

    fn replay_every_step(&self) -> Result<(), Damage> {
        let mut cursor = Cursor::default();
        for id in self.subtree(0) {
            let step = &self.steps[id];
            while cursor.path.last().is_some_and(|(last, _)| Some(*last) != step.parent) {
                cursor.back();
            }
            let conclusion = cursor.proof.rows.last().cloned();
            cursor.forward(id, step).ok_or_else(|| damage(id, NO_ROW))?;
            let last = cursor.proof.rows.last().ok_or_else(|| damage(id, NO_LINES))?;
            if cursor.proof.rows.len() > MAX_ROWS {
                return Err(damage(id, TOO_LONG));
            }
            let undo = cursor.path.last().map_or([].as_slice(), |(_, undo)| undo);
            let writes_a_label =
                last.label.is_some() || step.edit.iter().filter_map(Change::row).any(|row| row.label.is_some());
            let keeps_sequent = |before: Arc<Row>| {
                if before.label.is_some() && last.label.is_none() {
                    return loses_an_idle_label(undo, &cursor.proof);
                }
                says_the_same(&before, last)
                    && step.edit.iter().zip(undo.iter().rev()).all(keeps_premises)
                    && (!writes_a_label || gains_an_idle_label(before, undo, &cursor.proof))
            };
            if !conclusion.is_none_or(keeps_sequent) {
                return Err(damage(id, OTHER_SEQUENT));
            }
        }
        Ok(())
    }

    pub fn proof(&self) -> &Proof {
        &self.cursor.proof
    }

    pub(crate) fn index(&self) -> &Index {
        self.cursor.index.get_or_init(|| Arc::new(Index::of(self.proof())))
    }

    /// As [`crate::reader_for`], kept up to date from move to move.
    #[doc(hidden)]
    pub fn reader(&self) -> &ndp_logic::Reader {
        &self.index().names(self.proof(), self.palette()).reader
    }

    pub fn palette(&self) -> RuleSet {
        self.steps[self.current()].palette
    }

    /// Every step, abandoned ones too, by id.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    pub fn current(&self) -> StepId {
        self.cursor.path.last().map_or(0, |(id, _)| *id)
    }

    /// The last step of the current branch.
    pub fn tip(&self) -> StepId {
        self.tip
    }

    /// The steps that follow one directly, oldest first.
    pub fn children(&self, id: StepId) -> &[StepId] {
        &self.children[id]
    }

    /// The current branch, from step 0 to the last step that can be redone.
    pub fn branch(&self) -> Vec<StepId> {
        self.path_to(self.tip)
    }

    /// A step and all that follow it, each before its children, older branches first.
    pub fn subtree(&self, root: StepId) -> Vec<StepId> {
        let (mut order, mut pending) = (Vec::new(), vec![root]);
        while let Some(id) = pending.pop() {
            order.push(id);
            pending.extend(self.children[id].iter().rev());
        }
        order
    }

    fn path_to(&self, id: StepId) -> Vec<StepId> {
        let mut path: Vec<StepId> = std::iter::successors(Some(id), |&id| self.steps[id].parent).collect();
        path.reverse();
        path
    }

    /// Those of all its steps.
    pub fn symbols(&self) -> usize {
        self.symbols
    }

    /// An id that no row of any step has.
    pub fn unused_row_id(&self) -> RowId {
        RowId(self.next_row)
    }

    /// Makes a step after the current one. Whatever could be redone stays, as an abandoned branch.
    ///
    /// # Panics
    /// If its edit does not fit the current proof.
    pub fn push(&mut self, mut step: Step) {
        let id = self.steps.len();
        step.parent = (id > 0).then(|| self.current());
        if step.parent.is_some() {
            self.prepare_index_for(step.palette);
        }
        self.cursor.forward(id, &step).expect("an edit is made for the proof that it is applied to");
        let ids = step.edit.iter().filter_map(Change::row).map(|row| row.id.0 + 1);
        self.next_row = ids.fold(self.next_row, u32::max);
        if let Some(parent) = step.parent {
            self.children[parent].push(id);
        }
        self.children.push(Vec::new());
        self.symbols += step.symbols();
        self.steps.push(step);
        self.tip = id;
    }

    /// Returns whether there was a step to undo.
    pub fn undo(&mut self) -> bool {
        self.steps[self.current()].parent.map(|parent| self.move_cursor(parent)).is_some()
    }

    /// Returns whether there was a step to redo.
    pub fn redo(&mut self) -> bool {
        let next = match *self.children(self.current()) {
            _ if self.current() == self.tip => None,
            [only] => Some(only),
            _ => std::iter::successors(Some(self.tip), |&id| self.steps[id].parent)
                .find(|&id| self.steps[id].parent == Some(self.current())),
        };
        next.map(|next| self.move_cursor(next)).is_some()
    }

    /// Goes to a step, if there is one with this id. Going to an abandoned one makes its branch the current one.
    pub fn jump(&mut self, id: StepId) -> bool {
        if id >= self.steps.len() {
            return false;
        }
        if !self.branch().contains(&id) {
            self.tip = std::iter::successors(Some(id), |&id| self.children[id].last().copied()).last().unwrap_or(id);
        }
        self.move_cursor(id);
        true
    }

    pub fn set_caption(&mut self, id: StepId, caption: Option<String>) {
        if let Some(step) = self.steps.get_mut(id) {
            step.caption = caption;
        }
    }

    pub fn mark_coached(&mut self, id: StepId) {
        if let Some(step) = self.steps.get_mut(id) {
            step.coached = true;
        }
    }

    /// The index reads formulas in the palette's language, so it does not outlast the palette.
    fn prepare_index_for(&mut self, palette: RuleSet) {
        if palette != self.palette() {
            self.cursor.index.take();
        }
    }

    fn move_cursor(&mut self, id: StepId) {
        self.prepare_index_for(self.steps[id].palette);
        let mut cursor = std::mem::take(&mut self.cursor);
        self.walk(&mut cursor, id);
        self.cursor = cursor;
    }

    /// Moves a cursor, new or last used with this history, to the proof after a step. It undoes and redoes only the
    /// steps in between.
    pub fn walk(&self, cursor: &mut Cursor, to: StepId) {
        // Ids grow along a path, so the later of the two ends is never their common ancestor.
        let (mut ahead, mut next) = (Vec::new(), Some(to));
        while let Some(id) = next {
            match cursor.path.last() {
                Some((last, _)) if *last == id => break,
                Some((last, _)) if *last > id => cursor.back(),
                _ => {
                    ahead.push(id);
                    next = self.steps[id].parent;
                }
            }
        }
        for id in ahead.into_iter().rev() {
            cursor.forward(id, &self.steps[id]);
        }
    }
}

/// A row may gain a label, when modal rules are switched on, but not change it.
fn says_the_same(before: &Row, after: &Row) -> bool {
    before.content == after.content && (before.label.is_none() || before.label == after.label)
}

/// Unlabelled lines are all about one world of which nothing else is known. So if the sequent's gain a label, they all
/// gain the same one, and it is new to the sequent: any other could make it easier.
fn gains_an_idle_label(old_conclusion: Arc<Row>, undo: &[Change], after: &Proof) -> bool {
    let is_premise = |row: &&Arc<Row>| row.reason == Reason::Premise;
    let mut was_unlabelled: FxHashSet<RowId> = undo
        .iter()
        .filter_map(Change::row)
        .filter(is_premise)
        .filter(|row| row.label.is_none())
        .map(|row| row.id)
        .collect();
    let Some(conclusion) = after.rows.last() else { return true };
    if old_conclusion.label.is_none() && conclusion.label.is_some() {
        was_unlabelled.insert(conclusion.id);
    }
    if was_unlabelled.is_empty() {
        return true;
    }
    let sequent = after.rows.iter().filter(is_premise).chain([conclusion]);
    let (gainers, others): (Vec<_>, Vec<_>) =
        sequent.partition(|row| row.label.is_none() || was_unlabelled.contains(&row.id));
    let Some(world) = gainers.iter().find_map(|row| row.label.as_ref()) else { return true };
    let unlabelled = gainers.iter().map(|row| Arc::new(Row { label: None, ..Row::clone(row) }));
    let before = Proof { rows: unlabelled.chain(others.into_iter().cloned()).collect() };
    gainers.iter().all(|row| row.label.as_ref() == Some(world)) && !names_in(&before).contains(world)
}

/// The reverse, when modal rules are switched off: the sequent loses a label that said nothing, and nothing else.
fn loses_an_idle_label(undo: &[Change], after: &Proof) -> bool {
    let mut before = after.clone();
    edit::make(undo, &mut before);
    before.stated_sequent().is_some_and(|stated| Some(stated) == after.sequent())
}

fn keeps_premises((change, undo): (&Change, &Change)) -> bool {
    let is_premise = |row: &&Arc<Row>| row.reason == Reason::Premise;
    match (undo.row().filter(is_premise), change.row().filter(is_premise)) {
        (Some(before), Some(after)) => says_the_same(before, after),
        (before, after) => before.is_none() && after.is_none(),
    }
}
