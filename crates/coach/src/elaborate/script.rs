//! The order of moves for a tree. This follows what the planner will do, row by row, but makes no rows, so it is cheap
//! enough to measure several trees by.

use ndp_kernel::{MAX_ROWS, Rule, RuleSet};
use ndp_logic::{Connective, Formula, Instance, Quantifier, Statement};
use ndp_planner::Action;
use ndp_systems::{Property, table};
use rustc_hash::{FxHashMap, FxHashSet};

use super::sharing::Survey;
use super::{Failure, InScope};
use crate::Budget;
use crate::forest::{Forest, Form, Id, Part, Tree, has_one_line_subproofs};
use crate::stack::deeper;

/// A row: first those of the [`InScope`], then those that the script makes, in the order of creation.
pub(super) type Line = usize;

pub(super) enum Answer {
    Formula(Id),
    Statement(Id),
    Instance(Instance),
    Parameter(Instance),
}

pub(super) struct PlannedMove {
    pub goal: Line,
    pub action: Action,
    /// With the statement as it is wanted, which for an axiom says at which world.
    pub resource: Option<(Line, Id)>,
    pub on: Option<(Line, Id)>,
    pub answer: Option<Answer>,
    /// How many rows the move adds.
    pub rows: usize,
}

pub(crate) struct Script {
    pub(super) moves: Vec<PlannedMove>,
    /// How many rows it adds.
    pub length: usize,
}

#[derive(Clone, Copy)]
pub(super) struct Goal {
    pub line: Line,
    says: Id,
}

pub(super) struct Writer<'a> {
    pub forest: &'a mut Forest,
    pub budget: &'a Budget<'a>,
    pub in_scope: &'a InScope,
    most_rows: usize,
    scope: FxHashMap<Id, Line>,
    /// What is in `scope`, top to bottom.
    trail: Vec<Id>,
    /// For each line, whether anything cites it.
    cited: Vec<bool>,
    pub moves: Vec<PlannedMove>,
    /// Lines made ahead of need, to be shared.
    lemmas: Vec<(Line, Id)>,
    /// Statements that turned out not to be needed after all when they were made ahead.
    pub unshared: &'a FxHashSet<Id>,
    pub survey: Survey,
}

impl Script {
    /// Gives up on a script that would add more rows than `longest`.
    pub fn of(
        forest: &mut Forest,
        in_scope: &InScope,
        tree: Tree,
        longest: Option<usize>,
        budget: &Budget<'_>,
    ) -> Result<Self, Failure> {
        let mut unshared = FxHashSet::default();
        loop {
            let mut writer = Writer {
                forest,
                budget,
                in_scope,
                most_rows: longest.map_or(MAX_ROWS, |longest| in_scope.rows.len() + longest),
                scope: FxHashMap::default(),
                trail: Vec::new(),
                cited: vec![false; in_scope.rows.len()],
                moves: Vec::new(),
                lemmas: Vec::new(),
                unshared: &unshared,
                survey: Survey::default(),
            };
            let goal = in_scope.rows.len() - 1;
            for (line, row) in in_scope.rows[..goal].iter().enumerate().filter(|(_, row)| row.axiom_name().is_none()) {
                if let Some(statement) = row.statement() {
                    let id = writer.forest.table.id(&statement);
                    writer.enter(id, line);
                }
            }
            let says = writer.forest[tree].says;
            writer.close(Goal { line: goal, says }, tree)?;
            let Writer { moves, cited, lemmas, .. } = writer;
            let idle: Vec<Id> = lemmas.into_iter().filter(|&(line, _)| !cited[line]).map(|(_, id)| id).collect();
            if idle.is_empty() {
                return Ok(Self { moves, length: cited.len() - in_scope.rows.len() });
            }
            unshared.extend(idle);
        }
    }
}

/// A tree of these alone is made by automatic moves, if it is made from the top down.
const SAFE: RuleSet = RuleSet::of(&[Rule::AndElim, Rule::ImpliesElim, Rule::IffElim, Rule::AtElim, Rule::DownElim]);

impl Writer<'_> {
    pub fn is_at_hand(&self, id: Id) -> bool {
        self.scope.contains_key(&id) || self.forest.table.is_axiom(id)
    }

    pub fn allows(&self, rule: Rule) -> bool {
        self.in_scope.palette.contains(rule)
    }

    /// The line that says this, noted as cited.
    fn cite(&mut self, id: Id) -> Option<Line> {
        let Statement { formula, .. } = &self.forest.table[id];
        let is_it = |row: &ndp_kernel::Row| row.axiom_name().is_some() && row.formula() == Some(formula);
        let axiom =
            self.forest.table.is_axiom(id).then(|| self.in_scope.rows.iter().position(|row| is_it(row))).flatten();
        let line = axiom.or(self.scope.get(&id).copied())?;
        self.cited[line] = true;
        Some(line)
    }

    fn enter(&mut self, id: Id, line: Line) {
        let is_open = |line: Line| self.in_scope.rows.get(line).is_some_and(|row| row.is_goal());
        match self.scope.get(&id) {
            None => self.trail.push(id),
            // A proved line makes a better resource than an open one.
            Some(&known) if is_open(known) && line < self.in_scope.rows.len() => {}
            Some(_) => return,
        }
        self.scope.insert(id, line);
    }

    pub fn new_line(&mut self) -> Line {
        self.cited.push(false);
        self.cited.len() - 1
    }

    fn new_goal(&mut self, says: Id) -> Goal {
        Goal { line: self.new_line(), says }
    }

    /// Justifies a goal, which is then in scope for what stands below it.
    fn close(&mut self, goal: Goal, tree: Tree) -> Result<(), Failure> {
        self.budget.tick()?;
        self.forest.has_room()?;
        if self.cited.len() > self.most_rows {
            return Err(Failure::Unusable);
        }
        if self.is_at_hand(goal.says) {
            return self.repeat(goal, tree);
        }
        let mut tree = self.shortcut(tree, self.allows(Rule::FalsumElim))?;
        while let Some(inside) = self.with_known_witness(tree) {
            tree = inside;
        }
        self.share(goal, tree)?;
        deeper(|| self.apply(goal, tree))?;
        self.enter(goal.says, goal.line);
        Ok(())
    }

    /// Closes a goal that a line above says already: as the same line, or if that is off, by way of a conjunction.
    fn repeat(&mut self, goal: Goal, tree: Tree) -> Result<(), Failure> {
        if self.allows(Rule::Same) {
            let (action, resource) = (Action::Rule(Rule::Same), Some(self.resource(goal, tree)?));
            self.moves.push(PlannedMove { goal: goal.line, action, resource, on: None, answer: None, rows: 0 });
            return Ok(());
        }
        let formula = self.forest.table[goal.says].formula.clone();
        let twice = self.forest.table.beside(goal.says, &Formula::binary(Connective::And, formula.clone(), formula));
        let line = self.forest.given(goal.says);
        let both = self.forest.by(Rule::AndIntro, twice, [line, line]);
        let again = self.forest.by(Rule::AndElim, goal.says, [both]);
        self.apply(goal, again)
    }

    /// For ∃E where a line in scope names a witness already: its subproof, about that witness. Otherwise hints could
    /// name one witness after another for ever.
    fn with_known_witness(&mut self, tree: Tree) -> Option<Tree> {
        let node = Some(&self.forest[tree]).filter(|node| node.rule == Some(Rule::SomeElim))?;
        let major = &self.forest.table[self.forest[node.parts[0].tree].says];
        let body = major.formula.as_quantified(Quantifier::Some)?;
        let lines = self.trail.iter().map(|&id| &self.forest.table[id]).filter(|line| line.label == major.label);
        let name =
            lines.filter_map(|line| body.find_instance(&line.formula)).find_map(|it| it.as_parameter().cloned())?;
        let renamed = self.forest.with_parameter(tree, name);
        let case = self.forest[renamed].parts[1];
        case.assumed.is_some_and(|[instance, _]| self.is_at_hand(instance)).then_some(case.tree)
    }

    /// Makes first what several of the tree's parts would each have to make.
    fn share(&mut self, goal: Goal, tree: Tree) -> Result<(), Failure> {
        for lemma in self.shared_in(tree)? {
            let says = self.forest[lemma].says;
            if says != goal.says && !self.is_at_hand(says) {
                let line = self.make(goal, lemma)?;
                self.lemmas.push((line, says));
            }
        }
        Ok(())
    }

    /// A justified line in scope that says what the tree does.
    pub fn resource(&mut self, goal: Goal, tree: Tree) -> Result<(Line, Id), Failure> {
        let says = self.forest[tree].says;
        if !self.is_at_hand(says) {
            self.make(goal, tree)?;
        }
        let line = self.cite(says).ok_or(Failure::Unusable)?;
        match self.in_scope.rows.get(line) {
            Some(row) if row.is_goal() => Err(Failure::Waits(row.id)),
            _ => Ok((line, says)),
        }
    }

    /// Adds a line above the goal: by a forward move where there is one, else by a cut.
    fn make(&mut self, goal: Goal, tree: Tree) -> Result<Line, Failure> {
        self.budget.tick()?;
        let (says, tree) = (self.forest[tree].says, self.shortcut(tree, false)?);
        if says != goal.says && self.is_forward(tree) {
            self.share(goal, tree)?;
            if !self.is_at_hand(says) {
                deeper(|| self.apply(goal, tree))?;
            }
            return self.scope.get(&says).copied().ok_or(Failure::Unusable);
        }
        let (lemma, answer) = (self.new_goal(says), Some(Answer::Statement(says)));
        self.moves.push(PlannedMove {
            goal: goal.line,
            action: Action::Cut,
            resource: None,
            on: None,
            answer,
            rows: 1,
        });
        self.close(lemma, tree)?;
        Ok(lemma.line)
    }

    fn is_safe(&self, tree: Tree) -> bool {
        let laws = if self.in_scope.is_theory { Rule::AllElim.into() } else { RuleSet::NONE };
        (SAFE | laws).includes(self.forest[tree].rules)
    }

    pub fn is_forward(&self, mut tree: Tree) -> bool {
        while self.forest[tree].rule == Some(Rule::EqualElim) {
            tree = self.forest[tree].parts[1].tree;
            if self.is_at_hand(self.forest[tree].says) {
                return true;
            }
        }
        self.forest[tree].rule.is_some_and(|rule| table().has(rule, Property::Forward))
    }

    /// Makes the move for a tree's last inference, and then closes the goals that it opens. If the tree is not for the
    /// goal, its line is added above.
    fn apply(&mut self, goal: Goal, tree: Tree) -> Result<(), Failure> {
        let tree = self.forest.with_new_parameter(tree);
        let mut node = self.forest[tree].clone();
        let closes = node.says == goal.says;
        if closes && let Some(links) = self.chain_of(tree) {
            return self.write_box(goal, links);
        }
        // One move does both ¬E and ⊥E.
        if node.rule == Some(Rule::FalsumElim)
            && let absurdity = &self.forest[node.parts[0].tree]
            && absurdity.rule == Some(Rule::NotElim)
            && !self.is_at_hand(absurdity.says)
        {
            node = absurdity.clone();
        }
        let rule = node.rule.ok_or(Failure::Unusable)?;
        let (mut action, mut parts, mut resource, mut on) = (Action::Rule(rule), &*node.parts, None, None);
        let universal = self.shortcut_resource(tree, &node, closes);
        if table().has(rule, Property::Resource) {
            resource = Some(self.resource(goal, universal.unwrap_or(parts[0].tree))?);
            parts = &parts[1..];
        }
        if rule == Rule::EqualElim && !closes {
            (action, on) = (Action::RewriteForwards, Some(self.resource(goal, parts[0].tree)?));
            parts = &[];
        }
        // With the line that a law denies at hand, the move is to unfold that line.
        if rule == Rule::NotElim && universal.is_some() && self.is_forward(parts[0].tree) {
            self.resource(goal, parts[0].tree)?;
        }
        if matches!(rule, Rule::ImpliesElim | Rule::IffElim | Rule::OrIntro | Rule::SomeIntro | Rule::PossibleIntro) {
            for part in parts {
                let premise = &self.forest[part.tree];
                // An instance does not say which way ↔E is to go, so a line has to.
                let is_needed = rule == Rule::IffElim && universal.is_some() && !closes;
                if (is_needed || self.is_safe(part.tree)) && !self.is_at_hand(premise.says) && premise.says != goal.says
                {
                    self.make(goal, part.tree)?;
                }
            }
        }
        let answer = match universal {
            Some(_) if !matches!(rule, Rule::AllElim | Rule::EqualElim) => {
                Some(Answer::Formula(self.forest[node.parts[0].tree].says))
            }
            _ => self.answer(&node, rule, closes),
        };
        let first = self.cited.len();
        let opened: Vec<_> = parts.iter().map(|&part| (part, self.open(rule, part))).collect();
        let result = (node.says != goal.says).then(|| self.new_line());
        self.moves.push(PlannedMove { goal: goal.line, action, resource, on, answer, rows: self.cited.len() - first });
        for (part, (assumptions, subgoal)) in opened {
            let Some(subgoal) = subgoal else { continue };
            let outside = self.trail.len();
            assumptions.iter().for_each(|assumption| self.enter(assumption.says, assumption.line));
            self.close(subgoal, part.tree)?;
            if part.assumed.is_some() {
                self.trail.drain(outside..).for_each(|id| _ = self.scope.remove(&id));
            }
        }
        result.into_iter().for_each(|line| self.enter(node.says, line));
        Ok(())
    }

    /// The assumptions and the goal that a move adds for one part.
    fn open(&mut self, rule: Rule, part: Part) -> (Vec<Goal>, Option<Goal>) {
        let says = self.forest[part.tree].says;
        let Some([first, second]) = part.assumed else {
            let is_reused = rule != Rule::AllIntro && self.cite(says).is_some();
            return (Vec::new(), (!is_reused).then(|| self.new_goal(says)));
        };
        let mut assumptions = vec![self.new_goal(first)];
        if rule == Rule::PossibleElim {
            assumptions.push(self.new_goal(second));
        }
        (assumptions, (first != says || !has_one_line_subproofs(rule)).then(|| self.new_goal(says)))
    }

    /// What the move would ask for, left out where the planner is sure to find it.
    fn answer(&self, node: &crate::forest::Node, rule: Rule, closes: bool) -> Option<Answer> {
        let premise = |index: usize| self.forest[node.parts[index].tree].says;
        let world = |access: Id| {
            let seen = self.forest.table[access].formula.as_sees();
            seen.map(|(_, world)| Answer::Instance(Instance::World(world.clone())))
        };
        match rule {
            _ if node.parameter().is_some() => node.witness.clone().map(Answer::Parameter),
            Rule::AllElim if closes && matches!(node.witness, Some(Instance::Term(_))) => None,
            Rule::AllElim | Rule::SomeIntro => node.witness.clone().map(Answer::Instance),
            Rule::AndElim | Rule::IffElim | Rule::EqualElim if !closes => Some(Answer::Formula(node.says)),
            Rule::OrIntro => {
                let Form::Or(left, right) = self.forest.table.form(node.says) else { return None };
                let found = [left, right].into_iter().find(|&side| self.is_at_hand(side));
                (found != Some(premise(0))).then(|| Answer::Formula(premise(0)))
            }
            Rule::EqualElim => Some(Answer::Formula(premise(1))),
            Rule::NominalElim => Some(Answer::Statement(premise(1))),
            Rule::NecessaryElim if !closes => world(premise(1)),
            Rule::PossibleIntro | Rule::Transitive => world(premise(0)),
            _ => None,
        }
    }
}
