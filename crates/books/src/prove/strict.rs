//! A search for a modal proof by strict subproofs. The coach's proof cannot be rewritten, since with labels it can go back
//! and forth between worlds, and a strict subproof is entered once.
//!
//! It is a tableau that keeps its goal for as long as it can. Each fact comes with its proof.

use ndp_kernel::Rule::{self, *};
use ndp_kernel::RuleSet;
use ndp_logic::Connective::{And, Iff, Implies, Or};
use ndp_logic::Modality::{Necessary, Possible};
use ndp_systems::book::{Expression, Operator};
use rustc_hash::FxHashSet;

use super::derivation::{Tree, by, given, line, not, subproof};

const MOST_STEPS: usize = 50_000;
const MOST_DEPTH: usize = 150;

/// What holds at one world.
#[derive(Clone, Default)]
struct Facts {
    all: Vec<Tree>,
    /// How many of them have given their plain consequences.
    expanded: usize,
    /// Those that have been used up on this branch.
    spent: Vec<Expression>,
}

struct Search {
    rules: RuleSet,
    /// In S5, the □ formulas to be settled before any strict subproof is opened.
    boxes: Vec<Expression>,
    /// What each strict subproof that is open started from, and its goal. In S4 they could otherwise nest for ever.
    entered: Vec<(FxHashSet<Expression>, Expression)>,
    steps: usize,
    depth: usize,
}

pub fn tree(premises: &[Expression], conclusion: &Expression, rules: RuleSet) -> Option<Tree> {
    let mut boxes = Vec::new();
    for expression in premises.iter().chain([conclusion]).filter(|_| rules.contains(Symmetric)) {
        expression.for_each(&mut |part| match part.operator {
            Operator::Modality(Necessary) => boxes.push(part.clone()),
            Operator::Modality(Possible) => boxes.push(necessarily(&not(&part.parts[0]))),
            _ => {}
        });
    }
    let facts = Facts { all: premises.iter().map(given).collect(), ..Facts::default() };
    Search { rules, boxes, entered: Vec::new(), steps: 0, depth: 0 }.prove(facts, conclusion)
}

fn necessarily(part: &Expression) -> Expression {
    Expression::compound(Operator::Modality(Necessary), vec![part.clone()])
}

fn from(rule: Rule, conclusion: &Expression, lines: &[&Tree]) -> Tree {
    by(rule, conclusion, lines.iter().map(|tree| line(tree)).collect())
}

fn clash(negation: &Tree, denied: &Tree) -> Tree {
    from(NotElim, &Expression::falsum(), &[negation, denied])
}

fn denial(assumption: &Expression, absurdity: Tree) -> Tree {
    by(NotIntro, &not(assumption), vec![subproof(assumption, absurdity)])
}

fn indirectly(goal: &Expression, absurdity: Tree) -> Tree {
    from(DoubleNotElim, goal, &[&denial(&not(goal), absurdity)])
}

/// What a negation denies.
fn denied(tree: &Tree) -> Option<&Expression> {
    tree.conclusion.parts.first().filter(|_| tree.conclusion.operator == Operator::Not)
}

impl Facts {
    fn known(&self, wanted: &Expression) -> Option<&Tree> {
        self.all.iter().find(|tree| tree.conclusion == *wanted)
    }

    fn with(&self, tree: Tree) -> Self {
        let mut facts = self.clone();
        facts.all.extend(self.known(&tree.conclusion).is_none().then_some(tree));
        facts
    }

    /// Takes the first fact of some sort that has not been used up.
    fn spend(&mut self, test: impl Fn(&Self, &Tree) -> bool) -> Option<Tree> {
        let tree = self.all.iter().find(|tree| !self.spent.contains(&tree.conclusion) && test(self, tree))?.clone();
        self.spent.push(tree.conclusion.clone());
        Some(tree)
    }

    /// Adds all that follows with no choice to make.
    fn expand(&mut self, rules: RuleSet) {
        while self.expanded < self.all.len() {
            self.expanded = self.all.len();
            for tree in self.all.iter().flat_map(|tree| self.consequences(tree, rules)).collect::<Vec<_>>() {
                self.all.extend(self.known(&tree.conclusion).is_none().then_some(tree));
            }
        }
    }

    fn consequences(&self, tree: &Tree, rules: RuleSet) -> Vec<Tree> {
        let across = |rule, a: &Expression, b: &Expression| {
            let forwards = self.known(a).map(|minor| from(rule, b, &[tree, minor]));
            let backwards =
                self.known(&not(b)).map(|negation| denial(a, clash(negation, &from(rule, b, &[tree, &given(a)]))));
            forwards.into_iter().chain(backwards)
        };
        match (&tree.conclusion.operator, &tree.conclusion.parts[..]) {
            (Operator::Connective(And), parts) => parts.iter().map(|part| from(AndElim, part, &[tree])).collect(),
            (Operator::Connective(Implies), [a, b]) => across(ImpliesElim, a, b).collect(),
            (Operator::Connective(Iff), [a, b]) => across(IffElim, a, b).chain(across(IffElim, b, a)).collect(),
            (Operator::Modality(Necessary), [a]) if rules.contains(Reflexive) => vec![from(NecessaryElim, a, &[tree])],
            (Operator::Modality(Possible), [a]) => vec![from(PossibleElim, &not(&necessarily(&not(a))), &[tree])],
            (Operator::Not, [inner]) => match (&inner.operator, &inner.parts[..]) {
                (Operator::Not, [a]) => vec![from(DoubleNotElim, a, &[tree])],
                (Operator::Connective(Or), sides) => {
                    sides.iter().map(|side| denial(side, clash(tree, &from(OrIntro, inner, &[&given(side)])))).collect()
                }
                (Operator::Modality(Possible), [a]) => {
                    let never = necessarily(&not(a));
                    vec![indirectly(&never, clash(tree, &from(PossibleIntro, inner, &[&given(&not(&never))])))]
                }
                _ => Vec::new(),
            },
            _ => Vec::new(),
        }
    }

    fn absurdity(&self) -> Option<Tree> {
        let pair = || self.all.iter().find_map(|negation| Some(clash(negation, self.known(denied(negation)?)?)));
        self.known(&Expression::falsum()).cloned().or_else(pair)
    }
}

impl Search {
    fn prove(&mut self, mut facts: Facts, goal: &Expression) -> Option<Tree> {
        (self.steps < MOST_STEPS && self.depth < MOST_DEPTH).then_some(())?;
        (self.steps, self.depth) = (self.steps + 1, self.depth + 1);
        facts.expand(self.rules);
        let exploded = |absurdity: Tree| {
            if absurdity.conclusion == *goal { absurdity } else { from(FalsumElim, goal, &[&absurdity]) }
        };
        let found =
            facts.known(goal).cloned().or_else(|| facts.absurdity().map(exploded)).or_else(|| self.plan(facts, goal));
        self.depth -= 1;
        found
    }

    fn assuming(&mut self, facts: &Facts, assumption: &Expression, goal: &Expression) -> Option<Tree> {
        self.prove(facts.with(given(assumption)), goal)
    }

    fn plan(&mut self, mut facts: Facts, goal: &Expression) -> Option<Tree> {
        let mut leading = |a, b| Some(subproof(a, self.assuming(&facts, a, b)?));
        match (&goal.operator, &goal.parts[..]) {
            (Operator::Connective(Implies), [a, b]) => return Some(by(ImpliesIntro, goal, vec![leading(a, b)?])),
            (Operator::Connective(Iff), [a, b]) => {
                return Some(by(IffIntro, goal, vec![leading(a, b)?, leading(b, a)?]));
            }
            (Operator::Not, [a]) => return Some(denial(a, self.assuming(&facts, a, &Expression::falsum())?)),
            (Operator::Connective(And), [a, b]) => {
                return Some(from(AndIntro, goal, &[&self.prove(facts.clone(), a)?, &self.prove(facts, b)?]));
            }
            _ => {}
        }
        let is_open = |facts: &Facts, it: &Tree| {
            it.conclusion.operator == Operator::Connective(Or)
                && it.conclusion.parts.iter().all(|side| facts.known(side).is_none())
        };
        if let Some(major) = facts.spend(is_open) {
            let mut parts = vec![line(&major)];
            for side in major.conclusion.parts.iter() {
                let case = self.assuming(&facts, side, goal)?;
                if !case.assumed.contains(side) {
                    return Some(case);
                }
                parts.push(subproof(side, case));
            }
            return Some(by(OrElim, goal, parts));
        }
        let directly = match goal.operator {
            Operator::Falsum => return self.refute(facts),
            Operator::Modality(Necessary) => self.strictly(&facts, goal),
            Operator::Connective(Or) => {
                goal.parts.iter().find_map(|side| Some(from(OrIntro, goal, &[&self.prove(facts.clone(), side)?])))
            }
            _ => None,
        };
        directly.or_else(|| Some(indirectly(goal, self.assuming(&facts, &not(goal), &Expression::falsum())?)))
    }

    fn refute(&mut self, mut facts: Facts) -> Option<Tree> {
        let falsum = Expression::falsum();
        let denies_compound = |_: &Facts, it: &Tree| {
            denied(it).is_some_and(|it| matches!(it.operator, Operator::Connective(And | Implies | Iff)))
        };
        if let Some(negation) = facts.spend(denies_compound) {
            return Some(clash(&negation, &self.prove(facts, denied(&negation)?)?));
        }
        // Once its left side is settled, a conditional or a biconditional gives all that it can.
        let sides = facts
            .all
            .iter()
            .map(|it| &it.conclusion)
            .filter(|it| matches!(it.operator, Operator::Connective(Implies | Iff)));
        let sides = sides.filter(|it| facts.known(&it.parts[1]).is_none()).map(|it| &it.parts[0]);
        if let Some(open) =
            sides.chain(&self.boxes).find(|it| facts.known(it).or(facts.known(&not(it))).is_none()).cloned()
        {
            let if_so = self.assuming(&facts, &open, &falsum)?;
            return if if_so.assumed.contains(&open) {
                self.prove(facts.with(denial(&open, if_so)), &falsum)
            } else {
                Some(if_so)
            };
        }
        facts.all.iter().find_map(|negation| {
            let goal = denied(negation).filter(|it| it.operator == Operator::Modality(Necessary))?;
            Some(clash(negation, &self.strictly(&facts, goal)?))
        })
    }

    /// □I. Its parts are the lines that are used inside, and then the proof there.
    fn strictly(&mut self, facts: &Facts, goal: &Expression) -> Option<Tree> {
        let is_box = |it: &Expression| it.operator == Operator::Modality(Necessary);
        let rules = self.rules;
        let inside = move |tree: &Tree| {
            let own = &tree.conclusion;
            let stays = is_box(own) && rules.contains(Transitive)
                || denied(tree).is_some_and(is_box) && rules.contains(Symmetric);
            own.parts
                .first()
                .filter(|_| is_box(own))
                .into_iter()
                .chain(stays.then_some(own))
                .cloned()
                .collect::<Vec<_>>()
        };
        let brought: Vec<Expression> = facts.all.iter().flat_map(inside).collect();
        let entry = (brought.iter().cloned().collect(), goal.clone());
        (!self.entered.contains(&entry)).then(|| self.entered.push(entry))?;
        let found = self.prove(Facts { all: brought.iter().map(given).collect(), ..Facts::default() }, &goal.parts[0]);
        self.entered.pop();
        let found = found?;
        let used = facts.all.iter().filter(|tree| inside(tree).iter().any(|it| found.assumed.contains(it)));
        Some(by(NecessaryIntro, goal, used.chain([&found]).map(line).collect()))
    }
}
