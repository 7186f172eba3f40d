//! One branch of the tableau: what is true on it, what is false, and how to turn a clash into a tree.

use ndp_kernel::Rule;
use ndp_logic::Name;

use crate::forest::{Forest, Form, Id, Part, Tree};

/// Why a statement is false: with it, this inference would give something else that is false, or ⊥.
#[derive(Clone, Copy)]
pub(super) struct Denial {
    pub rule: Rule,
    pub gives: Id,
    pub position: Position,
}

/// Where the false statement stands among the inference's parts.
#[derive(Clone, Copy)]
pub(super) enum Position {
    Alone,
    After(Tree),
    Before(Tree),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Entry {
    True(Id),
    False(Id),
}

#[derive(Clone, Copy, Default)]
struct Status {
    proof: Option<Tree>,
    denial: Option<Denial>,
    /// Whether the rule that branches, or makes a world, has been applied to it.
    is_spent: bool,
    /// Where its entries are, as true and as false, if it has them.
    entries: [usize; 2],
}

#[derive(Default)]
pub(super) struct Branch {
    status: Vec<Status>,
    pub entries: Vec<Entry>,
    spent: Vec<Id>,
    pub worlds: Vec<Name>,
    /// ⊥, once the branch has closed.
    pub absurdity: Option<Tree>,
    /// How many entries, and how many worlds, have had their consequences drawn.
    pub settled: (usize, usize),
    /// How many entries have been tried on the statements that they are parts of.
    pub detached: usize,
}

/// A state of the branch to go back to.
pub(super) struct Mark {
    entries: usize,
    spent: usize,
    worlds: usize,
    absurdity: Option<Tree>,
    settled: (usize, usize),
    detached: usize,
}

impl Entry {
    pub fn id(self) -> Id {
        let (Self::True(id) | Self::False(id)) = self;
        id
    }
}

impl Branch {
    pub fn proof(&self, id: Id) -> Option<Tree> {
        self.status.get(id)?.proof
    }

    pub fn is_true(&self, id: Id) -> bool {
        self.proof(id).is_some()
    }

    pub fn is_false(&self, id: Id) -> bool {
        self.status.get(id).is_some_and(|status| status.denial.is_some())
    }

    /// Where a statement's entries are.
    pub fn entries_of(&self, id: Id) -> impl Iterator<Item = usize> {
        let entries = self.status.get(id).into_iter().flat_map(|status| status.entries);
        entries.zip([self.is_true(id), self.is_false(id)]).filter_map(|(index, is_there)| is_there.then_some(index))
    }

    pub fn is_spent(&self, id: Id) -> bool {
        self.status.get(id).is_some_and(|status| status.is_spent)
    }

    fn status(&mut self, id: Id) -> &mut Status {
        if self.status.len() <= id {
            self.status.resize(id + 1, Status::default());
        }
        &mut self.status[id]
    }

    pub fn spend(&mut self, id: Id) {
        self.status(id).is_spent = true;
        self.spent.push(id);
    }

    pub fn assume(&mut self, forest: &mut Forest, id: Id) {
        if !self.is_true(id) {
            let tree = forest.given(id);
            self.affirm(forest, tree);
        }
    }

    pub fn derive<const N: usize>(&mut self, forest: &mut Forest, rule: Rule, id: Id, premises: [Tree; N]) {
        if !self.is_true(id) && self.absurdity.is_none() {
            let tree = forest.by(rule, id, premises);
            self.affirm(forest, tree);
        }
    }

    pub fn affirm(&mut self, forest: &mut Forest, tree: Tree) {
        let id = forest[tree].says;
        if !self.is_true(id) {
            self.status(id).proof = Some(tree);
            self.status[id].entries[0] = self.entries.len();
            self.entries.push(Entry::True(id));
            self.check(forest, id);
        }
    }

    pub fn deny(&mut self, forest: &mut Forest, id: Id, rule: Rule, gives: Id, position: Position) {
        if !self.is_false(id) && forest.table.form(id) != Form::Falsum {
            self.status(id).denial = Some(Denial { rule, gives, position });
            self.status[id].entries[1] = self.entries.len();
            self.entries.push(Entry::False(id));
            self.check(forest, id);
        }
    }

    fn check(&mut self, forest: &mut Forest, id: Id) {
        if self.absurdity.is_none() && (self.is_false(id) || forest.table.form(id) == Form::Falsum) {
            self.absurdity = self.proof(id).map(|tree| self.contradict(forest, tree));
        }
    }

    /// ⊥, from a tree for something that is false here.
    pub fn contradict(&self, forest: &mut Forest, mut tree: Tree) -> Tree {
        while let Some(Denial { rule, gives, position }) = self.status.get(forest[tree].says).and_then(|own| own.denial)
        {
            tree = match position {
                Position::Alone => forest.by(rule, gives, [Part::from(tree)]),
                Position::After(first) => forest.by(rule, gives, [first, tree]),
                Position::Before(second) => forest.by(rule, gives, [tree, second]),
            };
        }
        tree
    }

    pub fn mark(&self) -> Mark {
        let (entries, spent, worlds) = (self.entries.len(), self.spent.len(), self.worlds.len());
        Mark { entries, spent, worlds, absurdity: self.absurdity, settled: self.settled, detached: self.detached }
    }

    pub fn go_back(&mut self, mark: &Mark) {
        for entry in self.entries.drain(mark.entries..) {
            match entry {
                Entry::True(id) => self.status[id].proof = None,
                Entry::False(id) => self.status[id].denial = None,
            }
        }
        self.spent.drain(mark.spent..).for_each(|id| self.status[id].is_spent = false);
        self.worlds.truncate(mark.worlds);
        (self.absurdity, self.settled, self.detached) = (mark.absurdity, mark.settled, mark.detached);
    }
}
