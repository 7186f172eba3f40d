//! Labels for the lines that have none.
//!
//! The original lets a cut, and whatever follows from one or from an axiom, fit every world at once, which is unsound.
//! Here such a line takes the label that its uses need. If they need two it gets neither, and the kernel objects.

use ndp_kernel::{Reason, Row, Rule};
use ndp_logic::Name;

/// What a rule asks of labels. Rows go by position.
enum Need {
    Same(usize, usize),
    At(usize, Name),
}

/// What is known of the label of a group of lines that must share one.
#[derive(Clone, Default)]
struct Evidence {
    uses: Vec<Name>,
    /// The label of a line that they rest on, or failing that of the nearest one below.
    otherwise: Option<Name>,
}

/// Each row's id must be its position.
pub fn complete(rows: &mut [Row]) {
    let lacks = |at: usize| rows[at].label.is_none() && rows[at].axiom_name().is_none();
    let needs: Vec<Need> = (0..rows.len()).flat_map(|at| needs(rows, at)).collect();
    let mut groups = Groups((0..rows.len()).collect());
    for need in &needs {
        if let Need::Same(a, b) = *need
            && lacks(a)
            && lacks(b)
        {
            groups.join(a, b);
        }
    }
    let mut evidence = vec![Evidence::default(); rows.len()];
    for need in needs {
        match need {
            Need::At(at, world) => evidence[groups.of(at)].uses.push(world),
            Need::Same(a, b) => {
                let (upper, lower) = (a.min(b), a.max(b));
                evidence[groups.of(upper)].uses.extend(rows[lower].label.clone());
                let known = &mut evidence[groups.of(lower)].otherwise;
                *known = known.take().or(rows[upper].label.clone());
            }
        }
    }
    // The conclusion is part of the sequent, which no step may change.
    let mut below = rows.last().and_then(|row| row.label.clone());
    for (at, row) in rows.iter_mut().enumerate().rev().skip(1) {
        if row.label.is_some() {
            below.clone_from(&row.label);
        } else if !matches!(row.reason, Reason::Axiom(_) | Reason::Premise) {
            let Evidence { uses, otherwise } = &mut evidence[groups.of(at)];
            uses.dedup();
            *otherwise = otherwise.take().or(below.clone());
            row.label = if uses.len() > 1 { None } else { uses.first().or(otherwise.as_ref()).cloned() };
        }
    }
}

fn needs(rows: &[Row], at: usize) -> Vec<Need> {
    let Some(inference) = rows[at].inference() else { return Vec::new() };
    let cited: Vec<usize> = rows[at].cited().map(|id| id.0 as usize).collect();
    let seen = |line: usize| Some(rows[line].formula()?.as_sees()?.1.clone());
    let named = |line: usize| Some(rows[line].formula()?.as_at()?.0.clone());
    let same = |a, b| Some(Need::Same(a, b));
    let there = |line, world: Option<Name>| Some(Need::At(line, world?));
    let needs = match (inference.rule, &cited[..]) {
        (Rule::FalsumElim, _) => Vec::new(),
        (Rule::EqualElim | Rule::NominalElim, &[_, source]) => vec![same(at, source)],
        (Rule::EqualElim | Rule::NominalElim, &[_]) => vec![same(at, at.saturating_sub(1))],
        (Rule::IffElim, &[major]) => vec![same(at, major), same(at, at.saturating_sub(1))],
        (Rule::OrElim, &[major, left, left_end, right, right_end]) => {
            vec![same(major, left), same(major, right), same(left, right), same(at, left_end), same(at, right_end)]
        }
        (Rule::SomeElim | Rule::PossibleElim, &[major, first, last]) => vec![same(major, first), same(at, last)],
        (Rule::NecessaryIntro | Rule::PossibleIntro, &[access, body]) => {
            vec![same(at, access), there(body, seen(access))]
        }
        (Rule::NecessaryElim, &[major, access]) => vec![same(major, access), there(at, seen(access))],
        (Rule::NominalIntro, []) => vec![there(at, rows[at].formula().and_then(|it| it.as_nominal()).cloned())],
        (Rule::AtIntro, &[line]) => vec![there(line, named(at))],
        (Rule::AtElim, &[major]) => vec![there(at, named(major))],
        // The top of a box is cited for its bottom row too, which may not be justified yet.
        (_, &[top]) if matches!(rows[top].reason, Reason::BoxTop(_)) => {
            vec![same(at, top), same(at, at.saturating_sub(1))]
        }
        _ => cited.iter().map(|&line| same(at, line)).collect(),
    };
    needs.into_iter().flatten().collect()
}

/// Union and find.
struct Groups(Vec<usize>);

impl Groups {
    fn of(&mut self, mut row: usize) -> usize {
        while self.0[row] != row {
            self.0[row] = self.0[self.0[row]];
            row = self.0[row];
        }
        row
    }

    fn join(&mut self, a: usize, b: usize) {
        let (a, b) = (self.of(a), self.of(b));
        self.0[a] = b;
    }
}
