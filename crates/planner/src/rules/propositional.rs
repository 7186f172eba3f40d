//! ∧ ∨ → ↔ ¬ ⊥, ¬¬E and same line.

use ndp_kernel::{BoxKind, Cite, Content, Inference, Reason, Rule, phrase};
use ndp_logic::Connective::{And, Iff, Implies, Or};
use ndp_logic::{Formula, Statement};

use super::{boxes, shortcuts};
use crate::draft::{Draft, Planned, Resource, from_lines};
use crate::{Question, Refusal};

/// The side that the answer names, if there is an answer.
fn wanted_side(draft: &mut Draft<'_>, sides @ [left, right]: &[Statement; 2]) -> Planned<Option<usize>> {
    let Some(wanted) = &draft.take_statement(left)? else { return Ok(None) };
    let refusal = || phrase!("{wanted} is neither {left} nor {right}.", wanted, left, right);
    Ok(Some(sides.iter().position(|side| side == wanted).ok_or_else(refusal)?))
}

fn sides_at(like: &Statement, (left, right): (&Formula, &Formula)) -> [Statement; 2] {
    [like.with(left), like.with(right)]
}

fn offering_sides(question: Question, sides: &[Statement; 2]) -> Question {
    question.offering(sides.iter().map(|side| side.formula.clone()))
}

pub fn and_intro(draft: &mut Draft<'_>) -> Planned {
    let [a, b] = sides_at(draft.goal(), draft.goal_parts("a conjunction", |goal| goal.as_binary(And))?);
    let lines = draft.obtain_both(&a, &b);
    draft.justify(from_lines(Rule::AndIntro, lines));
    Ok(())
}

pub fn and_elim(draft: &mut Draft<'_>) -> Planned {
    let major = shortcuts::major(draft, Rule::AndElim)?;
    let sides = sides_at(&major.statement, draft.parts_of(&major, "a conjunction", |major| major.as_binary(And))?);
    let goal_side = sides.iter().position(|side| draft.closes(side));
    let wanted = if draft.peek_answer().is_some_and(|answer| answer.eq_ignore_ascii_case("both")) {
        draft.take_answer();
        goal_side.map_or(0..2, |side| side..side + 1)
    } else if let Some(side) = wanted_side(draft, &sides)?.or(goal_side) {
        side..side + 1
    } else {
        let mut question =
            offering_sides(Question::new(phrase!("Which part do you want?"), phrase!("Take it apart")), &sides);
        question.choices.push((phrase!("Both"), "both".to_owned()));
        return Err(question.automatic().into());
    };
    for side in &sides[wanted] {
        draft.conclude(side, major.by(Rule::AndElim, []));
    }
    draft.next_resource = None;
    Ok(())
}

pub fn or_intro(draft: &mut Draft<'_>) -> Planned {
    let sides = sides_at(draft.goal(), draft.goal_parts("a disjunction", |goal| goal.as_binary(Or))?);
    let at_hand = || sides.iter().position(|side| draft.site.find(side).is_some());
    let Some(side) = at_hand().filter(|_| draft.peek_answer().is_none()).or(wanted_side(draft, &sides)?) else {
        let question = Question::new(phrase!("Which side will you prove?"), phrase!("Pick a side to prove"));
        return Err(offering_sides(question, &sides).into());
    };
    let line = draft.obtain(&sides[side]);
    draft.justify(from_lines(Rule::OrIntro, [line]));
    Ok(())
}

pub fn or_elim(draft: &mut Draft<'_>) -> Planned {
    let major = draft.resource()?;
    let sides = sides_at(&major.statement, draft.parts_of(&major, "a disjunction", |major| major.as_binary(Or))?);
    let cases = sides.map(|side| draft.shortest_subproof(&side, draft.goal()));
    draft.justify(major.by(Rule::OrElim, cases));
    draft.next_resource = Some(None);
    Ok(())
}

pub fn implies_intro(draft: &mut Draft<'_>) -> Planned {
    let [a, b] = sides_at(draft.goal(), draft.goal_parts("a conditional", |goal| goal.as_binary(Implies))?);
    let subproof = draft.shortest_subproof(&a, &b);
    draft.justify(Inference::new(Rule::ImpliesIntro, vec![subproof]));
    Ok(())
}

/// From the major premise and `given`, which is reused or becomes a goal, to `result`.
fn detach(draft: &mut Draft<'_>, major: &Resource, rule: Rule, given: &Statement, result: &Statement) {
    let minor = draft.obtain(given);
    draft.conclude(result, major.by(rule, [Cite::Line(minor)]));
}

pub fn implies_elim(draft: &mut Draft<'_>) -> Planned {
    let major = shortcuts::major(draft, Rule::ImpliesElim)?;
    let [a, b] = sides_at(&major.statement, draft.parts_of(&major, "a conditional", |major| major.as_binary(Implies))?);
    detach(draft, &major, Rule::ImpliesElim, &a, &b);
    Ok(())
}

pub fn iff_intro(draft: &mut Draft<'_>) -> Planned {
    let [a, b] = sides_at(draft.goal(), draft.goal_parts("a biconditional", |goal| goal.as_binary(Iff))?);
    match draft.take_answer().map(str::to_lowercase).as_deref() {
        Some("box") => boxes::open(draft, BoxKind::Iff, Content::Formula(a.formula), Content::Formula(b.formula)),
        None | Some("standard") => {
            let subproofs = vec![draft.shortest_subproof(&a, &b), draft.shortest_subproof(&b, &a)];
            draft.justify(Inference::new(Rule::IffIntro, subproofs));
        }
        Some(_) => return Err(phrase!("{rule} goes with “box” or with “standard”.", rule = draft.name()).into()),
    }
    Ok(())
}

pub fn iff_elim(draft: &mut Draft<'_>) -> Planned {
    let major = shortcuts::major(draft, Rule::IffElim)?;
    let sides = sides_at(&major.statement, draft.parts_of(&major, "a biconditional", |major| major.as_binary(Iff))?);
    let is_goal = sides.each_ref().map(|side| draft.closes(side));
    let follows = [1, 0].map(|other| draft.site.find(&sides[other]).is_some());
    let first = |fits: &dyn Fn(usize) -> bool| [1, 0].into_iter().find(|&side| fits(side));
    let obvious = first(&|side| is_goal[side] && follows[side]).or(first(&|side| follows[side]));
    let Some(side) = wanted_side(draft, &sides)?.or(obvious).or(first(&|side| is_goal[side])) else {
        let prompt = phrase!("Which side do you want? The other becomes a goal.");
        return Err(offering_sides(Question::new(prompt, phrase!("Pick a direction")), &sides).into());
    };
    detach(draft, &major, Rule::IffElim, &sides[1 - side], &sides[side]);
    Ok(())
}

pub fn not_intro(draft: &mut Draft<'_>) -> Planned {
    let (goal, a) = (draft.goal(), draft.goal_parts("a negation", Formula::as_negation)?);
    let subproof = draft.subproof(&goal.with(a), &goal.with(&Formula::falsum()), true);
    draft.justify(Inference::new(Rule::NotIntro, vec![subproof]));
    Ok(())
}

pub fn not_elim(draft: &mut Draft<'_>) -> Planned {
    let major = shortcuts::major(draft, Rule::NotElim)?;
    let a = major.statement.with(draft.parts_of(&major, "a negation", Formula::as_negation)?);
    let absurdity = major.statement.with(&Formula::falsum());
    let inference = major.by(Rule::NotElim, [Cite::Line(draft.obtain(&a))]);
    if draft.closes(&absurdity) {
        draft.justify(inference);
    } else {
        let line = draft.add(0, &absurdity, Reason::Inference(inference));
        draft.justify(from_lines(Rule::FalsumElim, [line]));
    }
    Ok(())
}

pub fn falsum_elim(draft: &mut Draft<'_>) -> Planned {
    let major = draft.resource()?;
    draft.parts_of(&major, "a contradiction", |major| major.is_falsum().then_some(()))?;
    draft.justify(major.by(Rule::FalsumElim, []));
    Ok(())
}

pub fn double_not_elim(draft: &mut Draft<'_>) -> Planned {
    let goal = draft.goal();
    if goal.formula.is_falsum() {
        let message = phrase!("{rule} is no help when the goal is {goal}.", rule = draft.name(), goal = &goal.formula);
        return Err(Refusal::new(message).hint(phrase!("Look for a negation to use.")).into());
    }
    let line = draft.obtain(&goal.with(&goal.formula.negated().negated()));
    draft.justify(from_lines(Rule::DoubleNotElim, [line]));
    Ok(())
}

pub fn same(draft: &mut Draft<'_>) -> Planned {
    let line = draft.resource()?;
    if !draft.closes(&line.statement) {
        let (line, statement, goal) = (line.id, &line.statement, draft.goal());
        return Err(phrase!("{line} says {statement}, but the goal is {goal}.", line, statement, goal).into());
    }
    draft.justify(line.by(Rule::Same, []));
    Ok(())
}
