//! □, ◇ and the frame rules.

use ndp_kernel::{Cite, Inference, Phrase, Reason, Rule, phrase};
use ndp_logic::{Formula, Modality, Name, Relation, Role, Sort, Statement, at, sees};

use crate::draft::{Draft, Planned, from_lines};
use crate::site::Site;
use crate::{Question, Stop, Typed};

const SEES: &str = "a formula that says which world is seen";

pub(super) fn own_world<'a>(draft: &Draft<'_>, statement: &'a Statement) -> Planned<&'a Name> {
    statement.label.as_ref().ok_or_else(|| phrase!("{rule} needs a line with a label.", rule = draft.name()).into())
}

/// The worlds that the lines in scope say are seen from a world.
pub(crate) fn seen_from<'s>(
    site: &'s Site<'_>,
    from: &'s Option<Name>,
    relation: &'s Relation,
) -> impl Iterator<Item = Name> + 's {
    let accesses = site.usable_at(from).filter_map(|(_, formula)| formula.as_sees());
    accesses.filter(move |(own, _)| *own == relation).map(|(_, world)| world.clone())
}

fn ask_for_world(site: &Site<'_>, prompt: Phrase, from: &Option<Name>, relation: &Relation) -> Stop {
    let likely = seen_from(site, from, relation).chain(site.likely_names(Role::World));
    Question::new(prompt, phrase!("Pick a world")).offering(likely).or_typed(Typed::Instance(Sort::World)).into()
}

pub fn necessary_intro(draft: &mut Draft<'_>) -> Planned {
    let (relation, a) = draft.goal_parts("a □ formula", |goal| goal.as_modal(Modality::Necessary))?;
    let world = draft.parameter(Sort::World)?;
    let subproof = draft.subproof(&sees(&draft.goal().label, relation, &world), &at(&world, a), true);
    draft.justify(Inference::new(Rule::NecessaryIntro, vec![subproof]));
    Ok(())
}

pub fn necessary_elim(draft: &mut Draft<'_>) -> Planned {
    let (major, goal) = (draft.resource()?, draft.goal());
    let (relation, a) = draft.parts_of(&major, "a □ formula", |major| major.as_modal(Modality::Necessary))?;
    let from = &major.statement.label;
    let Some(world) = draft.take_name(Sort::World)?.or_else(|| goal.label.clone().filter(|_| goal.formula == *a))
    else {
        return Err(ask_for_world(
            draft.site,
            phrase!("At which world do you want {formula}?", formula = a),
            from,
            relation,
        ));
    };
    draft.chose = true;
    let access = draft.obtain(&sees(from, relation, &world));
    draft.conclude(&at(&world, a), major.by(Rule::NecessaryElim, [Cite::Line(access)]));
    Ok(())
}

/// That the goal's world sees w, and `rest(w)`, for a world w that the answer gives or at which both
/// are at hand.
fn through_world(
    draft: &mut Draft<'_>,
    relation: &Relation,
    prompt: Phrase,
    rest: impl Fn(&Name) -> Statement,
) -> Planned<[Statement; 2]> {
    let (site, from) = (draft.site, &draft.goal().label);
    let at_hand = || seen_from(site, from, relation).find(|world| site.find(&rest(world)).is_some());
    match draft.take_name(Sort::World)?.or_else(at_hand) {
        Some(world) => Ok([sees(from, relation, &world), rest(&world)]),
        None => Err(ask_for_world(site, prompt, from, relation)),
    }
}

pub fn possible_intro(draft: &mut Draft<'_>) -> Planned {
    let (relation, a) = draft.goal_parts("a ◇ formula", |goal| goal.as_modal(Modality::Possible))?;
    let prompt = phrase!("At which world will you prove {formula}?", formula = a);
    let [access, there] = through_world(draft, relation, prompt, |world| at(world, a))?;
    let lines = draft.obtain_both(&access, &there);
    draft.justify(from_lines(Rule::PossibleIntro, lines));
    Ok(())
}

pub fn possible_elim(draft: &mut Draft<'_>) -> Planned {
    let major = draft.resource()?;
    let (relation, a) = draft.parts_of(&major, "a ◇ formula", |major| major.as_modal(Modality::Possible))?;
    let world = draft.parameter(Sort::World)?;
    let first = draft.add(1, &sees(&major.statement.label, relation, &world), Reason::Assumption);
    draft.next_resource = Some(Some(draft.add(1, &at(&world, a), Reason::SecondAssumption)));
    let last = draft.add(1, draft.goal(), Reason::Goal);
    draft.justify(major.by(Rule::PossibleElim, [Cite::Subproof(first, last)]));
    Ok(())
}

pub fn reflexive(draft: &mut Draft<'_>) -> Planned {
    let (_, world) = draft.goal_parts(SEES, Formula::as_sees)?;
    if own_world(draft, draft.goal())? != world {
        return Err(phrase!("{rule} says only that a world sees itself.", rule = draft.name()).into());
    }
    draft.justify(Inference::new(Rule::Reflexive, Vec::new()));
    Ok(())
}

pub fn symmetric(draft: &mut Draft<'_>) -> Planned {
    let (relation, world) = draft.goal_parts(SEES, Formula::as_sees)?;
    let back = draft.obtain(&sees(&Some(world.clone()), relation, own_world(draft, draft.goal())?));
    draft.justify(from_lines(Rule::Symmetric, [back]));
    Ok(())
}

pub fn transitive(draft: &mut Draft<'_>) -> Planned {
    let (goal, (relation, _)) = (draft.goal(), draft.goal_parts(SEES, Formula::as_sees)?);
    let halves =
        through_world(draft, relation, phrase!("Which world lies between them?"), |middle| at(middle, &goal.formula))?;
    let lines = halves.map(|half| draft.obtain(&half));
    draft.justify(from_lines(Rule::Transitive, lines));
    Ok(())
}
