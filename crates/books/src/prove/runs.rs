//! The kernel's steps for ∧ and ∨, on a formula that may be a run of more than two parts. The kernel takes a run for its
//! last part, joined to the run of the others.

use ndp_kernel::Rule;
use ndp_systems::book::Expression;

use super::derivation::{Tree, by, given, line, subproof};

/// The two sides that the kernel sees.
pub fn sides(whole: &Expression) -> Option<[Expression; 2]> {
    match whole.parts.split_last()? {
        (_, []) => None,
        (last, [first]) => Some([first.clone(), last.clone()]),
        (last, others) => Some([Expression::compound(whole.operator.clone(), others.to_vec()), last.clone()]),
    }
}

fn conjunct(major: &Tree, place: usize) -> Tree {
    match major.rule {
        Some(Rule::AndIntro) => major.parts[place].tree.clone(),
        _ => by(Rule::AndElim, &major.conclusion.parts[place], vec![line(major)]),
    }
}

pub fn and_intro(goal: &Expression, left: &Tree, right: &Tree) -> Tree {
    let others = match goal.parts.len() {
        2 => vec![line(left)],
        length => (0..length - 1).map(|place| line(&conjunct(left, place))).collect(),
    };
    by(Rule::AndIntro, goal, [others, vec![line(right)]].concat())
}

pub fn and_elim(major: &Tree, side: usize) -> Option<Tree> {
    let last = major.conclusion.parts.len().checked_sub(1)?;
    Some(match (side, last) {
        (0, 2..) => {
            let parts = (0..last).map(|place| line(&conjunct(major, place))).collect();
            by(Rule::AndIntro, &sides(&major.conclusion)?[0], parts)
        }
        _ => conjunct(major, side * last),
    })
}

pub fn or_intro(goal: &Expression, side: usize, minor: &Tree) -> Tree {
    let from = |part: &Tree| by(Rule::OrIntro, goal, vec![line(part)]);
    match minor.rule {
        _ if side == 1 || goal.parts.len() == 2 => from(minor),
        Some(Rule::OrIntro) => from(&minor.parts[0].tree),
        _ => {
            let cases = minor.conclusion.parts.iter().map(|part| subproof(part, from(&given(part))));
            by(Rule::OrElim, goal, [line(minor)].into_iter().chain(cases).collect())
        }
    }
}

/// `case` proves the goal from a proof of one side.
pub fn or_elim(major: &Tree, goal: &Expression, case: &mut dyn FnMut(usize, Tree) -> Option<Tree>) -> Option<Tree> {
    let (parts, [left, _]) = (&major.conclusion.parts, sides(&major.conclusion)?);
    let mut from_part = |place: usize, part: Tree| match place + 1 == parts.len() {
        true => case(1, part),
        false if parts.len() == 2 => case(0, part),
        false => case(0, by(Rule::OrIntro, &left, vec![line(&part)])),
    };
    if major.rule == Some(Rule::OrIntro) {
        let known = &major.parts[0].tree;
        return from_part(parts.iter().position(|part| *part == known.conclusion)?, known.clone());
    }
    let cases = parts.iter().enumerate().map(|(place, part)| Some(subproof(part, from_part(place, given(part))?)));
    Some(by(Rule::OrElim, goal, [Some(line(major))].into_iter().chain(cases).collect::<Option<_>>()?))
}
