//! The universals shortcuts: an elimination on `∀x…∀z M` uses an instance of M that is found by matching.

use ndp_kernel::{Rule, phrase};
use ndp_logic::{Bindings, Connective, Formula, Instance, Pattern, Shape, Term};
use ndp_systems::{Property, table};

use crate::draft::{Draft, Planned, Resource};
use crate::{Question, Refusal, Typed};

/// The elimination that a shortcut offers for a formula.
pub fn rule_for(formula: &Formula) -> Option<Rule> {
    pattern_for(formula).map(|(rule, _)| rule)
}

pub(super) fn pattern_for(formula: &Formula) -> Option<(Rule, Pattern)> {
    let pattern = Pattern::of_universal(formula, usize::MAX);
    let rule = super::for_main_operator(pattern.matrix()).1?;
    (pattern.holes() > 0 && table().has(rule, Property::Shortcut)).then_some((rule, pattern))
}

pub(super) fn instance_of(universal: &Resource, pattern: &Pattern, terms: Vec<Term>) -> Resource {
    Resource {
        id: universal.id,
        statement: universal.statement.with(&pattern.fill(&terms)),
        instances: terms.into_iter().map(Instance::Term).collect(),
    }
}

pub(super) fn none_fits(universal: &Resource) -> Refusal {
    Refusal::new(phrase!("No instance of {line} fits the goal or a line in its scope.", line = universal.id))
        .hint(phrase!("Use {rule} and pick a term.", rule = Rule::AllElim))
}

/// The major premise for ∧E, →E, ↔E or ¬E: the resource itself, or the instance of it that fits.
pub(super) fn major(draft: &mut Draft<'_>, rule: Rule) -> Planned<Resource> {
    let resource = draft.resource()?;
    let Some((_, pattern)) = pattern_for(resource.formula()).filter(|(offered, _)| *offered == rule) else {
        return Ok(resource);
    };
    draft.needs |= Rule::Shortcuts;
    let solutions = match draft.peek_answer() {
        Some(answer) => answered(draft, &pattern, rule, &resource, answer)?,
        None => fitting(draft, &pattern, rule, &resource, &pattern.unbound()),
    };
    let mut instances: Vec<Resource> =
        solutions.into_iter().map(|terms| instance_of(&resource, &pattern, terms)).collect();
    if instances.len() > 1 {
        let question = Question::new(phrase!("Which instance do you want?"), phrase!("Pick an instance"));
        let question = question.offering(instances.iter().map(|instance| instance.formula().clone()));
        return Err(question.or_typed(Typed::Statement).into());
    }
    instances.pop().ok_or_else(|| none_fits(&resource).into())
}

/// The answer is the whole instance, or the part of it that is wanted.
fn answered(
    draft: &mut Draft<'_>,
    pattern: &Pattern,
    rule: Rule,
    resource: &Resource,
    answer: &str,
) -> Planned<Vec<Vec<Term>>> {
    let wanted = draft.site.reader().statement(answer)?.value.formula;
    let unbound = pattern.unbound();
    if let Some(terms) = unbound.with_formula(pattern.matrix(), &wanted).and_then(|found| pattern.solution(&found)) {
        draft.take_answer();
        return Ok(vec![terms]);
    }
    // ∧E and ↔E go on to read the answer as the side that is wanted.
    if matches!(rule, Rule::ImpliesElim | Rule::NotElim) || draft.site.gap.is_some() {
        draft.take_answer();
    }
    let mut matches = parts(pattern).into_iter().rev().filter_map(|part| unbound.with_formula(part, &wanted));
    let found = matches.next().ok_or_else(|| {
        phrase!("{wanted} is no part of an instance of {line}.", wanted = &wanted, line = resource.id)
    })?;
    Ok(pattern.solution(&found).map_or_else(|| fitting(draft, pattern, rule, resource, &found), |terms| vec![terms]))
}

fn parts(pattern: &Pattern) -> Vec<&Formula> {
    match pattern.matrix().shape() {
        Shape::Binary(_, left, right) => vec![left, right],
        Shape::Not(inner) => vec![inner],
        _ => Vec::new(),
    }
}

/// Each way to fill the holes in which one match, with the goal or a line in scope, settles all that is still open.
fn fitting(
    draft: &Draft<'_>,
    pattern: &Pattern,
    rule: Rule,
    resource: &Resource,
    from: &Bindings<'_>,
) -> Vec<Vec<Term>> {
    let (site, parts) = (draft.site, parts(pattern));
    let solve = |part: &Formula, target: &Formula| pattern.solution(&from.with_formula(part, target)?);
    let solve_either = |target: &Formula| parts.iter().filter_map(|part| solve(part, target)).collect::<Vec<_>>();
    let goal = Some(&site.goal.formula).filter(|_| site.goal.label == resource.statement.label);
    let lines = || site.usable_at(&resource.statement.label).map(|(_, formula)| formula);
    let mut found: Vec<Vec<Term>> = match (rule, site.gap) {
        (_, Some(_)) => goal.into_iter().flat_map(solve_either).collect(),
        (Rule::AndElim, _) => goal.into_iter().flat_map(solve_either).take(1).collect(),
        (Rule::IffElim, _) => goal.into_iter().chain(lines()).flat_map(solve_either).collect(),
        (Rule::NotElim, _) => lines().rev().find_map(|line| solve(parts[0], line)).into_iter().collect(),
        _ => {
            let backwards = goal.and_then(|goal| solve(parts[1], goal));
            let in_two = Some(parts[0]).filter(|_| !site.reader().signs().is_empty());
            let in_two = in_two.map(|condition| by_halves(pattern, from, [condition, parts[1]], goal, lines().rev()));
            let forwards = lines().filter_map(|line| solve(parts[0], line));
            backwards.into_iter().chain(in_two.into_iter().flatten()).chain(forwards).collect()
        }
    };
    let mut seen = rustc_hash::FxHashSet::default();
    found.retain(|terms| seen.insert(terms.clone()));
    found
}

/// For an axiom such as transitivity, which no one match settles: the goal and a half of the condition, or both halves.
fn by_halves<'a>(
    pattern: &Pattern,
    from: &Bindings<'_>,
    [condition, result]: [&Formula; 2],
    goal: Option<&Formula>,
    lines: impl Iterator<Item = &'a Formula>,
) -> Vec<Vec<Term>> {
    const MOST_LINES: usize = 30;
    let Some((left, right)) = condition.as_binary(Connective::And) else { return Vec::new() };
    let halves =
        |line: &'a Formula| line.as_binary(Connective::And).map_or(vec![line], |(one, other)| vec![one, other]);
    let facts: Vec<&Formula> = lines.flat_map(halves).take(MOST_LINES).collect();
    let solved = |so_far: &Bindings<'_>, half: &Formula| -> Vec<Vec<Term>> {
        facts.iter().filter_map(|fact| pattern.solution(&so_far.with_formula(half, fact)?)).collect()
    };
    let aimed = goal.and_then(|goal| from.with_formula(result, goal));
    let backwards = aimed.iter().flat_map(|aimed| [left, right].map(|half| solved(aimed, half))).flatten();
    let forwards = facts.iter().filter_map(|fact| from.with_formula(left, fact)).flat_map(|it| solved(&it, right));
    backwards.chain(forwards).collect()
}
