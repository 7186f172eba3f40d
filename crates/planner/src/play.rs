//! From a move to a step: draft it, hold it to the palette and the limits, and have the kernel check it.

use ndp_kernel::{Phrase, Proof, Row, RowId, Rule, RuleSet, check, phrase};
use ndp_logic::{Instance, Role, Sort};
use ndp_systems::Property;

use crate::draft::{Draft, Planned};
use crate::index::Index;
use crate::site::Site;
use crate::{
    Action, Answer, Deed, History, LawUse, Made, Move, Options, Question, Refusal, Selection, Step, Stop, Typed,
};
use crate::{edit, excerpt, laws, limits, rules};

/// Makes a move, as the next step of the history.
pub fn make(history: &mut History, chosen: &Move, options: Options) -> Result<Made, Stop> {
    let site = Site::new(history, chosen.goal, options)?;
    let (step, next) = checked_step(&site, &with_label_split_off(&site, chosen)?)?;
    history.push_within_limits(step)?;
    Ok(Made { selection: next.selection(history), remark: None })
}

/// Drafts a move. The draft says what it needs even when it stops at a question.
pub(crate) fn plan<'a>(site: &'a Site<'a>, chosen: &'a Move) -> (Draft<'a>, Planned) {
    let mut draft = Draft::new(site, chosen);
    let outcome = chosen.resource.map_or(Ok(()), |id| site.resource(id).map(drop)).map_err(Stop::from);
    let outcome = outcome.and_then(|()| rules::draft(&mut draft)).and_then(|()| {
        let Some(answer) = draft.peek_answer() else { return Ok(()) };
        Err(phrase!("{rule} asks nothing here, so it has no use for “{answer}”.", rule = draft.name(), answer).into())
    });
    draft.law_use = laws::use_in(&draft);
    // The law is part of the move, and no line that she has picked.
    if draft.next_resource.is_none() && laws::is_by_law(&draft) {
        draft.next_resource = Some(None);
    }
    draft.note_needs();
    (draft, outcome)
}

/// The step that a move would make, for a caller that makes many and then has the kernel check them all. `lines` may
/// leave out what is not in the goal's scope; the edit's positions count in it.
pub fn unchecked_step(
    lines: &Proof,
    palette: RuleSet,
    first_id: RowId,
    first_number: u32,
    chosen: &Move,
) -> Result<Step, Stop> {
    let index = Index::of(lines);
    let mut site = Site::of(lines, &index, palette, first_id, chosen.goal, Options::default())?;
    site.first_number = first_number;
    Ok(permitted(&site, &with_label_split_off(&site, chosen)?)?.1)
}

/// Drafts a move, and holds it to the palette and the limits.
fn permitted<'a>(site: &'a Site<'a>, chosen: &'a Move) -> Planned<(Draft<'a>, Step)> {
    let (draft, outcome) = plan(site, chosen);
    if let Some(rule) = draft.needs.without(site.palette).iter().next() {
        let refusal = Refusal::new(phrase!("This move needs {rule}, which the palette has switched off.", rule));
        return Err(refusal.hint(phrase!("Switch it on, or find another way.")).into());
    }
    if !(outcome.is_ok() && draft.finishes_goal()) {
        ask_for_label(site, chosen)?;
    }
    outcome?;
    limits::check(&draft)?;

    let deed = chosen.action.rule().map_or(Deed::Cut, Deed::Rule);
    let step = Step {
        kind: Some(draft.kind()),
        moves: vec![notation(site, chosen, draft.law_use)],
        goal: Some(chosen.goal),
        resource: chosen.resource,
        ..Step::new(deed, draft.edit(), site.palette)
    };
    Ok((draft, step))
}

pub(crate) fn checked_step(site: &Site<'_>, chosen: &Move) -> Planned<(Step, Next)> {
    let (draft, step) = permitted(site, chosen)?;
    let is_written = |id| step.edit.iter().filter_map(|change| change.row()).any(|row| row.id == id);
    let flaw_in = |proof: &Proof| check(proof, RuleSet::EVERYTHING).flaws.into_iter().find(|flaw| is_written(flaw.row));
    // An excerpt is enough to accept a move. A refusal always comes from the whole proof.
    if excerpt::of(&draft).is_none_or(|excerpt| flaw_in(&excerpt).is_some()) {
        let mut proof = site.proof.clone();
        edit::make(&step.edit, &mut proof);
        if let Some(flaw) = flaw_in(&proof) {
            return Err(Refusal { message: flaw.message, hint: draft.hint }.into());
        }
    }
    Ok((step, Next::of(&draft)))
}

fn uses_axiom(site: &Site<'_>, chosen: &Move) -> bool {
    let line = if chosen.action == Action::RewriteForwards { chosen.on } else { chosen.resource };
    // A forward =E takes its identity from any world, but not the line that it rewrites.
    let label_is_idle = match chosen.action {
        Action::Rule(_) => chosen.action.has(Property::AnyWorld),
        other => other == Action::Cut,
    };
    site.goal.label.is_some() && !label_is_idle && line.and_then(|id| site.row(id)?.axiom_name()).is_some()
}

/// An axiom holds at every world, so where there are several the user says which.
fn ask_for_label(site: &Site<'_>, chosen: &Move) -> Planned {
    if !site.options.asks_labels || chosen.label.is_some() || !uses_axiom(site, chosen) {
        return Ok(());
    }
    let question = Question::new(phrase!("At which world do you want the axiom?"), Phrase::default());
    let fits = |label| !matches!(plan(site, &Move { label, ..chosen.clone() }).1, Err(Stop::Refused(_)));
    let worlds = site.likely_names(Role::World).filter(|world| fits(Some(world.clone())));
    let question = question.offering(worlds).or_typed(Typed::Instance(Sort::World));
    if question.choices.len() > 1 { Err(Question { answer: Answer::Label, ..question }.into()) } else { Ok(()) }
}

/// The answer to a move on an axiom may start with its world, as in `t: f(a)`, or be only that.
fn with_label_split_off(site: &Site<'_>, chosen: &Move) -> Planned<Move> {
    let Some(answer) = chosen.answer.as_deref().filter(|_| uses_axiom(site, chosen)) else { return Ok(chosen.clone()) };
    let asks_nothing_else =
        matches!(chosen.action.rule(), Some(Rule::ImpliesElim | Rule::NotElim | Rule::OrElim | Rule::DownElim));
    let (world, rest) = answer.split_once(':').unwrap_or((answer, ""));
    match site.reader().instance(world, Sort::World) {
        Ok(read) if answer.contains(':') || asks_nothing_else => {
            let answer = Some(rest.trim().to_owned()).filter(|rest| !rest.is_empty());
            Ok(Move { label: Instance::as_parameter(&read.value).cloned(), answer, ..chosen.clone() })
        }
        _ => Ok(chosen.clone()),
    }
}

/// What to select once a move is made.
pub(crate) struct Next {
    /// `None` if the move justifies its goal.
    goal: Option<RowId>,
    /// The position of the move's first new line.
    anchor: usize,
    resource: Option<RowId>,
}

impl Next {
    fn of(draft: &Draft<'_>) -> Self {
        let unjustified = draft.justification.is_none().then(|| draft.site.goal_row());
        let goal = draft.link.as_ref().or(unjustified).map(|row| row.id);
        Self { goal, anchor: draft.site.anchor, resource: draft.next_resource.unwrap_or(draft.asked_for.resource) }
    }

    /// A move that justifies the goal selects its topmost new goal, else the nearest open goal below, else the topmost.
    pub fn selection(&self, after: &History) -> Selection {
        let index = after.index();
        let goal = match self.goal {
            Some(id) => index.position(id),
            None => index.goal_from(self.anchor).or_else(|| index.goal_from(0)),
        };
        let is_usable = |&line: &RowId| {
            let positions = index.position(line).zip(goal);
            positions.is_some_and(|(line, goal)| line < goal && index.is_within(line, &index.scopes_round(goal)))
        };
        Selection { goal: goal.map(|at| after.proof().rows[at].id), resource: self.resource.filter(is_usable) }
    }
}

/// The move as `ndp apply` takes it.
fn notation(site: &Site<'_>, chosen: &Move, law_use: Option<LawUse>) -> String {
    let name =
        |row: &Row| row.axiom_name().map(str::to_owned).or(row.number.map(|n| n.to_string())).unwrap_or_default();
    let line = |id: RowId| site.row(id).map(name).unwrap_or_default();
    let mut words = vec![match site.gap {
        Some(gap) => {
            format!("{}.{}", name(&site.proof.rows[site.anchor]), if site.at == gap.below { "bottom" } else { "top" })
        }
        None => line(chosen.goal),
    }];
    if let Some(LawUse { verb, law, line: subject }) = law_use {
        words.extend([verb.word().to_owned()].into_iter().chain(subject.map(line)));
        let rivals = laws::moves(site, subject).into_iter().filter(|(other, _)| other.verb == verb).count();
        words.extend((rivals != 1).then(|| format!("with {}", line(law))));
        return words.join(" ");
    }
    words.push(chosen.action.rule().map_or("cut", Rule::name).to_owned());
    words.extend(chosen.resource.map(line));
    words.extend(chosen.on.map(|id| format!("on {}", line(id))));
    match (&chosen.label, chosen.answer.as_deref()) {
        (Some(label), answer) => words.push(format!("with {label}: {}", answer.unwrap_or("")).trim_end().to_owned()),
        (None, answer) => words.extend(answer.map(|answer| format!("with {answer}"))),
    }
    words.join(" ")
}
