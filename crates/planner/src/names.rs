//! The names in a proof: which are taken, and what each stands for.

use ndp_kernel::{Content, Proof, Reason, Row, RuleSet};
use ndp_logic::{Language, Name, Reader, Role, Sort};
use rustc_hash::{FxHashMap, FxHashSet};

/// The letters of new names for objects, worlds, sentences and predicates.
const LETTERS: [&str; 4] = ["abcde", "stu", "pqr", "PQR"];

fn alphabet(sort: Sort) -> usize {
    match sort {
        Sort::Object => 0,
        Sort::World => 1,
        Sort::Predicate(0) => 2,
        Sort::Predicate(_) => 3,
    }
}

/// The name that a move takes as its parameter when it is given none.
pub fn unused_name(sort: Sort, taken: impl Fn(&Name) -> bool) -> Name {
    Name::first_unused(LETTERS[alphabet(sort)], taken)
}

/// Every name in the proof, bound variables and labels included.
pub fn names_in(proof: &Proof) -> FxHashSet<Name> {
    let mut names = FxHashSet::default();
    for row in &proof.rows {
        for_each_name(row, |name, _| {
            if !names.contains(name) {
                names.insert(name.clone());
            }
        });
    }
    names
}

/// A reader for text typed into a proof: it knows the proof's language, and what each name in it stands for.
pub fn reader_for(proof: &Proof, palette: RuleSet) -> Reader {
    let mut reader = Reader::new(language_of(proof, palette));
    for row in &proof.rows {
        for_each_name(row, |name, role| role.into_iter().for_each(|role| reader.learn_name(name, role)));
    }
    reader
}

/// A bound variable has no role, and nor has the label of a row that is no formula.
pub(crate) fn for_each_name(row: &Row, mut visit: impl FnMut(&Name, Option<Role>)) {
    row.label.iter().for_each(|label| visit(label, row.formula().map(|_| Role::World)));
    match &row.content {
        Content::Formula(formula) => {
            formula.for_each_name(|name, role| visit(name, Some(role)));
            formula.for_each_variable(&mut |name| visit(name, None));
        }
        Content::Term(term) => term.for_each_name(|name, role| visit(name, Some(role))),
        Content::Unreadable(_) => {}
    }
}

fn language_of(proof: &Proof, palette: RuleSet) -> Language {
    proof.rows.iter().fold(palette.language(), |language, row| widened(language, row))
}

fn widened(language: Language, row: &Row) -> Language {
    let language = Language { modal: language.modal || row.label.is_some(), ..language };
    row.formula().map_or(language, |formula| language.with(formula.language()))
}

/// The names of a proof that grows by a row at a time, and shrinks in the opposite order.
#[derive(Clone, Debug)]
pub(crate) struct Names {
    pub reader: Reader,
    language: Language,
    roles: FxHashMap<Name, Role>,
    taken: FxHashSet<Name>,
    /// Those in premises and axioms.
    given: FxHashSet<Name>,
    /// For each of [`LETTERS`], how many of its names come before the first unused one.
    used: [usize; 4],
    added: Vec<Added>,
}

/// What one row brought, so that it can be taken back.
#[derive(Clone, Debug, Default)]
struct Added {
    roles: Vec<Name>,
    taken: Vec<Name>,
    used_before: [usize; 4],
}

impl Names {
    pub fn of(proof: &Proof, palette: RuleSet) -> Self {
        let (language, (roles, taken, given, used, added)) = (language_of(proof, palette), Default::default());
        let mut names = Self { reader: Reader::new(language), language, roles, taken, given, used, added };
        proof.rows.iter().for_each(|row| _ = names.learn(row, None));
        names.skip_taken();
        names
    }

    pub fn unused(&self, sort: Sort) -> Name {
        Name::nth(LETTERS[alphabet(sort)], self.used[alphabet(sort)])
    }

    pub fn role(&self, name: &Name) -> Option<Role> {
        self.roles.get(name).copied()
    }

    pub fn is_taken(&self, name: &Name) -> bool {
        self.taken.contains(name)
    }

    /// Whether a premise or an axiom mentions it.
    pub fn is_given(&self, name: &Name) -> bool {
        self.given.contains(name)
    }

    /// Adds a row's names. `false` if it widens the language or gives a name a second role: then start afresh.
    pub fn push(&mut self, row: &Row) -> bool {
        let mut added = Added { used_before: self.used, ..Added::default() };
        let fits = self.learn(row, Some(&mut added)) && widened(self.language, row) == self.language;
        if !added.taken.is_empty() {
            self.skip_taken();
        }
        self.added.push(added);
        fits
    }

    /// Takes back the latest `push`. `false` if there was none.
    pub fn pop(&mut self) -> bool {
        let Some(added) = self.added.pop() else { return false };
        for name in &added.roles {
            self.roles.remove(name);
            self.reader.forget_name(name);
        }
        added.taken.iter().for_each(|name| _ = self.taken.remove(name));
        self.used = added.used_before;
        true
    }

    /// Returns whether each name kept the role that it had.
    fn learn(&mut self, row: &Row, mut added: Option<&mut Added>) -> bool {
        let (is_given, mut keeps_roles) = (matches!(row.reason, Reason::Premise | Reason::Axiom(_)), true);
        for_each_name(row, |name, role| {
            if self.taken.insert(name.clone()) {
                added.iter_mut().for_each(|added| added.taken.push(name.clone()));
            }
            let Some(role) = role else { return };
            if is_given {
                self.given.insert(name.clone());
            }
            let first = self.roles.entry(name.clone()).or_insert_with(|| {
                self.reader.learn_name(name, role);
                added.iter_mut().for_each(|added| added.roles.push(name.clone()));
                role
            });
            keeps_roles &= *first == role;
        });
        keeps_roles
    }

    fn skip_taken(&mut self) {
        for (letters, used) in LETTERS.iter().zip(&mut self.used) {
            while self.taken.contains(&Name::nth(letters, *used)) {
                *used += 1;
            }
        }
    }
}
