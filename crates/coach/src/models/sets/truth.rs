//! Truth among all of the hereditarily finite sets, where it can be told.
//!
//! They are endlessly many, so a quantifier cannot go through them. Its body is judged once for a *stranger*: a set that
//! is no member or subset of any set that it is compared with. Each comparison notes the few sets for which that is
//! wrong, and the body is then judged for each of those. Asked whether a stranger has some set as a member, it tries
//! both answers, and all must lead to one value. Any other use of a stranger leaves the value unknown.

use ndp_logic::{Abstraction, Connective, Formula, Function, Name, Quantifier, Shape, Sort, Term};
use ndp_systems::theory::Law;

use super::universe::{EMPTY, Set, Universe};
use crate::{Budget, OutOfBudget};

/// Where a stranger leaves it unknown, so many of the first sets are tried as examples.
pub const EXAMPLES: usize = 16;
/// The most sets of which it is guessed whether one stranger has them.
const MOST_GUESSES: usize = 6;

#[derive(Clone, Copy)]
enum Value {
    Set(Set),
    /// By its place among the `exceptions`.
    Stranger(usize),
    /// Some set that has a stranger as a subset, as `X ∪ A` has.
    Including(usize),
    /// Some set that has a stranger as a member, as `{X}` has.
    Holding(usize),
}

/// `None` is unknown.
pub type Truth = Result<Option<bool>, OutOfBudget>;

pub struct Judge<'a> {
    pub universe: &'a mut Universe,
    definitions: &'a [Law],
    budget: &'a Budget<'a>,
    values: Vec<(Name, Value)>,
    /// For each stranger, the sets that it does not stand for.
    exceptions: Vec<Vec<Set>>,
    /// For each stranger, whether it is taken to have each set that has been asked about.
    guesses: Vec<Vec<(Set, bool)>>,
}

impl<'a> Judge<'a> {
    pub fn new(
        universe: &'a mut Universe,
        definitions: &'a [Law],
        names: &[(Name, Set)],
        budget: &'a Budget<'a>,
    ) -> Self {
        let values = names.iter().map(|(name, set)| (name.clone(), Value::Set(*set))).collect();
        Self { universe, definitions, budget, values, exceptions: Vec::new(), guesses: Vec::new() }
    }

    pub fn truth(&mut self, formula: &Formula) -> Truth {
        self.budget.tick()?;
        Ok(match formula.shape() {
            Shape::Falsum => Some(false),
            Shape::Atom(predicate, terms) => match self.definitions.iter().find_map(|law| law.unfolding(formula)) {
                Some((_, instance)) => {
                    let Some((_, meaning)) = instance.as_binary(Connective::Iff) else { return Ok(None) };
                    self.budget.nested(|| self.truth(meaning))??
                }
                None if predicate.symbol().is_some() => self.related(predicate.as_str(), terms),
                None => None,
            },
            Shape::Equal(left, right) => self.related("=", &[left.clone(), right.clone()]),
            Shape::Not(inner) => self.truth(inner)?.map(|truth| !truth),
            Shape::Binary(Connective::Iff, left, right) => {
                self.truth(left)?.zip(self.truth(right)?).map(|(a, b)| a == b)
            }
            Shape::Binary(connective, left, right) => {
                let decisive = *connective != Connective::And;
                match self.truth(left)?.map(|truth| truth != (*connective == Connective::Implies)) {
                    Some(first) if first == decisive => Some(decisive),
                    first => self.truth(right)?.filter(|&second| second == decisive || first.is_some()),
                }
            }
            Shape::Quantified(quantifier, body) if body.sort() == Sort::Object => {
                let sought = *quantifier == Quantifier::Some;
                self.budget.nested(|| self.is_ever(body, sought))??.map(|found| found == sought)
            }
            _ => None,
        })
    }

    /// Whether the body has this value for some set.
    fn is_ever(&mut self, body: &Abstraction, sought: bool) -> Truth {
        self.budget.spend(2)?;
        let variable = Name::new(&format!("#{}", self.values.len()));
        let body = body.open(&variable);
        let with = |judge: &mut Self, value| {
            judge.values.push((variable.clone(), value));
            let truth = judge.truth(&body);
            judge.values.pop();
            truth
        };
        let stranger = self.exceptions.len();
        self.exceptions.push(Vec::new());
        self.guesses.push(Vec::new());
        let mut in_general = with(self, Value::Stranger(stranger))?;
        while in_general.is_some() && self.guess_again(stranger) {
            in_general = with(self, Value::Stranger(stranger))?.filter(|&truth| Some(truth) == in_general);
        }
        self.guesses.pop();
        let mut sets = self.exceptions.pop().unwrap_or_default();
        if in_general == Some(sought) {
            return Ok(Some(true));
        } else if in_general.is_none() {
            let named =
                self.values.iter().filter_map(|(_, it)| if let Value::Set(set) = it { Some(*set) } else { None });
            sets.extend(named.chain(0..EXAMPLES));
        }
        sets.sort_unstable();
        sets.dedup();
        let mut is_certain = in_general.is_some();
        for set in sets {
            match with(self, Value::Set(set))? {
                Some(truth) if truth == sought => return Ok(Some(true)),
                truth => is_certain &= truth.is_some(),
            }
        }
        Ok(is_certain.then_some(false))
    }

    /// Goes on to the next way of answering, if one is left.
    fn guess_again(&mut self, stranger: usize) -> bool {
        let guesses = &mut self.guesses[stranger];
        while guesses.pop_if(|(_, has)| *has).is_some() {}
        guesses.last_mut().map(|(_, has)| *has = true).is_some()
    }

    fn guess(&mut self, stranger: usize, member: Set) -> Option<bool> {
        let guesses = &mut self.guesses[stranger];
        let known = guesses.iter().find(|(set, _)| *set == member).map(|(_, has)| *has);
        known.or_else(|| (guesses.len() < MOST_GUESSES).then(|| guesses.push((member, false))).map(|()| false))
    }

    fn related(&mut self, sign: &str, terms: &[Term]) -> Option<bool> {
        let [left, right] = terms else { return None };
        let (stranger, exceptions) = match (self.value(left)?, sign, self.value(right)?) {
            _ if left == right => return Some(sign != "∈").filter(|_| ["=", "⊆", "∈"].contains(&sign)),
            (Value::Set(one), "=", Value::Set(other)) => return Some(one == other),
            (Value::Set(member), "∈", Value::Set(set)) => return Some(self.universe.has(set, member)),
            (Value::Set(part), "⊆", Value::Set(set)) => return Some(self.universe.includes(set, part)),
            (Value::Set(EMPTY), "⊆", _) => return Some(true),
            (Value::Set(member), "∈", Value::Stranger(it)) => return self.guess(it, member),
            (Value::Set(part), "⊆", Value::Stranger(it)) => {
                let members = self.universe.members(part).to_vec();
                return members.into_iter().try_fold(true, |all, member| Some(all && self.guess(it, member)?));
            }
            (Value::Stranger(it), "=", Value::Set(set)) | (Value::Set(set), "=", Value::Stranger(it)) => {
                (it, vec![set])
            }
            (Value::Stranger(it), "∈", Value::Set(set)) => (it, self.universe.members(set).to_vec()),
            (Value::Stranger(it), "⊆", Value::Set(set)) => (it, self.universe.subsets(set)?),
            (Value::Including(it), "=" | "⊆", Value::Set(set)) | (Value::Set(set), "=", Value::Including(it)) => {
                (it, self.universe.subsets(set)?)
            }
            (Value::Holding(it), "=" | "⊆", Value::Set(set)) | (Value::Set(set), "=", Value::Holding(it)) => {
                (it, self.universe.members(set).to_vec())
            }
            _ => return None,
        };
        self.exceptions[stranger].extend(exceptions);
        Some(false)
    }

    pub fn set(&mut self, term: &Term) -> Option<Set> {
        if let Value::Set(set) = self.value(term)? { Some(set) } else { None }
    }

    fn value(&mut self, term: &Term) -> Option<Value> {
        let (Term::Name(name) | Term::Apply(Function::Named(name), _)) = term else { return None };
        if name.symbol().is_none() {
            return self.values.iter().rfind(|(own, _)| own == name && term.arguments().is_empty()).map(|(_, it)| *it);
        }
        self.budget.tick().ok()?;
        if let Some(meaning) = self.definitions.iter().find_map(|law| law.rewriting(term, false)) {
            return self.budget.nested(|| self.value(&meaning)).ok()?;
        }
        let mut sets = Vec::new();
        for argument in term.arguments() {
            match (name.as_str(), self.value(argument)?) {
                (_, Value::Set(set)) => sets.push(set),
                ("∪", Value::Stranger(it) | Value::Including(it)) => return Some(Value::Including(it)),
                ("{a}" | "{a,b}" | "𝒫", Value::Stranger(it)) | ("∪", Value::Holding(it)) => {
                    return Some(Value::Holding(it));
                }
                _ => return None,
            }
        }
        let result = self.universe.apply(name.as_str(), &sets)?;
        self.budget.spend(self.universe.members(result).len() as u64 / 4).ok()?;
        Some(Value::Set(result))
    }
}
