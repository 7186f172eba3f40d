//! A textbook's lines and steps, as far as they are like the planner's own.

use ndp_kernel::{Proof, Row, Rule};
use ndp_logic::{Formula, Instance, Name, Quantifier, Statement, sees};
use ndp_systems::book::{Book, Method, rows};
use rustc_hash::FxHashSet;

use crate::graph::{Derivation, Part, Step};

/// Gives a modal book's lines their worlds: a new one for each strict subproof.
pub(crate) struct Worlds {
    /// Each with the depth of its subproof. It is empty unless the book is modal.
    open: Vec<(usize, Name)>,
    taken: FxHashSet<Name>,
}

impl Worlds {
    pub fn of(proof: &Proof, book: &Book) -> Self {
        let mut worlds = Self { open: Vec::new(), taken: FxHashSet::default() };
        if book.kernel.language().modal
            && proof.rows.iter().any(|row| rows::is_strict(row) || row.formula().is_some_and(|it| it.language().modal))
        {
            let formulas = proof.rows.iter().filter_map(|row| row.formula());
            formulas.for_each(|formula| formula.for_each_name(|name, _| _ = worlds.taken.insert(name.clone())));
            worlds.enter(0);
        }
        worlds
    }

    fn enter(&mut self, depth: usize) -> Name {
        let world = Name::first_unused("stuvw", |name| {
            self.taken.contains(name) || self.open.iter().any(|(_, open)| open == name)
        });
        self.open.push((depth, world.clone()));
        world
    }

    /// For each row in turn.
    pub fn statement(&mut self, row: &Row) -> Option<Statement> {
        self.open.retain(|(depth, _)| *depth == 0 || depth + usize::from(rows::opens(row)) <= row.depth);
        let label = self.open.last().map(|(_, world)| world.clone());
        match rows::is_strict(row) {
            true => Some(sees(&label, &None, &self.enter(row.depth.max(1)))),
            false => Some(Statement { label, formula: row.formula()?.clone() }),
        }
    }
}

pub(crate) fn step(
    whole: &Derivation,
    book: Option<&Book>,
    name: &str,
    mut parts: Vec<Part>,
    says: &Statement,
) -> Step {
    let formula = |id: usize| whole[id].says.as_ref().map_or_else(Formula::falsum, |it| it.formula.clone());
    let forms = book.iter().flat_map(|book| &book.rules).filter(|rule| rule.name == name).flat_map(|rule| &rule.forms);
    let method =
        forms.map(|form| form.method).find(|method| matches!(method, Method::Primitive(_) | Method::Instantiation));
    // A book may cite in any order, and a major premise holds its minor one.
    parts.sort_by_key(|part| {
        (part.is_scoped, if part.is_scoped { 0 } else { usize::MAX - formula(part.result).size() })
    });
    let name_in = |general: &Formula, quantifier, instance: &Formula| {
        let body = general.as_quantified(quantifier).filter(|body| !body.is_vacuous())?;
        body.find_instance(instance).as_ref().and_then(Instance::as_parameter).cloned()
    };
    let (mut rule, mut witness) =
        (if let Some(Method::Primitive(rule)) = method { rule } else { Rule::Declared }, None);
    match (method, &mut parts[..]) {
        (Some(Method::Instantiation), [major]) => {
            (rule, witness) = (Rule::SomeElim, name_in(&formula(major.result), Quantifier::Some, &says.formula));
        }
        (Some(Method::Primitive(Rule::AllIntro)), [only]) if only.parameter.is_none() => {
            only.parameter = name_in(&says.formula, Quantifier::All, &formula(only.result));
            only.is_scoped |= only.parameter.is_some();
        }
        (Some(Method::Primitive(Rule::SomeElim)), [major, case]) if case.parameter.is_none() => {
            case.parameter =
                case.assumed.first().and_then(|&id| name_in(&formula(major.result), Quantifier::Some, &formula(id)));
        }
        (_, [.., Part { is_scoped: true, .. }]) if rule == Rule::Declared => {
            let cases: Vec<&Part> = parts.iter().filter(|part| part.is_scoped).collect();
            if cases.len() > 1 && cases.iter().all(|case| formula(case.result) == says.formula) {
                rule = Rule::OrElim;
            }
        }
        _ => {}
    }
    parts.extend(other_half_of_contradiction(whole, &parts, says));
    Step { rule, parts, instances: Vec::new(), witness }
}

/// A book with no ⊥ refutes an assumption by a subproof that has a line and its negation, and cites only the whole.
fn other_half_of_contradiction(whole: &Derivation, parts: &[Part], says: &Statement) -> Option<Part> {
    let [Part { assumed, result, is_scoped: true, .. }] = parts else { return None };
    let (first, last) = (&whole[*assumed.first()?], &whole[*result].says.as_ref()?.formula);
    let are_opposite =
        |one: &Formula, other: &Formula| one.as_negation() == Some(other) || other.as_negation() == Some(one);
    let inside = whole.nodes[assumed[0]..].iter().take_while(|node| node.row.depth >= first.row.depth);
    let other = inside
        .filter(|node| node.row.depth == first.row.depth)
        .filter(|node| node.row.formula().is_some_and(|it| are_opposite(it, last)));
    let result = whole.node_of(
        other.last().filter(|_| first.row.formula().is_some_and(|it| are_opposite(it, &says.formula)))?.row.id,
    )?;
    Some(Part { parameter: None, assumed: assumed.clone(), result, is_scoped: true })
}
