//! =I, and =E in both directions.

use ndp_kernel::{BoxKind, Cite, Content, Inference, Rule, phrase};
use ndp_logic::Formula;

use super::{Subject, boxes, rewriting, shortcuts};
use crate::draft::{Draft, Planned};
use crate::{Answer, Question, Refusal};

pub fn intro(draft: &mut Draft<'_>) -> Planned {
    let (left, right) = draft.goal_parts("an identity", Formula::as_identity)?;
    if left == right {
        draft.justify(Inference::new(Rule::EqualIntro, Vec::new()));
    } else if draft.site.palette.contains(Rule::IdentityBoxes) {
        boxes::open(draft, BoxKind::Identity, Content::Term(left.clone()), Content::Term(right.clone()));
    } else {
        let refusal = Refusal::new(phrase!("{rule} needs the same term on both sides.", rule = Rule::EqualIntro));
        return Err(refusal.hint(phrase!("Pick an identity as the resource, and rewrite the goal with it.")).into());
    }
    Ok(())
}

pub fn backwards(draft: &mut Draft<'_>) -> Planned {
    rewriting::backwards(draft, Rule::EqualElim)
}

pub fn forwards(draft: &mut Draft<'_>) -> Planned {
    let identity = draft.resource()?;
    if shortcuts::rule_for(identity.formula()) != Some(Rule::EqualElim) {
        draft.parts_of(&identity, "an identity", Formula::as_identity)?;
    }
    let Some(line) = draft.asked_for.on else {
        let question = Question::new(phrase!("Tap the line to rewrite."), phrase!("Rewrite another line"));
        return Err(Question { answer: Answer::Line, ..question }.into());
    };
    let source = draft.line(line)?;
    let goal = Subject::Statement(draft.goal().clone());
    let target = Some(&goal).filter(|_| draft.site.gap.is_none());
    let (result, identity) = rewriting::rewrite(draft, &Subject::Statement(source.statement), target, |_| false)?;
    if let Subject::Statement(result) = result {
        draft.conclude(&result, identity.by(Rule::EqualElim, [Cite::Line(line)]));
    }
    Ok(())
}
