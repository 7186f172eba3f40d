//! The coach's plan, as the moves that a student would make: back from the goal where a rule allows it, and forwards
//! from a line where it does not. Each is judged as hers would be.

use std::sync::Arc;

use ndp_coach::Budget;
use ndp_kernel::RowId;
use ndp_logic::Term;
use ndp_planner::History;
use ndp_systems::book::{Book, Expression, Method, Missing, Premise};

use super::kind::Rank;
use super::moves::{Action, Move, make};
use super::question::keys;
use super::site::Site;
use super::ways::{self, Fitting, Lines, contradiction};
use crate::prove::{self, NoProof, Planned};

/// What judging one line costs, in the coach's steps.
const STEPS_FOR_A_LINE: u64 = 5;

/// A history with the coach's moves made.
pub struct Solved {
    pub history: History,
    pub moves: Vec<Move>,
}

/// Closes every open goal, from the top down. The first that it cannot close is given with the reason.
pub fn finish(history: &History, book: &Arc<Book>, budget: &Budget<'_>) -> Result<Solved, (RowId, NoProof)> {
    let mut solved = Solved { history: history.clone(), moves: Vec::new() };
    while let Some(goal) = solved.history.proof().rows.iter().find(|row| row.is_goal()).map(|row| row.id) {
        solved.close(goal, book, budget).map_err(|why| (goal, why))?;
    }
    Ok(solved)
}

/// A line that a goal may rely on. With a move, it has first to be brought into the goal's strict subproof.
pub type Given = (Expression, Option<(String, RowId)>);

pub fn given(site: &Site<'_>) -> Vec<Given> {
    let mut all: Vec<Given> = site.lines.iter().rev().map(|(_, line)| (line.clone(), None)).collect();
    for (at, line) in site.outer.iter().rev().filter(|(at, _)| !site.rows()[*at].is_goal()) {
        for (rule, form) in site.book.rules_on().flat_map(|rule| rule.forms.iter().map(move |form| (rule, form))) {
            let mut found = form.begin();
            let fits = form.across && found.fit(&form.premises[0].line, line).is_some();
            let brought = fits.then(|| found.filled(&form.conclusion, &|_| site.spare_variable(&[], 0)).ok()).flatten();
            all.extend(brought.map(|it| (it, Some((rule.name.clone(), site.rows()[*at].id)))));
        }
    }
    all
}

impl Solved {
    /// Closes a goal, using only the lines above it that are proved.
    pub(super) fn close(&mut self, goal: RowId, book: &Arc<Book>, budget: &Budget<'_>) -> Result<(), NoProof> {
        let at = self.history.proof().position(goal).ok_or(NoProof::Undecided)?;
        let mut site = Site::new(&self.history, book, at).map_err(|_| NoProof::Undecided)?;
        site.lines.retain(|(at, _)| !self.history.proof().rows[*at].is_goal());
        let given = given(&site);
        let premises: Vec<Expression> = given.iter().map(|(line, _)| line.clone()).collect();
        let (plan, last) = prove::plan(&premises, &site.goal, site.taken(), book, budget)?;
        let mut users = vec![Vec::new(); plan.len()];
        users[last].push(plan.len());
        for (at, line) in plan.iter().enumerate().rev() {
            if !users[at].is_empty() {
                line.cited.iter().flat_map(|it| &it.lines).for_each(|&cited| users[cited].push(at));
            }
        }
        let done = Replay { solved: self, book, plan: &plan, users, given, budget }.achieve(last, goal);
        done.ok_or(if budget.is_spent() { NoProof::Undecided } else { NoProof::NotRewritten })
    }
}

struct Replay<'a> {
    solved: &'a mut Solved,
    book: &'a Arc<Book>,
    plan: &'a [Planned<'a>],
    /// For each line of the plan, the lines that are needed and cite it.
    users: Vec<Vec<usize>>,
    given: Vec<Given>,
    budget: &'a Budget<'a>,
}

impl Replay<'_> {
    /// `None` if the goal is closed.
    fn site(&self, goal: RowId) -> Option<Site<'_>> {
        Site::new(&self.solved.history, self.book, self.solved.history.proof().position(goal)?).ok()
    }

    /// Gives the goals that the move made.
    fn make(&mut self, chosen: Move) -> Option<Vec<RowId>> {
        let history = &mut self.solved.history;
        self.budget.allows(STEPS_FOR_A_LINE * history.proof().rows.len() as u64).then_some(())?;
        make(history, self.book, &chosen).ok()?;
        history.mark_coached(history.current());
        self.solved.moves.push(chosen);
        Some(history.steps()[history.current()].new_rows().filter(|row| row.is_goal()).map(|row| row.id).collect())
    }

    /// The first line of the plan that says the same, where this one only repeats it.
    fn source(&self, line: usize) -> usize {
        let says_it = |at: &usize| self.plan[*at].said == self.plan[line].said;
        let only = |at: usize| match &self.plan[at].cited[..] {
            [one] | [one, _] if self.plan[at].cited.iter().all(|it| it.lines == one.lines) => {
                one.lines.first().filter(|_| one.lines.len() == 1).copied()
            }
            _ => None,
        };
        let across = |at: usize| self.plan[at].rule.is_some_and(|rule| rule.forms.iter().any(|form| form.across));
        let earlier = only(line).filter(says_it).or_else(|| only(only(line)?).filter(says_it));
        earlier
            .filter(|_| !across(line) && only(line).is_none_or(|it| !across(it) || says_it(&it)))
            .map_or(line, |at| self.source(at))
    }

    /// Closes a goal that says what a line of the plan does.
    fn achieve(&mut self, line: usize, goal: RowId) -> Option<()> {
        self.obtain(line, goal)?;
        let Some(site) = self.site(goal) else { return Some(()) };
        let action = self.book.repetition().map_or(Action::Same, |rule| Action::Rule(rule.name.clone()));
        self.make(Move::new(site.at, action, Some(site.find(&site.goal, false)?))).map(drop)
    }

    /// Sees to it that a line of the plan is at hand for a goal, or is that goal.
    fn obtain(&mut self, line: usize, goal: RowId) -> Option<()> {
        let (line, plan) = (self.source(line), self.plan);
        let (Some(site), Some(said)) = (self.site(goal), &plan[line].said) else { return Some(()) };
        if site.find(said, false).is_some_and(|at| !site.rows()[at].is_goal()) {
            return Some(());
        } else if let Some(at) = site.find(said, false) {
            return self.achieve(line, site.rows()[at].id);
        }
        let Some(rule) = plan[line].rule else {
            let (rule, source) = self.given.get(line)?.1.clone()?;
            let at = site.history.proof().position(source)?;
            let target = Lines { premises: vec![site.resource(at).ok()?.0.clone().into()], conclusion: said.clone() };
            return self.make(move_for(&site, &rule, Some(at), &target)?.0).map(drop);
        };
        let has_subproofs = plan[line].cited.iter().any(|it| it.premise.opening.is_some());
        if has_subproofs && *said != site.goal {
            return self.by_cut(line, goal);
        }
        for earlier in self.needed_first(line) {
            self.obtain(earlier, goal)?;
        }
        let premise = |it: &prove::Cited| match it.lines[..] {
            [_, denied, _] => Some(Premise { line: contradiction(plan[denied].said.as_ref()?), ..it.premise.clone() }),
            _ => Some(it.premise.clone()),
        };
        let target =
            Lines { premises: plan[line].cited.iter().map(premise).collect::<Option<_>>()?, conclusion: said.clone() };
        let lines = || plan[line].cited.iter().filter(|it| it.premise.opening.is_none());
        // The premise with the most to it is the one that an elimination takes apart.
        let mut wanted: Vec<_> = lines().collect();
        wanted.sort_by_key(|it| it.premise.line.size());
        let chosen = loop {
            let Some(site) = self.site(goal).filter(|site| site.find(said, false).is_none()) else { return Some(()) };
            let places = lines().flat_map(|it| [false, true].map(|across| site.find(&it.premise.line, across)));
            // Of two moves that are as good, the hint for the one with a resource says more.
            let resources = places.flatten().filter(|&at| !site.rows()[at].is_goal()).map(Some).chain([None]);
            let best =
                resources.filter_map(|resource| move_for(&site, &rule.name, resource, &target)).min_by_key(|it| it.1);
            match (best, wanted.pop()) {
                (Some((chosen, rank)), _) if rank != Rank::Last => break chosen,
                (_, Some(next)) => self.obtain(next.lines[0], goal)?,
                (Some((chosen, _)), None) => break chosen,
                (None, None) if *said != site.goal => return self.by_cut(line, goal),
                (None, None) => return None,
            }
        };
        let mut ends: Vec<usize> =
            plan[line].cited.iter().flat_map(|it| &it.lines[usize::from(it.lines.len() > 1)..]).copied().collect();
        for new in self.make(chosen)? {
            let Some(site) = self.site(new) else { continue };
            let assumed = site.rows()[..site.at].iter().rfind(|row| row.reason == ndp_kernel::Reason::Assumption);
            let assumed = assumed.and_then(|row| ndp_systems::book::rows::expression(row));
            // Two cases end alike, and only their assumptions tell them apart.
            let is_its_case = |at: usize| {
                let mut subproofs = plan[line].cited.iter().filter(|it| it.lines[1..].contains(&at));
                subproofs.any(|it| it.premise.opening.as_ref().is_some_and(|it| it.assumption == assumed))
            };
            let alike = || (0..ends.len()).filter(|&at| plan[ends[at]].said.as_ref() == Some(&site.goal));
            let place = alike().find(|&at| is_its_case(ends[at])).or_else(|| alike().next())?;
            self.achieve(ends.remove(place), new)?;
        }
        Some(())
    }

    fn by_cut(&mut self, line: usize, goal: RowId) -> Option<()> {
        let site = self.site(goal)?;
        let answers = vec![site.print(self.plan[line].said.as_ref()?)];
        let new = self.make(Move { answers, ..Move::new(site.at, Action::Cut, None) })?;
        self.achieve(line, *new.first()?)
    }

    /// The earlier lines that a step relies on, and that cannot wait until a goal of the step's asks for them: those that
    /// name a witness, and those that one of its subproofs shares with other lines or cannot make for itself.
    fn needed_first(&self, line: usize) -> Vec<usize> {
        let subproofs: Vec<_> = self.plan[line].cited.iter().filter(|it| it.premise.opening.is_some()).collect();
        let within = |at: usize| subproofs.iter().position(|it| (it.lines[0]..it.end).contains(&at));
        // For each line that it relies on, the subproof that alone uses it.
        let mut homes: Vec<Option<Option<usize>>> = vec![None; line + 1];
        let mut first = Vec::new();
        homes[line] = Some(None);
        // What stands outside the step's own strict subproof was obtained before that was opened.
        let strict = self.plan[line + 1..].iter().flat_map(|it| &it.cited).filter(|it| {
            it.premise.opening.as_ref().is_some_and(|it| it.is_strict) && (it.lines[0]..it.end).contains(&line)
        });
        for at in (strict.map(|it| it.lines[0] + 1).max().unwrap_or(0)..line).rev() {
            let home = |user: &usize| match *user == line {
                true => Some(subproofs.iter().position(|it| it.lines[1..].contains(&at))),
                false => homes.get(*user).copied().flatten(),
            };
            let all: Vec<_> = self.users[at].iter().map(home).collect();
            if all.iter().all(Option::is_none) {
                continue;
            } else if let Some(own) = within(at) {
                homes[at] = Some(Some(own));
                continue;
            }
            let only = all[0].flatten().filter(|_| all.iter().all(|it| *it == all[0]));
            let only = only.filter(|&it| subproofs[it].premise.opening.as_ref().is_some_and(|it| !it.is_strict));
            let is_shared = only.is_none() && all.iter().any(|it| it.flatten().is_some());
            let names_witness =
                self.plan[at].rule.is_some_and(|rule| rule.forms.iter().any(|it| it.method == Method::Instantiation));
            let is_nested = self.plan[at + 1..line]
                .iter()
                .flat_map(|it| &it.cited)
                .any(|it| it.lines.len() > 1 && (it.lines[0]..it.end).contains(&at));
            homes[at] = Some(only);
            first.extend((!is_nested && (is_shared || names_witness && only.is_none())).then_some(at));
        }
        first.into_iter().rev().collect()
    }
}

/// The move that makes a step with these lines, if one is on offer, and how soon it is shown.
fn move_for(site: &Site<'_>, rule: &str, resource: Option<usize>, target: &Lines) -> Option<(Move, Rank)> {
    let ways = ways::offered(site, rule, resource);
    let (place, mut answers) =
        ways.iter().enumerate().find_map(|(place, it)| Some((place, answers_for(it, target, site)?)))?;
    if ways.len() > 1 {
        answers.insert(0, keys(&ways, site).swap_remove(place));
    }
    let chosen = Move { answers, ..Move::new(site.at, Action::Rule(rule.to_owned()), resource) };
    // A subproof cannot be made before the move that opens it, so there is nothing to wait for.
    let is_planned_back = resource.is_none() && ways[place].justifies_goal && ways[place].way.has_subproofs();
    Some((chosen, if is_planned_back { Rank::First } else { ways[place].rank(site) }))
}

fn answers_for(fitting: &Fitting<'_>, target: &Lines, site: &Site<'_>) -> Option<Vec<String>> {
    let is_as_good = fitting.lines.conclusion == target.conclusion && !fitting.makes_goals && !fitting.is_partial;
    if fitting.lines == *target || is_as_good {
        return Some(Vec::new());
    }
    let (mut way, mut answers) = (fitting.way.clone(), Vec::new());
    let is_in_order = |order: &[usize]| order.is_sorted();
    let whole =
        way.form.fit(&target.conclusion, &target.premises, &mut |order, found| is_in_order(order).then_some(found))?;
    loop {
        let found = way.found.clone();
        way.found = match way.lines(site) {
            Ok(lines) => return (lines == *target).then_some(answers),
            Err(Missing::Formula(letter)) => {
                let value = whole.filled(&Expression::letter(letter.as_str()), &|_| letter.clone()).ok()?;
                answers.push(site.print(&value));
                found.with_formula(&letter, value)
            }
            Err(Missing::Term(letter)) => {
                let value: Term = whole.term(&letter)?.clone();
                answers.push(site.print_term(&value));
                found.with_term(&letter, value)
            }
            Err(Missing::Predicate) => return None,
        };
    }
}
