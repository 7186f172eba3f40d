//! A decision procedure for propositional NJ. It takes any other formula as a sentence letter.
//!
//! It searches for a normal proof. The facts at hand only grow, and are all parts of the sequent, so it needs no loop
//! check. Where it fails it has built a Kripke model, and each world of that is kept to answer later questions at once,
//! as is each tree that was found.

mod worlds;

use std::collections::BTreeSet;

use ndp_kernel::Rule;

use crate::forest::{Forest, Form, Id, Part, Tree};
use crate::{Budget, OutOfBudget, Task};
use worlds::{World, Worlds};

/// A proof, or a world at which the facts hold and the goal does not.
type Verdict = Result<Result<Tree, World>, OutOfBudget>;

pub(crate) fn prove(forest: &mut Forest, task: &Task, budget: &Budget<'_>) -> Result<Option<Tree>, OutOfBudget> {
    let goal = forest.table.id(&task.goal);
    let axioms = task.axioms.iter().map(|axiom| task.goal.with(axiom));
    let given: Vec<Id> = axioms.chain(task.given.iter().cloned()).map(|line| forest.table.id(&line)).collect();
    let size = forest.table.len();
    let mut prover = Prover {
        forest,
        budget,
        known: vec![None; size],
        facts: Vec::new(),
        ages: vec![0; size],
        absurdity: None,
        lemmas: vec![Vec::new(); size],
        worlds: Worlds::default(),
    };
    given.into_iter().for_each(|id| prover.assume(id));
    Ok(prover.prove(goal)?.ok())
}

struct Prover<'a> {
    forest: &'a mut Forest,
    budget: &'a Budget<'a>,
    known: Vec<Option<Tree>>,
    /// What is known, oldest first.
    facts: Vec<Id>,
    /// For each statement that is known, its place in `facts`.
    ages: Vec<usize>,
    absurdity: Option<Tree>,
    /// For each statement, the trees found for it so far under any assumptions.
    lemmas: Vec<Vec<Tree>>,
    worlds: Worlds,
}

/// Passes a countermodel on.
macro_rules! proved {
    ($verdict:expr) => {
        match $verdict? {
            Ok(found) => found,
            Err(world) => return Ok(Err(world)),
        }
    };
}

impl Prover<'_> {
    fn knows(&self, id: Id) -> bool {
        self.known[id].is_some()
    }

    fn assume(&mut self, id: Id) {
        if !self.knows(id) {
            let tree = self.forest.given(id);
            self.learn(tree);
        }
    }

    fn learn(&mut self, tree: Tree) {
        let id = self.forest[tree].says;
        if !self.knows(id) {
            self.known[id] = Some(tree);
            self.ages[id] = self.facts.len();
            self.facts.push(id);
            if self.forest.is_absurd(tree) {
                self.absurdity.get_or_insert(tree);
            }
        }
    }

    fn prove(&mut self, goal: Id) -> Verdict {
        self.prove_from(None, goal)
    }

    fn prove_from(&mut self, assumption: Option<Id>, goal: Id) -> Verdict {
        self.forest.has_room()?;
        let (count, absurdity) = (self.facts.len(), self.absurdity);
        assumption.into_iter().for_each(|id| self.assume(id));
        let verdict = self.budget.nested(|| self.search(goal))??;
        self.facts.drain(count..).for_each(|id| self.known[id] = None);
        self.absurdity = absurdity;
        verdict.into_iter().for_each(|tree| self.remember(tree));
        Ok(verdict)
    }

    fn remember(&mut self, tree: Tree) {
        let lemmas = &mut self.lemmas[self.forest[tree].says];
        if self.forest[tree].cost > 1 && !lemmas.contains(&tree) {
            lemmas.push(tree);
        }
    }

    /// The cheapest tree found earlier that rests on what is known now.
    fn recall(&mut self, goal: Id) -> Result<Option<Tree>, OutOfBudget> {
        self.budget.spend(self.lemmas[goal].len() as u64 / 32)?;
        let applies = |tree: &Tree| self.forest[*tree].needs.iter().all(|&id| self.knows(id));
        let Some(mut lemma) =
            self.lemmas[goal].iter().copied().filter(applies).min_by_key(|&tree| self.forest[tree].cost)
        else {
            return Ok(None);
        };
        // What it assumed may be known here by a derivation.
        let size = self.forest.len();
        for &id in &*self.forest[lemma].needs.clone() {
            if let Some(derived) = self.known[id].filter(|&tree| self.forest[tree].rule.is_some()) {
                self.forest.has_room()?;
                lemma = self.forest.graft(lemma, derived);
            }
        }
        self.budget.spend((self.forest.len() - size) as u64)?;
        Ok(Some(lemma))
    }

    fn search(&mut self, goal: Id) -> Verdict {
        loop {
            self.saturate(goal)?;
            if let Some(tree) = self.known[goal].or(self.absurdity) {
                return Ok(Ok(self.forest.reaching(goal, tree)));
            } else if let Some(tree) = self.recall(goal)? {
                return Ok(Ok(tree));
            } else if let Some(world) = self.worlds.refuting(&self.facts, goal, self.budget)? {
                return Ok(Err(world));
            }
            let splits = matches!(self.forest.table.form(goal), Form::And(..) | Form::Iff(..));
            if splits || self.is_evident(goal) || conditional(self.forest.table.form(goal)).is_some() {
                return self.introduce(goal);
            } else if let Some((disjunction, sides)) = self.open_disjunction() {
                return self.by_cases(disjunction, sides, goal);
            }
            let mut later = Vec::new();
            if let Some(tree) = self.focus(goal, &mut later)? {
                return Ok(Ok(tree));
            } else if !self.detach_one(goal, &mut later)? {
                return Ok(Err(self.worlds.add(&self.forest.table, &self.known, &later, self.budget)?));
            }
        }
    }

    /// Draws every conclusion that needs no new assumption. It goes round the facts from the oldest, but comes back
    /// only to those for which something was learnt, so their order has no effect on its speed.
    fn saturate(&mut self, goal: Id) -> Result<(), OutOfBudget> {
        let (mut next, mut unseen, mut woken) = (0, 0, BTreeSet::new());
        let mut looks = 0;
        while self.absurdity.is_none() && !self.knows(goal) {
            let new = Some(unseen).filter(|&age| age < self.facts.len());
            let Some(age) = woken.range(next..).next().copied().or(new).or(woken.first().copied()) else { break };
            woken.remove(&age);
            (next, unseen, looks) = (age + 1, unseen.max(age + 1), looks + 1);
            let count = self.facts.len();
            self.eliminate(self.facts[age])?;
            self.facts[count..].iter().for_each(|&learnt| self.wake(learnt, unseen, &mut woken));
        }
        self.budget.spend(1 + looks / 8)
    }

    /// Notes the ages of the facts, older than `unseen`, whose antecedent may have become evident along with `part`.
    fn wake(&self, part: Id, unseen: usize, woken: &mut BTreeSet<usize>) {
        for &whole in self.forest.table.wholes(part) {
            if self.knows(whole) {
                let gives_more = detachments(self.forest.table.form(whole)).any(|(.., result)| !self.knows(result));
                woken.extend(Some(self.ages[whole]).filter(|&age| gives_more && age < unseen));
            } else if self.is_evident(whole) {
                self.wake(whole, unseen, woken);
            }
        }
    }

    /// Learns what follows from a fact by one elimination whose minor premise is evident.
    fn eliminate(&mut self, fact: Id) -> Result<(), OutOfBudget> {
        let Some(major) = self.known[fact] else { return Ok(()) };
        let form = self.forest.table.form(fact);
        if let Form::And(a, b) = form {
            for side in [a, b] {
                if !self.knows(side) {
                    let tree = self.forest.by(Rule::AndElim, side, [major]);
                    self.learn(tree);
                }
            }
        }
        for (rule, antecedent, consequent) in detachments(form) {
            if !self.knows(consequent)
                && self.is_evident(antecedent)
                && let Some(minor) = self.focus(antecedent, &mut Vec::new())?
            {
                let tree = self.forest.by(rule, consequent, [major, minor]);
                self.learn(tree);
            }
        }
        Ok(())
    }

    /// Whether introductions alone give it.
    fn is_evident(&self, id: Id) -> bool {
        self.knows(id)
            || match self.forest.table.form(id) {
                Form::And(a, b) | Form::Iff(a, b) => self.is_evident(a) && self.is_evident(b),
                Form::Or(a, b) => self.is_evident(a) || self.is_evident(b),
                Form::Implies(a, b) => a == b || self.is_evident(b),
                _ => false,
            }
    }

    fn introduce(&mut self, goal: Id) -> Verdict {
        let form = self.forest.table.form(goal);
        let (rule, parts): (_, Vec<Part>) = match (form, conditional(form)) {
            (_, Some((rule, a, b))) => (rule, vec![proved!(self.prove_from(Some(a), b)).assuming(a)]),
            (Form::And(a, b), _) => {
                (Rule::AndIntro, vec![proved!(self.prove(a)).into(), proved!(self.prove(b)).into()])
            }
            (Form::Iff(a, b), _) => {
                let forwards = proved!(self.prove_from(Some(a), b)).assuming(a);
                (Rule::IffIntro, vec![forwards, proved!(self.prove_from(Some(b), a)).assuming(b)])
            }
            (Form::Or(a, b), _) => {
                let side = if self.knows(b) || !self.is_evident(a) { b } else { a };
                (Rule::OrIntro, vec![proved!(self.prove(side)).into()])
            }
            _ => return self.prove(goal),
        };
        Ok(Ok(self.forest.infer(rule, goal, &parts, None)))
    }

    fn open_disjunction(&self) -> Option<(Tree, [Id; 2])> {
        self.facts.iter().rev().find_map(|&fact| match self.forest.table.form(fact) {
            Form::Or(a, b) if !self.knows(a) && !self.knows(b) => Some((self.known[fact]?, [a, b])),
            _ => None,
        })
    }

    fn by_cases(&mut self, disjunction: Tree, sides: [Id; 2], goal: Id) -> Verdict {
        let mut parts = [Part::from(disjunction); 3];
        for (part, side) in parts[1..].iter_mut().zip(sides) {
            *part = proved!(self.prove_from(Some(side), goal)).assuming(side);
            if !self.forest.uses_assumption(*part) {
                return Ok(Ok(part.tree));
            }
        }
        Ok(Ok(self.forest.by(Rule::OrElim, goal, parts)))
    }

    /// Proves a statement by introductions, searching afresh only under a new assumption. The worlds at which such
    /// searches fail are added to `later`.
    fn focus(&mut self, goal: Id, later: &mut Vec<World>) -> Result<Option<Tree>, OutOfBudget> {
        if self.knows(goal) {
            return Ok(self.known[goal]);
        }
        let form = self.forest.table.form(goal);
        let (rule, wanted) = match (form, conditional(form)) {
            (_, Some((rule, a, b))) => (rule, [Some((Some(a), b)), None]),
            (Form::And(a, b), _) => (Rule::AndIntro, [Some((None, a)), Some((None, b))]),
            (Form::Iff(a, b), _) => (Rule::IffIntro, [Some((Some(a), b)), Some((Some(b), a))]),
            (Form::Or(a, b), _) => {
                for side in if self.is_evident(b) && !self.knows(a) { [b, a] } else { [a, b] } {
                    if let Some(tree) = self.budget.nested(|| self.focus(side, later))?? {
                        return Ok(Some(self.forest.by(Rule::OrIntro, goal, [tree])));
                    }
                }
                return Ok(None);
            }
            _ => return Ok(None),
        };
        self.budget.tick()?;
        let mut parts = Vec::new();
        for (assumption, last) in wanted.into_iter().flatten() {
            let found = match assumption {
                Some(same) if same == last => Some(self.forest.given(same)),
                Some(new) if !self.knows(new) && !self.is_evident(last) => {
                    self.prove_from(assumption, last)?.map_err(|world| later.push(world)).ok()
                }
                _ => self.budget.nested(|| self.focus(last, later))??,
            };
            let Some(tree) = found else { return Ok(None) };
            parts.push(Part { assumed: assumption.map(|id| [id; 2]), tree });
        }
        Ok(Some(self.forest.infer(rule, goal, &parts, None)))
    }

    /// Learns the consequent of some fact whose antecedent can be proved, trying those that end the search first.
    fn detach_one(&mut self, goal: Id, later: &mut Vec<World>) -> Result<bool, OutOfBudget> {
        let with_fact = |&fact: &Id| detachments(self.forest.table.form(fact)).map(move |way| (fact, way));
        let mut ways: Vec<_> = self.facts.iter().flat_map(with_fact).filter(|(_, way)| !self.knows(way.2)).collect();
        ways.sort_by_key(|&(_, (.., consequent))| consequent != goal);
        for (fact, (rule, antecedent, consequent)) in ways {
            let found = match self.recall(consequent)? {
                None => (self.known[fact].zip(self.focus(antecedent, later)?))
                    .map(|(major, minor)| self.forest.by(rule, consequent, [major, minor])),
                lemma => lemma,
            };
            if let Some(tree) = found {
                self.remember(tree);
                self.learn(tree);
                return Ok(true);
            }
        }
        Ok(false)
    }
}

/// For → and ¬: the introduction, what it assumes, and what it aims for.
pub(crate) fn conditional(form: Form) -> Option<(Rule, Id, Id)> {
    match form {
        Form::Implies(a, b) => Some((Rule::ImpliesIntro, a, b)),
        Form::Not(a, falsum) => Some((Rule::NotIntro, a, falsum)),
        _ => None,
    }
}

/// For →, ¬ and ↔: each elimination, its minor premise, and what it gives.
pub(crate) fn detachments(form: Form) -> impl Iterator<Item = (Rule, Id, Id)> {
    let ways = match form {
        Form::Implies(a, b) => [Some((Rule::ImpliesElim, a, b)), None],
        Form::Not(a, falsum) => [Some((Rule::NotElim, a, falsum)), None],
        Form::Iff(a, b) => [Some((Rule::IffElim, a, b)), Some((Rule::IffElim, b, a))],
        _ => [None, None],
    };
    ways.into_iter().flatten()
}
