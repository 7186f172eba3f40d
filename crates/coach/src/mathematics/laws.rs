//! The axioms that are used on demand: to unfold an atom, to deny one, or to show that two sets are the same.

use ndp_kernel::Rule;
use ndp_logic::{Connective, Formula, Instance, Pattern, Quantifier, Shape, Term};
use ndp_systems::theory::Law;
use rustc_hash::FxHashMap;

use crate::forest::{Forest, Form, Id, Tree};

/// An axiom may unfold an atom to a larger one without end, so unfolding stops at this size.
const LARGEST: usize = 200;

pub struct Laws {
    laws: Vec<(Tree, Law)>,
    /// An axiom of the form `∀X∀Y(∀x(… X … ↔ … Y …) → X = Y)`.
    extensionality: Option<(Tree, Law)>,
    /// The axioms that are used as any other fact is.
    pub others: Vec<Id>,
    meanings: FxHashMap<Id, Option<Meaning>>,
    criteria: FxHashMap<Id, Option<Meaning>>,
}

/// What a statement comes to, by a rule whose major premise is an instance of a law.
#[derive(Clone, Copy)]
pub struct Meaning {
    pub rule: Rule,
    pub law: Tree,
    pub says: Id,
}

/// ∀E with each term in turn, for as long as there is a ∀.
pub fn instance_of(forest: &mut Forest, mut tree: Tree, terms: &[Term]) -> Tree {
    for instance in terms.iter().cloned().map(Instance::Term) {
        let universal = Some(forest[tree].says).filter(|&id| forest.table.form(id) == Form::All);
        let Some(says) = universal.and_then(|id| forest.table.instance(id, &instance)) else { break };
        tree = forest.infer(Rule::AllElim, says, &[tree.into()], Some(instance));
    }
    tree
}

fn is_extensionality(matrix: &Formula) -> bool {
    let test = || {
        let (condition, same) = matrix.as_binary(Connective::Implies)?;
        let (members, (left, right)) = (Pattern::of_universal(condition, 1), same.as_identity()?);
        let (of_left, of_right) = members.matrix().as_binary(Connective::Iff)?;
        Some(members.holes() == 1 && of_left.rewrites_to(of_right, left, right))
    };
    test() == Some(true)
}

impl Laws {
    pub fn of(forest: &mut Forest, axioms: &[Formula]) -> Self {
        let (mut laws, mut extensionality, mut others) = (Vec::new(), None, Vec::new());
        for axiom in axioms {
            let id = forest.table.id(&axiom.clone().into());
            let mut matrix = axiom.clone();
            while let Some(body) = matrix.as_quantified(Quantifier::All) {
                matrix = body.open(&forest.new_name());
            }
            let Some(law) = Law::of(axiom) else {
                others.push(id);
                continue;
            };
            // An atom unfolds in one way only, so a second law for it has to be an ordinary fact.
            let atom = matrix.as_binary(Connective::Iff).map(|(atom, _)| atom);
            let is_rival = atom.is_some_and(|atom| laws.iter().any(|(_, it): &(_, Law)| it.unfolding(atom).is_some()));
            match matrix.shape() {
                _ if extensionality.is_none() && is_extensionality(&matrix) => {
                    extensionality = Some((forest.given(id), law));
                }
                Shape::Binary(Connective::Implies, ..) => others.push(id),
                _ if is_rival => others.push(id),
                // Symmetry, written with ↔, would unfold for ever.
                Shape::Binary(_, _, right) if law.unfolding(right).is_some() => others.push(id),
                shape => {
                    others.extend((matches!(shape, Shape::Equal(..)) || law.sign().is_none()).then_some(id));
                    laws.push((forest.given(id), law));
                }
            }
        }
        Self { laws, extensionality, others, meanings: FxHashMap::default(), criteria: FxHashMap::default() }
    }

    pub fn has_sets(&self) -> bool {
        self.extensionality.is_some()
    }

    /// What an atom unfolds to. One that a law denies comes to ⊥, by ¬E.
    pub fn meaning(&mut self, forest: &mut Forest, id: Id) -> Option<Meaning> {
        if forest.table.form(id) != Form::Atom {
            return None;
        }
        *self.meanings.entry(id).or_insert_with(|| {
            let atom = Some(forest.table[id].formula.clone()).filter(|atom| atom.size() <= LARGEST)?;
            let mut uses =
                self.laws.iter().filter_map(|(axiom, law)| Some((*axiom, law.unfolding(&atom).or(law.denial(&atom))?)));
            let Some((axiom, (terms, _))) = uses.next() else { return abbreviation(&self.laws, forest, &atom) };
            let law = instance_of(forest, axiom, &terms);
            match forest.table.form(forest[law].says) {
                Form::Iff(_, says) => Some(Meaning { rule: Rule::IffElim, law, says }),
                Form::Not(_, says) => Some(Meaning { rule: Rule::NotElim, law, says }),
                _ => None,
            }
        })
    }

    /// For a formula with a defined function: the same with one term of that function written out.
    pub fn written_out(&self, forest: &mut Forest, id: Id) -> Option<Meaning> {
        abbreviation(&self.laws, forest, &forest.table[id].formula.clone())
    }

    /// For an identity: that its sides have the same members.
    pub fn criterion(&mut self, forest: &mut Forest, id: Id) -> Option<Meaning> {
        let (axiom, law) = self.extensionality.as_ref()?;
        *self.criteria.entry(id).or_insert_with(|| {
            let (terms, _) = law.criterion(&forest.table[id].formula)?;
            let law = instance_of(forest, *axiom, &terms);
            let Form::Implies(says, _) = forest.table.form(forest[law].says) else { return None };
            Some(Meaning { rule: Rule::ImpliesElim, law, says })
        })
    }
}

fn abbreviation(laws: &[(Tree, Law)], forest: &mut Forest, formula: &Formula) -> Option<Meaning> {
    let rewriting = |term: &Term| laws.iter().find_map(|(axiom, law)| Some((*axiom, law.rewriting(term, false)?)));
    let (term, (axiom, to)) =
        formula.subterms().into_iter().find_map(|term| Some((term.clone(), rewriting(&term)?)))?;
    let pattern = Pattern::of_universal(&forest.table[forest[axiom].says].formula, usize::MAX);
    let terms = pattern.solution(&pattern.unbound().with_term(pattern.matrix().as_identity()?.0, &term)?)?;
    let says = forest.table.id(&formula.replace(&term, || Some(to.clone())).into());
    Some(Meaning { rule: Rule::EqualElim, law: instance_of(forest, axiom, &terms), says })
}
