//! @, nominals and ↓.

use ndp_kernel::{BoxKind, Content, Inference, Rule, phrase};
use ndp_logic::{Formula, Shape, at};

use super::modal::own_world;
use super::{boxes, rewriting};
use crate::draft::{Draft, Planned, from_lines};

pub fn at_intro(draft: &mut Draft<'_>) -> Planned {
    let (world, a) = draft.goal_parts("an @ formula", Formula::as_at)?;
    let line = draft.obtain(&at(world, a));
    draft.justify(from_lines(Rule::AtIntro, [line]));
    Ok(())
}

pub fn at_elim(draft: &mut Draft<'_>) -> Planned {
    let major = draft.resource()?;
    let (world, a) = draft.parts_of(&major, "an @ formula", Formula::as_at)?;
    draft.conclude(&at(world, a), major.by(Rule::AtElim, []));
    Ok(())
}

pub fn nominal_intro(draft: &mut Draft<'_>) -> Planned {
    let goal = draft.goal();
    let (own, named) = (own_world(draft, goal)?, draft.goal_parts("a nominal", Formula::as_nominal)?);
    if own == named {
        draft.justify(Inference::new(Rule::NominalIntro, Vec::new()));
    } else if draft.site.palette.contains(Rule::IdentityBoxes) {
        let top = Content::Formula(Shape::Nominal(own.clone()).into());
        boxes::open(draft, BoxKind::Nominal, top, Content::Formula(goal.formula.clone()));
    } else {
        return Err(phrase!("{rule} needs the nominal to be the line's own label.", rule = draft.name()).into());
    }
    Ok(())
}

pub fn nominal_elim(draft: &mut Draft<'_>) -> Planned {
    rewriting::backwards(draft, Rule::NominalElim)
}

pub fn down_intro(draft: &mut Draft<'_>) -> Planned {
    let (goal, body) = (draft.goal(), draft.goal_parts("a ↓ formula", Formula::as_down)?);
    let line = draft.obtain(&goal.with(&body.open(own_world(draft, goal)?)));
    draft.justify(from_lines(Rule::DownIntro, [line]));
    Ok(())
}

pub fn down_elim(draft: &mut Draft<'_>) -> Planned {
    let major = draft.resource()?;
    let body = draft.parts_of(&major, "a ↓ formula", Formula::as_down)?;
    let result = major.statement.with(&body.open(own_world(draft, &major.statement)?));
    draft.conclude(&result, major.by(Rule::DownElim, []));
    Ok(())
}
