//! What =E and :E share, wherever they run: choosing a direction and the occurrences to replace.

use std::fmt;

use ndp_kernel::{Content, Part, Rule, phrase};
use ndp_logic::{Formula, Instance, Name, Sort, Statement, Term};

use super::shortcuts;
use crate::draft::{Draft, Planned, Resource};
use crate::{Question, Typed};

/// What is rewritten: a line, or a row of an identity box.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Subject {
    Statement(Statement),
    Term(Term),
}

/// One direction of one identity, and what it is to be applied to.
#[derive(Clone, Debug)]
pub struct Rewriting {
    subject: Subject,
    swap: Swap,
    /// For a shortcut, what gives this identity.
    instances: Vec<Instance>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Swap {
    Terms(Term, Term),
    Worlds(Name, Name),
}

impl Subject {
    fn subterms(&self) -> Vec<Term> {
        match self {
            Self::Statement(statement) => statement.formula.subterms(),
            Self::Term(term) => term.subterms(),
        }
    }

    pub(crate) fn of(row: &ndp_kernel::Row) -> Option<Self> {
        match &row.content {
            Content::Term(term) => Some(Self::Term(term.clone())),
            _ => row.statement().map(Self::Statement),
        }
    }

    pub(crate) fn as_statement(&self) -> Option<&Statement> {
        match self {
            Self::Statement(statement) => Some(statement),
            Self::Term(_) => None,
        }
    }
}

impl fmt::Display for Subject {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Statement(statement) => statement.fmt(f),
            Self::Term(term) => term.fmt(f),
        }
    }
}

impl From<&Subject> for Part {
    fn from(subject: &Subject) -> Self {
        match subject {
            Subject::Statement(statement) => statement.into(),
            Subject::Term(term) => term.into(),
        }
    }
}

impl Rewriting {
    /// What is replaced, and by what. A world is given as the term with its name.
    pub fn sides(&self) -> (Term, Term) {
        match &self.swap {
            Swap::Terms(from, to) => (from.clone(), to.clone()),
            Swap::Worlds(from, to) => (Term::Name(from.clone()), Term::Name(to.clone())),
        }
    }

    #[doc(hidden)]
    pub fn occurrences(&self) -> usize {
        let mut count = 0;
        self.result(|index| {
            count = index + 1;
            false
        });
        count
    }

    /// The subject with the chosen occurrences, counted from the left, replaced.
    pub fn result(&self, chosen: impl FnMut(usize) -> bool) -> Subject {
        self.with_swap(&self.swap, chosen)
    }

    /// The subject with `marker` in place of every occurrence, to find them in its printed form.
    pub fn marked(&self, marker: &Name) -> Subject {
        let swap = match &self.swap {
            Swap::Terms(from, _) => Swap::Terms(from.clone(), Term::Name(marker.clone())),
            Swap::Worlds(from, _) => Swap::Worlds(from.clone(), marker.clone()),
        };
        self.with_swap(&swap, |_| true)
    }

    fn with_swap(&self, swap: &Swap, mut chosen: impl FnMut(usize) -> bool) -> Subject {
        let mut indices = 0..;
        let mut next = || indices.next().is_some_and(&mut chosen);
        match (&self.subject, swap) {
            (Subject::Statement(line), Swap::Terms(from, to)) => {
                Subject::Statement(line.with(&line.formula.replace(from, || next().then(|| to.clone()))))
            }
            (Subject::Statement(line), Swap::Worlds(from, to)) => {
                Subject::Statement(line.replace_world(from, || next().then(|| to.clone())))
            }
            (Subject::Term(term), Swap::Terms(from, to)) => {
                Subject::Term(term.replace(from, || next().then(|| to.clone())))
            }
            (Subject::Term(_), Swap::Worlds(..)) => self.subject.clone(),
        }
    }

    fn can_give(&self, result: &Subject) -> bool {
        match (&self.subject, result, &self.swap) {
            (Subject::Statement(before), Subject::Statement(after), Swap::Terms(from, to)) => {
                before.label == after.label && before.formula.rewrites_to(&after.formula, from, to)
            }
            (Subject::Statement(before), Subject::Statement(after), Swap::Worlds(from, to)) => {
                before.rewrites_to(after, from, to)
            }
            (Subject::Term(before), Subject::Term(after), Swap::Terms(from, to)) => before.rewrites_to(after, from, to),
            _ => false,
        }
    }
}

/// Rewrites `subject` by the resource, as the answer says or as is obvious, or else asks. Gives the result and the
/// resource as it must be cited. A result that is `at_hand` is taken unasked, and so is the `target` if it can be had.
pub(super) fn rewrite(
    draft: &mut Draft<'_>,
    subject: &Subject,
    target: Option<&Subject>,
    at_hand: impl Fn(&Subject) -> bool,
) -> Planned<(Subject, Resource)> {
    let resource = draft.resource()?;
    let answer = match subject {
        Subject::Statement(like) => draft.take_statement(like)?.map(Subject::Statement),
        Subject::Term(_) => draft.take_instance(Sort::Object)?.and_then(|instance| match instance {
            Instance::Term(term) => Some(Subject::Term(term)),
            _ => None,
        }),
    };
    let ways = rewritings(draft, &resource, subject, answer.as_ref().or(target))?;
    let cited = |way: &Rewriting| Resource { instances: way.instances.clone(), ..resource.clone() };
    let reaching = |result: &Subject| {
        ways.iter().find(|way| result != subject && way.can_give(result)).map(|way| (result.clone(), cited(way)))
    };
    if let Some(answer) = answer {
        draft.chose = ways.len() > 1 || ways.iter().any(|way| way.occurrences() > 1);
        let (line, answer) = (resource.id, &answer);
        let refusal = || phrase!("Rewriting {subject} by {line} cannot give {answer}.", subject, line, answer).into();
        return reaching(answer).ok_or_else(refusal);
    }
    let everywhere = |way: &Rewriting| way.result(|_| true);
    let known = || ways.iter().map(|way| (everywhere(way), cited(way))).find(|(result, _)| at_hand(result));
    if let Some(found) = target.and_then(reaching).or_else(known) {
        return Ok(found);
    }
    match ways.as_slice() {
        [] => Err(phrase!("Neither side of {line} occurs in {subject}.", line = resource.id, subject).into()),
        [only] if only.occurrences() == 1 => Ok((everywhere(only), cited(only))),
        _ => Err(ask(subject, ways).into()),
    }
}

fn ask(subject: &Subject, mut ways: Vec<Rewriting>) -> Question {
    /// A side that is a bare variable matches every term, so the list can be long.
    const MOST_WAYS: usize = 12;
    ways.truncate(MOST_WAYS);
    let typed = if matches!(subject, Subject::Term(_)) { Typed::Instance(Sort::Object) } else { Typed::Statement };
    let outlook = phrase!("Pick what to rewrite");
    if ways.len() <= 4 && ways.iter().all(|way| way.occurrences() == 1) {
        let results = ways.iter().map(|way| way.result(|_| true));
        return Question::new(phrase!("Which rewriting do you want?"), outlook).offering(results).or_typed(typed);
    }
    Question { rewritings: ways, ..Question::new(phrase!("Tap the places to rewrite."), outlook).or_typed(typed) }
}

/// Each direction of the resource, or of its instances, that changes the subject.
fn rewritings(
    draft: &mut Draft<'_>,
    resource: &Resource,
    subject: &Subject,
    result: Option<&Subject>,
) -> Planned<Vec<Rewriting>> {
    let both_ways = |identity: &Resource| {
        let sides = identity.formula().as_identity().into_iter().flat_map(|(s, t)| [(s, t), (t, s)]);
        sides.map(|(from, to)| (Swap::Terms(from.clone(), to.clone()), identity.instances.clone())).collect::<Vec<_>>()
    };
    let swaps = if draft.asked_for.action.rule() == Some(Rule::NominalElim) {
        let i = draft.parts_of(resource, "a nominal", Formula::as_nominal)?;
        let s = draft.site.row(resource.id).and_then(|row| row.label.as_ref());
        let s =
            s.ok_or_else(|| phrase!("{rule} needs {line} to have a label.", rule = draft.name(), line = resource.id))?;
        [(s, i), (i, s)].map(|(from, to)| (Swap::Worlds(from.clone(), to.clone()), Vec::new())).into()
    } else if let Some((Rule::EqualElim, pattern)) = shortcuts::pattern_for(resource.formula()) {
        draft.needs |= Rule::Shortcuts;
        // Terms elsewhere can settle a variable that only the other side has, as in x · 0 = 0.
        let mut elsewhere = result.map(Subject::subterms).unwrap_or_default();
        if draft.site.gap.is_none() && result.is_none() {
            elsewhere.extend(draft.site.likely_terms());
        }
        let solutions = pattern.identity_solutions(&subject.subterms(), &elsewhere);
        let instances = solutions.into_iter().map(|terms| shortcuts::instance_of(resource, &pattern, terms));
        let mut swaps: Vec<_> = instances.flat_map(|instance| both_ways(&instance)).collect();
        // Rewriting a larger term is the likelier wish: a bare variable matches anything.
        swaps.sort_by_key(|(swap, _)| match swap {
            Swap::Terms(from, to) => {
                (to.size() > from.size() && to.subterms().contains(from), usize::MAX - from.size())
            }
            Swap::Worlds(..) => (false, 0),
        });
        swaps
    } else {
        draft.parts_of(resource, "an identity", Formula::as_identity)?;
        both_ways(resource)
    };
    let mut seen = rustc_hash::FxHashSet::default();
    let distinct = swaps.into_iter().filter(|(swap, _)| seen.insert(swap.clone()));
    let ways = distinct.map(|(swap, instances)| Rewriting { subject: subject.clone(), swap, instances });
    Ok(ways.filter(|way| way.result(|_| true) != *subject).collect())
}

/// =E or :E from the goal: it follows from its own rewriting, which is reused or becomes the goal.
pub(super) fn backwards(draft: &mut Draft<'_>, rule: Rule) -> Planned {
    let site = draft.site;
    let at_hand = |result: &Subject| result.as_statement().and_then(|line| site.find(line)).is_some();
    let (result, identity) = rewrite(draft, &Subject::Statement(site.goal.clone()), None, at_hand)?;
    let source = result.as_statement().map(|source| ndp_kernel::Cite::Line(draft.obtain(source)));
    draft.justify(identity.by(rule, source));
    Ok(())
}
