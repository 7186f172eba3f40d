//! What a theorem is about, and what it assumes besides its premises.

use ndp_kernel::{Content, Row, Rule};
use ndp_logic::{Abstraction, Formula, Instance, Name, Relation, Role, Shape, Sort, Term};
use rustc_hash::FxHashSet;

use crate::{By, Derivation, NodeId};

pub struct Setting {
    pub has_objects: bool,
    /// Whether the objects are the natural numbers.
    pub has_numbers: bool,
    pub has_worlds: bool,
    /// Those that are cited. An unfinished proof may come to need any, so it has them all.
    pub axioms: Vec<NodeId>,
    /// Each frame rule that is used, with the relation that it is used on.
    pub frames: Vec<(Rule, Relation)>,
    /// All that the file may have to print, terms and instances included.
    pub formulas: Vec<Formula>,
}

impl Setting {
    pub fn of(whole: &Derivation) -> Self {
        let rows = || whole.nodes.iter().map(|node| &*node.row);
        let cited: FxHashSet<_> = rows().flat_map(Row::cited).collect();
        let is_axiom = |id: &NodeId| matches!(whole[*id].by, By::Axiom);
        let is_stated = |id: &NodeId| !is_axiom(id) || !whole.is_complete || cited.contains(&whole[*id].row.id);
        let stated = || (0..whole.nodes.len()).filter(is_stated);
        let formulas: Vec<Formula> = stated().flat_map(|id| formulas_in(&whole[id].row)).collect();

        let uses = |rule| rows().filter(move |row| row.inference().is_some_and(|it| it.rule == rule));
        let has_numbers = uses(Rule::Induction).next().is_some()
            || rows().any(Row::is_axiom_of_q)
            || formulas.iter().any(|it| it.language().arithmetic);
        let lines = rows().filter(|row| row.axiom_name().is_none() && row.formula().is_some());
        let labels: FxHashSet<_> = lines.map(|row| &row.label).collect();

        let mut frames = Vec::new();
        for rule in [Rule::Reflexive, Rule::Symmetric, Rule::Transitive] {
            let relations = uses(rule).filter_map(|row| Some(row.formula()?.as_sees()?.0.clone()));
            frames.extend(std::collections::BTreeSet::from_iter(relations).into_iter().map(|it| (rule, it)));
        }
        Self {
            has_objects: has_numbers || formulas.iter().any(has_objects),
            has_numbers,
            has_worlds: labels.len() > 1 || formulas.iter().any(|it| it.language().modal),
            axioms: stated().filter(is_axiom).collect(),
            frames,
            formulas,
        }
    }
}

fn has_objects(formula: &Formula) -> bool {
    let mut found = formula.binds(&|sort| matches!(sort, Sort::Object | Sort::Predicate(1..)));
    formula.for_each_name(|_, role| found |= role == Role::Object);
    found
}

fn formulas_in(row: &Row) -> impl Iterator<Item = Formula> {
    let about = |term: &Term| Formula::from(Shape::Equal(term.clone(), term.clone()));
    let own = match &row.content {
        Content::Formula(formula) => Some(formula.clone()),
        Content::Term(term) => Some(about(term)),
        Content::Unreadable(_) => None,
    };
    let instances = row.inference().into_iter().flat_map(|it| &it.instances).filter_map(move |it| match it {
        Instance::Term(term) => Some(about(term)),
        _ => applied(it).map(|(_, body)| body),
    });
    own.into_iter().chain(instances)
}

/// A name that no reader accepts, to stand for a variable while it is printed.
pub fn placeholder(number: usize) -> Name {
    Name::new(&format!("\0{number}"))
}

pub fn is_placeholder(name: &Name) -> bool {
    name.as_str().starts_with('\0')
}

/// The body of a λ, with the first placeholders for its variables.
pub fn applied(instance: &Instance) -> Option<(Vec<Name>, Formula)> {
    let Sort::Predicate(places) = instance.sort() else { return None };
    let (predicate, variables) = (Name::new("P"), Vec::from_iter((0..places).map(placeholder)));
    let atom = Shape::Atom(predicate.clone(), variables.iter().cloned().map(Term::Name).collect()).into();
    Some((variables, Abstraction::bind(&predicate, instance.sort(), &atom).instantiate(instance)?))
}
