//! ∀ and ∃, over objects and, in second-order logic, over sentence letters and predicates.

use ndp_logic::{Formula, Name, Quantifier};

use crate::step::{Checked, Step, instantiate, require};
use crate::{Phrase, RowId, Rule, phrase};

/// The recorded parameter, with which `line` should be an instance of `general`.
pub(super) fn parameter<'a>(step: &Step<'a>, line: RowId, general: &Formula) -> Checked<&'a Name> {
    let parameter = step.inference.parameter.as_ref();
    parameter.ok_or_else(|| {
        phrase!("{line} must be {general} with one and the same name in place of the variable.", line, general)
    })
}

fn not_an_instance(instance: &Formula, general: &Formula) -> Phrase {
    phrase!("{instance} is not an instance of {general}.", instance, general)
}

pub fn all_intro(step: &mut Step<'_>) -> Checked {
    let body = step.introduces("a universal formula", |formula| formula.as_quantified(Quantifier::All))?;
    step.quantifies_over(body.sort());
    let ([instance], []) = step.cites()?;
    let parameter = parameter(step, instance.id, step.formula()?)?;
    instance.says(step.label(), &body.open(parameter))?;
    step.fresh(parameter, None)
}

pub fn all_elim(step: &mut Step<'_>) -> Checked {
    let ([major], []) = step.cites()?;
    step.takes(&major, "a universal formula", |formula| formula.as_quantified(Quantifier::All))?;
    let formula = step.formula()?;
    require(!step.inference.instances.is_empty(), || not_an_instance(formula, &major.formula))?;
    if step.inference.instances.len() > 1 {
        *step.needed |= Rule::Shortcuts;
    }
    let instance = step.instantiated(major)?;
    instance.holds_at(step.label())?;
    step.gives(&instance.formula)
}

pub fn some_intro(step: &mut Step<'_>) -> Checked {
    let body = step.introduces("an existential formula", |formula| formula.as_quantified(Quantifier::Some))?;
    step.quantifies_over(body.sort());
    let ([line], []) = step.cites()?;
    let instance = match step.inference.instances.as_slice() {
        [witness] => instantiate(body, witness)?,
        _ => None,
    };
    let general = step.formula()?;
    line.says(step.label(), &instance.ok_or_else(|| not_an_instance(&line.formula, general))?)
}

pub fn some_elim(step: &mut Step<'_>) -> Checked {
    let ([major], [subproof]) = step.cites()?;
    let body = step.takes(&major, "an existential formula", |formula| formula.as_quantified(Quantifier::Some))?;
    step.quantifies_over(body.sort());
    let parameter = parameter(step, subproof.assumption.id, &major.formula)?;
    let world = if major.everywhere { &subproof.assumption.label } else { &major.label };
    subproof.assumption.says(world, &body.open(parameter))?;
    subproof.last.says(step.label(), step.formula()?)?;
    step.fresh(parameter, Some(&major))
}
