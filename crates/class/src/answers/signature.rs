//! What a model for an exercise has to give a meaning to, and the model as a student builds it.

use std::collections::BTreeSet;

use ndp_coach::models::Semantics;
use ndp_kernel::RuleSet;
use ndp_logic::{Formula, Name, Relation, Role, Shape, Statement};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::set::{Exercise, Kind};

/// Of worlds, and of objects, in a model that is built by tapping.
const MOST_BY_TOUCH: usize = 6;
/// Of the rows of one predicate or function in such a model.
const MOST_ROWS: usize = 256;

/// Each symbol stands for a set of tuples of worlds and objects.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Symbol {
    /// A world, and one that it sees.
    Sees(Relation),
    /// A nominal or a label: its one world.
    World(Name),
    /// In an intuitionistic model: a world, and an object that it has.
    Domain,
    /// With so many places: its arguments, and then its value. With none it is a name.
    Function(usize, Name),
    /// With so many places: a world, and the objects that it holds of there. With none it is a sentence letter.
    Predicate(usize, Name),
}

/// Worlds and objects are counted from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Structure {
    pub worlds: usize,
    pub objects: usize,
    /// For each symbol of the signature.
    pub tuples: Vec<BTreeSet<Vec<usize>>>,
    /// Its author calls its worlds or objects something else, so their numbers would mean nothing to her.
    pub is_renamed: bool,
}

/// One tap on a model.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, TS)]
#[serde(tag = "type", rename_all = "camelCase")]
pub enum ModelEdit {
    Resize { worlds: usize, objects: usize },
    Set { symbol: usize, tuple: Vec<usize>, on: bool },
}

pub struct Signature {
    pub semantics: Semantics,
    pub has_objects: bool,
    pub symbols: Vec<Symbol>,
    /// Each with the value that it is to have. One with no label is said of world 0.
    pub lines: Vec<(Statement, bool)>,
    /// These are to hold at every world.
    pub axioms: Vec<(String, Formula)>,
    pub rules: RuleSet,
}

impl Signature {
    pub fn of(exercise: &Exercise) -> Self {
        let system = exercise.system();
        let stated = exercise.start().history.proof().sequent().unwrap_or_else(|| exercise.read.clone());
        let sequent = stated.at_any_world(system.axioms.iter().map(|(_, axiom)| axiom)).unwrap_or(stated);
        let mut lines: Vec<_> = sequent.premises.into_iter().map(|premise| (premise, true)).collect();
        lines.push((sequent.conclusion, exercise.kind() == Kind::Satisfy));
        Self::for_lines(lines, system.axioms.clone(), system.rules)
    }

    pub(super) fn for_lines(lines: Vec<(Statement, bool)>, axioms: Vec<(String, Formula)>, rules: RuleSet) -> Self {
        let mut symbols = BTreeSet::new();
        let mut visit = |name: &Name, role: Role| {
            symbols.insert(match role {
                Role::Object => Symbol::Function(0, name.clone()),
                Role::Function(places) => Symbol::Function(places, name.clone()),
                Role::Predicate(places) => Symbol::Predicate(places, name.clone()),
                Role::World => Symbol::World(name.clone()),
                Role::Relation => Symbol::Sees(Some(name.clone())),
            });
        };
        lines.iter().for_each(|(line, _)| line.for_each_name(&mut visit));
        axioms.iter().for_each(|(_, axiom)| axiom.for_each_name(&mut visit));
        let formulas = || lines.iter().map(|(line, _)| &line.formula).chain(axioms.iter().map(|(_, axiom)| axiom));
        let names_worlds = symbols.iter().any(|symbol| matches!(symbol, Symbol::World(_) | Symbol::Sees(_)));
        let semantics = if names_worlds || formulas().any(|it| it.language().modal || it.language().hybrid) {
            Semantics::Modal
        } else if ndp_systems::table().is_classical(rules) || formulas().any(|it| it.language().second_order) {
            Semantics::Classical
        } else {
            Semantics::Intuitionistic
        };
        let has_terms = symbols.iter().any(|symbol| matches!(symbol, Symbol::Function(..) | Symbol::Predicate(1.., _)));
        let has_objects = has_terms || formulas().any(Formula::has_objects);
        if semantics != Semantics::Classical {
            symbols.insert(Symbol::Sees(None));
        }
        if semantics == Semantics::Intuitionistic && has_objects {
            symbols.insert(Symbol::Domain);
        }
        Self { semantics, has_objects, symbols: symbols.into_iter().collect(), lines, axioms, rules }
    }

    /// One world with one object, of which nothing holds.
    pub fn smallest(&self) -> Structure {
        let nothing =
            Structure { worlds: 0, objects: 0, tuples: vec![BTreeSet::new(); self.symbols.len()], is_renamed: false };
        self.resized(&nothing, 1, 1)
    }

    /// The most worlds and objects that can be built by tapping.
    pub fn room(&self) -> (usize, usize) {
        let places = self.symbols.iter().map(|symbol| match symbol {
            Symbol::Function(places, _) | Symbol::Predicate(places, _) => *places as u32,
            _ => 0,
        });
        let places = places.max().unwrap_or(0);
        let objects =
            (1..=MOST_BY_TOUCH).rfind(|objects| objects.pow(places) <= MOST_ROWS).filter(|_| self.has_objects);
        (if self.semantics == Semantics::Classical { 1 } else { MOST_BY_TOUCH }, objects.unwrap_or(1))
    }

    /// `None` if the tap is on something that the model does not have.
    pub fn edited(&self, structure: &Structure, edit: ModelEdit) -> Option<Structure> {
        let (symbol, tuple, on) = match edit {
            ModelEdit::Resize { worlds, objects } => {
                let (most_worlds, most_objects) = self.room();
                return Some(self.resized(structure, worlds.clamp(1, most_worlds), objects.clamp(1, most_objects)));
            }
            ModelEdit::Set { symbol, tuple, on } => (symbol, tuple, on),
        };
        let kind = self.symbols.get(symbol).filter(|kind| fits(&tuple, &kind.bounds(structure)))?;
        let mut structure = structure.clone();
        let tuples = &mut structure.tuples[symbol];
        if kind.has_values() {
            tuples.retain(|other| other[..other.len() - 1] != tuple[..tuple.len() - 1]);
        }
        _ = if on || kind.has_values() { tuples.insert(tuple) } else { tuples.remove(&tuple) };
        Some(structure)
    }

    /// What is new holds of nothing, has the value 0, and is in every world.
    fn resized(&self, old: &Structure, worlds: usize, objects: usize) -> Structure {
        let mut new = Structure { worlds, objects, tuples: Vec::new(), is_renamed: false };
        for (symbol, tuples) in self.symbols.iter().zip(&old.tuples) {
            let bounds = symbol.bounds(&new);
            let mut kept: BTreeSet<_> = tuples.iter().filter(|tuple| fits(tuple, &bounds)).cloned().collect();
            if symbol.has_values() {
                for arguments in all_tuples(&bounds[..bounds.len() - 1]) {
                    if value_at(&kept, &arguments).is_none() {
                        kept.insert([arguments, vec![0]].concat());
                    }
                }
            } else if *symbol == Symbol::Domain {
                kept.extend(all_tuples(&bounds).into_iter().filter(|tuple| !fits(tuple, &symbol.bounds(old))));
            }
            new.tuples.push(kept);
        }
        new
    }
}

impl Symbol {
    /// How many values each place of its tuples can have.
    pub fn bounds(&self, &Structure { worlds, objects, .. }: &Structure) -> Vec<usize> {
        match self {
            Self::Sees(_) => vec![worlds; 2],
            Self::World(_) => vec![worlds],
            Self::Domain => vec![worlds, objects],
            Self::Function(places, _) => vec![objects; places + 1],
            Self::Predicate(places, _) => [vec![worlds], vec![objects; *places]].concat(),
        }
    }

    /// Whether the last place of a tuple is the one value for the places before it.
    pub fn has_values(&self) -> bool {
        matches!(self, Self::World(_) | Self::Function(..))
    }

    /// A sentence letter, as a formula.
    pub fn letter(name: &Name) -> Formula {
        Shape::Atom(name.clone(), Vec::new()).into()
    }
}

fn fits(tuple: &[usize], bounds: &[usize]) -> bool {
    tuple.len() == bounds.len() && tuple.iter().zip(bounds).all(|(place, bound)| place < bound)
}

/// In order, with the last place changing fastest.
pub fn all_tuples(bounds: &[usize]) -> Vec<Vec<usize>> {
    bounds.iter().fold(vec![Vec::new()], |starts, &bound| {
        starts.iter().flat_map(|start| (0..bound).map(move |last| [start.as_slice(), &[last]].concat())).collect()
    })
}

pub(super) fn value_at(tuples: &BTreeSet<Vec<usize>>, arguments: &[usize]) -> Option<usize> {
    tuples.range(arguments.to_vec()..).next().filter(|tuple| tuple.starts_with(arguments))?.last().copied()
}
