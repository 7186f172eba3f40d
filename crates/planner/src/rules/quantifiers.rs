//! ∀ and ∃, of first and second order, and induction.

use ndp_kernel::{Cite, Inference, Phrase, Rule, phrase};
use ndp_logic::{Abstraction, Formula, Instance, Lambda, Name, Pattern, Quantifier, Role, Sort, Term, limits};
use ndp_systems::Property;

use crate::draft::{Draft, Planned, Resource, from_lines};
use crate::{Question, Stop, Typed};

fn instantiate(body: &Abstraction, instance: &Instance) -> Planned<Formula> {
    // Measured first, since the instance can be as large as the product of the two.
    if body.size_with(instance) > limits::FORMULA_SYMBOLS {
        return Err(crate::limits::formula_too_large().into());
    }
    body.instantiate(instance).ok_or_else(|| {
        phrase!("{instance} cannot take the place of {variable}.", instance, variable = body.variable()).into()
    })
}

fn ask_for_instance(draft: &Draft<'_>, body: &Abstraction) -> Stop {
    let (site, sort, variable) = (draft.site, body.sort(), body.variable());
    let named = |role| site.likely_names(role).map(move |name| Instance::parameter(&name, sort));
    let sentence = |formula: &Formula| Instance::Predicate(Lambda::new(&[], formula));
    let (prompt, [to_use, to_prove], likely): (_, _, Box<dyn Iterator<Item = Instance>>) = match sort {
        Sort::Predicate(0) => (
            phrase!("Which formula shall take the place of {variable}?", variable),
            ["Pick a formula to apply it to", "Pick a formula to prove it of"],
            Box::new(
                [&site.goal.formula, &Formula::falsum()].map(sentence).into_iter().chain(named(Role::Predicate(0))),
            ),
        ),
        Sort::Predicate(places) => (
            phrase!("Which predicate shall take the place of {variable}?", variable).then(example(sort)),
            ["Pick a predicate to apply it to", "Pick a predicate to prove it of"],
            Box::new(named(Role::Predicate(places))),
        ),
        Sort::Object | Sort::World => {
            let mut terms = site.likely_terms().peekable();
            let if_none = terms.peek().is_none().then(|| Term::Name(site.unused_name(sort)));
            (
                phrase!("Which term shall take the place of {variable}?", variable),
                ["Pick a term to apply it to", "Pick a term to prove it of"],
                Box::new(terms.chain(if_none).map(Instance::Term)),
            )
        }
    };
    let outlook = if draft.asked_for.action.has(Property::Resource) { to_use } else { to_prove };
    Question::new(prompt, phrase!("{words}", words = outlook)).offering(likely).or_typed(Typed::Instance(sort)).into()
}

/// Shows how a predicate is typed.
fn example(sort: Sort) -> Phrase {
    let Sort::Predicate(places @ 1..=3) = sort else { return Phrase::default() };
    let variables = &["x", "y", "z"].map(Name::new)[..places];
    let identity = ndp_logic::Shape::Equal(Term::name("x"), Term::name(if places == 1 { "a" } else { "y" }));
    phrase!(
        " Any formula will do, as in {example}.",
        example = &Instance::Predicate(Lambda::new(variables, &identity.into()))
    )
}

pub fn all_intro(draft: &mut Draft<'_>) -> Planned {
    let body = draft.goal_parts("a universal formula", |goal| goal.as_quantified(Quantifier::All))?;
    draft.quantifies_over(body.sort());
    let parameter = draft.parameter_for(body)?;
    let line = draft.new_goal(&draft.goal().with(&body.open(&parameter)));
    draft.justify(Inference { parameter: Some(parameter), ..from_lines(Rule::AllIntro, [line]) });
    Ok(())
}

pub fn all_elim(draft: &mut Draft<'_>) -> Planned {
    let major = draft.resource()?;
    let body = draft.parts_of(&major, "a universal formula", |major| major.as_quantified(Quantifier::All))?;
    draft.quantifies_over(body.sort());
    let goal = draft.goal();
    let may_close = draft.closes(&major.statement.with(&goal.formula));
    let instance = match draft.take_instance(body.sort())? {
        Some(instance) => instance,
        None => match body.find_instance(&goal.formula).filter(|_| may_close) {
            Some(instance) => instance,
            None if may_close && close_from_block(draft, &major) => return Ok(()),
            None => return Err(ask_for_instance(draft, body)),
        },
    };
    draft.chose = true;
    let result = major.statement.with(&instantiate(body, &instance)?);
    draft.conclude(&result, Inference { instances: vec![instance], ..major.by(Rule::AllElim, []) });
    Ok(())
}

/// With shortcuts on, closes the goal from several ∀s at once.
fn close_from_block(draft: &mut Draft<'_>, major: &Resource) -> bool {
    if !draft.site.palette.contains(Rule::Shortcuts) {
        return false;
    }
    let goal = &draft.goal().formula;
    let [leading, staying] = [major.formula(), goal].map(|formula| Pattern::of_universal(formula, usize::MAX).holes());
    let pattern = Pattern::of_universal(major.formula(), leading.saturating_sub(staying));
    let bindings = pattern.unbound().with_formula(pattern.matrix(), goal).filter(|_| pattern.holes() > 0);
    let Some(terms) = bindings.and_then(|bindings| pattern.solution(&bindings)) else { return false };
    let instances = terms.into_iter().map(Instance::Term).collect();
    draft.justify(Inference { instances, ..major.by(Rule::AllElim, []) });
    true
}

pub fn some_intro(draft: &mut Draft<'_>) -> Planned {
    let (site, goal) = (draft.site, draft.goal());
    let body = draft.goal_parts("an existential formula", |goal| goal.as_quantified(Quantifier::Some))?;
    draft.quantifies_over(body.sort());
    let at_hand = || site.usable_at(&goal.label).find_map(|(_, formula)| body.find_instance(formula));
    let Some(witness) = draft.take_instance(body.sort())?.or_else(at_hand) else {
        return Err(ask_for_instance(draft, body));
    };
    let line = draft.obtain(&goal.with(&instantiate(body, &witness)?));
    draft.justify(Inference { instances: vec![witness], ..from_lines(Rule::SomeIntro, [line]) });
    Ok(())
}

pub fn some_elim(draft: &mut Draft<'_>) -> Planned {
    let major = draft.resource()?;
    let body = draft.parts_of(&major, "an existential formula", |major| major.as_quantified(Quantifier::Some))?;
    draft.quantifies_over(body.sort());
    let parameter = draft.parameter_for(body)?;
    let subproof = draft.subproof(&major.statement.with(&body.open(&parameter)), draft.goal(), true);
    draft.justify(Inference { parameter: Some(parameter), ..major.by(Rule::SomeElim, [subproof]) });
    Ok(())
}

pub fn induction(draft: &mut Draft<'_>) -> Planned {
    let goal = draft.goal();
    let body = draft.goal_parts("a universal formula about numbers", |goal| {
        goal.as_quantified(Quantifier::All).filter(|body| body.sort() == Sort::Object)
    })?;
    let at = |term| instantiate(body, &Instance::Term(term)).map(|formula| goal.with(&formula));
    let parameter = draft.parameter_for(body)?;
    let number = Term::Name(parameter.clone());
    let base = draft.obtain(&at(Term::zero())?);
    let step = draft.subproof(&at(number.clone())?, &at(Term::successor(number))?, false);
    draft.justify(Inference {
        parameter: Some(parameter),
        ..Inference::new(Rule::Induction, vec![Cite::Line(base), step])
    });
    Ok(())
}
