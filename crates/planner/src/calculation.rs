//! Every way to rewrite a part of one end of a chain of equalities, by an identity in scope.

use ndp_kernel::{BoxKind, Content, RowId, Rule};
use ndp_logic::{Pattern, Role, Term};
use rustc_hash::FxHashSet;

use crate::site::Site;
use crate::{Action, History, Move, Options};

/// A longer term has too many parts to tap.
const LARGEST: usize = 60;
/// How many names are tried for a variable that only the result has.
const MOST_NAMES: usize = 4;

#[derive(Clone, Debug)]
pub struct Rewrite {
    /// The places of the arguments that lead down to the part.
    pub path: Vec<usize>,
    pub law: RowId,
    /// What the part becomes.
    pub part: Term,
    /// Whether the whole is then the other end.
    pub closes: bool,
    pub chosen: Move,
}

/// The term of this row, and its rewritings. `None` unless it is next to the gap in an identity box.
pub fn rewrites(history: &History, end: RowId) -> Option<(Term, Vec<Rewrite>)> {
    let site = Site::new(history, end, Options::default()).ok()?;
    let gap = site.gap.filter(|gap| gap.kind == BoxKind::Identity)?;
    let across = &site.proof.rows[if site.at == gap.below { gap.below - 1 } else { gap.below }];
    let (Content::Term(own), Content::Term(other)) = (&site.goal_row().content, &across.content) else { return None };
    if own.size() > LARGEST {
        return None;
    }
    let mut seen = FxHashSet::default();
    let names = site.likely_names(Role::Object).filter(|name| name.symbol().is_none()).map(Term::Name);
    let names = [own, other]
        .into_iter()
        .flat_map(Term::subterms)
        .filter(|it| matches!(it, Term::Name(name) if name.symbol().is_none()))
        .chain(names);
    let names: Vec<Term> = names.filter(|name| seen.insert(name.clone())).take(MOST_NAMES).collect();
    let (most, targets) = (if site.palette.contains(Rule::Shortcuts) { usize::MAX } else { 0 }, other.subterms());
    let lines = site
        .usable()
        .filter(|(row, _)| !row.is_goal() && (site.palette.contains(Rule::QAxioms) || !row.is_axiom_of_q()));
    let laws: Vec<_> = lines
        .map(|(row, formula)| (row.id, Pattern::of_universal(formula, most)))
        .filter(|(_, it)| it.matrix().as_identity().is_some())
        .collect();
    let (mut found, mut pending) = (Vec::new(), vec![(Vec::new(), own)]);
    while let Some((path, part)) = pending.pop() {
        let mut results = FxHashSet::from_iter([part.clone()]);
        for (law, pattern) in &laws {
            for to in results_of(pattern, part, &names, &targets).into_iter().filter(|to| results.insert(to.clone())) {
                let whole = replaced(own, &path, &to);
                let chosen = Move::new(end, Action::Rule(Rule::EqualElim), Some(*law)).with(whole.to_string());
                found.push(Rewrite { path: path.clone(), law: *law, part: to, closes: whole == *other, chosen });
            }
        }
        pending.extend(
            part.arguments().iter().enumerate().map(|(place, argument)| ([&path[..], &[place]].concat(), argument)),
        );
    }
    found.sort_by_key(|it| (!it.closes, it.part.size()));
    Some((own.clone(), found))
}

/// A variable that the part leaves open is each of the `names`, or whatever makes the result one of the `targets`.
fn results_of(pattern: &Pattern, part: &Term, names: &[Term], targets: &[Term]) -> Vec<Term> {
    let Some((left, right)) = pattern.matrix().as_identity() else { return Vec::new() };
    let mut found = Vec::new();
    for (from, to) in [(left, right), (right, left)] {
        let Some(bindings) = pattern.unbound().with_term(from, part) else { continue };
        let holes = to.subterms();
        let with_name = |name: &Term| {
            let holes = holes.iter().filter(|it| matches!(it, Term::Name(_)));
            holes.fold(bindings.clone(), |so_far, hole| so_far.with_term(hole, name).unwrap_or(so_far))
        };
        let aimed = targets.iter().filter_map(|target| bindings.with_term(to, target));
        for terms in [bindings.clone()]
            .into_iter()
            .chain(aimed)
            .chain(names.iter().map(with_name))
            .filter_map(|it| pattern.solution(&it))
        {
            let instance = pattern.fill(&terms);
            found.extend(instance.as_identity().map(|(s, t)| if s == part { t } else { s }.clone()));
        }
    }
    found
}

fn replaced(term: &Term, path: &[usize], with: &Term) -> Term {
    let (Term::Apply(function, arguments), [first, rest @ ..]) = (term, path) else { return with.clone() };
    let argument = |(place, own): (usize, &Term)| if place == *first { replaced(own, rest, with) } else { own.clone() };
    Term::Apply(function.clone(), arguments.iter().enumerate().map(argument).collect())
}
